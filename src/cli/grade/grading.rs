//! Runs the program on one family, and shrinks its first failure.

use beachline::Shape;

use super::examiner::{Examiner, Wait};
use super::families::{FEW, Family, GENERAL};
use super::hazards::{Hazards, hazards_of};
use super::logs::JudgedLog;
use super::trial::{Status, Trial, Verdict};
use crate::cli::shrink::search;

/// Shrinking one failure ends after so many runs, or so many that have to be stopped.
const MOST_SHRINKING_RUNS: usize = 300;
const MOST_SHRINKING_TIMEOUTS: usize = 25;

/// The family of one to three points covers all smaller scenes.
const MORE_THAN_FEW: usize = 4;

/// Of the work for one family, this share is counted for running its scenes, and the rest for shrinking.
const RUNNING_SHARE: f64 = 0.7;

/// Is told what is being done, and which share of the family's work is behind.
pub type FamilyProgress<'a> = &'a mut dyn FnMut(&'static str, f64);

pub struct FamilyResult {
    pub family: &'static Family,
    /// One of its scenes, for a picture.
    pub example: Vec<Shape>,
    /// A run for each scene, up to the first that had to be stopped.
    pub trials: Vec<Trial>,
    /// How many scenes the format cannot hold.
    pub left_out: usize,
    pub failure: Option<ShrunkFailure>,
}

/// The first failure of a family, made small.
pub struct ShrunkFailure {
    pub trial: Trial,
    pub hazards: Hazards,
    pub shapes_before: usize,
    /// What the family is there to test, if shrinking has taken that away. It follows "the scene has".
    pub lost_hazard: Option<&'static str>,
    pub log: Option<JudgedLog>,
}

impl FamilyResult {
    pub fn status(&self) -> Status {
        match &self.failure {
            Some(failure) => failure.trial.status(),
            None if self.trials.is_empty() => Status::Skipped,
            None => Status::Pass,
        }
    }

    pub fn failed_trials(&self) -> impl Iterator<Item = &Trial> {
        self.trials.iter().filter(|trial| trial.has_failed())
    }

    pub fn unjudged_count(&self) -> usize {
        self.trials.iter().filter(|trial| trial.verdict == Verdict::Unjudged).count()
    }
}

/// Whether `family` is among the results, and has failed.
pub fn has_failed(results: &[FamilyResult], family: &Family) -> bool {
    results.iter().any(|result| result.family.is(family) && result.failure.is_some())
}

pub fn grade(
    family: &'static Family,
    seed: u64,
    earlier: &[FamilyResult],
    examiner: &mut Examiner<'_>,
    progress: FamilyProgress<'_>,
) -> anyhow::Result<FamilyResult> {
    let scenes = family.scenes(seed);
    let example = scenes[scenes.len() / 2].clone();
    let mut result = FamilyResult { family, example, trials: Vec::new(), left_out: 0, failure: None };
    for (index, shapes) in scenes.iter().enumerate() {
        progress(family.name, RUNNING_SHARE * index as f64 / scenes.len() as f64);
        let Some(trial) = examiner.try_on(shapes, Wait::Full)? else {
            result.left_out += 1;
            continue;
        };
        let was_stopped = trial.status() == Status::Timeout;
        result.trials.push(trial);
        if was_stopped {
            break;
        }
    }

    let first_failure = result.failed_trials().next().cloned();
    if let Some(first) = first_failure {
        // A program that fails on few points for a reason of its own would have every failure shrink to that one.
        let fails_on_few_alone = has_failed(earlier, &FEW) && !has_failed(earlier, &GENERAL);
        let least_shapes = if fails_on_few_alone { MORE_THAN_FEW } else { 1 };
        let trial = shrink(&first, least_shapes, examiner, progress)?;
        let hazards = hazards_of(&trial.shapes)?;
        result.failure = Some(ShrunkFailure {
            shapes_before: first.shapes.len(),
            lost_hazard: lost_hazard(family, &first.shapes, &hazards)?,
            log: examiner.judge_log(&trial)?,
            hazards,
            trial,
        });
    }
    Ok(result)
}

/// What `family` tests with the `unshrunk` scene, unless that is among the hazards that are `left`.
fn lost_hazard(family: &Family, unshrunk: &[Shape], left: &Hazards) -> anyhow::Result<Option<&'static str>> {
    let before = hazards_of(unshrunk)?;
    if let Some(hazard) = family.hazard.filter(|hazard| before.contains(hazard)) {
        return Ok((!left.contains(&hazard)).then(|| hazard.description()));
    }
    // Grids have many kinds of tie, and any of them may be the cause.
    let had_ties = Shape::check_all_points(unshrunk).is_ok() && !before.is_empty();
    Ok((had_ties && left.is_empty()).then_some("a tie of any kind"))
}

/// A smaller scene must fail in the same way, and have no hazard that the larger one lacks. Shorter numbers easily
/// make a tie, on which the program may fail for another reason.
fn shrink(
    first: &Trial,
    least_shapes: usize,
    examiner: &mut Examiner<'_>,
    progress: FamilyProgress<'_>,
) -> anyhow::Result<Trial> {
    let mut shrinker = FailureShrinker {
        examiner,
        best: first.clone(),
        hazards: hazards_of(&first.shapes)?,
        least_shapes: least_shapes.min(distinct_count(&first.shapes)),
        runs: 0,
        timeouts: 0,
    };
    search::shrink(first.shapes.clone(), |shapes| {
        let share_of_runs = shrinker.runs as f64 / MOST_SHRINKING_RUNS as f64;
        progress("shrinking", RUNNING_SHARE + (1.0 - RUNNING_SHARE) * share_of_runs);
        shrinker.keep_if_failing(shapes)
    })?;

    let best = shrinker.best;
    // The search waited only a short while for each run.
    if best.verdict == Verdict::TimedOut {
        let confirmation = examiner.try_on(&best.shapes, Wait::Full)?;
        if !confirmation.is_some_and(|trial| trial.ends_like(&best)) {
            return Ok(first.clone());
        }
    }
    Ok(best)
}

struct FailureShrinker<'a, 'b> {
    examiner: &'a mut Examiner<'b>,
    best: Trial,
    /// Those of the best scene.
    hazards: Hazards,
    /// So many different shapes have to stay.
    least_shapes: usize,
    runs: usize,
    timeouts: usize,
}

impl FailureShrinker<'_, '_> {
    fn keep_if_failing(&mut self, shapes: &[Shape]) -> anyhow::Result<bool> {
        let is_exhausted = self.runs >= MOST_SHRINKING_RUNS || self.timeouts >= MOST_SHRINKING_TIMEOUTS;
        let is_valid = shapes.iter().all(|shape| shape.validate().is_ok());
        if is_exhausted || !is_valid || distinct_count(shapes) < self.least_shapes {
            return Ok(false);
        }
        let hazards = hazards_of(shapes)?;
        if !hazards.is_subset(&self.hazards) {
            return Ok(false);
        }
        let Some(trial) = self.examiner.try_on(shapes, Wait::Short)? else { return Ok(false) };
        self.runs += 1;
        if trial.status() == Status::Timeout {
            self.timeouts += 1;
        }
        if !trial.ends_like(&self.best) {
            return Ok(false);
        }
        self.best = trial;
        self.hazards = hazards;
        Ok(true)
    }
}

fn distinct_count(shapes: &[Shape]) -> usize {
    (0..shapes.len()).filter(|&index| !shapes[..index].contains(&shapes[index])).count()
}
