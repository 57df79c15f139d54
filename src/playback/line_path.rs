//! How a cursor maps to the height of the sweep line, and back.

use std::ops::Range;

use beachline::timeline::Tick;
use beachline::{Arrangement, EventKind, Rect};

use super::place::Place;

/// As shares of the scene's size: how far above the first event the line starts, and how far it runs on after the last.
pub const RUN_IN: f64 = 0.06;
const RUN_OUT: f64 = 3.0;

/// The size that is assumed for a scene without one: an empty scene, or one point.
const USUAL_EXTENT: f64 = 8.0;

/// A fraction of a cursor stays this far below 1, which would be the next step.
const LAST_FRACTION: f64 = 1.0 - 1e-9;

/// As shares of the scene's height, from its top: where to look for a step that shows much, and the best place for it. A
/// little past half way there are waves of many sites, and still some shapes ahead.
const MIDWAY_FROM: f64 = 0.5;
const MIDWAY_TO: f64 = 0.8;
const MIDWAY_BEST: f64 = 0.62;

/// How far below its event a later phase is shown, as a share of the scene's size, and at most as a share of the leg.
const PHASE_LEAD: f64 = 0.04;
const LONGEST_PHASE_LEAD: f64 = 0.5;

/// The marks of an event have faded after a third of the way to the next.
const FADE_RATE: f64 = 3.0;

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

/// The way from one step to the next.
#[derive(Clone, Copy, Debug)]
pub struct Leg {
    /// The height at which it starts.
    pub top: f64,
    pub length: f64,
}

/// Where the sweep line is drawn.
pub struct LinePose {
    /// Below the last event.
    pub depth: f64,
    /// `None` in the finished diagram.
    pub height: Option<f64>,
    /// How strongly the last event is still shown, from 1 at the event to 0.
    pub freshness: f64,
}

impl LinePath<'_> {
    /// `gap` is the distance to the next event, if that is known to more digits than the ticks have.
    ///
    /// New waves and edges have no width at the event itself, so a phase that `shows_change` is drawn a little below.
    pub fn pose(&self, place: Place, gap: Option<f64>, shows_change: bool) -> LinePose {
        let leg = self.leg(place.position());
        let lead = if shows_change { (PHASE_LEAD * self.extent / leg.length).min(LONGEST_PHASE_LEAD) } else { 0.0 };
        if place.at(place.cursor + lead).is_finished() {
            return LinePose { depth: FINISHED_DEPTH * self.extent, height: None, freshness: 0.0 };
        }
        let fraction = place.cursor - place.position() as f64;
        let depth = self.depth(gap.unwrap_or(leg.length), fraction + lead);
        LinePose { depth, height: Some(leg.top - depth), freshness: (1.0 - FADE_RATE * fraction).max(0.0) }
    }

    /// The leg that follows after `position` steps.
    pub fn leg(&self, position: usize) -> Leg {
        let previous = position.checked_sub(1).and_then(|index| self.ticks.get(index));
        match (previous, self.ticks.get(position)) {
            (Some(previous), Some(next)) => {
                Leg { top: previous.height, length: (previous.height - next.height).min(f64::MAX) }
            }
            (Some(last), None) => Leg { top: last.height, length: RUN_OUT * self.extent },
            (None, first) => {
                let length = RUN_IN * self.extent;
                Leg { top: first.map_or(0.0, |first| first.height) + length, length }
            }
        }
    }

    /// How far the line has come after a `fraction` of a leg of this `length`.
    ///
    /// It is `unit · ((1 + length / unit)^fraction − 1)`, which is nearly linear for a short leg and exponential for a
    /// long one. So an event far below the scene is not long in coming.
    pub fn depth(&self, length: f64, fraction: f64) -> f64 {
        let unit = self.even_pace_length();
        unit * (fraction * (length / unit).min(f64::MAX).ln_1p()).exp_m1()
    }

    /// To about ten digits.
    pub fn height_at(&self, cursor: f64) -> f64 {
        let leg = self.leg(cursor as usize);
        leg.top - self.depth(leg.length, cursor.fract())
    }

    /// The inverse of [`Self::height_at`].
    pub fn cursor_at(&self, height: f64) -> f64 {
        let position = self.position_at(height);
        let leg = self.leg(position);
        let unit = self.even_pace_length();
        let depth = (leg.top - height).max(0.0);
        let fraction = (depth / unit).ln_1p() / (leg.length / unit).ln_1p();
        position as f64 + fraction.min(LAST_FRACTION)
    }

    /// The cursor of an event at `height`, with up to `ties_ahead` more steps to come at that height. Heights within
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
