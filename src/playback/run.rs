//! The kinds of run.

use super::nesting::NestingRun;
use super::steppable::Steppable;
use super::story::StoryRun;
use super::sweep_run::SweepRun;

/// Each kind has its own panels beside the canvas.
#[derive(Clone)]
pub enum Run {
    Sweep(Box<dyn SweepRun>),
    Story(Box<StoryRun>),
    Nesting(Box<NestingRun>),
}

impl Run {
    pub(super) fn steppable(&self) -> &dyn Steppable {
        match self {
            Self::Sweep(run) => run.as_ref(),
            Self::Story(run) => run.as_ref(),
            Self::Nesting(run) => run.as_ref(),
        }
    }

    pub(super) fn steppable_mut(&mut self) -> &mut dyn Steppable {
        match self {
            Self::Sweep(run) => run.as_mut(),
            Self::Story(run) => run.as_mut(),
            Self::Nesting(run) => run.as_mut(),
        }
    }
}
