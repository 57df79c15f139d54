//! The edits that come from keys, menus and fields rather than from the pointer.

use beachline::scene::{Caption, Format};
use beachline::{Scene, Shape, Vec2};

use super::App;
use super::dialogs::Dialog;
use crate::editor::{Stride, TextField, shifted};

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

    /// Takes the text of a file of any format, or just some shapes of a scene file.
    pub(super) fn paste(&mut self, text: &str) {
        let are_shapes =
            ["Point(", "Circle(", "Segment(", "Arc("].iter().any(|name| text.trim_start().starts_with(name));
        let whole = if are_shapes { format!("Scene(version: 1, shapes: [{text}\n])") } else { text.to_owned() };
        let loaded = match Format::of_text(&whole).read(&whole, self.import) {
            Ok(loaded) => loaded,
            Err(error) => return self.notice = Some(format!("The clipboard holds no shapes: {error}")),
        };
        let (frame, bounds) = (self.canvas.frame(), Shape::bounds_of(&loaded.scene.shapes));
        let is_speck =
            |bounds: beachline::Rect| self.document.shapes().is_empty() && bounds.size() < 0.005 * frame.size();
        if bounds.is_some_and(|bounds| is_speck(bounds) || !(frame.contains(bounds.min) && frame.contains(bounds.max)))
        {
            self.canvas.fit();
        }
        self.add_beside(loaded.scene.shapes);
        self.dialog =
            (!loaded.warnings.is_empty()).then(|| Dialog::error("Pasted with warnings", loaded.warnings.join("\n")));
    }

    pub(super) fn nudge(&mut self, direction: Vec2, stride: Stride) {
        self.editor.cancel(&mut self.document);
        let (selection, snap, before) = (self.document.selection().clone(), self.snap(), self.document.revision());
        let nudge = |shape: &mut Shape| *shape = stride.nudged(*shape, direction, snap);
        self.document.edit(|scene| selection.iter().for_each(|&index| nudge(&mut scene.shapes[index])));
        if !selection.is_empty() && self.document.revision() == before {
            self.notice = Some(format!("A step of {} is lost in the rounding of these numbers.", stride.name()));
        }
    }

    pub(super) fn select_neighbour(&mut self, is_next: bool) {
        let (count, current) = (self.document.shapes().len().max(1), self.document.selection().first().copied());
        let next = current.map_or(0, |index| index + 1);
        self.document.select([if is_next { next } else { current.unwrap_or(0) + count - 1 } % count]);
    }

    /// Typing in one field is one step of undo. A caption without words is removed.
    pub(super) fn write(&mut self, target: TextField, text: String) {
        self.editor.cancel(&mut self.document);
        let mut scene = self.document.scene().clone();
        match target {
            TextField::Title => scene.title = text,
            TextField::Notes => scene.notes = text,
            TextField::Caption(step) => match (
                self.playback.caption_at(step).filter(|&index| index < scene.captions.len()),
                self.playback.timeline.pin(step),
            ) {
                (Some(index), _) if text.is_empty() => drop(scene.captions.remove(index)),
                (Some(index), _) => scene.captions[index].text = text,
                (None, pin) => scene.captions.extend(pin.map(|pin| Caption::new(pin, text))),
            },
        }
        self.document.amend(|old| *old = scene);
    }

    pub(super) fn pin_caption(&mut self, index: usize) {
        if let Some(pin) = self.playback.timeline.pin(self.playback.timeline.position()) {
            self.document.edit(|scene| scene.captions[index].pin = pin);
        }
    }
}
