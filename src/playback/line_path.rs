//! How a cursor maps to the height of the sweep line, and back.
//!
//! At an event itself, new waves and edges have no width. So the line passes through each event, and a whole cursor is
//! where it *rests*, a little below. Between events of one height there is no room, and it rests on the event.
//!
//! ```text
//! cursor n − ½   · · · · · ·   event n
//!        n       ───────────   the rest of step n
//!
//!        n + ½   · · · · · ·   event n + 1
//! ```

use std::ops::Range;

use beachline::timeline::Tick;
use beachline::{Arrangement, EventKind, Rect};

use super::place::{EVENT_LEAD, Place};

/// As shares of the scene's size: how far above the first event the line starts, and how far it runs on after the last.
pub const RUN_IN: f64 = 0.06;
const RUN_OUT: f64 = 3.0;

/// The size that is assumed for a scene without one: an empty scene, or one point.
const USUAL_EXTENT: f64 = 8.0;

/// A fraction of a leg stays this far below 1, which would be the next step.
const LAST_FRACTION: f64 = 1.0 - 1e-9;
/// A height whose cursor is this near to a rest is that rest, as when an edit or the other sweep has shifted its digits.
const SAME_CURSOR: f64 = 1e-6;

/// As shares of the scene's height, from its top: where to look for a step that shows much, and the best place for it. A
/// little past half way there are waves of many sites, and still some shapes ahead.
const MIDWAY_FROM: f64 = 0.5;
const MIDWAY_TO: f64 = 0.8;
const MIDWAY_BEST: f64 = 0.62;

/// How far below its event the line rests, as a share of the scene's size, and at most as a share of the leg.
const REST_DEPTH: f64 = 0.06;
const DEEPEST_REST: f64 = 0.5;

/// Two events that are less than this share of the scene's size apart look equally high. The tilt parts them by less.
const LEAST_ROOM: f64 = 1e-8;

/// While the cursor is this near to a rest, the step is shown in full. Beyond, its marks fade until the next event.
const NEAR_REST: f64 = 0.2;

/// In the finished diagram, the beach line is drawn this many scene sizes below the last event, far out of sight.
const FINISHED_DEPTH: f64 = 1e4;

/// The longer side of a scene's bounds.
pub fn extent_of(sites: &Arrangement) -> f64 {
    sites.bounds().map(Rect::size).filter(|&size| size > 0.0).unwrap_or(USUAL_EXTENT)
}

/// The way of the sweep line from event to event.
#[derive(Clone, Copy)]
pub struct LinePath<'a> {
    /// One for each step.
    pub ticks: &'a [Tick],
    pub extent: f64,
}

/// The way from one event to the next.
#[derive(Clone, Copy, Debug)]
pub struct Leg {
    /// The height at which it starts.
    pub top: f64,
    pub length: f64,
    /// How far below its top the line rests.
    pub rest: f64,
    /// By how much the cursor grows from there to its end.
    span: f64,
}

/// Where the sweep line is drawn.
pub struct LinePose {
    /// Below the last event.
    pub depth: f64,
    /// `None` in the finished diagram.
    pub height: Option<f64>,
    /// How strongly the last event is still shown, from 1 at the event and its rest to 0.
    pub freshness: f64,
    pub is_near_rest: bool,
}

impl LinePath<'_> {
    /// `gap` is the distance to the next event, if that is known to more digits than the ticks have.
    ///
    /// Until a step `has_spliced` the beach line, the line waits on its event.
    pub fn pose(&self, place: Place, gap: Option<f64>, has_spliced: bool) -> LinePose {
        if place.is_finished() {
            return LinePose { depth: FINISHED_DEPTH * self.extent, height: None, freshness: 0.0, is_near_rest: false };
        }
        let mut leg = self.leg(place.position());
        if let Some(gap) = gap {
            leg = self.leg_to_event(leg.top, gap);
        }
        let beyond_rest = place.cursor - place.position() as f64;
        let depth = if has_spliced { self.depth(leg, beyond_rest) } else { 0.0 };
        let freshness = ((EVENT_LEAD - beyond_rest) / (EVENT_LEAD - NEAR_REST)).clamp(0.0, 1.0);
        LinePose { depth, height: Some(leg.top - depth), freshness, is_near_rest: beyond_rest.abs() <= NEAR_REST }
    }

    /// The leg that follows after `position` steps.
    pub fn leg(&self, position: usize) -> Leg {
        let previous = position.checked_sub(1).and_then(|index| self.ticks.get(index));
        match (previous, self.ticks.get(position)) {
            (Some(previous), Some(next)) => self.leg_to_event(previous.height, previous.height - next.height),
            (Some(last), None) => Leg { span: 1.0, ..self.leg_to_event(last.height, RUN_OUT * self.extent) },
            (None, first) => {
                let length = RUN_IN * self.extent;
                Leg { rest: 0.0, ..self.leg_to_event(first.map_or(0.0, |first| first.height) + length, length) }
            }
        }
    }

    /// Whether the next event is lower than that of `position`, so that the line can rest between them.
    pub fn has_room(&self, position: usize) -> bool {
        self.leg(position).length > LEAST_ROOM * self.extent
    }

    fn leg_to_event(&self, top: f64, length: f64) -> Leg {
        let length = length.min(f64::MAX);
        Leg { top, length, rest: (REST_DEPTH * self.extent).min(DEEPEST_REST * length), span: 1.0 - EVENT_LEAD }
    }

    /// How far the line has come along a leg, when the cursor is `beyond_rest`, which is negative on the way there.
    ///
    /// Below the rest it is `unit · ((1 + way / unit)^fraction − 1)`, which is nearly linear for a short way and
    /// exponential for a long one. So an event far below the scene is not long in coming.
    fn depth(&self, leg: Leg, beyond_rest: f64) -> f64 {
        if beyond_rest <= 0.0 {
            return leg.rest * (1.0 + beyond_rest / EVENT_LEAD);
        }
        let unit = self.even_pace_length();
        let way = leg.length - leg.rest;
        leg.rest + unit * (beyond_rest / leg.span * (way / unit).min(f64::MAX).ln_1p()).exp_m1()
    }

    /// To about ten digits.
    pub fn height_at(&self, place: Place) -> f64 {
        let leg = self.leg(place.position());
        leg.top - self.depth(leg, place.cursor - place.position() as f64)
    }

    /// The inverse of [`Self::height_at`].
    pub fn cursor_at(&self, height: f64) -> f64 {
        let position = self.position_at(height);
        let leg = self.leg(position);
        let unit = self.even_pace_length();
        let depth = (leg.top - height).max(0.0);
        let beyond_rest = if depth < leg.rest {
            EVENT_LEAD * (depth / leg.rest - 1.0)
        } else {
            let fraction = ((depth - leg.rest) / unit).ln_1p() / ((leg.length - leg.rest) / unit).ln_1p();
            leg.span * fraction.min(LAST_FRACTION)
        };
        position as f64 + if beyond_rest.abs() < SAME_CURSOR { 0.0 } else { beyond_rest }
    }

    /// The step of an event at `height`, with up to `ties_ahead` more steps to come at that height. Heights within
    /// `slack` count as that height. If there is no such event, it is the cursor of the height itself.
    pub fn cursor_of_event(&self, height: f64, ties_ahead: usize, slack: f64) -> f64 {
        let steps = self.steps_at(height, slack);
        if steps.is_empty() {
            return self.cursor_at(height);
        }
        (steps.end - 1).saturating_sub(ties_ahead).max(steps.start) as f64
    }

    /// The steps whose events are within `slack` of `height`. They are counted from 1.
    pub fn steps_at(&self, height: f64, slack: f64) -> Range<usize> {
        let steps_above = self.ticks.partition_point(|tick| tick.height > height + slack);
        steps_above + 1..self.position_at(height - slack) + 1
    }

    /// How many later steps are as high as that of `position`, give or take `slack`.
    pub fn ties_ahead(&self, position: usize, slack: f64) -> usize {
        self.position_at(self.leg(position).top - slack).saturating_sub(position)
    }

    /// The cursor of a circle event about half way down a scene with these bounds; without one, that of half way.
    pub fn midway(&self, bounds: Rect) -> f64 {
        // A flat scene has all its events at about one height, and shows most from a little below.
        let span = bounds.height().max(self.extent / 2.0);
        let height_of = |share: f64| bounds.max.y - share * span;
        let miss = |index: usize| (self.ticks[index].height - height_of(MIDWAY_BEST)).abs();

        let candidates = self.position_at(height_of(MIDWAY_FROM))..self.position_at(height_of(MIDWAY_TO));
        let circle_events = candidates.filter(|&index| self.ticks[index].kind == EventKind::Circle);
        match circle_events.min_by(|&a, &b| miss(a).total_cmp(&miss(b))) {
            Some(index) => index as f64 + 1.0,
            None => self.cursor_at(height_of(MIDWAY_FROM)),
        }
    }

    /// The number of steps that are taken when the line is at `height`.
    fn position_at(&self, height: f64) -> usize {
        self.ticks.partition_point(|tick| tick.height >= height)
    }

    /// Legs up to about this length are covered at an even pace.
    fn even_pace_length(&self) -> f64 {
        self.extent / 4.0
    }
}
