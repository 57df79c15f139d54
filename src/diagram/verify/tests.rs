//! The verifier rejects damaged diagrams, each by the rule that is meant to catch it.

use super::*;
use crate::Scene;
use crate::geometry::Vec2;

fn claim_of(shapes: &[Shape]) -> Claim {
    let claim = Claim::of(&Diagram::compute(shapes).unwrap());
    assert_eq!(claim.faults(&mut |_| {}), []);
    claim
}

fn mixed() -> Claim {
    claim_of(&Scene::from_ron(include_str!("../../../scenes/25-all-together.ron")).unwrap().scene.shapes)
}

fn circle(x: f64, radius: f64) -> Shape {
    Shape::Circle { center: Point::new(x, 0.0), radius }
}

fn breaks(claim: &Claim, rule: Rule) -> bool {
    claim.faults(&mut |_| {}).iter().any(|fault| fault.rule == rule)
}

/// Damages each of `count` things in turn.
fn each_breaks(count: fn(&Claim) -> usize, rule: Rule, damage: impl Fn(&mut Claim, usize)) {
    let sound = mixed();
    assert!(count(&sound) > 5);
    for index in 0..count(&sound) {
        let mut claim = sound.clone();
        damage(&mut claim, index);
        assert!(breaks(&claim, rule), "damage to number {index} passes as {:?}", claim.faults(&mut |_| {}));
    }
}

#[test]
fn a_vertex_that_is_moved_or_resized_by_a_millionth() {
    let count = |claim: &Claim| claim.vertices.len();
    each_breaks(count, Rule::Bisector, |claim, v| {
        claim.vertices[v].center = claim.vertices[v].center + Vec2::new(1e-6, 0.0)
    });
    each_breaks(count, Rule::EmptyCircle, |claim, v| claim.vertices[v].radius += 1e-6);
    each_breaks(count, Rule::EmptyCircle, |claim, v| claim.vertices[v].radius -= 1e-6);
}

#[test]
fn a_wrong_link() {
    let count = |claim: &Claim| claim.halves.len();
    each_breaks(count, Rule::HalfEdges, |claim, half| claim.halves[half].next ^= 1);
    each_breaks(|claim| claim.loops.len(), Rule::HalfEdges, |claim, listed| _ = claim.loops.remove(listed));
    each_breaks(count, Rule::HalfEdges, |claim, half| claim.halves[half].next = usize::MAX);
    each_breaks(count, Rule::HalfEdges, |claim, half| {
        claim.halves[half].origin = claim.halves[half].origin.map_or(Some(0), |_| None);
    });
}

#[test]
fn an_edge_that_is_moved_or_given_to_another_site() {
    each_breaks(
        |claim| claim.curves.len(),
        Rule::Bisector,
        |claim, edge| {
            let curve = &mut claim.curves[edge];
            curve.apex = curve.apex + curve.across.unit().perp() * 1e-5;
        },
    );
    each_breaks(
        |claim| claim.sites.len(),
        Rule::Bisector,
        |claim, site| {
            let other = (site + 7) % claim.sites.len();
            claim.sites.swap(site, other);
        },
    );
}

#[test]
fn a_site_that_is_missing_or_off_its_shape() {
    each_breaks(|claim| claim.sites.len(), Rule::Sites, |claim, site| claim.sites[site].1.clear());
    each_breaks(
        |claim| claim.shapes.len(),
        Rule::Sites,
        |claim, shape| {
            claim.shapes[shape] = claim.shapes[shape].map_points(|point| point + Vec2::new(1e-5, 2e-5));
        },
    );
}

#[test]
fn a_shape_that_the_sweep_overlooked() {
    let mut claim = mixed();
    claim.shapes.push(Shape::Point { at: Point::new(5.9, 6.4) });
    assert!(breaks(&claim, Rule::EmptyCircle) && breaks(&claim, Rule::Sites));
}

#[test]
fn a_closed_loop_that_is_missing_though_every_link_is_sound() {
    let mut claim = claim_of(&[circle(0.0, 1.0), circle(0.1, 2.0), circle(0.2, 3.0), circle(0.3, 4.0)]);
    assert_eq!([claim.halves[2].site, claim.halves[3].site], [1, 2]);
    claim.curves.remove(1);
    claim.halves.drain(2..4);
    claim.halves.iter_mut().enumerate().for_each(|(index, half)| half.next = index);
    claim.loops = claim.halves.iter().enumerate().map(|(index, half)| (half.site, index)).collect();
    assert!(!breaks(&claim, Rule::HalfEdges));
    assert!(breaks(&claim, Rule::Euler) && breaks(&claim, Rule::NoMissingEdge));
}

#[test]
fn the_sound_diagram_of_slightly_different_points() {
    let square = |x: f64| [(0.0, 0.0), (1.0, 0.0), (0.0, 1.0), (x, 1.0)].map(|at| Shape::Point { at: at.into() });
    let (flipped, true_one) = (claim_of(&square(0.999_999)), claim_of(&square(1.000_001)));
    let claim = Claim { shapes: true_one.shapes, sites: true_one.sites, ..flipped };
    assert!(breaks(&claim, Rule::EmptyCircle));
}
