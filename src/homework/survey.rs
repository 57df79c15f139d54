//! The states of a sweep over a stretch of its steps, side by side, so that a question can look ahead.

use beachline::arrangement::Side;
use beachline::sweep::{Event, Wave};
use beachline::{Error, Scene, Step};

use crate::playback::sweep_run::SweepRun;
use crate::playback::{Playback, Progress};

/// It copies the beach line and the queue of each step, and so is for small scenes only.
pub(super) struct Survey {
    pub playback: Playback,
    /// What the sweep calls a piece of its beach line.
    pub wave_word: &'static str,
    first_position: usize,
    snapshots: Vec<Snapshot>,
}

/// A sweep after some number of steps.
pub(super) struct Snapshot {
    /// `None` at the start.
    pub last_step: Option<Step>,
    /// The window's words for that step.
    pub text: String,
    pub waves: Vec<Wave>,
    /// Whether some of those exist only through the tilt of the general sweep's line.
    pub shows_tilt: bool,
    /// Next first.
    pub due: Vec<Event>,
}

impl Survey {
    /// Takes up to `most_steps` steps from `first_position` on. A run that is no sweep has no snapshots.
    pub fn new(
        mut playback: Playback,
        first_position: usize,
        most_steps: usize,
        progress: Progress<'_>,
    ) -> Result<Self, Error> {
        let last_position = playback.len().min(first_position + most_steps);
        let no_captions = Scene::default();
        let mut snapshots = Vec::new();
        for position in first_position..=last_position {
            if progress(snapshots.len() as f64 / most_steps as f64).is_break() {
                return Err(Error::Cancelled);
            }
            playback.go_to(position as f64)?;
            let Some(sweep) = playback.sweep_mut() else { break };
            sweep.set_phase(None);
            let text = playback.words(&no_captions).text;
            snapshots.extend(playback.sweep().map(|sweep| Snapshot::new(sweep, text)));
        }
        Ok(Self { wave_word: playback.sweep().map_or("", SweepRun::wave_word), playback, first_position, snapshots })
    }

    /// `None` outside the stretch.
    pub fn after(&self, position: usize) -> Option<&Snapshot> {
        self.snapshots.get(position.checked_sub(self.first_position)?)
    }

    /// Sides in a row, as the strip has them.
    pub fn row_name(&self, sides: &[Side]) -> String {
        // The inside of a circle has a name of two words.
        let separator = if self.playback.sites().are_points() { " " } else { " · " };
        sides.iter().map(|&side| self.playback.names().side(side)).collect::<Vec<_>>().join(separator)
    }

    /// The steps of the stretch, in order.
    pub fn steps(&self) -> impl Iterator<Item = &Step> {
        self.snapshots.iter().skip(1).filter_map(|snapshot| snapshot.last_step.as_ref())
    }
}

impl Snapshot {
    fn new(sweep: &dyn SweepRun, text: String) -> Self {
        Self {
            last_step: sweep.last_step().cloned(),
            text,
            waves: sweep.waves().to_vec(),
            shows_tilt: !sweep.waves_of_tilt().is_empty(),
            due: sweep.due_events().collect(),
        }
    }

    pub fn sides(&self) -> Vec<Side> {
        sides_of(&self.waves)
    }
}

pub(super) fn sides_of(waves: &[Wave]) -> Vec<Side> {
    waves.iter().map(Wave::side).collect()
}
