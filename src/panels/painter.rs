//! What a panel is drawn with, and what comes of it.

use beachline::{Point, Rect, Vec2};

use super::colors::PanelColors;
use crate::picture::{Color, Focus, Item, Palette, Pen, TextLine};
use crate::playback::Playback;
use crate::type_face;

// Lengths in this folder are in ems, unless they say otherwise.
pub const CORNER_RADIUS: f64 = 0.3;
pub const HAIRLINE: f64 = 0.075;
/// The height of a card's title, and of any other single line.
pub const LINE_HEIGHT: f64 = 1.5;
/// The type of remarks.
pub const SMALL_TYPE: f64 = 0.8;
const DASH: f64 = 0.27;
/// Sizes of type are multiples of this many pixels, which keeps the number of fonts small that the window has to hold.
const TYPE_STEP: f64 = 0.5;

/// Places and lengths are in pixels, with y down.
#[derive(Default)]
pub struct PanelDrawing {
    pub items: Vec<Item>,
    pub spots: Vec<Spot>,
}

/// A part of a panel that a screen reader names, and that may stand for something on the canvas.
pub struct Spot {
    pub frame: Rect,
    pub label: String,
    pub focus: Option<Focus>,
    pub tooltip: Option<&'static str>,
}

/// A size of type in pixels, with a weight and a colour.
#[derive(Clone, Copy)]
pub struct Font {
    pub size: f64,
    pub color: Color,
    pub is_bold: bool,
}

pub struct PanelPainter<'a> {
    pub playback: &'a Playback,
    pub palette: &'static Palette,
    pub colors: &'static PanelColors,
    /// The size of ordinary type, in pixels.
    pub em: f64,
    /// What is highlighted.
    pub focus: Option<Focus>,
    pub drawing: PanelDrawing,
}

impl Font {
    pub fn colored(self, color: Color) -> Self {
        Self { color, ..self }
    }

    pub fn bold_if(self, is_bold: bool) -> Self {
        Self { is_bold, ..self }
    }

    pub fn at_most(self, size: f64) -> Self {
        let stepped = (self.size.min(size) / TYPE_STEP).floor().max(1.0) * TYPE_STEP;
        Self { size: stepped, ..self }
    }

    pub fn width_of(self, text: &str) -> f64 {
        type_face::width(text, self.is_bold) * self.size
    }

    /// Made smaller, if `text` would be wider than `room`.
    pub fn fitting(self, text: &str, room: f64) -> Self {
        self.at_most(room / type_face::width(text, self.is_bold))
    }
}

impl<'a> PanelPainter<'a> {
    pub fn new(playback: &'a Playback, palette: &'static Palette, em: f64, focus: Option<Focus>) -> Self {
        Self { playback, palette, colors: PanelColors::of(palette), em, focus, drawing: PanelDrawing::default() }
    }

    pub(super) fn font(&self, ems: f64) -> Font {
        let size = ems * self.em;
        Font { size, color: self.colors.text, is_bold: false }.at_most(size)
    }

    pub(super) fn pen(&self, ems: f64, color: Color) -> Pen {
        Pen::solid(ems * self.em, color)
    }

    pub(super) fn dashed(&self, pen: Pen) -> Pen {
        Pen { dash: Some(DASH * self.em), ..pen }
    }

    pub(super) fn add(&mut self, item: Item) {
        self.drawing.items.push(item);
    }

    pub(super) fn spot(&mut self, frame: Rect, label: String, focus: Option<Focus>) {
        self.drawing.spots.push(Spot { frame, label, focus, tooltip: None });
    }

    pub(super) fn line(&mut self, points: impl Into<Vec<Point>>, pen: Pen) {
        self.add(Item::Line { points: points.into(), pen });
    }

    /// A rectangle with rounded corners, whose radius is in pixels.
    pub(super) fn plate(&mut self, frame: Rect, corner_radius: f64, color: Color) {
        let corner_radius = corner_radius.min(frame.width().min(frame.height()) / 2.0).max(0.0);
        self.add(Item::Plate { frame, corner_radius, color });
    }

    /// The border lies inside `frame`. `fill` has to be opaque.
    pub(super) fn bordered_plate(&mut self, frame: Rect, corner_radius: f64, fill: Color, border: Pen) {
        // The window puts both plates on whole pixels, and a border of any other width would be uneven.
        let width = border.width.round().max(1.0);
        self.plate(frame, corner_radius, border.color);
        self.plate(frame.inflated(-width), corner_radius - width, fill);
    }

    pub(super) fn dashed_box(&mut self, frame: Rect, border: Pen) {
        self.add(Item::Rectangle { frame, color: self.colors.card });
        let [a, b, c, d] = frame.inflated(-border.width / 2.0).corners();
        self.line([a, b, c, d, a], self.dashed(border));
    }

    /// From the left of `frame`, and halfway up. Text that is too wide gets smaller type. Gives where it ends.
    pub(super) fn text(&mut self, frame: Rect, text: &str, font: Font) -> f64 {
        let font = font.fitting(text, frame.width());
        let Font { size, color, is_bold } = font;
        let start = Point::new(frame.min.x, frame.center().y) + TextLine::middle_to_baseline(size);
        self.add(Item::Text { start, text: text.to_owned(), size, color, is_bold });
        frame.min.x + font.width_of(text)
    }

    /// The same at the right of `frame`. Gives where it starts.
    pub(super) fn text_at_right(&mut self, frame: Rect, text: &str, font: Font) -> f64 {
        let start = frame.max.x - font.width_of(text).min(frame.width());
        self.text(between(frame, start, frame.max.x + 1.0), text, font);
        start
    }

    pub(super) fn centred_text(&mut self, frame: Rect, text: &str, font: Font) {
        let Font { size, color, is_bold } = font.fitting(text, frame.width());
        self.add(Item::CentredText { center: frame.center(), text: text.to_owned(), size, color, is_bold });
    }

    /// The title of a card, on the first line of `frame`. Gives what is left below it.
    pub(super) fn title(&mut self, frame: Rect, title: &str) -> Rect {
        let line = row(frame, 0, LINE_HEIGHT * self.em);
        self.text(self.indented(line), title, self.font(0.95).bold_if(true));
        self.spot(line, title.to_owned(), None);
        Rect { min: Point::new(frame.min.x, line.max.y.min(frame.max.y)), ..frame }
    }

    /// A remark at the right end of the title of the card whose inside is `frame`.
    pub(super) fn beside_title(&mut self, frame: Rect, text: &str) {
        let line = self.indented(row(frame, 0, LINE_HEIGHT * self.em));
        let start = self.text_at_right(line, text, self.font(SMALL_TYPE).colored(self.colors.faint));
        self.spot(between(line, start, line.max.x), text.to_owned(), None);
    }

    /// A line in small type, such as how many rows did not fit.
    pub(super) fn remark(&mut self, line: Rect, text: &str) {
        self.text(self.indented(line), text, self.font(SMALL_TYPE).colored(self.colors.faint));
        self.spot(line, text.to_owned(), None);
    }

    /// Where the text of a row goes, whose ground may be coloured.
    pub(super) fn indented(&self, row: Rect) -> Rect {
        narrowed(row, 0.5 * self.em)
    }
}

/// One of the rows of equal height that `frame` is cut into from its top.
pub(super) fn row(frame: Rect, index: usize, height: f64) -> Rect {
    let min = frame.min + Vec2::new(0.0, height * index as f64);
    Rect { min, max: Point::new(frame.max.x, min.y + height) }
}

/// The part of `frame` between two values of x.
pub(super) fn between(frame: Rect, left: f64, right: f64) -> Rect {
    Rect { min: Point::new(left, frame.min.y), max: Point::new(right.max(left), frame.max.y) }
}

/// Without a margin at the left and at the right.
pub(super) fn narrowed(frame: Rect, margin: f64) -> Rect {
    between(frame, frame.min.x + margin, frame.max.x - margin)
}
