//! What makes a scene harder than one in general position.
//!
//! The other program may sweep in any of the four directions, so "height" here is x as well as y.

use std::collections::BTreeSet;

use beachline::debug::{Case, Degeneracy};
use beachline::{Diagram, Point, Rect, Shape, Site, Timeline};

/// A tie that is missed by less than this share of the scene's size is a near one.
const NEAR_SHARE: f64 = 1e-5;
/// A scene is far from the origin if its middle is this many times its size away.
const FAR_SIZES: f64 = 30.0;
/// A scene of a size outside these is very small or very large.
const SMALLEST_USUAL_SIZE: f64 = 0.5;
const LARGEST_USUAL_SIZE: f64 = 1e4;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Hazard {
    /// The first two sites of a sweep are equally high.
    TopRow,
    /// Two other sites are.
    EqualHeights,
    UnderBreakpoint,
    Collinear,
    Cocircular,
    Duplicates,
    NearTie,
    Far,
    Large,
    Small,
    /// Curves have a point in common, if only an end.
    Joint,
    /// A curve is cut by another shape, or is no more than a point.
    Cut,
}

pub type Hazards = BTreeSet<Hazard>;

pub fn hazards_of(shapes: &[Shape]) -> Result<Hazards, beachline::Error> {
    let Some(bounds) = Shape::bounds_of(shapes) else { return Ok(Hazards::new()) };
    let timeline = Timeline::new(shapes)?;
    let diagram = timeline.diagram()?;
    let mut search = HazardSearch { found: Hazards::new(), near: NEAR_SHARE * bounds.size() };
    search.in_size(bounds);
    search.in_degeneracies(&Degeneracy::all(&timeline, search.near)?);
    if shapes.iter().all(|shape| matches!(shape, Shape::Point { .. })) {
        let points: Vec<Point> = diagram.sites().ids().map(|site| position(&diagram.sites().site(site))).collect();
        search.in_heights(points.iter().map(|point| point.x).collect());
        search.in_heights(points.iter().map(|point| point.y).collect());
        search.under_vertices(&diagram);
    } else {
        search.in_curves(shapes, &diagram);
    }
    Ok(search.found)
}

/// Of a site that is a point.
fn position(site: &Site) -> Point {
    site.bounds().min
}

struct HazardSearch {
    found: Hazards,
    /// The largest miss of a near tie.
    near: f64,
}

impl HazardSearch {
    fn note_if(&mut self, is_there: bool, hazard: Hazard) {
        if is_there {
            self.found.insert(hazard);
        }
    }

    /// Notes `hazard` if `miss` is zero, and a near tie if it nearly is.
    fn note_tie(&mut self, miss: f64, hazard: Hazard) {
        self.note_if(miss == 0.0, hazard);
        self.note_if(miss != 0.0 && miss.abs() <= self.near, Hazard::NearTie);
    }

    fn in_size(&mut self, bounds: Rect) {
        let size = bounds.size();
        if size > 0.0 {
            self.note_if(bounds.center().to_vec2().length() > FAR_SIZES * size, Hazard::Far);
            self.note_if(size > LARGEST_USUAL_SIZE, Hazard::Large);
            self.note_if(size < SMALLEST_USUAL_SIZE, Hazard::Small);
        }
    }

    fn in_degeneracies(&mut self, degeneracies: &[Degeneracy]) {
        for degeneracy in degeneracies {
            let hazard = match degeneracy.case {
                Case::Duplicate => Hazard::Duplicates,
                Case::Collinear => Hazard::Collinear,
                Case::Cocircular => Hazard::Cocircular,
                _ => continue,
            };
            self.note_tie(degeneracy.miss.unwrap_or(0.0), hazard);
        }
    }

    fn in_heights(&mut self, mut heights: Vec<f64>) {
        heights.sort_by(f64::total_cmp);
        for pair in heights.windows(2) {
            let is_outermost = heights.first() == Some(&pair[0]) || heights.last() == Some(&pair[1]);
            self.note_tie(pair[1] - pair[0], if is_outermost { Hazard::TopRow } else { Hazard::EqualHeights });
        }
    }

    /// A site is under a breakpoint exactly when it is the lowest point of a vertex's circle.
    fn under_vertices(&mut self, diagram: &Diagram) {
        for vertex in diagram.vertices() {
            let center = vertex.precise_circle().center;
            for half_edge in vertex.leaving() {
                let offset = position(&diagram.sites().site(half_edge.cell().site())) - center;
                self.note_tie(offset.x, Hazard::UnderBreakpoint);
                self.note_tie(offset.y, Hazard::UnderBreakpoint);
            }
        }
    }

    fn in_curves(&mut self, shapes: &[Shape], diagram: &Diagram) {
        let sites = diagram.sites();
        let curve_shapes = shapes.iter().filter(|shape| !matches!(shape, Shape::Point { .. })).count();
        let curve_sites = sites.ids().filter(|&site| !matches!(sites.site(site), Site::Point { .. })).count();
        self.note_if(curve_sites != curve_shapes, Hazard::Cut);
        self.note_if(diagram.vertices().any(|vertex| vertex.circle().radius == 0.0), Hazard::Joint);
    }
}

impl Hazard {
    /// To follow "the scene has".
    pub fn description(self) -> &'static str {
        match self {
            Self::TopRow => "two outermost points with equal x or y",
            Self::EqualHeights => "two inner points with equal x or y",
            Self::UnderBreakpoint => "a point straight below, above or beside a vertex",
            Self::Collinear => "three points on a line",
            Self::Cocircular => "four sites on an empty circle",
            Self::Duplicates => "a repeated shape",
            Self::NearTie => "a tie that is narrowly missed",
            Self::Far => "coordinates that are far larger than its size",
            Self::Large => "very large numbers",
            Self::Small => "very small numbers",
            Self::Joint => "curves that meet",
            Self::Cut => "a curve that is cut",
        }
    }
}
