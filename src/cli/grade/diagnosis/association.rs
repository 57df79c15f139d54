//! Finds the situation with which a program's failures go together.

use std::collections::BTreeMap;

use super::situations::{Situation, situations_in};
use crate::cli::grade::scenes::{QUARTER_TURNS, turned};
use crate::cli::grade::trial::Trial;

/// A situation is blamed only if failures that had nothing to do with it would fit it as well less often than this.
const MOST_CHANCE: f64 = 1e-4;
/// One failure in so many may lie outside the situation, since a bug can bring about what a correct sweep never meets.
const FAILURES_PER_EXCEPTION: usize = 10;
const NEARLY_ALL: f64 = 0.85;

/// How the failures divide between the scenes with a situation and those without, for one direction of the sweep.
pub struct Association {
    pub situation: Situation,
    /// By the number of points. A larger scene has more situations and more failures, whatever the cause, so only
    /// scenes of one size are held against each other.
    splits: BTreeMap<usize, Split>,
}

#[derive(Default)]
struct Split {
    with: Tally,
    without: Tally,
}

#[derive(Clone, Copy, Default)]
struct Tally {
    scenes: usize,
    failures: usize,
}

/// `None` if the failures keep to no situation, or might do so by chance.
pub fn strongest_association(probes: &[Trial]) -> Result<Option<Association>, beachline::Error> {
    let mut associations = Vec::new();
    for quarter_turns in QUARTER_TURNS {
        let mut of_direction = Situation::ALL.map(|situation| Association { situation, splits: BTreeMap::new() });
        for probe in probes {
            let situations = situations_in(&turned(&probe.shapes, quarter_turns))?;
            for association in &mut of_direction {
                association.count(probe, situations.contains(&association.situation));
            }
        }
        associations.extend(of_direction);
    }
    associations.retain(Association::is_convincing);
    Ok(associations.into_iter().min_by(|a, b| a.chance().total_cmp(&b.chance())))
}

impl Association {
    fn count(&mut self, probe: &Trial, has_situation: bool) {
        let split = self.splits.entry(probe.shapes.len()).or_default();
        let tally = if has_situation { &mut split.with } else { &mut split.without };
        tally.add(Tally { scenes: 1, failures: usize::from(probe.has_failed()) });
    }

    fn total(&self) -> Split {
        let mut total = Split::default();
        for split in self.splits.values() {
            total.with.add(split.with);
            total.without.add(split.without);
        }
        total
    }

    fn chance(&self) -> f64 {
        self.splits.values().map(Split::chance).product()
    }

    fn is_convincing(&self) -> bool {
        let Split { with, without } = self.total();
        let has_few_exceptions = without.failures * FAILURES_PER_EXCEPTION <= with.failures;
        let fails_nearly_always = with.failures as f64 >= NEARLY_ALL * with.scenes as f64;
        let fails_often_enough = fails_nearly_always || !self.situation.is_nearly_always_fatal();
        has_few_exceptions && fails_often_enough && self.chance() < MOST_CHANCE
    }

    pub fn description(&self) -> String {
        let Split { with, without } = self.total();
        let exceptions = if without.failures == 0 { "none".to_owned() } else { without.failures.to_string() };
        format!(
            "It fails on {} of {} small scenes in which {}, and on {exceptions} of the {} others.",
            with.failures,
            with.scenes,
            self.situation.description(),
            without.scenes
        )
    }
}

impl Split {
    /// The probability that failures which fell on the scenes at random would divide in just this way.
    fn chance(&self) -> f64 {
        let Self { with, without } = self;
        let all_ways = choices(with.scenes + without.scenes, with.failures + without.failures);
        choices(with.scenes, with.failures) * choices(without.scenes, without.failures) / all_ways
    }
}

impl Tally {
    fn add(&mut self, other: Self) {
        self.scenes += other.scenes;
        self.failures += other.failures;
    }
}

/// The number of ways to choose `chosen` of `count` things.
fn choices(count: usize, chosen: usize) -> f64 {
    (0..chosen).map(|done| (count - done) as f64 / (done + 1) as f64).product()
}
