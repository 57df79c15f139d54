//! What the released window left on disk opens whole: its settings, its copy of unsaved work, and its scenes.
//!
//! The files are in `tests/release/fixtures/`, and are never renewed.

use std::collections::HashMap;
use std::fs;
use std::path::{Path, PathBuf};

use beachline::{EventKind, Scene, Shape};
use egui::Key;

use super::{Window, circle, point, segment};
use crate::app::platform::desktop::Desktop;
use crate::app::settings::{Drawer, Page, Settings, Tab};

/// The file that the released window had open.
const WORK: &str = "/home/user/work.ron";

fn fixture(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/release/fixtures").join(name)
}

/// What eframe keeps in its file: a text for each key.
#[derive(Default)]
struct MemoryStorage(HashMap<String, String>);

impl eframe::Storage for MemoryStorage {
    fn get_string(&self, key: &str) -> Option<String> {
        self.0.get(key).cloned()
    }

    fn set_string(&mut self, key: &str, value: String) {
        self.0.insert(key.to_owned(), value);
    }

    fn remove_string(&mut self, key: &str) {
        self.0.remove(key);
    }

    fn flush(&mut self) {}
}

fn released_storage() -> MemoryStorage {
    let text = fs::read_to_string(fixture("data/app.ron")).unwrap();
    MemoryStorage(ron::from_str(&text).unwrap())
}

fn released_settings() -> Settings {
    Settings::load(Some(&released_storage()))
}

#[test]
fn someone_who_has_used_the_release_is_no_newcomer() {
    assert!(Settings::are_stored(Some(&released_storage())));
    assert!(!Settings::are_stored(Some(&MemoryStorage::default())));
}

/// No value here is the default, so a field that is not read fails.
#[test]
fn the_settings_open_whole() {
    let settings = released_settings();
    assert!(settings.is_dark);
    assert!(settings.snaps_to_grid);
    assert!(settings.snaps_to_cases);
    assert!(settings.shows_tree);
    assert_eq!(settings.speed, 2.0);
    assert_eq!(settings.tab, Tab::Notes);
    assert_eq!(settings.drawer, Some(Drawer::Debug));
    assert_eq!(settings.page, Page::Inspector);
    assert_eq!(settings.threshold, -9);
    assert_eq!(settings.recent_files, [Path::new(WORK)]);

    let layers = settings.layers;
    assert!(!layers.cells);
    assert!(!layers.edges);
    assert!(!layers.vertices);
    assert!(!layers.beach_line);
    assert!(!layers.pending_events);
    assert!(!layers.labels);
    assert!(!layers.grid);
    assert!(layers.ghost);
}

#[test]
fn the_settings_lose_nothing_when_they_are_stored_again() {
    let settings = released_settings();
    let mut storage = MemoryStorage::default();
    settings.store(&mut storage);
    assert_eq!(Settings::load(Some(&storage)), settings);
}

/// One file can hold only one tab, one drawer and one page.
#[test]
fn every_released_name_of_a_tab_a_drawer_and_a_page_is_read() {
    for name in ["Queue", "Counters", "Shape", "Notes"] {
        assert!(ron::from_str::<Tab>(name).is_ok(), "{name}");
    }
    for name in ["Debug", "Uses"] {
        assert!(ron::from_str::<Drawer>(name).is_ok(), "{name}");
    }
    for name in ["Degeneracies", "Decisions", "Inspector", "Compare", "Verify"] {
        assert!(ron::from_str::<Page>(name).is_ok(), "{name}");
    }
}

/// Fills `folder` with what the killed window left, but with `work` as the file that it had open.
fn copy_unsaved_work(folder: &Path, work: &Path) {
    let old_path = ron::to_string(WORK).unwrap();
    let new_path = ron::to_string(work).unwrap();
    fs::create_dir(folder).unwrap();
    for entry in fs::read_dir(fixture("data/unsaved")).unwrap() {
        let entry = entry.unwrap();
        let text = fs::read_to_string(entry.path()).unwrap();
        fs::write(folder.join(entry.file_name()), text.replace(&old_path, &new_path)).unwrap();
    }
}

#[test]
fn unsaved_work_is_restored_whole_and_saved_to_its_file() {
    let folder = tempfile::tempdir().unwrap();
    let work = folder.path().join("work.ron");
    let unsaved = folder.path().join("unsaved");
    Scene::default().save(&work).unwrap();
    copy_unsaved_work(&unsaved, &work);

    let mut window = Window::launch_on(Desktop { recovery_folder: Some(unsaved), ..Desktop::default() }, None);
    window.click("Restore");
    window.ctrl(Key::S);

    let scene = Scene::load(&work).unwrap().scene;
    let arc = Shape::Arc { center: (10.0, 6.0).into(), from: (12.0, 6.0).into(), to: (10.0, 8.0).into() };
    assert_eq!(scene.shapes, [point(7.4, 8.1), circle(3.0, 6.3, 1.7), segment((0.6, 3.9), (3.2, 1.9)), arc]);
    assert_eq!(scene.title, "Voronoï at work");
    assert_eq!(scene.notes, "Not saved yet.");
    let [caption] = &scene.captions[..] else { panic!("the captions are {:?}", scene.captions) };
    assert_eq!(caption.pin.event, EventKind::Top);
    assert_eq!(caption.pin.shapes, [1]);
    assert_eq!(caption.text, "Three waves at once.");
}

/// The window takes `show` apart when it opens a scene, and puts it together again when it saves.
#[test]
fn a_scene_that_is_opened_and_saved_keeps_all_of_its_show() {
    let folder = tempfile::tempdir().unwrap();
    for name in ["show.ron", "half-planes.ron", "nesting.ron"] {
        let released = fixture("scenes").join(name);
        let path = folder.path().join(name);
        fs::copy(&released, &path).unwrap();
        let mut window = Window::launch(Some(&path));
        assert!(!window.shows("Opened with warnings"), "{name}");

        // So that the test cannot pass without a save.
        Scene::default().save(&path).unwrap();
        window.ctrl(Key::S);
        let mut saved = Scene::load(&path).unwrap();
        assert!(saved.scene.bookmark.take().is_some());
        assert_eq!(saved, Scene::load(&released).unwrap(), "{name}");
    }
}
