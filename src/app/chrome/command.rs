//! The commands that change how the window looks.

use crate::app::settings::{Drawer, Tab};
use crate::app::sheets::Sheet;
use crate::picture::Layer;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum ChromeCommand {
    Larger,
    Smaller,
    NormalSize,
    ToggleDark,
    ToggleLayer(Layer),
    ToggleTree,
    ToggleDrawer(Drawer),
    ShowTab(Tab),
    /// In the card of a phone or a tablet.
    ShowSheet(Sheet),
    OpenPalette,
    OpenHelp,
    OpenTour,
}
