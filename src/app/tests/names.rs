//! Names and colours stay put through edits.

use std::collections::BTreeMap;

use beachline::Shape;
use egui::Key;

use super::{Window, circle, point};
use crate::app::theme;
use crate::picture::Color;

impl Window {
    fn colours_by_name(&self) -> BTreeMap<String, Color> {
        let style = self.playback().style();
        let ink = |site| style.hue(site, theme::palette(false)).ink;
        self.playback().sites().ids().map(|site| (style.names.site(site), ink(site))).collect()
    }
}

#[test]
fn crossing_circles_keep_their_names_and_colours_when_they_are_pulled_apart() {
    let arc = Shape::Arc { center: (10.0, 0.0).into(), from: (12.0, 0.0).into(), to: (8.0, 0.0).into() };
    let mut window = Window::with(&[circle(0.0, 0.0, 2.0), circle(2.5, 0.0, 2.0), arc]);
    let crossing = window.colours_by_name();
    assert_eq!(crossing["c1.1"], crossing["c1.2"]);
    assert_eq!(crossing["c2.1"], crossing["c2.2"]);

    window.drag((4.5, 0.0), (6.5, 0.0));
    let apart = window.colours_by_name();
    assert_eq!(apart.keys().collect::<Vec<_>>(), ["a1", "a1a", "a1b", "c1", "c2"]);
    assert_eq!(apart["c1"], crossing["c1.1"]);
    assert_eq!(apart["c2"], crossing["c2.1"]);

    window.ctrl(Key::Z);
    assert_eq!(window.colours_by_name(), crossing);
}

#[test]
fn undoing_drags_gives_the_colours_back() {
    let mut rng = fastrand::Rng::with_seed(3);
    let places: Vec<(f64, f64)> = (0..24).map(|n| (f64::from(n % 6) + rng.f64() / 2.0, f64::from(n / 6))).collect();
    let mut window = Window::with(&places.iter().map(|&(x, y)| point(x, y)).collect::<Vec<_>>());
    window.key(Key::End);
    let mut history = Vec::new();
    for (&from, &to) in places.iter().zip(places.iter().rev()).take(6) {
        history.push(window.colours_by_name());
        window.drag(from, (to.0, to.1 - 0.5));
    }
    assert_ne!(window.colours_by_name(), history[0], "no drag has made two neighbours clash");
    while let Some(colours) = history.pop() {
        window.ctrl(Key::Z);
        assert_eq!(window.colours_by_name(), colours);
    }
}

#[test]
fn a_scene_that_was_drawn_opens_again_in_its_colours() {
    let mut window = Window::empty();
    let frame = window.frame();
    window.key(Key::P);
    for (x, y) in [(0.3, 0.3), (0.7, 0.4), (0.5, 0.7), (0.5, 0.45), (0.2, 0.6), (0.8, 0.7), (0.6, 0.2)] {
        window.tap((frame.min.x + x * frame.width(), frame.min.y + y * frame.height()));
    }
    let drawn = window.colours_by_name();
    assert_ne!(Window::with(&window.shapes()).colours_by_name(), drawn, "the shapes alone give these colours");

    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("drawn.ron");
    window.ctrl(Key::S);
    window.enter_path(&path);
    assert!(!window.document().is_modified());
    assert_eq!(Window::launch(Some(&path)).colours_by_name(), drawn);
}

#[test]
fn deleting_a_point_leaves_the_others_their_names_and_colours() {
    let mut window = Window::with(&[point(0.0, 0.0), point(2.0, 1.0), point(1.0, 3.0), point(5.0, 4.0)]);
    let mut expected = window.colours_by_name();
    expected.remove("p1");
    window.key(Key::CloseBracket);
    window.key(Key::Delete);
    assert_eq!(window.colours_by_name(), expected);
}
