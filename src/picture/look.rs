//! The view, the colours and the line weight of a picture, and the items that follow from them.

use beachline::{Conic, EventKind, Point, Rect, Vec2};

use super::item::Item;
use super::layers::Layers;
use super::palette::{Color, Palette};
use super::primitive::Pen;
use super::screen_line::ScreenLine;
use super::viewport::{Viewport, flip_y};

// Lengths in this folder are in pixels at a weight of 1, unless they say otherwise.
const DASH_LENGTH: f64 = 4.0;
/// However crowded a picture is, its curves stay within this many pixels of the true ones.
const MOST_SLACK: f64 = 0.7;
/// At this weight or less, dots are too small for a rim.
const RIMLESS_WEIGHT: f64 = 0.8;
/// Of the veil while the rest of the finished diagram is to show through it.
const GHOST_VEIL_OPACITY: f64 = 0.78;
/// A line that is further than this many pixels from the view is put at that distance, which `f32` can still hold.
const FARTHEST_LINE: f64 = 1e7;

/// The plate under a label is measured for a font of this size.
const LABEL_SIZE: f64 = 18.0;
// These two are shares of that size. The text is set a little smaller, to leave a margin.
const LABEL_TEXT_SIZE: f64 = 0.93;
const HALF_PLATE_HEIGHT: f64 = 0.55;
/// To the left and the right of a label's text, at any weight.
const PLATE_PADDING: f64 = 2.0;
const PLATE_OPACITY: f64 = 0.72;

/// All that decides how a state looks.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Look {
    pub view: Viewport,
    pub palette: &'static Palette,
    pub layers: Layers,
    /// Scales lines, dots and text.
    pub weight: f64,
}

/// About how wide a letter of the bold font is, as a share of the font's size.
fn letter_width(letter: char) -> f64 {
    match letter {
        ' ' | 'i' | 'j' | 'l' | '.' | ',' | ':' | '′' => 0.28,
        'f' | 'r' | 't' => 0.39,
        'm' | 'w' => 0.88,
        'a'..='z' => 0.6,
        _ => 0.66,
    }
}

impl Look {
    /// The look for a crowded picture, which has a `room` below 1: lines are thinner, and curves have fewer chords.
    pub fn thinned(&self, room: f64) -> Self {
        let slack = (self.view.slack / (room * room)).min(MOST_SLACK);
        Self { view: Viewport { slack, ..self.view }, weight: self.weight * room, ..*self }
    }

    /// A solid pen whose width follows the weight.
    pub fn pen(&self, width: f64, color: Color) -> Pen {
        Pen::solid(width * self.weight, color)
    }

    /// A dashed pen whose width and dashes follow the weight.
    pub fn dashed(&self, width: f64, color: Color) -> Pen {
        Pen { dash: Some(DASH_LENGTH * self.weight), ..self.pen(width, color) }
    }

    /// The colour that hides the part of the finished diagram that is not known yet.
    pub(super) fn veil_color(&self) -> Color {
        let opacity = if self.layers.ghost { GHOST_VEIL_OPACITY } else { 1.0 };
        self.palette.paper.with_opacity(opacity)
    }

    /// The visible parts of a curve.
    pub fn stroke(&self, curve: &Conic, pen: Pen) -> impl Iterator<Item = Item> + use<> {
        Item::lines(self.view.paths(curve), pen)
    }

    /// Where the sweep line is on screen when it is at `height`.
    pub(super) fn line_at_height(&self, height: f64, up: Vec2) -> ScreenLine {
        let down = flip_y(-up);
        let pixels_below_center = (self.view.center.to_vec2().dot(up) - height) * self.view.scale;
        let through = self.view.screen().center() + down * pixels_below_center.clamp(-FARTHEST_LINE, FARTHEST_LINE);
        ScreenLine { through, down }
    }

    /// The symbol of an event at a place on screen, on a disc of paper that keeps lines out of it.
    pub(super) fn event_marker(&self, at: Point, radius: f64, kind: EventKind, color: Color) -> [Item; 2] {
        let radius = radius * self.weight;
        let ground = self.palette.paper.with_opacity(color.opacity());
        [Item::Dot { at, radius, color: ground, rim: None }, Item::Marker { at, radius, kind, color }]
    }

    /// All of the view in one colour.
    pub fn sheet(&self, color: Color) -> Item {
        Item::Fill { loops: vec![self.view.corners()], color }
    }

    /// A name, centred on a place on screen.
    pub fn label(&self, center: Point, text: String, color: Color) -> Item {
        let half = self.half_label_size(&text);
        Item::Label {
            frame: Rect { min: center - half, max: center + half },
            text,
            size: LABEL_TEXT_SIZE * LABEL_SIZE * self.weight,
            color,
            ground: self.palette.paper.with_opacity(PLATE_OPACITY),
        }
    }

    /// From the middle of a label's plate to a corner.
    pub fn half_label_size(&self, text: &str) -> Vec2 {
        let size = LABEL_SIZE * self.weight;
        let width = LABEL_TEXT_SIZE * size * text.chars().map(letter_width).sum::<f64>();
        Vec2::new(width / 2.0 + PLATE_PADDING, HALF_PLATE_HEIGHT * size)
    }

    /// A ring around a place in the scene; `None` if that is out of sight.
    pub fn ring(&self, at: Point, radius: f64, pen: Pen) -> Option<Item> {
        let at = self.view.on_screen(at)?;
        Some(Item::Ring { at, radius: radius * self.weight, pen })
    }

    /// A dot at a place in the scene; `None` if that is out of sight.
    pub fn dot(&self, at: Point, radius: f64, color: Color) -> Option<Item> {
        let at = self.view.on_screen(at)?;
        let rim = (self.weight > RIMLESS_WEIGHT).then_some(self.palette.paper);
        Some(Item::Dot { at, radius: radius * self.weight, color, rim })
    }
}
