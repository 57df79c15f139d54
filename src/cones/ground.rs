//! The ground under the cones. It bears the canvas's own picture, which is their shadow.

use beachline::{Point, Rect, Timeline, Vec2};

use super::camera::Camera;
use super::cut::Plane;
use super::rulings::lift;
use super::shading::mix;
use crate::picture::{Backdrop, Color, Item, Layer, Layers, Look, Palette, Pen, Primitive, SceneStyle, Viewport};
use crate::playback::{Extras, Playback};

/// The longer side of the flat picture, in pixels.
const PICTURE_SIZE: f64 = 1200.0;
/// An area without an end is closed this many pixels away, far beyond that picture.
const BEYOND_THE_PICTURE: f64 = 30.0 * PICTURE_SIZE;

/// The share of grey in the bare ground, and in its border.
const GREY: f64 = 0.1;
const BORDER_GREY: f64 = 0.5;
const BORDER_WIDTH: f64 = 1.2;
/// The picture stays in the background: its areas are paler, and its lines thinner.
const AREA_FADE: f64 = 0.5;
const LINE_WEIGHT: f64 = 0.65;

pub struct Ground {
    /// Of the flat picture.
    look: Look,
    backdrop: Backdrop,
}

/// What the ground shows of one step, still flat.
#[derive(PartialEq)]
pub struct GroundStep {
    /// `None` in the finished diagram, and for an algorithm that is no sweep.
    pub plane: Option<Plane>,
    veil: Vec<Item>,
    beach_line: Vec<Item>,
}

impl Ground {
    pub fn new(timeline: &Timeline, style: &SceneStyle, bounds: Rect, palette: &'static Palette) -> Self {
        let size = (bounds.max - bounds.min) * (PICTURE_SIZE / bounds.size());
        let layers = Layers::only(&[Layer::Cells, Layer::Edges, Layer::BeachLine]);
        let look = Look { view: Viewport::showing(bounds, size), palette, layers, weight: 1.0 };
        Self { look, backdrop: Backdrop::new(timeline, style, &look) }
    }

    pub fn bounds(&self) -> Rect {
        self.look.view.drawn()
    }

    /// As [`Backdrop::room`]: 1 for a few sites, and less for many.
    pub fn room(&self) -> f64 {
        self.backdrop.room
    }

    /// The plane goes through the very line that the canvas would draw.
    pub fn step(&self, playback: &mut Playback) -> GroundStep {
        if playback.sweep().is_none() {
            return GroundStep { plane: None, veil: Vec::new(), beach_line: Vec::new() };
        }
        let foreground = playback.foreground(None, self.room(), Extras::default(), &self.look);
        let plane = foreground.sweep_line.map(|line| Plane {
            through: self.look.view.world_from_screen(line.through),
            up: Vec2::new(-line.down.x, line.down.y),
        });
        GroundStep { plane, veil: foreground.veil, beach_line: foreground.under }
    }

    /// The ground as `camera` sees it, with lines of this `weight`.
    pub fn items(&self, step: &GroundStep, camera: &Camera, weight: f64) -> Vec<Item> {
        let palette = self.look.palette;
        let bare = mix(palette.paper, palette.unswept, GREY);
        let mut border = self.project(&self.look.view.corners(), camera);
        let mut items = vec![Item::Fill { loops: vec![border.clone()], color: bare }];
        let layers = [(&self.backdrop.diagram, AREA_FADE), (&step.veil, 1.0), (&step.beach_line, AREA_FADE)];
        for (flat_items, fade) in layers {
            for item in flat_items {
                let fill = |color: Color| mix(color, bare, fade);
                item.for_each_primitive(|primitive| items.extend(self.laid(primitive, fill, camera, weight)));
            }
        }
        border.push(border[0]);
        let pen = Pen::solid(BORDER_WIDTH * weight, mix(palette.paper, palette.unswept, BORDER_GREY));
        items.push(Item::Line { points: border, pen });
        items
    }

    /// An area or a line of the flat picture, laid on the ground. Dots and text are left out.
    fn laid(&self, flat: Primitive<'_>, fill: impl Fn(Color) -> Color, camera: &Camera, weight: f64) -> Option<Item> {
        match flat {
            Primitive::Area { region, color } => {
                let flat_loops = region.loops(&self.look.view, BEYOND_THE_PICTURE);
                let loops = flat_loops.iter().map(|corners| self.project(corners, camera)).collect();
                Some(Item::Fill { loops, color: fill(color) })
            }
            Primitive::Line { points, pen } => {
                let pen = Pen { width: pen.width * LINE_WEIGHT * weight, ..pen };
                Some(Item::Line { points: self.project(points, camera), pen })
            }
            Primitive::Disc { .. } | Primitive::Text(_) => None,
        }
    }

    fn project(&self, flat_points: &[Point], camera: &Camera) -> Vec<Point> {
        flat_points.iter().map(|&point| camera.project(lift(self.look.view.world_from_screen(point), 0.0))).collect()
    }
}
