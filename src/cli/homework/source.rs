//! The scene or the seed that an assignment or a worksheet is made from.

use std::path::{Path, PathBuf};

use anyhow::Context as _;

use crate::cli::input::Input;
use crate::homework::Exercise;
use crate::overlays::show::SceneTopic;

#[derive(clap::Args)]
#[group(required = true, multiple = false)]
pub struct Source {
    /// A scene of any format
    file: Option<PathBuf>,
    /// Instead of a scene: any text, such as a student's number, which always gives the same seven points
    #[arg(long, value_name = "TEXT", allow_hyphen_values = true)]
    seed: Option<String>,
}

impl Source {
    /// What `make` makes of the exercise. It refuses an `output` that would replace the scene.
    pub fn make<T>(&self, output: &Path, make: impl FnOnce(Exercise) -> anyhow::Result<T>) -> anyhow::Result<T> {
        let Some(file) = &self.file else {
            return make(Exercise::of_seed(self.seed.as_deref().unwrap_or_default())?);
        };
        let input = Input::of_file(file);
        let scene = input.load()?.scene;
        input.check_output(output)?;
        let chosen = SceneTopic::of(&scene, &mut Vec::new()).algorithm;
        let stem = file.file_stem().unwrap_or_default().to_string_lossy();
        let title = if scene.title.is_empty() { &*stem } else { &scene.title };
        Exercise::of_shapes(title, &scene.shapes, chosen).and_then(make).with_context(|| input.name())
    }
}
