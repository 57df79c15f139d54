//! The surface, the plane and their cut as patches on screen, in the order in which they hide each other.
//!
//! The plane divides space, so all on its far side is painted before it, and all on its near side after it. Within each
//! side, patches are sorted by their [nearness](Camera::nearness). What is swept is opaque, and the rest is a ghost.

use beachline::{Point, Site, SiteId};
use glam::DVec3;

use super::camera::Camera;
use super::cut::{Plane, Polygon};
use super::model::Model;
use super::patch::{Patch, PlacedPatch, far_to_near};
use super::rulings::{lift, shadow};
use super::shading::{Shading, mix};
use super::surface::{Facet, Seam, SeamKind, part_under};
use crate::picture::{Color, Item, Palette, Pen, SceneStyle};

const CUT_WIDTH: f64 = 5.5;
/// Of the line in the colour of the paper that sets the cut off from its cone.
const CASING_WIDTH: f64 = 8.5;
const SWEEP_LINE_WIDTH: f64 = 3.0;
const PLANE_BORDER_WIDTH: f64 = 1.5;
const SITE_WIDTH: f64 = 3.0;
const CREASE_WIDTH: f64 = 2.0;
const THIN_WIDTH: f64 = 1.1;
const POINT_RADIUS: f64 = 5.0;
const BREAKPOINT_RADIUS: f64 = 3.8;
/// Of the dots at the ends of the sweep line, which are all that the side view shows of it.
const LINE_END_RADIUS: f64 = 4.0;

/// Before the sweep, the ghost is all that there is to see. It fades while the line goes this many tops into the scene.
const FIRST_GHOST_OPACITY: f64 = 0.5;
const GHOST_OPACITY: f64 = 0.15;
const GHOST_FADE_DEPTH: f64 = 0.2;
const GHOST_LINE_OPACITY: f64 = 0.4;
const LEVEL_OPACITY: f64 = 0.22;
const PLUMB_LINE_OPACITY: f64 = 0.6;
/// At the sweep line, and at the upper side.
const PLANE_OPACITIES: [f64; 2] = [0.16, 0.06];
const PLANE_BORDER_OPACITY: f64 = 0.65;
/// An eye this near to being in the plane counts as being above it, so that the side view does not hang on rounding.
const EDGE_ON: f64 = 1e-6;

/// Collects the patches of one drawing.
pub struct Solids<'a> {
    model: &'a Model,
    style: &'a SceneStyle,
    camera: &'a Camera,
    palette: &'a Palette,
    weight: f64,
    plane: Option<Plane>,
    shading: Shading,
    ghost_opacity: f64,
    swept: Vec<PlacedPatch>,
    unswept: Vec<PlacedPatch>,
    /// Where the cut passes from one cone to the next.
    breakpoints: Vec<DVec3>,
    /// The pieces of the cut, each with the site on whose cone it lies.
    pub cut: Vec<(SiteId, [DVec3; 2])>,
}

impl<'a> Solids<'a> {
    pub fn new(
        model: &'a Model,
        style: &'a SceneStyle,
        plane: Option<Plane>,
        camera: &'a Camera,
        palette: &'a Palette,
        weight: f64,
    ) -> Self {
        let mut solids = Self {
            model,
            style,
            camera,
            palette,
            weight: weight * model.ground.room(),
            plane,
            shading: Shading::new(camera, palette, model.surface.top),
            ghost_opacity: plane.map_or(GHOST_OPACITY, |plane| ghost_opacity(model, plane)),
            swept: Vec::new(),
            unswept: Vec::new(),
            breakpoints: Vec::new(),
            cut: Vec::new(),
        };
        for facet in &model.surface.facets {
            solids.add_facet(facet);
            solids.add_silhouette(facet);
        }
        for &seam in &model.surface.seams {
            solids.add_seam(seam);
        }
        for &id in &model.site_ids {
            if let Site::Point { at } = style.sites[id.index()] {
                solids.add_point(id, at);
            }
        }
        solids
    }

    pub fn has_swept_part(&self) -> bool {
        !self.swept.is_empty()
    }

    /// From the bottom up.
    pub fn into_patches(mut self) -> Vec<Patch> {
        let Some(plane) = self.plane else { return far_to_near(self.swept).collect() };
        let plane_patches = self.plane_patches(plane);
        let strokes = self.cut.iter().map(|&(site, ends)| self.stroke(ends, CUT_WIDTH, self.ink(site)));
        let dot = |&at: &DVec3| self.dot(at, BREAKPOINT_RADIUS, self.palette.paper, Some(self.palette.edge));
        let cut: Vec<PlacedPatch> = strokes.chain(self.breakpoints.iter().map(dot)).collect();

        let mut patches = Vec::with_capacity(self.swept.len() + self.unswept.len());
        if plane.normal().dot(self.camera.towards_eye) > -EDGE_ON {
            // Only the ghost is before the cut, and that hides nothing.
            let casing = self.cut.iter().map(|&(_, ends)| self.stroke(ends, CASING_WIDTH, self.palette.paper));
            let cased_cut: Vec<Patch> = casing.chain(cut).map(|placed| placed.patch).collect();
            patches.extend(far_to_near(self.swept));
            patches.extend(plane_patches);
            patches.extend(far_to_near(self.unswept));
            patches.extend(cased_cut);
        } else {
            self.swept.extend(cut);
            patches.extend(far_to_near(self.unswept));
            patches.extend(plane_patches);
            patches.extend(far_to_near(self.swept));
        }
        patches
    }

    fn add_facet(&mut self, facet: &Facet) {
        let shows_upper_side = self.facing(facet).iter().sum::<f64>() > 0.0;
        let Some(plane) = self.plane else {
            let whole = self.face(&Polygon::from_slice(&facet.corners), facet.site, shows_upper_side, 1.0);
            return self.swept.extend(whole);
        };
        let division = plane.divide(facet);
        self.swept.extend(self.face(&division.swept, facet.site, shows_upper_side, 1.0));
        self.unswept.extend(self.face(&division.unswept, facet.site, shows_upper_side, self.ghost_opacity));
        self.cut.extend(division.cut.map(|ends| (facet.site, ends)));
    }

    /// For each of a facet's two rulings, a number that is positive if the eye sees the upper side there.
    fn facing(&self, facet: &Facet) -> [f64; 2] {
        [0, 1].map(|index| facet.corners[index].normal().dot(self.camera.towards_eye))
    }

    /// Adds the line along which a facet turns away from the eye, if it does.
    fn add_silhouette(&mut self, facet: &Facet) {
        let [first, second] = self.facing(facet);
        if (first > 0.0) != (second > 0.0) {
            let share = first / (first - second);
            let ends = [[0, 1], [3, 2]].map(|[from, to]| facet.corners[from].at.lerp(facet.corners[to].at, share));
            self.add_seam(Seam { site: facet.site, kind: SeamKind::Silhouette, ends });
        }
    }

    fn add_seam(&mut self, Seam { site, kind, ends }: Seam) {
        let ink = self.ink(site);
        let palette = self.palette;
        let excesses = ends.map(|end| self.excess(end));
        if let Some(ends) = part_under(ends, excesses) {
            let lies_on_an_edge = matches!(kind, SeamKind::Ridge | SeamKind::Normal);
            if lies_on_an_edge && let Some(end) = excesses.iter().position(|&excess| excess > 0.0) {
                self.add_breakpoint(ends[end]);
            }
            let (width, color) = match kind {
                SeamKind::Site => (SITE_WIDTH, ink),
                SeamKind::Ridge => (CREASE_WIDTH, palette.edge),
                SeamKind::Normal => (THIN_WIDTH, palette.normal),
                SeamKind::Level => (THIN_WIDTH, ink.with_opacity(LEVEL_OPACITY)),
                SeamKind::Rim | SeamKind::Silhouette => (THIN_WIDTH, ink),
            };
            let mut stroke = self.stroke(ends, width, color);
            // Facets crowd together on screen where the surface is seen edge on, and would nibble at the line.
            if kind == SeamKind::Silhouette {
                stroke.nearness += self.facet_side();
            }
            self.swept.push(stroke);
        }
        if let Some(ends) = part_under(ends, excesses.map(|excess| -excess)) {
            let (width, color) = match kind {
                SeamKind::Site => (SITE_WIDTH, palette.unswept),
                SeamKind::Ridge => (THIN_WIDTH, palette.edge.with_opacity(GHOST_LINE_OPACITY)),
                SeamKind::Rim | SeamKind::Silhouette => (THIN_WIDTH, ink.with_opacity(GHOST_LINE_OPACITY)),
                SeamKind::Normal | SeamKind::Level => return,
            };
            self.unswept.push(self.stroke(ends, width, color));
        }
    }

    /// A plumb line joins it to its shadow on the beach line.
    fn add_breakpoint(&mut self, at: DVec3) {
        let color = self.palette.edge.with_opacity(PLUMB_LINE_OPACITY);
        self.swept.push(self.stroke([at, lift(shadow(at), 0.0)], THIN_WIDTH, color));
        self.breakpoints.push(at);
    }

    fn add_point(&mut self, site: SiteId, place: Point) {
        let tip = lift(place, 0.0);
        let rim = Some(self.palette.paper);
        if self.excess(tip) <= 0.0 {
            self.swept.push(self.dot(tip, POINT_RADIUS, self.ink(site), rim));
        } else {
            self.unswept.push(self.dot(tip, POINT_RADIUS, self.palette.unswept, rim));
        }
    }

    fn plane_patches(&self, plane: Plane) -> Vec<Patch> {
        let Some(corners) = self.model.plane_corners(plane) else { return Vec::new() };
        let red = self.palette.sweep;
        let tinted = |index: usize| (self.camera.project(corners[index]), red.with_opacity(PLANE_OPACITIES[index / 2]));
        let mut patches = vec![Patch::Face((0..corners.len()).map(tinted).collect())];
        let border = mix(self.palette.paper, red, PLANE_BORDER_OPACITY);
        for ends in [[1, 2], [2, 3], [3, 0]] {
            patches.push(self.stroke(ends.map(|index| corners[index]), PLANE_BORDER_WIDTH, border).patch);
        }
        let sweep_line = [corners[0], corners[1]];
        patches.push(self.stroke(sweep_line, SWEEP_LINE_WIDTH, red).patch);
        patches.extend(sweep_line.map(|end| self.dot(end, LINE_END_RADIUS, red, None).patch));
        patches
    }

    /// A face is as near as its farthest corner, and a [stroke](Self::stroke) a little nearer than its nearest end. So
    /// a line is painted after all the faces that it lies on.
    fn face(&self, corners: &Polygon, site: SiteId, is_upper_side: bool, opacity: f64) -> Option<PlacedPatch> {
        let nearness = corners.iter().map(|corner| self.camera.nearness(corner.at)).reduce(f64::min)?;
        let hue = self.style.hue(site, self.palette);
        let shaded = corners.iter().map(|&corner| {
            (self.camera.project(corner.at), self.shading.color(corner, is_upper_side, hue).with_opacity(opacity))
        });
        Some(PlacedPatch { nearness, patch: Patch::Face(shaded.collect()) })
    }

    fn stroke(&self, ends: [DVec3; 2], width: f64, color: Color) -> PlacedPatch {
        let pen = Pen::solid(width * self.weight, color);
        let nearness = self.camera.nearness(ends[0]).max(self.camera.nearness(ends[1])) + pen.width;
        PlacedPatch { nearness, patch: Patch::Stroke(ends.map(|end| self.camera.project(end)), pen) }
    }

    fn dot(&self, at: DVec3, radius: f64, color: Color, rim: Option<Color>) -> PlacedPatch {
        let radius = radius * self.weight;
        let dot = Item::Dot { at: self.camera.project(at), radius, color, rim };
        // A dot is wide, so it also goes over the facets beyond those that it lies on.
        let nearness = self.camera.nearness(at) + radius + self.facet_side();
        PlacedPatch { nearness, patch: Patch::Dot(Box::new(dot)) }
    }

    /// In pixels.
    fn facet_side(&self) -> f64 {
        self.model.surface.detail.side * self.camera.scale
    }

    /// Without a plane, all is swept.
    fn excess(&self, point: DVec3) -> f64 {
        self.plane.map_or(-1.0, |plane| plane.excess(point))
    }

    fn ink(&self, site: SiteId) -> Color {
        self.style.hue(site, self.palette).ink
    }
}

fn ghost_opacity(model: &Model, plane: Plane) -> f64 {
    // The rim behind the first site is under the plane by as much as the line has passed that site.
    let top = model.surface.top;
    let rim = model.hull.iter().filter(|point| point.z == top);
    let depth = rim.map(|&point| -plane.excess(point)).fold(0.0, f64::max);
    let faded = (depth / (GHOST_FADE_DEPTH * top)).min(1.0);
    FIRST_GHOST_OPACITY + (GHOST_OPACITY - FIRST_GHOST_OPACITY) * faded
}
