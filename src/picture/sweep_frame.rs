//! The sweep as one frame shows it.

use beachline::sweep::{BeachLine, Event, TraceId, VertexId, Wave};
use beachline::{Circle, Conic, Point, Rect, Step};

use super::look::Look;
use super::phase::{Done, Phase};
use super::records::{EdgeRecord, SweepRecords};
use super::scene_style::SceneStyle;

/// The error that the stored circle of a vertex is taken to have, as a share of the size of its numbers.
const STORED_VERTEX_ERROR: f64 = 1e-12;
/// Where thousands of curves meet, only so many of a step's waves, edges or events are pointed out.
pub(super) const MOST_CHANGES: usize = 32;
/// Of the circle events that a step queues or cancels, so many are drawn and kept in sight. More would hide the rest.
pub(super) const MOST_EVENTS: usize = 3;

/// A sweep after some step, with the sweep line somewhere before the next event.
#[derive(Clone, Copy)]
pub struct SweepFrame<'a> {
    pub records: &'a dyn SweepRecords,
    pub style: &'a SceneStyle,
    /// What this sweep calls a piece of its beach line.
    pub wave_word: &'static str,
    /// Until the step has spliced the beach line, this is the one from before it.
    pub beach: &'a BeachLine,
    /// The waves that the step removed, as they were a little before it. A long run has none.
    pub gone: &'a [(Wave, Conic)],
    /// The height of the sweep line; `None` once the diagram is finished.
    pub height: Option<f64>,
    /// False if the next event is as high as the last, so that the line cannot move and what is new has no width.
    pub has_room: bool,
    /// How strongly the last event is still shown, from 1 at the event and its rest to 0.
    pub freshness: f64,
    /// Whether the line is at the step's rest, or close to it.
    pub is_near_rest: bool,
    /// The part of the last event's handler that is being shown.
    pub phase: Option<Phase>,
    pub done: Done,
    /// The circle events that are due after the whole step, next first.
    pub pending: &'a [Event],
}

impl<'a> SweepFrame<'a> {
    /// The waves that the last step added, from left to right. The left part of a split wave is not new to the eye.
    pub fn new_waves(self) -> impl Iterator<Item = &'a (Wave, Conic)> {
        self.beach.waves.iter().filter(move |(wave, _)| self.is_new(wave))
    }

    fn is_new(self, wave: &Wave) -> bool {
        let Some(step) = self.records.last_step() else { return false };
        let is_added = step.waves_added.iter().take(MOST_CHANGES).any(|added| added.id() == wave.id());
        self.done.splice && is_added && !is_part_of_split(wave, step)
    }

    /// The circle events that are due in this phase.
    pub(super) fn pending_events(self) -> impl Iterator<Item = &'a Event> {
        let to_delete = self.step_unless(self.done.false_alarms).map_or(&[][..], |step| &step.cancelled);
        let to_queue = self.step_unless(self.done.neighbours).map_or(&[][..], |step| &step.queued);
        let is_queued = move |event: &&Event| to_queue.iter().all(|later| later.id != event.id);
        to_delete.iter().chain(self.pending.iter().filter(is_queued))
    }

    /// The vertices that exist in this phase, with their empty circles as they are stored.
    pub(super) fn vertices(self) -> impl Iterator<Item = (VertexId, Circle)> + 'a {
        let first_to_come = self.step_unless(self.done.edges).and_then(|step| step.vertices.first().copied());
        self.records.vertices().take_while(move |&(id, _)| Some(id) != first_to_come)
    }

    /// The edges that exist in this phase.
    pub(super) fn edges(self) -> impl Iterator<Item = EdgeRecord> + 'a {
        let first_to_come = self.step_unless(self.done.edges).and_then(|step| step.edges_started.first().copied());
        self.records.edges().take_while(move |edge| Some(edge.id) != first_to_come)
    }

    /// The last step, while a part of it is still to do.
    fn step_unless(self, is_done: bool) -> Option<&'a Step> {
        if is_done { None } else { self.records.last_step() }
    }

    /// The place of a vertex, if that is within `bounds`. It is computed again if the view would show the error of its
    /// `stored` circle.
    pub(super) fn vertex_in(&self, id: VertexId, stored: Circle, bounds: Rect, look: &Look) -> Option<Point> {
        let error = STORED_VERTEX_ERROR * (stored.center.x.abs() + stored.center.y.abs() + stored.radius);
        let would_show = error > look.view.tolerance() && bounds.inflated(error).contains(stored.center);
        let circle = if would_show { self.records.exact_vertex(id) } else { stored };
        bounds.contains(circle.center).then_some(circle.center)
    }

    /// An edge as far as it has grown; `None` if it has not started.
    pub fn edge(&self, id: TraceId, look: &Look) -> Option<Conic> {
        match self.beach.growing.binary_search_by_key(&id, |&(id, _)| id) {
            Ok(place) => Some(self.beach.growing[place].1),
            Err(_) => self.records.finished_edge(id, self.style, &look.view),
        }
    }
}

/// Whether a wave that `step` added is only the left part of the one that it split. The first step may split a
/// wave of its own, both parts of which are new.
pub(super) fn is_part_of_split(added: &Wave, step: &Step) -> bool {
    step.number > 1 && step.split.is_some_and(|split| split.side() == added.side())
}
