//! Keeps the stage, and all that follows from it, up to date with the document.

use std::sync::Arc;

use beachline::algorithms::Algorithm;

use super::App;
use super::dialogs::Dialog;
use super::settings::Drawer;
use super::worker::Job;
use crate::playback::uses::{Use, Uses};
use crate::playback::{Playback, SeekTarget};

impl App {
    /// Brings the sweep up to date with the document, and moves it on.
    pub(super) fn keep_up(&mut self, ctx: &egui::Context) {
        self.keep_reading(ctx);
        // During a drag a running job may finish, so that even a slow scene shows something new now and then.
        if self.is_outdated() && (self.job.is_none() || self.editor.is_idle()) {
            self.start_job(ctx);
        }
        if let Some(outcome) = self.job.as_mut().and_then(Job::poll) {
            self.job = None;
            match outcome {
                Ok(playback) => self.take_stage(playback),
                Err(message) => self.dialog = Some(Dialog::Failure(message)),
            }
        }
        if self.job.is_none() && self.editor.is_idle() && !self.is_stale() {
            self.seek_target = None;
        }
        let seconds = f64::from(ctx.input(|input| input.stable_dt).min(0.25));
        if self.dialog.is_none() && self.player.advance(&self.playback, seconds * self.settings.speed) {
            ctx.request_repaint();
        }
        self.show_cursor();
        self.playback.locate(&self.document.scene().captions);
        self.keep_debugging(ctx);
        self.keep_readings(ctx);
    }

    /// Whether the document or the setup has changed since a stage was last asked for.
    pub(super) fn is_outdated(&self) -> bool {
        self.requested != (self.document.revision(), self.setup)
    }

    /// Whether the stage is of an earlier document or setup.
    pub(super) fn is_stale(&self) -> bool {
        (self.playback.revision, self.playback.setup) != (self.document.revision(), self.setup)
    }

    fn start_job(&mut self, ctx: &egui::Context) {
        if let Err(why) = self.setup.algorithm.check_story(self.document.shapes()) {
            self.notice = Some(format!("{} no longer applies: {why}.", self.setup.algorithm.name()));
            (self.setup.algorithm, self.seek_target) = (Algorithm::Sweep, Some(SeekTarget::Finished));
        }
        self.requested = (self.document.revision(), self.setup);
        self.seek_target.get_or_insert_with(|| self.playback.seek_target(self.player.cursor));
        let ((revision, setup), scene, earlier) =
            (self.requested, self.document.scene().clone(), Arc::clone(&self.playback.style));
        // Colours hold still through an edit, but another scene gets those that it has everywhere.
        let is_edit = self.document.has_had(self.playback.revision);
        self.job = Some(Job::start(ctx, move |progress| {
            let mut playback =
                setup.playback(&scene.shapes, &if is_edit { earlier.hues() } else { Default::default() }, progress)?;
            playback.revision = revision;
            playback.locate(&scene.captions);
            Ok::<_, beachline::Error>(playback)
        }));
    }

    fn take_stage(&mut self, mut playback: Playback) {
        self.player.cursor = playback.cursor_for(self.seek_target.unwrap_or(SeekTarget::Start));
        self.player.settle();
        if let Some(error) = &playback.failure {
            self.player.jump(playback.end());
            self.editor.abandon(&mut self.document);
            let message = format!(
                "{error}.\n\nThe window shows the sweep up to step {}, the last that went well.",
                playback.len()
            );
            self.dialog = Some(Dialog::Failure(message));
        }
        if !self.document.has_had(self.playback.revision) {
            self.canvas.layer = Default::default();
        } else if let Some((new, old)) = playback.tale.as_mut().zip(self.playback.tale.as_ref()) {
            new.level = old.level.filter(|&level| level < playback.timeline.sites().shapes().len());
        }
        self.debugger.leave_stage(playback.style.sites.len() == self.playback.style.sites.len());
        (self.playback, self.focus, self.remark) = (playback, None, None);
    }

    fn keep_readings(&mut self, ctx: &egui::Context) {
        if !self.uses.reads_diagram() || self.playback.failure.is_some() {
            return self.readings.clear();
        }
        self.readings.keep(self.playback.serial, self.uses, || {
            let (uses, timeline, style) = (self.uses, self.playback.timeline.clone(), Arc::clone(&self.playback.style));
            Job::start(ctx, move |_| uses.read(&timeline.diagram()?, &style.names))
        });
    }

    /// Seeks to where the player is.
    pub(super) fn show_cursor(&mut self) {
        let before = self.playback.position();
        if let Err(error) = self.playback.go_to(self.player.cursor) {
            self.player.jump(before as f64);
            self.dialog = Some(Dialog::Failure(error.to_string()));
        }
        let position = self.playback.position();
        if position != before {
            // What was under the pointer may not exist at this step.
            self.focus = None;
        }
        self.remark.take_if(|(step, _)| *step != position);
        if let Some(quiz) = &mut self.quiz {
            quiz.verdict.take_if(|verdict| verdict.step != position);
        }
    }

    /// Changes the algorithm, or says why it cannot be had.
    pub(super) fn choose(&mut self, algorithm: Algorithm) {
        match algorithm.check_story(self.document.shapes()) {
            Err(why) => self.notice = Some(format!("{} does not apply: {why}.", algorithm.name())),
            Ok(()) if algorithm == self.setup.algorithm => {}
            Ok(()) => (self.setup.algorithm, self.seek_target, self.quiz) = (algorithm, Some(SeekTarget::Start), None),
        }
    }

    /// All but the Delaunay graph are read from the finished diagram, so switching one on goes there.
    pub(super) fn toggle_use(&mut self, one: Use) {
        // A scene that was drawn from nothing has outgrown the lengths that it started with.
        if self.uses == Uses::fitting(None) {
            self.uses = Uses::fitting(self.playback.timeline.sites().bounds());
        }
        self.uses = self.uses.toggled(one);
        if self.uses.has(one) {
            self.settings.drawer = Some(Drawer::Uses);
            (one != Use::Delaunay).then(|| self.player.jump(self.playback.end()));
        }
    }

    /// Turns the sweep line, and keeps the number of steps taken.
    pub(super) fn turn(&mut self, degrees: f64) {
        self.setup.degrees = degrees;
        self.seek_target = Some(if self.playback.is_finished() {
            SeekTarget::Finished
        } else {
            SeekTarget::Cursor(self.player.cursor)
        });
    }
}
