//! The Voronoi diagram of points, segments, circles and arcs that may cross, touch, overlap and nest, by a sweep that
//! can be watched event by event.
//!
//! - [`Diagram::compute`] gives the finished half-edge structure.
//! - [`Sweep`] steps through the events and says what each one did.
//! - [`Timeline`] seeks to any step, forward or back.
//! - [`textbook`] has the sweep for points as a class is taught it, with a level line.
//! - [`Scene`] reads and writes scene files, drawings and tables.
//! - [`json`] writes diagrams and steps for other programs.
//! - [`algorithms`] has the other algorithms, and [`debug`] finds what is special about an input.
//!
//! There is no epsilon anywhere: a coordinate means the shortest decimal that prints it, and every decision is made in
//! as many bits as it needs.

#![warn(missing_docs)]

pub mod algorithms;
pub mod arrangement;
mod collections;
pub mod constructions;
pub mod debug;
pub mod diagram;
mod error;
pub mod geometry;
pub mod json;
mod number;
pub mod scene;
pub mod sweep;
pub mod textbook;
pub mod timeline;

pub use arrangement::{Arrangement, Site, SiteId};
pub use diagram::Diagram;
pub use error::Error;
pub use geometry::{Circle, Conic, ConicKind, Contour, Point, Rect, Shape, Vec2};
pub use number::Effort;
pub use scene::Scene;
pub use sweep::{EventKind, State, Step, Sweep};
pub use timeline::Timeline;
