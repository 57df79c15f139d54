//! The small flat pieces that a solid is painted with, and their order.

use beachline::Point;
use smallvec::SmallVec;

use crate::picture::{Color, Item, Pen};

/// Patches are sorted by whole numbers, of which a pixel has this many.
const SORT_STEPS: f64 = 1024.0;

/// Places are in pixels.
#[derive(Clone, Debug, PartialEq)]
pub enum Patch {
    /// A convex polygon, with a colour at each corner.
    Face(SmallVec<[(Point, Color); 5]>),
    /// A straight piece of a line.
    Stroke([Point; 2], Pen),
    Dot(Box<Item>),
}

pub struct PlacedPatch {
    /// See [`Camera::nearness`](super::camera::Camera::nearness).
    pub nearness: f64,
    pub patch: Patch,
}

/// In the order in which they have to be painted to hide each other.
pub fn far_to_near(mut patches: Vec<PlacedPatch>) -> impl Iterator<Item = Patch> {
    // Patches are large, so it is their keys that are sorted.
    patches.sort_by_cached_key(|placed| (placed.nearness * SORT_STEPS) as i64);
    patches.into_iter().map(|placed| placed.patch)
}
