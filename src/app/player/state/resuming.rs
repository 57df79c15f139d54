//! Where the player stands, for a window that is brought back later, and a scene that waits to be computed.

use beachline::scene::Bookmark;

use super::{Arrival, Player};
use crate::app::shell::Shell;
use crate::editor::Document;
use crate::playback::place::SeekTarget;

impl Player {
    /// Without a view. While a playback is on its way, it is as near to where that will stand as can be told.
    pub fn bookmark(&self, document: &Document) -> Bookmark {
        let mut bookmark = Bookmark::default();
        bookmark.angle = self.setup.degrees;
        match self.seek_target.filter(|_| self.is_stale(document)) {
            Some(SeekTarget::Start | SeekTarget::Midway) => {}
            Some(SeekTarget::Cursor(cursor)) => bookmark.step = cursor,
            Some(SeekTarget::Step(step)) => bookmark.step = step as f64,
            Some(SeekTarget::Finished) => bookmark.finished = true,
            Some(SeekTarget::Height(_) | SeekTarget::Event(_)) | None => {
                let step_count = self.playback.len() as f64;
                bookmark.step = self.cursor.goal().min(step_count);
                bookmark.finished = step_count > 0.0 && self.cursor.goal() >= step_count + 1.0;
            }
        }
        bookmark
    }

    /// Whether a playback of the document as it is now is still on its way.
    pub fn is_catching_up(&self, document: &Document) -> bool {
        self.is_stale(document) && !self.is_held_back(document)
    }

    /// Leaves the document uncomputed, just as Cancel does.
    pub fn hold_back(&mut self, document: &Document, shell: &mut Shell) {
        self.settle_algorithm(document, shell);
        self.requested = self.wanted_inputs(document);
        self.job = None;
    }

    /// Whether the document is held back, and the playback is not even of an earlier revision of it.
    pub fn has_nothing_of(&self, document: &Document) -> bool {
        self.is_held_back(document) && !document.has_had(self.shown_revision)
    }

    /// Another scene's steps may stand in while this one is being computed, but not for good.
    pub(super) fn drop_foreign_playback(&mut self, document: &Document) -> Option<Arrival> {
        if !self.has_nothing_of(document) || self.playback.sites().is_empty() {
            return None;
        }
        self.discard_playback();
        self.cursor.jump(0.0);
        self.forget_step();
        Some(Arrival { is_of_another_document: true, has_same_sites: false })
    }

    /// Whether the document will not be computed until it is edited, or the person asks for that.
    pub fn is_held_back(&self, document: &Document) -> bool {
        self.is_stale(document) && self.job.is_none() && !self.needs_new_job(document)
    }
}
