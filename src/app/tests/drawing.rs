use super::*;
use crate::playback::place::SeekTarget;

#[test]
fn each_tool_draws_its_shape() {
    let mut window = Window::empty();
    window.key(Key::P);
    window.tap((1.0, 7.0));
    window.click("Circle");
    window.drag((3.0, 4.0), (5.0, 4.0));
    window.key(Key::L);
    window.drag((6.0, 7.0), (9.0, 6.0));
    window.key(Key::A);
    window.drag((6.0, 2.0), (9.0, 2.0));
    let shapes = window.shapes();
    assert_eq!(shapes[..3], [point(1.0, 7.0), circle(3.0, 4.0, 2.0), segment((6.0, 7.0), (9.0, 6.0))]);
    assert!(matches!(shapes[3], Shape::Arc { from, to, .. } if (from, to) == ((9.0, 2.0).into(), (6.0, 2.0).into())));
    assert!(window.shows("8 sites"));
}

#[test]
fn three_clicks_draw_the_arc_through_them() {
    let mut window = Window::empty();
    window.key(Key::A);
    for at in [(2.0, 4.0), (6.0, 4.0), (4.0, 2.0)] {
        window.tap(at);
    }
    assert_eq!(
        window.shapes(),
        [Shape::Arc { center: (4.0, 4.0).into(), from: (2.0, 4.0).into(), to: (6.0, 4.0).into() }]
    );
}

#[test]
fn clicks_draw_a_chain_that_closes_exactly_and_goes_on_smoothly() {
    let mut window = Window::empty();
    window.key(Key::L);
    for at in [(2.0, 6.0), (2.0, 2.0), (6.0, 2.0), (6.0, 2.0)] {
        window.tap(at);
    }
    window.key(Key::T);
    window.drag((6.03, 2.02), (6.0, 6.0));
    window.key(Key::L);
    window.drag((6.0, 6.0), (2.04, 5.97));
    let shapes = window.shapes();
    assert_eq!(shapes[2], Shape::Arc { center: (6.0, 4.0).into(), from: (6.0, 2.0).into(), to: (6.0, 6.0).into() });
    assert_eq!(shapes[3..], [segment((6.0, 6.0), (2.0, 6.0))]);
}

#[test]
fn handles_move_ends_radius_and_bulge() {
    let mut window = Window::empty();
    window.key(Key::C);
    window.drag((2.0, 6.0), (3.0, 6.0));
    window.key(Key::L);
    window.drag((6.0, 7.0), (9.0, 6.0));
    window.key(Key::A);
    window.drag((4.0, 2.0), (8.0, 2.0));
    window.drag((6.0, 3.15), (6.0, 0.0));
    window.key(Key::V);
    window.drag((9.0, 6.0), (9.0, 4.0));
    window.tap((2.0, 7.0));
    window.drag((3.0, 6.0), (3.5, 6.0));
    let arc = Shape::Arc { center: (6.0, 2.0).into(), from: (4.0, 2.0).into(), to: (8.0, 2.0).into() };
    assert_eq!(window.shapes(), [circle(2.0, 6.0, 1.5), segment((6.0, 7.0), (9.0, 4.0)), arc]);
}

#[test]
fn the_sweep_follows_a_drag_at_its_height_and_the_drag_is_one_undo() {
    let start = [circle(0.0, 4.0, 2.0), circle(6.0, 4.0, 2.0), point(3.0, -3.0)];
    let mut window = Window::with(&start);
    let height = |window: &Window| match window.playback().seek_target(window.playback().cursor()) {
        SeekTarget::Height(height) => height,
        other => panic!("{other:?}"),
    };
    let before = height(&window);
    window.press((6.0, 6.0));
    window.hover((5.0, 6.0));
    window.hover((3.0, 6.0));
    assert!(window.shows("7 sites"), "the circles cross while the button is still down");
    assert!((height(&window) - before).abs() < 1e-6);
    window.release((3.0, 6.0));
    assert_eq!(window.shapes()[1], circle(3.0, 4.0, 2.0));
    window.ctrl(Key::Z);
    assert_eq!(window.shapes(), start);
    window.chord(Modifiers::COMMAND | Modifiers::SHIFT, Key::Z);
    assert_eq!(window.shapes()[1], circle(3.0, 4.0, 2.0));
}

#[test]
fn escape_takes_back_a_gesture() {
    let mut window = Window::empty();
    window.key(Key::C);
    window.press((3.0, 4.0));
    window.hover((5.0, 4.0));
    assert_eq!(window.shapes().len(), 1);
    window.key(Key::Escape);
    window.release((5.0, 4.0));
    assert_eq!(window.shapes(), []);
    assert!(!window.document().is_modified());
}

#[test]
fn a_box_and_shift_select_what_delete_removes() {
    let mut window = Window::with(&[point(0.0, 8.0), point(2.0, 7.0), point(6.0, 8.0), point(8.0, 0.0)]);
    window.drag((-0.5, 8.5), (3.0, 6.0));
    window.button((8.0, 0.0), true, Modifiers::SHIFT);
    window.button((8.0, 0.0), false, Modifiers::SHIFT);
    window.key(Key::Delete);
    assert_eq!(window.shapes(), [point(6.0, 8.0)]);
}

#[test]
fn scrolling_zooms_at_the_pointer_and_f_fits() {
    let mut window = Window::launch(None);
    let (fixed, other) = (window.at((3.0, 6.0)), window.at((4.0, 6.0)));
    window.hover((3.0, 6.0));
    let (unit, delta, phase) = (egui::MouseWheelUnit::Point, egui::vec2(0.0, 200.0), egui::TouchPhase::Move);
    window.0.event(Event::MouseWheel {
        unit,
        delta,
        phase,
        source: egui::MouseWheelSource::Unknown,
        modifiers: Modifiers::NONE,
    });
    window.settle();
    assert!(window.at((3.0, 6.0)).distance(fixed) < 0.5);
    assert!(window.at((4.0, 6.0)).distance(fixed) > 1.5 * other.distance(fixed));
    window.key(Key::F);
    assert_eq!(window.at((4.0, 6.0)), other);
}
