//! Where the two buttons of a clicker lead.
//!
//! By phases, a step is shown line by line and then as a whole, which is where its caption is.

use beachline::EventKind;

use crate::app::command::Command;
use crate::app::files::command::FileCommand;
use crate::app::files::opening::Opening;
use crate::app::player::command::PlayCommand;
use crate::app::teaching::lessons::{self, Lesson};
use crate::picture::Phase;
use crate::playback::Playback;
use crate::playback::place::SeekTarget;
use crate::playback::sweep_run::SweepRun;

pub struct Clicker<'a> {
    pub playback: &'a Playback,
    pub goes_by_phases: bool,
    /// Whether a site event is shown twice: first its search, on the tree from before the event.
    pub stops_at_searches: bool,
    /// The open lesson, if the clicker may leave it at its ends.
    pub lesson: Option<Lesson>,
}

impl Clicker<'_> {
    pub fn next(&self) -> Vec<Command> {
        let step = self.playback.position();
        if self.playback.is_finished()
            && let Some(next) = self.lesson.and_then(Lesson::next)
        {
            return vec![offer(lessons::open(next.index()))];
        }
        let Some(sweep) = self.sweep_in_phases() else {
            return self.to_or_from_search().unwrap_or_else(|| vec![PlayCommand::Forward.into()]);
        };
        match sweep.phase() {
            None if step == self.playback.len() => vec![PlayCommand::Forward.into()],
            None => vec![PlayCommand::ShowStep(step + 1).into(), PlayCommand::NextPhase.into()],
            Some(phase) if sweep.phases().last() == Some(&phase) => vec![PlayCommand::ShowStep(step).into()],
            Some(_) => vec![PlayCommand::NextPhase.into()],
        }
    }

    pub fn previous(&self) -> Command {
        if let Some(lesson) = self.lesson
            && self.is_at_start_of(lesson)
            && let Some(previous) = lesson.previous()
        {
            return offer(Opening { seek_target: SeekTarget::Finished, ..lessons::open(previous.index()) });
        }
        let Some(sweep) = self.sweep_in_phases() else {
            return PlayCommand::Back.into();
        };
        match sweep.phase() {
            None if self.playback.is_finished() => PlayCommand::ShowStep(self.playback.len()).into(),
            Some(phase) if sweep.phases().first() == Some(&phase) => {
                PlayCommand::ShowStep(self.playback.position().saturating_sub(1)).into()
            }
            _ => PlayCommand::PreviousPhase.into(),
        }
    }

    /// The way to the search of the next step, or from a search to its whole step.
    fn to_or_from_search(&self) -> Option<Vec<Command>> {
        let sweep = self.playback.sweep().filter(|_| self.stops_at_searches)?;
        let step = self.playback.position();
        if sweep.phase() == Some(Phase::Locate) {
            return Some(vec![PlayCommand::ShowStep(step).into()]);
        }
        // A tree of one leaf has nothing to search.
        let has_search = sweep.ticks().get(step)?.kind == EventKind::Site && sweep.waves().len() > 1;
        let to_search = [PlayCommand::ShowStep(step + 1), PlayCommand::ShowPhase(Some(Phase::Locate))];
        has_search.then(|| to_search.map(Command::from).into())
    }

    /// The run, if it is gone through by phases.
    fn sweep_in_phases(&self) -> Option<&dyn SweepRun> {
        if self.goes_by_phases { self.playback.sweep() } else { None }
    }

    /// A lesson about an overlay opens on the finished diagram.
    fn is_at_start_of(&self, lesson: Lesson) -> bool {
        let opens_finished = lessons::open(lesson.index()).seek_target == SeekTarget::Finished;
        self.playback.cursor() == 0.0 || opens_finished && self.playback.is_finished()
    }
}

/// Asks about unsaved work first.
fn offer(opening: Opening) -> Command {
    FileCommand::Offer(opening.into()).into()
}
