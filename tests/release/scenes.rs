//! Scene files that the release saved open whole, and lose nothing when they are saved again.

use beachline::scene::Caption;
use beachline::timeline::Pin;
use beachline::{EventKind, Point, Scene, Shape};

use super::{beachline, fixture, run};

/// Reads a released scene, and checks on the way that it gives no warning and survives another save.
fn open(name: &str) -> Scene {
    let loaded = Scene::load(fixture("scenes").join(name)).unwrap();
    assert!(loaded.warnings.is_empty(), "{name}: {:?}", loaded.warnings);

    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join(name);
    loaded.scene.save(&path).unwrap();
    let saved_again = Scene::load(&path).unwrap();
    assert_eq!(saved_again, loaded);
    assert_eq!(bits(&saved_again.scene.shapes), bits(&loaded.scene.shapes));
    loaded.scene
}

/// Unlike the numbers themselves, these tell 0 from -0.
fn bits(shapes: &[Shape]) -> Vec<u64> {
    shapes.iter().flat_map(Shape::numbers).map(f64::to_bits).collect()
}

fn caption(event: EventKind, shapes: &[usize], nth: usize, text: &str) -> Caption {
    Caption::new(Pin { event, shapes: shapes.to_vec(), nth }, text)
}

#[test]
fn every_kind_of_shape_opens() {
    let shapes = [
        Shape::Point { at: Point::new(7.4, 8.1) },
        Shape::Circle { center: Point::new(3.0, 6.3), radius: 1.7 },
        Shape::Segment { from: Point::new(0.6, 3.9), to: Point::new(3.2, -1.9) },
        Shape::Arc { center: Point::new(10.0, 6.0), from: Point::new(12.0, 6.0), to: Point::new(10.0, 8.0) },
    ];
    assert_eq!(open("words.ron").shapes, shapes);
}

#[test]
fn the_title_the_notes_and_a_caption_for_each_kind_of_event_open() {
    let scene = open("words.ron");
    assert_eq!(scene.title, "Voronoï, Вороной, 字 and 🌊");
    assert_eq!(scene.notes, "Two lines,\nwith a\ttab, \"quotes\", a \\ and // no comment.");
    let captions = [
        caption(EventKind::Site, &[0], 1, "A point."),
        caption(EventKind::Start, &[2], 1, "It starts."),
        caption(EventKind::End, &[2], 1, "It ends."),
        caption(EventKind::Joint, &[2, 3], 1, "No such step."),
        caption(EventKind::Cross, &[], 1, "Its shapes are gone."),
        caption(EventKind::Top, &[1], 1, "θ = 90°"),
        caption(EventKind::Merge, &[1], 1, "It's over."),
        caption(EventKind::Circle, &[0, 1, 3], 2, "The second time."),
    ];
    assert_eq!(scene.captions, captions);
}

#[test]
fn extreme_numbers_and_degenerate_shapes_keep_their_bits() {
    let shapes = [
        Shape::Point { at: Point::new(1e100, -1e100) },
        Shape::Point { at: Point::new(1e-100, -0.0) },
        Shape::Point { at: Point::new(0.1 + 0.2, 1.0_f64.next_up()) },
        Shape::Circle { center: Point::new(9_007_199_254_740_994.0, -1.234_567_890_123_456_8e-89), radius: 1e-100 },
        Shape::Circle { center: Point::new(1.0, 2.0), radius: 0.0 },
        Shape::Segment { from: Point::new(3.0, 4.0), to: Point::new(3.0, 4.0) },
        // The centre is not on the bisector of the chord.
        Shape::Arc { center: Point::new(0.1, 0.3), from: Point::new(1.0, 0.0), to: Point::new(-1.0, 0.0) },
    ];
    let scene = open("numbers.ron");
    assert_eq!(scene.shapes, shapes);
    assert_eq!(bits(&scene.shapes), bits(&shapes));
}

#[test]
fn an_empty_scene_opens() {
    assert_eq!(open("empty.ron"), Scene::default());
}

#[test]
fn every_field_of_show_opens() {
    let show = open("show.ron").show;
    let overlays =
        ["delaunay", "hull", "closest-pair", "nearest", "spanning-tree", "post-office", "empty-circle", "medial-axis"];
    assert_eq!(show.algorithm.as_deref(), Some("divide"));
    assert_eq!(show.with, overlays);
    assert_eq!(show.prune, Some(25.5));
    assert_eq!(show.offset, Some(0.25));
    assert!(show.pocket);
    assert_eq!(show.path, Some([Point::new(-1.0, 1.5), Point::new(6.0, 2.0)]));
    assert_eq!(show.disc, Some(0.125));
}

/// The library keeps any name in `show`. It is the program that warns of one that it does not know.
#[test]
fn render_knows_every_name_in_show() {
    let folder = tempfile::tempdir().unwrap();
    for (name, algorithm) in [("show.ron", "divide"), ("half-planes.ron", "half-planes"), ("nesting.ron", "nesting")] {
        assert_eq!(open(name).show.algorithm.as_deref(), Some(algorithm));
        run(beachline(&format!("render {name} -o")).arg(folder.path().join("picture.svg")));
    }
}
