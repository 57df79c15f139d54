//! The commands of the cones.

use crate::cones::Viewpoint;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum ConesCommand {
    Toggle,
    /// Shows the cones, and turns them to this side.
    LookFrom(Viewpoint),
    /// The same for each of the viewpoints in turn.
    NextViewpoint,
}
