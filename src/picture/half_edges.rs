//! A half-edge as an arrow, with its twin, its next and its previous.
//!
//! Each arrow runs beside its edge on the side of its own face, as in the textbook's figures.

use beachline::sweep::VertexId;
use beachline::textbook::{HalfEdge, HalfEdgeId};
use beachline::{Conic, Point, Rect, Vec2};

use super::foreground::Foreground;
use super::item::Item;
use super::labels::Label;
use super::look::Look;
use super::marks::Ink;
use super::primitive::Pen;
use super::sweep_frame::SweepFrame;
use super::viewport::flip_y;

/// From the edge to the arrow.
const OFFSET: f64 = 7.0;
/// An arrow stops this far short of the edge's ends, which leaves room at the corners of its face.
const END_GAP: f64 = 10.0;
/// An edge that is shorter, or has no length at all, still gets an arrow of this length.
const SHORTEST: f64 = 26.0;
/// An edge that leaves the view has its arrow end this far inside, where the head can be seen.
const VIEW_MARGIN: f64 = 14.0;
const HEAD_LENGTH: f64 = 12.0;
const OWN_WIDTH: f64 = 3.4;
const RELATIVE_WIDTH: f64 = 2.2;

/// What the tables and the canvas show around the half-edge in focus.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Relative {
    Itself,
    Twin,
    Next,
    Previous,
}

impl Relative {
    /// A link that the record does not have yet is `None`.
    pub fn all_of(id: HalfEdgeId, record: HalfEdge) -> [(Self, Option<HalfEdgeId>); 4] {
        [
            (Self::Itself, Some(id)),
            (Self::Twin, Some(id.twin())),
            (Self::Previous, record.previous),
            (Self::Next, record.next),
        ]
    }

    pub fn ink(self) -> Ink {
        match self {
            Self::Itself => Ink::Alarm,
            Self::Twin => Ink::Edge,
            Self::Next => Ink::Accent,
            Self::Previous => Ink::Hue(2),
        }
    }

    fn label(self, id: HalfEdgeId) -> String {
        let name = half_edge_name(id);
        match self {
            Self::Itself => name,
            Self::Twin => format!("twin {name}"),
            Self::Next => format!("next {name}"),
            Self::Previous => format!("prev {name}"),
        }
    }
}

/// Such as "e7".
pub fn half_edge_name(id: HalfEdgeId) -> String {
    format!("e{}", id.index() + 1)
}

/// Such as "v3".
pub fn vertex_name(id: VertexId) -> String {
    format!("v{}", id.index() + 1)
}

impl Foreground {
    pub fn add_vertex_name(&mut self, id: VertexId, frame: SweepFrame<'_>, look: &Look) {
        if let Some(at) = look.view.on_screen(frame.records.exact_vertex(id).center) {
            self.unplaced.push(Label::of_vertex(at, vertex_name(id), look.palette.edge));
        }
    }

    pub fn add_half_edge(&mut self, id: HalfEdgeId, frame: SweepFrame<'_>, look: &Look) {
        let Some(record) = frame.records.half_edge(id) else { return };
        for (relative, half_edge) in Relative::all_of(id, record) {
            if let Some(half_edge) = half_edge
                && let Some(curve) = frame.edge(half_edge.edge(), look)
                && let Some(arrow) = Arrow::along(&curve, half_edge, look)
            {
                self.add_arrow(&arrow, relative, half_edge, look);
            }
        }
        if let Some(origin) = record.origin {
            self.add_vertex_name(origin, frame, look);
        }
    }

    fn add_arrow(&mut self, arrow: &Arrow, relative: Relative, id: HalfEdgeId, look: &Look) {
        let color = relative.ink().color(look.palette);
        let width = if relative == Relative::Itself { OWN_WIDTH } else { RELATIVE_WIDTH };
        self.add_named_arrow(arrow, look.pen(width, color), relative.label(id), look);
    }

    /// The name stands on the side of the arrow's face.
    pub(super) fn add_named_arrow(&mut self, arrow: &Arrow, pen: Pen, text: String, look: &Look) {
        let Arrow { tail, tip, leftwards } = *arrow;
        self.over.extend(Item::arrow(tail, tip, HEAD_LENGTH * look.weight, pen));
        self.unplaced.push(Label::of_arrow([tail, tip], leftwards, text, pen.color));
    }
}

/// On screen.
pub(super) struct Arrow {
    tail: Point,
    tip: Point,
    /// Towards the half-edge's face.
    leftwards: Vec2,
}

impl Arrow {
    /// Beside the part of a straight edge that is in sight. `line` has the direction of the edge's first half.
    pub fn along(line: &Conic, id: HalfEdgeId, look: &Look) -> Option<Self> {
        let view = &look.view;
        let inner_view: Rect = view.world().inflated(-VIEW_MARGIN * view.pixel());
        let [from, to] = match line.paths(inner_view, view.tolerance()).first() {
            Some(path) => [*path.first()?, *path.last()?],
            // An edge without length has no path.
            None if inner_view.contains(line.middle()) => [line.middle(); 2],
            None => return None,
        }
        .map(|end| view.screen_from_world(end));

        let is_first_half = HalfEdgeId::halves_of(id.edge())[0] == id;
        let direction = if is_first_half { line.across.unit() } else { -line.across.unit() };
        let forwards = flip_y(direction);
        let leftwards = flip_y(direction.perp());
        let length = (from.distance(to) - 2.0 * END_GAP * look.weight).max(SHORTEST * look.weight);
        let middle = from.lerp(to, 0.5) + leftwards * (OFFSET * look.weight);
        let half_way = forwards * (length / 2.0);
        Some(Self { tail: middle - half_way, tip: middle + half_way, leftwards })
    }
}
