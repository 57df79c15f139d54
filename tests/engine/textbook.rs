//! The textbook sweep, held against brute force and against the general sweep.

use std::sync::Arc;

use beachline::algorithms::Algorithm;
use beachline::arrangement::LEVEL;
use beachline::debug::Hardness;
use beachline::textbook::{Arithmetic, Direction, Recording, Replay};
use beachline::timeline::{Fate, Names};
use beachline::{Arrangement, EventKind, Point, Shape, Site, Timeline};

use super::{FAMILIES, TAME, counts, for_scenes, points_of};

const DIRECTIONS: [Direction; 4] = [Direction::Down, Direction::Right, Direction::Up, Direction::Left];
const PLAIN_F64: Arithmetic = Arithmetic::F64 { epsilon: 0.0 };
const PLAIN_F32: Arithmetic = Arithmetic::F32 { epsilon: 0.0 };

fn points(coordinates: &[(f64, f64)]) -> Vec<Shape> {
    coordinates.iter().map(|&at| Shape::Point { at: at.into() }).collect()
}

fn record(shapes: &[Shape], direction: Direction, arithmetic: Arithmetic) -> Arc<Recording> {
    let sites = Arc::new(Arrangement::new(shapes, LEVEL).unwrap());
    Arc::new(Recording::new(sites, direction, arithmetic).unwrap())
}

fn exact(shapes: &[Shape]) -> Arc<Recording> {
    record(shapes, Direction::Down, Arithmetic::Exact)
}

/// For each step, its kind and the beach line after it, as in "site: 0 1 0".
fn beach_lines(coordinates: &[(f64, f64)]) -> Vec<String> {
    let recording = exact(&points(coordinates));
    let mut replay = Replay::new(recording.clone());
    let line = |step: usize| {
        replay.seek(step);
        let sites: Vec<String> = replay.waves().iter().map(|arc| arc.site().index().to_string()).collect();
        format!("{}: {}", recording.ticks()[step - 1].kind.name(), sites.join(" "))
    };
    (1..=recording.len()).map(line).collect()
}

fn positions(recording: &Recording) -> Vec<Point> {
    let sites = recording.sites();
    let position = |site| match sites.site(site) {
        Site::Point { at } => at,
        other => panic!("{other:?} is no point"),
    };
    sites.ids().map(position).collect()
}

#[test]
fn the_top_row_is_appended_and_splits_nothing() {
    assert_eq!(beach_lines(&[(2.0, 1.0), (0.0, 1.0), (5.0, 1.0)]), ["site: 1", "site: 1 0", "site: 1 0 2"]);
}

#[test]
fn under_a_breakpoint_the_left_arc_is_split_and_its_right_piece_vanishes_next() {
    let lines = beach_lines(&[(0.0, 2.0), (2.0, 2.0), (1.0, 0.0)]);
    assert_eq!(lines[2..], ["site: 0 2 0 1", "circle: 0 2 1"]);
}

#[test]
fn in_one_place_circle_events_come_from_left_to_right_and_then_the_site() {
    let lines = beach_lines(&[(-3.0, 4.0), (3.0, 4.0), (-5.0, 0.0), (5.0, 0.0), (0.0, -5.0)]);
    let expected =
        ["site: 0 2 0 1 3 1", "circle: 0 2 1 3 1", "circle: 0 2 3 1", "site: 0 2 4 2 3 1", "circle: 0 2 4 3 1"];
    assert_eq!(lines[3..], expected);
}

#[test]
fn between_events_the_beach_line_is_the_envelope_of_the_parabolas() {
    for_scenes(TAME, 0..40, |shapes| {
        let shapes = points_of(shapes);
        let direction = DIRECTIONS[shapes.len() % DIRECTIONS.len()];
        let recording = record(&shapes, direction, Arithmetic::Exact);
        let sites = positions(&recording);
        let extent = Shape::bounds_of(&shapes).unwrap().size();
        let height_of = |at: Point| at.to_vec2().dot(direction.up());
        let mut replay = Replay::new(recording.clone());

        for (step, pair) in (1..).zip(recording.ticks().windows(2)) {
            let depth = ((pair[0].height - pair[1].height) / 2.0).min(extent);
            if depth < 1e-4 * extent || (pair[0].height - height_of(sites[0])).abs() > 10.0 * extent {
                continue;
            }
            let line = pair[0].height - depth;
            replay.seek(step);
            for (arc, curve) in replay.beach_line_below(depth, 0.0).waves {
                // Each end and the middle of an arc is as far from the line as from its own site, and no site is nearer.
                let ends = [curve.start, curve.end].into_iter().filter(|end| end.is_finite());
                for at in ends.map(|end| curve.point(end)).chain([curve.middle()]) {
                    let to_line = height_of(at) - line;
                    let to_nearest = sites.iter().map(|site| site.distance(at)).fold(f64::MAX, f64::min);
                    let to_own = sites[arc.site().index()].distance(at);
                    let allowed = 1e-7 * (to_line + extent);
                    assert!((to_own - to_line).abs() < allowed && to_own - to_nearest < allowed, "step {step}");
                }
            }
        }
    });
}

#[test]
fn it_ends_in_the_diagram_of_the_general_sweep() {
    for_scenes(&FAMILIES, 0..60, |shapes| {
        let shapes = points_of(shapes);
        let diagram = Algorithm::Textbook.diagram(&shapes).unwrap();
        assert!(diagram.verify().is_empty());
        assert_eq!(counts(&diagram), counts(&Algorithm::Sweep.diagram(&shapes).unwrap()));
    });
}

#[test]
fn the_bounding_box_closes_every_face_and_the_faces_tile_it() {
    for_scenes(TAME, 0..40, assert_faces_tile_the_box);
}

#[test]
fn edges_that_leave_at_one_corner_of_a_huge_box_do_not_go_around_it_twice() {
    for count in 3..12 {
        for stride in [0.1, 0.3, 0.7] {
            let diagonal: Vec<(f64, f64)> =
                (0..count).map(|index| f64::from(index) * stride).map(|x| (x, x + 1.0)).collect();
            assert_faces_tile_the_box(&points(&diagonal));
        }
    }
}

fn assert_faces_tile_the_box(shapes: &[Shape]) {
    let recording = record(&points_of(shapes), DIRECTIONS[shapes.len() % DIRECTIONS.len()], Arithmetic::Exact);
    let list = recording.edge_list_after(recording.len() + 1);
    let record_of = |half| list.half_edge(half).unwrap();
    for half in list.half_edges() {
        let next = record_of(record_of(half).next.unwrap());
        assert_eq!((next.previous, next.face), (Some(half), record_of(half).face));
        assert_eq!(next.origin, record_of(half.twin()).origin);
    }
    // Euler's relation, with the outside as one more face.
    assert_eq!(list.vertices().len() + recording.sites().len() + 1, list.edges().len() + 2);

    let frame = recording.bounding_box().unwrap();
    let corner = |half| list.vertex(record_of(half).origin.unwrap()).unwrap().at - frame.center();
    let mut areas = vec![0.0; recording.sites().len()];
    for half in list.half_edges() {
        if let Some(site) = record_of(half).face {
            areas[site.index()] += corner(half).cross(corner(half.twin())) / 2.0;
        }
    }
    let whole = frame.width() * frame.height();
    assert!(areas.iter().all(|&area| area > -1e-9 * whole));
    assert!((areas.iter().sum::<f64>() / whole - 1.0).abs() < 1e-9, "{shapes:?}");
}

#[test]
fn the_edge_list_of_a_step_refers_only_to_its_own_records() {
    for_scenes(TAME, 0..14, |shapes| {
        let recording = exact(&points_of(shapes));
        for step in 0..=recording.len() {
            let list = recording.edge_list_after(step);
            for record in list.half_edges().map(|half| list.half_edge(half).unwrap()) {
                assert!(record.origin.is_none_or(|vertex| list.vertex(vertex).is_some()));
                assert!(record.next.into_iter().chain(record.previous).all(|half| list.half_edge(half).is_some()));
            }
        }
    });
}

#[test]
fn the_queue_starts_with_the_next_event_and_seeking_back_gives_the_same_tree() {
    for_scenes(&FAMILIES, 0..14, |shapes| {
        let recording = exact(&points_of(shapes));
        let mut forwards = Replay::new(recording.clone());
        for step in 1..recording.len() {
            let queue = recording.queue_after(step);
            assert_eq!(recording.fate(queue[0].id), Fate::Fires(step + 1));
            assert_eq!(queue.len(), recording.ticks()[step - 1].queued as usize);

            forwards.seek(step);
            let mut backwards = forwards.clone();
            backwards.seek(recording.len());
            backwards.seek(step);
            assert_eq!((backwards.waves(), backwards.tree()), (forwards.waves(), forwards.tree()));
        }
    });
}

#[test]
fn every_step_of_either_sweep_is_found_in_the_other() {
    for_scenes(&FAMILIES, 0..14, |shapes| {
        let shapes = points_of(shapes);
        let recording = exact(&shapes);
        let general = Timeline::new(&shapes).unwrap();
        let counterparts = recording.counterparts(&general);
        for step in 1..=recording.len() {
            let pin = recording.pin(step).unwrap();
            assert_eq!(recording.find(&pin), Some(step));
            let in_general = general.find(&pin).or_else(|| general.find_vertex_of(&pin)).unwrap();
            let back = recording.step(counterparts[in_general - 1]).unwrap();
            assert_eq!((back.kind, back.at), (pin.event, recording.step(step).unwrap().at));
        }
    });
}

#[test]
fn a_margin_is_a_length_and_a_tie_has_its_rule() {
    let side_of_breakpoint = |x: f64| {
        let recording = exact(&points(&[(0.0, 2.0), (2.0, 2.0), (x, 0.0)]));
        let decisions = recording.decisions(3, &Names::new(recording.sites()));
        decisions.into_iter().find(|decision| decision.question == "Is p3 left of the breakpoint p1 | p2?").unwrap()
    };
    let beside = side_of_breakpoint(1.5);
    assert_eq!((beside.answer, beside.margin, beside.tie), ("no", 0.5, None));
    let under = side_of_breakpoint(1.0);
    assert_eq!((under.answer, under.margin, under.hardness), ("neither: it is straight under it", 0.0, Hardness::Hard));
    assert!(under.tie.unwrap().contains("left arc"));
}

#[test]
fn f64_is_right_on_whole_numbers_and_takes_tenths_in_a_line_for_a_turn() {
    let hardest = |shapes: &[Shape]| {
        let of_steps = exact(shapes).hardness(|_| std::ops::ControlFlow::Continue(())).unwrap();
        of_steps.into_iter().max().unwrap()
    };
    assert_eq!(hardest(&points(&[(1.0, 3.0), (2.0, 6.0), (3.0, 9.0)])), Hardness::Hard);
    let tenths = points(&[(0.1, 0.3), (0.2, 0.6), (0.3, 0.9)]);
    assert_eq!(hardest(&tenths), Hardness::Misleading);

    let inexact = record(&tenths, Direction::Down, PLAIN_F64);
    let verdict = inexact.verdict(&exact(&tenths), &Names::new(inexact.sites()));
    let difference = verdict.first_difference.as_ref().unwrap();
    assert_eq!(difference.step, 3);
    assert!(difference.words.contains("converge?") && difference.words.contains("in a line"), "{}", difference.words);
    assert_eq!((verdict.wrong_vertices.len(), verdict.wrong_edges.len()), (1, 1));

    let with_epsilon = record(&tenths, Direction::Down, Arithmetic::F64 { epsilon: 1e-9 });
    let verdict = with_epsilon.verdict(&exact(&tenths), &Names::new(inexact.sites()));
    assert!(verdict.is_right() && verdict.first_difference.is_none());
}

#[test]
fn an_inexact_edge_keeps_its_near_end_however_far_the_other_is() {
    let scene = beachline::Scene::load(concat!(env!("CARGO_MANIFEST_DIR"), "/examples/turned-grid.csv")).unwrap().scene;
    let run = record(&scene.shapes, Direction::Down, PLAIN_F64);
    let mut far_edges = 0;
    for edge in run.edge_list_after(run.len()).edges() {
        let [Some(from), Some(to)] = run.vertices_of(edge) else { continue };
        let [from, to] = [from, to].map(|vertex| run.circle_of(vertex).center);
        let curve = run.finished_edge(edge, false).unwrap();
        if from.to_vec2().length() > 1e12 && to.to_vec2().length() < 100.0 {
            assert_eq!(curve.point(curve.end), to);
            far_edges += 1;
        } else if to.to_vec2().length() > 1e12 && from.to_vec2().length() < 100.0 {
            assert_eq!(curve.point(curve.start), from);
            far_edges += 1;
        }
    }
    assert!(far_edges > 0);
}

#[test]
fn the_queue_lists_events_of_one_height_from_left_to_right_with_their_false_alarms() {
    let grid: Vec<(f64, f64)> = (0..16).map(|index| (f64::from(index % 4), f64::from(index / 4))).collect();
    let recording = exact(&points(&grid));
    for step in 0..recording.len() {
        let queue = recording.queue_after(step);
        assert!(queue.is_sorted_by_key(|event| (-event.at.y, event.at.x)), "step {step}");
    }
}

#[test]
fn two_sites_that_f32_rounds_to_one_are_no_right_diagram() {
    let shapes = points(&[(1e9, 1e9), (1e9 + 1.0, 1e9 + 2.0)]);
    let run = record(&shapes, Direction::Down, PLAIN_F32);
    let verdict = run.verdict(&exact(&shapes), &Names::new(run.sites()));
    assert_eq!(verdict.outcome(), "The diagram comes out wrong: 1 site lost to rounding.");
}

#[test]
fn a_tie_that_sends_the_search_the_same_way_is_no_mistake() {
    let hardness_with_site_at = |x: f64| {
        let run =
            record(&points(&[(0.0, 2.0), (2.0, 2.0), (x, 0.0)]), Direction::Down, Arithmetic::F64 { epsilon: 0.01 });
        run.decisions(3, &Names::new(run.sites()))
            .into_iter()
            .find(|it| it.question.contains("breakpoint p1"))
            .unwrap()
            .hardness
    };
    assert_eq!(hardness_with_site_at(0.999), Hardness::Easy);
    assert_eq!(hardness_with_site_at(1.001), Hardness::Misleading);
}

#[test]
fn an_inexact_run_ends_and_its_verdict_names_the_first_step_that_differs() {
    let arithmetics = [PLAIN_F64, PLAIN_F32, Arithmetic::F64 { epsilon: 0.3 }, Arithmetic::F32 { epsilon: 1e300 }];
    for_scenes(&FAMILIES, 0..21, |shapes| {
        // The last scale is beyond the range of `f32`.
        let scale = [1.0, 1e-30, 1e60][shapes.len() % 3];
        let shapes: Vec<Shape> = points_of(shapes).iter().map(|it| it.map_numbers(|_, value| value * scale)).collect();
        let truth = exact(&shapes);
        let names = Names::new(truth.sites());
        for arithmetic in arithmetics {
            let run = record(&shapes, Direction::Down, arithmetic);
            let verdict = run.verdict(&truth, &names);
            let changes = |run: &Recording, step: usize| {
                run.step(step).map(|step| (step.sites, step.split, step.waves_removed, step.queued.len()))
            };
            let same_until = verdict.first_difference.as_ref().map_or(run.len() + 2, |difference| difference.step);
            assert!((1..same_until).all(|step| changes(&run, step) == changes(&truth, step)), "{arithmetic}");
            assert!(verdict.is_right() || verdict.first_difference.is_some() || verdict.lost_sites > 0, "{arithmetic}");

            let mut replay = Replay::new(run.clone());
            for step in 1..=run.len() {
                replay.seek(step);
                let curves = replay.beach_line_below(0.0, 0.0).waves;
                assert!(curves.iter().all(|(_, curve)| curve.apex.is_finite() && curve.start <= curve.end));
                assert!(!run.words(step, &names).unwrap().text.is_empty());
            }
            let site_events = run.ticks().iter().filter(|tick| tick.kind == EventKind::Site);
            assert_eq!(site_events.count(), run.sites().len());
        }
    });
}
