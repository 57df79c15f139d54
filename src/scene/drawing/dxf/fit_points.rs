//! The cubic spline that CAD programs lay through the fit points of a SPLINE.
//!
//! It has one cubic piece between each two points, whose parameter runs as far as its chord is long. The pieces meet
//! with equal first and second derivatives. An end has the tangent that the file gives, or else no curvature.

use glam::DVec3;

use super::primitive::{ControlPoint, Spline3d, from_dxf_point};

const DEGREE: usize = 3;

/// The straight way from one fit point to the next.
#[derive(Clone, Copy)]
struct FitChord {
    length: f64,
    /// Of length 1.
    direction: DVec3,
}

/// One row of a tridiagonal system: `lower·d[i − 1] + diagonal·d[i] + upper·d[i + 1] = right`.
struct TridiagonalRow {
    lower: f64,
    diagonal: f64,
    upper: f64,
    right: DVec3,
}

/// Gives `None` unless there are two fit points that differ.
pub(super) fn spline_through_fit_points(entity: &dxf::entities::Spline) -> Option<Spline3d> {
    let mut points: Vec<DVec3> = entity.fit_points.iter().map(from_dxf_point).collect();
    if entity.is_closed() {
        points.push(*points.first()?);
    }
    points.dedup();
    let chords: Vec<FitChord> = points.windows(2).map(|pair| FitChord::between(pair[0], pair[1])).collect();
    let first = *chords.first()?;
    let last = *chords.last()?;

    // A closed spline gets the same tangent at both ends, halfway between the chords that meet there.
    let seam_tangent = entity.is_closed().then(|| (first.direction + last.direction).normalize_or_zero());
    let start_tangent = from_dxf_point(&entity.start_tangent).try_normalize().or(seam_tangent);
    let end_tangent = from_dxf_point(&entity.end_tangent).try_normalize().or(seam_tangent);

    // The unknowns are the derivatives at the fit points. Each point gives one equation.
    let mut rows = vec![start_row(start_tangent, first)];
    rows.extend(chords.windows(2).map(|pair| inner_row(pair[0], pair[1])));
    rows.push(end_row(end_tangent, last));
    let derivatives = solve_tridiagonal(&rows);

    Some(from_bezier_pieces(&points, &chords, &derivatives))
}

impl FitChord {
    fn between(from: DVec3, to: DVec3) -> Self {
        let length = from.distance(to);
        Self { length, direction: (to - from) / length }
    }
}

// A cubic along a chord of length h and direction s, with derivatives d₀ and d₁ at its ends, has the second derivative
// (6s − 4d₀ − 2d₁) / h at its start and (2d₀ + 4d₁ − 6s) / h at its end. The rows below set these to zero, or equal.

fn start_row(tangent: Option<DVec3>, chord: FitChord) -> TridiagonalRow {
    match tangent {
        Some(tangent) => TridiagonalRow { lower: 0.0, diagonal: 1.0, upper: 0.0, right: tangent },
        None => TridiagonalRow { lower: 0.0, diagonal: 2.0, upper: 1.0, right: 3.0 * chord.direction },
    }
}

fn inner_row(before: FitChord, after: FitChord) -> TridiagonalRow {
    TridiagonalRow {
        lower: after.length,
        diagonal: 2.0 * (before.length + after.length),
        upper: before.length,
        right: 3.0 * (before.direction * after.length + after.direction * before.length),
    }
}

fn end_row(tangent: Option<DVec3>, chord: FitChord) -> TridiagonalRow {
    match tangent {
        Some(tangent) => TridiagonalRow { lower: 0.0, diagonal: 1.0, upper: 0.0, right: tangent },
        None => TridiagonalRow { lower: 1.0, diagonal: 2.0, upper: 0.0, right: 3.0 * chord.direction },
    }
}

/// The Thomas algorithm. It needs no pivoting here, because each diagonal outweighs the rest of its row.
fn solve_tridiagonal(rows: &[TridiagonalRow]) -> Vec<DVec3> {
    // Going down, each row becomes `d[i] + uppers[i]·d[i + 1] = solution[i]`.
    let mut uppers: Vec<f64> = Vec::new();
    let mut solution: Vec<DVec3> = Vec::new();
    for row in rows {
        let previous_upper = uppers.last().copied().unwrap_or_default();
        let previous_right = solution.last().copied().unwrap_or_default();
        let pivot = row.diagonal - row.lower * previous_upper;
        uppers.push(row.upper / pivot);
        solution.push((row.right - row.lower * previous_right) / pivot);
    }
    // Going up, d[i + 1] is known.
    for index in (0..rows.len() - 1).rev() {
        let next = solution[index + 1];
        solution[index] -= uppers[index] * next;
    }
    solution
}

/// Each piece is a Bézier curve whose handles are a third of its parameter's range along the derivatives. Together they
/// are a B-spline with three equal knots at each inner point and four at each end.
fn from_bezier_pieces(points: &[DVec3], chords: &[FitChord], derivatives: &[DVec3]) -> Spline3d {
    let mut controls = vec![points[0]];
    let mut knots = vec![0.0; DEGREE + 1];
    for (index, chord) in chords.iter().enumerate() {
        let next = index + 1;
        controls.push(points[index] + derivatives[index] * chord.length / 3.0);
        controls.push(points[next] - derivatives[next] * chord.length / 3.0);
        controls.push(points[next]);
        knots.extend([next as f64; DEGREE]);
    }
    knots.push(chords.len() as f64);
    let controls = controls.into_iter().map(|at| ControlPoint { at, weight: 1.0 }).collect();
    Spline3d { degree: DEGREE, knots, controls }
}
