//! The distance surface as small facets, and the lines that are drawn on it.

use beachline::{Conic, Diagram, Point, Rect, Site, SiteId, Vec2};
use glam::DVec3;

use super::rulings::{Cone, Detail, Ruling, lift};

/// The detail is divided by the first of these that leaves few enough facets and seams to sort in each frame.
const COARSENINGS: [f64; 5] = [1.0, 1.5, 2.5, 4.0, 8.0];
const MOST_PIECES: usize = 32_000;
/// A last row of facets that would be lower than this share of the others is left out.
const LOWEST_ROW: f64 = 0.01;

/// The rim may run on down a ridge to this share of the top, so that it leaves no gap there.
const RIM_OVERLAP: f64 = 0.98;

pub struct Surface {
    /// The height at which it ends.
    pub top: f64,
    pub detail: Detail,
    pub facets: Vec<Facet>,
    pub seams: Vec<Seam>,
    /// For each site.
    pub rulings: Vec<Vec<Ruling>>,
}

/// The part of a cone between two rulings and two heights.
///
/// ```text
/// 3───2
/// │   │   0 to 3 is on one ruling, and 1 to 2 on the next.
/// 0───1
/// ```
pub struct Facet {
    pub site: SiteId,
    pub corners: [Corner; 4],
}

#[derive(Clone, Copy, Debug)]
pub struct Corner {
    pub at: DVec3,
    /// The direction along the ground in which the surface rises.
    pub uphill: Vec2,
}

/// A short straight piece of a line on the surface.
#[derive(Clone, Copy)]
pub struct Seam {
    pub site: SiteId,
    pub kind: SeamKind,
    pub ends: [DVec3; 2],
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SeamKind {
    /// A curve of the scene, on the ground.
    Site,
    /// Over a Voronoi edge.
    Ridge,
    /// Over the border between a curve's cell and that of its own end, where the surface is smooth.
    Normal,
    /// At one distance from the site.
    Level,
    /// Where the surface ends.
    Rim,
    /// Where it turns away from the eye.
    Silhouette,
}

impl Corner {
    pub fn lerp(self, other: Self, share: f64) -> Self {
        Self { at: self.at.lerp(other.at, share), uphill: self.uphill + (other.uphill - self.uphill) * share }
    }

    /// The unit normal of the upper side.
    pub fn normal(self) -> DVec3 {
        DVec3::new(-self.uphill.x, -self.uphill.y, 1.0) * std::f64::consts::FRAC_1_SQRT_2
    }
}

impl Surface {
    /// The surface up to the height `top`, all of which lies over `bounds`. `sites` are those of the diagram.
    ///
    /// `None` if even the coarsest has too many pieces.
    pub fn new(diagram: &Diagram, sites: &[Site], top: f64, bounds: Rect) -> Option<Self> {
        let neighbours = neighbours_of_all(diagram, sites);
        let details = COARSENINGS.into_iter().map(|coarsening| Detail::new(top, coarsening));
        // Each gap between two rulings has a facet, so much too fine a surface is known without building it.
        let may_fit =
            |detail: &Detail| sites.iter().map(|&site| detail.gaps_along(site)).sum::<f64>() < MOST_PIECES as f64;
        let mut surfaces = details.filter(may_fit).map(|detail| {
            let mut surface = Self { top, detail, facets: Vec::new(), seams: Vec::new(), rulings: Vec::new() };
            surface.add_cones(diagram, sites, &neighbours);
            surface.add_curves(diagram, sites, bounds);
            surface
        });
        surfaces.find(|surface| surface.facets.len() + surface.seams.len() <= MOST_PIECES)
    }

    fn add_cones(&mut self, diagram: &Diagram, sites: &[Site], neighbours: &[Vec<Site>]) {
        for ((id, &site), neighbours) in diagram.sites().ids().zip(sites).zip(neighbours) {
            // Where curves cross, they leave their common point no cell.
            let has_cell = !neighbours.is_empty() || sites.len() == 1;
            let cone = Cone { site, neighbours, top: self.top, detail: self.detail };
            let walls = if has_cell { cone.walls() } else { Vec::new() };
            for pair in walls.iter().flat_map(|wall| wall.windows(2)) {
                self.add_strip(id, pair[0], pair[1]);
            }
            self.rulings.push(walls.concat());
        }
    }

    /// Adds the diagram's edges and the scene's curves.
    fn add_curves(&mut self, diagram: &Diagram, sites: &[Site], bounds: Rect) {
        for edge in diagram.edges() {
            let [site, _] = edge.sites();
            let kind = if edge.normal_at().is_some() { SeamKind::Normal } else { SeamKind::Ridge };
            self.add_curve(&edge.curve(self.detail.tolerance), bounds, site, sites[site.index()], kind);
        }
        for (id, &site) in diagram.sites().ids().zip(sites).skip(diagram.sites().point_count()) {
            self.add_curve(&site.curve(), bounds, id, site, SeamKind::Site);
        }
    }

    /// Adds the facets between two rulings, and the lines across them.
    fn add_strip(&mut self, site: SiteId, first: Ruling, second: Ruling) {
        let corner = |ruling: Ruling, height: f64| Corner { at: ruling.at(height), uphill: ruling.direction };
        let shorter = first.height.min(second.height);
        let longer = first.height.max(second.height);
        let rows = (longer / self.detail.side - LOWEST_ROW).ceil() as usize;
        for row in 0..rows {
            let low = row as f64 * self.detail.side;
            let high = if row + 1 == rows { longer } else { low + self.detail.side };
            let corners = [corner(first, low), corner(second, low), corner(second, high), corner(first, high)];
            self.facets.push(Facet { site, corners });
            if row > 0 && row % 2 == 0 && low <= shorter {
                self.seams.push(Seam { site, kind: SeamKind::Level, ends: [first.at(low), second.at(low)] });
            }
        }
        if longer == self.top && shorter > RIM_OVERLAP * self.top {
            self.seams.push(Seam { site, kind: SeamKind::Rim, ends: [first.end(), second.end()] });
        }
    }

    /// Lays a curve of the ground on the surface. All of it has to be in the cell of the site `id`.
    fn add_curve(&mut self, curve: &Conic, bounds: Rect, id: SiteId, site: Site, kind: SeamKind) {
        let on_surface = |place: Point| lift(place, if kind == SeamKind::Site { 0.0 } else { site.distance(place) });
        let paths = curve.paths(bounds, self.detail.tolerance / 2.0);
        for chord in paths.iter().flat_map(|path| path.windows(2)) {
            // Over a straight edge between two points, the ridge is a hyperbola.
            let pieces = (2.0 * chord[0].distance(chord[1]) / self.detail.side).ceil();
            for piece in 0..pieces as usize {
                let ends = [piece, piece + 1].map(|end| on_surface(chord[0].lerp(chord[1], end as f64 / pieces)));
                if let Some(ends) = part_under(ends, ends.map(|end| end.z - self.top)) {
                    self.seams.push(Seam { site: id, kind, ends });
                }
            }
        }
    }
}

/// For each site, those that can end its rulings.
fn neighbours_of_all(diagram: &Diagram, sites: &[Site]) -> Vec<Vec<Site>> {
    let mut neighbours = vec![Vec::new(); sites.len()];
    for [left, right] in diagram.edges().map(|edge| edge.sites().map(SiteId::index)) {
        neighbours[left].push(sites[right]);
        neighbours[right].push(sites[left]);
    }
    neighbours
}

/// The part of a segment that is not above a plane, given how far each of its ends is above that.
pub fn part_under([from, to]: [DVec3; 2], [from_above, to_above]: [f64; 2]) -> Option<[DVec3; 2]> {
    let crossing = || from.lerp(to, from_above / (from_above - to_above));
    match (from_above <= 0.0, to_above <= 0.0) {
        (true, true) => Some([from, to]),
        (true, false) => Some([from, crossing()]),
        (false, true) => Some([crossing(), to]),
        (false, false) => None,
    }
}
