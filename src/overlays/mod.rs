//! Overlays: what is read from a diagram and shown over it, such as the convex hull or the medial axis.
//!
//! An overlay is one file with one [`Overlay`] in it, and one row of [`ALL`]. The window's drawer and palette, a scene's
//! `show` field and the `--with` options of `render` and `compute` are all made from that table.

pub mod choice;
pub mod contours;
pub mod definition;
pub mod show;
pub mod staging;
#[cfg(test)]
mod tests;

mod closest_pair;
pub mod delaunay;
mod empty_circle;
mod figures;
mod hull;
pub mod medial_axis;
mod nearest;
mod nesting;
pub mod offset;
mod post_office;
mod sorting;
mod spanning_tree;
mod triangles;
pub mod widest_path;

use self::definition::Overlay;

/// In the order in which they are listed.
pub static ALL: &[&Overlay] = &[
    &delaunay::OVERLAY,
    &triangles::OVERLAY,
    &hull::OVERLAY,
    &closest_pair::OVERLAY,
    &nearest::OVERLAY,
    &spanning_tree::OVERLAY,
    &post_office::OVERLAY,
    &empty_circle::OVERLAY,
    &nesting::OVERLAY,
    &medial_axis::OVERLAY,
    &offset::OVERLAY,
    &widest_path::OVERLAY,
    &sorting::OVERLAY,
    &figures::PLAIN_SWEEP,
    &figures::EQUAL_DISTANCES,
    &figures::HALF_EDGES,
];

/// Those that a `--with` option or the `with` list of a scene can name.
pub fn switched_by_key() -> impl Iterator<Item = &'static Overlay> + Clone {
    ALL.iter().copied().filter(|overlay| overlay.switch == definition::Switch::Key)
}
