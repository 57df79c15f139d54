//! The few things that all DXF entities come down to, in three dimensions and in the coordinates of their block.

use glam::{DAffine3, DVec3};

/// The large cases are boxed, because a drawing may have millions of lines.
pub(super) enum DxfPrimitive {
    Point(DVec3),
    Line([DVec3; 2]),
    /// Also a circle or an arc, which may be tilted or stretched by the time it is seen from above.
    Ellipse(Box<Ellipse3d>),
    Spline(Box<Spline3d>),
    Insert(Box<BlockReference>),
    /// Something that is not read, in the words of the warning.
    Skipped(Box<str>),
}

/// `center + u·cos θ + v·sin θ`, for θ from `start` to `start + turn`.
pub(super) struct Ellipse3d {
    pub center: DVec3,
    pub u: DVec3,
    pub v: DVec3,
    pub start: f64,
    pub turn: f64,
    /// Its ends, if the file names them.
    pub ends: Option<[DVec3; 2]>,
}

/// A rational B-spline. There are `degree + 1` more knots than control points, and the knots never fall.
pub(super) struct Spline3d {
    pub degree: usize,
    pub knots: Vec<f64>,
    pub controls: Vec<ControlPoint>,
}

pub(super) struct ControlPoint {
    pub at: DVec3,
    /// Always positive.
    pub weight: f64,
}

/// A block, placed once or in rows and columns.
pub(super) struct BlockReference {
    /// In upper case, since the case of a name does not count.
    pub name: String,
    /// Takes the block, with its base point at the origin, to its first copy.
    pub placement: DAffine3,
    pub columns: Repetition,
    pub rows: Repetition,
}

/// The copies of a block along one direction.
pub(super) struct Repetition {
    /// At least one.
    pub count: u32,
    /// From each copy to the next.
    pub step: DVec3,
}

pub(super) fn from_dxf_point(point: &dxf::Point) -> DVec3 {
    DVec3::new(point.x, point.y, point.z)
}

pub(super) fn from_dxf_vector(vector: &dxf::Vector) -> DVec3 {
    DVec3::new(vector.x, vector.y, vector.z)
}
