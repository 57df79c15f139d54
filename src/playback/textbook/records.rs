//! How the textbook sweep answers the picture.

use beachline::sweep::{TraceId, VertexId};
use beachline::textbook::{EdgeListView, HalfEdge, HalfEdgeId};
use beachline::{Arrangement, Circle, Conic, Rect, SiteId, Step, Vec2};

use super::state::TextbookSweep;
use crate::picture::{EdgeRecord, EdgeRole, SceneStyle, SweepRecords, Viewport};

impl TextbookSweep {
    /// After the whole step. A frame leaves out what its phase has not made yet.
    fn drawn_edge_list(&self) -> EdgeListView<'_> {
        let position = if self.place.is_finished() { self.position() + 1 } else { self.position() };
        self.recording().edge_list_after(position)
    }

    fn has_started(&self, edge: TraceId) -> bool {
        edge.index() < self.drawn_edge_list().edges().len()
    }
}

impl SweepRecords for TextbookSweep {
    fn sites(&self) -> &Arrangement {
        self.timeline.sites()
    }

    fn up(&self) -> Vec2 {
        self.recording().direction().up()
    }

    fn last_step(&self) -> Option<&Step> {
        self.last_step.as_ref()
    }

    fn vertices(&self) -> Box<dyn Iterator<Item = (VertexId, Circle)> + '_> {
        Box::new(self.drawn_edge_list().vertices().map(|id| (id, self.exact_vertex(id))))
    }

    fn exact_vertex(&self, id: VertexId) -> Circle {
        self.recording().circle_of(id)
    }

    fn sites_at(&self, id: VertexId) -> Vec<SiteId> {
        self.recording().triple_of(id).into_iter().flatten().collect()
    }

    fn edges(&self) -> Box<dyn Iterator<Item = EdgeRecord> + '_> {
        let recording = self.recording();
        Box::new(self.drawn_edge_list().edges().filter_map(|id| {
            let role = if recording.has_length(id) { EdgeRole::Bisector } else { EdgeRole::WithoutLength };
            Some(EdgeRecord { id, sites: recording.sites_of(id)?, role })
        }))
    }

    fn edge_sites(&self, id: TraceId) -> Option<[SiteId; 2]> {
        if self.has_started(id) { self.recording().sites_of(id) } else { None }
    }

    /// A straight edge is as quick to test as its bounds would be.
    fn edge_may_enter(&self, _id: TraceId, _bounds: Rect, _style: &SceneStyle) -> bool {
        true
    }

    fn finished_edge(&self, id: TraceId, _style: &SceneStyle, _view: &Viewport) -> Option<Conic> {
        if self.has_started(id) { self.recording().finished_edge(id, self.place.is_finished()) } else { None }
    }

    fn half_edge(&self, id: HalfEdgeId) -> Option<HalfEdge> {
        self.edge_list().half_edge(id)
    }
}
