//! Shapes and sites as things to measure distances to.

use std::f64::consts::TAU;

use crate::arrangement::Site;
use crate::geometry::{Circle, Point, Rect, Shape, Vec2};

/// What rounding may do to a distance, as a share of the numbers that it is computed from.
pub(super) const ROUNDING: f64 = 1e-11;

#[derive(Clone, Copy, Debug)]
pub(super) enum Outline {
    /// A point is a segment with equal ends.
    Straight(Point, Point),
    /// With the ends of an arc.
    Round(Circle, Option<[Point; 2]>),
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Figure {
    pub outline: Outline,
    /// How far off a distance to it may be.
    pub slack: f64,
    /// An arc whose ends are so close that rounding hides whether it is a sliver or nearly a circle.
    pub is_ambiguous: bool,
}

pub(super) fn magnitude(point: Point) -> f64 {
    point.x.abs() + point.y.abs()
}

impl Figure {
    fn new(outline: Outline) -> Self {
        let slack = ROUNDING
            * match outline {
                Outline::Straight(from, to) => magnitude(from) + magnitude(to),
                Outline::Round(circle, _) => magnitude(circle.center) + circle.radius,
            };
        let is_ambiguous = matches!(outline, Outline::Round(_, Some([from, to])) if from.distance(to) <= 1e4 * slack);
        Self { outline, slack, is_ambiguous }
    }

    pub fn of_site(site: &Site) -> Self {
        Self::new(match *site {
            Site::Point { at } => Outline::Straight(at, at),
            Site::Segment { from, to } => Outline::Straight(from, to),
            Site::Arc { center, radius, from, to } => Outline::Round(Circle { center, radius }, Some([from, to])),
            Site::Circle { center, radius } => Outline::Round(Circle { center, radius }, None),
        })
    }

    pub fn of_shape(shape: &Shape) -> Self {
        match (*shape, shape.circle()) {
            (Shape::Arc { center, from, to }, Some(circle)) => {
                let figure = Self::new(Outline::Round(circle, Some([from, to])));
                // The centre hangs on the direction of the chord, which a short chord gives poorly.
                let turn = (4.0 * f64::EPSILON * (magnitude(from) + magnitude(to)) / from.distance(to)).min(4.0);
                Self { slack: figure.slack + turn * center.distance(from) + ROUNDING * magnitude(center), ..figure }
            }
            (_, Some(circle)) => Self::new(Outline::Round(circle, None)),
            (Shape::Segment { from, to }, _) => Self::new(Outline::Straight(from, to)),
            _ => Self::new(Outline::Straight(shape.bounds().min, shape.bounds().min)),
        }
    }

    /// The nearest point of the figure. An ambiguous arc counts as its whole circle.
    pub fn foot(&self, point: Point) -> Point {
        match self.outline {
            Outline::Straight(from, to) if from == to => from,
            Outline::Straight(from, to) => Shape::Segment { from, to }.nearest(point),
            Outline::Round(Circle { center, radius }, ends) => {
                let on_circle = center + (point - center).unit() * radius;
                match ends.filter(|&[from, to]| !self.is_ambiguous && (to - from).unit().cross(on_circle - from) > 0.0)
                {
                    Some([from, to]) if point.distance(from) <= point.distance(to) => from,
                    Some([_, to]) => to,
                    None => on_circle,
                }
            }
        }
    }

    pub fn distance(&self, point: Point) -> f64 {
        self.foot(point).distance(point)
    }

    /// The distance to the line or the circle that the figure lies on, where rounding leaves that a direction.
    pub fn support_distance(&self, point: Point) -> f64 {
        match self.outline {
            Outline::Straight(from, to) if from.distance(to) <= 1e4 * self.slack => point.distance(from),
            Outline::Straight(from, to) => (to - from).unit().cross(point - from).abs(),
            Outline::Round(circle, _) => (circle.center.distance(point) - circle.radius).abs(),
        }
    }

    /// How much a distance of `reach` to the support may be off, since its ends fix a line's direction only so well.
    pub fn support_slack(&self, reach: f64) -> f64 {
        match self.outline {
            Outline::Straight(from, to) if from != to => {
                1e4 * self.slack + reach * (self.slack / from.distance(to)).min(1e-4)
            }
            _ => self.slack,
        }
    }

    pub fn length(&self) -> f64 {
        match self.outline {
            Outline::Straight(from, to) => from.distance(to),
            Outline::Round(circle, ends) => circle.radius * ends.map_or(TAU, |ends| turn(circle, ends)),
        }
    }

    /// A point well inside the figure, and a unit normal there, which for a circle points outwards.
    pub fn inner_point(&self) -> (Point, Vec2) {
        const SHARE: f64 = 0.4371;
        match self.outline {
            Outline::Straight(from, to) if from == to => (from, Vec2::from_angle(SHARE)),
            Outline::Straight(from, to) => (from.lerp(to, SHARE), (to - from).unit().perp()),
            Outline::Round(circle, ends) => {
                let angle = ends.map_or(SHARE, |ends| (ends[0] - circle.center).angle() + SHARE * turn(circle, ends));
                (circle.center + Vec2::from_angle(angle) * circle.radius, Vec2::from_angle(angle))
            }
        }
    }

    pub fn bounds(&self) -> Rect {
        match self.outline {
            Outline::Straight(from, to) => Rect::new(from, to),
            Outline::Round(circle, _) => Rect::around(circle.center, circle.radius),
        }
    }
}

fn turn(circle: Circle, [from, to]: [Point; 2]) -> f64 {
    ((to - circle.center).angle() - (from - circle.center).angle()).rem_euclid(TAU)
}
