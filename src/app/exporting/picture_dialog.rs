//! Chooses the format and the size of a picture.

use std::ops::RangeInclusive;

use beachline::Rect;
use egui::{Button, Checkbox, DragValue, Ui, vec2};

use super::command::{ExportCommand, ExportOptions};
use crate::app::dialog::{Dialog, DialogStatus, USUAL_WIDTH, buttons_ui, modal};
use crate::app::platform::services::Services;
use crate::app::requests::Requests;
use crate::app::widgets::{problem_ui, prose_ui};
use crate::export::{Export, LONGEST_SIDE, PictureFormat};

/// Of a suggested size, in pixels, however flat or tall the canvas is.
const SUGGESTED_HEIGHTS: RangeInclusive<f64> = 200.0..=4000.0;
/// Two lines, so that the dialog keeps its size from format to format.
const DESCRIPTION_HEIGHT: f32 = 40.0;

pub struct PictureDialog {
    options: ExportOptions,
    /// What is in sight on the canvas.
    frame: Rect,
    step_count: usize,
}

impl Dialog for PictureDialog {
    fn show(&mut self, services: &Services, requests: &mut Requests) -> DialogStatus {
        let answer = modal(&services.ctx, "Export a picture", USUAL_WIDTH, |ui| {
            ui.horizontal(|ui| self.formats_ui(ui));
            ui.allocate_ui(vec2(ui.available_width(), DESCRIPTION_HEIGHT), |ui| {
                ui.set_min_height(DESCRIPTION_HEIGHT);
                let what = description(self.options.format);
                prose_ui(ui, &format!("{what} It has the view, the layers and the theme of the window."));
            });
            ui.horizontal(|ui| {
                ui.set_min_height(28.0);
                self.size_ui(ui);
                self.caption_ui(ui);
            });
            let possible = Export::check(self.options.format, self.step_count, self.options.size);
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
    pub fn new(last_options: Option<ExportOptions>, frame: Rect, step_count: usize) -> Self {
        let format = PictureFormat::Png;
        let first_options = ExportOptions { format, size: suggested_size(format, frame), has_caption: false };
        Self { options: last_options.unwrap_or(first_options), frame, step_count }
    }

    fn formats_ui(&mut self, ui: &mut Ui) {
        for format in PictureFormat::ALL {
            if ui.add(Button::new(name(format)).selected(self.options.format == format)).clicked() {
                self.options.format = format;
                self.options.size = suggested_size(format, self.frame);
            }
        }
    }

    fn size_ui(&mut self, ui: &mut Ui) {
        for (side, name) in self.options.size.iter_mut().zip(["Width", "Height"]) {
            let label = ui.label(name);
            ui.add(DragValue::new(side).range(1..=LONGEST_SIDE).speed(4.0)).labelled_by(label.id);
        }
    }

    fn caption_ui(&mut self, ui: &mut Ui) {
        const LABEL: &str = "With the step's words";
        let always_has_words = matches!(self.options.format, PictureFormat::Beamer | PictureFormat::Html);
        if always_has_words {
            ui.add_enabled(false, Checkbox::new(&mut true, LABEL));
        } else {
            ui.add(Checkbox::new(&mut self.options.has_caption, LABEL));
        }
    }
}

/// A single picture has the shape of the canvas; the others have their own.
fn suggested_size(format: PictureFormat, frame: Rect) -> [u32; 2] {
    if format.has_all_steps() {
        return format.usual_size();
    }
    let [width, _] = format.usual_size();
    let height = f64::from(width) * frame.height() / frame.width();
    [width, height.clamp(*SUGGESTED_HEIGHTS.start(), *SUGGESTED_HEIGHTS.end()) as u32]
}

fn name(format: PictureFormat) -> &'static str {
    match format {
        PictureFormat::Png => "PNG",
        PictureFormat::Svg => "SVG",
        PictureFormat::Tikz => "TikZ",
        PictureFormat::Beamer => "Beamer",
        PictureFormat::Gif => "GIF",
        PictureFormat::Html => "HTML",
    }
}

fn description(format: PictureFormat) -> &'static str {
    match format {
        PictureFormat::Png => "This step, as pixels.",
        PictureFormat::Svg => "This step, as a vector graphic.",
        PictureFormat::Tikz => "This step, as a LaTeX document whose picture can be pasted into another.",
        PictureFormat::Beamer => "LaTeX slides with an overlay and words for each step.",
        PictureFormat::Gif => "An animation of all steps.",
        PictureFormat::Html => "One page for a browser that steps with keys and a slider, with captions and the queue.",
    }
}
