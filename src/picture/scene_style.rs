//! What drawing needs to know about a scene, whatever the view and the step.

use beachline::arrangement::SiteKind;
use beachline::sweep::{Outline, TraceId};
use beachline::timeline::Names;
use beachline::{Arrangement, Conic, Rect, Site, SiteId, State, Timeline};
use rustc_hash::FxHashMap;

use super::colouring::assign_hues;
use super::palette::{Hue, Palette};
use super::viewport::Viewport;

/// Finished edges are kept to this share of the scene's size. A view that needs more computes them again.
const KEPT_ACCURACY: f64 = 1e-7;

/// Finds a site again after an edit, which may change every [`SiteId`].
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct SiteKey {
    /// The first shape that the site is part of.
    shape: usize,
    kind: SiteKind,
    /// How many earlier sites have the same shape and kind.
    rank: u32,
}

/// The hues that sites had before an edit.
#[derive(Clone, Default)]
pub struct Hues(FxHashMap<SiteKey, u8>);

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
    keys: Vec<SiteKey>,
}

impl SceneStyle {
    /// Sites keep their `earlier` hues where they can.
    pub fn new(timeline: &Timeline, earlier: &Hues) -> Self {
        let arrangement = timeline.sites();
        let finished = timeline.final_state();

        let keys = site_keys(arrangement);
        let preferred: Vec<Option<u8>> = keys.iter().map(|key| earlier.0.get(key).copied()).collect();
        let neighbours = finished.traces().map(|trace| trace.sites.map(SiteId::index));
        let hues = assign_hues(neighbours, &preferred);
        // Curves come after points, so a curve's hue wins over that of its ends.
        let mut shape_hues = vec![0; arrangement.shapes().len()];
        for (key, &hue) in keys.iter().zip(&hues) {
            shape_hues[key.shape] = hue;
        }

        let mut outlines = finished.outlines();
        outlines.sort_by_key(|outline| outline.site);
        let sites: Vec<Site> = arrangement.ids().map(|site| arrangement.drawn(site)).collect();
        let tolerance = KEPT_ACCURACY * arrangement.bounds().map_or(1.0, Rect::size);
        Self {
            names: Names::new(arrangement),
            site_bounds: sites.iter().map(Site::bounds).collect(),
            sites,
            steps: timeline.steps_of_sites(),
            outlines,
            edges: finished.traces().map(|trace| KeptEdge::new(finished, trace.id, tolerance)).collect(),
            tolerance,
            hues,
            shape_hues,
            keys,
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

    /// The hues of all sites, for the style of the scene after an edit.
    pub fn hues(&self) -> Hues {
        Hues(self.keys.iter().copied().zip(self.hues.iter().copied()).collect())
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

impl KeptEdge {
    fn new(finished: State<'_>, id: TraceId, tolerance: f64) -> Option<Self> {
        let curve = finished.finished_curve(id, tolerance)?;
        Some(Self { curve, bounds: curve.bounds()? })
    }
}

fn site_keys(arrangement: &Arrangement) -> Vec<SiteKey> {
    let mut counts: FxHashMap<(usize, SiteKind), u32> = FxHashMap::default();
    let mut keys = Vec::with_capacity(arrangement.len());
    for site in arrangement.ids() {
        let shape = arrangement.shapes_of(site).first().copied().unwrap_or_default();
        let kind = arrangement.kind(site);
        let count = counts.entry((shape, kind)).or_default();
        keys.push(SiteKey { shape, kind, rank: *count });
        *count += 1;
    }
    keys
}
