//! The straight lines that a site's cone is made of.
//!
//! A *ruling* leaves its site at a right angle, and rises at 45° until another site is nearer. Each place of a cell is
//! under one ruling. Heights are exact along it, so only the way from one ruling to the next is approximated.

use std::f64::consts::TAU;

use beachline::{Point, Site, Vec2};
use glam::DVec3;

/// At the finest detail: the rulings around a point, the rows of facets up to the top, and the tolerance as a share of
/// the top.
const RULINGS: f64 = 96.0;
const ROWS: f64 = 10.0;
const TOLERANCE: f64 = 0.002;

/// A site counts as nearer only by more than this share of the top. One that is as near would be nearer by rounding.
const TIE: f64 = 1e-9;
/// A curve's first and last ruling are this share of a gap from its ends. At an end that touches another curve, that
/// curve is exactly as near all along the ruling, which would then run on through its cell.
const END_INSET: f64 = 0.01;
/// A ruling is shortened at most this often. Each round at least halves it, or doubles its correct digits.
const MOST_ROUNDS: usize = 40;
/// The gap between two rulings is halved at most this often. That ends it where their length jumps, at a normal.
const MOST_HALVINGS: usize = 9;

#[derive(Clone, Copy, Debug)]
pub struct Ruling {
    /// On the site.
    pub foot: Point,
    /// A unit vector along the ground.
    pub direction: Vec2,
    /// Of its upper end, which is also its length along the ground.
    pub height: f64,
}

impl Ruling {
    /// Its point at `height`, or its upper end if that is lower.
    pub fn at(self, height: f64) -> DVec3 {
        let height = height.min(self.height);
        lift(self.foot + self.direction * height, height)
    }

    pub fn end(self) -> DVec3 {
        self.at(self.height)
    }
}

pub fn lift(place: Point, height: f64) -> DVec3 {
    DVec3::new(place.x, place.y, height)
}

/// The place of the ground under a point.
pub fn shadow(point: DVec3) -> Point {
    Point::new(point.x, point.y)
}

/// How finely the surface is divided.
#[derive(Clone, Copy)]
pub struct Detail {
    /// The most that neighbouring rulings differ in direction, in radians.
    angle: f64,
    /// About the longest side of a facet.
    pub side: f64,
    /// How far the upper ends of rulings may be from a ridge between them.
    pub tolerance: f64,
}

impl Detail {
    /// For a surface that ends at the height `top`. A `coarsening` of 1 gives the finest.
    pub fn new(top: f64, coarsening: f64) -> Self {
        Self {
            angle: TAU / RULINGS * coarsening,
            side: top / (ROWS / coarsening).ceil(),
            tolerance: top * TOLERANCE * coarsening * coarsening,
        }
    }

    /// How many even gaps there are between the rulings of one side of a site, before any is halved.
    pub fn gaps_along(self, site: Site) -> f64 {
        let gaps = match site {
            Site::Point { .. } => TAU / self.angle,
            Site::Segment { from, to } => from.distance(to) / self.side,
            Site::Arc { radius, .. } | Site::Circle { radius, .. } => {
                site.curve().end * (radius / self.side).max(1.0 / self.angle)
            }
        };
        gaps.ceil().max(1.0)
    }
}

/// A site with all that can end its rulings.
pub struct Cone<'a> {
    pub site: Site,
    /// The sites whose cells border its own.
    pub neighbours: &'a [Site],
    /// The height at which the surface ends.
    pub top: f64,
    pub detail: Detail,
}

impl Cone<'_> {
    /// The rulings of each side of the site, in their order along it.
    pub fn walls(&self) -> Vec<Vec<Ruling>> {
        match self.site {
            Site::Point { at } => {
                let ruling = |share: f64| self.ruling(at, Vec2::from_angle(share * TAU), self.top);
                vec![self.wall(&ruling)]
            }
            Site::Segment { from, to } => {
                let left = (to - from).unit().perp();
                let wall = |direction| self.wall(&|share| self.ruling(from.lerp(to, share), direction, self.top));
                vec![wall(left), wall(-left)]
            }
            Site::Arc { center, radius, .. } | Site::Circle { center, radius } => {
                let curve = self.site.curve();
                let start = (curve.apex - center).angle();
                let wall = |sign: f64, limit: f64| {
                    self.wall(&|share| {
                        let turn = share * curve.end;
                        self.ruling(curve.point(turn), Vec2::from_angle(start + turn) * sign, limit)
                    })
                };
                // The inner rulings meet over the centre.
                vec![wall(1.0, self.top), wall(-1.0, self.top.min(radius))]
            }
        }
    }

    /// Rulings at even gaps, and more where their ends follow a bend.
    fn wall(&self, ruling_at: &dyn Fn(f64) -> Ruling) -> Vec<Ruling> {
        let gaps = self.detail.gaps_along(self.site);
        let inset = if matches!(self.site, Site::Arc { .. } | Site::Segment { .. }) { END_INSET } else { 0.0 };
        let share_at = |index: usize| (index as f64).clamp(inset, gaps - inset) / gaps;
        let mut rulings = vec![ruling_at(share_at(0))];
        for gap in 0..gaps as usize {
            let shares = [gap, gap + 1].map(share_at);
            self.fill_gap(shares, ruling_at(shares[1]), MOST_HALVINGS, ruling_at, &mut rulings);
        }
        rulings
    }

    /// Appends what lies between the last of `rulings` and `next`, and then that one.
    fn fill_gap(
        &self,
        [from, to]: [f64; 2],
        next: Ruling,
        halvings: usize,
        ruling_at: &dyn Fn(f64) -> Ruling,
        rulings: &mut Vec<Ruling>,
    ) {
        let half_way = from.midpoint(to);
        let middle = ruling_at(half_way);
        let start = rulings[rulings.len() - 1].end();
        let chord = next.end() - start;
        let miss = (middle.end() - start).cross(chord.normalize_or_zero()).length();
        if halvings > 0 && (miss > self.detail.tolerance || chord.length() > 2.0 * self.detail.side) {
            self.fill_gap([from, half_way], middle, halvings - 1, ruling_at, rulings);
            self.fill_gap([half_way, to], next, halvings - 1, ruling_at, rulings);
        } else {
            rulings.push(next);
        }
    }

    /// Its height is the radius of the largest empty circle that touches the site at `foot`, up to `limit`.
    ///
    /// While a neighbour reaches into the circle, that shrinks until it passes through the neighbour's nearest point.
    fn ruling(&self, foot: Point, direction: Vec2, limit: f64) -> Ruling {
        let mut radius = limit;
        for neighbour in self.neighbours {
            for _ in 0..MOST_ROUNDS {
                let center = foot + direction * radius;
                let intruder = neighbour.nearest(center);
                if intruder.distance(center) >= radius - TIE * self.top {
                    break;
                }
                // A chord c from the foot, at an angle α to the radius, has the length 2 r cos α.
                let chord = intruder - foot;
                radius = (chord.length() / (2.0 * chord.unit().dot(direction))).max(0.0).min(radius);
            }
        }
        Ruling { foot, direction, height: radius }
    }
}
