//! Where the line rests, and what the canvas shows of each step and phase, in both sweeps.

use beachline::algorithms::Algorithm;
use beachline::{EventKind, Point, Scene, Shape, Vec2};

use super::place::SeekTarget;
use super::{Extras, Playback, Setup};
use crate::picture::{Foreground, Hues, Item, Layers, Look, Palette, Phase, Viewport};

/// Larger scenes would only make these tests slow.
const MOST_SHAPES: usize = 16;

fn playback_of(scene: &Scene, algorithm: Algorithm) -> Playback {
    let setup = Setup::new(algorithm, 0.0);
    Playback::new(scene, setup, &Hues::default(), &mut |_| std::ops::ControlFlow::Continue(())).unwrap()
}

fn points(places: &[(f64, f64)]) -> Scene {
    Scene::new(places.iter().map(|&at| Shape::Point { at: at.into() }).collect::<Vec<_>>())
}

/// The small bundled scenes in the general sweep, and those of points in the textbook's as well.
fn for_runs(mut check: impl FnMut(&mut Playback, &Look)) {
    for file in std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/scenes")).unwrap() {
        let scene = Scene::load(file.unwrap().path()).unwrap().scene;
        let are_points = scene.shapes.iter().all(|shape| shape.as_point().is_some());
        for algorithm in [Algorithm::Sweep, Algorithm::Textbook] {
            if scene.shapes.len() <= MOST_SHAPES && (are_points || algorithm == Algorithm::Sweep) {
                eprintln!("{}: {algorithm:?}", scene.title);
                check(&mut playback_of(&scene, algorithm), &look_at(&scene));
            }
        }
    }
}

/// From far enough to see what happens around the scene.
fn look_at(scene: &Scene) -> Look {
    let fitted = Viewport::fitting(Viewport::framing(&scene.shapes), Vec2::new(1600.0, 1600.0));
    let view = Viewport { scale: fitted.scale / 2.0, ..fitted };
    Look { view, palette: &Palette::LIGHT, layers: Layers::default(), weight: 1.0 }
}

fn drawn(playback: &mut Playback, look: &Look) -> Foreground {
    playback.foreground(None, 1.0, Extras::default(), look)
}

fn notes_at(playback: &mut Playback, cursor: f64, look: &Look) -> Vec<String> {
    playback.go_to(cursor).unwrap();
    let text_of = |item: Item| if let Item::Label { text, .. } = item { Some(text) } else { None };
    drawn(playback, look).labels.into_iter().filter_map(text_of).collect()
}

#[test]
fn the_line_never_goes_back_and_a_step_is_taken_as_it_passes_the_event() {
    const PARTS: usize = 16;
    for_runs(|playback, _| {
        let ticks = playback.sweep().unwrap().ticks();
        let rounding = 1e-9 * playback.extent();
        let mut earlier = f64::INFINITY;
        for cursor in (0..playback.end() as usize * PARTS).map(|part| part as f64 / PARTS as f64) {
            let height = playback.line_height(cursor).unwrap();
            let slack = rounding + 1e-12 * height.abs();
            assert!(height <= earlier + slack, "at {cursor}");
            earlier = height;

            let (passed, ahead) = ticks.split_at(playback.position_at(cursor));
            assert!(passed.last().is_none_or(|tick| height <= tick.height + slack), "at {cursor}");
            assert!(ahead.first().is_none_or(|tick| height >= tick.height - slack), "at {cursor}");

            let found = playback.cursor_for(SeekTarget::Height(height));
            assert!((playback.line_height(found).unwrap() - height).abs() <= slack, "at {cursor}");
        }
    });
}

#[test]
fn the_line_does_not_jump_at_an_event_or_at_a_rest() {
    let playback = playback_of(&points(&[(0.0, 8.0), (3.0, 6.0), (1.0, 5.9), (9.0, 0.0)]), Algorithm::Textbook);
    for cursor in (1..=2 * playback.len()).map(|halves| halves as f64 / 2.0) {
        let [above, below] = [cursor - 1e-9, cursor + 1e-9].map(|cursor| playback.line_height(cursor).unwrap());
        assert!(above - below < 1e-6, "at {cursor}");
    }
}

#[test]
fn at_a_rest_new_waves_have_width_and_removed_ones_have_a_ghost() {
    for_runs(|playback, look| {
        let extent = playback.extent();
        for number in 1..=playback.len() {
            playback.go_to(number as f64).unwrap();
            let sweep = playback.sweep_mut().unwrap();
            let step = sweep.last_step().unwrap().clone();
            let frame = sweep.frame(look.view.tolerance());
            assert_eq!(frame.gone.len(), step.waves_removed.len(), "step {number}");
            if frame.has_room {
                assert!(frame.height.unwrap() < step.height, "step {number}");
                for (_, curve) in frame.new_waves() {
                    let width = (curve.end - curve.start) * curve.across.x;
                    assert!(width > 1e-9 * extent, "step {number}: {width}");
                }
            }
        }
    });
}

#[test]
fn every_step_in_sight_has_a_note_on_its_change() {
    let mut kinds = Vec::new();
    for_runs(|playback, look| {
        for number in 1..=playback.len() {
            let notes = notes_at(playback, number as f64, look);
            let step = playback.sweep().unwrap().last_step().unwrap();
            let inner = look.view.world().inflated(-look.view.world().size() / 8.0);
            if !(inner.contains(step.at) && step.circle.is_none_or(|circle| inner.contains(circle.center))) {
                continue;
            }
            let mut expected = vec![format!("{} event", step.kind.name())];
            expected.extend((!step.waves_added.is_empty()).then(|| "new ".to_owned()));
            let is_split = |id| step.split.is_some_and(|split| split.id() == id);
            expected.extend(step.waves_removed.iter().any(|wave| !is_split(wave.id())).then(|| " gone".to_owned()));
            for words in expected {
                assert!(notes.iter().any(|note| note.contains(&words)), "step {number}: no {words:?} in {notes:?}");
            }
            kinds.push(step.kind);
        }
    });
    assert!(EventKind::ALL.iter().all(|kind| kinds.contains(kind)));
}

#[test]
fn a_false_alarm_says_that_a_site_is_inside_only_if_it_is() {
    // The first three are on a circle of radius 5 about the origin.
    for (fourth, note) in [((0.0, -4.0), "false alarm: p4 is inside"), ((0.0, -5.0), "")] {
        let scene = points(&[(0.0, 5.0), (-4.0, 3.0), (5.0, 0.0), fourth]);
        let mut playback = playback_of(&scene, Algorithm::Textbook);
        let notes = (1..=playback.len()).flat_map(|step| notes_at(&mut playback, step as f64, &look_at(&scene)));
        assert_eq!(notes.filter(|note| note.contains("inside")).collect::<String>(), note);
    }
    // Here a circle event deletes another of the same circle.
    let scene = points(&[(0.0, 5.0), (-3.0, 4.0), (4.0, 3.0), (5.0, 0.0)]);
    let mut playback = playback_of(&scene, Algorithm::Textbook);
    let notes = notes_at(&mut playback, 5.0, &look_at(&scene));
    assert!(notes.contains(&"false alarm: it needed the arc of p1".to_owned()), "{notes:?}");
}

#[test]
fn dashed_and_dotted_lines_and_queued_events_are_explained() {
    let scene = points(&[(0.0, 5.0), (-2.0, 2.0), (2.5, 1.0)]);
    let mut playback = playback_of(&scene, Algorithm::Textbook);
    for (step, note) in [
        (2.0, "at the dotted line"),
        (2.0, "dashed: the piece it lost"),
        (3.0, "queued circle event"),
        (4.0, "dashed: before the event"),
    ] {
        let notes = notes_at(&mut playback, step, &look_at(&scene));
        assert!(notes.contains(&note.to_owned()), "{note}: {notes:?}");
    }
}

#[test]
fn an_arc_that_starts_at_its_top_shows_its_centre_and_removes_no_wave() {
    let [center, top] = [Point::new(0.0, 0.0), Point::new(0.0, 5.0)];
    let arc = Shape::Arc { center, from: top, to: Point::new(-4.0, -3.0) };
    let scene = Scene::new(vec![arc, Shape::Segment { from: top, to: Point::new(-3.0, 9.0) }]);
    let look = look_at(&scene);
    let mut playback = playback_of(&scene, Algorithm::Sweep);
    let notes = notes_at(&mut playback, 2.0, &look);
    assert_eq!(playback.sweep().unwrap().last_step().unwrap().at, top);
    assert!(!notes.iter().any(|note| note.contains("gone")), "{notes:?}");

    let center = look.view.screen_from_world(center);
    let is_stroke_of_cross = |item: &&Item| {
        matches!(item, Item::Line { points, .. } if points.len() == 2 && points[0].distance(points[1]) < 20.0
            && points[0].lerp(points[1], 0.5).distance(center) < 0.1)
    };
    assert_eq!(drawn(&mut playback, &look).under.iter().filter(is_stroke_of_cross).count(), 2);
}

#[test]
fn between_events_of_one_height_the_line_stays_and_says_so() {
    let scene = points(&[(0.0, 4.0), (2.0, 4.0), (1.0, 0.0)]);
    let mut playback = playback_of(&scene, Algorithm::Textbook);
    assert_eq!(playback.line_height(1.0), Some(4.0));
    assert!(notes_at(&mut playback, 1.0, &look_at(&scene)).contains(&"new arc of p1, no width yet".to_owned()));
    assert!(notes_at(&mut playback, 2.0, &look_at(&scene)).contains(&"new arc of p2".to_owned()));
}

/// What can be counted on the canvas.
#[derive(Debug, PartialEq)]
struct Shown {
    waves: usize,
    vertices: usize,
    circle_events: usize,
}

fn shown(playback: &mut Playback, look: &Look) -> Shown {
    let foreground = drawn(playback, look);
    let is_vertex = |item: &&Item| matches!(item, Item::Dot { color, .. } if *color == look.palette.edge);
    let is_circle_event = |item: &&Item| matches!(item, Item::Marker { kind: EventKind::Circle, .. });
    Shown {
        waves: playback.sweep_mut().unwrap().frame(look.view.tolerance()).beach.waves.len(),
        vertices: foreground.under.iter().filter(is_vertex).count(),
        circle_events: foreground.over.iter().filter(is_circle_event).count(),
    }
}

#[test]
fn no_phase_shows_what_a_later_one_makes() {
    // The fourth site deletes one circle event and queues two. Step 5 is one of those, and queues none.
    let scene = points(&[(0.0, 5.0), (-4.0, 3.0), (5.0, 0.0), (0.0, -4.0)]);
    let look = look_at(&scene);
    for algorithm in [Algorithm::Sweep, Algorithm::Textbook] {
        let mut playback = playback_of(&scene, algorithm);
        for step in [4.0, 5.0] {
            playback.go_to(step).unwrap();
            let whole = shown(&mut playback, &look);
            let mut passed = Vec::new();
            for &phase in playback.sweep().unwrap().phases() {
                playback.sweep_mut().unwrap().set_phase(Some(phase));
                passed.push(phase);
                let has_run = |phase: Phase| usize::from(passed.contains(&phase));
                let expected = if step == 4.0 {
                    let circle_events = 1 - has_run(Phase::FalseAlarms) + 2 * has_run(Phase::Neighbours);
                    Shown { waves: 5 + 2 * has_run(Phase::Splice), vertices: 0, circle_events }
                } else {
                    Shown { waves: 7 - has_run(Phase::Splice), vertices: has_run(Phase::Edges), ..whole }
                };
                assert_eq!(shown(&mut playback, &look), expected, "{algorithm:?}, step {step}, {phase:?}");
                assert_eq!(playback.sweep().unwrap().waves().len(), expected.waves);

                // The veil itself is always there. Any more covers the backdrop's new edge.
                let is_edge_covered = drawn(&mut playback, &look).veil.len() > 1;
                assert_eq!(is_edge_covered, has_run(Phase::Splice) > has_run(Phase::Edges), "{phase:?}");
            }
        }
    }
}

#[test]
fn arrows_point_where_the_breakpoints_go() {
    let mut arrow_count = 0;
    for_runs(|playback, look| {
        let mut look = *look;
        look.layers.pending_events = false;
        let breakpoints = |playback: &mut Playback, cursor: f64| -> Vec<Point> {
            playback.go_to(cursor).unwrap();
            let waves = &playback.sweep_mut().unwrap().frame(1e-12).beach.waves;
            waves.iter().map(|(_, curve)| look.view.screen_from_world(curve.point(curve.end))).collect()
        };
        for step in 1..=playback.len() {
            if !playback.sweep().unwrap().line_path().has_room(step) {
                continue;
            }
            let later = breakpoints(playback, step as f64 + 1e-4);
            let now = breakpoints(playback, step as f64);
            // An arrow is a shaft from its breakpoint, and then a head.
            for pair in drawn(playback, &look).over.windows(2) {
                let [Item::Line { points: shaft, .. }, Item::Fill { .. }] = pair else { continue };
                let direction = (shaft[1] - shaft[0]).unit();
                let mut moves = now.iter().zip(&later).filter(|(at, _)| at.distance(shaft[0]) < 1e-3);
                let is_followed = moves.any(|(&from, &to)| (to - from).unit().dot(direction) > 0.99);
                assert!(is_followed, "step {step}: {shaft:?}");
                arrow_count += 1;
            }
        }
    });
    assert!(arrow_count > 100, "{arrow_count}");
}
