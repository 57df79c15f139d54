//! The algorithm. Each line of the pseudocode is one function, and none of them does any arithmetic.
//!
//! ```text
//! put all sites into the queue                    new
//! while the queue is not empty:                   step
//!     take the highest event                      take_highest_event
//!     if it is a site in the top row:             is_in_top_row
//!         append an arc on the right              append_arc
//!         start an edge from far above            start_edge_from_above
//!     else, if it is a site:                      handle_site_event
//!         find the arc above it                   find_arc_above
//!         delete that arc's circle event          delete_circle_event
//!         split it around a new arc               split_arc
//!         start one edge, both ways               start_edge_both_ways
//!         test the two new triples                test_triple
//!     else, a circle event:                       handle_circle_event
//!         remove the arc                          remove_arc
//!         delete its neighbours' events           delete_circle_event
//!         add a vertex, start an edge             add_vertex
//!         test the two new triples                test_triple
//! cut the open edges at a box                     cut_open_edges
//! ```
//!
//! The lines that write to `self.report` only tell onlookers what happened. The algorithm never reads it.

use std::cmp::Ordering;

use super::beach_line::{ArcId, BeachLine, BreakpointId, Removal};
use super::bounding_box;
use super::edge_list::{EdgeList, HalfEdgeId};
use super::predicates::Predicates;
use super::queue::{Event, EventOrder, EventQueue, Subject};
use super::report::{EventRecord, StepReport, Tie};
use crate::arrangement::SiteId;
use crate::geometry::Rect;
use crate::sweep::EventId;

pub(super) struct Sweep<'a, P: Predicates> {
    predicates: &'a P,
    /// The book's T.
    pub beach_line: BeachLine,
    /// The book's Q.
    queue: EventQueue<P>,
    /// The book's D.
    pub edge_list: EdgeList,
    /// The edges between the sites of the top row, from left to right. Each is given by its half that points down.
    edges_from_above: Vec<HalfEdgeId>,
    /// With an ε, a site may seem as high as the first one although a lower one has come between. It must not be appended.
    has_left_top_row: bool,

    // These two are only for onlookers.
    report: StepReport,
    last_place: Option<P::Place>,
}

impl<'a, P: Predicates> Sweep<'a, P> {
    /// Puts all sites into the queue.
    pub fn new(predicates: &'a P, sites: impl ExactSizeIterator<Item = SiteId>) -> Self {
        let edge_list = EdgeList::new(sites.len());
        let beach_line = BeachLine::default();
        let mut queue = EventQueue::default();
        for site in sites {
            queue.push(
                Subject::Site(site),
                predicates.site_place(site),
                &EventOrder { predicates, beach_line: &beach_line },
            );
        }
        let report = StepReport::default();
        Self {
            predicates,
            beach_line,
            queue,
            edge_list,
            edges_from_above: Vec::new(),
            has_left_top_row: false,
            last_place: None,
            report,
        }
    }

    /// One turn of the main loop. Gives the event and what came of it, or `None` once the queue is empty.
    pub fn step(&mut self) -> Option<(EventId, StepReport)> {
        let event = self.take_highest_event()?;
        self.start_report(&event);
        match event.subject {
            Subject::Site(site) if self.is_in_top_row(&event.place) => self.handle_top_row_site(site),
            Subject::Site(site) => self.handle_site_event(site),
            Subject::Circle { arc, .. } => self.handle_circle_event(arc, &event.place),
        }
        self.last_place = Some(event.place);
        Some((event.id, std::mem::take(&mut self.report)))
    }

    /// There is no arc above such a site: all parabolas so far are still vertical rays.
    fn handle_top_row_site(&mut self, site: SiteId) {
        let new_arc = self.append_arc(site);
        self.start_edge_from_above(new_arc);
    }

    fn handle_site_event(&mut self, site: SiteId) {
        self.has_left_top_row = true;
        let above = self.find_arc_above(site);
        self.delete_circle_event(above);
        let [left, new_arc, right] = self.split_arc(above, site);
        self.start_edge_both_ways(new_arc);
        self.test_triple(left);
        self.test_triple(right);
    }

    fn handle_circle_event(&mut self, arc: ArcId, place: &P::Place) {
        let removal = self.remove_arc(arc);
        let [left, right] = removal.neighbours;
        self.delete_circle_event(left);
        self.delete_circle_event(right);
        self.add_vertex(place, &removal);
        self.test_triple(left);
        self.test_triple(right);
    }

    fn take_highest_event(&mut self) -> Option<Event<P::Place>> {
        self.queue.pop(&EventOrder { predicates: self.predicates, beach_line: &self.beach_line })
    }

    /// Whether all sites so far are as high as the sweep line, which stands at `place`.
    fn is_in_top_row(&self, place: &P::Place) -> bool {
        let Some(first_arc) = self.beach_line.first_arc() else { return true };
        let top = self.predicates.site_place(self.beach_line.site(first_arc));
        !self.has_left_top_row && self.predicates.compare_heights(&top, place) == Ordering::Equal
    }

    fn append_arc(&mut self, site: SiteId) -> ArcId {
        let new_arc = self.beach_line.append(site);
        self.report.added_arcs.push(new_arc);
        new_arc
    }

    /// The very first arc has no neighbour, and so starts no edge.
    fn start_edge_from_above(&mut self, new_arc: ArcId) {
        if let [Some(breakpoint), _] = self.beach_line.breakpoints_of(new_arc) {
            let downwards = self.start_edge(breakpoint);
            self.edges_from_above.push(downwards);
        }
    }

    /// Walks down the tree. Straight under a breakpoint it goes left.
    fn find_arc_above(&mut self, site: SiteId) -> ArcId {
        self.beach_line.find(|arcs| {
            self.report.search_path.push(arcs);
            let sites = arcs.map(|arc| self.beach_line.site(arc));
            self.predicates.side_of_breakpoint(site, sites) == Ordering::Greater
        })
    }

    /// The arc gets a new neighbour, so the event at which it was to vanish is a false alarm.
    fn delete_circle_event(&mut self, arc: ArcId) {
        if let Some(event) = self.beach_line.take_circle_event(arc) {
            self.queue.delete(event, &EventOrder { predicates: self.predicates, beach_line: &self.beach_line });
            self.report.false_alarms.push(event);
        }
    }

    /// Gives the left piece of `above`, the new arc, and the right piece.
    fn split_arc(&mut self, above: ArcId, site: SiteId) -> [ArcId; 3] {
        let [left, new_arc, right] = self.beach_line.split(above, site);
        self.report.split_arc = Some(above);
        self.report.added_arcs.extend([left, new_arc]);
        [left, new_arc, right]
    }

    /// The two breakpoints of the new arc move apart along one bisector, so each traces one half of the same edge.
    fn start_edge_both_ways(&mut self, new_arc: ArcId) {
        let [left, right] = self.beach_line.breakpoints_of(new_arc).map(|end| end.expect("it is inside the split arc"));
        let half_edge = self.start_edge(left);
        self.let_trace(right, half_edge.twin());
    }

    /// Queues the circle event of `middle` and its two neighbours, if its breakpoints converge.
    ///
    /// That is so exactly when the three sites turn clockwise. The event's height is never compared with that of the
    /// sweep line: an event may be due at once, and rounding could put that one above the line.
    fn test_triple(&mut self, middle: ArcId) {
        let Some(triple) = self.beach_line.triple_around(middle) else { return };
        self.report.tested_triples.push(triple);
        let Some(place) = self.predicates.circle_place(triple) else { return };

        let subject = Subject::Circle { arc: middle, triple };
        self.report.queued.push(EventRecord::new(self.predicates, subject, &place));
        let order = EventOrder { predicates: self.predicates, beach_line: &self.beach_line };
        let event = self.queue.push(subject, place, &order);
        self.beach_line.set_circle_event(middle, event);
    }

    fn remove_arc(&mut self, arc: ArcId) -> Removal {
        self.report.removed_arc = Some(arc);
        self.beach_line.remove(arc)
    }

    /// The edges of the two breakpoints that have met end here, and that of the new breakpoint starts.
    fn add_vertex(&mut self, place: &P::Place, removal: &Removal) {
        let center = self.predicates.circle(place).center;
        let leaving = self.start_edge(removal.breakpoint);
        self.edge_list.add_vertex(center, removal.traced, leaving);
        self.report.ended_half_edges.extend(removal.traced);
    }

    /// Adds an edge between the two sites of a breakpoint, and gives the half that the breakpoint traces: the one that
    /// points where the breakpoint moves.
    ///
    /// A half-edge has its face on its left hand. Going down the page, the left hand is on the page's right.
    ///
    /// ```text
    ///                   twin ↑ ↓ half-edge
    ///     left site •        ↑ ↓        • right site
    ///                         ◦ breakpoint
    /// ```
    fn start_edge(&mut self, breakpoint: BreakpointId) -> HalfEdgeId {
        let [left_site, right_site] = self.beach_line.sites_at(breakpoint);
        let own_face = Some(right_site);
        let twins_face = Some(left_site);
        let half_edge = self.edge_list.add_edge(own_face, twins_face);
        self.let_trace(breakpoint, half_edge);
        half_edge
    }

    fn let_trace(&mut self, breakpoint: BreakpointId, half_edge: HalfEdgeId) {
        self.beach_line.set_half_edge(breakpoint, half_edge);
        self.report.tracing.push((breakpoint, half_edge));
    }

    fn start_report(&mut self, event: &Event<P::Place>) {
        self.report.runner_up = self.queue.peek().map(|next| next.id);
        self.report.tie = Tie::between(self.predicates, self.last_place.as_ref(), &event.place);
    }

    /// Closes every face. Gives the box, or `None` if there are no sites.
    pub fn cut_open_edges(&mut self) -> Option<Rect> {
        // The half-edges that point to infinity, counter-clockwise: first those of the beach line from left to right,
        // and then those above the top row from right to left. The ones that were traced there point down.
        //
        //       5 ↑     ↑ 4
        //      •     •     •
        //     1 ↙  2 ↓   ↘ 3
        let mut open_edges: Vec<HalfEdgeId> = self.beach_line.traced_half_edges().collect();
        open_edges.extend(self.edges_from_above.iter().rev().map(|downwards| downwards.twin()));
        bounding_box::close(&mut self.edge_list, &open_edges, |site| self.predicates.position(site))
    }
}
