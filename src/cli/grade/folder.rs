//! The folder that holds the report and the failing scenes.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::Context as _;
use beachline::Scene;

use super::families::Family;
use super::grading::FamilyResult;
use super::input_format::InputFormat;
use crate::cli::output;

const REPORT_NAME: &str = "report.html";

pub struct Folder<'a> {
    path: &'a Path,
    format: InputFormat,
}

/// The names of the files for a family that has failed.
pub struct FailureFiles {
    pub scene: String,
    /// The scene as the program got it. For the format `ron`, that is the scene's file.
    pub input: String,
    /// What the program printed for it.
    pub printed: String,
    /// Its log, if it prints one.
    pub log: String,
}

impl FailureFiles {
    pub fn of(family: &Family, format: InputFormat) -> Self {
        let named = |extension: &str| format!("{}.{extension}", family.key);
        Self { scene: named("ron"), input: named(format.extension()), printed: named("out"), log: named("log") }
    }
}

impl<'a> Folder<'a> {
    pub fn create(path: &'a Path, format: InputFormat) -> anyhow::Result<Self> {
        fs::create_dir_all(path).with_context(|| format!("cannot make the folder {}", path.display()))?;
        Ok(Self { path, format })
    }

    /// Writes the files of a family that has failed, or removes those that an earlier grade left for one that has not.
    pub fn save_failure(&self, result: &FamilyResult) -> anyhow::Result<()> {
        let files = FailureFiles::of(result.family, self.format);
        let title = format!("Graded: {}", result.family.name);
        let Some(failure) = &result.failure else {
            self.remove_if_titled(&files, &title);
            return Ok(());
        };
        let mut scene = Scene::new(failure.trial.shapes.clone());
        scene.title = title;
        scene.notes = format!("The graded program fails here: {}.", failure.trial.description());
        self.write(&files.printed, &failure.trial.stdout)?;
        if let Some(log) = &failure.log {
            self.write(&files.log, &log.text)?;
        }
        self.write(&files.input, &failure.trial.input)?;
        self.write(&files.scene, &scene.to_ron())
    }

    /// The title tells the files of an earlier grade from somebody's own of the same name.
    fn remove_if_titled(&self, files: &FailureFiles, title: &str) {
        if Scene::load(self.path.join(&files.scene)).is_ok_and(|loaded| loaded.scene.title == title) {
            for name in [&files.scene, &files.input, &files.printed, &files.log] {
                // The earlier grade may have had another format or no log, and so no such file.
                let _ = fs::remove_file(self.path.join(name));
            }
        }
    }

    /// Gives the path of the page.
    pub fn save_report(&self, page: &str) -> anyhow::Result<PathBuf> {
        self.write(REPORT_NAME, page)?;
        Ok(self.path.join(REPORT_NAME))
    }

    fn write(&self, name: &str, text: &str) -> anyhow::Result<()> {
        output::write(Some(&self.path.join(name)), |out| out.write_all(text.as_bytes()))
    }
}
