//! What a path is wanted for, and which names suit that.

use std::path::{Path, PathBuf};

use beachline::scene::Format;

use crate::app::exporting::command::{DrawingKind, ExportOptions};
use crate::app::files::opening::Intent;
use crate::app::platform::interface::{PathKind, Platform};
use crate::app::teaching::command::{Leaving, SheetOptions};
use crate::editor::Document;
use crate::export::PictureFormat;
use crate::homework::file::EXTENSION as HOMEWORK_EXTENSION;
use crate::homework::worksheet::Sheet;
use crate::overlays::contours::ContourKind;

pub const LOG_EXTENSION: &str = "log";

/// A scene without a file is named after this many words of its title.
const MOST_TITLE_WORDS: usize = 6;

/// No file can have one of these names there, the last two with a digit.
const DEVICES_OF_WINDOWS: [&str; 6] = ["aux", "con", "nul", "prn", "com", "lpt"];

#[derive(Clone, Debug, PartialEq)]
pub enum Purpose {
    Open,
    /// Another program's result.
    Compare,
    /// Another program's log.
    Log,
    /// With what to do once the scene is safe.
    Save(Option<Intent>),
    Picture(ExportOptions),
    Drawing(DrawingKind),
    /// An assignment, or a student's answers to one.
    OpenHomework,
    SaveHomework {
        student: String,
        /// What to do once the answers are safe.
        then: Option<Leaving>,
    },
    Worksheet(SheetOptions),
}

impl Purpose {
    pub fn writes(&self) -> bool {
        !matches!(self, Self::Open | Self::Compare | Self::Log | Self::OpenHomework)
    }

    /// Whether a download needs the person to name it. A scene's name is its own, and a drawing's chooses the format.
    pub fn needs_typed_name(&self) -> bool {
        matches!(self, Self::Save(_) | Self::Drawing(_))
    }

    /// Of its dialog.
    pub fn title(&self) -> &'static str {
        match self {
            Self::Open => "Open a scene",
            Self::Compare => "Open another program's result",
            Self::Log => "Open another program's log",
            Self::Save(_) => "Save the scene",
            Self::Picture(_) | Self::Drawing(_) | Self::Worksheet(_) => "Export to a file",
            Self::OpenHomework => "Open a homework file",
            Self::SaveHomework { .. } => "Save the homework file",
        }
    }

    /// On its button.
    pub fn verb(&self) -> &'static str {
        match self {
            Self::Open | Self::Compare | Self::Log | Self::OpenHomework => "Open",
            Self::Save(_) | Self::SaveHomework { .. } => "Save",
            Self::Picture(_) | Self::Drawing(_) | Self::Worksheet(_) => "Export",
        }
    }

    /// Those that its files have. The first is given to a new file whose name has none.
    pub fn extensions(&self) -> Vec<&'static str> {
        let scene_formats = Format::ALL.iter().copied();
        match self {
            Self::Open => scene_formats.map(Format::extension).chain([HOMEWORK_EXTENSION]).collect(),
            Self::OpenHomework | Self::SaveHomework { .. } => vec![HOMEWORK_EXTENSION],
            Self::Worksheet(_) => vec![PictureFormat::Html.extension()],
            Self::Compare => vec!["json", "txt", "csv"],
            Self::Log => vec![LOG_EXTENSION, "txt", "jsonl"],
            Self::Save(_) => vec![Format::Ron.extension()],
            Self::Picture(options) => vec![options.format.extension()],
            // An export is for other programs, so our own format comes last.
            Self::Drawing(_) => {
                let others = scene_formats.filter(|&format| format != Format::Ron);
                others.chain([Format::Ron]).map(Format::extension).collect()
            }
        }
    }

    /// The path that is meant, or why a file of this name would mislead.
    pub fn complete(&self, mut path: PathBuf, platform: &dyn Platform) -> Result<PathBuf, String> {
        if !self.writes() || platform.path_kind(&path) == PathKind::Folder {
            return Ok(path);
        }
        // Windows resolves `nul.ron` to a device, whose path has no such part.
        if path.file_name().is_none() {
            return Err("No file can have this name.".to_owned());
        }
        let extensions = self.extensions();
        let Some(given) = path.extension() else { return Ok(path.with_extension(extensions[0])) };
        if extensions.iter().any(|extension| given.eq_ignore_ascii_case(extension)) {
            return Ok(path);
        }
        // An ending that names no format is part of the name, as in "lesson 1.2".
        if Format::of_path(&path).is_none() && PictureFormat::of_path(&path).is_none() {
            path.as_mut_os_string().push(format!(".{}", extensions[0]));
            return Ok(path);
        }
        Err(match self {
            Self::Save(_) => "A scene is saved as .ron. File → Export the shapes writes the other formats.".to_owned(),
            _ => format!("The name must end in .{}.", extensions.join(", .")),
        })
    }

    /// Beside the file that the scene came from. What is exported never gets that file's own name.
    pub fn suggestion(&self, document: &Document, platform: &dyn Platform) -> PathBuf {
        let source = match document.source() {
            Some(source) => source.to_owned(),
            None => platform.resolve(Path::new(&file_name_from(&document.scene().title))),
        };
        let suffix = match self {
            Self::Open => return source,
            Self::Save(_) | Self::Log | Self::OpenHomework => "",
            Self::SaveHomework { student, .. } if student.is_empty() => "",
            Self::SaveHomework { student, .. } => &format!("-{}", words_of(student)),
            Self::Worksheet(SheetOptions { sheet: Sheet::Worksheet, .. }) => "-worksheet",
            Self::Worksheet(SheetOptions { sheet: Sheet::Solution, .. }) => "-solution",
            Self::Compare => "-result",
            Self::Picture(_) => "-voronoi",
            Self::Drawing(DrawingKind::Shapes) => "-shapes",
            Self::Drawing(DrawingKind::Contours(ContourKind::Offsets)) => "-offsets",
            Self::Drawing(DrawingKind::Contours(ContourKind::MedialAxis)) => "-axis",
        };
        let stem = match self {
            Self::Worksheet(SheetOptions { seed: Some(seed), .. }) => format!("seed-{}", words_of(seed)).into(),
            _ => source.file_stem().unwrap_or_default().to_string_lossy(),
        };
        source.with_file_name(format!("{stem}{suffix}.{}", self.extensions()[0]))
    }
}

fn file_name_from(title: &str) -> String {
    let words = words_of(title);
    let is_device = DEVICES_OF_WINDOWS.contains(&words.trim_end_matches(char::is_numeric));
    if words.is_empty() || is_device { "scene.ron".to_owned() } else { format!("{words}.ron") }
}

/// The first words of a text as a part of a file's name.
fn words_of(text: &str) -> String {
    let text = text.to_lowercase();
    let words = text.split(|letter: char| !letter.is_alphanumeric()).filter(|word| !word.is_empty());
    words.take(MOST_TITLE_WORDS).collect::<Vec<_>>().join("-")
}
