use beachline::{Conic, Point, Rect, Shape, Vec2};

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

    /// Shows all of `bounds` with a margin, or ten units round the origin for `None`.
    pub fn fitting(bounds: Option<Rect>, size: Vec2) -> Self {
        let bounds = bounds.unwrap_or(Rect::new(Point::new(0.0, 0.0), Point::new(10.0, 8.0)));
        let bounds = if bounds.size() > 0.0 { bounds } else { bounds.inflated(4.0) };
        let scale = 0.8 * (size.x / bounds.width()).min(size.y / bounds.height());
        Self { center: bounds.center(), scale, size, slack: FINE }.limited()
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

    /// Appends a curve as part of the border of a region, on screen. What is out of sight is pressed against a frame
    /// round the view, which leaves the visible part of the region as it is.
    pub fn border(&self, curve: &Conic, out: &mut Vec<Point>) {
        let (drawn, first) = (self.drawn(), out.len());
        curve.flatten(drawn, self.tolerance(), out);
        let frame = drawn.inflated(drawn.size());
        out[first..].iter_mut().for_each(|point| *point = self.screen_from_world(frame.clamp(*point)));
    }
}
