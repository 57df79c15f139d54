//! Where a step by phases leads, and why a circle event was cancelled.

use beachline::sweep::Event;
use beachline::timeline::Names;

use crate::picture::Phase;
use crate::playback::Playback;
use crate::playback::sweep_run::SweepRun;

/// A line of the pseudocode of a step, which is counted from 1.
#[derive(Clone, Copy)]
pub enum PhaseGoal {
    /// Of the current step.
    Here(Phase),
    FirstOf(usize),
    LastOf(usize),
}

/// The next line of the handler, or the first line of the next event's; `None` at the end.
pub fn next_phase(playback: &Playback) -> Option<PhaseGoal> {
    if playback.is_finished() {
        return None;
    }
    let step = playback.position();
    let Some(shown) = playback.phase() else {
        // The line may still be on its way from the event down to its rest.
        let is_at_event = step > 0 && playback.cursor() <= step as f64;
        return Some(PhaseGoal::FirstOf(if is_at_event { step } else { step + 1 }));
    };
    let following = playback.sweep()?.phases().iter().skip_while(|&&phase| phase != shown).nth(1);
    Some(following.map_or(PhaseGoal::FirstOf(step + 1), |&phase| PhaseGoal::Here(phase)))
}

pub fn previous_phase(playback: &Playback) -> Option<PhaseGoal> {
    let step = playback.position();
    let Some(shown) = playback.phase() else { return Some(PhaseGoal::LastOf(step)) };
    let preceding = playback.sweep()?.phases().iter().take_while(|&&phase| phase != shown).last();
    Some(preceding.map_or(PhaseGoal::LastOf(step.saturating_sub(1)), |&phase| PhaseGoal::Here(phase)))
}

/// A sentence on how the last step of `sweep` makes a false alarm of a circle event.
pub fn why_cancelled(event: &Event, sweep: &dyn SweepRun, names: &Names) -> Option<String> {
    let cause = sweep.last_step()?;
    let wave = sweep.wave_word();
    let middle = names.site(event.site);
    let is_split = cause.seen_split().is_some_and(|wave| Some(wave.id()) == event.wave);
    let is_removed = cause.waves_removed.iter().any(|wave| Some(wave.id()) == event.wave);
    let how = if is_split {
        format!("{} splits the {wave} of {middle}", names.site(cause.sites[0]))
    } else if is_removed {
        format!("the {wave} of {middle} is removed")
    } else {
        format!("the {wave} of {middle} gets a new neighbour")
    };
    Some(format!("The event {} turns out a false alarm here: {how}.", names.event(event)))
}
