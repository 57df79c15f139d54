//! The commands that export.

use std::path::PathBuf;

use crate::app::teaching::command::SheetOptions;
use crate::export::PictureFormat;
use crate::overlays::contours::ContourKind;
use crate::panels::PanelSet;

#[derive(Clone, Debug, PartialEq)]
pub enum ExportCommand {
    AskForPicture,
    /// Remembers the options, and asks for a path.
    ChoosePicture(ExportOptions),
    WritePicture(ExportOptions, PathBuf),
    WriteDrawing(DrawingKind, PathBuf),
    WriteWorksheet(SheetOptions, PathBuf),
    /// Stops the export whose progress is shown.
    Cancel,
}

/// What the export dialog asks for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ExportOptions {
    pub format: PictureFormat,
    /// In pixels.
    pub size: [u32; 2],
    pub has_caption: bool,
    pub panels: PanelSet,
}

/// What is written as shapes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DrawingKind {
    Shapes,
    Contours(ContourKind),
}
