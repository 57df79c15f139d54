//! The words for a step as a whole.

use super::{Narrator, capitalised};
use crate::sweep::{EventKind, TraceEnd, Wave};

/// What a step did to the beach line, and a sentence that explains it.
pub(super) struct Account {
    pub change: String,
    pub reason: String,
}

impl Narrator<'_> {
    pub(super) fn account(&self) -> Account {
        let subject = self.subject();
        let curves = self.curves();
        let split = self.step.seen_split().map(|wave| self.wave(&wave));
        let (change, reason) = match (self.step.kind, split) {
            (EventKind::Site, None) => (
                format!("{subject} gets the first wave, which is the whole beach line."),
                format!("It is a parabola: the points that are as far from {subject} as from the sweep line."),
            ),
            (EventKind::Site, Some(split)) => (
                format!("{subject} splits {split}."),
                "Its own wave grows between the two pieces, and an edge starts.".to_owned(),
            ),
            (EventKind::Top, split) => (
                format!("{subject} {} three waves: outside, inside, outside.", splits_with(split)),
                format!("The two breakpoints between them run down {subject} from its top."),
            ),
            (EventKind::Start, split) => (
                match split {
                    Some(split) => format!("{curves} starts at {subject}, and their new waves split {split}."),
                    None => format!("{curves} starts at {subject}, and their new waves are the whole beach line."),
                },
                "A curve has a wave on each side, and its end is a site too.".to_owned(),
            ),
            (EventKind::End, _) => (
                format!("{curves} ends at {subject}, which gets a wave of its own."),
                format!("The new edge between their cells runs through {subject}, at right angles to {curves}."),
            ),
            (EventKind::Joint | EventKind::Cross, split) => (self.change_at_meeting(split), self.angles_at_meeting()),
            (EventKind::Merge, _) => (
                format!("The waves inside {subject} vanish at its bottom, and its two outside waves become one."),
                self.inside_of_merge(),
            ),
            (EventKind::Circle, _) => (self.vanishing(), self.empty_circle()),
        };
        Account { change, reason }
    }

    /// For a joint or a cross.
    fn change_at_meeting(&self, split: Option<String>) -> String {
        let point = self.subject();
        let come = self.added_waves();
        let gone = self.removed_waves();
        let change = match (split, self.waves_that("end", &gone), self.waves_that("start", &come)) {
            (Some(split), _, Some(start)) => format!("{start} at {point}, and {split} is split"),
            (_, Some(end), Some(start)) => format!("{end} at {point}, and {start}"),
            (_, Some(only), None) | (_, None, Some(only)) => format!("{only} at {point}"),
            (_, None, None) => format!("the waves of {} meet at {point}", self.curves()),
        };
        format!("{}. That point is a new vertex.", capitalised(&change))
    }

    /// "a wave of p1 starts", or "waves of s1 and s2 start".
    fn waves_that(&self, verb: &str, waves: &[Wave]) -> Option<String> {
        let sites = self.names.list(waves.iter().map(Wave::site));
        match waves.len() {
            0 => None,
            1 => Some(format!("a wave of {sites} {verb}s")),
            _ => Some(format!("waves of {sites} {verb}")),
        }
    }

    /// Which edges start where curves meet depends on the angles between them.
    fn angles_at_meeting(&self) -> String {
        let point = self.subject();
        let curves = self.curves();
        let point_has_wave = self.step.waves_added.iter().any(|wave| wave.site() == self.step.sites[0]);
        let starts_normal = self.step.edges_started.iter().any(|&edge| self.state.trace(edge).is_normal);
        if point_has_wave {
            format!("Outside the corner of {curves}, the nearest site is {point} itself.")
        } else if starts_normal {
            "Where a curve runs straight on, the new edge is at right angles to it.".to_owned()
        } else {
            "One edge runs into each corner between the curves.".to_owned()
        }
    }

    /// What becomes of the edges inside the circle.
    pub(super) fn inside_of_merge(&self) -> String {
        let mut ended = self.step.edges_ended.iter().map(|&edge| self.state.trace(edge));
        match ended.find(|trace| trace.ends.contains(&TraceEnd::Joined)) {
            Some(trace) if trace.ends == [TraceEnd::Joined; 2] => {
                format!("The edge between {} closes into a loop, with no vertex.", self.names.list(trace.sites))
            }
            Some(trace) => {
                format!("Two pieces of the edge between {} join, with no vertex.", self.names.list(trace.sites))
            }
            None if self.step.vertices.is_empty() => "No other site is inside, so no edge ends.".to_owned(),
            None => "No other site is inside, so the edges there end in one vertex, at the centre.".to_owned(),
        }
    }

    /// For a circle event.
    fn vanishing(&self) -> String {
        let neighbours = self.queue_words().neighbours(self.outer_sites());
        let waves = capitalised(&self.waves(&self.step.waves_removed));
        let verb = if self.step.waves_removed.len() == 1 { "vanishes" } else { "vanish together" };
        format!("{waves} {verb} between {neighbours}, at a new vertex.")
    }

    fn empty_circle(&self) -> String {
        match self.step.sites.len() {
            3 => "That is the centre of an empty circle that touches their sites.".to_owned(),
            degree => format!("One empty circle touches them all, so {degree} edges meet at its centre."),
        }
    }
}

/// The verb between a new site and its waves.
fn splits_with(split: Option<String>) -> String {
    split.map_or_else(|| "gets".to_owned(), |wave| format!("splits {wave} with"))
}
