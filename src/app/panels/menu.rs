//! The menu bar and the toolbar.

use egui::{Align2, Button, FontId, MenuBar, Ui};

use super::{Reply, Scenery};
use crate::app::command::{Command, Entry, Group, entries};
use crate::app::settings::Drawer;

impl Scenery<'_> {
    /// For a command that switches something, whether that is on.
    pub fn is_on(&self, command: Command) -> Option<bool> {
        match command {
            Command::Use(tool) => Some(self.editor.tool() == tool),
            Command::ToggleSnap => Some(self.settings.snaps_to_grid),
            Command::ToggleCases => Some(self.settings.snaps_to_cases),
            Command::Choose(algorithm) => Some(self.setup.algorithm == algorithm),
            Command::Read(one) => Some(self.uses.has(one)),
            Command::ToggleDrawer(drawer) => Some(self.settings.drawer == Some(drawer)),
            Command::ToggleDark => Some(self.settings.is_dark),
            Command::Toggle(layer) => Some(*layer.switch(&mut self.settings.layers.clone())),
            Command::ToggleTree => Some(self.settings.shows_tree),
            Command::Show(tab) => Some(self.settings.tab == tab),
            Command::Predict => Some(self.quiz.is_some()),
            _ => None,
        }
    }

    /// Whether a command would do anything.
    pub fn is_enabled(&self, command: Command) -> bool {
        match command {
            Command::Undo => self.document.can_undo(),
            Command::Redo => self.document.can_redo(),
            Command::Delete | Command::Duplicate | Command::Cut | Command::Copy => {
                !self.document.selection().is_empty()
            }
            Command::Play => !self.playback.timeline.is_empty(),
            Command::Read(one) => {
                !one.needs_points() || self.playback.timeline.sites().are_points() || self.uses.has(one)
            }
            Command::Predict
            | Command::NextPhase
            | Command::PreviousPhase
            | Command::Turn(_)
            | Command::TurnBy(_)
            | Command::RunUntil(_) => self.playback.tale.is_none(),
            Command::Forward | Command::ToEnd => self.playback.cursor < self.playback.end(),
            Command::Back | Command::ToStart => self.playback.cursor > 0.0,
            _ => true,
        }
    }
}

pub fn menu_bar_ui(ui: &mut Ui, scenery: &Scenery<'_>, reply: &mut Reply) {
    let bar = MenuBar::new().ui(ui, |ui| {
        ui.spacing_mut().button_padding.x = 8.0;
        ui.spacing_mut().item_spacing.x = 2.0;
        for group in [
            Group::File,
            Group::Edit,
            Group::View,
            Group::Sweep,
            Group::Algorithm,
            Group::Debug,
            Group::Teach,
            Group::Help,
        ] {
            ui.menu_button(group.name(), |ui| group_ui(ui, group, scenery, reply));
        }
        ui.cursor().left()
    });

    let (document, rect) = (scenery.document, bar.response.rect);
    let title =
        if document.scene().title.is_empty() { document.name() } else { document.scene().title.replace('\n', " ") };
    let text = if document.is_modified() { format!("{title} · not saved") } else { title };
    let galley = ui.painter().layout_no_wrap(text, FontId::proportional(14.0), scenery.theme.faint);
    let left = (rect.center().x - galley.size().x / 2.0).max(bar.inner + 24.0);
    let place = Align2::LEFT_CENTER.anchor_size([left, rect.center().y].into(), galley.size());
    ui.painter().galley(place.min, galley, scenery.theme.faint);
}

pub fn group_ui(ui: &mut Ui, group: Group, scenery: &Scenery<'_>, reply: &mut Reply) {
    ui.spacing_mut().button_padding = [8.0, 3.0].into();
    ui.spacing_mut().item_spacing.y = 2.0;
    for entry in entries(group) {
        let tick = if scenery.is_on(entry.command) == Some(true) { "✓   " } else { "" };
        let button = Button::new(entry.label).shortcut_text(format!("      {tick}{}", entry.key_text(ui.ctx())));
        let refusal = if let Command::Choose(algorithm) = entry.command {
            algorithm.check_story(scenery.document.shapes()).err()
        } else {
            None
        };
        let response =
            ui.add_enabled(scenery.is_enabled(entry.command) && refusal.is_none(), button).accessible_name(entry.label);
        reply.run_if(response.clicked(), entry.command);
        if let Some(why) = refusal {
            ui.add(egui::Label::new(egui::RichText::new(format!("     Not here: {why}.")).small().weak()).extend());
        }
        if entry.command == Command::ToEnd {
            ui.menu_button(Group::Until.name(), |ui| group_ui(ui, Group::Until, scenery, reply));
        }
        if entry.command == Command::OpenByPath {
            let recent = &scenery.settings.recent_files;
            ui.add_enabled_ui(!recent.is_empty(), |ui| {
                ui.menu_button("Open recent", |ui| {
                    for (index, path) in recent.iter().enumerate() {
                        reply.run_if(
                            ui.add(Button::new(path.display().to_string()).wrap_mode(egui::TextWrapMode::Extend))
                                .clicked(),
                            Command::OpenRecent(index),
                        );
                    }
                });
            });
        }
    }
}

pub fn toolbar_ui(ui: &mut Ui, scenery: &Scenery<'_>, reply: &mut Reply) {
    ui.horizontal_wrapped(|ui| {
        ui.spacing_mut().button_padding.x = 8.0;
        ui.spacing_mut().item_spacing.x = 4.0;
        for entry in entries(Group::Tools) {
            tool_ui(ui, entry.label, entry.command, scenery, reply);
        }
        ui.add_space(12.0);
        tool_ui(ui, "Snap", Command::ToggleSnap, scenery, reply);
        tool_ui(ui, "Exact", Command::ToggleCases, scenery, reply);
        tool_ui(ui, "Fit", Command::Fit, scenery, reply);
        let config =
            egui::containers::menu::MenuConfig::new().close_behavior(egui::PopupCloseBehavior::CloseOnClickOutside);
        egui::containers::menu::MenuButton::new("Layers").config(config).ui(ui, |ui| {
            for entry in entries(Group::Layers) {
                let mut is_on = scenery.is_on(entry.command).unwrap_or_default();
                reply.run_if(crate::app::widgets::checkbox_ui(ui, &mut is_on, entry.label).clicked(), entry.command);
            }
        });
        ui.add_space(12.0);
        for (label, command) in [
            ("Uses", Command::ToggleDrawer(Drawer::Uses)),
            ("Debugger", Command::ToggleDrawer(Drawer::Debug)),
            ("Lessons", Command::Gallery),
            ("Predict", Command::Predict),
            ("Present", Command::Present),
        ] {
            reply.run_if(ui.add(Button::new(label).selected(scenery.is_on(command) == Some(true))).clicked(), command);
        }
    });
}

fn tool_ui(ui: &mut Ui, label: &str, command: Command, scenery: &Scenery<'_>, reply: &mut Reply) {
    let key = Entry::of(command).map(|entry| entry.key_text(ui.ctx())).unwrap_or_default();
    let is_on = scenery.is_on(command) == Some(true);
    let button = Button::new((label, egui::RichText::new(key).weak())).gap(8.0).selected(is_on);
    let button = if is_on { button.stroke((1.0, scenery.theme.accent())) } else { button };
    reply.run_if(ui.add(button).accessible_name(label).clicked(), command);
}
