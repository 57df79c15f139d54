use std::path::{Path, PathBuf};

use super::*;

impl Window {
    pub(super) fn enter_path(&mut self, path: &Path) {
        self.type_text(&path.display().to_string());
        self.key(Key::Enter);
    }

    fn modified() -> Self {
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
    assert_eq!((drawn.len(), window.app().title.as_str()), (3, "drawn.ron - Beachline"));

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
    assert_eq!(window.app().title, "given.ron * - Beachline");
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
    window.0.input_mut().viewports.entry(egui::ViewportId::ROOT).or_default().events.push(egui::ViewportEvent::Close);
    window.settle();
    assert!(window.shows("Save your changes?") && !window.app().may_close);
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
    assert!(window.app().document.is_modified());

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
        window.0.input_mut().dropped_files.push(std::sync::Arc::new(Dropped(path.clone())));
        window.settle();
        (window.shapes(), window.shows("line 2") && window.shows("the radius -1 is negative"))
    };
    assert_eq!(drop_with_radius("2"), (vec![circle(0.0, 0.0, 2.0)], false));
    assert_eq!(drop_with_radius("-1"), (vec![circle(0.0, 0.0, 2.0)], true));
}
