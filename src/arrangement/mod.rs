//! Shapes in, sites out: every shape is cut wherever it meets another, and what repeats is merged.
//!
//! The cuts are found by a Bentley–Ottmann sweep, so the cost is O((n + k) log n) for n shapes and k meeting points.
//! That sweep runs in the same direction as the Voronoi sweep, and hands it the order of its fixed events.

mod figures;
mod input;
mod numbering;
mod points;
mod predicates;
mod site;
mod splitter;

use std::ops::ControlFlow;
use std::sync::Arc;

pub(crate) use figures::{Figures, SupportGeometry, SupportId};
pub(crate) use predicates::Landmark;
pub(crate) use site::{Branch, Curve, FixedEvent, FixedEventKind};
pub use site::{Side, Site, SiteId, SiteKind};

use crate::Error;
use crate::collections::Groups;
use crate::geometry::{Point, Rect, Shape, Vec2};
use crate::number::{Effort, Number as _, Sign, measure};

/// A sweep angle that looks level, in radians: 2⁻³⁰. Events of equal height then run from left to right.
pub const LEVEL: f64 = 1.0 / (1 << 30) as f64;

/// A sweep angle that keeps axis-aligned input far from ties, and so in fast arithmetic, in radians.
pub const OBLIQUE: f64 = 0.5;

/// The sweep angle for a line that is turned counter-clockwise by `degrees`. Where that is parallel to an axis, it is
/// tilted as [`LEVEL`] is.
pub fn angle_of_degrees(degrees: f64) -> f64 {
    let angle = (degrees % 360.0).to_radians();
    if degrees % 90.0 == 0.0 || angle == 0.0 { angle + LEVEL } else { angle }
}

/// Ids are 32 bits wide, and a site accounts for at most a few half-edges.
const MOST_SITES: usize = 1 << 27;

/// How many events ahead a sweep reads, to warm the cache.
const BATCH: usize = 32;

/// The sites of a scene, prepared for a sweep in one direction.
///
/// Ids do not depend on that direction. Points that the shapes name come first, in the order in which they appear; then
/// the points where curves meet; then the curves, in the order of their shapes.
pub struct Arrangement {
    pub(crate) figures: Figures,
    pub(crate) curves: Vec<Curve>,
    /// Every event that is known before the sweep starts, first to last.
    pub(crate) fixed_events: Vec<FixedEvent>,
    /// For each point, the curves that arrive from above, west to east, and then those that leave below.
    branches: Groups<Branch>,
    /// The shapes of each site, but for those that a point has through its branches.
    shapes: Groups<u32>,
    bounds: Option<Rect>,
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
        if shapes.len() > MOST_SITES / 4 {
            return Err(Error::TooManySites(MOST_SITES));
        }
        Shape::validate_all(&shapes)?;
        let mut input = input::Input::read(shapes, angle);
        let pieces = splitter::split(&mut input, &mut progress)?;
        Ok(numbering::number(input, pieces))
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
        let at = |point: SiteId| -> Point { self.figures.rounded_point(point) };
        let Some(curve) = self.curve(site) else { return Site::Point { at: at(site) } };
        match (self.figures.rounded_circle(curve.support), curve.ends.map(|ends| ends.map(at))) {
            (Some(circle), Some([from, to])) => Site::Arc { center: circle.center, radius: circle.radius, from, to },
            (None, Some([from, to])) => Site::Segment { from, to },
            (circle, None) => {
                let circle = circle.unwrap_or_default();
                Site::Circle { center: circle.center, radius: circle.radius }
            }
        }
    }

    /// The site as something to draw and to measure distances to. That is [`Arrangement::site`], but for an arc whose ends
    /// are so close that rounding could swap them: a sliver becomes its chord, and an arc of nearly a whole turn gets equal
    /// ends.
    pub fn drawn(&self, site: SiteId) -> Site {
        let (rounded, figures) = (self.site(site), &self.figures);
        let (Site::Arc { center, radius, from, to }, Some(&Curve { support, ends: Some(ends) })) =
            (rounded, self.curve(site))
        else {
            return rounded;
        };
        if from.distance(to) > 1e-9 * radius + 1e-13 * center.to_vec2().length() {
            return rounded;
        }
        let turn = measure!(&figures.precision, |tier| match figures.form(tier, support) {
            SupportGeometry::Circle { center, .. } if ends[0] != ends[1] => {
                (figures.point(tier, ends[0]) - center).cross(figures.point(tier, ends[1]) - center).sign()
            }
            _ => Ok(Sign::Zero),
        });
        if turn == Sign::Positive { Site::Segment { from, to } } else { Site::Arc { center, radius, from, to: from } }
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
        let owners = self.curves_at(site).chain([site]).flat_map(|owner| &self.shapes[owner.index()]);
        let mut shapes: Vec<usize> = owners.map(|&shape| shape as usize).collect();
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

    /// The shapes that cover a curve, or that are nothing but this point.
    pub(crate) fn owners(&self, site: SiteId) -> impl Iterator<Item = usize> {
        self.shapes[site.index()].iter().map(|&shape| shape as usize)
    }

    /// `None` for a point.
    #[inline(always)]
    pub(crate) fn curve(&self, site: SiteId) -> Option<&Curve> {
        self.curves.get(site.index().wrapping_sub(self.point_count()))
    }

    /// `None` for a point.
    #[inline(always)]
    pub(crate) fn support(&self, side: Side) -> Option<SupportId> {
        self.curve(side.site()).map(|curve| curve.support)
    }

    #[inline]
    pub(crate) fn branches(&self, point: SiteId) -> &[Branch] {
        &self.branches[point.index()]
    }

    /// Reads what the sweep will need at a batch of stops, if one starts at `stop`.
    ///
    /// Sites are numbered by their shapes, so the sweep meets them in no order of memory. Read in a batch, their cache
    /// misses overlap; read one event at a time, the sweep would wait for each.
    #[inline]
    pub(crate) fn warm_up(&self, stop: usize) {
        if stop.is_multiple_of(BATCH) {
            let fixed_events = self.fixed_events.iter().skip(stop).take(BATCH);
            let support =
                |side: Side| self.support(side).map_or(0.0, |support| self.figures.touch(Landmark::Top(support)));
            let touch = |stop: &FixedEvent| match stop.kind {
                FixedEventKind::Point => {
                    self.figures.touch(Landmark::Point(stop.site))
                        + self.branches(stop.site).first().map_or(0.0, |branch| support(branch.west))
                }
                FixedEventKind::Top | FixedEventKind::Bottom => support(Side::new(stop.site, false)),
            };
            std::hint::black_box(fixed_events.map(touch).sum::<f64>());
        }
    }

    /// Whether `point` is known, without arithmetic, to lie on `support`. It may lie there without that being known.
    #[inline]
    pub(crate) fn is_built_on(&self, point: SiteId, support: SupportId) -> bool {
        // The limit keeps a point with thousands of branches from costing that much at each of its neighbours.
        self.branches(point).iter().take(16).any(|branch| self.support(branch.west) == Some(support))
    }

    /// How the downward direction turns from branch `a` of `point` to branch `b`; positive is counter-clockwise.
    pub(crate) fn turn(&self, point: SiteId, a: Branch, b: Branch) -> Sign {
        match (self.heading(a.west), self.heading(b.west)) {
            (Some(a), Some(b)) => self.figures.turn(point, a, b),
            _ => Sign::Zero,
        }
    }

    /// The way down the curve that has `west` on its west.
    #[inline]
    pub(crate) fn heading(&self, west: Side) -> Option<predicates::Heading> {
        Some(predicates::Heading { support: self.support(west)?, forward: !west.is_left() })
    }
}
