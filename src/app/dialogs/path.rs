//! A typed path, for desktops that have no file dialog and people who would rather type.

use std::path::{Path, PathBuf};

use egui::text::{CCursor, CCursorRange};
use egui::{Key, TextEdit};

use super::{Dialog, modal};
use crate::app::App;
use crate::app::paths::Purpose;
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

    pub fn with_problem(self, problem: String) -> Self {
        Self { problem: Some(problem), ..self }
    }

    fn path(&self) -> Result<PathBuf, String> {
        let text = self.text.trim().trim_matches('"');
        let at_home = text.strip_prefix("~/").and_then(|rest| Some(std::env::home_dir()?.join(rest)));
        let path = at_home.unwrap_or_else(|| text.into());
        self.purpose.complete(std::path::absolute(&path).unwrap_or(path))
    }
}

impl App {
    pub(super) fn path_ui(&mut self, ctx: &egui::Context, mut form: PathForm) -> Option<Dialog> {
        let (is_warned, (title, verb)) =
            (form.replaces.is_some() && form.replaces == form.path().ok(), form.purpose.words());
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
            } else if let Some(problem) = form.path().err().or(form.problem.clone()) {
                ui.colored_label(ui.visuals().error_fg_color, problem);
            } else {
                let more =
                    if matches!(form.purpose, Purpose::Open) { " You can also drop a file on the window." } else { "" };
                ui.weak(format!("For files that end in .{}.{more}", form.purpose.extensions().join(", .")));
            }
            let verb = if is_warned { "Replace" } else { verb };
            button_row_ui(ui, |ui| [primary_button_ui(ui, verb).clicked() || is_entered, ui.button("Cancel").clicked()])
        });
        let Some(path) = form.path().ok().filter(|_| is_chosen && !form.text.trim().is_empty()) else {
            return (!cancel && !is_escaped)
                .then_some(Dialog::Path(PathForm { is_new: form.is_new || is_chosen, ..form }));
        };
        let is_own = matches!(form.purpose, Purpose::Save(_)) && self.document.path() == Some(&path);
        if form.purpose.writes() && !is_warned && path.is_file() && !is_own {
            return Some(Dialog::Path(PathForm { replaces: Some(path), is_new: true, ..form }));
        }
        self.use_path(ctx, form.purpose, &path);
        None
    }
}
