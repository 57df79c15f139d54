//! The foreground of a step of an algorithm other than the sweep.

use beachline::algorithms::{Figure, Interval, Nesting, Role};
use beachline::constructions::HalfPlane;
use beachline::{Circle, Conic, Point, Rect, Shape, SiteId};
use rustc_hash::FxHashSet;

use super::foreground::Foreground;
use super::item::Item;
use super::look::Look;
use super::marks::{Ink, MarkShape};
use super::palette::Color;
use super::scene_style::SceneStyle;
use super::viewport::flip_y;

/// The outline of a cell is no wider than this, whatever its role.
const WIDEST_CELL_OUTLINE: f64 = 3.0;

// The circles of a nesting.
const CIRCLE_WIDTH: f64 = 2.8;
const POINT_RADIUS: f64 = 5.0;
const CURRENT_CIRCLE_WIDTH: f64 = 11.0;
const FAULTY_CIRCLE_WIDTH: f64 = 5.0;

// Their names.
const MOST_NAMES: usize = 150;
/// A circle with no more than this radius, in pixels, goes without its name.
const LEAST_NAMED_RADIUS: f64 = 13.0;

// The intervals of its sweep line, inside a circle and outside all, and the dots between them.
const INNER_INTERVAL_WIDTH: f64 = 6.0;
const OUTER_INTERVAL_WIDTH: f64 = 2.2;
const INTERVAL_END_RADIUS: f64 = 4.0;
const MOST_INTERVAL_ENDS: usize = 2000;

/// The circles and points of a nesting, and what gives their hues.
type StyledShapes<'a> = (&'a [Shape], &'a SceneStyle);

/// The ink and the line width of a figure.
fn ink_and_width(role: Role) -> (Ink, f64) {
    match role {
        Role::Dropped | Role::Guide => (Ink::Faint, 1.3),
        Role::Left => (Ink::Hue(0), 2.0),
        Role::Right => (Ink::Hue(1), 2.0),
        Role::Bridge => (Ink::Hue(2), 3.0),
        Role::Current | Role::Fault => (Ink::Alarm, 4.0),
        _ => (Ink::Edge, 1.8),
    }
}

/// A nesting has only circles and points, so the default is never needed.
fn circle_of(shape: &Shape) -> Circle {
    shape.circle_or_point().unwrap_or_default()
}

impl Foreground {
    /// Only a veil over all of the finished diagram.
    fn veiled(look: &Look) -> Self {
        Self { veil: vec![look.sheet(look.veil_color())], ..Self::default() }
    }

    /// The figures of an algorithm for points, and the colours of the points that take part.
    pub fn of_points(figures: &[(&Figure, Role)], style: &SceneStyle, look: &Look) -> (Self, Vec<(SiteId, Color)>) {
        let mut foreground = Self::veiled(look);
        let mut point_colors = Vec::new();
        for &(figure, role) in figures {
            let (ink, width) = ink_and_width(role);
            let color = ink.color(look.palette);
            match figure {
                Figure::Curve(curve) => {
                    let is_dashed = matches!(role, Role::Dropped | Role::Guide);
                    let pen = if is_dashed { look.dashed(width, color) } else { look.pen(width, color) };
                    foreground.under.extend(look.stroke(curve, pen));
                }
                Figure::Point(site) => point_colors.push((*site, color)),
                Figure::Cell(site, others) => {
                    let corners = cell_on_screen(*site, others, style, look);
                    let outline = corners.iter().chain(corners.first()).copied().collect();
                    let pen = look.pen(width.min(WIDEST_CELL_OUTLINE), color);
                    foreground.under.push(Item::Line { points: outline, pen });
                    if look.layers.cells {
                        let tint = style.hue(*site, look.palette).tint;
                        foreground.veil.push(Item::Fill { loops: vec![corners], color: tint });
                    }
                }
                _ => {}
            }
        }
        (foreground, point_colors)
    }

    /// A step of the nesting sweep. `line` is the x of its vertical sweep line, with the intervals on that.
    pub fn of_nesting(
        figures: &[(&Figure, Role)],
        (shapes, style): StyledShapes<'_>,
        line: Option<(f64, &[Interval])>,
        look: &Look,
    ) -> Self {
        let mut foreground = Self::veiled(look);
        let mut is_reached = vec![false; shapes.len()];
        for &(figure, role) in figures {
            if let Figure::Shape(index) = *figure {
                is_reached[index] = true;
                let tint = style.hue_of_shape(index, look.palette).tint;
                foreground.add_role_of_circle(circle_of(&shapes[index]), role, tint, look);
            }
        }
        foreground.add_circles((shapes, style), |index| is_reached[index], look);
        if let Some((x, intervals)) = line {
            foreground.add_intervals(x, intervals, style, look);
        }
        foreground
    }

    /// The finished diagram between the circle `level` and its children; for `None`, outside all circles.
    pub fn of_level(nesting: &Nesting, level: Option<usize>, (shapes, style): StyledShapes<'_>, look: &Look) -> Self {
        // By the even-odd rule, these loops cover what is outside the level's circle and what is inside its children.
        let mut loops = Vec::new();
        let mut members = Vec::new();
        if let Some(parent) = level {
            loops.push(look.view.corners());
            members.push(parent);
        }
        members.extend(nesting.children(level));
        for &index in &members {
            let circle = circle_of(&shapes[index]);
            if circle.radius > 0.0 {
                loops.push(look.view.disc(circle));
            }
        }

        let mut foreground = Self { veil: vec![Item::Fill { loops, color: look.palette.paper }], ..Self::default() };
        let members = FxHashSet::from_iter(members);
        foreground.add_circles((shapes, style), |index| members.contains(&index), look);
        foreground
    }

    /// Fills a circle that is done, and points out one that is being handled or that crosses another.
    fn add_role_of_circle(&mut self, circle: Circle, role: Role, tint: Color, look: &Look) {
        if !Rect::around(circle.center, circle.radius).overlaps(look.view.drawn()) {
            return;
        }
        match role {
            Role::Done if look.layers.cells => {
                self.veil.push(Item::Fill { loops: vec![look.view.disc(circle)], color: tint });
            }
            Role::Current => {
                let glow = MarkShape::Curve(circle.curve()).inked(Ink::Highlight, CURRENT_CIRCLE_WIDTH);
                self.under.extend(look.mark(&glow));
            }
            Role::Fault => self.over.extend(look.mark(&MarkShape::Disc(circle).inked(Ink::Alarm, FAULTY_CIRCLE_WIDTH))),
            _ => {}
        }
    }

    /// Adds all shapes in sight with their names: in their hues if `is_lit` picks them, or else in grey.
    fn add_circles(&mut self, (shapes, style): StyledShapes<'_>, is_lit: impl Fn(usize) -> bool, look: &Look) {
        for (index, shape) in shapes.iter().enumerate() {
            if !shape.bounds().overlaps(look.view.drawn()) {
                continue;
            }
            let circle = circle_of(shape);
            let ink = if is_lit(index) { Ink::Hue(style.hue_index_of_shape(index)) } else { Ink::Faint };
            let mark = if circle.radius > 0.0 {
                MarkShape::Curve(circle.curve()).inked(ink, CIRCLE_WIDTH)
            } else {
                MarkShape::Dot(circle.center).inked(ink, POINT_RADIUS)
            };
            self.sites.extend(look.mark(&mark));

            let has_room = circle.radius == 0.0 || circle.radius * look.view.scale > LEAST_NAMED_RADIUS;
            if has_room && self.unplaced.len() < MOST_NAMES {
                let color = if is_lit(index) { ink.color(look.palette) } else { look.palette.unswept_label };
                self.add_circle_name(circle, style.name_of_shape(index), color, look);
            }
        }
    }

    /// Adds the vertical sweep line at `x`, with each interval in the hue of the circle that it is in.
    fn add_intervals(&mut self, x: f64, intervals: &[Interval], style: &SceneStyle, look: &Look) {
        let drawn = look.view.drawn();
        let on_line = |y: f64| Point::new(x, y.clamp(drawn.min.y, drawn.max.y));
        // Each interval ends where the next begins, and the last one never does.
        let ends: Vec<f64> = intervals.iter().map(|interval| interval.low(x)).chain([f64::INFINITY]).collect();
        for (index, interval) in intervals.iter().enumerate() {
            let pen = match interval.owner {
                Some(owner) => look.pen(INNER_INTERVAL_WIDTH, style.hue_of_shape(owner, look.palette).ink),
                None => look.pen(OUTER_INTERVAL_WIDTH, look.palette.sweep),
            };
            let segment = Conic::segment(on_line(ends[index]), on_line(ends[index + 1]));
            self.over.extend(look.stroke(&segment, pen));
        }
        let dots = ends.iter().filter_map(|&y| look.dot(Point::new(x, y), INTERVAL_END_RADIUS, look.palette.edge));
        self.over.extend(dots.take(MOST_INTERVAL_ENDS));
    }
}

/// The part of the screen that is nearer to the point `site` than to each of the `others`.
fn cell_on_screen(site: SiteId, others: &[SiteId], style: &SceneStyle, look: &Look) -> Vec<Point> {
    // The bounds of a point are the point itself.
    let place = |site: SiteId| style.site_bounds[site.index()].min;
    let own = place(site);
    let mut corners = look.view.corners();
    for other in others.iter().copied().map(place) {
        let midpoint = look.view.screen_from_world(own.lerp(other, 0.5));
        let own_side = HalfPlane { through: midpoint, outward: flip_y((other - own).unit()) };
        corners = own_side.clip_polygon(&corners);
    }
    corners
}
