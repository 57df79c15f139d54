//! Reading and writing scene files.

use std::io::{self, Write};
use std::path::Path;

use beachline::scene::{Format, Import, ReadError, decode_text, read_file, write_atomically};

use super::*;

const DOCUMENTED: &str = r#"Scene(
    version: 1,
    title: "Two circles and an arc",
    notes: "Optional text, shown beside the scene.",
    shapes: [
        Point(at: (7.4, 8.1)),
        Circle(center: (3.0, 6.3), radius: 1.7),
        Segment(from: (0.6, 3.9), to: (3.2, 1.9)),
        Arc(center: (10.0, 6.0), from: (12.0, 6.0), to: (10.0, 8.0)),
    ],
)
"#;

fn refusal(text: &str) -> String {
    Scene::from_ron(text).unwrap_err().to_string()
}

#[test]
fn a_saved_scene_is_the_documented_text() {
    assert_eq!(Scene::from_ron(DOCUMENTED).unwrap().scene.to_ron(), DOCUMENTED);
    assert_eq!(Scene::from_ron(&DOCUMENTED.replace(".0", "")).unwrap().scene.to_ron(), DOCUMENTED);
}

#[test]
fn every_number_and_any_text_reads_back() {
    let mut all = families::generate("mixed", 200, 1);
    all.extend(families::generate("all-scales", 50, 1));
    all.extend(shapes("Point(at: (-0.0, 0))"));
    let mut scene = Scene::new(all);
    scene.title = "“θ” \\ \"quoted\"".to_owned();
    scene.notes = "two\nlines\t\0 // Circle(".to_owned();

    let read = Scene::from_ron(&scene.to_ron()).unwrap().scene;
    assert_eq!(read, scene);
    // Equality alone does not tell −0 from 0.
    let bits = |scene: &Scene| scene.shapes.iter().flat_map(Shape::numbers).map(f64::to_bits).collect::<Vec<_>>();
    assert_eq!(bits(&read), bits(&scene));
}

#[test]
fn a_refusal_names_the_line_and_the_cause() {
    for (from, to, line, cause) in [
        ("radius: 1.7", "radius: -1.7", 7, "shape 2 (Circle): the radius -1.7 is negative"),
        ("(7.4, 8.1)", "(NaN, 8.1)", 6, "shape 1 (Point): NaN is not a finite number"),
        ("(0.6, 3.9)", "(0.6, 1e999)", 8, "shape 3 (Segment): inf is not a finite number"),
        ("to: (10.0, 8.0)", "to: (12.0, 6.0)", 9, "use Circle"),
        ("Segment", "Line", 8, "`Line`"),
        ("radius", "r", 7, "`r`"),
        ("(7.4, 8.1)", "(7.4 8.1)", 6, "comma"),
    ] {
        let message = refusal(&DOCUMENTED.replace(from, to));
        assert!(message.starts_with(&format!("line {line},")) && message.contains(cause), "{message}");
    }
    assert_eq!(refusal(" \n"), "the file is empty");
    assert!(refusal(&format!("Scene(version: 1, extra: {}", "[".repeat(200_000))).contains("nest too deep"));
}

#[test]
fn a_later_version_is_refused_as_such_whatever_it_holds() {
    let readable = DOCUMENTED.replace("version: 1", "version: 2");
    let unreadable = "Scene(shapes: [Spline(knots: [1])], version: 2)".to_owned();
    for text in [readable, unreadable] {
        assert!(refusal(&text).contains("has version 2"), "{}", refusal(&text));
    }
}

#[test]
fn an_unknown_field_is_not_dropped_silently() {
    let loaded = Scene::from_ron(&DOCUMENTED.replace("title", "titel")).unwrap();
    assert!(loaded.warnings.len() == 1 && loaded.warnings[0].contains("`titel`"));
}

#[test]
fn files_open_as_editors_save_them() {
    let folder = tempfile::tempdir().unwrap();
    let text = DOCUMENTED.replace("Two", "Twö");
    let utf16 = |bytes: fn(u16) -> [u8; 2]| format!("\u{feff}{text}").encode_utf16().flat_map(bytes).collect();
    let latin = text.chars().map(|letter| letter as u8).collect();
    let windows = format!("\u{feff}{}// the end", text.replace('\n', "\r\n")).into_bytes();
    for bytes in [windows, utf16(u16::to_le_bytes), utf16(u16::to_be_bytes), latin] {
        let path = folder.path().join("scene.ron");
        std::fs::write(&path, &bytes).unwrap();
        assert_eq!(Scene::load(&path).unwrap().scene.to_ron(), text);
        assert_eq!(read_file(&path).unwrap(), bytes);
        let decoded = decode_text(bytes);
        assert!(decoded.starts_with("Scene(") && decoded.contains("Twö"), "{decoded}");
    }
}

#[test]
fn bytes_are_read_as_a_file_of_that_name_would_be() {
    let import = |name: &str, bytes: &[u8]| Scene::import_bytes(Path::new(name), bytes.to_vec(), Import::default());
    assert_eq!(import("no/such/file.CIN", b"1 2 3").unwrap().format, Format::Cgal);
    assert_eq!(import("no-extension", b"[[1, 2]]").unwrap().format, Format::Json);
    let latin = import("a.ron", b"Scene(version: 1, title: \"Tw\xf6\", shapes: [])").unwrap();
    assert_eq!(latin.scene.title, "Twö");
    assert_eq!(latin.warnings, ["the file is not UTF-8, and was read as Windows-1252"]);
    assert!(matches!(import("a.csv", b""), Err(ReadError::Empty)));
}

#[test]
fn a_file_over_the_limit_is_refused() {
    let file = tempfile::NamedTempFile::new().unwrap();
    file.as_file().set_len((1 << 30) + 1).unwrap();
    assert!(matches!(read_file(file.path()), Err(ReadError::TooLarge(1024))));
}

#[test]
fn a_write_that_fails_leaves_the_old_file() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("scene.ron");
    std::fs::write(&path, DOCUMENTED).unwrap();
    let fail_midway = |out: &mut dyn Write| {
        out.write_all(&[0; 100_000])?;
        Err(io::Error::other("disk full"))
    };
    assert!(write_atomically(&path, fail_midway).is_err());
    assert_eq!(std::fs::read_to_string(&path).unwrap(), DOCUMENTED);
    assert_eq!(std::fs::read_dir(folder.path()).unwrap().count(), 1);
}
