//! Finds a place for each site's name that is clear of all other names and sites. A name without one is left out.
//!
//! The search is greedy: each name in turn takes the best of a few spots beside its site.

use std::f64::consts::FRAC_PI_4;

use beachline::constructions::{centroid, signed_area};
use beachline::{Point, Rect, Site, SiteId, Vec2};

use super::item::Item;
use super::look::Look;
use super::scene_style::SceneStyle;

/// With more sites than this in sight, names would only be clutter.
const MOST_NAMED_SITES: usize = 220;
/// A cell has its name written in it only if it covers more than this share of the view.
const LEAST_NAMED_CELL: f64 = 0.01;

/// The side of a tile of the [`Occupancy`] grid, in pixels.
const TILE: f64 = 3.0;
/// What it costs a name to cover a tile with an edge in it, and one with a site or another name.
const OVER_EDGE: u16 = 1;
const FORBIDDEN: u16 = 1000;
/// A name moves this many places down its list of spots to avoid one tile of an edge.
const SPOTS_PER_TILE: usize = 4;

/// A name keeps this far from its site, which is the radius of a point's dot.
const CLEARANCE: f64 = 5.0;
/// The directions from a point to its name, in eighths of a turn clockwise from the right: the diagonals come first.
const DIRECTIONS: [f64; 8] = [-1.0, -3.0, 1.0, 3.0, 0.0, 4.0, -2.0, 2.0];
/// Where curves crowd a point, its name may stand this many pixels further off, between them.
const EXTRA_GAPS: [f64; 3] = [0.0, 7.0, 14.0];
/// Where along a curve its name may stand, as shares of its visible length.
const ALONG_A_CIRCLE: [f64; 7] = [0.125, 0.375, 0.25, 0.875, 0.625, 0.5, 0.75];
const ALONG_AN_OPEN_CURVE: [f64; 5] = [0.5, 0.38, 0.62, 0.25, 0.75];

/// The name of a site, with its place on screen.
#[derive(Clone, Debug, PartialEq)]
pub struct SiteLabel {
    pub site: SiteId,
    pub text: String,
    /// The text is centred in it.
    pub frame: Rect,
    /// The point that it stands by. The name takes its colour once the sweep line has passed that.
    pub anchor: Point,
}

/// Names for the `visible` sites that cover none of the `site_items`, and as little as they can of the `diagram`'s
/// edges.
pub fn beside_sites(
    visible: &[SiteId],
    site_items: &[Item],
    diagram: &[Item],
    style: &SceneStyle,
    look: &Look,
) -> Vec<SiteLabel> {
    if visible.len() > MOST_NAMED_SITES {
        return Vec::new();
    }
    let mut occupancy = Occupancy::new(look.view.size);
    occupancy.occupy_items(diagram, OVER_EDGE);
    occupancy.occupy_items(site_items, FORBIDDEN);

    let mut labels = Vec::new();
    for &site in visible {
        if let Some(label) = best_label(site, &occupancy, style, look) {
            occupancy.occupy(label.frame, FORBIDDEN);
            labels.push(label);
        }
    }
    labels
}

/// The name of a site in the middle of what is in sight of its cell, if that is one loop and has room for it.
pub fn in_cell(site: SiteId, loops: &[Vec<Point>], style: &SceneStyle, look: &Look) -> Option<SiteLabel> {
    let [border] = loops else { return None };
    let in_sight = look.view.clip_polygon(border);
    let has_room = signed_area(&in_sight).abs() > LEAST_NAMED_CELL * look.view.size.x * look.view.size.y;
    if !has_room {
        return None;
    }
    let anchor = centroid(&in_sight)?;
    let text = style.names.site(site);
    let half = look.half_label_size(&text);
    Some(SiteLabel { site, text, frame: Rect { min: anchor - half, max: anchor + half }, anchor })
}

fn best_label(site: SiteId, occupancy: &Occupancy, style: &SceneStyle, look: &Look) -> Option<SiteLabel> {
    let text = style.names.site(site);
    let half = look.half_label_size(&text);
    let spots = match style.sites[site.index()] {
        Site::Point { at } => spots_around(look.view.screen_from_world(at)),
        curve => spots_along(&curve, look),
    };
    let scored = spots.into_iter().enumerate().filter_map(|(rank, spot)| {
        let cost = occupancy.cost(spot.frame(half, look))?;
        Some((SPOTS_PER_TILE * cost + rank, spot))
    });
    let (_, best) = scored.min_by_key(|&(score, _)| score)?;
    Some(SiteLabel { site, text, frame: best.frame(half, look), anchor: best.anchor })
}

/// A place on screen where a name could stand by its site.
#[derive(Clone, Copy)]
struct LabelSpot {
    anchor: Point,
    /// The unit vector from there towards the name.
    away: Vec2,
}

impl LabelSpot {
    /// The frame of a name that measures `half` from its middle to a corner.
    fn frame(self, half: Vec2, look: &Look) -> Rect {
        let reach_towards_site = self.away.x.abs() * half.x + self.away.y.abs() * half.y;
        // One tile and a pixel more keep the frame out of the tiles that its own site touches.
        let distance = reach_towards_site + CLEARANCE * look.weight + TILE + 1.0;
        let center = self.anchor + self.away * distance;
        Rect { min: center - half, max: center + half }
    }
}

/// The spots around a point on screen, best first.
fn spots_around(point: Point) -> Vec<LabelSpot> {
    let mut spots = Vec::new();
    for gap in EXTRA_GAPS {
        for eighths in DIRECTIONS {
            let away = Vec2::from_angle(eighths * FRAC_PI_4);
            spots.push(LabelSpot { anchor: point + away * gap, away });
        }
    }
    spots
}

/// The spots on both sides of the longest visible part of a curve, best first.
fn spots_along(curve: &Site, look: &Look) -> Vec<LabelSpot> {
    let paths = look.view.paths(&curve.curve());
    let Some(longest) = paths.iter().max_by(|a, b| length(a).total_cmp(&length(b))) else { return Vec::new() };
    let shares: &[f64] = if matches!(curve, Site::Circle { .. }) { &ALONG_A_CIRCLE } else { &ALONG_AN_OPEN_CURVE };
    let mut spots = Vec::new();
    for share in shares {
        if let Some(spot) = spot_at(longest, share * length(longest)) {
            spots.push(spot);
            spots.push(LabelSpot { away: -spot.away, ..spot });
        }
    }
    spots
}

fn length(path: &[Point]) -> f64 {
    path.windows(2).map(|pair| pair[0].distance(pair[1])).sum()
}

/// The spot beside `path` at `distance` from its start; `None` if the path is shorter.
fn spot_at(path: &[Point], distance: f64) -> Option<LabelSpot> {
    let mut remaining = distance;
    for pair in path.windows(2) {
        let chord = pair[1] - pair[0];
        if remaining <= chord.length() {
            return Some(LabelSpot { anchor: pair[0] + chord.unit() * remaining, away: chord.unit().perp() });
        }
        remaining -= chord.length();
    }
    None
}

/// The screen in square tiles, with what it costs to cover each.
struct Occupancy {
    /// Row by row.
    costs: Vec<u16>,
    columns: usize,
    screen: Rect,
}

impl Occupancy {
    fn new(size: Vec2) -> Self {
        let columns = tile_of(size.x) + 1;
        let rows = tile_of(size.y) + 1;
        Self { costs: vec![0; columns * rows], columns, screen: Rect::new(Point::default(), Point::default() + size) }
    }

    /// The indices of the tiles that `rect` touches. What is off screen counts as being on the nearest edge.
    fn tiles(&self, rect: Rect) -> impl Iterator<Item = usize> + use<> {
        let min = self.screen.clamp(rect.min);
        let max = self.screen.clamp(rect.max);
        let width = self.columns;
        let rows = tile_of(min.y)..=tile_of(max.y);
        let columns = tile_of(min.x)..=tile_of(max.x);
        rows.flat_map(move |row| columns.clone().map(move |column| row * width + column))
    }

    fn occupy(&mut self, rect: Rect, cost: u16) {
        for tile in self.tiles(rect) {
            self.costs[tile] = self.costs[tile].max(cost);
        }
    }

    /// Only dots and lines are in the way of a name.
    fn occupy_items(&mut self, items: &[Item], cost: u16) {
        for item in items {
            match item {
                Item::Dot { at, radius, .. } => self.occupy(Rect::around(*at, *radius), cost),
                Item::Line { points, pen } => {
                    for pair in points.windows(2) {
                        self.occupy_segment(pair[0], pair[1], pen.width, cost);
                    }
                }
                _ => {}
            }
        }
    }

    /// Stamps a square of the line's width along it, in steps of at most one tile.
    fn occupy_segment(&mut self, from: Point, to: Point, width: f64, cost: u16) {
        let steps = (from.distance(to) / TILE).ceil().max(1.0);
        for step in 0..=steps as usize {
            let at = from.lerp(to, step as f64 / steps);
            self.occupy(Rect::around(at, width / 2.0), cost);
        }
    }

    /// What it costs to put a name in `frame`; `None` if that is forbidden or not wholly on screen.
    fn cost(&self, frame: Rect) -> Option<usize> {
        if !(self.screen.contains(frame.min) && self.screen.contains(frame.max)) {
            return None;
        }
        let cost: usize = self.tiles(frame).map(|tile| usize::from(self.costs[tile])).sum();
        (cost < usize::from(FORBIDDEN)).then_some(cost)
    }
}

/// The row or column of the tiles at this coordinate.
fn tile_of(pixels: f64) -> usize {
    (pixels / TILE) as usize
}
