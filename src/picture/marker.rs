//! The symbol of each kind of event, which is a small drawing of what the sweep line reaches. The dot is the place.
//!
//! ```text
//! site   start   end   joint   cross    top   merge   circle
//!          •      |      /      \ /     _•_    \ /      _
//!   •      |      |     •        •     /   \    •      (•)
//!          |      •      \      / \
//! ```
//!
//! So they can be told apart without colour. Lengths here are in units of the marker's radius, from its middle and with
//! y down.

use beachline::{EventKind, Point, Vec2};

use super::palette::Color;
use super::primitive::{Pen, Primitive, Region};

type Place = (f64, f64);
type Polyline = &'static [Place];

const LONE_DOT_RADIUS: f64 = 0.7;
const DOT_RADIUS: f64 = 0.45;
const STROKE_WIDTH: f64 = 0.3;
const RING_RADIUS: f64 = 0.9;
const CENTER_RADIUS: f64 = 0.28;

const ARCH: Polyline = &[(-1.0, 0.7), (-0.9, 0.05), (-0.55, -0.4), (0.0, -0.55), (0.55, -0.4), (0.9, 0.05), (1.0, 0.7)];
const BOWL: Polyline =
    &[(-1.0, -0.7), (-0.9, -0.05), (-0.55, 0.4), (0.0, 0.55), (0.55, 0.4), (0.9, -0.05), (1.0, -0.7)];

enum Symbol {
    Point,
    /// With its centre, which is the vertex to be.
    EmptyCircle,
    /// Curves, and the place on them.
    Curves(&'static [Polyline], Place),
}

fn symbol(kind: EventKind) -> Symbol {
    match kind {
        EventKind::Site => Symbol::Point,
        EventKind::Start => Symbol::Curves(&[&[(-0.3, -0.65), (0.5, 1.0)]], (-0.3, -0.65)),
        EventKind::End => Symbol::Curves(&[&[(-0.5, -1.0), (0.3, 0.65)]], (0.3, 0.65)),
        EventKind::Joint => Symbol::Curves(&[&[(0.7, -0.9), (-0.5, 0.0), (0.7, 0.9)]], (-0.5, 0.0)),
        EventKind::Cross => {
            Symbol::Curves(&[&[(-0.85, -0.85), (0.85, 0.85)], &[(0.85, -0.85), (-0.85, 0.85)]], (0.0, 0.0))
        }
        EventKind::Top => Symbol::Curves(&[ARCH], (0.0, -0.55)),
        EventKind::Merge => Symbol::Curves(&[BOWL], (0.0, 0.55)),
        EventKind::Circle => Symbol::EmptyCircle,
    }
}

/// Calls `draw` with each part of a marker. Those are only ever discs and convex areas.
pub fn for_each_primitive(
    kind: EventKind,
    center: Point,
    radius: f64,
    color: Color,
    mut draw: impl FnMut(Primitive<'_>),
) {
    let on_screen = |(x, y): Place| center + Vec2::new(x, y) * radius;
    let dot = |center, size: f64| Primitive::Disc { center, radius: size * radius, fill: Some(color), outline: None };
    match symbol(kind) {
        Symbol::Point => draw(dot(center, LONE_DOT_RADIUS)),
        Symbol::EmptyCircle => {
            let outline = Some(Pen::solid(STROKE_WIDTH * radius, color));
            draw(Primitive::Disc { center, radius: RING_RADIUS * radius, fill: None, outline });
            draw(dot(center, CENTER_RADIUS));
        }
        Symbol::Curves(curves, place) => {
            for ends in curves.iter().flat_map(|curve| curve.windows(2)) {
                let corners = bar(on_screen(ends[0]), on_screen(ends[1]), STROKE_WIDTH * radius);
                draw(Primitive::Area { region: Region::Convex(&corners), color });
            }
            draw(dot(on_screen(place), DOT_RADIUS));
        }
    }
}

/// A stroke as a rectangle. It reaches a little beyond its ends, so that those of one curve leave no gaps.
fn bar(from: Point, to: Point, width: f64) -> [Point; 4] {
    let along = (to - from).unit() * (width / 4.0);
    let side = along.perp() * 2.0;
    [from - along - side, to + along - side, to + along + side, from - along + side]
}
