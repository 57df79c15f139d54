//! Predict mode, assignments and worksheets in the window.

use std::path::PathBuf;

use beachline::textbook::Arithmetic;
use egui::Role;

use super::*;
use crate::app::command::Command;
use crate::app::command_table;
use crate::app::files::state::Closing;
use crate::app::player::command::PlayCommand;
use crate::app::teaching::quiz::{Quiz, Stage};
use crate::editor::Family;
use crate::homework::{Homework, Kind, Question, file};

const PREDICT: Key = Key::F4;
const DIGITS: [Key; 5] = [Key::Num1, Key::Num2, Key::Num3, Key::Num4, Key::Num5];

impl Window {
    fn quiz(&self) -> &Quiz {
        self.app().teaching.quiz().unwrap()
    }

    fn question(&self) -> Question {
        self.quiz().shown_question().unwrap().clone()
    }

    fn in_assignment() -> Self {
        let mut window = Self::empty();
        window.menu("Teach", "Start an assignment…");
        window.click("From a seed");
        window.type_text("17");
        window.key(Key::Enter);
        window
    }

    /// In the scene of that assignment.
    fn predicting() -> Self {
        let mut window = Self::in_assignment();
        window.key(Key::Escape);
        window.key(Key::Home);
        window.key(PREDICT);
        window
    }

    fn answer(&mut self, is_right: bool) {
        let question = self.question();
        let place = if is_right { question.right } else { (question.right + 1) % question.choices.len() };
        self.key(DIGITS[place]);
    }

    fn go_on_to(&mut self, kind: Kind) -> Question {
        while self.question().kind != kind {
            self.answer(true);
            self.key(Key::ArrowRight);
        }
        self.question()
    }

    fn give_name_and_path(&mut self, path: &Path) {
        self.type_text("Ada");
        self.key(Key::Enter);
        self.enter_path(path);
    }
}

fn scratch_file(name: &str) -> (tempfile::TempDir, PathBuf) {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join(name);
    (folder, path)
}

fn saved(path: &Path) -> Homework {
    file::read(std::fs::read(path).unwrap()).unwrap()
}

#[test]
fn an_answer_by_button_key_or_strip_is_judged_at_the_step_that_shows_it() {
    let mut window = Window::predicting();
    let first = window.question();
    assert_eq!(window.position(), first.position);
    assert!(window.shows(&first.prompt));
    assert!(!window.shows(&first.right_choice().reason));

    let wrong = &first.choices[(first.right + 1) % first.choices.len()];
    window.0.get_by_role_and_label(Role::Button, &wrong.label).click();
    window.settle();
    assert_eq!(window.position(), first.answer_step);
    for text in [&wrong.reason, &first.right_choice().reason, "0 of 1 right"] {
        assert!(window.shows(text), "{text}");
    }
    // A second answer does not count.
    window.key(DIGITS[first.right]);
    assert!(window.shows("0 of 1 right"));

    window.key(Key::Home);
    let split = window.go_on_to(Kind::Split);
    window.app_mut().run(Command::Pick(split.right_choice().focus.unwrap()));
    window.settle();
    assert!(window.shows("The answer given is right"));
}

#[test]
fn a_click_on_a_site_answers_and_is_no_edit() {
    let mut window = Window::predicting();
    let question = window.go_on_to(Kind::NextEvent);
    let site_of = |place: usize| match question.choices[place].focus {
        Some(Focus::Site(site)) => Some((place, site)),
        _ => None,
    };
    let (place, site) = (0..question.choices.len()).find_map(site_of).unwrap();
    window.tap(window.playback().sites().site(site).bounds().center().into());
    assert_eq!(window.quiz().shown_verdict().unwrap().answer, Some(place));
    assert!(!window.document().is_modified());
}

#[test]
fn no_command_of_the_menus_shows_what_is_to_come_during_an_assignment() {
    let mut window = Window::in_assignment();
    let question = window.question();
    let cursor = window.playback().cursor();
    let shapes = window.shapes();
    for (_, entry) in command_table::all() {
        // These end the assignment, or ask for a file.
        if matches!(entry.command, Command::File(_) | Command::Path(_) | Command::Teach(_) | Command::Escape) {
            continue;
        }
        window.app_mut().run(entry.command.clone());
        window.app_mut().shell.close_dialog();
        window.settle();

        let label = entry.label;
        assert_eq!(window.quiz().open_question(), Some(&question), "{label}");
        assert_eq!((window.playback().cursor(), window.playback().phase()), (cursor, None), "{label}");
        assert_eq!(window.shapes(), shapes, "{label}");
        assert_eq!(window.marks(), question.marks, "{label}");
        assert_eq!(window.app().shell.settings.drawer, None, "{label}");
        let layers = window.decoration_sources().layers();
        assert!(!(layers.pending_events || layers.ghost || layers.delaunay), "{label}");
        assert!(window.shows(&question.prompt) && !window.shows("Event queue"), "{label}");
    }
}

#[test]
fn a_clicker_leads_through_questions_and_answers_and_out_of_predict_mode() {
    let mut window = Window::in_lesson("A false alarm");
    window.key(PREDICT);
    window.key(Key::F5);
    assert!(window.quiz().question_count() > 1);
    while window.quiz().stage() != Stage::Summary {
        let question = window.question();
        assert!(window.shows(&question.prompt));
        let captions = &window.document().scene().captions;
        assert!(captions.iter().all(|caption| !window.shows(&caption.text)));
        window.key(Key::PageDown);
        assert!(window.shows(&question.right_choice().reason));
        window.key(Key::PageDown);
    }
    assert!(window.quiz().verdicts().all(|verdict| verdict.answer.is_none()));
    window.key(Key::PageDown);
    assert!(window.app().teaching.quiz().is_none());
}

#[test]
fn predict_mode_follows_the_sweep_that_is_shown_but_not_an_inexact_one() {
    let mut window = Window::predicting();
    window.use_general_sweep();
    assert!(window.go_on_to(Kind::Split).prompt.contains("Which wave is split?"));

    window.key(PREDICT);
    window.app_mut().run(PlayCommand::SetArithmetic(Arithmetic::F32 { epsilon: 0.0 }).into());
    window.settle();
    window.key(PREDICT);
    assert!(window.shows("needs an exact run"));
    assert!(window.app().teaching.quiz().is_none());
}

#[test]
fn predict_mode_says_why_a_large_scene_has_no_questions() {
    let mut window = Window::empty();
    window.generate(Family::Points, 1000);
    let position = window.position();
    window.key(PREDICT);
    assert!(window.shows("the scene has 1000 sites"));
    assert!(window.app().teaching.quiz().is_none());
    assert_eq!(window.position(), position);
}

#[test]
fn a_false_alarms_circle_stays_in_view_and_the_last_step_has_no_notes_while_it_is_asked() {
    let mut window = Window::with(&[point(4.5, 7.5), point(1.9, 5.8), point(7.2, 5.3), point(4.4, 4.8)]);
    window.key(Key::Home);
    window.key(PREDICT);
    let circle = window.go_on_to(Kind::FalseAlarm).must_show.unwrap();
    let shows_circle = |window: &Window| {
        let frame = window.app().canvas.camera.frame();
        frame.contains(circle.min) && frame.contains(circle.max)
    };
    let has_notes = |window: &Window| window.panes()[0].texts.iter().any(|painted| painted.text.contains("new arc"));
    assert!(shows_circle(&window) && !has_notes(&window));
    window.answer(false);
    assert!(shows_circle(&window) && has_notes(&window));
    window.key(Key::ArrowLeft);
    assert!(shows_circle(&window) && !has_notes(&window));
}

#[test]
fn the_totals_of_vertices_and_steps_are_hidden_during_a_quiz() {
    let mut window = Window::in_assignment();
    assert!(window.shows("7 sites") && !window.shows("vertices"));
    window.key(Key::F5);
    let step = format!("Step {}", window.position());
    assert!(window.shows(&step) && !window.shows(&format!("{step} of")));
}

#[test]
fn answers_without_a_file_outlast_a_crash_until_they_are_saved() {
    let (folder, handed_out) = scratch_file("class.homework");
    let assignment = Window::in_assignment().app().teaching.hand_in().unwrap().homework().clone();
    std::fs::write(&handed_out, file::text_of(&assignment)).unwrap();
    let desktop = || Desktop { recovery_folder: Some(folder.path().join("unsaved")), ..Desktop::default() };
    let mut killed = Window::launch_on(desktop(), Some(&handed_out));
    killed.answer(true);
    killed.key(Key::ArrowRight);
    killed.answer(false);
    drop(killed);

    // Restored answers are still not saved, and outlast a second crash.
    let restore = |first_file: Option<&Path>| {
        let mut window = Window::launch_on(desktop(), first_file);
        assert!(window.shows("2 unsaved answers to “Seed 17”"));
        window.click("Restore");
        assert!(window.shows("1 of 2 right") && window.shows("Not saved"));
        window
    };
    drop(restore(Some(&handed_out)));
    let mut window = restore(None);

    let own = folder.path().join("own.homework");
    window.ctrl(Key::S);
    window.give_name_and_path(&own);
    assert_eq!(saved(&own).answers.len(), 2);
    drop(window);
    assert!(!Window::launch_on(desktop(), None).shows("Restore"));
}

#[test]
fn what_a_student_hands_in_is_reviewed_mistake_by_mistake() {
    let (_folder, path) = scratch_file("ada.homework");
    let mut window = Window::in_assignment();
    let mistakes = [1, 5];
    for index in 0..8 {
        window.answer(!mistakes.contains(&index));
        window.key(Key::ArrowRight);
        // The answers after this are saved unasked.
        if index == 2 {
            window.ctrl(Key::S);
            window.give_name_and_path(&path);
        }
    }
    let homework = saved(&path);
    assert_eq!((homework.student.as_str(), homework.answers.len(), homework.right_count()), ("Ada", 8, 6));

    let mut window = Window::launch(Some(&path));
    assert!(window.shows("Ada · Seed 17") && window.shows("6 of 8 right"));
    for (index, button) in mistakes.into_iter().zip(["Review the mistakes", "Next mistake"]) {
        window.click(button);
        let question = &homework.assignment.questions[index];
        assert_eq!(window.position(), question.position);
        assert!(window.shows(&question.choices[homework.answers[index]].label));
        assert!(window.shows(&question.right_choice().reason));
        window.click("Show after");
        assert_eq!(window.position(), question.answer_step);
    }
    assert!(!window.shows("Next mistake"));
    assert_eq!(saved(&path), homework);
}

#[test]
fn unsaved_answers_are_never_dropped_without_asking() {
    let (folder, path) = scratch_file("ada.homework");
    let mut window = Window::in_assignment();
    window.answer(true);
    for (modifiers, key) in [(Modifiers::NONE, Key::Escape), (Modifiers::NONE, PREDICT), (Modifiers::COMMAND, Key::N)] {
        window.chord(modifiers, key);
        assert!(window.shows("1 answer would be lost"), "{key:?}");
        window.click("Cancel");
        assert!(window.shows("1 of 1 right"));
    }

    // The window closes only after a save that has worked.
    window.0.input_mut().viewports.entry(egui::ViewportId::ROOT).or_default().events.push(egui::ViewportEvent::Close);
    window.settle();
    assert!(window.shows("1 answer would be lost"));
    window.key(Key::Enter);
    window.give_name_and_path(&folder.path().join("no such folder/ada.homework"));
    assert!(window.shows("The answers are not saved"));
    assert_eq!(window.app().files.closing, Closing::No);
    window.enter_path(&path);
    assert_eq!(saved(&path).answers.len(), 1);
    assert_eq!(window.app().files.closing, Closing::Now);
}

#[test]
fn answers_never_go_into_a_file_that_was_handed_out_and_a_begun_one_goes_on() {
    let (folder, handed_out) = scratch_file("class.homework");
    let mut window = Window::in_assignment();
    window.ctrl(Key::S);
    window.key(Key::Enter);
    window.enter_path(&handed_out);

    let own = folder.path().join("own.homework");
    let mut window = Window::launch(Some(&handed_out));
    window.answer(false);
    window.ctrl(Key::S);
    window.give_name_and_path(&own);
    assert_eq!(saved(&handed_out).answers.len(), 0);

    let mut window = Window::launch(Some(&own));
    window.click("Answer the rest");
    window.answer(true);
    assert_eq!((saved(&own).answers.len(), saved(&own).right_count()), (2, 1));
}

#[test]
fn the_teach_menu_exports_both_sheets_and_says_why_an_empty_scene_makes_none() {
    let (_folder, path) = scratch_file("sheet.html");
    let mut window = Window::with(&[point(0.0, 4.0), point(6.0, 4.0), point(3.0, -5.0)]);
    // The centre of their circle is (3, 0).
    for (button, has_vertex) in [("Worksheet…", false), ("Solution sheet…", true)] {
        window.menu("Teach", "Export a worksheet…");
        window.click(button);
        window.enter_path(&path);
        let html = std::fs::read_to_string(&path).unwrap();
        assert_eq!(html.contains("<td>3.00</td><td>0.00</td><td>5.00</td>"), has_vertex);
        std::fs::remove_file(&path).unwrap();
    }
    window.ctrl(Key::N);
    window.menu("Teach", "Start an assignment…");
    window.click("Start");
    assert!(window.shows("The scene has no shapes."));
}
