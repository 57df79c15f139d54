//! What is shown of a step beside its picture: a title, a paragraph, and the pseudocode of its handler.

use super::names::Names;
use super::words::{StepDescriber, capitalised};
use crate::sweep::{EventKind, State, Step};

/// The parts of handling any event, in order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Phase {
    /// Finding the place on the beach line.
    Locate,
    /// Removing and adding waves.
    Splice,
    /// Making the vertex, and ending and starting edges.
    Edges,
    /// Cancelling and queueing circle events.
    Neighbours,
}

impl Phase {
    /// First to last.
    pub const ALL: [Self; 4] = [Self::Locate, Self::Splice, Self::Edges, Self::Neighbours];
}

/// What to tell a person about one step.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Explanation {
    /// Such as "Circle event".
    pub title: String,
    /// A few sentences on why it happens now, and what follows.
    pub text: String,
    /// What a level sweep line would have in place of this step, where the tilt of ours makes a difference. Otherwise it
    /// is empty.
    pub level_line: String,
    /// The handler, one line for each [`Phase`].
    pub pseudocode: [&'static str; 4],
    /// What each of those lines did in this step, as a sentence.
    pub outcomes: [String; 4],
}

impl Explanation {
    /// Explains `step`, which led to `state`.
    pub fn of(step: &Step, state: State<'_>, names: &Names) -> Self {
        let describer = StepDescriber { step, state, names };
        Self {
            title: format!("{} event", capitalised(step.kind.name())),
            text: describer.paragraph(),
            level_line: describer.level_line_text(),
            pseudocode: pseudocode(step.kind, step.searches_beach_line()),
            outcomes: [
                describer.locate_outcome(),
                describer.splice_outcome(),
                describer.edges_outcome(),
                describer.neighbours_outcome(),
            ],
        }
    }

    /// Only the [`text`](Self::text). The rest may take a look at the whole beach line.
    pub(crate) fn text_of(step: &Step, state: State<'_>, names: &Names) -> String {
        StepDescriber { step, state, names }.paragraph()
    }
}

/// The handler of an event, one line for each [`Phase`]. The handlers themselves are in `sweep/handlers.rs`.
fn pseudocode(kind: EventKind, searches_beach_line: bool) -> [&'static str; 4] {
    const SEARCH: &str = "find the wave above";
    const TEST: &str = "test the changed neighbours";
    match kind {
        EventKind::Circle => ["take the wave that shrank", "remove it", "add a vertex, start an edge", TEST],
        EventKind::Merge => ["take the curve's breakpoints", "remove all between them", "end the edges inside", TEST],
        EventKind::Site => [SEARCH, "split it round a new wave", "start an edge both ways", TEST],
        EventKind::Top => [SEARCH, "split it round three waves", "start an edge both ways", TEST],
        EventKind::Start | EventKind::End | EventKind::Joint | EventKind::Cross => {
            if searches_beach_line {
                [SEARCH, "split it round the new waves", "start an edge in each gap", TEST]
            } else {
                ["take the arriving curves", "swap their waves for new", "start an edge in each gap", TEST]
            }
        }
    }
}
