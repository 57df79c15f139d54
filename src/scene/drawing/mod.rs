//! Drawings: formats with transforms and free-form curves, whose shapes have to be worked out.

mod biarc;
mod curve;
mod dxf_entities;
pub mod dxf_in;
pub mod dxf_out;
mod dxf_pairs;
mod sketch;
pub mod svg_in;
pub mod svg_out;
mod svg_shapes;
mod weld;

/// How deep groups, `use` elements and blocks may nest.
const MOST_DEPTH: usize = 256;

/// How a drawing is turned into shapes. Lengths are in the units of the scene that results.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Import {
    /// How far a chain of arcs may be from the Bézier curve, spline or ellipse that it stands for. `None` is 1e-4 of the
    /// drawing's size, and it is never finer than 1e-10 of that.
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
