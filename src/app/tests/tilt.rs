//! How the window owns up to the tilt of the general sweep.

use super::*;

/// After the second of two top points of equal height. The circle keeps the scene on the general sweep.
fn after_two_top_points() -> Window {
    let mut window = Window::with(&[point(0.0, 2.0), point(2.0, 2.0), point(1.0, 0.0), circle(0.0, -5.0, 1.0)]);
    window.key(Key::Home);
    window.repeat_key(Key::ArrowRight, 2);
    window
}

#[test]
fn a_wave_of_the_tilt_is_marked_in_the_strip_the_words_and_the_inspector() {
    let mut window = after_two_top_points();
    assert!(window.shows("Dashed: only through the tilt."));
    assert!(window.shows("Without the tilt, the beach line has p1 p2 here"));
    let marked = window.centres_of("Wave p1, only through the tilt");
    assert_eq!(marked, window.centres_of("Wave p")[2..]);

    window.key(Key::Num7);
    window.click("Wave p1, only through the tilt");
    assert!(window.0.query_by_label("only through the tilt").is_some());

    window.key(Key::ArrowLeft);
    assert!(!window.shows("Dashed"));
}

#[test]
fn a_tie_is_called_a_tie_and_has_its_rule() {
    let mut window = after_two_top_points();
    window.key(Key::ArrowRight);
    window.key(Key::Num6);
    assert!(window.shows("a tie · margin 0"));
    assert!(window.shows("so the left wave is split"));
    assert!(window.shows("a level line has no such breakpoint"));
    assert!(!window.shows("e−10"));
}
