//! Things that are laid over the picture, in the coordinates of the scene.

use beachline::{Circle, Conic, Point, Rect};

use super::{Color, Item, Look, Palette};

/// Beyond this many in sight, the rest are left out.
const MOST_SHOWN: usize = 60_000;

#[derive(Clone, Debug, PartialEq)]
pub enum Form {
    Curve(Conic),
    Path(Vec<Point>),
    Dot(Point),
    /// A small ring round a place.
    Ring(Point),
    /// A tinted circle.
    Disc(Circle),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ink {
    Edge,
    Faint,
    Accent,
    Alarm,
    Highlight,
    Hue(usize),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Mark {
    pub form: Form,
    pub ink: Ink,
    /// Of its line, or the radius of its dot or ring.
    pub width: f64,
    pub is_dashed: bool,
}

impl Ink {
    pub fn color(self, palette: &Palette) -> Color {
        match self {
            Self::Edge => palette.edge,
            Self::Faint => palette.unswept,
            Self::Accent => palette.accent,
            Self::Alarm => palette.sweep,
            Self::Highlight => palette.highlight.with_opacity(0.6),
            Self::Hue(hue) => palette.hues[hue % palette.hues.len()].ink,
        }
    }
}

impl Form {
    pub fn segment(from: Point, to: Point) -> Self {
        Self::Path(vec![from, to])
    }

    pub fn inked(self, ink: Ink, width: f64) -> Mark {
        Mark { form: self, ink, width, is_dashed: false }
    }

    pub fn dashed(self, ink: Ink, width: f64) -> Mark {
        Mark { is_dashed: true, ..self.inked(ink, width) }
    }
}

impl Look {
    pub fn marks<'a>(&self, marks: impl IntoIterator<Item = &'a Mark>) -> Vec<Item> {
        marks.into_iter().flat_map(|mark| self.mark(mark)).take(MOST_SHOWN).collect()
    }

    pub fn mark(&self, mark: &Mark) -> Vec<Item> {
        let (color, view) = (mark.ink.color(self.palette), &self.view);
        let pen = if mark.is_dashed { self.dashed(mark.width, color) } else { self.pen(mark.width, color) };
        match mark.form {
            Form::Curve(ref curve) => self.stroke(curve, pen).collect(),
            Form::Path(ref points) => {
                let on_screen = |path: Vec<Point>| path.into_iter().map(|at| view.screen_from_world(at)).collect();
                view.drawn().clip(points).into_iter().map(|path| Item::Line { points: on_screen(path), pen }).collect()
            }
            Form::Dot(at) => self.dot(at, mark.width, color).into_iter().collect(),
            Form::Ring(at) => self.ring(at, mark.width, self.pen(2.4, color)).into_iter().collect(),
            Form::Disc(circle) if Rect::around(circle.center, circle.radius).overlaps(view.drawn()) => {
                let fill = Item::Fill { loops: vec![view.disc(circle)], color: color.with_opacity(0.09) };
                [fill].into_iter().chain(self.stroke(&circle.curve(), pen)).collect()
            }
            Form::Disc(_) => Vec::new(),
        }
    }
}
