//! The commands that edit the scene or its selection.

use beachline::{Shape, Vec2};

use crate::editor::{Stride, TextField, Tool};

#[derive(Clone, Debug, PartialEq)]
pub enum EditCommand {
    Undo,
    Redo,
    Delete,
    Duplicate,
    Cut,
    Copy,
    /// Asks the desktop for the clipboard, which comes back as [`Self::PasteText`].
    Paste,
    PasteText(String),

    SelectAll,
    SelectNext,
    SelectPrevious,
    Deselect,

    UseTool(Tool),
    /// Deselects, and goes back to the Select tool.
    PutToolsAway,
    CancelGesture,
    ToggleGridSnap,
    ToggleExactSnap,

    /// Moves the selection one stride in this direction.
    Nudge(Vec2),
    /// By one in the last place, whatever the stride.
    NudgeLastPlace(Vec2),
    SetStride(Stride),
    /// Adds a shape of size 1 around the origin, scaled and moved to the middle of the view.
    Place(Shape),
    Replace {
        index: usize,
        shape: Shape,
    },
    ReplaceAll(Vec<Shape>),

    /// Typing in one field is one step of undo, which [`Self::FinishTyping`] ends.
    Type(TextField, String),
    FinishTyping,
    /// Moves the caption with this index to the current step.
    PinCaption(usize),
    RemoveCaption(usize),
}
