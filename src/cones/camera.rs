//! From where the cones are seen. The projection is parallel, so that the view from above is the canvas's picture.

use std::f64::consts::{FRAC_PI_2, PI, TAU};

use beachline::{Point, Rect, Vec2};
use glam::DVec3;

use super::rulings::{lift, shadow};

/// The oblique view, in degrees. It is lower than 45°, or the outside of no cone would be seen.
const OBLIQUE_AZIMUTH: f64 = -20.0;
const OBLIQUE_ELEVATION: f64 = 33.0;

/// The share of the view that the model fills before any zoom.
const FILL: f64 = 0.94;
const LEAST_ZOOM: f64 = 0.3;
const MOST_ZOOM: f64 = 12.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Viewpoint {
    /// From ahead of the sweep line, facing the plane.
    Oblique,
    Above,
    /// Along the sweep line, which then moves to the right.
    Side,
}

/// In radians.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Orientation {
    /// The angle from the x axis to the direction that points right on screen.
    pub azimuth: f64,
    /// Of the eye, from 0 on the ground to a right angle.
    pub elevation: f64,
}

/// How the person has zoomed and panned.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Framing {
    zoom: f64,
    /// From the middle of the view to that of the model, in pixels.
    shift: Vec2,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Camera {
    /// A point near the model, from which all is measured, and its place on screen.
    anchor: DVec3,
    anchor_on_screen: Point,
    /// Unit vectors: to the right on screen, upwards on screen, and towards the eye.
    right: DVec3,
    up: DVec3,
    pub towards_eye: DVec3,
    /// The unit vector along the ground that leads away from the eye.
    pub away: Vec2,
    /// Pixels for each unit.
    pub scale: f64,
    /// In pixels.
    pub size: Vec2,
}

impl Viewpoint {
    /// `up` points against the motion of the sweep line.
    pub fn orientation(self, up: Vec2) -> Orientation {
        let line = up.angle() - FRAC_PI_2;
        match self {
            Self::Oblique => {
                Orientation { azimuth: line + OBLIQUE_AZIMUTH.to_radians(), elevation: OBLIQUE_ELEVATION.to_radians() }
            }
            Self::Above => Orientation { azimuth: 0.0, elevation: FRAC_PI_2 },
            Self::Side => Orientation { azimuth: line - FRAC_PI_2, elevation: 0.0 },
        }
    }
}

impl Orientation {
    /// As if the near side of the model were pulled right and down by these angles.
    pub fn turned(self, pull: Vec2) -> Self {
        Self { azimuth: self.azimuth - pull.x, elevation: (self.elevation + pull.y).clamp(0.0, FRAC_PI_2) }
    }

    /// A `share` of the shorter way to `goal`.
    pub fn towards(self, goal: Self, share: f64) -> Self {
        let turn = (goal.azimuth - self.azimuth + PI).rem_euclid(TAU) - PI;
        let rise = goal.elevation - self.elevation;
        Self { azimuth: self.azimuth + turn * share, elevation: self.elevation + rise * share }
    }
}

impl Default for Framing {
    fn default() -> Self {
        Self { zoom: 1.0, shift: Vec2::default() }
    }
}

impl Framing {
    /// Magnified by `factor`, around the place that is `fixed` pixels from the middle of the view.
    pub fn zoomed(self, factor: f64, fixed: Vec2) -> Self {
        let zoom = (self.zoom * factor).clamp(LEAST_ZOOM, MOST_ZOOM);
        Self { zoom, shift: fixed + (self.shift - fixed) * (zoom / self.zoom) }
    }

    pub fn shifted(self, pixels: Vec2) -> Self {
        Self { shift: self.shift + pixels, ..self }
    }
}

impl Camera {
    /// Without zoom or pan, it shows all of `hull` as large as `size` allows.
    pub fn new(hull: &[DVec3], orientation: Orientation, framing: Framing, size: Vec2) -> Self {
        let right = Vec2::from_angle(orientation.azimuth);
        let away = right.perp();
        let (sin, cos) = orientation.elevation.sin_cos();
        let origin = Point::default();
        let mut camera = Self {
            anchor: hull.first().copied().unwrap_or_default(),
            anchor_on_screen: origin,
            right: lift(origin + right, 0.0),
            up: lift(origin + away * sin, cos),
            towards_eye: lift(origin - away * cos, sin),
            away,
            scale: 1.0,
            size,
        };
        let seen = hull.iter().map(|&point| camera.project(point)).fold(Rect::new(origin, origin), Rect::including);
        camera.scale = framing.zoom * FILL * (size.x / seen.width()).min(size.y / seen.height());
        camera.anchor_on_screen = origin + size * 0.5 + framing.shift - seen.center().to_vec2() * camera.scale;
        camera
    }

    /// In pixels from the top left corner.
    pub fn project(&self, point: DVec3) -> Point {
        let offset = point - self.anchor;
        self.anchor_on_screen + Vec2::new(offset.dot(self.right), -offset.dot(self.up)) * self.scale
    }

    /// The point that is seen `pixels` beside another, and is as far from the eye.
    pub fn beside(&self, point: DVec3, pixels: Vec2) -> DVec3 {
        point + (self.right * pixels.x - self.up * pixels.y) / self.scale
    }

    /// How far the place under a point is towards the eye, in pixels.
    ///
    /// The surface has one point over each place. So of two of its points on one ray, that with more nearness hides the
    /// other.
    pub fn nearness(&self, point: DVec3) -> f64 {
        (shadow(self.anchor) - shadow(point)).dot(self.away) * self.scale
    }

    /// The vector that has these parts: to the right, along the ground towards the eye, and up from the ground.
    pub fn turned_with_eye(&self, parts: DVec3) -> DVec3 {
        self.right * parts.x + lift(Point::default() - self.away * parts.y, parts.z)
    }
}
