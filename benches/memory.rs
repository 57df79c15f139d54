//! `cargo bench --bench memory`. It has a process of its own, since counting allocations would slow the timed runs.

mod support;

use std::process::ExitCode;

use beachline::{Diagram, Timeline};
use support::{boostvoronoi, generate, verdict};

#[global_allocator]
static HEAP: peak_alloc::PeakAlloc = peak_alloc::PeakAlloc;

/// What `work` gives, and the most that it had allocated at once, in MiB.
fn peak(work: impl FnOnce() -> usize) -> (usize, f64) {
    HEAP.reset_peak_usage();
    let before = HEAP.current_usage();
    (work(), (HEAP.peak_usage() - before) as f64 / f64::from(1 << 20))
}

fn main() -> ExitCode {
    let mut met = true;
    for (family, count) in [("points", 1_000_000), ("disjoint-segments", 100_000)] {
        let shapes = generate(family, count, 1);
        let (_, we) = peak(|| Diagram::compute(&shapes).unwrap().vertices().len());
        let (_, they) = peak(|| boostvoronoi(&shapes));
        met &= verdict(&format!("{count} {family}: {we:.0} MiB, boostvoronoi {they:.0} MiB"), we / they, 1.0, "x");
    }
    for family in ["mixed", "concentric"] {
        let [small, large] = [10_000, 100_000].map(|count| {
            let shapes = generate(family, count, 1);
            let (steps, mebibytes) = peak(|| Timeline::new(&shapes).unwrap().len());
            mebibytes * f64::from(1 << 20) / steps as f64
        });
        let what = format!("history of {family}: {small:.0} B a step, at ten times {large:.0} B");
        met &= verdict(&what, large / small, 1.5, "x");
    }
    if met { ExitCode::SUCCESS } else { ExitCode::FAILURE }
}
