//! The group codes that are used by name. A code says what the value after it means.

/// Starts a record, and says what it is.
pub const KIND: i32 = 0;
/// The name of a section or a block, or that of the block to which an INSERT refers.
pub const NAME: i32 = 2;
pub const LAYER: i32 = 8;

// An entity's first point.
pub const X: i32 = 10;
pub const Y: i32 = 20;
pub const Z: i32 = 30;

// Its second point. In a SPLINE, the first point is a control point and the second a fit point.
pub const SECOND_X: i32 = 11;
pub const SECOND_Y: i32 = 21;
pub const SECOND_Z: i32 = 31;

pub const RADIUS: i32 = 40;
pub const BULGE: i32 = 42;
pub const START_ANGLE: i32 = 50;
pub const END_ANGLE: i32 = 51;
/// 1 in a POLYLINE, to say that VERTEX records follow.
pub const VERTICES_FOLLOW: i32 = 66;
/// 1 for an entity on a sheet for printing, and not in the model.
pub const PAPER_SPACE: i32 = 67;
/// Of a polyline, the lowest bit says that it is closed.
pub const FLAGS: i32 = 70;
/// The groups from here on belong to an object inside the entity.
pub const EMBEDDED_OBJECT: i32 = 101;

/// Whether it is a whole number that bears on an entity's geometry: flags, a degree, or a count of columns or rows.
pub fn is_geometric_integer(code: i32) -> bool {
    matches!(code, 70 | 71)
}

/// Whether it is a real number that does: a coordinate, length or factor (10 to 45), an angle (50 and 51), or a part of
/// the extrusion direction (210 to 230).
pub fn is_geometric_real(code: i32) -> bool {
    matches!(code, 10..=45 | 50 | 51 | 210..=230)
}
