use std::path::PathBuf;

use beachline::scene::Show;
use egui::{ViewportCommand, ViewportId};

use super::*;
use crate::app::files::state::Closing;

impl Window {
    pub(super) fn enter_path(&mut self, path: &Path) {
        self.type_text(&path.display().to_string());
        self.key(Key::Enter);
    }

    pub(super) fn drop_file(&mut self, path: &Path) {
        self.0.input_mut().dropped_files.push(Arc::new(Dropped(path.to_owned())));
    }

    /// An empty scene in which the point (1, 2) has been drawn.
    pub(super) fn modified() -> Self {
        let mut window = Self::empty();
        window.key(Key::P);
        window.tap((1.0, 2.0));
        window
    }
}

fn saved(path: &Path) -> Vec<Shape> {
    Scene::load(path).unwrap().scene.shapes
}

#[test]
fn what_is_drawn_is_saved_and_reopened() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("drawn.ron");
    let mut window = Window::empty();
    window.key(Key::C);
    window.drag((3.0, 4.0), (5.0, 4.0));
    window.drag((6.0, 4.5), (7.5, 4.5));
    window.key(Key::A);
    window.drag((1.0, 1.0), (4.0, 0.5));
    let drawn = window.shapes();
    window.ctrl(Key::S);
    window.enter_path(&path.with_extension(""));
    assert_eq!((drawn.len(), window.title()), (3, "drawn.ron - Beachline"));

    window.ctrl(Key::N);
    assert_eq!(window.shapes(), []);
    window.ctrl(Key::O);
    window.enter_path(&path);
    assert_eq!(window.shapes(), drawn);
}

#[test]
fn a_file_from_the_command_line_saves_without_a_dialog() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("given.ron");
    Scene::new([point(0.0, 0.0), point(4.0, 4.0)]).save(&path).unwrap();
    let mut window = Window::launch(Some(&path));
    window.drag((4.0, 4.0), (3.0, 4.0));
    assert_eq!(window.title(), "given.ron * - Beachline");
    window.ctrl(Key::S);
    assert_eq!(saved(&path), [point(0.0, 0.0), point(3.0, 4.0)]);
    assert_eq!(std::fs::read_dir(folder.path()).unwrap().count(), 1);
}

#[test]
fn unsaved_work_is_never_dropped_without_asking() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("kept.ron");
    let mut window = Window::modified();
    window.ctrl(Key::N);
    window.click("Cancel");
    window.0.input_mut().viewports.entry(ViewportId::ROOT).or_default().events.push(egui::ViewportEvent::Close);
    window.settle();
    assert!(window.shows("Save your changes?") && window.app().files.closing == Closing::No);
    window.key(Key::Escape);
    assert_eq!(window.shapes(), [point(1.0, 2.0)]);

    window.ctrl(Key::N);
    window.click("Save");
    window.enter_path(&path);
    assert_eq!((saved(&path), window.shapes()), (vec![point(1.0, 2.0)], vec![]));

    window.tap((3.0, 3.0));
    window.ctrl(Key::N);
    window.click("Discard");
    assert_eq!(window.shapes(), []);
}

#[test]
fn a_failed_save_keeps_the_work_and_another_file_is_replaced_only_when_asked() {
    let folder = tempfile::tempdir().unwrap();
    let mut window = Window::modified();
    window.ctrl(Key::N);
    window.click("Save");
    window.enter_path(&folder.path().join("missing/scene.ron"));
    assert!(window.shows("there is no folder"));
    window.click("Cancel");
    assert!(window.document().is_modified());

    let other = folder.path().join("other.ron");
    Scene::default().save(&other).unwrap();
    window.chord(Modifiers::COMMAND | Modifiers::SHIFT, Key::S);
    window.enter_path(&other);
    assert_eq!(saved(&other), []);
    window.click("Replace");
    assert_eq!(saved(&other), [point(1.0, 2.0)]);
}

#[derive(Debug)]
struct Dropped(PathBuf);

impl egui::DroppedFile for Dropped {
    fn path(&self) -> &Path {
        &self.0
    }

    fn bytes(&self) -> Result<Vec<u8>, String> {
        std::fs::read(&self.0).map_err(|error| error.to_string())
    }
}

#[test]
fn a_dropped_file_opens_and_a_bad_one_leaves_the_scene_alone() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("dropped.ron");
    let mut window = Window::launch(None);
    let mut drop_with_radius = |radius: &str| {
        std::fs::write(&path, format!("Scene(version: 1, shapes: [\nCircle(center: (0, 0), radius: {radius}),\n])"))
            .unwrap();
        window.drop_file(&path);
        window.settle();
        (window.shapes(), window.shows("line 2") && window.shows("the radius -1 is negative"))
    };
    assert_eq!(drop_with_radius("2"), (vec![circle(0.0, 0.0, 2.0)], false));
    assert_eq!(drop_with_radius("-1"), (vec![circle(0.0, 0.0, 2.0)], true));
}

#[test]
fn closing_a_minimised_window_asks_about_unsaved_work() {
    let mut window = Window::modified();
    let mut input = egui::RawInput::default();
    let viewport = input.viewports.entry(ViewportId::ROOT).or_default();
    viewport.minimized = Some(true);
    viewport.events.push(egui::ViewportEvent::Close);

    // This is all that eframe does for a window that is hidden.
    let ctx = window.0.ctx.clone();
    let output =
        ctx.run_logic(&input, |ctx| eframe::App::logic(window.app_mut(), ctx, &mut eframe::Frame::_new_kittest()));
    let commands = &output.viewport_commands[&ViewportId::ROOT];
    assert!(commands.contains(&ViewportCommand::CancelClose));
    assert!(commands.contains(&ViewportCommand::Minimized(false)));

    window.settle();
    assert!(window.shows("Save your changes?"));
}

/// Edits a scene that shows divide and conquer with the hull, lets `spoil` change the copy that the window leaves
/// behind, restores that in a second window, and saves. Gives what the file then shows.
fn show_after_restoring(spoil: fn(String) -> String, while_editing: fn(&mut Window)) -> Show {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("work.ron");
    let copies = folder.path().join("unsaved");
    let desktop = || Desktop { recovery_folder: Some(copies.clone()), ..Desktop::default() };
    let mut scene = Scene::new([point(0.0, 0.0), point(4.0, 4.0)]);
    scene.show.algorithm = Some("divide".to_owned());
    scene.show.with = vec!["hull".to_owned()];
    scene.save(&path).unwrap();

    let mut killed = Window::launch_on(desktop(), Some(&path));
    killed.drag((4.0, 4.0), (3.0, 4.0));
    while_editing(&mut killed);
    drop(killed);
    for entry in std::fs::read_dir(&copies).unwrap() {
        let copy = entry.unwrap().path();
        std::fs::write(&copy, spoil(std::fs::read_to_string(&copy).unwrap())).unwrap();
    }

    let mut window = Window::launch_on(desktop(), None);
    window.click("Restore");
    window.ctrl(Key::S);
    let saved = Scene::load(&path).unwrap().scene;
    assert_eq!(saved.shapes[1], point(3.0, 4.0));
    saved.show
}

#[test]
fn restored_work_keeps_what_the_window_showed() {
    let show = show_after_restoring(|copy| copy, |window| window.click("Closest pair"));
    assert_eq!(show.algorithm.as_deref(), Some("divide"));
    assert_eq!(show.with, ["hull", "closest-pair"]);
}

#[test]
fn restored_work_whose_copy_has_no_show_keeps_that_of_its_file() {
    let without_show = |copy: String| {
        let kept: Vec<&str> = copy.lines().filter(|line| !line.contains("show")).collect();
        assert!(copy.is_empty() || kept.len() < copy.lines().count());
        kept.join("\n")
    };
    let show = show_after_restoring(without_show, |_| {});
    assert_eq!(show.algorithm.as_deref(), Some("divide"));
    assert_eq!(show.with, ["hull"]);
}

#[test]
fn restored_work_does_not_bring_back_what_was_switched_off() {
    let switch_all_off = |window: &mut Window| {
        window.click("Convex hull");
        window.menu("Algorithm", "Textbook sweep");
    };
    let mut only_the_sweep = Show::default();
    only_the_sweep.algorithm = Some("textbook".to_owned());
    assert_eq!(show_after_restoring(|copy| copy, switch_all_off), only_the_sweep);
}

#[test]
fn work_whose_offer_was_pushed_aside_is_offered_to_the_next_window() {
    let folder = tempfile::tempdir().unwrap();
    let desktop = || Desktop { recovery_folder: Some(folder.path().join("unsaved")), ..Desktop::default() };
    let mut killed = Window::launch_on(desktop(), None);
    killed.key(Key::P);
    killed.tap((1.0, 2.0));
    drop(killed);

    let other = folder.path().join("other.ron");
    Scene::default().save(&other).unwrap();
    let mut first = Window::launch_on(desktop(), None);
    first.drop_file(&other);
    first.settle();
    assert!(!first.shows("Restore unsaved work?"));
    assert!(Window::launch_on(desktop(), None).shows("Restore unsaved work?"));
}
