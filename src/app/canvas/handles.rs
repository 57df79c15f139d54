//! What the editor adds to the picture: the selection, its handles, and the gesture under way.

use beachline::{Point, Shape};
use egui::{Painter, Pos2, Rect, Stroke, StrokeKind, Vec2};

use super::annotations::window_pos;
use crate::app::document::state::Editing;
use crate::app::paint::Brush;
use crate::app::theme::color;
use crate::editor::{Document, Grip, Part, Pointer, Tool};
use crate::picture::{Item, Look};

/// Beyond this many selected shapes in sight, the rest go without a halo.
const MOST_HALOS: usize = 2000;
const HANDLE_SIZE: f32 = 10.0;

/// `pointer` is there while it is over the canvas. Unless `may_draw`, a press would draw nothing whatever the tool.
pub fn paint(painter: &Painter, editing: &Editing, pointer: Option<Pointer>, may_draw: bool, look: &Look) {
    let Editing { document, editor, .. } = editing;
    let accent = look.palette.accent;
    let pointed_grip = pointer.and_then(|pointer| editor.grip(document, pointer));

    let mut items = halos(document, look);
    items.extend(editor.fixed_points().iter().filter_map(|&at| look.dot(at, 4.5, accent)));
    let is_drawing_tool = !matches!(editor.tool(), Tool::Select | Tool::Probe);
    let press_would_draw = may_draw && is_drawing_tool && editor.is_idle() && pointed_grip.is_none();
    if press_would_draw && let Some(pointer) = pointer {
        let (start, _snap_target) = pointer.snap.point(pointer.at, None, document.shapes(), None);
        items.extend(look.dot(start, 4.0, accent.with_opacity(0.6)));
    }
    painter.add(Brush::new(painter.ctx(), painter.clip_rect().min).shapes(&items));

    for shape in editor.shapes_with_handles(document) {
        for (part, at) in Part::handles(&document.shapes()[shape]) {
            paint_handle(painter, part, at, pointed_grip == Some(Grip { shape, part }), look);
        }
    }
    if let Some(marquee) = editor.marquee() {
        let rect = Rect::from_two_pos(place(painter, marquee.min, look), place(painter, marquee.max, look));
        painter.rect(rect, 2.0, color(accent.with_opacity(0.1)), Stroke::new(1.0, color(accent)), StrokeKind::Middle);
    }
}

fn halos(document: &Document, look: &Look) -> Vec<Item> {
    let color = look.palette.accent.with_opacity(0.28);
    let drawn = look.view.drawn();
    let selected = document.selection().iter().map(|&index| &document.shapes()[index]);
    let mut items = Vec::new();
    for shape in selected.filter(|shape| shape.bounds().overlaps(drawn)).take(MOST_HALOS) {
        match *shape {
            Shape::Point { at } => {
                items.push(Item::Dot { at: look.view.screen_from_world(at), radius: 11.0, color, rim: None });
            }
            _ => items.extend(look.stroke(&shape.curve(), look.pen(9.0, color))),
        }
    }
    items
}

/// An end is square, and any other handle round.
fn paint_handle(painter: &Painter, part: Part, at: Point, is_pointed_at: bool, look: &Look) {
    if !look.view.shows(at) {
        return;
    }
    let accent = color(look.palette.accent);
    let fill = if is_pointed_at { accent } else { color(look.palette.paper) };
    let corner_radius = if matches!(part, Part::From | Part::To) { 1.5 } else { 6.0 };
    let rect = Rect::from_center_size(place(painter, at, look), Vec2::splat(HANDLE_SIZE));
    painter.rect(rect, corner_radius, fill, Stroke::new(1.8, accent), StrokeKind::Middle);
}

fn place(painter: &Painter, in_scene: Point, look: &Look) -> Pos2 {
    window_pos(painter, look.view.screen_from_world(in_scene))
}
