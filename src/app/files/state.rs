//! The file that is being read or saved, and what each file command does.

use std::path::PathBuf;
use std::sync::Arc;

use beachline::Scene;
use beachline::scene::Import;
use egui::ViewportCommand;

use super::appearance::Appearance;
use super::command::FileCommand;
use super::generator_dialog::GeneratorDialog;
use super::import_dialog::ImportDialog;
use super::opening::{Intent, Opening};
use super::questions::{RestoreDialog, UnsavedDialog};
use super::recovery::Recovery;
use super::tab_copy::TabCopy;
use crate::app::command::Command;
use crate::app::document::state::Editing;
use crate::app::messages::MessageDialog;
use crate::app::paths::command::PathCommand;
use crate::app::paths::purpose::Purpose;
use crate::app::platform::interface::Platform;
use crate::app::platform::job::{Job, Outcome, Task};
use crate::app::shell::Shell;
use crate::editor::{Document, GeneratorSettings};
use crate::homework::Homework;
use crate::overlays::show::SceneTopic;
use crate::playback::place::SeekTarget;

pub struct Files {
    reading: Option<Job<Opening>>,
    saving: Option<Save>,
    recovery: Option<Recovery>,
    /// In a browser, in the place of `recovery`.
    pub tab_copy: Option<TabCopy>,
    /// Of the last scene that was generated.
    generator: GeneratorSettings,
    pub closing: Closing,
}

struct Save {
    job: Job<()>,
    snapshot: Arc<Scene>,
    path: PathBuf,
    then: Option<Intent>,
}

/// How far the window is with closing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Closing {
    No,
    /// Unsaved work is dealt with, but an export may still be running.
    AfterExports,
    Now,
}

impl Files {
    pub fn new(platform: &dyn Platform) -> Self {
        Self {
            reading: None,
            saving: None,
            recovery: platform.open_recovery().map(Recovery::new),
            tab_copy: platform.open_tab_store().map(TabCopy::new),
            generator: GeneratorSettings::default(),
            closing: Closing::No,
        }
    }

    pub fn reading_progress(&self) -> Option<f64> {
        self.reading.as_ref().map(|job| job.status().progress())
    }

    pub fn is_saving(&self) -> bool {
        self.saving.is_some()
    }

    pub fn cancel_reading(&mut self) {
        self.reading = None;
    }

    pub fn update(&mut self, editing: &mut Editing, is_exporting: bool, shell: &mut Shell) {
        if let Some(outcome) = self.saving.as_mut().and_then(|save| save.job.poll())
            && let Some(save) = self.saving.take()
        {
            self.finish_save(save, outcome, &mut editing.document, shell);
        }
        self.reading.take_if(|job| job.is_cancelled());
        match Job::take_outcome(&mut self.reading) {
            Some(Ok(opening)) => shell.request(FileCommand::Offer(opening.into())),
            Some(Err(message)) => {
                editing.cancel_gesture();
                Self::report_unreadable(message, shell);
            }
            None => {}
        }
        // The offer was put off, or another dialog has taken its place.
        if !shell.shows_dialog::<RestoreDialog>() {
            if let Some(recovery) = &mut self.recovery {
                recovery.leave_orphan();
            }
            if let Some(tab_copy) = &mut self.tab_copy {
                tab_copy.leave_orphan();
            }
        }
        if self.closing == Closing::AfterExports && !is_exporting && !self.is_saving() {
            self.closing = Closing::Now;
            shell.ctx().send_viewport_cmd(ViewportCommand::Close);
        }
    }

    /// A saved scene is to open with `appearance`. No command may be given while a save is running.
    pub fn handle(
        &mut self,
        command: FileCommand,
        appearance: Appearance,
        unsaved_homework: Option<&Homework>,
        editing: &mut Editing,
        shell: &mut Shell,
    ) {
        match command {
            FileCommand::New => self.offer(Opening::new(Scene::default(), SeekTarget::Start).into(), editing, shell),
            FileCommand::AskToGenerate => shell.open_dialog(GeneratorDialog { generator: self.generator }),
            FileCommand::Generate(generator) => {
                self.generator = generator;
                let generate = move || Opening::new(generator.scene(), SeekTarget::Midway);
                self.reading = Some(shell.services.start_as(Task::Generating, move |_| Outcome::Ok(generate())));
            }
            FileCommand::Open(path) => {
                // The lengths that suit one drawing mean nothing in the next.
                let import = if editing.document.drawing().is_some() { Import::default() } else { editing.import };
                self.start_reading(path, import, shell);
            }
            FileCommand::AskForImport => {
                let drawing = editing.document.drawing().map(Into::into);
                shell.open_dialog(ImportDialog::new(editing.import, drawing, Vec::new()));
            }
            FileCommand::SetImport(import) => editing.import = import,
            FileCommand::Reimport(path, import) => self.start_reading(path, import, shell),
            FileCommand::Quit => self.offer(Intent::Quit, editing, shell),
            FileCommand::StayOpen => self.closing = Closing::No,

            FileCommand::Offer(intent) => self.offer(intent, editing, shell),
            FileCommand::SaveThen(intent) => save_or_ask(Some(intent), &editing.document, shell),
            FileCommand::DiscardThen(intent) => self.carry_out(intent, shell),

            FileCommand::Save => save_or_ask(None, &editing.document, shell),
            FileCommand::SaveAs => shell.request(PathCommand::Ask(Purpose::Save(None))),
            FileCommand::SaveTo { path, then } => {
                editing.cancel_gesture();
                let snapshot = editing.document.snapshot();
                let job = start_writing(snapshot.clone(), appearance, path.clone(), shell);
                self.saving = Some(Save { job, snapshot, path, then });
            }

            FileCommand::RestoreOrphan => {
                let of_window = self.recovery.as_mut().and_then(Recovery::take_orphan);
                if let Some(opening) = of_window.or_else(|| self.tab_copy.as_mut()?.take_orphan()) {
                    self.carry_out(opening.into(), shell);
                    shell.request(FileCommand::DiscardOrphan);
                }
            }
            FileCommand::DiscardOrphan => {
                // Restored work gets a copy of this window's before its old one goes.
                self.keep_copy(editing, appearance.topic, unsaved_homework);
                if let Some(recovery) = &mut self.recovery {
                    recovery.discard_orphan();
                }
                if let Some(tab_copy) = &mut self.tab_copy {
                    tab_copy.discard_orphan();
                }
            }
        }
    }

    /// Turns the desktop's request to close into [`FileCommand::Quit`], if closing at once would lose something.
    pub fn answer_close_request(&self, would_lose_work: bool, shell: &mut Shell) {
        let ctx = shell.ctx();
        let is_requested = ctx.input(|input| input.viewport().close_requested());
        if is_requested && would_lose_work && self.closing != Closing::Now {
            ctx.send_viewport_cmd(ViewportCommand::CancelClose);
            // A minimised window has to come back, or nobody would see the question.
            ctx.send_viewport_cmd(ViewportCommand::Minimized(false));
            ctx.send_viewport_cmd(ViewportCommand::Focus);
            shell.request(FileCommand::Quit);
        }
    }

    /// Keeps unsaved work where the next window will find it. That is done between gestures.
    pub fn keep_copy(&mut self, editing: &Editing, topic: SceneTopic, homework: Option<&Homework>) {
        let Some(recovery) = &mut self.recovery else { return };
        if !editing.editor.is_idle() {
            return;
        }
        if (editing.document.is_modified() || homework.is_some()) && self.closing != Closing::Now {
            recovery.keep(&editing.document, &topic, homework);
        } else {
            recovery.remove_copy();
        }
    }

    /// Offers work that an earlier window left behind, unless there is something else to tell.
    pub fn offer_recovered_work(&mut self, shell: &mut Shell) {
        if shell.has_dialog() {
            return;
        }
        let platform = shell.services.platform.as_ref();
        let of_window = self.recovery.as_mut().and_then(|recovery| recovery.find_orphan(platform));
        if let Some(orphan) = of_window.or_else(|| self.tab_copy.as_mut()?.find_orphan()) {
            shell.open_dialog(RestoreDialog::new(orphan));
        }
    }

    /// Remembers the file of a scene that is being shown, and tells what its reader had to say.
    pub fn note_opened(&mut self, opening: &Opening, shell: &mut Shell) {
        // Whoever opens a scene while the window waits to close has changed their mind.
        self.closing = Closing::No;
        if let Some(source) = &opening.source {
            shell.settings.remember(&source.path);
        }
        let warnings = &opening.warnings;
        let drawing = opening.source.as_ref().filter(|source| !source.format.is_exact());
        if warnings.is_empty() {
            shell.close_dialog();
        } else if let Some(drawing) = drawing {
            shell.open_dialog(ImportDialog::new(opening.import, Some(drawing.path.clone()), warnings.clone()));
        } else {
            shell.open_dialog(MessageDialog { title: "Opened with warnings", text: warnings.join("\n") });
        }
    }

    pub fn report_unreadable(message: String, shell: &mut Shell) {
        shell.open_dialog(MessageDialog { title: "Cannot open the file", text: message });
    }

    fn start_reading(&mut self, path: PathBuf, import: Import, shell: &Shell) {
        let platform = shell.services.platform.clone();
        let job = shell.services.start_as(Task::Reading, move |_| Opening::read(platform.as_ref(), &path, import));
        self.reading = Some(job);
    }

    fn offer(&mut self, intent: Intent, editing: &mut Editing, shell: &mut Shell) {
        editing.cancel_gesture();
        if editing.document.is_modified() {
            // The new answer counts, and not one that was given to an earlier quit.
            self.closing = Closing::No;
            shell.open_dialog(UnsavedDialog { document_name: editing.document.name(), intent });
        } else {
            self.carry_out(intent, shell);
        }
    }

    fn carry_out(&mut self, intent: Intent, shell: &mut Shell) {
        match intent {
            Intent::Show(opening) => shell.request(Command::ShowScene(opening)),
            Intent::Quit => self.closing = Closing::AfterExports,
        }
    }

    fn finish_save(&mut self, save: Save, outcome: Outcome<()>, document: &mut Document, shell: &mut Shell) {
        let Save { snapshot, path, then, .. } = save;
        if let Err(why) = outcome {
            // What was waiting is dropped, since it would push this news aside.
            shell.postponed.clear();
            self.closing = Closing::No;
            let problem = format!("The scene is not saved: {why}.");
            shell.request(PathCommand::AskAgain { purpose: Purpose::Save(then), path, problem });
            return;
        }
        shell.settings.remember(&path);
        shell.notify(shell.services.platform.host().news_of_file("Saved", &path));
        document.mark_saved(snapshot, path);
        // The scene may have been edited during the save, so the intent is offered and not just carried out.
        if let Some(intent) = then {
            shell.request(FileCommand::Offer(intent));
        }
    }
}

fn save_or_ask(then: Option<Intent>, document: &Document, shell: &mut Shell) {
    match document.path() {
        Some(path) => shell.request(FileCommand::SaveTo { path: path.to_owned(), then }),
        None => shell.request(PathCommand::Ask(Purpose::Save(then))),
    }
}

fn start_writing(snapshot: Arc<Scene>, appearance: Appearance, path: PathBuf, shell: &Shell) -> Job<()> {
    let platform = shell.services.platform.clone();
    shell.services.start_as(Task::Saving, move |_| {
        let mut scene = Scene::clone(&snapshot);
        appearance.write_into(&mut scene);
        platform.write(&path, Box::new(|out| out.write_all(scene.to_ron().as_bytes())))
    })
}
