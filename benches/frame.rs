//! `cargo bench --bench frame`: the processor's time for one frame of the window. It fails if a target is missed.

// The window belongs to the program, not to the library, so its source is built into this benchmark as well.
#![allow(dead_code, unused_imports)]

#[path = "../src/app/mod.rs"]
mod app;
#[path = "../src/editor/mod.rs"]
mod editor;
#[path = "../src/export/mod.rs"]
mod export;
#[path = "../src/picture/mod.rs"]
mod picture;
#[path = "../src/playback/mod.rs"]
mod playback;
mod support;
#[path = "../src/words.rs"]
mod words;

use std::process::ExitCode;
use std::time::Instant;

use app::harness::Harness;
use beachline::{Scene, Shape};
use egui::{Event, Key, Modifiers, PointerButton, vec2};
use support::{generate, verdict};

const FRAMES: usize = 240;

fn open(shapes: &[Shape], speed: f64) -> Harness {
    let folder = tempfile::tempdir().unwrap();
    Scene::new(shapes).save(folder.path().join("scene.ron")).unwrap();
    Harness::open(&folder.path().join("scene.ron"), speed)
}

/// Judges the frame that only one in twenty is slower than.
fn measure(what: &str, harness: &mut Harness, events: impl Fn(usize) -> Vec<Event>) -> bool {
    let mut triangles = 0;
    let time = |frame: usize| {
        let started = Instant::now();
        triangles = harness.frame(events(frame));
        started.elapsed().as_secs_f64() * 1e3
    };
    let mut times: Vec<f64> = (0..FRAMES).map(time).collect();
    times.sort_by(f64::total_cmp);
    verdict(
        &format!("{what}: {triangles} triangles, median {:.1} ms", times[FRAMES / 2]),
        times[FRAMES * 19 / 20],
        16.0,
        "ms",
    )
}

fn main() -> ExitCode {
    let shapes = generate("mixed", 300, 1);
    let mut harness = open(&shapes, 1.0);
    let pos = harness.place_of(shapes.iter().find(|shape| matches!(shape, Shape::Point { .. })).unwrap().bounds().min);
    let (button, modifiers) = (PointerButton::Primary, Modifiers::NONE);
    harness.frame(vec![Event::PointerMoved(pos)]);
    harness.frame(vec![Event::PointerButton { pos, button, pressed: true, modifiers }]);
    let dragging = measure("dragging in 300", &mut harness, |frame| {
        vec![Event::PointerMoved(pos + vec2(5.0 + frame as f32, 7.0))]
    });
    assert!(harness.progress().0 > FRAMES as u64 * 9 / 10, "the sweep did not follow the drag");

    let mut harness = open(&generate("mixed", 10_000, 1), 1024.0);
    let (_, before) = harness.progress();
    harness.frame(vec![Event::Key { key: Key::Space, physical_key: None, pressed: true, repeat: false, modifiers }]);
    let playing = measure("playing 10000", &mut harness, |_| Vec::new());
    assert!(harness.progress().1 > before + FRAMES, "the sweep did not play");
    if dragging && playing { ExitCode::SUCCESS } else { ExitCode::FAILURE }
}
