//! The whole grade, and the sentences about it that the terminal and the report share.

use beachline::Shape;

use super::Options;
use super::diagnosis::Finding;
use super::digits::PrintedDigits;
use super::families::GENERAL;
use super::grading::{FamilyResult, ShrunkFailure, has_failed};
use super::trial::Status;
use crate::words::counted;

pub struct Grade<'a> {
    pub options: &'a Options,
    pub results: Vec<FamilyResult>,
    pub findings: Vec<Finding>,
    pub digits: PrintedDigits,
}

impl Grade<'_> {
    pub fn failed(&self) -> impl Iterator<Item = (&FamilyResult, &ShrunkFailure)> {
        self.results.iter().filter_map(|result| Some((result, result.failure.as_ref()?)))
    }

    fn count(&self, status: Status) -> usize {
        self.results.iter().filter(|result| result.status() == status).count()
    }

    /// Such as "9 of 13 families pass".
    pub fn score(&self) -> String {
        let graded = self.results.len() - self.count(Status::Skipped);
        format!("{} of {graded} families pass", self.count(Status::Pass))
    }

    pub fn verdict(&self) -> &'static str {
        let failed_count = self.failed().count();
        let fails_in_general = has_failed(&self.results, &GENERAL);
        if failed_count == 0 {
            "No fault was found."
        } else if fails_in_general && failed_count == 1 {
            "The program fails in general position."
        } else if fails_in_general {
            "The program fails even in general position. Mend that first: the other failures may all follow from it."
        } else if self.failed().any(|(_, failure)| failure.lost_hazard.is_some() && failure.hazards.is_empty()) {
            "The program passes the scenes in general position, but another failure shrinks to a scene with no tie."
        } else {
            "The program is right in general position, but not in every special case."
        }
    }

    /// What limits the grade.
    pub fn reservations(&self) -> Vec<String> {
        let mut sentences = Vec::new();
        let unjudged: usize = self.results.iter().map(FamilyResult::unjudged_count).sum();
        if unjudged > 0 {
            sentences.push(format!(
                "The program prints {}, which is too few for {}. There it only had to finish. Print 17 significant \
                 digits to have all judged.",
                self.digits,
                counted(unjudged, "scene")
            ));
        }
        let left_out: usize = self.results.iter().map(|result| result.left_out).sum();
        if left_out > 0 {
            let format = self.options.format.key();
            sentences
                .push(format!("The format `{format}` cannot hold {}; `ron` holds all.", counted(left_out, "scene")));
        }
        sentences
    }
}

impl FamilyResult {
    /// Such as "3 of 8 scenes fail".
    pub fn tally(&self) -> String {
        let scenes = counted(self.trials.len(), "scene");
        let mut parts = match self.failed_trials().count() {
            0 if self.trials.is_empty() => Vec::new(),
            0 => vec![scenes],
            1 => vec![format!("1 of {scenes} fails")],
            failed => vec![format!("{failed} of {scenes} fail")],
        };
        if self.unjudged_count() > 0 {
            parts.push(format!("{} not judged", self.unjudged_count()));
        }
        if self.left_out > 0 {
            parts.push(format!("{} left out", self.left_out));
        }
        parts.join(", ")
    }
}

impl ShrunkFailure {
    /// Such as "4 points".
    pub fn size(&self) -> String {
        let shapes = &self.trial.shapes;
        let are_points = shapes.iter().all(|shape| matches!(shape, Shape::Point { .. }));
        counted(shapes.len(), if are_points { "point" } else { "shape" })
    }

    /// Says so if the failure does not need what its family is there to test.
    pub fn without_hazard(&self) -> Option<String> {
        let hazard = self.lost_hazard?;
        Some(format!("The shrunk scene no longer has {hazard}, so the program fails without that too."))
    }
}

impl Finding {
    /// Says how sure it is.
    pub fn headline(&self) -> String {
        let certainty = if self.is_classic() { "Likely bug" } else { "Possible cause" };
        format!("{certainty}: {}", self.name())
    }

    /// What the program's log shows, as a sentence.
    pub fn log_sentence(&self) -> Option<String> {
        Some(format!("For {}.ron, {}.", self.family.key, self.log.as_ref()?.summary()))
    }

    /// Which further failures it may account for, if any.
    pub fn reach(&self) -> Option<String> {
        let names: Vec<&str> = self.also_explains.iter().map(|family| family.name).collect();
        (!names.is_empty()).then(|| format!("It may also account for: {}.", names.join("; ")))
    }
}
