//! The edge list as it stood after some step.
//!
//! Records are only ever added, and a link is only ever written when the vertex at that end is made. So the list of an
//! earlier step is the finished one without its later records, and without the links through those.

use super::edge_list::{HalfEdge, HalfEdgeId, Vertex};
use super::recording::Recording;
use crate::arrangement::SiteId;
use crate::sweep::{TraceId, VertexId};

/// The tables of vertices, half-edges and faces. An id is the number of a row.
#[derive(Clone, Copy)]
pub struct EdgeListView<'a> {
    recording: &'a Recording,
    vertex_count: u32,
    edge_count: u32,
}

impl Recording {
    /// The edge list after `position` steps. Beyond the last step, it has the bounding box.
    pub fn edge_list_after(&self, position: usize) -> EdgeListView<'_> {
        let finished = &self.history.edge_list;
        let (vertex_count, edge_count) = match self.recorded_step(position) {
            Some(step) => (self.ticks()[position - 1].vertices, step.edges),
            None if position == 0 => (0, 0),
            None => (finished.vertices.len() as u32, finished.half_edges.len() as u32 / 2),
        };
        EdgeListView { recording: self, vertex_count, edge_count }
    }
}

impl EdgeListView<'_> {
    /// In the order in which they were made.
    pub fn vertices(self) -> impl ExactSizeIterator<Item = VertexId> + use<> {
        (0..self.vertex_count).map(VertexId)
    }

    /// In the order in which they were started.
    pub fn edges(self) -> impl ExactSizeIterator<Item = TraceId> + use<> {
        (0..self.edge_count).map(TraceId)
    }

    /// Twins follow each other.
    pub fn half_edges(self) -> impl ExactSizeIterator<Item = HalfEdgeId> + DoubleEndedIterator + use<> {
        (0..2 * self.edge_count).map(HalfEdgeId)
    }

    /// `None` if it has not been made yet.
    pub fn vertex(self, id: VertexId) -> Option<Vertex> {
        if id.0 >= self.vertex_count {
            return None;
        }
        let vertex = self.recording.history.edge_list.vertices[id.index()];
        Some(Vertex { at: self.recording.direction.point_in_scene(vertex.at), ..vertex })
    }

    /// `None` if it has not been made yet.
    pub fn half_edge(self, id: HalfEdgeId) -> Option<HalfEdge> {
        if id.edge().0 >= self.edge_count {
            return None;
        }
        let finished = self.recording.history.edge_list.half_edge(id);
        let origin = self.origin(id);
        let destination = self.origin(id.twin());
        Some(HalfEdge {
            origin,
            face: finished.face,
            next: destination.and(finished.next),
            previous: origin.and(finished.previous),
        })
    }

    /// The record of a face: one half-edge on the border of the site's cell, once it has one.
    pub fn face(self, site: SiteId) -> Option<HalfEdgeId> {
        self.recording.history.edge_list.faces[site.index()].filter(|half| half.edge().0 < self.edge_count)
    }

    fn origin(self, id: HalfEdgeId) -> Option<VertexId> {
        self.recording.history.edge_list.half_edge(id).origin.filter(|vertex| vertex.0 < self.vertex_count)
    }
}
