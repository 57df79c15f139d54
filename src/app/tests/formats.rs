use super::*;

#[test]
fn an_imported_file_is_reported_on_and_never_overwritten() {
    let folder = tempfile::tempdir().unwrap();
    let (path, text) = (folder.path().join("part.SVG"), "<svg><path d='M0 0Q5 9 9 0'/><text>Hi</text></svg>");
    std::fs::write(&path, text).unwrap();
    let mut window = Window::launch(Some(&path));
    assert!(window.shows("approximated 1 curve") && window.shows("skipped 1 `text` element"));
    let fine = window.shapes().len();
    window.0.get_by_role_and_label(egui::Role::TextInput, "Arcs follow curves within").focus();
    window.settle();
    window.type_text("0.2");
    window.click("Import again");
    assert!(window.shapes().len() < fine / 2 && window.shows("within 2.0e-1"));
    window.click("OK");

    window.ctrl(Key::S);
    window.enter_path(&path);
    assert!(window.shows("A scene is saved as .ron"));
    window.key(Key::Escape);
    window.ctrl(Key::S);
    window.key(Key::Enter);
    assert_eq!(Scene::load(folder.path().join("part.ron")).unwrap().scene.shapes, window.shapes());
    assert_eq!(std::fs::read_to_string(&path).unwrap(), text);
}

#[test]
fn the_text_of_every_format_can_be_pasted() {
    let scene = Scene::new([point(1.0, 2.0), point(3.0, 5.0)]);
    for format in beachline::scene::Format::ALL {
        let mut window = Window::empty();
        window.0.event(Event::Paste(format.write(&scene).unwrap()));
        window.settle();
        assert_eq!(window.shapes(), scene.shapes, "{format:?}");
    }
}

#[test]
fn each_kind_of_picture_is_exported_from_the_file_menu() {
    let (folder, mut window) = (tempfile::tempdir().unwrap(), Window::with(&[point(0.0, 0.0), circle(3.0, 1.0, 1.0)]));
    window.key(Key::D);
    for (kind, name, sign) in [
        ("PNG", "a.png", "PNG"),
        ("SVG", "a.svg", "fill=\"#12161c\""),
        ("TikZ", "a.tex", "{article}"),
        ("Beamer", "b.tex", "\\only<5>"),
        ("GIF", "a.gif", "GIF89a"),
        ("HTML", "a.html", "<template>"),
    ] {
        window.menu("File", "Export a picture…");
        window.click(kind);
        window.click("Export…");
        window.enter_path(&folder.path().join(name).with_extension(""));
        assert!(
            String::from_utf8_lossy(&std::fs::read(folder.path().join(name)).unwrap()).contains(sign)
                && window.shows("Exported"),
            "{kind}"
        );
    }
    window.menu("File", "Export the shapes…");
    window.enter_path(&folder.path().join("shapes.json"));
    assert!(window.shows("shape 2 (Circle) cannot be written as .json") && !folder.path().join("shapes.json").exists());
}

#[test]
fn a_cancelled_export_leaves_the_old_file() {
    let (folder, mut window) = (tempfile::tempdir().unwrap(), Window::launch(None));
    let path = folder.path().join("long.gif");
    std::fs::write(&path, "old").unwrap();
    window.ctrl(Key::E);
    window.click("GIF");
    window.click("Export…");
    window.enter_path(&path);
    window.0.get_by_label("Replace").click();
    window.0.run_steps(4);
    window.0.get_by_label("Cancel").click();
    window.settle();
    while std::fs::read_dir(folder.path()).unwrap().count() > 1 {
        std::thread::sleep(std::time::Duration::from_millis(10));
    }
    assert_eq!(std::fs::read(&path).unwrap(), b"old");
}
