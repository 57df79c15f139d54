//! The dialogs. At most one is open, and while it is, the keys of the window are off.

mod export;
mod gallery;
mod generator;
mod help;
mod import;
mod palette;
mod path;
mod race;

use std::sync::mpsc::{Receiver, TryRecvError};

use egui::{Id, Key, Modal, Ui};
pub use import::ImportForm;
pub use path::PathForm;

use super::command::Command;
use super::exporting::Order;
use super::files::Intent;
use super::paths::{Pick, Purpose};
use super::recovery::Orphan;
use super::widgets::{button_row_ui, primary_button_ui};
use super::worker::Job;
use super::{App, theme};
use crate::editor::Recipe;
use crate::playback::SeekTarget;

const WIDTH: f32 = 460.0;

pub enum Dialog {
    Message {
        title: &'static str,
        text: String,
    },
    Unsaved(Intent),
    /// The desktop's file dialog is open.
    Picking(Purpose, Receiver<Pick>),
    Path(PathForm),
    Help,
    Gallery(gallery::Gallery),
    Generator(Recipe),
    Palette(palette::Search),
    Recovered(Orphan),
    /// An internal error.
    Failure(String),
    Import(ImportForm),
    Export(Order),
    Exporting(std::path::PathBuf, Job<()>),
    Race(race::Race),
}

impl Dialog {
    pub fn error(title: &'static str, text: String) -> Self {
        Self::Message { title, text }
    }
}

/// Shows `contents` under a heading. The second value says whether Esc was pressed.
fn modal<T>(ctx: &egui::Context, title: &str, width: f32, contents: impl FnOnce(&mut Ui) -> T) -> (T, bool) {
    let frame = egui::Frame::window(&ctx.global_style()).inner_margin(20);
    let response = Modal::new(Id::unique(title)).frame(frame).show(ctx, |ui| {
        ui.set_width(width.min(ctx.content_rect().width() - 80.0));
        ui.label(egui::RichText::new(title).font(theme::bold(18.0)));
        ui.add_space(6.0);
        contents(ui)
    });
    let is_escaped = !response.any_popup_open && ctx.input(|input| input.key_pressed(Key::Escape));
    (response.inner, is_escaped)
}

/// Whether Enter was pressed and no button has the focus to take it.
fn is_confirmed(ui: &Ui) -> bool {
    ui.input(|input| input.key_pressed(Key::Enter)) && ui.memory(|memory| memory.focused().is_none())
}

impl App {
    pub(super) fn dialog_ui(&mut self, ctx: &egui::Context) {
        let Some(dialog) = self.dialog.take() else { return };
        let kept = match dialog {
            Dialog::Message { title, text } => message_ui(ctx, title, &text).then_some(Dialog::Message { title, text }),
            Dialog::Unsaved(intent) => self.unsaved_ui(ctx, intent),
            Dialog::Picking(purpose, answer) => self.picking_ui(ctx, purpose, answer),
            Dialog::Path(form) => self.path_ui(ctx, form),
            Dialog::Gallery(mut gallery) => {
                self.follow_choice(ctx, gallery::gallery_ui(ctx, &mut gallery)).then_some(Dialog::Gallery(gallery))
            }
            Dialog::Generator(mut recipe) => {
                self.follow_choice(ctx, generator::generator_ui(ctx, &mut recipe)).then_some(Dialog::Generator(recipe))
            }
            Dialog::Palette(mut search) => {
                self.follow_choice(ctx, palette::palette_ui(ctx, &mut search)).then_some(Dialog::Palette(search))
            }
            Dialog::Recovered(orphan) => self.recovered_ui(ctx, orphan),
            Dialog::Failure(message) => self.failure_ui(ctx, message),
            Dialog::Import(form) => self.import_ui(ctx, form),
            Dialog::Export(order) => self.export_ui(ctx, order),
            Dialog::Exporting(path, job) => self.exporting_ui(ctx, path, job),
            Dialog::Race(mut race) => race::race_ui(ctx, &mut race).then_some(Dialog::Race(race)),
            Dialog::Help => help::help_ui(ctx).then_some(Dialog::Help),
        };
        match kept {
            Some(dialog) => self.dialog = Some(dialog),
            None => ctx.request_repaint(),
        }
    }

    /// Runs what a dialog chose, and says whether that dialog stays open.
    fn follow_choice(&mut self, ctx: &egui::Context, (command, stays_open): (Option<Command>, bool)) -> bool {
        command.into_iter().for_each(|command| self.run(ctx, command));
        stays_open
    }

    fn recovered_ui(&mut self, ctx: &egui::Context, orphan: Orphan) -> Option<Dialog> {
        let ([restore, discard, later], is_escaped) = modal(ctx, "Restore unsaved work?", WIDTH, |ui| {
            let name =
                orphan.path.as_ref().map_or("a scene without a file".to_owned(), |path| path.display().to_string());
            ui.label(format!("Beachline was stopped with unsaved changes to {name}."));
            button_row_ui(ui, |ui| {
                let restore = primary_button_ui(ui, "Restore").clicked() || is_confirmed(ui);
                [restore, ui.button("Discard").clicked(), ui.button("Ask next time").clicked()]
            })
        });
        if !restore && !discard {
            return (!later && !is_escaped).then_some(Dialog::Recovered(orphan));
        }
        if restore {
            self.carry_out(ctx, Intent::show(Default::default(), SeekTarget::Midway));
            self.document.restore(orphan.scene.clone(), orphan.path.clone());
            self.keep_copy();
        }
        orphan.discard();
        None
    }

    fn failure_ui(&mut self, ctx: &egui::Context, message: String) -> Option<Dialog> {
        let ([save, close], is_escaped) = modal(ctx, "Something went wrong inside Beachline", WIDTH, |ui| {
            ui.add(egui::Label::new(&message).selectable(true));
            ui.label("Your scene is unharmed.");
            button_row_ui(ui, |ui| {
                [primary_button_ui(ui, "Save the scene…").clicked() || is_confirmed(ui), ui.button("Close").clicked()]
            })
        });
        if save {
            self.ask_for_path(ctx, Purpose::Save(None));
        }
        (!save && !close && !is_escaped).then_some(Dialog::Failure(message))
    }

    fn unsaved_ui(&mut self, ctx: &egui::Context, intent: Intent) -> Option<Dialog> {
        let ([save, discard, cancel], is_escaped) = modal(ctx, "Save your changes?", WIDTH, |ui| {
            ui.label(format!("“{}” has changes that are not saved.", self.document.name()));
            button_row_ui(ui, |ui| {
                let save = primary_button_ui(ui, "Save").clicked() || is_confirmed(ui);
                [save, ui.button("Discard").clicked(), ui.button("Cancel").clicked()]
            })
        });
        match (save, discard) {
            (true, _) => self.save(ctx, Some(intent)),
            (_, true) => self.carry_out(ctx, intent),
            _ => return (!cancel && !is_escaped).then_some(Dialog::Unsaved(intent)),
        }
        None
    }

    fn picking_ui(&mut self, ctx: &egui::Context, purpose: Purpose, answer: Receiver<Pick>) -> Option<Dialog> {
        let ([types, cancel], is_escaped) = modal(ctx, "Choose a file", WIDTH, |ui| {
            ui.label("Use the desktop's file dialog, which has a window of its own.");
            button_row_ui(ui, |ui| [ui.button("Type a path instead").clicked(), ui.button("Cancel").clicked()])
        });
        match answer.try_recv() {
            // The desktop has asked about replacing only the name that it was given.
            Ok(Pick::Chosen(path)) => match purpose.complete(path.clone()) {
                Ok(complete) if complete == path || !complete.exists() => self.use_path(ctx, purpose, &complete),
                _ => return Some(Dialog::Path(PathForm::new(purpose, &path))),
            },
            Ok(Pick::Cancelled) => {}
            Err(TryRecvError::Empty) if !types => {
                return (!cancel && !is_escaped).then_some(Dialog::Picking(purpose, answer));
            }
            Ok(Pick::Unavailable) | Err(_) => self.ask_for_typed_path(purpose),
        }
        None
    }
}

/// Says whether the dialog stays open.
fn message_ui(ctx: &egui::Context, title: &str, text: &str) -> bool {
    let (is_read, is_escaped) = modal(ctx, title, WIDTH, |ui| {
        egui::ScrollArea::vertical().max_height(300.0).show(ui, |ui| ui.add(egui::Label::new(text).selectable(true)));
        button_row_ui(ui, |ui| primary_button_ui(ui, "OK").clicked() || is_confirmed(ui))
    });
    !is_read && !is_escaped
}
