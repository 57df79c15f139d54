//! The question, the verdict or the summary of a quiz. It stands in the place of the step's words and the queue, which
//! would give answers away.

use egui::{AtomExt as _, Button, Color32, Label, Panel, Response, RichText, ScrollArea, Sides, Ui, vec2};

use super::command::{HomeworkCommand, QuizCommand, TeachCommand};
use super::hand_in::HandIn;
use super::quiz::{Quiz, Stage, Verdict};
use crate::app::command::Command;
use crate::app::requests::Requests;
use crate::app::view_state::ViewState;
use crate::app::widgets::tinted_box_ui;
use crate::app::{form, theme};
use crate::homework::{Choice, Question};

/// The size of the type beside the canvas at a desk.
pub const DESK_TYPE: f32 = 14.5;

// As multiples of the size of the type.
const HEADING: f32 = 1.25;
const SMALL_PRINT: f32 = 0.85;
const LINE_HEIGHT: f32 = 1.3;
const SPACING: f32 = 0.45;

/// Fills `ui`, with running text of the size `type_size`.
pub fn ui(ui: &mut Ui, quiz: &Quiz, type_size: f32, view: &ViewState<'_>, requests: &mut Requests) {
    let mut panel = QuizPanel { quiz, hand_in: view.teaching.hand_in(), size: type_size, view, requests };
    ui.set_min_size(ui.available_size());
    ui.spacing_mut().item_spacing.y = SPACING * type_size;
    panel.heading_ui(ui);
    // The buttons stay in one place, under words of any length. But on a phone, the choices need their room.
    let is_foot_scrolled = form::is_phone(ui.ctx()) && quiz.open_question().is_some();
    if !is_foot_scrolled {
        let foot = Panel::bottom("quiz buttons").show_separator_line(false).resizable(false).frame(egui::Frame::NONE);
        foot.show(ui, |ui| panel.foot_ui(ui));
    }
    let area = ScrollArea::vertical().id_salt(("quiz", quiz.shown_index(), quiz.open_question().is_some()));
    area.auto_shrink(false).show(ui, |ui| {
        panel.body_ui(ui);
        if is_foot_scrolled {
            panel.foot_ui(ui);
        }
    });
}

struct QuizPanel<'a> {
    quiz: &'a Quiz,
    /// `None` in predict mode.
    hand_in: Option<&'a HandIn>,
    size: f32,
    view: &'a ViewState<'a>,
    requests: &'a mut Requests,
}

impl QuizPanel<'_> {
    /// Whether the first question is open, of a round that began in the middle of the run.
    fn is_at_late_start(&self) -> bool {
        self.quiz.skipped_steps > 0 && self.quiz.stage() == Stage::Asking && self.quiz.shown_index() == Some(0)
    }

    fn heading_ui(&self, ui: &mut Ui) {
        let heading = match (self.quiz.shown_index(), self.hand_in) {
            (Some(index), _) => format!("Question {} of {}", index + 1, self.quiz.question_count()),
            (None, Some(_)) => "Assignment".to_owned(),
            (None, None) => "Predict".to_owned(),
        };
        let heading = RichText::new(heading).font(theme::bold(HEADING * self.size));
        let aside = if self.is_at_late_start() {
            format!("From step {} on", self.quiz.skipped_steps)
        } else {
            self.quiz.score()
        };
        let aside = self.small_print(&aside);
        let row = form::either(ui.ctx(), Sides::new(), Sides::new().height(HEADING * LINE_HEIGHT * self.size));
        row.shrink_left().truncate().show(ui, |ui| ui.label(heading), |ui| ui.label(aside));
        if let Some(homework) = self.hand_in.map(HandIn::homework) {
            let label = homework.assignment.exercise.label();
            let whose = if homework.student.is_empty() { label } else { format!("{} · {label}", homework.student) };
            ui.add(Label::new(self.small_print(&whose)).truncate());
        }
    }

    fn body_ui(&mut self, ui: &mut Ui) {
        if let Some(question) = self.quiz.open_question() {
            self.question_ui(ui, question);
        } else if let Some(verdict) = self.quiz.shown_verdict() {
            self.verdict_ui(ui, verdict);
        } else if self.quiz.stage() == Stage::Preparing {
            ui.label(self.small_print("Choosing the questions…"));
        } else if self.quiz.question_count() == 0 {
            ui.label(
                self.prose(
                    "No step here makes a question that can be answered by eye. Try a few more sites, well apart.",
                ),
            );
        } else {
            self.summary_ui(ui);
        }
    }

    fn question_ui(&mut self, ui: &mut Ui, question: &Question) {
        ui.label(self.prose(&question.prompt));
        for (place, choice) in question.choices.iter().enumerate() {
            let response = self.row_ui(ui, &(place + 1).to_string(), &choice.label, self.view.theme.accent());
            if let Some(focus) = choice.focus {
                self.requests.focus_on(&response, focus);
            }
            self.requests.on_click(&response, QuizCommand::Answer(place));
        }
    }

    fn verdict_ui(&mut self, ui: &mut Ui, verdict: Verdict<'_>) {
        ui.label(self.small_print(&verdict.question.prompt));
        if let Some(mistake) = verdict.mistake() {
            self.answer_ui(ui, "The answer given is wrong", mistake, false);
        }
        let title = if verdict.is_right() { "The answer given is right" } else { "The right answer" };
        self.answer_ui(ui, title, verdict.question.right_choice(), true);
    }

    fn answer_ui(&mut self, ui: &mut Ui, title: &str, choice: &Choice, is_right: bool) {
        let response = tinted_box_ui(ui, self.view.theme.verdict_ground(is_right), |ui| {
            ui.spacing_mut().item_spacing.y = 2.0;
            ui.label(RichText::new(title).size(SMALL_PRINT * self.size));
            ui.label(RichText::new(&choice.label).font(theme::bold(self.size)));
            ui.label(self.prose(&choice.reason));
        });
        // After the event, its waves may be gone.
        if let (Some(focus), None) = (choice.focus, self.view.teaching.verdict()) {
            self.requests.focus_on(&response, focus);
        }
    }

    fn summary_ui(&mut self, ui: &mut Ui) {
        let verb = form::either(ui.ctx(), "Click", "Tap");
        let progress = format!("{} of {} done", self.quiz.verdicts().count(), self.quiz.question_count());
        ui.label(self.small_print(&format!("{progress}. {verb} one to see it again.")));
        ui.spacing_mut().item_spacing.y /= 2.0;
        for (index, verdict) in self.quiz.verdicts().enumerate() {
            let (outcome, ink) = match verdict.answer {
                None => ("shown", self.view.theme.faint),
                Some(_) if verdict.is_right() => ("right", self.view.theme.verdict_ink(true)),
                Some(_) => ("wrong", self.view.theme.verdict_ink(false)),
            };
            let question = verdict.question;
            let text = format!("{}. {}, after step {}", index + 1, question.kind.title(), question.position);
            let response = self.row_ui(ui, outcome, &text, ink);
            self.requests.on_click(&response, QuizCommand::Review(index));
        }
    }

    fn foot_ui(&mut self, ui: &mut Ui) {
        ui.add_space(SPACING * self.size);
        ui.horizontal_wrapped(|ui| match self.quiz.stage() {
            Stage::Preparing => {}
            Stage::Asking if self.hand_in.is_some() => {}
            Stage::Asking => {
                self.button_ui(ui, "Show the answer", QuizCommand::Next);
                if self.is_at_late_start() {
                    self.button_ui(ui, "Start from the top", TeachCommand::PredictAgain);
                }
            }
            Stage::Judged { index, shows_after, is_review } => {
                if !is_review {
                    self.primary_ui(ui, "Go on", QuizCommand::Next);
                } else if self.quiz.mistake_from(index + 1).is_some() {
                    self.primary_ui(ui, "Next mistake", QuizCommand::Next);
                }
                self.button_ui(
                    ui,
                    if shows_after { "Show before" } else { "Show after" },
                    QuizCommand::ShowAfter(!shows_after),
                );
                if is_review {
                    self.button_ui(ui, "Summary", QuizCommand::ShowSummary);
                }
            }
            Stage::Summary => self.summary_buttons_ui(ui),
        });
        if let Some(hand_in) = self.hand_in {
            self.saving_ui(ui, hand_in);
        }
    }

    fn summary_buttons_ui(&mut self, ui: &mut Ui) {
        if !self.quiz.is_finished() {
            self.primary_ui(ui, "Answer the rest", QuizCommand::Resume);
        }
        if let Some(index) = self.quiz.mistake_from(0) {
            self.primary_ui(ui, "Review the mistakes", QuizCommand::Review(index));
        }
        // At a desk, the transport and the Home key do this.
        if form::is_handheld(ui.ctx()) && self.hand_in.is_none() {
            self.button_ui(ui, "Start again", TeachCommand::PredictAgain);
        }
        self.button_ui(ui, "Close", TeachCommand::StopPredicting);
    }

    fn saving_ui(&mut self, ui: &mut Ui, hand_in: &HandIn) {
        if let Some(name) = hand_in.path().and_then(|path| path.file_name()) {
            let state = if hand_in.has_unsaved_answers() { "Saving" } else { "Saved in" };
            ui.add(Label::new(self.small_print(&format!("{state} {}", name.display()))).truncate());
            return;
        }
        ui.horizontal(|ui| {
            if self.quiz.is_finished() {
                self.primary_ui(ui, "Save to hand in…", HomeworkCommand::Save);
            } else {
                self.button_ui(ui, "Save…", HomeworkCommand::Save);
            }
            if hand_in.has_unsaved_answers() {
                ui.label(self.small_print("Not saved"));
            }
        });
    }

    /// A button as wide as the panel, with a short `tag` before its text.
    fn row_ui(&self, ui: &mut Ui, tag: &str, text: &str, ink: Color32) -> Response {
        let tag = RichText::new(tag).font(theme::bold(self.size)).color(ink);
        // An empty text at the right keeps the words at the left.
        let button = Button::new((tag, RichText::new(text).size(self.size).atom_shrink(true)))
            .gap(SPACING * self.size)
            .right_text("")
            .wrap();
        let response = ui.add(button.min_size(vec2(ui.available_width(), 0.0)));
        response.accessible_name(text)
    }

    fn button_ui(&mut self, ui: &mut Ui, label: &str, command: impl Into<Command>) {
        self.requests.on_click(&ui.button(RichText::new(label).size(self.size)), command);
    }

    fn primary_ui(&mut self, ui: &mut Ui, label: &str, command: impl Into<Command>) {
        let theme = self.view.theme;
        let text = RichText::new(label).size(self.size).color(theme.on_accent);
        self.requests.on_click(&ui.add(Button::new(text).fill(theme.accent())), command);
    }

    fn prose(&self, text: &str) -> RichText {
        RichText::new(text).size(self.size).line_height(Some(LINE_HEIGHT * self.size))
    }

    fn small_print(&self, text: &str) -> RichText {
        RichText::new(text).size(SMALL_PRINT * self.size).weak()
    }
}
