//! Finds a shape that enters a circle, without looking at all of them.
//!
//! Boxes alone would not do: those of concentric circles, or of long parallel diagonals, all overlap. So shapes are
//! grouped by their numbers, and each group also has a typical member that all the others stay close to.

use std::ops::Range;

use super::figure::{Figure, Outline};
use crate::geometry::{Circle, Point, Rect, Shape};

const LEAF: usize = 4;

struct Node {
    members: Range<usize>,
    /// The first child follows its parent; this is the second.
    second: usize,
    bounds: Rect,
    typical: Figure,
    /// No point of a member is further than this from the typical one.
    spread: f64,
}

pub(super) struct Index {
    figures: Vec<(Figure, usize)>,
    nodes: Vec<Node>,
    /// One tree of straight figures, and one of round ones.
    roots: Vec<usize>,
}

/// Two points that move no less than any point of the figure does: the ends, or the centre and the radius.
fn numbers(figure: &Figure) -> [Point; 2] {
    match figure.outline {
        Outline::Straight(from, to) if (from.x, from.y) <= (to.x, to.y) => [from, to],
        Outline::Straight(from, to) => [to, from],
        Outline::Round(circle, _) => [circle.center, Point::new(circle.radius, 0.0)],
    }
}

impl Index {
    pub fn new(shapes: &[Shape]) -> Self {
        let is_round = |(figure, _): &(Figure, usize)| matches!(figure.outline, Outline::Round(..));
        let mut figures: Vec<(Figure, usize)> = shapes.iter().map(Figure::of_shape).zip(0..).collect();
        figures.sort_by_key(is_round);
        let (straight, count) = (figures.partition_point(|figure| !is_round(figure)), figures.len());
        let mut index = Self { figures, nodes: Vec::new(), roots: Vec::new() };
        for members in [0..straight, straight..count].into_iter().filter(|members| !members.is_empty()) {
            index.roots.push(index.nodes.len());
            index.grow(members);
        }
        index
    }

    fn grow(&mut self, members: Range<usize>) {
        let group = &mut self.figures[members.clone()];
        let number = |figure: &Figure, axis: usize| {
            let point = numbers(figure)[axis / 2];
            [point.x, point.y][axis % 2]
        };
        let range = |axis: usize| {
            let values = || group.iter().map(|(figure, _)| number(figure, axis));
            values().fold(f64::MIN, f64::max) - values().fold(f64::MAX, f64::min)
        };
        let (axis, _) = (0..4)
            .map(|axis| (axis, range(axis)))
            .fold((0, 0.0), |best, next| if next.1 > best.1 { next } else { best });
        let half = group.len() / 2;
        group.select_nth_unstable_by(half, |a, b| number(&a.0, axis).total_cmp(&number(&b.0, axis)));

        let mut typical = group[half].0;
        if let Outline::Round(_, ends) = &mut typical.outline {
            *ends = None;
        }
        let [a, b] = numbers(&typical);
        let apart = |(figure, _): &(Figure, usize)| {
            let [to_a, to_b] = [numbers(figure)[0].distance(a), numbers(figure)[1].distance(b)];
            if matches!(figure.outline, Outline::Round(..)) { to_a + to_b } else { to_a.max(to_b) }
        };
        let spread = group.iter().map(apart).fold(0.0, f64::max);
        let bounds = group.iter().map(|(figure, _)| figure.bounds()).fold(typical.bounds(), Rect::union);
        let node = self.nodes.len();
        self.nodes.push(Node { members: members.clone(), second: 0, bounds, typical, spread });
        if members.len() > LEAF {
            self.grow(members.start..members.start + half);
            self.nodes[node].second = self.nodes.len();
            self.grow(members.start + half..members.end);
        }
    }

    /// A shape that enters `circle` by more than rounding can explain.
    pub fn intruder(&self, circle: Circle) -> Option<usize> {
        self.roots.iter().find_map(|&root| self.search(root, circle))
    }

    fn search(&self, index: usize, circle: Circle) -> Option<usize> {
        let (node, Circle { center, radius }) = (&self.nodes[index], circle);
        if node.bounds.clamp(center).distance(center) >= radius || node.typical.distance(center) - node.spread >= radius
        {
            return None;
        }
        if node.members.len() > LEAF {
            return self.search(index + 1, circle).or_else(|| self.search(node.second, circle));
        }
        let distance = |figure: &Figure| match figure.outline {
            Outline::Round(_, Some([from, _])) if figure.is_ambiguous => from.distance(center),
            _ => figure.distance(center),
        };
        let mut members = self.figures[node.members.clone()].iter();
        members.find(|(figure, _)| distance(figure) + figure.slack < radius).map(|&(_, shape)| shape)
    }
}
