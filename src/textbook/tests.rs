//! The tree's balance and the exact numbers, which the public interface does not show.

use std::cmp::Ordering;

use super::beach_line::{ArcId, BeachLine, Node};
use super::edge_list::HalfEdgeId;
use super::predicates::{Exact, Margins as _, Predicates as _};
use crate::arrangement::SiteId;
use crate::geometry::Point;

/// Lists the leaves under `node`, checks that it is balanced, and gives its height.
fn walk(beach_line: &BeachLine, node: Node, leaves: &mut Vec<ArcId>) -> u32 {
    match node {
        Node::Leaf(arc) => {
            leaves.push(arc);
            0
        }
        Node::Inner(breakpoint) => {
            let [left, right] = beach_line.children(breakpoint).map(|child| walk(beach_line, child, leaves));
            assert!(left.abs_diff(right) <= 1);
            1 + left.max(right)
        }
    }
}

#[test]
fn the_tree_stays_balanced_and_in_the_order_of_a_list() {
    let mut random = fastrand::Rng::with_seed(1);
    let mut beach_line = BeachLine::default();
    let mut list = vec![beach_line.append(SiteId(0))];
    for site in (1..2000).map(SiteId) {
        let place = random.usize(..list.len());
        let is_inner = place > 0 && place + 1 < list.len();
        if is_inner && random.u8(..10) < 6 {
            let removal = beach_line.remove(list.remove(place));
            assert_eq!(removal.neighbours, [list[place - 1], list[place]]);
        } else {
            let pieces = beach_line.split(list[place], site);
            list.splice(place..=place, pieces);
            for breakpoint in beach_line.breakpoints_of(pieces[1]).into_iter().flatten() {
                beach_line.set_half_edge(breakpoint, HalfEdgeId(0));
            }
        }

        let mut leaves = Vec::new();
        walk(&beach_line, beach_line.root().unwrap(), &mut leaves);
        assert_eq!(leaves, list);
        assert!(beach_line.arcs().eq(list.iter().copied()));
        let [a, b] = [random.usize(..list.len()), random.usize(..list.len())];
        assert_eq!(beach_line.compare_positions(list[a], list[b]), a.cmp(&b));
    }
}

#[test]
fn heights_that_round_alike_are_still_told_apart() {
    // The circle has its bottom at −√2, and the site is at the nearest `f64`, whose decimal is a little lower.
    let points = [(-1.0, 1.0), (1.0, 1.0), (1.0, -1.0), (0.0, -std::f64::consts::SQRT_2)];
    let exact = Exact::new(points.map(Point::from).into());
    let circle = exact.circle_place([0, 1, 2].map(SiteId)).unwrap();
    let site = exact.site_place(SiteId(3));
    assert_eq!(exact.height(&circle), exact.height(&site));
    assert_eq!(exact.compare_heights(&circle, &site), Ordering::Greater);
    // 1.4142135623730951 − 1.41421356237309504880…
    assert!((exact.height_margin(&circle, &site) / 5.1198e-17 - 1.0).abs() < 1e-4);
}
