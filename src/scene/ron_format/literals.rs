//! Values as RON writes them.

use crate::geometry::Point;

pub(super) fn point_literal(point: Point) -> String {
    format!("({:?}, {:?})", point.x, point.y)
}

pub(super) fn string_literal(text: &str) -> String {
    ron::to_string(text).unwrap_or_default()
}
