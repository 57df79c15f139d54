//! The textbook sweep's doubly connected edge list, as three tables that fill while it runs.

mod table;

use egui::{RichText, Ui};

use self::table::Table;
use super::textbook_offer;
use crate::app::requests::Requests;
use crate::app::view_state::ViewState;
use crate::app::{form, theme};
use crate::panels::edge_tables::{EdgeTables, TableKind};

/// Of the drawer's height. The faces get the rest.
const VERTICES_SHARE: f32 = 0.25;
const HALF_EDGES_SHARE: f32 = 0.5;
const GAP_BETWEEN_TABLES: f32 = 8.0;

pub fn ui(ui: &mut Ui, view: &ViewState<'_>, requests: &mut Requests) {
    let is_handheld = form::is_handheld(ui.ctx());
    if !is_handheld {
        ui.label(RichText::new("Edge list").font(theme::bold(16.0)));
    }
    let Some(tables) = EdgeTables::new(view.playback(), view.focus, view.theme.palette) else {
        textbook_offer::ui(ui, "The edge list is that of the textbook sweep.", view, requests);
        return;
    };
    if is_handheld {
        return one_table_ui(ui, &tables, requests);
    }
    ui.small("Point at a row to see it. Yellow fields are new.");
    let table = |kind| Table { tables: &tables, table: tables.table(kind) };
    let height = ui.available_height() - 2.0 * GAP_BETWEEN_TABLES;
    table(TableKind::Vertices).ui(ui, VERTICES_SHARE * height, requests);
    ui.add_space(GAP_BETWEEN_TABLES);
    table(TableKind::HalfEdges).ui(ui, HALF_EDGES_SHARE * height, requests);
    ui.add_space(GAP_BETWEEN_TABLES);
    table(TableKind::Faces).ui(ui, ui.available_height(), requests);
}

/// For a low card: buttons that choose a table, and that table.
fn one_table_ui(ui: &mut Ui, tables: &EdgeTables<'_>, requests: &mut Requests) {
    let memory_id = ui.scope_id().with("chosen table");
    let mut chosen = ui.data(|data| data.get_temp(memory_id)).unwrap_or(TableKind::HalfEdges);
    ui.spacing_mut().item_spacing = egui::vec2(2.0, 2.0);
    ui.horizontal(|ui| {
        for kind in [TableKind::Vertices, TableKind::HalfEdges, TableKind::Faces] {
            let table = tables.table(kind);
            ui.selectable_value(&mut chosen, kind, format!("{} {}", table.title, table.row_count));
        }
    });
    ui.data_mut(|data| data.insert_temp(memory_id, chosen));
    ui.small("Hold a row to see it. Yellow fields are new.");
    Table { tables, table: tables.table(chosen) }.untitled_ui(ui, requests);
}
