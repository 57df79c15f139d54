//! A JSON array of `[x, y]`.

use std::fmt;

use serde::de::{self, DeserializeSeed, Deserializer, IgnoredAny, SeqAccess, Visitor};

use super::number_texts;
use crate::geometry::{Point, Shape};
use crate::scene::codec::{Codec, FormatReader, FormatWriter, UnsupportedShape};
use crate::scene::dialect::layout::{ShapeList, ShapeText, span_of};
use crate::scene::error::{ReadError, too_many_shapes};
use crate::scene::{Contents, MAX_SHAPES, Scene};

pub(in crate::scene) const CODEC: Codec = Codec {
    extension: "json",
    recognizes,
    reader: FormatReader::Exact(read),
    writer: FormatWriter::Shapes(write),
    locate_shapes,
};

/// An object is no list of points, but it gets a better message as JSON than as a table.
fn recognizes(text: &str) -> bool {
    text.starts_with(['[', '{'])
}

fn read(text: &str) -> Result<Contents, ReadError> {
    let mut json = serde_json::Deserializer::from_str(text);
    let points = json.deserialize_seq(PointListVisitor).map_err(ReadError::of_json)?;
    json.end().map_err(ReadError::of_json)?;
    Ok(Contents { scene: Scene::new(points), warnings: Vec::new() })
}

/// The text has nothing but numbers, commas and brackets, and every opening bracket after the first starts a point.
fn locate_shapes(text: &str) -> Option<Vec<ShapeList>> {
    let mut shapes = Vec::new();
    for (start, _) in text.match_indices('[').skip(1) {
        let end = start + text[start..].find(']')?;
        let numbers = text[start + 1..end].split(',').map(|number| span_of(number.trim(), text)).collect();
        shapes.push(ShapeText { span: start..end + 1, numbers });
    }
    Some(vec![ShapeList { shapes, ..ShapeList::default() }])
}

fn write(shapes: &[Shape]) -> Result<String, UnsupportedShape> {
    let mut rows = Vec::new();
    for (index, shape) in shapes.iter().enumerate() {
        if !matches!(shape, Shape::Point { .. }) {
            return Err(UnsupportedShape { index, cause: "the format has only points" });
        }
        rows.push(format!("\n  [{}]", number_texts(shape).join(", ")));
    }
    Ok(format!("[{}\n]\n", rows.join(",")))
}

/// Reads the outer array, and stops as soon as it is too long.
struct PointListVisitor;

impl<'de> Visitor<'de> for PointListVisitor {
    type Value = Vec<Shape>;

    fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str("an array of points, each [x, y]")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut list: A) -> Result<Vec<Shape>, A::Error> {
        let mut points = Vec::new();
        while let Some(point) = list.next_element_seed(PointVisitor)? {
            if points.len() == MAX_SHAPES {
                return Err(de::Error::custom(too_many_shapes()));
            }
            points.push(point);
        }
        Ok(points)
    }
}

/// Checks a point before the parser moves on, so that an error has that point's line.
struct PointVisitor;

impl<'de> DeserializeSeed<'de> for PointVisitor {
    type Value = Shape;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Shape, D::Error> {
        deserializer.deserialize_seq(self)
    }
}

impl<'de> Visitor<'de> for PointVisitor {
    type Value = Shape;

    fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str("a point, as [x, y]")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut list: A) -> Result<Shape, A::Error> {
        let x = list.next_element()?;
        let y = list.next_element()?;
        let surplus = list.next_element::<IgnoredAny>()?;
        let (Some(x), Some(y), None) = (x, y, surplus) else {
            return Err(de::Error::custom("a point is two numbers, as [x, y]"));
        };
        let point = Shape::Point { at: Point::new(x, y) };
        point.validate().map_err(de::Error::custom)?;
        Ok(point)
    }
}
