//! In every phase of every lesson, the pseudocode, the queue, the counters and the words tell the same story.

use std::ops::ControlFlow;

use beachline::algorithms::Algorithm;
use beachline::sweep::Event;
use beachline::timeline::Fate;
use beachline::{EventKind, Step};

use super::*;
use crate::app::player::command::PlayCommand;
use crate::app::teaching::lessons;
use crate::editor::{Family, GeneratorSettings};
use crate::picture::{Hues, Phase};
use crate::playback::Setup;
use crate::playback::pseudocode::{CodeLine, INDENT_WIDTH, LineState, WIDEST_LINE};
use crate::playback::queue_rows::{QueueRow, RowState, digest, listed_events};

/// Step 3 queues the circle event of p2 p1 p3, and step 4 deletes it.
const FALSE_ALARM: &str = "A false alarm";
/// Three lines under the picture of a slide.
const MOST_CHARACTERS: usize = 260;
const WHOLE_QUEUE: usize = 10_000;

fn playback_of(scene: &Scene, algorithm: Algorithm) -> Playback {
    Playback::new(scene, Setup::new(algorithm, 0.0), &Hues::default(), &mut |_| ControlFlow::Continue(())).unwrap()
}

/// The lessons and a small scene of each generator, each in the sweeps that take it.
fn all_sweeps() -> Vec<(String, Playback)> {
    let generated = Family::ALL.map(|family| GeneratorSettings { family, count: 9, seed: 5 }.scene());
    let mut sweeps = Vec::new();
    for scene in lessons::all().iter().chain(&generated) {
        for algorithm in [Algorithm::Textbook, Algorithm::Sweep] {
            if algorithm.check(&scene.shapes).is_ok() {
                sweeps.push((format!("{}, {}", scene.title, algorithm.name()), playback_of(scene, algorithm)));
            }
        }
    }
    sweeps
}

fn show(playback: &mut Playback, step: usize, phase: Option<Phase>) {
    playback.go_to(step as f64).unwrap();
    playback.sweep_mut().unwrap().set_phase(phase);
}

/// Calls `check` for each step as a whole and then in each phase, with words on where that is.
fn for_each_phase(mut check: impl FnMut(&Playback, &Step, &str)) {
    for (title, mut playback) in all_sweeps() {
        for number in 1..=playback.len() {
            show(&mut playback, number, None);
            let step = playback.sweep().unwrap().last_step().unwrap().clone();
            let phases = playback.sweep().unwrap().phases().iter().copied().map(Some);
            for phase in [None].into_iter().chain(phases) {
                show(&mut playback, number, phase);
                check(&playback, &step, &format!("{title}, step {number}, {phase:?}"));
            }
        }
    }
}

fn whole_code(playback: &Playback) -> Vec<CodeLine> {
    playback.pseudocode().lines(usize::MAX)
}

/// Goes by the pseudocode on screen: whether the line of `phase` is not below the current one.
fn has_run(playback: &Playback, phase: Phase) -> bool {
    let code = whole_code(playback);
    let below = code.iter().skip_while(|line| line.state != LineState::Current).skip(1);
    playback.phase().is_none() || below.into_iter().all(|line| line.phase != Some(phase))
}

fn text(playback: &Playback) -> String {
    playback.words(&Scene::default()).text
}

fn all_rows(playback: &Playback) -> Vec<QueueRow> {
    listed_events(playback, WHOLE_QUEUE).into_iter().map(|event| QueueRow::of(event, playback)).collect()
}

fn state_of(event: &Event, rows: &[QueueRow]) -> Option<RowState> {
    rows.iter().find(|row| row.event.id == event.id).map(|row| row.state)
}

fn counts(playback: &Playback) -> Vec<usize> {
    playback.sweep().unwrap().counters().iter().map(|counter| counter.count.now).collect()
}

#[test]
fn the_queue_changes_only_at_the_lines_that_change_it() {
    let mut false_alarm_count = 0;
    let mut rows_after_step = Vec::new();
    for_each_phase(|playback, step, place| {
        let rows = all_rows(playback);
        if playback.phase().is_none() {
            rows_after_step = rows.clone();
        }
        for event in &step.queued {
            let expected = has_run(playback, Phase::Neighbours).then_some(RowState::New);
            assert_eq!(state_of(event, &rows), expected, "{place}");
        }
        for event in &step.cancelled {
            let expected = if has_run(playback, Phase::FalseAlarms) { RowState::FalseAlarm } else { RowState::Waiting };
            assert_eq!(state_of(event, &rows), Some(expected), "{place}");
            false_alarm_count += 1;
        }
        // All other rows are as they are after the step.
        let others = |rows: &[QueueRow]| -> Vec<_> {
            let is_other = |row: &&QueueRow| step.queued.iter().chain(&step.cancelled).all(|it| it.id != row.event.id);
            rows.iter().filter(is_other).map(|row| (row.event.id, row.state)).collect()
        };
        assert_eq!(others(&rows), others(&rows_after_step), "{place}");
        assert!(others(&rows).iter().all(|&(_, state)| state != RowState::New), "{place}");
        let sweep = playback.sweep().unwrap();
        assert!(rows.iter().all(|row| sweep.fate(row.event.id) != Fate::Fires(step.number)), "{place}");
    });
    assert!(false_alarm_count > 100);
}

#[test]
fn nothing_is_counted_or_listed_before_its_line_has_run() {
    // In the order of the counters: waves, vertices, edges and false alarms.
    const LINES: [Phase; 4] = [Phase::Splice, Phase::Edges, Phase::Edges, Phase::FalseAlarms];
    let mut before = Vec::new();
    let mut after = Vec::new();
    for_each_phase(|playback, step, place| {
        if playback.phase().is_none() {
            before = if step.number == 1 { vec![0; LINES.len()] } else { after.clone() };
            after = counts(playback);
        }
        let expected: Vec<usize> =
            (0..LINES.len()).map(|row| if has_run(playback, LINES[row]) { after[row] } else { before[row] }).collect();
        assert_eq!(counts(playback), expected, "{place}");

        let sweep = playback.sweep().unwrap();
        assert_eq!([sweep.waves().len(), sweep.vertices().now], expected[..2], "{place}");
        if let Some(edge_list) = playback.textbook().map(|sweep| sweep.edge_list()) {
            assert_eq!([edge_list.vertices().len(), edge_list.edges().len()], expected[1..3], "{place}");
        }
    });
}

#[test]
fn one_line_is_current_and_a_line_without_work_is_not_lit() {
    for_each_phase(|playback, step, place| {
        let code = whole_code(playback);
        let current: Vec<&CodeLine> = code.iter().filter(|line| line.state == LineState::Current).collect();
        assert_eq!(current.len(), 1, "{place}");
        assert_eq!(current[0].phase, playback.phase(), "{place}");
        let phases: Vec<Phase> = code.iter().filter_map(|line| line.phase).collect();
        assert_eq!(phases, playback.sweep().unwrap().phases(), "{place}");

        if playback.phase().is_none() {
            assert_eq!(current[0].text.contains("circle event"), step.kind == EventKind::Circle, "{place}");
            let is_lit = |phase| code.iter().any(|line| line.phase == Some(phase) && line.state == LineState::Taken);
            assert_eq!(is_lit(Phase::FalseAlarms), !step.cancelled.is_empty(), "{place}");
            assert_eq!(is_lit(Phase::Neighbours), !step.queued.is_empty(), "{place}");
        }

        // Folding takes away only lines that are not taken, and leaves what a projector has room for.
        let folded = playback.pseudocode().lines(0);
        let taken = |code: &[CodeLine]| code.iter().filter(|line| line.state != LineState::NotTaken).count();
        assert_eq!(taken(&folded), taken(&code), "{place}");
        assert!(folded.len() <= 13, "{place}");
        for line in code.iter().chain(&folded) {
            assert!(line.indent * INDENT_WIDTH + line.text.chars().count() <= WIDEST_LINE, "{}", line.text);
        }
    });
}

#[test]
fn the_words_are_short_and_name_the_triples_of_the_queue() {
    for_each_phase(|playback, step, place| {
        let text = text(playback);
        assert!(text.ends_with('.') && text.chars().count() <= MOST_CHARACTERS, "{place}: {text}");
        assert!(!text.contains("  ") && !text.contains(" ."), "{place}: a name is missing in {text}");
        let told = match playback.phase() {
            None if text.contains("tilted") => &[][..],
            None if step.cancelled.is_empty() => &step.queued,
            None | Some(Phase::FalseAlarms) => &step.cancelled,
            Some(Phase::Neighbours) => &step.queued,
            Some(_) => &[],
        };
        if told.len() <= 2 {
            for event in told {
                // The event of a wave that is split is told by the neighbours of that wave.
                let [left, right] = event.neighbours.unwrap().map(|site| playback.names().site(site));
                let is_named = text.contains(&QueueRow::of(*event, playback).subject)
                    || text.contains(&format!("due to vanish between {left} and {right},"))
                    || left == right && text.contains(&format!("due to vanish between two waves of {left},"));
                assert!(is_named, "{place}: {text}");
            }
        }
        if playback.phase().is_none() {
            assert_eq!(text.contains("false alarm"), !step.cancelled.is_empty(), "{place}: {text}");
            let first_sentence = text.split(". ").next().unwrap().to_lowercase();
            assert!(first_sentence.contains(playback.sweep().unwrap().wave_word()), "{place}: {text}");
        }
    });
}

#[test]
fn a_branch_is_folded_only_if_it_does_not_fit() {
    for_each_phase(|playback, _, place| {
        let code = whole_code(playback);
        for room in 13..=code.len() {
            let shown = playback.pseudocode().lines(room);
            assert!(shown.len() <= room, "{place}");
            for head in shown.iter().filter_map(|line| line.text.strip_suffix(" …")) {
                let below_head = code.iter().skip_while(|line| line.text != head).skip(1);
                let body_length = below_head.take_while(|line| line.indent == 2).count();
                assert!(shown.len() + body_length > room, "{place}: {head} in {room} lines");
            }
        }
    });
}

#[test]
fn a_curve_that_arrives_at_the_very_top_or_bottom_of_an_arc_splits_nothing() {
    let arc = |from: (f64, f64), to: (f64, f64)| Shape::Arc {
        center: Point::default(),
        from: Point::new(from.0, from.1),
        to: Point::new(to.0, to.1),
    };
    // The tilt puts the top or the bottom on the arc for only one of each two mirror images.
    let ending = [arc((-4.0, 3.0), (0.0, -5.0)), arc((0.0, -5.0), (4.0, 3.0))];
    let starting = [arc((4.0, -3.0), (0.0, 5.0)), arc((0.0, 5.0), (-4.0, -3.0))];
    let below = Shape::Segment { from: Point::new(0.0, -5.0), to: Point::new(3.0, -9.0) };
    let above = Shape::Segment { from: Point::new(0.0, 5.0), to: Point::new(-3.0, 9.0) };
    for mirror in 0..2 {
        for shapes in [vec![ending[mirror]], vec![ending[mirror], below], vec![starting[mirror], above]] {
            let mut playback = playback_of(&Scene::new(shapes.clone()), Algorithm::Sweep);
            show(&mut playback, 2, None);
            assert_eq!(playback.pseudocode().current(), Some("else, if curves end there:"), "{shapes:?}");
            for phase in [None, Some(Phase::Locate), Some(Phase::Splice)] {
                show(&mut playback, 2, phase);
                let text = text(&playback);
                assert!(!text.contains("split") && !text.contains("straight above"), "{text}");
            }
            show(&mut playback, 2, Some(Phase::Locate));
            assert!(playback.sweep().unwrap().tree().unwrap().search_path.is_empty(), "{shapes:?}");
        }
    }
}

#[test]
fn the_last_words_speak_only_of_edges_that_the_diagram_has() {
    let last_words = |shapes: &[Shape], algorithm| {
        let mut playback = playback_of(&Scene::new(shapes.to_vec()), algorithm);
        playback.go_to(playback.end()).unwrap();
        text(&playback)
    };
    let nested = last_words(&[circle(0.0, 0.0, 5.0), circle(1.0, 0.0, 1.0)], Algorithm::Sweep);
    assert!(nested.contains("1 edge and no vertex. No breakpoint is left"), "{nested}");
    let triangle = last_words(&[point(0.0, 0.0), point(4.0, 1.0), point(1.0, 3.0)], Algorithm::Sweep);
    assert!(triangle.contains("3 edges and 1 vertex. The breakpoints that are left"), "{triangle}");
    assert!(last_words(&[circle(0.0, 0.0, 5.0)], Algorithm::Sweep).contains("One cell fills the plane"));
    assert!(last_words(&[point(0.0, 0.0)], Algorithm::Textbook).contains("no edges"));
}

#[test]
fn a_digest_keeps_the_next_event_and_what_the_step_changed() {
    const ROWS: usize = 5;
    let mut gap_count = 0;
    for_each_phase(|playback, step, place| {
        let all = all_rows(playback);
        let rows = digest(playback, ROWS);
        assert_eq!(rows.len(), all.len().min(ROWS), "{place}");
        assert_eq!(rows.first().map(|row| row.event.id), all.first().map(|row| row.event.id), "{place}");
        if step.queued.len() + step.cancelled.len() < ROWS {
            for event in step.queued.iter().chain(&step.cancelled) {
                assert_eq!(state_of(event, &rows), state_of(event, &all), "{place}");
            }
        }
        let place_of = |row: &QueueRow| all.iter().position(|other| other.event.id == row.event.id).unwrap();
        for pair in rows.windows(2) {
            assert!(pair[1].follows_gap || place_of(&pair[1]) == place_of(&pair[0]) + 1, "{place}");
            gap_count += usize::from(pair[1].follows_gap);
        }
    });
    assert!(gap_count > 0);
}

#[test]
fn the_textbook_pseudocode_is_that_of_its_source_from_start_to_end() {
    let source = include_str!("../../textbook/sweep.rs");
    let listing = source.lines().skip_while(|line| !line.contains("```text")).skip(1);
    let in_source: Vec<(usize, &str)> = listing
        .take_while(|line| !line.contains("```"))
        .map(|line| {
            // The last word names the function.
            let code = line["//! ".len()..].rsplit_once(' ').unwrap().0.trim_end();
            ((code.len() - code.trim_start().len()) / 4, code.trim_start())
        })
        .collect();

    let mut playback = playback_of(&Scene::new([point(0.0, 0.0), point(1.0, 2.0)]), Algorithm::Textbook);
    let code = whole_code(&playback);
    assert_eq!(Vec::from_iter(code.iter().map(|line| (line.indent, line.text.as_str()))), in_source);
    assert_eq!(playback.pseudocode().current(), Some("put all sites into the queue"));
    playback.go_to(playback.end()).unwrap();
    assert_eq!(playback.pseudocode().current(), Some("cut the open edges at a box"));
}

#[test]
fn the_window_shows_the_step_of_a_false_alarm_as_a_class_needs_it() {
    let mut window = Window::at_step(FALSE_ALARM, 4);
    for text in [
        "p4 splits the arc of p1. That arc was due to vanish between p2 and p3, but p4 lies inside their circle",
        "circle p2 p1 p4 · new",
        "circle p4 p1 p3 · new",
        "circle p2 p1 p3 · false alarm",
        "while the queue is not empty:",
        "cut the open edges at a box",
    ] {
        assert!(window.shows(text), "{text}");
    }
    window.click("delete that arc's circle event");
    assert_eq!(window.playback().phase(), Some(Phase::FalseAlarms));
    window.click("delete that arc's circle event");
    assert_eq!(window.playback().phase(), None);

    // The status line counts the vertex of step 5 only once it has been added.
    window.key(Key::ArrowRight);
    window.click("remove the arc");
    assert!(window.shows("· 0 of"));
    window.click("add a vertex, start an edge");
    assert!(window.shows("· 1 of"));
    assert!(!window.shows("circle p2 p1 p3"));
}

#[test]
fn the_card_has_room_for_every_caption_with_its_words_and_the_pseudocode() {
    let mut window = Window::launch(None);
    for lesson in lessons::all() {
        window.lesson(&lesson.title);
        // A drawer takes the place of the pseudocode.
        window.app_mut().shell.settings.drawer = None;
        let playback = window.playback();
        let has_caption = |&step: &usize| playback.captions().all_at(step).next().is_some();
        let mut stops: Vec<usize> = (1..=playback.len()).filter(has_caption).collect();
        stops.extend([0, playback.len() + 1]);
        for stop in stops {
            window.app_mut().run(PlayCommand::Seek(stop as f64).into());
            window.settle();
            let last_line = whole_code(window.playback()).pop().unwrap().text;
            let is_last_line =
                |shape: &egui::Shape| matches!(shape, egui::Shape::Text(it) if it.galley.text() == last_line);
            let painted = window.0.output().shapes.iter().find(|painted| is_last_line(&painted.shape));
            let is_whole =
                painted.is_some_and(|it| it.clip_rect.expand(1.0).contains_rect(it.shape.visual_bounding_rect()));
            assert!(is_whole, "{}, step {stop}", lesson.title);
        }
    }
}

#[test]
fn on_the_way_to_its_rest_a_step_is_the_one_to_go_through_line_by_line() {
    let mut window = Window::at_step(FALSE_ALARM, 3);
    for (cursor, step) in [(4.0, 4), (3.8, 4), (4.2, 5)] {
        window.app_mut().run(PlayCommand::Seek(cursor).into());
        window.settle();
        window.next_phase();
        assert_eq!((window.position(), window.playback().phase()), (step, Some(Phase::Locate)), "{cursor}");
    }
}
