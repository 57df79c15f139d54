//! The commands that change how the window looks.

use crate::app::settings::{Drawer, Tab};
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
    OpenPalette,
    OpenHelp,
    OpenTour,
}
