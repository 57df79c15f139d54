//! The window on a browser's platform, with a page that is only a list of messages.

use std::collections::HashMap;
use std::io;
use std::sync::Mutex;

use super::*;
use crate::app::command::Command;
use crate::app::debugger::command::DebugCommand;
use crate::app::debugger::compare::command::{CompareCommand, Source};
use crate::app::exporting::command::ExportCommand;
use crate::app::files::command::FileCommand;
use crate::app::files::tab_copy::opening_of;
use crate::app::links::command::LinkCommand;
use crate::app::platform::browser::page::{News, Page};
use crate::app::platform::browser::state::Browser;
use crate::app::platform::interface::Host;
use crate::app::platform::kept::KeptWindow;
use crate::app::settings;
use crate::app::teaching::command::TeachCommand;
use crate::app::teaching::lessons;
use crate::editor::{Family, GeneratorSettings};

/// More shapes than are always swept within the frame.
const MANY: usize = 300;

#[derive(Default)]
struct FakePage(Mutex<PageState>);

#[derive(Default)]
struct PageState {
    seconds: f64,
    /// The clock goes on by this much whenever it is read, which makes every job slow.
    seconds_per_reading: f64,
    presses_cancel: bool,
    news: Vec<News>,
    /// With the size that each claims to have.
    files: HashMap<String, (u64, String)>,
    downloads: Vec<(String, Vec<u8>)>,
}

impl Page for FakePage {
    fn seconds(&self) -> f64 {
        let mut state = self.0.lock().unwrap();
        state.seconds += state.seconds_per_reading;
        state.seconds
    }

    fn tell(&self, news: News) {
        self.0.lock().unwrap().news.push(news);
    }

    fn is_cancel_pressed(&self) -> bool {
        std::mem::take(&mut self.0.lock().unwrap().presses_cancel)
    }

    fn file_size(&self, name: &str) -> Option<u64> {
        Some(self.0.lock().unwrap().files.get(name)?.0)
    }

    fn read(&self, name: &str) -> io::Result<Vec<u8>> {
        Ok(self.0.lock().unwrap().files[name].1.clone().into_bytes())
    }

    fn download(&self, name: &str, bytes: &[u8]) {
        self.0.lock().unwrap().downloads.push((name.to_owned(), bytes.to_vec()));
    }
}

struct Tab {
    window: Window,
    platform: Arc<Browser>,
    page: Arc<FakePage>,
}

impl Tab {
    /// Each frame takes a tenth of a second, and is followed by the jobs that are due, as in the worker.
    fn open(kept: Option<KeptWindow>) -> Self {
        let page = Arc::new(FakePage::default());
        let platform = Arc::new(Browser::new(Host::Browser, String::new(), page.clone()));
        let mut first = kept.map(|kept| Ok(opening_of(kept).unwrap()));
        let frame = {
            let page = page.clone();
            let platform = platform.clone();
            move |ui: &mut egui::Ui, app: &mut Option<App>| {
                let Some(app) = app else {
                    let services = Services { ctx: ui.ctx().clone(), platform: platform.clone() };
                    *app = Some(App::new(services, Settings::default(), Default::default(), first.take()));
                    return;
                };
                app.logic_without_ui();
                app.frame_ui(ui);
                page.0.lock().unwrap().seconds += 0.1;
                platform.run_due_jobs(ui.ctx());
            }
        };
        let harness = Harness::builder().with_size([1280.0, 800.0]).with_max_steps(200).build_ui_state(frame, None);
        let mut window = Window(harness);
        window.settle();
        Self { window, platform, page }
    }

    fn with_file(name: &str, text: &str) -> Self {
        let mut tab = Self::open(None);
        tab.drop_file(name, text);
        tab
    }

    fn with_two_points() -> Self {
        Self::with_file("work.ron", &Scene::new([point(0.0, 0.0), point(4.0, 4.0)]).to_ron())
    }

    /// To the first question of an assignment.
    fn with_one_answer() -> Self {
        let mut tab = Self::open(None);
        tab.window.menu("Teach", "Start an assignment…");
        tab.window.click("From a seed");
        tab.window.type_text("17");
        tab.window.key(Key::Enter);
        tab.window.key(Key::Num1);
        tab
    }

    fn page(&self) -> std::sync::MutexGuard<'_, PageState> {
        self.page.0.lock().unwrap()
    }

    fn run(&mut self, command: impl Into<Command>) {
        self.window.app_mut().run(command.into());
        self.window.settle();
    }

    fn drop_file(&mut self, name: &str, text: &str) {
        self.page().files.insert(name.to_owned(), (text.len() as u64, text.to_owned()));
        self.run(self.window.app().command_for_drop(name.into()));
    }

    fn generate_slowly(&mut self) {
        self.page().seconds_per_reading = 0.2;
        self.run(FileCommand::Generate(GeneratorSettings { family: Family::Points, count: MANY, seed: 1 }));
    }

    fn sweep_count(&self) -> usize {
        let is_sweep = |news: &&News| matches!(news, News::JobStarted { words: "Computing the diagram", .. });
        self.page().news.iter().filter(is_sweep).count()
    }

    /// What the page would store.
    fn kept(&self) -> KeptWindow {
        let mut kept = None;
        for news in &self.page().news {
            if let News::Keep { scene, view } = news.clone() {
                let scene = scene.or(kept.map(|kept: KeptWindow| kept.scene)).unwrap();
                kept = Some(KeptWindow { scene, view });
            }
        }
        kept.unwrap()
    }

    fn fragment(&self) -> String {
        let fragment_of = |news: &News| match news {
            News::Address { fragment } => Some(fragment.clone()),
            _ => None,
        };
        self.page().news.iter().rev().find_map(fragment_of).unwrap()
    }

    fn reloaded(&self) -> Self {
        Self::open(Some(self.kept()))
    }

    fn download_names(&self) -> Vec<String> {
        self.page().downloads.iter().map(|(name, _)| name.clone()).collect()
    }
}

#[test]
fn a_small_scene_is_swept_within_the_frame_and_kept_before_that() {
    let mut tab = Tab::with_two_points();
    tab.page().seconds_per_reading = 1.0;
    tab.page().news.clear();
    tab.window.app_mut().editing.document.add(&[point(1.0, 3.0)]);
    tab.window.0.step();
    assert_eq!(tab.window.playback().sites().len(), 3);
    tab.page().news.retain(|news| !matches!(news, News::Address { .. }));
    assert!(matches!(tab.page().news[..], [News::Keep { scene: Some(_), .. }, News::JobStarted { .. }, ..]));
}

#[test]
fn a_drag_in_a_slow_scene_sweeps_once_at_its_end() {
    let mut tab = Tab::open(None);
    tab.generate_slowly();
    let Shape::Point { at } = tab.window.shapes()[0] else { panic!("these are points") };
    let start = tab.window.at((at.x, at.y));
    let sweeps_before = tab.sweep_count();
    let button = |pos, pressed| Event::PointerButton {
        pos,
        button: PointerButton::Primary,
        pressed,
        modifiers: Modifiers::NONE,
    };
    tab.window.hover((at.x, at.y));
    tab.window.0.event(button(start, true));
    for step in 1..=5u8 {
        tab.window.0.hover_at(start + egui::vec2(10.0 * f32::from(step), 0.0));
        tab.window.0.run_steps(3);
    }
    assert!(tab.window.document().is_modified());
    assert_eq!(tab.sweep_count(), sweeps_before);

    tab.window.0.event(button(start + egui::vec2(50.0, 0.0), false));
    tab.window.settle();
    assert_eq!(tab.sweep_count(), sweeps_before + 1);
    assert!(!tab.window.app().player.is_stale(tab.window.document()));
}

#[test]
fn a_cancelled_sweep_waits_for_compute_also_after_a_reload() {
    let mut tab = Tab::open(None);
    tab.generate_slowly();
    tab.page().presses_cancel = true;
    tab.window.app_mut().editing.document.add(&[point(0.5, 0.25)]);
    tab.window.settle();
    assert!(tab.window.shows("Compute") && !tab.window.app().shell.has_dialog());

    let mut tab = tab.reloaded();
    assert_eq!(tab.sweep_count(), 0);
    assert_eq!(tab.window.shapes().len(), MANY + 1);
    tab.window.click("Compute");
    assert_eq!(tab.window.playback().sites().len(), MANY + 1);
    assert!(!tab.kept().view.is_held_back);
}

#[test]
fn a_reload_brings_back_the_changes_the_step_and_the_view() {
    let mut tab = Tab::with_two_points();
    tab.window.drag((4.0, 4.0), (3.0, 4.0));
    tab.window.key(Key::Home);
    tab.window.key(Key::ArrowRight);
    tab.window.key(Key::Minus);
    let view = tab.window.app().canvas.camera.chosen_frame().unwrap();

    let mut tab = tab.reloaded();
    assert_eq!(tab.window.title(), "work.ron * - Beachline");
    assert_eq!(tab.window.position(), 1);
    assert!((tab.window.frame().width() / view.width() - 1.0).abs() < 0.01);
    assert!(!tab.window.app().shell.has_dialog());
    tab.window.ctrl(Key::Z);
    assert_eq!(tab.window.shapes(), [point(0.0, 0.0), point(4.0, 4.0)]);
    assert_eq!(tab.window.title(), "work.ron - Beachline");
}

#[test]
fn a_scene_that_was_drawn_keeps_its_colours_through_a_reload() {
    let mut tab = Tab::with_two_points();
    for at in [point(1.0, 3.0), point(3.0, 1.0), point(2.0, 2.5), point(5.0, 1.0), point(2.0, 0.5), point(0.0, 2.0)] {
        tab.window.app_mut().editing.document.add(&[at]);
        tab.window.settle();
    }
    tab.window.app_mut().editing.document.select([0]);
    tab.window.key(Key::Delete);
    let colours = |tab: &Tab| tab.window.playback().style().colours_to_save();
    let afresh = Tab::with_file("bare.ron", &Scene::new(tab.window.shapes()).to_ron());
    assert_ne!(colours(&afresh), colours(&tab), "the shapes alone give these colours");
    assert_eq!(colours(&tab.reloaded()), colours(&tab));
}

#[test]
fn the_address_names_the_step_of_a_lesson_but_not_of_a_quiz_or_another_scene() {
    let mut tab = Tab::open(None);
    tab.run(LinkCommand::Open("#lesson=3&step=4".to_owned()));
    tab.window.key(Key::ArrowRight);
    tab.window.key(Key::Minus);
    assert_eq!(tab.fragment(), "#lesson=3&step=5");
    tab.run(TeachCommand::TogglePredict);
    assert_eq!(tab.fragment(), "");
    tab.run(TeachCommand::TogglePredict);
    assert!(tab.fragment().starts_with("#lesson=3"));
    tab.window.app_mut().editing.document.add(&[point(0.5, 0.25)]);
    tab.window.settle();
    assert_eq!(tab.fragment(), "");
}

#[test]
fn a_scene_that_is_not_computed_gets_no_verdict_and_no_picture() {
    let mut kept = Tab::with_two_points().kept();
    kept.view.is_held_back = true;
    let mut tab = Tab::open(Some(kept));
    tab.run(DebugCommand::OpenPage(settings::Page::Degeneracies));
    assert!(!tab.window.shows("Nothing is exactly degenerate"));
    tab.run(ExportCommand::AskForPicture);
    assert!(!tab.window.app().shell.has_dialog() && tab.window.shows("That needs the diagram"));

    tab.window.click("Compute");
    assert!(tab.window.shows("Nothing is exactly degenerate"));
}

#[test]
fn compare_starts_on_the_log_and_a_log_finds_it_from_anywhere() {
    let mut tab = Tab::with_two_points();
    assert_eq!(tab.window.app().debugger.comparing.source, Source::LogFile);
    tab.window.0.event(Event::Paste("4: 1\n0: 1 0 1\n".to_owned()));
    tab.window.settle();
    assert!(tab.window.shows("Pasted log"));
}

#[test]
fn every_lesson_comes_back_as_it_was() {
    let mut tab = Tab::open(None);
    for index in 0..lessons::all().len() {
        let opening = lessons::open(index);
        tab.window.app_mut().run(Command::ShowScene(Box::new(opening.clone())));
        tab.window.0.run_steps(2);
        let back = opening_of(tab.kept()).unwrap();
        assert_eq!((back.scene, back.topic, back.warnings), (opening.scene, opening.topic, Vec::new()));
    }
}

/// Later releases have to read this.
#[test]
fn a_record_of_version_1_is_read() {
    let record = r#"{
        "scene": {
            "work": "// Unsaved changes to \"a.ron\"\nScene(version: 1, shapes: [Point(at: (1, 2)), Point(at: (3, 5))])",
            "lastSaved": "Scene(version: 1, shapes: [Point(at: (1, 2))])",
            "isUnsaved": true
        },
        "view": {"look": "Scene(version: 1, bookmark: (step: 1), shapes: [])", "isHeldBack": false}
    }"#;
    let tab = Tab::open(Some(serde_json::from_str(record).unwrap()));
    assert_eq!(tab.window.shapes(), [point(1.0, 2.0), point(3.0, 5.0)]);
    assert_eq!(tab.window.title(), "a.ron * - Beachline");
    assert_eq!(tab.window.position(), 1);
}

#[test]
fn the_work_of_a_closed_tab_goes_only_after_this_tab_has_kept_it() {
    let mut closed = Tab::with_two_points();
    closed.window.drag((4.0, 4.0), (3.0, 4.0));
    let mut tab = Tab::open(None);
    tab.platform.put_orphan(closed.kept());
    let app = tab.window.app_mut();
    app.files.offer_recovered_work(&mut app.shell);
    tab.window.settle();
    assert!(tab.window.shows("A tab was closed with unsaved changes to work.ron"));
    tab.window.click("Restore");

    let discarded_at = tab.page().news.iter().position(|news| *news == News::DiscardOrphan).unwrap();
    tab.page().news.truncate(discarded_at);
    assert_eq!(tab.kept().scene, closed.kept().scene);
}

#[test]
fn a_scene_is_named_once_and_a_picture_names_itself() {
    let mut tab = Tab::open(None);
    tab.window.ctrl(Key::S);
    assert!(tab.window.shows("File name") && !tab.window.shows("Path"));
    tab.window.type_text("week 1/2");
    tab.window.key(Key::Enter);
    assert!(tab.window.shows("Downloaded week 1-2.ron"));
    tab.window.ctrl(Key::S);
    tab.window.menu("File", "Export a picture…");
    tab.window.click("SVG");
    tab.window.click("Export…");
    assert_eq!(tab.download_names(), ["week 1-2.ron", "week 1-2.ron", "week 1-2-voronoi.svg"]);
}

#[test]
fn a_picked_file_opens_and_a_huge_one_is_refused() {
    let mut tab = Tab::open(None);
    tab.page().files.insert("small.csv".to_owned(), (8, "1,2\n3,4\n".to_owned()));
    tab.page().files.insert("huge.csv".to_owned(), (300 << 20, String::new()));
    for name in ["small.csv", "huge.csv"] {
        tab.window.ctrl(Key::O);
        assert!(!tab.window.app().shell.has_dialog());
        tab.platform.finish_pick(Some(name.to_owned()));
        tab.window.settle();
    }
    assert!(tab.window.shows("huge.csv: the file has 300 MiB, and in a browser Beachline reads at most 256 MiB"));
    assert_eq!(tab.window.shapes(), [point(1.0, 2.0), point(3.0, 4.0)]);
}

#[test]
fn answers_survive_a_reload_and_are_downloaded_only_when_asked() {
    let mut tab = Tab::with_one_answer();
    tab.window.ctrl(Key::S);
    tab.window.type_text("Ada");
    tab.window.key(Key::Enter);
    assert!(!tab.reloaded().window.app().teaching.has_unsaved_work());
    tab.window.key(Key::ArrowRight);
    tab.window.key(Key::Num2);
    let (name, bytes) = tab.page().downloads[0].clone();
    assert!(name.ends_with("-ada.homework"), "{name}");
    assert_eq!(tab.download_names().len(), 1);

    let reloaded = tab.reloaded();
    assert_eq!(reloaded.window.app().teaching.homework_at_risk().unwrap().answers, [0, 1]);

    let mut reopened = Tab::with_file(&name, &String::from_utf8(bytes).unwrap());
    assert!(!reopened.window.app().teaching.has_unsaved_work());
    reopened.window.click("Answer the rest");
    reopened.window.key(Key::Num2);
    assert!(reopened.kept().scene.is_unsaved && reopened.download_names().is_empty());
}

#[test]
fn an_assignment_that_is_held_back_after_a_crash_keeps_its_answers() {
    let mut kept = Tab::with_one_answer().kept();
    kept.view.is_held_back = true;

    let mut tab = Tab::open(Some(kept));
    assert_eq!(tab.sweep_count(), 0);
    tab.window.click("Compute");
    tab.window.click("Answer the rest");
    tab.window.key(Key::Num2);
    assert_eq!(tab.window.app().teaching.homework_at_risk().unwrap().answers, [0, 1]);
}

#[test]
fn a_result_is_dropped_or_pasted_on_its_page() {
    let mut tab = Tab::with_file("three.csv", "0,0\n4,0\n0,4\n");
    tab.run(CompareCommand::Show(Source::Live));
    assert!(tab.window.shows("A browser cannot run"));
    tab.run(CompareCommand::Show(Source::ResultFile));
    let difference_count =
        |tab: &Tab| tab.window.app().debugger.comparing.comparison(tab.window.playback()).unwrap().differences.len();
    for name in ["theirs.txt", "theirs.csv"] {
        tab.drop_file(name, "2 2\n");
        assert!(tab.window.shows(name));
        assert_eq!(difference_count(&tab), 0);
    }
    tab.window.0.event(Event::Paste("2 3\n".to_owned()));
    tab.window.settle();
    assert!(tab.window.shows("Pasted result"));
    assert!(difference_count(&tab) > 0);
    assert_eq!(tab.window.shapes().len(), 3);
}
