//! A table whose rows stand for things on the canvas. Only the rows in sight are made.

use egui::{Align, Align2, FontId, Rect, RichText, Role, ScrollArea, Sense, Ui, WidgetInfo, vec2};

use crate::app::requests::Requests;
use crate::app::theme::{self, RADIUS};
use crate::panels::PanelColors;
use crate::panels::edge_tables::{EdgeTable, EdgeTables, Row};

const ROW_HEIGHT: f32 = 18.0;
/// A finger only rests on a row, and slips to the next at no cost.
const HANDHELD_ROW_HEIGHT: f32 = 28.0;
const CELL_PADDING: f32 = 5.0;
/// Of the title and the column heads together.
const HEAD_HEIGHT: f32 = 44.0;
/// The scroll bar lies over this much of the right edge.
const SCROLL_BAR_WIDTH: f32 = 8.0;

pub struct Table<'a> {
    pub tables: &'a EdgeTables<'a>,
    pub table: EdgeTable,
}

impl Table<'_> {
    pub fn ui(&self, ui: &mut Ui, height: f32, requests: &mut Requests) {
        ui.spacing_mut().item_spacing.y = 0.0;
        ui.horizontal(|ui| {
            ui.label(RichText::new(self.table.title).font(theme::bold(14.0)));
            ui.weak(self.table.row_count.to_string());
        });
        self.heads_ui(ui);
        self.rows_ui(ui, (height - HEAD_HEIGHT).max(ROW_HEIGHT), ROW_HEIGHT, requests);
    }

    /// Fills `ui`, with rows for fingers.
    pub fn untitled_ui(&self, ui: &mut Ui, requests: &mut Requests) {
        ui.spacing_mut().item_spacing.y = 0.0;
        self.heads_ui(ui);
        self.rows_ui(ui, ui.available_height(), HANDHELD_ROW_HEIGHT, requests);
    }

    fn rows_ui(&self, ui: &mut Ui, rows_height: f32, row_height: f32, requests: &mut Requests) {
        let area = ScrollArea::vertical().id_salt(self.table.title).auto_shrink(false);
        let area = area.max_height(rows_height).min_scrolled_height(ROW_HEIGHT);
        let is_pointed_at =
            ui.rect_contains_pointer(Rect::from_min_size(ui.cursor().min, vec2(ui.available_width(), rows_height)));
        let row_to_show = self.row_to_show(ui, is_pointed_at);
        area.animated(false).show_rows(ui, row_height, self.table.row_count, |ui, rows| {
            // An offset given to the area would lie beyond the last frame's rows, and egui would bounce back from it.
            if let Some(row) = row_to_show {
                let top = ui.cursor().min + vec2(0.0, (row as f32 - rows.start as f32) * row_height);
                ui.scroll_to_rect(Rect::from_min_size(top, vec2(0.0, row_height)), Some(Align::Center));
            }
            for index in rows {
                self.row_ui(ui, &self.tables.row(self.table.kind, index), row_height, requests);
            }
        });
    }

    /// The newest row, or the one in focus, when that changes. It is `None` after the first frame of a change, so that
    /// the person can scroll away.
    fn row_to_show(&self, ui: &Ui, is_pointed_at: bool) -> Option<usize> {
        let memory_id = ui.scope_id().with((self.table.title, "rows shown"));
        let (newest_before, in_focus_before): (Option<usize>, Option<usize>) =
            ui.data(|data| data.get_temp(memory_id)).unwrap_or_default();
        ui.data_mut(|data| data.insert_temp(memory_id, (self.table.newest_row, self.table.row_in_focus)));
        if self.table.newest_row != newest_before {
            self.table.newest_row
        } else if self.table.row_in_focus != in_focus_before && !is_pointed_at {
            self.table.row_in_focus
        } else {
            None
        }
    }

    fn heads_ui(&self, ui: &mut Ui) {
        let theme = theme::of(ui);
        let (rect, _) = ui.allocate_exact_size(vec2(ui.available_width(), ROW_HEIGHT), Sense::hover());
        for (&(head, _), cell) in self.table.columns.iter().zip(self.cell_frames(rect)) {
            let start = cell.left_center() + vec2(CELL_PADDING, 0.0);
            ui.painter().text(start, Align2::LEFT_CENTER, head, FontId::proportional(12.0), theme.faint);
        }
        ui.painter().hline(rect.x_range(), rect.bottom() - 0.5, (1.0, theme.border));
    }

    fn row_ui(&self, ui: &mut Ui, row: &Row, height: f32, requests: &mut Requests) {
        let theme = theme::of(ui);
        let (rect, response) = ui.allocate_exact_size(vec2(ui.available_width(), height), Sense::click());
        response.widget_info(|| WidgetInfo::labeled(Role::Button, true, self.table.spoken(row)));
        requests.link_to(&response, row.focus);

        if row.is_lit {
            ui.painter().rect_filled(rect, RADIUS / 2, theme.accent_soft);
        }
        for (cell, frame) in row.cells.iter().zip(self.cell_frames(rect)) {
            let painter = ui.painter().with_clip_rect(frame);
            if cell.is_new && !row.is_lit {
                painter.rect_filled(frame.shrink2(vec2(1.0, 1.0)), RADIUS / 2, theme.highlight());
            }
            let font = if cell.ink.is_some() { theme::bold(13.0) } else { FontId::proportional(13.0) };
            let ink = theme::color(cell.color(PanelColors::of(theme.palette)));
            let start = frame.left_center() + vec2(CELL_PADDING, 0.0);
            painter.text(start, Align2::LEFT_CENTER, cell.shown_text(), font, ink);
        }
    }

    fn cell_frames(&self, row: Rect) -> impl Iterator<Item = Rect> {
        let width = row.width() - SCROLL_BAR_WIDTH;
        let mut left = row.left();
        self.table.columns.iter().map(move |&(_, share)| {
            let start = left;
            left += share as f32 * width;
            Rect::from_x_y_ranges(start..=left, row.y_range())
        })
    }
}
