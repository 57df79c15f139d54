//! The names of the sites. A name stands by its site, or on its cone if the site is hidden. One without room is left out.

use beachline::{Point, Rect, Site, SiteId, Vec2};
use glam::DVec3;

use super::camera::Camera;
use super::cut::Plane;
use super::model::{Model, clearance};
use super::rulings::{lift, shadow};
use crate::picture::{Item, Look, SceneStyle};

/// With more sites than this, names would hide the cones.
const MOST_NAMED_SITES: usize = 60;
/// Between a name and its site, in pixels at a weight of 1.
const GAP: f64 = 8.0;
/// The directions on screen from a site to its name, best first. Below a tip there is only ground.
const DIRECTIONS: [Vec2; 4] = [Vec2::new(0.0, 1.0), Vec2::new(1.0, 0.0), Vec2::new(-1.0, 0.0), Vec2::new(0.0, -1.0)];
/// Where along a curve its name may stand, and how far up the far wall of a cone, as shares.
const ALONG_A_CURVE: [f64; 5] = [0.5, 0.75, 0.25, 0.625, 0.375];
const UP_THE_WALL: [f64; 2] = [0.6, 0.82];
/// A ray to the eye is tested at this many points, and is at most this many tops long.
const RAY_SAMPLES: usize = 40;
const LONGEST_RAY: f64 = 6.0;

pub struct Namer<'a> {
    pub model: &'a Model,
    pub style: &'a SceneStyle,
    pub plane: Option<Plane>,
    pub camera: &'a Camera,
    pub look: &'a Look,
}

impl Namer<'_> {
    pub fn labels(&self) -> Vec<Item> {
        if self.style.sites.len() > MOST_NAMED_SITES {
            return Vec::new();
        }
        // Names keep clear of the dots of points, and of each other.
        let dots = self.style.sites.iter().filter_map(|site| match *site {
            Site::Point { at } => Some(Rect::around(self.camera.project(lift(at, 0.0)), self.gap() / 2.0)),
            _ => None,
        });
        let mut taken: Vec<Rect> = dots.collect();
        self.model.site_ids.iter().filter_map(|&site| self.label(site, &mut taken)).collect()
    }

    fn label(&self, site: SiteId, taken: &mut Vec<Rect>) -> Option<Item> {
        let text = self.style.names.site(site);
        let half = self.look.half_label_size(&text);
        let beside = |anchor: DVec3| {
            let shift = |way: Vec2| Vec2::new(way.x * (half.x + self.gap()), way.y * (half.y + self.gap()));
            DIRECTIONS.map(|way| (anchor, self.camera.project(anchor) + shift(way)))
        };
        let by_site = self.points_of(site).into_iter().filter(|&point| self.is_seen(point)).flat_map(beside);
        let on_wall = self.points_of_far_wall(site).filter(|&point| self.is_seen(point));
        let mut spots = by_site.chain(on_wall.map(|point| (point, self.camera.project(point))));

        let frame_at = |center: Point| Rect { min: center - half, max: center + half };
        let (anchor, center) =
            spots.find(|&(_, center)| !taken.iter().any(|other| other.overlaps(frame_at(center))))?;
        taken.push(frame_at(center));
        let palette = self.look.palette;
        let color = if self.is_swept(anchor) { self.style.hue(site, palette).ink } else { palette.unswept_label };
        Some(self.look.label(center, text, color))
    }

    fn points_of(&self, site: SiteId) -> Vec<DVec3> {
        let curve = self.style.sites[site.index()].curve();
        let mut points = ALONG_A_CURVE.map(|share| lift(curve.point(share * curve.end), 0.0)).to_vec();
        points.dedup();
        points
    }

    /// Points of the ruling that leads furthest away from the eye.
    fn points_of_far_wall(&self, site: SiteId) -> impl Iterator<Item = DVec3> {
        let rulings = self.model.surface.rulings[site.index()].iter();
        let reaches = rulings.map(|ruling| (ruling.height * ruling.direction.dot(self.camera.away), ruling));
        let farthest = reaches.max_by(|a, b| a.0.total_cmp(&b.0));
        farthest.into_iter().flat_map(|(_, ruling)| UP_THE_WALL.map(|share| ruling.at(share * ruling.height)))
    }

    /// Whether the ray from a point to the eye passes through no swept part of the surface.
    fn is_seen(&self, point: DVec3) -> bool {
        let top = self.model.surface.top;
        let length = ((top - point.z) / self.camera.towards_eye.z).min(LONGEST_RAY * top);
        let mut was_above = None;
        for index in 1..=RAY_SAMPLES {
            let sample = point + self.camera.towards_eye * (length * index as f64 / RAY_SAMPLES as f64);
            let is_above = sample.z > clearance(&self.style.sites, shadow(sample));
            if was_above == Some(!is_above) && self.is_swept(sample) {
                return false;
            }
            was_above = Some(is_above);
        }
        true
    }

    fn is_swept(&self, point: DVec3) -> bool {
        self.plane.is_none_or(|plane| plane.excess(point) <= 0.0)
    }

    fn gap(&self) -> f64 {
        GAP * self.look.weight
    }
}
