//! The debugger's drawer, snapping to exact cases, and what the window does about an internal error.

use std::fs;

use beachline::debug::{Hardness, Relation};
use beachline::{Arrangement, Vec2};
use egui::Role;

use super::drawing::{CIRCLE_TOOL, POINT_TOOL};
use super::*;
use crate::picture::{Foreground, Item, Look, MarkShape, Palette, Viewport};
use crate::playback::Extras;

const TOGGLE_DEBUGGER: Key = Key::F6;
const OPEN_INSPECTOR: Key = Key::Num7;
const LEVEL_THE_LINE: Key = Key::Num0;
const TOGGLE_EXACT_SNAP: Key = Key::X;

/// The width and the height, in pixels, of the picture that [`Window::foreground`] draws.
const PICTURE_SIZE: f64 = 600.0;

impl Window {
    /// Clicks the first widget whose label contains `part`.
    pub(super) fn click_first(&mut self, part: &str) {
        let Some(widget) = self.0.query_all_by_label_contains(part).next() else { panic!("no `{part}`") };
        widget.click();
        self.settle();
    }

    fn run_until(&mut self, what: &str) {
        self.click("Run until…");
        self.click(what);
    }

    /// In the finished diagram.
    fn vertex_count(&self) -> usize {
        self.playback().timeline().final_state().vertices().len()
    }

    /// The index of the site that the sweep line meets first.
    fn first_site_met(&self) -> usize {
        let first_step = &self.playback().timeline().ticks()[0];
        first_step.sites[0].index()
    }

    /// What the canvas draws over its backdrop.
    pub(super) fn foreground(&self) -> Foreground {
        let sources = self.decoration_sources();
        let view = Viewport::showing(self.frame(), Vec2::new(PICTURE_SIZE, PICTURE_SIZE));
        let look = Look { view, palette: &Palette::LIGHT, layers: sources.layers(), weight: 1.0 };
        let decorations = sources.decorations(self.playback());
        let extras = Extras { focus: None, marks: &decorations.marks(), fades: decorations.fades };
        self.playback().clone().foreground(None, 1.0, extras, &look)
    }

    /// How many rings mark places on the canvas.
    fn ring_count(&self) -> usize {
        self.foreground().marks.iter().filter(|item| matches!(item, Item::Ring { .. })).count()
    }

    /// Where the vertices are drawn, in pixels.
    fn vertex_dots(&self) -> Vec<Point> {
        let mut dots = Vec::new();
        for item in self.foreground().under {
            if let Item::Dot { at, .. } = item {
                dots.push(at);
            }
        }
        dots
    }
}

/// Four points on one circle, in two pairs of equal height.
fn square() -> Window {
    Window::with(&[point(0.0, 0.0), point(1.0, 0.0), point(0.0, 1.0), point(1.0, 1.0)])
}

/// The square with its corner (1, 1) selected, and moved right to the next `f64`. The debugger is open.
fn square_nudged_in_the_last_place() -> Window {
    let mut window = square();
    window.click("Debugger");
    window.click_first("Cocircular");
    window.tap((1.0, 1.0));
    window.chord(Modifiers::ALT | Modifiers::SHIFT, Key::ArrowRight);
    window
}

#[test]
fn a_degeneracy_leads_to_its_place_and_step() {
    let mut window = square();
    window.click("Debugger");
    assert!(window.shows("Equal height: site p3, site p4"));

    window.click_first("Cocircular");
    assert!(window.shows("At step 5. The circle events tie"));
    assert_eq!(window.position(), 5);
    assert_eq!(window.ring_count(), 1);
}

#[test]
fn a_nudge_in_the_last_place_makes_a_degeneracy_a_near_one() {
    let mut window = square_nudged_in_the_last_place();
    assert_eq!(window.shapes()[3], point(1.0_f64.next_up(), 1.0));
    assert_eq!(window.vertex_count(), 2);
    assert!(!window.shows("Cocircular"));

    window.click("Near list");
    assert!(window.shows("Cocircular: p1, p2, p3 and p4, by 1.41e−16"));
}

#[test]
fn a_longer_nudge_is_listed_only_when_the_threshold_is_raised() {
    let mut window = square_nudged_in_the_last_place();
    window.click("Near list");
    window.ctrl(Key::Z);
    window.click("Stride");
    window.click("1e−4");
    window.click("Nudge →");
    assert_eq!(window.shapes()[3], point(1.0001, 1.0));
    assert!(window.shows("Nothing misses by so little"));

    // Each press is a power of ten: from 1e-6 of the scene's size to 1e-3.
    window.focus_widget(Role::Slider, "Threshold");
    window.repeat_key(Key::ArrowRight, 3);
    assert!(window.shows("Cocircular: p1, p2, p3 and p4, by 7.07e−5"));
}

#[test]
fn the_shortest_edge_zooms_until_vertices_a_trillionth_apart_are_seen_apart() {
    let mut window = Window::with(&[point(0.0, 0.0), point(1.0, 0.0), point(0.0, 1.0), point(1.0000000000014, 1.0)]);
    window.menu("Debug", "Shortest edges");
    window.click_first("Edge ");

    // The true vertices are (0.5, 0.5) and 7e-13 further along each axis, so they are √2 · 7e-13 apart.
    let true_gap = 0.99e-12;
    let frame = window.frame();
    let pixel = frame.width().max(frame.height()) / PICTURE_SIZE;
    let dots = window.vertex_dots();
    assert_eq!(dots.len(), 2, "{dots:?}");
    let drawn_gap = dots[0].distance(dots[1]);
    assert!(drawn_gap > 100.0, "{dots:?}");
    assert!((drawn_gap - true_gap / pixel).abs() < 0.5, "{dots:?}");

    // The pointer still works at this zoom.
    window.hover((0.5, 0.5));
    assert!(matches!(window.focus(), Some(Focus::Vertex(_))));
    assert_eq!(window.frame(), frame);
}

/// The finished diagram of three points, with its one vertex in the inspector.
fn inspecting_a_vertex() -> Window {
    let mut window = Window::with(&[point(0.0, 0.0), point(1.0, 0.0), point(0.1, 0.9)]);
    window.key(Key::End);
    window.key(OPEN_INSPECTOR);
    window.tap((0.5, 0.4));
    window
}

#[test]
fn the_inspector_has_all_digits_links_and_a_copy() {
    let mut window = inspecting_a_vertex();
    assert!(window.shows("vertex 1"));
    // The clearance of the vertex, √(0.5² + 0.4²).
    assert!(window.shows("0.6403124237432849"));

    window.click("edge 1");
    assert!(window.shows("Zoom to this edge"));

    window.click("p3");
    window.0.get_by_label("Copy the numbers").click();
    window.0.step();
    assert_eq!(window.copied_text(), Some("p3\nx: 0.1\ny: 0.9\nshapes: 3\nreached at: step 1\n"));
}

#[test]
fn the_inspector_shows_an_event_of_the_queue_and_a_wave() {
    let mut window = inspecting_a_vertex();
    window.use_general_sweep();
    window.repeat_key(Key::ArrowLeft, 2);
    window.click_first("circle p");
    assert!(window.shows("happens at"));
    // With the inspector open, the click does not seek to the event.
    assert_eq!(window.position(), 3);

    window.click_first("Wave p1");
    assert!(window.shows("parabola"));
    assert!(window.shows("left x"));
}

/// At the start, with the debugger open. The first three points are on one line as decimals, but not quite as `f64`.
fn nearly_collinear_points() -> Window {
    let mut window = Window::with(&[point(0.1, 0.7), point(0.2, 0.4), point(0.3, 0.1), point(0.9, -0.3)]);
    window.use_general_sweep();
    window.key(TOGGLE_DEBUGGER);
    window.key(Key::Home);
    window
}

#[test]
fn a_run_stops_at_a_wrong_sign_and_marks_it() {
    let mut window = nearly_collinear_points();
    window.run_until("A wrong sign in f64");
    assert_eq!(window.position(), 3);
    assert!(window.shows("Plain f64 gets"));
    assert!(window.shows("margin 0 · 106 bits"));

    let hardness_of_steps = window.app().debugger.hardness.get(window.playback().id()).unwrap();
    assert_eq!(hardness_of_steps[..3], [Hardness::Easy, Hardness::Easy, Hardness::Misleading]);
}

#[test]
fn a_run_stops_at_the_first_step_of_the_kind_that_is_asked_for() {
    let mut window = nearly_collinear_points();
    for (kind, step) in [("A hard predicate", 3), ("A degeneracy", 3), ("A circle event", 5), ("A site event", 1)] {
        window.key(Key::Home);
        window.run_until(kind);
        assert_eq!(window.position(), step, "{kind}");
    }
}

#[test]
fn a_run_stops_at_the_selected_site_and_stays_there_if_nothing_is_ahead() {
    let mut window = nearly_collinear_points();
    window.key(Key::ArrowRight);
    window.tap((0.9, -0.3));
    window.run_until("The selected site");
    assert_eq!(window.position(), 4);

    // Points alone have no merge events.
    window.run_until("A merge event");
    assert_eq!(window.position(), 4);
    assert!(window.shows("No such step is ahead"));
}

#[test]
fn a_run_stops_at_a_false_alarm() {
    let mut window = Window::in_lesson("A false alarm");
    window.key(TOGGLE_DEBUGGER);
    window.run_until("A false alarm");
    let step = window.playback().sweep().unwrap().last_step().unwrap();
    assert!(!step.cancelled.is_empty());
}

/// Site 0 is the highest, and site 3, the circle, is furthest to the right. The debugger is open.
fn scene_for_turning() -> Window {
    let mut window = Window::with(&[point(0.0, 3.0), point(4.0, 0.0), point(1.0, 0.5), circle(6.0, 2.0, 0.5)]);
    window.key(TOGGLE_DEBUGGER);
    window
}

#[test]
fn a_turned_line_meets_the_sites_in_another_order_and_finds_the_same_diagram() {
    let mut window = scene_for_turning();
    let vertices_when_level = window.vertex_count();
    window.enter_number("Sweep angle", "-90");
    assert_eq!(window.first_site_met(), 3);
    assert_eq!(window.vertex_count(), vertices_when_level);

    window.key(LEVEL_THE_LINE);
    assert_eq!(window.first_site_met(), 0);
}

#[test]
fn a_turned_line_is_drawn_turned_and_is_dragged_sideways() {
    let mut window = scene_for_turning();
    window.enter_number("Sweep angle", "-90");
    window.key(Key::Home);
    window.key(Key::ArrowRight);
    let direction = window.foreground().sweep_line.unwrap().down;
    assert!((direction.x + 1.0).abs() < 1e-6, "the line should move to the left, not along {direction:?}");

    // For a line that moves to the left, a height is an x.
    let line_x = window.playback().sweep().unwrap().drawn_height().unwrap();
    window.drag((line_x, 1.0), (2.5, 1.0));
    let playback = window.playback();
    let height = playback.line_height(playback.cursor()).unwrap();
    assert!((height - 2.5).abs() < 0.05, "{height}");
}

/// The square, compared with a file that has its one vertex, (0.5, 0.5), a little off, and a second one.
fn compared_with_a_wrong_result(path: &Path) -> Window {
    fs::write(path, "0.52 0.5\n0.5 1.3\n").unwrap();
    let mut window = square();
    window.menu("Debug", "Compare with a result…");
    window.enter_path(path);
    window
}

#[test]
fn another_programs_result_is_laid_over_ours() {
    let folder = tempfile::tempdir().unwrap();
    let mut window = compared_with_a_wrong_result(&folder.path().join("theirs.txt"));
    assert!(window.shows("2 differences, the first at step 2."));
    assert!(window.shows("misplaced vertex"));
    assert_eq!(window.ring_count(), 2);
    let their_vertices = window.marks().into_iter().filter(|mark| matches!(mark.form, MarkShape::Diamond(_)));
    assert_eq!(their_vertices.count(), 2);

    window.click_first("extra vertex");
    assert_eq!(window.position(), 2);
}

#[test]
fn another_programs_result_is_reloaded() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("theirs.txt");
    let mut window = compared_with_a_wrong_result(&path);
    // A difference is chosen when the list that holds it is replaced.
    window.click_first("extra vertex");

    fs::write(&path, "0.5 0.5").unwrap();
    window.click("Reload");
    assert!(window.shows("It has the right vertices, within"));

    fs::write(&path, "0.5").unwrap();
    window.click("Reload");
    assert!(window.shows("theirs.txt: line 1"));
}

#[test]
fn the_verifier_runs_in_the_window_and_an_edit_withdraws_its_verdict() {
    let mut window = square();
    window.menu("Debug", "Verify the diagram");
    assert!(window.shows("No fault in 4 sites, 4 edges and 1 vertex."));

    window.drag((1.0, 1.0), (1.2, 1.1));
    assert!(window.shows("Run the verifier"));
}

#[test]
fn an_internal_error_shows_the_last_good_step_and_offers_the_scene() {
    let mut window = square();
    // This makes the sweep panic at step 4.
    window.app_mut().player.sabotage(4);
    window.settle();
    assert!(window.shows("up to step 3, the last that went well"));
    assert!(window.shows("Step 3 of 3"));

    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("kept.ron");
    window.click("Save the scene…");
    window.enter_path(&path);
    assert_eq!(Scene::load(&path).unwrap().scene.shapes, window.shapes());

    window.key(Key::ArrowLeft);
    assert_eq!(window.position(), 2);
}

#[test]
fn a_panic_while_drawing_costs_neither_the_window_nor_the_scene() {
    // The square has four sites, so highlighting the ninth site of another scene panics.
    let nine_points: Vec<Shape> = (0..9).map(|x| point(x.into(), 0.0)).collect();
    let ninth_site = Arrangement::new(nine_points, 1.0).unwrap().ids().last().unwrap();
    let mut window = square();
    window.app_mut().player.set_focus(Some(Focus::Site(ninth_site)));
    window.settle();
    assert!(window.shows("drawing the window panicked"));
    assert!(window.shows("Save the scene…"));
    assert_eq!(window.shapes().len(), 4);
}

/// Drags with `tool` in a scene of five shapes, with snapping to exact cases on, and gives the shape that this draws.
/// The window has to show `verdict` before the button is released.
#[track_caller]
fn draw_snapped(tool: Key, from: (f64, f64), to: (f64, f64), verdict: &str) -> Shape {
    let scene =
        [circle(0.0, 0.0, 2.5), segment((4.0, -3.0), (7.0, -2.0)), point(5.0, 4.0), point(8.0, 4.0), point(5.0, 2.0)];
    let mut window = Window::with(&scene);
    window.click("Exact");
    window.key(tool);
    window.press(from);
    window.hover(to);
    assert!(window.shows(verdict), "{verdict}: {:?}", window.app().editing.editor.snap_target());
    window.release(to);
    window.shapes()[scene.len()]
}

#[test]
fn a_new_point_snaps_to_an_exact_case() {
    for (pointer, verdict, expected) in [
        ((0.03, -0.02), "At the centre of shape 1: exact", point(0.0, 0.0)),
        ((1.52, 2.03), "On shape 1: exact", point(1.5, 2.0)),
        ((5.22, -2.57), "On shape 2: exact", point(5.2, -2.6)),
        ((8.02, 2.03), "Cocircular with three points: exact", point(8.0, 2.0)),
    ] {
        assert_eq!(draw_snapped(POINT_TOOL, pointer, pointer, verdict), expected, "{verdict}");
    }
}

#[test]
fn a_new_point_snaps_to_the_height_of_another() {
    let pointer = (-3.0, 4.03);
    let drawn = draw_snapped(POINT_TOOL, pointer, pointer, "As high as shape 3: exact");
    assert_eq!(drawn.bounds().min.y, 4.0);
}

#[test]
fn a_new_circle_snaps_to_touch_another() {
    let drawn = draw_snapped(CIRCLE_TOOL, (-3.0, 4.0), (-0.47, 4.0), "Tangent to shape 1");
    assert_eq!(drawn.circle().unwrap().center.y, 4.0);
}

#[test]
fn a_tangency_that_no_f64_reaches_is_not_called_exact() {
    let drawn = draw_snapped(CIRCLE_TOOL, (5.0, 2.0), (2.13, 2.0), "Tangent to shape 1: only near");
    // The centres are √(5² + 2²) apart, which is irrational, and the other radius is 2.5.
    let touching_radius = 29_f64.sqrt() - 2.5;
    assert!((drawn.circle().unwrap().radius - touching_radius).abs() < 1e-15);
}

#[test]
fn a_new_circle_snaps_to_pass_through_a_point() {
    let drawn = draw_snapped(CIRCLE_TOOL, (8.0, 4.0), (8.0, 1.03), "Through shape 3: exact");
    // A circle around (8, 4) passes through (5, 4) exactly when it touches the line x = 5.
    let on_that_line = segment((5.0, 0.0), (5.0, 1.0));
    assert!(Relation::Tangent(drawn, on_that_line).holds());
}

#[test]
fn a_dragged_circle_snaps_to_touch_another() {
    let mut window = Window::with(&[circle(0.0, 0.0, 2.5), circle(6.0, 0.0, 1.0)]);
    window.key(TOGGLE_EXACT_SNAP);
    window.drag((6.0, 1.0), (2.12, 3.81));
    // (2.1, 2.8) is 3.5 from the origin, which is the sum of the radii.
    assert_eq!(window.shapes()[1], circle(2.1, 2.8, 1.0));
}
