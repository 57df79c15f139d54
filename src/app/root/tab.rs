//! Gathers from the features what a browser's tab keeps of the window.

use super::App;
use crate::app::files::tab_copy::{Answers, Look};

impl App {
    /// This is done between gestures, and before any sweep starts: that may never end, or end in a panic.
    pub(super) fn keep_in_tab(&mut self) {
        if self.files.tab_copy.is_none() || !self.editing.editor.is_idle() {
            return;
        }
        let document = &self.editing.document;
        let bookmark = self.bookmark();
        let look = Look {
            show: self.topic().to_show(),
            bookmark,
            is_held_back: self.player.is_held_back(document),
            is_in_quiz: self.teaching.quiz().is_some(),
        };
        let has_own_colours = document.has_had_other_shapes() && self.player.shown_revision() == document.revision();
        let style = has_own_colours.then(|| self.player.playback().style().as_ref());
        let hand_in = self.teaching.hand_in();
        let answers =
            hand_in.map(|hand_in| Answers { homework: hand_in.homework(), are_unsaved: hand_in.has_unsaved_answers() });
        if let Some(tab_copy) = &mut self.files.tab_copy {
            tab_copy.keep(document, style, answers, look);
        }
    }
}
