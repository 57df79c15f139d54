use crate::geometry::ShapeError;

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
    /// The caller's progress function asked to stop.
    #[error("cancelled")]
    Cancelled,
    /// The engine found its own state inconsistent. This is a bug, and the scene should be reported.
    #[error("internal error: {0}; please report this scene")]
    Internal(&'static str),
}
