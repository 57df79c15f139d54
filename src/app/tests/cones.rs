//! The view of the cones in the real window.

use egui::{Event, Key, Modifiers, PointerButton, Pos2, pos2, vec2};

use super::drawing::scroll_event;
use super::{Window, circle, point};
use crate::app::cones::painting::Painting;
use crate::cones::Orientation;

/// Well within the view.
const MIDDLE: Pos2 = pos2(450.0, 350.0);

fn cones() -> Window {
    let mut window = Window::with(&[point(0.0, 3.0), circle(4.0, 2.0, 1.0), point(1.0, -1.0)]);
    window.key(Key::Home);
    window.key(Key::N);
    window
}

fn painting(window: &Window) -> &Painting {
    window.app().cones.painting.as_ref().unwrap()
}

fn orientation(window: &Window) -> Orientation {
    window.app().cones.eye.orientation
}

fn pull(window: &mut Window, by: egui::Vec2) {
    for (pos, pressed) in [(MIDDLE, true), (MIDDLE + by, false)] {
        window.0.hover_at(pos);
        window.settle();
        window.0.event(Event::PointerButton {
            pos,
            button: PointerButton::Primary,
            pressed,
            modifiers: Modifiers::NONE,
        });
        window.settle();
    }
}

#[test]
fn the_key_and_the_menu_switch_between_cones_and_canvas() {
    let mut window = cones();
    assert!(window.shows("has not cut a cone yet") && !window.shows("Canvas"));
    window.menu("View", "Cones in 3D");
    assert!(window.shows("Canvas") && !window.shows("The cones"));
    window.key(Key::F5);
    window.key(Key::N);
    assert!(window.shows("The cones in three dimensions"));
}

#[test]
fn stepping_moves_the_plane_with_the_sweep_line() {
    let mut window = cones();
    for _ in 0..3 {
        window.key(Key::ArrowRight);
        let plane = painting(&window).shot.step.plane.unwrap();
        let line = window.playback().sweep().unwrap().drawn_height().unwrap();
        assert!((plane.through.y - line).abs() < 1e-6);
    }
    assert!(window.shows("shadow of their cut"));
    window.key(Key::End);
    assert_eq!(painting(&window).shot.step.plane, None);
}

#[test]
fn dragging_turns_the_cones_and_leaves_the_scene_alone() {
    let mut window = cones();
    let shapes = window.shapes();
    let before = orientation(&window);
    let camera_before = painting(&window).shot.camera;
    pull(&mut window, vec2(100.0, 40.0));
    let after = orientation(&window);
    assert!(after.azimuth < before.azimuth - 0.5 && after.elevation > before.elevation + 0.2);
    assert_ne!(painting(&window).shot.camera, camera_before);
    assert_eq!(window.shapes(), shapes);

    pull(&mut window, vec2(0.0, -250.0));
    assert_eq!(orientation(&window).elevation, 0.0, "the eye stays above the ground");
}

#[test]
fn the_wheel_zooms_and_fitting_takes_that_back() {
    let mut window = cones();
    let fitted = painting(&window).shot.camera;
    window.0.hover_at(MIDDLE);
    window.0.event(scroll_event(200.0));
    window.settle();
    assert!(painting(&window).shot.camera.scale > 1.5 * fitted.scale);
    window.key(Key::F);
    assert_eq!(painting(&window).shot.camera, fitted);
}

#[test]
fn a_viewpoint_is_reached_by_a_smooth_turn() {
    let mut window = cones();
    let start = orientation(&window).elevation;
    window.0.key_press_modifiers(Modifiers::SHIFT, Key::N);
    window.0.step();
    let on_the_way = orientation(&window).elevation;
    window.settle();
    let above = orientation(&window);
    assert!(start < on_the_way && on_the_way < above.elevation);
    assert_eq!(above, Orientation { azimuth: 0.0, elevation: std::f64::consts::FRAC_PI_2 });
    window.click("Side");
    assert_eq!(orientation(&window).elevation, 0.0);
}

#[test]
fn predict_mode_and_the_tools_get_the_canvas() {
    let mut window = cones();
    window.key(Key::F4);
    assert!(window.shows("Canvas"));
    window.key(Key::F4);
    assert!(!window.shows("Canvas"));
    window.key(Key::P);
    assert!(window.shows("Canvas"));
}

#[test]
fn the_hidden_canvas_still_frames_a_new_scene_for_exports() {
    let mut window = cones();
    window.lesson("Two points");
    let frame = window.frame();
    assert!(!window.shows("Canvas"));
    window.key(Key::N);
    assert_eq!(window.frame(), frame);
}

#[test]
fn an_empty_and_a_large_scene_get_a_message() {
    let mut window = Window::empty();
    window.key(Key::N);
    assert!(window.shows("An empty scene has no cones"));

    let row: Vec<_> = (0..1001).map(|index| point(index as f64, (index % 7) as f64)).collect();
    let mut window = Window::with(&row);
    window.key(Key::N);
    assert!(window.shows("up to 1000 sites, and this scene has 1001"));
}
