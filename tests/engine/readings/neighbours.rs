//! Nearest neighbours, the spanning tree and the triangles of points.

use beachline::SiteId;

use super::*;

#[test]
fn neighbours_the_tree_and_the_triangles_of_points_are_those_of_brute_force() {
    for_scenes(TAME, 0..28, |shapes| {
        let diagram = Diagram::compute(points_of(shapes)).unwrap();
        let points: Vec<Point> = diagram.sites().ids().map(|site| diagram.sites().site(site).bounds().min).collect();
        check_nearest(&diagram, &points);
        check_spanning_tree(&diagram, &points);
        check_triangles(&diagram, &points);
    });
}

fn is_near(a: f64, b: f64) -> bool {
    (a - b).abs() < 1e-9
}

fn is_near_or_both_none(a: Option<f64>, b: Option<f64>) -> bool {
    match (a, b) {
        (Some(a), Some(b)) => is_near(a, b),
        _ => a == b,
    }
}

fn length(points: &[Point], [a, b]: [SiteId; 2]) -> f64 {
    points[a.index()].distance(points[b.index()])
}

fn check_nearest(diagram: &Diagram, points: &[Point]) {
    let least_distance = |own: usize| {
        let others = (0..points.len()).filter(|&other| other != own);
        others.map(|other| points[own].distance(points[other])).reduce(f64::min)
    };
    for (site, nearest) in diagram.sites().ids().zip(diagram.nearest_neighbours().unwrap()) {
        let found = nearest.map(|other| length(points, [site, other]));
        assert!(is_near_or_both_none(found, least_distance(site.index())));
    }
    let closest = diagram.closest_pair().map(|pair| length(points, pair));
    let least_of_all = (0..points.len()).filter_map(least_distance).reduce(f64::min);
    assert!(is_near_or_both_none(closest, least_of_all));
}

fn check_spanning_tree(diagram: &Diagram, points: &[Point]) {
    let tree = diagram.spanning_tree().unwrap();
    assert_eq!(tree.len(), points.len() - 1);
    let total = tree.into_iter().map(|link| length(points, link)).sum();
    assert!(is_near(total, length_by_prim(points)));
}

/// The length of the minimum spanning tree, by Prim's algorithm on all pairs.
fn length_by_prim(points: &[Point]) -> f64 {
    // The points that are not yet in the tree, each with its distance to the tree.
    let mut outside: Vec<(f64, Point)> = points[1..].iter().map(|&point| (point.distance(points[0]), point)).collect();
    let mut total = 0.0;
    while let Some(nearest) = (0..outside.len()).min_by(|&a, &b| outside[a].0.total_cmp(&outside[b].0)) {
        let (link, joined) = outside.swap_remove(nearest);
        total += link;
        for (distance, point) in &mut outside {
            *distance = distance.min(point.distance(joined));
        }
    }
    total
}

/// The triangles are counter-clockwise, have empty circles, and fill the hull, which has all points on its inner side.
fn check_triangles(diagram: &Diagram, points: &[Point]) {
    let mut twice_area = 0.0;
    for triangle in diagram.triangulation().unwrap() {
        let [a, b, c] = triangle.map(|site| points[site.index()]);
        assert!((b - a).cross(c - a) > -1e-9);
        assert!(points.iter().all(|&point| in_circle([a, b, c], point) < 1e-7));
        twice_area += (b - a).cross(c - a);
    }
    let hull: Vec<Point> = diagram.hull().iter().map(|site| points[site.index()]).collect();
    let twice_hull_area = sides_of(&hull).map(|(a, b)| a.to_vec2().cross(b.to_vec2())).sum();
    assert!(is_near(twice_area, twice_hull_area));
    for (a, b) in sides_of(&hull) {
        assert!(points.iter().all(|&point| (b - a).cross(point - a) > -1e-9));
    }
}

/// The in-circle determinant, which is positive if `point` is inside the circle of a counter-clockwise triangle.
fn in_circle(triangle: [Point; 3], point: Point) -> f64 {
    let [a, b, c] = triangle.map(|corner| corner - point);
    a.dot(a) * b.cross(c) + b.dot(b) * c.cross(a) + c.dot(c) * a.cross(b)
}
