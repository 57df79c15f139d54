//! How the textbook sweep answers the debugger.
//!
//! Degeneracies and differences belong to the scene, so the general sweep finds them. Their steps are then turned into
//! those of this sweep.

use std::sync::Arc;

use beachline::debug::{Claim, Comparison, Decision, Hardness};
use beachline::sweep::TraceId;
use beachline::textbook::Arithmetic;
use beachline::{Rect, SiteId};
use rustc_hash::FxHashMap;

use super::facts;
use super::state::TextbookSweep;
use crate::picture::Focus;
use crate::playback::inspection::{DegeneracySurvey, FactSheet, Inspectable, ShortEdge, Task, ZoomTarget};

impl Inspectable for TextbookSweep {
    fn survey(&self, threshold: f64) -> Task<DegeneracySurvey> {
        let sweep = self.clone();
        Box::new(move |_| {
            let mut survey = DegeneracySurvey::new(&sweep.timeline, threshold)?;
            for degeneracy in &mut survey.degeneracies {
                degeneracy.step = sweep.counterpart_of(degeneracy.step);
            }
            survey.short_edges = sweep.own_edges(survey.short_edges);
            Ok(survey)
        })
    }

    fn tried_arithmetic(&self) -> Arithmetic {
        self.recording().tried_arithmetic()
    }

    fn hardness(&self) -> Task<Vec<Hardness>> {
        let recording = self.recording().clone();
        Box::new(move |progress| recording.hardness(progress))
    }

    fn decisions(&self, step: usize) -> Task<Vec<Decision>> {
        let recording = self.recording().clone();
        let style = self.style.clone();
        Box::new(move |_| Ok(recording.decisions(step, &style.names)))
    }

    fn compare(&self, claim: Arc<Claim>) -> Task<Comparison> {
        let sweep = self.clone();
        Box::new(move |_| {
            let mut comparison = claim.compare(&sweep.timeline, None)?;
            for difference in &mut comparison.differences {
                difference.step = sweep.counterpart_of(difference.step);
            }
            comparison.differences.sort_by_key(|difference| difference.step);
            Ok(comparison)
        })
    }

    fn facts(&self, focus: Focus) -> FactSheet {
        facts::of(self, focus)
    }

    fn zoom_target(&self, focus: Focus) -> ZoomTarget {
        let recording = self.recording();
        let extent = self.extent();
        match focus {
            Focus::Edge(edge) => self.zoom_to_edge(edge),
            Focus::HalfEdge(half_edge) => self.zoom_to_edge(half_edge.edge()),
            Focus::Vertex(vertex) => ZoomTarget {
                completed_at: Some(recording.step_of_vertex(vertex)),
                ..ZoomTarget::around(recording.circle_of(vertex).center, extent)
            },
            Focus::Site(site) => ZoomTarget::around(self.style.sites[site.index()].bounds().min, extent),
            Focus::Event(event) => ZoomTarget::around(event.at, extent),
            Focus::Wave(_) | Focus::Probe(..) => ZoomTarget::default(),
        }
    }
}

impl TextbookSweep {
    /// The same edges by the ids of this sweep. Two points have at most one edge between them.
    fn own_edges(&self, general: Vec<ShortEdge>) -> Vec<ShortEdge> {
        let recording = self.recording();
        let edges = recording.edge_list_after(recording.len()).edges();
        let by_sites: FxHashMap<[SiteId; 2], TraceId> =
            edges.filter_map(|edge| Some((recording.sites_of(edge)?, edge))).collect();
        let own = |edge: ShortEdge| {
            let [a, b] = edge.sites;
            let &id = by_sites.get(&[a, b]).or_else(|| by_sites.get(&[b, a]))?;
            Some(ShortEdge { id, ..edge })
        };
        general.into_iter().filter_map(own).collect()
    }

    fn zoom_to_edge(&self, edge: TraceId) -> ZoomTarget {
        let recording = self.recording();
        let center = |vertex| recording.circle_of(vertex).center;
        let ends = recording.vertices_of(edge);
        let target = match ends {
            [Some(from), Some(to)] if recording.has_length(edge) => {
                ZoomTarget::of_edge(Rect::new(center(from), center(to)), recording.distance([from, to]))
            }
            [Some(only), _] | [None, Some(only)] => ZoomTarget::around(center(only), self.extent()),
            [None, None] => match recording.finished_edge(edge, true) {
                Some(line) => ZoomTarget::around(line.middle(), self.extent()),
                None => ZoomTarget::default(),
            },
        };
        let completed_at = ends.into_iter().flatten().map(|vertex| recording.step_of_vertex(vertex)).max();
        ZoomTarget { completed_at, ..target }
    }
}
