//! The things that a picture is a list of, and how each is drawn.

use beachline::{EventKind, Point, Rect, Vec2};

use super::marker;
use super::palette::Color;
use super::primitive::{Pen, Primitive, Region, TextLine};

/// The width of a dot's rim, and the radius of the circle along its middle, as shares of the dot's radius. So the rim
/// starts where the dot ends.
const RIM_WIDTH: f64 = 0.26;
const RIM_RADIUS: f64 = 1.13;
/// Of the plate under a label, in pixels.
const PLATE_CORNER_RADIUS: f64 = 3.0;
/// From the middle of an arrow's head to a barb, as a share of the head's length.
const HEAD_SPREAD: f64 = 0.42;

/// Something to draw. Places and lengths are in pixels.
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
    /// A filled rectangle, which may lie outside the view.
    Rectangle {
        frame: Rect,
        color: Color,
    },
    /// The same with rounded corners.
    Plate {
        frame: Rect,
        corner_radius: f64,
        color: Color,
    },
    Line {
        points: Vec<Point>,
        pen: Pen,
    },
    /// A rim around it sets it off from the lines that pass under it.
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
    /// Bold text in the middle of a plate of the colour `ground`, which keeps it readable over whatever is under it.
    Label {
        frame: Rect,
        text: String,
        size: f64,
        color: Color,
        ground: Color,
    },
    /// Bare text, whose baseline begins at `start`.
    Text {
        start: Point,
        text: String,
        size: f64,
        color: Color,
        is_bold: bool,
    },
    /// Bare text around `center`.
    CentredText {
        center: Point,
        text: String,
        size: f64,
        color: Color,
        is_bold: bool,
    },
    /// The symbol of a kind of event.
    Marker {
        at: Point,
        radius: f64,
        kind: EventKind,
        color: Color,
    },
}

impl Item {
    /// Calls `draw` with each primitive that this item consists of, from the bottom up.
    ///
    /// The window and all exports draw items through this, so they cannot come to differ.
    pub fn for_each_primitive(&self, mut draw: impl FnMut(Primitive<'_>)) {
        match *self {
            Self::Fill { ref loops, color } => draw(Primitive::Area { region: Region::EvenOdd(loops), color }),
            Self::Below { ref line, down, color } => {
                draw(Primitive::Area { region: Region::Below { line, down }, color });
            }
            Self::Rectangle { frame, color } => {
                draw(Primitive::Area { region: Region::Convex(&frame.corners()), color });
            }
            Self::Plate { frame, corner_radius, color } => {
                draw(Primitive::Area { region: Region::Rounded { frame, corner_radius }, color });
            }
            Self::CentredText { center, ref text, size, color, is_bold } => {
                let at = center + TextLine::middle_to_baseline(size);
                draw(Primitive::Text(TextLine { text, at, size, color, is_bold, is_centred: true }));
            }
            Self::Line { ref points, pen } => draw(Primitive::Line { points, pen }),
            Self::Dot { at, radius, color, rim: None } => {
                draw(Primitive::Disc { center: at, radius, fill: Some(color), outline: None });
            }
            Self::Dot { at, radius, color, rim: Some(rim) } => {
                let outline = Some(Pen::solid(RIM_WIDTH * radius, rim));
                draw(Primitive::Disc { center: at, radius: RIM_RADIUS * radius, fill: Some(color), outline });
            }
            Self::Ring { at, radius, pen } => {
                draw(Primitive::Disc { center: at, radius, fill: None, outline: Some(pen) });
            }
            Self::Label { frame, ref text, size, color, ground } => {
                let plate = Region::Rounded { frame, corner_radius: PLATE_CORNER_RADIUS };
                draw(Primitive::Area { region: plate, color: ground });
                let at = frame.center() + TextLine::middle_to_baseline(size);
                draw(Primitive::Text(TextLine { text, at, size, color, is_bold: true, is_centred: true }));
            }
            Self::Text { start, ref text, size, color, is_bold } => {
                draw(Primitive::Text(TextLine { text, at: start, size, color, is_bold, is_centred: false }));
            }
            Self::Marker { at, radius, kind, color } => marker::for_each_primitive(kind, at, radius, color, draw),
        }
    }

    /// A shaft, and a head of the length `head`.
    pub(super) fn arrow(tail: Point, tip: Point, head: f64, pen: Pen) -> [Self; 2] {
        let forwards = (tip - tail).unit();
        let neck = tip - forwards * head;
        let barb = forwards.perp() * (HEAD_SPREAD * head);
        let head = Self::Fill { loops: vec![vec![tip, neck + barb, neck - barb]], color: pen.color };
        [Self::Line { points: vec![tail, neck], pen }, head]
    }

    /// Two strokes at right angles. `arm` goes from the middle to one of their ends.
    pub(super) fn cross(at: Point, arm: Vec2, pen: Pen) -> [Self; 2] {
        [arm, arm.perp()].map(|arm| Self::Line { points: vec![at - arm, at + arm], pen })
    }

    /// A line for each of `paths`.
    pub(super) fn lines(paths: Vec<Vec<Point>>, pen: Pen) -> impl Iterator<Item = Self> {
        paths.into_iter().map(move |points| Self::Line { points, pen })
    }
}
