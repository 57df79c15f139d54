//! The pseudocode of the general sweep, after `sweep/event_loop.rs` and `sweep/handlers.rs`.
//!
//! The first branch is `split_wave`, which serves a top and a point at which no curve arrives, and the second is
//! `replace_arriving_waves`. Every handler ends with `update_circle_event`, which is the last two lines of the loop.

use beachline::{EventKind, Step};

use crate::picture::Phase::{self, Edges, FalseAlarms, Locate, Neighbours, Splice};
use crate::playback::pseudocode::{Branch, SweepProgram};

/// The same for every branch.
pub const PHASES: [Phase; 5] = [Locate, Splice, Edges, FalseAlarms, Neighbours];

const BEGINNING: usize = 0;
const ENDING: usize = 1;
const MERGE: usize = 2;
const CIRCLE: usize = 3;

pub const PROGRAM: SweepProgram = SweepProgram {
    before_loop: "queue all points, tops and bottoms",
    branches: &[
        Branch {
            head: "if it is a site, start or top:",
            body: &[
                ("find the wave above", Locate),
                ("split it around the new waves", Splice),
                ("start the edges between them", Edges),
            ],
        },
        Branch {
            head: "else, if curves end there:",
            body: &[("replace their waves", Splice), ("end and start edges", Edges)],
        },
        Branch {
            head: "else, if it is a merge:",
            body: &[("remove the waves inside", Splice), ("end the edges inside", Edges)],
        },
        Branch {
            head: "else, a circle event:",
            body: &[("remove the wave", Splice), ("add a vertex, start an edge", Edges)],
        },
    ],
    folding_order: &[ENDING, MERGE, CIRCLE, BEGINNING],
    after_branches: &[("strike out the false alarms", FalseAlarms), ("test the new triples", Neighbours)],
    after_loop: "let the open edges run to infinity",
};

/// The place among the branches of the one that a step takes.
pub fn branch_of(step: &Step) -> usize {
    match step.kind {
        EventKind::Circle => CIRCLE,
        EventKind::Merge => MERGE,
        _ if step.number == 1 || step.seen_split().is_some() => BEGINNING,
        _ => ENDING,
    }
}
