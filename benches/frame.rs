//! `cargo bench --bench frame`: the processor's time for one frame of the window. It fails if a target is missed.
//!
//! The window belongs to the program and not to the library, so the program times itself, by a hidden subcommand.

#[allow(dead_code, reason = "this benchmark has no peer")]
mod support;

use std::process::{Command, ExitCode, Stdio};

use beachline::Scene;
use serde::Deserialize;
use support::{generate, verdict};

const MOST_MILLISECONDS: f64 = 16.0;

#[derive(Deserialize)]
struct FrameTimes {
    milliseconds: Vec<f64>,
    triangles: usize,
}

fn main() -> ExitCode {
    let dragging_is_fast = judge("dragging in 300", time_frames("drag", 300));
    let playing_is_fast = judge("playing 10000", time_frames("play", 10_000));
    if dragging_is_fast && playing_is_fast { ExitCode::SUCCESS } else { ExitCode::FAILURE }
}

fn time_frames(action: &str, shape_count: usize) -> FrameTimes {
    let folder = tempfile::tempdir().unwrap();
    let scene = folder.path().join("scene.ron");
    Scene::new(generate("mixed", shape_count, 1)).save(&scene).unwrap();
    let mut program = Command::new(env!("CARGO_BIN_EXE_beachline"));
    let output = program.args(["time-frames", action]).arg(&scene).stderr(Stdio::inherit()).output().unwrap();
    assert!(output.status.success());
    serde_json::from_slice(&output.stdout).unwrap()
}

/// Judges the frame that only one in twenty is slower than.
fn judge(what: &str, times: FrameTimes) -> bool {
    let FrameTimes { mut milliseconds, triangles } = times;
    milliseconds.sort_by(f64::total_cmp);
    let median = milliseconds[milliseconds.len() / 2];
    let slow = milliseconds[milliseconds.len() * 19 / 20];
    verdict(&format!("{what}: {triangles} triangles, median {median:.1} ms"), slow, MOST_MILLISECONDS, "ms")
}
