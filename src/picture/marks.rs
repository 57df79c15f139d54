//! Things that are laid over the picture, in the coordinates of the scene.
//!
//! A [`Mark`] depends on neither the view nor the theme, so it can be kept from frame to frame.

use beachline::{Circle, Conic, Point, Rect, Vec2};

use super::item::Item;
use super::look::Look;
use super::palette::{Color, Palette};

/// Beyond this many items in sight, the rest are left out.
const MOST_ITEMS: usize = 60_000;
const RING_WIDTH: f64 = 2.4;
const HIGHLIGHT_OPACITY: f64 = 0.6;
/// Of the inside of a circle that is pointed out.
pub(super) const DISC_TINT_OPACITY: f64 = 0.09;

/// The geometry of a mark.
#[derive(Clone, Debug, PartialEq)]
pub enum MarkShape {
    Curve(Conic),
    Path(Vec<Point>),
    Dot(Point),
    /// A small ring around a place.
    Ring(Point),
    /// A small open square on its corner, which no mark of the sweep looks like.
    Diamond(Point),
    /// A tinted circle.
    Disc(Circle),
    /// A few words, centred on a place.
    Label(Point, String),
}

/// The colour of a mark, by its role in the [`Palette`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ink {
    Edge,
    Faint,
    Accent,
    Alarm,
    Highlight,
    /// One of the hues of the sites. After the last one they repeat.
    Hue(usize),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Mark {
    pub form: MarkShape,
    pub ink: Ink,
    /// The width of its line, or the radius of its dot, ring or diamond.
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
            Self::Highlight => palette.highlight.with_opacity(HIGHLIGHT_OPACITY),
            Self::Hue(hue) => palette.hues[hue % palette.hues.len()].ink,
        }
    }
}

impl MarkShape {
    pub fn segment(from: Point, to: Point) -> Self {
        Self::Path(vec![from, to])
    }

    /// A mark with a solid line.
    pub fn inked(self, ink: Ink, width: f64) -> Mark {
        Mark { form: self, ink, width, is_dashed: false }
    }

    /// A mark with a dashed line.
    pub fn dashed(self, ink: Ink, width: f64) -> Mark {
        Mark { form: self, ink, width, is_dashed: true }
    }
}

impl Look {
    /// What is in sight of `marks`.
    pub fn marks<'a>(&self, marks: impl IntoIterator<Item = &'a Mark>) -> Vec<Item> {
        marks.into_iter().flat_map(|mark| self.mark(mark)).take(MOST_ITEMS).collect()
    }

    /// What is in sight of one mark.
    pub fn mark(&self, mark: &Mark) -> Vec<Item> {
        let color = mark.ink.color(self.palette);
        let pen = if mark.is_dashed { self.dashed(mark.width, color) } else { self.pen(mark.width, color) };
        match mark.form {
            MarkShape::Label(at, ref text) => {
                Vec::from_iter(self.view.on_screen(at).map(|center| self.label(center, text.clone(), color)))
            }
            MarkShape::Curve(ref curve) => self.stroke(curve, pen).collect(),
            MarkShape::Path(ref points) => Item::lines(self.view.polyline_paths(points), pen).collect(),
            MarkShape::Dot(at) => Vec::from_iter(self.dot(at, mark.width, color)),
            MarkShape::Ring(at) => Vec::from_iter(self.ring(at, mark.width, self.pen(RING_WIDTH, color))),
            MarkShape::Diamond(at) => {
                let Some(center) = self.view.on_screen(at) else { return Vec::new() };
                let arm = Vec2::new(mark.width * self.weight, 0.0);
                let points = [arm, arm.perp(), -arm, -arm.perp(), arm].map(|arm| center + arm).into();
                vec![Item::Line { points, pen: self.pen(RING_WIDTH, color) }]
            }
            MarkShape::Disc(circle) => {
                if !Rect::around(circle.center, circle.radius).overlaps(self.view.drawn()) {
                    return Vec::new();
                }
                let tint = color.with_opacity(DISC_TINT_OPACITY);
                let mut items = vec![Item::Fill { loops: vec![self.view.disc(circle)], color: tint }];
                items.extend(self.stroke(&circle.curve(), pen));
                items
            }
        }
    }
}
