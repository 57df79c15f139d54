//! The commands that open, save or close a scene.

use std::path::PathBuf;

use beachline::scene::Import;

use super::opening::Intent;
use crate::editor::GeneratorSettings;

#[derive(Clone, Debug, PartialEq)]
pub enum FileCommand {
    New,
    AskToGenerate,
    Generate(GeneratorSettings),
    Open(PathBuf),
    AskForImport,
    /// For the next drawing.
    SetImport(Import),
    /// Reads a drawing again with other lengths.
    Reimport(PathBuf, Import),
    Quit,
    /// Calls off a quit that waits for an export.
    StayOpen,

    /// Asks about unsaved work, if there is any, and then carries the intent out.
    Offer(Intent),
    /// The two answers to that question.
    SaveThen(Intent),
    DiscardThen(Intent),

    /// To the document's scene file, or to one that is asked for.
    Save,
    SaveAs,
    SaveTo {
        path: PathBuf,
        then: Option<Intent>,
    },

    /// The two answers to an offer of work that an earlier window left behind.
    RestoreOrphan,
    DiscardOrphan,
}
