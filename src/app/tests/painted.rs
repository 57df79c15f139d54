//! What egui was given to paint on the canvas in the last frame, for tests that measure the picture itself.

use beachline::{Conic, Point, Rect};
use egui::epaint::{ColorMode, Shape};
use egui::{Color32, Pos2};

use super::Window;
use crate::picture::Viewport;

/// A polygon of up to this many pixels is a marker or the head of an arrow.
const LARGEST_MARK: f64 = 30.0;
/// A painted point is at most this many pixels from where it belongs.
const ACCURACY: f64 = 1.0;

/// The canvas or its inset, with what can be seen in it. Lengths are in the window's pixels.
pub struct Pane {
    pub frame: Rect,
    pub view: Viewport,
    pub lines: Vec<PaintedLine>,
    /// Around each disc and each small polygon.
    pub marks: Vec<Rect>,
    pub texts: Vec<PaintedText>,
    /// What is painted over this pane.
    cover: Option<Rect>,
}

pub struct PaintedLine {
    pub points: Vec<Point>,
    pub color: Color32,
}

pub struct PaintedText {
    pub text: String,
    /// Around its letters.
    pub ink: Rect,
}

impl Window {
    /// The canvas, and then the inset if there is one.
    pub(super) fn panes(&self) -> Vec<Pane> {
        let canvas = &self.app().canvas;
        let world = canvas.camera.frame();
        let frame = Rect::new(point(self.at((world.min.x, world.min.y))), point(self.at((world.max.x, world.max.y))));
        let inset = canvas.inset().map(|(frame, view)| Pane::new(rect(frame), view, None));
        let view = Viewport::showing(world, frame.max - frame.min);
        let mut panes = vec![Pane::new(frame, view, inset.as_ref().map(|inset| inset.frame))];
        panes.extend(inset);

        let mut shapes = Vec::new();
        for clipped in &self.0.output().shapes {
            if is_same(rect(clipped.clip_rect), frame) {
                flatten(&clipped.shape, &mut shapes);
            }
        }
        // The inset starts with its sheet of paper.
        let mut current = 0;
        for shape in shapes {
            if let Some(inset) = panes.get(1)
                && matches!(shape, Shape::Path(path) if path.closed)
                && is_same(rect(shape.visual_bounding_rect()), inset.frame)
            {
                current = 1;
            }
            panes[current].add(shape);
        }
        panes
    }
}

impl Pane {
    fn new(frame: Rect, view: Viewport, cover: Option<Rect>) -> Self {
        Self { frame, view, lines: Vec::new(), marks: Vec::new(), texts: Vec::new(), cover }
    }

    fn add(&mut self, shape: &Shape) {
        let bounds = rect(shape.visual_bounding_rect());
        match shape {
            Shape::Text(text) => self.texts.push(PaintedText { text: text.galley.text().to_owned(), ink: bounds }),
            Shape::Path(path) if !path.closed => {
                if let ColorMode::Solid(color) = path.stroke.color {
                    self.lines.push(PaintedLine { points: path.points.iter().copied().map(point).collect(), color });
                }
            }
            Shape::Circle(_) => self.marks.push(bounds),
            Shape::Path(_) | Shape::Mesh(_) if bounds.size() <= LARGEST_MARK => self.marks.push(bounds),
            _ => {}
        }
    }

    pub fn window_from_world(&self, at: Point) -> Point {
        self.view.screen_from_world(at) + self.frame.min.to_vec2()
    }

    /// Whether all of a part of the window shows this pane.
    pub fn shows(&self, part: Rect) -> bool {
        let is_covered = self.cover.is_some_and(|cover| cover.overlaps(part));
        self.frame.contains(part.min) && self.frame.contains(part.max) && !is_covered
    }

    /// Whether a mark is painted on a place of the scene, and can be seen whole.
    pub fn has_mark_at(&self, at: Point) -> bool {
        let at = self.window_from_world(at);
        self.marks.iter().any(|&mark| mark.contains(at) && self.shows(mark))
    }

    /// Around what can be seen of the lines in `color` that follow a curve of the scene. `None` if there are none.
    pub fn painted_bounds(&self, curve: &Conic, color: Color32) -> Option<Rect> {
        let is_on_curve = |&at: &Point| {
            let in_scene = self.view.world_from_screen(at - self.frame.min.to_vec2());
            curve.passes(in_scene, ACCURACY * self.view.pixel())
        };
        let in_color = self.lines.iter().filter(|line| line.color == color);
        let in_frame = in_color.flat_map(|line| self.frame.clip(&line.points));
        let on_curve = in_frame.filter(|path| path.iter().all(is_on_curve)).flatten();
        let uncovered = on_curve.filter(|&at| self.cover.is_none_or(|cover| !cover.contains(at)));
        Rect::of_points(uncovered)
    }

    /// Whether a curve of the scene runs through a part of the window.
    pub fn runs_through(&self, curve: &Conic, part: Rect) -> bool {
        let offset = self.frame.min.to_vec2();
        let [min, max] = [part.min, part.max].map(|corner| self.view.world_from_screen(corner - offset));
        !curve.paths(Rect::new(min, max), self.view.tolerance()).is_empty()
    }
}

fn flatten<'a>(shape: &'a Shape, shapes: &mut Vec<&'a Shape>) {
    match shape {
        Shape::Vec(parts) => {
            for part in parts {
                flatten(part, shapes);
            }
        }
        _ => shapes.push(shape),
    }
}

fn is_same(a: Rect, b: Rect) -> bool {
    a.min.distance(b.min) < ACCURACY && a.max.distance(b.max) < ACCURACY
}

fn point(pos: Pos2) -> Point {
    Point::new(pos.x.into(), pos.y.into())
}

fn rect(rect: egui::Rect) -> Rect {
    Rect::new(point(rect.min), point(rect.max))
}
