//! A sequence that is kept as an AVL tree, in which each node is also linked to its two neighbours in the sequence.
//!
//! ```text
//!         b              the tree finds a place in O(log n),
//!       /   \
//!      a     d
//!           /
//!          c
//!
//!    a ⇄ b ⇄ c ⇄ d       and the links give a neighbour in O(1)
//! ```
//!
//! Items have no keys, because in a sweep the keys move with the line. The caller says where to insert, and steers each
//! search.

use std::cmp::Ordering;
use std::ops::{Index, IndexMut};

use self::Direction::{Left, Right};
use super::slab::{Slab, SlabKey};

/// Names an item for as long as it is in the tree.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Link(SlabKey);

/// Where [`LinkedTree::search`] ended.
#[derive(Clone, Copy, Debug)]
pub(crate) enum SearchOutcome {
    /// At an item.
    Found(Link),
    /// Between two items: before this one, or at the end for `None`.
    Before(Option<Link>),
}

/// Towards the start or the end of the sequence. It lets one piece of code serve two cases that mirror each other.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Direction {
    Left = 0,
    Right = 1,
}

impl Direction {
    #[inline(always)]
    fn opposite(self) -> Self {
        match self {
            Left => Right,
            Right => Left,
        }
    }

    /// What a node's balance gains when its subtree on this side grows by one level: −1 or 1.
    #[inline(always)]
    fn sign(self) -> i8 {
        2 * self as i8 - 1
    }
}

#[derive(Clone, Debug)]
struct Node<T> {
    item: T,
    parent: Option<Link>,
    /// Left, then right.
    children: [Option<Link>; 2],
    /// The items before and after it in the sequence.
    neighbours: [Option<Link>; 2],
    /// The height of the right subtree minus that of the left. Between operations it is −1, 0 or 1.
    balance: i8,
}

/// A place in the tree where a subtree hangs, or could.
#[derive(Clone, Copy)]
struct Attachment {
    /// `None` for the place of the root, where `side` means nothing.
    parent: Option<Link>,
    side: Direction,
}

impl Attachment {
    #[inline(always)]
    fn below(parent: Link, side: Direction) -> Self {
        Self { parent: Some(parent), side }
    }
}

#[derive(Clone, Debug)]
pub(crate) struct LinkedTree<T> {
    nodes: Slab<Node<T>>,
    root: Option<Link>,
}

impl<T> Default for LinkedTree<T> {
    fn default() -> Self {
        Self { nodes: Slab::new(), root: None }
    }
}

/// Reading and searching.
impl<T> LinkedTree<T> {
    pub fn len(&self) -> usize {
        self.nodes.len()
    }

    /// The number of slots, in use or not, which is what a clone costs.
    pub fn slot_count(&self) -> usize {
        self.nodes.slot_count()
    }

    pub fn root(&self) -> Option<Link> {
        self.root
    }

    /// Left, then right.
    pub fn children(&self, link: Link) -> [Option<Link>; 2] {
        self.node(link).children
    }

    /// The previous item in the sequence.
    #[inline(always)]
    pub fn before(&self, link: Link) -> Option<Link> {
        self.node(link).neighbours[Left as usize]
    }

    /// The next item in the sequence.
    #[inline(always)]
    pub fn after(&self, link: Link) -> Option<Link> {
        self.node(link).neighbours[Right as usize]
    }

    pub fn last(&self) -> Option<Link> {
        self.outermost(Right)
    }

    /// From first to last.
    pub fn links(&self) -> impl Iterator<Item = Link> {
        std::iter::successors(self.outermost(Left), |&link| self.after(link))
    }

    /// A binary search. `locate` says where the target lies from an item: `Less` is before it, and `Equal` at it.
    #[inline(always)]
    pub fn search(&self, mut locate: impl FnMut(Link) -> Ordering) -> SearchOutcome {
        let mut first_after_target = None;
        let mut current = self.root;
        while let Some(link) = current {
            match locate(link) {
                Ordering::Equal => return SearchOutcome::Found(link),
                Ordering::Less => {
                    first_after_target = Some(link);
                    current = self.child(link, Left);
                }
                Ordering::Greater => current = self.child(link, Right),
            }
        }
        SearchOutcome::Before(first_after_target)
    }

    /// The first item for which `holds` is true, given that it is then true for all later ones.
    #[inline(always)]
    pub fn first_where(&self, mut holds: impl FnMut(Link) -> bool) -> Option<Link> {
        let mut first = None;
        let mut current = self.root;
        while let Some(link) = current {
            let [left, right] = self.node(link).children;
            // Either way is as likely as the other, so a branch would be mispredicted half the time.
            let goes_left = holds(link);
            first = std::hint::select_unpredictable(goes_left, current, first);
            current = std::hint::select_unpredictable(goes_left, left, right);
        }
        first
    }

    #[inline(always)]
    fn node(&self, link: Link) -> &Node<T> {
        &self.nodes[link.0]
    }

    #[inline(always)]
    fn child(&self, link: Link, side: Direction) -> Option<Link> {
        self.node(link).children[side as usize]
    }

    fn outermost(&self, side: Direction) -> Option<Link> {
        std::iter::successors(self.root, |&link| self.child(link, side)).last()
    }

    /// The place where a node hangs.
    #[inline(always)]
    fn attachment_of(&self, link: Link) -> Attachment {
        let parent = self.node(link).parent;
        let is_right_child = parent.is_some_and(|parent| self.child(parent, Right) == Some(link));
        Attachment { parent, side: if is_right_child { Right } else { Left } }
    }
}

/// Inserting and removing.
impl<T> LinkedTree<T> {
    /// Inserts before `next`, or at the end for `None`.
    pub fn insert_before(&mut self, next: Option<Link>, item: T) -> Link {
        let previous = match next {
            Some(next) => self.before(next),
            None => self.last(),
        };
        // Of two neighbours, exactly one has no child on the side that faces the other. The new leaf goes there.
        let place = match next {
            Some(next) if self.child(next, Left).is_none() => Attachment::below(next, Left),
            _ => Attachment { parent: previous, side: Right },
        };

        let leaf = Node { item, parent: place.parent, children: [None; 2], neighbours: [previous, next], balance: 0 };
        let link = Link(self.nodes.insert(leaf));
        self.make_neighbours(previous, Some(link));
        self.make_neighbours(Some(link), next);
        self.attach(place, Some(link));
        self.rebalance_after_growth(place);
        link
    }

    /// Takes an item out. The links of all others stay valid.
    pub fn remove(&mut self, link: Link) {
        let [left, right] = self.node(link).children;
        let [previous, next] = self.node(link).neighbours;
        self.make_neighbours(previous, next);

        let shrunk = if let (Some(_), Some(_), Some(successor)) = (left, right, next) {
            self.replace_by_successor(link, successor)
        } else {
            // The only child, if there is one, moves up.
            let place = self.attachment_of(link);
            self.attach(place, left.or(right));
            place
        };
        self.nodes.release(link.0);
        self.rebalance_after_shrinking(shrunk);
    }

    /// Puts the successor in the place of a node that has two children, and gives the place that has lost a level.
    ///
    /// The successor s is the leftmost node of the right subtree, so it has no left child and is easy to take out.
    ///
    /// ```text
    ///    it is the right child                 it is further down
    ///
    ///      x             s                   x                s
    ///     / \           / \                 / \              / \
    ///    A   s    →    A   B               A   r            A   r
    ///         \                               ⋰       →        ⋰
    ///          B                             p                p
    ///                                       /                /
    ///                                      s                B
    ///                                       \
    ///                                        B
    /// ```
    ///
    /// Either way, the place that has lost a level is where B ends up.
    #[inline(always)]
    fn replace_by_successor(&mut self, removed: Link, successor: Link) -> Attachment {
        let [left, right] = self.node(removed).children;
        let shrunk = if right == Some(successor) {
            Attachment::below(successor, Right)
        } else {
            let vacated = Attachment { parent: self.node(successor).parent, side: Left };
            self.attach(vacated, self.child(successor, Right));
            self.attach(Attachment::below(successor, Right), right);
            vacated
        };
        self.attach(Attachment::below(successor, Left), left);
        self.attach(self.attachment_of(removed), Some(successor));
        self.node_mut(successor).balance = self.node(removed).balance;
        shrunk
    }

    #[inline(always)]
    fn node_mut(&mut self, link: Link) -> &mut Node<T> {
        &mut self.nodes[link.0]
    }

    /// Links two items in the sequence, in both directions. `None` is its start or its end.
    #[inline(always)]
    fn make_neighbours(&mut self, left: Option<Link>, right: Option<Link>) {
        if let Some(left) = left {
            self.node_mut(left).neighbours[Right as usize] = right;
        }
        if let Some(right) = right {
            self.node_mut(right).neighbours[Left as usize] = left;
        }
    }

    /// Hangs a subtree, which may be empty, in a place, and links it in both directions.
    #[inline(always)]
    fn attach(&mut self, place: Attachment, subtree: Option<Link>) {
        match place.parent {
            Some(parent) => self.node_mut(parent).children[place.side as usize] = subtree,
            None => self.root = subtree,
        }
        if let Some(subtree) = subtree {
            self.node_mut(subtree).parent = place.parent;
        }
    }
}

/// Keeping the balance.
impl<T> LinkedTree<T> {
    /// Walks up from a subtree that has gained a level, for as long as that makes its parent higher too.
    #[inline(always)]
    fn rebalance_after_growth(&mut self, mut grown: Attachment) {
        while let Some(parent) = grown.parent {
            self.node_mut(parent).balance += grown.side.sign();
            match self.node(parent).balance {
                // The lower side has caught up.
                0 => return,
                -1 | 1 => grown = self.attachment_of(parent),
                // Rotating brings the subtree back to the height that it had before the insertion.
                _ => {
                    self.restore_balance(parent, grown.side);
                    return;
                }
            }
        }
    }

    /// Walks up from a subtree that has lost a level, for as long as that makes its parent lower too.
    #[inline(always)]
    fn rebalance_after_shrinking(&mut self, mut shrunk: Attachment) {
        while let Some(mut top) = shrunk.parent {
            self.node_mut(top).balance -= shrunk.side.sign();
            if self.node(top).balance.abs() == 2 {
                top = self.restore_balance(top, shrunk.side.opposite());
            }
            // If the subtree leans now, its higher side has kept its height.
            if self.node(top).balance != 0 {
                return;
            }
            shrunk = self.attachment_of(top);
        }
    }

    /// Rotates a subtree that is two levels higher on its `heavy` side, and gives its new top.
    ///
    /// One rotation is enough unless the child c leans inwards. Then the grandchild g is lifted twice:
    ///
    /// ```text
    ///      t                t
    ///     / \              / \                   g
    ///    A   c            A   g                /   \
    ///       / \     →        / \       →      t     c
    ///      g   D            B   c            / \   / \
    ///     / \                  / \          A   B C   D
    ///    B   C                C   D
    /// ```
    fn restore_balance(&mut self, top: Link, heavy: Direction) -> Link {
        let inwards = heavy.opposite();
        if let Some(child) = self.child(top, heavy)
            && self.node(child).balance == inwards.sign()
        {
            self.rotate(child, inwards);
        }
        self.rotate(top, heavy)
    }

    /// Lifts the child on `side` above `top`, and gives the new top. The sequence stays the same. For the right side:
    ///
    /// ```text
    ///      t                  c
    ///     / \                / \
    ///    A   c      →       t   C
    ///       / \            / \
    ///      B   C          A   B
    /// ```
    fn rotate(&mut self, top: Link, side: Direction) -> Link {
        let Some(child) = self.child(top, side) else { return top };
        let inner_subtree = self.child(child, side.opposite());
        self.attach(self.attachment_of(top), Some(child));
        self.attach(Attachment::below(top, side), inner_subtree);
        self.attach(Attachment::below(child, side.opposite()), Some(top));

        // Let A, B and C stand for the heights of those subtrees. Multiplying by the sign mirrors a balance into the
        // case that is drawn, and back.
        let mirror = side.sign();
        let old_top = self.node(top).balance * mirror; // 1 + max(B, C) − A
        let old_child = self.node(child).balance * mirror; // C − B
        let new_top = old_top - 1 - old_child.max(0); // B − A
        let new_child = old_child - 1 + new_top.min(0); // C − (1 + max(A, B))
        self.node_mut(top).balance = new_top * mirror;
        self.node_mut(child).balance = new_child * mirror;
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

    /// Checks the balance of every node in a subtree, appends the nodes to `in_order`, and gives the subtree's height.
    fn check_subtree(tree: &LinkedTree<u32>, top: Option<Link>, in_order: &mut Vec<Link>) -> i8 {
        let Some(top) = top else { return 0 };
        let [left, right] = tree.children(top);
        let left_height = check_subtree(tree, left, in_order);
        in_order.push(top);
        let right_height = check_subtree(tree, right, in_order);

        let balance = right_height - left_height;
        assert_eq!(tree.node(top).balance, balance);
        assert!(balance.abs() <= 1);
        1 + left_height.max(right_height)
    }

    #[test]
    fn random_edits_keep_the_order_and_the_balance() {
        const EDITS: u32 = 4000;
        let mut rng = fastrand::Rng::with_seed(1);
        let mut tree = LinkedTree::default();
        let mut expected = Vec::new();
        for edit in 0..EDITS {
            // Insertions become ever less likely, so the tree first grows and then shrinks.
            if expected.is_empty() || rng.u32(0..EDITS) > edit {
                let index = rng.usize(0..=expected.len());
                let link = tree.insert_before(expected.get(index).copied(), edit);
                assert_eq!(tree[link], edit);
                expected.insert(index, link);
            } else {
                let index = rng.usize(0..expected.len());
                tree.remove(expected.remove(index));
            }

            let mut in_order = Vec::new();
            check_subtree(&tree, tree.root(), &mut in_order);
            assert_eq!(in_order, expected);
            assert!(tree.links().eq(in_order));
        }
    }
}
