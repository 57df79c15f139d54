//! The exports that are running, and what each export command does.
//!
//! An export works on a copy of all that it needs. So it runs to its end whatever happens to the document, and only
//! Cancel stops it.

use std::collections::VecDeque;
use std::path::{Path, PathBuf};

use anyhow::Context as _;
use beachline::Rect;
use beachline::scene::Format;

use super::command::{DrawingKind, ExportCommand, ExportOptions};
use super::picture_dialog::PictureDialog;
use super::progress_dialog::ProgressDialog;
use crate::app::canvas::decorations::DecorationSources;
use crate::app::files::command::FileCommand;
use crate::app::messages::MessageDialog;
use crate::app::paths::command::PathCommand;
use crate::app::paths::purpose::Purpose;
use crate::app::platform::interface::Host;
use crate::app::platform::job::{Job, Task};
use crate::app::shell::Shell;
use crate::app::teaching::sheets;
use crate::app::theme;
use crate::editor::Document;
use crate::export::{Export, Framing};
use crate::overlays::choice::OverlayChoice;
use crate::picture::Viewport;
use crate::playback::Playback;

#[derive(Default)]
pub struct Exports {
    /// Of the last picture, to be offered again.
    last_options: Option<ExportOptions>,
    /// The progress of the first is shown.
    running: VecDeque<RunningExport>,
}

struct RunningExport {
    path: PathBuf,
    job: Job<()>,
}

/// What the window shows, from which an export is made.
pub struct ExportSource<'a> {
    pub document: &'a Document,
    pub playback: &'a Playback,
    pub overlays: &'a OverlayChoice,
    pub decorations: DecorationSources<'a>,
    /// What is in sight on the canvas.
    pub frame: Rect,
    /// Whether that follows the steps, since the person has not moved it.
    pub follows_steps: bool,
}

impl Exports {
    pub fn is_busy(&self) -> bool {
        !self.running.is_empty()
    }

    pub fn handle(&mut self, command: ExportCommand, source: &ExportSource<'_>, shell: &mut Shell) {
        match command {
            ExportCommand::AskForPicture => {
                let staging = shell.stage.asked().clone();
                shell.open_dialog(PictureDialog::new(self.last_options, source.frame, source.playback, staging));
            }
            ExportCommand::ChoosePicture(options) => {
                self.last_options = Some(options);
                shell.request(PathCommand::Ask(Purpose::Picture(options)));
            }
            ExportCommand::WritePicture(options, path) => {
                let job = start_picture(options, &path, source, shell);
                self.running.push_back(RunningExport { path, job });
            }
            ExportCommand::WriteDrawing(kind, path) => {
                let job = start_drawing(kind, &path, source, shell);
                self.running.push_back(RunningExport { path, job });
            }
            ExportCommand::WriteWorksheet(options, path) => {
                let job = sheets::start_writing(options, &path, source.document, source.playback, shell);
                self.running.push_back(RunningExport { path, job });
            }
            ExportCommand::Cancel => {
                self.running.pop_front();
            }
        }
    }

    /// Shows the progress or the outcome of an export, as soon as no other dialog is in the way.
    pub fn update(&mut self, window_waits_to_close: bool, shell: &mut Shell) {
        if shell.has_dialog() && !shell.shows_dialog::<ProgressDialog>() {
            return;
        }
        let Some(RunningExport { path, job }) = self.running.front_mut() else { return };
        let host = shell.services.platform.host();
        let Some(outcome) = job.poll() else {
            // In a browser no frame is drawn while a job runs, and the page shows the progress.
            if host == Host::Desktop {
                let status = job.status().clone();
                shell.open_dialog(ProgressDialog { path: path.clone(), status, window_waits_to_close });
            }
            return;
        };
        shell.close_dialog();
        match outcome {
            Ok(()) => shell.notify(host.news_of_file("Exported", path)),
            Err(_) if job.is_cancelled() => shell.notify("The export is cancelled."),
            Err(why) => {
                shell.open_dialog(MessageDialog { title: "Cannot export", text: format!("{}: {why}", path.display()) });
                // The window must not close over this message.
                shell.request(FileCommand::StayOpen);
            }
        }
        self.running.pop_front();
        shell.ctx().request_repaint();
    }
}

fn start_picture(options: ExportOptions, path: &Path, source: &ExportSource<'_>, shell: &Shell) -> Job<()> {
    let decorations = source.decorations.decorations(source.playback);
    let (frame, framing) = if source.follows_steps && options.format.has_all_steps() {
        (Viewport::margined(Viewport::framing(source.document.shapes())), Framing::Following)
    } else {
        (source.frame, Framing::Pointing)
    };
    let export = Export {
        format: options.format,
        playback: source.playback.clone(),
        scene: source.document.snapshot(),
        size: options.size,
        frame,
        framing,
        palette: theme::palette(shell.settings.is_dark),
        layers: source.decorations.layers(),
        marks: decorations.marks().concat(),
        fades: decorations.fades,
        has_caption: options.has_caption,
        panels: options.panels,
    };
    let platform = shell.services.platform.clone();
    let path = path.to_owned();
    shell
        .services
        .start_as(Task::Exporting, move |progress| platform.write(&path, Box::new(|out| export.write(out, progress))))
}

fn start_drawing(kind: DrawingKind, path: &Path, source: &ExportSource<'_>, shell: &Shell) -> Job<()> {
    let scene = source.document.snapshot();
    let timeline = source.playback.timeline().clone();
    let overlays = source.overlays.clone();
    let platform = shell.services.platform.clone();
    let path = path.to_owned();
    shell.services.start_as(Task::Exporting, move |progress| -> anyhow::Result<()> {
        let format = Format::of_path(&path).context("its name ends in no known format")?;
        let text = match kind {
            DrawingKind::Shapes => format.write(&scene)?,
            DrawingKind::Contours(kind) => {
                let contours = overlays.contour_request(kind).contours_to_write(&timeline.diagram()?);
                format.write_contours(&contours.map_err(anyhow::Error::msg)?)?
            }
        };
        anyhow::ensure!(progress(1.0).is_continue(), beachline::Error::Cancelled);
        Ok(platform.write(&path, Box::new(|out| out.write_all(text.as_bytes())))?)
    })
}
