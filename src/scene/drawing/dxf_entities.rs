//! DXF entities as curves in space, in the coordinates of their block.

use std::f64::consts::TAU;

use dxf::entities::{EntityType, Insert, Spline};
use glam::{DAffine3, DMat3, DVec3, DVec4};

/// A spline of higher degree is refused.
const MOST_DEGREE: usize = 25;

pub(super) enum Part {
    Point(DVec3),
    Line([DVec3; 2]),
    Ellipse(Box<Oval>),
    /// The degree, the knots, and the control points with their weights last.
    Spline(Box<(usize, Vec<f64>, Vec<DVec4>)>),
    Insert(Box<Copies>),
    Skipped(Box<str>),
}

/// `center + u·cos t + v·sin t`, for t from `start` through `turn`.
pub(super) struct Oval {
    pub center: DVec3,
    pub axes: [DVec3; 2],
    pub start: f64,
    pub turn: f64,
    pub ends: Option<[DVec3; 2]>,
}

/// A block, placed once or in rows and columns.
pub(super) struct Copies {
    pub block: String,
    pub placement: DAffine3,
    /// Along a row and along a column: how many, and how far apart.
    pub grid: [(u32, DVec3); 2],
}

fn place(point: &dxf::Point) -> DVec3 {
    DVec3::new(point.x, point.y, point.z)
}

fn vector(vector: &dxf::Vector) -> DVec3 {
    DVec3::new(vector.x, vector.y, vector.z)
}

/// The axes of an entity's own plane, by the format's arbitrary axis algorithm.
fn plane(extrusion: &dxf::Vector) -> DMat3 {
    let z = vector(extrusion).try_normalize().unwrap_or(DVec3::Z);
    let x = if z.x.abs().max(z.y.abs()) < 1.0 / 64.0 { DVec3::Y } else { DVec3::Z }.cross(z).normalize();
    DMat3::from_cols(x, z.cross(x), z)
}

/// The counter-clockwise way between two angles that are different, where `lap` is a full turn.
fn turn(start: f64, end: f64, lap: f64) -> f64 {
    let turn = (end - start).rem_euclid(lap);
    if turn < 1e-12 * lap && (end - start).abs() > lap / 2.0 { lap } else { turn }
}

fn round(extrusion: &dxf::Vector, center: &dxf::Point, radius: f64, [start, end]: [f64; 2], name: &str) -> Part {
    if radius < 0.0 {
        return Part::Skipped(format!("{name} of negative radius").into());
    }
    let plane = plane(extrusion);
    let (center, axes) = (plane * place(center), [plane.x_axis * radius, plane.y_axis * radius]);
    let (start, turn) = (start.to_radians(), turn(start, end, 360.0).to_radians());
    if radius == 0.0 {
        Part::Point(center)
    } else {
        Part::Ellipse(Box::new(Oval { center, axes, start, turn, ends: None }))
    }
}

/// Each corner comes with the bulge of the piece that starts there: the tangent of a quarter of its turn.
fn polyline(plane: DMat3, corners: &[(DVec3, f64)], is_closed: bool) -> Vec<Part> {
    let piece = |(&(from, bulge), &(to, _)): (&(DVec3, f64), &(DVec3, f64))| {
        let ends = [plane * from, plane * to];
        if bulge.abs() < 1e-9 || from == to {
            return (from != to).then_some(Part::Line(ends));
        }
        let center = from.lerp(to, 0.5) + DVec3::Z.cross(to - from) * ((1.0 / bulge - bulge) / 4.0);
        let axes = [plane * (from - center), plane * DVec3::Z.cross(from - center)];
        Some(Part::Ellipse(Box::new(Oval {
            center: plane * center,
            axes,
            start: 0.0,
            turn: 4.0 * bulge.atan(),
            ends: Some(ends),
        })))
    };
    let nexts = corners.iter().skip(1).chain(corners.first().filter(|_| is_closed));
    let parts: Vec<Part> = corners.iter().zip(nexts).filter_map(piece).collect();
    match corners.first() {
        None => vec![Part::Skipped("polyline without vertices".into())],
        Some(&(only, _)) if parts.is_empty() => vec![Part::Point(plane * only)],
        Some(_) => parts,
    }
}

fn spline(spline: &Spline) -> Result<Part, String> {
    let (degree, count, knots) =
        (spline.degree_of_curve.max(0) as usize, spline.control_points.len(), &spline.knot_values);
    if count == 0 {
        return Ok(through_fit_points(spline));
    }
    if !(1..=MOST_DEGREE).contains(&degree) || count <= degree || knots.len() != count + degree + 1 {
        return Err(format!("a SPLINE cannot have degree {degree}, {count} control points and {} knots", knots.len()));
    }
    if !knots.is_sorted() || knots[degree] == knots[count] || spline.weight_values.iter().any(|&weight| weight <= 0.0) {
        return Err("the knots of a SPLINE must rise, and its weights be positive".to_owned());
    }
    let weights = spline.weight_values.iter().copied().chain(std::iter::repeat(1.0));
    let controls = spline.control_points.iter().zip(weights).map(|(point, weight)| place(point).extend(weight));
    Ok(Part::Spline(Box::new((degree, knots.clone(), controls.collect()))))
}

/// The cubic spline that CAD programs lay through fit points: by chord length, and without curvature at an end that has no
/// tangent. It is given as Bézier pieces.
fn through_fit_points(spline: &Spline) -> Part {
    let mut points: Vec<DVec3> = spline.fit_points.iter().map(place).collect();
    points.extend(points.first().copied().filter(|_| spline.is_closed()));
    points.dedup();
    let Some(last) = points.len().checked_sub(1).filter(|&last| last > 0) else {
        return Part::Skipped("SPLINE without points".into());
    };
    let steps: Vec<f64> = points.windows(2).map(|pair| pair[0].distance(pair[1])).collect();
    let slope = |piece: usize| (points[piece + 1] - points[piece]) / steps[piece];
    let seam = spline.is_closed().then(|| (slope(0) + slope(last - 1)).normalize_or_zero());
    let [first_tangent, last_tangent] =
        [&spline.start_tangent, &spline.end_tangent].map(|given| place(given).try_normalize().or(seam));
    // One row of a tridiagonal system for the derivative at each point.
    let row = |at: usize| match at {
        0 => first_tangent.map_or((0.0, 2.0, 1.0, 3.0 * slope(0)), |given| (0.0, 1.0, 0.0, given)),
        _ if at == last => last_tangent.map_or((1.0, 2.0, 0.0, 3.0 * slope(at - 1)), |given| (0.0, 1.0, 0.0, given)),
        _ => (
            steps[at],
            2.0 * (steps[at - 1] + steps[at]),
            steps[at - 1],
            3.0 * (slope(at - 1) * steps[at] + slope(at) * steps[at - 1]),
        ),
    };
    let mut rows: Vec<(f64, DVec3)> = Vec::new();
    for (below, middle, above, right) in (0..=last).map(row) {
        let (carried, known) = rows.last().copied().unwrap_or_default();
        let pivot = middle - below * carried;
        rows.push((above / pivot, (right - below * known) / pivot));
    }
    for at in (0..last).rev() {
        rows[at].1 = rows[at].1 - rows[at].0 * rows[at + 1].1;
    }
    let piece = |at: usize| {
        [points[at] + rows[at].1 * steps[at] / 3.0, points[at + 1] - rows[at + 1].1 * steps[at] / 3.0, points[at + 1]]
    };
    let controls = [points[0]].into_iter().chain((0..last).flat_map(piece)).map(|point| point.extend(1.0)).collect();
    let knots =
        [0].into_iter().chain((0..=last).flat_map(|knot| [knot; 3])).chain([last]).map(|knot| knot as f64).collect();
    Part::Spline(Box::new((3, knots, controls)))
}

fn copies(insert: &Insert, block: String) -> Part {
    let (plane, spin) = (plane(&insert.extrusion_direction), DMat3::from_rotation_z(insert.rotation.to_radians()));
    let scale = DMat3::from_diagonal(DVec3::new(insert.x_scale_factor, insert.y_scale_factor, insert.z_scale_factor));
    let placement = DAffine3::from_mat3_translation(plane * spin * scale, plane * place(&insert.location));
    let along =
        |count: i16, step: DVec3| (if step == DVec3::ZERO { 1 } else { count.max(1) as u32 }, plane * spin * step);
    let grid = [
        along(insert.column_count, DVec3::X * insert.column_spacing),
        along(insert.row_count, DVec3::Y * insert.row_spacing),
    ];
    Part::Insert(Box::new(Copies { block, placement, grid }))
}

/// The parts of an entity. `block` is the name that an INSERT refers to.
pub(super) fn parts(entity: &EntityType, block: &str) -> Result<Vec<Part>, String> {
    Ok(vec![match entity {
        EntityType::ModelPoint(point) => Part::Point(place(&point.location)),
        EntityType::Line(line) => Part::Line([place(&line.p1), place(&line.p2)]),
        EntityType::Circle(circle) => round(&circle.normal, &circle.center, circle.radius, [0.0, 360.0], "CIRCLE"),
        EntityType::Arc(arc) => round(&arc.normal, &arc.center, arc.radius, [arc.start_angle, arc.end_angle], "ARC"),
        EntityType::Ellipse(ellipse) => {
            let (major, start, end) = (vector(&ellipse.major_axis), ellipse.start_parameter, ellipse.end_parameter);
            let axes = [major, plane(&ellipse.normal).z_axis.cross(major) * ellipse.minor_axis_ratio];
            // Files give 2π to as few as six digits.
            let turn =
                if start == end || ((end - start).abs() - TAU).abs() < 1e-5 { TAU } else { turn(start, end, TAU) };
            Part::Ellipse(Box::new(Oval { center: place(&ellipse.center), axes, start, turn, ends: None }))
        }
        EntityType::LwPolyline(line) => {
            let corners: Vec<_> =
                line.vertices.iter().map(|corner| (DVec3::new(corner.x, corner.y, 0.0), corner.bulge)).collect();
            return Ok(polyline(plane(&line.extrusion_direction), &corners, line.is_closed()));
        }
        EntityType::Polyline(line) if line.is_3d_polygon_mesh() || line.is_polyface_mesh() => {
            Part::Skipped("POLYLINE mesh".into())
        }
        EntityType::Polyline(line) => {
            let (is_flat, drawn) =
                (!line.is_3d_polyline(), line.vertices().filter(|corner| !corner.is_spline_frame_control_point()));
            let corner = |corner: &dxf::entities::Vertex| match is_flat {
                true => (place(&corner.location).with_z(line.location.z), corner.bulge),
                false => (place(&corner.location), 0.0),
            };
            let plane = if is_flat { plane(&line.normal) } else { DMat3::IDENTITY };
            return Ok(polyline(plane, &drawn.map(corner).collect::<Vec<_>>(), line.is_closed()));
        }
        EntityType::Spline(entity) => spline(entity)?,
        EntityType::Insert(insert) => copies(insert, block.to_owned()),
        _ => Part::Skipped("entity of an unknown kind".into()),
    }])
}
