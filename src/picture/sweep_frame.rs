//! The sweep as one frame shows it.

use beachline::sweep::{BeachLine, Event, TraceId, VertexId};
use beachline::{Circle, Conic, Point, Rect};

use super::look::Look;
use super::phase::Phase;
use super::records::SweepRecords;
use super::scene_style::SceneStyle;

/// The error that the stored circle of a vertex is taken to have, as a share of the size of its numbers.
const STORED_VERTEX_ERROR: f64 = 1e-12;

/// A sweep after some step, with the sweep line somewhere before the next event.
#[derive(Clone, Copy)]
pub struct SweepFrame<'a> {
    pub records: &'a dyn SweepRecords,
    pub style: &'a SceneStyle,
    pub beach: &'a BeachLine,
    /// The height of the sweep line; `None` once the diagram is finished.
    pub height: Option<f64>,
    /// How strongly the last event is still shown, from 1 at the event to 0.
    pub freshness: f64,
    /// The part of the last event's handler that is being shown.
    pub phase: Option<Phase>,
    /// The circle events that are due, next first.
    pub pending: &'a [Event],
}

impl SweepFrame<'_> {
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
