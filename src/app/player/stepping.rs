//! Where a step by phases leads, and why a circle event was cancelled.

use beachline::Step;
use beachline::sweep::Event;
use beachline::timeline::{Names, Phase};

use crate::playback::Playback;

const FIRST_PHASE: Phase = Phase::Locate;
const LAST_PHASE: Phase = Phase::Neighbours;

/// A step, counted from 1, and a phase of it.
pub type StepAndPhase = (usize, Phase);

/// The next line of the handler, or the first line of the next event's; `None` at the end.
pub fn next_phase(playback: &Playback) -> Option<StepAndPhase> {
    if playback.is_finished() {
        return None;
    }
    let step = playback.position();
    let is_at_event = step > 0 && playback.cursor().fract() == 0.0;
    Some(match playback.phase() {
        None if is_at_event => (step, FIRST_PHASE),
        None | Some(LAST_PHASE) => (step + 1, FIRST_PHASE),
        Some(phase) => (step, Phase::ALL[phase as usize + 1]),
    })
}

pub fn previous_phase(playback: &Playback) -> StepAndPhase {
    let step = playback.position();
    match playback.phase() {
        None => (step, LAST_PHASE),
        Some(FIRST_PHASE) => (step.saturating_sub(1), LAST_PHASE),
        Some(phase) => (step, Phase::ALL[phase as usize - 1]),
    }
}

/// A sentence on how the step `cause` makes a false alarm of a circle event.
pub fn why_cancelled(event: &Event, cause: &Step, names: &Names) -> String {
    let is_split = cause.split.is_some_and(|wave| Some(wave.id()) == event.wave);
    let is_removed = cause.waves_removed.iter().any(|wave| Some(wave.id()) == event.wave);
    let how = if is_split {
        format!("of {} splits that wave", names.site(cause.sites[0]))
    } else if is_removed {
        "removes that wave".to_owned()
    } else {
        "gives that wave a new neighbour".to_owned()
    };
    format!("The circle event of {} is cancelled here: this {} event {how}.", names.site(event.site), cause.kind.name())
}
