//! What breaks general position, exactly or nearly.

use super::{contacts, patterns};
use crate::Error;
use crate::arrangement::{Arrangement, Site, SiteId};
use crate::diagram::Diagram;
use crate::geometry::Point;
use crate::timeline::Timeline;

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

/// What the searches share.
pub(super) struct Survey<'a> {
    pub timeline: &'a Timeline,
    pub sites: &'a Arrangement,
    pub diagram: Diagram,
    pub shown: Vec<Site>,
    /// For each site, the step that reaches it.
    pub steps: Vec<usize>,
    pub threshold: f64,
    pub found: Vec<Degeneracy>,
}

impl Survey<'_> {
    /// Notes a case that misses by `miss`, if that is zero or within the threshold, at the step that has reached all sites.
    pub fn note(&mut self, case: Case, miss: f64, at: Point, sites: impl IntoIterator<Item = SiteId>) {
        let sites: Vec<SiteId> = sites.into_iter().collect();
        let step = sites.iter().map(|site| self.steps[site.index()]).max().unwrap_or(1);
        self.note_at(step, case, miss, at, sites);
    }

    pub fn note_at(&mut self, step: usize, case: Case, miss: f64, at: Point, sites: Vec<SiteId>) {
        let miss = (miss <= self.threshold).then_some((miss > 0.0).then_some(miss));
        self.found.extend(miss.map(|miss| Degeneracy { case, miss, at, step, sites, ties: Vec::new() }));
    }

    /// A point site, or the middle of a curve.
    pub fn place(&self, site: SiteId) -> Point {
        self.shown[site.index()].curve().middle()
    }

    /// Whether a length that was measured in `f64` may in truth be within the threshold.
    pub fn may_be_near(&self, length: f64, at: Point) -> bool {
        length <= 2.0 * self.threshold + 1e-11 * (self.sites.figures.extent + at.to_vec2().length())
    }
}

impl Degeneracy {
    /// All exact cases, by kind and step; and then those that miss by at most `threshold`, the nearest first.
    ///
    /// Whether a case is exact is decided by the predicates of the sweep. Rows of points and near misses are looked for
    /// among sites whose cells touch, since only those meet in a predicate. Heights are taken without the tilt, and can be
    /// exactly equal only if the sweep line is parallel to an axis.
    pub fn all(timeline: &Timeline, threshold: f64) -> Result<Vec<Self>, Error> {
        let sites = timeline.sites();
        let mut survey = Survey {
            timeline,
            sites,
            diagram: timeline.diagram()?,
            shown: sites.ids().map(|site| sites.drawn(site)).collect(),
            steps: timeline.steps_of_sites(),
            threshold: threshold.max(0.0),
            found: Vec::new(),
        };
        contacts::find(&mut survey);
        patterns::find(&mut survey)?;
        let mut found = survey.found;
        found.sort_by(|a, b| {
            let [first, second] = [a, b].map(|found| found.miss.unwrap_or(0.0));
            first.total_cmp(&second).then((a.case, a.step).cmp(&(b.case, b.step))).then_with(|| a.sites.cmp(&b.sites))
        });
        Ok(found)
    }

    /// How the sweep settles it, in a sentence or two.
    pub fn resolution(&self) -> &'static str {
        match (self.case, self.miss.is_none()) {
            (Case::Duplicate, true) => "The copies are merged before the sweep, into sites that belong to all of them.",
            (Case::Duplicate, false) => {
                "They are two sites, however close, each with its own cell and an edge between."
            }
            (Case::Overlap, _) => "Both are cut where the shared stretch begins and ends. That stretch is one site.",
            (Case::Tangent, true) => {
                "Both are cut at the one point that they share, a vertex of radius 0. Below it, curvature orders the curves."
            }
            (Case::Tangent, false) => {
                "They miss each other or cross twice, as the exact discriminant says. Nothing is snapped."
            }
            (Case::Concurrent, true) => {
                "All are cut at one point, and one event handles them all: a single vertex of radius 0."
            }
            (Case::Concurrent, false) => {
                "The crossings are separate points, with a tiny piece of curve between them that is a site."
            }
            (Case::EndOnCurve, true) => "The curve is cut there, and the point is a vertex of radius 0.",
            (Case::EndOnCurve, false) => {
                "The end stops short or pokes through, as the exact sign says. Nothing is snapped."
            }
            (Case::StraightJoint | Case::SmoothJoint, true) => {
                "The point has no cell. The normal through it parts the cells of the two curves."
            }
            (Case::StraightJoint | Case::SmoothJoint, false) => {
                "It is a corner, so the point has a thin wedge of a cell on the outer side, and a hair of an edge on the inner."
            }
            (Case::Concentric, true) => "The ellipse between them is a circle, and needs no special case.",
            (Case::Concentric, false) => "The edge between them is an ellipse whose foci are that far apart.",
            (Case::Collinear, true) => {
                "The turn is exactly zero, so the edges are parallel and no circle event is queued."
            }
            (Case::Collinear, false) => {
                "The exact turn says on which side the edges converge, to a vertex that may be very far away."
            }
            (Case::Cocircular, true) => {
                "The circle events tie, and are handled as one: a single vertex with four or more edges."
            }
            (Case::Cocircular, false) => {
                "The circle events are put in their exact order, and make two vertices with a tiny edge between them."
            }
            (Case::EqualHeight, true) => "The sweep line is tilted by a hair, so the events come one by one along it.",
            (Case::EqualHeight, false) => "The events come in the exact order of their heights under the tilted line.",
            (Case::Horizontal, _) => {
                "The sweep line is tilted by a hair, so it meets one end first, as for any other segment."
            }
        }
    }
}
