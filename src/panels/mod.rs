//! The panels beside a picture, for the projector and for files. No egui.

mod kind;

pub use kind::{PanelKind, PanelSet};
