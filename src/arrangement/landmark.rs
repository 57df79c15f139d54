//! The event points of the sweep over the shapes, and their order.

use std::cmp::Ordering;

use super::figures::Figures;
use super::ids::{SiteId, SupportId};
use super::support::{Crossing, SupportGeometry};
use crate::number::{Approx, Number, Sign, Tier, Vector, decide};

/// Names a point at which a sweep has something to do, so that any tier can compute it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Landmark {
    Point(SiteId),
    /// Where the sweep line first touches a circle.
    Top(SupportId),
    /// Where it last touches a circle.
    Bottom(SupportId),
    /// A crossing that is not a site yet.
    Crossing(Crossing),
}

/// A landmark with its height in tier 1, which settles most comparisons.
#[derive(Clone, Copy)]
pub(super) struct EventPoint {
    pub height: Approx,
    pub landmark: Landmark,
}

impl From<(Approx, Landmark)> for EventPoint {
    #[inline(always)]
    fn from((height, landmark): (Approx, Landmark)) -> Self {
        Self { height, landmark }
    }
}

impl Figures {
    /// Where a landmark is.
    #[inline(always)]
    pub fn place<T: Tier>(&self, tier: T, landmark: Landmark) -> Vector<T::N> {
        match landmark {
            Landmark::Point(point) => self.point(tier, point),
            Landmark::Top(circle) => self.extreme_point(tier, circle, Sign::Positive),
            Landmark::Bottom(circle) => self.extreme_point(tier, circle, Sign::Negative),
            Landmark::Crossing(crossing) => self.crossing_point(tier, crossing),
        }
    }

    /// The top (`Positive`) or the bottom of a circle. A line has neither, and gives one of its points.
    #[inline]
    fn extreme_point<T: Tier>(&self, tier: T, circle: SupportId, which: Sign) -> Vector<T::N> {
        match self.support_geometry(tier, circle) {
            SupportGeometry::Circle { center, radius, .. } => center + tier.up() * radius.signed(which),
            SupportGeometry::Line { through, .. } => through,
        }
    }

    /// The height of a landmark in tier 1. The sweep meets higher ones first.
    #[inline]
    pub(super) fn height(&self, landmark: Landmark) -> Approx {
        let tier = self.precision.fast();
        self.place(tier, landmark).dot(tier.up())
    }

    #[inline]
    pub(super) fn event_point(&self, landmark: Landmark) -> EventPoint {
        EventPoint { height: self.height(landmark), landmark }
    }

    /// `Greater` if `a` is higher. Because the sweep line is tilted, equal heights mean the same place.
    #[inline]
    pub(super) fn compare_heights(&self, a: EventPoint, b: EventPoint) -> Ordering {
        if a.landmark == b.landmark {
            return Ordering::Equal;
        }
        if let Ok(ordering) = a.height.compare(b.height) {
            return ordering;
        }
        decide!(&self.precision, |tier| {
            let difference = self.place(tier, a.landmark) - self.place(tier, b.landmark);
            Ok(difference.dot(tier.up()).sign()?.ordering())
        })
    }

    /// Whether `a` is strictly higher than `b`.
    #[inline]
    pub(super) fn is_above(&self, a: EventPoint, b: EventPoint) -> bool {
        self.compare_heights(a, b) == Ordering::Greater
    }
}
