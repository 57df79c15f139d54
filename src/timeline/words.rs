//! The sentences that tell a student what a step of the general sweep did. They start with the change to the beach line.

use super::names::Names;
use super::queue_words::{QueueWords, Vocabulary};
use crate::arrangement::{SiteId, SiteKind};
use crate::sweep::{EventKind, State, Step, TraceEnd, TraceId, Wave};

const VOCABULARY: Vocabulary = Vocabulary {
    wave: "wave",
    split_wave: "The split wave",
    // Among sites that are circles, "their circle" would be taken for one of those.
    circle_of_triple: "that event's circle",
    false_alarm_fate: ["is struck out", "are struck out"],
};

/// More new waves than this are counted, and not named.
const MOST_WAVES_NAMED: usize = 6;

/// A step as a whole, and what each of its parts did.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Narration {
    /// What changed on the beach line, what came of it, and the news of the queue.
    pub text: String,
    /// How the event found its place on the beach line.
    pub locate: String,
    /// Which waves went and came.
    pub splice: String,
    /// Which vertices were made, and which edges ended and started.
    pub edges: String,
    /// Which circle events were cancelled.
    pub false_alarms: String,
    /// Which circle events were queued.
    pub new_events: String,
}

pub(super) struct Narrator<'a> {
    pub step: &'a Step,
    /// The state that the step led to.
    pub state: State<'a>,
    pub names: &'a Names,
}

/// What a step did to the beach line, and a sentence that explains it.
struct Account {
    change: String,
    reason: String,
}

impl Narrator<'_> {
    /// `level_line` is what the tilt of the sweep line changes about the step, or empty.
    pub fn narration(&self, level_line: &str) -> Narration {
        let queue = self.queue_words();
        let Account { change, reason } = self.account();
        // The back row can read only so much, so the change is followed by the greatest news alone.
        let news = match (queue.false_alarms(), queue.new_events()) {
            (Some(false_alarms), _) => false_alarms,
            _ if !level_line.is_empty() => level_line.to_owned(),
            (None, Some(new_events)) => format!("{reason} {new_events}"),
            (None, None) => reason,
        };

        let no_false_alarm = "No wave with a new neighbour had a circle event, so there is no false alarm.";
        let new_events = match queue.new_events() {
            Some(sentence) => format!("A wave whose two breakpoints converge is due to vanish. {sentence}"),
            None => "No new triple has breakpoints that converge, so nothing is queued.".to_owned(),
        };
        Narration {
            text: format!("{change} {news}"),
            locate: self.locate(),
            // Of the parts, it is the one that changes the waves in which a level line differs.
            splice: format!("{} {level_line}", self.splice()).trim_end().to_owned(),
            edges: self.edges(),
            false_alarms: queue.false_alarms().unwrap_or_else(|| no_false_alarm.to_owned()),
            new_events,
        }
    }
}

/// The step as a whole.
impl Narrator<'_> {
    fn account(&self) -> Account {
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
                format!("{curves} starts at {subject}, and {} {}.", splits_with(split), self.new_waves()),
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
    fn inside_of_merge(&self) -> String {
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

/// The parts of the step.
impl Narrator<'_> {
    fn locate(&self) -> String {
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

    fn splice(&self) -> String {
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

    fn edges(&self) -> String {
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

/// Phrases.
impl Narrator<'_> {
    fn queue_words(&self) -> QueueWords<'_> {
        QueueWords { step: self.step, names: self.names, vocabulary: VOCABULARY }
    }

    /// The point, or the curve of a top or a merge.
    fn subject(&self) -> String {
        self.names.site(self.step.sites[0])
    }

    /// Those that end in the point.
    fn curves(&self) -> String {
        self.names.list(self.step.sites[1..].iter().copied())
    }

    /// The sites of the two waves that meet in a circle event.
    fn outer_sites(&self) -> [SiteId; 2] {
        [self.step.sites[0], self.step.sites[self.step.sites.len() - 1]]
    }

    /// "the wave of p1", or "the inside wave of c1".
    fn wave(&self, wave: &Wave) -> String {
        let is_round = matches!(self.state.sites().kind(wave.site()), SiteKind::Arc | SiteKind::Circle);
        let side = if is_round && wave.side().is_left() { "inside " } else { "" };
        format!("the {side}wave of {}", self.names.site(wave.site()))
    }

    /// The same for one, or "the waves of p1 and s2".
    fn waves(&self, waves: &[Wave]) -> String {
        match waves {
            [only] => self.wave(only),
            _ => format!("the waves of {}", self.names.list(waves.iter().map(Wave::site))),
        }
    }

    /// The new waves as the strip names them: "the waves c1, c1 in, c1".
    fn new_waves(&self) -> String {
        match &self.added_waves()[..] {
            [only] => self.wave(only),
            many if many.len() > MOST_WAVES_NAMED => format!("{} waves", many.len()),
            few => {
                let sides: Vec<String> = few.iter().map(|wave| self.names.side(wave.side())).collect();
                format!("the waves {}", sides.join(", "))
            }
        }
    }

    /// A wave that was split is not among them: if one piece goes, the other stays.
    fn removed_waves(&self) -> Vec<Wave> {
        let split = self.step.split.map(|wave| wave.id());
        self.step.waves_removed.iter().filter(|wave| Some(wave.id()) != split).copied().collect()
    }

    /// From left to right, without the left piece of a wave that was split.
    fn added_waves(&self) -> Vec<Wave> {
        // All waves of the first step are new, also one that it splits.
        let split = if self.step.number == 1 { None } else { self.step.split };
        let added = match (&self.step.waves_added[..], split) {
            ([first, others @ ..], Some(split)) if first.side() == split.side() => others,
            (all, _) => all,
        };
        // They are listed in the order of their ids.
        let is_added = |wave: &&Wave| added.binary_search_by_key(&wave.id(), Wave::id).is_ok();
        self.state.waves().filter(is_added).copied().collect()
    }
}

/// The verb between a new site and its waves.
fn splits_with(split: Option<String>) -> String {
    split.map_or_else(|| "gets".to_owned(), |wave| format!("splits {wave} with"))
}

/// How a search of the tree came to `wave`, above `place`.
pub(crate) fn search_outcome(breakpoints_tested: usize, wave: &str, place: &str) -> String {
    match breakpoints_tested {
        0 => format!("The tree has no breakpoint to test: {wave} is straight above {place}."),
        count => {
            format!("The search tests {count} of the tree's breakpoints, and finds {wave} straight above {place}.")
        }
    }
}

/// The search tests the right end of each wave that it visits, but the last wave has none.
pub(super) fn breakpoints_tested(step: &Step, state: State<'_>) -> usize {
    // A split leaves the last wave the last, since it lives on as the right part.
    let rightmost = std::iter::successors(state.tree(), |node| node.children()[1]).last();
    let last_wave = rightmost.map(|node| node.wave().id());
    step.search_path.iter().filter(|&&visited| Some(visited) != last_wave).count()
}

pub(super) fn capitalised(text: &str) -> String {
    let mut letters = text.chars();
    let Some(first) = letters.next() else { return String::new() };
    first.to_uppercase().chain(letters).collect()
}
