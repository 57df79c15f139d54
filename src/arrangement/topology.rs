//! What the Voronoi sweep is told about the sites besides their geometry: how they join, and when it meets them.

use super::ids::{Side, SiteId, SupportId};
use crate::number::Approx;

/// A site that is not a point.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Curve {
    pub support: SupportId,
    /// From and to, in the direction of the support. `None` for an uncut circle.
    pub ends: Option<[SiteId; 2]>,
}

/// A curve where it meets one of its ends.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Branch {
    /// The side of the curve that faces west there.
    pub west: Side,
    /// Whether the curve comes from above. Otherwise it leaves below.
    pub arrives: bool,
}

/// An event that is known before the sweep starts, unlike a circle event.
#[derive(Clone, Copy, Debug)]
pub(crate) struct FixedEvent {
    pub height: Approx,
    pub kind: FixedEventKind,
    /// The point, or the curve that passes through the top or the bottom of its circle.
    pub site: SiteId,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum FixedEventKind {
    /// The sweep line reaches a point site.
    Point,
    /// It first touches a circle, within an arc or a circle site.
    Top,
    /// It last touches a circle, within an arc or a circle site.
    Bottom,
}
