use beachline::algorithms::Algorithm;
use beachline::textbook::Arithmetic;
use beachline::timeline::Names;
use beachline::{Diagram, Point, Scene, Shape};

use super::ALL;
use super::choice::{DrawnOverlays, OverlayChoice};
use super::definition::{Drawing, Overlay, Remark};
use super::show::SceneTopic;
use super::staging::{Panel, Staging};
use crate::picture::{Layer, MarkShape};

fn only(overlay: &Overlay, shapes: &[Shape]) -> OverlayChoice {
    let mut choice = OverlayChoice::fitting(Shape::bounds_of(shapes));
    choice.set(overlay, true);
    choice
}

fn draw(key: &str, shapes: &[Shape]) -> DrawnOverlays {
    let overlay = ALL.iter().find(|overlay| overlay.key == key).unwrap();
    let diagram = Diagram::compute(shapes).unwrap();
    only(overlay, shapes).draw(&diagram, &Names::new(diagram.sites())).unwrap()
}

fn points(places: &[(f64, f64)]) -> Vec<Shape> {
    places.iter().map(|&at| Shape::Point { at: at.into() }).collect()
}

fn circle(x: f64, radius: f64) -> Shape {
    Shape::Circle { center: Point::new(x, 0.0), radius }
}

#[test]
fn no_two_overlays_share_a_key() {
    for (index, overlay) in ALL.iter().enumerate() {
        assert!(!ALL[..index].contains(overlay), "{overlay:?}");
    }
}

#[test]
fn every_overlay_comes_back_from_a_saved_scene() {
    for overlay in ALL {
        let mut scene = Scene::new(points(&[(0.0, 0.0), (4.0, 1.0)]));
        let topic = SceneTopic { algorithm: None, overlays: only(overlay, &scene.shapes), staging: Staging::default() };
        scene.show = topic.to_show();
        let mut warnings = Vec::new();
        assert_eq!(SceneTopic::of(&Scene::from_ron(&scene.to_ron()).unwrap().scene, &mut warnings), topic);
        assert!(warnings.is_empty(), "{warnings:?}");
    }
}

#[test]
fn every_overlay_answers_for_scenes_with_too_little_in_them() {
    for overlay in ALL.iter().filter(|overlay| matches!(overlay.drawing, Drawing::FromDiagram(_))) {
        for shapes in [vec![], points(&[(1.0, 1.0)]), vec![circle(0.0, 1.0)]] {
            let drawn = draw(overlay.key, &shapes);
            let result = drawn.result_of(overlay).unwrap();
            assert!(result.remark != Remark::None || result.pointer_query.is_some(), "{overlay:?} is silent");
        }
    }
}

#[test]
fn a_square_has_two_triangles_with_five_sides() {
    let drawn = draw("triangles", &points(&[(0.0, 0.0), (1.0, 0.0), (1.0, 1.0), (0.0, 1.0)]));
    assert_eq!(drawn.marks.len(), 5);
    assert_eq!(drawn.results[0].1.remark, Remark::Summary("2 triangles.".to_owned()));
}

#[test]
fn a_nested_circle_is_linked_where_it_is_nearest_and_crossing_circles_are_refused() {
    let drawn = draw("nesting", &[circle(0.0, 5.0), circle(2.0, 1.0)]);
    assert_eq!(drawn.marks[0].form, MarkShape::segment(Point::new(3.0, 0.0), Point::new(5.0, 0.0)));

    let drawn = draw("nesting", &[circle(0.0, 2.0), circle(2.0, 1.0)]);
    assert_eq!(drawn.results[0].1.remark, Remark::Refusal("shapes 1 and 2 are circles that cross".to_owned()));
}

/// The topic of a scene with these fields in its `show`, and the warnings.
fn topic_of(fields: &str, shape: &str) -> (SceneTopic, Vec<String>) {
    let scene = Scene::from_ron(&format!("Scene(version: 1, show: ({fields}), shapes: [{shape}])")).unwrap().scene;
    let mut warnings = Vec::new();
    (SceneTopic::of(&scene, &mut warnings), warnings)
}

const A_POINT: &str = "Point(at: (0, 0))";

#[test]
fn layers_panels_and_an_arithmetic_come_back_from_a_saved_scene() {
    let fields =
        r#"layers: ["ghost"], hide: ["grid"], panels: ["edge-list", "tree"], arithmetic: "f32", epsilon: 1e-3"#;
    let (topic, warnings) = topic_of(fields, A_POINT);
    assert!(warnings.is_empty(), "{warnings:?}");
    let staging = Staging {
        layers: vec![Layer::Ghost],
        hidden_layers: vec![Layer::Grid],
        panels: vec![Panel::EdgeList, Panel::Tree],
        arithmetic: Arithmetic::F32 { epsilon: 1e-3 },
    };
    assert_eq!(topic.staging, staging);
    assert_eq!(topic.algorithm, Some(Algorithm::Textbook));

    let mut scene = Scene::new(points(&[(0.0, 0.0)]));
    scene.show = topic.to_show();
    assert_eq!(SceneTopic::of(&Scene::from_ron(&scene.to_ron()).unwrap().scene, &mut Vec::new()), topic);
}

#[test]
fn a_staging_that_cannot_be_had_is_left_out_with_its_cause() {
    let cases = [
        (r#"layers: ["gost"]"#, A_POINT, r#"the layer "gost", which is unknown and ignored; there are cells, edges"#),
        (r#"panels: ["heap"]"#, A_POINT, r#"the panel "heap", which is unknown and ignored; there are queue, "#),
        (r#"layers: ["grid"], hide: ["grid"]"#, A_POINT, r#""grid" in both `layers` and `hide`"#),
        (r#"arithmetic: "f16""#, A_POINT, "there are exact, f64, f32"),
        ("epsilon: 0.1", A_POINT, "exact arithmetic has none"),
        (r#"algorithm: "divide", arithmetic: "f32""#, A_POINT, "only the textbook sweep can round"),
        (r#"arithmetic: "f64""#, "Circle(center: (0, 0), radius: 1)", "only the textbook sweep can round, and"),
    ];
    for (fields, shape, cause) in cases {
        let (topic, warnings) = topic_of(fields, shape);
        assert!(matches!(&warnings[..], [warning] if warning.contains(cause)), "{fields}: {warnings:?}");
        assert_eq!(topic.staging, Staging::default(), "{fields}");
    }
    for epsilon in ["-1", "NaN", "inf"] {
        let (topic, warnings) = topic_of(&format!(r#"arithmetic: "f32", epsilon: {epsilon}"#), A_POINT);
        assert!(warnings[0].contains("finite and not below zero"), "{warnings:?}");
        assert_eq!(topic.staging.arithmetic, Arithmetic::F32 { epsilon: 0.0 });
    }
}

#[test]
fn the_walk_sorts_numbers_on_a_parabola_and_owns_up_to_points_that_it_misses() {
    let mut random = fastrand::Rng::with_seed(1);
    for count in 2..20 {
        let mut numbers: Vec<i32> = (0..40).collect();
        random.shuffle(&mut numbers);
        numbers.truncate(count);
        let lifted: Vec<(f64, f64)> = numbers.iter().map(|&x| (x.into(), ((x - 20) * (x - 20)).into())).collect();
        numbers.sort_unstable();
        let sorted: Vec<String> = numbers.iter().map(i32::to_string).collect();
        let summary = format!("From cell to cell, the walk reads {}.", sorted.join(", "));
        assert_eq!(draw("sorting", &points(&lifted)).results[0].1.remark, Remark::Summary(summary));
    }
    let drawn = draw("sorting", &points(&[(0.0, 0.0), (1.0, 1.0), (2.0, 0.0)]));
    assert!(matches!(&drawn.results[0].1.remark, Remark::Summary(summary) if summary.contains("misses 1 of")));
}
