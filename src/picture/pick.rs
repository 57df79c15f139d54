//! What is under the pointer.

use beachline::sweep::TraceId;
use beachline::{Conic, Point, Rect, Site};

use super::{Focus, Look, SweepFrame};

/// In pixels.
const DOT_REACH: f64 = 8.0;
const LINE_REACH: f64 = 4.5;

impl SweepFrame<'_> {
    /// The probe at `at`; `None` without sites.
    pub fn probe_at(&self, at: Point) -> Option<Focus> {
        let (mut nearest, mut least) = (None, f64::INFINITY);
        // Points come first, so an end wins over its own curve.
        for (id, bounds) in self.timeline.sites().ids().zip(&self.style.site_bounds) {
            if bounds.clamp(at).distance(at) < least {
                let distance = self.style.sites[id.index()].nearest(at).distance(at);
                (nearest, least) = if distance < least { (Some(id), distance) } else { (nearest, least) };
            }
        }
        nearest.map(|site| Focus::Probe(at, site))
    }

    /// Small things win over large ones: points, events and vertices, then curves, waves and edges.
    pub fn focus_at(&self, at: Point, look: &Look) -> Option<Focus> {
        let (state, layers, is_sweeping) = (self.timeline.state(), look.layers, self.height.is_some());
        let near = Rect::around(at, LINE_REACH * look.view.pixel());
        let reach = Rect::around(at, DOT_REACH * look.view.pixel());
        let is_at = |point: Point| reach.contains(point);
        let passes = |curve: &Conic| !curve.paths(near, look.view.pixel()).is_empty();
        let sites = || state.sites().ids().zip(&self.style.sites);

        let point = || {
            sites().find(|(_, site)| matches!(site, Site::Point { at } if is_at(*at))).map(|(id, _)| Focus::Site(id))
        };
        let event = || {
            self.pending
                .iter()
                .find(|event| is_sweeping && layers.pending_events && is_at(event.at))
                .copied()
                .map(Focus::Event)
        };
        let vertex = || {
            state
                .vertices()
                .find(|&(id, circle)| layers.vertices && self.vertex_in(id, circle, reach, look).is_some())
                .map(|(id, _)| Focus::Vertex(id))
        };
        let curve = || {
            let is_near = |id: usize| self.style.site_bounds[id].overlaps(near);
            sites().find(|(id, site)| is_near(id.index()) && passes(&site.curve())).map(|(id, _)| Focus::Site(id))
        };
        let wave = || {
            let shown = self.beach.waves.iter().filter(|_| is_sweeping && layers.beach_line);
            shown.into_iter().find(|(_, curve)| passes(curve)).map(|(wave, _)| Focus::Wave(wave.id()))
        };
        let edge = || {
            let may_pass = |id: &TraceId| {
                self.style.edges[id.index()]
                    .is_none_or(|(_, bounds)| bounds.inflated(self.style.tolerance).overlaps(near))
            };
            let mut candidates = state.traces().map(|trace| trace.id).filter(|id| layers.edges && may_pass(id));
            candidates.find(|&id| self.edge(id, look).is_some_and(|curve| passes(&curve))).map(Focus::Edge)
        };
        let face = || layers.delaunay.then(|| self.face_at(at))?.map(Focus::Vertex);
        point().or_else(event).or_else(vertex).or_else(curve).or_else(wave).or_else(edge).or_else(face)
    }
}
