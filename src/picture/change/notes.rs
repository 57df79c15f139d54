//! What a note points at. `labels.rs` finds the room for it.

use beachline::{Conic, Point};

use crate::picture::emphasis::Emphasis;
use crate::picture::palette::Color;

impl Emphasis<'_> {
    /// A place on screen that a note about these curves can point at: the middle of one, or else a point in sight.
    pub(super) fn place_on(&self, curves: &[Conic]) -> Option<Point> {
        let view = &self.look.view;
        let middle = curves.iter().map(Conic::middle).find(|&middle| view.world().contains(middle));
        if let Some(middle) = middle {
            return Some(view.screen_from_world(middle));
        }
        let path = curves.iter().find_map(|curve| view.paths(curve).pop())?;
        Some(path.get(path.len().checked_sub(1)? / 2)?.lerp(path[path.len() / 2], 0.5))
    }

    pub(super) fn note(&mut self, at: Point, text: String, color: Color) {
        if let Some(at) = self.look.view.on_screen(at) {
            self.note_on_screen(at, text, color);
        }
    }

    pub(super) fn note_on_screen(&mut self, at: Point, text: String, color: Color) {
        self.hinted_note(at, text, None, color);
    }

    /// `at` is on screen.
    pub(super) fn hinted_note(&mut self, at: Point, text: String, hint: Option<&'static str>, color: Color) {
        if self.has_notes {
            self.foreground.add_note(at, text, hint, color);
        }
    }
}
