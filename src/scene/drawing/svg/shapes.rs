//! The elements of SVG that draw an outline.

use std::f64::consts::{FRAC_PI_2, SQRT_2, TAU};

use svgtypes::NumberListParser;

use super::element::SvgElement;
use super::path::draw_path;
use super::pen::SvgPen;
use crate::geometry::{Point, Vec2};
use crate::scene::drawing::curve::Ellipse;
use crate::scene::drawing::noise::denoised_point;
use crate::scene::error::{ReadError, quoted};

/// Draws an element that has no children to draw, or notes that it is skipped. Percentages refer to `viewport`.
pub(super) fn draw_shape(element: SvgElement<'_>, viewport: Vec2, pen: &mut SvgPen<'_>) -> Result<(), ReadError> {
    match element.name() {
        "circle" => {
            // A percentage that has no direction refers to the root mean square of the viewport's sides.
            let radius = element.length("r", viewport.length() / SQRT_2)?.unwrap_or(0.0);
            draw_ellipse(element, Vec2::new(radius, radius), viewport, pen)?;
        }
        "ellipse" => draw_ellipse(element, radii(element, viewport)?, viewport, pen)?,
        "rect" => draw_rect(element, viewport, pen)?,
        "line" => pen.line(element.point(["x1", "y1"], viewport)?, element.point(["x2", "y2"], viewport)?),
        "polyline" => draw_polyline(&points(element)?, pen),
        "polygon" => {
            let mut points = points(element)?;
            if let Some(&first) = points.first() {
                points.push(first);
            }
            draw_polyline(&points, pen);
        }
        "path" => {
            let data = element.attribute("d").unwrap_or_default();
            if data != "none" {
                draw_path(data, pen)
                    .map_err(|error| element.error(format!("the path's data is not valid: {error}")))?;
            }
        }
        name => pen.sketch.skip(&format!("{} element", quoted(name))),
    }
    Ok(())
}

/// `rx` and `ry`. If only one is given, it stands for both.
fn radii(element: SvgElement<'_>, viewport: Vec2) -> Result<Vec2, ReadError> {
    let x = element.length("rx", viewport.x)?;
    let y = element.length("ry", viewport.y)?;
    Ok(Vec2::new(x.or(y).unwrap_or(0.0), y.or(x).unwrap_or(0.0)))
}

/// The whole ellipse whose axes lie along x and y.
fn upright_ellipse(center: Point, radii: Vec2) -> Ellipse {
    Ellipse { center, u: Vec2::new(radii.x, 0.0), v: Vec2::new(0.0, radii.y), start: 0.0, turn: TAU, ends: None }
}

fn draw_ellipse(element: SvgElement<'_>, radii: Vec2, viewport: Vec2, pen: &mut SvgPen<'_>) -> Result<(), ReadError> {
    if radii.x < 0.0 || radii.y < 0.0 {
        pen.sketch.skip(&format!("`{}` of negative radius", element.name()));
    } else {
        pen.ellipse(upright_ellipse(element.point(["cx", "cy"], viewport)?, radii));
    }
    Ok(())
}

fn draw_rect(element: SvgElement<'_>, viewport: Vec2, pen: &mut SvgPen<'_>) -> Result<(), ReadError> {
    let size = element.point(["width", "height"], viewport)?.to_vec2();
    if size.x < 0.0 || size.y < 0.0 {
        pen.sketch.skip("`rect` of negative size");
        return Ok(());
    }
    if size.x == 0.0 || size.y == 0.0 {
        pen.sketch.skip("`rect` of no area");
        return Ok(());
    }
    let wanted = radii(element, viewport)?;
    let fitting = Vec2::new(wanted.x.min(size.x / 2.0), wanted.y.min(size.y / 2.0));
    let is_rounded = fitting.x > 0.0 && fitting.y > 0.0;
    let radii = if is_rounded { fitting } else { Vec2::default() };

    // A sharp corner has equal ends, and so has a side that its corners use up.
    let corners = rounded_corners(element.point(["x", "y"], viewport)?, size, radii);
    for (index, &RoundedCorner { center, from, to }) in corners.iter().enumerate() {
        if from != to {
            let start = index as f64 * FRAC_PI_2;
            pen.ellipse(Ellipse { start, turn: FRAC_PI_2, ends: Some([from, to]), ..upright_ellipse(center, radii) });
        }
        let next = &corners[(index + 1) % corners.len()];
        if to != next.from {
            pen.line(to, next.from);
        }
    }
    Ok(())
}

/// A quarter of an ellipse.
struct RoundedCorner {
    center: Point,
    from: Point,
    to: Point,
}

/// The corners of a rectangle in the order of rising angles. With y down, that is clockwise from the bottom right.
fn rounded_corners(top_left: Point, size: Vec2, radii: Vec2) -> [RoundedCorner; 4] {
    let at = |x: f64, y: f64| denoised_point(top_left + Vec2::new(x, y), size.x.max(size.y));
    // The lines through the corners' centres.
    let left = radii.x;
    let right = size.x - radii.x;
    let top = radii.y;
    let bottom = size.y - radii.y;
    [
        RoundedCorner { center: at(right, bottom), from: at(size.x, bottom), to: at(right, size.y) },
        RoundedCorner { center: at(left, bottom), from: at(left, size.y), to: at(0.0, bottom) },
        RoundedCorner { center: at(left, top), from: at(0.0, top), to: at(left, 0.0) },
        RoundedCorner { center: at(right, top), from: at(right, 0.0), to: at(size.x, top) },
    ]
}

/// The `points` of a polyline or a polygon.
fn points(element: SvgElement<'_>) -> Result<Vec<Point>, ReadError> {
    let text = element.attribute("points").unwrap_or_default().trim();
    match NumberListParser::from(text).collect::<Result<Vec<f64>, _>>() {
        Ok(numbers) if numbers.len() % 2 == 0 => Ok(numbers.chunks(2).map(|xy| Point::new(xy[0], xy[1])).collect()),
        _ => Err(element.error("`points` must be pairs of numbers")),
    }
}

/// Pieces of no length are left out. If all the points are equal, the polyline is a point.
fn draw_polyline(points: &[Point], pen: &mut SvgPen<'_>) {
    let Some(&first) = points.first() else { return };
    if points.iter().all(|&point| point == first) {
        pen.line(first, first);
        return;
    }
    for pair in points.windows(2) {
        if pair[0] != pair[1] {
            pen.line(pair[0], pair[1]);
        }
    }
}
