//! From shapes to a stage, also when the engine fails on the way.

use std::ops::ControlFlow;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::Arc;

use beachline::algorithms::{Algorithm, Story};
use beachline::arrangement::angle_of_degrees;
use beachline::{Arrangement, Error, Shape, Timeline};

use super::{Playback, Tale};
use crate::picture::Hues;

/// Is told what share of the work is done, and says whether it is still wanted.
pub type Progress<'a> = &'a mut dyn FnMut(f64) -> ControlFlow<()>;

/// What is to be stepped through, apart from the shapes.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Setup {
    pub algorithm: Algorithm,
    /// How far the sweep line is turned counter-clockwise.
    pub degrees: f64,
    /// The step at which the engine is to panic.
    #[cfg(test)]
    pub sabotage: Option<usize>,
}

impl Setup {
    pub fn new(algorithm: Algorithm, degrees: f64) -> Self {
        Self {
            algorithm,
            degrees,
            #[cfg(test)]
            sabotage: None,
        }
    }

    /// After an internal error in the sweep, the stage ends at the last good step and has the error as its `failure`.
    pub fn playback(self, shapes: &[Shape], hues: &Hues, progress: Progress<'_>) -> Result<Playback, Error> {
        let angle = angle_of_degrees(if self.algorithm == Algorithm::Sweep { self.degrees } else { 0.0 });
        let sites = Arc::new(Arrangement::with_progress(shapes, angle, |share| progress(0.25 * share))?);
        let (mut good, mut is_cancelled) = (0, false);
        let swept = catch_unwind(AssertUnwindSafe(|| {
            Timeline::until(sites.clone(), |state| {
                #[cfg(test)]
                assert_ne!(Some(state.steps()), self.sabotage, "sabotage");
                good = state.steps();
                is_cancelled = good % 1024 == 0 && progress(0.25 + 0.6 * state.progress()).is_break();
                is_cancelled
            })
        }));
        let (timeline, failure) = match swept.unwrap_or(Err(Error::Internal("the sweep panicked"))) {
            _ if is_cancelled => return Err(Error::Cancelled),
            Ok(timeline) => (timeline, None),
            Err(error) => (Timeline::until(sites.clone(), |state| state.steps() == good)?, Some(error)),
        };
        let tale = Story::new(self.algorithm, &sites)?.map(|story| Tale::new(self.algorithm, story));
        let mut playback = Playback { setup: self, tale, failure, ..Playback::new(timeline, hues) };
        playback.go_to(0.0)?;
        Ok(playback)
    }
}
