//! Degeneracies that depend on the direction of the sweep: horizontal segments, and events at one height.
//!
//! Our own sweep line is tilted, and so meets neither. Heights are measured here as a level line would.

use std::collections::BTreeSet;
use std::f64::consts::FRAC_PI_2;

use rustc_hash::FxHashSet;

use super::case::{Case, Degeneracy};
use super::survey::{LARGEST_RELATIVE_MISS, Survey};
use crate::Error;
use crate::arrangement::{Arrangement, SiteId, SiteKind};
use crate::debug::lengths::magnitude;
use crate::geometry::Vec2;
use crate::number::{Number, Tier, Vector, measure};
use crate::sweep::{Disc, LevelLine, SweepState};

/// A sweep line within this many quarter turns of an axis is meant to be parallel to it.
const LARGEST_TILT: f64 = 1e-6;

pub(super) fn find_horizontal_segments(survey: &mut Survey<'_>) {
    let sites = survey.sites;
    let mut seen_shapes = FxHashSet::default();
    for site in sites.ids().filter(|&site| sites.kind(site) == SiteKind::Segment) {
        let Some([from, to]) = sites.ends(site) else { continue };
        // A segment that is cut into several sites is judged by the first.
        if !seen_shapes.insert(sites.owners(site).min()) {
            continue;
        }
        let miss = height_between(sites, Disc::Point(from), Disc::Point(to));
        if miss <= LARGEST_RELATIVE_MISS * survey.drawn(site).bounds().size() {
            survey.note(Case::Horizontal, miss, survey.place(site), [site]);
        }
    }
}

/// The event of one step. It happens when the sweep line is at the bottom of its disc.
#[derive(Clone, Copy)]
struct EventDisc {
    disc: Disc,
    /// Counted from 1.
    step: usize,
}

/// All events at exactly one height are listed as one case. Near misses are listed in pairs.
pub(super) fn find_equal_heights(survey: &mut Survey<'_>) -> Result<(), Error> {
    let sites = survey.sites;
    let mut events = replay_events(survey)?;
    // Under the tilt, an event that is nearly as high can come between two that are equally high. So they are sorted
    // again without it, the highest first.
    events.sort_by(|a, b| {
        measure!(&sites.figures.precision, |tier| b.disc.lead(a.disc, tier, sites, level_up(tier, sites)).sign())
            .ordering()
    });
    let gaps: Vec<f64> = events.windows(2).map(|pair| height_between(sites, pair[0].disc, pair[1].disc)).collect();

    // A run is any number of gaps of zero, or one other gap. It lies between one more event than it has gaps.
    let mut start = 0;
    for run in gaps.chunk_by(|&a, &b| a == 0.0 && b == 0.0) {
        let miss = run[0];
        if miss <= survey.threshold {
            note_tie(survey, &events[start..=start + run.len()], miss);
        }
        start += run.len();
    }
    Ok(())
}

/// Runs the sweep again, since the timeline keeps only the rounded height of each step.
fn replay_events(survey: &Survey<'_>) -> Result<Vec<EventDisc>, Error> {
    let step_count = survey.timeline.ticks().len();
    let mut state = SweepState::default();
    let mut events = Vec::with_capacity(step_count);
    while events.len() < step_count && state.step(survey.sites, &mut (), ())?.is_some() {
        if let Some(now) = state.now {
            events.push(EventDisc { disc: now.disc, step: events.len() + 1 });
        }
    }
    Ok(events)
}

/// Lists events that are equally high but for `miss`, at the first of them.
fn note_tie(survey: &mut Survey<'_>, tied: &[EventDisc], miss: f64) {
    let Some(first) = tied.iter().min_by_key(|event| event.step) else { return };
    let ticks = survey.timeline.ticks();
    let sites: BTreeSet<SiteId> = tied.iter().flat_map(|event| ticks[event.step - 1].sites).collect();
    let at = first.disc.bottom(survey.sites);
    survey.found.push(Degeneracy {
        ties: tied.iter().map(|event| event.step).collect(),
        ..Degeneracy::new(Case::EqualHeight, miss, at, first.step, sites.into_iter().collect())
    });
}

/// How far apart the bottoms of two discs are in height.
fn height_between(sites: &Arrangement, a: Disc, b: Disc) -> f64 {
    measure!(&sites.figures.precision, |tier| magnitude(tier, a.lead(b, tier, sites, level_up(tier, sites))))
}

/// The direction against the sweep: exactly along an axis if it is only tilted from one, and otherwise as it was
/// asked for.
fn level_up<T: Tier>(tier: T, sites: &Arrangement) -> Vector<T::N> {
    let quarter_turns = sites.angle() / FRAC_PI_2;
    if (quarter_turns - quarter_turns.round()).abs() > LARGEST_TILT {
        return LevelLine::of(sites).up(tier);
    }
    let Vec2 { x, y } = sites.up();
    Vector::new(tier.constant(x.round()), tier.constant(y.round()))
}
