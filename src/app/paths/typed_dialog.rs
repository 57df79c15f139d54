//! A typed path, for desktops that have no file dialog and people who would rather type; or a download's name.

use std::path::{Path, PathBuf};

use egui::text::{CCursor, CCursorRange};
use egui::{Key, TextEdit, Ui};

use super::command::PathCommand;
use super::purpose::Purpose;
use crate::app::dialog::{Answer, Dialog, DialogStatus, buttons_ui, modal};
use crate::app::platform::interface::{PathKind, Platform};
use crate::app::platform::services::Services;
use crate::app::requests::Requests;
use crate::app::widgets::problem_ui;

const WIDTH: f32 = 560.0;

pub struct TypedPathDialog {
    pub purpose: Purpose,
    /// The document's own file, which a save may replace without asking.
    own_file: Option<PathBuf>,
    text: String,
    /// Whether the field is to take the keyboard, with all its text selected.
    wants_focus: bool,
    /// An existing file that the person has been warned about.
    warned_about: Option<PathBuf>,
    /// Why the last try failed.
    pub problem: Option<String>,
}

impl Dialog for TypedPathDialog {
    fn show(&mut self, services: &Services, requests: &mut Requests) -> DialogStatus {
        let platform = services.platform.as_ref();
        let answer = modal(&services.ctx, self.purpose.title(), WIDTH, |ui| self.contents_ui(ui, platform));
        answer.close_with(|path| requests.run(PathCommand::Use(self.purpose.clone(), path)))
    }
}

impl TypedPathDialog {
    pub fn new(purpose: Purpose, suggestion: &Path, own_file: Option<&Path>) -> Self {
        Self {
            purpose,
            own_file: own_file.map(Into::into),
            text: suggestion.display().to_string(),
            wants_focus: true,
            warned_about: None,
            problem: None,
        }
    }

    fn contents_ui(&mut self, ui: &mut Ui, platform: &dyn Platform) -> Answer<PathBuf> {
        let has_folders = platform.host().has_folders();
        let is_entered = self.field_ui(ui, if has_folders { "Path" } else { "File name" });
        let path = self.typed_path(platform);
        let is_warned = path.as_ref().is_ok_and(|path| self.warned_about.as_ref() == Some(path));
        if is_warned {
            problem_ui(ui, "That file exists. Replace it?");
        } else if let Some(problem) = path.as_ref().err().or(self.problem.as_ref()) {
            problem_ui(ui, problem);
        } else {
            ui.weak(if has_folders { self.hint(platform) } else { self.download_hint() });
        }

        let verb = if is_warned { "Replace" } else { self.purpose.verb() };
        let pressed = buttons_ui(ui, |buttons| {
            buttons.clickable_primary(verb, ());
            buttons.dismiss("Cancel");
        });
        match pressed {
            Answer::Dismissed => return Answer::Dismissed,
            Answer::NotYet if !is_entered => return Answer::NotYet,
            Answer::NotYet | Answer::Chosen(()) => {}
        }

        // Unless the path is taken, the person has more to type.
        self.wants_focus = true;
        let Ok(path) = path else { return Answer::NotYet };
        if self.text.trim().is_empty() {
            return Answer::NotYet;
        }
        if !is_warned && self.would_replace_another_file(&path, platform) {
            self.warned_about = Some(path);
            return Answer::NotYet;
        }
        Answer::Chosen(path)
    }

    /// Says whether Enter was pressed in it.
    fn field_ui(&mut self, ui: &mut Ui, label: &str) -> bool {
        let label = ui.label(label);
        let mut field = TextEdit::singleline(&mut self.text).desired_width(f32::INFINITY).margin(6).show(ui);
        let response = (*field.response).clone().labelled_by(label.id);
        let is_entered = response.lost_focus() && ui.input(|input| input.key_pressed(Key::Enter));
        // A new dialog is first laid out unseen, and can take no focus then.
        if self.wants_focus && !ui.is_sizing_pass() {
            let whole_text = CCursorRange::two(CCursor::new(0), CCursor::new(self.text.chars().count()));
            field.state.cursor.set_char_range(Some(whole_text));
            field.state.store(ui.ctx(), response.id);
            response.request_focus();
            self.wants_focus = false;
        }
        is_entered
    }

    fn typed_path(&self, platform: &dyn Platform) -> Result<PathBuf, String> {
        // File managers copy a path with quotes around it.
        let text = self.text.trim().trim_matches('"');
        self.purpose.complete(platform.resolve(Path::new(text)), platform)
    }

    fn hint(&self, platform: &dyn Platform) -> String {
        let mut hint = format!("For files that end in .{}.", self.purpose.extensions().join(", ."));
        if self.purpose == Purpose::Open && platform.takes_dropped_files() {
            hint += " You can also drop a file on the window.";
        }
        hint
    }

    fn download_hint(&self) -> String {
        match self.purpose.extensions().as_slice() {
            [only] => format!("The browser downloads it as a .{only} file."),
            several => format!("The browser downloads it. The ending chooses the format: .{}.", several.join(", .")),
        }
    }

    fn would_replace_another_file(&self, path: &Path, platform: &dyn Platform) -> bool {
        let is_own_file = matches!(self.purpose, Purpose::Save(_)) && self.own_file.as_deref() == Some(path);
        self.purpose.writes() && !is_own_file && platform.path_kind(path) == PathKind::File
    }
}
