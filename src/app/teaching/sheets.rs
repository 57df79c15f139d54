//! Makes exercises and worksheets of what the window has open, in jobs.

use std::path::Path;

use super::command::SheetOptions;
use crate::app::platform::job::{Job, Task};
use crate::app::shell::Shell;
use crate::editor::Document;
use crate::homework::{Exercise, worksheet};
use crate::playback::Playback;
use crate::words::capitalised;

/// What makes the exercise of a seed, or else of the document as it is now, with the sweep that is shown.
pub fn exercise_maker(
    seed: Option<String>,
    document: &Document,
    playback: &Playback,
) -> impl FnOnce() -> anyhow::Result<Exercise> + Send + use<> {
    let scene = document.snapshot();
    let title = if scene.title.is_empty() { document.name() } else { scene.title.clone() };
    let algorithm = playback.setup().algorithm;
    move || match seed {
        Some(seed) => Exercise::of_seed(&seed),
        None => Exercise::of_shapes(&title, &scene.shapes, Some(algorithm)),
    }
}

pub fn sentence(error: anyhow::Error) -> String {
    capitalised(&format!("{error:#}."))
}

pub fn start_writing(
    options: SheetOptions,
    path: &Path,
    document: &Document,
    playback: &Playback,
    shell: &Shell,
) -> Job<()> {
    let exercise = exercise_maker(options.seed, document, playback);
    let platform = shell.services.platform.clone();
    let path = path.to_owned();
    shell.services.start_as(Task::Exporting, move |progress| -> anyhow::Result<()> {
        let html = worksheet::html(&exercise()?, options.sheet)?;
        anyhow::ensure!(progress(1.0).is_continue(), beachline::Error::Cancelled);
        Ok(platform.write(&path, Box::new(|out| out.write_all(html.as_bytes())))?)
    })
}
