//! How the handlers report what they do.
//!
//! The sweep itself keeps no diagram and no history. Whoever wants one passes an observer: a [`PartialDiagram`] to
//! build the diagram, a pair to feed two observers, or `()` to replay steps whose results are already known.

use super::disc::Disc;
use super::ids::WaveId;
use super::partial_diagram::{HalfEdgeId, Join, Junction, PartialDiagram, PartialEdge, PartialVertex};
use super::sweep_state::CircleEvent;
use super::wave::Wave;
use crate::collections::QueueEntry;
use crate::geometry::Circle;

/// Is told of each change that a handler makes. A method that an observer leaves out costs nothing.
pub(crate) trait SweepObserver {
    /// The next edge has started.
    fn edge_started(&mut self, _edge: PartialEdge) {}

    /// The next vertex is at the centre of `disc`. Its circle is computed only if the observer calls `circle`.
    fn vertex_added(&mut self, _disc: Disc, _circle: impl Fn() -> Circle) {}

    /// Two growing ends of the same edge have met, at the centre of `disc`. The left one comes first.
    fn ends_joined(&mut self, _disc: Disc, _ends: [HalfEdgeId; 2]) {}

    /// These half-edges end and start at the vertex or join that was just reported. Each list runs from left to right.
    fn edges_met(&mut self, _junction: Junction, _ended: &[HalfEdgeId], _started: &[HalfEdgeId]) {}

    /// A wave is about to be split. `search_path` gives the waves that a search of the tree visits on its way there.
    fn wave_split(&mut self, _wave: &Wave, _search_path: impl Fn() -> Vec<WaveId>) {}

    fn wave_added(&mut self, _wave: &Wave) {}

    fn wave_removed(&mut self, _wave: &Wave) {}

    fn circle_event_queued(&mut self, _entry: &QueueEntry<CircleEvent>) {}

    /// The sweep line has reached a circle event.
    fn circle_event_fired(&mut self, _entry: &QueueEntry<CircleEvent>) {}

    /// A circle event has turned out to be a false alarm.
    fn circle_event_cancelled(&mut self, _entry: &QueueEntry<CircleEvent>) {}
}

/// Ignores everything.
impl SweepObserver for () {}

/// Builds the diagram.
impl SweepObserver for PartialDiagram {
    #[inline]
    fn edge_started(&mut self, edge: PartialEdge) {
        self.edges.push(edge);
    }

    #[inline(always)]
    fn vertex_added(&mut self, disc: Disc, circle: impl Fn() -> Circle) {
        self.vertices.push(PartialVertex { circle: circle(), disc, leaving: HalfEdgeId::UNLINKED });
    }

    fn ends_joined(&mut self, disc: Disc, ends: [HalfEdgeId; 2]) {
        self.joins.push(Join { disc, arriving: ends });
    }

    #[inline(always)]
    fn edges_met(&mut self, junction: Junction, ended: &[HalfEdgeId], started: &[HalfEdgeId]) {
        self.link_at(junction, ended, started);
    }
}

/// Tells both observers everything.
impl<A: SweepObserver, B: SweepObserver> SweepObserver for (&mut A, &mut B) {
    fn edge_started(&mut self, edge: PartialEdge) {
        self.0.edge_started(edge);
        self.1.edge_started(edge);
    }

    fn vertex_added(&mut self, disc: Disc, circle: impl Fn() -> Circle) {
        self.0.vertex_added(disc, &circle);
        self.1.vertex_added(disc, &circle);
    }

    fn ends_joined(&mut self, disc: Disc, ends: [HalfEdgeId; 2]) {
        self.0.ends_joined(disc, ends);
        self.1.ends_joined(disc, ends);
    }

    fn edges_met(&mut self, junction: Junction, ended: &[HalfEdgeId], started: &[HalfEdgeId]) {
        self.0.edges_met(junction, ended, started);
        self.1.edges_met(junction, ended, started);
    }

    fn wave_split(&mut self, wave: &Wave, search_path: impl Fn() -> Vec<WaveId>) {
        self.0.wave_split(wave, &search_path);
        self.1.wave_split(wave, &search_path);
    }

    fn wave_added(&mut self, wave: &Wave) {
        self.0.wave_added(wave);
        self.1.wave_added(wave);
    }

    fn wave_removed(&mut self, wave: &Wave) {
        self.0.wave_removed(wave);
        self.1.wave_removed(wave);
    }

    fn circle_event_queued(&mut self, entry: &QueueEntry<CircleEvent>) {
        self.0.circle_event_queued(entry);
        self.1.circle_event_queued(entry);
    }

    fn circle_event_fired(&mut self, entry: &QueueEntry<CircleEvent>) {
        self.0.circle_event_fired(entry);
        self.1.circle_event_fired(entry);
    }

    fn circle_event_cancelled(&mut self, entry: &QueueEntry<CircleEvent>) {
        self.0.circle_event_cancelled(entry);
        self.1.circle_event_cancelled(entry);
    }
}
