//! The queue, the tree, the pseudocode and the edge list as lists of items, at any size of type. No egui.
//!
//! Presentation mode and the exports put them around a picture with a [`PanelArrangement`]. The window's strip and
//! hierarchy are drawn by the same code, in areas that scroll.

mod arrangement;
pub mod beach_line;
mod cards;
mod chips;
mod colors;
mod edge_list;
pub mod edge_tables;
mod kind;
mod list;
pub mod nesting;
mod painter;
mod pseudocode;
mod queue;
pub mod tree;

pub use arrangement::PanelArrangement;
pub use chips::{ChipRow, STRIP_HEIGHT};
pub use colors::PanelColors;
pub use kind::{HIERARCHY_KEY, PanelKind, PanelSet};
pub use painter::{PanelDrawing, PanelPainter};
pub use pseudocode::FOLDED_LINES;
