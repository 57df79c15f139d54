//! Follows the commands in the `d` attribute of a path.

use std::f64::consts::PI;

use svgtypes::{PathParser, PathSegment};

use super::pen::SvgPen;
use crate::geometry::{Point, Vec2};
use crate::scene::drawing::curve::Ellipse;
use crate::scene::drawing::noise::denoised_point;

/// An arc that turns no more than this, in radians, is a line.
const MIN_TURN: f64 = 1e-9;

/// An arc whose turn is within this of π is half an ellipse.
const HALF_TURN_SLACK: f64 = 1e-6;

pub(super) fn draw_path(data: &str, pen: &mut SvgPen<'_>) -> Result<(), svgtypes::Error> {
    let mut subpath = Subpath::starting_at(Point::default());
    for command in PathParser::from(data) {
        subpath.follow(command?, pen);
    }
    Ok(())
}

/// The state of a path since its last move.
#[derive(Clone, Copy)]
struct Subpath {
    start: Point,
    current: Point,
    previous: PreviousCommand,
}

/// What the next command has to know of the one before.
#[derive(Clone, Copy, PartialEq)]
enum PreviousCommand {
    Move,
    LineOrArc,
    Quadratic { control: Point },
    Cubic { second_control: Point },
}

/// What an arc command gives beside its end.
struct ArcParameters {
    radii: Vec2,
    /// Of the ellipse's first axis, in radians.
    x_rotation: f64,
    /// Two ellipses of this shape pass through the ends, with two arcs each. These flags choose among the four.
    large_arc: bool,
    sweep: bool,
}

impl Subpath {
    fn starting_at(start: Point) -> Self {
        Self { start, current: start, previous: PreviousCommand::Move }
    }

    fn follow(&mut self, command: PathSegment, pen: &mut SvgPen<'_>) {
        let Self { start, current, previous } = *self;
        let point = |x: f64, y: f64| if command.is_abs() { Point::new(x, y) } else { relative_point(current, x, y) };
        // A smooth curve mirrors the last control point of the curve before it, if that is of the same degree.
        let mirrored = |control: Point| current + (current - control);
        match command {
            PathSegment::MoveTo { x, y, .. } => *self = Self::starting_at(point(x, y)),
            PathSegment::LineTo { x, y, .. } => self.line_to(point(x, y), pen),
            PathSegment::HorizontalLineTo { x, .. } => self.line_to(Point::new(point(x, 0.0).x, current.y), pen),
            PathSegment::VerticalLineTo { y, .. } => self.line_to(Point::new(current.x, point(0.0, y).y), pen),
            PathSegment::ClosePath { .. } => self.line_to(start, pen),
            PathSegment::EllipticalArc { rx, ry, x_axis_rotation, large_arc, sweep, x, y, .. } => {
                let x_rotation = x_axis_rotation.to_radians();
                self.arc_to(
                    point(x, y),
                    &ArcParameters { radii: Vec2::new(rx, ry), x_rotation, large_arc, sweep },
                    pen,
                );
            }
            PathSegment::Quadratic { x1, y1, x, y, .. } => self.quadratic_to(point(x1, y1), point(x, y), pen),
            PathSegment::SmoothQuadratic { x, y, .. } => {
                let control = match previous {
                    PreviousCommand::Quadratic { control } => mirrored(control),
                    _ => current,
                };
                self.quadratic_to(control, point(x, y), pen);
            }
            PathSegment::CurveTo { x1, y1, x2, y2, x, y, .. } => {
                self.cubic_to(point(x1, y1), point(x2, y2), point(x, y), pen);
            }
            PathSegment::SmoothCurveTo { x2, y2, x, y, .. } => {
                let first_control = match previous {
                    PreviousCommand::Cubic { second_control } => mirrored(second_control),
                    _ => current,
                };
                self.cubic_to(first_control, point(x2, y2), point(x, y), pen);
            }
        }
    }

    /// A line of no length is a dot right after a move, and nothing anywhere else.
    fn line_to(&mut self, to: Point, pen: &mut SvgPen<'_>) {
        if to != self.current || self.previous == PreviousCommand::Move {
            pen.line(self.current, to);
        }
        self.current = to;
        self.previous = PreviousCommand::LineOrArc;
    }

    fn arc_to(&mut self, to: Point, parameters: &ArcParameters, pen: &mut SvgPen<'_>) {
        let Some(ellipse) = parameters.ellipse_between(self.current, to) else {
            self.line_to(to, pen);
            return;
        };
        pen.ellipse(ellipse);
        self.current = to;
        self.previous = PreviousCommand::LineOrArc;
    }

    fn quadratic_to(&mut self, control: Point, to: Point, pen: &mut SvgPen<'_>) {
        pen.bezier(&[self.current, control, to]);
        self.current = to;
        self.previous = PreviousCommand::Quadratic { control };
    }

    fn cubic_to(&mut self, first_control: Point, second_control: Point, to: Point, pen: &mut SvgPen<'_>) {
        pen.bezier(&[self.current, first_control, second_control, to]);
        self.current = to;
        self.previous = PreviousCommand::Cubic { second_control };
    }
}

/// The point of a command in lower case. Without the noise of the sum, a path of many such steps still closes.
fn relative_point(current: Point, x: f64, y: f64) -> Point {
    denoised_point(current + Vec2::new(x, y), current.x.abs().max(current.y.abs()))
}

impl ArcParameters {
    /// The arc by its centre and angles. Gives `None` if its ends are equal, a radius is zero or it hardly turns.
    fn ellipse_between(&self, from: Point, to: Point) -> Option<Ellipse> {
        if from == to {
            return None;
        }
        // kurbo takes a radius under 1e-5 for none, so it gets the arc scaled to a chord of length 1 from the origin.
        let chord_length = from.distance(to);
        let chord_direction = (to - from).unit();
        let scaled = kurbo::Arc::from_svg_arc(&kurbo::SvgArc {
            from: kurbo::Point::ZERO,
            to: kurbo::Point::new(chord_direction.x, chord_direction.y),
            radii: kurbo::Vec2::new(self.radii.x, self.radii.y) / chord_length,
            x_rotation: self.x_rotation,
            large_arc: self.large_arc,
            sweep: self.sweep,
        });
        let scaled = scaled.filter(|arc| arc.sweep_angle.abs() > MIN_TURN)?;

        // The centre's distance from the chord is a square root. For half an ellipse its argument is all rounding,
        // which the root magnifies, so the middle of the chord is the better centre.
        let is_half = (scaled.sweep_angle.abs() - PI).abs() < HALF_TURN_SLACK;
        let center = if is_half {
            from.lerp(to, 0.5)
        } else {
            from + Vec2::new(scaled.center.x, scaled.center.y) * chord_length
        };
        let first_axis = Vec2::from_angle(self.x_rotation) * chord_length;
        Some(Ellipse {
            center,
            u: first_axis * scaled.radii.x,
            v: first_axis.perp() * scaled.radii.y,
            start: scaled.start_angle,
            turn: scaled.sweep_angle,
            ends: Some([from, to]),
        })
    }
}
