//! Keeps a copy of unsaved work up to date, and brings back one that an earlier window left behind.

use std::path::PathBuf;

use beachline::Scene;
use beachline::scene::{Format, Import, Show};

use super::opening::{Opening, load};
use crate::app::platform::interface::{Platform, RecoveryStore, UnsavedWork};
use crate::editor::{Document, SourceFile};
use crate::homework::{self, Homework};
use crate::overlays::show::SceneTopic;
use crate::playback::place::SeekTarget;

pub struct Recovery {
    store: Box<dyn RecoveryStore>,
    /// What the copy holds; `None` if there is no copy.
    kept: Option<KeptVersion>,
    /// Work that has been offered, and waits for the answer.
    orphan: Option<Opening>,
}

#[derive(PartialEq)]
struct KeptVersion {
    version: u64,
    path: Option<PathBuf>,
    show: Show,
    /// Of an assignment. Answers are only ever added.
    answer_count: Option<usize>,
}

impl Recovery {
    pub fn new(store: Box<dyn RecoveryStore>) -> Self {
        Self { store, kept: None, orphan: None }
    }

    /// Brings the copy up to date. It has the `show` that a save would write, and the answers to an assignment.
    pub fn keep(&mut self, document: &Document, topic: &SceneTopic, homework: Option<&Homework>) {
        let current = KeptVersion {
            version: document.version(),
            path: document.path().map(Into::into),
            show: topic.to_show(),
            answer_count: homework.map(|homework| homework.answers.len()),
        };
        if self.kept.as_ref() == Some(&current) {
            return;
        }
        let snapshot = document.snapshot();
        let show = current.show.clone();
        let path = current.path.clone();
        let homework = homework.map(homework::file::text_of);
        self.store.keep(Some(Box::new(move || {
            let mut scene = Scene::clone(&snapshot);
            scene.show = show;
            UnsavedWork { scene, path, has_show: true, homework }
        })));
        self.kept = Some(current);
    }

    pub fn remove_copy(&mut self) {
        if self.kept.take().is_some() {
            self.store.keep(None);
        }
    }

    /// Looks for work that was left behind. This reads files, and is done before the first frame.
    pub fn find_orphan(&mut self, platform: &dyn Platform) -> Option<&Opening> {
        let work = self.store.claim_orphan()?;
        Some(self.orphan.insert(opening_of(work, platform)))
    }

    /// The work to show. Its copy stays until [`Self::discard_orphan`].
    pub fn take_orphan(&mut self) -> Option<Opening> {
        self.orphan.take()
    }

    pub fn discard_orphan(&mut self) {
        self.orphan = None;
        self.store.discard_orphan();
    }

    pub fn leave_orphan(&mut self) {
        if self.orphan.take().is_some() {
            self.store.release_orphan();
        }
    }
}

fn opening_of(work: UnsavedWork, platform: &dyn Platform) -> Opening {
    let UnsavedWork { mut scene, path, has_show, homework } = work;
    if let Some(text) = homework {
        return Opening::of_homework_copy(text, scene);
    }
    let on_disk = path.as_ref().and_then(|path| load(platform, path, Import::default()).ok());
    let mut last_saved = on_disk.map(|loaded| loaded.scene).unwrap_or_default();
    let saved_show = std::mem::take(&mut last_saved.show);
    last_saved.bookmark = None;
    // The copies of the first release have no `show`, and the file's must not be lost by the next save.
    if !has_show {
        scene.show = saved_show;
    }
    let mut opening = Opening::new(scene, SeekTarget::Midway);
    opening.source = path.map(|path| SourceFile { path, format: Format::Ron });
    opening.last_saved = Some(last_saved);
    opening
}
