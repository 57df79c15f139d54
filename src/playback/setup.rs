//! What is to be stepped through, and the sweep of it that survives an internal error.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::Arc;

use beachline::algorithms::Algorithm;
use beachline::arrangement::angle_of_degrees;
use beachline::textbook::{Arithmetic, Direction};
use beachline::{Arrangement, Error, Scene, Timeline};

use super::steppable::Progress;

/// Rough shares of the time that a new playback takes. The rest goes to its colours and curves.
const CUTTING_SHARE: f64 = 0.25;
const SWEEPING_SHARE: f64 = 0.6;

const STEPS_BETWEEN_REPORTS: usize = 1024;

/// What is to be stepped through, apart from the shapes.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Setup {
    pub algorithm: Algorithm,
    /// How far the sweep line is turned counter-clockwise.
    pub degrees: f64,
    /// Only the textbook sweep can be inexact.
    pub arithmetic: Arithmetic,
    /// The step at which the engine is to panic.
    #[cfg(test)]
    pub sabotage: Option<usize>,
}

/// A sweep as far as it went well.
pub(super) struct Swept {
    pub timeline: Timeline,
    /// The internal error that cut it short.
    pub failure: Option<Error>,
}

impl Setup {
    pub fn new(algorithm: Algorithm, degrees: f64) -> Self {
        Self {
            algorithm,
            degrees,
            arithmetic: Arithmetic::Exact,
            #[cfg(test)]
            sabotage: None,
        }
    }

    /// `None` unless it is the textbook sweep, at an angle that this can have.
    pub(super) fn textbook_direction(self) -> Option<Direction> {
        if self.algorithm == Algorithm::Textbook { Direction::from_degrees(self.degrees) } else { None }
    }

    /// Cuts the shapes into sites and sweeps them. Every algorithm needs that, for the finished diagram.
    pub(super) fn sweep(self, scene: &Scene, progress: Progress<'_>) -> Result<Swept, Error> {
        let degrees = if self.algorithm.is_fortunes_sweep() { self.degrees } else { 0.0 };
        let angle = angle_of_degrees(degrees);
        let sites = Arrangement::with_progress(scene, angle, |share| progress(CUTTING_SHARE * share))?;
        let sites = Arc::new(sites.named_after_shapes(&scene.skipped_names));

        let mut good_steps = 0;
        let mut is_cancelled = false;
        let outcome = catch_unwind(AssertUnwindSafe(|| {
            Timeline::until(sites.clone(), |state| {
                #[cfg(test)]
                assert_ne!(Some(state.steps()), self.sabotage, "sabotage");
                good_steps = state.steps();
                if good_steps % STEPS_BETWEEN_REPORTS == 0 {
                    is_cancelled = progress(CUTTING_SHARE + SWEEPING_SHARE * state.progress()).is_break();
                }
                is_cancelled
            })
        }));
        if is_cancelled {
            return Err(Error::Cancelled);
        }
        match outcome.unwrap_or(Err(Error::Internal("the sweep panicked"))) {
            Ok(timeline) => Ok(Swept { timeline, failure: None }),
            Err(error) => {
                // The steps before the failure are still worth seeing, and a second sweep stops short of it.
                let timeline = Timeline::until(sites, |state| state.steps() == good_steps)?;
                Ok(Swept { timeline, failure: Some(error) })
            }
        }
    }
}
