use crate::geometry::{Shape, ShapeError};

/// Why the engine gives no diagram.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// One of the shapes is not valid.
    #[error("shape {} ({name}): {cause}", index + 1)]
    Shape {
        /// Its place in the list, from zero.
        index: usize,
        /// Its kind, as scene files spell it.
        name: &'static str,
        /// What is wrong with it.
        cause: ShapeError,
    },
    /// The sweep angle is zero, NaN or infinite.
    #[error("the sweep angle must be finite and not zero, but is {0}")]
    Angle(f64),
    /// The shapes make more sites than the engine can number.
    #[error("the shapes make more than {0} sites")]
    TooManySites(usize),
    /// An algorithm was given a kind of shape that it does not take.
    #[error("it takes only {needs}, but shape {} is a{} {name}", index + 1, if *name == "Arc" { "n" } else { "" })]
    WrongShape {
        /// The place of the first such shape in the list, from zero.
        index: usize,
        /// Its kind, as scene files spell it.
        name: &'static str,
        /// What the algorithm takes.
        needs: &'static str,
    },
    /// Two circles cross, so there is no inclusion hierarchy. These are their places in the list, from zero.
    #[error("shapes {} and {} are circles that cross", .0[0] + 1, .0[1] + 1)]
    Crossing([usize; 2]),
    /// There are more shapes than an algorithm can be stepped through for.
    #[error("it can be stepped through for at most {0} shapes")]
    TooManySteps(usize),
    /// The caller's progress function asked to stop.
    #[error("cancelled")]
    Cancelled,
    /// The engine found its own state inconsistent. This is a bug, and the scene should be reported.
    #[error("internal error: {0}; please report this scene")]
    Internal(&'static str),
}

impl Shape {
    pub(crate) fn validate_all(shapes: &[Self]) -> Result<(), Error> {
        let check = |(index, shape): (usize, &Self)| {
            shape.validate().map_err(|cause| Error::Shape { index, name: shape.name(), cause })
        };
        shapes.iter().enumerate().try_for_each(check)
    }
}
