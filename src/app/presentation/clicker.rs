//! Where the two buttons of a clicker lead within a run.
//!
//! By phases, a step is shown line by line and then as a whole, which is where its caption is.

use crate::app::player::command::PlayCommand;
use crate::playback::Playback;

pub fn next_by_phases(playback: &Playback) -> Vec<PlayCommand> {
    let step = playback.position();
    let last_phase = playback.sweep().and_then(|sweep| sweep.phases().last().copied());
    match playback.phase() {
        None if step == playback.len() => vec![PlayCommand::Forward],
        None => vec![PlayCommand::ShowStep(step + 1), PlayCommand::NextPhase],
        phase if phase == last_phase => vec![PlayCommand::ShowStep(step)],
        Some(_) => vec![PlayCommand::NextPhase],
    }
}

pub fn previous_by_phases(playback: &Playback) -> PlayCommand {
    let first_phase = playback.sweep().and_then(|sweep| sweep.phases().first().copied());
    match playback.phase() {
        None if playback.is_finished() => PlayCommand::ShowStep(playback.len()),
        Some(phase) if Some(phase) == first_phase => PlayCommand::ShowStep(playback.position().saturating_sub(1)),
        _ => PlayCommand::PreviousPhase,
    }
}
