//! The kinds of degeneracy, and what to say about each.

use crate::arrangement::SiteId;
use crate::geometry::Point;

/// A kind of degeneracy.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Case {
    /// Shapes are the same, or points nearly are.
    Duplicate,
    /// Shapes share a stretch.
    Overlap,
    /// Curves touch.
    Tangent,
    /// Three or more curves pass through a point.
    Concurrent,
    /// A point or an end lies on another curve.
    EndOnCurve,
    /// Two segments join in one line.
    StraightJoint,
    /// An arc joins another curve without a corner.
    SmoothJoint,
    /// Circles or arcs have one centre.
    Concentric,
    /// Points whose cells touch lie in a row.
    Collinear,
    /// One empty circle touches four or more places.
    Cocircular,
    /// Events are equally high.
    EqualHeight,
    /// A segment is parallel to the sweep line.
    Horizontal,
}

impl Case {
    /// Its name, as a heading.
    pub fn name(self) -> &'static str {
        match self {
            Self::Duplicate => "Duplicate",
            Self::Overlap => "Overlap",
            Self::Tangent => "Tangency",
            Self::Concurrent => "Curves through a point",
            Self::EndOnCurve => "End on a curve",
            Self::StraightJoint => "Straight joint",
            Self::SmoothJoint => "Smooth joint",
            Self::Concentric => "Concentric",
            Self::Collinear => "Collinear",
            Self::Cocircular => "Cocircular",
            Self::EqualHeight => "Equal height",
            Self::Horizontal => "Horizontal segment",
        }
    }
}

/// One place where a scene is not in general position, or nearly so.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Degeneracy {
    /// Of which kind.
    pub case: Case,
    /// `None` if it is exact; or else the length by which it misses, to three digits.
    pub miss: Option<f64>,
    /// Where to look.
    pub at: Point,
    /// The step that deals with it, counted from 1.
    pub step: usize,
    /// The sites that take part.
    pub sites: Vec<SiteId>,
    /// For equal heights, the steps of the events that tie.
    pub ties: Vec<usize>,
}

impl Degeneracy {
    /// A `miss` of zero makes an exact case.
    pub(super) fn new(case: Case, miss: f64, at: Point, step: usize, sites: Vec<SiteId>) -> Self {
        let miss = if miss > 0.0 { Some(miss) } else { None };
        Self { case, miss, at, step, sites, ties: Vec::new() }
    }

    /// How the textbook sweep settles it, which has a level line and takes one event at a time.
    pub fn textbook_resolution(&self) -> &'static str {
        match (self.case, self.miss) {
            (Case::Cocircular, None) => {
                "The circle events tie, and come one by one: several vertices in one place, with edges of no length."
            }
            (Case::EqualHeight, None) => {
                "Events of one height come from left to right. In the top row, each site appends its arc."
            }
            (Case::EqualHeight, Some(_)) => "The events come in the exact order of their heights.",
            _ => self.resolution(),
        }
    }

    /// How the general sweep settles it, in a sentence or two.
    pub fn resolution(&self) -> &'static str {
        match (self.case, self.miss) {
            (Case::Duplicate, None) => "The copies are merged before the sweep, into sites that belong to all of them.",
            (Case::Duplicate, Some(_)) => {
                "They are two sites, however close, each with its own cell and an edge between."
            }
            (Case::Overlap, _) => "Both are cut where the shared stretch begins and ends. That stretch is one site.",
            (Case::Tangent, None) => {
                "Both are cut at the one point that they share, a vertex of radius 0. Below it, curvature orders the curves."
            }
            (Case::Tangent, Some(_)) => {
                "They miss each other or cross twice, as the exact discriminant says. Nothing is snapped."
            }
            (Case::Concurrent, None) => {
                "All are cut at one point, and one event handles them all: a single vertex of radius 0."
            }
            (Case::Concurrent, Some(_)) => {
                "The crossings are separate points, with a tiny piece of curve between them that is a site."
            }
            (Case::EndOnCurve, None) => "The curve is cut there, and the point is a vertex of radius 0.",
            (Case::EndOnCurve, Some(_)) => {
                "The end stops short or pokes through, as the exact sign says. Nothing is snapped."
            }
            (Case::StraightJoint | Case::SmoothJoint, None) => {
                "The point has no cell. The normal through it parts the cells of the two curves."
            }
            (Case::StraightJoint | Case::SmoothJoint, Some(_)) => {
                "It is a corner, so the point has a thin wedge of a cell on the outer side, and a hair of an edge on the inner."
            }
            (Case::Concentric, None) => "The ellipse between them is a circle, and needs no special case.",
            (Case::Concentric, Some(_)) => "The edge between them is an ellipse whose foci are that far apart.",
            (Case::Collinear, None) => {
                "The turn is exactly zero, so the edges are parallel and no circle event is queued."
            }
            (Case::Collinear, Some(_)) => {
                "The exact turn says on which side the edges converge, to a vertex that may be very far away."
            }
            (Case::Cocircular, None) => {
                "The circle events tie, and are handled as one: a single vertex with four or more edges."
            }
            (Case::Cocircular, Some(_)) => {
                "The circle events are put in their exact order, and make two vertices with a tiny edge between them."
            }
            (Case::EqualHeight, None) => "The sweep line is tilted by a hair, so the events come one by one along it.",
            (Case::EqualHeight, Some(_)) => {
                "The events come in the exact order of their heights under the tilted line."
            }
            (Case::Horizontal, _) => {
                "The sweep line is tilted by a hair, so it meets one end first, as for any other segment."
            }
        }
    }
}
