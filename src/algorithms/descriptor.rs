//! What an algorithm has to say about itself to get a row in the table.

use std::ops::ControlFlow;
use std::sync::Arc;

use super::story::Story;
use crate::Error;
use crate::arrangement::Arrangement;
use crate::diagram::Diagram;
use crate::geometry::Shape;

/// Is told now and then what share of the work is done, and may cancel the rest.
pub(super) type OnProgress<'a> = &'a mut dyn FnMut(f64) -> ControlFlow<()>;

type BuildDiagram = fn(Arc<Arrangement>, OnProgress<'_>) -> Result<Diagram, Error>;
type CountOperations = fn(&Arrangement) -> Result<u64, Error>;
type MakeStory = fn(&Arrangement) -> Result<Story, Error>;

/// All that differs from one algorithm to the next. Its functions are called only with shapes that it `takes`.
pub(super) struct Descriptor {
    /// As scene files and the command line spell it.
    pub key: &'static str,
    /// As a heading.
    pub name: &'static str,
    pub takes: AcceptedShapes,
    /// The most shapes that can be stepped through. A story is made whole before it is shown, so the limit should keep
    /// it to some tens of thousands of steps.
    pub most_shapes_to_step: usize,
    /// `None` if it computes something other than the Voronoi diagram.
    pub build_diagram: Option<BuildDiagram>,
    /// Runs it, and counts its geometric tests.
    pub count_operations: CountOperations,
    /// `None` if it is stepped through with a [`Timeline`](crate::Timeline) or a
    /// [`Replay`](crate::textbook::Replay) instead.
    pub make_story: Option<MakeStory>,
}

/// The kinds of shape that an algorithm works on.
#[derive(Clone, Copy)]
pub(super) enum AcceptedShapes {
    All,
    /// A circle of radius zero and a segment of no length are points too.
    Points,
    /// A point counts as a circle of radius zero.
    Circles,
}

impl AcceptedShapes {
    /// Fails with the first shape of another kind.
    pub fn check(self, shapes: &[Shape]) -> Result<(), Error> {
        let is_point = |shape: &Shape| shape.as_point().is_some();
        match self {
            Self::All => Ok(()),
            Self::Points => require(shapes, "points", is_point),
            Self::Circles => {
                require(shapes, "circles", |shape| is_point(shape) || matches!(shape, Shape::Circle { .. }))
            }
        }
    }
}

fn require(shapes: &[Shape], needs: &'static str, is_accepted: impl Fn(&Shape) -> bool) -> Result<(), Error> {
    match shapes.iter().position(|shape| !is_accepted(shape)) {
        Some(index) => Err(Error::WrongShape { index, name: shapes[index].name(), needs }),
        None => Ok(()),
    }
}

impl Shape {
    /// Fails with [`Error::WrongShape`] for the first shape that is not a point in the sense of [`Shape::as_point`].
    pub fn check_all_points(shapes: &[Shape]) -> Result<(), Error> {
        AcceptedShapes::Points.check(shapes)
    }
}
