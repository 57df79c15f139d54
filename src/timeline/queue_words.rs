//! What a step did to the queue, in sentences that serve both sweeps. A circle event is named by its triple.

use super::names::Names;
use crate::arrangement::SiteId;
use crate::sweep::{Event, EventKind, Step};

/// More circle events than this are counted, and not named.
const MOST_EVENTS_NAMED: usize = 2;

/// Where the two sweeps speak differently.
#[derive(Clone, Copy)]
pub(crate) struct Vocabulary {
    /// A piece of the beach line: "arc" or "wave".
    pub wave: &'static str,
    /// How a sentence starts that is about the wave that the step splits.
    pub split_wave: &'static str,
    /// The circle of the triple that a sentence has just named.
    pub circle_of_triple: &'static str,
    /// What becomes of one false alarm, and of several.
    pub false_alarm_fate: [&'static str; 2],
}

pub(crate) struct QueueWords<'a> {
    pub step: &'a Step,
    pub names: &'a Names,
    pub vocabulary: Vocabulary,
}

impl QueueWords<'_> {
    /// Which events the step has cancelled, and why.
    pub fn false_alarms(&self) -> Option<String> {
        let Vocabulary { wave, split_wave, circle_of_triple, .. } = self.vocabulary;
        let [fate_of_one, fate_of_several] = self.vocabulary.false_alarm_fate;
        let triples = self.triples(&self.step.cancelled);
        let lost = if self.step.kind == EventKind::Circle && self.step.waves_removed.len() == 1 {
            format!("needed the {wave} that vanished")
        } else {
            format!("needed {wave}s that are neighbours no more")
        };
        Some(match &self.step.cancelled[..] {
            [] => return None,
            [event @ Event { neighbours: Some(neighbours), .. }] if self.is_inside_circle_of(event) => {
                let neighbours = self.neighbours(*neighbours);
                let intruder = self.names.site(self.step.sites[0]);
                let verb = if self.step.kind == EventKind::Top { "reaches" } else { "lies" };
                format!(
                    "{split_wave} was due to vanish between {neighbours}, but {intruder} {verb} inside \
                     {circle_of_triple}, so the event is a false alarm and {fate_of_one}."
                )
            }
            [_] => format!("The queued event {triples} {lost}, so it is a false alarm and {fate_of_one}."),
            [_, _] => format!("The queued events {triples} {lost}, so they are false alarms and {fate_of_several}."),
            all => format!("{} queued events {lost}, so they are false alarms and {fate_of_several}.", all.len()),
        })
    }

    /// Which events the step has queued.
    pub fn new_events(&self) -> Option<String> {
        let triples = self.triples(&self.step.queued);
        Some(match self.step.queued.len() {
            0 => return None,
            1 => format!("The new triple {triples} gets a circle event."),
            2..=MOST_EVENTS_NAMED => format!("The new triples {triples} get circle events."),
            count => format!("{count} new triples get circle events."),
        })
    }

    /// What a wave lies between: "p2 and p3", or "two waves of c1".
    pub fn neighbours(&self, [left, right]: [SiteId; 2]) -> String {
        if left == right {
            format!("two {}s of {}", self.vocabulary.wave, self.names.site(left))
        } else {
            self.names.list([left, right])
        }
    }

    /// Whether the step splits the wave of `event` with a site that is seen to be inside its circle.
    fn is_inside_circle_of(&self, event: &Event) -> bool {
        let is_split = self.step.seen_split().is_some_and(|wave| Some(wave.id()) == event.wave);
        is_split && event.circle.is_some_and(|circle| circle.center.distance(self.step.at) < circle.radius)
    }

    /// Such as "p2 p1 p4 and p4 p1 p3".
    fn triples(&self, events: &[Event]) -> String {
        let triples: Vec<String> = events.iter().take(MOST_EVENTS_NAMED).map(|event| self.names.event(event)).collect();
        triples.join(" and ")
    }
}
