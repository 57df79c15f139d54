//! Which of two events comes first.
//!
//! Events are compared by the height of the sweep line, which falls. So `Greater` means *earlier* throughout. Under the
//! tilt, only events with the same circle are `Equal`.

use std::cmp::Ordering;

use crate::arrangement::{Arrangement, FixedEvent};
use crate::number::{Certain, Number, Sign, Tier, Uncertain, decide};
use crate::sweep::disc::{Disc, EventTime};
use crate::sweep::integer_predicates;
use crate::sweep::predicate_observer::{PredicateObserver, Question};

/// `Greater` if the sweep meets `a` first. This is [`compare_times`], reported to `predicate_observer`.
#[inline(always)]
pub(crate) fn order<P: PredicateObserver>(
    sites: &Arrangement,
    predicate_observer: P,
    a: &EventTime,
    b: &EventTime,
) -> Ordering {
    let ordering = compare_times(sites, a, b);
    if P::IS_ACTIVE && a.disc != b.disc {
        predicate_observer.observe(Question::Order([a.disc, b.disc], ordering));
    }
    ordering
}

/// `Greater` if the sweep meets `time` before the fixed event. No predicate is needed where it is surely higher.
#[inline(always)]
pub(crate) fn order_against_fixed(
    sites: &Arrangement,
    predicate_observer: impl PredicateObserver,
    time: &EventTime,
    fixed: &FixedEvent,
) -> Ordering {
    if time.height.lower() > fixed.height.upper() {
        return Ordering::Greater;
    }
    order(sites, predicate_observer, time, &EventTime::of_fixed(sites, fixed))
}

/// `Greater` if the sweep meets `a` first. The stored heights decide, unless their error bounds overlap.
#[inline]
pub(crate) fn compare_times(sites: &Arrangement, a: &EventTime, b: &EventTime) -> Ordering {
    match a.height.compare(b.height) {
        Ok(ordering) => {
            sites.figures.precision.count_predicate();
            ordering
        }
        Err(Uncertain) => compare_discs(sites, a.disc, b.disc),
    }
}

/// Compares two events that are close together or tie, from the input that defines them.
fn compare_discs(sites: &Arrangement, a: Disc, b: Disc) -> Ordering {
    if a == b {
        return Ordering::Equal;
    }
    // On a grid, most such pairs are four points on one circle, which integers prove far faster than wide numbers do.
    if let (Disc::Three(a), Disc::Three(b)) = (a, b)
        && integer_predicates::are_cocircular(sites, a, b)
    {
        sites.figures.precision.count_integer_predicate();
        return Ordering::Equal;
    }
    decide!(&sites.figures.precision, |tier| sign_of_lead(tier, sites, a, b)).ordering()
}

/// Positive if the sweep line leaves `a` before `b`.
#[inline(always)]
fn sign_of_lead<T: Tier>(tier: T, sites: &Arrangement, a: Disc, b: Disc) -> Certain<Sign> {
    a.lead(b, tier, sites, tier.up()).sign()
}
