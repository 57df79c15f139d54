//! The pseudocode of a run in a card, with the step's way through it lit.

use beachline::Rect;

use super::painter::{CORNER_RADIUS, PanelPainter, between, row};
use crate::playback::Playback;
use crate::playback::pseudocode::LineState;

const ROW_HEIGHT: f64 = 1.28;
/// Branches are folded before lines move closer together than this.
const TIGHT_ROW_HEIGHT: f64 = 1.15;
const INDENT: f64 = 1.1;
/// Either sweep fits into this many lines, with the branches folded that it does not take.
pub const FOLDED_LINES: usize = 13;

/// What it takes in a column that it shares: enough for all of its lines if `spare` is that much, and else for the folded
/// ones.
pub(super) fn height(playback: &Playback, spare: f64) -> f64 {
    let line_count = playback.pseudocode().lines(usize::MAX).len();
    if line_count as f64 * TIGHT_ROW_HEIGHT <= spare {
        spare.min(line_count as f64 * ROW_HEIGHT)
    } else {
        line_count.min(FOLDED_LINES) as f64 * ROW_HEIGHT
    }
}

pub(super) fn draw(frame: Rect, painter: &mut PanelPainter<'_>) {
    let PanelPainter { em, colors, palette, .. } = *painter;
    let lines = painter.playback.pseudocode().lines((frame.height() / (TIGHT_ROW_HEIGHT * em)) as usize);
    let row_height = (frame.height() / lines.len() as f64).min(ROW_HEIGHT * em);
    let plain = painter.font(1.0).at_most(row_height / TIGHT_ROW_HEIGHT);
    for (index, line) in lines.iter().enumerate() {
        let line_frame = row(frame, index, row_height);
        let font = match line.state {
            LineState::Current => plain.colored(palette.accent).bold_if(true),
            LineState::Taken => plain,
            LineState::Idle => plain.colored(colors.faint),
            // The other algorithms take no branches, so their other lines stay dark enough to read along.
            LineState::NotTaken if painter.playback.sweep().is_none() => plain.colored(colors.faint),
            LineState::NotTaken => plain.colored(palette.unswept),
        };
        let mut label = line.text.clone();
        if line.state == LineState::Current {
            painter.plate(line_frame, CORNER_RADIUS * em, colors.accent_soft);
            label += " (current line)";
        }
        let room = painter.indented(line_frame);
        painter.text(between(room, room.min.x + INDENT * em * line.indent as f64, room.max.x), &line.text, font);
        painter.spot(line_frame, label, None);
    }
}
