//! The textbook sweep in the window: when it runs, its phases, its edge list and its arithmetic.

use beachline::algorithms::Algorithm;
use egui::Role;

use super::*;
use crate::app::player::command::PlayCommand;
use crate::app::teaching::lessons;
use crate::editor::Family;
use crate::picture::{Hues, Item, Layers, Look, Palette, Phase, Viewport};
use crate::playback::{Extras, Setup};

const TOGGLE_EDGE_LIST: Key = Key::E;
const OPEN_DECISIONS: Key = Key::Num6;
const OPEN_ARITHMETIC: Key = Key::Num9;

/// Step 3 queues the circle event of p2 p1 p3, and step 4 deletes it.
const FALSE_ALARM: &str = "A false alarm";

impl Window {
    fn running_algorithm(&self) -> Algorithm {
        self.playback().setup().algorithm
    }

    /// As in "p1 p2 p1".
    fn beach_line_text(&self) -> String {
        let waves = self.playback().sweep().unwrap().waves();
        let names: Vec<String> = waves.iter().map(|wave| self.playback().names().site(wave.site())).collect();
        names.join(" ")
    }

    /// The texts that are written on the canvas, apart from the names of sites.
    fn canvas_labels(&self) -> Vec<String> {
        let view = Viewport::showing(self.frame(), beachline::Vec2::new(600.0, 600.0));
        let look = Look { view, palette: &Palette::LIGHT, layers: Layers::default(), weight: 1.0 };
        let extras = Extras { focus: self.focus(), ..Extras::default() };
        let text_of = |item: Item| if let Item::Label { text, .. } = item { Some(text) } else { None };
        self.playback().clone().foreground(None, 1.0, extras, &look).labels.into_iter().filter_map(text_of).collect()
    }
}

/// A grid of 3 by 3, numbered from the top left.
fn grid_at_step(step: usize) -> Window {
    let grid: Vec<Shape> =
        (0..9).map(|index| point(f64::from(index % 3) * 2.0, f64::from(2 - index / 3) * 2.0)).collect();
    let mut window = Window::with(&grid);
    window.key(Key::Home);
    window.repeat_key(Key::ArrowRight, step);
    window
}

#[test]
fn points_get_the_textbook_sweep_and_the_menu_offers_the_general_one_at_the_same_step() {
    let mut window = grid_at_step(2);
    assert_eq!(window.beach_line_text(), "p1 p2");

    window.use_general_sweep();
    assert_eq!(window.beach_line_text(), "p1 p2 p1");
    assert_eq!(window.app().player.choice(), Some(Algorithm::Sweep));

    window.menu("Algorithm", "Textbook sweep");
    assert_eq!(window.beach_line_text(), "p1 p2");
    assert_eq!(window.app().player.choice(), Some(Algorithm::Textbook));

    // A scene with a curve is not saved as one for the textbook sweep.
    window.key(Key::L);
    window.drag((1.0, 1.0), (3.0, 0.5));
    assert_eq!(window.app().player.choice(), None);
}

#[test]
fn captions_of_two_events_in_one_place_are_both_shown_at_the_general_sweeps_one_step() {
    let mut window = Window::with(&[point(0.0, 0.0), point(2.0, 0.0), point(0.0, 2.0), point(2.0, 2.0)]);
    window.key(Key::Num4);
    for (step, text) in [(5, "One."), (6, "Two.")] {
        window.app_mut().run(PlayCommand::ShowStep(step).into());
        window.settle();
        window.focus_widget(Role::MultilineTextInput, &format!("Caption for step {step}"));
        window.type_text(text);
        window.key(Key::Escape);
    }
    window.use_general_sweep();
    assert_eq!(window.position(), 5);
    assert!(window.shows("One. Two."));
}

#[test]
fn among_vertices_of_one_height_the_other_sweep_shows_the_same_one() {
    let x_of_step = |window: &Window| window.playback().sweep().unwrap().last_step().unwrap().at.x;
    // Steps 7 and 8 make the left vertex of the upper row, and 9 and 10 the right one.
    for (step, x) in [(7, 1.0), (8, 1.0), (9, 3.0), (10, 3.0)] {
        let mut window = grid_at_step(step);
        assert_eq!(x_of_step(&window), x);
        window.use_general_sweep();
        assert_eq!(x_of_step(&window).round(), x);
        window.menu("Algorithm", "Textbook sweep");
        assert_eq!(x_of_step(&window), x);
    }
}

#[test]
fn a_curve_passes_to_the_general_sweep_at_the_same_height_and_undo_passes_back() {
    let mut window = Window::at_step(FALSE_ALARM, 3);
    let height = |window: &Window| window.playback().line_height(window.playback().cursor()).unwrap();
    let height_before = height(&window);

    window.key(Key::L);
    window.drag((2.5, 4.7), (3.8, 4.6));
    assert_eq!(window.running_algorithm(), Algorithm::Sweep);
    assert!(window.shows("The general sweep takes over"));
    assert_eq!(window.position(), 3);
    assert!((height(&window) - height_before).abs() < 1e-7);

    window.ctrl(Key::Z);
    assert_eq!(window.running_algorithm(), Algorithm::Textbook);
    assert_eq!((window.position(), height(&window)), (3, height_before));
}

#[test]
fn an_edit_keeps_the_step_among_events_of_one_height() {
    let mut window = grid_at_step(2);
    window.drag((4.0, 0.0), (4.5, -0.5));
    assert!(window.document().is_modified());
    assert_eq!(window.position(), 2);
}

#[test]
fn a_slanted_line_is_the_general_sweeps_and_a_quarter_turn_the_textbooks() {
    let mut window = grid_at_step(2);
    for (degrees, algorithm) in [(30.0, Algorithm::Sweep), (90.0, Algorithm::Textbook)] {
        window.app_mut().run(PlayCommand::Turn(degrees).into());
        window.settle();
        assert_eq!(window.running_algorithm(), algorithm);
    }
    assert_eq!(window.beach_line_text(), "p7 p4");
}

#[test]
fn it_takes_ten_thousand_points_and_leaves_far_more_to_the_general_sweep() {
    for (count, algorithm) in [(30_000, Algorithm::Sweep), (10_000, Algorithm::Textbook)] {
        let mut window = Window::empty();
        window.generate(Family::Points, count);
        assert_eq!((window.shapes().len(), window.running_algorithm()), (count, algorithm));
    }
}

#[test]
fn every_caption_of_a_lesson_of_points_finds_its_step_in_both_sweeps() {
    let of_points = lessons::all().iter().filter(|lesson| Algorithm::Textbook.check(&lesson.shapes).is_ok());
    let mut caption_count = 0;
    // A lesson on rounding also has captions for events that an exact run does not have.
    for lesson in of_points.filter(|lesson| lesson.show.arithmetic.is_none()) {
        for algorithm in [Algorithm::Textbook, Algorithm::Sweep] {
            let progress = &mut |_| std::ops::ControlFlow::Continue(());
            let playback = Playback::new(lesson, Setup::new(algorithm, 0.0), &Hues::default(), progress).unwrap();
            assert_eq!(playback.captions().lost_count(), 0, "{}", lesson.title);
        }
        caption_count += lesson.captions.len();
    }
    assert!(caption_count >= 10);
}

#[test]
fn each_line_of_the_handler_changes_its_own_structure() {
    let mut window = Window::at_step(FALSE_ALARM, 4);
    let lines = [
        (Phase::Locate, "p1 p2 p1 p3 p1", false, false),
        (Phase::FalseAlarms, "p1 p2 p1 p3 p1", true, false),
        (Phase::Splice, "p1 p2 p1 p4 p1 p3 p1", true, false),
        (Phase::Edges, "p1 p2 p1 p4 p1 p3 p1", true, true),
        (Phase::Neighbours, "p1 p2 p1 p4 p1 p3 p1", true, true),
    ];
    for (phase, beach_line, is_deleted, has_edge) in lines {
        window.next_phase();
        assert_eq!(window.playback().phase(), Some(phase));
        assert_eq!(window.beach_line_text(), beach_line);
        assert_eq!(window.shows("circle p2 p1 p3 · false alarm"), is_deleted, "{phase:?}");
        assert_eq!(window.shows("circle p2 p1 p4"), phase == Phase::Neighbours, "{phase:?}");
        // The edge list takes the place of the queue.
        window.key(TOGGLE_EDGE_LIST);
        assert_eq!(window.shows("e5: origin"), has_edge, "{phase:?}");
        window.key(TOGGLE_EDGE_LIST);
    }
    window.next_phase();
    window.previous_phase();
    assert_eq!((window.position(), window.playback().phase()), (4, Some(Phase::Neighbours)));
}

#[test]
fn the_edge_list_fills_and_a_half_edge_is_drawn_with_its_relatives() {
    let mut window = Window::at_step(FALSE_ALARM, 4);
    window.click("Edge list");
    assert!(window.shows("e5: origin none, twin e6, next none, prev none, face p4"));
    window.key(Key::ArrowRight);
    assert!(window.shows("e5: origin none, twin e6, next e7, prev none, face p4"));
    window.key(Key::ArrowRight);
    assert!(window.shows("e5: origin v2, twin e6, next e7, prev e10, face p4"));

    window.point_at("e5: ");
    assert_eq!(window.canvas_labels(), ["v2", "e5", "twin e6", "prev e10", "next e7"]);

    window.key(Key::End);
    assert!(window.shows("face outer"));
    assert!(window.shows("outer: a half-edge of its border"));
    assert!(!window.shows("origin none"));
}

#[test]
fn degeneracies_name_their_own_events_and_the_rule_of_the_sweep_that_is_shown() {
    let three_rows = [4.0, 2.0, 0.0].map(|y| [point(0.0, y), point(2.0, y)]);
    let mut window = Window::with(three_rows.as_flattened());
    window.click("Debugger");
    // The general sweep reaches this row in fewer steps than the textbook sweep.
    window.click_first("Equal height: site p5, site p6");
    assert!(window.shows("Events of one height come from left to right"));
    window.use_general_sweep();
    window.click_first("Equal height: site p5, site p6");
    assert!(window.shows("tilted by a hair"));
}

#[test]
fn a_tie_is_shown_with_its_rule() {
    let mut window = grid_at_step(2);
    window.key(OPEN_DECISIONS);
    assert!(window.shows("Is p2 as high as p1?"));
    assert!(window.shows("a new arc is appended on the right"));
}

#[test]
fn a_run_in_f64_is_stepped_to_its_first_wrong_decision_and_an_epsilon_mends_it() {
    let mut window = Window::with(&[point(0.1, 0.3), point(0.2, 0.6), point(0.3, 0.9)]);
    window.key(OPEN_ARITHMETIC);
    window.click("f64");
    assert!(window.shows("1 false vertex"));
    assert_eq!(window.playback().len(), 4);
    assert_eq!(window.canvas_labels(), ["Computed in f64"]);

    let view_before = window.frame();
    window.0.get_by_label("v1").scroll_to_me();
    window.settle();
    window.click("v1");
    assert!(window.frame().center().distance(view_before.center()) > 1e12, "the false vertex is far away");

    window.key(Key::Home);
    window.click("Go to that decision");
    assert_eq!(window.position(), 3);

    window.0.get_by_role(Role::TextInput).focus();
    window.settle();
    window.ctrl(Key::A);
    window.type_text("tiny");
    assert!(window.shows("ε must be a number"));
    window.ctrl(Key::A);
    window.type_text("1e-12");
    assert!(window.shows("the same steps as the exact run"));
    assert_eq!(window.playback().len(), 3);
}

#[test]
fn a_scene_with_curves_says_why_it_has_no_edge_list() {
    let mut window = Window::launch(None);
    window.key(TOGGLE_EDGE_LIST);
    assert!(window.shows("it takes only points"));
}
