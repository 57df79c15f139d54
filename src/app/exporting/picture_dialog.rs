//! Chooses the format, the size and the panels of a picture.

use std::ops::RangeInclusive;

use beachline::Rect;
use egui::{Button, Checkbox, DragValue, Ui, vec2};

use super::command::{ExportCommand, ExportOptions};
use crate::app::dialog::{Dialog, DialogStatus, USUAL_WIDTH, buttons_ui, modal};
use crate::app::platform::services::Services;
use crate::app::requests::Requests;
use crate::app::widgets::{checkbox_ui, problem_ui, prose_ui, row_ui};
use crate::export::{LONGEST_SIDE, PictureFormat, WordsPlace};
use crate::overlays::staging::Staging;
use crate::panels::{PanelKind, PanelSet};
use crate::playback::Playback;

/// Of a suggested size, in pixels, however flat or tall the canvas is.
const SUGGESTED_HEIGHTS: RangeInclusive<f64> = 200.0..=4000.0;
/// Two lines, so that the dialog keeps its size from format to format.
const DESCRIPTION_HEIGHT: f32 = 40.0;

pub struct PictureDialog {
    options: ExportOptions,
    /// What is in sight on the canvas.
    frame: Rect,
    step_count: usize,
    /// Those that the run has, with their names.
    possible_panels: Vec<(PanelKind, &'static str)>,
    /// What the scene asks for.
    staging: Staging,
}

impl Dialog for PictureDialog {
    fn show(&mut self, services: &Services, requests: &mut Requests) -> DialogStatus {
        let answer = modal(&services.ctx, "Export a picture", USUAL_WIDTH, |ui| {
            ui.horizontal_wrapped(|ui| self.formats_ui(ui));
            ui.allocate_ui(vec2(ui.available_width(), DESCRIPTION_HEIGHT), |ui| {
                ui.set_min_height(DESCRIPTION_HEIGHT);
                let what = self.options.format.traits().description;
                prose_ui(ui, &format!("{what} It has the view, the layers and the theme of the window."));
            });
            row_ui(ui, |ui| {
                ui.set_min_height(28.0);
                self.size_ui(ui);
                self.caption_ui(ui);
            });
            ui.horizontal_wrapped(|ui| self.panels_ui(ui));
            let possible = self.options.format.check(self.step_count, self.options.size);
            if let Err(problem) = &possible {
                problem_ui(ui, &format!("Not possible: {problem}."));
            }
            buttons_ui(ui, |buttons| {
                buttons.primary_if(possible.is_ok(), "Export…", self.options);
                buttons.dismiss("Cancel");
            })
        });
        answer.close_with(|options| requests.run(ExportCommand::ChoosePicture(options)))
    }
}

impl PictureDialog {
    pub fn new(last_options: Option<ExportOptions>, frame: Rect, playback: &Playback, staging: Staging) -> Self {
        let format = PictureFormat::Png;
        let panels = format.usual_panels(&staging);
        let size = suggested_size(format, panels, frame);
        let first_options = ExportOptions { format, size, has_caption: false, panels };
        let possible = PanelSet::from_iter(PanelKind::ALL).possible_for(playback);
        Self {
            options: last_options.unwrap_or(first_options),
            frame,
            step_count: playback.len(),
            possible_panels: possible.iter().map(|kind| (kind, kind.title(playback))).collect(),
            staging,
        }
    }

    fn formats_ui(&mut self, ui: &mut Ui) {
        for format in PictureFormat::ALL {
            if ui.add(Button::new(format.traits().name).selected(self.options.format == format)).clicked() {
                self.options.format = format;
                self.options.panels = format.usual_panels(&self.staging);
                self.options.size = self.suggested_size();
            }
        }
    }

    fn size_ui(&mut self, ui: &mut Ui) {
        for (side, name) in self.options.size.iter_mut().zip(["Width", "Height"]) {
            let label = ui.label(name);
            ui.add(DragValue::new(side).range(1..=LONGEST_SIDE).speed(4.0)).labelled_by(label.id);
        }
    }

    fn panels_ui(&mut self, ui: &mut Ui) {
        let has_suggested_size = self.options.size == self.suggested_size();
        ui.label("Panels");
        for &(kind, title) in &self.possible_panels {
            let mut is_on = self.options.panels.has(kind);
            checkbox_ui(ui, &mut is_on, title).accessible_name(format!("{title} panel"));
            self.options.panels.set(kind, is_on);
        }
        if has_suggested_size {
            self.options.size = self.suggested_size();
        }
    }

    fn suggested_size(&self) -> [u32; 2] {
        suggested_size(self.options.format, self.options.panels, self.frame)
    }

    fn caption_ui(&mut self, ui: &mut Ui) {
        const LABEL: &str = "With the step's words";
        let always_has_words = self.options.format.traits().words == WordsPlace::AlwaysOwnText;
        if always_has_words {
            ui.add_enabled(false, Checkbox::new(&mut true, LABEL));
        } else {
            ui.add(Checkbox::new(&mut self.options.has_caption, LABEL));
        }
    }
}

/// A single picture has the shape of the canvas; the others have their own.
fn suggested_size(format: PictureFormat, panels: PanelSet, frame: Rect) -> [u32; 2] {
    if format.has_all_steps() {
        return format.usual_size(panels);
    }
    let [width, _] = format.traits().usual_size;
    let height = f64::from(width) * frame.height() / frame.width();
    [width, height.clamp(*SUGGESTED_HEIGHTS.start(), *SUGGESTED_HEIGHTS.end()) as u32]
}
