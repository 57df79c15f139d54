//! The finished diagram and the sites, as one view shows them.

use beachline::sweep::{Border, TraceId};
use beachline::{Conic, Point, Rect, Site, SiteId, Timeline, Vec2};

use super::item::Item;
use super::labels::{MOST_NAMED_SITES, NameSpots};
use super::look::Look;
use super::occupancy::Occupancy;
use super::scene_style::SceneStyle;
use super::viewport::Viewport;

/// With more sites than this in sight, lines and dots get thinner: by a power of the count, down to a least share.
const MOST_AT_FULL_WEIGHT: f64 = 150.0;
const THINNING_POWER: f64 = 0.3;
const LEAST_ROOM: f64 = 0.3;
/// With more sites than this in sight, cells are smaller than their borders, and only so many sites are drawn.
const MOST_SITES_DRAWN: usize = 45_000;

const EDGE_WIDTH: f64 = 1.6;
const NORMAL_WIDTH: f64 = 1.0;
const POINT_RADIUS: f64 = 5.0;
const SWEPT_CURVE_WIDTH: f64 = 3.0;
const UNSWEPT_CURVE_WIDTH: f64 = 2.4;

/// A sweep line this many times the size of scene and view below their middle has its beach line out of sight.
const FAR_BELOW: f64 = 5.0;
/// Of two corners of a cell that are closer than this many pixels, one is enough.
const LEAST_CORNER_GAP: f64 = 0.05;
/// A view this many times smaller than the scene is a deep zoom.
const DEEP_ZOOM: f64 = 50.0;

/// The part of a picture that is the same at every step.
#[derive(Default)]
pub struct Backdrop {
    /// Cells, then edges. They go under the veil.
    pub diagram: Vec<Item>,
    /// The sites in colour, for above the sweep line.
    pub swept: Vec<Item>,
    /// The same items in grey, for below it.
    pub unswept: Vec<Item>,
    /// The site of each item of those two.
    pub(super) owners: Vec<SiteId>,
    pub(super) names: Vec<NameSpots>,
    /// What the sites and the edges take of the screen. It is `None` if there are no names to place.
    pub(super) occupancy: Option<Occupancy>,
    /// Scales the weight of all that is drawn over this backdrop: 1 with few sites in sight, and less with many.
    pub room: f64,
    /// Whether the diagram is left out, because too many sites are in sight.
    pub is_crowded: bool,
}

impl Backdrop {
    pub fn new(timeline: &Timeline, style: &SceneStyle, look: &Look) -> Self {
        let drawn = look.view.drawn();
        let is_in_sight = |site: &SiteId| style.site_bounds[site.index()].overlaps(drawn);
        let mut visible: Vec<SiteId> = timeline.sites().ids().filter(is_in_sight).collect();
        let room = (MOST_AT_FULL_WEIGHT / visible.len() as f64).powf(THINNING_POWER).clamp(LEAST_ROOM, 1.0);
        let thinned = look.thinned(room);

        let mut backdrop = Self { room, is_crowded: visible.len() > MOST_SITES_DRAWN, ..Self::default() };
        if backdrop.is_crowded {
            let stride = visible.len().div_ceil(MOST_SITES_DRAWN);
            visible = visible.into_iter().step_by(stride).collect();
        } else {
            backdrop.add_diagram(timeline, style, &thinned);
        }
        backdrop.add_sites(&visible, style, &thinned);
        if look.layers.labels && visible.len() <= MOST_NAMED_SITES {
            backdrop.add_names(&visible, style, look);
        }
        backdrop
    }

    fn add_names(&mut self, visible: &[SiteId], style: &SceneStyle, look: &Look) {
        self.names.extend(visible.iter().filter_map(|&site| NameSpots::beside(site, style, look)));
        let mut occupancy = Occupancy::new(look.view.size);
        occupancy.add_items(&self.diagram, look.weight);
        occupancy.add_sites(&self.swept);
        self.occupancy = Some(occupancy);
    }

    fn add_diagram(&mut self, timeline: &Timeline, style: &SceneStyle, look: &Look) {
        let Some(scene_bounds) = timeline.sites().bounds() else { return };
        let borders = CellBorders::new(timeline, style, scene_bounds, &look.view);
        if look.layers.cells {
            self.add_cells(&borders, scene_bounds, style, look);
        }
        if look.layers.edges {
            self.add_edges(&borders, timeline, look);
        }
    }

    fn add_cells(&mut self, borders: &CellBorders, scene_bounds: Rect, style: &SceneStyle, look: &Look) {
        let drawn = look.view.drawn();
        let screen = look.view.screen();
        // In a deep zoom the sites are far out of sight, so their names are written in their cells.
        let names_cells = look.layers.labels && drawn.size() < scene_bounds.size() / DEEP_ZOOM;
        for outlines in style.outlines.chunk_by(|a, b| a.site == b.site) {
            let site = outlines[0].site;
            let polygons = outlines.iter().map(|outline| borders.polygon(&outline.borders));
            let loops: Vec<Vec<Point>> = polygons.filter(|corners| may_cover_part_of(corners, screen)).collect();
            if loops.is_empty() {
                continue;
            }
            if names_cells
                && !drawn.contains(style.sites[site.index()].nearest(look.view.center))
                && let Some(name) = NameSpots::in_cell(site, &loops, style, look)
            {
                self.names.push(name);
            }
            self.diagram.push(Item::Fill { loops, color: style.hue(site, look.palette).tint });
        }
    }

    fn add_edges(&mut self, borders: &CellBorders, timeline: &Timeline, look: &Look) {
        let screen = look.view.screen();
        let edge_pen = look.pen(EDGE_WIDTH, look.palette.edge);
        let normal_pen = look.pen(NORMAL_WIDTH, look.palette.normal);
        for trace in timeline.final_state().traces() {
            let pen = if trace.is_normal { normal_pen } else { edge_pen };
            self.diagram.extend(Item::lines(screen.clip(borders.edge(trace.id)), pen));
        }
    }

    fn add_sites(&mut self, visible: &[SiteId], style: &SceneStyle, look: &Look) {
        let grey = look.palette.unswept;
        // Points have the lowest ids, so the reverse order draws them over their curves.
        for &id in visible.iter().rev() {
            let ink = style.hue(id, look.palette).ink;
            match style.sites[id.index()] {
                Site::Point { at } => {
                    if let Some(swept) = look.dot(at, POINT_RADIUS, ink)
                        && let Some(unswept) = look.dot(at, POINT_RADIUS, grey)
                    {
                        self.add_site_item(id, swept, unswept);
                    }
                }
                site => {
                    for points in look.view.paths(&site.curve()) {
                        let swept = Item::Line { points: points.clone(), pen: look.pen(SWEPT_CURVE_WIDTH, ink) };
                        let unswept = Item::Line { points, pen: look.pen(UNSWEPT_CURVE_WIDTH, grey) };
                        self.add_site_item(id, swept, unswept);
                    }
                }
            }
        }
    }

    fn add_site_item(&mut self, owner: SiteId, swept: Item, unswept: Item) {
        self.owners.push(owner);
        self.swept.push(swept);
        self.unswept.push(unswept);
    }
}

fn may_cover_part_of(polygon: &[Point], screen: Rect) -> bool {
    polygon.len() > 2 && Rect::of_points(polygon.iter().copied()).is_some_and(|bounds| bounds.overlaps(screen))
}

/// The curves that the finished cells are bounded by, on screen.
///
/// Each is flattened once, so that the two cells beside an edge and the line along it all have the same corners.
#[derive(Default)]
struct CellBorders {
    edges: Polylines,
    /// Those of a beach line that is out of sight. They close the unbounded cells.
    waves: Polylines,
}

impl CellBorders {
    fn new(timeline: &Timeline, style: &SceneStyle, scene_bounds: Rect, view: &Viewport) -> Self {
        let finished = timeline.final_state();
        let up = timeline.sites().up();
        let drawn = view.drawn();
        let scene_and_view = scene_bounds.union(drawn);
        let height = scene_and_view.center().to_vec2().dot(up) - FAR_BELOW * scene_and_view.size();
        let beach = finished.beach_line(height, view.tolerance());

        let mut borders = Self::default();
        // An edge without a curve still has to take its place in the list.
        let placeholder = Conic::segment(drawn.min, drawn.min);
        // Both lists are sorted by id.
        let mut unbounded = beach.growing.iter().peekable();
        for trace in finished.traces() {
            let curve = match unbounded.next_if(|(id, _)| *id == trace.id) {
                Some(&(_, curve)) => curve,
                None => style.finished_curve(timeline, trace.id, view).unwrap_or(placeholder),
            };
            borders.edges.push(&curve, up, view);
        }
        for (_, curve) in &beach.waves {
            borders.waves.push(curve, up, view);
        }
        borders
    }

    fn edge(&self, id: TraceId) -> &[Point] {
        self.edges.get(id.index())
    }

    /// The corners of one loop around a cell.
    fn polygon(&self, borders: &[Border]) -> Vec<Point> {
        let mut corners: Vec<Point> = Vec::new();
        for border in borders {
            match *border {
                Border::Forward(edge) => corners.extend(self.edge(edge)),
                Border::Backward(edge) => corners.extend(self.edge(edge).iter().rev()),
                Border::Wave(place) => corners.extend(self.waves.get(place)),
            }
        }
        corners.dedup_by(|a, b| (a.x - b.x).abs() + (a.y - b.y).abs() < LEAST_CORNER_GAP);
        corners
    }
}

/// Polylines on screen, end to end in one list.
#[derive(Default)]
struct Polylines {
    points: Vec<Point>,
    /// Where in `points` each of them ends.
    ends: Vec<usize>,
}

impl Polylines {
    fn push(&mut self, curve: &Conic, up: Vec2, view: &Viewport) {
        view.append_border(curve, up, &mut self.points);
        self.ends.push(self.points.len());
    }

    fn get(&self, index: usize) -> &[Point] {
        let start = if index == 0 { 0 } else { self.ends[index - 1] };
        &self.points[start..self.ends[index]]
    }
}
