//! Keeps the scene on which the program stopped being right, since a drag goes on past it.

use std::sync::Arc;

use beachline::Shape;

use super::trial::{Standing, Trial};
use crate::app::document::state::Editing;

/// Counts the person's edits. A whole drag is one.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct EditNumber(u64);

#[derive(Default)]
pub struct BreakWatch {
    edit: EditNumber,
    /// Of the document, when it was last looked at.
    revision: u64,
    /// Whether the next change belongs to the same edit as the last.
    is_edit_open: bool,
    was_right: bool,
    first_break: Option<Break>,
}

struct Break {
    edit: EditNumber,
    shapes: Arc<[Shape]>,
}

impl BreakWatch {
    /// To be called in each frame.
    pub fn follow_edits(&mut self, editing: &Editing) {
        let revision = editing.document.revision();
        if revision != self.revision && !self.is_edit_open {
            self.edit.0 += 1;
            self.is_edit_open = true;
        }
        self.revision = revision;
        if editing.editor.is_idle() {
            self.is_edit_open = false;
        }
    }

    pub fn current_edit(&self) -> EditNumber {
        self.edit
    }

    /// Takes note of a run on a scene that `edit` made.
    pub fn note(&mut self, trial: &Trial, edit: EditNumber) {
        match trial.standing() {
            Standing::Right => self.was_right = true,
            Standing::Broken => {
                let has_broken_in_this_edit = self.first_break.as_ref().is_some_and(|earlier| earlier.edit == edit);
                if self.was_right && !has_broken_in_this_edit {
                    self.first_break = Some(Break { edit, shapes: trial.shapes.clone() });
                }
                self.was_right = false;
            }
            Standing::Untested => {}
        }
    }

    /// The first scene on which the program broke, in the last edit that broke it.
    pub fn shapes(&self) -> Option<&[Shape]> {
        self.first_break.as_ref().map(|first_break| &*first_break.shapes)
    }
}
