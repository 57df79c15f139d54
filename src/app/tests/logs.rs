//! The Compare page holds a program's log against the textbook sweep.

use beachline::algorithms::Algorithm;
use egui::Role;
use egui_kittest::kittest::NodeT as _;

use super::live::{Bench, output};
use super::platform::Sandbox;
use super::*;
use crate::app::platform::programs::Ending;
use crate::app::player::command::PlayCommand;

/// The first two are equally high, and the one vertex is at (2, 2.5), with its event at y = 0.
fn triangle() -> [Shape; 3] {
    [point(0.0, 4.0), point(4.0, 4.0), point(0.0, 1.0)]
}

const RIGHT_LOG: &str = "y=4: 0\ny=4: 0 1\ny=1: 0 2 0 1\ny=0: 0 2 1\n";
const TOP_ROW_BUG: &str = "start\ny=4: 0\ny=4: 0 1 0\ny=1: 0 2 0 1 0\n";
/// The third site lands on the wrong arc.
const WRONG_ARC: &str = "y=4: 0\ny=4: 0 1\ny=1: 0 1 2 1\n";
/// The circle event removes the first arc instead.
const WRONG_REMOVAL: &str = "y=4: 0\ny=4: 0 1\ny=1: 0 2 0 1\ny=0: 2 0 1\n";

fn window_with(shapes: &[Shape]) -> (Window, Sandbox) {
    let sandbox = Sandbox::default();
    sandbox.put("scene.ron", &Scene::new(shapes).to_ron());
    (Window::launch_on(sandbox.clone(), Some(Path::new("scene.ron"))), sandbox)
}

fn loaded(shapes: &[Shape], log: &str) -> (Window, Sandbox) {
    let (mut window, sandbox) = window_with(shapes);
    sandbox.put("mine.txt", log);
    window.menu("Debug", "Compare with a log…");
    window.enter_path(Path::new("mine.txt"));
    (window, sandbox)
}

impl Window {
    /// Such as "2: p1, differs", for each chip of one of the two beach lines.
    fn chips(&self, row: &str) -> Vec<String> {
        let start = format!("{row}, column ");
        let labels = self.0.query_all_by_role(Role::Label).filter_map(|node| node.accesskit_node().value());
        labels.filter_map(|label| Some(label.strip_prefix(&start)?.to_owned())).collect()
    }

    fn beach_line(&self) -> Vec<String> {
        let playback = self.playback();
        playback.sweep().unwrap().waves().iter().map(|wave| playback.names().site(wave.site())).collect()
    }

    fn paste_text(&mut self, text: &str) {
        self.0.event(Event::Paste(text.to_owned()));
        self.settle();
    }
}

#[test]
fn the_first_wrong_line_is_shown_with_both_beach_lines_and_its_bug() {
    let (window, _) = loaded(&triangle(), TOP_ROW_BUG);
    assert!(window.shows("The log is wrong at line 3."));
    assert!(window.shows("y=4: 0 1 0"));
    assert!(window.shows("Likely bug: no special case for the top row"));
    assert_eq!(window.chips("Yours"), ["1: p1", "2: p2", "3: p1, differs"]);
    assert_eq!(window.chips("Ours"), ["1: p1", "2: p2"]);
    assert_eq!(window.position(), 2);
}

#[test]
fn sites_have_the_names_of_the_canvas_with_a_key_if_the_log_has_others() {
    const SENTENCES: &str =
        "site p3 should split the arc of site p1. Instead, the log puts site p3 into the arc of site p2.";
    let (window, _) = loaded(&triangle(), WRONG_ARC);
    assert!(window.shows(SENTENCES));
    assert!(window.shows("Below are the canvas's names: your 1 is p2, 2 is p3, 0 is p1."));

    let (window, _) = loaded(&triangle(), "y=4: p1\ny=4: p1 p2\ny=1: p1 p2 p3 p2\n");
    assert!(window.shows(SENTENCES) && !window.shows("the canvas's names"));
}

#[test]
fn equal_arcs_after_the_difference_share_their_columns() {
    let (window, _) = loaded(&triangle(), "y=4: 0\ny=4: 0 1\ny=1: 0 2 1\n");
    assert_eq!(window.chips("Yours"), ["1: p1", "2: p3", "4: p2"]);
    assert_eq!(window.chips("Ours"), ["1: p1", "2: p3", "3: p1, differs", "4: p2"]);
}

#[test]
fn the_canvas_goes_to_the_moment_and_can_leave_it_and_come_back() {
    let (mut window, _) = loaded(&triangle(), WRONG_REMOVAL);
    assert_eq!(window.position(), 4);
    assert!(!window.playback().is_finished());
    window.key(Key::Home);
    assert_eq!(window.position(), 0);
    window.click("Show that moment");
    assert_eq!(window.position(), 4);
}

#[test]
fn both_sweeps_go_to_the_moment_also_far_from_the_origin() {
    for x in [-1e7, 0.0, 1e7] {
        let (mut window, _) = loaded(&[point(x, 4.0), point(x + 4.0, 3.0), point(x, 2.999)], "y=4: 0\ny=3.0000: 0 1\n");
        for algorithm in [Algorithm::Sweep, Algorithm::Textbook] {
            window.app_mut().run(PlayCommand::Choose(algorithm).into());
            window.settle();
            assert!(window.shows("The log is wrong at line 2."));
            assert_eq!(window.playback().setup().algorithm, algorithm);
            assert_eq!(window.beach_line(), ["p1", "p2", "p1"], "{x}, {algorithm:?}");
        }
    }
}

#[test]
fn a_line_between_two_events_is_shown_at_its_own_height() {
    let (window, _) = loaded(&triangle(), "y=4: 0\ny=4: 0 1\ny=2.50: 1\n");
    let height = window.playback().line_height(window.playback().cursor()).unwrap();
    assert!((height - 2.5).abs() < 1e-6, "{height}");
}

#[test]
fn a_log_is_judged_again_after_an_edit_and_after_reloading() {
    let (mut window, sandbox) = loaded(&triangle(), RIGHT_LOG);
    assert!(window.shows("The log is right, in 3 beach lines."));
    window.drag((0.0, 1.0), (4.0, 1.0));
    assert!(window.shows("The log is wrong at line 3."));

    sandbox.put("mine.txt", WRONG_ARC);
    window.click("Reload");
    assert!(window.shows("The log stops early, after line 3."));

    window.click("Remove");
    assert!(window.shows("Load a log…"));
}

#[test]
fn a_log_is_judged_at_the_sweep_angle() {
    let (mut window, _) = loaded(&[point(0.0, 0.0), point(1.0, 2.0)], "y=0: 0\ny=2: 0 1 0\n");
    assert!(window.shows("The log is wrong"));
    for (degrees, verdict) in [(180.0, "The log is right"), (30.0, "must be a multiple of 90")] {
        window.app_mut().run(PlayCommand::Turn(degrees).into());
        window.settle();
        assert!(window.shows(verdict), "{degrees}");
    }
}

#[test]
fn what_cannot_be_judged_or_read_is_refused_with_its_cause() {
    let (window, _) = loaded(&[point(0.0, 0.0), circle(3.0, 3.0, 1.0)], RIGHT_LOG);
    assert!(window.shows("takes only points"));
    let (window, _) = loaded(&triangle(), "1 2\n3 4\n");
    assert!(window.shows("mine.txt: no line has a colon"));
}

#[test]
fn a_dropped_file_is_a_log_by_its_name_or_on_the_compare_page_by_its_text() {
    let (mut window, sandbox) = window_with(&triangle());
    sandbox.put("run.log", RIGHT_LOG);
    sandbox.put("out.txt", WRONG_ARC);
    sandbox.put("points.txt", "1 2\n3 4\n");
    for (name, verdict) in [("run.log", "The log is right"), ("out.txt", "The log is wrong")] {
        window.drop_file(Path::new(name));
        window.settle();
        assert!(window.shows(verdict), "{name}");
        assert_eq!(window.shapes(), triangle());
    }
    window.drop_file(Path::new("points.txt"));
    window.settle();
    assert_eq!(window.shapes(), [point(1.0, 2.0), point(3.0, 4.0)]);
    assert!(window.shows("Load a log…"));
}

#[test]
fn on_the_compare_page_a_log_can_be_pasted_and_so_can_shapes() {
    let (mut window, _) = window_with(&triangle());
    window.menu("Debug", "Compare with your program, live");
    window.paste_text(WRONG_ARC);
    assert!(window.shows("Pasted log") && window.shows("The log is wrong at line 3."));

    window.paste_text("Segment(from: (5, 5), to: (6, 7))");
    window.paste_text(&Scene::new([segment((7.0, 5.0), (8.0, 7.0))]).to_ron());
    window.paste_text("9 9");
    assert_eq!(window.shapes().len(), 6);
}

#[test]
fn the_canvas_follows_a_live_program_that_prints_only_a_log() {
    let Bench { window, .. } = Bench::started(&triangle(), |_| output(Ending::Success, TOP_ROW_BUG, ""));
    assert!(window.has_verdict("Wrong") && window.shows("It prints no diagram. The log is wrong at line 3."));
    assert_eq!(window.position(), 2);

    let Bench { window, .. } = Bench::started(&triangle(), |_| output(Ending::Success, RIGHT_LOG, ""));
    assert!(window.has_verdict("Right"));
}

#[test]
fn a_live_program_may_print_its_log_among_its_diagram_or_on_stderr() {
    let mixed = Bench::started(&triangle(), |_| output(Ending::Success, &format!("{WRONG_ARC}2 2.5\n"), ""));
    let apart = Bench::started(&triangle(), |_| output(Ending::Success, "2 2.5\n", WRONG_ARC));
    for Bench { window, .. } in [mixed, apart] {
        assert!(window.has_verdict("Wrong"));
        assert!(window.shows("It has the right vertices") && window.shows("The log is wrong at line 3."));
        assert!(window.playback().is_finished());
    }
}

#[test]
fn the_log_up_to_a_crash_is_judged_without_its_unfinished_line() {
    let Bench { window, .. } =
        Bench::started(&triangle(), |_| output(Ending::Failure("signal: 11".into()), "y=4: 0\ny=4: 0 1\ny=1: 0 2", ""));
    assert!(window.has_verdict("Crashed") && window.shows("The log stops early, after line 2."));
}

#[test]
fn a_crash_before_the_last_circle_event_is_not_blamed_on_the_loop() {
    const UP_TO_LAST_SITE: &str = "y=4: 0\ny=4: 0 1\ny=1: 0 2 0 1\n";
    let finished = Bench::started(&triangle(), |_| output(Ending::Success, UP_TO_LAST_SITE, ""));
    assert!(finished.window.shows("Likely bug: circle events left in the queue"));
    let hanging = Bench::started(&triangle(), |_| output(Ending::TimedOut, UP_TO_LAST_SITE, ""));
    assert!(hanging.window.shows("The log stops early") && !hanging.window.shows("Likely bug"));
}

#[test]
fn a_stack_trace_is_no_log() {
    const TRACE: &str = "TypeError\n    at sweep (fortune.js:12:5)\n    at main (fortune.js:40:1)\n";
    let crashed = Bench::started(&triangle(), |_| output(Ending::Failure("exit status: 1".into()), "", TRACE));
    assert!(crashed.window.has_verdict("Crashed") && !crashed.window.shows("The log"));
    let warned = Bench::started(&triangle(), |_| output(Ending::Success, "2 2.5\n", TRACE));
    assert!(warned.window.has_verdict("Right"));
}
