//! Turns the entities that the `dxf` crate has read into primitives.

use std::f64::consts::TAU;

use dxf::entities::{self, EntityType};
use glam::{DAffine3, DMat3, DVec3};

use super::fit_points::spline_through_fit_points;
use super::primitive::{
    BlockReference, ControlPoint, DxfPrimitive, Ellipse3d, Repetition, Spline3d, from_dxf_point, from_dxf_vector,
};

/// The kinds of record that [`primitives`] understands.
pub(super) const SUPPORTED_KINDS: [&str; 9] =
    ["POINT", "LINE", "CIRCLE", "ARC", "LWPOLYLINE", "POLYLINE", "ELLIPSE", "SPLINE", "INSERT"];

/// A spline of higher degree is refused. The cost of each of its points grows with the square of the degree.
const MAX_DEGREE: usize = 25;

/// A piece of a polyline with a smaller bulge is straight.
const MIN_BULGE: f64 = 1e-9;

/// Angles that exceed whole turns by less than this share of a turn differ by whole turns.
const WHOLE_TURNS_SLACK: f64 = 1e-12;

/// An ellipse whose parameters differ by 2π to within this is whole. Files give 2π to as few as six digits.
const WHOLE_ELLIPSE_SLACK: f64 = 1e-5;

/// The primitives of an entity, or the cause for refusing it. `block_name` is the name that an INSERT refers to.
pub(super) fn primitives(entity: &EntityType, block_name: &str) -> Result<Vec<DxfPrimitive>, String> {
    Ok(match entity {
        EntityType::ModelPoint(point) => vec![DxfPrimitive::Point(from_dxf_point(&point.location))],
        EntityType::Line(line) => vec![DxfPrimitive::Line([from_dxf_point(&line.p1), from_dxf_point(&line.p2)])],
        EntityType::Circle(circle) => {
            vec![circular("CIRCLE", &circle.normal, &circle.center, circle.radius, [0.0, 360.0])]
        }
        EntityType::Arc(arc) => {
            vec![circular("ARC", &arc.normal, &arc.center, arc.radius, [arc.start_angle, arc.end_angle])]
        }
        EntityType::Ellipse(entity) => vec![ellipse(entity)],
        EntityType::LwPolyline(entity) => lightweight_polyline(entity),
        EntityType::Polyline(entity) => polyline(entity),
        EntityType::Spline(entity) => vec![spline(entity)?],
        EntityType::Insert(entity) => vec![insert(entity, block_name)],
        _ => vec![DxfPrimitive::Skipped("entity of an unknown kind".into())],
    })
}

/// The axes in which a flat entity gives its coordinates, which DXF calls its object coordinate system.
///
/// A file gives only the z axis. The format's "arbitrary axis algorithm" makes x perpendicular to the world's z, or to
/// the world's y if the two z axes are within 1/64 of parallel.
fn object_axes(extrusion: &dxf::Vector) -> DMat3 {
    let z = from_dxf_vector(extrusion).try_normalize().unwrap_or(DVec3::Z);
    let is_near_world_z = z.x.abs().max(z.y.abs()) < 1.0 / 64.0;
    let reference = if is_near_world_z { DVec3::Y } else { DVec3::Z };
    let x = reference.cross(z).normalize();
    DMat3::from_cols(x, z.cross(x), z)
}

/// The counter-clockwise turn from one angle to another, in units of which `full_turn` make a circle. Equal angles
/// give no turn, and angles that differ by whole turns give a full one.
fn counter_clockwise_turn(start: f64, end: f64, full_turn: f64) -> f64 {
    let turn = (end - start).rem_euclid(full_turn);
    let differs_by_whole_turns = turn < WHOLE_TURNS_SLACK * full_turn && (end - start).abs() > full_turn / 2.0;
    if differs_by_whole_turns { full_turn } else { turn }
}

/// A CIRCLE or an ARC, as `kind` says, between two angles in degrees. With radius zero it is a point.
fn circular(
    kind: &str,
    normal: &dxf::Vector,
    center: &dxf::Point,
    radius: f64,
    [start, end]: [f64; 2],
) -> DxfPrimitive {
    if radius < 0.0 {
        return DxfPrimitive::Skipped(format!("{kind} of negative radius").into());
    }
    let axes = object_axes(normal);
    let center = axes * from_dxf_point(center);
    if radius == 0.0 {
        return DxfPrimitive::Point(center);
    }
    DxfPrimitive::Ellipse(Box::new(Ellipse3d {
        center,
        u: axes.x_axis * radius,
        v: axes.y_axis * radius,
        start: start.to_radians(),
        turn: counter_clockwise_turn(start, end, 360.0).to_radians(),
        ends: None,
    }))
}

/// Unlike a circle, an ellipse is given in the coordinates of its block, and its angles in radians.
fn ellipse(entity: &entities::Ellipse) -> DxfPrimitive {
    let major = from_dxf_vector(&entity.major_axis);
    let minor = object_axes(&entity.normal).z_axis.cross(major) * entity.minor_axis_ratio;
    let start = entity.start_parameter;
    let end = entity.end_parameter;
    let is_whole = start == end || ((end - start).abs() - TAU).abs() < WHOLE_ELLIPSE_SLACK;
    let turn = if is_whole { TAU } else { counter_clockwise_turn(start, end, TAU) };
    let center = from_dxf_point(&entity.center);
    DxfPrimitive::Ellipse(Box::new(Ellipse3d { center, u: major, v: minor, start, turn, ends: None }))
}

#[derive(Clone, Copy)]
struct PolylineVertex {
    at: DVec3,
    /// Of the piece that starts here: the tangent of a quarter of its turn, and positive counter-clockwise.
    bulge: f64,
}

fn lightweight_polyline(entity: &entities::LwPolyline) -> Vec<DxfPrimitive> {
    let mut vertices = Vec::new();
    for vertex in &entity.vertices {
        vertices.push(PolylineVertex { at: DVec3::new(vertex.x, vertex.y, 0.0), bulge: vertex.bulge });
    }
    polyline_pieces(object_axes(&entity.extrusion_direction), &vertices, entity.is_closed())
}

fn polyline(entity: &entities::Polyline) -> Vec<DxfPrimitive> {
    if entity.is_3d_polygon_mesh() || entity.is_polyface_mesh() {
        return vec![DxfPrimitive::Skipped("POLYLINE mesh".into())];
    }
    // A flat polyline has its own axes, one elevation and bulges. One in space has none of these.
    let is_flat = !entity.is_3d_polyline();
    let axes = if is_flat { object_axes(&entity.normal) } else { DMat3::IDENTITY };
    let mut vertices = Vec::new();
    for vertex in entity.vertices() {
        // A smoothed polyline also lists the control points that it was made from.
        if vertex.is_spline_frame_control_point() {
            continue;
        }
        let at = from_dxf_point(&vertex.location);
        vertices.push(if is_flat {
            PolylineVertex { at: at.with_z(entity.location.z), bulge: vertex.bulge }
        } else {
            PolylineVertex { at, bulge: 0.0 }
        });
    }
    polyline_pieces(axes, &vertices, entity.is_closed())
}

/// Pieces of no length are left out. If all the vertices are equal, the polyline is a point.
fn polyline_pieces(axes: DMat3, vertices: &[PolylineVertex], is_closed: bool) -> Vec<DxfPrimitive> {
    let Some(first) = vertices.first() else { return vec![DxfPrimitive::Skipped("polyline without vertices".into())] };
    let piece_count = if is_closed { vertices.len() } else { vertices.len() - 1 };
    let mut pieces = Vec::new();
    for index in 0..piece_count {
        let from = vertices[index];
        let to = vertices[(index + 1) % vertices.len()].at;
        if from.at != to {
            pieces.push(polyline_piece(axes, from, to));
        }
    }
    if pieces.is_empty() {
        pieces.push(DxfPrimitive::Point(axes * first.at));
    }
    pieces
}

fn polyline_piece(axes: DMat3, PolylineVertex { at: from, bulge }: PolylineVertex, to: DVec3) -> DxfPrimitive {
    let ends = [axes * from, axes * to];
    if bulge.abs() < MIN_BULGE {
        return DxfPrimitive::Line(ends);
    }
    // The centre is (|chord| / 2) / tan(turn / 2) to the left of the chord's middle. With bulge b = tan(turn / 4), the
    // formula for a double angle makes that |chord| · (1 / b − b) / 4.
    let left_of_chord = DVec3::Z.cross(to - from);
    let center = from.lerp(to, 0.5) + left_of_chord * ((1.0 / bulge - bulge) / 4.0);
    let to_start = from - center;
    DxfPrimitive::Ellipse(Box::new(Ellipse3d {
        center: axes * center,
        u: axes * to_start,
        v: axes * DVec3::Z.cross(to_start),
        start: 0.0,
        turn: 4.0 * bulge.atan(),
        ends: Some(ends),
    }))
}

/// By its control points, or by its fit points if it has none. A weight that is missing is 1.
fn spline(entity: &entities::Spline) -> Result<DxfPrimitive, String> {
    let count = entity.control_points.len();
    if count == 0 {
        return Ok(match spline_through_fit_points(entity) {
            Some(spline) => DxfPrimitive::Spline(Box::new(spline)),
            None => DxfPrimitive::Skipped("SPLINE without points".into()),
        });
    }
    let degree = entity.degree_of_curve.max(0) as usize;
    let knots = &entity.knot_values;
    let weights = &entity.weight_values;
    if !(1..=MAX_DEGREE).contains(&degree) || count <= degree || knots.len() != count + degree + 1 {
        return Err(format!("a SPLINE cannot have degree {degree}, {count} control points and {} knots", knots.len()));
    }
    // The curve's parameter runs from the knot at `degree` to that at `count`.
    let knots_rise = knots.is_sorted() && knots[degree] != knots[count];
    if !knots_rise || weights.iter().any(|&weight| weight <= 0.0) {
        return Err("the knots of a SPLINE must rise, and its weights be positive".to_owned());
    }
    let mut controls = Vec::new();
    for (index, point) in entity.control_points.iter().enumerate() {
        controls.push(ControlPoint { at: from_dxf_point(point), weight: weights.get(index).copied().unwrap_or(1.0) });
    }
    Ok(DxfPrimitive::Spline(Box::new(Spline3d { degree, knots: knots.clone(), controls })))
}

/// The block is scaled, then rotated, then moved. The rows and columns are rotated with it, but not scaled.
fn insert(entity: &entities::Insert, block_name: &str) -> DxfPrimitive {
    let axes = object_axes(&entity.extrusion_direction);
    let rotated_axes = axes * DMat3::from_rotation_z(entity.rotation.to_radians());
    let scale = DMat3::from_diagonal(DVec3::new(entity.x_scale_factor, entity.y_scale_factor, entity.z_scale_factor));
    let repetition = |count: i16, spacing: DVec3| Repetition {
        // Copies with no space between them would all be the same.
        count: if spacing == DVec3::ZERO { 1 } else { count.max(1) as u32 },
        step: rotated_axes * spacing,
    };
    DxfPrimitive::Insert(Box::new(BlockReference {
        name: block_name.to_owned(),
        placement: DAffine3::from_mat3_translation(rotated_axes * scale, axes * from_dxf_point(&entity.location)),
        columns: repetition(entity.column_count, DVec3::X * entity.column_spacing),
        rows: repetition(entity.row_count, DVec3::Y * entity.row_spacing),
    }))
}
