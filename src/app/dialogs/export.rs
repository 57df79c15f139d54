//! Chooses a picture to export, and waits for it.

use std::path::PathBuf;

use egui::{Button, DragValue, ProgressBar};

use super::{Dialog, WIDTH, is_confirmed, modal};
use crate::app::App;
use crate::app::exporting::Order;
use crate::app::paths::Purpose;
use crate::app::widgets::{button_row_ui, primary_button_ui, prose_ui};
use crate::app::worker::Job;
use crate::export::{Export, LONGEST_SIDE, PictureFormat};

fn words(kind: PictureFormat) -> (&'static str, &'static str) {
    match kind {
        PictureFormat::Png => ("PNG", "This step, as pixels."),
        PictureFormat::Svg => ("SVG", "This step, as a vector graphic."),
        PictureFormat::Tikz => ("TikZ", "This step, as a LaTeX document whose picture can be pasted into another."),
        PictureFormat::Beamer => ("Beamer", "LaTeX slides with an overlay and words for each step."),
        PictureFormat::Gif => ("GIF", "An animation of all steps."),
        PictureFormat::Html => {
            ("HTML", "One page for a browser that steps with keys and a slider, with captions and the queue.")
        }
    }
}

impl App {
    pub(super) fn export_ui(&mut self, ctx: &egui::Context, mut order: Order) -> Option<Dialog> {
        let ([is_chosen, cancel], is_escaped) = modal(ctx, "Export a picture", WIDTH, |ui| {
            ui.horizontal(|ui| {
                for kind in PictureFormat::ALL {
                    if ui.add(Button::new(words(kind).0).selected(order.kind == kind)).clicked() {
                        order = Order { kind, size: self.suggested_size(kind), ..order };
                    }
                }
            });
            ui.allocate_ui([ui.available_width(), 40.0].into(), |ui| {
                ui.set_min_height(40.0);
                prose_ui(
                    ui,
                    &format!("{} It has the view, the layers and the theme of the window.", words(order.kind).1),
                );
            });
            ui.horizontal(|ui| {
                ui.set_min_height(28.0);
                for (side, name) in order.size.iter_mut().zip(["Width", "Height"]) {
                    let label = ui.label(name);
                    ui.add(DragValue::new(side).range(1..=LONGEST_SIDE).speed(4.0)).labelled_by(label.id);
                }
                let has_choice = !matches!(order.kind, PictureFormat::Beamer | PictureFormat::Html);
                let mut has_words = order.has_caption || !has_choice;
                order.has_caption ^=
                    ui.add_enabled(has_choice, egui::Checkbox::new(&mut has_words, "With the step's words")).changed();
            });
            let problem = Export::check(order.kind, &self.playback, order.size).err();
            problem
                .as_ref()
                .map(|problem| ui.colored_label(ui.visuals().error_fg_color, format!("Not possible: {problem}.")));
            button_row_ui(ui, |ui| {
                let go = ui.add_enabled_ui(problem.is_none(), |ui| {
                    primary_button_ui(ui, "Export…").clicked() || is_confirmed(ui)
                });
                [go.inner && problem.is_none(), ui.button("Cancel").clicked()]
            })
        });
        if is_chosen {
            self.order = Some(order);
            self.ask_for_path(ctx, Purpose::Picture(order));
        }
        (!is_chosen && !cancel && !is_escaped).then_some(Dialog::Export(order))
    }

    pub(super) fn exporting_ui(&mut self, ctx: &egui::Context, path: PathBuf, mut job: Job<()>) -> Option<Dialog> {
        match job.poll() {
            Some(Ok(())) => self.notice = Some(format!("Exported {}", path.display())),
            Some(Err(why)) => return Some(Dialog::error("Cannot export", format!("{}: {why}", path.display()))),
            None => {
                let (cancel, is_escaped) = modal(ctx, "Exporting", WIDTH, |ui| {
                    ui.label(path.display().to_string());
                    ui.add(
                        ProgressBar::new(job.progress() as f32)
                            .desired_height(8.0)
                            .fill(crate::app::theme::of(ui).accent()),
                    );
                    button_row_ui(ui, |ui| ui.button("Cancel").clicked())
                });
                ctx.request_repaint_after(std::time::Duration::from_millis(100));
                return (!cancel && !is_escaped).then_some(Dialog::Exporting(path, job));
            }
        }
        None
    }
}
