//! How the general sweep answers the debugger.

use std::sync::Arc;

use beachline::debug::{Claim, Comparison, Decision, Degeneracy, Hardness};
use beachline::sweep::TraceId;
use beachline::{Error, Point, Rect, Timeline};

use super::facts::{self, vertices_of};
use super::state::GeneralSweep;
use crate::picture::Focus;
use crate::playback::inspection::{DegeneracySurvey, FactSheet, Inspectable, ShortEdge, Task, ZoomTarget};

const MOST_SHORT_EDGES: usize = 200;

/// A zoom to a point leaves a margin of the scene's size divided by this.
const POINT_ZOOM: f64 = 40.0;

/// An edge shorter than this share of its coordinates is drawn from too few different numbers to be seen.
const SHORTEST_VISIBLE: f64 = 100.0 * f64::EPSILON;

impl Inspectable for GeneralSweep {
    fn survey(&self, threshold: f64) -> Task<DegeneracySurvey> {
        let timeline = self.timeline.clone();
        Box::new(move |_| survey(&timeline, threshold))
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
                ..framing(self.frame_around(self.timeline.final_state().vertex(vertex).center))
            },
            Focus::Site(site) => {
                let bounds = self.style.sites[site.index()].bounds();
                let is_point = bounds.size() == 0.0;
                framing(if is_point { self.frame_around(bounds.min) } else { bounds.inflated(bounds.size() / 2.0) })
            }
            Focus::Event(event) => framing(self.frame_around(event.at)),
            Focus::Wave(_) | Focus::Probe(..) => ZoomTarget::default(),
        }
    }
}

impl GeneralSweep {
    fn frame_around(&self, at: Point) -> Rect {
        Rect::around(at, self.extent() / POINT_ZOOM)
    }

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
            let frame = bounds.union(self.frame_around(bounds.center()));
            return ZoomTarget { frame: Some(frame), completed_at, invisible_length: None };
        };
        let length = finished.distance([from, to]);
        let is_invisible = from != to && length < SHORTEST_VISIBLE * bounds.center().to_vec2().length();
        ZoomTarget {
            frame: Some(bounds.inflated(bounds.size().max(length))),
            completed_at,
            invisible_length: is_invisible.then_some(length),
        }
    }
}

fn survey(timeline: &Timeline, threshold: f64) -> Result<DegeneracySurvey, Error> {
    let degeneracies = Degeneracy::all(timeline, threshold)?;
    let exact_count = degeneracies.partition_point(|degeneracy| degeneracy.miss.is_none());

    let finished = timeline.final_state();
    let mut short_edges = Vec::new();
    for edge in finished.traces() {
        if let [Some(from), Some(to)] = vertices_of(&edge)
            && from != to
        {
            short_edges.push(ShortEdge { id: edge.id, sites: edge.sites, length: finished.distance([from, to]) });
        }
    }
    short_edges.sort_by(|a, b| a.length.total_cmp(&b.length));
    short_edges.truncate(MOST_SHORT_EDGES);
    Ok(DegeneracySurvey { degeneracies, exact_count, short_edges })
}
