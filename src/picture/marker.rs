//! The symbol of each kind of event. They differ in shape as well as in colour, so they can be told apart in grey.
//!
//! Lengths here are in units of the marker's radius, from its middle and with y down.

use beachline::{EventKind, Point, Vec2};
use smallvec::SmallVec;

use super::palette::Color;
use super::primitive::{Pen, Primitive, Region};

type ConvexPolygon = &'static [(f32, f32)];

const DISC_RADIUS: f64 = 0.8;
const RING_RADIUS: f64 = 0.82;
const RING_WIDTH: f64 = 0.4;

const TRIANGLE_DOWN: ConvexPolygon = &[(-1.0, -0.75), (1.0, -0.75), (0.0, 1.0)];
const TRIANGLE_UP: ConvexPolygon = &[(0.0, -1.0), (1.0, 0.75), (-1.0, 0.75)];
const SQUARE: ConvexPolygon = &[(-0.75, -0.75), (0.75, -0.75), (0.75, 0.75), (-0.75, 0.75)];
const FALLING_BAR: ConvexPolygon = &[(-0.95, -0.55), (-0.55, -0.95), (0.95, 0.55), (0.55, 0.95)];
const RISING_BAR: ConvexPolygon = &[(0.55, -0.95), (0.95, -0.55), (-0.55, 0.95), (-0.95, 0.55)];
const DIAMOND: ConvexPolygon = &[(0.0, -1.05), (1.0, 0.0), (0.0, 1.05), (-1.0, 0.0)];
const DOME: ConvexPolygon =
    &[(-1.05, 0.55), (-0.9, -0.05), (-0.5, -0.5), (0.0, -0.65), (0.5, -0.5), (0.9, -0.05), (1.05, 0.55)];

/// The dome has the most.
const MOST_CORNERS: usize = DOME.len();

enum Symbol {
    Disc,
    Ring,
    Polygons(&'static [ConvexPolygon]),
}

fn symbol(kind: EventKind) -> Symbol {
    match kind {
        EventKind::Site => Symbol::Disc,
        EventKind::Start => Symbol::Polygons(&[TRIANGLE_DOWN]),
        EventKind::End => Symbol::Polygons(&[TRIANGLE_UP]),
        EventKind::Joint => Symbol::Polygons(&[SQUARE]),
        EventKind::Cross => Symbol::Polygons(&[FALLING_BAR, RISING_BAR]),
        EventKind::Top => Symbol::Polygons(&[DOME]),
        EventKind::Merge => Symbol::Polygons(&[DIAMOND]),
        EventKind::Circle => Symbol::Ring,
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
    match symbol(kind) {
        Symbol::Disc => {
            draw(Primitive::Disc { center, radius: DISC_RADIUS * radius, fill: Some(color), outline: None });
        }
        Symbol::Ring => {
            let outline = Some(Pen::solid(RING_WIDTH * radius, color));
            draw(Primitive::Disc { center, radius: RING_RADIUS * radius, fill: None, outline });
        }
        Symbol::Polygons(polygons) => {
            let on_screen = |&(x, y): &(f32, f32)| center + Vec2::new(x.into(), y.into()) * radius;
            for polygon in polygons {
                let corners: SmallVec<[Point; MOST_CORNERS]> = polygon.iter().map(on_screen).collect();
                draw(Primitive::Area { region: Region::Convex(&corners), color });
            }
        }
    }
}
