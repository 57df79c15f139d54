//! Writes contours as a DXF drawing of release 12, which every CAD program reads.
//!
//! The `dxf` crate's writer keeps twelve decimal places, which would move points and flatten a small drawing.

use std::fmt::Write as _;

use super::codes;
use crate::geometry::{Circle, Contour, Piece, Point, Shape};

/// A header that names only the release: AC1009 is release 12.
const HEADER_SECTION: &str = "0\nSECTION\n2\nHEADER\n9\n$ACADVER\n1\nAC1009\n0\nENDSEC\n";

/// The layer that every drawing has.
const DEFAULT_LAYER: &str = "0";

/// A contour of one piece becomes an entity of its own kind, and a longer one a POLYLINE.
pub(super) fn write(contours: &[Contour]) -> String {
    let mut text = HEADER_SECTION.to_owned();
    text += "0\nSECTION\n2\nENTITIES\n";
    for contour in contours {
        match contour.pieces[..] {
            [Piece { shape, .. }] => write_shape(&mut text, shape),
            _ => write_polyline(&mut text, contour),
        }
    }
    text + "0\nENDSEC\n0\nEOF\n"
}

fn write_shape(text: &mut String, shape: Shape) {
    match shape {
        Shape::Point { at } => write_entity(text, "POINT", at, &[]),
        Shape::Segment { from, to } => {
            write_entity(text, "LINE", from, &[(codes::SECOND_X, to.x), (codes::SECOND_Y, to.y)]);
        }
        Shape::Circle { center, radius } => write_entity(text, "CIRCLE", center, &[(codes::RADIUS, radius)]),
        Shape::Arc { from, to, .. } => {
            let Circle { center, radius } = shape.circle().unwrap_or_default();
            let degrees = |end: Point| (end - center).angle().to_degrees().rem_euclid(360.0);
            let numbers =
                [(codes::RADIUS, radius), (codes::START_ANGLE, degrees(from)), (codes::END_ANGLE, degrees(to))];
            write_entity(text, "ARC", center, &numbers);
        }
    }
}

fn write_polyline(text: &mut String, contour: &Contour) {
    write_entity(text, "POLYLINE", Point::default(), &[]);
    let _ = writeln!(text, "{}\n1", codes::VERTICES_FOLLOW);
    let _ = writeln!(text, "{}\n{}", codes::FLAGS, u8::from(contour.is_closed()));
    for piece in &contour.pieces {
        if let Some([start, _]) = piece.ends() {
            write_vertex(text, start, piece.turn());
        }
    }
    if !contour.is_closed()
        && let Some([_, end]) = contour.pieces.last().and_then(Piece::ends)
    {
        write_vertex(text, end, 0.0);
    }
    *text += "0\nSEQEND\n";
}

/// `turn` is that of the piece which starts at the vertex.
fn write_vertex(text: &mut String, at: Point, turn: f64) {
    let bulge = (turn / 4.0).tan();
    write_entity(text, "VERTEX", at, &[(codes::BULGE, bulge)]);
}

/// An entity with its first point, and any further numbers after their codes.
fn write_entity(text: &mut String, kind: &str, at: Point, further: &[(i32, f64)]) {
    let _ = writeln!(text, "{}\n{kind}", codes::KIND);
    let _ = writeln!(text, "{}\n{DEFAULT_LAYER}", codes::LAYER);
    for (code, number) in [(codes::X, at.x), (codes::Y, at.y)].iter().chain(further) {
        let _ = writeln!(text, "{code}\n{number:?}");
    }
}
