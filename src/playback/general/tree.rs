//! The general sweep's tree in the textbook's form.
//!
//! The sweep keeps a wave in every node, and a search tests the breakpoint at that wave's right end. So each node is
//! drawn as that breakpoint, and a wave hangs as a leaf wherever a node lacks a child. The last wave has no right end:
//! every search goes left there, so its node is left out.
//!
//! ```text
//!       B                  B|C
//!      / \                /   \
//!     A   C            A|B     C
//!                     /   \
//!                    A     B
//! ```

use beachline::Step;
use beachline::sweep::{TreeNode, Wave};

use super::state::GeneralSweep;
use crate::picture::{Focus, Phase};
use crate::playback::sweep_run::{BeachTree, BreakpointNode, TreePlace, search_path};

pub fn of(sweep: &GeneralSweep) -> Option<BeachTree> {
    let root = sweep.listed_state().tree()?;
    let step = sweep.timeline.last_step()?;
    let is_before_event = sweep.phase == Some(Phase::Locate);

    let mut builder = TreeBuilder { step, breakpoint_count: sweep.waves.len() - 1, breakpoints: Vec::new() };
    let root = builder.add_subtree(Some(root));
    let search_path = if is_before_event { search_path(step, &sweep.waves) } else { Vec::new() };
    Some(BeachTree { root, breakpoints: builder.breakpoints, search_path })
}

struct TreeBuilder<'a> {
    step: &'a Step,
    /// Of the whole tree.
    breakpoint_count: usize,
    /// Those to the left of the subtree that is being added.
    breakpoints: Vec<BreakpointNode>,
}

impl TreeBuilder<'_> {
    /// Appends the breakpoints of a subtree from left to right, and gives the place of its root.
    fn add_subtree(&mut self, node: Option<TreeNode<'_>>) -> TreePlace {
        let Some(node) = node else { return TreePlace::Leaf(self.breakpoints.len()) };
        let [left, right] = node.children();
        let left_child = self.add_subtree(left);
        let place = self.breakpoints.len();
        if place == self.breakpoint_count {
            return left_child;
        }

        let wave = node.wave();
        self.breakpoints.push(BreakpointNode {
            // The place of the right child is known only once its subtree has been added.
            children: [left_child; 2],
            is_new: self.has_new_right_end(wave),
            focus: Some(wave.right_trace().map_or(Focus::Site(wave.site()), Focus::Edge)),
        });
        self.breakpoints[place].children[1] = self.add_subtree(right);
        TreePlace::Breakpoint(place)
    }

    fn has_new_right_end(&self, wave: &Wave) -> bool {
        match wave.right_trace() {
            Some(edge) => self.step.edges_started.contains(&edge),
            None => self.step.waves_added.iter().any(|added| added.id() == wave.id()),
        }
    }
}
