//! Rows in a card that cannot scroll. They move closer together, and then the last ones are left out.

use beachline::Rect;

use super::painter::{PanelPainter, row};

const ROOMY_ROW: f64 = 1.8;
const TIGHT_ROW: f64 = 1.35;

pub struct FittedList {
    pub frame: Rect,
    /// In pixels.
    pub row_height: f64,
    pub shown: usize,
    count: usize,
}

impl FittedList {
    /// The most rows that `frame` holds.
    pub fn capacity(frame: Rect, em: f64) -> usize {
        (frame.height() / (TIGHT_ROW * em)) as usize
    }

    /// The least that holds so many rows.
    pub fn height_of(rows: usize) -> f64 {
        rows as f64 * TIGHT_ROW
    }

    pub fn new(count: usize, frame: Rect, em: f64) -> Self {
        let capacity = Self::capacity(frame, em);
        // One row says that there are more.
        let shown = if count <= capacity { count } else { capacity.saturating_sub(1) };
        let row_height = (frame.height() / count.min(capacity).max(1) as f64).min(ROOMY_ROW * em);
        Self { frame, row_height, shown, count }
    }

    pub fn row(&self, index: usize) -> Rect {
        row(self.frame, index, self.row_height)
    }

    /// Says so if rows were left out.
    pub fn draw_rest(&self, painter: &mut PanelPainter<'_>) {
        if self.shown < self.count {
            painter.remark(self.row(self.shown), "and more…");
        }
    }
}
