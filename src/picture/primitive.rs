//! The four things that the window and every file format have to draw: areas, lines, discs and text.

use std::f64::consts::FRAC_PI_2;

use beachline::{Point, Rect, Vec2};

use super::palette::Color;
use super::viewport::Viewport;

/// How a line is drawn. Lengths are in pixels.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Pen {
    pub width: f64,
    pub color: Color,
    /// The length of the dashes and of the gaps between them; `None` for a solid line.
    pub dash: Option<f64>,
}

impl Pen {
    pub fn solid(width: f64, color: Color) -> Self {
        Self { width, color, dash: None }
    }
}

/// It borrows its points and its text, so that making one allocates nothing.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Primitive<'a> {
    Area {
        region: Region<'a>,
        color: Color,
    },
    Line {
        points: &'a [Point],
        pen: Pen,
    },
    /// The outline is drawn over the fill. Half of its width lies inside `radius`, and half outside.
    Disc {
        center: Point,
        radius: f64,
        fill: Option<Color>,
        outline: Option<Pen>,
    },
    Text(TextLine<'a>),
}

/// The shape of an area.
///
/// Any of them can be drawn from its [`Region::loops`], as files do. The window has a faster or smoother way for each.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Region<'a> {
    /// What an odd number of the loops enclose.
    EvenOdd(&'a [Vec<Point>]),
    /// All that lies in the direction `down` from a polyline that runs right across the view.
    Below { line: &'a [Point], down: Vec2 },
    /// A convex polygon.
    Convex(&'a [Point]),
    /// A rectangle with rounded corners.
    Rounded { frame: Rect, corner_radius: f64 },
}

impl Region<'_> {
    /// The region as polygons, to be filled by the even-odd rule. A region without an end is closed `depth` away.
    ///
    /// Those that can be large are clipped to the view, which keeps files small and within the lengths that TeX can
    /// hold. So the result may be empty.
    pub fn loops(self, view: &Viewport, depth: f64) -> Vec<Vec<Point>> {
        match self {
            Self::EvenOdd(loops) => clipped(loops, view),
            Self::Below { line, down } => clipped(&[closed_below(line, down * depth)], view),
            Self::Convex(corners) => vec![corners.to_vec()],
            Self::Rounded { frame, corner_radius } => vec![rounded_corners(frame, corner_radius)],
        }
    }
}

fn clipped(loops: &[Vec<Point>], view: &Viewport) -> Vec<Vec<Point>> {
    loops.iter().map(|corners| view.clip_polygon(corners)).filter(|corners| corners.len() > 2).collect()
}

/// The polygon that follows `line`, and comes back between its two ends moved by `offset`.
fn closed_below(line: &[Point], offset: Vec2) -> Vec<Point> {
    let [first, .., last] = *line else { return Vec::new() };
    [line, &[last + offset, first + offset]].concat()
}

/// `frame` as a polygon, with a quarter circle at each corner. A larger one has more chords.
fn rounded_corners(frame: Rect, radius: f64) -> Vec<Point> {
    let centers = frame.inflated(-radius).corners();
    let chords = radius.sqrt().ceil().max(1.0);
    // In quarters of a turn. The first corner is `min`, whose quarter circle starts in the direction of negative x.
    let start_angles = [2.0, 3.0, 4.0, 5.0];
    let mut points = Vec::new();
    for (center, start) in centers.into_iter().zip(start_angles) {
        for corner in 0..=chords as u32 {
            points.push(center + Vec2::from_angle((start + f64::from(corner) / chords) * FRAC_PI_2) * radius);
        }
    }
    points
}

/// One line of text in the program's font.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct TextLine<'a> {
    pub text: &'a str,
    /// On the baseline: in the middle of the text if that is centred, or else at its start.
    pub at: Point,
    /// The size of the font, in pixels.
    pub size: f64,
    pub color: Color,
    pub is_bold: bool,
    pub is_centred: bool,
}

impl TextLine<'_> {
    /// From the middle of a line of text down to its baseline, which is half the height of a capital letter.
    pub fn middle_to_baseline(size: f64) -> Vec2 {
        Vec2::new(0.0, 0.36 * size)
    }
}
