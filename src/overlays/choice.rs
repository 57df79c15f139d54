//! Which overlays are on, and drawing all of those.

use beachline::timeline::Names;
use beachline::{Diagram, Error, Point, Rect};

use super::contours::{ContourKind, ContourRequest};
use super::definition::{Drawing, Overlay, OverlayInput, OverlayOptions, OverlayResult, PointerAnswer};
use super::{ALL, delaunay, figures, offset, widest_path};
use crate::picture::{Figures, Layers, Mark};

/// Which overlays are on, and their numbers.
#[derive(Clone, Debug, PartialEq)]
pub struct OverlayChoice {
    /// In the order of the table, so that equal choices compare equal.
    on: Vec<&'static Overlay>,
    pub options: OverlayOptions,
}

/// All overlays that are on, drawn.
#[derive(Default)]
pub struct DrawnOverlays {
    /// The marks of all, from the bottom up.
    pub marks: Vec<Mark>,
    /// Each result, less its marks.
    pub results: Vec<(&'static Overlay, OverlayResult)>,
}

impl OverlayChoice {
    /// All off, with numbers that suit a scene with these bounds.
    pub fn fitting(bounds: Option<Rect>) -> Self {
        Self { on: Vec::new(), options: OverlayOptions::fitting(bounds) }
    }

    pub fn on(&self) -> impl Iterator<Item = &'static Overlay> {
        self.on.iter().copied()
    }

    pub fn has(&self, overlay: &Overlay) -> bool {
        self.on().any(|on| on == overlay)
    }

    pub fn set(&mut self, overlay: &Overlay, is_on: bool) {
        let will_be_on = |other: &&Overlay| if *other == overlay { is_on } else { self.has(other) };
        self.on = ALL.iter().copied().filter(will_be_on).collect();
    }

    /// Whether any is on that is a use of the diagram, and not a figure about the sweep.
    pub fn has_uses(&self) -> bool {
        self.on().any(|overlay| !figures::is_figure(overlay))
    }

    /// Whether any is on that needs the finished diagram.
    pub fn reads_diagram(&self) -> bool {
        self.on().any(|overlay| matches!(overlay.drawing, Drawing::FromDiagram(_)))
    }

    pub fn fades_diagram(&self) -> bool {
        self.on().any(|overlay| overlay.fades_diagram)
    }

    /// `layers`, and with them what grows with the sweep.
    pub fn added_to(&self, layers: Layers) -> Layers {
        let figures = Figures {
            plain_sweep: self.has(&figures::PLAIN_SWEEP),
            equal_distances: self.has(&figures::EQUAL_DISTANCES),
            half_edges: self.has(&figures::HALF_EDGES),
        };
        Layers { delaunay: self.has(&delaunay::OVERLAY), figures, ..layers }
    }

    /// The ends of the widest path, while that is on.
    pub fn path_ends(&self) -> Option<[Point; 2]> {
        self.has(&widest_path::OVERLAY).then_some(self.options.path_ends)
    }

    /// A scene's bounds, grown to hold the overlays that reach beyond them.
    pub fn covering(&self, scene: Rect) -> Rect {
        let reaches_outside = self.has(&offset::OVERLAY) && !self.options.is_pocket;
        let margin = if reaches_outside { self.options.offset_distance } else { 0.0 };
        self.path_ends().into_iter().flatten().fold(scene.inflated(margin), Rect::including)
    }

    /// Contours of this kind with the chosen numbers, whether or not their overlay is on.
    pub fn contour_request(&self, kind: ContourKind) -> ContourRequest {
        match kind {
            ContourKind::Offsets => ContourRequest::offsets(self.options.offset_distance, self.options.is_pocket),
            ContourKind::MedialAxis => ContourRequest::MedialAxis { pruning: self.options.pruning },
        }
    }

    /// Draws those that are read from the finished diagram.
    pub fn draw(&self, diagram: &Diagram, names: &Names) -> Result<DrawnOverlays, Error> {
        let input = OverlayInput { diagram, names, options: &self.options };
        let mut from_the_bottom = self.on.clone();
        from_the_bottom.sort_by_key(|overlay| overlay.z_order);

        let mut drawn = DrawnOverlays::default();
        for overlay in from_the_bottom {
            let Drawing::FromDiagram(draw) = overlay.drawing else { continue };
            let mut result = if overlay.needs_points && !diagram.sites().are_points() {
                OverlayResult::refused("it is for scenes of points")
            } else {
                draw(&input)?
            };
            drawn.marks.append(&mut result.marks);
            drawn.results.push((overlay, result));
        }
        Ok(drawn)
    }
}

impl DrawnOverlays {
    pub fn result_of(&self, overlay: &Overlay) -> Option<&OverlayResult> {
        self.results.iter().find(|(own, _)| *own == overlay).map(|(_, result)| result)
    }

    /// What an overlay that follows the pointer answers for this place.
    pub fn answer_at(&self, at: Point) -> Option<PointerAnswer> {
        self.results.iter().filter_map(|(_, result)| result.pointer_query.as_ref()).find_map(|query| query(at))
    }
}
