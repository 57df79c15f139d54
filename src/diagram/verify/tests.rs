//! The verifier rejects damaged diagrams, each by the rule that is meant to catch it.

use super::plain::{PlainDiagram, PlainLoop, twin};
use super::{Fault, Rule, find_faults};
use crate::geometry::{Point, Shape, Vec2};
use crate::{Diagram, Scene};

fn faults(diagram: &PlainDiagram) -> Vec<Fault> {
    find_faults(diagram, &mut |_| {})
}

fn breaks(diagram: &PlainDiagram, rule: Rule) -> bool {
    faults(diagram).iter().any(|fault| fault.rule == rule)
}

fn sound_diagram(shapes: &[Shape]) -> PlainDiagram {
    let diagram = PlainDiagram::of(&Diagram::compute(shapes).unwrap());
    assert_eq!(faults(&diagram), []);
    diagram
}

/// The diagram of a scene with every kind of shape.
fn mixed() -> PlainDiagram {
    sound_diagram(&Scene::from_ron(include_str!("../../../scenes/25-all-together.ron")).unwrap().scene.shapes)
}

/// Damages a fresh copy of `sound` at each index below `count`, and expects each copy to break `rule`.
fn assert_each_breaks(sound: &PlainDiagram, count: usize, rule: Rule, damage: impl Fn(&mut PlainDiagram, usize)) {
    assert!(count > 5);
    for index in 0..count {
        let mut damaged = sound.clone();
        damage(&mut damaged, index);
        assert!(breaks(&damaged, rule), "damage to number {index} passes as {:?}", faults(&damaged));
    }
}

#[test]
fn a_vertex_that_is_moved_or_resized_by_a_millionth() {
    let sound = mixed();
    let count = sound.vertices.len();
    assert_each_breaks(&sound, count, Rule::Bisector, |diagram, vertex| diagram.vertices[vertex].center.x += 1e-6);
    assert_each_breaks(&sound, count, Rule::EmptyCircle, |diagram, vertex| diagram.vertices[vertex].radius += 1e-6);
    assert_each_breaks(&sound, count, Rule::EmptyCircle, |diagram, vertex| diagram.vertices[vertex].radius -= 1e-6);
}

#[test]
fn a_wrong_link() {
    let sound = mixed();
    let count = sound.halves.len();
    assert_each_breaks(&sound, count, Rule::HalfEdges, |diagram, half| {
        diagram.halves[half].next = twin(diagram.halves[half].next);
    });
    assert_each_breaks(&sound, sound.loops.len(), Rule::HalfEdges, |diagram, listed| {
        diagram.loops.remove(listed);
    });
    assert_each_breaks(&sound, count, Rule::HalfEdges, |diagram, half| diagram.halves[half].next = usize::MAX);
    assert_each_breaks(&sound, count, Rule::HalfEdges, |diagram, half| {
        let origin = &mut diagram.halves[half].origin;
        *origin = if origin.is_some() { None } else { Some(0) };
    });
}

#[test]
fn an_edge_that_is_moved_or_given_to_another_site() {
    let sound = mixed();
    assert_each_breaks(&sound, sound.curves.len(), Rule::Bisector, |diagram, edge| {
        let curve = &mut diagram.curves[edge];
        curve.apex = curve.apex + curve.across.unit().perp() * 1e-5;
    });
    assert_each_breaks(&sound, sound.sites.len(), Rule::Bisector, |diagram, site| {
        let other = (site + 7) % diagram.sites.len();
        diagram.sites.swap(site, other);
    });
}

#[test]
fn a_site_that_is_missing_or_off_its_shape() {
    let sound = mixed();
    assert_each_breaks(&sound, sound.sites.len(), Rule::Sites, |diagram, site| diagram.sites[site].shapes.clear());
    assert_each_breaks(&sound, sound.shapes.len(), Rule::Sites, |diagram, shape| {
        diagram.shapes[shape] = diagram.shapes[shape].map_points(|point| point + Vec2::new(1e-5, 2e-5));
    });
}

#[test]
fn a_shape_that_the_sweep_overlooked() {
    let mut diagram = mixed();
    diagram.shapes.push(Shape::Point { at: Point::new(5.9, 6.4) });
    assert!(breaks(&diagram, Rule::EmptyCircle));
    assert!(breaks(&diagram, Rule::Sites));
}

#[test]
fn a_closed_loop_that_is_missing_though_every_link_is_sound() {
    let circle = |x: f64, radius: f64| Shape::Circle { center: Point::new(x, 0.0), radius };
    let mut diagram = sound_diagram(&[circle(0.0, 1.0), circle(0.1, 2.0), circle(0.2, 3.0), circle(0.3, 4.0)]);

    // Take out the ellipse between the two middle circles, and renumber what is left.
    assert_eq!(diagram.halves_of(1).map(|half| half.site), [1, 2]);
    diagram.curves.remove(1);
    diagram.halves.drain(2..4);
    diagram.loops.clear();
    for (index, half) in diagram.halves.iter_mut().enumerate() {
        half.next = index;
        diagram.loops.push(PlainLoop { site: half.site, first: index });
    }

    assert!(!breaks(&diagram, Rule::HalfEdges));
    assert!(breaks(&diagram, Rule::Euler));
    assert!(breaks(&diagram, Rule::NoMissingEdge));
}

#[test]
fn the_sound_diagram_of_slightly_different_points() {
    // As one corner of a square moves through its place, the short edge in the middle flips.
    let square = |x: f64| [(0.0, 0.0), (1.0, 0.0), (0.0, 1.0), (x, 1.0)].map(|at| Shape::Point { at: at.into() });
    let flipped = sound_diagram(&square(0.999_999));
    let right = sound_diagram(&square(1.000_001));
    let mixed_up = PlainDiagram { shapes: right.shapes, sites: right.sites, ..flipped };
    assert!(breaks(&mixed_up, Rule::EmptyCircle));
}
