//! Conics into polylines.

use std::f64::consts::FRAC_PI_2;

use super::{Conic, ConicKind, Point, Rect, Vec2};

/// More pieces than any tolerance above rounding noise asks for.
const MOST_PIECES: usize = 1 << 21;

/// A point of a conic, with its parameter.
#[derive(Clone, Copy)]
struct ConicPoint {
    t: f64,
    at: Point,
}

impl Conic {
    /// Whether it comes within `reach` of `point` along both axes.
    pub fn passes(&self, point: Point, reach: f64) -> bool {
        let tolerance = reach / 8.0;
        !self.paths(Rect::around(point, reach), tolerance).is_empty()
    }

    /// The parts of the curve inside `bounds`, as polylines within `tolerance` of it.
    pub fn paths(&self, bounds: Rect, tolerance: f64) -> Vec<Vec<Point>> {
        self.paths_between([None; 2], bounds, tolerance)
    }

    /// The same, starting and ending at the very points given, so that edges share their vertices bit for bit.
    pub fn paths_between(&self, ends: [Option<Point>; 2], bounds: Rect, tolerance: f64) -> Vec<Vec<Point>> {
        let far = self.escape(bounds.center(), bounds.size());
        let near = Self { start: self.start.max(-far), end: self.end.min(far), ..*self };
        if near.start > near.end {
            return Vec::new();
        }
        let mut polyline = Vec::new();
        near.flatten(bounds, tolerance, &mut polyline);
        if let [first, .., last] = &mut polyline[..] {
            // An end that was cut off is not the one that is given.
            if let Some(from) = ends[0]
                && near.start == self.start
            {
                *first = from;
            }
            if let Some(to) = ends[1]
                && near.end == self.end
            {
                *last = to;
            }
        }
        bounds.clip(&polyline)
    }

    /// Appends a polyline that is within `tolerance` of the curve inside `view`.
    ///
    /// Outside, it is coarse, but goes around the view the same way as the curve, and each of its chords either is
    /// shorter than the view or lies wholly beyond one side. So its points may be clamped to the view grown by its own
    /// size without changing what it encloses in the view. An end at infinity is cut off well outside the view.
    pub fn flatten(&self, view: Rect, tolerance: f64, out: &mut Vec<Point>) {
        let far = || self.escape(view.center(), view.size());
        let start = if self.start.is_finite() { self.start } else { self.end.min(-far()) };
        let end = if self.end.is_finite() { self.end } else { start.max(far()) };
        if !(start.is_finite() && end.is_finite()) {
            return;
        }

        // `pending` is a stack of the points still to be reached, with the next one on top. A chord to that one is
        // either good enough to be written, or gets its middle pushed.
        let mut pending = vec![self.sample(end)];
        pending.extend(self.turning_points_backwards(start, end).map(|t| self.sample(t)));
        let limit = out.len() + MOST_PIECES;
        let mut last = self.sample(start);
        out.push(last.at);
        while let Some(&next) = pending.last() {
            let middle = last.t / 2.0 + next.t / 2.0;
            let can_split = last.t < middle && middle < next.t && out.len() < limit;
            if can_split && self.is_too_coarse(last, next, view, tolerance) {
                pending.push(self.sample(middle));
            } else {
                out.push(next.at);
                last = next;
                pending.pop();
            }
        }
    }

    /// A rectangle around a piece with two finite ends; `None` for one that is unbounded.
    pub fn bounds(&self) -> Option<Rect> {
        if !(self.start.is_finite() && self.end.is_finite()) {
            return None;
        }
        let mut later = self.sample(self.end);
        let mut bounds = Rect::new(later.at, later.at);
        for t in self.turning_points_backwards(self.start, self.end).chain([self.start]) {
            let earlier = self.sample(t);
            bounds = bounds.union(bounds_of_part(earlier.at, later.at, self.bulge(earlier.t, later.t)));
            later = earlier;
        }
        Some(bounds)
    }

    fn sample(&self, t: f64) -> ConicPoint {
        ConicPoint { t, at: self.point(t) }
    }

    /// The parameters strictly between `start` and `end` where the curve crosses an axis of symmetry, last first. From
    /// one to the next it turns by at most a right angle, so it never doubles back.
    fn turning_points_backwards(&self, start: f64, end: f64) -> impl Iterator<Item = f64> + use<> {
        // For an ellipse, from a whole turn before its apex to two after.
        let quarter_turns = if self.kind == ConicKind::Ellipse { -4..=8 } else { 0..=0 };
        quarter_turns.rev().map(|count| f64::from(count) * FRAC_PI_2).filter(move |&t| start < t && t < end)
    }

    /// The vector from the middle of a chord to the curve at the middle parameter. There the tangent is parallel to the
    /// chord, so the curve is furthest from it.
    ///
    /// With the ends at m ± h, it is point(m) − (point(m − h) + point(m + h)) / 2. The addition theorems make that a
    /// product, which keeps its digits for a short chord:
    ///
    /// - parabola: −axis·h²
    /// - ellipse: (−axis·cos m + across·sin m)·(1 − cos h)
    /// - hyperbola: (axis·cosh m + across·sinh m)·(1 − cosh h)
    fn bulge(&self, start: f64, end: f64) -> Vec2 {
        let half_span = end / 2.0 - start / 2.0;
        let rise = self.weights(half_span).axis;
        let middle = self.weights(start / 2.0 + end / 2.0);
        match self.kind {
            ConicKind::Line => Vec2::default(),
            ConicKind::Parabola => self.axis * (start / 2.0 - end / 2.0) * half_span,
            ConicKind::Ellipse => (self.axis * (middle.axis - 1.0) + self.across * middle.across) * rise,
            ConicKind::Hyperbola => (self.axis * (middle.axis + 1.0) + self.across * middle.across) * -rise,
        }
    }

    /// Whether the curve between two points may be in view, and their chord is too long or too far from it.
    fn is_too_coarse(&self, from: ConicPoint, to: ConicPoint, view: Rect, tolerance: f64) -> bool {
        if !from.at.is_finite() && !to.at.is_finite() {
            return false;
        }
        let bulge = self.bulge(from.t, to.t);
        if !bounds_of_part(from.at, to.at, bulge).overlaps(view) {
            return false;
        }
        let chord = to.at - from.at;
        chord.length() > view.size() || chord.unit().cross(bulge).abs() > tolerance
    }
}

/// A part of a conic lies in the parallelogram that its chord sweeps when moved by its bulge. This is the box around
/// that.
fn bounds_of_part(from: Point, to: Point, bulge: Vec2) -> Rect {
    Rect::new(from, to).including(from + bulge).including(to + bulge)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::geometry::Shape;

    /// All of a tilted conic, with an `axis` and an `across` of these lengths.
    fn whole(kind: ConicKind, axis: f64, across: f64) -> Conic {
        let end = if kind == ConicKind::Ellipse { std::f64::consts::PI } else { f64::INFINITY };
        let axis = Vec2::new(0.6, 0.8) * axis;
        let across = Vec2::new(0.8, -0.6) * across;
        Conic { kind, apex: Point::new(0.3, -0.2), axis, across, start: -end, end }
    }

    #[test]
    fn every_visible_point_of_a_conic_is_within_tolerance_of_its_paths() {
        let view = Rect::around(Point::default(), 3.0);
        for kind in [ConicKind::Parabola, ConicKind::Ellipse, ConicKind::Hyperbola] {
            for (axis, across) in [(1.0, 1.0), (2.0, 1e-9), (1e-9, 2.0), (1e3, 30.0)] {
                let conic = whole(kind, axis, across);
                let paths = conic.paths(view, 1e-4);
                let pairs = paths.iter().flat_map(|path| path.windows(2));
                let chords: Vec<Shape> = pairs.map(|pair| Shape::Segment { from: pair[0], to: pair[1] }).collect();
                assert!(chords.len() < 1000, "{conic:?}");

                let points = (-300..300).map(|step| conic.point(f64::from(step) / 100.0));
                for point in points.filter(|&point| view.contains(point)) {
                    let miss = chords.iter().map(|chord| chord.nearest(point).distance(point)).fold(f64::MAX, f64::min);
                    assert!(miss < 2e-4, "{conic:?} misses {point:?} by {miss}");
                }
            }
        }
    }

    #[test]
    fn a_line_with_distant_ends_keeps_its_place_in_the_view() {
        let line = Conic { start: -1e30, end: 1e40, ..whole(ConicKind::Line, 0.0, 1.0) };
        let mut polyline = Vec::new();
        let view = Rect::around(Point::default(), 1.0);
        line.flatten(view, 1e-4, &mut polyline);
        let paths = view.clip(&polyline);
        assert_eq!(paths.len(), 1);
        assert!(paths[0].iter().all(|&point| (point - line.apex).cross(line.across).abs() < 1e-14));
    }
}
