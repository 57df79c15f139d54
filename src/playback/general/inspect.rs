//! How the general sweep answers the debugger.

use std::sync::Arc;

use beachline::Rect;
use beachline::debug::{Claim, Comparison, Decision, Hardness};
use beachline::sweep::TraceId;

use super::facts::{self, vertices_of};
use super::state::GeneralSweep;
use crate::picture::Focus;
use crate::playback::inspection::{DegeneracySurvey, FactSheet, Inspectable, Task, ZoomTarget, frame_around};

impl Inspectable for GeneralSweep {
    fn survey(&self, threshold: f64) -> Task<DegeneracySurvey> {
        let timeline = self.timeline.clone();
        Box::new(move |_| DegeneracySurvey::new(&timeline, threshold))
    }

    fn hardness(&self) -> Task<Vec<Hardness>> {
        let timeline = self.timeline.clone();
        Box::new(move |progress| Hardness::of_steps(&timeline, progress))
    }

    fn decisions(&self, step: usize) -> Task<Vec<Decision>> {
        let timeline = self.timeline.clone();
        let style = self.style.clone();
        Box::new(move |_| Decision::of_step(&timeline, step, &style.names))
    }

    fn compare(&self, claim: Arc<Claim>) -> Task<Comparison> {
        let timeline = self.timeline.clone();
        Box::new(move |_| claim.compare(&timeline, None))
    }

    fn facts(&self, focus: Focus) -> FactSheet {
        facts::of(self, focus)
    }

    fn zoom_target(&self, focus: Focus) -> ZoomTarget {
        let framing = |frame: Rect| ZoomTarget { frame: Some(frame), ..ZoomTarget::default() };
        match focus {
            Focus::Edge(edge) => self.zoom_to_edge(edge),
            Focus::Vertex(vertex) => ZoomTarget {
                completed_at: Some(self.timeline.step_of_vertex(vertex)),
                ..framing(frame_around(self.timeline.final_state().vertex(vertex).center, self.extent()))
            },
            Focus::Site(site) => {
                let bounds = self.style.sites[site.index()].bounds();
                let is_point = bounds.size() == 0.0;
                framing(if is_point {
                    frame_around(bounds.min, self.extent())
                } else {
                    bounds.inflated(bounds.size() / 2.0)
                })
            }
            Focus::Event(event) => framing(frame_around(event.at, self.extent())),
            Focus::Wave(_) | Focus::HalfEdge(_) | Focus::Probe(..) => ZoomTarget::default(),
        }
    }
}

impl GeneralSweep {
    fn zoom_to_edge(&self, edge: TraceId) -> ZoomTarget {
        let finished = self.timeline.final_state();
        let ends = vertices_of(&finished.trace(edge));
        let vertices = ends.into_iter().flatten();
        let completed_at = vertices.clone().map(|vertex| self.timeline.step_of_vertex(vertex)).max();

        let curve_bounds = finished.finished_curve(edge, 0.0).and_then(|curve| curve.bounds());
        let vertex_bounds = vertices.map(|vertex| finished.vertex(vertex).center).map(|at| Rect::new(at, at));
        let Some(bounds) = curve_bounds.into_iter().chain(vertex_bounds).reduce(Rect::union) else {
            return ZoomTarget::default();
        };
        let [Some(from), Some(to)] = ends else {
            let frame = bounds.union(frame_around(bounds.center(), self.extent()));
            return ZoomTarget { frame: Some(frame), completed_at, invisible_length: None };
        };
        ZoomTarget { completed_at, ..ZoomTarget::of_edge(bounds, finished.distance([from, to])) }
    }
}
