//! What a step did, in sentences. They start with the change to the beach line.

use super::direction::Direction;
use super::predicates::Arithmetic;
use super::recording::Recording;
use super::report::Tie;
use crate::arrangement::SiteId;
use crate::sweep::{Event, EventKind, Step};
use crate::timeline::{Names, QueueWords, Vocabulary, search_outcome};

const VOCABULARY: Vocabulary = Vocabulary {
    wave: "arc",
    split_wave: "That arc",
    circle_of_triple: "their circle",
    false_alarm_fate: ["leaves the queue", "leave the queue"],
};
const REBALANCING: &str = "The tree is rebalanced if it needs to be.";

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
    /// What each line of that pseudocode did, from the finding of the event's place on.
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
        let Some([_, left]) = edge_sites else { return first_site(&site) };
        let left = self.names.site(left);

        let reason = self.finding(&format!("{site} is as high as all sites so far, so no arc is above it to split."));
        let change = format!("{site} gets an arc to the right of that of {left}.");
        let edge = format!("The edge between {left} and {site} comes straight down from infinity.{}", self.bearings());
        StepWords {
            title: "Site event",
            text: format!("{change} {reason} {edge}"),
            handler: Handler::TopRow,
            outcomes: vec![reason, format!("{change} One new breakpoint lies between them."), edge],
        }
    }

    fn site_event(&self, split_site: SiteId) -> StepWords {
        let site = self.names.site(self.step.sites[0]);
        let above = self.names.site(split_site);
        let queue = self.queue_words();
        let tie = self.is_under_breakpoint().then(|| {
            let finding = self.finding(&format!("{site} is straight under a breakpoint, so the left arc is taken."));
            format!("{finding}{}", self.bearings())
        });

        let mut sentences = vec![format!("{site} splits the arc of {above}.")];
        if let Some(tie) = &tie {
            sentences.push(format!("{tie} Its right piece has no width."));
        } else if self.step.cancelled.is_empty() {
            sentences.push("Its own arc grows between the two pieces, and an edge starts.".to_owned());
        }
        sentences.extend(queue.false_alarms().or_else(|| queue.new_events()));

        let search = search_outcome(self.step.search_path.len(), &format!("the arc of {above}"), &site);
        let outcomes = vec![
            tie.map_or(search, |tie| format!("{tie} That is the arc of {above}.")),
            queue
                .false_alarms()
                .unwrap_or_else(|| format!("That arc of {above} has no circle event, so there is no false alarm.")),
            format!("The beach line now has {above} {site} {above} where it had {above}. {REBALANCING}"),
            format!("The edge between {above} and {site} starts. The two new breakpoints trace it, one each way."),
            self.tested_triples(),
        ];
        StepWords { title: "Site event", text: sentences.join(" "), handler: Handler::Site, outcomes }
    }

    fn circle_event(&self) -> StepWords {
        let [left, middle, right] = [0, 1, 2].map(|index| self.names.site(self.step.sites[index]));
        let vertex = format!("v{}", self.step.vertices[0].index() + 1);
        let queue = self.queue_words();

        let mut sentences =
            vec![format!("The arc of {middle} vanishes between {left} and {right}, at the new vertex {vertex}.")];
        if !self.step.at.is_finite() {
            sentences.push("But their circle has overflowed, so the vertex is nowhere.".to_owned());
        } else if self.repeats_vertex() {
            let earlier = self.recording.first_vertex_in_place_of(self.step.vertices[0]).index() + 1;
            sentences.push(self.finding(&format!(
                "{vertex} is in the same place as v{earlier}: more than three sites share this circle."
            )));
        } else if self.step.cancelled.is_empty() {
            sentences.push("That is the centre of the circle through the three sites.".to_owned());
        }
        sentences.extend(queue.false_alarms().or_else(|| queue.new_events()));

        let no_false_alarm = "Neither neighbour has a circle event, so there is no false alarm.";
        let outcomes = vec![
            format!(
                "The highest event is the circle event {left} {middle} {right}. The arc of {middle} has shrunk to a point."
            ),
            format!("The arc of {middle} is removed, so {left} and {right} meet at one breakpoint. {REBALANCING}"),
            queue.false_alarms().unwrap_or_else(|| no_false_alarm.to_owned()),
            format!(
                "The centre of the circle is the new vertex {vertex}. Two edges of {middle} end there, and the edge \
                 between {left} and {right} starts."
            ),
            self.tested_triples(),
        ];
        StepWords { title: "Circle event", text: sentences.join(" "), handler: Handler::Circle, outcomes }
    }

    fn queue_words(&self) -> QueueWords<'_> {
        QueueWords { step: &self.step, names: self.names, vocabulary: VOCABULARY }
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

    fn tested_triples(&self) -> String {
        let tested = &self.recording.history.steps[self.step.number - 1].report.tested_triples;
        let verdict = |&triple: &[SiteId; 3]| {
            let name = self.names.triple(triple);
            if self.step.queued.iter().any(|event| triple_of(event) == triple) {
                self.finding(&format!("{name} has breakpoints that converge, so its circle event is queued."))
            } else {
                self.finding(&format!("{name} has breakpoints that never meet, so it gets no event."))
            }
        };
        let mut sentences: Vec<String> = tested.iter().map(verdict).collect();
        match tested.len() {
            0 => sentences.push("There is no new triple to test: the beach line ends on both sides.".to_owned()),
            1 => sentences.push("There is no second triple, since the beach line ends there.".to_owned()),
            _ => {}
        }
        sentences.join(" ")
    }
}

fn first_site(site: &str) -> StepWords {
    let text = format!(
        "{site} gets the first arc, which is the whole beach line. It is a parabola: the points that are as far \
         from {site} as from the sweep line."
    );
    let outcomes = vec![
        format!("The highest event is the site {site}. The beach line is empty, so no arc is above it."),
        format!("The arc of {site} is the whole beach line. It starts as a ray, and widens into a parabola."),
        format!("The arc of {site} has no neighbour, so no edge starts."),
    ];
    StepWords { title: "Site event", text, handler: Handler::TopRow, outcomes }
}

fn triple_of(event: &Event) -> [SiteId; 3] {
    let [left, right] = event.neighbours.unwrap_or([event.site; 2]);
    [left, event.site, right]
}
