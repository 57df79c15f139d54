//! A copy of unsaved work as text, which is a released format: a scene file with up to two comments before it.

use std::path::PathBuf;

use beachline::Scene;

/// The first line of a copy, if the scene has a file. To the reader of scenes it is a comment.
const ORIGIN: &str = "// Unsaved changes to ";

/// The comment that follows, in a copy whose `show` was recorded.
const HAS_SHOW: &str = "// With what the window showed.";

/// The first line of a copy of an assignment, before the quoted text of its homework file.
const HOMEWORK: &str = "// Unsaved homework ";

pub struct UnsavedWork {
    pub scene: Scene,
    /// The scene's file, if it has one.
    pub path: Option<PathBuf>,
    /// Whether the scene's `show` was recorded. If it was not, an empty one says nothing.
    pub has_show: bool,
    /// The text of a homework file, if the scene is that of an assignment with unsaved answers.
    pub homework: Option<String>,
}

impl UnsavedWork {
    pub fn to_text(&self) -> String {
        let first_line = match &self.homework {
            Some(text) => ron::to_string(text).ok().map(|quoted| format!("{HOMEWORK}{quoted}\n")),
            // A path that is not Unicode cannot be quoted, and is left out.
            None => {
                self.path.as_ref().and_then(|path| ron::to_string(path).ok()).map(|path| format!("{ORIGIN}{path}\n"))
            }
        };
        let mut text = first_line.unwrap_or_default();
        if self.has_show {
            text += HAS_SHOW;
            text += "\n";
        }
        text + &self.scene.to_ron()
    }

    /// `None` if the text holds no scene.
    pub fn from_text(text: &str) -> Option<Self> {
        let first_line = text.lines().next()?;
        Some(Self {
            scene: Scene::from_ron(text).ok()?.scene,
            path: first_line.strip_prefix(ORIGIN).and_then(|quoted| ron::from_str(quoted).ok()),
            has_show: text.lines().take(2).any(|line| line == HAS_SHOW),
            homework: first_line.strip_prefix(HOMEWORK).and_then(|quoted| ron::from_str(quoted).ok()),
        })
    }
}
