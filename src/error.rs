//! The errors of the engine.

use crate::geometry::{Shape, ShapeError};

/// Why the engine gives no diagram.
///
/// The fields count shapes from zero, and the messages from one.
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
    #[error("it takes only {needs}, but shape {} is {} {name}", index + 1, indefinite_article(name))]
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

/// "a" or "an", for the name of a kind of shape.
fn indefinite_article(name: &str) -> &'static str {
    if name == "Arc" { "an" } else { "a" }
}

impl Shape {
    /// Fails with an error that names the first shape that is not valid.
    pub(crate) fn validate_all(shapes: &[Self]) -> Result<(), Error> {
        for (index, shape) in shapes.iter().enumerate() {
            if let Err(cause) = shape.validate() {
                return Err(Error::Shape { index, name: shape.name(), cause });
            }
        }
        Ok(())
    }
}
