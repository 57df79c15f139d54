//! How the window's room is shared out.

use egui::vec2;

use super::*;
use crate::app::player::command::PlayCommand;

impl Window {
    pub(super) fn canvas_rect(&self) -> egui::Rect {
        let frame = self.frame();
        egui::Rect::from_two_pos(self.at((frame.min.x, frame.min.y)), self.at((frame.max.x, frame.max.y)))
    }
}

fn four_points() -> Window {
    let mut window = Window::with(&[point(4.5, 7.0), point(2.0, 5.0), point(7.0, 4.8), point(4.4, 4.0)]);
    window.key(Key::Home);
    window.repeat_key(Key::ArrowRight, 4);
    window
}

/// At a step that adds an arc at the far right end. Also gives the label of that arc's chip.
pub(super) fn with_a_long_beach_line() -> (Window, String) {
    let points: Vec<Shape> = (0..60).map(|n| point(f64::from(n), -0.001 * f64::from(n * n))).collect();
    let mut window = Window::with(&points);
    window.key(Key::Home);
    window.app_mut().run(PlayCommand::ShowStep(50).into());
    window.settle();
    let newest = window.playback().sweep().unwrap().last_step().unwrap().sites[0];
    let label = format!("Arc {}", window.playback().names().site(newest));
    (window, label)
}

#[test]
fn a_drawer_takes_no_room_from_the_canvas_and_leaves_the_words_in_sight() {
    let mut window = four_points();
    let without_drawer = window.canvas_rect();
    assert!(without_drawer.width() > 0.68 * 1280.0, "{without_drawer}");
    for (key, text) in [(Key::F6, "Degeneracies"), (Key::U, "Delaunay"), (Key::E, "Half-edges")] {
        window.key(key);
        assert!(window.shows(text) && window.shows("p4 splits"), "{text}");
        assert!((window.canvas_rect().width() - without_drawer.width()).abs() < 1.0, "{text}");
    }

    window.key(Key::Num1);
    assert!(window.shows("Event queue") && !window.shows("Half-edges"));
}

#[test]
fn a_very_wide_window_has_a_drawer_and_the_queue_and_most_of_its_width_for_the_canvas() {
    let mut window = four_points();
    window.0.set_size(vec2(1920.0, 1080.0));
    window.key(Key::E);
    assert!(window.shows("Event queue") && window.shows("Half-edges"));
    assert!(window.canvas_rect().width() >= 0.6 * 1920.0);
}

#[test]
fn the_tabs_stay_where_they_are_clicked() {
    let mut window = four_points();
    let before = window.centres_of("Notes tab");
    window.click("Notes tab");
    assert!(window.shows("Caption for step 4"));
    assert_eq!(window.centres_of("Notes tab"), before);
}

#[test]
fn the_export_dialog_puts_panels_on_slides() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("slides.tex");
    let mut window = four_points();
    window.ctrl(Key::E);
    window.click("Beamer");
    window.click("Tree panel");
    window.click("Export…");
    window.enter_path(&path);
    let slides = std::fs::read_to_string(path).unwrap();
    assert!(slides.contains("{p4 | p1}") && !slides.contains("Event queue"));
}

#[test]
fn a_strip_that_is_too_long_scrolls_to_the_new_arc() {
    let (window, label) = with_a_long_beach_line();
    let chip = window.0.get_by_label(&label).rect();
    assert!(window.canvas_rect().x_range().contains(chip.center().x), "{chip}");
}
