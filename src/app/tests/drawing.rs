//! Drawing, moving and selecting shapes with the pointer.

use egui::{MouseWheelSource, MouseWheelUnit, TouchPhase};

use super::*;
use crate::playback::place::SeekTarget;

// The keys that choose the tools.
const SELECT_TOOL: Key = Key::V;
pub(super) const POINT_TOOL: Key = Key::P;
pub(super) const CIRCLE_TOOL: Key = Key::C;
const SEGMENT_TOOL: Key = Key::L;
const ARC_TOOL: Key = Key::A;
const TANGENT_ARC_TOOL: Key = Key::T;
pub(super) const PROBE_TOOL: Key = Key::O;

/// A turn of the mouse wheel. Over the canvas, a positive `distance` zooms in.
pub(super) fn scroll_event(distance: f32) -> Event {
    Event::MouseWheel {
        unit: MouseWheelUnit::Point,
        delta: egui::vec2(0.0, distance),
        phase: TouchPhase::Move,
        source: MouseWheelSource::Unknown,
        modifiers: Modifiers::NONE,
    }
}

/// Runs counterclockwise from `from` to `to`.
fn arc(center: (f64, f64), from: (f64, f64), to: (f64, f64)) -> Shape {
    Shape::Arc { center: center.into(), from: from.into(), to: to.into() }
}

fn sweep_line_height(window: &Window) -> f64 {
    let playback = window.playback();
    match playback.seek_target(playback.cursor()) {
        SeekTarget::Height(height) => height,
        other => panic!("the sweep line is at no height, but at {other:?}"),
    }
}

#[test]
fn each_tool_draws_its_shape() {
    let mut window = Window::empty();
    window.key(POINT_TOOL);
    window.tap((1.0, 7.0));
    // A tool can also be chosen in the toolbar.
    window.click("Circle");
    window.drag((3.0, 4.0), (5.0, 4.0));
    window.key(SEGMENT_TOOL);
    window.drag((6.0, 7.0), (9.0, 6.0));
    window.key(ARC_TOOL);
    window.drag((6.0, 2.0), (9.0, 2.0));

    let shapes = window.shapes();
    assert_eq!(shapes[0], point(1.0, 7.0));
    assert_eq!(shapes[1], circle(3.0, 4.0, 2.0));
    assert_eq!(shapes[2], segment((6.0, 7.0), (9.0, 6.0)));
    // The arc bulges upwards and is stored counterclockwise, so it starts where the drag ended.
    let Shape::Arc { from, to, .. } = shapes[3] else { panic!("not an arc: {:?}", shapes[3]) };
    assert_eq!(from, Point::new(9.0, 2.0));
    assert_eq!(to, Point::new(6.0, 2.0));
    // The four shapes, and the ends of the segment and of the arc.
    assert!(window.shows("8 sites"));
}

#[test]
fn three_clicks_draw_the_arc_through_them() {
    let mut window = Window::empty();
    window.key(ARC_TOOL);
    window.tap((2.0, 4.0));
    window.tap((6.0, 4.0));
    window.tap((4.0, 2.0));
    assert_eq!(window.shapes(), [arc((4.0, 4.0), (2.0, 4.0), (6.0, 4.0))]);
}

#[test]
fn clicks_draw_a_chain_that_closes_exactly_and_goes_on_smoothly() {
    let mut window = Window::empty();
    window.key(SEGMENT_TOOL);
    window.tap((2.0, 6.0));
    window.tap((2.0, 2.0));
    window.tap((6.0, 2.0));
    // A second click on the last corner ends the chain.
    window.tap((6.0, 2.0));

    // Each of these drags misses an end of the chain by a little, and snaps to it.
    window.key(TANGENT_ARC_TOOL);
    window.drag((6.03, 2.02), (6.0, 6.0));
    window.key(SEGMENT_TOOL);
    window.drag((6.0, 6.0), (2.04, 5.97));

    let shapes = window.shapes();
    assert_eq!(shapes[2], arc((6.0, 4.0), (6.0, 2.0), (6.0, 6.0)));
    assert_eq!(shapes[3..], [segment((6.0, 6.0), (2.0, 6.0))]);
}

#[test]
fn handles_move_ends_radius_and_bulge() {
    let mut window = Window::empty();
    window.key(CIRCLE_TOOL);
    window.drag((2.0, 6.0), (3.0, 6.0));
    window.key(SEGMENT_TOOL);
    window.drag((6.0, 7.0), (9.0, 6.0));
    window.key(ARC_TOOL);
    window.drag((4.0, 2.0), (8.0, 2.0));

    // The middle of the arc is pulled across its chord, which makes it the lower half of a circle.
    window.drag((6.0, 3.15), (6.0, 0.0));
    // An end of the segment is moved.
    window.key(SELECT_TOOL);
    window.drag((9.0, 6.0), (9.0, 4.0));
    // The circle is selected, and then widened.
    window.tap((2.0, 7.0));
    window.drag((3.0, 6.0), (3.5, 6.0));

    let expected = [circle(2.0, 6.0, 1.5), segment((6.0, 7.0), (9.0, 4.0)), arc((6.0, 2.0), (4.0, 2.0), (8.0, 2.0))];
    assert_eq!(window.shapes(), expected);
}

fn two_circles_and_a_point() -> [Shape; 3] {
    [circle(0.0, 4.0, 2.0), circle(6.0, 4.0, 2.0), point(3.0, -3.0)]
}

/// Takes the right one of [`two_circles_and_a_point`] by its top and moves it, in two moves, until the circles cross.
/// The button stays down, at (3, 6).
fn start_dragging_the_right_circle(window: &mut Window) {
    window.press((6.0, 6.0));
    window.hover((5.0, 6.0));
    window.hover((3.0, 6.0));
}

#[test]
fn the_sweep_follows_a_drag_and_keeps_its_height() {
    let mut window = Window::with(&two_circles_and_a_point());
    let height_before = sweep_line_height(&window);
    start_dragging_the_right_circle(&mut window);
    // Four arcs, two crossings and the point.
    assert!(window.shows("7 sites"), "the circles cross while the button is still down");
    assert!((sweep_line_height(&window) - height_before).abs() < 1e-6);
}

#[test]
fn a_drag_is_undone_and_redone_as_a_whole() {
    let mut window = Window::with(&two_circles_and_a_point());
    start_dragging_the_right_circle(&mut window);
    window.release((3.0, 6.0));
    let moved = circle(3.0, 4.0, 2.0);
    assert_eq!(window.shapes()[1], moved);

    window.ctrl(Key::Z);
    assert_eq!(window.shapes(), two_circles_and_a_point());
    window.chord(Modifiers::COMMAND | Modifiers::SHIFT, Key::Z);
    assert_eq!(window.shapes()[1], moved);
}

#[test]
fn escape_takes_back_a_gesture() {
    let mut window = Window::empty();
    window.key(CIRCLE_TOOL);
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
    // A box around the first two points, and a click with Shift on the last.
    window.drag((-0.5, 8.5), (3.0, 6.0));
    window.button((8.0, 0.0), true, Modifiers::SHIFT);
    window.button((8.0, 0.0), false, Modifiers::SHIFT);
    window.key(Key::Delete);
    assert_eq!(window.shapes(), [point(6.0, 8.0)]);
}

#[test]
fn scrolling_zooms_at_the_pointer_and_f_fits() {
    let mut window = Window::launch(None);
    let pointer = (3.0, 6.0);
    let neighbour = (4.0, 6.0);
    let pointer_before = window.at(pointer);
    let neighbour_before = window.at(neighbour);

    window.hover(pointer);
    window.0.event(scroll_event(200.0));
    window.settle();
    let drift = window.at(pointer).distance(pointer_before);
    assert!(drift < 0.5, "the place under the pointer moved by {drift} pixels");
    let gap_before = neighbour_before.distance(pointer_before);
    let gap_after = window.at(neighbour).distance(pointer_before);
    assert!(gap_after > 1.5 * gap_before, "a gap of {gap_before} pixels became {gap_after}");

    window.key(Key::F);
    assert_eq!(window.at(neighbour), neighbour_before);
}
