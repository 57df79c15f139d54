//! The sweep's plane, and how it divides the surface.

use beachline::{Point, Rect, Vec2};
use glam::DVec3;
use smallvec::SmallVec;

use super::rulings::{lift, shadow};
use super::surface::{Corner, Facet};

/// The plane that meets the ground in the sweep line, and rises at 45° over what is behind it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Plane {
    /// A place on the sweep line.
    pub through: Point,
    /// The unit vector against the motion of the line.
    pub up: Vec2,
}

/// The corners of a facet, or of a part of one.
pub type Polygon = SmallVec<[Corner; 5]>;

/// What the plane makes of a facet. Either part may be empty.
#[derive(Default)]
pub struct Division {
    pub swept: Polygon,
    pub unswept: Polygon,
    /// The line between the two.
    pub cut: Option<[DVec3; 2]>,
}

impl Plane {
    /// How far a point is above the plane, measured straight up. A point of the surface is swept unless that is
    /// positive.
    pub fn excess(self, point: DVec3) -> f64 {
        point.z - (shadow(point) - self.through).dot(self.up)
    }

    /// A normal of the upper side, which faces what is not swept yet.
    pub fn normal(self) -> DVec3 {
        DVec3::new(-self.up.x, -self.up.y, 1.0)
    }

    /// A rectangle of the plane that is as wide as `ground`, up to `height`. Its first side is the sweep line.
    pub fn corners(self, ground: Rect, height: f64) -> [DVec3; 4] {
        let along = -self.up.perp();
        let middle = self.through + along * (ground.center() - self.through).dot(along);
        let half_width = (ground.width() * along.x.abs()).hypot(ground.height() * along.y.abs()) / 2.0;
        let corner = |side: f64, height: f64| lift(middle + along * (side * half_width) + self.up * height, height);
        [corner(-1.0, 0.0), corner(1.0, 0.0), corner(1.0, height), corner(-1.0, height)]
    }

    /// One round of the Sutherland–Hodgman algorithm, which keeps both parts.
    pub fn divide(self, facet: &Facet) -> Division {
        let excesses = facet.corners.map(|corner| self.excess(corner.at));
        let mut division = Division::default();
        let mut crossings: SmallVec<[DVec3; 4]> = SmallVec::new();
        for (index, &corner) in facet.corners.iter().enumerate() {
            let next = (index + 1) % facet.corners.len();
            let is_swept = excesses[index] <= 0.0;
            let part = if is_swept { &mut division.swept } else { &mut division.unswept };
            part.push(corner);
            if is_swept != (excesses[next] <= 0.0) {
                let crossing = corner.lerp(facet.corners[next], excesses[index] / (excesses[index] - excesses[next]));
                division.swept.push(crossing);
                division.unswept.push(crossing);
                crossings.push(crossing.at);
            }
        }
        if let [first, .., last] = crossings[..] {
            division.cut = Some([first, last]);
        }
        division
    }
}
