//! Holds a finished diagram against its shapes.
//!
//! It shares no predicate with the sweep, and does not even use its number types: it reads the diagram through the
//! public handles, and measures plain distances in `f64`. Its checks of structure are exact. Its checks of geometry
//! allow for rounding, so a feature smaller than about 1e-10 of its coordinates is checked by structure alone.

mod distances;
mod figure;
mod index;
mod structure;
#[cfg(test)]
mod tests;

use std::fmt;

use super::{Diagram, HalfEdge};
use crate::arrangement::Site;
use crate::geometry::{Circle, Conic, Point, Shape};

/// A damaged diagram has many faults with one cause, so the list stops here.
const MOST_FAULTS: usize = 100;

/// The rule that a diagram breaks.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Rule {
    /// Half-edges form closed loops round cells, and one ring round each vertex.
    HalfEdges,
    /// V − E + F = 1 + C, where infinity is a vertex and C counts the connected parts.
    Euler,
    /// The sites are the shapes, cut into pieces.
    Sites,
    /// No shape enters the circle of a vertex, or of a point on an edge.
    EmptyCircle,
    /// An edge is as far from one of its sites as from the other, and ends in its vertices.
    Bisector,
    /// Whatever stops a circle that grows from a site is a neighbour of that site.
    NoMissingEdge,
}

/// One thing that is wrong with a diagram.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Fault {
    /// Which rule is broken.
    pub rule: Rule,
    /// How, in plain words.
    pub message: String,
    /// Where, if it has a place.
    pub at: Option<Point>,
}

impl fmt::Display for Fault {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.message)?;
        self.at.map_or(Ok(()), |at| write!(formatter, ", at ({}, {})", at.x, at.y))
    }
}

#[derive(Default)]
struct Faults(Vec<Fault>);

impl Faults {
    fn require(&mut self, holds: bool, rule: Rule, at: Option<Point>, message: impl FnOnce() -> String) {
        if !holds && self.0.len() < MOST_FAULTS {
            self.0.push(Fault { rule, message: message(), at });
        }
    }
}

/// What a diagram says, as plain data that nothing vouches for.
#[derive(Clone)]
struct Claim {
    shapes: Vec<Shape>,
    /// Each with the shapes that contain it.
    sites: Vec<(Site, Vec<usize>)>,
    vertices: Vec<Circle>,
    curves: Vec<Conic>,
    /// Two for each curve: along it, and against it.
    halves: Vec<HalfClaim>,
    /// For each site, one half-edge of each loop round its cell.
    loops: Vec<(usize, usize)>,
}

#[derive(Clone, Copy)]
struct HalfClaim {
    site: usize,
    origin: Option<usize>,
    next: usize,
}

impl Claim {
    fn of(diagram: &Diagram) -> Self {
        let sites = diagram.sites();
        let number = |half: HalfEdge<'_>| 2 * half.edge().id().index() + usize::from(!half.is_forward());
        let halves = diagram.edges().flat_map(|edge| [edge.forward(), edge.forward().twin()]).map(|half| HalfClaim {
            site: half.cell().site().index(),
            origin: half.origin().map(|vertex| vertex.id().index()),
            next: number(half.next()),
        });
        let tolerance = sites.bounds().map_or(0.0, |bounds| 1e-12 * bounds.size());
        Self {
            shapes: sites.shapes().to_vec(),
            sites: sites.ids().map(|id| (sites.site(id), sites.shapes_of(id))).collect(),
            vertices: diagram.vertices().map(|vertex| vertex.circle()).collect(),
            curves: diagram.edges().map(|edge| edge.curve(tolerance)).collect(),
            halves: halves.collect(),
            loops: diagram
                .cells()
                .flat_map(|cell| cell.loops().map(move |half| (cell.site().index(), number(half))))
                .collect(),
        }
    }

    fn faults(&self, progress: &mut dyn FnMut(f64)) -> Vec<Fault> {
        let mut faults = Faults::default();
        if structure::check(self, &mut faults) {
            distances::check(self, &mut faults, progress);
        }
        faults.0
    }
}

impl Diagram {
    /// Checks the diagram by means that are independent of the sweep. No faults means that it passed.
    pub fn verify(&self) -> Vec<Fault> {
        self.verify_with_progress(|_| {})
    }

    /// The same, telling `progress` now and then what share of the work is done.
    pub fn verify_with_progress(&self, mut progress: impl FnMut(f64)) -> Vec<Fault> {
        progress(0.0);
        Claim::of(self).faults(&mut progress)
    }
}
