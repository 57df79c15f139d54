//! What the three tables of the textbook sweep's edge list hold at a step.

use beachline::SiteId;
use beachline::sweep::VertexId;
use beachline::textbook::{EdgeListView, HalfEdge, HalfEdgeId};

use super::colors::PanelColors;
use crate::picture::{Color, Focus, Palette, Relative, half_edge_name, vertex_name};
use crate::playback::Playback;
use crate::words::number;

const OUTER_FACE: &str = "outer";

const VERTEX_COLUMNS: &[(&str, f64)] = &[("vertex", 0.2), ("x", 0.26), ("y", 0.26), ("half-edge", 0.28)];
const HALF_EDGE_COLUMNS: &[(&str, f64)] =
    &[("edge", 0.17), ("origin", 0.17), ("twin", 0.16), ("next", 0.16), ("prev", 0.16), ("face", 0.18)];
const FACE_COLUMNS: &[(&str, f64)] = &[("face", 0.25), ("a half-edge of its border", 0.75)];

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum TableKind {
    Vertices,
    HalfEdges,
    Faces,
}

/// A table without its rows, which are made one by one.
pub struct EdgeTable {
    pub kind: TableKind,
    pub title: &'static str,
    /// Each a head, and its share of the width.
    pub columns: &'static [(&'static str, f64)],
    pub row_count: usize,
    /// The row that was written last, and the one that is pointed at elsewhere.
    pub newest_row: Option<usize>,
    pub row_in_focus: Option<usize>,
    /// Older rows that the step writes to.
    rewritten_rows: Vec<usize>,
}

pub struct Row {
    pub focus: Focus,
    pub is_lit: bool,
    pub cells: Vec<Cell>,
}

pub struct Cell {
    /// `None` for a field that is not known yet.
    text: Option<String>,
    /// Whether the step has just written it.
    pub is_new: bool,
    /// That of its arrow on the canvas, if it has one.
    pub ink: Option<Color>,
}

pub struct EdgeTables<'a> {
    now: EdgeListView<'a>,
    /// Without what the step has written.
    before: EdgeListView<'a>,
    playback: &'a Playback,
    focus: Option<Focus>,
    palette: &'static Palette,
}

impl EdgeTable {
    /// At most `most` rows, in order: those that the step writes to, and those up to the newest.
    pub fn rows_that_matter(&self, most: usize) -> Vec<usize> {
        let after_newest = self.newest_row.map_or(0, |newest| newest + 1);
        let others = (0..after_newest).rev().chain(after_newest..self.row_count);
        let mut rows = Vec::new();
        for row in self.rewritten_rows.iter().copied().chain(others) {
            if rows.len() == most {
                break;
            }
            if !rows.contains(&row) {
                rows.push(row);
            }
        }
        rows.sort_unstable();
        rows
    }

    /// Such as "e3: origin v1, twin e4, next none", for a screen reader.
    pub fn spoken(&self, row: &Row) -> String {
        let mut texts = row.cells.iter().map(|cell| cell.text.as_deref().unwrap_or("none"));
        let name = texts.next().unwrap_or_default();
        let fields: Vec<String> =
            self.columns[1..].iter().zip(texts).map(|((head, _), text)| format!("{head} {text}")).collect();
        format!("{name}: {}", fields.join(", "))
    }
}

impl Cell {
    /// A field that has `value` now, and had `before` one step ago.
    fn of<T: PartialEq>(value: Option<T>, before: Option<T>, text: impl Fn(T) -> String) -> Self {
        Self { is_new: value != before, text: value.map(text), ink: None }
    }

    fn inked(self, ink: Option<Color>) -> Self {
        Self { ink, ..self }
    }

    pub fn shown_text(&self) -> &str {
        self.text.as_deref().unwrap_or("–")
    }

    pub fn color(&self, colors: &PanelColors) -> Color {
        self.ink.unwrap_or(if self.text.is_some() { colors.text } else { colors.faint })
    }
}

impl<'a> EdgeTables<'a> {
    /// `None` for a run that is not the textbook sweep.
    pub fn new(playback: &'a Playback, focus: Option<Focus>, palette: &'static Palette) -> Option<Self> {
        let sweep = playback.textbook()?;
        Some(Self { now: sweep.edge_list(), before: sweep.edge_list_before(), playback, focus, palette })
    }

    pub fn table(&self, kind: TableKind) -> EdgeTable {
        let table = |title, columns, row_count: usize, row_in_focus| EdgeTable {
            kind,
            title,
            columns,
            row_count,
            newest_row: row_count.checked_sub(1),
            row_in_focus,
            rewritten_rows: Vec::new(),
        };
        match kind {
            TableKind::Vertices => {
                let in_focus = self.vertex_in_focus().map(VertexId::index);
                table("Vertices", VERTEX_COLUMNS, self.now.vertices().len(), in_focus)
            }
            TableKind::HalfEdges => {
                let edge_in_focus = self.focus.and_then(|focus| focus.edge());
                let in_focus = edge_in_focus.map(|edge| HalfEdgeId::halves_of(edge)[0].index());
                let whole = table("Half-edges", HALF_EDGE_COLUMNS, self.now.half_edges().len(), in_focus);
                EdgeTable { rewritten_rows: self.ended_half_edges(), ..whole }
            }
            TableKind::Faces => {
                let site_count = self.playback.sites().len();
                let outer_row = self.outer_border().map(|_| site_count);
                let count = site_count + usize::from(outer_row.is_some());
                let newest = self.now.half_edges().next_back().and_then(|half| self.now.half_edge(half.twin())?.face);
                let whole = table("Faces", FACE_COLUMNS, count, self.face_in_focus().map(SiteId::index));
                EdgeTable { newest_row: outer_row.or(newest.map(SiteId::index)), ..whole }
            }
        }
    }

    /// `index` has to be below the table's `row_count`.
    pub fn row(&self, kind: TableKind, index: usize) -> Row {
        let row = match kind {
            TableKind::Vertices => self.now.vertices().nth(index).map(|id| self.vertex_row(id)),
            TableKind::HalfEdges => self.now.half_edges().nth(index).map(|id| self.half_edge_row(id)),
            TableKind::Faces => match self.playback.sites().ids().nth(index) {
                Some(site) => Some(self.face_row(site)),
                None => self.outer_border().map(outer_face_row),
            },
        };
        row.expect("the table has this row")
    }

    /// The rows of the edges that end in the step's vertex.
    fn ended_half_edges(&self) -> Vec<usize> {
        if self.playback.is_finished() {
            return Vec::new();
        }
        let step = self.playback.sweep().and_then(|sweep| sweep.last_step());
        let edges = step.map_or(&[][..], |step| &step.edges_ended);
        let halves = edges.iter().flat_map(|&edge| HalfEdgeId::halves_of(edge));
        halves.filter(|&half| self.now.half_edge(half).is_some()).map(HalfEdgeId::index).collect()
    }

    /// The outer face comes with the bounding box, whose half-edges are the last ones.
    fn outer_border(&self) -> Option<HalfEdgeId> {
        let is_outer = |&half: &HalfEdgeId| self.now.half_edge(half).is_some_and(|record| record.face.is_none());
        self.now.half_edges().next_back().filter(is_outer)
    }

    fn vertex_row(&self, id: VertexId) -> Row {
        let extent = self.playback.extent();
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
        let is_pointed_at = self.focus == Some(Focus::HalfEdge(id));
        // In the row that is pointed at, each link has the colour of its arrow.
        let link = |field: &dyn Fn(HalfEdge) -> Option<HalfEdgeId>, relative: Relative| {
            let target = now.and_then(field);
            let ink = (is_pointed_at && target.is_some()).then(|| self.ink(relative));
            Cell::of(target, before.and_then(field), half_edge_name).inked(ink)
        };
        let face_name =
            |face: Option<SiteId>| face.map_or(OUTER_FACE.to_owned(), |site| self.playback.names().site(site));
        let cells = vec![
            Cell::of(Some(id), before.map(|_| id), half_edge_name).inked(self.relative(id).map(|it| self.ink(it))),
            Cell::of(now.and_then(|record| record.origin), before.and_then(|record| record.origin), vertex_name),
            link(&|_| Some(id.twin()), Relative::Twin),
            link(&|record| record.next, Relative::Next),
            link(&|record| record.previous, Relative::Previous),
            Cell::of(now.map(|record| record.face), before.map(|record| record.face), face_name),
        ];
        let is_lit = match self.focus {
            Some(Focus::Edge(edge)) => edge == id.edge(),
            Some(Focus::Vertex(vertex)) => now.is_some_and(|record| record.origin == Some(vertex)),
            Some(Focus::Site(site)) => now.is_some_and(|record| record.face == Some(site)),
            _ => is_pointed_at,
        };
        Row { focus: Focus::HalfEdge(id), is_lit, cells }
    }

    fn face_row(&self, site: SiteId) -> Row {
        let name = Cell { text: Some(self.playback.names().site(site)), is_new: false, ink: None };
        let border = Cell::of(self.now.face(site), self.before.face(site), half_edge_name);
        Row { focus: Focus::Site(site), is_lit: self.face_in_focus() == Some(site), cells: vec![name, border] }
    }

    /// The half-edge that is pointed at, with its record.
    fn half_edge_in_focus(&self) -> Option<(HalfEdgeId, HalfEdge)> {
        let Some(Focus::HalfEdge(id)) = self.focus else { return None };
        Some((id, self.now.half_edge(id)?))
    }

    /// The one that is pointed at, or the origin of the half-edge that is.
    fn vertex_in_focus(&self) -> Option<VertexId> {
        match self.focus {
            Some(Focus::Vertex(vertex)) => Some(vertex),
            _ => self.half_edge_in_focus()?.1.origin,
        }
    }

    /// The one that is pointed at, or the face of the half-edge that is.
    fn face_in_focus(&self) -> Option<SiteId> {
        match self.focus {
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

    fn ink(&self, relative: Relative) -> Color {
        relative.ink().color(self.palette)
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
