//! The sweep in three dimensions, as lists of things to draw. Nothing here knows about egui.
//!
//! Over each place of the ground, the *surface* is as high as that place is far from the nearest site. So a point has a
//! cone that stands on its tip, a segment a trough, and a circle a trough in a ring. They meet in ridges, over the
//! Voronoi edges. The sweep's *plane* is as high as a place is far behind the sweep line. Where the two cut each other,
//! a place is as far from a site as from the line, and so on the beach line. Seen along the sweep line:
//!
//! ```text
//!   ╲   ╲ plane
//!    ╲   ╲   ╱╲      ╱
//!     ╲   ╲ ╱  ╲    ╱     ╳ is the cut.
//!      ╲   ╳    ╲  ╱      What is under the plane is swept.
//!       ╲ ╱ ╲    ╲╱
//!   ─────●───○────●────
//!     site  line  site
//! ```
//!
//! A [`Model`] is built once for a scene. A [`Drawing`] shows it for one step and one [`Camera`].

mod camera;
mod cut;
mod drawing;
mod ground;
mod model;
mod names;
mod patch;
mod rulings;
mod shading;
mod solids;
mod surface;
#[cfg(test)]
mod tests;
mod words;

pub use camera::{Camera, Framing, Orientation, Viewpoint};
pub use drawing::{Drawing, Shot};
pub use model::Model;
pub use patch::Patch;
pub use words::{Sentence, Stage};
