//! Small scenes whose diagrams can be worked out on paper.
//!
//! `counts` gives the numbers of sites, vertices and edges, in that order.

use beachline::arrangement::{LEVEL, OBLIQUE};
use beachline::{Circle, ConicKind, Error, Point, Rect, Site};

use super::*;

/// The diagram of the listed shapes, after checking that it is valid and has the same counts at two sweep angles.
fn diagram(list: &str) -> Diagram {
    let [level, oblique] = [LEVEL, OBLIQUE].map(|angle| diagram_at(&shapes(list), angle));
    assert_eq!(level.verify(), []);
    assert_eq!(oblique.verify(), []);
    assert_eq!(counts(&level), counts(&oblique));
    oblique
}

#[test]
fn nothing_and_one_site_have_no_edges() {
    assert_eq!(counts(&diagram("")), [0, 0, 0]);
    assert_eq!(counts(&diagram("Circle(center: (0, 0), radius: 1)")), [1, 0, 0]);

    // A circle of radius zero and a segment of length zero are points, and all three are the same one.
    let repeated =
        diagram("Point(at: (0, 1)), Circle(center: (-0.0, 1), radius: 0), Segment(from: (0, 1), to: (0, 1))");
    assert_eq!(counts(&repeated), [1, 0, 0]);
    let only_site = repeated.sites().ids().next().unwrap();
    assert_eq!(repeated.sites().shapes_of(only_site), [0, 1, 2]);
}

/// The kinds of curve that the edges of a diagram have, each once.
fn edge_kinds(list: &str) -> Vec<ConicKind> {
    let mut kinds: Vec<ConicKind> = diagram(list).edges().map(|edge| edge.kind()).collect();
    kinds.sort();
    kinds.dedup();
    kinds
}

#[test]
fn each_pair_of_sides_has_its_conic() {
    let with_circle = |other: &str| edge_kinds(&format!("Circle(center: (0, 0), radius: 1.1), {other}"));
    assert_eq!(with_circle("Circle(center: (5, 1), radius: 1.1)"), [ConicKind::Line]);
    // The radii differ in the last bit.
    assert_eq!(with_circle("Circle(center: (5, 1), radius: 1.1000000000000003)"), [ConicKind::Hyperbola]);
    assert_eq!(with_circle("Circle(center: (1, 0), radius: 4)"), [ConicKind::Ellipse]);
    assert_eq!(
        edge_kinds("Point(at: (0, 1)), Segment(from: (-2, 0), to: (2, 0))"),
        [ConicKind::Line, ConicKind::Parabola]
    );
}

#[test]
fn cocircular_points_share_one_vertex() {
    let diagram =
        diagram("Point(at: (3, 4)), Point(at: (-4, 3)), Point(at: (5, 0)), Point(at: (-3, -4)), Point(at: (0, -5))");
    let vertex = diagram.vertices().next().unwrap();
    assert_eq!(counts(&diagram), [5, 1, 5]);
    assert_eq!(vertex.leaving().count(), 5);
    assert_eq!(vertex.precise_circle(), Circle { center: Point::new(0.0, 0.0), radius: 5.0 });
}

#[test]
fn decimals_touch_and_their_neighbours_do_not() {
    let with_center = |x: &str| {
        counts(&diagram(&format!("Circle(center: (0, 0), radius: 0.1), Circle(center: ({x}, 0), radius: 0.2)")))
    };
    assert_eq!(with_center("0.3"), [3, 3, 4], "they touch");
    assert_eq!(with_center("0.30000000000000004"), [2, 0, 1], "they are apart");
    assert_eq!(with_center("0.29999999999999993"), [6, 2, 5], "they cross");
}

#[test]
fn a_cell_has_a_loop_for_each_hole() {
    let diagram = diagram(
        "Circle(center: (0, 0), radius: 1), Circle(center: (0, 0), radius: 3), Circle(center: (0, 0), radius: 7)",
    );
    assert_eq!(diagram.cells().map(|cell| cell.loops().count()).collect::<Vec<_>>(), [1, 2, 1]);

    // The edge between the two inner circles is one closed curve: the circle of radius 2.
    let inner = diagram.edges().find(|edge| edge.sites().iter().any(|site| site.index() == 0)).unwrap();
    let paths = inner.curve(0.0).paths(Rect::around(Point::default(), 9.0), 1e-3);
    assert_eq!(paths.len(), 1);
    let path = &paths[0];
    assert!(path.len() > 50);
    assert!(path.iter().all(|point| (point.to_vec2().length() - 2.0).abs() < 1e-14));
    assert!(path[0].distance(path[path.len() - 1]) < 1e-14);
}

#[test]
fn overlapping_pieces_are_one_site_that_remembers_both_shapes() {
    let diagram = diagram("Segment(from: (0, 0), to: (4, 2)), Segment(from: (6, 3), to: (2, 1))");
    let sites = diagram.sites();
    let shared = Site::Segment { from: Point::new(2.0, 1.0), to: Point::new(4.0, 2.0) };
    let shared_id = sites.ids().find(|&id| sites.site(id) == shared).unwrap();
    assert_eq!(sites.shapes_of(shared_id), [0, 1]);
    // Four points, and the three segments between them.
    assert_eq!(sites.len(), 7);
}

#[test]
fn a_point_on_the_supports_of_both_waves_of_a_breakpoint_finds_its_wave() {
    let list = "Arc(center: (0, 0), from: (-2, 0), to: (0, 2)), Segment(from: (1, 3), to: (-1, 1))";
    assert_eq!(counts(&diagram(list)), [7, 4, 9]);
}

#[test]
fn what_is_out_of_range_is_refused_by_name() {
    for (x, words) in [(1e101, "out of range"), (1e-101, "out of range"), (f64::NAN, "not a finite number")] {
        let points = [0.0, x].map(|x| Shape::Point { at: Point::new(x, 0.0) });
        let error = Diagram::compute(points).err().unwrap();
        assert!(matches!(error, Error::Shape { index: 1, .. }), "{error}");
        assert!(error.to_string().contains(words), "{error}");
    }
    assert_eq!(Arrangement::new([], 0.0).err(), Some(Error::Angle(0.0)));

    // The limits themselves are in range.
    assert_eq!(counts(&diagram("Point(at: (1e100, 0)), Point(at: (-1e100, 0)), Point(at: (0, 1e-100))")), [3, 1, 3]);
}

#[test]
fn a_parabola_as_thin_as_the_range_allows_ends_in_its_vertices() {
    assert_eq!(counts(&diagram("Segment(from: (3e-99, 4e-99), to: (5e-99, 4e-99)), Point(at: (3e98, 0))")), [4, 2, 5]);
}

#[test]
fn a_tiny_part_of_a_huge_scene_keeps_its_digits() {
    let diagram = diagram(
        "Point(at: (1e98, 0)), Circle(center: (7e-40, 1e-40), radius: 5e-40), Segment(from: (1e-39, 2e-40), to: (1e-39, 9e-40))",
    );
    let sites = diagram.sites();
    let crossing = Site::Point { at: Point::new(1e-39, 5e-40) };
    assert!(sites.ids().any(|id| sites.site(id) == crossing));

    // Near the tiny shapes, each edge is equally far from its two sites, to twelve digits.
    let view = Rect::around(Point::default(), 1e-38);
    for edge in diagram.edges() {
        let points = edge.curve(0.0).paths(view.inflated(1e-38), 1e-42).concat();
        for point in points.into_iter().filter(|&point| view.contains(point)) {
            let [left, right] = edge.sites().map(|site| sites.site(site).nearest(point).distance(point));
            assert!((left - right).abs() < 1e-51, "{point:?}");
        }
    }
}
