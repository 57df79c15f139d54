//! Two places on the beach line, each with its way to the nearest site and its equally long way to the sweep line.

use beachline::Point;

use super::screen_site::{ScreenSite, screen_sites};
use crate::picture::foreground::Foreground;
use crate::picture::item::Item;
use crate::picture::look::Look;
use crate::picture::screen_line::ScreenLine;
use crate::picture::sweep_frame::SweepFrame;
use crate::words::number;

/// The way to each end of the beach line, and the height of the place there, as a share of the room behind the line.
const PLACES: [(f64, f64); 2] = [(1.0, 0.8), (-1.0, 0.45)];

const WAY_WIDTH: f64 = 2.6;
const CIRCLE_WIDTH: f64 = 1.3;
const PLACE_RADIUS: f64 = 5.5;
/// Lengths get the digits of a scene this many times as large, which leaves about three.
const COARSENESS: f64 = 100.0;

pub(super) fn draw(foreground: &mut Foreground, frame: SweepFrame<'_>, line: ScreenLine, look: &Look) {
    let sites = screen_sites(frame, line, look);
    let room = look.view.screen().corners().into_iter().map(|corner| -line.depth(corner)).fold(0.0, f64::max);
    for (way, share) in PLACES {
        let Some((site, place)) = outermost_place(&sites, line, way, share * room) else { continue };
        let foot = place - line.down * line.depth(place);
        let color = look.palette.edge;
        let radius = place.distance(foot);
        foreground.marks.push(Item::Ring { at: place, radius, pen: look.pen(CIRCLE_WIDTH, look.palette.unswept) });

        for (end, ink) in [(site.at, frame.style.hue(site.id, look.palette).ink), (foot, look.palette.sweep)] {
            foreground.marks.push(Item::Line { points: vec![place, end], pen: look.pen(WAY_WIDTH, ink) });
            let length = number(place.distance(end) * look.view.pixel(), COARSENESS * room * look.view.pixel());
            // Near the place the two ways are too close together for their labels, and near the site is its name.
            let share = if end == foot { 0.7 } else { 0.45 };
            foreground.labels.push(look.label(place.lerp(end, share), length, ink));
        }
        foreground.over.push(Item::Dot { at: place, radius: PLACE_RADIUS * look.weight, color, rim: None });
    }
}

/// Where the beach line passes `height` above the line, furthest along it in the direction `way`; and whose it is there.
fn outermost_place(sites: &[ScreenSite], line: ScreenLine, way: f64, height: f64) -> Option<(ScreenSite, Point)> {
    let along = line.down.perp() * way;
    let on_parabola = |&site: &ScreenSite| {
        // The place is `height` from the site too, so Pythagoras gives the offset along the line.
        let rise = height + line.depth(site.at);
        let offset_squared = height * height - rise * rise;
        (offset_squared > 0.0).then(|| (site, site.at - line.down * rise + along * offset_squared.sqrt()))
    };
    let reach = |place: Point| (place - line.through).dot(along);
    sites.iter().filter_map(on_parabola).max_by(|(_, a), (_, b)| reach(*a).total_cmp(&reach(*b)))
}
