//! Opening and saving, such that unsaved work is never dropped without asking.

use std::path::{Path, PathBuf};
use std::sync::mpsc;
use std::time::{Duration, Instant};

use beachline::Scene;
use egui::ViewportCommand;

use super::App;
use super::dialogs::{Dialog, PathForm};
use super::stage::Landing;

/// Without a portal or zenity the desktop's dialog returns nothing, just as for Cancel, but sooner than a person could.
const TOO_QUICK_FOR_A_PERSON: Duration = Duration::from_millis(600);

/// Something that ends the open document.
pub enum Intent {
    Show { scene: Scene, path: Option<PathBuf>, landing: Landing, warnings: Vec<String> },
    Quit,
}

/// What a path is wanted for.
pub enum Purpose {
    Open,
    /// With what to do once the scene is safe.
    Save(Option<Intent>),
}

/// What the desktop's file dialog came back with.
pub enum Pick {
    Chosen(PathBuf),
    Cancelled,
    Unavailable,
}

impl Intent {
    /// A scene that has no file.
    pub fn show(scene: Scene, landing: Landing) -> Self {
        Self::Show { scene, path: None, landing, warnings: Vec::new() }
    }
}

/// The intent to open a file, or the message that says why it cannot be read.
pub fn read(path: &Path) -> Result<Intent, String> {
    let loaded = Scene::load(path).map_err(|error| format!("{}: {error}", path.display()))?;
    let path = Some(std::path::absolute(path).unwrap_or_else(|_| path.to_owned()));
    Ok(Intent::Show { scene: loaded.scene, path, landing: Landing::Midway, warnings: loaded.warnings })
}

impl App {
    /// Carries out an intent once unsaved work is dealt with, or shows why there is none.
    pub(super) fn offer(&mut self, ctx: &egui::Context, intent: Result<Intent, String>) {
        self.editor.cancel(&mut self.document);
        match intent {
            Err(message) => self.dialog = Some(Dialog::error("Cannot open the file", message)),
            Ok(intent) if self.document.is_modified() => self.dialog = Some(Dialog::Unsaved(intent)),
            Ok(intent) => self.carry_out(ctx, intent),
        }
    }

    pub(super) fn carry_out(&mut self, ctx: &egui::Context, intent: Intent) {
        match intent {
            Intent::Show { scene, path, landing, warnings } => {
                path.iter().for_each(|path| self.settings.remember(path));
                self.document.open(scene, path);
                self.quiz = self.quiz.take().map(|_| Default::default());
                self.landing = Some(landing);
                self.player.jump(self.player.cursor);
                self.canvas.fit();
                self.dialog =
                    (!warnings.is_empty()).then(|| Dialog::error("Opened with warnings", warnings.join("\n")));
            }
            Intent::Quit => {
                self.may_close = true;
                ctx.send_viewport_cmd(ViewportCommand::Close);
            }
        }
    }

    /// Saves to the document's file, or asks for one.
    pub(super) fn save(&mut self, ctx: &egui::Context, then: Option<Intent>) {
        match self.document.path().map(Path::to_owned) {
            Some(path) => self.use_path(ctx, Purpose::Save(then), &path),
            None => self.ask_for_path(ctx, Purpose::Save(then)),
        }
    }

    pub(super) fn use_path(&mut self, ctx: &egui::Context, purpose: Purpose, path: &Path) {
        let Purpose::Save(then) = purpose else { return self.offer(ctx, read(path)) };
        self.editor.cancel(&mut self.document);
        match self.document.save_as(path) {
            Ok(()) => {
                self.settings.remember(path);
                self.notice = Some(format!("Saved {}", path.display()));
                then.into_iter().for_each(|intent| self.carry_out(ctx, intent));
            }
            Err(error) => {
                self.dialog = Some(Dialog::Path(PathForm::new(Purpose::Save(then), path).after_failure(&error)))
            }
        }
    }

    /// Shows the desktop's file dialog, on a thread of its own so that the window goes on drawing.
    pub(super) fn ask_for_path(&mut self, ctx: &egui::Context, purpose: Purpose) {
        if !self.desktop.has_file_dialogs {
            return self.ask_for_typed_path(purpose);
        }
        let (sender, answer) = mpsc::channel();
        let (ctx, suggestion, is_open) = (ctx.clone(), self.suggested_path(), matches!(purpose, Purpose::Open));
        std::thread::spawn(move || {
            let dialog = rfd::FileDialog::new()
                .add_filter("Beachline scenes", &["ron"])
                .set_directory(suggestion.parent().unwrap_or(Path::new(".")));
            let (name, started) = (suggestion.file_name().unwrap_or_default().to_string_lossy(), Instant::now());
            let pick = match if is_open { dialog.pick_file() } else { dialog.set_file_name(name).save_file() } {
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
        self.dialog = Some(Dialog::Path(PathForm::new(purpose, &self.suggested_path())));
    }

    fn suggested_path(&self) -> PathBuf {
        let unnamed = || std::env::current_dir().unwrap_or_default().join("scene.ron");
        self.document.path().map_or_else(unnamed, Path::to_owned)
    }
}
