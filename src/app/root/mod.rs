//! The features side by side, and the order of a frame.

mod routing;
mod tab;

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::PathBuf;

use beachline::scene::Import;
use egui::{CentralPanel, Event, Ui};

use super::canvas::state::Canvas;
use super::canvas::surroundings::Surroundings;
use super::chrome::state::Chrome;
use super::command::Command;
use super::cones::state::Cones;
use super::debugger::compare::incoming;
use super::debugger::state::{Debugger, visible_page};
use super::document::state::{Editing, Sight};
use super::exporting::state::Exports;
use super::files::command::FileCommand;
use super::files::opening::Opening;
use super::files::state::{Closing, Files};
use super::landmarks::Landmark;
use super::links::state::Links;
use super::messages::FailureDialog;
use super::overlay_drawer::state::Overlays;
use super::paths::state::PathChooser;
use super::platform::job::Outcome;
use super::platform::services::Services;
use super::player::state::{Arrival, Player};
use super::presentation::state::Presentation;
use super::requests::Requests;
use super::settings::Settings;
use super::shell::Shell;
use super::teaching::lessons;
use super::teaching::state::Teaching;
use super::teaching::welcome::{self, WelcomeDialog};
use super::view_state::{Activity, ViewState};
use super::{command_table, keyboard, layout, theme};
use crate::overlays::show::SceneTopic;
use crate::overlays::staging::Staging;

pub struct App {
    pub(super) shell: Shell,
    pub(super) editing: Editing,
    pub(super) files: Files,
    pub(super) paths: PathChooser,
    pub(super) exports: Exports,
    pub(super) links: Links,
    pub(super) player: Player,
    pub(super) overlays: Overlays,
    pub(super) debugger: Debugger,
    pub(super) teaching: Teaching,
    pub(super) presentation: Presentation,
    pub(super) canvas: Canvas,
    pub(super) cones: Cones,
    pub(super) chrome: Chrome,
}

impl eframe::App for App {
    /// While the window is minimised, eframe calls only this.
    fn logic(&mut self, _ctx: &egui::Context, _frame: &mut eframe::Frame) {
        self.logic_without_ui();
    }

    fn ui(&mut self, ui: &mut Ui, _frame: &mut eframe::Frame) {
        self.frame_ui(ui);
    }

    fn save(&mut self, storage: &mut dyn eframe::Storage) {
        self.shell.stage.own_settings(&self.shell.settings).store(storage);
    }
}

impl App {
    /// `first_file` is the one that was named on the command line, or why it cannot be read.
    pub fn new(services: Services, settings: Settings, import: Import, first_file: Option<Outcome<Opening>>) -> Self {
        theme::install(&services.ctx);
        keyboard::install(&services.ctx, services.platform.host());
        let mut app = Self {
            files: Files::new(services.platform.as_ref()),
            debugger: Debugger::new(services.platform.as_ref()),
            shell: Shell::new(services, settings),
            editing: Editing::default(),
            paths: PathChooser::default(),
            exports: Exports::default(),
            links: Links::default(),
            player: Player::default(),
            overlays: Overlays::default(),
            teaching: Teaching::default(),
            presentation: Presentation::default(),
            canvas: Canvas::default(),
            cones: Cones::default(),
            chrome: Chrome::default(),
        };
        match first_file {
            Some(Ok(opening)) => app.show_scene(opening),
            Some(Err(message)) => {
                app.show_scene(lessons::welcome());
                Files::report_unreadable(message, &mut app.shell);
            }
            None => app.show_scene(lessons::welcome()),
        }
        app.run(FileCommand::SetImport(import).into());
        app.files.offer_recovered_work(&mut app.shell);
        app
    }

    /// Offers the first lesson and the tour, unless there is something else to tell, such as recovered work.
    pub fn welcome(&mut self) {
        if !self.shell.has_dialog() {
            self.show_scene(welcome::scene());
            self.shell.open_dialog(WelcomeDialog);
        }
    }

    /// What has to go on while the window is hidden: it stays open while there is unsaved work, and what is being saved
    /// or exported is seen to its end.
    pub fn logic_without_ui(&mut self) {
        self.guarded(|app| {
            app.files.answer_close_request(app.would_lose_work(), &mut app.shell);
            app.run_follow_ups();
            app.update_files();
            app.files.keep_copy(&app.editing, app.topic(), app.teaching.homework_at_risk());
        });
    }

    pub fn frame_ui(&mut self, ui: &mut Ui) {
        self.guarded(|app| app.unguarded_frame_ui(ui));
    }

    /// Whether anything is still being worked out.
    pub fn is_busy(&self) -> bool {
        self.activity() != Activity::Idle
            || self.exports.is_busy()
            || self.links.is_busy()
            || self.debugger.is_busy()
            || self.teaching.is_busy()
            || self.shell.is_dialog_busy()
    }

    /// Whether closing at once would lose something.
    fn would_lose_work(&self) -> bool {
        self.editing.document.is_modified()
            || self.is_document_in_use()
            || self.exports.is_busy()
            || self.teaching.has_unsaved_work()
    }

    /// A panic in `work` costs the picture, but neither the window nor the scene.
    fn guarded(&mut self, work: impl FnOnce(&mut Self)) {
        let last_good_step = self.player.playback().position();
        if catch_unwind(AssertUnwindSafe(|| work(self))).is_err() {
            self.recover_from_panic(last_good_step);
        }
        self.shell.services.platform.set_work_at_risk(self.would_lose_work());
    }

    fn unguarded_frame_ui(&mut self, ui: &mut Ui) {
        theme::choose(ui.ctx(), self.shell.settings.is_dark);
        let mut commands = self.commands_from_input();
        commands.retain(|command| command_table::is_taken_as_input(command, self.shell.services.platform.host()));
        for command in commands {
            self.run(command);
        }
        self.update_features();
        self.shell.sheets.follow(&self.shell.settings);

        let mut requests = Requests::default();
        layout::panels_ui(ui, &self.view_state(ui), &mut requests);
        Landmark::Canvas.note(ui.ctx(), ui.available_rect_before_wrap());
        CentralPanel::no_frame().show(ui, |ui| self.canvas_ui(ui, &mut requests));
        self.shell.dialog_ui(&mut requests);
        self.grant(requests);

        self.files.keep_copy(&self.editing, self.topic(), self.teaching.homework_at_risk());
        self.keep_in_tab();
        self.chrome.update_title(&self.editing.document, ui.ctx());
    }

    pub fn command_for_drop(&self, path: PathBuf) -> Command {
        let page = visible_page(&self.shell.settings, self.player.playback());
        self.debugger.comparing.reinterpret(incoming::command_for_drop(path, page), page)
    }

    /// What was dropped on the window, pasted into it, or asked for by a key.
    fn commands_from_input(&self) -> Vec<Command> {
        let ctx = self.shell.ctx();
        let page = visible_page(&self.shell.settings, self.player.playback());
        let mut commands = Vec::new();
        if let Some(path) = ctx.input(|input| input.raw.dropped_files.first().map(|file| file.path().to_owned())) {
            commands.push(self.command_for_drop(path));
        }
        if self.shell.has_dialog() {
            return commands;
        }
        let events = ctx.input(|input| input.events.clone());
        for event in events {
            match event {
                Event::Paste(text) if !ctx.text_edit_focused() => {
                    commands.push(self.debugger.comparing.reinterpret(incoming::command_for_paste(text, page), page))
                }
                event => {
                    let answer = self.teaching.command_for_key(&event);
                    commands.extend(answer.or_else(|| command_table::command_for(&event, ctx)));
                }
            }
        }
        commands
    }

    /// Lets each feature collect its jobs and start new ones. Those that change the document come first, then the
    /// playback that follows from it, and last what follows from the playback.
    fn update_features(&mut self) {
        self.update_files();
        self.keep_in_tab();
        if let Some(arrival) = self.player.update(&self.editing, &mut self.shell) {
            self.adapt_to_new_playback(arrival);
        }
        self.debugger.update(&self.player, &self.editing, &mut self.shell);
        self.overlays.update(self.player.playback(), &self.shell.services);
        self.run_follow_ups();
        self.teaching.update(self.player.playback(), self.player.is_stale(&self.editing.document), &mut self.shell);
        self.run_follow_ups();
    }

    /// Takes what has been pasted, read, written or chosen in a file dialog.
    fn update_files(&mut self) {
        self.editing.update(self.sight(), &mut self.shell);
        self.links.update(self.player.is_catching_up(&self.editing.document), &mut self.shell);
        self.teaching.update_saving(&mut self.shell);
        self.exports.update(self.files.closing == Closing::AfterExports, &mut self.shell);
        self.run_follow_ups();
        self.files.update(&mut self.editing, self.exports.is_busy(), &mut self.shell);
        self.run_follow_ups();

        // One at a time, each with all that follows from it. Otherwise a save could take its path from one document and
        // its shapes from the next.
        while !self.is_document_in_use()
            && let Some(command) = self.shell.postponed.pop_front()
        {
            self.shell.request(command);
            self.run_follow_ups();
        }
        if !self.is_document_in_use() {
            self.paths.update(&self.editing.document, &mut self.shell);
            self.run_follow_ups();
        }
    }

    /// Whether a job is under way whose result belongs to the open document.
    fn is_document_in_use(&self) -> bool {
        self.files.is_saving() || self.editing.is_pasting()
    }

    fn adapt_to_new_playback(&mut self, arrival: Arrival) {
        if self.player.playback().failure().is_some() {
            self.editing.finish_gesture();
        }
        if arrival.is_of_another_document {
            self.canvas.forget_backdrop();
        }
        self.debugger.leave_playback(arrival.has_same_sites);
    }

    /// The cones would give away the answers of predict mode.
    fn shows_cones(&self) -> bool {
        self.shell.settings.shows_cones && self.teaching.quiz().is_none()
    }

    fn canvas_ui(&mut self, ui: &mut Ui, requests: &mut Requests) {
        if self.shows_cones() {
            self.canvas.camera.keep_up_while_hidden(ui.available_rect_before_wrap(), self.editing.document.shapes());
            let is_presenting = self.presentation.is_on();
            return self.cones.ui(ui, self.player.playback_mut(), is_presenting, &self.shell, requests);
        }
        self.cones.rest();
        let mut surroundings = Surroundings {
            editing: &mut self.editing,
            player: &mut self.player,
            overlays: &mut self.overlays,
            debugger: &self.debugger,
            teaching: &self.teaching,
            is_presenting: self.presentation.is_on(),
            shell: &mut self.shell,
        };
        self.canvas.ui(ui, &mut surroundings, requests);
    }

    fn grant(&mut self, requests: Requests) {
        let Requests { commands, focus, operands, notice } = requests;
        let focus = self.teaching.focus(focus, self.player.playback());
        let shows_something_else = focus != self.player.focus() || operands != self.debugger.operands;
        let has_news = shows_something_else || !commands.is_empty() || notice.is_some();
        self.player.set_focus(focus);
        self.debugger.operands = operands;
        for command in commands {
            self.run(command);
        }
        if let Some(notice) = notice {
            self.shell.notify(notice);
        }
        if has_news || self.player.needs_new_job(&self.editing.document) || self.debugger.is_running() {
            self.shell.ctx().request_repaint();
        }
    }

    fn recover_from_panic(&mut self, last_good_step: usize) {
        // If the step that was shown before fails as well, nothing of this playback can be trusted.
        if self.shell.shows_dialog::<FailureDialog>() {
            self.player.discard_playback();
            self.shell.settings.drawer = None;
        }
        self.editing.finish_gesture();
        self.shell.settings.shows_cones = false;
        self.debugger = Debugger::new(self.shell.services.platform.as_ref());
        self.overlays = Overlays::default();
        self.player.set_focus(None);
        self.player.jump(last_good_step as f64);
        let message = beachline::Error::Internal("drawing the window panicked").to_string();
        self.shell.open_dialog(FailureDialog { message });
        self.shell.ctx().request_repaint();
    }

    fn view_state(&self, ui: &Ui) -> ViewState<'_> {
        ViewState {
            editing: &self.editing,
            player: &self.player,
            overlays: &self.overlays,
            debugger: &self.debugger,
            teaching: &self.teaching,
            presentation: &self.presentation,
            settings: &self.shell.settings,
            sheet: self.shell.sheets.chosen,
            theme: theme::of(ui),
            focus: self.player.focus(),
            notice: self.shell.notice.as_deref(),
            pointer_text: self.canvas.pointer_text(),
            activity: self.activity(),
            takes_dropped_files: self.shell.services.platform.takes_dropped_files(),
            runs_programs: self.shell.services.platform.program_runner().is_some(),
            host: self.shell.services.platform.host(),
        }
    }

    fn activity(&self) -> Activity {
        if let Some(progress) = self.player.progress().or(self.files.reading_progress()) {
            Activity::Computing { progress }
        } else if self.files.is_saving() {
            Activity::Saving
        } else if self.editing.is_pasting() {
            Activity::Pasting
        } else if self.canvas.is_busy() || self.cones.is_busy() || self.overlays.is_busy() {
            Activity::Drawing
        } else {
            Activity::Idle
        }
    }

    /// What a saved scene is to open with.
    fn topic(&self) -> SceneTopic {
        let staging = Staging { arithmetic: self.player.arithmetic(), ..self.shell.stage.asked().clone() };
        SceneTopic { algorithm: self.player.choice(), overlays: self.overlays.choice.clone(), staging }
    }

    fn sight(&self) -> Sight {
        let camera = &self.canvas.camera;
        Sight { center: camera.center(), frame: camera.frame(), snap: camera.snap(&self.shell.settings) }
    }
}
