//! Joins ends that miss each other, so that outlines close.
//!
//! An end is loose if an odd number of shapes share it. Beyond the noise of rounding only loose ends move, so fine
//! detail that is joined already stays as it is.

use std::f64::consts::PI;

use rstar::RTree;
use rstar::primitives::GeomWithData;
use rustc_hash::FxHashMap;

use crate::geometry::{Point, Shape};

/// Ends that differ by less than this share of the drawing's size are one, whatever else meets there.
const ROUNDING: f64 = 1e-11;

/// An end looks at so many of the nearest ends, itself included. That keeps a dense cluster from taking quadratic time.
const MAX_CANDIDATES: usize = 16;

/// An arc that turns further than this is split in two if an end of it moves. Its centre follows the bisector of its
/// chord, and a small move swings the bisector of a short chord far.
const MAX_UNSPLIT_TURN: f64 = 1.5 * PI;

/// What welding did.
pub(super) struct WeldReport {
    pub moved_ends: usize,
    pub longest_move: f64,
}

/// Moves each loose end to the nearest other loose end within `distance`. If there is none, it moves to the nearest
/// joined end within `distance`, or else stays. `size` is the size of the whole drawing.
pub(super) fn weld(shapes: &mut Vec<Shape>, distance: f64, size: f64) -> WeldReport {
    let mut welder = Welder::new(shapes);
    welder.merge_coincident(distance.min(ROUNDING * size));
    welder.merge_loose(distance);

    let mut welded = Vec::with_capacity(shapes.len());
    for &shape in shapes.iter() {
        welder.push_moved(shape, &mut welded);
    }
    *shapes = welded;
    welder.report()
}

/// A point at which segments or arcs end.
#[derive(Default)]
struct Endpoint {
    at: Point,
    /// How many shapes end here, with those of the endpoints that have moved here.
    degree: usize,
    /// The other end of the last shape that ends here, to which this one must not move: the shape would collapse. An
    /// arc of half a turn or more has none, because it may close into a circle.
    opposite: Option<usize>,
    has_segment: bool,
    moved_to: Option<usize>,
    /// Whether another endpoint has moved here.
    is_target: bool,
}

impl Endpoint {
    fn is_loose(&self) -> bool {
        self.degree % 2 == 1
    }
}

struct Welder {
    endpoints: Vec<Endpoint>,
    index_by_position: FxHashMap<[u64; 2], usize>,
    /// The position and the index of each endpoint.
    tree: RTree<GeomWithData<[f64; 2], usize>>,
}

/// Equal points have equal keys. Adding zero turns −0 into 0.
fn position_key(at: Point) -> [u64; 2] {
    [at.x, at.y].map(|number| (number + 0.0).to_bits())
}

impl Welder {
    fn new(shapes: &[Shape]) -> Self {
        let mut welder = Self { endpoints: Vec::new(), index_by_position: FxHashMap::default(), tree: RTree::new() };
        for shape in shapes {
            welder.add_ends_of(shape);
        }
        let entries = welder.endpoints.iter().enumerate();
        let entries = entries.map(|(index, endpoint)| GeomWithData::new([endpoint.at.x, endpoint.at.y], index));
        welder.tree = RTree::bulk_load(entries.collect());
        welder
    }

    /// Points, circles and segments of no length have no ends.
    fn add_ends_of(&mut self, shape: &Shape) {
        let (Shape::Segment { from, to } | Shape::Arc { from, to, .. }) = *shape else { return };
        if shape.as_point().is_some() {
            return;
        }
        let is_segment = matches!(shape, Shape::Segment { .. });
        let could_collapse = is_segment || shape.curve().end < PI;
        let from = self.endpoint_at(from);
        let to = self.endpoint_at(to);
        for (own, opposite) in [(from, to), (to, from)] {
            let endpoint = &mut self.endpoints[own];
            endpoint.degree += 1;
            endpoint.has_segment |= is_segment;
            endpoint.opposite = could_collapse.then_some(opposite);
        }
    }

    /// The index of the endpoint at a position, which is added if it is new.
    fn endpoint_at(&mut self, at: Point) -> usize {
        *self.index_by_position.entry(position_key(at)).or_insert_with(|| {
            self.endpoints.push(Endpoint { at, ..Endpoint::default() });
            self.endpoints.len() - 1
        })
    }

    /// The ends of arcs get to move first. They were most likely computed, and those of a segment typed.
    fn moving_order(&self) -> Vec<usize> {
        let mut order: Vec<usize> = (0..self.endpoints.len()).collect();
        order.sort_by_key(|&index| self.endpoints[index].has_segment);
        order
    }

    /// Merges endpoints that differ only by rounding, loose or not. One that others have moved to stays in place.
    fn merge_coincident(&mut self, distance: f64) {
        for index in self.moving_order() {
            if self.endpoints[index].is_target {
                continue;
            }
            let nearest = self.candidates(index, distance).next();
            if let Some(target) = nearest {
                self.merge(index, target);
            }
        }
    }

    /// Moves each loose endpoint to the nearest loose one, or failing that to the nearest of any kind.
    fn merge_loose(&mut self, distance: f64) {
        for index in self.moving_order() {
            let endpoint = &self.endpoints[index];
            if endpoint.moved_to.is_some() || !endpoint.is_loose() {
                continue;
            }
            let candidates: Vec<usize> = self.candidates(index, distance).collect();
            let nearest_loose = candidates.iter().find(|&&other| self.endpoints[other].is_loose());
            if let Some(&target) = nearest_loose.or(candidates.first()) {
                self.merge(index, target);
            }
        }
    }

    /// The endpoints within `distance` to which endpoint `index` may move, the nearest first.
    fn candidates(&self, index: usize, distance: f64) -> impl Iterator<Item = usize> {
        let Endpoint { at, opposite, .. } = self.endpoints[index];
        let is_opposite = move |other: usize| opposite.is_some_and(|opposite| self.final_endpoint(opposite) == other);
        let nearest = self.tree.nearest_neighbor_iter([at.x, at.y]).map(|entry| entry.data).take(MAX_CANDIDATES);
        let in_reach = nearest.take_while(move |&other| self.endpoints[other].at.distance(at) <= distance);
        in_reach.filter(move |&other| other != index && self.endpoints[other].moved_to.is_none() && !is_opposite(other))
    }

    fn merge(&mut self, index: usize, target: usize) {
        self.endpoints[index].moved_to = Some(target);
        self.endpoints[target].degree += self.endpoints[index].degree;
        self.endpoints[target].is_target = true;
    }

    /// Where an endpoint is after all moves. Each move goes to an endpoint that has not moved yet, so there is no
    /// cycle.
    fn final_endpoint(&self, mut index: usize) -> usize {
        while let Some(target) = self.endpoints[index].moved_to {
            index = target;
        }
        index
    }

    fn final_position(&self, at: Point) -> Point {
        match self.index_by_position.get(&position_key(at)) {
            Some(&index) => self.endpoints[self.final_endpoint(index)].at,
            None => at,
        }
    }

    /// Appends what becomes of a shape when its ends move.
    fn push_moved(&self, shape: Shape, shapes: &mut Vec<Shape>) {
        match shape {
            Shape::Segment { from, to } if from != to => {
                shapes.push(Shape::Segment { from: self.final_position(from), to: self.final_position(to) });
            }
            Shape::Arc { center, from: old_from, to: old_to } => {
                let from = self.final_position(old_from);
                let to = self.final_position(old_to);
                if from == old_from && to == old_to {
                    shapes.push(shape);
                } else if shape.curve().end > MAX_UNSPLIT_TURN {
                    let middle = shape.curve().middle();
                    shapes.push(Shape::Arc { center, from, to: middle });
                    shapes.push(Shape::Arc { center, from: middle, to });
                } else if from == to {
                    shapes.push(Shape::Point { at: from });
                } else {
                    shapes.push(Shape::Arc { center, from, to });
                }
            }
            _ => shapes.push(shape),
        }
    }

    fn report(&self) -> WeldReport {
        let mut report = WeldReport { moved_ends: 0, longest_move: 0.0 };
        for endpoint in self.endpoints.iter().filter(|endpoint| endpoint.moved_to.is_some()) {
            report.moved_ends += 1;
            report.longest_move = report.longest_move.max(endpoint.at.distance(self.final_position(endpoint.at)));
        }
        report
    }
}
