//! Decides when the view goes after the action of a step, and glides there.

use beachline::Rect;

use crate::picture::{Look, Viewport};
use crate::playback::{Playback, Setup, view_for_step};

const GLIDE_SECONDS: f64 = 0.45;
/// Around what a question has to show, in pixels.
const QUESTION_MARGIN: f64 = 24.0;

/// What the view may follow in this frame.
#[derive(Clone, Copy)]
pub struct Subject<'a> {
    pub playback: &'a Playback,
    /// That of the document from which the playback was computed.
    pub revision: u64,
    /// Whether the playback is about to be replaced.
    pub is_stale: bool,
    /// Whether the pointer is dragging something, which must not slide away under it.
    pub is_held: bool,
    /// Whether a question is open, whose answer the view must not hint at.
    pub is_secret: bool,
    /// What a question is about, if the view may have to be widened for that.
    pub must_show: Option<Rect>,
}

#[derive(Default)]
pub struct Follower {
    /// `None` until the view has been set for a first step.
    followed: Option<Stop>,
    glide: Option<Glide>,
}

/// The view moves only when this changes.
#[derive(Clone, Copy, PartialEq)]
struct Stop {
    revision: u64,
    setup: Setup,
    /// `None` where there is no step to show.
    step: Option<usize>,
    must_show: Option<Rect>,
}

#[derive(Clone, Copy)]
struct Glide {
    from: Viewport,
    to: Viewport,
    /// From 0 to 1.
    progress: f64,
}

impl Subject<'_> {
    fn stop(&self) -> Stop {
        let shows_step = !self.is_secret && !self.playback.is_finished();
        Stop {
            revision: self.revision,
            setup: self.playback.setup(),
            step: shows_step.then(|| self.playback.position()),
            must_show: self.must_show,
        }
    }

    fn view(&self, home: &Look, previous: Option<Viewport>) -> Viewport {
        let view = if self.is_secret { home.view } else { view_for_step(self.playback, home, previous) };
        let Some(wanted) = self.must_show.filter(|&wanted| !view.holds(wanted, QUESTION_MARGIN / 2.0)) else {
            return view;
        };
        let wanted = wanted.inflated(QUESTION_MARGIN * view.pixel());
        Viewport::showing(view.world().including(wanted.min).including(wanted.max), view.size)
    }
}

impl Follower {
    pub fn is_gliding(&self) -> bool {
        self.glide.is_some()
    }

    /// Whether the person has gone to another step. An edit may change the step too, but never moves the view.
    pub fn has_new_step(&self, subject: Subject<'_>) -> bool {
        let stop = subject.stop();
        let is_new = self.followed.is_some_and(|followed| followed != stop && followed.revision == stop.revision);
        is_new && !subject.is_held && !subject.is_stale
    }

    /// Stops the view where it is, until the step changes again.
    pub fn hold(&mut self, subject: Subject<'_>) {
        self.followed = Some(subject.stop());
        self.glide = None;
    }

    /// The view that comes `seconds` after `view`. `home` has the one that is fitted to the scene.
    pub fn advance(&mut self, view: Viewport, subject: Subject<'_>, home: &Look, seconds: f64) -> Viewport {
        if subject.is_held {
            self.hold(subject);
            return view;
        }
        if self.followed.is_none() {
            // A scene that has just been opened is shown in its place at once.
            if subject.is_stale {
                return home.view;
            }
            self.hold(subject);
            return subject.view(home, None);
        }
        if self.has_new_step(subject) {
            let goal = self.glide.map_or(view, |glide| glide.to);
            let to = subject.view(home, Some(goal));
            if to != goal {
                self.glide = Some(Glide { from: view, to, progress: 0.0 });
            }
        }
        if !subject.is_stale {
            self.followed = Some(subject.stop());
        }
        self.glide_on(seconds).unwrap_or(view)
    }

    fn glide_on(&mut self, seconds: f64) -> Option<Viewport> {
        let glide = self.glide.as_mut()?;
        glide.progress += seconds / GLIDE_SECONDS;
        let Glide { from, to, progress } = *glide;
        if progress >= 1.0 {
            self.glide = None;
            return Some(to);
        }
        // It starts at speed, so that a glide which replaces another does not stall, and it comes to rest gently.
        let share = 1.0 - (1.0 - progress).powi(2);
        // With the size of a pixel changing as evenly as the centre, all that both views show stays in sight.
        let pixel = from.pixel() + (to.pixel() - from.pixel()) * share;
        Some(Viewport { center: from.center.lerp(to.center, share), scale: 1.0 / pixel, ..to })
    }
}
