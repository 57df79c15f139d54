//! Predict mode: the queue is hidden, and the student says what happens next.

use beachline::sweep::Event;
use beachline::timeline::Fate;

use crate::picture::Focus;
use crate::playback::Playback;
use crate::playback::sweep_run::SweepRun;
use crate::words::number;

pub fn question(sweep: &dyn SweepRun) -> String {
    let wave = sweep.wave_word();
    format!("What happens next? Click the site whose event comes first, or the {wave} that vanishes first.")
}

#[derive(Default)]
pub struct Quiz {
    pub right: usize,
    pub asked: usize,
    /// On the last answer, until the next question.
    pub verdict: Option<Verdict>,
}

pub struct Verdict {
    pub is_right: bool,
    pub reason: String,
    /// The step that was predicted.
    pub step: usize,
}

impl Verdict {
    pub fn words(&self) -> String {
        let judgement = if self.is_right { "Right." } else { "Not yet." };
        format!("{judgement} {}", self.reason)
    }
}

impl Quiz {
    /// Judges and scores a pick; `None` if the pick is no answer, or no event is left.
    pub fn answer(&mut self, pick: Focus, playback: &Playback) -> Option<&Verdict> {
        let verdict = judge(pick, playback.sweep()?, playback)?;
        self.asked += 1;
        if verdict.is_right {
            self.right += 1;
        }
        Some(self.verdict.insert(verdict))
    }

    pub fn score(&self) -> String {
        format!("{} of {} right", self.right, self.asked)
    }
}

fn judge(pick: Focus, sweep: &dyn SweepRun, playback: &Playback) -> Option<Verdict> {
    let step = playback.position() + 1;
    let next_event = sweep.due_events().next()?;
    let what_comes = describe(&next_event, sweep, playback);
    let subject = name_of_pick(pick, sweep, playback)?;

    let Some(picked_event) = sweep.due_events().find(|event| pick.covers_event(event)) else {
        let why_not = match pick {
            Focus::Wave(_) => format!("The breakpoints of {subject} do not converge."),
            _ => format!("Nothing in the queue belongs to {subject}."),
        };
        return Some(Verdict { is_right: false, reason: format!("First {what_comes}. {why_not}"), step });
    };
    let fate = sweep.fate(picked_event.id);
    if fate == Fate::Fires(step) {
        return Some(Verdict {
            is_right: true,
            reason: format!("Nothing in the queue is higher: {what_comes}."),
            step,
        });
    }
    let when = if picked_event.at.y == next_event.at.y && playback.setup().degrees == 0.0 {
        "as high, but events of one height come from left to right".to_owned()
    } else {
        format!("lower down, {}", height_of(&picked_event, playback))
    };
    let why_not = match fate {
        Fate::Fires(_) => format!("The next event of {subject} is {when}."),
        Fate::Cancelled(_) => {
            format!("The circle event of {subject} is {when}, and will be a false alarm.")
        }
    };
    Some(Verdict { is_right: false, reason: format!("First {what_comes}. {why_not}"), step })
}

/// Only a site or a wave is an answer.
fn name_of_pick(pick: Focus, sweep: &dyn SweepRun, playback: &Playback) -> Option<String> {
    match pick {
        Focus::Site(site) => Some(playback.names().site(site)),
        Focus::Wave(id) => {
            let wave = sweep.waves().iter().find(|wave| wave.id() == id)?;
            Some(format!("this {} of {}", sweep.wave_word(), playback.names().site(wave.site())))
        }
        Focus::Edge(_) | Focus::HalfEdge(_) | Focus::Vertex(_) | Focus::Event(_) | Focus::Probe(..) => None,
    }
}

fn describe(event: &Event, sweep: &dyn SweepRun, playback: &Playback) -> String {
    let site = playback.names().site(event.site);
    let height = height_of(event, playback);
    match event.wave {
        Some(_) => format!("the {} of {site} vanishes {height}", sweep.wave_word()),
        None => format!("the {} event of {site} comes {height}", event.kind.name()),
    }
}

fn height_of(event: &Event, playback: &Playback) -> String {
    format!("at y = {}", number(event.at.y, playback.extent()))
}
