//! The Compare page runs a program after each edit. The programs here are functions, on a platform without threads.

use std::io;
use std::sync::Mutex;

use beachline::Diagram;
use beachline::scene::Format;
use egui::Role;

use super::platform::Sandbox;
use super::*;
use crate::app::debugger::compare::command::LiveCommand;
use crate::app::debugger::compare::live::options::{InputFormat, LiveOptions};
use crate::app::platform::programs::{Ending, ProgramOutput, ProgramRequest, ProgramRunner};
use crate::app::settings::{Drawer, Page};
use crate::picture::{Ink, MarkShape};
use crate::playback::Progress;

/// Where the third point of [`triangle`] is at first.
const APEX: (f64, f64) = (1.0, 3.0);

type Behaviour = fn(&ProgramRequest) -> io::Result<ProgramOutput>;

/// Stands in for a program, and keeps what it was asked.
pub(super) struct FakeProgram {
    behaviour: Behaviour,
    requests: Mutex<Vec<ProgramRequest>>,
}

impl ProgramRunner for FakeProgram {
    fn run(&self, request: &ProgramRequest, _progress: Progress<'_>) -> io::Result<ProgramOutput> {
        self.requests.lock().unwrap().push(request.clone());
        (self.behaviour)(request)
    }
}

impl FakeProgram {
    fn requests(&self) -> Vec<ProgramRequest> {
        self.requests.lock().unwrap().clone()
    }

    /// The last line of the input of each run so far.
    fn apexes(&self) -> Vec<String> {
        self.requests().iter().map(|request| request.input.lines().last().unwrap().to_owned()).collect()
    }
}

pub(super) fn output(ending: Ending, stdout: &str, stderr: &str) -> io::Result<ProgramOutput> {
    Ok(ProgramOutput { ending, stdout: stdout.into(), stderr: stderr.into() })
}

fn shapes_in(request: &ProgramRequest) -> Vec<Shape> {
    Format::of_text(&request.input).read(&request.input, Default::default()).unwrap().scene.shapes
}

fn prints_the_vertices(request: &ProgramRequest) -> io::Result<ProgramOutput> {
    let diagram = Diagram::compute(shapes_in(request)).unwrap();
    let centres = diagram.vertices().map(|vertex| vertex.circle().center);
    let lines: String = centres.map(|at| format!("{} {}\n", at.x, at.y)).collect();
    output(Ending::Success, &lines, "")
}

/// It finds no vertex while the apex has an x from 1.5 to 2.5, or beyond 3.2.
fn has_blind_spots(request: &ProgramRequest) -> io::Result<ProgramOutput> {
    let Shape::Point { at: apex } = shapes_in(request)[2] else { panic!("the third shape is no point") };
    let is_blind = (1.5..=2.5).contains(&apex.x) || apex.x > 3.2;
    if is_blind { output(Ending::Success, "", "") } else { prints_the_vertices(request) }
}

fn triangle() -> [Shape; 3] {
    [point(0.0, 0.0), point(4.0, 0.0), point(APEX.0, APEX.1)]
}

pub(super) struct Bench {
    pub window: Window,
    pub sandbox: Sandbox,
    pub program: Arc<FakeProgram>,
}

impl Bench {
    /// With the Compare page open, and nothing started.
    pub fn new(shapes: &[Shape], behaviour: Behaviour, live: LiveOptions) -> Self {
        let program = Arc::new(FakeProgram { behaviour, requests: Mutex::default() });
        let sandbox = Sandbox::with_programs(program.clone());
        sandbox.put("scene.ron", &Scene::new(shapes).to_ron());
        let opening = Opening::read(&sandbox, Path::new("scene.ron"), Default::default());
        let settings = Settings { drawer: Some(Drawer::Debug), page: Page::Compare, live, ..Settings::default() };
        Self { window: Window::launch_with(sandbox.clone(), settings, Some(opening)), sandbox, program }
    }

    pub fn started(shapes: &[Shape], behaviour: Behaviour) -> Self {
        let mut bench = Self::new(shapes, behaviour, LiveOptions::default());
        bench.window.enter_command("./mine");
        bench
    }

    /// Moves the pointer, and lets the jobs that are then due run, but none that follow from them.
    fn move_by_one_round_of_jobs(&mut self, world: (f64, f64)) {
        self.window.0.hover_at(self.window.at(world));
        self.window.0.run_steps(2);
        self.sandbox.let_jobs_go();
        self.sandbox.hold_jobs();
        self.window.0.run_steps(2);
    }
}

impl Window {
    pub(super) fn type_command(&mut self, command: &str) {
        self.0.get_by_role_and_label(Role::TextInput, "Command").focus();
        self.settle();
        self.ctrl(Key::A);
        self.type_text(command);
    }

    pub(super) fn enter_command(&mut self, command: &str) {
        self.type_command(command);
        self.key(Key::Enter);
    }

    pub(super) fn has_verdict(&self, headline: &str) -> bool {
        self.0.query_by_label(headline).is_some()
    }

    /// The other program's vertices on the canvas.
    fn their_vertices(&self) -> Vec<Point> {
        let vertex_of = |mark: Mark| match mark.form {
            MarkShape::Diamond(at) if mark.ink == Ink::Accent => Some(at),
            _ => None,
        };
        self.marks().into_iter().filter_map(vertex_of).collect()
    }
}

#[test]
fn the_command_is_split_into_words_and_gets_plain_points() {
    let Bench { mut window, program, .. } = Bench::new(&triangle(), prints_the_vertices, LiveOptions::default());
    window.enter_command(r#"python3 "my sweep.py" --in={} '$HOME' a\ b "<""#);
    let around_backslash: &[&str] = if cfg!(windows) { &[r"a\", "b"] } else { &["a b"] };
    let [request] = &program.requests()[..] else { panic!("{:?}", program.requests()) };
    assert_eq!(request.program, "python3");
    assert_eq!(request.arguments, [&["my sweep.py", "--in={}", "$HOME"], around_backslash, &["<"]].concat());
    assert_eq!(request.input, "0 0\n4 0\n1 3\n");

    assert!(window.has_verdict("Right"));
    assert_eq!(window.their_vertices(), [Point::new(2.0, 1.0)]);
    assert!(window.playback().is_finished());
}

#[test]
fn a_command_that_needs_a_shell_or_is_incomplete_is_refused() {
    let Bench { mut window, program, .. } = Bench::new(&triangle(), prints_the_vertices, LiveOptions::default());
    for (command, refusal) in [
        ("./mine < {}", "so “<” does not work"),
        ("./mine | sort", "so “|” does not work"),
        ("./mine 'a", "A quote is not closed"),
        (" ", "Type the command"),
    ] {
        window.enter_command(command);
        assert!(window.shows(refusal), "{command}");
    }
    assert_eq!(program.requests(), []);
}

#[test]
fn the_program_runs_during_a_drag_and_the_first_break_can_be_returned_to() {
    let Bench { mut window, .. } = Bench::started(&triangle(), has_blind_spots);
    window.press(APEX);
    for (x, verdict) in [(1.2, "Right"), (1.6, "Wrong"), (2.0, "Wrong"), (3.0, "Right"), (3.5, "Wrong")] {
        window.hover((x, 3.0));
        assert!(window.has_verdict(verdict), "{x}");
        assert_eq!(window.shows("missing vertex"), verdict == "Wrong", "{x}");
    }
    window.release((3.0, 3.0));
    assert!(window.has_verdict("Right"));

    window.click("Back to the break");
    assert_eq!(window.shapes()[2], point(1.6, 3.0));
    assert!(window.has_verdict("Wrong"));
    window.ctrl(Key::Z);
    assert_eq!(window.shapes()[2], point(3.0, 3.0));

    // The next drag that breaks it takes the place of the first.
    window.drag((3.0, 3.0), (3.6, 3.0));
    window.drag((3.6, 3.0), APEX);
    window.click("Back to the break");
    assert_eq!(window.shapes()[2], point(3.6, 3.0));
}

#[test]
fn a_slow_program_is_judged_on_its_own_scene_and_then_takes_the_newest() {
    let mut bench = Bench::started(&triangle(), prints_the_vertices);
    bench.window.press(APEX);
    bench.sandbox.hold_jobs();
    bench.move_by_one_round_of_jobs((2.0, 3.0));
    let slow_run = bench.sandbox.take_held_jobs();
    assert_eq!(slow_run.len(), 1);

    for x in [2.5, 3.0, 3.5] {
        bench.move_by_one_round_of_jobs((x, 3.0));
        assert_eq!(bench.sandbox.held_count(), 0, "a second run has started");
        assert!(bench.window.has_verdict("Right"));
        assert_eq!(bench.window.their_vertices(), [Point::new(2.0, 1.0)]);
    }
    for job in slow_run {
        job();
    }
    bench.window.0.run_steps(2);
    assert_ne!(bench.window.their_vertices(), [Point::new(2.0, 1.0)]);
    assert!(bench.window.has_verdict("Right"));

    bench.sandbox.let_jobs_go();
    bench.window.settle();
    assert_eq!(bench.program.apexes(), ["1 3", "2 3", "3.5 3"]);
    assert!(bench.window.has_verdict("Right"));
}

#[test]
fn each_way_to_fail_has_its_verdict() {
    let cases: [(Behaviour, &str, &str); 5] = [
        (|_| output(Ending::Failure("exit status: 3".into()), "2 1", "a\nKeyError: 7\n"), "Crashed", "KeyError: 7"),
        (|_| output(Ending::TimedOut, "2 1", ""), "Timed out", "after 5.0 s"),
        (|_| output(Ending::TooMuchOutput, "2 1", ""), "Too much output", "32 MB"),
        (|_| output(Ending::Success, "2 1\ndone\n", ""), "Unreadable output", "line 2"),
        (|_| Err(io::ErrorKind::PermissionDenied.into()), "Cannot be started", "./mine: permission denied"),
    ];
    for (behaviour, headline, detail) in cases {
        let Bench { window, .. } = Bench::started(&triangle(), behaviour);
        assert!(window.has_verdict(headline) && window.shows(detail), "{headline}");
        assert_eq!(window.their_vertices(), []);
    }
}

#[test]
fn a_scene_with_a_curve_needs_a_format_that_holds_it() {
    let shapes = [point(0.0, 0.0), point(4.0, 0.0), circle(2.0, 4.0, 1.0)];
    let Bench { mut window, program, .. } = Bench::started(&shapes, prints_the_vertices);
    assert!(window.shows("Choose another input format: shape 3 (Circle)"));
    assert_eq!(program.requests(), []);

    window.0.get_by_role_and_label(Role::ComboBox, "Input").click();
    window.settle();
    window.click("RON");
    assert!(window.has_verdict("Right"));
    assert_eq!(program.requests()[0].extension, "ron");
    assert_eq!(shapes_in(&program.requests()[0]), shapes);
}

#[test]
fn a_remembered_command_runs_only_once_it_is_started() {
    let remembered = LiveOptions { command_line: "./mine".into(), ..LiveOptions::default() };
    let Bench { mut window, program, .. } = Bench::new(&triangle(), prints_the_vertices, remembered);
    window.lesson("Two points");
    assert_eq!(program.requests(), []);

    window.click("Start");
    assert_eq!(program.requests().len(), 1);
}

#[test]
fn a_started_command_goes_on_with_the_next_scene_but_forgets_the_break() {
    let Bench { mut window, program, sandbox } = Bench::started(&triangle(), has_blind_spots);
    window.drag(APEX, (2.0, 3.0));
    assert!(window.shows("Back to the break"));
    window.ctrl(Key::S);

    sandbox.put("next.csv", "0,0\n4,0\n0,7\n");
    window.drop_file(Path::new("next.csv"));
    window.settle();
    assert_eq!(program.apexes(), ["1 3", "2 3", "0 7"]);
    assert!(window.has_verdict("Right") && !window.shows("Back to the break"));
}

#[test]
fn what_is_typed_does_not_run_before_it_is_confirmed() {
    let Bench { mut window, program, .. } = Bench::started(&triangle(), prints_the_vertices);
    window.type_command("./half-typ");
    window.drag(APEX, (2.0, 3.0));
    window.click("Use the new command");
    let programs: Vec<String> = program.requests().into_iter().map(|request| request.program).collect();
    assert_eq!(programs, ["./mine", "./mine", "./half-typ"]);
}

#[test]
fn nothing_runs_while_the_page_is_hidden_or_after_stop() {
    let Bench { mut window, program, .. } = Bench::started(&triangle(), prints_the_vertices);
    window.click("Verify page");
    window.drag(APEX, (2.0, 3.0));
    assert_eq!(program.apexes(), ["1 3"]);
    window.click("Compare page");
    assert_eq!(program.apexes(), ["1 3", "2 3"]);

    window.click("Stop");
    window.drag((2.0, 3.0), (3.0, 3.0));
    assert_eq!(program.apexes(), ["1 3", "2 3"]);
    assert_eq!(window.their_vertices(), []);
}

#[test]
fn a_run_that_is_stopped_has_no_verdict_and_the_next_waits_for_its_end() {
    let Bench { mut window, sandbox, .. } = Bench::started(&triangle(), prints_the_vertices);
    sandbox.hold_jobs();
    for command in [LiveCommand::Start, LiveCommand::Stop, LiveCommand::Start, LiveCommand::Stop] {
        window.app_mut().run(command.into());
        window.0.run_steps(2);
        assert_eq!(sandbox.held_count(), 1);
    }
    sandbox.let_jobs_go();
    window.settle();
    assert!(!window.has_verdict("Right"));
}

#[test]
fn a_platform_without_programs_says_so() {
    let mut window = Window::launch_on(Sandbox::default(), None);
    window.menu("Debug", "Compare with your program, live");
    assert!(window.shows("A browser cannot run your program."));
    assert!(window.0.query_by_role_and_label(Role::TextInput, "Command").is_none());
}

#[test]
fn the_options_are_stored_and_odd_stored_ones_do_no_harm() {
    for input in InputFormat::all() {
        let options = LiveOptions { command_line: "a \"b\" {}".into(), timeout_seconds: 0.5, input };
        assert_eq!(ron::from_str::<LiveOptions>(&ron::to_string(&options).unwrap()).unwrap(), options);
    }
    let odd: LiveOptions = ron::from_str("(timeout_seconds: -1.0, input: \"xyz\")").unwrap();
    assert_eq!(odd.timeout(), LiveOptions::default().timeout());
    assert_eq!(odd.input, InputFormat::PlainPoints);
}
