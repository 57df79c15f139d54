//! A state of the sweep as lists of things to draw, in pixels with y down. Nothing here knows about egui.
//!
//! Above the beach line the partial diagram is the finished one. So a picture is a [`Backdrop`], which holds the
//! finished diagram and changes only with the view, and a [`Foreground`], which starts with a veil: an area in the
//! colour of the paper that hides what the beach line has not reached. Playing a large scene then costs only its beach
//! line.
//!
//! ```text
//! SceneStyle + Look ──► Backdrop ───┐                           ┌─► the window
//!                                   ├─► Items ──► Primitives ───┤
//! SweepFrame + Look ──► Foreground ─┘                           └─► each file format
//! ```

mod action;
mod backdrop;
mod breakpoints;
mod change;
mod colouring;
mod delaunay;
mod emphasis;
mod figures;
mod focus;
mod foreground;
mod framing;
pub mod grid;
mod half_edges;
mod hues;
mod inset;
mod item;
mod labels;
mod layers;
mod look;
mod magnification;
mod marker;
mod marks;
mod occupancy;
mod palette;
mod phase;
mod pick;
mod primitive;
mod records;
mod rim_arrows;
mod scene_style;
mod screen_line;
mod story;
mod sweep;
mod sweep_frame;
#[cfg(test)]
mod tests;
mod textbook;
mod viewport;
mod whole_waves;

pub use action::{Action, RestingLine};
pub use backdrop::Backdrop;
pub use focus::Focus;
pub use foreground::Foreground;
pub use framing::SceneSpread;
pub use half_edges::{Relative, half_edge_name, vertex_name};
pub use hues::Hues;
pub use inset::Inset;
pub use item::Item;
pub use layers::{Figures, Layer, Layers};
pub use look::Look;
pub use magnification::Change;
pub use marks::{Ink, Mark, MarkShape};
pub use occupancy::Occupancy;
pub use palette::{Color, Hue, Palette};
pub use phase::{Done, Phase};
pub use primitive::{Pen, Primitive, Region, TextLine};
pub use records::{EdgeRecord, EdgeRole, SweepRecords};
pub use scene_style::SceneStyle;
pub use screen_line::ScreenLine;
pub use sweep_frame::SweepFrame;
pub use viewport::Viewport;
