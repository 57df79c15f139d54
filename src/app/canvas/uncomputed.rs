//! The bare shapes of a scene whose sweep was cancelled, which would otherwise look lost.

use beachline::Shape;
use egui::{Painter, vec2};

use super::annotations::note;
use crate::app::paint::Brush;
use crate::picture::Look;

/// They are drawn anew in each frame.
const MOST_SHAPES: usize = 2000;

pub fn paint(painter: &Painter, shapes: &[Shape], look: &Look) {
    let ink = look.palette.unswept;
    let drawn = look.view.drawn();
    let mut in_sight = shapes.iter().filter(|shape| shape.bounds().overlaps(drawn));
    let mut items = Vec::new();
    for shape in in_sight.by_ref().take(MOST_SHAPES) {
        match *shape {
            Shape::Point { at } => items.extend(look.dot(at, 3.0, ink)),
            _ => items.extend(look.stroke(&shape.curve(), look.pen(1.2, ink))),
        }
    }
    let canvas = painter.clip_rect();
    painter.add(Brush::new(painter.ctx(), canvas.min).shapes(&items));
    if in_sight.next().is_some() {
        note(
            painter,
            canvas.min + vec2(10.0, 10.0),
            "Only some shapes are drawn: zoom in to see all.".to_owned(),
            look,
        );
    }
}
