//! A JSON array of `[x, y]`.

use std::fmt;

use serde::de::{self, DeserializeSeed, Deserializer, IgnoredAny, SeqAccess, Visitor};

use super::words;
use crate::geometry::{Point, Shape};
use crate::scene::format::Refusal;
use crate::scene::{Loaded, MOST_SHAPES, ReadError};

pub fn read(text: &str, loaded: &mut Loaded) -> Result<(), ReadError> {
    let mut json = serde_json::Deserializer::from_str(text);
    json.deserialize_seq(Points(&mut loaded.scene.shapes)).and_then(|()| json.end()).map_err(ReadError::of_json)
}

pub fn write(shapes: &[Shape]) -> Result<String, Refusal> {
    let row = |(index, shape): (usize, &Shape)| match shape {
        Shape::Point { .. } => Ok(format!("\n  [{}]", words(shape).join(", "))),
        _ => Err((index, "the format has only points")),
    };
    Ok(format!("[{}\n]\n", shapes.iter().enumerate().map(row).collect::<Result<Vec<_>, _>>()?.join(",")))
}

struct Points<'a>(&'a mut Vec<Shape>);

impl<'de> Visitor<'de> for Points<'_> {
    type Value = ();

    fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str("an array of points, each [x, y]")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut list: A) -> Result<(), A::Error> {
        while let Some(point) = list.next_element_seed(Pair)? {
            if self.0.len() == MOST_SHAPES {
                return Err(de::Error::custom(ReadError::too_many()));
            }
            self.0.push(point);
        }
        Ok(())
    }
}

/// Checks a point before the parser moves on, so that an error has that point's line.
struct Pair;

impl<'de> DeserializeSeed<'de> for Pair {
    type Value = Shape;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Shape, D::Error> {
        deserializer.deserialize_seq(self)
    }
}

impl<'de> Visitor<'de> for Pair {
    type Value = Shape;

    fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str("a point, as [x, y]")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut list: A) -> Result<Shape, A::Error> {
        let (Some(x), Some(y), None) = (list.next_element()?, list.next_element()?, list.next_element::<IgnoredAny>()?)
        else {
            return Err(de::Error::custom("a point is two numbers, as [x, y]"));
        };
        let point = Shape::Point { at: Point::new(x, y) };
        point.validate().map(|()| point).map_err(de::Error::custom)
    }
}
