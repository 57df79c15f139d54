//! Shapes in, sites out: every shape is cut wherever it meets another, and what repeats is merged.
//!
//! The cuts are found by a Bentley–Ottmann sweep, so the cost is O((n + k) log n) for n shapes and k meeting points.
//! That sweep runs in the same direction as the Voronoi sweep, and hands it the order of its fixed events.

// The work has four steps, with a file for each: `input` finds the distinct points and supports, `monotone` breaks the
// curves into parts that only go down, `splitter` is the sweep, and `numbering` gives the sites their ids.
//
// A *support* is the full line or circle that a curve lies on. *Up* is against the motion of the sweep line, and *west*
// and *east* are the two ways along that line, with west on the left when up is up. *Left* and *right* are kept for the
// sides of a directed curve.

mod active_curve;
mod figures;
mod ids;
mod input;
mod landmark;
mod monotone;
mod numbering;
mod points;
mod predicates;
mod prefetch;
mod site;
mod splitter;
mod subdivision;
mod support;
mod topology;

use std::collections::BTreeSet;
use std::ops::ControlFlow;
use std::sync::Arc;

pub(crate) use figures::Figures;
use ids::MAX_SITES;
pub(crate) use ids::SupportId;
pub use ids::{Side, SiteId};
pub(crate) use landmark::Landmark;
use monotone::Schedule;
pub use site::{Site, SiteKind};
use support::Heading;
pub(crate) use support::SupportGeometry;
pub(crate) use topology::{Branch, Curve, FixedEvent, FixedEventKind};

use crate::Error;
use crate::collections::Groups;
use crate::geometry::{Circle, Rect, Shape, ShapeName, Vec2};
use crate::number::{Effort, Number as _, Sign, measure};

/// A sweep angle that looks level, in radians: 2⁻³⁰. Events of equal height then run from left to right.
pub const LEVEL: f64 = 1.0 / (1 << 30) as f64;

/// A sweep angle that keeps axis-aligned input far from ties, and so in fast arithmetic, in radians.
pub const OBLIQUE: f64 = 0.5;

/// The sweep angle for a line that is turned counter-clockwise by `degrees`. Where that is parallel to an axis, it is
/// tilted as [`LEVEL`] is.
pub fn angle_of_degrees(degrees: f64) -> f64 {
    let angle = (degrees % 360.0).to_radians();
    // A tiny number of degrees can underflow to zero radians.
    let is_along_axis = degrees % 90.0 == 0.0 || angle == 0.0;
    if is_along_axis { angle + LEVEL } else { angle }
}

/// Leaves room for the sites of each shape: a curve and its two ends, before any cuts.
const MAX_SHAPES: usize = MAX_SITES / 4;

/// The ends of an arc are too close for rounding to be trusted with their order if they are within this share of its
/// radius, plus [`CLOSE_ENDS_BY_POSITION`] of the distance of its centre from the origin.
const CLOSE_ENDS_BY_RADIUS: f64 = 1e-9;
const CLOSE_ENDS_BY_POSITION: f64 = 1e-13;

/// How many branches of a point [`Arrangement::is_known_to_lie_on`] looks at. Without a limit, a point with thousands
/// of them would cost that much at each of its neighbours.
const MAX_BRANCHES_SEARCHED: usize = 16;

/// The sites of a scene, prepared for a sweep in one direction.
///
/// Ids do not depend on that direction. Points that the shapes name come first, in the order in which they appear; then
/// the points where curves meet; then the curves, in the order of their shapes.
pub struct Arrangement {
    pub(crate) figures: Figures,
    /// The sites that follow the points, in the order of their ids.
    pub(crate) curves: Vec<Curve>,
    /// Every event that is known before the sweep starts, first to last.
    pub(crate) fixed_events: Vec<FixedEvent>,
    /// For each point, the curves that arrive from above, west to east, and then those that leave below.
    branches: Groups<Branch>,
    /// For each curve, the shapes that cover it. For each point, the shapes that are nothing but that point.
    shapes: Groups<u32>,
    bounds: Option<Rect>,
    shape_names: Option<Vec<ShapeName>>,
}

impl Arrangement {
    /// Cuts `shapes` into sites, for a sweep line that is turned counter-clockwise by `angle` radians.
    ///
    /// Any finite angle but zero will do, and all give the same diagram.
    pub fn new(shapes: impl AsRef<[Shape]>, angle: f64) -> Result<Self, Error> {
        Self::with_progress(shapes, angle, |_| ControlFlow::Continue(()))
    }

    /// The same, telling `progress` now and then what share of the work is done. It may cancel the work.
    pub fn with_progress(
        shapes: impl AsRef<[Shape]>,
        angle: f64,
        mut progress: impl FnMut(f64) -> ControlFlow<()>,
    ) -> Result<Self, Error> {
        let shapes: Arc<[Shape]> = shapes.as_ref().into();
        if angle == 0.0 || !angle.is_finite() {
            return Err(Error::Angle(angle));
        }
        if shapes.len() > MAX_SHAPES {
            return Err(Error::TooManySites(MAX_SITES));
        }
        Shape::validate_all(&shapes)?;

        let bounds = Shape::bounds_of(&shapes);
        let mut figures = Figures::new(Arc::clone(&shapes), bounds, angle);
        let indexed = input::index_shapes(&shapes, &mut figures);
        let schedule = Schedule::new(&figures, indexed.curves);
        let subdivision = splitter::split(&mut figures, &schedule, &mut progress)?;
        Ok(numbering::number_sites(figures, subdivision, indexed.points, bounds))
    }

    /// Has [`Names`](crate::timeline::Names), and so every sentence, call the sites after their shapes, as the window does.
    /// `skipped` are a scene's [`skipped_names`](crate::Scene::skipped_names).
    #[must_use]
    pub fn named_after_shapes(mut self, skipped: &BTreeSet<ShapeName>) -> Self {
        self.shape_names = Some(ShapeName::of_shapes(self.shapes(), skipped));
        self
    }

    /// One for each shape, if the sites are [named after them](Self::named_after_shapes).
    pub fn shape_names(&self) -> Option<&[ShapeName]> {
        self.shape_names.as_deref()
    }

    /// The shapes that the sites were cut from.
    pub fn shapes(&self) -> &[Shape] {
        self.figures.precision.shapes()
    }

    /// The rectangle around the shapes, or `None` if there are none.
    pub fn bounds(&self) -> Option<Rect> {
        self.bounds
    }

    /// The sweep angle, in radians.
    pub fn angle(&self) -> f64 {
        self.figures.precision.angle()
    }

    /// The unit vector against the motion of the sweep line. The height of a point is its dot product with this.
    pub fn up(&self) -> Vec2 {
        Vec2::from_angle(self.angle()).perp()
    }

    /// The number of sites.
    pub fn len(&self) -> usize {
        self.point_count() + self.curves.len()
    }

    /// Whether there are no sites.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// The ids of all sites, in order.
    pub fn ids(&self) -> impl ExactSizeIterator<Item = SiteId> + use<> {
        (0..self.len() as u32).map(SiteId)
    }

    /// The number of point sites, which have the lowest ids.
    #[inline(always)]
    pub fn point_count(&self) -> usize {
        self.figures.point_count()
    }

    /// What kind of site this is. Cheaper than [`Arrangement::site`].
    pub fn kind(&self, site: SiteId) -> SiteKind {
        match self.curve(site) {
            None => SiteKind::Point,
            Some(Curve { ends: None, .. }) => SiteKind::Circle,
            Some(curve) if self.figures.is_line(curve.support) => SiteKind::Segment,
            Some(_) => SiteKind::Arc,
        }
    }

    /// The geometry of a site, rounded from its exact value.
    pub fn site(&self, site: SiteId) -> Site {
        let Some(curve) = self.curve(site) else { return Site::Point { at: self.figures.rounded_point(site) } };
        let circle = self.figures.rounded_circle(curve.support);
        let Some(ends) = curve.ends else {
            // Only a circle has no ends.
            let Circle { center, radius } = circle.unwrap_or_default();
            return Site::Circle { center, radius };
        };
        let [from, to] = ends.map(|end| self.figures.rounded_point(end));
        match circle {
            Some(Circle { center, radius }) => Site::Arc { center, radius, from, to },
            None => Site::Segment { from, to },
        }
    }

    /// The site as something to draw and to measure distances to.
    ///
    /// That is [`Arrangement::site`], except for an arc whose ends are so close that rounding could swap them: a tiny
    /// arc becomes its chord, and an arc of nearly a whole turn gets equal ends.
    pub fn drawn(&self, site: SiteId) -> Site {
        let rounded = self.site(site);
        let Site::Arc { center, radius, from, to } = rounded else { return rounded };
        let close = CLOSE_ENDS_BY_RADIUS * radius + CLOSE_ENDS_BY_POSITION * center.to_vec2().length();
        if from.distance(to) > close {
            rounded
        } else if self.is_minor_arc(site) {
            Site::Segment { from, to }
        } else {
            Site::Arc { center, radius, from, to: from }
        }
    }

    /// Whether a site is an arc of less than half a turn. An arc with equal ends is a whole turn.
    fn is_minor_arc(&self, site: SiteId) -> bool {
        let Some(&Curve { support, ends: Some([from, to]) }) = self.curve(site) else { return false };
        let figures = &self.figures;
        measure!(&figures.precision, |tier| match figures.support_geometry(tier, support) {
            SupportGeometry::Circle { center, .. } if from != to => {
                let start = figures.point(tier, from) - center;
                let end = figures.point(tier, to) - center;
                Ok(start.cross(end).sign()? == Sign::Positive)
            }
            _ => Ok(false),
        })
    }

    /// The point sites that a segment or an arc runs from and to. They are equal for a circle with one point on it.
    pub fn ends(&self, site: SiteId) -> Option<[SiteId; 2]> {
        self.curve(site)?.ends
    }

    /// The curves that end in a point site. One with both ends there comes twice.
    pub fn curves_at(&self, point: SiteId) -> impl ExactSizeIterator<Item = SiteId> {
        self.branches(point).iter().map(|branch| branch.west.site())
    }

    /// The indices of all shapes that contain the site, in ascending order.
    pub fn shapes_of(&self, site: SiteId) -> Vec<usize> {
        // A point is also in the shapes of the curves that end in it.
        let sites = self.curves_at(site).chain([site]);
        let mut shapes: Vec<usize> = sites.flat_map(|site| self.owners(site)).collect();
        shapes.sort_unstable();
        shapes.dedup();
        shapes
    }

    /// How hard the predicates on these sites have been so far.
    pub fn effort(&self) -> Effort {
        self.figures.precision.effort()
    }

    /// Whether all sites are points.
    pub fn are_points(&self) -> bool {
        self.curves.is_empty()
    }
}

/// What the rest of the engine asks.
impl Arrangement {
    /// The shapes that cover a curve, or that are nothing but this point.
    pub(crate) fn owners(&self, site: SiteId) -> impl Iterator<Item = usize> {
        self.shapes[site.index()].iter().map(|&shape| shape as usize)
    }

    /// `None` for a point.
    #[inline(always)]
    pub(crate) fn curve(&self, site: SiteId) -> Option<&Curve> {
        // For a point, the subtraction wraps to an index that is out of range.
        self.curves.get(site.index().wrapping_sub(self.point_count()))
    }

    /// `None` for a point.
    #[inline(always)]
    pub(crate) fn support(&self, side: Side) -> Option<SupportId> {
        self.curve(side.site()).map(|curve| curve.support)
    }

    /// The curves that arrive at a point from above, west to east, and then those that leave below. A curve has none.
    #[inline]
    pub(crate) fn branches(&self, point: SiteId) -> &[Branch] {
        &self.branches[point.index()]
    }

    /// Whether `point` is known, without arithmetic, to lie on `support`. It may lie there without that being known.
    #[inline]
    pub(crate) fn is_known_to_lie_on(&self, point: SiteId, support: SupportId) -> bool {
        let mut searched = self.branches(point).iter().take(MAX_BRANCHES_SEARCHED);
        searched.any(|branch| self.support(branch.west) == Some(support))
    }

    /// How the downward direction turns from branch `a` of `point` to branch `b`; positive is counter-clockwise.
    pub(crate) fn turn(&self, point: SiteId, a: Branch, b: Branch) -> Sign {
        match (self.heading(a.west), self.heading(b.west)) {
            (Some(a), Some(b)) => self.figures.turn(point, a, b),
            _ => Sign::Zero,
        }
    }

    /// The way down the curve whose side `west` faces west. `None` for a point.
    #[inline]
    pub(crate) fn heading(&self, west: Side) -> Option<Heading> {
        // A curve that runs downwards has its right side on the west.
        Some(Heading { support: self.support(west)?, forward: !west.is_left() })
    }
}
