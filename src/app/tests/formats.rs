//! Importing, pasting and exporting in formats other than the scene's own.

use std::fs;

use beachline::scene::Format;
use egui::Role;

use super::*;

const TOGGLE_DARK_THEME: Key = Key::D;

/// A Bézier curve, which an import has to approximate, and a text, which it has to skip.
const DRAWING: &str = "<svg><path d='M0 0Q5 9 9 0'/><text>Hi</text></svg>";

/// Writes [`DRAWING`] to `path` and opens it. The report on the import is still open.
fn import_drawing(path: &Path) -> Window {
    fs::write(path, DRAWING).unwrap();
    Window::launch(Some(path))
}

fn import_again_within(window: &mut Window, tolerance: &str) {
    window.focus_widget(Role::TextInput, "Arcs follow curves within");
    window.type_text(tolerance);
    window.click("Import again");
}

#[test]
fn an_import_is_reported_on_and_can_be_repeated_more_coarsely() {
    let folder = tempfile::tempdir().unwrap();
    let mut window = import_drawing(&folder.path().join("part.SVG"));
    assert!(window.shows("approximated 1 curve"));
    assert!(window.shows("skipped 1 `text` element"));

    let fine_count = window.shapes().len();
    import_again_within(&mut window, "0.2");
    let coarse_count = window.shapes().len();
    assert!(coarse_count < fine_count / 2, "{fine_count} shapes became {coarse_count}");
    assert!(window.shows("within 2.0e-1"));
}

#[test]
fn an_imported_file_is_never_overwritten() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("part.SVG");
    let mut window = import_drawing(&path);
    import_again_within(&mut window, "0.2");
    window.click("OK");

    window.ctrl(Key::S);
    window.enter_path(&path);
    assert!(window.shows("A scene is saved as .ron"));
    window.key(Key::Escape);

    // This time the name that the dialog suggests is taken.
    window.ctrl(Key::S);
    window.key(Key::Enter);
    let saved = Scene::load(folder.path().join("part.ron")).unwrap().scene;
    assert_eq!(saved.shapes, window.shapes());
    assert_eq!(fs::read_to_string(&path).unwrap(), DRAWING);
}

#[test]
fn the_text_of_every_format_can_be_pasted() {
    let scene = Scene::new([point(1.0, 2.0), point(3.0, 5.0)]);
    for format in Format::ALL {
        let mut window = Window::empty();
        window.paste(&format.write(&scene).unwrap());
        assert_eq!(window.shapes(), scene.shapes, "{format:?}");
    }
}

fn point_and_circle() -> Window {
    Window::with(&[point(0.0, 0.0), circle(3.0, 1.0, 1.0)])
}

#[test]
fn each_kind_of_picture_is_exported_from_the_file_menu() {
    let folder = tempfile::tempdir().unwrap();
    let mut window = point_and_circle();
    window.key(TOGGLE_DARK_THEME);
    for (kind, file_name, expected_text) in [
        ("PNG", "a.png", "PNG"),
        // The background of the dark theme.
        ("SVG", "a.svg", "fill=\"#12161c\""),
        ("TikZ", "a.tex", "{article}"),
        ("Beamer", "b.tex", "\\only<5>"),
        ("GIF", "a.gif", "GIF89a"),
        ("HTML", "a.html", "<template>"),
    ] {
        let path = folder.path().join(file_name);
        window.menu("File", "Export a picture…");
        window.click(kind);
        window.click("Export…");
        // The window has to add the extension.
        window.enter_path(&path.with_extension(""));

        let bytes = fs::read(&path).unwrap();
        assert!(String::from_utf8_lossy(&bytes).contains(expected_text), "{kind}");
        assert!(window.shows("Exported"), "{kind}");
    }
}

#[test]
fn shapes_that_a_format_cannot_hold_are_refused_and_no_file_is_written() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("shapes.json");
    let mut window = point_and_circle();
    window.menu("File", "Export the shapes…");
    window.enter_path(&path);
    assert!(window.shows("shape 2 (Circle) cannot be written as .json"));
    assert!(!path.exists());
}

#[test]
fn a_cancelled_export_leaves_the_old_file() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("long.gif");
    fs::write(&path, "old").unwrap();
    let mut window = Window::launch(None);
    window.ctrl(Key::E);
    window.click("GIF");
    window.click("Export…");
    window.enter_path(&path);

    // `Window::click` would wait for the export to end.
    window.0.get_by_label("Replace").click();
    window.0.run_steps(4);
    window.click("Cancel");

    // The export has stopped when its temporary file is gone.
    let give_up = std::time::Instant::now() + Duration::from_secs(120);
    while fs::read_dir(folder.path()).unwrap().count() > 1 {
        assert!(std::time::Instant::now() < give_up, "the export never stopped");
        std::thread::sleep(Duration::from_millis(10));
    }
    assert_eq!(fs::read(&path).unwrap(), b"old");
}
