//! What each command does.

use beachline::{Scene, Shape, Vec2};

use super::command::Command;
use super::dialogs::Dialog;
use super::files::{Intent, Purpose};
use super::stage::Landing;
use super::{App, lessons};
use crate::editor::{Tool, shifted};

const ZOOM_STEP: f64 = 1.5;

impl App {
    /// Adds shapes a little down and to the right, so that they do not hide their originals.
    fn add_beside(&mut self, shapes: &[Shape]) {
        let step = self.snap().length(self.snap().spacing());
        self.editor.cancel(&mut self.document);
        self.document.add(&shapes.iter().map(|&shape| shifted(shape, Vec2::new(step, -step))).collect::<Vec<Shape>>());
    }

    pub(super) fn run(&mut self, ctx: &egui::Context, command: Command) {
        self.notice = None;
        let end = self.stage.end();
        match command {
            Command::New => self.offer(ctx, Ok(Intent::show(Scene::default(), Landing::Start))),
            Command::Open => self.ask_for_path(ctx, Purpose::Open),
            Command::OpenByPath => self.ask_for_typed_path(Purpose::Open),
            Command::Save => self.save(ctx, None),
            Command::SaveAs => self.ask_for_path(ctx, Purpose::Save(None)),
            Command::SaveByPath => self.ask_for_typed_path(Purpose::Save(None)),
            Command::Quit => self.offer(ctx, Ok(Intent::Quit)),
            Command::Lesson(index) => self.offer(ctx, Ok(lessons::open(index))),

            Command::Undo | Command::Redo | Command::Delete | Command::Escape if !self.editor.is_idle() => {
                self.editor.cancel(&mut self.document);
            }
            Command::Undo => self.document.undo(),
            Command::Redo => self.document.redo(),
            Command::Delete => self.document.delete_selection(),
            Command::Duplicate => self.add_beside(&self.document.selected_shapes()),
            Command::SelectAll => self.document.select(0..self.document.shapes().len()),
            Command::Escape => {
                self.document.select([]);
                self.editor.set_tool(Tool::Select, &mut self.document);
            }
            Command::Use(tool) => self.editor.set_tool(tool, &mut self.document),
            Command::ToggleSnap => self.settings.snaps_to_grid ^= true,

            Command::Fit => self.canvas.fit(),
            Command::ZoomIn => self.canvas.zoom(ZOOM_STEP),
            Command::ZoomOut => self.canvas.zoom(1.0 / ZOOM_STEP),
            Command::Toggle(layer) => *layer.switch(&mut self.settings.layers) ^= true,
            Command::ToggleDark => self.settings.is_dark ^= true,

            Command::Play => self.player.toggle(end),
            Command::Forward => self.player.forward(end),
            Command::Back => self.player.back(),
            Command::ToStart => self.player.jump(0.0),
            Command::ToEnd => self.player.jump(end),
            Command::Seek(cursor) => self.player.jump(cursor.clamp(0.0, end)),
            Command::Faster => self.settings.set_speed(self.settings.speed * 2.0),
            Command::Slower => self.settings.set_speed(self.settings.speed / 2.0),
            Command::Speed(speed) => self.settings.set_speed(speed),

            Command::CancelJob => self.job = None,
            Command::Recompute => self.requested = self.stage.revision,
            Command::Help => self.dialog = Some(Dialog::Help),
        }
    }
}
