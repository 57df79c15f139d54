//! What all features share: the platform, the settings, the status line, the one open dialog, and a way to each other.

use std::any::Any;
use std::collections::VecDeque;

use super::command::Command;
use super::dialog::{Dialog, DialogStatus};
use super::platform::services::Services;
use super::requests::Requests;
use super::settings::Settings;
use super::sheets::Sheets;
use super::staging::Stage;
use super::theme;

pub struct Shell {
    pub services: Services,
    pub settings: Settings,
    /// What of the settings is only the open scene's.
    pub stage: Stage,
    pub sheets: Sheets,
    /// A line of news for the status line. The next thing that the person does clears it.
    pub notice: Option<String>,
    dialog: Option<Box<dyn Dialog>>,
    follow_ups: VecDeque<Command>,
    /// Commands that wait for a save or a paste to end, oldest first.
    pub postponed: VecDeque<Command>,
}

impl Shell {
    pub fn new(services: Services, settings: Settings) -> Self {
        Self {
            services,
            settings,
            stage: Stage::default(),
            sheets: Sheets::default(),
            notice: None,
            dialog: None,
            follow_ups: VecDeque::new(),
            postponed: VecDeque::new(),
        }
    }

    pub fn ctx(&self) -> &egui::Context {
        &self.services.ctx
    }

    pub fn notify(&mut self, notice: impl Into<String>) {
        self.notice = Some(notice.into());
    }

    /// Has a command carried out as soon as the feature that asks for it has returned.
    pub fn request(&mut self, command: impl Into<Command>) {
        self.follow_ups.push_back(command.into());
    }

    pub fn next_follow_up(&mut self) -> Option<Command> {
        self.follow_ups.pop_front()
    }

    /// It takes the place of any that is open. So a dialog must own nothing that may not be lost, such as a save.
    pub fn open_dialog(&mut self, dialog: impl Dialog) {
        self.dialog = Some(Box::new(dialog));
    }

    pub fn close_dialog(&mut self) {
        self.dialog = None;
    }

    /// While one is open, the keys of the window are off.
    pub fn has_dialog(&self) -> bool {
        self.dialog.is_some()
    }

    /// The open dialog, if it is of this kind.
    pub fn dialog<D: Dialog>(&self) -> Option<&D> {
        let dialog: &dyn Any = self.dialog.as_deref()?;
        dialog.downcast_ref()
    }

    pub fn shows_dialog<D: Dialog>(&self) -> bool {
        self.dialog::<D>().is_some()
    }

    pub fn is_dialog_busy(&self) -> bool {
        self.dialog.as_ref().is_some_and(|dialog| dialog.is_busy())
    }

    pub fn dialog_ui(&mut self, requests: &mut Requests) {
        let Some(mut dialog) = self.dialog.take() else { return };
        match dialog.show(&self.services, requests) {
            DialogStatus::Open => self.dialog = Some(dialog),
            DialogStatus::Closed => self.ctx().request_repaint(),
        }
    }

    /// In all but very wide windows a drawer stands in the side panel, and has to close for its tabs to show.
    pub fn reveal_side_panel(&mut self) {
        if !theme::has_room_for_two_columns(self.ctx()) {
            self.settings.drawer = None;
        }
    }
}
