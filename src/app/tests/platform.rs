//! The window on platforms that are slow, that answer late, or that have no threads and no file system.

use std::collections::HashMap;
use std::io;
use std::path::PathBuf;
use std::sync::Mutex;
use std::sync::mpsc::{self, Sender};

use beachline::scene::ReadError;

use super::*;
use crate::app::files::state::Closing;
use crate::app::platform::interface::{FilePick, FileRequest, FileWriter, Host, PathKind, RecoveryStore};
use crate::app::platform::programs::ProgramRunner;

type Work = Box<dyn FnOnce() + Send>;

/// Has its files in memory, and no threads. A job runs at once, or while jobs are held, when they are let go.
#[derive(Clone, Default)]
pub(super) struct Sandbox {
    files: Arc<Mutex<HashMap<PathBuf, Vec<u8>>>>,
    held_jobs: Arc<Mutex<Option<Vec<Work>>>>,
    program_runner: Option<Arc<dyn ProgramRunner>>,
    host: Option<Host>,
}

impl Sandbox {
    pub(super) fn in_host(host: Host) -> Self {
        Self { host: Some(host), ..Self::default() }
    }

    pub(super) fn with_programs(runner: Arc<dyn ProgramRunner>) -> Self {
        Self { program_runner: Some(runner), ..Self::default() }
    }

    pub(super) fn put(&self, path: &str, text: &str) {
        self.files.lock().unwrap().insert(path.into(), text.into());
    }

    fn text_of(&self, path: &str) -> Option<String> {
        self.files.lock().unwrap().get(Path::new(path)).map(|bytes| String::from_utf8_lossy(bytes).into_owned())
    }

    fn shapes_in(&self, path: &str) -> Vec<Shape> {
        Scene::from_ron(&self.text_of(path).unwrap()).unwrap().scene.shapes
    }

    pub(super) fn hold_jobs(&self) {
        *self.held_jobs.lock().unwrap() = Some(Vec::new());
    }

    pub(super) fn held_count(&self) -> usize {
        self.held_jobs.lock().unwrap().as_ref().map_or(0, Vec::len)
    }

    /// Those that are held now, for the caller to run when it likes. Later ones are held too.
    pub(super) fn take_held_jobs(&self) -> Vec<Work> {
        self.held_jobs.lock().unwrap().replace(Vec::new()).unwrap()
    }

    pub(super) fn let_jobs_go(&self) {
        let jobs = self.held_jobs.lock().unwrap().take().unwrap();
        for job in jobs {
            job();
        }
    }
}

impl Platform for Sandbox {
    fn host(&self) -> Host {
        self.host.unwrap_or(Host::Desktop)
    }

    fn spawn(&self, work: Work) {
        if let Some(held) = self.held_jobs.lock().unwrap().as_mut() {
            held.push(work);
            return;
        }
        work();
    }

    fn patience(&self) -> Duration {
        Duration::ZERO
    }

    fn read(&self, path: &Path) -> Result<Vec<u8>, ReadError> {
        self.files.lock().unwrap().get(path).cloned().ok_or_else(|| io::Error::from(io::ErrorKind::NotFound).into())
    }

    fn write(&self, path: &Path, fill: FileWriter<'_>) -> io::Result<()> {
        let mut bytes = Vec::new();
        fill(&mut bytes)?;
        self.files.lock().unwrap().insert(path.to_owned(), bytes);
        Ok(())
    }

    fn path_kind(&self, path: &Path) -> PathKind {
        if self.files.lock().unwrap().contains_key(path) { PathKind::File } else { PathKind::Other }
    }

    fn resolve(&self, path: &Path) -> PathBuf {
        path.to_owned()
    }

    fn pick_file(&self, _request: FileRequest, answer: Box<dyn FnOnce(FilePick) + Send>) {
        answer(FilePick::Unavailable);
    }

    fn program_runner(&self) -> Option<Arc<dyn ProgramRunner>> {
        self.program_runner.clone()
    }

    fn open_recovery(&self) -> Option<Box<dyn RecoveryStore>> {
        None
    }
}

/// A window with `work.ron` open, in which one of two points has been moved to (3, 4).
fn edited_in_sandbox() -> (Window, Sandbox) {
    let sandbox = Sandbox::default();
    sandbox.put("work.ron", &Scene::new([point(0.0, 0.0), point(4.0, 4.0)]).to_ron());
    let mut window = Window::launch_on(sandbox.clone(), Some(Path::new("work.ron")));
    window.drag((4.0, 4.0), (3.0, 4.0));
    (window, sandbox)
}

impl Window {
    /// For when a job is held, and the window cannot settle.
    fn press_without_waiting(&mut self, modifiers: Modifiers, key: Key) {
        self.0.key_press_modifiers(modifiers, key);
        self.0.run_steps(4);
    }

    fn ask_to_close(&mut self) {
        let viewport = self.0.input_mut().viewports.entry(egui::ViewportId::ROOT).or_default();
        viewport.events.push(egui::ViewportEvent::Close);
        self.0.run_steps(4);
    }

    /// Starts an export of `picture.svg`, whose job is then held.
    fn start_held_export(&mut self, sandbox: &Sandbox) {
        self.ctrl(Key::E);
        self.click("SVG");
        self.click("Export…");
        self.type_text("picture");
        sandbox.hold_jobs();
        self.press_without_waiting(Modifiers::NONE, Key::Enter);
        assert!(self.shows("Exporting"));
    }
}

#[test]
fn the_window_opens_edits_and_saves_without_threads_or_a_file_system() {
    let (mut window, sandbox) = edited_in_sandbox();
    window.ctrl(Key::S);
    assert_eq!(sandbox.shapes_in("work.ron"), [point(0.0, 0.0), point(3.0, 4.0)]);
    assert_eq!(window.title(), "work.ron - Beachline");
}

#[test]
fn only_the_platform_touches_threads_files_and_the_clock() {
    let forbidden =
        ["std::fs", "std::process", "std::thread", "Instant", "SystemTime", "rfd::", "write_atomically", "Scene::load"];
    let exempt = ["platform", "tests", "frame_times.rs"];
    let mut unvisited = vec![Path::new(env!("CARGO_MANIFEST_DIR")).join("src/app")];
    let mut files_read = 0;
    while let Some(path) = unvisited.pop() {
        if exempt.iter().any(|name| path.ends_with(name)) {
            continue;
        }
        if path.is_file() {
            let source = std::fs::read_to_string(&path).unwrap();
            assert_eq!(forbidden.iter().find(|name| source.contains(**name)), None, "{}", path.display());
            files_read += 1;
        } else {
            unvisited.extend(std::fs::read_dir(path).unwrap().map(|entry| entry.unwrap().path()));
        }
    }
    assert!(files_read > 50);
}

#[test]
fn an_edit_during_a_slow_save_stays_unsaved() {
    let (mut window, sandbox) = edited_in_sandbox();
    sandbox.hold_jobs();
    window.press_without_waiting(Modifiers::COMMAND, Key::S);
    assert!(window.shows("Saving…"));
    window.press_without_waiting(Modifiers::COMMAND, Key::A);
    window.press_without_waiting(Modifiers::NONE, Key::Delete);
    window.press_without_waiting(Modifiers::COMMAND, Key::Q);
    sandbox.let_jobs_go();
    window.settle();

    assert_eq!(sandbox.shapes_in("work.ron"), [point(0.0, 0.0), point(3.0, 4.0)]);
    assert_eq!(window.shapes(), []);
    assert!(window.shows("Save your changes?"));
}

#[test]
fn no_order_of_saving_and_starting_anew_during_a_slow_save_empties_the_file() {
    for keys in [[Key::N, Key::S, Key::S], [Key::S, Key::N, Key::S], [Key::S, Key::S, Key::N]] {
        let (mut window, sandbox) = edited_in_sandbox();
        sandbox.hold_jobs();
        window.press_without_waiting(Modifiers::COMMAND, Key::S);
        for key in keys {
            window.press_without_waiting(Modifiers::COMMAND, key);
        }
        sandbox.let_jobs_go();
        window.settle();
        assert_eq!(sandbox.shapes_in("work.ron"), [point(0.0, 0.0), point(3.0, 4.0)], "{keys:?}");
        assert_eq!(window.title(), "Untitled - Beachline", "{keys:?}");
    }
}

#[test]
fn a_second_save_does_not_write_the_scene_that_was_waiting_for_the_first() {
    let (mut window, sandbox) = edited_in_sandbox();
    window.lesson("Two points");
    sandbox.hold_jobs();
    window.press_without_waiting(Modifiers::NONE, Key::Enter);
    assert!(window.shows("Saving…"));
    window.press_without_waiting(Modifiers::COMMAND, Key::S);
    sandbox.let_jobs_go();
    window.settle();
    assert_eq!(sandbox.shapes_in("work.ron"), [point(0.0, 0.0), point(3.0, 4.0)]);
    assert_eq!(window.title(), "Two points - Beachline");
}

#[test]
fn a_save_and_an_undo_wait_for_a_slow_paste() {
    let (mut window, sandbox) = edited_in_sandbox();
    sandbox.hold_jobs();
    window.0.event(Event::Paste("Point(at: (1, 3))".to_owned()));
    window.press_without_waiting(Modifiers::COMMAND, Key::S);
    window.press_without_waiting(Modifiers::COMMAND, Key::Z);
    assert!(window.shows("Pasting…"));
    sandbox.let_jobs_go();
    window.settle();
    assert_eq!(sandbox.shapes_in("work.ron"), [point(0.0, 0.0), point(3.0, 4.0), point(1.0, 3.0)]);
    assert_eq!(window.shapes(), [point(0.0, 0.0), point(3.0, 4.0)]);
}

#[test]
fn a_hidden_window_finishes_saving_and_quitting() {
    let (mut window, sandbox) = edited_in_sandbox();
    window.ctrl(Key::Q);
    sandbox.hold_jobs();
    window.press_without_waiting(Modifiers::NONE, Key::Enter);
    sandbox.let_jobs_go();

    let ctx = window.0.ctx.clone();
    for _ in 0..2 {
        let _ = ctx.run_logic(&egui::RawInput::default(), |_| window.app_mut().logic_without_ui());
    }
    assert_eq!(window.app().files.closing, Closing::Now);
}

#[test]
fn cancelling_the_question_calls_off_a_quit_that_waits_for_an_export() {
    let (mut window, sandbox) = edited_in_sandbox();
    window.start_held_export(&sandbox);
    window.ask_to_close();
    window.0.get_by_label("Discard").click();
    window.0.run_steps(4);
    assert!(window.shows("The window closes when this export ends"));

    window.ask_to_close();
    window.press_without_waiting(Modifiers::NONE, Key::Escape);
    sandbox.let_jobs_go();
    window.settle();
    assert_eq!(window.app().files.closing, Closing::No);
    assert!(window.shows("Exported"));
}

#[test]
fn pasting_comparing_and_the_gallery_leave_their_work_to_jobs() {
    let (mut window, sandbox) = edited_in_sandbox();
    sandbox.hold_jobs();
    window.0.event(Event::Paste("Point(at: (1, 3))".to_owned()));
    window.0.run_steps(4);
    assert_eq!((sandbox.held_count(), window.shapes().len()), (1, 2));
    sandbox.let_jobs_go();
    window.settle();
    assert_eq!(window.shapes()[2], point(1.0, 3.0));

    sandbox.put("result.txt", "9 9\n");
    window.menu("Debug", "Compare with a result…");
    window.type_text("result.txt");
    sandbox.hold_jobs();
    window.press_without_waiting(Modifiers::NONE, Key::Enter);
    assert!(sandbox.held_count() == 1 && !window.shows("result.txt, in blue"));
    sandbox.let_jobs_go();
    window.settle();
    assert!(window.shows("result.txt, in blue"));

    sandbox.hold_jobs();
    window.press_without_waiting(Modifiers::COMMAND, Key::L);
    assert!(sandbox.held_count() == 1 && window.shows("Lessons, in teaching order"));
}

#[test]
fn a_file_that_is_dropped_during_an_export_does_not_cancel_it() {
    let folder = tempfile::tempdir().unwrap();
    let dropped = folder.path().join("dropped.ron");
    let animation = folder.path().join("long.gif");
    Scene::new([point(7.0, 7.0)]).save(&dropped).unwrap();
    let mut window = Window::launch(None);
    window.ctrl(Key::E);
    window.click("GIF");
    window.click("Export…");
    window.type_text(&animation.display().to_string());
    window.press_without_waiting(Modifiers::NONE, Key::Enter);
    assert!(window.shows("Exporting"));

    window.drop_file(&dropped);
    window.settle();
    assert_eq!(window.shapes(), [point(7.0, 7.0)]);
    assert!(window.shows("Exported"));
    assert!(std::fs::read(&animation).unwrap().starts_with(b"GIF89a"));
}

#[test]
fn the_window_closes_only_after_its_export() {
    let (mut window, sandbox) = edited_in_sandbox();
    window.ctrl(Key::S);
    window.start_held_export(&sandbox);
    window.ask_to_close();
    assert_eq!(window.app().files.closing, Closing::AfterExports);

    sandbox.let_jobs_go();
    window.0.run_steps(2);
    assert_eq!(window.app().files.closing, Closing::Now);
    assert!(sandbox.text_of("picture.svg").unwrap().contains("<svg"));
}

/// A window with an unsaved point, whose file dialog stays open until a path is sent.
fn with_slow_file_dialog() -> (Window, Sender<PathBuf>) {
    let (confirm, confirmed) = mpsc::channel();
    let confirmed = Mutex::new(confirmed);
    let file_dialog = move |_| confirmed.lock().unwrap().recv().map_or(FilePick::Cancelled, FilePick::Chosen);
    let mut window =
        Window::launch_on(Desktop { file_dialog: Some(Arc::new(file_dialog)), ..Desktop::default() }, None);
    window.ctrl(Key::N);
    window.key(Key::P);
    window.tap((1.0, 2.0));
    (window, confirm)
}

fn wait_for(text: &str, window: &mut Window) {
    for _ in 0..5000 {
        window.settle();
        if window.shows(text) {
            return;
        }
        std::thread::sleep(Duration::from_millis(2));
    }
    panic!("the window never showed {text:?}");
}

#[test]
fn a_name_that_is_confirmed_after_escape_is_saved_but_what_was_to_follow_is_off() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("late.ron");
    let (mut window, confirm) = with_slow_file_dialog();
    window.ctrl(Key::N);
    window.click("Save");
    assert!(window.shows("Choose a file"));
    window.key(Key::Escape);
    assert!(window.shows("The desktop's file dialog is still open."));

    confirm.send(path.clone()).unwrap();
    wait_for("Saved", &mut window);
    assert_eq!(Scene::load(&path).unwrap().scene.shapes, [point(1.0, 2.0)]);
    assert_eq!(window.shapes(), [point(1.0, 2.0)]);
}

#[test]
fn a_name_that_is_confirmed_for_a_scene_that_has_gone_writes_nothing_and_says_so() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("late.ron");
    let (mut window, confirm) = with_slow_file_dialog();
    window.ctrl(Key::S);
    window.key(Key::Escape);
    window.ctrl(Key::N);
    window.click("Discard");

    confirm.send(path.clone()).unwrap();
    wait_for("Nothing was written", &mut window);
    assert!(!path.exists());
}
