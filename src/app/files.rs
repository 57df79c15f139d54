//! Opening and saving, such that unsaved work is never dropped without asking.

use std::path::{Path, PathBuf};

use beachline::Scene;
use beachline::algorithms::Algorithm;
use beachline::debug::Claim;
use beachline::scene::{Format, Import};
use egui::ViewportCommand;

use super::App;
use super::debugger::Theirs;
use super::dialogs::{Dialog, ImportForm, PathForm};
use super::paths::Purpose;
use super::settings::{Drawer, Page};
use super::worker::Job;
use crate::playback::uses::Uses;
use crate::playback::{SeekTarget, Setup, show};

/// Something that ends the open document.
pub enum Intent {
    Show(Box<Opening>),
    Quit,
}

/// A scene, and how it is to be shown at first.
pub struct Opening {
    pub scene: Scene,
    /// The file that it comes from, and what that was read as.
    pub source: Option<(PathBuf, Format)>,
    pub import: Import,
    pub warnings: Vec<String>,
    pub seek_target: SeekTarget,
    pub algorithm: Algorithm,
    pub uses: Uses,
}

impl Opening {
    /// A scene that has no file.
    pub fn new(mut scene: Scene, seek_target: SeekTarget) -> Self {
        let mut warnings = Vec::new();
        let (algorithm, uses) = show::read(&scene, &mut warnings);
        let seek_target =
            if uses.reads_diagram() && algorithm == Algorithm::Sweep { SeekTarget::Finished } else { seek_target };
        // What is shown is kept apart from the document, so that looking is no edit.
        scene.show = Default::default();
        Self { scene, source: None, import: Import::default(), warnings, seek_target, algorithm, uses }
    }
}

impl Intent {
    pub fn show(scene: Scene, seek_target: SeekTarget) -> Self {
        Self::Show(Box::new(Opening::new(scene, seek_target)))
    }
}

/// The intent to open a file, or the message that says why it cannot be read.
pub fn read(path: &Path, import: Import) -> Result<Intent, String> {
    let loaded = Scene::import(path, import).map_err(|error| format!("{}: {error}", path.display()))?;
    let source = Some((std::path::absolute(path).unwrap_or_else(|_| path.to_owned()), loaded.format));
    // Who opens a drawing came for its diagram.
    let seek_target = if loaded.format.is_exact() { SeekTarget::Midway } else { SeekTarget::Finished };
    let opening = Opening::new(loaded.scene, seek_target);
    Ok(Intent::Show(Box::new(Opening {
        source,
        import,
        warnings: [loaded.warnings, opening.warnings].concat(),
        ..opening
    })))
}

impl App {
    /// Starts reading a file, which is offered when it is ready.
    pub(super) fn open(&mut self, ctx: &egui::Context, path: &Path) {
        // The lengths that suit one drawing mean nothing in the next.
        self.import_file(ctx, path, if self.document.drawing().is_some() { Import::default() } else { self.import });
    }

    pub(super) fn import_file(&mut self, ctx: &egui::Context, path: &Path, import: Import) {
        let path = path.to_owned();
        self.reading = Some(Job::start(ctx, move |_| read(&path, import)));
        self.keep_reading(ctx);
    }

    pub(super) fn keep_reading(&mut self, ctx: &egui::Context) {
        if let Some(intent) = self.reading.as_mut().and_then(Job::poll) {
            self.reading = None;
            self.offer(ctx, intent);
        }
    }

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
        let Intent::Show(opening) = intent else {
            self.may_close = true;
            return ctx.send_viewport_cmd(ViewportCommand::Close);
        };
        let Opening { scene, source, import, warnings, seek_target, algorithm, uses } = *opening;
        source.iter().for_each(|(path, _)| self.settings.remember(path));
        self.import = import;
        self.dialog = match &source {
            _ if warnings.is_empty() => None,
            Some((path, format)) if !format.is_exact() => {
                Some(Dialog::Import(ImportForm::new(self.import, Some(path.clone()), warnings)))
            }
            _ => Some(Dialog::error("Opened with warnings", warnings.join("\n"))),
        };
        self.document.open(scene, source);
        (self.setup, self.uses, self.debugger) = (Setup::new(algorithm, 0.0), uses, Default::default());
        self.settings.drawer.take_if(|drawer| *drawer == Drawer::Uses);
        if uses.is_any_on() && super::theme::has_room_for_both(ctx) {
            self.settings.drawer = Some(Drawer::Uses);
        }
        self.quiz = self.quiz.take().filter(|_| algorithm == Algorithm::Sweep).map(|_| Default::default());
        self.seek_target = Some(seek_target);
        self.player.jump(self.player.cursor);
        self.canvas.fit();
    }

    /// Saves to the document's scene file, or asks for one.
    pub(super) fn save(&mut self, ctx: &egui::Context, then: Option<Intent>) {
        match self.document.path().map(Path::to_owned) {
            Some(path) => self.save_as(ctx, &path, then),
            None => self.ask_for_path(ctx, Purpose::Save(then)),
        }
    }

    pub(super) fn save_as(&mut self, ctx: &egui::Context, path: &Path, then: Option<Intent>) {
        self.editor.cancel(&mut self.document);
        match self.document.save_as(path, show::write(self.setup.algorithm, &self.uses)) {
            Ok(()) => {
                self.settings.remember(path);
                self.notice = Some(format!("Saved {}", path.display()));
                then.into_iter().for_each(|intent| self.carry_out(ctx, intent));
            }
            Err(error) => {
                let form = PathForm::new(Purpose::Save(then), path);
                self.dialog = Some(Dialog::Path(form.with_problem(format!("The scene is not saved: {error}."))));
            }
        }
    }

    /// Lays another program's result over ours.
    pub(super) fn compare_with(&mut self, path: &Path) {
        match Claim::load(path) {
            Err(error) => {
                self.dialog = Some(Dialog::error("Cannot read the result", format!("{}: {error}", path.display())))
            }
            Ok(claim) => {
                self.debugger.theirs = Some(Theirs::new(path.to_owned(), claim));
                self.debugger.differences.clear();
                self.open_page(Page::Compare);
                self.player.jump(self.playback.end());
            }
        }
    }
}
