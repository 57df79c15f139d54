//! The sweep as a state machine, and the timeline over it.

use std::collections::BTreeSet;

use beachline::sweep::{Border, TreeNode, Wave};
use beachline::timeline::Fate;
use beachline::{EventKind, Point, State, Timeline};

use super::*;

fn kinds(list: &str) -> Vec<&'static str> {
    let mut sweep = Sweep::new(shapes(list)).unwrap();
    std::iter::from_fn(|| sweep.step().unwrap()).map(|step| step.kind.name()).collect()
}

/// The waves of a subtree in order, each with its depth.
fn flatten(node: Option<TreeNode<'_>>, depth: usize) -> Vec<(Wave, usize)> {
    let Some(node) = node else { return Vec::new() };
    let [west, east] = node.children().map(|child| flatten(child, depth + 1));
    [west, vec![(*node.wave(), depth)], east].concat()
}

/// Everything that a state shows.
fn snapshot(state: State<'_>) -> String {
    let (queue, vertices): (Vec<_>, Vec<_>) = (state.queue().collect(), state.vertices().collect());
    let traces: Vec<_> = state.traces().map(|trace| (trace, state.finished_curve(trace.id, 1e-3))).collect();
    let beach = state.beach_line_below(0.01, 1e-3);
    format!("{:?}", (state.steps(), flatten(state.tree(), 0), queue, vertices, traces, beach, state.outlines()))
}

#[test]
fn events_of_equal_height_run_from_left_to_right() {
    let mut sweep = Sweep::new(shapes("Point(at: (2, 0)), Point(at: (0, 0)), Point(at: (1, 0))")).unwrap();
    let places: Vec<Point> = std::iter::from_fn(|| sweep.step().unwrap()).map(|step| step.at).collect();
    assert_eq!(places, [0.0, 1.0, 2.0].map(|x| Point::new(x, 0.0)));
}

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
        let (mut waves, mut vertices, mut edges) = (BTreeSet::new(), 0, 0);
        loop {
            let next = sweep.state().queue().find(|event| !event.is_false_alarm);
            let pending: BTreeSet<_> = sweep.state().pending_circles().map(|event| event.id).collect();
            let Some(step) = sweep.step().unwrap() else { break assert_eq!(next, None) };
            let (state, next) = (sweep.state(), next.unwrap());
            assert_eq!((next.kind, timeline.fate(next.id)), (step.kind, Fate::Fires(step.number)));
            assert!(step.cancelled.iter().all(|event| timeline.fate(event.id) == Fate::Cancelled(step.number)));
            assert_eq!(timeline.find(&timeline.pin(step.number).unwrap()), Some(step.number));
            assert!(step.split.is_none_or(|wave| step.search_path.contains(&wave.id())));
            assert!(step.kind == EventKind::Circle || next.at == step.at);

            assert!(step.waves_removed.iter().all(|wave| waves.remove(&wave.id())));
            assert!(step.waves_added.iter().all(|wave| waves.insert(wave.id())));
            assert_eq!(waves, state.waves().map(Wave::id).collect());
            (vertices, edges) = (vertices + step.vertices.len(), edges + step.edges_started.len());
            assert_eq!((vertices, edges), (state.vertices().len(), state.traces().len()));

            let now: BTreeSet<_> = state.pending_circles().map(|event| event.id).collect();
            assert!(now.difference(&pending).copied().eq(step.queued.iter().map(|event| event.id)));
            assert!(step.cancelled.iter().all(|event| pending.contains(&event.id) && !now.contains(&event.id)));

            let tree = flatten(state.tree(), 1);
            assert!(tree.iter().map(|(wave, _)| wave).eq(state.waves()));
            assert!(tree.iter().all(|&(_, depth)| depth as f64 <= 1.45 * (tree.len() as f64 + 2.0).log2()));
        }
    });
}

#[test]
fn the_beach_line_is_as_far_from_the_shapes_as_from_the_sweep_line_and_cells_are_closed() {
    for_scenes(&["mixed", "lattice", "lattice-turned"], 700..728, |shapes| {
        let mut sweep = Sweep::new(shapes).unwrap();
        let (scene, up) = (Shape::bounds_of(shapes).unwrap(), sweep.state().sites().up());
        let (size, view) = (scene.size().max(1.0), scene.inflated(scene.size()));
        while sweep.step().unwrap().is_some() {
            let state = sweep.state();
            let depth = state.gap().unwrap_or(size).min(size) / 2.0;
            let (height, beach) = (state.height().unwrap() - depth, state.beach_line_below(depth, 0.0));
            let corners =
                beach.waves.iter().flat_map(|(_, curve)| curve.paths(view.inflated(size), 0.01 * size)).flatten();
            for point in corners.filter(|&point| view.contains(point)) {
                let swept = shapes.iter().map(|shape| shape.nearest(point).distance(point)).fold(f64::MAX, f64::min);
                assert!((swept - (point.to_vec2().dot(up) - height)).abs() < 1e-7 * size, "at step {}", state.steps());
            }
            let ends = |border: &Border| {
                let edge = |id| {
                    state.finished_curve(id, 0.0).or(beach.growing.iter().find(|g| g.0 == id).map(|g| g.1)).unwrap()
                };
                let curve = match *border {
                    Border::Forward(id) | Border::Backward(id) => edge(id),
                    Border::Wave(place) => beach.waves[place].1,
                };
                let ends = [curve.start, curve.end].map(|parameter| curve.point(parameter));
                if matches!(border, Border::Backward(_)) { [ends[1], ends[0]] } else { ends }
            };
            for borders in state.outlines().iter().map(|outline| &outline.borders) {
                for (a, b) in borders.iter().zip(borders.iter().cycle().skip(1)) {
                    let (end, start) = (ends(a)[1], ends(b)[0]);
                    assert!(!view.contains(end) || end.distance(start) < 1e-7 * size, "at step {}", state.steps());
                }
            }
        }
    });
}

#[test]
fn a_step_is_the_same_reached_forward_backward_or_by_seeking() {
    for_scenes(&["mixed", "lattice", "point-grid"], 802..807, |shapes| {
        let mut sweep = Sweep::new(shapes).unwrap();
        let mut truth = vec![(None, snapshot(sweep.state()))];
        while let Some(step) = sweep.step().unwrap() {
            truth.push((Some(step), snapshot(sweep.state())));
        }
        let mut timeline = Timeline::new(shapes).unwrap();
        assert_eq!(timeline.len() + 1, truth.len());
        let mut rng = fastrand::Rng::with_seed(4);
        let jumps: Vec<usize> = (0..40).map(|_| rng.usize(0..truth.len())).collect();
        for position in (0..truth.len()).chain((0..truth.len()).rev()).chain(jumps) {
            timeline.seek(position).unwrap();
            assert_eq!((timeline.last_step().cloned(), snapshot(timeline.state())), truth[position]);
        }
    });
}
