//! The commands of presentation mode.

use crate::panels::PanelKind;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum PresentCommand {
    Toggle,
    TogglePanel(PanelKind),
    /// Between a clicker that goes by steps and one that goes by phases.
    TogglePhases,
    /// The two buttons of a clicker.
    Next,
    Previous,
}
