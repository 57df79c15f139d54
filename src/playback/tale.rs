//! An algorithm other than the sweep, at one of its steps.

use std::sync::Arc;

use beachline::algorithms::{Algorithm, Beat, Interval, Nesting, Story};

#[derive(Clone)]
pub struct Tale {
    pub algorithm: Algorithm,
    pub story: Arc<Story>,
    /// The steps taken.
    pub position: usize,
    /// For nesting: the hierarchy so far, and the intervals of the sweep line.
    pub nesting: Option<(Nesting, Vec<Interval>)>,
    /// That hierarchy as rows, each a shape and its depth.
    pub outline: Vec<(usize, usize)>,
    /// The circle whose children's diagram is shown at the end; `None` for the top of the hierarchy.
    pub level: Option<usize>,
}

impl Tale {
    pub fn new(algorithm: Algorithm, story: Story) -> Self {
        let nesting = story.nesting_after(0);
        Self { algorithm, story: Arc::new(story), position: 0, nesting, outline: Vec::new(), level: None }
    }

    pub fn seek(&mut self, position: usize) {
        if position != self.position {
            (self.position, self.nesting) = (position, self.story.nesting_after(position));
            self.outline = self.nesting.iter().flat_map(|(nesting, _)| nesting.outline()).collect();
        }
    }

    /// The step that was taken last.
    pub fn beat(&self) -> Option<&Beat> {
        self.story.beats().get(self.position.checked_sub(1)?)
    }

    /// Whether circles that cross have cut it short.
    pub fn has_failed(&self) -> bool {
        let figures = self.story.figures(self.story.beats().len());
        figures.last().is_some_and(|&(_, role)| role == beachline::algorithms::Role::Fault)
    }

    /// The x of the vertical sweep line, a `fraction` of the way from the last step to the next.
    pub fn line(&self, fraction: f64, run_in: f64) -> Option<f64> {
        let (last, next) = (
            self.beat().and_then(|beat| beat.sweep),
            self.story.beats().get(self.position).and_then(|beat| beat.sweep),
        );
        let from = last.or(next.map(|first| first - run_in))?;
        Some(from + fraction * (next.unwrap_or(from) - from))
    }
}
