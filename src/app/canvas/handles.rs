//! What the editor adds to the picture: the selection, its handles, and the gesture under way.

use beachline::{Point, Shape};
use egui::{Painter, Rect, Stroke, StrokeKind};

use crate::app::App;
use crate::app::paint::Brush;
use crate::app::theme::color;
use crate::editor::{Grip, Part, Pointer, Tool};
use crate::picture::{Item, Look};

/// Beyond this many selected shapes in sight, the rest go without a halo.
const MOST_HALOS: usize = 2000;

impl App {
    pub(super) fn handles_ui(&self, painter: &Painter, look: &Look) {
        let (shapes, accent, drawn) = (self.document.shapes(), look.palette.accent, look.view.drawn());
        let selected = self.document.selection().iter().map(|&index| &shapes[index]);
        let mut items: Vec<Item> = Vec::new();
        for shape in selected.filter(|shape| shape.bounds().overlaps(drawn)).take(MOST_HALOS) {
            let halo = accent.with_opacity(0.28);
            match *shape {
                Shape::Point { at } => {
                    items.push(Item::Dot { at: look.view.screen_from_world(at), radius: 11.0, color: halo, rim: None })
                }
                _ => items.extend(look.stroke(&shape.curve(), look.pen(9.0, halo))),
            }
        }
        items.extend(self.editor.fixed_points().iter().filter_map(|&at| look.dot(at, 4.5, accent)));
        let pointer = self.canvas.pointer.map(|at| Pointer { at, snap: self.snap(), extends: false });
        let held = pointer.and_then(|pointer| self.editor.grip(&self.document, pointer));
        if let Some(pointer) = pointer.filter(|_| {
            !matches!(self.editor.tool(), Tool::Select | Tool::Probe)
                && self.quiz.is_none()
                && self.editor.is_idle()
                && held.is_none()
        }) {
            items.extend(look.dot(pointer.snap.point(pointer.at, None, shapes, None).0, 4.0, accent.with_opacity(0.6)));
        }
        painter.add(Brush::new(painter.ctx(), painter.clip_rect().min).shapes(&items));

        let place = |point: Point| self.canvas.window_from_world(point).unwrap_or_default();
        for shape in self.editor.armed(&self.document) {
            for (part, at) in Part::handles(&shapes[shape]).into_iter().filter(|&(_, at)| look.view.shows(at)) {
                let fill = color(if held == Some(Grip { shape, part }) { accent } else { look.palette.paper });
                let corners = if matches!(part, Part::From | Part::To) { 1.5 } else { 6.0 };
                let rect = Rect::from_center_size(place(at), egui::Vec2::splat(10.0));
                painter.rect(rect, corners, fill, Stroke::new(1.8, color(accent)), StrokeKind::Middle);
            }
        }
        if let Some(marquee) = self.editor.marquee() {
            let rect = Rect::from_two_pos(place(marquee.min), place(marquee.max));
            painter.rect(
                rect,
                2.0,
                color(accent.with_opacity(0.1)),
                Stroke::new(1.0, color(accent)),
                StrokeKind::Middle,
            );
        }
    }
}
