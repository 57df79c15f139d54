//! What the canvas keeps from frame to frame, and the order of one frame of it.

use beachline::Point;
use egui::{Painter, Ui};

use super::backdrop_cache::BackdropCache;
use super::camera::Camera;
use super::handles;
use super::painting::{self, DrawnLine};
use super::pointer::{Hold, PointerHandler};
use super::surroundings::Surroundings;
use crate::app::requests::Requests;
use crate::app::settings::Page;
use crate::app::theme::{self, color};
use crate::editor::Pointer;
use crate::picture::{Ink, Look, Mark, MarkShape, Viewport};
use crate::playback::Extras;
use crate::words::number;

/// The heights of the canvas, in points, at which lines and type have their usual weight.
const USUAL_HEIGHT: f64 = 680.0;
const USUAL_PRESENTED_HEIGHT: f64 = 480.0;

/// The pointer's coordinates get the decimals of a scene this many pixels wide, which tell one pixel from the next.
const COORDINATE_PIXELS: f64 = 3000.0;

#[derive(Default)]
pub struct Canvas {
    pub camera: Camera,
    backdrops: BackdropCache,
    /// Where the pointer is in the scene, while it is over the canvas.
    pointer: Option<Point>,
    hold: Hold,
    drawn_line: Option<DrawnLine>,
}

impl Canvas {
    /// Whether a large picture is being made.
    pub fn is_busy(&self) -> bool {
        self.backdrops.is_busy()
    }

    /// Another document's picture must not stand in while a new one is being made.
    pub fn forget_backdrop(&mut self) {
        self.backdrops = BackdropCache::default();
    }

    pub fn pointer_text(&self) -> Option<String> {
        let at = self.pointer?;
        let extent = self.camera.pixel() * COORDINATE_PIXELS;
        Some(format!("{}, {}", number(at.x, extent), number(at.y, extent)))
    }

    pub fn ui(&mut self, ui: &mut Ui, surroundings: &mut Surroundings<'_>, requests: &mut Requests) {
        let palette = theme::of(ui).palette;
        let painter = ui.painter_at(ui.available_rect_before_wrap());
        painter.rect_filled(painter.clip_rect(), 0.0, color(palette.paper));

        let (view, response) = self.camera.ui(ui, surroundings.editing.document.shapes());
        let weight = weight_for(view, surroundings.is_presenting);
        let (_, decoration_sources) = surroundings.player_and_decorations();
        let look = Look { view, palette, layers: decoration_sources.layers(), weight };

        let mut handler = PointerHandler {
            hold: &mut self.hold,
            camera: &self.camera,
            drawn_line: self.drawn_line,
            look: &look,
            surroundings,
            requests,
        };
        self.pointer = handler.take_input(ui, &response);

        self.paint_picture(&painter, surroundings, &look);
        let snap = self.camera.snap(&surroundings.shell.settings);
        let pointer = self.pointer.map(|at| Pointer { at, snap, extends: false });
        handles::paint(&painter, surroundings.editing, pointer, !surroundings.is_predicting(), &look);
    }

    fn paint_picture(&mut self, painter: &Painter, surroundings: &mut Surroundings<'_>, look: &Look) {
        let pointer_marks = self.pointer_marks(surroundings);
        let origin = painter.clip_rect().min;
        let playback = surroundings.player.playback();
        let Some(backdrop) = self.backdrops.update(playback, look, origin, &surroundings.shell.services) else {
            return;
        };

        let words = playback.words(surroundings.editing.document.scene()).text_and_caption();
        let (player, sources) = surroundings.player_and_decorations();
        let mut decorations = sources.decorations(player.playback());
        decorations.passing.extend(pointer_marks);
        let inspected = if sources.page == Some(Page::Inspector) { sources.debugger.inspected } else { None };
        let extras =
            Extras { focus: player.focus().or(inspected), marks: &decorations.marks(), fades: decorations.fades };
        self.drawn_line = painting::paint(painter, backdrop, player.playback_mut(), extras, &words, look);
    }

    /// What an overlay answers for the pointer's place, and the line or circle that a drag snaps to.
    fn pointer_marks(&self, surroundings: &Surroundings<'_>) -> Vec<Mark> {
        let mut marks = Vec::new();
        if let Some(at) = self.pointer
            && let Some(drawn) = surroundings.overlays.drawn(surroundings.player.playback())
            && let Some(answer) = drawn.answer_at(at)
        {
            marks = answer.marks;
        }
        if let Some(guide) = surroundings.editing.editor.snap_target().and_then(|target| target.guide) {
            marks.push(MarkShape::Curve(guide).dashed(Ink::Accent, 1.4));
        }
        marks
    }
}

/// Lines and type grow with the canvas: a little at a desk, and without limit for the back row.
fn weight_for(view: Viewport, is_presenting: bool) -> f64 {
    if is_presenting {
        (view.size.y / USUAL_PRESENTED_HEIGHT).max(1.4)
    } else {
        (view.size.y / USUAL_HEIGHT).clamp(0.9, 1.3)
    }
}
