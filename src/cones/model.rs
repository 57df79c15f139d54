//! All of the cones that is the same at every step and from every side.

use std::f64::consts::TAU;

use beachline::{Diagram, Error, Point, Rect, Site, SiteId, Timeline, Vec2};
use glam::DVec3;

use super::cut::Plane;
use super::ground::Ground;
use super::rulings::lift;
use super::surface::Surface;
use crate::picture::{Palette, SceneStyle};
use crate::playback::line_path::extent_of;

/// With more sites, a cone is a few pixels wide, and the facets are too many to sort in each frame.
pub(super) const MOST_SITES: usize = 1000;

/// The clearance is sampled at so many places along each side of the scene. The surface ends this many times higher
/// than the given share of the samples.
const SAMPLES: usize = 24;
const TYPICAL_SHARE: f64 = 0.9;
const HEADROOM: f64 = 1.5;
/// The least top of one site's cone, as a share of the scene's size. It falls with the root of the number of sites.
const LEAST_TOP: f64 = 0.3;
/// The top is raised by at most the first factor, to be the second factor higher than a vertex.
const MOST_RAISE: f64 = 1.5;
const ABOVE_A_VERTEX: f64 = 1.12;

/// How far the ground reaches beyond the sites, in tops.
const GROUND_MARGIN: f64 = 1.1;
/// How high the plane is drawn, in tops.
const PLANE_HEIGHT: f64 = 1.12;
/// Further from the ground's middle than this many times its size, the plane is left out.
const FARTHEST_PLANE: f64 = 10.0;
/// The hull has a corner in each of so many directions.
const HULL_DIRECTIONS: usize = 48;

/// Why a scene has no model.
#[derive(Debug, thiserror::Error)]
pub enum ModelError {
    #[error("An empty scene has no cones.")]
    Empty,
    #[error("The cones are drawn for up to {MOST_SITES} sites, and this scene has {0}.")]
    TooManySites(usize),
    #[error("This scene has too many long curves close together for its cones to be drawn.")]
    TooIntricate,
    #[error("The cones cannot be drawn: {0}.")]
    Engine(#[from] Error),
}

pub struct Model {
    pub(super) site_ids: Vec<SiteId>,
    pub(super) surface: Surface,
    pub(super) ground: Ground,
    /// The points that a view has to hold.
    pub hull: Vec<DVec3>,
}

impl Model {
    pub fn new(timeline: &Timeline, style: &SceneStyle, palette: &'static Palette) -> Result<Self, ModelError> {
        let bounds = timeline.sites().bounds().ok_or(ModelError::Empty)?;
        if style.sites.len() > MOST_SITES {
            return Err(ModelError::TooManySites(style.sites.len()));
        }
        let diagram = timeline.diagram()?;
        let top = top_for(&diagram, &style.sites, bounds);
        let ground_bounds = bounds.inflated(GROUND_MARGIN * top);
        let surface = Surface::new(&diagram, &style.sites, top, ground_bounds).ok_or(ModelError::TooIntricate)?;
        let ground = Ground::new(timeline, style, ground_bounds, palette);
        Ok(Self { site_ids: timeline.sites().ids().collect(), hull: hull_of(&surface), surface, ground })
    }

    /// The rectangle of the plane that is drawn, as [`Plane::corners`] gives it; `None` if that is far out of sight.
    pub(super) fn plane_corners(&self, plane: Plane) -> Option<[DVec3; 4]> {
        let ground = self.ground.bounds();
        let is_near = Rect::around(ground.center(), FARTHEST_PLANE * ground.size()).contains(plane.through);
        is_near.then(|| plane.corners(ground, PLANE_HEIGHT * self.surface.top))
    }
}

/// A height that holds the ridges between the sites. With much more, the outer cones would hide the inner ones.
fn top_for(diagram: &Diagram, sites: &[Site], bounds: Rect) -> f64 {
    let share = |index: usize| index as f64 / (SAMPLES - 1) as f64;
    let sample = |index: usize| {
        bounds.min + Vec2::new(bounds.width() * share(index % SAMPLES), bounds.height() * share(index / SAMPLES))
    };
    let mut clearances: Vec<f64> = (0..SAMPLES * SAMPLES).map(|index| clearance(sites, sample(index))).collect();
    clearances.sort_by(f64::total_cmp);
    let typical = clearances[(TYPICAL_SHARE * clearances.len() as f64) as usize];
    let least = LEAST_TOP * extent_of(diagram.sites()) / (sites.len() as f64).sqrt();
    let top = (HEADROOM * typical).max(least);

    let over_vertices = diagram.vertices().map(|vertex| ABOVE_A_VERTEX * vertex.circle().radius);
    over_vertices.filter(|&height| height <= MOST_RAISE * top).fold(top, f64::max)
}

/// The distance from a place to the nearest site, which is the height of the surface there.
pub(super) fn clearance(sites: &[Site], place: Point) -> f64 {
    sites.iter().map(|site| site.distance(place)).fold(f64::INFINITY, f64::min)
}

/// The outermost points of the rim, and their shadows.
fn hull_of(surface: &Surface) -> Vec<DVec3> {
    let mut hull = Vec::new();
    for index in 0..HULL_DIRECTIONS {
        let outward = Vec2::from_angle(TAU * index as f64 / HULL_DIRECTIONS as f64);
        let feet = surface.rulings.iter().flatten().map(|ruling| ruling.foot);
        if let Some(foot) = feet.max_by(|a, b| a.to_vec2().dot(outward).total_cmp(&b.to_vec2().dot(outward))) {
            hull.extend([0.0, surface.top].map(|height| lift(foot + outward * surface.top, height)));
        }
    }
    hull
}
