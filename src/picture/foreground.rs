//! What changes as the sweep line moves.

use beachline::sweep::{BeachLine, Event, TraceId, VertexId};
use beachline::timeline::Phase;
use beachline::{Circle, Conic, EventKind, Point, Rect, SiteId, Timeline};

use super::backdrop::finished_curve;
use super::viewport::flipped;
use super::{Backdrop, Color, Focus, Horizon, Item, Look, SceneStyle};

/// Beyond these counts in sight, vertices and pending events would hide the rest.
const MOST_VERTICES: usize = 3000;
const MOST_PENDING: usize = 200;
/// The circles of only the next few circle events are drawn.
const PENDING_CIRCLES: usize = 3;

/// A timeline at its position, with the sweep line somewhere before the next event.
#[derive(Clone, Copy)]
pub struct SweepFrame<'a> {
    pub timeline: &'a Timeline,
    pub style: &'a SceneStyle,
    pub beach: &'a BeachLine,
    /// The height of the sweep line; `None` once it has gone for good.
    pub height: Option<f64>,
    /// How strongly the last event is still shown, from 1 at the event to 0.
    pub freshness: f64,
    /// The part of the last event's handler that is being shown.
    pub phase: Option<Phase>,
    /// The circle events that are due, next first.
    pub pending: &'a [Event],
}

#[derive(Default)]
pub struct Foreground {
    /// Goes over the backdrop's diagram, and hides what is not known yet.
    pub veil: Vec<Item>,
    /// Goes under the sites.
    pub under: Vec<Item>,
    /// What is read from the diagram, and what a debugger points out.
    pub marks: Vec<Item>,
    pub sites: Vec<Item>,
    /// Goes over everything but names.
    pub over: Vec<Item>,
    pub labels: Vec<Item>,
    /// The sweep line on screen, through the point that is nearest to the middle of the view.
    pub horizon: Option<Horizon>,
}

pub(super) struct Painter<'a> {
    pub moment: SweepFrame<'a>,
    pub look: &'a Look,
    pub out: Foreground,
}

impl Foreground {
    pub fn new(moment: SweepFrame<'_>, focus: Option<Focus>, look: &Look) -> Self {
        let mut painter = Painter { moment, look, out: Self::default() };
        if let Some(height) = moment.height {
            painter.beach_line();
            if moment.phase.is_none() {
                painter.pending_events();
            }
            painter.sweep_line(height);
        }
        painter.vertices();
        if look.layers.delaunay {
            painter.out.marks = look.marks(&moment.delaunay().collect::<Vec<_>>());
        }
        if let Some(step) = moment.timeline.last_step().filter(|_| moment.freshness > 0.0) {
            painter.event(step);
            moment.phase.into_iter().for_each(|phase| painter.phase(step, phase));
        }
        if let Some(focus) = focus {
            painter.focus(focus);
        }
        painter.out
    }

    /// Adds the sites and their names: in the colour that `ink` gives, and in grey without one or beyond the sweep line.
    pub fn add_sites(&mut self, backdrop: &Backdrop, ink: impl Fn(SiteId) -> Option<Color>, look: &Look) {
        for ((swept, unswept), &site) in backdrop.swept.iter().zip(&backdrop.unswept).zip(&backdrop.owners) {
            match (swept, unswept, ink(site), self.horizon) {
                (_, _, None, _) => self.sites.push(unswept.clone()),
                (&Item::Dot { at, radius, rim, .. }, _, Some(color), _) => {
                    self.sites.push(Item::Dot { at, radius, color, rim })
                }
                (Item::Line { points, pen }, Item::Line { pen: grey, .. }, _, Some(horizon)) => {
                    for (side, pen) in [(horizon.flipped(), *grey), (horizon, *pen)] {
                        self.sites
                            .extend(side.paths_above(points).into_iter().map(|points| Item::Line { points, pen }));
                    }
                }
                _ => self.sites.push(swept.clone()),
            }
        }
        for label in &backdrop.labels {
            let is_behind = self.horizon.is_none_or(|horizon| horizon.depth(label.anchor) <= 0.5);
            let color = ink(label.site).filter(|_| is_behind).unwrap_or(look.palette.unswept_label);
            self.labels.push(look.label(label.frame.center(), label.text.clone(), color));
        }
    }

    /// Adds the curves in one colour and without names, and of the points only those that `is_lone` picks.
    pub fn add_plain_sites(&mut self, backdrop: &Backdrop, is_lone: impl Fn(SiteId) -> bool, look: &Look) {
        let color = look.palette.edge;
        let plain = |(item, &site): (&Item, &SiteId)| match *item {
            Item::Line { ref points, pen } => {
                Some(Item::Line { points: points.clone(), pen: super::Pen { color, ..pen } })
            }
            Item::Dot { at, radius, rim, .. } if is_lone(site) => Some(Item::Dot { at, radius, color, rim }),
            _ => None,
        };
        self.sites.extend(backdrop.swept.iter().zip(&backdrop.owners).filter_map(plain));
    }

    /// Everything, from the bottom up.
    pub fn into_items(self) -> impl Iterator<Item = Item> {
        [self.veil, self.under, self.marks, self.sites, self.over, self.labels].into_iter().flatten()
    }
}

impl SweepFrame<'_> {
    /// The place of a vertex, if that is within `frame`. In a deep zoom it is measured again, beyond what `stored` holds.
    pub(super) fn vertex_in(&self, id: VertexId, stored: Circle, frame: Rect, look: &Look) -> Option<Point> {
        let doubt = 1e-12 * (stored.center.x.abs() + stored.center.y.abs() + stored.radius);
        let is_vague = doubt > look.view.tolerance() && frame.inflated(doubt).contains(stored.center);
        Some(if is_vague { self.timeline.state().vertex(id) } else { stored }.center).filter(|&at| frame.contains(at))
    }

    /// An edge as far as it has grown.
    pub fn edge(&self, id: TraceId, look: &Look) -> Option<Conic> {
        if id.index() >= self.timeline.state().traces().len() {
            return None;
        }
        match self.beach.growing.binary_search_by_key(&id, |&(id, _)| id) {
            Ok(place) => Some(self.beach.growing[place].1),
            Err(_) => finished_curve(self.timeline, self.style, id, look.view.drawn(), look.view.tolerance()),
        }
    }
}

impl Painter<'_> {
    fn beach_line(&mut self) {
        let Self { moment, look, out } = self;
        let (mut line, up) = (Vec::new(), moment.timeline.sites().up());
        for (wave, curve) in &moment.beach.waves {
            let first = line.len();
            look.view.border(curve, up, &mut line);
            let pen = look.pen(4.5, moment.style.hue(wave.site(), look.palette).ink);
            let paths = if look.layers.beach_line { look.view.screen().clip(&line[first..]) } else { Vec::new() };
            out.under.extend(paths.into_iter().map(|points| Item::Line { points, pen }));
        }
        // Far above the view the tilt leans a wave to the left, which must not fold the veil back over what is known.
        let (east, down) = (flipped(-up.perp()), flipped(-up));
        for index in 1..line.len() {
            line[index] = line[index] + east * (line[index - 1] - line[index]).dot(east).max(0.0);
        }
        // The outermost waves leave through the top, and beside them nothing is known.
        let (screen, reach) = (look.view.screen(), 6.0 * look.view.screen().size());
        let [first, last] =
            [line.first(), line.last()].map(|end| end.copied().unwrap_or(screen.center() - down * screen.size()));
        line.insert(0, first - east * reach);
        line.push(last + east * reach);
        let color = look.palette.paper.with_opacity(if look.layers.ghost { 0.78 } else { 1.0 });
        out.veil.push(Item::Below { line, down, color });
    }

    fn sweep_line(&mut self, height: f64) {
        let (look, up) = (self.look, self.moment.timeline.sites().up());
        let (screen, down) = (look.view.screen(), flipped(-up));
        let through =
            screen.center() + down * ((look.view.center.to_vec2().dot(up) - height) * look.view.scale).clamp(-1e7, 1e7);
        let ends = [-1.0, 1.0].map(|way| through + down.perp() * (way * screen.size()));
        self.out.over.extend(
            screen.clip(&ends).into_iter().map(|points| Item::Line { points, pen: look.pen(2.2, look.palette.sweep) }),
        );
        self.out.horizon = Some(Horizon { through, down });
    }

    fn pending_events(&mut self) {
        let Self { moment, look, out } = self;
        if !look.layers.pending_events {
            return;
        }
        let color = look.palette.event(EventKind::Circle);
        for circle in moment.pending.iter().take(PENDING_CIRCLES).filter_map(|event| event.circle) {
            out.under.extend(look.stroke(&circle.curve(), look.dashed(1.3, color.with_opacity(0.55))));
        }
        for event in moment.pending.iter().filter(|event| look.view.shows(event.at)).take(MOST_PENDING) {
            let at = look.view.screen_from_world(event.at);
            out.over.push(Item::Marker { at, radius: 5.0 * look.weight, kind: event.kind, color });
        }
    }

    fn vertices(&mut self) {
        let Self { moment, look, out } = self;
        let vertices = moment.timeline.state().vertices().filter(|(_, circle)| circle.radius > 0.0);
        let centers = vertices.filter_map(|(id, circle)| moment.vertex_in(id, circle, look.view.drawn(), look));
        let dot = |at: Point| Item::Dot {
            at: look.view.screen_from_world(at),
            radius: 3.3 * look.weight,
            color: look.palette.edge,
            rim: None,
        };
        let dots: Vec<Item> = centers.take(MOST_VERTICES).map(dot).collect();
        if look.layers.vertices && dots.len() < MOST_VERTICES {
            out.under.extend(dots);
        }
    }
}
