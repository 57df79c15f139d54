//! The edge list in a card: of each table, the rows that the step wrote and the latest others.

use beachline::{Point, Rect};

use super::edge_tables::{EdgeTable, EdgeTables, TableKind};
use super::painter::{CORNER_RADIUS, HAIRLINE, PanelPainter, between, narrowed, row};

/// The tables have the large type if their card is this wide and holds so many lines of it.
const TYPE_SIZE: f64 = 0.92;
const LARGE_TYPE_SIZE: f64 = 1.12;
const WIDTH_FOR_LARGE_TYPE: f64 = 19.0;
const LINES_FOR_LARGE_TYPE: f64 = 18.0;
/// As multiples of the size of the type.
const ROW_HEIGHT: f64 = 1.3;
const HEAD_TYPE: f64 = 0.85;
const CELL_PADDING: f64 = 0.25;
/// A circle event writes to this many half-edges. The other tables get lines only when these and their heads have theirs.
const HALF_EDGES_OF_A_STEP: usize = 6;
/// The vertices and the faces get one of so many lines.
const LINES_PER_LINE_OF_VERTICES: usize = 5;
const LINES_PER_LINE_OF_FACES: usize = 4;
/// Its heads, and one row.
const LEAST_LINES: usize = 2;

pub(super) fn draw(card: Rect, painter: &mut PanelPainter<'_>) {
    let Some(tables) = EdgeTables::new(painter.playback, painter.focus, painter.palette) else { return };
    let frame = painter.title(card, "Edge list");
    let type_size = type_size(frame, painter.em);
    let row_height = ROW_HEIGHT * type_size * painter.em;
    let line_count = (frame.height() / row_height) as usize;

    let spare = line_count.saturating_sub(1 + HALF_EDGES_OF_A_STEP);
    let vertex_share = (line_count / LINES_PER_LINE_OF_VERTICES).max(LEAST_LINES);
    let face_share = (line_count / LINES_PER_LINE_OF_FACES).max(LEAST_LINES);
    let vertex_lines = if spare >= LEAST_LINES { vertex_share.min(spare) } else { 0 };
    let face_lines = if spare >= vertex_share + face_share { face_share } else { 0 };
    let half_edge_lines = line_count - vertex_lines - face_lines;

    let mut first_line = 0;
    let mut is_whole = true;
    for (kind, lines) in
        [(TableKind::HalfEdges, half_edge_lines), (TableKind::Vertices, vertex_lines), (TableKind::Faces, face_lines)]
    {
        let table = tables.table(kind);
        is_whole &= table.row_count <= lines.saturating_sub(1);
        if lines >= LEAST_LINES {
            let rest = Rect { min: row(frame, first_line, row_height).min, ..frame };
            draw_table(&tables, &table, lines - 1, narrowed(rest, CELL_PADDING * painter.em), type_size, painter);
        }
        first_line += lines;
    }
    if !is_whole {
        painter.beside_title(card, "the latest rows");
    }
}

fn type_size(frame: Rect, em: f64) -> f64 {
    let is_wide = frame.width() >= WIDTH_FOR_LARGE_TYPE * em;
    let is_tall = frame.height() >= LINES_FOR_LARGE_TYPE * ROW_HEIGHT * LARGE_TYPE_SIZE * em;
    if is_wide && is_tall { LARGE_TYPE_SIZE } else { TYPE_SIZE }
}

fn draw_table(
    tables: &EdgeTables<'_>,
    table: &EdgeTable,
    most_rows: usize,
    frame: Rect,
    type_size: f64,
    painter: &mut PanelPainter<'_>,
) {
    let PanelPainter { em, colors, palette, .. } = *painter;
    let row_height = ROW_HEIGHT * type_size * em;
    let heads = row(frame, 0, row_height);
    for (&(head, _), cell) in table.columns.iter().zip(cell_frames(table, heads)) {
        painter.text(
            narrowed(cell, CELL_PADDING * em),
            head,
            painter.font(HEAD_TYPE * type_size).colored(colors.faint),
        );
    }
    painter.line([Point::new(heads.min.x, heads.max.y), heads.max], painter.pen(HAIRLINE, colors.border));

    for (place, index) in table.rows_that_matter(most_rows).into_iter().enumerate() {
        let line = row(frame, place + 1, row_height);
        let record = tables.row(table.kind, index);
        if record.is_lit {
            painter.plate(line, CORNER_RADIUS * em, colors.accent_soft);
        }
        for (cell, cell_frame) in record.cells.iter().zip(cell_frames(table, line)) {
            if cell.is_new && !record.is_lit {
                painter.plate(cell_frame.inflated(-HAIRLINE * em), CORNER_RADIUS * em, colors.ground_of_new(palette));
            }
            let font = painter.font(type_size).colored(cell.color(colors)).bold_if(cell.ink.is_some());
            painter.text(narrowed(cell_frame, CELL_PADDING * em), cell.shown_text(), font);
        }
        painter.spot(line, table.spoken(&record), Some(record.focus));
    }
}

fn cell_frames(table: &EdgeTable, line: Rect) -> impl Iterator<Item = Rect> + use<> {
    let mut left = line.min.x;
    table.columns.iter().map(move |&(_, share)| {
        let start = left;
        left += share * line.width();
        between(line, start, left)
    })
}
