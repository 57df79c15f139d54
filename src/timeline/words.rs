//! The sentences that tell a student what a step of the general sweep did. They start with the change to the beach line.

mod phases;
mod phrases;
mod whole_step;

use self::whole_step::Account;
use super::names::Names;
use super::queue_words::{QueueWords, Vocabulary};
use crate::sweep::{State, Step};

const VOCABULARY: Vocabulary = Vocabulary {
    wave: "wave",
    split_wave: "The split wave",
    // Among sites that are circles, "their circle" would be taken for one of those.
    circle_of_triple: "that event's circle",
    false_alarm_fate: ["is struck out", "are struck out"],
};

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

impl Narrator<'_> {
    /// `level_line` is what the tilt of the sweep line changes about the step, or empty.
    pub fn narration(&self, level_line: &str) -> Narration {
        let queue = self.queue_words();
        let Account { change, reason } = self.account();
        // The back row can read only so much, so the change is followed by the greatest news alone.
        let news = match (queue.false_alarms(), queue.new_events()) {
            (Some(false_alarms), _) => false_alarms,
            _ if !level_line.is_empty() => self.level_line_summary(),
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

    fn queue_words(&self) -> QueueWords<'_> {
        QueueWords { step: self.step, names: self.names, vocabulary: VOCABULARY }
    }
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
