//! What a drawing holds once its transforms are applied, and the way from there to shapes.

use std::collections::BTreeMap;

use super::curve::{Ellipse, FreeCurve};
use super::noise::{denoised, denoised_point};
use super::{Import, biarc, weld};
use crate::geometry::{Point, Rect, SMALLEST, Shape};
use crate::scene::error::{ReadError, too_many_shapes};
use crate::scene::{Contents, MAX_SHAPES, Scene};

// These three are shares of the drawing's size. `Import` tells them to users.
const DEFAULT_TOLERANCE: f64 = 1e-4;
const FINEST_TOLERANCE: f64 = 1e-10;
const DEFAULT_WELD: f64 = 1e-4;

/// No fit can be closer than the rounding of its coordinates, which is taken to be this share of their size.
const COORDINATE_ROUNDING: f64 = 64.0 * f64::EPSILON;

/// An ellipse whose axes are those of a circle to within this share of the radius is that circle.
pub(super) const CIRCLE_SLACK: f64 = 1e-9;

/// So many kinds of skipped things get a warning each.
const MAX_SKIP_WARNINGS: usize = 100;

/// The shapes and curves of a drawing, in the coordinates of the scene, and what had to be left out.
#[derive(Default)]
pub(in crate::scene) struct Sketch {
    pub(super) title: String,
    pub(super) notes: String,
    /// The line of the file that is being read. Whatever is added or skipped is put down to it.
    pub(super) line: usize,
    items: Vec<SketchItem>,
    /// By the words for what was skipped.
    skipped: BTreeMap<String, SkipTally>,
}

struct SketchItem {
    geometry: ItemGeometry,
    line: usize,
}

enum ItemGeometry {
    Shape(Shape),
    Curve(Box<FreeCurve>),
}

struct SkipTally {
    count: usize,
    first_line: usize,
}

impl Sketch {
    pub(super) fn add_shape(&mut self, shape: Shape) {
        self.items.push(SketchItem { geometry: ItemGeometry::Shape(shape), line: self.line });
    }

    pub(super) fn add_curve(&mut self, curve: FreeCurve) {
        self.items.push(SketchItem { geometry: ItemGeometry::Curve(Box::new(curve)), line: self.line });
    }

    /// One that is a circle up to rounding stays a true circle or arc.
    pub(super) fn add_ellipse(&mut self, ellipse: Ellipse) {
        // In a circle, v is u turned by a quarter: to the left, or to the right if a transform has mirrored it.
        let Ellipse { u, v, .. } = ellipse;
        let handedness = u.cross(v).signum();
        let deviation = (u.perp() * handedness - v).length();
        if deviation > CIRCLE_SLACK * u.length() {
            self.add_curve(FreeCurve::Ellipse(ellipse));
        } else {
            self.add_shape(circular_shape(ellipse, handedness));
        }
    }

    /// Notes that something is left out. `what` has to fit into "skipped 1 …, on line 7".
    pub(super) fn skip(&mut self, what: &str) {
        let tally = self.skipped.entry(what.to_owned()).or_insert(SkipTally { count: 0, first_line: self.line });
        tally.count += 1;
    }

    /// Makes valid shapes, with a warning for all that was approximated, welded or skipped.
    pub(in crate::scene) fn finish(self, import: Import) -> Result<Contents, ReadError> {
        let bounds = self.bounds()?;
        let size = bounds.size();
        let mut warnings = Vec::new();

        let wanted_tolerance = import.tolerance.unwrap_or(DEFAULT_TOLERANCE * size);
        let rounding = COORDINATE_ROUNDING * bounds.center().to_vec2().length();
        let tolerance = wanted_tolerance.max(FINEST_TOLERANCE * size).max(rounding);
        let mut shapes = self.fit_curves(tolerance, &mut warnings)?;

        let weld_distance = import.weld.unwrap_or(DEFAULT_WELD * size);
        if weld_distance > 0.0 {
            let weld::WeldReport { moved_ends, longest_move } = weld::weld(&mut shapes, weld_distance, size);
            if moved_ends > 0 {
                let ends = counted(moved_ends, "end");
                warnings.push(format!("welded {ends} to another, moving none by more than {longest_move:.1e}"));
            }
        }
        // Welding may have split an arc at a point of its own making.
        for shape in &mut shapes {
            *shape = flushed_to_zero(*shape);
        }
        Shape::validate_all(&shapes).map_err(|error| ReadError::Whole(error.to_string()))?;

        warnings.extend(self.skipped.iter().take(MAX_SKIP_WARNINGS).map(|(what, tally)| tally.warning(what)));
        if shapes.is_empty() {
            warnings.push("the drawing has no shapes that can be read".to_owned());
        }
        let scene = Scene { title: self.title, notes: self.notes, shapes, ..Scene::default() };
        Ok(Contents { scene, warnings })
    }

    /// The rectangle around all that is drawn, or the origin if nothing is. Fails on a number that no scene can hold.
    fn bounds(&self) -> Result<Rect, ReadError> {
        let mut bounds: Option<Rect> = None;
        for item in &self.items {
            let shapes = match &item.geometry {
                ItemGeometry::Shape(shape) => vec![*shape],
                ItemGeometry::Curve(curve) => curve.samples().into_iter().map(|at| Shape::Point { at }).collect(),
            };
            for shape in shapes {
                checked(shape, item.line)?;
                bounds = Some(match bounds {
                    Some(so_far) => so_far.union(shape.bounds()),
                    None => shape.bounds(),
                });
            }
        }
        Ok(bounds.unwrap_or(Rect::around(Point::default(), 0.0)))
    }

    /// The shapes in the order of the file, with a chain of arcs in the place of each curve.
    fn fit_curves(&self, tolerance: f64, warnings: &mut Vec<String>) -> Result<Vec<Shape>, ReadError> {
        let mut shapes = Vec::new();
        let mut curve_count = 0;
        let mut arc_count = 0;
        for item in &self.items {
            let first_new = shapes.len();
            match &item.geometry {
                ItemGeometry::Shape(shape) => shapes.push(*shape),
                ItemGeometry::Curve(curve) => {
                    biarc::fit(curve, tolerance, &mut shapes, MAX_SHAPES);
                    curve_count += 1;
                    arc_count += shapes.len() - first_new;
                }
            }
            for shape in &mut shapes[first_new..] {
                *shape = checked(*shape, item.line)?;
            }
            if shapes.len() > MAX_SHAPES {
                return Err(ReadError::at_line(item.line, too_many_shapes()));
            }
        }
        if curve_count > 0 {
            let curves = counted(curve_count, "curve");
            let arcs = counted(arc_count, "arc");
            warnings.push(format!("approximated {curves} by {arcs}, within {tolerance:.1e}"));
        }
        Ok(shapes)
    }
}

impl SkipTally {
    fn warning(&self, what: &str) -> String {
        match self.count {
            1 => format!("skipped 1 {what}, on line {}", self.first_line),
            count => format!("skipped {count} × {what}, the first on line {}", self.first_line),
        }
    }
}

/// The circle, arc or point for an ellipse whose axes are those of a circle. `handedness` is 1 if its angle grows
/// counter-clockwise, and −1 if clockwise.
fn circular_shape(ellipse: Ellipse, handedness: f64) -> Shape {
    let Ellipse { u, turn, .. } = ellipse;
    let radius = u.length();
    // A file gives either the ends or the centre. What it gives is kept to the bit, and the rest was computed.
    let (center, [from, to]) = match ellipse.ends {
        Some(ends) => (denoised_point(ellipse.center, radius), ends),
        None => (ellipse.center, ellipse.end_points().map(|end| denoised_point(end, radius))),
    };
    // With equal ends it turns by next to nothing or by nearly 2π, and any angle in between tells these apart.
    let is_closed = from == to && turn.abs() > 1.0;
    if ellipse.is_whole() || is_closed {
        // The length of a vector along an axis has no noise.
        let is_along_axis = u.x == 0.0 || u.y == 0.0;
        Shape::Circle { center, radius: if is_along_axis { radius } else { denoised(radius, 0.0) } }
    } else if from == to {
        Shape::Point { at: from }
    } else if turn * handedness >= 0.0 {
        Shape::Arc { center, from, to }
    } else {
        Shape::Arc { center, from: to, to: from }
    }
}

/// The shape as a scene can hold it, or else an error at `line`.
fn checked(shape: Shape, line: usize) -> Result<Shape, ReadError> {
    let shape = flushed_to_zero(shape);
    shape.validate().map_err(|cause| ReadError::at_line(line, cause))?;
    Ok(shape)
}

/// With 0 for −0 and for each number that is too small for a scene. An arc whose ends are then equal becomes a point.
fn flushed_to_zero(shape: Shape) -> Shape {
    match shape.map_numbers(|_, number| if number.abs() < SMALLEST { 0.0 } else { number }) {
        Shape::Arc { from, to, .. } if from == to => Shape::Point { at: from },
        shape => shape,
    }
}

/// Such as "1 arc" or "3 arcs".
fn counted(count: usize, noun: &str) -> String {
    if count == 1 { format!("1 {noun}") } else { format!("{count} {noun}s") }
}
