//! The pseudocode of the textbook sweep. It is that at the top of `textbook/sweep.rs`, and a test holds the two together.

use beachline::textbook::Handler;

use crate::picture::Phase::{Edges, FalseAlarms, Locate, Neighbours, Splice};
use crate::playback::pseudocode::{Branch, SweepProgram};

const TOP_ROW: usize = 0;
const SITE: usize = 1;
const CIRCLE: usize = 2;

pub const PROGRAM: SweepProgram = SweepProgram {
    before_loop: "put all sites into the queue",
    branches: &[
        Branch {
            head: "if it is a site in the top row:",
            body: &[("append an arc on the right", Splice), ("start an edge from far above", Edges)],
        },
        Branch {
            head: "else, if it is a site:",
            body: &[
                ("find the arc above it", Locate),
                ("delete that arc's circle event", FalseAlarms),
                ("split it around a new arc", Splice),
                ("start one edge, both ways", Edges),
                ("test the two new triples", Neighbours),
            ],
        },
        Branch {
            head: "else, a circle event:",
            body: &[
                ("remove the arc", Splice),
                ("delete its neighbours' events", FalseAlarms),
                ("add a vertex, start an edge", Edges),
                ("test the two new triples", Neighbours),
            ],
        },
    ],
    folding_order: &[TOP_ROW, CIRCLE, SITE],
    after_branches: &[],
    after_loop: "cut the open edges at a box",
};

/// The place of a handler among the branches.
pub fn branch_of(handler: Handler) -> usize {
    match handler {
        Handler::TopRow => TOP_ROW,
        Handler::Site => SITE,
        Handler::Circle => CIRCLE,
    }
}
