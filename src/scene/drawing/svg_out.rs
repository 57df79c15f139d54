//! Writes contours as an SVG drawing, one pixel to the unit and with y negated, so that it reads back in place.

use std::f64::consts::PI;
use std::fmt::Write as _;

use crate::geometry::{Contour, Point, Rect, Shape};

fn pair(at: Point) -> String {
    format!("{:?} {:?}", at.x, 0.0 - at.y)
}

fn path(contour: &Contour) -> String {
    let mut data = String::new();
    for (piece, [from, to]) in contour.pieces.iter().filter_map(|piece| Some((piece, piece.ends()?))) {
        if data.is_empty() {
            data = format!("M {}", pair(from));
        }
        let Some(circle) = piece.shape.circle() else {
            data += &format!(" L {}", pair(to));
            continue;
        };
        // A radius places the centre well only if the arc is far from a half circle.
        let middle = (piece.turn().abs() > 0.75 * PI).then(|| piece.shape.curve().middle());
        let is_large = u8::from(middle.is_none() && piece.turn().abs() > PI);
        for end in middle.into_iter().chain([to]) {
            let _ = write!(
                data,
                " A {0:?} {0:?} 0 {is_large} {1} {2}",
                circle.radius,
                u8::from(piece.is_reversed),
                pair(end)
            );
        }
    }
    format!(r#"<path d="{data}{}"/>"#, if contour.is_closed() { " Z" } else { "" })
}

pub(in crate::scene) fn write(contours: &[Contour]) -> String {
    let bounds =
        contours.iter().flat_map(|contour| &contour.pieces).map(|piece| piece.shape.bounds()).reduce(Rect::union);
    let bounds = bounds.unwrap_or(Rect::around(Point::default(), 0.0));
    let size = if bounds.size() > 0.0 { bounds.size() } else { 1.0 };
    let frame = bounds.inflated(0.02 * size);
    // With a viewBox and no size, the units are pixels for a reader of coordinates, and a browser fills its window.
    let mut text = format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"{} {:?} {:?}\" fill=\"none\" stroke=\"black\" \
         stroke-width=\"{:.2e}\" stroke-linecap=\"round\">\n",
        pair(Point::new(frame.min.x, frame.max.y)),
        frame.width(),
        frame.height(),
        size / 500.0
    );
    for contour in contours {
        let element = match contour.pieces.first().map(|piece| piece.shape) {
            Some(Shape::Point { at }) => format!(r#"<path d="M {} Z"/>"#, pair(at)),
            Some(Shape::Circle { center, radius }) => {
                format!(r#"<circle cx="{:?}" cy="{:?}" r="{radius:?}"/>"#, center.x, 0.0 - center.y)
            }
            _ => path(contour),
        };
        let _ = writeln!(text, "  {element}");
    }
    text + "</svg>\n"
}
