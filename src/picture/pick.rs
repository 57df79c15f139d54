//! What is under the pointer.

use beachline::{Conic, Point, Rect, Site, SiteId};

use super::focus::Focus;
use super::look::Look;
use super::sweep_frame::SweepFrame;

/// How near the pointer has to be to a dot and to a line, in pixels.
const DOT_REACH: f64 = 8.0;
const LINE_REACH: f64 = 4.5;

impl SweepFrame<'_> {
    /// The probe at `at`; `None` without sites.
    pub fn probe_at(&self, at: Point) -> Option<Focus> {
        let mut nearest = None;
        let mut least_distance = f64::INFINITY;
        // Points come first, so an end wins over its own curve.
        for id in self.records.sites().ids() {
            // No site is nearer than its bounds, and those are quicker to measure.
            if self.style.site_bounds[id.index()].clamp(at).distance(at) >= least_distance {
                continue;
            }
            let distance = self.style.sites[id.index()].nearest(at).distance(at);
            if distance < least_distance {
                nearest = Some(id);
                least_distance = distance;
            }
        }
        nearest.map(|site| Focus::Probe(at, site))
    }

    /// What is shown at `at`. Small things win over large ones. `reach` is a multiple of the mouse's.
    pub fn focus_at(&self, at: Point, reach: f64, look: &Look) -> Option<Focus> {
        let picker = Picker {
            frame: *self,
            look,
            at,
            dot_reach: Rect::around(at, reach * DOT_REACH * look.view.pixel()),
            line_reach: Rect::around(at, reach * LINE_REACH * look.view.pixel()),
        };
        picker
            .point_site()
            .or_else(|| picker.pending_event())
            .or_else(|| picker.vertex())
            .or_else(|| picker.curve_site())
            .or_else(|| picker.wave())
            .or_else(|| picker.edge())
            .or_else(|| picker.delaunay_face())
    }
}

/// Looks for each kind of thing near the pointer. What is not shown is not found.
struct Picker<'a> {
    frame: SweepFrame<'a>,
    look: &'a Look,
    at: Point,
    /// The squares around `at` that a dot has to be in, and that a line has to pass through.
    dot_reach: Rect,
    line_reach: Rect,
}

impl Picker<'_> {
    fn point_site(&self) -> Option<Focus> {
        self.find_site(|_, site| matches!(*site, Site::Point { at } if self.dot_reach.contains(at)))
    }

    fn pending_event(&self) -> Option<Focus> {
        if !(self.is_sweeping() && self.look.layers.pending_events) {
            return None;
        }
        let event = self.frame.pending_events().find(|event| self.dot_reach.contains(event.at))?;
        Some(Focus::Event(*event))
    }

    fn vertex(&self) -> Option<Focus> {
        if !self.look.layers.vertices {
            return None;
        }
        let mut vertices = self.frame.vertices();
        let (id, _) =
            vertices.find(|&(id, circle)| self.frame.vertex_in(id, circle, self.dot_reach, self.look).is_some())?;
        Some(Focus::Vertex(id))
    }

    fn curve_site(&self) -> Option<Focus> {
        let bounds = &self.frame.style.site_bounds;
        self.find_site(|id, site| bounds[id.index()].overlaps(self.line_reach) && self.is_near(&site.curve()))
    }

    fn wave(&self) -> Option<Focus> {
        if !(self.is_sweeping() && self.look.layers.beach_line) {
            return None;
        }
        let (wave, _) = self.frame.beach.waves.iter().find(|(_, curve)| self.is_near(curve))?;
        Some(Focus::Wave(wave.id()))
    }

    fn edge(&self) -> Option<Focus> {
        if !self.look.layers.edges {
            return None;
        }
        let ids = self.frame.edges().map(|edge| edge.id);
        let mut candidates = ids.filter(|&id| self.frame.records.edge_may_enter(id, self.line_reach, self.frame.style));
        let id = candidates.find(|&id| self.frame.edge(id, self.look).is_some_and(|curve| self.is_near(&curve)))?;
        Some(Focus::Edge(id))
    }

    /// A face of the Delaunay graph stands for its vertex.
    fn delaunay_face(&self) -> Option<Focus> {
        if !self.look.layers.delaunay {
            return None;
        }
        self.frame.face_at(self.at).map(Focus::Vertex)
    }

    fn find_site(&self, is_meant: impl Fn(SiteId, &Site) -> bool) -> Option<Focus> {
        let mut ids = self.frame.records.sites().ids();
        ids.find(|&id| is_meant(id, &self.frame.style.sites[id.index()])).map(Focus::Site)
    }

    fn is_near(&self, curve: &Conic) -> bool {
        !curve.paths(self.line_reach, self.look.view.pixel()).is_empty()
    }

    fn is_sweeping(&self) -> bool {
        self.frame.height.is_some()
    }
}
