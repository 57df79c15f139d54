//! The person's own program: its command, and the verdict on its last run.

use egui::{Button, ComboBox, DragValue, Key, Label, RichText, ScrollArea, TextEdit, TextStyle, Ui, vec2};

use super::{differences, log_verdict};
use crate::app::debugger::compare::command::LiveCommand;
use crate::app::debugger::compare::live::options::{InputFormat, LiveOptions, TIMEOUT_SECONDS};
use crate::app::debugger::compare::live::state::Live;
use crate::app::debugger::compare::live::trial::{Standing, Trial, Verdict};
use crate::app::platform::programs::MOST_OUTPUT_MEGABYTES;
use crate::app::requests::Requests;
use crate::app::theme;
use crate::app::view_state::ViewState;
use crate::app::widgets::{primary_button_ui, problem_ui, prose_ui, tinted_box_ui};

const INTRODUCTION: &str = "Your program runs after each edit, and its diagram is laid over ours: drag a point to see \
                            where it breaks.\n\n\
                            {} stands for a file with the scene. Without it, the scene comes on standard input. Print \
                            “x y” for each vertex, or “x₁ y₁ x₂ y₂” for each edge, or a log of beach lines.";
const NO_PROGRAMS: &str = "A browser cannot run your program. Run it yourself, and paste or load what it prints: its \
                           diagram under Result, or its beach lines under Log.\n\n\
                           Beachline for the desktop runs it after each edit.";

const HEADLINE_SIZE: f32 = 15.0;
/// Of the differences, also where the words on a log have filled the page.
const LEAST_LIST_HEIGHT: f32 = 210.0;

pub fn ui(ui: &mut Ui, view: &ViewState<'_>, requests: &mut Requests) {
    if !view.runs_programs {
        prose_ui(ui, NO_PROGRAMS);
        return;
    }
    let live = &view.debugger.comparing.live;
    options_ui(ui, &view.settings.live, requests);
    ui.horizontal(|ui| buttons_ui(ui, live, view, requests));
    if let Some(refusal) = &live.refusal {
        problem_ui(ui, refusal);
    }
    ScrollArea::vertical().id_salt("live").auto_shrink(false).show(ui, |ui| match live.outcome() {
        Some(Ok(trial)) => trial_ui(ui, trial, live.keeps_waiting(), view, requests),
        Some(Err(why)) => problem_ui(ui, why),
        None if live.started_command().is_some() => {
            ui.weak("Running…");
        }
        None => {
            prose_ui(ui, INTRODUCTION);
        }
    });
}

fn options_ui(ui: &mut Ui, current: &LiveOptions, requests: &mut Requests) {
    let mut options = current.clone();
    let field = TextEdit::singleline(&mut options.command_line)
        .id_salt("command")
        .hint_text("python3 fortune.py {}")
        .font(TextStyle::Monospace)
        .desired_width(f32::INFINITY)
        .margin(5);
    let response = ui.add(field).accessible_name("Command");
    ui.horizontal(|ui| {
        input_format_ui(ui, &mut options.input);
        timeout_ui(ui, &mut options.timeout_seconds);
    });
    if options != *current {
        requests.run(LiveCommand::SetOptions(options));
    }
    if response.lost_focus() && ui.input(|input| input.key_pressed(Key::Enter)) {
        requests.run(LiveCommand::Start);
    }
}

fn input_format_ui(ui: &mut Ui, chosen: &mut InputFormat) {
    let label = ui.weak("Input");
    let choices = ComboBox::from_id_salt("input format").selected_text(chosen.name()).show_ui(ui, |ui| {
        for format in InputFormat::all() {
            ui.selectable_value(chosen, format, format.name());
        }
    });
    choices.response.labelled_by(label.id);
}

fn timeout_ui(ui: &mut Ui, seconds: &mut f64) {
    let label = ui.weak("Timeout");
    let field = DragValue::new(seconds)
        .range(TIMEOUT_SECONDS)
        .speed(0.1)
        .max_decimals(1)
        .suffix(" s")
        .update_while_editing(false);
    ui.add(field).labelled_by(label.id);
}

fn buttons_ui(ui: &mut Ui, live: &Live, view: &ViewState<'_>, requests: &mut Requests) {
    let Some(started) = live.started_command() else {
        requests.on_click(&primary_button_ui(ui, "Start"), LiveCommand::Start);
        return;
    };
    requests.on_click(&ui.button("Stop"), LiveCommand::Stop);
    // The verdict is still that of the old command.
    if started != view.settings.live.command_line {
        requests.on_click(&primary_button_ui(ui, "Use the new command"), LiveCommand::Start);
        return;
    }
    requests.on_click(&ui.button("Run again"), LiveCommand::Start);
    if let Some(shapes) = live.shapes_at_break() {
        let is_elsewhere = shapes != view.document().shapes();
        let response = ui
            .add_enabled(is_elsewhere, Button::new("Back to the break"))
            .on_hover_text("Puts the shapes back where they were when the program stopped being right.")
            .on_disabled_hover_text("This is the scene on which the program stopped being right.");
        requests.on_click(&response, LiveCommand::ReturnToBreak);
    }
}

/// `is_outdated` says that a newer run is being waited for.
fn trial_ui(ui: &mut Ui, trial: &Trial, is_outdated: bool, view: &ViewState<'_>, requests: &mut Requests) {
    let ground = match trial.standing() {
        Standing::Right => view.theme.verdict_ground(true),
        Standing::Broken => view.theme.verdict_ground(false),
        Standing::Untested => view.theme.hover,
    };
    tinted_box_ui(ui, ground, |ui| {
        ui.horizontal(|ui| {
            ui.label(RichText::new(headline(trial)).font(theme::bold(HEADLINE_SIZE)));
            if is_outdated {
                ui.add(Label::new(RichText::new("last time; running again…").weak()).truncate());
            }
        });
        prose_ui(ui, &summary(trial));
    });
    let has_ended_well = matches!(trial.verdict, Verdict::Compared(_) | Verdict::OnlyLog);
    if !has_ended_well && !trial.last_words.is_empty() {
        ui.weak("The end of its stderr");
        ui.add(Label::new(RichText::new(&trial.last_words).monospace()).selectable(true));
    }
    if let Some(log) = trial.judged_log() {
        log_verdict::ui(ui, log, view, requests);
    }
    if let Some(comparison) = trial.comparison().filter(|comparison| !comparison.differences.is_empty()) {
        let room = vec2(ui.available_width(), ui.available_height().max(LEAST_LIST_HEIGHT));
        ui.allocate_ui(room, |ui| differences::ui(ui, comparison, view, requests));
    }
}

fn headline(trial: &Trial) -> &'static str {
    match trial.verdict {
        Verdict::Compared(_) | Verdict::OnlyLog => match trial.standing() {
            Standing::Right => "Right",
            Standing::Broken => "Wrong",
            Standing::Untested => "Not judged",
        },
        Verdict::Unreadable(_) => "Unreadable output",
        Verdict::Crashed(_) => "Crashed",
        Verdict::TimedOut(_) => "Timed out",
        Verdict::TooMuchOutput => "Too much output",
        Verdict::CannotStart(_) => "Cannot be started",
        Verdict::UnfitFormat(_) | Verdict::EmptyScene => "Not run",
    }
}

fn summary(trial: &Trial) -> String {
    let of_run = detail(&trial.verdict);
    match &trial.log {
        Some(Ok(log)) => format!("{of_run} {}", log_verdict::summary(log)),
        Some(Err(why)) => format!("{of_run} Its log cannot be judged: {why}."),
        None => of_run,
    }
}

fn detail(verdict: &Verdict) -> String {
    match verdict {
        Verdict::Compared(comparison) => differences::summary(comparison),
        Verdict::OnlyLog => "It prints no diagram.".to_owned(),
        Verdict::Unreadable(why) => format!("What it prints is no diagram: {why}."),
        Verdict::Crashed(status) => format!("It ended with {status}."),
        Verdict::TimedOut(timeout) => format!("It was stopped after {:.1} s.", timeout.as_secs_f64()),
        Verdict::TooMuchOutput => format!("It was stopped after printing {MOST_OUTPUT_MEGABYTES} MB."),
        Verdict::CannotStart(why) => why.clone(),
        Verdict::UnfitFormat(why) => format!("Choose another input format: {why}."),
        Verdict::EmptyScene => "The scene is empty.".to_owned(),
    }
}
