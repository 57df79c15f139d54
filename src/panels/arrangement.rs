//! Where the panels stand beside a picture.
//!
//! ```text
//! ┌─────────────┬───────────┬────────────┐
//! │             │ edge list │ pseudocode │
//! │   picture   │           ├────────────┤
//! ├─────────────┴───────────┤   queue    │
//! │          tree           │            │
//! └─────────────────────────┴────────────┘
//! ```
//!
//! The right column holds two panels. So the edge list has a column of its own only beside both of the others.

use beachline::{Point, Rect, Vec2};

use super::chips::STRIP_HEIGHT;
use super::kind::{PanelKind, PanelSet};
use super::list::FittedList;
use super::painter::{LINE_HEIGHT, between};
use super::{pseudocode, tree};
use crate::playback::Playback;

/// Between two cards, and inside each.
const GAP: f64 = 0.55;
pub const CARD_PADDING: f64 = 0.45;

/// The width of a column: what it wants, and the most that it gets of the whole.
const SIDE_WIDTH: f64 = 22.0;
const SIDE_SHARE: f64 = 0.36;
const EDGE_LIST_WIDTH: f64 = 16.5;
const EDGE_LIST_SHARE: f64 = 0.25;
/// The most that these get of the whole height, the pseudocode if it shares its column.
const TREE_SHARE: f64 = 0.3;
const PSEUDOCODE_SHARE: f64 = 0.72;
/// The pseudocode is whole if that leaves the queue so many rows: the next event, two new ones and two false alarms.
const LEAST_QUEUE_ROWS: usize = 5;
/// Of the column that the queue shares with the edge list.
const QUEUE_SHARE: f64 = 0.42;

/// In pixels from the top left corner. It is the same at every step of a run.
pub struct PanelArrangement {
    /// Of the whole.
    pub size: Vec2,
    /// The size of the picture, which stands in that corner.
    pub picture: Vec2,
    /// The size of the type that it is made for.
    pub em: f64,
    pub cards: Vec<(PanelKind, Rect)>,
}

impl PanelArrangement {
    /// For a place that has a margin above and below it. Leaves out the panels that the run does not have.
    pub fn new(panels: PanelSet, playback: &Playback, size: Vec2, em: f64) -> Self {
        Self::with_margin(panels, playback, size, em, 0.0)
    }

    /// The same for a place that has none, so that the cards have to keep away from its top and bottom.
    pub fn on_sheet(panels: PanelSet, playback: &Playback, size: Vec2, em: f64) -> Self {
        Self::with_margin(panels, playback, size, em, GAP * em)
    }

    fn with_margin(panels: PanelSet, playback: &Playback, size: Vec2, em: f64, margin: f64) -> Self {
        let panels = panels.possible_for(playback);
        let gap = GAP * em;
        let top = margin;
        let bottom = size.y - margin;
        let whole = rows_between(Rect::new(Point::default(), Point::default() + size), top, bottom);
        let mut at_the_side: Vec<PanelKind> = panels.iter().filter(|&kind| kind != PanelKind::Tree).collect();
        let in_own_column = if at_the_side.len() > 2 { at_the_side.pop() } else { None };

        let mut cards = Vec::new();
        let mut picture = size;
        if let Some(&upper) = at_the_side.first() {
            picture.x -= (SIDE_WIDTH * em).min(SIDE_SHARE * size.x).floor();
            let column = between(whole, picture.x + gap, size.x - gap);
            if let Some(&lower) = at_the_side.get(1) {
                let split = top + (upper_height([upper, lower], playback, column.height() / em) * em).floor();
                cards.push((upper, rows_between(column, top, split)));
                cards.push((lower, rows_between(column, split + gap, bottom)));
            } else {
                cards.push((upper, column));
            }
        }
        if panels.has(PanelKind::Tree) {
            let right = if at_the_side.is_empty() { size.x - gap } else { picture.x };
            picture.y -= ((tree_height(playback) * em).min(TREE_SHARE * size.y) + margin).floor();
            cards.push((PanelKind::Tree, rows_between(between(whole, gap, right), picture.y + gap, bottom)));
        }
        if let Some(kind) = in_own_column {
            let right = picture.x;
            picture.x -= (EDGE_LIST_WIDTH * em).min(EDGE_LIST_SHARE * size.x).floor();
            cards.push((kind, rows_between(between(whole, picture.x + gap, right), top, picture.y.min(bottom))));
        }
        Self { size, picture, em, cards }
    }
}

/// Of the upper one of two panels in a column.
fn upper_height([upper, lower]: [PanelKind; 2], playback: &Playback, column_height: f64) -> f64 {
    if upper != PanelKind::Pseudocode {
        return QUEUE_SHARE * column_height;
    }
    let padding = 2.0 * CARD_PADDING;
    let least_queue = GAP + padding + LINE_HEIGHT + FittedList::height_of(LEAST_QUEUE_ROWS);
    // The edge list has a use for all the room that it can get.
    let spare = if lower == PanelKind::Queue { column_height - least_queue - padding } else { 0.0 };
    (pseudocode::height(playback, spare) + padding).min(PSEUDOCODE_SHARE * column_height)
}

/// With the gap above it.
fn tree_height(playback: &Playback) -> f64 {
    let above_strip = playback.sweep().map_or(LINE_HEIGHT, tree::height);
    GAP + 2.0 * CARD_PADDING + above_strip + STRIP_HEIGHT
}

/// The part of `frame` between two values of y.
fn rows_between(frame: Rect, top: f64, bottom: f64) -> Rect {
    Rect { min: Point::new(frame.min.x, top), max: Point::new(frame.max.x, bottom.max(top)) }
}
