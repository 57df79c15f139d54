//! A scene that is about to be shown.

use std::path::{Path, PathBuf};

use beachline::scene::{Import, Loaded, ReadError, Show};
use beachline::{Rect, Scene};

use crate::app::platform::interface::Platform;
use crate::editor::SourceFile;
use crate::homework::{self, Homework};
use crate::overlays::show::SceneTopic;
use crate::playback::place::SeekTarget;

/// Something that ends the open document.
#[derive(Clone, Debug, PartialEq)]
pub enum Intent {
    Show(Box<Opening>),
    Quit,
}

/// A scene, and how it is to be shown at first.
#[derive(Clone, Debug, PartialEq)]
pub struct Opening {
    /// Without its `show` and its `bookmark`. Those are kept apart from the document, so that looking around is no edit.
    pub scene: Scene,
    pub topic: SceneTopic,
    pub seek_target: SeekTarget,
    /// The angle of the sweep line.
    pub degrees: f64,
    /// What is in sight; `None` for a view that follows the sweep.
    pub frame: Option<Rect>,
    pub source: Option<SourceFile>,
    /// For restored work: the scene as it was last saved.
    pub last_saved: Option<Scene>,
    pub import: Import,
    pub warnings: Vec<String>,
    /// The assignment that the scene is of, if any.
    pub homework: Option<OpenedHomework>,
    /// Whether it waits for the person to ask for its sweep, because that was cancelled or went wrong the last time.
    pub is_held_back: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub struct OpenedHomework {
    pub homework: Homework,
    /// Its file, if that can be written again. It is no `source`, since the scene must never be saved there.
    pub path: Option<PathBuf>,
    /// Whether a file has all its answers.
    pub is_saved: bool,
}

impl Opening {
    /// A scene that has no file. Its bookmark, if it has one, comes before `seek_target`.
    pub fn new(mut scene: Scene, mut seek_target: SeekTarget) -> Self {
        let mut warnings = Vec::new();
        let topic = SceneTopic::of(&scene, &mut warnings);
        scene.show = Show::default();
        let bookmark = scene.bookmark.take();
        if let Some(bookmark) = bookmark {
            seek_target = if bookmark.finished { SeekTarget::Finished } else { SeekTarget::Cursor(bookmark.step) };
        } else if topic.overlays.reads_diagram() && topic.is_sweep() {
            seek_target = SeekTarget::Finished;
        }
        Self {
            scene,
            topic,
            seek_target,
            degrees: bookmark.map_or(0.0, |bookmark| bookmark.angle),
            frame: bookmark.and_then(|bookmark| bookmark.view),
            source: None,
            last_saved: None,
            import: Import::default(),
            warnings,
            homework: None,
            is_held_back: false,
        }
    }

    pub fn of_homework(homework: Homework, path: Option<PathBuf>) -> Self {
        let exercise = &homework.assignment.exercise;
        let mut opening = Self::new(exercise.scene.clone(), SeekTarget::Start);
        opening.topic.algorithm = Some(exercise.algorithm);
        Self { homework: Some(OpenedHomework { homework, is_saved: path.is_some(), path }), ..opening }
    }

    /// Of answers that were kept as the `text` of a homework file. If that cannot be read, `scene` is shown.
    pub(super) fn of_homework_copy(text: String, scene: Scene) -> Self {
        match homework::file::read(text.into_bytes()) {
            Ok(homework) => Self::of_homework(homework, None),
            Err(why) => {
                let warnings = vec![format!("The answers cannot be restored: {why:#}.")];
                Self { warnings, ..Self::new(scene, SeekTarget::Start) }
            }
        }
    }

    /// The error names the file and says why it cannot be read.
    pub fn read(platform: &dyn Platform, path: &Path, import: Import) -> Result<Self, String> {
        if homework::file::is_named_as_homework(path) {
            let read = platform.read(path).map_err(anyhow::Error::from).and_then(homework::file::read);
            let homework = read.map_err(|error| format!("{}: {error:#}", path.display()))?;
            let mut opening = Self::of_homework(homework, Some(platform.resolve(path)));
            if !platform.host().has_folders()
                && let Some(opened) = &mut opening.homework
            {
                opened.path = None;
            }
            return Ok(opening);
        }
        let loaded = load(platform, path, import).map_err(|error| format!("{}: {error}", path.display()))?;
        let seek_target = if !loaded.format.is_exact() {
            // Whoever opens a drawing has come for its diagram, and not for the sweep.
            SeekTarget::Finished
        } else if loaded.scene.notes.is_empty() {
            SeekTarget::Midway
        } else {
            // The notes of a lesson are shown at its start.
            SeekTarget::Start
        };
        let mut opening = Self::new(loaded.scene, seek_target);
        opening.source = Some(SourceFile { path: platform.resolve(path), format: loaded.format });
        opening.import = import;
        opening.warnings.splice(0..0, loaded.warnings);
        Ok(opening)
    }

    /// To be shown at this step, if one is named.
    pub fn at_step(self, step: Option<usize>) -> Self {
        Self { seek_target: step.map_or(self.seek_target, SeekTarget::Step), ..self }
    }
}

impl From<Opening> for Intent {
    fn from(opening: Opening) -> Self {
        Self::Show(Box::new(opening))
    }
}

pub(super) fn load(platform: &dyn Platform, path: &Path, import: Import) -> Result<Loaded, ReadError> {
    Scene::import_bytes(path, platform.read(path)?, import)
}
