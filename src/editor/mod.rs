//! Editing a scene: the open document, its undo, and the gestures that draw and move shapes. No egui.
//!
//! [`Editor`] follows a gesture from press to release. On each move, `sketch` makes the shape that is being drawn, or
//! `drag` changes the one that is held. Both turn the pointer's place into short decimals with `placement`.

mod decimals;
mod document;
mod drag;
mod exact_candidates;
mod exact_snap;
mod generate;
mod gesture;
mod grip;
mod placement;
mod sketch;
mod snap;
mod stride;
mod tool;

pub use decimals::shifted;
pub use document::{Document, SourceFile, TextField};
pub use generate::{Family, GeneratorSettings, MOST_GENERATED};
pub use gesture::Editor;
pub use grip::{Grip, Part};
pub use snap::Snap;
pub use stride::Stride;
pub use tool::{Pointer, Tool};
