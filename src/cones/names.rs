//! The names of the sites, the sweep line and the plane.
//!
//! A site's name stands by it, or on its cone if the site is hidden. A name without room is left out.

use beachline::{Point, Rect, Site, SiteId, Vec2};
use glam::DVec3;

use super::camera::Camera;
use super::cut::Plane;
use super::model::{Model, clearance};
use super::rulings::{lift, shadow};
use crate::picture::{Color, Item, Look, SceneStyle};

/// With more sites than this, names would hide the cones.
const MOST_NAMED_SITES: usize = 60;
/// Between a name and its site, in pixels at a weight of 1.
const GAP: f64 = 8.0;
/// The directions on screen from a site to its name, best first. Below a tip there is only ground.
const DIRECTIONS: [Vec2; 4] = [Vec2::new(0.0, 1.0), Vec2::new(1.0, 0.0), Vec2::new(-1.0, 0.0), Vec2::new(0.0, -1.0)];
/// Where along a curve its name may stand, and how far up the far wall of a cone, as shares.
const ALONG_A_CURVE: [f64; 5] = [0.5, 0.75, 0.25, 0.625, 0.375];
const UP_THE_WALL: [f64; 2] = [0.6, 0.82];
/// The same along the sweep line and the plane's upper side. Their ends are clear of the cones.
const ALONG_THE_PLANE: [f64; 4] = [0.0, 1.0, 0.12, 0.88];
/// A ray to the eye is tested at this many points, and is at most this many tops long.
const RAY_SAMPLES: usize = 40;
const LONGEST_RAY: f64 = 6.0;

pub struct Namer<'a> {
    pub model: &'a Model,
    pub style: &'a SceneStyle,
    pub plane: Option<Plane>,
    pub cut: &'a [(SiteId, [DVec3; 2])],
    pub camera: &'a Camera,
    pub look: &'a Look,
}

/// A place where a name could stand.
#[derive(Clone, Copy)]
struct Spot {
    frame: Rect,
    /// A point that is seen in the middle of the frame.
    middle: DVec3,
    color: Color,
}

struct Name {
    text: String,
    /// `None` for the sweep line and the plane.
    site: Option<SiteId>,
    /// Best first.
    spots: Vec<Spot>,
}

impl Spot {
    fn is_clear_of(self, obstacles: &[Rect]) -> bool {
        !obstacles.iter().any(|obstacle| obstacle.overlaps(self.frame))
    }
}

impl Namer<'_> {
    pub fn labels(&self) -> Vec<Item> {
        let named_sites: &[SiteId] = if self.style.sites.len() > MOST_NAMED_SITES { &[] } else { &self.model.site_ids };
        let mut wanted: Vec<Name> = named_sites.iter().map(|&site| self.site_name(site)).collect();
        if let Some([line_start, line_end, upper_end, upper_start]) =
            self.plane.and_then(|plane| self.model.plane_corners(plane))
        {
            wanted.push(self.side_name("sweep line", line_start, line_end));
            wanted.push(self.side_name("45° plane", upper_start, upper_end));
        }

        // A name never covers a point or another name, and the cut or another site's cone only if it must.
        let mut taken: Vec<Rect> = named_sites.iter().filter_map(|&site| self.dot_of(site)).collect();
        let on_screen = |ends: [DVec3; 2]| Rect::new(self.camera.project(ends[0]), self.camera.project(ends[1]));
        let cut: Vec<Rect> = self.cut.iter().map(|&(_, ends)| on_screen(ends)).collect();
        let view = Rect::new(Point::default(), Point::default() + self.camera.size);
        let mut labels = Vec::new();
        for Name { text, site, mut spots } in wanted {
            spots.retain(|spot| view.contains(spot.frame.min) && view.contains(spot.frame.max));
            spots.retain(|spot| spot.is_clear_of(&taken));
            let misleads =
                |spot: &Spot| site.is_some() && self.cone_at(spot.middle).is_some_and(|cone| Some(cone) != site);
            let clear_spots = || spots.iter().filter(|spot| spot.is_clear_of(&cut));
            let best = clear_spots().find(|spot| !misleads(spot)).or_else(|| spots.iter().find(|spot| !misleads(spot)));
            if let Some(spot) = best.or_else(|| clear_spots().next()).or(spots.first()) {
                taken.push(spot.frame);
                labels.push(self.look.label(spot.frame.center(), text, spot.color));
            }
        }
        labels
    }

    fn site_name(&self, site: SiteId) -> Name {
        let text = self.style.names.site(site);
        let palette = self.look.palette;
        let color_at =
            |point| if self.is_swept(point) { self.style.hue(site, palette).ink } else { palette.unswept_label };
        let mut spots = Vec::new();
        for point in self.points_of(site).into_iter().filter(|&point| self.is_seen(point)) {
            spots.extend(DIRECTIONS.map(|way| self.spot(&text, point, way, color_at(point))));
        }
        for point in self.points_of_far_wall(site).filter(|&point| self.is_seen(point)) {
            spots.push(self.spot(&text, point, Vec2::default(), color_at(point)));
        }
        Name { text, site: Some(site), spots }
    }

    /// For one side of the plane.
    fn side_name(&self, text: &str, start: DVec3, end: DVec3) -> Name {
        let points = ALONG_THE_PLANE.map(|share| start.lerp(end, share));
        let mut ways = DIRECTIONS;
        // The upper side has its free room above it.
        if start.z > 0.0 {
            ways.reverse();
        }
        let seen = points.into_iter().filter(|&point| self.is_seen(point));
        let spots = seen.flat_map(|point| ways.map(|way| self.spot(text, point, way, self.look.palette.sweep)));
        Name { text: text.to_owned(), site: None, spots: spots.collect() }
    }

    /// `way` leads from the point to the name, along an axis of the screen. If it is zero, the name covers the point.
    fn spot(&self, text: &str, point: DVec3, way: Vec2, color: Color) -> Spot {
        let half = self.look.half_label_size(text);
        let shift = Vec2::new(way.x * (half.x + self.gap()), way.y * (half.y + self.gap()));
        let center = self.camera.project(point) + shift;
        Spot { frame: Rect { min: center - half, max: center + half }, middle: self.camera.beside(point, shift), color }
    }

    /// On screen; `None` for a curve.
    fn dot_of(&self, site: SiteId) -> Option<Rect> {
        let Site::Point { at } = self.style.sites[site.index()] else { return None };
        Some(Rect::around(self.camera.project(lift(at, 0.0)), self.gap() / 2.0))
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
        if point.z >= top {
            return true;
        }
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

    /// The site whose swept cone is seen where `point` is, be it in front of the point or behind.
    fn cone_at(&self, point: DVec3) -> Option<SiteId> {
        let top = self.model.surface.top;
        let longest = LONGEST_RAY * top;
        let [front, back] = [top, 0.0].map(|height| {
            point + self.camera.towards_eye * ((height - point.z) / self.camera.towards_eye.z).clamp(-longest, longest)
        });
        let mut was_above = None;
        for index in 0..=RAY_SAMPLES {
            let sample = front.lerp(back, index as f64 / RAY_SAMPLES as f64);
            let is_above = sample.z > clearance(&self.style.sites, shadow(sample));
            if was_above == Some(!is_above) && self.is_swept(sample) {
                let distance = |site: &SiteId| self.style.sites[site.index()].distance(shadow(sample));
                return self.model.site_ids.iter().copied().min_by(|a, b| distance(a).total_cmp(&distance(b)));
            }
            was_above = Some(is_above);
        }
        None
    }

    fn is_swept(&self, point: DVec3) -> bool {
        self.plane.is_none_or(|plane| plane.excess(point) <= 0.0)
    }

    fn gap(&self) -> f64 {
        GAP * self.look.weight
    }
}
