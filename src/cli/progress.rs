//! A progress bar, for runs that take long enough to want one.

use std::io::IsTerminal as _;
use std::ops::ControlFlow;
use std::path::Path;
use std::time::{Duration, Instant};

use beachline::algorithms::Algorithm;
use beachline::{Arrangement, Diagram, Scene, Timeline};
use indicatif::{ProgressBar, ProgressDrawTarget, ProgressStyle};

/// Work that ends sooner shows no bar.
const PATIENCE: Duration = Duration::from_millis(400);
/// The bar counts whole numbers, up to this one.
const TICKS: f64 = 1000.0;

/// Shows on stderr, and only if that is a terminal. It clears itself when dropped.
pub struct ProgressDisplay {
    bar: ProgressBar,
    started: Instant,
    is_shown: bool,
}

impl ProgressDisplay {
    pub fn new() -> Self {
        let bar = ProgressBar::with_draw_target(Some(TICKS as u64), ProgressDrawTarget::hidden());
        if let Ok(style) = ProgressStyle::with_template("{msg:26} {wide_bar} {percent:>3}% {elapsed}") {
            bar.set_style(style);
        }
        Self { bar, started: Instant::now(), is_shown: false }
    }

    /// `share` of the work of `activity` is done.
    pub fn report(&mut self, activity: &'static str, share: f64) {
        if !self.is_shown && self.started.elapsed() > PATIENCE {
            self.bar.set_draw_target(ProgressDrawTarget::stderr());
            self.is_shown = true;
        }
        if self.is_shown {
            self.bar.set_message(activity);
            self.bar.set_position((share * TICKS) as u64);
        }
    }

    /// The same, in the form that the library asks for. Nothing here ever cancels.
    pub fn go_on(&mut self, activity: &'static str, share: f64) -> ControlFlow<()> {
        self.report(activity, share);
        ControlFlow::Continue(())
    }

    /// Hides the bar while `print` writes to the terminal.
    pub fn suspend<T>(&self, print: impl FnOnce() -> T) -> T {
        self.bar.suspend(print)
    }

    /// Cuts the shapes into sites, and reports on the way.
    pub fn sites(&mut self, scene: &Scene, angle: f64) -> Result<Arrangement, beachline::Error> {
        Arrangement::with_progress(scene, angle, |share| self.go_on("cutting the shapes", share))
    }

    /// Computes the diagram, and reports on the way.
    pub fn diagram(&mut self, scene: &Scene, angle: f64) -> Result<Diagram, beachline::Error> {
        self.diagram_by(Algorithm::Sweep, scene, angle)
    }

    pub fn diagram_by(&mut self, algorithm: Algorithm, scene: &Scene, angle: f64) -> Result<Diagram, beachline::Error> {
        algorithm.diagram_with_progress(self.sites(scene, angle)?, |share| self.go_on("building the diagram", share))
    }

    /// Its sites have the names that the window shows.
    pub fn timeline(&mut self, scene: &Scene, angle: f64) -> Result<Timeline, beachline::Error> {
        let sites = self.sites(scene, angle)?.named_after_shapes(&scene.skipped_names);
        Timeline::with_progress(sites, |share| self.go_on("sweeping", share))
    }

    /// The bar, unless it would garble a result that goes to `path`, or without one to stdout.
    pub fn beside_output(self, path: Option<&Path>) -> Option<Self> {
        (path.is_some() || !std::io::stdout().is_terminal()).then_some(self)
    }
}

impl Drop for ProgressDisplay {
    fn drop(&mut self) {
        self.bar.finish_and_clear();
    }
}
