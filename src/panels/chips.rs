//! A row of named chips, such as the waves of the beach line. It may be longer than what is in sight.

use std::ops::Range;

use beachline::{Point, Rect};

use super::painter::{PanelPainter, SMALL_TYPE, between, narrowed};

const CHIP_HEIGHT: f64 = 1.8;
/// Between two chips, and at both ends half of it. It has room for their halos.
pub const CHIP_GAP: f64 = 0.32;
/// Of a row of chips.
pub const STRIP_HEIGHT: f64 = CHIP_HEIGHT + CHIP_GAP;
/// Beside the name of a chip, on each side.
pub const CHIP_PADDING: f64 = 0.22;

/// From one chip to the next.
const WIDEST_PITCH: f64 = 6.0;
const NARROWEST_PITCH: f64 = 2.2;
/// Names are not set smaller than this to bring more chips into sight.
const SMALLEST_TYPE: f64 = 0.8;
/// At each end of a row that does not fit, for the number of chips that are left out.
const COUNT_WIDTH: f64 = 1.9;
/// The pitch is found from the names of so many chips to each side of the one that matters most.
const MEASURED_CHIPS: usize = 32;

/// Its lengths are in pixels.
#[derive(Clone, Copy)]
pub struct ChipRow {
    pub count: usize,
    /// Where the row starts, which may be out of sight.
    pub left: f64,
    pub pitch: f64,
    /// The chips stand along its bottom.
    pub sight: Rect,
}

impl ChipRow {
    /// The pitch that fills `width`, as far as the names around the place `middle` allow.
    pub fn pitch_for(
        count: usize,
        middle: usize,
        width: f64,
        name_at: impl Fn(usize) -> String,
        painter: &PanelPainter<'_>,
    ) -> f64 {
        let font = painter.font(SMALLEST_TYPE).bold_if(true);
        let measured = middle.saturating_sub(MEASURED_CHIPS)..count.min(middle + MEASURED_CHIPS);
        let longest = measured.map(|place| font.width_of(&name_at(place))).fold(0.0, f64::max);
        let narrowest = (longest + (CHIP_GAP + 2.0 * CHIP_PADDING) * painter.em).max(NARROWEST_PITCH * painter.em);
        (width / count.max(1) as f64).min(WIDEST_PITCH * painter.em).max(narrowest)
    }

    /// For a panel that cannot scroll: all chips if they fit, and else those around the place `middle`.
    pub(super) fn fixed(count: usize, middle: usize, pitch: f64, frame: Rect, em: f64) -> Self {
        let spare = frame.width() - pitch * count as f64;
        // Less than a pixel is only the rounding of a pitch that fills the frame.
        if spare > -1.0 {
            return Self { count, left: frame.min.x + spare / 2.0, pitch, sight: frame };
        }
        let sight = narrowed(frame, COUNT_WIDTH * em);
        let shown = ((sight.width() / pitch) as usize).clamp(1, count.max(1));
        let pitch = sight.width() / shown as f64;
        let first = middle.saturating_sub(shown / 2).min(count.saturating_sub(shown));
        Self { count, left: sight.min.x - pitch * first as f64, pitch, sight }
    }

    /// Where the chip at a place begins, with half of the gap before it.
    pub(super) fn x_of(&self, place: usize) -> f64 {
        self.left + self.pitch * place as f64
    }

    /// The places of which a pixel or more is in sight.
    pub(super) fn places_in_sight(&self) -> Range<usize> {
        let first = ((self.sight.min.x + 1.0 - self.left) / self.pitch) as usize;
        let end = ((self.sight.max.x - 1.0 - self.left) / self.pitch).ceil() as usize;
        first.min(self.count)..end.min(self.count)
    }

    pub(super) fn chip(&self, place: usize, em: f64) -> Rect {
        let half_gap = CHIP_GAP * em / 2.0;
        let bottom = self.sight.max.y - half_gap;
        Rect {
            min: Point::new(self.x_of(place) + half_gap, bottom - CHIP_HEIGHT * em),
            max: Point::new(self.x_of(place + 1) - half_gap, bottom),
        }
    }

    /// Says at each end of a fixed row in `frame` how many chips are left out there.
    pub(super) fn draw_counts(&self, frame: Rect, painter: &mut PanelPainter<'_>) {
        let shown = self.places_in_sight();
        let line = self.chip(0, painter.em);
        let font = painter.font(SMALL_TYPE).colored(painter.colors.faint);
        let ends = [
            (shown.start, between(line, frame.min.x, self.sight.min.x), "left"),
            (self.count - shown.end, between(line, self.sight.max.x, frame.max.x), "right"),
        ];
        for (left_out, place, side) in ends {
            if left_out > 0 {
                painter.centred_text(place, &format!("+{left_out}"), font);
                painter.spot(place, format!("{left_out} more to the {side}"), None);
            }
        }
    }
}
