//! The sweep one step at a time, and the timeline over it.

use std::collections::BTreeSet;

use beachline::sweep::{BeachLine, Border, Event, EventId, TraceId, TreeNode, Wave, WaveId};
use beachline::timeline::Fate;
use beachline::{Conic, EventKind, Point, Rect, State, Step, Timeline};

use super::*;

/// An AVL tree of n nodes is at most this many times log₂(n + 2) deep.
const AVL_DEPTH_FACTOR: f64 = 1.45;

/// All steps of the sweep of the listed shapes.
fn steps(list: &str) -> Vec<Step> {
    let mut sweep = Sweep::new(shapes(list)).unwrap();
    std::iter::from_fn(|| sweep.step().unwrap()).collect()
}

fn kinds(list: &str) -> Vec<&'static str> {
    steps(list).iter().map(|step| step.kind.name()).collect()
}

/// The waves of a subtree in order, each with its depth.
fn waves_with_depths(node: Option<TreeNode<'_>>, depth: usize) -> Vec<(Wave, usize)> {
    let Some(node) = node else { return Vec::new() };
    let [left, right] = node.children().map(|child| waves_with_depths(child, depth + 1));
    [left, vec![(*node.wave(), depth)], right].concat()
}

#[test]
fn events_of_equal_height_run_from_left_to_right() {
    let steps = steps("Point(at: (2, 0)), Point(at: (0, 0)), Point(at: (1, 0))");
    let places: Vec<Point> = steps.iter().map(|step| step.at).collect();
    assert_eq!(places, [0.0, 1.0, 2.0].map(|x| Point::new(x, 0.0)));
}

/// The names are those of Na's paper on the sweep for arcs.
#[test]
fn an_end_at_the_top_or_bottom_of_its_circle_is_one_step_named_as_by_na() {
    assert_eq!(kinds("Arc(center: (0, 0), from: (0, 5), to: (-4, 3))"), ["start", "end", "circle"]);
    assert_eq!(kinds("Arc(center: (0, 0), from: (4, 3), to: (0, 5))"), ["start", "end", "circle"]);
    assert_eq!(kinds("Arc(center: (0, 0), from: (0, -5), to: (4, 3))"), ["start", "end"]);
    assert_eq!(kinds("Arc(center: (0, 0), from: (4, 3), to: (-4, 3))"), ["top", "end", "end", "circle"]);
    assert_eq!(
        kinds("Circle(center: (0, 1), radius: 1), Circle(center: (0, -2), radius: 2)"),
        ["top", "cross", "merge"]
    );
}

#[test]
fn reports_add_up_to_the_state() {
    for_scenes(&FAMILIES, 600..628, |shapes| {
        let mut sweep = Sweep::new(shapes).unwrap();
        let timeline = Timeline::new(shapes).unwrap();
        let mut totals = ReportTotals::default();
        loop {
            let announced = sweep.state().queue().find(|event| !event.is_false_alarm);
            let pending_before = pending_circle_ids(sweep.state());
            let Some(step) = sweep.step().unwrap() else {
                assert_eq!(announced, None);
                break;
            };
            let state = sweep.state();

            assert_step_is_the_announced_event(&step, &announced.unwrap(), &timeline);
            assert!(step.cancelled.iter().all(|event| timeline.fate(event.id) == Fate::Cancelled(step.number)));
            assert_eq!(timeline.find(&timeline.pin(step.number).unwrap()), Some(step.number));
            assert!(step.split.is_none_or(|wave| step.search_path.contains(&wave.id())));

            totals.add(&step);
            totals.assert_equal_to(state);
            assert_queue_changed_as_reported(&step, &pending_before, &pending_circle_ids(state));
            assert_tree_is_ordered_and_balanced(state);
        }
    });
}

/// What the reports of all steps so far add up to.
#[derive(Default)]
struct ReportTotals {
    waves: BTreeSet<WaveId>,
    vertices: usize,
    edges: usize,
}

impl ReportTotals {
    fn add(&mut self, step: &Step) {
        for wave in &step.waves_removed {
            assert!(self.waves.remove(&wave.id()), "a removed wave was never added");
        }
        for wave in &step.waves_added {
            assert!(self.waves.insert(wave.id()), "a wave is added twice");
        }
        self.vertices += step.vertices.len();
        self.edges += step.edges_started.len();
    }

    fn assert_equal_to(&self, state: State<'_>) {
        assert_eq!(self.waves, state.waves().map(Wave::id).collect());
        assert_eq!(self.vertices, state.vertices().len());
        assert_eq!(self.edges, state.traces().len());
    }
}

fn pending_circle_ids(state: State<'_>) -> BTreeSet<EventId> {
    state.pending_circles().map(|event| event.id).collect()
}

/// `announced` was at the head of the queue before the step.
fn assert_step_is_the_announced_event(step: &Step, announced: &Event, timeline: &Timeline) {
    assert_eq!(announced.kind, step.kind);
    assert_eq!(timeline.fate(announced.id), Fate::Fires(step.number));
    // The queue knows the place of a circle event to fewer digits than the report does.
    if step.kind != EventKind::Circle {
        assert_eq!(announced.at, step.at);
    }
}

fn assert_queue_changed_as_reported(step: &Step, before: &BTreeSet<EventId>, after: &BTreeSet<EventId>) {
    let new: Vec<EventId> = after.difference(before).copied().collect();
    let reported: Vec<EventId> = step.queued.iter().map(|event| event.id).collect();
    assert_eq!(new, reported);
    for event in &step.cancelled {
        assert!(before.contains(&event.id));
        assert!(!after.contains(&event.id));
    }
}

fn assert_tree_is_ordered_and_balanced(state: State<'_>) {
    let tree = waves_with_depths(state.tree(), 1);
    assert!(tree.iter().map(|(wave, _)| wave).eq(state.waves()));
    let deepest_allowed = AVL_DEPTH_FACTOR * (tree.len() as f64 + 2.0).log2();
    assert!(tree.iter().all(|&(_, depth)| depth as f64 <= deepest_allowed));
}

#[test]
fn the_beach_line_is_as_far_from_the_shapes_as_from_the_sweep_line_and_cells_are_closed() {
    for_scenes(&["mixed", "lattice", "lattice-turned"], 700..728, |shapes| {
        let mut sweep = Sweep::new(shapes).unwrap();
        while sweep.step().unwrap().is_some() {
            let between = BetweenEvents::new(shapes, sweep.state());
            between.assert_waves_are_equidistant();
            between.assert_outlines_are_closed();
        }
    });
}

/// The beach line halfway from one event to the next.
struct BetweenEvents<'a> {
    shapes: &'a [Shape],
    state: State<'a>,
    /// The height of the sweep line.
    height: f64,
    beach_line: BeachLine,
    /// The size of the scene, and at least 1.
    size: f64,
    /// Curves are accurate only near the scene, so only what is in here is checked.
    view: Rect,
}

impl<'a> BetweenEvents<'a> {
    /// As a share of the scene's size.
    const ALLOWED_ERROR: f64 = 1e-7;

    fn new(shapes: &'a [Shape], state: State<'a>) -> Self {
        let bounds = Shape::bounds_of(shapes).unwrap();
        let size = bounds.size().max(1.0);
        let depth = state.gap().unwrap_or(size).min(size) / 2.0;
        Self {
            shapes,
            state,
            height: state.height().unwrap() - depth,
            beach_line: state.beach_line_below(depth, 0.0),
            size,
            view: bounds.inflated(bounds.size()),
        }
    }

    fn assert_waves_are_equidistant(&self) {
        let up = self.state.sites().up();
        for (_, curve) in &self.beach_line.waves {
            let points = curve.paths(self.view.inflated(self.size), 0.01 * self.size).concat();
            for point in points.into_iter().filter(|&point| self.view.contains(point)) {
                let to_sweep_line = point.to_vec2().dot(up) - self.height;
                let error = (clearance(self.shapes, point) - to_sweep_line).abs();
                assert!(error < Self::ALLOWED_ERROR * self.size, "at step {}", self.state.steps());
            }
        }
    }

    fn assert_outlines_are_closed(&self) {
        for outline in self.state.outlines() {
            let following = outline.borders.iter().cycle().skip(1);
            for (&border, &next) in outline.borders.iter().zip(following) {
                let [_, end] = self.ends_of(border);
                let [start, _] = self.ends_of(next);
                if self.view.contains(end) {
                    assert!(end.distance(start) < Self::ALLOWED_ERROR * self.size, "at step {}", self.state.steps());
                }
            }
        }
    }

    /// Where a border starts and where it ends.
    fn ends_of(&self, border: Border) -> [Point; 2] {
        let curve = match border {
            Border::Forward(id) | Border::Backward(id) => self.curve_of(id),
            Border::Wave(index) => self.beach_line.waves[index].1,
        };
        let [start, end] = [curve.start, curve.end].map(|parameter| curve.point(parameter));
        if matches!(border, Border::Backward(_)) { [end, start] } else { [start, end] }
    }

    fn curve_of(&self, id: TraceId) -> Conic {
        self.state.finished_curve(id, 0.0).unwrap_or_else(|| {
            let (_, curve) = self.beach_line.growing.iter().find(|(growing, _)| *growing == id).unwrap();
            *curve
        })
    }
}

#[test]
fn a_step_is_the_same_reached_forward_backward_or_by_seeking() {
    for_scenes(&["mixed", "lattice", "point-grid"], 802..807, |shapes| {
        // For each position, the last step and the state, as a plain sweep has them.
        let mut sweep = Sweep::new(shapes).unwrap();
        let mut expected = vec![(None, snapshot(sweep.state()))];
        while let Some(step) = sweep.step().unwrap() {
            expected.push((Some(step), snapshot(sweep.state())));
        }

        let mut timeline = Timeline::new(shapes).unwrap();
        assert_eq!(timeline.len() + 1, expected.len());

        let forward = 0..expected.len();
        let backward = forward.clone().rev();
        let mut rng = fastrand::Rng::with_seed(4);
        let jumps = (0..40).map(|_| rng.usize(0..expected.len()));
        for position in forward.chain(backward).chain(jumps) {
            timeline.seek(position).unwrap();
            assert_eq!((timeline.last_step().cloned(), snapshot(timeline.state())), expected[position]);
        }
    });
}

/// Everything that a state shows.
fn snapshot(state: State<'_>) -> String {
    let steps = state.steps();
    let tree = waves_with_depths(state.tree(), 0);
    let queue: Vec<_> = state.queue().collect();
    let vertices: Vec<_> = state.vertices().collect();
    let traces: Vec<_> = state.traces().map(|trace| (trace, state.finished_curve(trace.id, 1e-3))).collect();
    let beach_line = state.beach_line_below(0.01, 1e-3);
    let outlines = state.outlines();
    format!("{steps}\n{tree:?}\n{queue:?}\n{vertices:?}\n{traces:?}\n{beach_line:?}\n{outlines:?}")
}
