//! The breakpoints of the beach line as small rings, with arrows for where they are heading.

use beachline::sweep::Wave;
use beachline::{Point, Vec2};

use super::foreground::Foreground;
use super::item::Item;
use super::look::Look;
use super::sweep_frame::{MOST_CHANGES, SweepFrame};
use super::viewport::flip_y;

/// With more breakpoints than this in sight, rings would hide the beach line.
const MOST_RINGS: usize = 60;
/// With more than this, only those that the last step made have an arrow.
const MOST_ARROWS: usize = 10;

const RING_RADIUS: f64 = 3.8;
const RING_WIDTH: f64 = 1.6;
const NEW_ARROW: ArrowSize = ArrowSize { length: 30.0, head: 9.0, width: 2.0 };
const OLD_ARROW: ArrowSize = ArrowSize { length: 19.0, head: 6.5, width: 1.3 };

struct ArrowSize {
    length: f64,
    head: f64,
    width: f64,
}

#[derive(Clone, Copy)]
pub(super) struct Breakpoint<'a> {
    at: Point,
    /// On its left and on its right.
    waves: [&'a Wave; 2],
}

impl<'a> SweepFrame<'a> {
    /// From left to right; `None` if they are too many to be told apart.
    pub(super) fn breakpoints_in_sight(self, look: &Look) -> Option<Vec<Breakpoint<'a>>> {
        let all = self.beach.waves.windows(2).map(|pair| {
            let (left, curve) = &pair[0];
            Breakpoint { at: curve.point(curve.end), waves: [left, &pair[1].0] }
        });
        let in_sight: Vec<_> = all.filter(|breakpoint| look.view.shows(breakpoint.at)).take(MOST_RINGS + 1).collect();
        (in_sight.len() <= MOST_RINGS).then_some(in_sight)
    }

    /// The unit vector along which a breakpoint moves. `None` within `reach` of its sites, where it runs down a curve or
    /// has not left it yet.
    fn heading(self, breakpoint: Breakpoint<'_>, reach: f64) -> Option<Vec2> {
        let at = breakpoint.at;
        let [left, right] = breakpoint.waves.map(|wave| self.style.sites[wave.site().index()].nearest(at));
        if at.distance(left) < reach {
            return None;
        }
        // A bisector runs at right angles to the way between the two nearest points. On a normal those are one point.
        let is_on_normal = breakpoint.waves[0].right_trace().is_some_and(|edge| self.records.is_normal(edge));
        Some(if is_on_normal { (at - left).unit() } else { (left - right).perp().unit() })
    }

    /// The growing ends of the edges that the last step started.
    fn new_edge_ends(self, look: &Look) -> Vec<Point> {
        let Some(step) = self.records.last_step().filter(|_| self.done.splice) else { return Vec::new() };
        let edges = step.edges_started.iter().take(MOST_CHANGES).filter_map(|&edge| self.edge(edge, look));
        edges.flat_map(|curve| [curve.point(curve.start), curve.point(curve.end)]).collect()
    }
}

impl Foreground {
    pub(super) fn add_breakpoints(&mut self, breakpoints: &[Breakpoint<'_>], frame: SweepFrame<'_>, look: &Look) {
        let pixel = look.view.pixel();
        let new_ends = if frame.freshness > 0.0 { frame.new_edge_ends(look) } else { Vec::new() };
        for &breakpoint in breakpoints {
            let is_new = new_ends.iter().any(|end| end.distance(breakpoint.at) < pixel);
            if (is_new || breakpoints.len() <= MOST_ARROWS)
                && let Some(heading) = frame.heading(breakpoint, pixel)
            {
                let (size, color) =
                    if is_new { (NEW_ARROW, look.palette.edge) } else { (OLD_ARROW, look.palette.normal) };
                let tail = look.view.screen_from_world(breakpoint.at);
                let tip = tail + flip_y(heading) * (size.length * look.weight);
                self.over.extend(Item::arrow(tail, tip, size.head * look.weight, look.pen(size.width, color)));
            }
        }
        // The rings come last, so that no arrow crosses one.
        for breakpoint in breakpoints {
            let at = look.view.screen_from_world(breakpoint.at);
            let radius = RING_RADIUS * look.weight;
            self.over.push(Item::Dot { at, radius, color: look.palette.paper, rim: None });
            self.over.push(Item::Ring { at, radius, pen: look.pen(RING_WIDTH, look.palette.edge) });
        }
    }
}
