//! `cargo bench --bench memory`. It has a process of its own, since counting allocations would slow the timed runs.

mod support;

use std::hint::black_box;
use std::process::ExitCode;

use beachline::{Diagram, Timeline};
use support::{boostvoronoi, generate, verdict};

#[global_allocator]
static HEAP: peak_alloc::PeakAlloc = peak_alloc::PeakAlloc;

const MEBIBYTE: f64 = 1024.0 * 1024.0;

/// What `work` gives, and the most bytes that it had allocated at once.
fn with_peak_bytes(work: impl FnOnce() -> usize) -> (usize, f64) {
    HEAP.reset_peak_usage();
    let before = HEAP.current_usage();
    let result = black_box(work());
    (result, (HEAP.peak_usage() - before) as f64)
}

fn peak_mebibytes(work: impl FnOnce() -> usize) -> f64 {
    let (_, bytes) = with_peak_bytes(work);
    bytes / MEBIBYTE
}

/// A diagram may take no more memory than boostvoronoi's.
fn against_boostvoronoi(family: &str, count: usize) -> bool {
    let shapes = generate(family, count, 1);
    let ours = peak_mebibytes(|| Diagram::compute(&shapes).unwrap().vertices().len());
    let theirs = peak_mebibytes(|| boostvoronoi(&shapes));
    verdict(&format!("{count} {family}: {ours:.0} MiB, boostvoronoi {theirs:.0} MiB"), ours / theirs, 1.0, "x")
}

/// The history of a timeline has to grow about in proportion to its steps.
fn history_scaling(family: &str) -> bool {
    let [small, large] = [10_000, 100_000].map(|count| {
        let shapes = generate(family, count, 1);
        let (steps, bytes) = with_peak_bytes(|| Timeline::new(&shapes).unwrap().len());
        bytes / steps as f64
    });
    let what = format!("history of {family}: {small:.0} B a step, at ten times {large:.0} B");
    verdict(&what, large / small, 1.5, "x")
}

fn main() -> ExitCode {
    let targets_met = [
        against_boostvoronoi("points", 1_000_000),
        against_boostvoronoi("disjoint-segments", 100_000),
        history_scaling("mixed"),
        history_scaling("concentric"),
    ];
    if targets_met.contains(&false) { ExitCode::FAILURE } else { ExitCode::SUCCESS }
}
