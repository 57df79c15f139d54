use super::WaveId;
use super::disc::Disc;
use super::partial_diagram::{HalfEdgeId, Junction, PartialEdge};
use super::sweep_state::{CircleEvent, Wave};
use crate::collections::QueueEntry;
use crate::geometry::Circle;

/// Hears what the handlers do. Whatever a listener leaves out costs nothing.
pub(crate) trait SweepObserver {
    fn edge(&mut self, _edge: PartialEdge) {}
    /// The next vertex, whose circle is computed only if it is asked for.
    fn vertex(&mut self, _disc: Disc, _circle: impl Fn() -> Circle) {}
    /// The two growing ends of one edge have met, at the centre of `disc`.
    fn join(&mut self, _disc: Disc, _west: HalfEdgeId, _east: HalfEdgeId) {}
    /// The half-edges that end and start at the last vertex or join, each list from west to east.
    fn junction(&mut self, _junction: Junction, _ended: &[HalfEdgeId], _started: &[HalfEdgeId]) {}
    /// `path` gives the waves that a search of the tree visits on its way to the one that is split.
    fn wave_split(&mut self, _wave: &Wave, _path: impl Fn() -> Vec<WaveId>) {}
    fn wave_added(&mut self, _wave: &Wave) {}
    fn wave_removed(&mut self, _wave: &Wave) {}
    fn queued(&mut self, _entry: &QueueEntry<CircleEvent>) {}
    fn fired(&mut self, _entry: &QueueEntry<CircleEvent>) {}
    fn cancelled(&mut self, _entry: &QueueEntry<CircleEvent>) {}
}

impl SweepObserver for () {}

/// Both listeners hear everything.
impl<A: SweepObserver, B: SweepObserver> SweepObserver for (&mut A, &mut B) {
    fn edge(&mut self, edge: PartialEdge) {
        self.0.edge(edge);
        self.1.edge(edge);
    }

    fn vertex(&mut self, disc: Disc, circle: impl Fn() -> Circle) {
        self.0.vertex(disc, &circle);
        self.1.vertex(disc, &circle);
    }

    fn join(&mut self, disc: Disc, west: HalfEdgeId, east: HalfEdgeId) {
        self.0.join(disc, west, east);
        self.1.join(disc, west, east);
    }

    fn junction(&mut self, junction: Junction, ended: &[HalfEdgeId], started: &[HalfEdgeId]) {
        self.0.junction(junction, ended, started);
        self.1.junction(junction, ended, started);
    }

    fn wave_split(&mut self, wave: &Wave, path: impl Fn() -> Vec<WaveId>) {
        self.0.wave_split(wave, &path);
        self.1.wave_split(wave, &path);
    }

    fn wave_added(&mut self, wave: &Wave) {
        self.0.wave_added(wave);
        self.1.wave_added(wave);
    }

    fn wave_removed(&mut self, wave: &Wave) {
        self.0.wave_removed(wave);
        self.1.wave_removed(wave);
    }

    fn queued(&mut self, entry: &QueueEntry<CircleEvent>) {
        self.0.queued(entry);
        self.1.queued(entry);
    }

    fn fired(&mut self, entry: &QueueEntry<CircleEvent>) {
        self.0.fired(entry);
        self.1.fired(entry);
    }

    fn cancelled(&mut self, entry: &QueueEntry<CircleEvent>) {
        self.0.cancelled(entry);
        self.1.cancelled(entry);
    }
}
