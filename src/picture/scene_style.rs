//! What drawing needs to know about a scene, whatever the view and the step.

use beachline::arrangement::SiteKind;
use beachline::sweep::Outline;
use beachline::timeline::Names;
use beachline::{Conic, Rect, Site, SiteId, Timeline};
use rustc_hash::FxHashMap;

use super::colouring::colour;
use super::palette::{Hue, Palette};

/// Finished edges are kept to this share of the scene's size. A view that needs more measures them again.
const KEPT_ACCURACY: f64 = 1e-7;

/// Finds a site again after an edit: its first shape, its kind, and its place among such sites.
type Identity = (usize, SiteKind, u32);

/// The hues that sites had before an edit.
#[derive(Clone, Default)]
pub struct Hues(FxHashMap<Identity, u8>);

pub struct SceneStyle {
    pub names: Names,
    pub sites: Vec<Site>,
    /// For each site, the step that reaches it.
    pub steps: Vec<usize>,
    pub(super) site_bounds: Vec<Rect>,
    /// Of the finished diagram, with those of one cell together.
    pub(super) outlines: Vec<Outline>,
    /// For each edge that the sweep finishes, its curve and a rectangle round it.
    pub(super) edges: Vec<Option<(Conic, Rect)>>,
    pub(super) tolerance: f64,
    hues: Vec<u8>,
    shape_hues: Vec<u8>,
    identities: Vec<Identity>,
}

impl SceneStyle {
    pub fn new(timeline: &Timeline, earlier: &Hues) -> Self {
        let (sites, end) = (timeline.sites(), timeline.final_state());
        let mut counts: FxHashMap<(usize, SiteKind), u32> = FxHashMap::default();
        let identify = |site: SiteId| {
            let (shape, kind) = (sites.shapes_of(site).first().copied().unwrap_or_default(), sites.kind(site));
            (shape, kind, *counts.entry((shape, kind)).and_modify(|count| *count += 1).or_default())
        };
        let identities: Vec<Identity> = sites.ids().map(identify).collect();
        let wishes: Vec<Option<u8>> = identities.iter().map(|identity| earlier.0.get(identity).copied()).collect();

        let tolerance = KEPT_ACCURACY * sites.bounds().map_or(1.0, Rect::size);
        let finished = |id| end.finished_curve(id, tolerance).and_then(|curve| Some((curve, curve.bounds()?)));
        let mut outlines = end.outlines();
        outlines.sort_by_key(|outline| outline.site);
        let shown: Vec<Site> = sites.ids().map(|site| sites.drawn(site)).collect();
        let hues = colour(end.traces().map(|trace| trace.sites.map(SiteId::index)), &wishes);
        let mut shape_hues = vec![0; sites.shapes().len()];
        // Curves come after points, so a curve's hue wins over that of its ends.
        identities.iter().zip(&hues).for_each(|(&(shape, ..), &hue)| shape_hues[shape] = hue);
        Self {
            site_bounds: shown.iter().map(Site::bounds).collect(),
            names: Names::new(sites),
            sites: shown,
            steps: timeline.steps_of_sites(),
            outlines,
            edges: end.traces().map(|trace| finished(trace.id)).collect(),
            tolerance,
            hues,
            shape_hues,
            identities,
        }
    }

    pub fn hue(&self, site: SiteId, palette: &Palette) -> Hue {
        palette.hues[usize::from(self.hues[site.index()])]
    }

    /// That of one of its sites.
    pub fn hue_of_shape(&self, shape: usize, palette: &Palette) -> Hue {
        palette.hues[self.hue_index(shape)]
    }

    pub(super) fn hue_index(&self, shape: usize) -> usize {
        self.shape_hues[shape].into()
    }

    pub fn hues(&self) -> Hues {
        Hues(self.identities.iter().copied().zip(self.hues.iter().copied()).collect())
    }
}
