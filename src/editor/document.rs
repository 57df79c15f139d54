//! The open scene, with its file, its selection and its history.

use std::collections::{BTreeSet, VecDeque};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use beachline::scene::Format;
use beachline::{Scene, Shape};

/// Undo keeps whole scenes, and forgets the oldest once they hold this many shapes together.
const MOST_REMEMBERED_SHAPES: usize = 8_000_000;

/// A place in a scene for words.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum TextField {
    Title,
    Notes,
    /// Of this step.
    Caption(usize),
}

#[derive(Clone, Default)]
struct Version {
    /// Shared with the jobs that sweep, save or export it.
    scene: Arc<Scene>,
    selection: BTreeSet<usize>,
}

/// The file that a scene was read from or last saved to.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SourceFile {
    pub path: PathBuf,
    pub format: Format,
}

#[derive(Default)]
pub struct Document {
    now: Version,
    /// As it is on disk, or was when it was opened.
    saved: Arc<Scene>,
    source: Option<SourceFile>,
    past: VecDeque<Version>,
    future: Vec<Version>,
    /// The version before an edit that is still going on, such as a drag.
    before_edit: Option<Version>,
    /// Changes whenever the shapes do.
    revision: u64,
    /// The revision at which it was opened.
    opened: u64,
    /// Changes whenever anything in the scene does.
    version: u64,
    is_modified: bool,
}

impl Document {
    /// Replaces everything, the history too.
    pub fn open(&mut self, scene: Scene, source: Option<SourceFile>) {
        let scene = Arc::new(scene);
        let now = Version { scene: scene.clone(), selection: BTreeSet::new() };
        *self = Self {
            now,
            saved: scene,
            source,
            revision: self.revision + 1,
            opened: self.revision + 1,
            version: self.version + 1,
            ..Self::default()
        };
    }

    /// Whether a revision is of this document, and not of one that was open before.
    pub fn has_had(&self, revision: u64) -> bool {
        revision >= self.opened
    }

    /// Whether its shapes have been edited since it was opened, even if that is undone or saved.
    pub fn has_had_other_shapes(&self) -> bool {
        self.revision > self.opened
    }

    pub fn version(&self) -> u64 {
        self.version
    }

    pub fn scene(&self) -> &Scene {
        &self.now.scene
    }

    /// The scene as it is now, for a job to keep.
    pub fn snapshot(&self) -> Arc<Scene> {
        self.now.scene.clone()
    }

    /// The scene as it was last saved, or else as it was opened.
    pub fn last_saved(&self) -> &Arc<Scene> {
        &self.saved
    }

    pub fn shapes(&self) -> &[Shape] {
        &self.now.scene.shapes
    }

    /// The scene file that saving writes to. An imported file is never one.
    pub fn path(&self) -> Option<&Path> {
        self.source.as_ref().filter(|source| source.format == Format::Ron).map(|source| source.path.as_path())
    }

    /// The DXF or SVG file that it was imported from, until it is saved.
    pub fn drawing(&self) -> Option<&Path> {
        self.source.as_ref().filter(|source| !source.format.is_exact()).map(|source| source.path.as_path())
    }

    /// The file that it was read from or last saved to.
    pub fn source(&self) -> Option<&Path> {
        self.source.as_ref().map(|source| source.path.as_path())
    }

    pub fn revision(&self) -> u64 {
        self.revision
    }

    /// Whether closing it now would lose something.
    pub fn is_modified(&self) -> bool {
        self.is_modified
    }

    /// The name of its file; or without one, its title.
    pub fn name(&self) -> String {
        match self.source().and_then(Path::file_name) {
            Some(name) => name.to_string_lossy().into_owned(),
            None if self.scene().title.is_empty() => "Untitled".to_owned(),
            None => self.scene().title.clone(),
        }
    }

    /// Notes that a [snapshot](Self::snapshot) has been written to `path`. Edits since then are still unsaved.
    pub fn mark_saved(&mut self, snapshot: Arc<Scene>, path: PathBuf) {
        self.is_modified = self.now.scene != snapshot;
        self.saved = snapshot;
        self.source = Some(SourceFile { path, format: Format::Ron });
    }

    /// Indices of shapes.
    pub fn selection(&self) -> &BTreeSet<usize> {
        &self.now.selection
    }

    pub fn select(&mut self, shapes: impl IntoIterator<Item = usize>) {
        self.now.selection = shapes.into_iter().filter(|&index| index < self.shapes().len()).collect();
    }

    pub fn selected_shapes(&self) -> Vec<Shape> {
        self.selection().iter().map(|&index| self.shapes()[index]).collect()
    }

    /// Changes the scene as one step of undo.
    pub fn edit(&mut self, change: impl FnOnce(&mut Scene)) {
        self.finish_edit();
        self.amend(change);
        self.finish_edit();
    }

    /// Changes the scene as it was when the current edit began, and leaves that edit open. A change that would make a
    /// shape invalid is not made.
    pub fn amend(&mut self, change: impl FnOnce(&mut Scene)) {
        let before = self.before_edit.get_or_insert_with(|| self.now.clone());
        let mut scene = Scene::clone(&before.scene);
        change(&mut scene);
        if scene.shapes.iter().all(|shape| shape.validate().is_ok()) {
            self.make_current(Version { scene: Arc::new(scene), selection: self.now.selection.clone() });
        }
    }

    /// Makes one step of undo of the current edit, if it changed anything.
    pub fn finish_edit(&mut self) {
        let Some(before) = self.before_edit.take().filter(|before| before.scene != self.now.scene) else { return };
        self.future.clear();
        self.past.push_back(before);
        let mut remembered: usize = self.past.iter().map(|version| version.scene.shapes.len()).sum();
        while remembered > MOST_REMEMBERED_SHAPES && self.past.len() > 1 {
            remembered -= self.past.pop_front().map_or(0, |oldest| oldest.scene.shapes.len());
        }
    }

    pub fn cancel_edit(&mut self) {
        if let Some(before) = self.before_edit.take() {
            self.make_current(before);
        }
    }

    /// Appends shapes and selects them.
    pub fn add(&mut self, shapes: &[Shape]) {
        let first = self.shapes().len();
        self.edit(|scene| scene.shapes.extend(shapes));
        self.select(first..first + shapes.len());
    }

    pub fn delete_selection(&mut self) {
        let selection = self.selection().clone();
        self.edit(|scene| scene.remove_shapes_keeping_names(|index| selection.contains(&index)));
        self.select([]);
    }

    pub fn can_undo(&self) -> bool {
        !self.past.is_empty() || self.before_edit.is_some()
    }

    pub fn can_redo(&self) -> bool {
        !self.future.is_empty()
    }

    pub fn undo(&mut self) {
        self.finish_edit();
        if let Some(version) = self.past.pop_back() {
            let undone = self.make_current(version);
            self.future.push(undone);
        }
    }

    pub fn redo(&mut self) {
        self.finish_edit();
        if let Some(version) = self.future.pop() {
            let replaced = self.make_current(version);
            self.past.push_back(replaced);
        }
    }

    /// Makes `version` the current one, and gives the one that was.
    fn make_current(&mut self, mut version: Version) -> Version {
        version.selection.retain(|&index| index < version.scene.shapes.len());
        if version.scene.shapes != self.now.scene.shapes {
            self.revision += 1;
        }
        self.version += 1;
        self.is_modified = version.scene != self.saved;
        std::mem::replace(&mut self.now, version)
    }
}
