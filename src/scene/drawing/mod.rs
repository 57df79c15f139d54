//! Drawings: formats with transforms and free-form curves, whose shapes have to be worked out.
//!
//! A format's reader applies the transforms and fills a [`Sketch`]. From there all drawings are alike: `biarc` turns
//! each free-form curve into arcs, and `weld` joins the ends that miss each other.

mod biarc;
mod curve;
pub(super) mod dxf;
mod noise;
mod sketch;
pub(super) mod svg;
mod weld;

pub(super) use sketch::Sketch;

/// How deep groups, `use` elements and blocks may nest. The readers recurse, so this keeps them within the stack.
const MAX_DEPTH: usize = 256;

/// What a group or a block comes to once all references in it are followed. A few lines that refer to each other can
/// stand for billions of shapes, so this is worked out before any is made.
#[derive(Clone, Copy)]
struct ExpandedSize {
    /// An estimate of its shapes and copies. It is a float so that it cannot overflow.
    count: f64,
    /// How many levels nest in it.
    depth: usize,
}

/// How a drawing is turned into shapes. Lengths are in the units of the scene that results.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Import {
    /// How far a chain of arcs may be from the Bézier curve, spline or ellipse that it stands for. `None` is 1e-4 of
    /// the drawing's size, and it is never finer than 1e-10 of that.
    pub tolerance: Option<f64>,
    /// How far a loose end is moved to meet another. `None` is 1e-4 of the drawing's size, and zero welds nothing.
    pub weld: Option<f64>,
}

impl Import {
    /// With both lengths given, or left to their defaults.
    pub fn new(tolerance: Option<f64>, weld: Option<f64>) -> Self {
        Self { tolerance, weld }
    }
}
