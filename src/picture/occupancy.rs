//! Which parts of the screen are taken, for finding room for labels and for the inset.

use beachline::{Point, Rect, Vec2};

use super::item::Item;
use super::primitive::{Primitive, Region};

/// The side of a tile, in pixels.
pub(super) const TILE: f64 = 3.0;

/// What it costs to cover a tile that a thin line runs through, and one with a heavy line, such as a wave.
const OVER_THIN_LINE: u16 = 1;
const OVER_HEAVY_LINE: u16 = 4;
/// The same for a site, a marker, a label or the sweep line.
const FORBIDDEN: u16 = 1000;

/// At a weight of 1: a line is heavy from this width on, and a polygon up to this size is a mark and not a tinted area.
const HEAVY_WIDTH: f64 = 3.0;
const LARGEST_MARK: f64 = 30.0;

const MOST_CURVES: usize = 150;

/// The screen in square tiles, with what it costs to cover each.
#[derive(Clone)]
pub struct Occupancy {
    /// Row by row.
    costs: Vec<u16>,
    columns: usize,
    screen: Rect,
}

impl Occupancy {
    pub(super) fn new(size: Vec2) -> Self {
        let columns = tile_of(size.x) + 1;
        let rows = tile_of(size.y) + 1;
        Self { costs: vec![0; columns * rows], columns, screen: Rect::new(Point::default(), Point::default() + size) }
    }

    /// Keeps all later labels out of `rect`.
    pub fn reserve(&mut self, rect: Rect) {
        self.occupy(rect, FORBIDDEN);
    }

    /// Keeps all later labels off a line.
    pub(super) fn reserve_line(&mut self, points: &[Point], width: f64) {
        self.occupy_line(points, width, FORBIDDEN);
    }

    /// No label may cover a site, be it a dot or a curve. Very many curves would take long and leave no room, and are
    /// left out.
    pub(super) fn add_sites(&mut self, sites: &[Item]) {
        let has_few_curves = sites.iter().filter(|site| matches!(site, Item::Line { .. })).count() <= MOST_CURVES;
        for site in sites {
            match site {
                // Its rim belongs to it.
                Item::Dot { .. } => site.for_each_primitive(|disc| self.add_primitive(disc, 1.0)),
                Item::Line { points, pen } if has_few_curves => self.reserve_line(points, pen.width),
                _ => {}
            }
        }
    }

    /// No label may cover a disc, a marker, the head of an arrow or another label. It covers a line only unwillingly.
    pub(super) fn add_items(&mut self, items: &[Item], weight: f64) {
        for item in items {
            item.for_each_primitive(|primitive| self.add_primitive(primitive, weight));
        }
    }

    fn add_primitive(&mut self, primitive: Primitive<'_>, weight: f64) {
        match primitive {
            Primitive::Disc { center, radius, outline, .. } => {
                self.reserve(Rect::around(center, radius + outline.map_or(0.0, |pen| pen.width / 2.0)));
            }
            Primitive::Line { points, pen } => {
                let cost = if pen.width < HEAVY_WIDTH * weight { OVER_THIN_LINE } else { OVER_HEAVY_LINE };
                self.occupy_line(points, pen.width, cost);
            }
            Primitive::Area { region: Region::Rounded { frame, .. }, .. } => self.reserve(frame),
            Primitive::Area { region: Region::Convex(corners), .. } => self.add_polygon(corners, weight),
            Primitive::Area { region: Region::EvenOdd([corners]), .. } => self.add_polygon(corners, weight),
            Primitive::Area { .. } | Primitive::Text(_) => {}
        }
    }

    fn add_polygon(&mut self, corners: &[Point], weight: f64) {
        if let Some(bounds) = Rect::of_points(corners.iter().copied())
            && bounds.size() <= LARGEST_MARK * weight
        {
            self.reserve(bounds);
        }
    }

    /// What it costs to put a label in `frame`; `None` if that is forbidden or not wholly on screen.
    pub(super) fn cost(&self, frame: Rect) -> Option<usize> {
        if !(self.screen.contains(frame.min) && self.screen.contains(frame.max)) {
            return None;
        }
        let cost_of = |tile: usize| (self.costs[tile] < FORBIDDEN).then_some(usize::from(self.costs[tile]));
        self.tiles(frame).map(cost_of).sum()
    }

    /// How many tiles of `frame` are forbidden.
    pub fn marks_in(&self, frame: Rect) -> usize {
        self.tiles(frame).filter(|&tile| self.costs[tile] == FORBIDDEN).count()
    }

    /// How many tiles a straight line runs through that are forbidden or have a heavy line, roughly.
    pub(super) fn obstacles_along(&self, from: Point, to: Point) -> usize {
        let tiles = steps_along(from, to).flat_map(|at| self.tiles(Rect::new(at, at)));
        tiles.filter(|&tile| self.costs[tile] >= OVER_HEAVY_LINE).count()
    }

    /// How much `frame` would hide, for something that has to go somewhere.
    pub(super) fn clutter(&self, frame: Rect) -> usize {
        self.tiles(frame).map(|tile| usize::from(self.costs[tile])).sum()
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

    /// Stamps a square of the line's width along it.
    fn occupy_line(&mut self, points: &[Point], width: f64, cost: u16) {
        for path in self.screen.inflated(width).clip(points) {
            for pair in path.windows(2) {
                for at in steps_along(pair[0], pair[1]) {
                    self.occupy(Rect::around(at, width / 2.0), cost);
                }
            }
        }
    }
}

/// Points from one end of a segment to the other, at most one tile apart.
fn steps_along(from: Point, to: Point) -> impl Iterator<Item = Point> {
    let steps = (from.distance(to) / TILE).ceil().max(1.0);
    (0..=steps as usize).map(move |step| from.lerp(to, step as f64 / steps))
}

/// The row or column of the tiles at this coordinate.
fn tile_of(pixels: f64) -> usize {
    (pixels / TILE) as usize
}
