//! The steps that the handlers are made of: single changes to the beach line, the diagram and the queue.

use smallvec::SmallVec;

use super::disc::{CircleEstimate, Disc, VERTEX_ACCURACY};
use super::guess::RoughWave;
use super::ids::{EventId, TraceId, WaveId};
use super::observer::SweepObserver;
use super::partial_diagram::{HalfEdgeId, Junction, PartialEdge};
use super::predicate_observer::PredicateObserver;
use super::predicates::{self, Collapse};
use super::sweep_state::{CircleEvent, SweepState};
use super::wave::{Track, Wave};
use crate::Error;
use crate::arrangement::{Arrangement, Side, SiteId};
use crate::collections::Link;

pub(super) const NO_NEIGHBOUR: Error = Error::Internal("a wave has lost its neighbour");

/// The half-edges of some neighbouring breakpoints, from left to right.
pub(super) type HalfEdges = SmallVec<[HalfEdgeId; 4]>;

/// A [`SweepState`] together with all else that it takes to handle an event.
pub(super) struct Sweeper<'a, O, P> {
    pub state: &'a mut SweepState,
    pub sites: &'a Arrangement,
    /// Builds the diagram. The handlers report every change to this observer, which in an ordinary sweep is the
    /// `PartialDiagram` itself. `observer.rs` lists the alternatives.
    pub observer: &'a mut O,
    /// Is told of the predicates that are evaluated, and has no effect on the result. The debugger passes a recorder,
    /// `algorithms/fortune.rs` passes a counter, and an ordinary sweep passes `()`.
    pub predicate_observer: P,
}

/// What one turn of the loop handled.
#[derive(Clone, Copy)]
pub(super) enum Handled {
    /// A point, a top or a merge.
    FixedEvent,
    /// A circle event, with the owners of three waves: the left neighbour, the leftmost that vanished, and the right
    /// neighbour.
    CircleEvent([Side; 3]),
    /// No event was left.
    Nothing,
}

/// A wave that is about to be inserted.
#[derive(Clone, Copy)]
pub(super) struct PlannedWave {
    pub side: Side,
    /// What the breakpoint at its right end will run along.
    pub track: Track,
}

impl PlannedWave {
    /// A wave that ends, on the right, at its own site.
    #[inline]
    pub fn left_of_curve(side: Side) -> Self {
        Self { side, track: Track::Curve }
    }
}

/// The side that owns the waves of a point. A point has no other.
#[inline(always)]
pub(super) fn only_side_of(point: SiteId) -> Side {
    Side::new(point, false)
}

/// The outside of a circle or an arc.
#[inline(always)]
pub(super) fn outside_of(site: SiteId) -> Side {
    Side::new(site, false)
}

/// The beach line.
impl<O: SweepObserver, P: PredicateObserver> Sweeper<'_, O, P> {
    /// The next wave after one that cannot be the last.
    #[inline(always)]
    pub fn right_neighbour(&self, link: Link) -> Result<Link, Error> {
        self.state.beach_line.after(link).ok_or(NO_NEIGHBOUR)
    }

    /// Inserts a wave just left of `next`, or at the right end of the beach line for `None`.
    #[inline]
    pub fn insert_wave(&mut self, side: Side, track: Track, next: Option<Link>) -> Link {
        let id = WaveId(self.state.counts.waves);
        let wave = Wave { id, side, track, circle_event: None, rough: RoughWave::of(self.sites, side) };
        self.state.counts.waves += 1;
        self.observer.wave_added(&wave);
        let link = self.state.beach_line.insert_before(next, wave);
        if track == Track::Curve {
            self.state.wave_left_of_curve.insert(side, link);
        }
        link
    }

    /// Inserts the waves of `plan`, in their order, just left of `next`.
    #[inline]
    pub fn insert_waves(&mut self, plan: &[PlannedWave], next: Option<Link>) {
        for wave in plan {
            self.insert_wave(wave.side, wave.track, next);
        }
    }

    /// Removes a wave. If it still has a circle event, that was a false alarm.
    #[inline]
    pub fn remove_wave(&mut self, link: Link) {
        self.cancel_circle_event(link);
        self.observer.wave_removed(&self.state.beach_line[link]);
        self.state.beach_line.remove(link);
    }

    /// Removes the waves between `left` and `right`, and adds the half-edges of all breakpoints there to `ended`.
    ///
    /// ```text
    /// before    left | A | B | right        ended = [a, b, c]
    ///                a   b   c
    /// after     left ? right                the caller gives `left` its new track
    /// ```
    #[inline(always)]
    pub fn remove_waves_between(&mut self, left: Link, right: Link, ended: &mut HalfEdges) -> Result<(), Error> {
        if let Some(half_edge) = self.state.beach_line[left].track.half_edge() {
            ended.push(half_edge);
        }
        loop {
            let link = self.right_neighbour(left)?;
            if link == right {
                return Ok(());
            }
            if let Some(half_edge) = self.state.beach_line[link].track.half_edge() {
                ended.push(half_edge);
            }
            self.remove_wave(link);
        }
    }
}

/// The diagram.
impl<O: SweepObserver, P: PredicateObserver> Sweeper<'_, O, P> {
    /// Starts the edge between the waves of two sides, and gives the half-edge for their breakpoint to hold.
    ///
    /// `normal_at` is the point site that the edge is a normal from, or `None` for a conic.
    #[inline]
    pub fn start_edge(&mut self, left: Side, right: Side, normal_at: Option<SiteId>) -> HalfEdgeId {
        self.observer.edge_started(PartialEdge::new(left, right, normal_at));
        let id = TraceId(self.state.counts.edges);
        self.state.counts.edges += 1;
        HalfEdgeId::forward(id)
    }

    /// Adds a vertex at the centre of `disc`, and links the half-edges that end and start there, each from left to
    /// right. `PartialDiagram::link_at` has the drawing.
    #[inline(always)]
    pub fn add_vertex(
        &mut self,
        disc: Disc,
        estimate: Option<CircleEstimate>,
        ended: &[HalfEdgeId],
        started: &[HalfEdgeId],
    ) {
        let sites = self.sites;
        self.observer.vertex_added(disc, || match estimate {
            Some(estimate) => disc.refined(sites, estimate),
            None => disc.circle(sites, VERTEX_ACCURACY),
        });
        self.observer.edges_met(Junction::of_vertex(self.state.counts.vertices), ended, started);
        self.state.counts.vertices += 1;
    }

    /// Joins two growing ends of the same edge, which have met at the centre of `disc`. That is no vertex.
    pub fn join_ends(&mut self, disc: Disc, ends: [HalfEdgeId; 2]) {
        self.observer.ends_joined(disc, ends);
        self.observer.edges_met(Junction::of_join(self.state.counts.joins), &ends, &[]);
        self.state.counts.joins += 1;
    }
}

/// The queue.
impl<O: SweepObserver, P: PredicateObserver> Sweeper<'_, O, P> {
    /// Marks the circle event of a wave, if it has one, as a false alarm.
    #[inline]
    fn cancel_circle_event(&mut self, link: Link) {
        if let Some(handle) = self.state.beach_line[link].circle_event.take() {
            self.state.queue.cancel(handle);
            self.observer.circle_event_cancelled(&self.state.queue[handle]);
        }
    }

    /// For a wave whose neighbours have changed: cancels its circle event, and queues a new one if its two breakpoints
    /// converge. The first and the last wave have only one breakpoint, and never vanish.
    #[inline]
    pub fn update_circle_event(&mut self, link: Link) {
        self.cancel_circle_event(link);

        let beach_line = &self.state.beach_line;
        let Some(left) = beach_line.before(link) else { return };
        let Some(right) = beach_line.after(link) else { return };
        let waves = [&beach_line[left], &beach_line[link], &beach_line[right]];
        let sides = [waves[0].side, waves[1].side, waves[2].side];

        let now = self.state.now.as_ref();
        if let Some(collapse) = predicates::find_collapse(self.sites, self.predicate_observer, now, waves) {
            self.queue_circle_event(link, sides, collapse);
        }
    }

    /// Queues the event at which the wave at `link` collapses. `sides` are as in [`CircleEvent::sides`].
    #[inline(always)]
    fn queue_circle_event(&mut self, link: Link, sides: [Side; 3], Collapse { time, estimate }: Collapse) {
        // The ids of circle events come after those of the fixed events.
        let id = EventId(self.sites.fixed_events.len() as u32 + self.state.counts.circle_events);
        self.state.counts.circle_events += 1;

        let wave = &mut self.state.beach_line[link];
        let event = CircleEvent { id, disc: time.disc, estimate, link, wave: wave.id, sides };
        let handle = self.state.queue.push(time.height, event);
        wave.circle_event = Some(handle);
        self.observer.circle_event_queued(&self.state.queue[handle]);
    }

    /// Updates the circle event of each wave from `first` to `last`, both included.
    #[inline]
    pub fn update_circle_events(&mut self, first: Link, last: Link) {
        let mut next = Some(first);
        while let Some(link) = next {
            self.update_circle_event(link);
            if link == last {
                break;
            }
            next = self.state.beach_line.after(link);
        }
    }
}
