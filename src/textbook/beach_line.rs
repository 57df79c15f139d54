//! The beach line as an AVL tree, with the arcs in its leaves and the breakpoints in its inner nodes.
//!
//! ```text
//!            a|b
//!           /   \
//!          a    b|a          the beach line  a b a
//!              /   \
//!             b     a
//! ```
//!
//! No node holds a coordinate, since breakpoints move. Each arc and each breakpoint also knows what is next to it on
//! the beach line, so that finding a neighbour takes no walk through the tree.

use std::cmp::Ordering;

use super::edge_list::HalfEdgeId;
use crate::arrangement::SiteId;
use crate::collections::id_type;
use crate::sweep::EventId;

/// Indices into the pairs of this file.
const LEFT: usize = 0;
const RIGHT: usize = 1;

/// In an AVL tree, the heights of two siblings differ by at most this.
const ALLOWED_IMBALANCE: u32 = 1;

fn opposite(side: usize) -> usize {
    1 - side
}

id_type! {
    /// Arcs are numbered as they are made.
    pub(super) ArcId
}

id_type! {
    /// Breakpoints are numbered as they are made.
    pub(super) BreakpointId
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Node {
    Leaf(ArcId),
    Inner(BreakpointId),
}

#[derive(Clone)]
struct BeachArc {
    site: SiteId,
    /// The event at which it is due to vanish.
    circle_event: Option<EventId>,
    /// Its two ends. The outermost arcs lack one.
    breakpoints: [Option<BreakpointId>; 2],
    parent: Option<BreakpointId>,
}

#[derive(Clone)]
struct Breakpoint {
    /// The two arcs that meet here.
    arcs: [ArcId; 2],
    /// The half-edge that it traces.
    half_edge: Option<HalfEdgeId>,
    parent: Option<BreakpointId>,
    children: [Node; 2],
    /// The most steps from here down to a leaf.
    height: u32,
}

#[derive(Clone, Default)]
pub(super) struct BeachLine {
    /// All that were ever made, by id.
    arcs: Vec<BeachArc>,
    breakpoints: Vec<Breakpoint>,
    root: Option<Node>,
}

/// What is left where an arc has vanished.
pub(super) struct Removal {
    /// The arcs that now meet.
    pub neighbours: [ArcId; 2],
    /// The breakpoint between them.
    pub breakpoint: BreakpointId,
    /// What the left and the right end of the vanished arc have traced.
    pub traced: [HalfEdgeId; 2],
}

/// The changes that the sweep makes.
impl BeachLine {
    /// Adds an arc at the right end.
    pub fn append(&mut self, site: SiteId) -> ArcId {
        if let Some(last) = self.outermost_arc(RIGHT) {
            return self.insert_beside(last, RIGHT, site);
        }
        let only_arc = self.new_arc(site);
        self.root = Some(Node::Leaf(only_arc));
        only_arc
    }

    /// Cuts an arc in two, with a new one of `site` in between, and gives all three. The right piece keeps the id.
    ///
    /// Two insertions make the book's subtree of three leaves. The tree is rebalanced after each.
    ///
    /// ```text
    ///                      a|a                a|b
    ///      a     ──►      /   \     ──►      /   \
    ///                    a     a            a    b|a
    ///                                           /   \
    ///                                          b     a
    /// ```
    pub fn split(&mut self, arc: ArcId, site: SiteId) -> [ArcId; 3] {
        let left_piece = self.insert_beside(arc, LEFT, self.site(arc));
        let new_arc = self.insert_beside(arc, LEFT, site);
        [left_piece, new_arc, arc]
    }

    /// Takes out an arc that has two neighbours.
    ///
    /// One of its ends is its parent, and goes with it. The other is higher up, and becomes the new breakpoint.
    ///
    /// ```text
    ///        a|b                  a|c
    ///       /   \                /   \
    ///      a    b|c      ──►    a     c
    ///          /   \
    ///         b     c
    /// ```
    pub fn remove(&mut self, arc: ArcId) -> Removal {
        let BeachArc { breakpoints: [Some(left_end), Some(right_end)], parent: Some(parent), .. } =
            self.arcs[arc.index()]
        else {
            unreachable!("only an arc between two others has a circle event");
        };
        let neighbours = [self.breakpoint(left_end).arcs[LEFT], self.breakpoint(right_end).arcs[RIGHT]];
        let traced = [left_end, right_end].map(|end| self.half_edge(end));

        let kept = if parent == left_end { right_end } else { left_end };
        self.join_at(kept, neighbours);

        let sibling = self.breakpoint(parent).children[opposite(self.side_under(parent, Node::Leaf(arc)))];
        self.replace(Node::Inner(parent), sibling);
        self.rebalance_above(sibling);
        Removal { neighbours, breakpoint: kept, traced }
    }

    pub fn set_circle_event(&mut self, arc: ArcId, event: EventId) {
        self.arcs[arc.index()].circle_event = Some(event);
    }

    pub fn take_circle_event(&mut self, arc: ArcId) -> Option<EventId> {
        self.arcs[arc.index()].circle_event.take()
    }

    pub fn set_half_edge(&mut self, breakpoint: BreakpointId, half_edge: HalfEdgeId) {
        self.breakpoint_mut(breakpoint).half_edge = Some(half_edge);
    }
}

/// The questions that the sweep asks.
impl BeachLine {
    /// Walks from the root to a leaf. At each breakpoint, `goes_right` is given the two arcs that meet there.
    pub fn find(&self, mut goes_right: impl FnMut([ArcId; 2]) -> bool) -> ArcId {
        let mut node = self.root.expect("the first site is in the top row, and searches nothing");
        loop {
            match node {
                Node::Leaf(arc) => return arc,
                Node::Inner(id) => {
                    let breakpoint = self.breakpoint(id);
                    let side = if goes_right(breakpoint.arcs) { RIGHT } else { LEFT };
                    node = breakpoint.children[side];
                }
            }
        }
    }

    pub fn site(&self, arc: ArcId) -> SiteId {
        self.arcs[arc.index()].site
    }

    /// The sites of an arc's left neighbour, of itself and of its right neighbour; `None` for an outermost arc.
    pub fn triple_around(&self, arc: ArcId) -> Option<[SiteId; 3]> {
        let arcs = [self.neighbour(arc, LEFT)?, arc, self.neighbour(arc, RIGHT)?];
        Some(arcs.map(|arc| self.site(arc)))
    }

    pub fn breakpoints_of(&self, arc: ArcId) -> [Option<BreakpointId>; 2] {
        self.arcs[arc.index()].breakpoints
    }

    pub fn sites_at(&self, breakpoint: BreakpointId) -> [SiteId; 2] {
        self.breakpoint(breakpoint).arcs.map(|arc| self.site(arc))
    }

    /// `Less` if `a` is left of `b`.
    pub fn compare_positions(&self, a: ArcId, b: ArcId) -> Ordering {
        self.way_from_root(a).cmp(&self.way_from_root(b))
    }

    pub fn first_arc(&self) -> Option<ArcId> {
        self.outermost_arc(LEFT)
    }

    /// From left to right.
    pub fn arcs(&self) -> impl Iterator<Item = ArcId> {
        std::iter::successors(self.first_arc(), |&arc| self.neighbour(arc, RIGHT))
    }

    /// For each breakpoint from left to right, the half-edge that it traces.
    pub fn traced_half_edges(&self) -> impl Iterator<Item = HalfEdgeId> {
        self.arcs().filter_map(|arc| self.breakpoints_of(arc)[RIGHT]).map(|breakpoint| self.half_edge(breakpoint))
    }

    pub fn root(&self) -> Option<Node> {
        self.root
    }

    pub fn children(&self, breakpoint: BreakpointId) -> [Node; 2] {
        self.breakpoint(breakpoint).children
    }
}

/// The order along the beach line.
impl BeachLine {
    fn breakpoint(&self, id: BreakpointId) -> &Breakpoint {
        &self.breakpoints[id.index()]
    }

    fn breakpoint_mut(&mut self, id: BreakpointId) -> &mut Breakpoint {
        &mut self.breakpoints[id.index()]
    }

    fn half_edge(&self, breakpoint: BreakpointId) -> HalfEdgeId {
        self.breakpoint(breakpoint).half_edge.expect("the step that makes a breakpoint starts its edge")
    }

    fn neighbour(&self, arc: ArcId, side: usize) -> Option<ArcId> {
        self.breakpoints_of(arc)[side].map(|end| self.breakpoint(end).arcs[side])
    }

    fn outermost_arc(&self, side: usize) -> Option<ArcId> {
        let mut node = self.root?;
        loop {
            match node {
                Node::Leaf(arc) => return Some(arc),
                Node::Inner(breakpoint) => node = self.children(breakpoint)[side],
            }
        }
    }

    fn new_arc(&mut self, site: SiteId) -> ArcId {
        self.arcs.push(BeachArc { site, circle_event: None, breakpoints: [None, None], parent: None });
        ArcId(self.arcs.len() as u32 - 1)
    }

    /// Makes `breakpoint` the one between these two arcs.
    fn join_at(&mut self, breakpoint: BreakpointId, arcs: [ArcId; 2]) {
        self.breakpoint_mut(breakpoint).arcs = arcs;
        self.arcs[arcs[LEFT].index()].breakpoints[RIGHT] = Some(breakpoint);
        self.arcs[arcs[RIGHT].index()].breakpoints[LEFT] = Some(breakpoint);
    }

    /// Puts a new breakpoint in the place of the leaf `arc`, with that arc and a new one as its children.
    fn insert_beside(&mut self, arc: ArcId, side: usize, site: SiteId) -> ArcId {
        let new_arc = self.new_arc(site);
        // The new arc takes over the end that the old one had on that side.
        if let Some(end) = self.breakpoints_of(arc)[side] {
            let mut arcs = self.breakpoint(end).arcs;
            arcs[opposite(side)] = new_arc;
            self.join_at(end, arcs);
        }

        let arcs = if side == LEFT { [new_arc, arc] } else { [arc, new_arc] };
        let between = BreakpointId(self.breakpoints.len() as u32);
        let children = arcs.map(Node::Leaf);
        self.breakpoints.push(Breakpoint { arcs, half_edge: None, parent: None, children, height: 1 });
        self.join_at(between, arcs);

        self.replace(Node::Leaf(arc), Node::Inner(between));
        self.set_child(between, LEFT, children[LEFT]);
        self.set_child(between, RIGHT, children[RIGHT]);
        self.rebalance_above(Node::Inner(between));
        new_arc
    }
}

/// The shape of the tree. Nothing here changes the order of its nodes.
impl BeachLine {
    fn parent(&self, node: Node) -> Option<BreakpointId> {
        match node {
            Node::Leaf(arc) => self.arcs[arc.index()].parent,
            Node::Inner(breakpoint) => self.breakpoint(breakpoint).parent,
        }
    }

    fn set_parent(&mut self, node: Node, parent: Option<BreakpointId>) {
        match node {
            Node::Leaf(arc) => self.arcs[arc.index()].parent = parent,
            Node::Inner(breakpoint) => self.breakpoint_mut(breakpoint).parent = parent,
        }
    }

    fn set_child(&mut self, parent: BreakpointId, side: usize, child: Node) {
        self.breakpoint_mut(parent).children[side] = child;
        self.set_parent(child, Some(parent));
    }

    fn side_under(&self, parent: BreakpointId, child: Node) -> usize {
        if self.children(parent)[LEFT] == child { LEFT } else { RIGHT }
    }

    /// Hangs `new` where `old` hangs.
    fn replace(&mut self, old: Node, new: Node) {
        if let Some(parent) = self.parent(old) {
            self.set_child(parent, self.side_under(parent, old), new);
        } else {
            self.root = Some(new);
            self.set_parent(new, None);
        }
    }

    /// The side that is taken at each breakpoint.
    fn way_from_root(&self, arc: ArcId) -> Vec<usize> {
        let mut sides = Vec::new();
        let mut node = Node::Leaf(arc);
        while let Some(parent) = self.parent(node) {
            sides.push(self.side_under(parent, node));
            node = Node::Inner(parent);
        }
        sides.reverse();
        sides
    }

    fn height(&self, node: Node) -> u32 {
        match node {
            Node::Leaf(_) => 0,
            Node::Inner(breakpoint) => self.breakpoint(breakpoint).height,
        }
    }

    fn update_height(&mut self, breakpoint: BreakpointId) {
        let [left, right] = self.children(breakpoint).map(|child| self.height(child));
        self.breakpoint_mut(breakpoint).height = 1 + left.max(right);
    }

    /// The child whose subtree is higher than its sibling's by more than `allowance`, with its side.
    fn higher_child(&self, breakpoint: BreakpointId, allowance: u32) -> Option<(BreakpointId, usize)> {
        let children = self.children(breakpoint);
        let is_higher = |&side: &usize| self.height(children[side]) > self.height(children[opposite(side)]) + allowance;
        let side = [LEFT, RIGHT].into_iter().find(is_higher)?;
        let Node::Inner(child) = children[side] else { return None };
        Some((child, side))
    }

    /// Rotates on the way up to the root, wherever two siblings are out of balance.
    fn rebalance_above(&mut self, node: Node) {
        let mut next = self.parent(node);
        while let Some(breakpoint) = next {
            next = self.breakpoint(breakpoint).parent;
            self.update_height(breakpoint);
            let Some((child, side)) = self.higher_child(breakpoint, ALLOWED_IMBALANCE) else { continue };
            // If the height is in the inner grandchild, a single rotation would only move it to the other side. That
            // case takes a double rotation.
            if let Some((grandchild, grandchild_side)) = self.higher_child(child, 0)
                && grandchild_side != side
            {
                self.rotate(child, grandchild);
                self.rotate(breakpoint, grandchild);
            } else {
                self.rotate(breakpoint, child);
            }
        }
    }

    /// Lifts `child` above `parent`.
    ///
    /// ```text
    ///        parent              child
    ///        /    \              /   \
    ///     child    C    ──►     A    parent
    ///     /   \                      /    \
    ///    A     B                    B      C
    /// ```
    fn rotate(&mut self, parent: BreakpointId, child: BreakpointId) {
        let side = self.side_under(parent, Node::Inner(child));
        let middle = self.children(child)[opposite(side)];
        self.replace(Node::Inner(parent), Node::Inner(child));
        self.set_child(parent, side, middle);
        self.set_child(child, opposite(side), Node::Inner(parent));
        self.update_height(parent);
        self.update_height(child);
    }
}
