//! The part of the plane that is on screen, and curves as polylines there.
//!
//! "World" coordinates are those of the scene, with y up. "Screen" coordinates are pixels from the top left corner.

use beachline::constructions::HalfPlane;
use beachline::{Circle, Conic, Point, Rect, Shape, Vec2};

use super::screen_line::{LEVEL_SLOPE, ScreenLine};

const ORIGIN: Point = Point::new(0.0, 0.0);
const Y_AXIS: Vec2 = Vec2::new(0.0, 1.0);

/// How far a drawn curve is from the true one at most, in pixels, unless the picture is crowded.
const USUAL_SLACK: f64 = 0.15;
/// Drawing goes this many pixels beyond the frame, so that thick lines do not end in sight.
const OVERHANG: f64 = 12.0;

/// The room around a scene, as a share of its size, before that is divided by the number of its shapes.
const ROOM_AROUND_POINTS: f64 = 0.6;
const ROOM_AROUND_CURVES: f64 = 0.1;
/// On each side of a fitted view, as a share of what it is fitted to.
const MARGIN: f64 = 0.125;
/// What a view is fitted to for an empty scene, and how far it reaches around a lone point.
const EMPTY_BOUNDS: Rect = Rect { min: ORIGIN, max: Point::new(10.0, 8.0) };
const REACH_AROUND_A_POINT: f64 = 4.0;

// A scene's numbers are between 1e-100 and 1e100 in size. A view can show either end of that range.
const FARTHEST_CENTER: f64 = 1e101;
const SMALLEST_SCALE: f64 = 1e-99;
const SMALLEST_PIXEL: f64 = 1e-104;
/// A pixel spans at least this many steps from one `f64` to the next.
const FLOATS_IN_A_PIXEL: f64 = 8.0;

/// The part of the plane that is on screen.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Viewport {
    pub center: Point,
    /// Pixels for each unit, along both axes.
    pub scale: f64,
    /// In pixels.
    pub size: Vec2,
    /// How far a drawn curve may be from the true one, in pixels.
    pub slack: f64,
}

impl Viewport {
    /// What a fitted view shows; `None` without shapes. A few shapes get more room around them than many, since most of
    /// their diagram is out there.
    pub fn framing(shapes: &[Shape]) -> Option<Rect> {
        let bounds = Shape::bounds_of(shapes)?;
        let are_points = shapes.iter().all(|shape| matches!(shape, Shape::Point { .. }));
        let room = if are_points { ROOM_AROUND_POINTS } else { ROOM_AROUND_CURVES };
        Some(bounds.inflated(bounds.size() * room / shapes.len() as f64))
    }

    /// `bounds` with a margin. For `None` or a single point, it is some ten units wide.
    pub fn margined(bounds: Option<Rect>) -> Rect {
        let bounds = match bounds {
            Some(bounds) if bounds.size() > 0.0 => bounds,
            Some(point) => point.inflated(REACH_AROUND_A_POINT),
            None => EMPTY_BOUNDS,
        };
        let margin = (bounds.max - bounds.min) * MARGIN;
        Rect { min: bounds.min - margin, max: bounds.max + margin }
    }

    /// Shows all of `frame`, and no more than it must.
    pub fn showing(frame: Rect, size: Vec2) -> Self {
        let scale = (size.x / frame.width()).min(size.y / frame.height());
        Self { center: frame.center(), scale, size, slack: USUAL_SLACK }.limited()
    }

    /// Shows `bounds` with a margin.
    pub fn fitting(bounds: Option<Rect>, size: Vec2) -> Self {
        Self::showing(Self::margined(bounds), size)
    }

    /// Not zoomed beyond where `f64` can tell pixels apart, nor far beyond the range of coordinates.
    pub fn limited(self) -> Self {
        let center = Rect::around(ORIGIN, FARTHEST_CENTER).clamp(self.center);
        let finest_pixel = (center.to_vec2().length() * FLOATS_IN_A_PIXEL * f64::EPSILON).max(SMALLEST_PIXEL);
        let scale = self.scale.max(SMALLEST_SCALE).min(1.0 / finest_pixel);
        Self { center, scale, ..self }
    }

    /// Magnified by `factor`, with the same place under the screen point `fixed`.
    pub fn zoomed(self, factor: f64, fixed: Point) -> Self {
        let zoomed = Self { scale: self.scale * factor, ..self }.limited();
        let drift = self.world_from_screen(fixed) - zoomed.world_from_screen(fixed);
        Self { center: zoomed.center + drift, ..zoomed }
    }

    pub fn screen_from_world(&self, point: Point) -> Point {
        let offset = (point - self.center) * self.scale;
        Point::new(self.size.x / 2.0 + offset.x, self.size.y / 2.0 - offset.y)
    }

    pub fn world_from_screen(&self, point: Point) -> Point {
        self.center + Vec2::new(point.x - self.size.x / 2.0, self.size.y / 2.0 - point.y) * self.pixel()
    }

    /// Where a point of the world is on screen; `None` if it is out of sight.
    pub(super) fn on_screen(&self, point: Point) -> Option<Point> {
        self.shows(point).then(|| self.screen_from_world(point))
    }

    /// The length of a pixel in the world.
    pub fn pixel(&self) -> f64 {
        1.0 / self.scale
    }

    /// How exact curves have to be for this view, as a length in the world.
    pub fn tolerance(&self) -> f64 {
        self.slack * self.pixel()
    }

    /// The part of the world that is seen.
    pub fn world(&self) -> Rect {
        let half = self.size * (self.pixel() / 2.0);
        Rect { min: self.center - half, max: self.center + half }
    }

    /// The part of the world that is drawn, which is a little more than is seen.
    pub fn drawn(&self) -> Rect {
        self.world().inflated(OVERHANG * self.pixel())
    }

    /// [`Viewport::world`], on screen.
    pub fn frame(&self) -> Rect {
        Rect::new(ORIGIN, ORIGIN + self.size)
    }

    /// The two ends of a piece of `line` that reaches beyond the view on both sides.
    pub fn line_across(&self, line: ScreenLine) -> [Point; 2] {
        [1.0, -1.0].map(|way| line.through + line.down.perp() * (way * self.size.length()))
    }

    /// [`Viewport::drawn`], on screen.
    pub fn screen(&self) -> Rect {
        self.frame().inflated(OVERHANG)
    }

    /// The corners of [`Viewport::screen`].
    pub fn corners(&self) -> Vec<Point> {
        self.screen().corners().into()
    }

    /// Whether a point of the world is drawn.
    pub fn shows(&self, point: Point) -> bool {
        self.drawn().contains(point)
    }

    /// Whether all of `bounds` is seen, and `margin` pixels from the rim.
    pub fn holds(&self, bounds: Rect, margin: f64) -> bool {
        let inner = self.world().inflated(-margin * self.pixel());
        inner.contains(bounds.min) && inner.contains(bounds.max)
    }

    /// The visible parts of a curve, on screen.
    pub fn paths(&self, curve: &Conic) -> Vec<Vec<Point>> {
        self.paths_on_screen(curve.paths(self.drawn(), self.tolerance()))
    }

    /// The visible parts of a polyline of the world, on screen.
    pub(super) fn polyline_paths(&self, polyline: &[Point]) -> Vec<Vec<Point>> {
        self.paths_on_screen(self.drawn().clip(polyline))
    }

    fn paths_on_screen(&self, mut paths: Vec<Vec<Point>>) -> Vec<Vec<Point>> {
        for point in paths.iter_mut().flatten() {
            *point = self.screen_from_world(*point);
        }
        paths
    }

    /// The part of a polygon on screen that is inside [`Viewport::screen`].
    pub(super) fn clip_polygon(&self, corners: &[Point]) -> Vec<Point> {
        clip_polygon_to(self.screen(), corners)
    }

    /// A disc as a polygon on screen.
    pub(super) fn disc(&self, circle: Circle) -> Vec<Point> {
        let mut border = Vec::new();
        self.append_border(&circle.curve(), Y_AXIS, &mut border);
        border
    }

    /// Appends a curve to the border of a region, on screen.
    ///
    /// A border has to stay in one piece, so what is out of sight cannot be left out. It is clamped to a frame well
    /// outside the view instead, which leaves the visible part of the region as it is. The frame is turned so that its
    /// top faces `up`. Both ends of a beach line go off in that direction, so they land on the same side of the frame,
    /// and the line that joins them stays out of sight.
    pub(super) fn append_border(&self, curve: &Conic, up: Vec2, border: &mut Vec<Point>) {
        let looks_level = up.y > 0.0 && up.x.abs() < LEVEL_SLOPE;
        let up = if looks_level { Y_AXIS } else { up };

        // The work is done in coordinates whose origin is the middle of the view, and whose y axis is `up`.
        let turned = |vector: Vec2| Vec2::new(vector.cross(up), vector.dot(up));
        let turned_curve = Conic {
            apex: ORIGIN + turned(curve.apex - self.center),
            axis: turned(curve.axis),
            across: turned(curve.across),
            ..*curve
        };
        let turned_view = self.turned_bounds(up);
        let first_new = border.len();
        turned_curve.flatten(turned_view, self.tolerance(), border);

        let frame = turned_view.inflated(turned_view.size());
        let screen_center = ORIGIN + self.size * 0.5;
        for point in &mut border[first_new..] {
            let Point { x, y } = frame.clamp(*point);
            let from_center = up * y - up.perp() * x;
            *point = screen_center + flip_y(from_center) * self.scale;
        }
    }

    /// The smallest rectangle around what is drawn, in coordinates that are centred on the view and have `up` as y
    /// axis.
    fn turned_bounds(&self, up: Vec2) -> Rect {
        let half = (self.size * 0.5 + Vec2::new(OVERHANG, OVERHANG)) * self.pixel();
        let sin = up.x.abs();
        let cos = up.y.abs();
        let reach = Vec2::new(half.x * cos + half.y * sin, half.x * sin + half.y * cos);
        Rect { min: ORIGIN - reach, max: ORIGIN + reach }
    }
}

/// The part of a polygon that is inside a rectangle.
pub(super) fn clip_polygon_to(Rect { min, max }: Rect, corners: &[Point]) -> Vec<Point> {
    let left = HalfPlane { through: min, outward: Vec2::new(-1.0, 0.0) };
    let top = HalfPlane { through: min, outward: Vec2::new(0.0, -1.0) };
    let right = HalfPlane { through: max, outward: Vec2::new(1.0, 0.0) };
    let bottom = HalfPlane { through: max, outward: Vec2::new(0.0, 1.0) };
    let mut clipped = left.clip_polygon(corners);
    for side in [top, right, bottom] {
        clipped = side.clip_polygon(&clipped);
    }
    clipped
}

/// Turns a direction in the world into one on screen, and the other way.
pub fn flip_y(direction: Vec2) -> Vec2 {
    Vec2::new(direction.x, -direction.y)
}
