//! Finds a place for each site's name that is clear of all other names and sites. A name without one is left out.

use std::f64::consts::FRAC_PI_4;

use beachline::{Point, Rect, Site, SiteId, Vec2};

use super::{Backdrop, Item, Look, SceneStyle};

/// With more sites than this in sight, names would only be clutter.
const MOST: usize = 220;
pub const FONT_SIZE: f64 = 14.0;
/// The side of a cell of the occupancy grid, in pixels.
const CELL: f64 = 3.0;

/// What covering a cell of the grid costs.
const OVER_EDGE: u16 = 1;
const FORBIDDEN: u16 = 1000;

#[derive(Clone, Debug, PartialEq)]
pub struct Label {
    pub site: SiteId,
    pub text: String,
    /// The text is centred in it.
    pub frame: Rect,
    /// The point of the site that it stands by.
    pub anchor: Point,
}

struct Grid {
    costs: Vec<u16>,
    columns: usize,
    screen: Rect,
}

impl Grid {
    fn cells(&self, rect: Rect) -> impl Iterator<Item = usize> + use<> {
        let [low, high] = [rect.min, rect.max].map(|corner| self.screen.clamp(corner));
        let (columns, index) = (self.columns, |pixels: f64| (pixels / CELL) as usize);
        (index(low.y)..=index(high.y))
            .flat_map(move |row| (index(low.x)..=index(high.x)).map(move |x| row * columns + x))
    }

    fn occupy(&mut self, rect: Rect, cost: u16) {
        for cell in self.cells(rect) {
            self.costs[cell] = self.costs[cell].max(cost);
        }
    }

    fn occupy_all(&mut self, items: &[Item], cost: u16) {
        for item in items {
            match item {
                Item::Dot { at, radius, .. } => self.occupy(Rect::around(*at, *radius), cost),
                Item::Line { points, pen } => {
                    for pair in points.windows(2) {
                        let count = (pair[0].distance(pair[1]) / CELL).ceil().max(1.0);
                        for step in 0..=count as usize {
                            self.occupy(
                                Rect::around(pair[0].lerp(pair[1], step as f64 / count), pen.width / 2.0),
                                cost,
                            );
                        }
                    }
                }
                _ => {}
            }
        }
    }

    fn cost(&self, rect: Rect) -> Option<usize> {
        let cost: usize = self.cells(rect).map(|cell| usize::from(self.costs[cell])).sum();
        (cost < usize::from(FORBIDDEN) && self.screen.contains(rect.min) && self.screen.contains(rect.max))
            .then_some(cost)
    }
}

/// Of the plate under a name.
pub fn half_size(text: &str, look: &Look) -> Vec2 {
    let size = FONT_SIZE * look.weight;
    Vec2::new(0.31 * size * text.len() as f64 + 1.0, 0.55 * size)
}

pub fn place(visible: &[SiteId], style: &SceneStyle, backdrop: &Backdrop, look: &Look) -> Vec<Label> {
    if visible.len() > MOST {
        return Vec::new();
    }
    let size = look.view.size;
    let (columns, rows) = ((size.x / CELL) as usize + 1, (size.y / CELL) as usize + 1);
    let mut grid =
        Grid { costs: vec![0; columns * rows], columns, screen: Rect::new(Point::default(), Point::default() + size) };
    grid.occupy_all(&backdrop.diagram, OVER_EDGE);
    grid.occupy_all(&backdrop.swept, FORBIDDEN);

    let label = |&site: &SiteId| {
        let text = style.names.site(site);
        let half = half_size(&text, look);
        let framed = |(rank, (anchor, away)): (usize, (Point, Vec2))| {
            let reach = away.x.abs() * half.x + away.y.abs() * half.y + 5.0 * look.weight + CELL + 1.0;
            let center = anchor + away * reach;
            let frame = Rect { min: center - half, max: center + half };
            grid.cost(frame).map(|cost| (4 * cost + rank, frame, anchor))
        };
        let spots = spots(&style.sites[site.index()], look).into_iter().enumerate();
        let (_, frame, anchor) = spots.filter_map(framed).min_by_key(|&(cost, ..)| cost)?;
        grid.occupy(frame, FORBIDDEN);
        Some(Label { site, text, frame, anchor })
    };
    visible.iter().filter_map(label).collect()
}

/// The name of a site in the middle of what is in sight of its cell, if that has room for it.
pub fn of_cell(site: SiteId, loops: &[Vec<Point>], style: &SceneStyle, look: &Look) -> Option<Label> {
    let [border] = loops else { return None };
    let (corners, text) = (look.view.framed(border), style.names.site(site));
    let sides = || corners.iter().zip(corners.iter().cycle().skip(1)).map(|(a, b)| (a.to_vec2(), b.to_vec2()));
    let area: f64 = sides().map(|(a, b)| a.cross(b)).sum();
    let anchor = sides().fold(Point::default(), |sum, (a, b)| sum + (a + b) * (a.cross(b) / (3.0 * area)));
    let half = half_size(&text, look);
    (area.abs() > 0.02 * look.view.size.x * look.view.size.y).then_some(Label {
        site,
        text,
        frame: Rect { min: anchor - half, max: anchor + half },
        anchor,
    })
}

/// Places on screen where a name could stand by its site, each with the direction away from the site, best first.
fn spots(site: &Site, look: &Look) -> Vec<(Point, Vec2)> {
    if let Site::Point { at } = *site {
        let at = look.view.screen_from_world(at);
        // Where curves crowd a point, its name may stand a little further off, between them.
        let directions = [-1.0, -3.0, 1.0, 3.0, 0.0, 4.0, -2.0, 2.0].map(|turn| Vec2::from_angle(turn * FRAC_PI_4));
        return [0.0, 7.0, 14.0].iter().flat_map(|&gap| directions.map(|away| (at + away * gap, away))).collect();
    }
    let length = |path: &[Point]| path.windows(2).map(|pair| pair[0].distance(pair[1])).sum::<f64>();
    let paths = look.view.paths(&site.curve());
    let Some(path) = paths.iter().max_by(|a, b| length(a).total_cmp(&length(b))) else { return Vec::new() };
    let along = |share: f64| {
        let mut left = share * length(path);
        path.windows(2).find_map(|pair| {
            let (chord, here) = (pair[1] - pair[0], left);
            left -= chord.length();
            (left <= 0.0).then(|| (pair[0] + chord.unit() * here, chord.unit().perp()))
        })
    };
    let shares: &[f64] = match site {
        Site::Circle { .. } => &[0.125, 0.375, 0.25, 0.875, 0.625, 0.5, 0.75],
        _ => &[0.5, 0.38, 0.62, 0.25, 0.75],
    };
    shares.iter().filter_map(|&share| along(share)).flat_map(|(at, away)| [(at, away), (at, -away)]).collect()
}
