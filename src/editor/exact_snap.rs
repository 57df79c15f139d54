//! Snapping that builds degenerate cases: exactly where decimals can hold them, and saying so where they cannot.

use beachline::debug::Relation;
use beachline::{Circle, Conic, Point, Shape, Vec2};

use super::snap::{Snap, ends, rounded};

/// Circles through three of this many nearest points are offered.
const NEIGHBOURS: usize = 6;
/// Only so many candidates are put to the exact test, shortest decimals first.
const MOST_TRIED: usize = 24;

/// A case that the pointer has been drawn to.
#[derive(Clone, Debug, PartialEq)]
pub struct Snapped<T> {
    pub value: T,
    pub snap_target: SnapTarget,
}

#[derive(Clone, Debug, PartialEq)]
pub struct SnapTarget {
    /// Such as "Tangent to shape 2".
    pub what: String,
    pub is_exact: bool,
    /// The line or circle that it keeps to.
    pub guide: Option<Conic>,
}

impl SnapTarget {
    pub fn verdict(&self) -> String {
        let how = if self.is_exact { "exact" } else { "only near, since no decimals here hold it exactly" };
        format!("{}: {how}.", self.what)
    }
}

/// The shapes to snap to, each after its index.
pub type Others<'a> = &'a [(usize, Shape)];

impl Snap {
    /// `value` with more and more places, up to all that it has.
    fn roundings(self, value: f64) -> impl Iterator<Item = f64> {
        let close = move |other: &f64| (other - value).abs() <= 1e-9 * self.pixel + 1e-14 * value.abs();
        (0..14).map(move |more| rounded(value, self.places() + more)).filter(close).take(1).chain([value])
    }

    fn rounded_points(self, at: Point) -> impl Iterator<Item = Point> {
        self.roundings(at.x).zip(self.roundings(at.y)).map(Point::from)
    }

    /// The first candidate within reach of `ideal` for which the relation holds; or else `ideal` itself, as a near case.
    fn first_exact(
        self,
        ideal: Point,
        candidates: impl Iterator<Item = Point>,
        holds: impl Fn(Point) -> bool,
    ) -> (Point, bool) {
        let near = candidates.chain(self.rounded_points(ideal)).filter(|at| at.distance(ideal) <= 1.5 * self.reach());
        near.take(MOST_TRIED).find(|&at| holds(at)).map_or_else(|| (ideal, holds(ideal)), |at| (at, true))
    }

    /// Decimal points that may lie exactly on a circle: `known` ones turned by the angles of the 3-4-5 triangle, whose
    /// sines and cosines are decimals, and by quarters.
    fn round_about(self, center: Point, known: &[Point]) -> impl Iterator<Item = Point> {
        let step = 0.8_f64.atan2(0.6);
        let turns = (0..=10).flat_map(|count| [count, -count]).flat_map(move |count| {
            (0..4).map(move |quarter| {
                Vec2::from_angle(f64::from(count) * step + f64::from(quarter) * std::f64::consts::FRAC_PI_2)
            })
        });
        let spokes: Vec<Vec2> =
            known.iter().map(|&at| at - center).flat_map(|spoke| [spoke, Vec2::new(spoke.x, -spoke.y)]).collect();
        let turned = turns.flat_map(move |turn| {
            spokes.clone().into_iter().map(move |spoke| center + spoke * turn.x + spoke.perp() * turn.y)
        });
        let digits = |number: f64, size: f64| rounded(number, 13 - size.log10().ceil() as i32);
        turned
            .map(move |at| (at, at.to_vec2().length().max(at.distance(center))))
            .map(move |(at, size)| Point::new(digits(at.x, size), digits(at.y, size)))
    }

    /// Decimal points that may lie exactly on a line: at ever finer decimal shares of the way between two of its points.
    fn along(self, [from, to]: [Point; 2], near: Point) -> impl Iterator<Item = Point> {
        let share = (near - from).dot(to - from) / (to - from).dot(to - from);
        (1..8).filter_map(move |places| self.rounded_points(from.lerp(to, rounded(share, places))).next())
    }

    fn on_curve(self, at: Point, others: Others<'_>) -> Option<Snapped<Point>> {
        let curves = others
            .iter()
            .filter(|(_, shape)| shape.as_point().is_none())
            .map(|&(index, shape)| (index, shape, shape.nearest(at)));
        let (index, shape, ideal) = self.nearest(curves, |&(.., foot)| foot.distance(at))?;
        let candidates: Vec<Point> = match shape {
            Shape::Segment { from, to } => self.along([from, to], ideal).collect(),
            Shape::Circle { center, radius } => self.round_about(center, &[center + Vec2::new(radius, 0.0)]).collect(),
            _ => self.round_about(shape.circle()?.center, &ends(&shape)).collect(),
        };
        let is_on_it = |at: &Point| shape.nearest(*at).distance(*at) < 0.01 * self.pixel;
        let (value, is_exact) =
            self.first_exact(ideal, candidates.into_iter().filter(is_on_it), |at| Relation::On(at, shape).holds());
        Some(Snapped {
            value,
            snap_target: SnapTarget { what: format!("On shape {}", index + 1), is_exact, guide: None },
        })
    }

    fn on_center(self, at: Point, others: Others<'_>) -> Option<Snapped<Point>> {
        let centers = others.iter().filter_map(|&(index, shape)| Some((index, shape, shape.circle()?.center)));
        let (index, shape, ideal) = self.nearest(centers, |&(.., center)| center.distance(at))?;
        let (value, is_exact) = self.first_exact(ideal, std::iter::empty(), |at| Relation::Center(at, shape).holds());
        Some(Snapped {
            value,
            snap_target: SnapTarget { what: format!("At the centre of shape {}", index + 1), is_exact, guide: None },
        })
    }

    /// Where a segment from `start` touches a circle.
    fn touching(self, start: Point, at: Point, others: Others<'_>) -> Option<Snapped<Point>> {
        let touches = others.iter().filter_map(|&(index, shape)| Some((index, shape, shape.circle()?))).flat_map(
            |(index, shape, circle)| {
                let (away, turn) = (start - circle.center, (circle.radius / start.distance(circle.center)).acos());
                [turn, -turn]
                    .map(|turn| (index, shape, circle.center + Vec2::from_angle(away.angle() + turn) * circle.radius))
            },
        );
        let real = touches.filter(|&(_, shape, touch)| shape.nearest(touch).distance(touch) < 0.01 * self.pixel);
        let (index, shape, ideal) = self.nearest(real, |&(.., touch)| touch.distance(at))?;
        let holds = |to: Point| Relation::Tangent(Shape::Segment { from: start, to }, shape).holds();
        let (value, is_exact) = self.first_exact(ideal, std::iter::empty(), holds);
        Some(Snapped {
            value,
            snap_target: SnapTarget { what: format!("Tangent to shape {}", index + 1), is_exact, guide: None },
        })
    }

    fn cocircular(self, at: Point, others: Others<'_>) -> Option<Snapped<Point>> {
        let mut points: Vec<Point> = others.iter().flat_map(|(_, shape)| ends(shape)).collect();
        points.sort_by(|a, b| a.distance(at).total_cmp(&b.distance(at)));
        points.dedup();
        points.truncate(NEIGHBOURS);
        let triples = (0..points.len()).flat_map(|a| (0..a).flat_map(move |b| (0..b).map(move |c| [a, b, c])));
        let circles = triples.map(|triple| triple.map(|index| points[index])).map(|[a, b, c]| {
            let (p, q) = (a - c, b - c);
            let spoke = (p * q.dot(q) - q * p.dot(p)).perp() * (0.5 / p.cross(q));
            ([a, b, c], Circle { center: c + spoke, radius: spoke.length() })
        });
        // Only an empty circle makes a vertex.
        let empty = circles.filter(|(_, circle)| {
            points.iter().all(|point| point.distance(circle.center) > circle.radius - 0.01 * self.pixel)
        });
        let ([a, b, c], circle) =
            self.nearest(empty, |(_, circle)| (at.distance(circle.center) - circle.radius).abs())?;
        let ideal = circle.center + (at - circle.center).unit() * circle.radius;
        let holds = |at: Point| Relation::Cocircular([a, b, c, at]).holds();
        let (value, is_exact) = self.first_exact(ideal, self.round_about(circle.center, &[a, b, c]), holds);
        Some(Snapped {
            value,
            snap_target: SnapTarget {
                what: "Cocircular with three points".to_owned(),
                is_exact,
                guide: Some(circle.curve()),
            },
        })
    }

    fn level(self, at: Point, others: Others<'_>) -> Option<Snapped<Point>> {
        let points = others.iter().flat_map(|(index, shape)| ends(shape).into_iter().map(move |end| (*index, end)));
        let (index, end) = self.nearest(points, |(_, end)| (end.y - at.y).abs())?;
        let value = Point::new(self.length(at.x), end.y);
        Some(Snapped {
            value,
            snap_target: SnapTarget {
                what: format!("As high as shape {}", index + 1),
                is_exact: true,
                guide: Some(Conic::segment(end, value)),
            },
        })
    }

    /// The case that a point near `at` is drawn to. `start` is the other end, if it is the end of a segment.
    pub fn catch_point(self, at: Point, start: Option<Point>, others: Others<'_>) -> Option<Snapped<Point>> {
        let touching = || self.touching(start?, at, others);
        let curved = || self.on_curve(at, others).or_else(|| self.cocircular(at, others));
        self.on_center(at, others).or_else(touching).or_else(curved).or_else(|| self.level(at, others))
    }

    /// The radius near `radius` at which a circle touches another shape.
    pub fn catch_radius(self, center: Point, radius: f64, others: Others<'_>) -> Option<Snapped<f64>> {
        let reaches = |&(index, shape): &(usize, Shape)| {
            let far = shape.circle().map(|circle| circle.center + (circle.center - center).unit() * circle.radius);
            let far = far.filter(|&far| shape.nearest(far).distance(far) < 0.01 * self.pixel);
            [Some(shape.nearest(center)), far].into_iter().flatten().map(move |touch| (index, shape, touch))
        };
        let (index, shape, touch) =
            self.nearest(others.iter().flat_map(reaches), |(.., touch)| (touch.distance(center) - radius).abs())?;
        let is_end = ends(&shape).contains(&touch);
        let holds = |&radius: &f64| {
            let circle = Shape::Circle { center, radius };
            if is_end { Relation::On(touch, circle) } else { Relation::Tangent(circle, shape) }.holds()
        };
        let (exact, what) =
            (self.roundings(touch.distance(center)).find(holds), if is_end { "Through" } else { "Tangent to" });
        let snap_target =
            SnapTarget { what: format!("{what} shape {}", index + 1), is_exact: exact.is_some(), guide: None };
        Some(Snapped { value: exact.unwrap_or(touch.distance(center)), snap_target })
    }

    /// The centre near `at` for which a circle of this radius is concentric with another shape, or touches it.
    pub fn catch_center(self, at: Point, radius: f64, others: Others<'_>) -> Option<Snapped<Point>> {
        let tracks = |&(index, shape): &(usize, Shape)| {
            let foot = shape.nearest(at);
            (shape.as_point().is_some() || !ends(&shape).contains(&foot))
                .then(|| (index, shape, foot, foot + (at - foot).unit() * radius))
        };
        let touching = || {
            let (index, shape, foot, ideal) =
                self.nearest(others.iter().filter_map(tracks), |(.., ideal)| ideal.distance(at))?;
            let candidates: Vec<Point> = match shape {
                Shape::Segment { from, to } if from != to => {
                    self.along([from, to].map(|end| end + (ideal - foot)), ideal).collect()
                }
                _ => {
                    let hub = shape.circle().map_or(foot, |circle| circle.center);
                    self.round_about(hub, &[hub + Vec2::new(hub.distance(ideal), 0.0)]).collect()
                }
            };
            let holds = |center: Point| {
                let circle = Shape::Circle { center, radius };
                shape.as_point().map_or(Relation::Tangent(circle, shape), |point| Relation::On(point, circle)).holds()
            };
            let (value, is_exact) = self.first_exact(ideal, candidates.into_iter(), holds);
            Some(Snapped {
                value,
                snap_target: SnapTarget { what: format!("Tangent to shape {}", index + 1), is_exact, guide: None },
            })
        };
        self.on_center(at, others).or_else(touching)
    }

    /// The candidate that misses by least, if that is within reach.
    fn nearest<T>(self, candidates: impl Iterator<Item = T>, miss: impl Fn(&T) -> f64) -> Option<T> {
        candidates.filter(|candidate| miss(candidate) <= self.reach()).min_by(|a, b| miss(a).total_cmp(&miss(b)))
    }
}
