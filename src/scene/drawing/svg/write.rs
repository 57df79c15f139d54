//! Writes contours as an SVG drawing, one pixel to the unit and with y negated, so that it reads back in place.

use std::f64::consts::PI;
use std::fmt::Write as _;

use crate::geometry::{Contour, Piece, Point, Rect, Shape};

/// The space around the shapes, as a share of their size.
const MARGIN: f64 = 0.02;

/// The size of the shapes, in widths of a line.
const STROKES_ACROSS: f64 = 500.0;

/// An arc that turns further is written as two halves. SVG gives an arc by its ends and its radius, and these place the
/// centre well only if the arc is far from a half circle.
const MAX_UNSPLIT_TURN: f64 = 0.75 * PI;

pub(super) fn write(contours: &[Contour]) -> String {
    let mut text = opening_tag(contours);
    for contour in contours {
        let _ = writeln!(text, "  {}", element(contour));
    }
    text + "</svg>\n"
}

/// It has a viewBox and no size. So a reader of coordinates takes the units for pixels, and a browser fills its window.
fn opening_tag(contours: &[Contour]) -> String {
    let pieces = contours.iter().flat_map(|contour| &contour.pieces);
    let bounds = pieces.map(|piece| piece.shape.bounds()).reduce(Rect::union);
    let bounds = bounds.unwrap_or(Rect::around(Point::default(), 0.0));
    let size = if bounds.size() > 0.0 { bounds.size() } else { 1.0 };

    let frame = bounds.inflated(MARGIN * size);
    let top_left = Point::new(frame.min.x, frame.max.y);
    let view_box = format!("{} {:?} {:?}", coordinates(top_left), frame.width(), frame.height());
    let stroke_width = size / STROKES_ACROSS;
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"{view_box}\" fill=\"none\" stroke=\"black\" \
         stroke-width=\"{stroke_width:.2e}\" stroke-linecap=\"round\">\n"
    )
}

fn element(contour: &Contour) -> String {
    match contour.pieces.first().map(|piece| piece.shape) {
        // With round caps, a closed path of no length shows as a dot.
        Some(Shape::Point { at }) => format!(r#"<path d="M {} Z"/>"#, coordinates(at)),
        Some(Shape::Circle { center, radius }) => {
            format!(r#"<circle cx="{:?}" cy="{:?}" r="{radius:?}"/>"#, center.x, negated(center.y))
        }
        _ => format!(r#"<path d="{}"/>"#, path_data(contour)),
    }
}

fn path_data(contour: &Contour) -> String {
    let mut data = String::new();
    for piece in &contour.pieces {
        let Some([from, to]) = piece.ends() else { continue };
        if data.is_empty() {
            let _ = write!(data, "M {}", coordinates(from));
        }
        write_piece(&mut data, piece, to);
    }
    if contour.is_closed() {
        data += " Z";
    }
    data
}

/// Appends the commands that lead along `piece` to its end `to`.
fn write_piece(data: &mut String, piece: &Piece, to: Point) {
    let Some(circle) = piece.shape.circle() else {
        let _ = write!(data, " L {}", coordinates(to));
        return;
    };
    // The two zeros are the rotation, and the flag for an arc of more than half a turn, which none is after the split.
    let radius = circle.radius;
    let is_clockwise = u8::from(piece.is_reversed);
    let arc_to = |end: Point| format!(" A {radius:?} {radius:?} 0 0 {is_clockwise} {}", coordinates(end));
    if piece.turn().abs() > MAX_UNSPLIT_TURN {
        *data += &arc_to(piece.shape.curve().middle());
    }
    *data += &arc_to(to);
}

fn coordinates(at: Point) -> String {
    format!("{:?} {:?}", at.x, negated(at.y))
}

/// Unlike `-y`, this never gives −0.
fn negated(y: f64) -> f64 {
    0.0 - y
}
