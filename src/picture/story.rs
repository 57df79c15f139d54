//! A step of an algorithm other than the sweep.

use beachline::algorithms::{Figure, Interval, Nesting, Role};
use beachline::{Circle, Conic, Point, Rect, Shape, SiteId, Vec2};

use super::{Color, Foreground, Form, Horizon, Ink, Item, Look, SceneStyle};

/// A circle narrower than this, in pixels, goes without its name.
const NAMED_RADIUS: f64 = 13.0;
const MOST_NAMES: usize = 150;

/// The shapes, and what gives their hues.
type Circles<'a> = (&'a [Shape], &'a SceneStyle);

fn ink(role: Role) -> (Ink, f64) {
    match role {
        Role::Dropped | Role::Guide => (Ink::Faint, 1.3),
        Role::Left => (Ink::Hue(0), 2.0),
        Role::Right => (Ink::Hue(1), 2.0),
        Role::Bridge => (Ink::Hue(2), 3.0),
        Role::Current | Role::Fault => (Ink::Alarm, 4.0),
        _ => (Ink::Edge, 1.8),
    }
}

fn circle_of(shape: &Shape) -> Circle {
    shape.circle().unwrap_or(Circle { center: shape.bounds().min, radius: 0.0 })
}

impl Foreground {
    /// Hides all of the finished diagram, or all but a ghost of it.
    fn blank(look: &Look) -> Self {
        let color = look.palette.paper.with_opacity(if look.layers.ghost { 0.78 } else { 1.0 });
        Self { veil: vec![look.sheet(color)], ..Self::default() }
    }

    /// The figures of an algorithm for points, and the points that take part.
    pub fn of_points(figures: &[(&Figure, Role)], style: &SceneStyle, look: &Look) -> (Self, Vec<(SiteId, Color)>) {
        let (mut out, mut points) = (Self::blank(look), Vec::new());
        let place = |site: SiteId| style.site_bounds[site.index()].min;
        for &(figure, role) in figures {
            let (ink, width) = ink(role);
            match figure {
                Figure::Curve(curve) if width < 1.5 => {
                    out.under.extend(look.mark(&Form::Curve(*curve).dashed(ink, width)))
                }
                Figure::Curve(curve) => out.under.extend(look.mark(&Form::Curve(*curve).inked(ink, width))),
                Figure::Point(site) => points.push((*site, ink.color(look.palette))),
                Figure::Cell(site, others) => {
                    let side = |&other: &SiteId| Horizon {
                        through: look.view.screen_from_world(place(*site).lerp(place(other), 0.5)),
                        down: super::viewport::flipped((place(other) - place(*site)).unit()),
                    };
                    let corners =
                        others.iter().map(side).fold(look.view.corners(), |corners, side| side.polygon_above(&corners));
                    let color = style.hue(*site, look.palette).tint;
                    let rim = corners.iter().chain(corners.first()).copied().collect();
                    out.veil.extend(look.layers.cells.then_some(Item::Fill { loops: vec![corners], color }));
                    out.under.push(Item::Line { points: rim, pen: look.pen(width.min(3.0), ink.color(look.palette)) });
                }
                _ => {}
            }
        }
        (out, points)
    }

    /// The circles that the line at `x` has reached, and its intervals.
    pub fn of_nesting(
        figures: &[(&Figure, Role)],
        (shapes, style): Circles<'_>,
        line: Option<(f64, &[Interval])>,
        look: &Look,
    ) -> Self {
        let (mut out, mut is_reached) = (Self::blank(look), vec![false; shapes.len()]);
        for &(figure, role) in figures {
            let Figure::Shape(index) = *figure else { continue };
            let circle = circle_of(&shapes[index]);
            is_reached[index] = true;
            match role {
                _ if !Rect::around(circle.center, circle.radius).overlaps(look.view.drawn()) => {}
                Role::Done if look.layers.cells => {
                    let color = style.hue_of_shape(index, look.palette).tint;
                    out.veil.push(Item::Fill { loops: vec![look.view.disc(circle)], color });
                }
                Role::Current => out.under.extend(look.mark(&Form::Curve(circle.curve()).inked(Ink::Highlight, 11.0))),
                Role::Fault => out.over.extend(look.mark(&Form::Disc(circle).inked(Ink::Alarm, 5.0))),
                _ => {}
            }
        }
        out.add_circles((shapes, style), |index| is_reached[index], look);
        let Some((x, intervals)) = line else { return out };
        let drawn = look.view.drawn();
        let lows: Vec<f64> = intervals.iter().map(|interval| interval.low(x)).chain([f64::INFINITY]).collect();
        for (interval, span) in intervals.iter().zip(lows.windows(2)) {
            let [low, high] = [span[0], span[1]].map(|y| Point::new(x, y.clamp(drawn.min.y, drawn.max.y)));
            let (ink, width) =
                interval.owner.map_or((Ink::Alarm, 2.2), |owner| (Ink::Hue(style.hue_index(owner)), 6.0));
            out.over.extend(look.stroke(&Conic::segment(low, high), look.pen(width, ink.color(look.palette))));
        }
        out.over.extend(lows.iter().filter_map(|&y| look.dot(Point::new(x, y), 4.0, look.palette.edge)).take(2000));
        out
    }

    /// The finished diagram between one circle, or infinity, and its children.
    pub fn of_level(nesting: &Nesting, level: Option<usize>, (shapes, style): Circles<'_>, look: &Look) -> Self {
        let members = || level.into_iter().chain(nesting.children(level).iter().copied());
        let discs = members().map(|index| circle_of(&shapes[index])).filter(|circle| circle.radius > 0.0);
        let loops =
            level.map(|_| look.view.corners()).into_iter().chain(discs.map(|circle| look.view.disc(circle))).collect();
        let mut out = Self { veil: vec![Item::Fill { loops, color: look.palette.paper }], ..Self::default() };
        let members: rustc_hash::FxHashSet<usize> = members().collect();
        out.add_circles((shapes, style), |index| members.contains(&index), look);
        out
    }

    fn add_circles(&mut self, (shapes, style): Circles<'_>, is_lit: impl Fn(usize) -> bool, look: &Look) {
        for (index, shape) in shapes.iter().enumerate().filter(|(_, shape)| shape.bounds().overlaps(look.view.drawn()))
        {
            let (circle, ink) =
                (circle_of(shape), if is_lit(index) { Ink::Hue(style.hue_index(index)) } else { Ink::Faint });
            let form = if circle.radius > 0.0 {
                Form::Curve(circle.curve()).inked(ink, 2.8)
            } else {
                Form::Dot(circle.center).inked(ink, 5.0)
            };
            self.sites.extend(look.mark(&form));
            let has_room = circle.radius == 0.0 || circle.radius * look.view.scale > NAMED_RADIUS;
            let top = circle.center + Vec2::new(0.0, circle.radius);
            if look.layers.labels && has_room && self.labels.len() < MOST_NAMES && look.view.world().contains(top) {
                let lift = if circle.radius > 0.0 { 0.0 } else { 15.0 * look.weight };
                let color = if is_lit(index) { ink.color(look.palette) } else { look.palette.unswept_label };
                self.labels.push(look.label(
                    look.view.screen_from_world(top) - Vec2::new(0.0, lift),
                    format!("c{}", index + 1),
                    color,
                ));
            }
        }
    }
}
