//! The welcome of the very first start, and the tour.

use egui::{Key, vec2};
use egui_kittest::kittest::Queryable as _;

use super::Window;
use crate::app::messages::MessageDialog;
use crate::app::teaching::lessons::{self, Lesson};

impl Window {
    fn welcomed() -> Self {
        let mut window = Self::launch(None);
        window.app_mut().welcome();
        window.settle();
        window
    }

    fn is_in_first_lesson(&self) -> bool {
        Lesson::of(self.document().scene()) == Some(lessons::first()) && !self.app().shell.has_dialog()
    }
}

#[test]
fn enter_starts_the_first_lesson_and_escape_skips_the_welcome() {
    let mut window = Window::welcomed();
    window.key(Key::Enter);
    assert!(window.is_in_first_lesson());

    let mut window = Window::welcomed();
    window.key(Key::Escape);
    assert!(!window.app().shell.has_dialog());
    assert!(!window.is_in_first_lesson());
}

#[test]
fn a_lesson_opens_from_its_file_at_its_start_and_offers_the_next_at_its_end() {
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/scenes/01-two-points.ron");
    let mut window = Window::launch(Some(path.as_ref()));
    assert_eq!(window.position(), 0);
    assert!(!window.shows("Next lesson"));

    window.key(Key::End);
    let second = lessons::first().next().unwrap();
    window.click(&format!("Next lesson: {}", second.scene().title));
    assert_eq!(Lesson::of(window.document().scene()), Some(second));
}

#[test]
fn the_welcome_pushes_no_other_news_aside() {
    let mut window = Window::launch(Some("missing.ron".as_ref()));
    window.app_mut().welcome();
    assert!(window.app().shell.shows_dialog::<MessageDialog>());
}

#[test]
fn the_tour_finds_all_its_parts_and_ends_in_the_first_lesson() {
    let mut window = Window::welcomed();
    assert!(window.playback().sites().are_points());
    window.click("Take the tour");
    let step = window.position();
    for stop in 1..7 {
        assert!(window.shows(&format!("{stop} of 7")), "{stop}");
        window.key(Key::ArrowRight);
    }
    window.key(Key::ArrowRight);
    assert!(window.shows("7 of 7"));
    assert_eq!(window.position(), step);
    window.click("Start lesson 1");
    assert!(window.is_in_first_lesson());
}

#[test]
fn the_tour_is_under_help_and_its_card_stays_inside_the_smallest_window() {
    let mut window = Window::launch(None);
    window.0.set_size(vec2(800.0, 560.0));
    window.settle();
    window.menu("Help", "Tour of the window");
    while window.shows("Skip the tour") {
        let button = window.0.get_by_label("Next").rect();
        assert!(window.0.ctx.content_rect().contains_rect(button), "{button:?}");
        window.click("Next");
    }
    window.click("Close");
    assert!(!window.app().shell.has_dialog());
}
