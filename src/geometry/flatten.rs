//! Conics into polylines.

use std::f64::consts::FRAC_PI_2;

use super::{Conic, ConicKind, Point, Rect, Vec2};

/// More pieces than any tolerance above rounding noise asks for.
const MOST_PIECES: usize = 1 << 21;

impl Conic {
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
            *first = ends[0].filter(|_| near.start == self.start).unwrap_or(*first);
            *last = ends[1].filter(|_| near.end == self.end).unwrap_or(*last);
        }
        bounds.clip(&polyline)
    }

    /// Appends a polyline that is within `tolerance` of the curve inside `view`.
    ///
    /// Outside, it is coarse, but goes round the view the same way as the curve, and each of its chords either is
    /// shorter than the view or lies wholly beyond one side. So its points may be clamped to the view grown by its own
    /// size without changing what it encloses in the view. An end at infinity is cut off well outside the view.
    pub fn flatten(&self, view: Rect, tolerance: f64, out: &mut Vec<Point>) {
        let far = || self.escape(view.center(), view.size());
        let start = if self.start.is_finite() { self.start } else { self.end.min(-far()) };
        let end = if self.end.is_finite() { self.end } else { start.max(far()) };
        if !(start.is_finite() && end.is_finite()) {
            return;
        }
        let mut last = (start, self.point(start));
        let mut ahead = vec![(end, self.point(end))];
        ahead.extend(self.turning_points(start, end).map(|t| (t, self.point(t))));
        let limit = out.len() + MOST_PIECES;
        out.push(last.1);
        while let Some(&next) = ahead.last() {
            let middle = last.0 / 2.0 + next.0 / 2.0;
            let divisible = last.0 < middle && middle < next.0 && out.len() < limit;
            if divisible && self.is_too_coarse(last, next, view, tolerance) {
                ahead.push((middle, self.point(middle)));
            } else {
                out.push(next.1);
                last = next;
                ahead.pop();
            }
        }
    }

    /// A rectangle around a piece with two finite ends; `None` for one that is unbounded.
    pub fn bounds(&self) -> Option<Rect> {
        let mut last = (self.end, self.point(self.end));
        let mut bounds = Rect::new(last.1, last.1);
        if !(self.start.is_finite() && self.end.is_finite()) {
            return None;
        }
        for t in self.turning_points(self.start, self.end).chain([self.start]) {
            let next = (t, self.point(t));
            bounds = bounds.union(hull(next.1, last.1, self.bulge(next.0, last.0)));
            last = next;
        }
        Some(bounds)
    }

    /// The apexes strictly between two parameters, last first. Between them a curve never doubles back.
    fn turning_points(&self, start: f64, end: f64) -> impl Iterator<Item = f64> + use<> {
        let quarters = match self.kind {
            ConicKind::Ellipse => -4..=8,
            _ => 0..=0,
        };
        quarters.rev().map(|quarter| f64::from(quarter) * FRAC_PI_2).filter(move |&t| start < t && t < end)
    }

    /// From the middle of a chord to the middle of its arc, where the tangent is parallel to the chord.
    fn bulge(&self, start: f64, end: f64) -> Vec2 {
        let (rise, _) = self.weights(end / 2.0 - start / 2.0);
        let (even, odd) = self.weights(start / 2.0 + end / 2.0);
        match self.kind {
            ConicKind::Line => Vec2::default(),
            ConicKind::Parabola => self.axis * (start / 2.0 - end / 2.0) * (end / 2.0 - start / 2.0),
            ConicKind::Ellipse => (self.axis * (even - 1.0) + self.across * odd) * rise,
            ConicKind::Hyperbola => (self.axis * (even + 1.0) + self.across * odd) * -rise,
        }
    }

    fn is_too_coarse(&self, (start, a): (f64, Point), (end, b): (f64, Point), view: Rect, tolerance: f64) -> bool {
        let bulge = self.bulge(start, end);
        let chord = b - a;
        a.is_finite() | b.is_finite()
            && hull(a, b, bulge).overlaps(view)
            && (chord.length() > view.size() || chord.unit().cross(bulge).abs() > tolerance)
    }
}

/// An arc lies in the parallelogram that its chord sweeps when moved by its bulge.
fn hull(a: Point, b: Point, bulge: Vec2) -> Rect {
    Rect::new(a, b).including(a + bulge).including(b + bulge)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::geometry::Shape;

    fn whole(kind: ConicKind, axis: f64, across: f64) -> Conic {
        let end = if kind == ConicKind::Ellipse { std::f64::consts::PI } else { f64::INFINITY };
        let (axis, across) = (Vec2::new(0.6, 0.8) * axis, Vec2::new(0.8, -0.6) * across);
        Conic { kind, apex: Point::new(0.3, -0.2), axis, across, start: -end, end }
    }

    #[test]
    fn every_visible_point_of_a_conic_is_within_tolerance_of_its_paths() {
        let view = Rect::around(Point::default(), 3.0);
        for kind in [ConicKind::Parabola, ConicKind::Ellipse, ConicKind::Hyperbola] {
            for (axis, across) in [(1.0, 1.0), (2.0, 1e-9), (1e-9, 2.0), (1e3, 30.0)] {
                let conic = whole(kind, axis, across);
                let paths = conic.paths(view, 1e-4);
                let chords: Vec<_> =
                    paths.iter().flat_map(|p| p.windows(2)).map(|p| Shape::Segment { from: p[0], to: p[1] }).collect();
                assert!(chords.len() < 1000, "{conic:?}");
                for point in (-300..300).map(|i| conic.point(f64::from(i) / 100.0)).filter(|&p| view.contains(p)) {
                    let miss = chords.iter().map(|c| c.nearest(point).distance(point)).fold(f64::MAX, f64::min);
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
        assert!(paths[0].iter().all(|&p| (p - line.apex).cross(line.across).abs() < 1e-14));
    }
}
