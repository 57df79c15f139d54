//! The textbook sweep's tree, as the strip draws it.

use beachline::textbook::{HalfEdgeId, Subtree};

use super::state::TextbookSweep;
use crate::picture::{Focus, Phase};
use crate::playback::sweep_run::{BeachTree, BreakpointNode, TreePlace, search_path};

pub fn of(sweep: &TextbookSweep) -> Option<BeachTree> {
    let shape = sweep.listed_replay().tree();
    let step = sweep.last_step.as_ref()?;
    let node = |(children, half_edge): (&[Subtree; 2], &HalfEdgeId)| BreakpointNode {
        children: children.map(place_of),
        is_new: step.edges_started.contains(&half_edge.edge()),
        focus: Some(Focus::HalfEdge(*half_edge)),
    };
    Some(BeachTree {
        root: place_of(shape.root?),
        breakpoints: shape.children.iter().zip(&shape.half_edges).map(node).collect(),
        search_path: if sweep.phase == Some(Phase::Locate) { search_path(step, &sweep.waves) } else { Vec::new() },
    })
}

fn place_of(subtree: Subtree) -> TreePlace {
    match subtree {
        Subtree::Arc(place) => TreePlace::Leaf(place),
        Subtree::Breakpoint(place) => TreePlace::Breakpoint(place),
    }
}
