//! Editing a scene: the open document, its undo, and the gestures that draw and move shapes. No egui.

mod document;
mod exact_snap;
mod generate;
mod gesture;
mod grip;
mod snap;

pub use document::{Document, TextField};
pub use generate::{Family, MOST_GENERATED, Recipe};
pub use gesture::{Editor, Pointer, Tool};
pub use grip::{Grip, Part};
pub use snap::{Snap, Stride, shifted};
