//! What a person calls a shape.

use std::collections::BTreeSet;
use std::fmt;
use std::str::FromStr;

use super::Shape;

/// The letters of points, segments, arcs and circles.
const LETTERS: [u8; 4] = *b"psac";

/// `p1`, `s1`, `a1` and `c1` are the first point, segment, arc and circle of a scene.
///
/// ```
/// use beachline::Shape;
/// use beachline::geometry::ShapeName;
///
/// let points = [(0.0, 0.0), (1.0, 0.0)].map(|at| Shape::Point { at: at.into() });
/// let names = ShapeName::of_shapes(&points, &["p2".parse()?].into());
/// assert_eq!(names[1].to_string(), "p3");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct ShapeName {
    /// A place in [`LETTERS`].
    kind: u8,
    number: u32,
}

/// A text that is no [`ShapeName`].
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("a shape's name is p, s, a or c and a number from 1, such as \"p2\"")]
#[non_exhaustive]
pub struct ShapeNameError;

/// Hands out the names of each kind in turn.
#[derive(Default)]
pub(crate) struct NameCounter([u32; LETTERS.len()]);

impl NameCounter {
    /// `letter` is one of [`LETTERS`].
    pub fn next(&mut self, letter: u8) -> ShapeName {
        let kind = kind_of(letter).unwrap_or_default();
        let count = &mut self.0[usize::from(kind)];
        *count += 1;
        ShapeName { kind, number: *count }
    }
}

impl ShapeName {
    /// A name for each shape. Each kind is counted from 1, leaving out the `skipped` names.
    pub fn of_shapes(shapes: &[Shape], skipped: &BTreeSet<Self>) -> Vec<Self> {
        let mut counter = NameCounter::default();
        let mut names = Vec::with_capacity(shapes.len());
        for shape in shapes {
            let mut name = counter.next(letter_of(shape));
            while skipped.contains(&name) {
                name = counter.next(letter_of(shape));
            }
            names.push(name);
        }
        names
    }

    /// The names that have to be skipped for [`Self::of_shapes`] to give `names`, whose numbers rise within each kind.
    pub(crate) fn gaps_between(names: impl IntoIterator<Item = Self>) -> BTreeSet<Self> {
        let mut last_numbers = [0; LETTERS.len()];
        let mut gaps = BTreeSet::new();
        for Self { kind, number } in names {
            let last_number = std::mem::replace(&mut last_numbers[usize::from(kind)], number);
            gaps.extend((last_number + 1..number).map(|number| Self { kind, number }));
        }
        gaps
    }
}

fn letter_of(shape: &Shape) -> u8 {
    match shape {
        Shape::Point { .. } => b'p',
        Shape::Segment { .. } => b's',
        Shape::Arc { .. } => b'a',
        Shape::Circle { .. } => b'c',
    }
}

fn kind_of(letter: u8) -> Option<u8> {
    LETTERS.iter().position(|&known| known == letter).map(|place| place as u8)
}

impl fmt::Display for ShapeName {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{}{}", char::from(LETTERS[usize::from(self.kind)]), self.number)
    }
}

impl FromStr for ShapeName {
    type Err = ShapeNameError;

    fn from_str(text: &str) -> Result<Self, ShapeNameError> {
        let kind = text.bytes().next().and_then(kind_of).ok_or(ShapeNameError)?;
        match text[1..].parse() {
            Ok(number) if number > 0 => Ok(Self { kind, number }),
            _ => Err(ShapeNameError),
        }
    }
}
