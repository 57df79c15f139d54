//! The names of sites, of their sides, and of the lines and circles that they lie on.

use crate::collections::id_type;
use crate::number::Sign;

/// Ids are 32 bits wide, and a site accounts for at most a few half-edges.
pub(super) const MAX_SITES: usize = 1 << 27;

id_type! {
    /// Names a site of one [`Arrangement`](super::Arrangement).
    pub SiteId
}

id_type! {
    /// Names a full line or circle. Equal ones share an id.
    pub(crate) SupportId
}

/// One side of a site: left or right of its direction, which for arcs and circles is inside or outside.
///
/// A point has only the outside.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Side(
    /// Twice the id of the site, plus one for the left.
    pub(crate) u32,
);

impl Side {
    #[inline(always)]
    pub(crate) fn new(site: SiteId, left: bool) -> Self {
        Self((site.0 << 1) | u32::from(left))
    }

    /// The site that this is a side of.
    #[inline(always)]
    pub fn site(self) -> SiteId {
        SiteId(self.0 >> 1)
    }

    /// Whether this is the left of a segment, or the inside of an arc or a circle.
    #[inline(always)]
    pub fn is_left(self) -> bool {
        self.0 & 1 == 1
    }

    /// The other side of the same site, which must not be a point.
    #[inline(always)]
    pub(crate) fn opposite(self) -> Self {
        Self(self.0 ^ 1)
    }

    /// Positive outside a circle or right of a segment, and negative on the other side.
    #[inline(always)]
    pub(crate) fn outward(self) -> Sign {
        Sign::positive_if(!self.is_left())
    }
}
