//! Asking for a file's name, and what is then done with it.

use std::path::{Path, PathBuf};
use std::sync::mpsc;
use std::time::{Duration, Instant};

use beachline::scene::Format;

use super::App;
use super::dialogs::{Dialog, PathForm};
use super::exporting::{Drawing, Order};
use super::files::Intent;

/// Without a portal or zenity the desktop's dialog returns nothing, just as for Cancel, but sooner than a person could.
const TOO_QUICK_FOR_A_PERSON: Duration = Duration::from_millis(600);

/// What a path is wanted for.
pub enum Purpose {
    Open,
    Compare,
    /// With what to do once the scene is safe.
    Save(Option<Intent>),
    Picture(Order),
    Drawing(Drawing),
}

/// What the desktop's file dialog came back with.
pub enum Pick {
    Chosen(PathBuf),
    Cancelled,
    Unavailable,
}

impl Purpose {
    pub fn writes(&self) -> bool {
        !matches!(self, Self::Open | Self::Compare)
    }

    /// The title of its dialog, and the word on its button.
    pub fn words(&self) -> (&'static str, &'static str) {
        match self {
            Self::Open => ("Open a scene", "Open"),
            Self::Compare => ("Open another program's result", "Open"),
            Self::Save(_) => ("Save the scene", "Save"),
            Self::Picture(_) | Self::Drawing(_) => ("Export to a file", "Export"),
        }
    }

    /// Those that its files have. The first is given to a new file whose name has none.
    pub fn extensions(&self) -> Vec<&'static str> {
        let all = Format::ALL.iter().map(|format| format.extension());
        match self {
            Self::Open => all.collect(),
            Self::Compare => vec!["json", "txt", "csv"],
            Self::Save(_) => vec!["ron"],
            Self::Picture(order) => vec![order.kind.extension()],
            Self::Drawing(_) => all.skip(1).chain(["ron"]).collect(),
        }
    }

    /// The path that is meant, or why a file of this name would mislead.
    pub fn complete(&self, mut path: PathBuf) -> Result<PathBuf, String> {
        let extensions = self.extensions();
        let is_known = |own: &std::ffi::OsStr| extensions.iter().any(|extension| own.eq_ignore_ascii_case(extension));
        match path.extension() {
            _ if !self.writes() || path.is_dir() => Ok(path),
            None => Ok(path.with_extension(extensions[0])),
            Some(own) if is_known(own) => Ok(path),
            Some(_) if Format::of_path(&path).is_none() && crate::export::PictureFormat::of_path(&path).is_none() => {
                path.as_mut_os_string().push(format!(".{}", extensions[0]));
                Ok(path)
            }
            Some(_) if matches!(self, Self::Save(_)) => {
                Err("A scene is saved as .ron. File → Export the shapes writes the other formats.".to_owned())
            }
            Some(_) => Err(format!("The name must end in .{}.", extensions.join(", ."))),
        }
    }
}

impl App {
    pub(super) fn use_path(&mut self, ctx: &egui::Context, purpose: Purpose, path: &Path) {
        match purpose {
            Purpose::Open => self.open(ctx, path),
            Purpose::Compare => self.compare_with(path),
            Purpose::Save(then) => self.save_as(ctx, path, then),
            Purpose::Picture(order) => self.export_picture(ctx, order, path),
            Purpose::Drawing(drawing) => self.export_drawing(ctx, drawing, path),
        }
    }

    /// Shows the desktop's file dialog, on a thread of its own so that the window goes on drawing.
    pub(super) fn ask_for_path(&mut self, ctx: &egui::Context, purpose: Purpose) {
        if !self.desktop.has_file_dialogs {
            return self.ask_for_typed_path(purpose);
        }
        let (sender, answer) = mpsc::channel();
        let (ctx, suggestion, writes) = (ctx.clone(), self.suggested_path(&purpose), purpose.writes());
        let extensions: Vec<String> =
            purpose.extensions().into_iter().flat_map(|own| [own.to_owned(), own.to_uppercase()]).collect();
        let dialog = rfd::FileDialog::new()
            .set_title(purpose.words().0)
            .add_filter(purpose.extensions().join(", "), &extensions);
        std::thread::spawn(move || {
            let dialog =
                dialog.add_filter("All files", &["*"]).set_directory(suggestion.parent().unwrap_or(Path::new(".")));
            let (name, started) = (suggestion.file_name().unwrap_or_default().to_string_lossy(), Instant::now());
            let pick = match if writes { dialog.set_file_name(name).save_file() } else { dialog.pick_file() } {
                Some(path) => Pick::Chosen(path),
                None if started.elapsed() < TOO_QUICK_FOR_A_PERSON => Pick::Unavailable,
                None => Pick::Cancelled,
            };
            // Nobody listens if the person has typed a path instead.
            let _ = sender.send(pick);
            ctx.request_repaint();
        });
        self.dialog = Some(Dialog::Picking(purpose, answer));
    }

    pub(super) fn ask_for_typed_path(&mut self, purpose: Purpose) {
        let suggestion = self.suggested_path(&purpose);
        self.dialog = Some(Dialog::Path(PathForm::new(purpose, &suggestion)));
    }

    /// Beside the file that the scene came from. What is exported never gets that file's own name.
    fn suggested_path(&self, purpose: &Purpose) -> PathBuf {
        let title = self.document.scene().title.to_lowercase();
        let words: Vec<&str> =
            title.split(|letter: char| !letter.is_alphanumeric()).filter(|word| !word.is_empty()).take(6).collect();
        let unsaved = || {
            std::env::current_dir()
                .unwrap_or_default()
                .join(if words.is_empty() { "scene".to_owned() } else { words.join("-") } + ".ron")
        };
        let source = self.document.source().map_or_else(unsaved, Path::to_owned);
        let suffix = match purpose {
            Purpose::Open => return source,
            Purpose::Save(_) => "",
            Purpose::Compare => "-result",
            Purpose::Picture(_) => "-voronoi",
            Purpose::Drawing(Drawing::Shapes) => "-shapes",
            Purpose::Drawing(Drawing::Offsets) => "-offsets",
            Purpose::Drawing(Drawing::MedialAxis) => "-axis",
        };
        let stem = source.file_stem().unwrap_or_default().to_string_lossy();
        source.with_file_name(format!("{stem}{suffix}.{}", purpose.extensions()[0]))
    }
}
