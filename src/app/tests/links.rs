//! Copying links, and opening those that are pasted.

use beachline::scene::Bookmark;
use beachline::textbook::Arithmetic;
use egui::{OutputCommand, Role};

use super::platform::Sandbox;
use super::*;
use crate::app::command::Command;
use crate::app::files::command::FileCommand;
use crate::app::links::command::{LinkCommand, LinkForm};
use crate::app::links::opening::{self, link_in};
use crate::app::player::command::PlayCommand;
use crate::app::settings::Drawer;
use crate::app::teaching::command::TeachCommand;
use crate::link::Link;
use crate::picture::Layer;
use crate::playback::place::SeekTarget;
use crate::{lesson_scenes, link};

const SITE: &str = "https://example.org/geometry/";

impl Window {
    /// Its jobs end at once, so that a test knows in which frames something is copied.
    fn with_site(site: &str) -> Self {
        Self::launch_with(Sandbox::default(), Settings { site: site.to_owned(), ..Settings::default() }, None)
    }

    fn at_link(text: &str) -> Self {
        let mut window = Self::with_site(SITE);
        window.paste_link(text);
        window
    }

    fn paste_link(&mut self, text: &str) {
        self.0.event(Event::Paste(text.to_owned()));
        self.settle();
    }

    /// What the window puts on the clipboard in answer to one event.
    fn copied_after(&mut self, event: Event) -> Option<String> {
        self.0.event(event);
        let mut copied = None;
        for _ in 0..3 {
            self.0.step();
            copied = copied.or(self.copied_text().map(str::to_owned));
        }
        self.settle();
        copied
    }

    fn copied_by_key(&mut self, modifiers: Modifiers, key: Key) -> Option<String> {
        let event = |pressed: bool| Event::Key { key, physical_key: None, pressed, repeat: false, modifiers };
        let copied = self.copied_after(event(true));
        self.0.event(event(false));
        self.settle();
        copied
    }

    /// Presses the key of Copy link, and closes its dialog.
    fn copy_link(&mut self) -> String {
        let link = self.copied_by_key(Modifiers::SHIFT, Key::C).unwrap();
        self.key(Key::Enter);
        assert!(!self.app().shell.has_dialog());
        link
    }

    fn shown_link(&self) -> String {
        self.0.get_by_role(Role::MultilineTextInput).value().unwrap()
    }

    fn give(&mut self, command: impl Into<Command>) {
        self.app_mut().run(command.into());
        self.settle();
    }
}

fn link_to(shapes: &[Shape]) -> String {
    Link::new(&Scene::new(shapes), None).unwrap().address(None)
}

#[test]
fn every_lesson_opens_by_its_number_and_is_copied_in_the_short_form() {
    let mut window = Window::with_site(SITE);
    for (lesson, number) in lesson_scenes::all().iter().zip(1..) {
        let link = format!("{SITE}#lesson={number}&step=1");
        window.paste_link(&link);
        assert_eq!(window.document().scene().title, lesson.title);
        assert_eq!(window.position(), 1);
        assert_eq!(window.copy_link(), link);
    }
}

#[test]
fn the_link_follows_the_steps_and_is_short_again_after_an_undo() {
    let mut window = Window::at_link("#lesson=3");
    assert_eq!(window.copy_link(), format!("{SITE}#lesson=3&step=0"));
    window.key(Key::End);
    let finished = window.copy_link();
    assert_eq!(finished, format!("{SITE}#lesson=3&step=end"));
    assert!(Window::at_link(&finished).playback().is_finished());

    window.drag((4.5, 7.5), (5.0, 7.0));
    assert!(window.copy_link().contains("#v=1&scene="));
    window.ctrl(Key::Z);
    assert_eq!(window.copy_link(), finished);
}

#[test]
fn another_window_shows_the_same_and_keeps_its_own_settings() {
    let mut sender = Window::at_link("#lesson=4");
    let Shape::Point { at } = sender.shapes()[0] else { panic!() };
    sender.drag((at.x, at.y), (at.x + 0.31, at.y - 0.17));
    sender.give(PlayCommand::Turn(90.0));
    sender.give(PlayCommand::SetArithmetic(Arithmetic::F32 { epsilon: 1e-5 }));
    sender.key(Key::U);
    sender.click("Convex hull");
    sender.key(Key::U);
    sender.give(PlayCommand::Seek(6.25));
    for key in [Key::W, Key::B, Key::Plus] {
        sender.key(key);
    }
    let link = sender.copy_link();

    let mut own = Settings { drawer: Some(Drawer::Debug), ..Settings::default() };
    own.layers.toggle(Layer::Cells);
    let mut receiver = Window::launch_with(Sandbox::default(), own.clone(), None);
    receiver.paste_link(&link);
    assert_eq!(receiver.document().scene().shapes, sender.shapes());
    assert_eq!(receiver.playback().style().colours_to_save(), sender.playback().style().colours_to_save());
    assert_eq!(receiver.playback().cursor(), 6.25);
    assert_eq!(receiver.playback().setup(), sender.playback().setup());
    assert_eq!(receiver.decoration_sources().layers(), sender.decoration_sources().layers());
    assert!(!sender.marks().is_empty() && receiver.marks().len() == sender.marks().len());
    assert_eq!(receiver.app().canvas.camera.chosen_frame(), Some(sender.frame()));
    assert!(!receiver.document().is_modified() && receiver.document().path().is_none());

    let shell = &receiver.app().shell;
    assert!(shell.settings.shows_tree);
    assert_eq!(shell.stage.own_settings(&shell.settings), own);
}

#[test]
fn without_a_site_the_dialog_offers_the_fragment_and_takes_an_address() {
    let mut window = Window::with_site("");
    window.paste_link("#lesson=3&step=4");
    assert_eq!(window.copied_by_key(Modifiers::SHIFT, Key::C), None);
    assert!(window.shows("any Beachline opens it") && window.shows("Copy without an address"));
    assert_eq!(window.copied_by_key(Modifiers::NONE, Key::Enter).unwrap(), "#lesson=3&step=4");

    window.menu("Edit", "Copy link");
    window.type_text("javascript:alert(1)");
    assert!(window.shows("has to start with https://"));
    assert_eq!(window.copied_by_key(Modifiers::NONE, Key::Enter), None);
    window.click("Cancel");
    assert_eq!(window.app().shell.settings.site, "");

    window.menu("Edit", "Copy link");
    window.type_text(SITE);
    let link = format!("{SITE}#lesson=3&step=4");
    assert_eq!(window.shown_link(), link);
    assert_eq!(window.copied_by_key(Modifiers::NONE, Key::Enter).unwrap(), link);
    assert_eq!(window.app().shell.settings.site, SITE);
    assert_eq!(window.copy_link(), link);
}

#[test]
fn the_embed_code_waits_for_an_address() {
    let mut window = Window::with_site("");
    window.paste_link("#lesson=3&step=4");
    window.menu("Edit", "Copy embed code");
    assert!(window.shows("needs the address"));
    window.type_text(SITE);
    let code = window.copied_by_key(Modifiers::NONE, Key::Enter).unwrap();
    assert!(code.starts_with(&format!(r#"<iframe src="{SITE}#embed&amp;lesson=3&amp;step=4" "#)), "{code}");
}

#[test]
fn the_full_window_opens_at_the_step_of_the_embedded_form() {
    let mut window = Window::at_link("#embed&lesson=3&step=4");
    window.key(Key::ArrowRight);
    window.app_mut().run(LinkCommand::OpenInFullWindow.into());
    window.0.step();
    let [OutputCommand::OpenUrl(opened)] = &window.0.output().platform_output.commands[..] else { panic!() };
    assert!(opened.new_tab);
    assert_eq!(opened.url, "#lesson=3&step=5");
}

#[test]
fn a_long_link_gets_a_warning_and_a_scene_that_is_too_large_gets_none() {
    let mut rng = fastrand::Rng::with_seed(1);
    let points: Vec<Shape> = (0..150).map(|_| point(rng.f64(), rng.f64())).collect();
    let mut window = Window::at_link(&link_to(&points));
    let link = window.copied_by_key(Modifiers::SHIFT, Key::C).unwrap();
    assert!(window.shows(&format!("The link has {} characters", link.len())));
    assert_eq!(link::read(&link).unwrap().scene.shapes, points);
    window.click("Close");

    window.app_mut().editing.document.edit(|scene| scene.notes = "word ".repeat(30_000));
    assert_eq!(window.copied_by_key(Modifiers::SHIFT, Key::C), None);
    assert!(window.shows("too large for a link") && window.shows("150000 bytes"));
}

#[test]
fn a_pasted_link_asks_about_unsaved_work() {
    let mut window = Window::modified();
    let drawn = window.shapes();
    window.paste_link("#lesson=3");
    window.click("Cancel");
    assert_eq!(window.shapes(), drawn);
    window.paste_link("#lesson=3");
    window.click("Discard");
    assert_eq!(window.shapes(), lesson_scenes::all()[2].shapes);
}

#[test]
fn a_bad_link_gets_a_message_and_leaves_the_scene_alone() {
    let mut window = Window::modified();
    let drawn = window.shapes();
    let link = link_to(&[point(1.0, 2.0)]);
    for (text, cause) in
        [(&link[..link.len() - 9], "cut off"), ("#lesson=99", "no lesson 99"), (SITE, "downloads nothing")]
    {
        window.paste_link(text);
        assert!(window.shows("Cannot open the link") && window.shows(cause), "{text}");
        window.click("OK");
        assert_eq!(window.shapes(), drawn);
    }
}

#[test]
fn what_a_link_asks_for_in_vain_is_told() {
    assert!(Window::at_link("#lesson=3&step=40").shows("There is no step 40"));
    assert!(Window::at_link("#lesson=3&setp=4").shows("the key `setp`"));

    let window = Window::at_link("#lesson=3&step=40&run=rm");
    assert!(window.shows("the key `run`") && window.shows("There is no step 40"));

    for (step, is_past_the_end) in [(1.5, false), (2.5, false), (3.5, true), (1e300, true)] {
        let mut scene = Scene::new([point(0.0, 1.0), point(1.0, 0.0)]);
        let mut bookmark = Bookmark::default();
        bookmark.step = step;
        scene.bookmark = Some(bookmark);
        let window = Window::at_link(&Link::new(&scene, None).unwrap().address(None));
        assert_eq!(window.shows("past its end: it has 2 steps"), is_past_the_end, "{step}");
    }
}

/// Lesson 3 stands at step 4, while the sweep of `link` is held up.
fn still_computing(link: &str, sandbox: &Sandbox) -> Window {
    let mut window = Window::launch_on(sandbox.clone(), None);
    window.paste_link("#lesson=3&step=4");
    sandbox.hold_jobs();
    window.app_mut().run(Command::ShowScene(Box::new(opening::read(link).unwrap())));
    window.0.run_steps(2);
    window
}

#[test]
fn a_link_waits_for_the_sweep_that_is_being_computed() {
    let sandbox = Sandbox::default();
    let mut window = still_computing("#lesson=2&step=99", &sandbox);
    window.0.key_press_modifiers(Modifiers::SHIFT, Key::C);
    window.0.run_steps(3);
    assert!(window.shows("as soon as the sweep is computed"));
    sandbox.let_jobs_go();
    window.settle();
    assert_eq!(window.shown_link(), format!("#lesson=2&step={}", window.playback().len()));
}

#[test]
fn a_scene_that_is_not_computed_is_linked_and_saved_at_its_own_step() {
    let sandbox = Sandbox::default();
    let mut window = still_computing("#lesson=4&step=2", &sandbox);
    window.app_mut().run(FileCommand::SaveTo { path: "saved.ron".into(), then: None }.into());
    window.app_mut().run(Command::CancelJobs);
    sandbox.let_jobs_go();
    window.give(LinkCommand::Copy(LinkForm::Address));
    assert_eq!(window.shown_link(), "#lesson=4&step=2");
    let saved = Opening::read(&sandbox, Path::new("saved.ron"), Default::default()).unwrap();
    assert_eq!(saved.seek_target, SeekTarget::Cursor(2.0));
}

#[test]
fn a_link_that_is_made_during_a_glide_has_the_step_at_its_end() {
    let mut window = Window::at_link("#lesson=3&step=4");
    window.app_mut().run(PlayCommand::Forward.into());
    window.0.step();
    assert!(window.playback().cursor() < 5.0);
    window.app_mut().run(LinkCommand::Copy(LinkForm::Address).into());
    window.0.run_steps(3);
    assert_eq!(window.shown_link(), format!("{SITE}#lesson=3&step=5"));
}

#[test]
fn a_table_whose_comment_looks_like_a_link_is_pasted_as_shapes() {
    let mut window = Window::empty();
    window.paste_link("#lesson=3\n1 2\n3 4\n");
    assert_eq!(window.shapes(), [point(1.0, 2.0), point(3.0, 4.0)]);
}

#[test]
fn a_quiz_gives_no_link() {
    let mut window = Window::at_link("#lesson=4");
    window.key(Key::F4);
    assert_eq!(window.copied_by_key(Modifiers::SHIFT, Key::C), None);
    assert!(window.shows("off in predict mode"));

    window.key(Key::Escape);
    window.give(TeachCommand::StartAssignment(None));
    assert!(window.app().teaching.hand_in().is_some());
    assert_eq!(window.copied_by_key(Modifiers::SHIFT, Key::C), None);
    assert!(!window.app().shell.has_dialog());
}

#[test]
fn no_frame_packs_or_unpacks() {
    let sandbox = Sandbox::default();
    let mut window = Window::launch_on(sandbox.clone(), None);
    sandbox.hold_jobs();
    window.0.event(Event::Paste(link_to(&[point(1.0, 2.0)])));
    window.0.run_steps(3);
    assert_ne!(window.shapes(), [point(1.0, 2.0)]);
    sandbox.let_jobs_go();
    window.settle();
    assert_eq!(window.shapes(), [point(1.0, 2.0)]);

    sandbox.hold_jobs();
    window.0.key_press_modifiers(Modifiers::SHIFT, Key::C);
    window.0.run_steps(3);
    assert!(window.shows("Working…"));
    sandbox.let_jobs_go();
    window.settle();
    assert!(window.shown_link().starts_with("#v=1&scene="));
}

#[test]
fn an_argument_is_a_link_unless_a_file_has_that_name() {
    let sandbox = Sandbox::default();
    sandbox.put("#lesson=4", "1 2");
    assert_eq!(link_in(Path::new("#lesson=3"), &sandbox), Some("#lesson=3"));
    assert_eq!(link_in(Path::new("#lesson=4"), &sandbox), None);
    assert_eq!(link_in(Path::new("scenes/#1.ron"), &sandbox), None);
}
