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
#[path = "../src/stage/mod.rs"]
mod stage;
mod support;
#[path = "../src/words.rs"]
mod words;

use std::process::ExitCode;
use std::time::Instant;

use app::rig::Rig;
use beachline::{Scene, Shape};
use egui::{Event, Key, Modifiers, PointerButton, vec2};
use support::{generate, verdict};

const FRAMES: usize = 240;

fn open(shapes: &[Shape], speed: f64) -> Rig {
    let folder = tempfile::tempdir().unwrap();
    Scene::new(shapes).save(folder.path().join("scene.ron")).unwrap();
    Rig::open(&folder.path().join("scene.ron"), speed)
}

/// Judges the frame that only one in twenty is slower than.
fn measure(what: &str, rig: &mut Rig, events: impl Fn(usize) -> Vec<Event>) -> bool {
    let mut triangles = 0;
    let time = |frame: usize| {
        let started = Instant::now();
        triangles = rig.frame(events(frame));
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
    let mut rig = open(&shapes, 1.0);
    let pos = rig.place_of(shapes.iter().find(|shape| matches!(shape, Shape::Point { .. })).unwrap().bounds().min);
    let (button, modifiers) = (PointerButton::Primary, Modifiers::NONE);
    rig.frame(vec![Event::PointerMoved(pos)]);
    rig.frame(vec![Event::PointerButton { pos, button, pressed: true, modifiers }]);
    let dragging =
        measure("dragging in 300", &mut rig, |frame| vec![Event::PointerMoved(pos + vec2(5.0 + frame as f32, 7.0))]);
    assert!(rig.progress().0 > FRAMES as u64 * 9 / 10, "the sweep did not follow the drag");

    let mut rig = open(&generate("mixed", 10_000, 1), 1024.0);
    let (_, before) = rig.progress();
    rig.frame(vec![Event::Key { key: Key::Space, physical_key: None, pressed: true, repeat: false, modifiers }]);
    let playing = measure("playing 10000", &mut rig, |_| Vec::new());
    assert!(rig.progress().1 > before + FRAMES, "the sweep did not play");
    if dragging && playing { ExitCode::SUCCESS } else { ExitCode::FAILURE }
}
