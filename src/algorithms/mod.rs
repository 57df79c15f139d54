//! The algorithms beside the sweep: divide and conquer, half-plane intersection, and the nesting of circles.
//!
//! ```
//! use beachline::{Shape, algorithms::Algorithm};
//!
//! let grid: Vec<Shape> = (0..9).map(|i| Shape::Point { at: (f64::from(i % 3), f64::from(i / 3)).into() }).collect();
//! for algorithm in [Algorithm::Sweep, Algorithm::Divide, Algorithm::HalfPlanes] {
//!     let diagram = algorithm.diagram(&grid)?;
//!     assert_eq!((diagram.vertices().len(), diagram.edges().len()), (4, 12));
//! }
//! assert!(Algorithm::HalfPlanes.operations(&grid)? > Algorithm::Divide.operations(&grid)?);
//! # Ok::<(), beachline::Error>(())
//! ```

mod divide;
mod divide_story;
mod half_planes;
mod mesh;
mod nesting;
mod nesting_story;
mod plane;
mod story;

use std::cell::Cell;
use std::ops::ControlFlow;
use std::sync::Arc;

pub use nesting::Nesting;
pub use nesting_story::Interval;
pub use story::{Beat, Figure, Role, Story};

use self::plane::Plane;
use crate::Error;
use crate::arrangement::{Arrangement, OBLIQUE};
use crate::diagram::Diagram;
use crate::geometry::Shape;
use crate::number::Reading;
use crate::sweep::{PredicateObserver, Question, Sweep, SweepState};

/// An algorithm that can be stepped through.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Algorithm {
    /// Fortune's sweep, for all shapes, in O(n log n).
    #[default]
    Sweep,
    /// Divide and conquer, for points, in O(n log n).
    Divide,
    /// Each cell as an intersection of half-planes, for points, in O(n²) or more.
    HalfPlanes,
    /// The inclusion hierarchy of circles that do not cross, in O(n log n). See [`Nesting`].
    Nesting,
}

impl Algorithm {
    /// Its name, as a heading.
    pub fn name(self) -> &'static str {
        match self {
            Self::Sweep => "Fortune's sweep",
            Self::Divide => "Divide and conquer",
            Self::HalfPlanes => "Half-plane intersection",
            Self::Nesting => "Inclusion hierarchy",
        }
    }

    /// Says why it does not take these shapes, if it does not. A crossing of circles is found only by running it.
    pub fn check(self, shapes: &[Shape]) -> Result<(), Error> {
        let takes = |shape: &Shape| match self {
            Self::Sweep => true,
            Self::Divide | Self::HalfPlanes => shape.as_point().is_some(),
            Self::Nesting => shape.as_point().is_some() || matches!(shape, Shape::Circle { .. }),
        };
        let Some(index) = shapes.iter().position(|shape| !takes(shape)) else { return Ok(()) };
        let needs = if self == Self::Nesting { "circles" } else { "points" };
        Err(Error::WrongShape { index, name: shapes[index].name(), needs })
    }

    /// The Voronoi diagram, by this algorithm. Nesting builds none of its own, and leaves that to the sweep.
    pub fn diagram(self, shapes: impl AsRef<[Shape]>) -> Result<Diagram, Error> {
        self.diagram_with_progress(Arrangement::new(shapes, OBLIQUE)?, |_| ControlFlow::Continue(()))
    }

    /// The same, telling `progress` now and then what share of the work is done. It may cancel the work.
    pub fn diagram_with_progress(
        self,
        sites: impl Into<Arc<Arrangement>>,
        mut progress: impl FnMut(f64) -> ControlFlow<()>,
    ) -> Result<Diagram, Error> {
        let sites: Arc<Arrangement> = sites.into();
        self.check(sites.shapes())?;
        let rings = match self {
            Self::Sweep | Self::Nesting => return Diagram::with_progress(Sweep::over(sites), progress),
            Self::Divide => divide::rings(&Plane::new(&sites), &mut (), &mut progress)?,
            Self::HalfPlanes => half_planes::rings(&Plane::new(&sites), &mut progress)?,
        };
        Diagram::from_neighbours(sites, &rings)
    }

    /// How many geometric tests it makes on these shapes: of a turn, a circle, or the side of a breakpoint. Sorting, and
    /// the order of the sweep's queue, are not counted.
    pub fn operations(self, shapes: impl AsRef<[Shape]>) -> Result<u64, Error> {
        self.check(shapes.as_ref())?;
        let sites = Arrangement::new(&shapes, OBLIQUE)?;
        let (plane, go_on) = (Plane::new(&sites), &mut |_| ControlFlow::Continue(()));
        match self {
            Self::Sweep => {
                let mut machine = SweepState::default();
                while machine.step(&sites, &mut (), &plane.tests)?.is_some() {}
            }
            Self::Divide => drop(divide::rings(&plane, &mut (), go_on)?),
            Self::HalfPlanes => drop(half_planes::rings(&plane, go_on)?),
            Self::Nesting => return Ok(Nesting::new(shapes)?.operations),
        }
        Ok(plane.tests.get())
    }
}

/// Counts the sweep's tests.
impl PredicateObserver for &Cell<u64> {
    fn wants_all_readings(self) -> bool {
        false
    }

    fn observe(self, question: Question, _bits: u32, _readings: Vec<Reading>) {
        self.set(self.get() + u64::from(!matches!(question, Question::Order(..))));
    }
}
