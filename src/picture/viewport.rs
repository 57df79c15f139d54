use beachline::{Circle, Conic, Point, Rect, Shape, Vec2};

use super::Horizon;

const FINE: f64 = 0.15;
/// Drawing goes this many pixels beyond the frame, so that thick lines do not end in sight.
const OVERHANG: f64 = 12.0;

/// The part of the plane that is on screen. Screen coordinates start at its top left corner.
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
    /// What a fitted view shows. A few shapes get more room round them, since most of their diagram is out there.
    pub fn framing(shapes: &[Shape]) -> Option<Rect> {
        let bounds = Shape::bounds_of(shapes)?;
        let are_points = shapes.iter().all(|shape| matches!(shape, Shape::Point { .. }));
        Some(bounds.inflated(bounds.size() * if are_points { 0.6 } else { 0.1 } / shapes.len() as f64))
    }

    /// `bounds` with a margin, or ten units from the origin for `None`.
    pub fn margined(bounds: Option<Rect>) -> Rect {
        let bounds = bounds.unwrap_or(Rect::new(Point::new(0.0, 0.0), Point::new(10.0, 8.0)));
        let bounds = if bounds.size() > 0.0 { bounds } else { bounds.inflated(4.0) };
        let margin = (bounds.max - bounds.min) * 0.125;
        Rect { min: bounds.min - margin, max: bounds.max + margin }
    }

    /// Shows all of `frame`, and no more than it must.
    pub fn showing(frame: Rect, size: Vec2) -> Self {
        Self { center: frame.center(), scale: (size.x / frame.width()).min(size.y / frame.height()), size, slack: FINE }
            .limited()
    }

    pub fn fitting(bounds: Option<Rect>, size: Vec2) -> Self {
        Self::showing(Self::margined(bounds), size)
    }

    /// Not zoomed beyond where `f64` can tell pixels apart, nor far beyond the range of coordinates.
    pub fn limited(self) -> Self {
        let center = Rect::around(Point::default(), 1e101).clamp(self.center);
        let finest = (center.to_vec2().length() * 8.0 * f64::EPSILON).max(1e-104);
        Self { center, scale: self.scale.max(1e-99).min(1.0 / finest), ..self }
    }

    /// Magnified by `factor`, with the same place under the screen point `fixed`.
    pub fn zoomed(self, factor: f64, fixed: Point) -> Self {
        let zoomed = Self { scale: self.scale * factor, ..self }.limited();
        Self { center: zoomed.center + (self.world_from_screen(fixed) - zoomed.world_from_screen(fixed)), ..zoomed }
    }

    pub fn screen_from_world(&self, point: Point) -> Point {
        let offset = (point - self.center) * self.scale;
        Point::new(self.size.x / 2.0 + offset.x, self.size.y / 2.0 - offset.y)
    }

    pub fn world_from_screen(&self, point: Point) -> Point {
        self.center + Vec2::new(point.x - self.size.x / 2.0, self.size.y / 2.0 - point.y) * self.pixel()
    }

    /// The length of a pixel in the world.
    pub fn pixel(&self) -> f64 {
        1.0 / self.scale
    }

    /// How exact curves have to be for this view.
    pub fn tolerance(&self) -> f64 {
        self.slack * self.pixel()
    }

    pub fn world(&self) -> Rect {
        let half = self.size * (self.pixel() / 2.0);
        Rect { min: self.center - half, max: self.center + half }
    }

    /// What is drawn: a little more than is seen.
    pub fn drawn(&self) -> Rect {
        self.world().inflated(OVERHANG * self.pixel())
    }

    /// The same on screen.
    pub fn screen(&self) -> Rect {
        Rect::new(Point::default(), Point::default() + self.size).inflated(OVERHANG)
    }

    pub fn shows(&self, point: Point) -> bool {
        self.drawn().contains(point)
    }

    /// The visible parts of a curve, on screen.
    pub fn paths(&self, curve: &Conic) -> Vec<Vec<Point>> {
        let mut paths = curve.paths(self.drawn(), self.tolerance());
        paths.iter_mut().flatten().for_each(|point| *point = self.screen_from_world(*point));
        paths
    }

    /// Those of [`Viewport::screen`].
    pub fn corners(&self) -> Vec<Point> {
        self.screen().corners().into()
    }

    /// A polygon on screen, cut to [`Viewport::screen`].
    pub fn framed(&self, corners: &[Point]) -> Vec<Point> {
        let Rect { min, max } = self.screen();
        let sides = [(min, -1.0, 0.0), (min, 0.0, -1.0), (max, 1.0, 0.0), (max, 0.0, 1.0)];
        let cut =
            |corners: Vec<Point>, (through, x, y)| Horizon { through, down: Vec2::new(x, y) }.polygon_above(&corners);
        sides.into_iter().fold(corners.to_vec(), cut)
    }

    /// The border of a disc, on screen.
    pub fn disc(&self, circle: Circle) -> Vec<Point> {
        let mut border = Vec::new();
        self.border(&circle.curve(), Vec2::new(0.0, 1.0), &mut border);
        border
    }

    /// Appends a curve as part of the border of a region, on screen. What is out of sight is pressed against a frame
    /// round the view, which leaves the visible part of the region as it is. The frame is turned to `up`, where the ends of
    /// a beach line are, so that the way between those stays out of sight too.
    pub fn border(&self, curve: &Conic, up: Vec2, out: &mut Vec<Point>) {
        let (up, first) = (if up.y > 0.0 && up.x.abs() < 1e-6 { Vec2::new(0.0, 1.0) } else { up }, out.len());
        let turn = |v: Vec2| Vec2::new(v.cross(up), v.dot(up));
        let (apex, axis, across) =
            (Point::default() + turn(curve.apex - self.center), turn(curve.axis), turn(curve.across));
        let half = (self.size * 0.5 + Vec2::new(OVERHANG, OVERHANG)) * self.pixel();
        let reach = Vec2::new(half.x * up.y.abs() + half.y * up.x.abs(), half.x * up.x.abs() + half.y * up.y.abs());
        let drawn = Rect { min: Point::default() - reach, max: Point::default() + reach };
        Conic { apex, axis, across, ..*curve }.flatten(drawn, self.tolerance(), out);
        let (frame, middle) = (drawn.inflated(drawn.size()), Point::default() + self.size * 0.5);
        for point in &mut out[first..] {
            let Point { x, y } = frame.clamp(*point);
            *point = middle + flipped(up * y - up.perp() * x) * self.scale;
        }
    }
}

/// A direction of the world on screen, or the other way.
pub fn flipped(direction: Vec2) -> Vec2 {
    Vec2::new(direction.x, -direction.y)
}
