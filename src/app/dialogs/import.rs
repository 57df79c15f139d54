//! What the import of a drawing did, and the two lengths that steer it.

use std::path::PathBuf;

use beachline::scene::Import;
use egui::{Grid, TextEdit, Ui};

use super::{Dialog, is_confirmed, modal};
use crate::app::App;
use crate::app::widgets::{button_row_ui, primary_button_ui, prose_ui};

pub struct ImportForm {
    /// The drawing that is open, if any. Without one, the lengths are for the next.
    path: Option<PathBuf>,
    report: Vec<String>,
    /// Empty for the default.
    tolerance: String,
    weld: String,
    welds: bool,
}

impl ImportForm {
    pub fn new(import: Import, path: Option<PathBuf>, report: Vec<String>) -> Self {
        let text = |length: Option<f64>| {
            length.filter(|&length| length > 0.0).map(|length| length.to_string()).unwrap_or_default()
        };
        Self {
            path,
            report,
            tolerance: text(import.tolerance),
            weld: text(import.weld),
            welds: import.weld != Some(0.0),
        }
    }

    fn import(&self) -> Result<Import, String> {
        let length = |text: &str| match text.trim().replace(',', ".").parse::<f64>() {
            _ if text.trim().is_empty() => Ok(None),
            Ok(length) if length > 0.0 && length.is_finite() => Ok(Some(length)),
            _ => Err(format!("“{text}” is not a length above zero.")),
        };
        Ok(Import::new(length(&self.tolerance)?, if self.welds { length(&self.weld)? } else { Some(0.0) }))
    }

    fn fields_ui(&mut self, ui: &mut Ui) {
        let field = |text| TextEdit::singleline(text).hint_text("1e-4 of its size").margin(4);
        Grid::new("import").show(ui, |ui| {
            let label = ui.label("Arcs follow curves within");
            ui.add_sized([140.0, 24.0], field(&mut self.tolerance)).labelled_by(label.id);
            ui.end_row();
            crate::app::widgets::checkbox_ui(ui, &mut self.welds, "Weld loose ends within");
            ui.add_enabled_ui(self.welds, |ui| {
                ui.add_sized([140.0, 24.0], field(&mut self.weld)).accessible_name("Weld distance")
            });
            ui.end_row();
        });
    }
}

impl App {
    pub(super) fn import_ui(&mut self, ctx: &egui::Context, mut form: ImportForm) -> Option<Dialog> {
        let title = if form.report.is_empty() { "Importing DXF and SVG" } else { "The drawing is imported" };
        let (is_done, is_escaped) = modal(ctx, title, 520.0, |ui| {
            egui::ScrollArea::vertical().max_height(240.0).show(ui, |ui| {
                form.report.iter().for_each(|line| _ = prose_ui(ui, &format!("•  {line}")));
            });
            ui.add_space(4.0);
            form.fields_ui(ui);
            let import = form.import();
            import.as_ref().err().map(|problem| ui.colored_label(ui.visuals().error_fg_color, problem));
            let is_changed = import.as_ref().is_ok_and(|&import| import != self.import);
            let verb = if is_changed && form.path.is_some() { "Import again" } else { "OK" };
            button_row_ui(ui, |ui| (primary_button_ui(ui, verb).clicked() || is_confirmed(ui)) && import.is_ok())
        });
        if !is_done {
            return (!is_escaped).then_some(Dialog::Import(form));
        }
        let import = form.import().ok()?;
        match form.path {
            Some(path) if import != self.import => self.import_file(ctx, &path, import),
            _ => self.import = import,
        }
        None
    }
}
