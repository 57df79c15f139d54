//! A sequence kept as an AVL tree with neighbour links.
//!
//! The order is where items were inserted, not a key: in a sweep, keys move with the line.

use std::cmp::Ordering;
use std::num::NonZeroU32;
use std::ops::{Index, IndexMut};

/// Names an item for as long as it is in the chain.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Link(NonZeroU32);

const LEFT: usize = 0;
const RIGHT: usize = 1;

#[derive(Clone, Debug)]
struct Node<T> {
    item: T,
    parent: Option<Link>,
    children: [Option<Link>; 2],
    neighbours: [Option<Link>; 2],
    /// The height of the right subtree less that of the left: −1, 0 or 1.
    tilt: i8,
}

#[derive(Clone, Debug)]
pub(crate) struct LinkedTree<T> {
    nodes: Vec<Node<T>>,
    free: Vec<Link>,
    root: Option<Link>,
}

impl<T> Default for LinkedTree<T> {
    fn default() -> Self {
        Self { nodes: Vec::new(), free: Vec::new(), root: None }
    }
}

fn lean(side: usize) -> i8 {
    2 * side as i8 - 1
}

impl<T> LinkedTree<T> {
    #[inline(always)]
    fn node(&self, link: Link) -> &Node<T> {
        &self.nodes[link.0.get() as usize - 1]
    }

    #[inline(always)]
    fn node_mut(&mut self, link: Link) -> &mut Node<T> {
        &mut self.nodes[link.0.get() as usize - 1]
    }

    pub fn len(&self) -> usize {
        self.nodes.len() - self.free.len()
    }

    /// The slots held, used or not: what a copy costs.
    pub fn footprint(&self) -> usize {
        self.nodes.len()
    }

    pub fn root(&self) -> Option<Link> {
        self.root
    }

    pub fn children(&self, link: Link) -> [Option<Link>; 2] {
        self.node(link).children
    }

    #[inline(always)]
    pub fn before(&self, link: Link) -> Option<Link> {
        self.node(link).neighbours[LEFT]
    }

    #[inline(always)]
    pub fn after(&self, link: Link) -> Option<Link> {
        self.node(link).neighbours[RIGHT]
    }

    fn outermost(&self, side: usize) -> Option<Link> {
        std::iter::successors(self.root, |&link| self.node(link).children[side]).last()
    }

    pub fn last(&self) -> Option<Link> {
        self.outermost(RIGHT)
    }

    /// From first to last.
    pub fn links(&self) -> impl Iterator<Item = Link> {
        std::iter::successors(self.outermost(LEFT), |&link| self.after(link))
    }

    /// Walks down the tree; `target` says where the place sought lies from an item. Gives an item that is the place,
    /// or else the first one after it.
    #[inline(always)]
    pub fn search(&self, mut target: impl FnMut(Link) -> Ordering) -> Result<Link, Option<Link>> {
        let (mut next, mut after) = (self.root, None);
        while let Some(link) = next {
            let ordering = target(link);
            if ordering == Ordering::Equal {
                return Ok(link);
            }
            after = if ordering == Ordering::Less { Some(link) } else { after };
            next = self.node(link).children[usize::from(ordering == Ordering::Greater)];
        }
        Err(after)
    }

    /// The first item for which `holds` is true, given that it is then true for all later ones.
    #[inline(always)]
    pub fn first_where(&self, mut holds: impl FnMut(Link) -> bool) -> Option<Link> {
        let (mut next, mut first) = (self.root, None);
        while let Some(link) = next {
            let [left, right] = self.node(link).children;
            (next, first) = std::hint::select_unpredictable(holds(link), (left, next), (right, first));
        }
        first
    }

    /// Inserts before `next`, or at the end for `None`.
    pub fn insert_before(&mut self, next: Option<Link>, item: T) -> Link {
        let previous = next.map_or_else(|| self.last(), |next| self.before(next));
        // Of two neighbours, exactly one has no child on the side that faces the other.
        let (parent, side) = match next {
            Some(next) if self.node(next).children[LEFT].is_none() => (Some(next), LEFT),
            _ => (previous, RIGHT),
        };
        let node = Node { item, parent, children: [None; 2], neighbours: [previous, next], tilt: 0 };
        let link = if let Some(link) = self.free.pop() {
            *self.node_mut(link) = node;
            link
        } else {
            self.nodes.push(node);
            Link(NonZeroU32::MIN.saturating_add(self.nodes.len() as u32 - 1))
        };
        self.connect(previous, Some(link));
        self.connect(Some(link), next);
        self.attach(parent, side, Some(link));

        let mut grown = link;
        while let Some(parent) = self.node(grown).parent {
            let side = self.side_of(parent, grown);
            self.node_mut(parent).tilt += lean(side);
            match self.node(parent).tilt {
                0 => break,
                -1 | 1 => grown = parent,
                _ => {
                    self.rebalance(parent, side);
                    break;
                }
            }
        }
        link
    }

    /// Takes an item out. Other links stay valid.
    pub fn remove(&mut self, link: Link) {
        let &Node { parent, children, neighbours: [previous, next], tilt, .. } = self.node(link);
        self.connect(previous, next);
        self.free.push(link);
        let side = parent.map_or(LEFT, |parent| self.side_of(parent, link));
        let (mut shrunk, mut shrunk_side) = (parent, side);
        if let ([Some(_), Some(right)], Some(heir)) = (children, next) {
            // The next item has no left child, so it can leave its place and take this one.
            (shrunk, shrunk_side) = (Some(heir), RIGHT);
            if heir != right {
                (shrunk, shrunk_side) = (self.node(heir).parent, LEFT);
                self.attach(shrunk, LEFT, self.node(heir).children[RIGHT]);
                self.attach(Some(heir), RIGHT, Some(right));
            }
            self.attach(Some(heir), LEFT, children[LEFT]);
            self.attach(parent, side, Some(heir));
            self.node_mut(heir).tilt = tilt;
        } else {
            self.attach(parent, side, children[LEFT].or(children[RIGHT]));
        }

        while let Some(mut top) = shrunk {
            self.node_mut(top).tilt -= lean(shrunk_side);
            if self.node(top).tilt.abs() == 2 {
                top = self.rebalance(top, 1 - shrunk_side);
            }
            if self.node(top).tilt != 0 {
                break;
            }
            shrunk = self.node(top).parent;
            shrunk_side = shrunk.map_or(LEFT, |parent| self.side_of(parent, top));
        }
    }

    #[inline(always)]
    fn connect(&mut self, left: Option<Link>, right: Option<Link>) {
        if let Some(left) = left {
            self.node_mut(left).neighbours[RIGHT] = right;
        }
        if let Some(right) = right {
            self.node_mut(right).neighbours[LEFT] = left;
        }
    }

    #[inline(always)]
    fn attach(&mut self, parent: Option<Link>, side: usize, child: Option<Link>) {
        match parent {
            Some(parent) => self.node_mut(parent).children[side] = child,
            None => self.root = child,
        }
        if let Some(child) = child {
            self.node_mut(child).parent = parent;
        }
    }

    #[inline(always)]
    fn side_of(&self, parent: Link, child: Link) -> usize {
        usize::from(self.node(parent).children[RIGHT] == Some(child))
    }

    /// Restores a subtree that is two higher on `side`, and gives its new top.
    fn rebalance(&mut self, top: Link, side: usize) -> Link {
        if let Some(child) = self.node(top).children[side]
            && self.node(child).tilt == -lean(side)
        {
            self.rotate(child, 1 - side);
        }
        self.rotate(top, side)
    }

    /// Lifts the child on `side` above `top`.
    fn rotate(&mut self, top: Link, side: usize) -> Link {
        let Some(child) = self.node(top).children[side] else { return top };
        let parent = self.node(top).parent;
        self.attach(parent, parent.map_or(LEFT, |parent| self.side_of(parent, top)), Some(child));
        self.attach(Some(top), side, self.node(child).children[1 - side]);
        self.attach(Some(child), 1 - side, Some(top));
        let lean = lean(side);
        let (of_top, of_child) = (self.node(top).tilt * lean, self.node(child).tilt * lean);
        let lowered = of_top - 1 - of_child.max(0);
        self.node_mut(top).tilt = lowered * lean;
        self.node_mut(child).tilt = (of_child - 1 + lowered.min(0)) * lean;
        child
    }
}

impl<T> Index<Link> for LinkedTree<T> {
    type Output = T;
    #[inline(always)]
    fn index(&self, link: Link) -> &T {
        &self.node(link).item
    }
}

impl<T> IndexMut<Link> for LinkedTree<T> {
    #[inline(always)]
    fn index_mut(&mut self, link: Link) -> &mut T {
        &mut self.node_mut(link).item
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn checked_height(chain: &LinkedTree<u32>, link: Option<Link>, order: &mut Vec<Link>) -> i8 {
        let Some(link) = link else { return 0 };
        let left = checked_height(chain, chain.children(link)[LEFT], order);
        order.push(link);
        let right = checked_height(chain, chain.children(link)[RIGHT], order);
        assert_eq!(chain.node(link).tilt, right - left);
        assert!((right - left).abs() <= 1);
        1 + left.max(right)
    }

    #[test]
    fn random_edits_keep_the_order_and_the_balance() {
        let mut rng = fastrand::Rng::with_seed(1);
        let (mut chain, mut expected) = (LinkedTree::default(), Vec::new());
        for item in 0..4000 {
            if expected.is_empty() || rng.u32(0..4000) > item {
                let place = rng.usize(0..=expected.len());
                let link = chain.insert_before(expected.get(place).copied(), item);
                assert_eq!(chain[link], item);
                expected.insert(place, link);
            } else {
                chain.remove(expected.remove(rng.usize(0..expected.len())));
            }
            let mut order = Vec::new();
            checked_height(&chain, chain.root(), &mut order);
            assert_eq!(order, expected);
            assert!(chain.links().eq(order));
        }
    }
}
