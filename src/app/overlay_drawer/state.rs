//! The overlays that are on, kept drawn for the current playback.

use super::command::OverlayCommand;
use crate::app::derived::Derived;
use crate::app::platform::job::{Outcome, Task};
use crate::app::platform::services::Services;
use crate::app::player::command::PlayCommand;
use crate::app::settings::Drawer;
use crate::app::shell::Shell;
use crate::app::theme;
use crate::overlays::choice::{DrawnOverlays, OverlayChoice};
use crate::overlays::definition::{Drawing, Overlay};
use crate::playback::Playback;

pub struct Overlays {
    pub choice: OverlayChoice,
    drawn: Derived<OverlayChoice, DrawnOverlays>,
}

impl Default for Overlays {
    fn default() -> Self {
        Self { choice: OverlayChoice::fitting(None), drawn: Derived::default() }
    }
}

impl Overlays {
    /// Takes the overlays of a scene that is being opened.
    pub fn open(&mut self, choice: OverlayChoice) {
        self.choice = choice;
    }

    /// A scene opens with the drawer just if it has overlays, and there is room for it.
    pub fn wants_drawer(&self, ctx: &egui::Context) -> bool {
        self.choice.has_uses() && theme::has_room_for_both(ctx)
    }

    pub fn update(&mut self, playback: &Playback, services: &Services) {
        if !self.choice.reads_diagram() || playback.failure().is_some() {
            self.drawn.clear();
            return;
        }
        self.drawn.update(playback.id(), self.choice.clone(), || {
            let choice = self.choice.clone();
            let timeline = playback.timeline().clone();
            let style = playback.style().clone();
            services.start_as(Task::Drawing, move |_| choice.draw(&timeline.diagram()?, &style.names))
        });
    }

    pub fn outcome(&self, playback: &Playback) -> Option<&Outcome<DrawnOverlays>> {
        self.drawn.outcome(playback.id())
    }

    pub fn drawn(&self, playback: &Playback) -> Option<&DrawnOverlays> {
        self.drawn.get(playback.id())
    }

    pub fn is_busy(&self) -> bool {
        self.drawn.is_busy()
    }

    pub fn handle(&mut self, command: OverlayCommand, playback: &Playback, shell: &mut Shell) {
        match command {
            OverlayCommand::Toggle(overlay) if self.choice.has(overlay) => self.choice.set(overlay, false),
            OverlayCommand::Toggle(overlay) => self.switch_on(overlay, playback, shell),
            OverlayCommand::SetOptions(options) => self.choice.options = options,
        }
    }

    fn switch_on(&mut self, overlay: &Overlay, playback: &Playback, shell: &mut Shell) {
        // A scene that was drawn from nothing has outgrown the lengths that it started with.
        if self.choice == OverlayChoice::fitting(None) {
            self.choice = OverlayChoice::fitting(playback.sites().bounds());
        }
        self.choice.set(overlay, true);
        shell.settings.drawer = Some(Drawer::Uses);
        if matches!(overlay.drawing, Drawing::FromDiagram(_)) {
            shell.request(PlayCommand::ToEnd);
        }
    }
}
