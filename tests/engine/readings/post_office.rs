//! The nearest site to a point.

use beachline::diagram::PostOffice;

use super::*;

#[test]
fn the_post_office_finds_the_nearest_site() {
    let check = |shapes: &[Shape]| {
        let office = PostOffice::new(&Diagram::compute(shapes).unwrap()).unwrap();
        // The corner of a shape's box often lies on shapes, where several sites are equally near.
        let corners = shapes.iter().map(|shape| shape.bounds().max);
        for at in probes(frame(shapes), 12).chain(corners) {
            let (_, distance) = office.nearest(at).unwrap();
            assert!((distance - clearance(shapes, at)).abs() < 1e-6, "at {at:?}");
        }
    };
    for_scenes(&FAMILIES, 0..28, check);
    // Larger scenes have more levels to go through.
    for family in FAMILIES {
        check(&families::generate(family, 300, 2));
    }
}

#[test]
fn the_post_office_visits_logarithmically_many_cells() {
    let visits_among = |count: usize| {
        let points = points_of(&families::generate("mixed", count, 1));
        let office = PostOffice::new(&Diagram::compute(&points).unwrap()).unwrap();
        let mut visits = 0;
        for at in probes(Shape::bounds_of(&points).unwrap(), 20) {
            office.search(at, |_| visits += 1);
        }
        f64::from(visits)
    };
    assert!(visits_among(40_000) < 2.5 * visits_among(200));
}
