//! What is shown of a step beside its picture: a title, a paragraph, and the pseudocode of its handler.

use super::names::Names;
use super::released_words::{ReleasedWords, pseudocode};
use super::words::{Narration, Narrator, capitalised};
use crate::sweep::{State, Step};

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
    /// A few sentences on why it happens now, and what follows. It is the `text` of `beachline trace`.
    pub text: String,
    /// The same step as the window tells it. Unlike the `text`, its wording may change between releases.
    pub narration: Narration,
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
        let released = ReleasedWords { step, state, names };
        let narrator = Narrator { step, state, names };
        let level_line = narrator.level_line_text();
        Self {
            title: format!("{} event", capitalised(step.kind.name())),
            text: released.paragraph(),
            narration: narrator.narration(&level_line),
            level_line,
            pseudocode: pseudocode(step.kind, step.searches_beach_line()),
            outcomes: [
                released.locate_outcome(),
                released.splice_outcome(),
                released.edges_outcome(),
                released.neighbours_outcome(),
            ],
        }
    }

    /// Only the [`text`](Self::text). The rest may take a look at the whole beach line.
    pub(crate) fn text_of(step: &Step, state: State<'_>, names: &Names) -> String {
        ReleasedWords { step, state, names }.paragraph()
    }
}
