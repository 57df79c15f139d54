//! The work of the textbook sweep, counted on the open scene and on random points of growing number.

use beachline::arrangement::LEVEL;
use beachline::textbook::{Arithmetic, Work};
use beachline::{Arrangement, Error};

use crate::app::derived::Derived;
use crate::app::platform::job::Outcome;
use crate::app::settings::Drawer;
use crate::app::shell::Shell;
use crate::editor::{Family, GeneratorSettings};
use crate::playback::Playback;

const POINT_COUNTS: [usize; 9] = [10, 50, 100, 200, 300, 400, 600, 800, 1000];

/// One whole run on random points.
#[derive(Clone, Copy)]
pub struct Sample {
    pub points: usize,
    pub work: Work,
}

/// Nothing is counted until the panel is shown.
#[derive(Default)]
pub struct Growth {
    samples: Derived<(), Vec<Sample>, ()>,
    /// Of the open scene, by step.
    scene_work: Derived<(), Vec<Work>>,
}

impl Growth {
    pub fn update(&mut self, playback: &Playback, shell: &Shell) {
        if shell.settings.drawer != Some(Drawer::Counts) {
            *self = Self::default();
            return;
        }
        self.samples.update((), (), || shell.services.start(|_| POINT_COUNTS.into_iter().map(sample).collect()));

        // Any other run takes other steps than those that are counted.
        let setup = playback.setup();
        if let Some(sweep) = playback.textbook()
            && setup.degrees == 0.0
            && setup.arithmetic == Arithmetic::Exact
        {
            let sites = sweep.recording().sites().clone();
            self.scene_work.update(playback.id(), (), || shell.services.start(move |_| Work::by_step(&sites)));
        } else {
            self.scene_work.clear();
        }
    }

    /// By rising number of points.
    pub fn samples(&self) -> Option<&Outcome<Vec<Sample>>> {
        self.samples.outcome(())
    }

    /// Up to the step that is shown; `None` unless that is one of the exact textbook sweep from the top.
    pub fn work_so_far(&self, playback: &Playback) -> Option<Work> {
        self.scene_work.get(playback.id())?.get(playback.position()).copied()
    }

    pub fn is_busy(&self) -> bool {
        self.samples.is_busy() || self.scene_work.is_busy()
    }
}

fn sample(points: usize) -> Result<Sample, Error> {
    let scene = GeneratorSettings { family: Family::Points, count: points, seed: 1 }.scene();
    let by_step = Work::by_step(&Arrangement::new(&scene, LEVEL)?)?;
    Ok(Sample { points, work: by_step.last().copied().unwrap_or_default() })
}

pub fn n_log_n(n: f64) -> f64 {
    n * n.max(1.0).log2()
}

/// The c for which c · n log₂ n is nearest to the counted comparisons, by least squares.
pub fn fitted_factor(samples: &[Sample]) -> f64 {
    let model = |sample: &Sample| n_log_n(sample.points as f64);
    let products: f64 = samples.iter().map(|sample| model(sample) * sample.work.comparisons() as f64).sum();
    let squares: f64 = samples.iter().map(|sample| model(sample).powi(2)).sum();
    products / squares
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn events_grow_as_n_and_comparisons_as_n_log_n() {
        let samples = POINT_COUNTS.map(|points| sample(points).unwrap());
        let factor = fitted_factor(&samples);
        for Sample { points, work } in samples {
            assert!((2 * points as u64 - 2..=3 * points as u64 - 5).contains(&work.events), "{points}: {work:?}");
            let share_of_curve = work.comparisons() as f64 / (factor * n_log_n(points as f64));
            assert!(points < 100 || (0.9..1.1).contains(&share_of_curve), "{points}: {share_of_curve}");
        }
        let per_point = |sample: Sample| sample.work.comparisons() as f64 / sample.points as f64;
        assert!(per_point(samples[8]) > 2.5 * per_point(samples[0]));
    }
}
