//! Which feature gets which command.

use beachline::scene::Bookmark;

use super::App;
use crate::app::canvas::decorations::DecorationSources;
use crate::app::chrome::state::Chrome;
use crate::app::command::Command;
use crate::app::cones::state::Cones;
use crate::app::debugger::command::DebugCommand;
use crate::app::debugger::state::visible_page;
use crate::app::document::command::EditCommand;
use crate::app::exporting::state::ExportSource;
use crate::app::files::appearance::Appearance;
use crate::app::files::command::FileCommand;
use crate::app::files::opening::Opening;
use crate::app::links::snapshot::WindowSnapshot;
use crate::app::player::command::PlayCommand;
use crate::app::presentation::command::PresentCommand;
use crate::app::presentation::state::Standing;
use crate::app::settings::Page;
use crate::app::teaching::command::TeachCommand;
use crate::overlays::show::SceneTopic;
use crate::picture::Focus;

impl App {
    /// Carries out what a person has asked for, and all that follows from it.
    pub fn run(&mut self, command: Command) {
        self.shell.notice = None;
        self.shell.request(command);
        self.run_follow_ups();
    }

    pub(super) fn run_follow_ups(&mut self) {
        while let Some(command) = self.shell.next_follow_up() {
            self.route(command);
            self.shell.ctx().request_repaint();
        }
    }

    /// Commands take effect in the order in which they were given, even if a save or a paste before them is slow.
    fn must_wait(&self, command: &Command) -> bool {
        match command {
            Command::File(_) | Command::Path(_) | Command::ShowScene(_) => self.is_document_in_use(),
            // A save works on a snapshot, so these need not wait for it.
            Command::Edit(_) | Command::Export(_) | Command::Link(_) => self.editing.is_pasting(),
            _ => false,
        }
    }

    fn route(&mut self, command: Command) {
        if self.must_wait(&command) {
            self.shell.postponed.push_back(command);
            return;
        }
        let playback = self.player.playback();
        if command.needs_sweep() && playback.sweep().is_none() {
            self.shell.notify("That is for Fortune's sweep: see the Algorithm menu.");
            return;
        }
        if command.needs_diagram() && self.player.has_nothing_of(&self.editing.document) {
            self.shell.notify("That needs the diagram: compute it first.");
            return;
        }
        match self.teaching.reinterpret(self.presentation.reinterpret(command)) {
            Command::Cones(command) => self.cones.handle(command, &mut self.shell),
            Command::Canvas(command) if self.shows_cones() => self.cones.eye.handle(command),
            Command::Canvas(command) => self.canvas.camera.handle(command),
            Command::Chrome(command) => Chrome::handle(command, &mut self.shell),
            Command::Debug(command) => self.debugger.handle(command, playback, &mut self.shell),
            Command::Edit(command) => {
                // The tools work only on the canvas.
                if matches!(command, EditCommand::UseTool(_)) {
                    self.shell.settings.shows_cones = false;
                }
                self.editing.handle(command, self.sight(), playback, &mut self.shell);
            }
            Command::Export(command) => {
                let source = ExportSource {
                    document: &self.editing.document,
                    playback,
                    overlays: &self.overlays.choice,
                    frame: self.canvas.camera.frame(),
                    follows_steps: self.canvas.camera.chosen_frame().is_none(),
                    decorations: DecorationSources {
                        chosen_layers: self.shell.settings.layers,
                        page: visible_page(&self.shell.settings, playback),
                        overlays: &self.overlays,
                        debugger: &self.debugger,
                        teaching: &self.teaching,
                    },
                };
                self.exports.handle(command, &source, &mut self.shell);
            }
            Command::File(command) => {
                let homework = self.teaching.homework_at_risk();
                self.files.handle(command, self.appearance(), homework, &mut self.editing, &mut self.shell)
            }
            Command::Link(command) => {
                let scene = self.editing.document.snapshot();
                let snapshot = WindowSnapshot::new(scene, self.appearance(), &self.shell.settings);
                let snapshot = (!self.player.is_catching_up(&self.editing.document)).then_some(snapshot);
                self.links.handle(command, snapshot, &mut self.shell);
            }
            Command::Overlay(command) => self.overlays.handle(command, playback, &mut self.shell),
            Command::Path(command) => self.paths.handle(command, &self.editing.document, &mut self.shell),
            Command::Play(command) => self.player.handle(command, &self.editing.document, &mut self.shell),
            Command::Present(command) => {
                let is_stale = self.player.is_stale(&self.editing.document);
                let scene = self.editing.document.scene();
                let standing = Standing { scene, playback, is_stale, is_predicting: self.teaching.quiz().is_some() };
                self.presentation.handle(command, &standing, &mut self.shell);
            }
            Command::Teach(command) => self.teaching.handle(command, &self.editing.document, playback, &mut self.shell),

            Command::Escape => self.shell.request(self.meaning_of_escape()),
            Command::Pick(focus) => self.pick(focus),
            Command::CancelJobs => {
                self.player.cancel_job();
                self.files.cancel_reading();
            }
            Command::ShowScene(opening) => self.show_scene(*opening),
        }
    }

    fn appearance(&self) -> Appearance {
        Appearance::new(self.topic(), self.bookmark(), &self.editing.document, self.player.playback())
    }

    pub(super) fn bookmark(&self) -> Bookmark {
        let mut bookmark = self.player.bookmark(&self.editing.document);
        bookmark.view = self.canvas.camera.chosen_frame();
        bookmark
    }

    fn meaning_of_escape(&self) -> Command {
        if !self.editing.editor.is_idle() {
            EditCommand::CancelGesture.into()
        } else if self.presentation.is_on() {
            PresentCommand::Toggle.into()
        } else if self.teaching.quiz().is_some() {
            TeachCommand::StopPredicting.into()
        } else {
            EditCommand::PutToolsAway.into()
        }
    }

    fn pick(&mut self, focus: Focus) {
        if visible_page(&self.shell.settings, self.player.playback()) == Some(Page::Inspector) {
            self.shell.request(DebugCommand::Inspect(focus));
        } else if let Focus::Event(event) = focus {
            self.shell.request(PlayCommand::FollowEvent(event));
        }
    }

    pub(super) fn show_scene(&mut self, opening: Opening) {
        let SceneTopic { algorithm, overlays, staging } = opening.topic.clone();
        // What still waits was meant for the document that goes.
        self.shell.postponed.retain(|command| *command == FileCommand::Quit.into());
        self.files.note_opened(&opening, &mut self.shell);
        self.player.open(algorithm, staging.arithmetic, opening.degrees, opening.seek_target);
        self.overlays.open(overlays);
        self.presentation.open(&staging);
        let shows_uses = self.overlays.wants_drawer(self.shell.ctx());
        self.shell.stage.open(staging, shows_uses, &mut self.shell.settings);
        self.shell.sheets.open_scene(&opening.scene, &self.shell.settings);
        self.teaching.open(&opening);
        self.debugger.leave_scene();
        self.cones = Cones::default();
        self.canvas.camera.open(opening.frame);
        let is_held_back = opening.is_held_back;
        self.editing.open(opening);
        if is_held_back {
            self.player.hold_back(&self.editing.document, &mut self.shell);
        }
    }
}
