//! A saved scene opens at its step, with its view.

use std::path::PathBuf;

use beachline::Scene;
use egui::Key;
use tempfile::TempDir;

use super::{Window, point};
use crate::app::files::opening::Opening;
use crate::app::platform::desktop::Desktop;
use crate::app::settings::Settings;

fn scene_file(bookmark: &str) -> (TempDir, PathBuf) {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("scene.ron");
    let scene = Scene::new([point(4.5, 7.5), point(2.0, 5.7), point(7.0, 5.3), point(4.2, 3.4)]);
    std::fs::write(&path, scene.to_ron().replace("shapes:", &format!("{bookmark} shapes:"))).unwrap();
    (folder, path)
}

#[test]
fn a_scene_reopens_where_it_was_saved() {
    let ways: [&[Key]; 4] = [
        &[Key::Home],
        &[Key::Home, Key::ArrowRight, Key::ArrowRight, Key::ArrowRight, Key::ArrowRight],
        &[Key::End],
        &[Key::R, Key::Home, Key::ArrowRight, Key::Plus, Key::Plus],
    ];
    for keys in ways {
        let (_folder, path) = scene_file("");
        let mut window = Window::launch(Some(&path));
        for &key in keys {
            window.key(key);
        }
        assert!(!window.document().is_modified());
        window.ctrl(Key::S);

        let reopened = Window::launch(Some(&path));
        assert_eq!(reopened.playback().cursor(), window.playback().cursor(), "{keys:?}");
        assert_eq!(reopened.playback().setup(), window.playback().setup(), "{keys:?}");
        assert!(!reopened.document().is_modified());
        if keys.contains(&Key::Plus) {
            assert!(reopened.frame().min.distance(window.frame().min) < 1e-9);
            assert!(reopened.frame().max.distance(window.frame().max) < 1e-9);
        }
    }
}

#[test]
fn a_step_on_the_command_line_comes_before_the_bookmark() {
    let (_folder, path) = scene_file("bookmark: (step: 4),");
    let opening = Opening::read(&Desktop::default(), &path, Default::default()).unwrap().at_step(Some(1));
    assert_eq!(Window::launch_with(Desktop::default(), Settings::default(), Some(Ok(opening))).position(), 1);
}

#[test]
fn a_bookmark_beyond_the_run_opens_at_its_last_step() {
    let (_folder, path) = scene_file("bookmark: (step: 1e300, angle: 1e300, view: ((0, 0), (1e-300, 0))),");
    let window = Window::launch(Some(&path));
    assert_eq!(window.position(), window.playback().len());
    assert!(window.frame().size() > 0.0 && window.frame().size().is_finite());
}

#[test]
fn a_senseless_bookmark_costs_only_a_warning() {
    for fields in ["step: -1", "step: NaN", "angle: inf", "view: ((1, 1), (1, 1))", "view: ((-1e308, 0), (1e308, 0))"] {
        let (_folder, path) = scene_file(&format!("bookmark: ({fields}),"));
        let loaded = Scene::load(&path).unwrap();
        assert_eq!(loaded.scene.shapes.len(), 4);
        assert_eq!(loaded.scene.bookmark, None);
        assert!(loaded.warnings[0].starts_with("the bookmark is ignored: its"), "{fields}");
    }
}
