//! Offsets and pockets.

use super::*;

#[test]
fn offsets_are_closed_keep_their_distance_and_miss_nothing() {
    for_scenes(TAME, 0..35, check_offsets);
    // An end pokes into a circle by a rounding, so the inner offset is a whole lap between two all but equal points.
    check_offsets(&shapes(
        "Circle(center: (4.993795119027462, 3.8809805860346036), radius: 1.0), Arc(center: (2.775101192761946, \
         4.159184219282818), from: (4.661337787073645, 4.824098883190453), to: (3.4400158566695804, 2.272947624971119))",
    ));
}

fn check_offsets(shapes: &[Shape]) {
    let diagram = Diagram::compute(shapes).unwrap();
    let offsets = Offsets::new(&diagram);
    for distance in [0.05, 0.37, 0.5, 1.0, 2.5] {
        let loops = offsets.at(distance);
        for contour in &loops {
            check_loop(shapes, distance, contour);
        }
        check_nothing_is_missing(shapes, distance, &loops);
    }
}

/// The pieces join exactly, none is negligibly short, and all keep the distance.
fn check_loop(shapes: &[Shape], distance: f64, contour: &Contour) {
    let ends: Vec<[Point; 2]> = contour.pieces.iter().filter_map(|piece| piece.ends()).collect();
    assert!(contour.is_closed(), "at {distance}");
    assert!(ends.windows(2).all(|pair| pair[0][1] == pair[1][0]), "at {distance}");
    assert!(ends.iter().all(|[from, to]| from.distance(*to) > 1e-11), "at {distance}: {contour:?}");
    for at in contour.curves().flat_map(|curve| along(curve, 6)) {
        assert!((clearance(shapes, at) - distance).abs() < 1e-6, "at {distance}: {contour:?}");
    }
}

/// From beyond the distance, the way to the nearest shape meets the offset first.
fn check_nothing_is_missing(shapes: &[Shape], distance: f64, loops: &[Contour]) {
    let pieces: Vec<Shape> = loops.iter().flat_map(|contour| &contour.pieces).map(|piece| piece.shape).collect();
    for at in probes(frame(shapes).inflated(distance), 14) {
        let beyond_by = clearance(shapes, at) - distance;
        if beyond_by > 0.0 {
            assert!((beyond_by - clearance(&pieces, at)).abs() < 1e-6, "at {distance}, from {at:?}");
        }
    }
}

#[test]
fn a_pocket_is_refused_if_it_takes_too_many_passes() {
    // There is room for passes at 0.3, 0.6 and 0.9 from the sides. Each is 8 · 0.3 shorter than the one before.
    let diagram = rectangle(6.0, 2.0);
    let offsets = Offsets::new(&diagram);
    let loops = offsets.pocket_within(0.3, 3).unwrap();
    assert_eq!(loops.len(), 3);
    for (contour, expected) in loops.iter().zip([13.6, 11.2, 8.8]) {
        assert!((contour_length(contour) - expected).abs() < 1e-9, "{contour:?}");
    }
    assert_eq!(offsets.pocket_within(0.3, usize::MAX), Some(loops));
    assert_eq!(offsets.pocket_within(0.3, 2), None);
    assert_eq!(offsets.pocket_within(1e-30, 500), None);
    for step in [1.5, 0.0, -1.0, f64::NAN] {
        assert_eq!(offsets.pocket_within(step, 0), Some(Vec::new()));
    }
}
