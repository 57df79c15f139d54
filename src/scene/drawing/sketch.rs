//! What a drawing holds once its transforms are applied, and the way from there to shapes.

use std::collections::BTreeMap;

use super::curve::{Curve, Ellipse};
use super::{Import, biarc, weld};
use crate::geometry::{Point, Rect, SMALLEST, Shape};
use crate::scene::{Loaded, MOST_SHAPES, ReadError};

/// As shares of the drawing's size.
const DEFAULT_TOLERANCE: f64 = 1e-4;
const FINEST_TOLERANCE: f64 = 1e-10;

enum Stroke {
    Exact(Shape),
    Free(Box<Curve>),
}

#[derive(Default)]
pub(in crate::scene) struct Sketch {
    /// Each with the line that it comes from.
    strokes: Vec<(Stroke, usize)>,
    /// How often each kind of thing was left out, and the first line with one.
    skipped: BTreeMap<String, (usize, usize)>,
    /// The line of the file that is being read.
    pub(super) line: usize,
}

/// A computed number without the noise of its rounding, if that leaves a decimal of a dozen digits at this `scale`. So a
/// quarter turn is exact, and 0.1 + 0.2 meets 0.3.
pub(super) fn tidy(number: f64, scale: f64) -> f64 {
    let scale = scale.max(number.abs());
    if !(1e-10..1e11).contains(&scale) {
        return number;
    }
    let unit = 10_f64.powi(11 - scale.log10().floor() as i32);
    let rounded = (number * unit).round() / unit + 0.0;
    if (rounded - number).abs() <= 8.0 * f64::EPSILON * scale { rounded } else { number }
}

pub(super) fn tidy_point(at: Point, scale: f64) -> Point {
    let scale = scale.max(at.x.abs()).max(at.y.abs());
    Point::new(tidy(at.x, scale), tidy(at.y, scale))
}

impl Sketch {
    pub(super) fn add(&mut self, shape: Shape) {
        self.strokes.push((Stroke::Exact(shape), self.line));
    }

    pub(super) fn add_curve(&mut self, curve: Curve) {
        self.strokes.push((Stroke::Free(Box::new(curve)), self.line));
    }

    /// One that is a circle up to rounding stays a true circle or arc.
    pub(super) fn add_ellipse(&mut self, ellipse: Ellipse) {
        let Ellipse { u, v, turn, .. } = ellipse;
        let (radius, way) = (u.length(), u.cross(v).signum());
        if (u.perp() * way - v).length() > 1e-9 * radius {
            return self.add_curve(Curve::Ellipse(ellipse));
        }
        // Only a named centre is given to the bit; and that of an arc follows its ends in any case.
        let center = if ellipse.ends.is_some() { tidy_point(ellipse.center, radius) } else { ellipse.center };
        let [from, to] = ellipse.ends.unwrap_or(ellipse.end_points().map(|end| tidy_point(end, radius)));
        self.add(match turn * way {
            _ if ellipse.is_whole() || (from == to && turn.abs() > 1.0) => {
                Shape::Circle { center, radius: if u.x == 0.0 || u.y == 0.0 { radius } else { tidy(radius, 0.0) } }
            }
            _ if from == to => Shape::Point { at: from },
            0.0.. => Shape::Arc { center, from, to },
            _ => Shape::Arc { center, from: to, to: from },
        });
    }

    pub(super) fn skip(&mut self, what: &str) {
        self.skipped.entry(what.to_owned()).or_insert((0, self.line)).0 += 1;
    }

    /// The rectangle round all that is drawn. Fails on a number that no scene can hold.
    fn bounds(&self) -> Result<Rect, ReadError> {
        let mut bounds: Option<Rect> = None;
        for (stroke, line) in &self.strokes {
            let shapes: Vec<Shape> = match stroke {
                Stroke::Exact(shape) => vec![*shape],
                Stroke::Free(curve) => curve.samples().map(|at| Shape::Point { at }).collect(),
            };
            for shape in shapes {
                flushed(shape).validate().map_err(|cause| ReadError::at_line(*line, cause))?;
                bounds = Some(bounds.map_or(shape.bounds(), |bounds| bounds.union(shape.bounds())));
            }
        }
        Ok(bounds.unwrap_or(Rect::around(Point::default(), 0.0)))
    }

    /// Puts the shapes into `loaded`, with a warning for all that was approximated, welded or skipped.
    pub(in crate::scene) fn finish(self, import: Import, loaded: &mut Loaded) -> Result<(), ReadError> {
        let (bounds, shapes) = (self.bounds()?, &mut loaded.scene.shapes);
        // No fit can be better than the rounding of the coordinates.
        let (size, rounding) = (bounds.size(), 64.0 * f64::EPSILON * bounds.center().to_vec2().length());
        let tolerance = import.tolerance.unwrap_or(DEFAULT_TOLERANCE * size).max(FINEST_TOLERANCE * size).max(rounding);
        let (mut curves, mut arcs) = (0, 0);
        for (stroke, line) in &self.strokes {
            let before = shapes.len();
            match stroke {
                Stroke::Exact(shape) => shapes.push(*shape),
                Stroke::Free(curve) => {
                    biarc::fit(curve, tolerance, shapes, MOST_SHAPES);
                    (curves, arcs) = (curves + 1, arcs + shapes.len() - before);
                }
            }
            for shape in &mut shapes[before..] {
                *shape = flushed(*shape);
                shape.validate().map_err(|cause| ReadError::at_line(*line, cause))?;
            }
            if shapes.len() > MOST_SHAPES {
                return Err(ReadError::at_line(*line, ReadError::too_many()));
            }
        }
        let reach = import.weld.unwrap_or(DEFAULT_TOLERANCE * size);
        let (welds, longest) = if reach > 0.0 { weld::weld(shapes, reach, size) } else { (0, 0.0) };
        shapes.iter_mut().for_each(|shape| *shape = flushed(*shape));
        Shape::validate_all(shapes).map_err(|error| ReadError::Whole(error.to_string()))?;
        let plural = |count: usize| if count == 1 { "" } else { "s" };
        let fitted = format!(
            "approximated {curves} curve{} by {arcs} arc{}, within {tolerance:.1e}",
            plural(curves),
            plural(arcs)
        );
        let welded = format!("welded {welds} end{} to another, moving none by more than {longest:.1e}", plural(welds));
        loaded.warnings.extend(
            [(curves, fitted), (welds, welded)].into_iter().filter(|&(count, _)| count > 0).map(|(_, text)| text),
        );
        let skipped = |(what, (count, line)): (String, (usize, usize))| match count {
            1 => format!("skipped 1 {what}, on line {line}"),
            _ => format!("skipped {count} × {what}, the first on line {line}"),
        };
        loaded.warnings.extend(self.skipped.into_iter().map(skipped).take(100));
        loaded
            .warnings
            .extend(loaded.scene.shapes.is_empty().then(|| "the drawing has no shapes that can be read".to_owned()));
        Ok(())
    }
}

/// With zero for what is too small for a scene, and without negative zeros.
fn flushed(shape: Shape) -> Shape {
    match shape.map_numbers(|_, number| if number.abs() < SMALLEST { 0.0 } else { number }) {
        Shape::Arc { from, to, .. } if from == to => Shape::Point { at: from },
        shape => shape,
    }
}
