//! What drawing needs to know about a scene, whatever the view and the step.

use beachline::geometry::ShapeName;
use beachline::sweep::{Outline, TraceId};
use beachline::timeline::Names;
use beachline::{Arrangement, Conic, Rect, Site, SiteId, State, Timeline};

use super::hues::Hues;
use super::palette::{Hue, Palette};
use super::viewport::Viewport;

/// Finished edges are kept to this share of the scene's size. A view that needs more computes them again.
const KEPT_ACCURACY: f64 = 1e-7;

/// An edge that the sweep finishes.
#[derive(Clone, Copy)]
struct KeptEdge {
    curve: Conic,
    bounds: Rect,
}

/// The names, hues and plain geometry of a scene's sites and finished edges. Lists are indexed by id.
pub struct SceneStyle {
    pub names: Names,
    pub sites: Vec<Site>,
    /// For each site, the step that reaches it.
    pub steps: Vec<usize>,
    pub(super) site_bounds: Vec<Rect>,
    /// Of the finished diagram, with those of one cell together.
    pub(super) outlines: Vec<Outline>,
    /// `None` for an edge that never stops growing.
    edges: Vec<Option<KeptEdge>>,
    /// How far those edges may be from the true ones.
    tolerance: f64,
    hues: Vec<u8>,
    shape_hues: Vec<u8>,
    shape_names: Vec<ShapeName>,
    own_hues: Hues,
}

impl SceneStyle {
    /// Sites keep their `earlier` hues where they can, or without those the scene's `saved_colours`.
    pub fn new(timeline: &Timeline, earlier: &Hues, saved_colours: &[u8]) -> Self {
        let arrangement = timeline.sites();
        let finished = timeline.final_state();

        let names = Names::new(arrangement);
        let neighbours: Vec<[usize; 2]> = finished.traces().map(|trace| trace.sites.map(SiteId::index)).collect();
        let mut own_hues = earlier.clone();
        own_hues.restore(names.all(), saved_colours);
        let hues = own_hues.assign(names.all(), &neighbours);

        let mut outlines = finished.outlines();
        outlines.sort_by_key(|outline| outline.site);
        let sites: Vec<Site> = arrangement.ids().map(|site| arrangement.drawn(site)).collect();
        let tolerance = KEPT_ACCURACY * arrangement.bounds().map_or(1.0, Rect::size);
        Self {
            names,
            site_bounds: sites.iter().map(Site::bounds).collect(),
            sites,
            steps: timeline.steps_of_sites(),
            outlines,
            edges: finished.traces().map(|trace| KeptEdge::new(finished, trace.id, tolerance)).collect(),
            tolerance,
            shape_hues: hues_of_shapes(arrangement, &hues),
            shape_names: arrangement.shape_names().unwrap_or_default().to_vec(),
            hues,
            own_hues,
        }
    }

    pub fn hue(&self, site: SiteId, palette: &Palette) -> Hue {
        palette.hues[usize::from(self.hues[site.index()])]
    }

    /// The hue of one of the shape's sites.
    pub fn hue_of_shape(&self, shape: usize, palette: &Palette) -> Hue {
        palette.hues[self.hue_index_of_shape(shape)]
    }

    pub(super) fn hue_index_of_shape(&self, shape: usize) -> usize {
        self.shape_hues[shape].into()
    }

    pub fn name_of_shape(&self, shape: usize) -> String {
        self.shape_names.get(shape).map_or_else(String::new, ShapeName::to_string)
    }

    /// What a scene's `colours` have to be for it to open as it looks now.
    pub fn colours_to_save(&self) -> Vec<u8> {
        self.names.all().iter().map(|&name| self.own_hues.own(name)).collect()
    }

    /// For the style of the scene after an edit.
    pub fn hues(&self) -> Hues {
        self.own_hues.clone()
    }

    /// False only if an edge certainly stays outside `bounds`.
    pub(super) fn edge_may_enter(&self, id: TraceId, bounds: Rect) -> bool {
        self.edges[id.index()].is_none_or(|edge| edge.bounds.inflated(self.tolerance).overlaps(bounds))
    }

    /// The curve of a finished edge, exact enough for `view`; `None` for an edge that never stops growing.
    pub(super) fn finished_curve(&self, timeline: &Timeline, id: TraceId, view: &Viewport) -> Option<Conic> {
        let kept = self.edges[id.index()]?;
        if view.tolerance() < self.tolerance && self.edge_may_enter(id, view.drawn()) {
            timeline.final_state().finished_curve(id, view.tolerance())
        } else {
            Some(kept.curve)
        }
    }
}

fn hues_of_shapes(sites: &Arrangement, site_hues: &[u8]) -> Vec<u8> {
    let mut hues = vec![0; sites.shapes().len()];
    // Curves come after points, so a curve's hue wins over that of its ends.
    for (site, &hue) in sites.ids().zip(site_hues) {
        for shape in sites.shapes_of(site) {
            hues[shape] = hue;
        }
    }
    hues
}

impl KeptEdge {
    fn new(finished: State<'_>, id: TraceId, tolerance: f64) -> Option<Self> {
        let curve = finished.finished_curve(id, tolerance)?;
        Some(Self { curve, bounds: curve.bounds()? })
    }
}
