//! Offsets: the curves at one distance from the shapes.
//!
//! Inside one cell only its own site matters, so there the offset is a segment parallel to the site or an arc
//! concentric with it. It passes from cell to cell where an edge's clearance equals the distance. That gives three
//! steps:
//!
//! 1. [`crossings`] finds those places on every edge.
//! 2. [`loops`] follows the offset from crossing to crossing until it closes.
//! 3. [`pieces`] makes the segment or the arc between two crossings, with the help of [`full_turn`] where they
//!    coincide.

mod crossings;
mod full_turn;
mod loops;
mod pieces;

use self::crossings::Crossings;
use self::loops::OffsetLoop;
use super::Diagram;
use super::outlines::Interior;
use super::rounded::RoundedDiagram;
use crate::geometry::{Contour, LARGEST};

/// Gives the offsets of one diagram at any distance, as true segments and arcs.
///
/// Which loops there are is decided exactly; the points where their pieces meet are good to rounding.
///
/// ```
/// # use beachline::{Diagram, Shape, diagram::Offsets};
/// let corners = [(0.0, 0.0), (4.0, 0.0), (4.0, 3.0), (0.0, 3.0)];
/// let sides = [0, 1, 2, 3].map(|i| Shape::Segment { from: corners[i].into(), to: corners[(i + 1) % 4].into() });
/// let diagram = Diagram::compute(sides)?;
/// let offsets = Offsets::new(&diagram);
/// let mut lengths: Vec<usize> = offsets.at(1.0).iter().map(|contour| contour.pieces.len()).collect();
/// lengths.sort();
/// assert_eq!(lengths, [4, 8], "sharp corners inside, round ones outside");
/// assert_eq!(offsets.pocket(0.5).count(), 2);
/// assert_eq!(offsets.pocket_within(0.5, 1), None);
/// # Ok::<(), beachline::Error>(())
/// ```
pub struct Offsets<'a> {
    rounded: RoundedDiagram<'a>,
    interior: Interior,
}

impl<'a> Offsets<'a> {
    /// Measures the diagram once, for any number of distances.
    pub fn new(diagram: &'a Diagram) -> Self {
        Self { rounded: RoundedDiagram::new(diagram), interior: Interior::of(diagram) }
    }

    /// The boundary of all that lies within `distance` of the shapes, as closed loops with that region on their left.
    /// There are none unless `distance` is above zero and at most 1e100.
    pub fn at(&self, distance: f64) -> Vec<Contour> {
        self.loops(distance).into_iter().map(|found| found.contour).collect()
    }

    /// The loops at `step`, twice `step` and so on that lie inside closed outlines, until there is no room left.
    pub fn pocket(&self, step: f64) -> impl Iterator<Item = Vec<Contour>> {
        let passes = (1..=u32::MAX).map(move |pass| self.inside_at(decimal_multiple(step, pass)));
        passes.take_while(|contours| !contours.is_empty())
    }

    /// All loops of the [pocket](Offsets::pocket), pass after pass, or `None` if it takes more than `most_passes`.
    ///
    /// A refusal costs one offset, however small `step` is. There are no loops unless `step` is above zero.
    pub fn pocket_within(&self, step: f64, most_passes: usize) -> Option<Vec<Contour>> {
        let one_pass_too_far = step * (most_passes as f64 + 1.0);
        if self.pocket(one_pass_too_far).next().is_some() {
            return None;
        }
        Some(self.pocket(step).flatten().collect())
    }

    /// The loops at `distance` that lie inside closed outlines.
    fn inside_at(&self, distance: f64) -> Vec<Contour> {
        let inside = self.loops(distance).into_iter().filter(|found| self.interior.contains(found.faces));
        inside.map(|found| found.contour).collect()
    }

    fn loops(&self, distance: f64) -> Vec<OffsetLoop> {
        let is_in_range = distance > 0.0 && distance <= LARGEST;
        if !is_in_range {
            return Vec::new();
        }
        loops::all(&Crossings::find(&self.rounded, distance))
    }
}

/// `count` times `step`, rounded to 15 digits. Three steps of 0.1 are then 0.3 and not 0.30000000000000004, which
/// matters because distances are compared exactly.
fn decimal_multiple(step: f64, count: u32) -> f64 {
    format!("{:.14e}", step * f64::from(count)).parse().unwrap_or(step)
}
