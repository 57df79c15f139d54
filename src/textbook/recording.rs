//! A whole run of the sweep, kept so that any step of it can be looked at.

use std::cmp::Ordering;
use std::ops::ControlFlow;
use std::sync::Arc;

use super::beach_line::ArcId;
use super::direction::Direction;
use super::edge_list::HalfEdgeId;
use super::history::{History, RecordedEvent, RecordedStep};
use super::predicates::{Arithmetic, Exact, Floating, Predicates as _};
use super::queue::Subject;
use super::report::{EventRecord, Tie};
use crate::Error;
use crate::arrangement::{Arrangement, SiteId};
use crate::geometry::{Circle, Rect, Shape};
use crate::sweep::{Event, EventId, EventKind, Step, TraceId, VertexId, Wave, WaveId};
use crate::timeline::{Fate, Tick};

/// The steps of one run of the textbook sweep. They are counted from 1.
///
/// It speaks in the types of the general sweep, so that the same code can show both: an arc is a [`Wave`]. Places are
/// in the scene's coordinates, and heights are along [`Direction::up`].
pub struct Recording {
    pub(super) sites: Arc<Arrangement>,
    pub(super) direction: Direction,
    pub(super) arithmetic: Arithmetic,
    /// Whatever the run's own arithmetic is, this one knows the right answers.
    pub(super) exact: Exact,
    pub(super) history: History,
}

impl Recording {
    /// Sweeps `sites`, which have to be points. The angle that they were prepared for plays no part.
    pub fn new(sites: Arc<Arrangement>, direction: Direction, arithmetic: Arithmetic) -> Result<Self, Error> {
        Self::with_progress(sites, direction, arithmetic, |_| ControlFlow::Continue(()))
    }

    /// The same, telling `progress` now and then what share of the work is done. It may cancel the work.
    pub fn with_progress(
        sites: Arc<Arrangement>,
        direction: Direction,
        arithmetic: Arithmetic,
        progress: impl FnMut(f64) -> ControlFlow<()>,
    ) -> Result<Self, Error> {
        Shape::check_all_points(sites.shapes())?;
        let exact = Exact::new(sites.ids().map(|site| direction.point_in_sweep(sites.input_point(site))).collect());
        let points = exact.points();
        let history = match arithmetic {
            Arithmetic::Exact => History::record(&exact, &sites, progress),
            Arithmetic::F64 { epsilon } => History::record(&Floating::<f64>::new(points, epsilon), &sites, progress),
            Arithmetic::F32 { epsilon } => History::record(&Floating::<f32>::new(points, epsilon), &sites, progress),
        }?;
        Ok(Self { sites, direction, arithmetic, exact, history })
    }

    /// The sites that were swept.
    pub fn sites(&self) -> &Arc<Arrangement> {
        &self.sites
    }

    /// Where the line moved.
    pub fn direction(&self) -> Direction {
        self.direction
    }

    /// What the run computed in.
    pub fn arithmetic(&self) -> Arithmetic {
        self.arithmetic
    }

    /// The number of steps. Cutting the edges at the bounding box is not one.
    pub fn len(&self) -> usize {
        self.history.steps.len()
    }

    /// Whether there are no steps, which is so only without sites.
    pub fn is_empty(&self) -> bool {
        self.history.steps.is_empty()
    }

    /// All steps, first to last.
    pub fn ticks(&self) -> &[Tick] {
        &self.history.ticks
    }

    /// What a step did; `None` if there is no such step.
    ///
    /// Its `search_path` names each breakpoint that was passed by the arc on its left.
    pub fn step(&self, number: usize) -> Option<Step> {
        let RecordedStep { event, report, edges } = self.recorded_step(number)?;
        let event = self.event(*event);
        let sites = match event.neighbours {
            Some([left, right]) => vec![left, event.site, right],
            None => vec![event.site],
        };
        let edges_before = self.recorded_step(number - 1).map_or(0, |before| before.edges);
        let false_alarm = |&id: &EventId| Event { is_false_alarm: true, ..self.event(id) };
        Some(Step {
            number,
            kind: event.kind,
            at: event.at,
            height: event.height,
            sites,
            circle: event.circle,
            split: report.split_arc.map(|arc| self.wave(arc)),
            search_path: report.search_path.iter().map(|[left, _]| WaveId(left.0)).collect(),
            waves_removed: Vec::from_iter(report.removed_arc.map(|arc| self.wave(arc))),
            waves_added: report.added_arcs.iter().map(|&arc| self.wave(arc)).collect(),
            vertices: Vec::from_iter(self.vertex_of_step(number)),
            edges_started: (edges_before..*edges).map(TraceId).collect(),
            edges_ended: report.ended_half_edges.iter().map(|half_edge| half_edge.edge()).collect(),
            queued: self.events_queued_by(number).map(|id| self.event(id)).collect(),
            cancelled: report.false_alarms.iter().map(false_alarm).collect(),
        })
    }

    /// Whether the next event is lower than that of this step. Only then do all correct programs agree on the beach
    /// line.
    pub fn is_last_at_its_height(&self, step: usize) -> bool {
        self.recorded_step(step + 1).is_none_or(|next| next.report.tie == Tie::None)
    }

    /// What becomes of an event of this run.
    pub fn fate(&self, event: EventId) -> Fate {
        self.history.events[event.index()].fate
    }

    /// The step of a site's event.
    pub fn step_of_site(&self, site: SiteId) -> usize {
        let (Fate::Fires(step) | Fate::Cancelled(step)) = self.fate(EventId(site.0));
        step
    }

    /// The step that makes a vertex. For one of the bounding box, that is one more than the last.
    pub fn step_of_vertex(&self, vertex: VertexId) -> usize {
        self.ticks().partition_point(|tick| tick.vertices <= vertex.0) + 1
    }

    /// The step that starts an edge. For one of the bounding box, that is one more than the last.
    pub fn step_of_edge(&self, edge: TraceId) -> usize {
        self.history.steps.partition_point(|step| step.edges <= edge.0) + 1
    }

    /// The empty circle of a vertex. One of the bounding box has no radius.
    pub fn circle_of(&self, vertex: VertexId) -> Circle {
        let center = self.direction.point_in_scene(self.history.edge_list.vertices[vertex.index()].at);
        let step = self.recorded_step(self.step_of_vertex(vertex));
        Circle { center, radius: step.map_or(0.0, |step| self.history.events[step.event.index()].record.circle.radius) }
    }

    /// The three sites of a vertex, clockwise; `None` for a vertex of the bounding box.
    pub fn triple_of(&self, vertex: VertexId) -> Option<[SiteId; 3]> {
        self.ticks().get(self.step_of_vertex(vertex) - 1).map(|tick| tick.sites)
    }

    /// The distance between two vertices. In an exact run it is right to many digits, however small it is.
    pub fn distance(&self, vertices: [VertexId; 2]) -> f64 {
        let exact_place = |vertex: VertexId| self.exact.circle_place(self.triple_of(vertex)?);
        if self.arithmetic == Arithmetic::Exact
            && let [Some(a), Some(b)] = vertices.map(exact_place)
        {
            return a.distance_of_centers(&b);
        }
        let [a, b] = vertices.map(|vertex| self.circle_of(vertex).center);
        a.distance(b)
    }

    /// The sites on the left and on the right of an edge's first half; `None` for an edge of the bounding box.
    pub fn sites_of(&self, edge: TraceId) -> Option<[SiteId; 2]> {
        let [left, right] = HalfEdgeId::halves_of(edge).map(|half| self.history.edge_list.half_edge(half).face);
        Some([left?, right?])
    }

    /// The vertices of circle events at which an edge's two halves start. An end at infinity or at the box has none.
    pub fn vertices_of(&self, edge: TraceId) -> [Option<VertexId>; 2] {
        let without_box = self.edge_list_after(self.len());
        HalfEdgeId::halves_of(edge).map(|half| without_box.half_edge(half)?.origin)
    }

    /// What cuts the open edges at the end; `None` without sites.
    pub fn bounding_box(&self) -> Option<Rect> {
        let Rect { min, max } = self.history.bounding_box?;
        Some(Rect::new(self.direction.point_in_scene(min), self.direction.point_in_scene(max)))
    }

    /// Cocircular sites give several vertices in one place, one after the other. This is the first of them.
    pub fn first_vertex_in_place_of(&self, vertex: VertexId) -> VertexId {
        self.history.first_vertex_in_place.get(vertex.index()).copied().unwrap_or(vertex)
    }

    /// False for an edge between two vertices in one place.
    pub fn has_length(&self, edge: TraceId) -> bool {
        let origin = |half: HalfEdgeId| self.history.edge_list.half_edge(half).origin;
        let [from, to] =
            HalfEdgeId::halves_of(edge).map(|half| origin(half).map(|it| self.first_vertex_in_place_of(it)));
        from != to
    }

    /// The events that are in the queue after `position` steps, next first.
    pub fn queue_after(&self, position: usize) -> Vec<Event> {
        let is_waiting = |event: &RecordedEvent| {
            let (Fate::Fires(step) | Fate::Cancelled(step)) = event.fate;
            event.queued_at <= position && position < step
        };
        let events = &self.history.events;

        // Those that happen are in the order of their steps, which rounded heights could not always tell.
        let later_events = self.history.steps.iter().skip(position).map(|step| step.event);
        let happening = later_events.filter(|id| is_waiting(&events[id.index()])).map(|id| self.event(id));

        let is_false_alarm = |event: &RecordedEvent| matches!(event.fate, Fate::Cancelled(_)) && is_waiting(event);
        let ids = (0..events.len() as u32).map(EventId);
        let mut others: Vec<Event> =
            ids.filter(|id| is_false_alarm(&events[id.index()])).map(|id| self.event(id)).collect();
        // They are sorted so that the next is last.
        others.sort_by(|a, b| self.compare_rounded(b, a));

        let mut queue = Vec::new();
        for event in happening {
            // The next event is first for certain.
            while !queue.is_empty()
                && let Some(higher) = others.pop_if(|other| self.compare_rounded(other, &event).is_lt())
            {
                queue.push(higher);
            }
            queue.push(event);
        }
        queue.extend(others.into_iter().rev());
        queue
    }

    /// `Less` if `a` comes first, as far as their rounded places tell.
    pub fn compare_rounded(&self, a: &Event, b: &Event) -> Ordering {
        let [a_x, b_x] = [a, b].map(|event| self.direction.point_in_sweep(event.at).x);
        b.height.total_cmp(&a.height).then(a_x.total_cmp(&b_x))
    }

    pub(super) fn recorded_step(&self, number: usize) -> Option<&RecordedStep> {
        self.history.steps.get(number.checked_sub(1)?)
    }

    pub(super) fn subject(&self, event: EventId) -> Subject {
        self.history.events[event.index()].record.subject
    }

    pub(super) fn wave(&self, arc: ArcId) -> Wave {
        Wave::of_point(&self.sites, WaveId(arc.0), self.history.arc_sites[arc.index()])
    }

    pub(super) fn vertex_of_step(&self, number: usize) -> Option<VertexId> {
        let tick = &self.ticks()[number - 1];
        (tick.kind == EventKind::Circle).then(|| VertexId(tick.vertices - 1))
    }

    pub(super) fn events_queued_by(&self, step: usize) -> impl Iterator<Item = EventId> {
        let events = &self.history.events;
        let first = events.partition_point(|event| event.queued_at < step);
        let end = events.partition_point(|event| event.queued_at <= step);
        (first as u32..end as u32).map(EventId)
    }

    fn event(&self, id: EventId) -> Event {
        let EventRecord { subject, circle, lowest } = self.history.events[id.index()].record;
        let site_event = |site: SiteId| Event {
            id,
            kind: EventKind::Site,
            height: lowest.y,
            at: self.direction.point_in_scene(lowest),
            site,
            wave: None,
            neighbours: None,
            circle: None,
            is_false_alarm: false,
        };
        match subject {
            Subject::Site(site) => site_event(site),
            Subject::Circle { arc, triple: [left, middle, right] } => Event {
                kind: EventKind::Circle,
                wave: Some(WaveId(arc.0)),
                neighbours: Some([left, right]),
                circle: Some(Circle { center: self.direction.point_in_scene(circle.center), ..circle }),
                ..site_event(middle)
            },
        }
    }
}
