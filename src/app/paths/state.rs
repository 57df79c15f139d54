//! The system's file dialogs that are open, and where their answers go.
//!
//! The window cannot close such a dialog. So it listens to each until that answers, also after the person has stopped
//! waiting for it: whoever then confirms a name there expects it to be used.

use std::mem::discriminant;
use std::path::{Path, PathBuf};
use std::sync::mpsc::{self, Receiver, TryRecvError};

use super::command::PathCommand;
use super::purpose::Purpose;
use super::typed_dialog::TypedPathDialog;
use super::waiting_dialog::WaitingDialog;
use crate::app::command::Command;
use crate::app::debugger::compare::command::CompareCommand;
use crate::app::exporting::command::ExportCommand;
use crate::app::files::command::FileCommand;
use crate::app::messages::MessageDialog;
use crate::app::platform::interface::{FilePick, FileRequest, PathKind};
use crate::app::shell::Shell;
use crate::app::teaching::command::HomeworkCommand;
use crate::editor::Document;

#[derive(Default)]
pub struct PathChooser {
    /// Oldest first. Only the last can be the one that the window waits for.
    open_dialogs: Vec<OpenFileDialog>,
}

struct OpenFileDialog {
    purpose: Purpose,
    /// Of the document for which it was opened.
    revision: u64,
    answer: Receiver<FilePick>,
}

impl PathChooser {
    pub fn handle(&mut self, command: PathCommand, document: &Document, shell: &mut Shell) {
        match command {
            PathCommand::Ask(purpose) if purpose.writes() && !shell.services.platform.host().has_folders() => {
                name_download(purpose, document, shell);
            }
            PathCommand::Ask(purpose) => self.ask_system(purpose, document, shell),
            PathCommand::AskTyped(purpose) => {
                let suggestion = purpose.suggestion(document, shell.services.platform.as_ref());
                shell.open_dialog(TypedPathDialog::new(purpose, &suggestion, document.path()));
            }
            PathCommand::AskAgain { purpose, path, problem } => {
                let mut dialog = TypedPathDialog::new(purpose, &path, document.path());
                dialog.problem = Some(problem);
                shell.open_dialog(dialog);
            }
            PathCommand::Use(purpose, path) => shell.request(command_for(purpose, path)),
        }
    }

    /// Takes the answers of the dialogs that have closed.
    pub fn update(&mut self, document: &Document, shell: &mut Shell) {
        let count = self.open_dialogs.len();
        for (place, dialog) in std::mem::take(&mut self.open_dialogs).into_iter().enumerate() {
            let is_awaited = place + 1 == count && shell.shows_dialog::<WaitingDialog>();
            let pick = match dialog.answer.try_recv() {
                Ok(pick) => pick,
                Err(TryRecvError::Disconnected) => FilePick::Unavailable,
                Err(TryRecvError::Empty) => {
                    self.open_dialogs.push(dialog);
                    continue;
                }
            };
            if is_awaited {
                shell.close_dialog();
                take_awaited(pick, dialog.purpose, document, shell);
            } else if let FilePick::Chosen(path) = pick {
                take_late(&path, dialog, document, shell);
            }
        }
    }

    fn ask_system(&mut self, purpose: Purpose, document: &Document, shell: &mut Shell) {
        let platform = shell.services.platform.as_ref();
        let request = FileRequest {
            title: purpose.title(),
            extensions: purpose.extensions(),
            suggestion: purpose.suggestion(document, platform),
            is_for_writing: purpose.writes(),
        };
        let (sender, answer) = mpsc::channel();
        let ctx = shell.ctx().clone();
        let deliver = move |pick: FilePick| {
            // Nobody listens once the window has closed.
            let _ = sender.send(pick);
            ctx.request_repaint();
        };
        platform.pick_file(request, Box::new(deliver));

        self.open_dialogs.push(OpenFileDialog { purpose: purpose.clone(), revision: document.revision(), answer });
        // A browser's picker blocks the page itself, and its answer is taken as a late one.
        if shell.services.platform.host().has_folders() {
            shell.open_dialog(WaitingDialog { purpose });
        }
        // A platform that has no file dialog has said so already.
        self.update(document, shell);
    }
}

fn name_download(purpose: Purpose, document: &Document, shell: &mut Shell) {
    if purpose.needs_typed_name() {
        shell.request(PathCommand::AskTyped(purpose));
    } else {
        let name = purpose.suggestion(document, shell.services.platform.as_ref());
        shell.request(command_for(purpose, name));
    }
}

fn take_awaited(pick: FilePick, purpose: Purpose, document: &Document, shell: &mut Shell) {
    match pick {
        FilePick::Chosen(path) => use_picked(&path, purpose, document, shell),
        FilePick::Cancelled => {}
        FilePick::Unavailable => shell.request(PathCommand::AskTyped(purpose)),
    }
}

/// A name that was confirmed after the window had stopped waiting for it.
fn take_late(path: &Path, dialog: OpenFileDialog, document: &Document, shell: &mut Shell) {
    if dialog.purpose.writes() && !document.has_had(dialog.revision) {
        let text = format!("{} was chosen for a scene that is no longer open.", path.display());
        shell.open_dialog(MessageDialog { title: "Nothing was written", text });
        return;
    }
    // The person may have gone on to type the same name instead.
    let asks_the_same = |typed: &TypedPathDialog| discriminant(&typed.purpose) == discriminant(&dialog.purpose);
    if shell.dialog::<TypedPathDialog>().is_some_and(asks_the_same) {
        shell.close_dialog();
    }
    // What was to follow a save, such as quitting, was called off when the person stopped waiting.
    let purpose = match dialog.purpose {
        Purpose::Save(_) => Purpose::Save(None),
        Purpose::SaveHomework { student, .. } => Purpose::SaveHomework { student, then: None },
        other => other,
    };
    use_picked(path, purpose, document, shell);
}

fn use_picked(path: &Path, purpose: Purpose, document: &Document, shell: &mut Shell) {
    let platform = shell.services.platform.as_ref();
    // The desktop has asked about replacing only the name that it was given, and not the one with an extension added.
    let is_safe = |complete: &PathBuf| complete == path || platform.path_kind(complete) == PathKind::Other;
    match purpose.complete(path.to_owned(), platform).ok().filter(is_safe) {
        Some(complete) => shell.request(command_for(purpose, complete)),
        None => shell.open_dialog(TypedPathDialog::new(purpose, path, document.path())),
    }
}

fn command_for(purpose: Purpose, path: PathBuf) -> Command {
    match purpose {
        Purpose::Open | Purpose::OpenHomework => FileCommand::Open(path).into(),
        Purpose::SaveHomework { student, then } => HomeworkCommand::SaveTo { path, student, then }.into(),
        Purpose::Worksheet(options) => ExportCommand::WriteWorksheet(options, path).into(),
        Purpose::Compare => CompareCommand::LoadResult(path).into(),
        Purpose::Log => CompareCommand::LoadLog(path).into(),
        Purpose::Save(then) => FileCommand::SaveTo { path, then }.into(),
        Purpose::Picture(options) => ExportCommand::WritePicture(options, path).into(),
        Purpose::Drawing(kind) => ExportCommand::WriteDrawing(kind, path).into(),
    }
}
