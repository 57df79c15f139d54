//! The textbook sweep's doubly connected edge list, as three tables that fill while it runs.

mod table;

use egui::{RichText, Ui};

use self::table::Table;
use super::textbook_offer;
use crate::app::requests::Requests;
use crate::app::theme;
use crate::app::view_state::ViewState;
use crate::panels::edge_tables::{EdgeTables, TableKind};

/// Of the drawer's height. The faces get the rest.
const VERTICES_SHARE: f32 = 0.25;
const HALF_EDGES_SHARE: f32 = 0.5;
const GAP_BETWEEN_TABLES: f32 = 8.0;

pub fn ui(ui: &mut Ui, view: &ViewState<'_>, requests: &mut Requests) {
    ui.label(RichText::new("Edge list").font(theme::bold(16.0)));
    let Some(tables) = EdgeTables::new(view.playback(), view.focus, view.theme.palette) else {
        textbook_offer::ui(ui, "The edge list is that of the textbook sweep.", view, requests);
        return;
    };
    ui.small("Point at a row to see it. Yellow fields are new.");
    let table = |kind| Table { tables: &tables, table: tables.table(kind) };
    let height = ui.available_height() - 2.0 * GAP_BETWEEN_TABLES;
    table(TableKind::Vertices).ui(ui, VERTICES_SHARE * height, requests);
    ui.add_space(GAP_BETWEEN_TABLES);
    table(TableKind::HalfEdges).ui(ui, HALF_EDGES_SHARE * height, requests);
    ui.add_space(GAP_BETWEEN_TABLES);
    table(TableKind::Faces).ui(ui, ui.available_height(), requests);
}
