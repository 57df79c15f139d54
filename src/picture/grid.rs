//! Faint lines at round coordinates.

use beachline::{Point, Rect};

use super::item::Item;
use super::look::Look;
use super::primitive::Pen;

/// The least distance between lines, in pixels.
const LEAST_GAP: f64 = 24.0;
/// Lines fade in as a zoom moves them apart, until they are this many pixels apart and have this opacity.
const FULL_GAP: f64 = 400.0;
const FULL_OPACITY: f64 = 0.2;
/// In pixels, at any weight.
const WIDTH: f64 = 1.0;

/// The vertical lines, and then the horizontal ones.
pub fn lines(look: &Look) -> Vec<Item> {
    let world = look.view.world();
    let Rect { min, max } = look.view.screen();
    let mut items = Vec::new();
    for (x, pen) in ticks(world.min.x, world.max.x, look) {
        let x = middle_of_pixel(look.view.screen_from_world(Point::new(x, 0.0)).x);
        items.push(Item::Line { points: vec![Point::new(x, min.y), Point::new(x, max.y)], pen });
    }
    for (y, pen) in ticks(world.min.y, world.max.y, look) {
        let y = middle_of_pixel(look.view.screen_from_world(Point::new(0.0, y)).y);
        items.push(Item::Line { points: vec![Point::new(min.x, y), Point::new(max.x, y)], pen });
    }
    items
}

/// The coordinates from `low` to `high` that get a line, each with its pen. They are the multiples of a power of ten.
fn ticks(low: f64, high: f64, look: &Look) -> impl Iterator<Item = (f64, Pen)> {
    let spacing = 10_f64.powf((LEAST_GAP * look.view.pixel()).log10().ceil());
    let first = (low / spacing).ceil();
    let most = (look.view.size.length() / LEAST_GAP) as u32;
    let multiples = (0..=most).map(move |count| first + f64::from(count));
    let in_sight = multiples.take_while(move |multiple| multiple * spacing <= high);
    in_sight.map(move |multiple| (multiple * spacing, pen(multiple, spacing, look)))
}

fn pen(multiple: f64, spacing: f64, look: &Look) -> Pen {
    let mut gap = spacing * look.view.scale;
    // Every tenth line belongs to the next coarser grid too, and is as strong as the lines of that.
    if multiple % 10.0 == 0.0 {
        gap *= 10.0;
    }
    let opacity = FULL_OPACITY * (gap / FULL_GAP).min(1.0).sqrt();
    Pen::solid(WIDTH, look.palette.normal.with_opacity(opacity))
}

/// A line one pixel wide is sharp only there.
fn middle_of_pixel(coordinate: f64) -> f64 {
    coordinate.floor() + 0.5
}
