//! Writing pictures and drawings from the window.

use std::path::Path;

use beachline::scene::{Format, write_atomically};

use super::App;
use super::dialogs::Dialog;
use super::worker::Job;
use crate::export::{Export, PictureFormat};
use crate::playback::uses::{axis_contours, offset_contours};

/// What the export dialog asks for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Order {
    pub kind: PictureFormat,
    pub size: [u32; 2],
    pub has_caption: bool,
}

/// What is written as shapes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Drawing {
    Shapes,
    Offsets,
    MedialAxis,
}

impl App {
    /// A single picture has the shape of the canvas; the others have their own.
    pub(super) fn suggested_size(&self, kind: PictureFormat) -> [u32; 2] {
        let (frame, [width, height]) = (self.canvas.frame(), kind.usual_size());
        [
            width,
            if kind.has_all_steps() {
                height
            } else {
                (f64::from(width) * frame.height() / frame.width()).clamp(200.0, 4000.0) as u32
            },
        ]
    }

    pub(super) fn suggested_order(&self) -> Order {
        self.order.unwrap_or(Order {
            kind: PictureFormat::Png,
            size: self.suggested_size(PictureFormat::Png),
            has_caption: false,
        })
    }

    pub(super) fn export_picture(&mut self, ctx: &egui::Context, order: Order, path: &Path) {
        let (marks, fades) = self.with_extras(|extras| (extras.marks.concat(), extras.fades));
        let export = Export {
            kind: order.kind,
            playback: self.playback.clone(),
            scene: self.document.scene().clone(),
            size: order.size,
            frame: self.canvas.frame(),
            palette: super::theme::palette(self.settings.is_dark),
            layers: self.layers(),
            marks,
            fades,
            has_caption: order.has_caption,
        };
        let target = path.to_owned();
        self.dialog =
            Some(Dialog::Exporting(path.to_owned(), Job::start(ctx, move |progress| export.save(&target, progress))));
    }

    pub(super) fn export_drawing(&mut self, ctx: &egui::Context, drawing: Drawing, path: &Path) {
        let (scene, timeline, uses, target) =
            (self.document.scene().clone(), self.playback.timeline.clone(), self.uses, path.to_owned());
        let job = Job::start(ctx, move |_| -> anyhow::Result<()> {
            let format = Format::of_path(&target).ok_or_else(|| anyhow::anyhow!("its name ends in no known format"))?;
            let contours = match drawing {
                Drawing::Shapes => None,
                Drawing::Offsets => Some(
                    offset_contours(&timeline.diagram()?, uses.distance, uses.is_pocket).map_err(anyhow::Error::msg)?,
                ),
                Drawing::MedialAxis => Some(axis_contours(&timeline.diagram()?, uses.pruning)),
            };
            anyhow::ensure!(
                contours.as_ref().is_none_or(|contours| !contours.is_empty()),
                "there is nothing to write; is there a closed outline?"
            );
            let text = contours.map_or_else(|| format.write(&scene), |contours| format.write_contours(&contours))?;
            Ok(write_atomically(&target, |out| out.write_all(text.as_bytes()))?)
        });
        self.dialog = Some(Dialog::Exporting(path.to_owned(), job));
    }
}
