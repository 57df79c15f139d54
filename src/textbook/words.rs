//! The pseudocode of each handler, and what a step did, in sentences.

use super::direction::Direction;
use super::predicates::Arithmetic;
use super::recording::Recording;
use super::report::Tie;
use crate::arrangement::SiteId;
use crate::sweep::{Event, EventKind, Step};
use crate::timeline::Names;

const REBALANCING: &str = "The tree rotates where it has lost its balance.";

/// The branch of the main loop that a step takes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Handler {
    /// A site that is as high as all before it.
    TopRow,
    /// Any other site.
    Site,
    /// A circle event.
    Circle,
}

impl Handler {
    /// Its lines, from the choice of this branch on. The sweep's source has a function for each.
    pub fn pseudocode(self) -> &'static [&'static str] {
        const TEST: &str = "test the two new triples";
        match self {
            Self::TopRow => &["it is in the top row", "append an arc on the right", "start an edge from far above"],
            Self::Site => &[
                "find the arc above it",
                "delete that arc's circle event",
                "split it around a new arc",
                "start one edge, both ways",
                TEST,
            ],
            Self::Circle => &[
                "take the event and its arc",
                "remove the arc",
                "delete its neighbours' events",
                "add a vertex, start an edge",
                TEST,
            ],
        }
    }
}

/// What to tell a person about one step.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct StepWords {
    /// Such as "Circle event".
    pub title: &'static str,
    /// A few sentences on what happens.
    pub text: String,
    /// Whose pseudocode runs.
    pub handler: Handler,
    /// What each line of that pseudocode did.
    pub outcomes: Vec<String>,
}

impl Recording {
    /// Explains a step; `None` if there is no such step.
    pub fn words(&self, step: usize, names: &Names) -> Option<StepWords> {
        let narrator = Narrator { recording: self, step: self.step(step)?, names };
        Some(match (narrator.step.kind, narrator.step.split) {
            (EventKind::Circle, _) => narrator.circle_event(),
            (_, Some(split)) => narrator.site_event(split.site()),
            (_, None) => narrator.top_row(),
        })
    }
}

struct Narrator<'a> {
    recording: &'a Recording,
    step: Step,
    names: &'a Names,
}

impl Narrator<'_> {
    fn top_row(&self) -> StepWords {
        let site = self.names.site(self.step.sites[0]);
        let edge_sites = self.step.edges_started.first().and_then(|&edge| self.recording.sites_of(edge));
        let outcomes = match edge_sites.map(|[_, left]| self.names.site(left)) {
            None => vec![
                format!("{site} is the first site, so there is no arc above it."),
                "Its arc is the whole beach line. It starts as a vertical ray, and widens into a parabola.".to_owned(),
                "It has no neighbour, so no edge starts.".to_owned(),
            ],
            Some(left) => vec![
                self.finding(&format!("{site} is as high as all sites so far, so there is no arc above it to split.")),
                format!("Its arc goes to the right of that of {left}, with one breakpoint between them."),
                format!("The edge between {left} and {site} comes straight down from infinity.{}", self.bearings()),
            ],
        };
        StepWords { title: "Site event", text: outcomes.join(" "), handler: Handler::TopRow, outcomes }
    }

    fn site_event(&self, split_site: SiteId) -> StepWords {
        let site = self.names.site(self.step.sites[0]);
        let above = self.names.site(split_site);
        let false_alarm = self.step.cancelled.first().map(|event| {
            let neighbours = self.names.list(event.neighbours.into_iter().flatten());
            format!("That arc was due to vanish between {neighbours}. That is now a false alarm, and leaves the queue.")
        });
        let breakpoint = self.is_under_breakpoint().then(|| {
            let finding = self.finding(&format!("{site} is straight under a breakpoint, so the left arc is split."));
            format!("{finding} Its right piece has no width.{}", self.bearings())
        });

        let mut sentences = vec![format!("{site} splits the arc of {above}, and an edge starts between them.")];
        sentences.extend(breakpoint.clone());
        sentences.extend(false_alarm.clone());
        sentences.extend(self.queued_events());
        let outcomes = vec![
            breakpoint.unwrap_or_else(|| format!("The search of the tree ends at an arc of {above}.")),
            false_alarm.unwrap_or_else(|| "That arc has no circle event.".to_owned()),
            format!("The beach line now has {above} {site} {above} where it had {above}. {REBALANCING}"),
            format!("Two new breakpoints move apart on the bisector of {above} and {site}. Each traces a half-edge."),
            self.tested_triples(),
        ];
        StepWords { title: "Site event", text: sentences.join(" "), handler: Handler::Site, outcomes }
    }

    fn circle_event(&self) -> StepWords {
        let [left, middle, right] = [0, 1, 2].map(|index| self.names.site(self.step.sites[index]));
        let vertex = format!("v{}", self.step.vertices[0].index() + 1);
        let false_alarms = self.neighbours_false_alarms();

        let mut sentences = vec![format!(
            "The arc of {middle} vanishes between {left} and {right}. The centre of their circle is a new vertex, {vertex}, \
             where two edges end and one starts."
        )];
        if !self.step.at.is_finite() {
            sentences.push("But the circle has overflowed, so the vertex is nowhere.".to_owned());
        } else if self.repeats_vertex() {
            let earlier = self.recording.first_vertex_in_place_of(self.step.vertices[0]).index() + 1;
            sentences.push(self.finding(&format!(
                "{vertex} is in the same place as v{earlier}: more than three sites share this circle."
            )));
        }
        sentences.extend(false_alarms.clone());
        sentences.extend(self.queued_events());
        let outcomes = vec![
            format!(
                "The line touches the bottom of the circle of {left} {middle} {right}. The arc of {middle} is a point."
            ),
            format!("The arcs of {left} and {right} now meet, at one breakpoint. {REBALANCING}"),
            false_alarms.unwrap_or_else(|| "Neither neighbour has a circle event.".to_owned()),
            format!(
                "The two edges of {middle} end at the centre, {vertex}. The edge of {left} and {right} starts there."
            ),
            self.tested_triples(),
        ];
        StepWords { title: "Circle event", text: sentences.join(" "), handler: Handler::Circle, outcomes }
    }

    /// A sentence that rests on arithmetic. An inexact run only believes it.
    fn finding(&self, sentence: &str) -> String {
        match self.recording.arithmetic {
            Arithmetic::Exact => sentence.to_owned(),
            inexact => format!("As far as {} can tell, {sentence}", inexact.key()),
        }
    }

    /// Follows a sentence that names directions, if those are not the scene's.
    fn bearings(&self) -> &'static str {
        if self.recording.direction == Direction::Down {
            ""
        } else {
            " Directions are as seen with the line moving down."
        }
    }

    /// The right piece of the split arc then vanishes at once, in the place of the site.
    fn is_under_breakpoint(&self) -> bool {
        let next = self.recording.recorded_step(self.step.number + 1);
        next.is_some_and(|next| {
            let removed = next.report.removed_arc.map(|arc| self.recording.wave(arc).id());
            next.report.tie == Tie::SamePlace && removed == self.step.split.map(|wave| wave.id())
        })
    }

    fn repeats_vertex(&self) -> bool {
        let vertex = self.step.vertices[0];
        self.recording.first_vertex_in_place_of(vertex) != vertex
    }

    fn neighbours_false_alarms(&self) -> Option<String> {
        let triples = self.triples_of(&self.step.cancelled);
        match self.step.cancelled.len() {
            0 => None,
            1 => Some(format!("The triple {triples} is gone, so its event leaves the queue as a false alarm.")),
            _ => Some(format!("The triples {triples} are gone, so their events leave the queue as false alarms.")),
        }
    }

    fn queued_events(&self) -> Option<String> {
        let triples = self.triples_of(&self.step.queued);
        match self.step.queued.len() {
            0 => None,
            1 => Some(format!("The new triple {triples} gets a circle event.")),
            _ => Some(format!("The new triples {triples} get circle events.")),
        }
    }

    fn tested_triples(&self) -> String {
        let tested = &self.recording.history.steps[self.step.number - 1].report.tested_triples;
        if tested.is_empty() {
            return "Both arcs are at an end of the beach line, so neither is the middle of a triple.".to_owned();
        }
        let verdict = |&triple: &[SiteId; 3]| {
            let name = self.names.triple(triple);
            if self.step.queued.iter().any(|event| triple_of(event) == triple) {
                self.finding(&format!("{name} turns clockwise, so its breakpoints converge: a circle event is queued."))
            } else {
                self.finding(&format!("{name} does not turn clockwise: no event."))
            }
        };
        tested.iter().map(verdict).collect::<Vec<String>>().join(" ")
    }

    fn triples_of(&self, events: &[Event]) -> String {
        events.iter().map(|event| self.names.event(event)).collect::<Vec<String>>().join(" and ")
    }
}

fn triple_of(event: &Event) -> [SiteId; 3] {
    let [left, right] = event.neighbours.unwrap_or([event.site; 2]);
    [left, event.site, right]
}
