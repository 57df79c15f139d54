//! A typed path, for desktops that have no file dialog and people who would rather type.

use std::path::{Path, PathBuf};

use egui::text::{CCursor, CCursorRange};
use egui::{Key, TextEdit};

use super::{Dialog, modal};
use crate::app::App;
use crate::app::files::Purpose;
use crate::app::widgets::{button_row_ui, primary_button_ui};

pub struct PathForm {
    purpose: Purpose,
    text: String,
    is_new: bool,
    /// An existing file that the person has been warned about.
    replaces: Option<PathBuf>,
    /// Why the last try failed.
    problem: Option<String>,
}

impl PathForm {
    pub fn new(purpose: Purpose, suggestion: &Path) -> Self {
        Self { purpose, text: suggestion.display().to_string(), is_new: true, replaces: None, problem: None }
    }

    pub fn after_failure(self, error: &std::io::Error) -> Self {
        Self { problem: Some(format!("The scene is not saved: {error}.")), ..self }
    }

    fn path(&self) -> PathBuf {
        let text = self.text.trim().trim_matches('"');
        let at_home = text.strip_prefix("~/").and_then(|rest| Some(std::env::home_dir()?.join(rest)));
        let mut path = at_home.unwrap_or_else(|| text.into());
        if matches!(self.purpose, Purpose::Save(_)) && path.extension().is_none() && !path.is_dir() {
            path.set_extension("ron");
        }
        std::path::absolute(&path).unwrap_or(path)
    }
}

impl App {
    pub(super) fn path_ui(&mut self, ctx: &egui::Context, mut form: PathForm) -> Option<Dialog> {
        let is_open = matches!(form.purpose, Purpose::Open);
        let is_warned = form.replaces == Some(form.path());
        let title = if is_open { "Open a scene" } else { "Save the scene" };
        let ([is_chosen, cancel], is_escaped) = modal(ctx, title, 560.0, |ui| {
            let label = ui.label("Path");
            let mut field = TextEdit::singleline(&mut form.text).desired_width(f32::INFINITY).margin(6).show(ui);
            let response = (*field.response).clone().labelled_by(label.id);
            let is_entered = response.lost_focus() && ui.input(|input| input.key_pressed(Key::Enter));
            if form.is_new && !ui.is_sizing_pass() {
                let all = CCursorRange::two(CCursor::new(0), CCursor::new(form.text.chars().count()));
                field.state.cursor.set_char_range(Some(all));
                field.state.store(ctx, response.id);
                response.request_focus();
                form.is_new = false;
            }
            if is_warned {
                ui.colored_label(ui.visuals().error_fg_color, "That file exists. Replace it?");
            } else if let Some(problem) = &form.problem {
                ui.colored_label(ui.visuals().error_fg_color, problem);
            } else if is_open {
                ui.weak("You can also drop a file on the window.");
            }
            let verb = match (is_open, is_warned) {
                (true, _) => "Open",
                (false, false) => "Save",
                (false, true) => "Replace",
            };
            button_row_ui(ui, |ui| [primary_button_ui(ui, verb).clicked() || is_entered, ui.button("Cancel").clicked()])
        });
        let path = form.path();
        if !is_chosen || form.text.trim().is_empty() {
            return (!cancel && !is_escaped).then_some(Dialog::Path(form));
        }
        if !is_open && !is_warned && path.is_file() && self.document.path() != Some(&path) {
            return Some(Dialog::Path(PathForm { replaces: Some(path), is_new: true, ..form }));
        }
        self.use_path(ctx, form.purpose, &path);
        None
    }
}
