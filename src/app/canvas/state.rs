//! What the canvas keeps from frame to frame, and the order of one frame of it.

use beachline::Point;
use egui::{Painter, Response, Ui};

use super::annotations::is_small;
use super::backdrop_cache::BackdropCache;
use super::camera::{Camera, Guidance};
use super::fingers::Touch;
use super::follower::Subject;
use super::painting::{self, Drawn, Pointing};
use super::pointer::{Hold, PointerHandler};
use super::surroundings::Surroundings;
use super::{corner_buttons, handles, uncomputed};
use crate::app::platform::interface::Host;
use crate::app::requests::Requests;
use crate::app::settings::Page;
use crate::app::theme::{self, color};
use crate::app::{form, touch};
use crate::editor::{Pointer, Tool};
use crate::picture::{Ink, Look, Mark, MarkShape, Viewport};
use crate::playback::{Extras, Spotlight};
use crate::words::number;

/// The heights of the canvas, in points, at which lines and type have their usual weight.
const USUAL_HEIGHT: f64 = 680.0;
const USUAL_PRESENTED_HEIGHT: f64 = 480.0;
const SMALL_CANVAS_WEIGHT: f64 = 0.82;

/// The pointer's coordinates get the decimals of a scene this many pixels wide, which tell one pixel from the next.
const COORDINATE_PIXELS: f64 = 3000.0;

#[derive(Default)]
pub struct Canvas {
    pub camera: Camera,
    backdrops: BackdropCache,
    /// Where the pointer is in the scene, while it is over the canvas.
    pointer: Option<Point>,
    hold: Hold,
    touch: Touch,
    spotlight: Spotlight,
    drawn: Drawn,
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

    /// Where the inset is in the window, and what it shows.
    #[cfg(test)]
    pub fn inset(&self) -> Option<(egui::Rect, Viewport)> {
        Some((self.drawn.inset?, self.spotlight.inset()?.look.view))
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

        let layers = surroundings.player_and_decorations().1.layers();
        let is_presenting = surroundings.is_presenting;
        let look_of = |view| Look { view, palette, layers, weight: weight_for(view, is_presenting, painter.ctx()) };
        let guidance = Guidance {
            shapes: surroundings.editing.document.shapes(),
            subject: self.subject(surroundings),
            look_of: &look_of,
            seconds: surroundings.shell.services.seconds_since_last_frame(),
        };
        let (view, response) = self.camera.ui(ui, &guidance);

        let cursor_before = surroundings.player.playback().cursor();
        self.pointer = self.take_input(ui, &response, &look_of(view), surroundings, requests);
        if surroundings.player.playback().cursor() != cursor_before {
            self.camera.hold(self.subject(surroundings));
        }

        let is_embedded = surroundings.shell.services.platform.host() == Host::Embedded;
        let offers_undo = is_embedded && surroundings.editing.document.can_undo();
        let offers_fit = (is_embedded || form::is_handheld(ui.ctx())) && self.camera.is_moved();
        let covered = corner_buttons::ui(ui, painter.clip_rect(), offers_undo, offers_fit, requests);

        // Fingers may have moved the view.
        let look = look_of(self.camera.view().unwrap_or(view));
        self.paint_picture(&painter, covered, surroundings, &look);
        let snap = self.camera.snap(&surroundings.shell.settings);
        let pointer = self.pointer.map(|at| Pointer { at, snap, extends: false });
        handles::paint(&painter, surroundings.editing, pointer, !surroundings.is_predicting(), &look);
    }

    /// Gives the place in the scene that the mouse or a finger points at.
    fn take_input(
        &mut self,
        ui: &Ui,
        response: &Response,
        look: &Look,
        surroundings: &mut Surroundings<'_>,
        requests: &mut Requests,
    ) -> Option<Point> {
        let gestures = touch::gestures(ui.ctx());
        let mut handler = PointerHandler {
            hold: &mut self.hold,
            camera: &mut self.camera,
            rect: response.rect,
            is_finger: gestures.is_some(),
            drawn: self.drawn,
            look,
            surroundings,
            requests,
        };
        if let Some(gestures) = gestures {
            self.touch.take_all(&gestures, ui, &mut handler);
        } else if let Some(under_mouse) = handler.take_mouse_input(ui, response) {
            self.touch = Touch::default();
            return Some(under_mouse);
        }
        let place = self.touch.place(&handler)?;
        handler.point_at(place);
        Some(place)
    }

    fn subject<'a>(&self, surroundings: &'a Surroundings<'_>) -> Subject<'a> {
        let Surroundings { player, editing, teaching, .. } = surroundings;
        Subject {
            playback: player.playback(),
            revision: player.shown_revision(),
            is_stale: player.is_stale(&editing.document),
            is_held: self.hold != Hold::Nothing || !editing.editor.is_idle(),
            is_secret: teaching.is_before_answer(),
            must_show: teaching.must_show(),
        }
    }

    fn pointing(&self, surroundings: &Surroundings<'_>) -> Pointing {
        let subject = self.subject(surroundings);
        if subject.is_secret || self.camera.is_gliding() {
            return Pointing::Nothing;
        }
        // An inset would flash by while playing, and be in the way of a drag or a drawing tool.
        let is_drawing = !matches!(surroundings.editing.editor.tool(), Tool::Select | Tool::Probe);
        let is_in_the_way = subject.is_held || (is_drawing && !surroundings.is_presenting);
        if is_in_the_way || surroundings.player.is_playing() { Pointing::Arrows } else { Pointing::ArrowsAndInset }
    }

    fn paint_picture(
        &mut self,
        painter: &Painter,
        covered: Option<egui::Rect>,
        surroundings: &mut Surroundings<'_>,
        look: &Look,
    ) {
        let document = &surroundings.editing.document;
        if surroundings.player.has_nothing_of(document) {
            self.drawn = Drawn::default();
            return uncomputed::paint(painter, document.shapes(), look);
        }
        let pointing = self.pointing(surroundings);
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
        let picture = painting::Picture { meshed: backdrop, extras, words: &words, pointing, covered };
        self.drawn = painting::paint(painter, picture, player.playback_mut(), &mut self.spotlight, look);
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
        // The last guide of a finger that has lifted is of no more use.
        if (self.pointer.is_some() || self.hold != Hold::Nothing)
            && let Some(guide) = surroundings.editing.editor.snap_target().and_then(|target| target.guide)
        {
            marks.push(MarkShape::Curve(guide).dashed(Ink::Accent, 1.4));
        }
        marks
    }
}

/// Lines and type grow with the canvas: a little at a desk, and without limit for the back row.
fn weight_for(view: Viewport, is_presenting: bool, ctx: &egui::Context) -> f64 {
    if is_presenting && !form::is_phone(ctx) {
        (view.size.y / USUAL_PRESENTED_HEIGHT).max(1.4)
    } else if is_small(ctx, view) {
        SMALL_CANVAS_WEIGHT
    } else {
        (view.size.y / USUAL_HEIGHT).clamp(0.9, 1.3)
    }
}
