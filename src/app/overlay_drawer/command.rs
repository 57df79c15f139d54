//! The commands of the overlays.

use crate::overlays::definition::{Overlay, OverlayOptions};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum OverlayCommand {
    Toggle(&'static Overlay),
    SetOptions(OverlayOptions),
}
