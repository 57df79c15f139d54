//! What the import of a drawing did, and the two lengths that steer it.

use std::path::PathBuf;

use beachline::scene::Import;
use egui::{Grid, Response, ScrollArea, TextEdit, Ui};

use super::command::FileCommand;
use crate::app::dialog::{Answer, Dialog, DialogStatus, buttons_ui, modal};
use crate::app::platform::services::Services;
use crate::app::requests::Requests;
use crate::app::widgets::{checkbox_ui, problem_ui, prose_ui};

const WIDTH: f32 = 520.0;

/// As a weld distance.
const NO_WELDING: Option<f64> = Some(0.0);

pub struct ImportDialog {
    /// The lengths that are in force.
    current: Import,
    /// The drawing that is open, if any. Without one, the lengths are for the next.
    drawing: Option<PathBuf>,
    report: Vec<String>,
    /// These two are empty for the default.
    tolerance_text: String,
    weld_text: String,
    welds: bool,
}

impl Dialog for ImportDialog {
    fn show(&mut self, services: &Services, requests: &mut Requests) -> DialogStatus {
        let title = if self.report.is_empty() { "Importing DXF and SVG" } else { "The drawing is imported" };
        let answer = modal(&services.ctx, title, WIDTH, |ui| self.contents_ui(ui));
        answer.close_with(|command| requests.run(command))
    }
}

impl ImportDialog {
    pub fn new(current: Import, drawing: Option<PathBuf>, report: Vec<String>) -> Self {
        let text_of = |length: Option<f64>| match length {
            Some(length) if length > 0.0 => length.to_string(),
            _ => String::new(),
        };
        Self {
            current,
            drawing,
            report,
            tolerance_text: text_of(current.tolerance),
            weld_text: text_of(current.weld),
            welds: current.weld != NO_WELDING,
        }
    }

    fn contents_ui(&mut self, ui: &mut Ui) -> Answer<FileCommand> {
        ScrollArea::vertical().max_height(240.0).show(ui, |ui| {
            for line in &self.report {
                prose_ui(ui, &format!("•  {line}"));
            }
        });
        ui.add_space(4.0);
        Grid::new("import").show(ui, |ui| self.fields_ui(ui));

        let typed = self.typed_import();
        if let Err(problem) = &typed {
            problem_ui(ui, problem);
        }
        let import = typed.clone().unwrap_or(self.current);
        let (label, command) = match &self.drawing {
            Some(path) if import != self.current => ("Import again", FileCommand::Reimport(path.clone(), import)),
            _ => ("OK", FileCommand::SetImport(import)),
        };
        let answer = buttons_ui(ui, |buttons| buttons.primary(label, command));
        if typed.is_ok() { answer } else { Answer::NotYet }
    }

    fn fields_ui(&mut self, ui: &mut Ui) {
        let label = ui.label("Arcs follow curves within");
        length_field_ui(ui, &mut self.tolerance_text).labelled_by(label.id);
        ui.end_row();
        checkbox_ui(ui, &mut self.welds, "Weld loose ends within");
        ui.add_enabled_ui(self.welds, |ui| length_field_ui(ui, &mut self.weld_text).accessible_name("Weld distance"));
        ui.end_row();
    }

    fn typed_import(&self) -> Result<Import, String> {
        let tolerance = parse_length(&self.tolerance_text)?;
        let weld = if self.welds { parse_length(&self.weld_text)? } else { NO_WELDING };
        Ok(Import::new(tolerance, weld))
    }
}

fn length_field_ui(ui: &mut Ui, text: &mut String) -> Response {
    ui.add_sized([140.0, 24.0], TextEdit::singleline(text).hint_text("1e-4 of its size").margin(4))
}

/// `None` for an empty field. A comma is a decimal point.
fn parse_length(text: &str) -> Result<Option<f64>, String> {
    if text.trim().is_empty() {
        return Ok(None);
    }
    match text.trim().replace(',', ".").parse::<f64>() {
        Ok(length) if length > 0.0 && length.is_finite() => Ok(Some(length)),
        _ => Err(format!("“{text}” is not a length above zero.")),
    }
}
