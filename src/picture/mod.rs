//! A state of the sweep as lists of things to draw, in pixels with y down. Nothing here knows about egui.
//!
//! Above the beach line the partial diagram is the finished one. So a picture is a [`Backdrop`], which holds the
//! finished diagram and changes only with the view, and a [`Foreground`], whose veil hides what the beach line has not
//! reached. Playing a large scene then costs only its beach line.

mod backdrop;
mod colouring;
mod delaunay;
mod emphasis;
mod foreground;
pub mod grid;
mod horizon;
mod labels;
mod layers;
mod marks;
mod palette;
mod pick;
mod scene_style;
mod story;
#[cfg(test)]
mod tests;
mod viewport;

pub use backdrop::Backdrop;
use beachline::sweep::{Event, TraceId, VertexId, WaveId};
use beachline::{Conic, EventKind, Point, Rect, SiteId, Vec2};
pub use foreground::{Foreground, SweepFrame};
pub use horizon::Horizon;
pub use layers::{Layer, Layers};
pub use marks::{Form, Ink, Mark};
pub use palette::{Color, Palette};
pub use scene_style::{Hues, SceneStyle};
pub use viewport::Viewport;

/// How a line is drawn. Lengths are in pixels.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Pen {
    pub width: f64,
    pub color: Color,
    /// The length of the dashes and of the gaps between them; `None` for a solid line.
    pub dash: Option<f64>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Item {
    /// What an odd number of the loops enclose.
    Fill {
        loops: Vec<Vec<Point>>,
        color: Color,
    },
    /// All that lies in the direction `down` from a line that runs right across the view.
    Below {
        line: Vec<Point>,
        down: Vec2,
        color: Color,
    },
    Line {
        points: Vec<Point>,
        pen: Pen,
    },
    Dot {
        at: Point,
        radius: f64,
        color: Color,
        rim: Option<Color>,
    },
    Ring {
        at: Point,
        radius: f64,
        pen: Pen,
    },
    /// Bold type in the middle of a plate, which keeps it readable over whatever passes under it.
    Label {
        frame: Rect,
        text: String,
        size: f64,
        color: Color,
        ground: Color,
    },
    /// The sign of a kind of event.
    Marker {
        at: Point,
        radius: f64,
        kind: EventKind,
        color: Color,
    },
}

/// The one thing that is highlighted in all views.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Focus {
    Site(SiteId),
    Wave(WaveId),
    Edge(TraceId),
    Vertex(VertexId),
    Event(Event),
    /// A place, with the site that is nearest to it.
    Probe(Point, SiteId),
}

/// All that decides how a state looks.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Look {
    pub view: Viewport,
    pub palette: &'static Palette,
    pub layers: Layers,
    /// Scales lines, dots and type.
    pub weight: f64,
}

impl Look {
    /// The look for a picture with less room: thinner, and with less detail than its lines could show.
    pub fn thinned(&self, room: f64) -> Self {
        let view = Viewport { slack: (self.view.slack / (room * room)).min(0.7), ..self.view };
        Self { view, weight: self.weight * room, ..*self }
    }

    /// A solid pen whose width follows the weight.
    pub fn pen(&self, width: f64, color: Color) -> Pen {
        Pen { width: width * self.weight, color, dash: None }
    }

    pub fn dashed(&self, width: f64, color: Color) -> Pen {
        Pen { dash: Some(4.0 * self.weight), ..self.pen(width, color) }
    }

    /// The visible parts of a curve.
    pub fn stroke(&self, curve: &Conic, pen: Pen) -> impl Iterator<Item = Item> + use<> {
        self.view.paths(curve).into_iter().map(move |points| Item::Line { points, pen })
    }

    /// All of the view in one colour.
    pub fn sheet(&self, color: Color) -> Item {
        Item::Fill { loops: vec![self.view.corners()], color }
    }

    /// A name, centred on a place on screen.
    pub fn label(&self, center: Point, text: String, color: Color) -> Item {
        let (half, size) = (labels::half_size(&text, self), 0.93 * labels::FONT_SIZE * self.weight);
        let (frame, ground) = (Rect { min: center - half, max: center + half }, self.palette.paper.with_opacity(0.72));
        Item::Label { frame, text, size, color, ground }
    }

    /// `None` if the ring is out of sight.
    pub fn ring(&self, at: Point, radius: f64, pen: Pen) -> Option<Item> {
        self.view.shows(at).then(|| Item::Ring {
            at: self.view.screen_from_world(at),
            radius: radius * self.weight,
            pen,
        })
    }

    /// `None` if the dot is out of sight.
    pub fn dot(&self, at: Point, radius: f64, color: Color) -> Option<Item> {
        let (radius, rim) = (radius * self.weight, (self.weight > 0.8).then_some(self.palette.paper));
        self.view.shows(at).then(|| Item::Dot { at: self.view.screen_from_world(at), radius, color, rim })
    }
}

/// The convex parts of an event's sign, within a unit of its middle and with y down. The kinds differ in shape as well
/// as in colour. A site is a disc and a circle event a ring, so they have no corners.
pub fn marker_outline(kind: EventKind) -> &'static [&'static [(f32, f32)]] {
    match kind {
        EventKind::Site | EventKind::Circle => &[],
        EventKind::Start => &[&[(-1.0, -0.75), (1.0, -0.75), (0.0, 1.0)]],
        EventKind::End => &[&[(0.0, -1.0), (1.0, 0.75), (-1.0, 0.75)]],
        EventKind::Joint => &[&[(-0.75, -0.75), (0.75, -0.75), (0.75, 0.75), (-0.75, 0.75)]],
        EventKind::Cross => &[
            &[(-0.95, -0.55), (-0.55, -0.95), (0.95, 0.55), (0.55, 0.95)],
            &[(0.55, -0.95), (0.95, -0.55), (-0.55, 0.95), (-0.95, 0.55)],
        ],
        EventKind::Top => {
            &[&[(-1.05, 0.55), (-0.9, -0.05), (-0.5, -0.5), (0.0, -0.65), (0.5, -0.5), (0.9, -0.05), (1.05, 0.55)]]
        }
        EventKind::Merge => &[&[(0.0, -1.05), (1.0, 0.0), (0.0, 1.05), (-1.0, 0.0)]],
    }
}
