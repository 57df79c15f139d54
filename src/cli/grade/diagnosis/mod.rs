//! Names the likely causes of the failures.
//!
//! Only the program's results are seen, so this is evidence and never proof. A program that fails in general position
//! is run on many tiny scenes, to see which part of the sweep its failures need. For any other, the families that fail
//! and the hazards that are left in their shrunk scenes point to the special case.

mod association;
mod general_position;
mod misprints;
mod situations;
mod special_cases;
pub mod symptoms;

use beachline::debug::KnownBug;

use super::examiner::Examiner;
use super::families::{Family, GENERAL, UsualCause};
use super::grading::{FamilyResult, ShrunkFailure};
use super::hazards::Hazard;
use super::lessons::{self, Lesson};
use super::logs::JudgedLog;

pub struct Finding {
    /// The first family that shows it.
    pub family: &'static Family,
    pub cause: Cause,
    /// Why it is suspected, in whole sentences.
    pub evidence: String,
    /// Later families whose shrunk scenes still have a hazard that brings the cause into play.
    pub also_explains: Vec<&'static Family>,
    /// That of the family's shrunk scene.
    pub log: Option<JudgedLog>,
}

#[derive(Clone, Copy)]
pub enum Cause {
    Classic(KnownBug),
    /// With the lesson that bears on it.
    Other(UsualCause, Option<Lesson>),
    /// The failure needs no special case, and fits nothing that is known.
    MainPath,
    /// The failure does not need what its family is there to test.
    OutsideFamily,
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
        match findings.iter_mut().find(|finding| finding.may_explain(failure)) {
            Some(earlier) => earlier.also_explains.push(result.family),
            None => findings.push(special_cases::diagnose(results, result, failure, examiner)?),
        }
    }
    Ok(findings)
}

impl Finding {
    fn new(family: &'static Family, failure: &ShrunkFailure, cause: Cause, evidence: String) -> Self {
        Self { family, cause, evidence, also_explains: Vec::new(), log: failure.log.clone() }
    }

    /// Whether the scene of a later failure brings its cause into play.
    fn may_explain(&self, failure: &ShrunkFailure) -> bool {
        let hazards = &failure.hazards;
        match self.cause {
            // Rounding makes a near tie look like an exact one, or like its reverse.
            Cause::Classic(KnownBug::EventOnLine) => {
                [Hazard::UnderBreakpoint, Hazard::Cocircular, Hazard::NearTie].iter().any(|it| hazards.contains(it))
            }
            Cause::OutsideFamily => failure.lost_hazard.is_some() && hazards.is_empty(),
            _ => self.family.hazard.is_some_and(|hazard| hazards.contains(&hazard)),
        }
    }

    pub fn is_classic(&self) -> bool {
        matches!(self.cause, Cause::Classic(_))
    }

    pub fn name(&self) -> &'static str {
        match self.cause {
            Cause::Classic(bug) => bug.name(),
            Cause::Other(cause, _) => cause.name,
            Cause::MainPath => GENERAL.usual_cause.name,
            Cause::OutsideFamily => "something other than what the family tests",
        }
    }

    /// `None` where it would be to print a log, and the program does.
    pub fn advice(&self) -> Option<&'static str> {
        match self.cause {
            Cause::Classic(bug) => Some(bug.explanation()),
            Cause::Other(cause, _) => Some(cause.advice),
            Cause::MainPath | Cause::OutsideFamily => self.log.is_none().then_some(GENERAL.usual_cause.advice),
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
            Cause::Classic(_) | Cause::MainPath => self.family.lesson,
            Cause::Other(_, lesson) => lesson,
            Cause::OutsideFamily => None,
        }
    }
}
