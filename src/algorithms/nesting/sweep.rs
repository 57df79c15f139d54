//! The state of the vertical line, and what each event does to it.
//!
//! The line is kept as the half circles that it crosses. An interval lies between two of them:
//!
//! ```text
//!                   |  inside none
//!   upper half of A +
//!                   |  inside A, which is the parent of B
//!   upper half of B +
//!                   |  inside B
//!   lower half of B +
//!                   |  inside A
//!   lower half of A +
//!                   |  inside none
//! ```

use std::sync::Arc;

use super::events::{NestingEvent, NestingEventKind, sorted_events};
use super::predicates::{as_circle, circles_cross, locate_leftmost_point};
use crate::arrangement::OBLIQUE;
use crate::collections::{Link, LinkedTree};
use crate::geometry::{Circle, Shape};
use crate::number::{Precision, Sign};

/// The upper or the lower half of a circle. A vertical line crosses it once at most.
#[derive(Clone, Copy)]
pub(super) struct HalfCircle {
    /// An index into the shapes.
    pub shape: u32,
    pub is_upper: bool,
}

/// Two circles that cross, as indices into the shapes with the lower one first.
#[derive(Clone, Copy)]
pub(super) struct CrossingCircles(pub [usize; 2]);

pub(super) struct NestingSweep {
    precision: Precision,
    /// What the line crosses, from the bottom up.
    line: LinkedTree<HalfCircle>,
    /// For each circle that is on the line, where its lower and its upper half are.
    halves: Vec<Option<[Link; 2]>>,
    /// For each shape that has been placed, the smallest circle that contains it.
    pub parents: Vec<Option<usize>>,
    /// The shapes that have been placed, from left to right.
    pub placed: Vec<usize>,
    /// The geometric tests so far.
    pub operations: u64,
}

impl NestingSweep {
    /// The state before the first event. The shapes are valid circles and points.
    pub fn new(shapes: Arc<[Shape]>) -> Self {
        Self {
            line: LinkedTree::default(),
            halves: vec![None; shapes.len()],
            parents: vec![None; shapes.len()],
            placed: Vec::new(),
            operations: 0,
            // Any valid angle would do: no test here depends on it.
            precision: Precision::new(shapes, OBLIQUE),
        }
    }

    /// All events, in the order in which they are to be handled.
    pub fn events(&self) -> Vec<NestingEvent> {
        sorted_events(&self.precision)
    }

    pub fn circle(&self, shape: u32) -> Circle {
        as_circle(&self.precision.shapes()[shape as usize])
    }

    /// What the line crosses, from the bottom up.
    pub fn half_circles(&self) -> impl Iterator<Item = HalfCircle> {
        self.line.links().map(|link| self.line[link])
    }

    /// The circle that the interval just above `half` is directly inside.
    pub fn owner_above(&self, half: HalfCircle) -> Option<usize> {
        let shape = half.shape as usize;
        if half.is_upper { self.parents[shape] } else { Some(shape) }
    }

    /// Handles one event, and says how many nodes of the tree it searched. Fails if it finds two circles that cross.
    pub fn handle(&mut self, event: NestingEvent) -> Result<u64, CrossingCircles> {
        // Only a circle that closes is on the line already.
        match self.halves[event.shape as usize].take() {
            Some(halves) => self.close(halves).map(|()| 0),
            None => self.place(event),
        }
    }

    /// Finds the parent of a point or of a circle that opens.
    fn place(&mut self, event: NestingEvent) -> Result<u64, CrossingCircles> {
        let circle = self.circle(event.shape);
        let mut searched = 0;
        let above = self.line.first_where(|link| {
            searched += 1;
            self.is_above(self.line[link], circle)
        });
        self.operations += searched;
        let below = match above {
            Some(above) => self.line.before(above),
            None => self.line.last(),
        };
        self.parents[event.shape as usize] = below.and_then(|below| self.owner_above(self.line[below]));
        if event.kind == NestingEventKind::Open {
            self.open(event.shape, below, above)?;
        }
        self.placed.push(event.shape as usize);
        Ok(searched)
    }

    /// Splits the interval between `below` and `above` in three, with the inside of a circle in the middle.
    fn open(&mut self, shape: u32, below: Option<Link>, above: Option<Link>) -> Result<(), CrossingCircles> {
        let lower = self.line.insert_before(above, HalfCircle { shape, is_upper: false });
        let upper = self.line.insert_before(above, HalfCircle { shape, is_upper: true });
        self.halves[shape as usize] = Some([lower, upper]);
        self.check_new_neighbours(below, Some(lower))?;
        self.check_new_neighbours(Some(upper), above)
    }

    /// Takes both halves of a circle off the line.
    fn close(&mut self, halves: [Link; 2]) -> Result<(), CrossingCircles> {
        for half in halves {
            let below = self.line.before(half);
            let above = self.line.after(half);
            self.line.remove(half);
            self.check_new_neighbours(below, above)?;
        }
        Ok(())
    }

    /// Whether `half` passes above the leftmost point of `circle`.
    fn is_above(&self, half: HalfCircle, circle: Circle) -> bool {
        let other = self.circle(half.shape);
        let is_inside = match locate_leftmost_point(&self.precision, circle, other) {
            Sign::Negative => true,
            // A point on a circle counts as outside. A circle that starts on `other` touches it from inside, or else
            // crosses it, which is found when the two are neighbours.
            Sign::Zero => circle.radius > 0.0,
            Sign::Positive => false,
        };
        // From outside, both halves are on the same side as the centre.
        if is_inside { half.is_upper } else { circle.center.y < other.center.y }
    }

    /// Fails if two halves that have become neighbours belong to circles that cross.
    ///
    /// That finds a crossing if there is any: as in Shamos and Hoey's test for segments, the two circles of the
    /// leftmost crossing are neighbours on the line before it gets there.
    fn check_new_neighbours(&mut self, below: Option<Link>, above: Option<Link>) -> Result<(), CrossingCircles> {
        let (Some(below), Some(above)) = (below, above) else { return Ok(()) };
        let a = self.line[below].shape;
        let b = self.line[above].shape;
        if a == b {
            return Ok(());
        }
        self.operations += 1;
        if circles_cross(&self.precision, self.circle(a), self.circle(b)) {
            return Err(CrossingCircles([a.min(b) as usize, a.max(b) as usize]));
        }
        Ok(())
    }
}
