//! The edits that come from keys, menus and fields rather than from the pointer.

use beachline::scene::Caption;
use beachline::{Scene, Shape, Vec2};

use super::App;
use crate::editor::{Text, shifted};

impl App {
    /// Adds shapes a little down and to the right for as long as they would hide their originals.
    pub(super) fn add_beside(&mut self, mut shapes: Vec<Shape>) {
        let step = self.snap().step();
        self.editor.cancel(&mut self.document);
        for _ in 0..100 {
            if shapes.first().is_some_and(|first| self.document.shapes().contains(first)) {
                shapes.iter_mut().for_each(|shape| *shape = shifted(*shape, Vec2::new(step, -step)));
            }
        }
        self.document.add(&shapes);
    }

    /// Adds a shape of size 1 round the origin, scaled and moved to the middle of the view.
    pub(super) fn place(&mut self, unit: Shape) {
        let snap = self.snap();
        let (size, middle) = (snap.length(4.0 * snap.step()), snap.offset(self.canvas.center().to_vec2()));
        let scaled = unit.map_numbers(|_, number| number * size);
        self.add_beside(vec![shifted(scaled, middle)]);
    }

    /// The clipboard gets the text of a scene file, which can be pasted into an editor as well.
    pub(super) fn copy(&self, ctx: &egui::Context) {
        if !self.document.selection().is_empty() {
            ctx.copy_text(Scene::new(self.document.selected_shapes()).to_ron());
        }
    }

    /// Takes the text of a scene file, or just some of its shapes.
    pub(super) fn paste(&mut self, text: &str) {
        let whole =
            if text.contains("shapes") { text.to_owned() } else { format!("Scene(version: 1, shapes: [{text}\n])") };
        match Scene::from_ron(&whole) {
            Ok(loaded) => self.add_beside(loaded.scene.shapes),
            Err(error) => self.notice = Some(format!("The clipboard holds no shapes: {error}")),
        }
    }

    /// Moves the selection by the smallest step that the screen shows, or by that of the grid.
    pub(super) fn nudge(&mut self, direction: Vec2) {
        let snap = self.snap();
        let by = direction
            * if snap.to_grid { snap.step() } else { snap.tidy(snap.step() / 10.0).max(snap.tidy(snap.pixel)) };
        self.editor.cancel(&mut self.document);
        let selection = self.document.selection().clone();
        self.document
            .edit(|scene| selection.iter().for_each(|&index| scene.shapes[index] = shifted(scene.shapes[index], by)));
    }

    pub(super) fn select_neighbour(&mut self, is_next: bool) {
        let (count, current) = (self.document.shapes().len().max(1), self.document.selection().first().copied());
        let next = current.map_or(0, |index| index + 1);
        self.document.select([if is_next { next } else { current.unwrap_or(0) + count - 1 } % count]);
    }

    /// Typing in one field is one step of undo. A caption without words is removed.
    pub(super) fn write(&mut self, target: Text, text: String) {
        self.editor.cancel(&mut self.document);
        let mut scene = self.document.scene().clone();
        match target {
            Text::Title => scene.title = text,
            Text::Notes => scene.notes = text,
            Text::Caption(step) => match (
                self.stage.caption_at(step).filter(|&index| index < scene.captions.len()),
                self.stage.timeline.pin(step),
            ) {
                (Some(index), _) if text.is_empty() => drop(scene.captions.remove(index)),
                (Some(index), _) => scene.captions[index].text = text,
                (None, pin) => scene.captions.extend(pin.map(|pin| Caption::new(pin, text))),
            },
        }
        self.document.amend(|old| *old = scene);
    }

    pub(super) fn pin_caption(&mut self, index: usize) {
        if let Some(pin) = self.stage.timeline.pin(self.stage.timeline.position()) {
            self.document.edit(|scene| scene.captions[index].pin = pin);
        }
    }
}
