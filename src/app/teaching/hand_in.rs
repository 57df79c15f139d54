//! The answers to an assignment, and the file that keeps them.
//!
//! Once a student's answers have a file, every further answer is saved to it at once. A download is no such file.

use std::path::{Path, PathBuf};

use super::command::{HomeworkCommand, Leaving};
use super::dialogs::{NameDialog, UnsavedAnswersDialog};
use crate::app::files::opening::OpenedHomework;
use crate::app::paths::command::PathCommand;
use crate::app::paths::purpose::Purpose;
use crate::app::platform::job::{Job, Task};
use crate::app::shell::Shell;
use crate::homework::{Homework, file};

pub struct HandIn {
    homework: Homework,
    path: Option<PathBuf>,
    /// How many of the answers are in a file.
    saved_count: usize,
    save: Option<Save>,
    /// A save that was asked for while another was running.
    next_path: Option<PathBuf>,
    /// What to do once the answers are safe.
    then: Option<Leaving>,
}

struct Save {
    job: Job<()>,
    path: PathBuf,
    answer_count: usize,
}

impl HandIn {
    pub fn new(opened: OpenedHomework) -> Self {
        let OpenedHomework { homework, path, is_saved } = opened;
        let saved_count = if is_saved { homework.answers.len() } else { 0 };
        let mut hand_in = Self { homework, path: None, saved_count, save: None, next_path: None, then: None };
        if let Some(path) = path {
            hand_in.adopt(path);
        }
        hand_in
    }

    pub fn homework(&self) -> &Homework {
        &self.homework
    }

    pub fn path(&self) -> Option<&Path> {
        self.path.as_deref()
    }

    pub fn has_unsaved_answers(&self) -> bool {
        self.homework.answers.len() > self.saved_count
    }

    pub fn is_saving(&self) -> bool {
        self.save.is_some() || self.next_path.is_some()
    }

    pub fn add_answer(&mut self, choice: usize) {
        self.homework.answers.push(choice);
        if self.next_path.is_none() {
            self.next_path = self.path.clone();
        }
    }

    /// Gives the way to leave, if the command ends the assignment.
    pub fn handle(&mut self, command: HomeworkCommand, shell: &mut Shell) -> Option<Leaving> {
        match command {
            HomeworkCommand::Save if self.path.is_some() => self.next_path = self.path.clone(),
            HomeworkCommand::Save => self.ask_for_name(None, shell),
            HomeworkCommand::SaveAs(then) => self.ask_for_name(then, shell),
            HomeworkCommand::SaveTo { path, student, then } => {
                self.homework.student = student;
                // The earlier file is not to get this name.
                self.path = None;
                self.next_path = Some(path);
                self.then = then;
            }
            HomeworkCommand::Offer(leaving) if self.is_saving() => self.then = Some(leaving),
            HomeworkCommand::Offer(leaving) if self.has_unsaved_answers() => {
                shell.open_dialog(UnsavedAnswersDialog::new(self.homework.answers.len() - self.saved_count, leaving));
            }
            HomeworkCommand::Offer(leaving) | HomeworkCommand::Discard(leaving) => return Some(leaving),
        }
        None
    }

    /// Starts and ends saves, one at a time.
    pub fn update(&mut self, shell: &mut Shell) {
        if self.save.is_none()
            && let Some(path) = self.next_path.take()
        {
            self.start_saving(path, shell);
        }
        let Some(outcome) = self.save.as_mut().and_then(|save| save.job.poll()) else { return };
        let Some(Save { path, answer_count, .. }) = self.save.take() else { return };
        shell.ctx().request_repaint();
        if let Err(why) = outcome {
            self.path = None;
            self.next_path = None;
            let purpose = Purpose::SaveHomework { student: self.homework.student.clone(), then: self.then.take() };
            shell.request(PathCommand::AskAgain {
                purpose,
                path,
                problem: format!("The answers are not saved: {why}."),
            });
            return;
        }
        self.saved_count = answer_count;
        // Another file has been chosen meanwhile, whose save comes next.
        if self.next_path.as_ref().is_some_and(|next| *next != path) {
            return;
        }
        if self.path.is_none() {
            shell.settings.remember(&path);
            let host = shell.services.platform.host();
            shell.notify(host.news_of_file("Saved", &path));
            if host.has_folders() {
                self.adopt(path);
            }
        }
        if let Some(leaving) = self.then.take() {
            shell.request(HomeworkCommand::Offer(leaving));
        } else if self.has_unsaved_answers() && self.next_path.is_none() {
            // They were given during the first save.
            self.next_path = self.path.clone();
        }
    }

    /// A file without a name is one to hand out, and answers never go into it unasked.
    fn adopt(&mut self, path: PathBuf) {
        self.path = (!self.homework.student.is_empty()).then_some(path);
    }

    fn ask_for_name(&self, then: Option<Leaving>, shell: &mut Shell) {
        shell.open_dialog(NameDialog::new(&self.homework.student, !self.homework.answers.is_empty(), then));
    }

    fn start_saving(&mut self, path: PathBuf, shell: &Shell) {
        let text = file::text_of(&self.homework);
        let platform = shell.services.platform.clone();
        let target = path.clone();
        let job = shell
            .services
            .start_as(Task::Saving, move |_| platform.write(&target, Box::new(|out| out.write_all(text.as_bytes()))));
        self.save = Some(Save { job, path, answer_count: self.homework.answers.len() });
    }
}
