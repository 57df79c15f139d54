//! The cause of a failure in a program that is right in general position.

use beachline::Shape;
use beachline::debug::KnownBug;

use super::symptoms::lacks_a_vertex;
use super::{Cause, Finding};
use crate::cli::grade::examiner::{Examiner, Wait};
use crate::cli::grade::families::{COCIRCULAR, DUPLICATES, EQUAL_HEIGHTS, TOP_ROW, UNDER_BREAKPOINT};
use crate::cli::grade::grading::{FamilyResult, ShrunkFailure, has_failed};
use crate::cli::grade::hazards::Hazard;

/// A classic bug, and the sentence that says why it fits.
struct Suspicion {
    bug: KnownBug,
    reason: &'static str,
}

pub fn diagnose(
    results: &[FamilyResult],
    result: &FamilyResult,
    failure: &ShrunkFailure,
    examiner: &mut Examiner<'_>,
) -> anyhow::Result<Finding> {
    let family = result.family;
    let observation = observation(result, failure);
    if let Some(sentence) = failure.without_hazard() {
        return Ok(Finding::new(family, failure, Cause::OutsideFamily, format!("{observation} {sentence}")));
    }
    let has_kept_hazard = family.hazard.is_some_and(|hazard| failure.hazards.contains(&hazard));
    let suspicion = if has_kept_hazard { suspect(results, result, failure, examiner)? } else { None };
    Ok(match suspicion {
        Some(Suspicion { bug, reason }) => {
            Finding::new(family, failure, Cause::Classic(bug), format!("{observation} {reason}"))
        }
        None => Finding::new(family, failure, Cause::Other(family.usual_cause, family.lesson), observation),
    })
}

fn observation(result: &FamilyResult, failure: &ShrunkFailure) -> String {
    let hazards: Vec<&str> = failure.hazards.iter().copied().map(Hazard::description).collect();
    let with_hazards =
        if hazards.is_empty() { String::new() } else { format!(" That scene has {}.", hazards.join(", and ")) };
    format!("The family \"{}\" fails, even on {}.{with_hazards}", result.family.name, failure.size())
}

fn suspect(
    results: &[FamilyResult],
    result: &FamilyResult,
    failure: &ShrunkFailure,
    examiner: &mut Examiner<'_>,
) -> anyhow::Result<Option<Suspicion>> {
    let family = result.family;
    let has_event_on_line = family.is(&UNDER_BREAKPOINT) || family.is(&COCIRCULAR);
    let suspicion = if family.is(&TOP_ROW) && passes_when_sorted(result, examiner)? {
        Suspicion {
            bug: KnownBug::UnsortedTopRow,
            reason: "The same scenes pass when their points are given in order.",
        }
    } else if family.is(&TOP_ROW) && !has_failed(results, &EQUAL_HEIGHTS) {
        Suspicion { bug: KnownBug::TopRow, reason: "Equal heights further down do no harm." }
    } else if has_event_on_line && lacks_a_vertex(&failure.trial) {
        Suspicion {
            bug: KnownBug::EventOnLine,
            reason: "A circle event is due at once there, and a vertex is missing.",
        }
    } else if family.is(&DUPLICATES) {
        Suspicion { bug: KnownBug::Duplicates, reason: "But for the repeats, its scenes are in general position." }
    } else {
        return Ok(None);
    };
    Ok(Some(suspicion))
}

/// Whether all the failing scenes pass once they are sorted by rising x and y, or all once they are by falling.
fn passes_when_sorted(result: &FamilyResult, examiner: &mut Examiner<'_>) -> anyhow::Result<bool> {
    let mut scenes: Vec<Vec<Shape>> = result.failed_trials().map(|trial| sorted(&trial.shapes)).collect();
    if passes_all(&scenes, examiner)? {
        return Ok(true);
    }
    for shapes in &mut scenes {
        shapes.reverse();
    }
    passes_all(&scenes, examiner)
}

fn sorted(points: &[Shape]) -> Vec<Shape> {
    let mut points = points.to_vec();
    points.sort_by(|a, b| {
        let [a, b] = [a, b].map(|point| point.bounds().min);
        a.x.total_cmp(&b.x).then(a.y.total_cmp(&b.y))
    });
    points
}

fn passes_all(scenes: &[Vec<Shape>], examiner: &mut Examiner<'_>) -> anyhow::Result<bool> {
    for shapes in scenes {
        if examiner.try_on(shapes, Wait::Short)?.is_none_or(|trial| trial.has_failed()) {
            return Ok(false);
        }
    }
    Ok(true)
}
