//! Starts the computation of a playback, and puts its result in the place of the last one.

use super::{Arrival, Player};
use crate::app::messages::{FailureDialog, MessageDialog};
use crate::app::platform::job::Task;
use crate::app::shell::Shell;
use crate::editor::Document;
use crate::picture::Hues;
use crate::playback::place::SeekTarget;
use crate::playback::{Playback, Run};
use crate::words::counted;

impl Player {
    pub(super) fn start_job(&mut self, document: &Document, shell: &mut Shell) {
        self.settle_algorithm(document, shell);
        self.requested = self.wanted_inputs(document);
        self.seek_target.get_or_insert_with(|| self.playback.seek_target(self.cursor.at));

        let setup = self.setup;
        let scene = document.snapshot();
        // Colours hold still through an edit, but another scene gets those that it has everywhere.
        let is_edit = document.has_had(self.shown_revision);
        let earlier_style = self.playback.style().clone();
        let task = Task::Sweep { shapes: scene.shapes.len() };
        self.job = Some(shell.services.start_as(task, move |progress| {
            let earlier_hues = if is_edit { earlier_style.hues() } else { Hues::default() };
            Playback::new(&scene, setup, &earlier_hues, progress)
        }));
    }

    pub(super) fn replace_playback(
        &mut self,
        mut playback: Playback,
        document: &Document,
        shell: &mut Shell,
    ) -> Arrival {
        let target = self.seek_target.unwrap_or(SeekTarget::Start);
        self.cursor.carry_over(playback.cursor_succeeding(&self.playback, target));
        match target {
            SeekTarget::Step(step) if step > playback.len() => report_missing_step(step, &playback, shell),
            SeekTarget::Cursor(cursor) if cursor > self.cursor.at && !document.has_had(self.shown_revision) => {
                let steps = counted(playback.len(), "step");
                shell.notify(format!("The scene was to open past its end: it has {steps}."));
            }
            _ => {}
        }
        if let Some(error) = playback.failure() {
            self.cursor.jump(playback.end());
            let last_step = playback.len();
            let message =
                format!("{error}.\n\nThe window shows the sweep up to step {last_step}, the last that went well.");
            shell.open_dialog(FailureDialog { message });
        }
        let arrival = Arrival {
            is_of_another_document: !document.has_had(self.shown_revision),
            has_same_sites: playback.sites().len() == self.playback.sites().len(),
        };
        if let Run::Nesting(earlier) = self.playback.run()
            && !arrival.is_of_another_document
        {
            playback.show_level(earlier.level());
        }
        self.playback = playback;
        self.shown_revision = self.requested.revision;
        self.forget_step();
        arrival
    }
}

/// The warnings of the file that has just been opened are not pushed aside for this.
fn report_missing_step(step: usize, playback: &Playback, shell: &mut Shell) {
    let text = format!("There is no step {step}: this scene has {}.", counted(playback.len(), "step"));
    if shell.has_dialog() {
        shell.notify(text);
    } else {
        shell.open_dialog(MessageDialog { title: "No such step", text });
    }
}
