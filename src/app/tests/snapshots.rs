//! The main states of the window, compared with the pictures in `tests/pictures/window/`.

mod handheld;
#[path = "../../../tests/pictures/snapshot.rs"]
mod snapshot;

use std::path::Path;

use beachline::textbook::Arithmetic;
use egui::{Key, Modifiers};

use self::snapshot::Image;
use super::{Window, point, rasteriser};
use crate::app::player::command::PlayCommand;

#[track_caller]
fn assert_snapshot(name: &str, mut window: Window) {
    // A pointer that rests on the last button clicked would light it up, and bring up its tooltip.
    window.0.remove_cursor();
    window.settle();
    assert_snapshot_with_pointer(name, &window);
}

#[track_caller]
fn assert_snapshot_with_pointer(name: &str, window: &Window) {
    let frame = rasteriser::paint(&window.0.ctx, window.0.output());
    let pixels = frame.pixels.iter().map(|color| [color.r(), color.g(), color.b()]).collect();
    let image = Image { width: frame.width(), height: frame.height(), pixels };
    if let Err(message) = snapshot::check(&format!("window/{name}"), &image) {
        panic!("{message}");
    }
}

/// Opens a file of `scenes/`.
fn open(scene: &str) -> Window {
    Window::launch(Some(&Path::new(env!("CARGO_MANIFEST_DIR")).join(format!("scenes/{scene}.ron"))))
}

fn open_at_step(scene: &str, step: usize) -> Window {
    let mut window = open(scene);
    window.key(Key::Home);
    for _ in 0..step {
        window.key(Key::ArrowRight);
    }
    window
}

/// The corners of a square, which are degenerate in several ways.
fn square() -> Window {
    Window::with(&[point(0.0, 0.0), point(1.0, 0.0), point(0.0, 1.0), point(1.0, 1.0)])
}

/// The window as it opens, but without the names of sites: those of its arcs are not steady, as `snapshot.rs` explains.
fn launch_without_names() -> Window {
    let mut window = Window::launch(None);
    window.click("Layers");
    window.click("Names");
    window.key(Key::Escape);
    window
}

#[test]
fn opening_scene() {
    assert_snapshot("opening-scene", launch_without_names());
}

#[test]
fn tour() {
    let mut window = launch_without_names();
    window.menu("Help", "Tour of the window");
    window.key(Key::ArrowRight);
    assert_snapshot("tour", window);
}

#[test]
fn counted_work() {
    assert_snapshot("counted-work", open_at_step("41-n-log-n", 4));
}

#[test]
fn dark_theme() {
    let mut window = launch_without_names();
    window.key(Key::D);
    assert_snapshot("dark-theme", window);
}

#[test]
fn cones() {
    let mut window = open_at_step("03-false-alarm", 4);
    window.key(Key::N);
    assert_snapshot("cones", window);
}

#[test]
fn cones_of_circles_in_the_dark() {
    let mut window = open_at_step("06-unequal-circles", 3);
    window.key(Key::N);
    window.key(Key::D);
    assert_snapshot("cones-of-circles", window);
}

#[test]
fn narrow_window() {
    let mut window = open_at_step("16-segments", 4);
    window.0.set_size(egui::vec2(800.0, 560.0));
    window.settle();
    window.key(Key::F);
    assert_snapshot("narrow-window", window);
}

#[test]
fn phase_of_a_step() {
    let mut window = open_at_step("03-false-alarm", 4);
    window.chord(Modifiers::SHIFT, Key::ArrowRight);
    window.chord(Modifiers::SHIFT, Key::ArrowRight);
    assert_snapshot("phase", window);
}

#[test]
fn tree_and_queue_tab() {
    let mut window = open_at_step("03-false-alarm", 4);
    window.key(Key::B);
    window.key(Key::Num1);
    assert_snapshot("tree-and-queue-tab", window);
}

#[test]
fn counters_tab() {
    let mut window = open_at_step("03-false-alarm", 5);
    window.key(Key::Num2);
    assert_snapshot("counters-tab", window);
}

#[test]
fn shape_tab() {
    let mut window = open_at_step("15-cradle", 2);
    window.key(Key::CloseBracket);
    window.key(Key::Num3);
    assert_snapshot("shape-tab", window);
}

#[test]
fn notes_tab() {
    let mut window = open_at_step("03-false-alarm", 3);
    window.key(Key::Num4);
    assert_snapshot("notes-tab", window);
}

#[test]
fn predict_mode() {
    let mut window = open_at_step("03-false-alarm", 3);
    window.key(Key::F4);
    assert_snapshot("predict-mode", window);
}

#[test]
fn predict_mode_after_an_answer() {
    let mut window = open_at_step("03-false-alarm", 3);
    window.key(Key::F4);
    window.key(Key::Num1);
    assert_snapshot("predict-verdict", window);
}

#[test]
fn presentation_mode() {
    let mut window = open_at_step("03-false-alarm", 3);
    window.key(Key::F5);
    assert_snapshot("presentation-mode", window);
}

#[test]
fn presentation_mode_with_all_panels() {
    let mut window = Window::with(&[point(4.5, 7.0), point(2.0, 5.0), point(7.0, 4.8), point(4.4, 4.0)]);
    for key in [Key::Home, Key::F5, Key::K, Key::Q, Key::B, Key::E] {
        window.key(key);
    }
    window.repeat_key(Key::PageDown, 5);
    assert_snapshot("presentation-panels", window);
}

#[test]
fn debugger_degeneracies() {
    let mut window = square();
    window.key(Key::Num5);
    window.click_first("Cocircular");
    assert_snapshot("debugger-degeneracies", window);
}

#[test]
fn debugger_decisions() {
    let mut window = open_at_step("02-first-circle-event", 3);
    window.key(Key::Num6);
    assert_snapshot("debugger-decisions", window);
}

#[test]
fn debugger_inspector() {
    let mut window = square();
    window.key(Key::End);
    window.key(Key::Num7);
    window.tap((0.5, 0.5));
    assert_snapshot("debugger-inspector", window);
}

#[test]
fn debugger_compare() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("theirs.txt");
    std::fs::write(&path, "0.52 0.5\n0.5 1.1\n").unwrap();
    let mut window = square();
    window.menu("Debug", "Compare with a result…");
    window.enter_path(&path);
    assert_snapshot("debugger-compare", window);
}

#[test]
fn debugger_verify() {
    let mut window = square();
    window.key(Key::F9);
    assert_snapshot("debugger-verify", window);
}

#[test]
fn uses_drawer() {
    assert_snapshot("uses-drawer", open("30-neighbours"));
}

#[test]
fn post_office() {
    let mut window = square();
    window.key(Key::U);
    window.click("Nearest site: the post office");
    window.hover((0.7, 0.4));
    assert_snapshot_with_pointer("post-office", &window);
}

#[test]
fn medial_axis() {
    assert_snapshot("medial-axis", open("32-medial-axis"));
}

#[test]
fn widest_path() {
    assert_snapshot("widest-path", open("34-widest-path"));
}

#[test]
fn divide_and_conquer() {
    assert_snapshot("divide-and-conquer", open_at_step("27-divide", 8));
}

#[test]
fn nesting() {
    assert_snapshot("nesting", open_at_step("28-nine-circles", 7));
}

#[test]
fn gallery() {
    let mut window = Window::empty();
    window.ctrl(Key::L);
    assert_snapshot("gallery", window);
}

#[test]
fn command_palette() {
    let mut window = Window::empty();
    window.ctrl(Key::K);
    window.type_text("step");
    assert_snapshot("command-palette", window);
}

#[test]
fn export_dialog() {
    let mut window = open("01-two-points");
    window.ctrl(Key::E);
    assert_snapshot("export-dialog", window);
}

#[test]
fn unsaved_question() {
    let mut window = Window::empty();
    window.key(Key::P);
    window.tap((1.0, 2.0));
    window.ctrl(Key::N);
    assert_snapshot("unsaved-question", window);
}

#[test]
fn edge_list_with_a_half_edge() {
    let mut window = open("03-false-alarm");
    window.key(Key::E);
    window.key(Key::End);
    window.key(Key::F);
    window.point_at("e19: ");
    assert_snapshot_with_pointer("edge-list", &window);
}

#[test]
fn debugger_arithmetic() {
    let mut window = open("04-many-points");
    window.key(Key::Num9);
    window.app_mut().run(PlayCommand::SetArithmetic(Arithmetic::F32 { epsilon: 1.5 }).into());
    window.settle();
    window.key(Key::End);
    window.key(Key::F);
    assert_snapshot("debugger-arithmetic", window);
}
