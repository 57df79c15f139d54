//! The textbook sweep's doubly connected edge list, as three tables that fill while it runs.

mod table;

use beachline::SiteId;
use beachline::sweep::VertexId;
use beachline::textbook::{EdgeListView, HalfEdge, HalfEdgeId};
use egui::{Color32, RichText, Ui};

use self::table::{Cell, Row, Table};
use super::textbook_offer;
use crate::app::requests::Requests;
use crate::app::theme::{self, color};
use crate::app::view_state::ViewState;
use crate::picture::{Focus, Relative, half_edge_name, vertex_name};
use crate::words::number;

/// Of the drawer's height. The faces get the rest.
const VERTICES_SHARE: f32 = 0.25;
const HALF_EDGES_SHARE: f32 = 0.5;
const GAP_BETWEEN_TABLES: f32 = 8.0;

const OUTER_FACE: &str = "outer";

const VERTEX_COLUMNS: &[(&str, f32)] = &[("vertex", 0.19), ("x", 0.29), ("y", 0.29), ("half-edge", 0.23)];
const HALF_EDGE_COLUMNS: &[(&str, f32)] =
    &[("edge", 0.17), ("origin", 0.17), ("twin", 0.16), ("next", 0.16), ("prev", 0.16), ("face", 0.18)];
const FACE_COLUMNS: &[(&str, f32)] = &[("face", 0.25), ("a half-edge of its border", 0.75)];

pub fn ui(ui: &mut Ui, view: &ViewState<'_>, requests: &mut Requests) {
    ui.label(RichText::new("Edge list").font(theme::bold(16.0)));
    let Some(sweep) = view.playback().textbook() else {
        textbook_offer::ui(ui, "The edge list is that of the textbook sweep.", view, requests);
        return;
    };
    ui.small("Point at a row to see it. Yellow fields are new.");
    let tables = Tables { now: sweep.edge_list(), before: sweep.edge_list_before(), view };
    let height = ui.available_height() - 2.0 * GAP_BETWEEN_TABLES;
    tables.vertices_ui(ui, VERTICES_SHARE * height, requests);
    ui.add_space(GAP_BETWEEN_TABLES);
    tables.half_edges_ui(ui, HALF_EDGES_SHARE * height, requests);
    ui.add_space(GAP_BETWEEN_TABLES);
    tables.faces_ui(ui, ui.available_height(), requests);
}

struct Tables<'a> {
    now: EdgeListView<'a>,
    /// Without what the step has written.
    before: EdgeListView<'a>,
    view: &'a ViewState<'a>,
}

impl Tables<'_> {
    fn vertices_ui(&self, ui: &mut Ui, height: f32, requests: &mut Requests) {
        let ids: Vec<VertexId> = self.now.vertices().collect();
        let table = Table {
            title: "Vertices",
            columns: VERTEX_COLUMNS,
            row_count: ids.len(),
            row_at: &|index| self.vertex_row(ids[index]),
            newest_row: ids.len().checked_sub(1),
            row_in_focus: self.vertex_in_focus().map(VertexId::index),
        };
        table.ui(ui, height, requests);
    }

    fn half_edges_ui(&self, ui: &mut Ui, height: f32, requests: &mut Requests) {
        let ids: Vec<HalfEdgeId> = self.now.half_edges().collect();
        let edge_in_focus = self.view.focus.and_then(|focus| focus.edge());
        let table = Table {
            title: "Half-edges",
            columns: HALF_EDGE_COLUMNS,
            row_count: ids.len(),
            row_at: &|index| self.half_edge_row(ids[index]),
            newest_row: ids.len().checked_sub(1),
            row_in_focus: edge_in_focus.map(|edge| HalfEdgeId::halves_of(edge)[0].index()),
        };
        table.ui(ui, height, requests);
    }

    fn faces_ui(&self, ui: &mut Ui, height: f32, requests: &mut Requests) {
        let ids: Vec<SiteId> = self.view.playback().sites().ids().collect();
        // The outer face comes with the bounding box, whose half-edges are the last ones.
        let is_outer = |&half: &HalfEdgeId| self.now.half_edge(half).is_some_and(|record| record.face.is_none());
        let outer_border = self.now.half_edges().next_back().filter(is_outer);
        let newest = self.now.half_edges().next_back().and_then(|half| self.now.half_edge(half.twin())?.face);
        let table = Table {
            title: "Faces",
            columns: FACE_COLUMNS,
            row_count: ids.len() + usize::from(outer_border.is_some()),
            row_at: &|index| match outer_border {
                Some(border) if index == ids.len() => outer_face_row(border),
                _ => self.face_row(ids[index]),
            },
            newest_row: newest.map(SiteId::index),
            row_in_focus: self.face_in_focus().map(SiteId::index),
        };
        table.ui(ui, height, requests);
    }

    fn vertex_row(&self, id: VertexId) -> Row {
        let extent = self.view.playback().extent();
        let is_new = self.before.vertex(id).is_none();
        let mut texts = vec![vertex_name(id)];
        if let Some(vertex) = self.now.vertex(id) {
            texts.extend([number(vertex.at.x, extent), number(vertex.at.y, extent), half_edge_name(vertex.leaving)]);
        }
        Row {
            focus: Focus::Vertex(id),
            is_lit: self.vertex_in_focus() == Some(id),
            cells: texts.into_iter().map(|text| Cell { text: Some(text), is_new, ink: None }).collect(),
        }
    }

    fn half_edge_row(&self, id: HalfEdgeId) -> Row {
        let now = self.now.half_edge(id);
        let before = self.before.half_edge(id);
        let is_pointed_at = self.view.focus == Some(Focus::HalfEdge(id));
        // In the row that is pointed at, each link has the colour of its arrow.
        let link = |field: &dyn Fn(HalfEdge) -> Option<HalfEdgeId>, relative: Relative| {
            let target = now.and_then(field);
            let ink = (is_pointed_at && target.is_some()).then(|| self.ink(relative));
            Cell::of(target, before.and_then(field), half_edge_name).inked(ink)
        };
        let face_name =
            |face: Option<SiteId>| face.map_or(OUTER_FACE.to_owned(), |site| self.view.playback().names().site(site));
        let cells = vec![
            Cell::of(Some(id), before.map(|_| id), half_edge_name).inked(self.relative(id).map(|it| self.ink(it))),
            Cell::of(now.and_then(|record| record.origin), before.and_then(|record| record.origin), vertex_name),
            link(&|_| Some(id.twin()), Relative::Twin),
            link(&|record| record.next, Relative::Next),
            link(&|record| record.previous, Relative::Previous),
            Cell::of(now.map(|record| record.face), before.map(|record| record.face), face_name),
        ];
        let is_lit = match self.view.focus {
            Some(Focus::Edge(edge)) => edge == id.edge(),
            Some(Focus::Vertex(vertex)) => now.is_some_and(|record| record.origin == Some(vertex)),
            Some(Focus::Site(site)) => now.is_some_and(|record| record.face == Some(site)),
            _ => is_pointed_at,
        };
        Row { focus: Focus::HalfEdge(id), is_lit, cells }
    }

    fn face_row(&self, site: SiteId) -> Row {
        let name = Cell { text: Some(self.view.playback().names().site(site)), is_new: false, ink: None };
        let border = Cell::of(self.now.face(site), self.before.face(site), half_edge_name);
        Row { focus: Focus::Site(site), is_lit: self.face_in_focus() == Some(site), cells: vec![name, border] }
    }

    /// The half-edge that is pointed at, with its record.
    fn half_edge_in_focus(&self) -> Option<(HalfEdgeId, HalfEdge)> {
        let Some(Focus::HalfEdge(id)) = self.view.focus else { return None };
        Some((id, self.now.half_edge(id)?))
    }

    /// The one that is pointed at, or the origin of the half-edge that is.
    fn vertex_in_focus(&self) -> Option<VertexId> {
        match self.view.focus {
            Some(Focus::Vertex(vertex)) => Some(vertex),
            _ => self.half_edge_in_focus()?.1.origin,
        }
    }

    /// The one that is pointed at, or the face of the half-edge that is.
    fn face_in_focus(&self) -> Option<SiteId> {
        match self.view.focus {
            Some(Focus::Site(site)) => Some(site),
            _ => self.half_edge_in_focus()?.1.face,
        }
    }

    /// What a half-edge is to the one that is pointed at.
    fn relative(&self, id: HalfEdgeId) -> Option<Relative> {
        let (pointed_at, record) = self.half_edge_in_focus()?;
        let relatives = Relative::all_of(pointed_at, record);
        relatives.into_iter().find(|&(_, half_edge)| half_edge == Some(id)).map(|(relative, _)| relative)
    }

    fn ink(&self, relative: Relative) -> Color32 {
        color(relative.ink().color(self.view.theme.palette))
    }
}

fn outer_face_row(border: HalfEdgeId) -> Row {
    let new_cell = |text: String| Cell { text: Some(text), is_new: true, ink: None };
    Row {
        focus: Focus::HalfEdge(border),
        is_lit: false,
        cells: vec![new_cell(OUTER_FACE.to_owned()), new_cell(half_edge_name(border))],
    }
}
