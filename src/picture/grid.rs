//! Faint lines at round coordinates.

use beachline::Point;

use super::{Item, Look};

/// The least distance between lines, in pixels. They fade in as they part.
const CLOSEST: f64 = 24.0;

pub fn lines(look: &Look) -> Vec<Item> {
    let (view, world, screen) = (look.view, look.view.world(), look.view.screen());
    let spacing = 10_f64.powf((CLOSEST * view.pixel()).log10().ceil());
    let mut items = Vec::new();
    for (low, high, is_upright) in [(world.min.x, world.max.x, true), (world.min.y, world.max.y, false)] {
        let first = (low / spacing).ceil();
        for index in (0..=(view.size.length() / CLOSEST) as u32)
            .map(|count| first + f64::from(count))
            .filter(|index| index * spacing <= high)
        {
            let apart = spacing * view.scale * if index % 10.0 == 0.0 { 10.0 } else { 1.0 };
            let color = look.palette.normal.with_opacity(0.2 * (apart / 400.0).min(1.0).sqrt());
            let at = view.screen_from_world(Point::new(index * spacing, index * spacing));
            let (x, y) = (at.x.floor() + 0.5, at.y.floor() + 0.5);
            let ends = if is_upright {
                [(x, screen.min.y), (x, screen.max.y)]
            } else {
                [(screen.min.x, y), (screen.max.x, y)]
            };
            items.push(Item::Line {
                points: ends.map(Point::from).into(),
                pen: super::Pen { width: 1.0, color, dash: None },
            });
        }
    }
    items
}
