//! The finished diagram and the sites, as one view shows them.

use beachline::sweep::{Border, TraceId};
use beachline::{Conic, Point, Rect, Site, SiteId, Timeline, Vec2};

use super::labels::{self, Label};
use super::{Item, Look, SceneStyle};

/// Lines and dots thin out once more sites than this are in sight.
const ROOMY: f64 = 150.0;
/// With more sites than this in sight, cells are smaller than their borders, and only so many sites are drawn.
const CROWD: usize = 45_000;

#[derive(Default)]
pub struct Backdrop {
    /// Cells, then edges. They go under the veil.
    pub diagram: Vec<Item>,
    /// The sites in colour, for above the sweep line.
    pub swept: Vec<Item>,
    /// The sites in grey, for below it.
    pub unswept: Vec<Item>,
    /// The site of each item of those two.
    pub(super) owners: Vec<SiteId>,
    pub(super) labels: Vec<Label>,
    /// Scales the weight of all that is drawn over this backdrop: 1 with room to spare, less in a crowd.
    pub room: f64,
    /// Whether the diagram is left out, for want of room.
    pub is_crowded: bool,
}

/// Polylines on screen, end to end in one list.
#[derive(Default)]
struct Borders {
    points: Vec<Point>,
    ends: Vec<usize>,
}

impl Borders {
    fn push(&mut self, curve: &Conic, up: Vec2, look: &Look) {
        look.view.border(curve, up, &mut self.points);
        self.ends.push(self.points.len());
    }

    fn get(&self, index: usize) -> &[Point] {
        &self.points[index.checked_sub(1).map_or(0, |before| self.ends[before])..self.ends[index]]
    }
}

impl Backdrop {
    pub fn new(timeline: &Timeline, style: &SceneStyle, look: &Look) -> Self {
        let drawn = look.view.drawn();
        let in_sight = |site: &SiteId| style.site_bounds[site.index()].overlaps(drawn);
        let mut visible: Vec<SiteId> = timeline.sites().ids().filter(in_sight).collect();
        let room = (ROOMY / visible.len() as f64).powf(0.3).clamp(0.3, 1.0);
        let mut backdrop = Self { room, is_crowded: visible.len() > CROWD, ..Self::default() };
        let thinned = look.thinned(room);
        if backdrop.is_crowded {
            visible = visible.iter().copied().step_by(visible.len().div_ceil(CROWD)).collect();
        } else {
            backdrop.add_diagram(timeline, style, &thinned);
        }
        backdrop.add_sites(&visible, style, &thinned);
        if look.layers.labels {
            let named = labels::place(&visible, style, &backdrop, look);
            backdrop.labels.extend(named);
        }
        backdrop
    }

    fn add_diagram(&mut self, timeline: &Timeline, style: &SceneStyle, look: &Look) {
        let (end, drawn, tolerance) = (timeline.final_state(), look.view.drawn(), look.view.tolerance());
        let Some(scene) = timeline.sites().bounds() else { return };
        // A sweep line this far down has its beach line out of sight, which closes the unbounded cells.
        let (reach, up) = (scene.union(drawn), timeline.sites().up());
        let beach = end.beach_line(reach.center().to_vec2().dot(up) - 5.0 * reach.size(), tolerance);

        let (mut edges, mut waves) = (Borders::default(), Borders::default());
        let mut growing = beach.growing.iter().peekable();
        for trace in end.traces() {
            let unbounded = growing.next_if(|(id, _)| *id == trace.id).map(|(_, curve)| *curve);
            let curve = unbounded.or_else(|| finished_curve(timeline, style, trace.id, drawn, tolerance));
            edges.push(&curve.unwrap_or(Conic::segment(drawn.min, drawn.min)), up, look);
        }
        for (_, curve) in &beach.waves {
            waves.push(curve, up, look);
        }

        let screen = look.view.screen();
        for cell in style.outlines.chunk_by(|a, b| a.site == b.site).filter(|_| look.layers.cells) {
            let polygon = |borders: &[Border]| {
                let mut points = Vec::new();
                for border in borders {
                    match *border {
                        Border::Forward(edge) => points.extend(edges.get(edge.index())),
                        Border::Backward(edge) => points.extend(edges.get(edge.index()).iter().rev()),
                        Border::Wave(place) => points.extend(waves.get(place)),
                    }
                }
                points.dedup_by(|a: &mut Point, b: &mut Point| (a.x - b.x).abs() + (a.y - b.y).abs() < 0.05);
                let bounds = points.iter().map(|&point| Rect::new(point, point)).reduce(Rect::union)?;
                (points.len() > 2 && bounds.overlaps(screen)).then_some(points)
            };
            let loops: Vec<Vec<Point>> = cell.iter().filter_map(|outline| polygon(&outline.borders)).collect();
            // In a deep zoom the sites are far out of sight, so their cells bear their names.
            if look.layers.labels
                && drawn.size() < scene.size() / 50.0
                && !drawn.contains(style.sites[cell[0].site.index()].nearest(look.view.center))
            {
                self.labels.extend(labels::of_cell(cell[0].site, &loops, style, look));
            }
            let color = style.hue(cell[0].site, look.palette).tint;
            self.diagram.extend((!loops.is_empty()).then_some(Item::Fill { loops, color }));
        }
        let pens = [look.pen(1.6, look.palette.edge), look.pen(1.0, look.palette.normal)];
        for trace in end.traces().filter(|_| look.layers.edges) {
            let pen = pens[usize::from(trace.is_normal)];
            self.diagram
                .extend(screen.clip(edges.get(trace.id.index())).into_iter().map(|points| Item::Line { points, pen }));
        }
    }

    /// Points have the lowest ids, so the reverse order draws them over their curves.
    fn add_sites(&mut self, visible: &[SiteId], style: &SceneStyle, look: &Look) {
        for &id in visible.iter().rev() {
            let (ink, grey) = (style.hue(id, look.palette).ink, look.palette.unswept);
            match style.sites[id.index()] {
                Site::Point { at } => {
                    self.swept.extend(look.dot(at, 5.0, ink));
                    self.unswept.extend(look.dot(at, 5.0, grey));
                }
                site => {
                    for points in look.view.paths(&site.curve()) {
                        self.swept.push(Item::Line { points: points.clone(), pen: look.pen(3.0, ink) });
                        self.unswept.push(Item::Line { points, pen: look.pen(2.4, grey) });
                    }
                }
            }
            self.owners.resize(self.swept.len(), id);
        }
    }
}

/// The curve of an edge that the sweep finishes, exact enough for a view of `drawn`.
pub(super) fn finished_curve(
    timeline: &Timeline,
    style: &SceneStyle,
    id: TraceId,
    drawn: Rect,
    tolerance: f64,
) -> Option<Conic> {
    let (kept, bounds) = style.edges[id.index()]?;
    if tolerance < style.tolerance && bounds.inflated(style.tolerance).overlaps(drawn) {
        timeline.final_state().finished_curve(id, tolerance)
    } else {
        Some(kept)
    }
}
