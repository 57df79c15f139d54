//! What a picture reads from a sweep, whichever sweep that is.

use beachline::sweep::{TraceId, VertexId};
use beachline::textbook::{HalfEdge, HalfEdgeId};
use beachline::{Arrangement, Circle, Conic, Rect, SiteId, Step, Timeline, Vec2};

use super::scene_style::SceneStyle;
use super::viewport::Viewport;

/// The vertices and edges of a sweep after some step. Ids are those of that sweep.
pub trait SweepRecords {
    fn sites(&self) -> &Arrangement;

    /// The unit vector against the motion of the sweep line.
    fn up(&self) -> Vec2;

    fn last_step(&self) -> Option<&Step>;

    /// Those found so far, with their empty circles as they are stored.
    fn vertices(&self) -> Box<dyn Iterator<Item = (VertexId, Circle)> + '_>;

    /// The same circle as exactly as `f64` can hold it.
    fn exact_vertex(&self, id: VertexId) -> Circle;

    /// The sites whose cells meet at a vertex, clockwise.
    fn sites_at(&self, id: VertexId) -> Vec<SiteId>;

    /// Those started so far.
    fn edges(&self) -> Box<dyn Iterator<Item = EdgeRecord> + '_>;

    /// `None` for an edge that has not started, or that does not lie between two sites.
    fn edge_sites(&self, id: TraceId) -> Option<[SiteId; 2]>;

    /// False only if an edge certainly stays outside `bounds`.
    fn edge_may_enter(&self, id: TraceId, bounds: Rect, style: &SceneStyle) -> bool;

    /// The curve of an edge that has started, and that no breakpoint is tracing.
    fn finished_edge(&self, id: TraceId, style: &SceneStyle, view: &Viewport) -> Option<Conic>;

    /// Whether an edge that has started is a [normal](EdgeRole::Normal). Between points, none is.
    fn is_normal(&self, _id: TraceId) -> bool {
        false
    }

    /// Only the textbook sweep shows its half-edges.
    fn half_edge(&self, _id: HalfEdgeId) -> Option<HalfEdge> {
        None
    }
}

pub struct EdgeRecord {
    pub id: TraceId,
    pub sites: [SiteId; 2],
    pub role: EdgeRole,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum EdgeRole {
    Bisector,
    /// The border between a curve's cell and that of its own end.
    Normal,
    /// It joins two vertices in one place.
    WithoutLength,
}

impl SweepRecords for Timeline {
    fn sites(&self) -> &Arrangement {
        self.sites()
    }

    fn up(&self) -> Vec2 {
        self.sites().up()
    }

    fn last_step(&self) -> Option<&Step> {
        self.last_step()
    }

    fn vertices(&self) -> Box<dyn Iterator<Item = (VertexId, Circle)> + '_> {
        Box::new(self.state().vertices())
    }

    fn exact_vertex(&self, id: VertexId) -> Circle {
        self.final_state().vertex(id)
    }

    fn sites_at(&self, id: VertexId) -> Vec<SiteId> {
        self.final_state().sites_at(id)
    }

    fn edges(&self) -> Box<dyn Iterator<Item = EdgeRecord> + '_> {
        Box::new(self.state().traces().map(|trace| {
            let role = if trace.is_normal { EdgeRole::Normal } else { EdgeRole::Bisector };
            EdgeRecord { id: trace.id, sites: trace.sites, role }
        }))
    }

    fn edge_sites(&self, id: TraceId) -> Option<[SiteId; 2]> {
        let state = self.state();
        (id.index() < state.traces().len()).then(|| state.trace(id).sites)
    }

    fn is_normal(&self, id: TraceId) -> bool {
        self.state().trace(id).is_normal
    }

    fn edge_may_enter(&self, id: TraceId, bounds: Rect, style: &SceneStyle) -> bool {
        style.edge_may_enter(id, bounds)
    }

    fn finished_edge(&self, id: TraceId, style: &SceneStyle, view: &Viewport) -> Option<Conic> {
        let has_started = id.index() < self.state().traces().len();
        if has_started { style.finished_curve(self, id, view) } else { None }
    }
}
