//! Writes contours as a DXF drawing of release 12, which every CAD program reads.
//!
//! The `dxf` crate's writer keeps twelve decimal places, which would move points and flatten a small drawing.

use std::fmt::Write as _;

use crate::geometry::{Circle, Contour, Piece, Point, Shape};

fn entity(text: &mut String, kind: &str, at: Point, more: &[(u8, f64)]) {
    let _ = writeln!(text, "0\n{kind}\n8\n0");
    for (code, value) in [(10, at.x), (20, at.y)].iter().chain(more) {
        let _ = writeln!(text, "{code}\n{value:?}");
    }
}

fn single(text: &mut String, shape: Shape) {
    let Circle { center, radius } = shape.circle().unwrap_or_default();
    let degrees = |end: Point| (end - center).angle().to_degrees().rem_euclid(360.0);
    match shape {
        Shape::Point { at } => entity(text, "POINT", at, &[]),
        Shape::Segment { from, to } => entity(text, "LINE", from, &[(11, to.x), (21, to.y)]),
        Shape::Circle { .. } => entity(text, "CIRCLE", center, &[(40, radius)]),
        Shape::Arc { from, to, .. } => {
            entity(text, "ARC", center, &[(40, radius), (50, degrees(from)), (51, degrees(to))])
        }
    }
}

fn polyline(text: &mut String, contour: &Contour) {
    entity(text, "POLYLINE", Point::default(), &[]);
    let _ = writeln!(text, "66\n1\n70\n{}", u8::from(contour.is_closed()));
    let starts = contour.pieces.iter().filter_map(|piece| Some((piece.ends()?[0], piece.turn())));
    let last = contour.pieces.last().and_then(Piece::ends).filter(|_| !contour.is_closed());
    for (at, turn) in starts.chain(last.map(|[_, end]| (end, 0.0))) {
        entity(text, "VERTEX", at, &[(42, (turn / 4.0).tan())]);
    }
    *text += "0\nSEQEND\n";
}

pub(in crate::scene) fn write(contours: &[Contour]) -> String {
    let mut text = "0\nSECTION\n2\nHEADER\n9\n$ACADVER\n1\nAC1009\n0\nENDSEC\n0\nSECTION\n2\nENTITIES\n".to_owned();
    for contour in contours {
        match contour.pieces[..] {
            [Piece { shape, .. }] => single(&mut text, shape),
            _ => polyline(&mut text, contour),
        }
    }
    text + "0\nENDSEC\n0\nEOF\n"
}
