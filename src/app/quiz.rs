//! Predict mode: the queue is hidden, and the student says what happens next.

use beachline::sweep::Event;
use beachline::timeline::Fate;

use crate::picture::Focus;
use crate::playback::Playback;
use crate::words::number;

/// How far towards the next event the line waits for an answer, so that the newest waves are wide enough to point at.
pub const WAITING: f64 = 0.35;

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
        format!("{} {}", if self.is_right { "Right." } else { "Not yet." }, self.reason)
    }
}

impl Quiz {
    /// Judges a pick, and gives the step that comes next; `None` if the pick is no answer.
    pub fn answer(&mut self, pick: Focus, playback: &Playback) -> Option<usize> {
        let (timeline, names) = (&playback.timeline, &playback.style.names);
        let step = timeline.position() + 1;
        let due = || timeline.state().queue().filter(|event| !event.is_false_alarm);
        let next = due().next()?;
        let subject = match pick {
            Focus::Site(site) => names.site(site),
            Focus::Wave(id) => {
                format!("this wave of {}", names.site(playback.waves.iter().find(|wave| wave.id() == id)?.site()))
            }
            Focus::Edge(_) | Focus::Vertex(_) | Focus::Event(_) | Focus::Probe(..) => return None,
        };
        let at = |event: &Event| format!("at y = {}", number(event.at.y, playback.extent()));
        let what = match next.wave {
            Some(_) => format!("the wave of {} vanishes {}", names.site(next.site), at(&next)),
            None => format!("the {} event of {} comes {}", next.kind.name(), names.site(next.site), at(&next)),
        };
        let picked = due().find(|event| pick.covers_event(event)).map(|event| (event, timeline.fate(event.id)));
        let is_right = matches!(picked, Some((_, Fate::Fires(fires))) if fires == step);
        let reason = match picked {
            _ if is_right => format!("Nothing in the queue is higher: {what}."),
            Some((event, Fate::Fires(_))) => {
                format!("First {what}. The next event of {subject} is lower down, {}.", at(&event))
            }
            Some((event, Fate::Cancelled(_))) => {
                format!(
                    "First {what}. The circle event of {subject} is lower down, {}, and will be a false alarm.",
                    at(&event)
                )
            }
            None if matches!(pick, Focus::Wave(_)) => {
                format!("First {what}. The breakpoints of {subject} do not converge.")
            }
            None => format!("First {what}. Nothing in the queue belongs to {subject}."),
        };
        (self.right, self.asked) = (self.right + usize::from(is_right), self.asked + 1);
        self.verdict = Some(Verdict { is_right, reason, step });
        Some(step)
    }
}
