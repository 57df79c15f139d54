//! Names the likely causes of the failures.
//!
//! Only the program's results are seen, so this is evidence and never proof. A program that fails in general position
//! is run on many tiny scenes, to see which part of the sweep its failures need. For any other, the families that fail
//! and the hazards that are left in their shrunk scenes point to the special case.

mod association;
mod general_position;
mod situations;
mod special_cases;
pub mod symptoms;

use beachline::debug::KnownBug;

use super::examiner::Examiner;
use super::families::{Family, GENERAL, UsualCause};
use super::grading::FamilyResult;
use super::hazards::{Hazard, Hazards};
use super::lessons::{self, Lesson};

pub struct Finding {
    /// The first family that shows it.
    pub family: &'static Family,
    pub cause: Cause,
    /// Why it is suspected, in whole sentences.
    pub evidence: String,
    /// Later families whose shrunk scenes still have a hazard that brings the cause into play.
    pub also_explains: Vec<&'static Family>,
}

#[derive(Clone, Copy)]
pub enum Cause {
    Classic(KnownBug),
    Other(UsualCause),
}

/// In the order of the families. `progress` is told which share of the further runs is behind.
pub fn diagnose(
    results: &[FamilyResult],
    examiner: &mut Examiner<'_>,
    progress: &mut dyn FnMut(f64),
) -> anyhow::Result<Vec<Finding>> {
    let mut findings: Vec<Finding> = Vec::new();
    for result in results {
        let Some(failure) = &result.failure else { continue };
        if result.family.is(&GENERAL) {
            return Ok(vec![general_position::diagnose(results, failure, examiner, progress)?]);
        }
        match findings.iter_mut().find(|finding| finding.may_explain(&failure.hazards)) {
            Some(earlier) => earlier.also_explains.push(result.family),
            None => findings.push(special_cases::diagnose(results, result, failure, examiner)?),
        }
    }
    Ok(findings)
}

impl Finding {
    fn new(family: &'static Family, cause: Cause, evidence: String) -> Self {
        Self { family, cause, evidence, also_explains: Vec::new() }
    }

    /// Whether a scene with these hazards brings its cause into play.
    fn may_explain(&self, hazards: &Hazards) -> bool {
        match self.cause {
            // Rounding makes a near tie look like an exact one, or like its reverse.
            Cause::Classic(KnownBug::EventOnLine) => {
                [Hazard::UnderBreakpoint, Hazard::Cocircular, Hazard::NearTie].iter().any(|it| hazards.contains(it))
            }
            _ => self.family.hazard.is_some_and(|hazard| hazards.contains(&hazard)),
        }
    }

    pub fn is_classic(&self) -> bool {
        matches!(self.cause, Cause::Classic(_))
    }

    pub fn name(&self) -> &'static str {
        match self.cause {
            Cause::Classic(bug) => bug.name(),
            Cause::Other(cause) => cause.name,
        }
    }

    pub fn advice(&self) -> &'static str {
        match self.cause {
            Cause::Classic(bug) => bug.explanation(),
            Cause::Other(cause) => cause.advice,
        }
    }

    pub fn lesson(&self) -> Option<Lesson> {
        use KnownBug::{CentreKey, FalseAlarm, LeftoverEvents, NeighbourEvents, NoConvergenceTest, UntestedTriple};

        match self.cause {
            Cause::Classic(FalseAlarm | NeighbourEvents) => Some(lessons::FALSE_ALARM),
            Cause::Classic(KnownBug::WrongRoot) => Some(lessons::TWO_POINTS),
            Cause::Classic(NoConvergenceTest | UntestedTriple | CentreKey | LeftoverEvents) => {
                Some(lessons::FIRST_CIRCLE_EVENT)
            }
            _ => self.family.lesson,
        }
    }
}
