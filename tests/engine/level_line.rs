//! What the sweep says that a level line has in place of its own tilted one.

use beachline::arrangement::angle_of_degrees;
use beachline::timeline::{Explanation, Names};
use beachline::{Point, SiteId, Timeline, Vec2};

use super::*;

fn timeline_at(shapes: &[Shape], degrees: f64) -> Timeline {
    Timeline::over(Arrangement::new(shapes, angle_of_degrees(degrees)).unwrap()).unwrap()
}

/// The waves after a step, with those of the tilt in brackets, and what the step says about a level line.
fn after_step(list: &str, degrees: f64, step: usize) -> (String, String) {
    let mut timeline = timeline_at(&shapes(list), degrees);
    timeline.seek(step).unwrap();
    let names = Names::new(timeline.sites());
    let state = timeline.state();
    let of_tilt = state.waves_of_tilt();
    let name = |wave: &beachline::sweep::Wave| {
        let name = names.site(wave.site());
        if of_tilt.contains(&wave.id()) { format!("[{name}]") } else { name }
    };
    let waves: Vec<String> = state.waves().map(name).collect();
    (waves.join(" "), Explanation::of(timeline.last_step().unwrap(), state, &names).level_line)
}

#[test]
fn equal_tops_and_level_segments_have_waves_of_the_tilt() {
    let two_circles = "Circle(center: (0, 0), radius: 2), Circle(center: (5, 1), radius: 1)";
    for (list, step, expected_waves, expected_words) in [
        ("Point(at: (0, 2)), Point(at: (1, 2))", 2, "p1 p2 [p1]", "the beach line has p1 p2 here"),
        ("Point(at: (0, 2)), Point(at: (1, 2)), Point(at: (3, 2))", 3, "p1 p2 p3 [p2] [p1]", "has p1 p2 p3 here"),
        ("Point(at: (0, 0)), Point(at: (1, 1e-12))", 2, "p1 p2 [p1]", "has p2 p1 p2 here"),
        (two_circles, 2, "c1 c1 c1 c2 c2 c2 [c1]", "has c1, c1 in, c1, c2, c2 in, c2 here"),
        ("Segment(from: (0, 0), to: (4, 0))", 1, "p1 s1 [s1] [p1]", "meets all of s1 at once"),
        ("Segment(from: (0, 0), to: (4, 0))", 2, "p1 s1 p2 [s1] [p1]", "has p1 s1 p2 here"),
    ] {
        let (waves, words) = after_step(list, 0.0, step);
        assert_eq!(waves, expected_waves);
        assert!(words.contains(expected_words), "{words}");
    }
}

#[test]
fn a_step_that_the_tilt_does_not_change_says_nothing_of_it() {
    let lower_row = "Point(at: (1, 5)), Point(at: (0, 2)), Point(at: (3, 2))";
    assert_eq!(after_step(lower_row, 0.0, 3), ("p1 p2 p1 p3 p1".to_owned(), String::new()));
    // A slant that was asked for is no hidden tilt, however small it is.
    assert_eq!(after_step("Point(at: (0, 2)), Point(at: (1, 2))", 1e-9, 2), ("p1 p2 p1".to_owned(), String::new()));
}

#[test]
fn a_top_that_only_the_tilt_separates_from_the_end_of_its_arc_says_so() {
    // Swept from the left, this quarter starts at the very top of its circle.
    let (_, words) = after_step("Arc(center: (0, 0), from: (-1, 0), to: (0, -1))", 90.0, 1);
    assert!(words.contains("a level line meets this top as it meets p1"), "{words}");
}

/// Heights between which no event falls, from the first event to well below the last one within the scene.
fn heights_between_events(timeline: &Timeline) -> Vec<f64> {
    let mut heights: Vec<f64> =
        timeline.ticks().iter().map(|tick| tick.height).filter(|&height| height > -1e3).collect();
    heights.push(heights[heights.len() - 1] - 1.0);
    heights.windows(2).filter(|pair| pair[0] - pair[1] > 1e-3).map(|pair| pair[0].midpoint(pair[1])).collect()
}

fn level_sites_at(timeline: &mut Timeline, height: f64) -> Vec<SiteId> {
    timeline.seek(timeline.position_at(height)).unwrap();
    timeline.state().level_beach_line().into_iter().map(|side| side.site()).collect()
}

/// The lower envelope of the parabolas of the points above a line, as indices. Each parabola is tried between each two
/// places at which any two cross.
fn envelope(points: &[Point], line: f64) -> Vec<usize> {
    let above: Vec<usize> = (0..points.len()).filter(|&index| points[index].y > line).collect();
    let coefficients = |index: usize| {
        let Point { x, y } = points[index];
        let steepness = 1.0 / (2.0 * (y - line));
        [steepness, -2.0 * steepness * x, steepness * x * x + (y + line) / 2.0]
    };
    let mut crossings = vec![0.0];
    for &first in &above {
        for &second in above.iter().filter(|&&second| second < first) {
            let [a, b, c] = [0, 1, 2].map(|power| coefficients(first)[power] - coefficients(second)[power]);
            if points[first].y == points[second].y {
                crossings.push(-c / b);
            } else {
                crossings.extend([-1.0, 1.0].map(|sign| (-b + sign * (b * b - 4.0 * a * c).sqrt()) / (2.0 * a)));
            }
        }
    }
    crossings.sort_by(f64::total_cmp);
    crossings.dedup_by(|a, b| *a - *b < 1e-7);
    let outermost = [crossings[0] - 1.0, crossings[crossings.len() - 1] + 1.0];
    let between = crossings.windows(2).map(|pair| pair[0].midpoint(pair[1]));

    let height_at = |index: usize, x: f64| coefficients(index).iter().fold(0.0, |sum, term| sum * x + term);
    let lowest_at = |x: f64| *above.iter().min_by(|&&a, &&b| height_at(a, x).total_cmp(&height_at(b, x))).unwrap();
    let mut owners: Vec<usize> =
        [outermost[0]].into_iter().chain(between).chain([outermost[1]]).map(lowest_at).collect();
    owners.dedup();
    owners
}

#[test]
fn without_the_waves_of_the_tilt_points_have_the_envelope_of_a_level_line() {
    let mut with_waves_of_tilt = 0;
    for seed in 0..240 {
        let mut random = fastrand::Rng::with_seed(seed);
        let mut places: Vec<Point> = (0..25).map(|cell| Point::new(f64::from(cell % 5), f64::from(cell / 5))).collect();
        random.shuffle(&mut places);
        places.truncate(random.usize(2..14));
        let scene: Vec<Shape> = places.iter().map(|&at| Shape::Point { at }).collect();

        let eighths = seed as usize % 8;
        let (x, y) = [(0, 1), (-1, 1), (-1, 0), (-1, -1), (0, -1), (1, -1), (1, 0), (1, 1)][eighths];
        // Whole numbers come first and the division last, so that equal heights stay equal.
        let up = Vec2::new(f64::from(x), f64::from(y));
        let turn = |at: &Point| Point::new(at.to_vec2().cross(up) / up.length(), at.to_vec2().dot(up) / up.length());
        let turned: Vec<Point> = places.iter().map(turn).collect();

        let mut timeline = timeline_at(&scene, 45.0 * eighths as f64);
        for height in heights_between_events(&timeline) {
            let level: Vec<usize> = level_sites_at(&mut timeline, height).into_iter().map(SiteId::index).collect();
            assert_eq!(level, envelope(&turned, height), "seed {seed}, height {height}");
            with_waves_of_tilt += usize::from(!timeline.state().waves_of_tilt().is_empty());
        }
    }
    assert!(with_waves_of_tilt > 200, "{with_waves_of_tilt}");
}

/// The tilt's mirror image is the opposite tilt, so nothing that rests on it is the same in both.
#[test]
fn a_level_line_sees_the_mirror_image_of_any_shapes_in_reverse() {
    let flip = |at: Point| Point::new(-at.x, at.y);
    let mirrored = |shape: &Shape| match *shape {
        Shape::Point { at } => Shape::Point { at: flip(at) },
        Shape::Segment { from, to } => Shape::Segment { from: flip(from), to: flip(to) },
        Shape::Circle { center, radius } => Shape::Circle { center: flip(center), radius },
        Shape::Arc { center, from, to } => Shape::Arc { center: flip(center), from: flip(to), to: flip(from) },
    };
    // The two scenes number their sites differently, so a site is known by its kind and its shapes.
    let level_at = |timeline: &mut Timeline, height: f64| -> Vec<_> {
        let sites = level_sites_at(timeline, height);
        sites.into_iter().map(|site| (timeline.sites().kind(site), timeline.sites().shapes_of(site))).collect()
    };
    let families = ["lattice", "lattice-circles", "lattice-arcs", "lattice-straight", "lattice-tenths"];
    for_scenes(&families, 0..42, |shapes| {
        for degrees in [0.0, 180.0] {
            let mut timeline = timeline_at(shapes, degrees);
            let mut image = timeline_at(&shapes.iter().map(mirrored).collect::<Vec<_>>(), degrees);
            if timeline.is_empty() {
                return;
            }
            for height in heights_between_events(&timeline) {
                let mut reversed = level_at(&mut image, height);
                reversed.reverse();
                assert_eq!(level_at(&mut timeline, height), reversed, "at {degrees}°, height {height}");
            }
        }
    });
}
