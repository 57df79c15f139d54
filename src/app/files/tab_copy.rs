//! Keeps a browser's tab able to bring its window back: the scene, whether saved or not, its step and its view.

use std::path::PathBuf;
use std::sync::Arc;

use beachline::Scene;
use beachline::scene::{Bookmark, Format, Show};

use super::address::lesson_fragment;
use super::opening::Opening;
use crate::app::platform::interface::UnsavedWork;
use crate::app::platform::kept::{KeptScene, KeptView, KeptWindow, TabStore};
use crate::editor::{Document, SourceFile};
use crate::homework::{self, Homework};
use crate::picture::SceneStyle;
use crate::playback::place::SeekTarget;

pub struct TabCopy {
    store: Box<dyn TabStore>,
    kept_version: Option<SceneVersion>,
    kept_look: Option<Look>,
    /// The scene as it was last saved, with its text, which is written only once.
    last_saved: Option<(Arc<Scene>, String)>,
    /// Work that has been offered, and waits for the answer.
    orphan: Option<Opening>,
    /// Whether the offered work is to go, once this tab's copy is up to date.
    discards_orphan: bool,
}

/// The homework of an open assignment.
#[derive(Clone, Copy)]
pub struct Answers<'a> {
    pub homework: &'a Homework,
    pub are_unsaved: bool,
}

/// How the scene is shown.
#[derive(PartialEq)]
pub struct Look {
    pub show: Show,
    pub bookmark: Bookmark,
    pub is_held_back: bool,
    /// A link to the step would give its answer away.
    pub is_in_quiz: bool,
}

#[derive(PartialEq)]
struct SceneVersion {
    version: u64,
    source: Option<PathBuf>,
    is_unsaved: bool,
    /// Answers are only ever added.
    answer_count: Option<usize>,
    /// The colours are known only after the sweep, and the shapes have to be safe before it.
    has_colours: bool,
}

impl TabCopy {
    pub fn new(store: Box<dyn TabStore>) -> Self {
        Self { store, kept_version: None, kept_look: None, last_saved: None, orphan: None, discards_orphan: false }
    }

    /// Brings the copy up to date. Only an edit, its sweep, a save or an answer makes it write the shapes.
    /// `style` has the colours, if the shapes alone may give others.
    pub fn keep(&mut self, document: &Document, style: Option<&SceneStyle>, answers: Option<Answers<'_>>, look: Look) {
        self.update_copy(document, style, answers, look);
        if std::mem::take(&mut self.discards_orphan) {
            self.store.discard_orphan();
        }
    }

    fn update_copy(
        &mut self,
        document: &Document,
        style: Option<&SceneStyle>,
        answers: Option<Answers<'_>>,
        look: Look,
    ) {
        let version = SceneVersion {
            version: document.version(),
            source: document.source().map(Into::into),
            is_unsaved: document.is_modified() || answers.is_some_and(|answers| answers.are_unsaved),
            answer_count: answers.map(|answers| answers.homework.answers.len()),
            has_colours: style.is_some(),
        };
        let is_new_version = self.kept_version.as_ref() != Some(&version);
        if !is_new_version && self.kept_look.as_ref() == Some(&look) {
            return;
        }
        let scene = is_new_version.then(|| {
            let homework = answers.map(|answers| homework::file::text_of(answers.homework));
            let path = version.source.clone();
            let mut scene = document.scene().clone();
            if let Some(style) = style {
                scene.colours = style.colours_to_save();
            }
            KeptScene {
                work: UnsavedWork { scene, path, has_show: false, homework }.to_text(),
                last_saved: document.is_modified().then(|| self.text_of_last_saved(document)),
                is_unsaved: version.is_unsaved,
            }
        });
        self.store.keep(scene, look.to_kept());
        let fragment = lesson_fragment(document.scene(), &look.show, look.bookmark).filter(|_| !look.is_in_quiz);
        self.store.set_fragment(fragment.unwrap_or_default());
        self.kept_version = Some(version);
        self.kept_look = Some(look);
    }

    /// Looks for the work of a tab that was closed. Work that cannot be read is left alone.
    pub fn find_orphan(&mut self) -> Option<&Opening> {
        self.orphan = opening_of(self.store.claim_orphan()?);
        if self.orphan.is_none() {
            self.store.release_orphan();
        }
        self.orphan.as_ref()
    }

    /// The work to show. Its copy stays until [`Self::discard_orphan`].
    pub fn take_orphan(&mut self) -> Option<Opening> {
        self.orphan.take()
    }

    pub fn discard_orphan(&mut self) {
        self.orphan = None;
        self.discards_orphan = true;
    }

    pub fn leave_orphan(&mut self) {
        if self.orphan.take().is_some() {
            self.store.release_orphan();
        }
    }

    fn text_of_last_saved(&mut self, document: &Document) -> String {
        let scene = document.last_saved();
        self.last_saved.take_if(|(known, _)| !Arc::ptr_eq(known, scene));
        let (_, text) = self.last_saved.get_or_insert_with(|| (scene.clone(), scene.to_ron()));
        text.clone()
    }
}

impl Look {
    fn to_kept(&self) -> KeptView {
        let mut scene = Scene::default();
        scene.show = self.show.clone();
        scene.bookmark = Some(self.bookmark);
        KeptView { look: scene.to_ron(), is_held_back: self.is_held_back }
    }
}

/// `None` if the scene cannot be read. A view that cannot is done without.
pub fn opening_of(kept: KeptWindow) -> Option<Opening> {
    let KeptWindow { scene: KeptScene { work, last_saved, is_unsaved }, view } = kept;
    let UnsavedWork { mut scene, path, homework, .. } = UnsavedWork::from_text(&work)?;
    if let Ok(look) = Scene::from_ron(&view.look) {
        scene.show = look.scene.show;
        scene.bookmark = look.scene.bookmark;
    }
    if let Some(text) = homework {
        let mut opening = Opening::of_homework_copy(text, scene);
        if let Some(opened) = &mut opening.homework {
            opened.is_saved = !is_unsaved;
        }
        return Some(Opening { is_held_back: view.is_held_back, ..opening });
    }
    let mut opening = Opening::new(scene, SeekTarget::Midway);
    opening.source = path.map(|path| SourceFile { format: Format::of_path(&path).unwrap_or(Format::Ron), path });
    opening.last_saved = last_saved.map(|text| Scene::from_ron(&text).map(|loaded| loaded.scene).unwrap_or_default());
    opening.is_held_back = view.is_held_back;
    Some(opening)
}
