//! The sweep itself. The line moves down. Each planted bug is at a call of `options.has`.

use super::edges::{Edges, OpenEnd};
use super::geometry::{Point, breakpoint_offset, circle_through};
use super::options::{Bug, Options, UnderBreakpoint};

#[derive(Default)]
pub struct Outcome {
    pub vertices: Vec<Point>,
    pub edges: Edges,
    /// Empty unless the options ask for it.
    pub log: Vec<LogEntry>,
}

/// The state after an event.
pub struct LogEntry {
    pub event: &'static str,
    pub line: f64,
    /// For each arc, the row of its site in the input.
    pub rows: Vec<usize>,
}

#[derive(Clone, Copy)]
struct Site {
    at: Point,
    row: usize,
}

#[derive(Clone, Copy)]
struct Arc {
    id: usize,
    site: Site,
    /// What the breakpoint on its right traces. The last arc has none.
    right_edge: Option<OpenEnd>,
}

struct CircleEvent {
    /// The id of the arc that vanishes.
    arc: usize,
    height: f64,
    center: Point,
    is_false_alarm: bool,
}

struct Sweep<'a> {
    options: &'a Options,
    line: f64,
    beach: Vec<Arc>,
    arcs_made: usize,
    /// The next event is the last.
    queue: Vec<CircleEvent>,
    outcome: Outcome,
}

pub fn run(points: &[Point], options: &Options) -> Outcome {
    let mut sweep = Sweep {
        options,
        line: f64::INFINITY,
        beach: Vec::new(),
        arcs_made: 0,
        queue: Vec::new(),
        outcome: Outcome::default(),
    };
    for site in sorted_sites(points, options) {
        let is_due = |height: f64| if options.takes_sites_first { height > site.at.y } else { height >= site.at.y };
        while let Some(event) = sweep.queue.pop_if(|event| is_due(event.height)) {
            sweep.handle_circle(&event);
        }
        sweep.handle_site(site);
    }
    if !options.has(Bug::LeftoverEvents) {
        while let Some(event) = sweep.queue.pop() {
            sweep.handle_circle(&event);
        }
    }
    sweep.outcome
}

fn sorted_sites(points: &[Point], options: &Options) -> Vec<Site> {
    // Adding zero turns −0 into 0, which `total_cmp` would tell apart.
    let site = |(row, point): (usize, &Point)| Site { at: Point { x: point.x + 0.0, y: point.y + 0.0 }, row };
    let mut sites: Vec<Site> = points.iter().enumerate().map(site).collect();
    sites.sort_by(|a, b| a.at.x.total_cmp(&b.at.x));
    if options.goes_right_to_left {
        sites.reverse();
    }
    sites.sort_by(|a, b| b.at.y.total_cmp(&a.at.y));
    if !options.has(Bug::Duplicates) {
        sites.dedup_by_key(|site| site.at);
    }
    if options.has(Bug::UnsortedTopRow) {
        sites.sort_by(|a, b| b.at.y.total_cmp(&a.at.y).then(a.row.cmp(&b.row)));
    }
    sites
}

impl Sweep<'_> {
    fn handle_site(&mut self, site: Site) {
        self.line = site.at.y;
        let is_in_top_row = self.beach.iter().all(|arc| arc.site.at.y == site.at.y);
        if self.beach.is_empty() {
            self.insert_arc(0, site, None);
        } else if is_in_top_row && !self.options.has(Bug::TopRow) {
            self.extend_top_row(site);
        } else {
            let place = self.arc_above(site.at);
            let is_under_breakpoint = self.breakpoint_right_of(place, site.at) == Some(0.0);
            if is_under_breakpoint && self.options.under_breakpoint == UnderBreakpoint::MakeVertex {
                self.insert_under_breakpoint(place, site);
            } else {
                self.split_arc(place, site);
            }
        }
        self.log("site");
    }

    /// The topmost sites have no parabola above them to split. Their edges come from infinity.
    fn extend_top_row(&mut self, site: Site) {
        if self.options.goes_right_to_left {
            let edge = self.outcome.edges.start(site.at, self.beach[0].site.at, None);
            self.insert_arc(0, site, Some(edge));
        } else {
            let last = self.beach.len() - 1;
            self.beach[last].right_edge = Some(self.outcome.edges.start(self.beach[last].site.at, site.at, None));
            self.insert_arc(last + 1, site, None);
        }
    }

    fn arc_above(&self, at: Point) -> usize {
        let passes_ties = self.options.under_breakpoint == UnderBreakpoint::SplitRight;
        let is_passed = |offset: f64| offset < 0.0 || (offset == 0.0 && passes_ties);
        let mut place = 0;
        while self.breakpoint_right_of(place, at).is_some_and(is_passed) {
            place += 1;
        }
        place
    }

    /// How far to the right of `at` the arc at `place` ends. `None` for the last arc.
    fn breakpoint_right_of(&self, place: usize, at: Point) -> Option<f64> {
        let left = self.beach[place].site.at;
        let right = self.beach.get(place + 1)?.site.at;
        if self.options.has(Bug::WrongRoot) {
            return Some(breakpoint_offset(right, left, at));
        }
        Some(breakpoint_offset(left, right, at))
    }

    /// The old arc becomes the left piece.
    fn split_arc(&mut self, place: usize, site: Site) {
        let above = self.beach[place];
        if !self.options.has(Bug::FalseAlarm) {
            self.cancel_event(place);
        }
        let edge = self.outcome.edges.start(above.site.at, site.at, None);
        self.beach[place].right_edge = Some(edge);
        self.insert_arc(place + 1, site, Some(edge.opposite()));
        self.insert_arc(place + 2, above.site, above.right_edge);
        self.test_triple(place);
        if !self.options.has(Bug::UntestedTriple) {
            self.test_triple(place + 2);
        }
    }

    /// The breakpoint to the right of `place` ends in a vertex, and the new arc goes between its two arcs.
    fn insert_under_breakpoint(&mut self, place: usize, site: Site) {
        let left = self.beach[place].site.at;
        let right = self.beach[place + 1].site.at;
        let Some(circle) = circle_through(left, site.at, right) else {
            // Only after a planted bug has done its damage.
            return self.split_arc(place, site);
        };
        self.cancel_event(place);
        self.cancel_event(place + 1);
        self.add_vertex(circle.center, &[place]);
        self.beach[place].right_edge = Some(self.outcome.edges.start(left, site.at, Some(circle.center)));
        let right_edge = self.outcome.edges.start(site.at, right, Some(circle.center));
        self.insert_arc(place + 1, site, Some(right_edge));
        self.test_triple(place);
        self.test_triple(place + 2);
    }

    fn handle_circle(&mut self, event: &CircleEvent) {
        self.line = event.height;
        if event.is_false_alarm {
            return self.log("alarm");
        }
        // Only a planted bug leaves an event whose arc is gone. Like a program that searches its tree for the arc, this
        // one then takes whatever arc is above the event.
        let own_arc = self.beach.iter().position(|arc| arc.id == event.arc);
        let place = own_arc.unwrap_or_else(|| self.arc_above(Point { x: event.center.x, y: event.height }));
        if self.has_two_neighbours(place) {
            self.remove_arc(place, event.center);
            self.log("circle");
        }
    }

    fn has_two_neighbours(&self, place: usize) -> bool {
        place > 0 && place + 1 < self.beach.len()
    }

    fn remove_arc(&mut self, place: usize, vertex: Point) {
        if !self.options.has(Bug::NeighbourEvents) {
            self.cancel_event(place - 1);
            self.cancel_event(place + 1);
        }
        self.add_vertex(vertex, &[place - 1, place]);
        self.beach.remove(place);
        let left = self.beach[place - 1].site.at;
        let right = self.beach[place].site.at;
        self.beach[place - 1].right_edge = Some(self.outcome.edges.start(left, right, Some(vertex)));
        self.test_triple(place - 1);
        self.test_triple(place);
    }

    /// The edges to the right of the arcs at `places` end in it.
    fn add_vertex(&mut self, vertex: Point, places: &[usize]) {
        self.outcome.vertices.push(vertex);
        for edge in places.iter().filter_map(|&place| self.beach[place].right_edge) {
            self.outcome.edges.finish(edge, vertex);
        }
    }

    /// Queues the circle event of the arc at `place`, if it has one.
    fn test_triple(&mut self, place: usize) {
        if !self.has_two_neighbours(place) {
            return;
        }
        let [left, middle, right] = [place - 1, place, place + 1].map(|place| self.beach[place].site.at);
        let Some(circle) = circle_through(left, middle, right) else { return };
        let is_below_line = circle.bottom < self.line;
        let is_event = if self.options.has(Bug::NoConvergenceTest) {
            circle.is_clockwise || is_below_line
        } else if self.options.has(Bug::EventOnLine) {
            circle.is_clockwise && is_below_line
        } else {
            circle.is_clockwise
        };
        if is_event {
            let height = if self.options.has(Bug::CentreKey) { circle.center.y } else { circle.bottom };
            let event = CircleEvent { arc: self.beach[place].id, height, center: circle.center, is_false_alarm: false };
            let later_events = self.queue.partition_point(|other| other.height < height);
            self.queue.insert(later_events, event);
        }
    }

    fn cancel_event(&mut self, place: usize) {
        let arc = self.beach[place].id;
        for event in self.queue.iter_mut().filter(|event| event.arc == arc) {
            event.is_false_alarm = true;
        }
        if !self.options.logs_false_alarms {
            self.queue.retain(|event| !event.is_false_alarm);
        }
    }

    fn insert_arc(&mut self, place: usize, site: Site, right_edge: Option<OpenEnd>) {
        self.beach.insert(place, Arc { id: self.arcs_made, site, right_edge });
        self.arcs_made += 1;
    }

    fn log(&mut self, event: &'static str) {
        if self.options.prints_log {
            let rows = self.beach.iter().map(|arc| arc.site.row).collect();
            self.outcome.log.push(LogEntry { event, line: self.line, rows });
        }
    }
}
