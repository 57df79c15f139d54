//! Sites that are named after their shapes.

use std::collections::BTreeSet;

use beachline::arrangement::{LEVEL, OBLIQUE};
use beachline::timeline::Names;
use beachline::{Arrangement, Point, Scene, Shape, Site};

use crate::{FAMILIES, for_scenes};

fn named_sites(shapes: &[Shape], angle: f64) -> Vec<(String, Site)> {
    let sites = Arrangement::new(shapes, angle).unwrap().named_after_shapes(&BTreeSet::new());
    let names = Names::new(&sites);
    sites.ids().map(|site| (names.site(site), sites.site(site))).collect()
}

fn shapes(text: &str) -> Vec<Shape> {
    Scene::from_ron(&format!("Scene(version: 1, shapes: [{text}])")).unwrap().scene.shapes
}

fn names(text: &str) -> String {
    let mut names: Vec<String> = named_sites(&shapes(text), LEVEL).into_iter().map(|(name, _)| name).collect();
    names.sort();
    names.join(" ")
}

#[test]
fn a_site_is_named_after_its_shapes() {
    let circle = "Circle(center: (0, 0), radius: 2)";
    assert_eq!(names(&format!("{circle}, Circle(center: (3, 0), radius: 2)")), "c1.1 c1.2 c1×c2 c1×c2′ c2.1 c2.2");
    assert_eq!(names(&format!("{circle}, Circle(center: (4, 0), radius: 2)")), "c1 c1×c2 c2");
    assert_eq!(names(&format!("{circle}, Point(at: (0, 2))")), "c1 p1");
    assert_eq!(names("Segment(from: (0, 0), to: (1, 0)), Segment(from: (1, 0), to: (1, 1))"), "s1 s1a s1b s2 s2b");
    assert_eq!(names("Point(at: (0, 0)), Point(at: (0, 0)), Point(at: (1, 0))"), "p1 p3");
}

#[test]
fn pieces_are_counted_along_their_shape() {
    let cut = shapes("Segment(from: (9, 0), to: (0, 0)), Point(at: (2, 0)), Point(at: (7, 0))");
    let sites = named_sites(&cut, LEVEL);
    let piece = |from: f64, to: f64| Site::Segment { from: Point::new(from, 0.0), to: Point::new(to, 0.0) };
    for (name, site) in [("s1.1", piece(9.0, 7.0)), ("s1.2", piece(7.0, 2.0)), ("s1.3", piece(2.0, 0.0))] {
        assert!(sites.contains(&(name.to_owned(), site)), "{name} in {sites:?}");
    }
}

#[test]
fn names_are_distinct_and_do_not_depend_on_the_sweep_angle() {
    for_scenes(&FAMILIES, 0..40, |shapes| {
        let sites = named_sites(shapes, LEVEL);
        let distinct: BTreeSet<&String> = sites.iter().map(|(name, _)| name).collect();
        assert_eq!(distinct.len(), sites.len());
        assert_eq!(named_sites(shapes, OBLIQUE), sites);
    });
}

#[test]
fn shapes_elsewhere_rename_nothing() {
    // Two pairs of circles that lie apart, and then cross. They come first, so all ids shift.
    let apart = shapes("Circle(center: (-1e13, 0), radius: 1e9), Circle(center: (-1e13, 3e9), radius: 1e9)");
    let crossing = shapes("Circle(center: (-1e13, 0), radius: 1e9), Circle(center: (-1e13, 1e9), radius: 1e9)");
    for_scenes(&FAMILIES, 0..20, |shapes| {
        let after = named_sites(&[&crossing, shapes].concat(), LEVEL);
        for site in named_sites(&[&apart, shapes].concat(), LEVEL) {
            assert!(after.contains(&site) || ["c1", "c2"].contains(&site.0.as_str()), "{site:?}");
        }
    });
}

#[test]
fn deleting_shapes_renames_no_others_even_after_saving() {
    let point = "Point(at: (0, 0))";
    let mut scene =
        Scene::new(shapes(&format!("{point}, {point}, Circle(center: (0, 0), radius: 1), {point}, {point}")));
    scene.remove_shapes_keeping_names(|index| index == 1);
    scene.remove_shapes_keeping_names(|index| index == 0);
    let read_back = Scene::from_ron(&scene.to_ron()).unwrap();
    assert_eq!(read_back.warnings, [""; 0]);
    let names: Vec<String> = read_back.scene.shape_names().iter().map(ToString::to_string).collect();
    assert_eq!(names, ["c1", "p3", "p4"]);

    scene.remove_shapes_keeping_names(|_| true);
    assert_eq!(scene, Scene::default());
}

#[test]
fn a_skipped_name_that_is_no_name_is_refused() {
    for name in ["", "p", "p0", "q1", "é1", "p-1", "p99999999999"] {
        let error = Scene::from_ron(&format!("Scene(version: 1, skipped_names: [{name:?}], shapes: [])")).unwrap_err();
        assert!(error.to_string().contains("a shape's name is p, s, a or c"), "{name}: {error}");
    }
}
