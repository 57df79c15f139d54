//! What changes as the sweep line moves.

use beachline::sweep::{BeachLine, Event, TraceId};
use beachline::timeline::Phase;
use beachline::{Circle, Conic, EventKind, Point, Shape, Timeline};

use super::backdrop::finished_curve;
use super::{Atlas, Focus, Item, Look};

/// Beyond these counts in sight, vertices and pending events would hide the rest.
const MOST_VERTICES: usize = 3000;
const MOST_PENDING: usize = 200;
/// The circles of only the next few circle events are drawn.
const PENDING_CIRCLES: usize = 3;

/// A timeline at its position, with the sweep line somewhere before the next event.
#[derive(Clone, Copy)]
pub struct Moment<'a> {
    pub timeline: &'a Timeline,
    pub atlas: &'a Atlas,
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
    /// Goes over everything but names.
    pub over: Vec<Item>,
    /// Where the sweep line crosses the middle of the view: its y in the world, and on screen.
    pub sweep: Option<(f64, f64)>,
}

pub(super) struct Painter<'a> {
    pub moment: Moment<'a>,
    pub look: &'a Look,
    pub out: Foreground,
}

pub(super) fn whole(circle: Circle) -> Conic {
    Shape::Circle { center: circle.center, radius: circle.radius }.curve()
}

impl Foreground {
    pub fn new(moment: Moment<'_>, focus: Option<Focus>, look: &Look) -> Self {
        let mut painter = Painter { moment, look, out: Self::default() };
        if let Some(height) = moment.height {
            painter.beach_line();
            if moment.phase.is_none() {
                painter.pending_events();
            }
            painter.sweep_line(height);
        }
        painter.vertices();
        if let Some(step) = moment.timeline.last_step().filter(|_| moment.freshness > 0.0) {
            painter.event(step);
            moment.phase.into_iter().for_each(|phase| painter.phase(step, phase));
        }
        if let Some(focus) = focus {
            painter.focus(focus);
        }
        painter.out
    }
}

impl Moment<'_> {
    /// An edge as far as it has grown.
    pub fn edge(&self, id: TraceId, look: &Look) -> Option<Conic> {
        match self.beach.growing.binary_search_by_key(&id, |&(id, _)| id) {
            Ok(place) => Some(self.beach.growing[place].1),
            Err(_) => finished_curve(self.timeline, self.atlas, id, look.view.drawn(), look.view.tolerance()),
        }
    }
}

impl Painter<'_> {
    fn beach_line(&mut self) {
        let Self { moment, look, out } = self;
        let mut line = Vec::new();
        for (wave, curve) in &moment.beach.waves {
            let first = line.len();
            look.view.border(curve, &mut line);
            let pen = look.pen(4.5, moment.atlas.hue(wave.site(), look.palette).ink);
            let paths = if look.layers.beach_line { look.view.screen().clip(&line[first..]) } else { Vec::new() };
            out.under.extend(paths.into_iter().map(|points| Item::Line { points, pen }));
        }
        // Far above the view the tilt leans a wave to the left, which must not fold the veil back over what is known.
        for index in 1..line.len() {
            line[index].x = line[index].x.max(line[index - 1].x);
        }
        // The outermost waves leave through the top, and beside them nothing is known.
        let top = look.view.screen().min.y;
        let level = |end: Option<&Point>, x: f64| Point::new(x, end.map_or(top, |end| end.y));
        let reach = 4.0 * look.view.screen().size();
        line.insert(0, level(line.first(), -reach));
        line.push(level(line.last(), reach));
        let color = look.palette.paper.with_opacity(if look.layers.ghost { 0.78 } else { 1.0 });
        out.veil.push(Item::Below { line, color });
    }

    fn sweep_line(&mut self, height: f64) {
        let (look, up) = (self.look, self.moment.timeline.sites().up());
        let at = |x: f64| Point::new(x, (height - x * up.x) / up.y);
        let line = Conic::segment(at(look.view.drawn().min.x), at(look.view.drawn().max.x));
        self.out.over.extend(look.stroke(&line, look.pen(2.2, look.palette.sweep)));
        let middle = at(look.view.center.x);
        self.out.sweep = Some((middle.y, look.view.screen_from_world(middle).y));
    }

    fn pending_events(&mut self) {
        let Self { moment, look, out } = self;
        if !look.layers.pending_events {
            return;
        }
        let color = look.palette.event(EventKind::Circle);
        for circle in moment.pending.iter().take(PENDING_CIRCLES).filter_map(|event| event.circle) {
            out.under.extend(look.stroke(&whole(circle), look.dashed(1.0, color.with_opacity(0.4))));
        }
        for event in moment.pending.iter().filter(|event| look.view.shows(event.at)).take(MOST_PENDING) {
            let at = look.view.screen_from_world(event.at);
            out.over.push(Item::Marker { at, radius: 5.0 * look.weight, kind: event.kind, color });
        }
    }

    fn vertices(&mut self) {
        let Self { moment, look, out } = self;
        let centers = moment
            .timeline
            .state()
            .vertices()
            .filter(|(_, circle)| circle.radius > 0.0)
            .map(|(_, circle)| circle.center);
        let dot = |at: Point| Item::Dot {
            at: look.view.screen_from_world(at),
            radius: 3.3 * look.weight,
            color: look.palette.edge,
            rim: None,
        };
        let drawn = look.view.drawn();
        let dots: Vec<Item> = centers.filter(|&at| drawn.contains(at)).take(MOST_VERTICES).map(dot).collect();
        if look.layers.vertices && dots.len() < MOST_VERTICES {
            out.under.extend(dots);
        }
    }
}
