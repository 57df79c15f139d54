//! The words for each line of a handler.

use super::{Narrator, breakpoints_tested, capitalised, search_outcome};
use crate::sweep::{EventKind, Step, TraceId};

impl Narrator<'_> {
    pub(super) fn locate(&self) -> String {
        let subject = self.subject();
        let place = if self.step.kind == EventKind::Top { format!("the top of {subject}") } else { subject.clone() };
        if let Some(wave) = self.step.seen_split() {
            return search_outcome(breakpoints_tested(self.step, self.state), &self.wave(&wave), &place);
        }
        match self.step.kind {
            _ if self.step.number == 1 => format!("The beach line is empty, so no wave is above {place}."),
            EventKind::Circle => {
                let waves = capitalised(&self.waves(&self.step.waves_removed));
                match self.step.sites[..] {
                    [left, middle, right] => {
                        let triple = self.names.triple([left, middle, right]);
                        format!("The highest event is the circle event {triple}. {waves} has shrunk to a point.")
                    }
                    _ => format!("The highest events share one circle. {waves} have shrunk to one point."),
                }
            }
            EventKind::Merge => format!(
                "The highest event is the bottom of {subject}. The two breakpoints that ran down it meet there."
            ),
            _ => format!(
                "The highest event is the point {subject}. A curve leads the beach line to it, so no search is needed."
            ),
        }
    }

    pub(super) fn splice(&self) -> String {
        let removed = &self.removed_waves();
        let mut sentences = Vec::new();
        match self.step.kind {
            EventKind::Merge => {
                let subject = self.subject();
                return format!("The waves inside {subject} are removed, and its two outside waves become one.");
            }
            EventKind::Circle => {
                let [left, right] = self.outer_sites().map(|site| self.names.site(site));
                let verb = if removed.len() == 1 { "is" } else { "are" };
                let waves = capitalised(&self.waves(removed));
                return format!("{waves} {verb} removed, so the waves of {left} and {right} meet at one breakpoint.");
            }
            _ => {}
        }
        if let Some(wave) = self.step.seen_split() {
            sentences.push(format!("{} is split in two.", capitalised(&self.wave(&wave))));
        }
        if !removed.is_empty() {
            let verb = if removed.len() == 1 { "is" } else { "are" };
            sentences.push(format!("{} {verb} removed.", capitalised(&self.waves(removed))));
        }
        if !self.added_waves().is_empty() {
            sentences.push(format!("The beach line gains {}.", self.new_waves()));
        }
        sentences.join(" ")
    }

    pub(super) fn edges(&self) -> String {
        let Step { vertices, edges_ended, edges_started, .. } = self.step;
        let mut sentences = Vec::new();
        match vertices.len() {
            0 => {}
            1 => sentences.push("A vertex is added.".to_owned()),
            count => sentences.push(format!("{count} vertices are added.")),
        }
        if self.step.kind == EventKind::Merge {
            sentences.push(self.inside_of_merge());
        } else {
            sentences.extend(self.edges_that("end", edges_ended));
            sentences.extend(self.edges_that("start", edges_started));
        }
        if sentences.is_empty() { "No edge starts or ends.".to_owned() } else { sentences.join(" ") }
    }

    /// "The edge between p1 and p2 starts.", or "3 edges start."
    fn edges_that(&self, verb: &str, edges: &[TraceId]) -> Option<String> {
        Some(match *edges {
            [] => return None,
            [edge] => match self.state.trace(edge).sites {
                [left, right] if left == right => {
                    format!("An edge between two parts of {} {verb}s.", self.names.site(left))
                }
                sites => format!("The edge between {} {verb}s.", self.names.list(sites)),
            },
            [_, _] => format!("Two edges {verb}."),
            _ => format!("{} edges {verb}.", edges.len()),
        })
    }
}
