//! Walks down a log and our sweep together, to the first line that is wrong.

use std::cmp::Reverse;
use std::sync::Arc;

use super::convention::{Convention, InterpretedLog};
use super::read::Log;
use super::reference::{ReferenceSweep, SweptSites};
use crate::arrangement::SiteId;
use crate::sweep::Wave;
use crate::textbook::Replay;

/// How a log fares under one convention.
pub(super) struct Judgement<'a> {
    pub theirs: InterpretedLog<'a>,
    pub fault: Option<Fault>,
    pub right_count: usize,
    /// How many of our levels were passed without a line for them.
    pub unlogged_levels: usize,
    /// Whether the log differs from ours only in arcs of collinear sites, beyond the horizon.
    pub differs_at_infinity: bool,
}

/// Lines are counted among the beach lines of the log, from zero.
pub(super) struct Fault {
    pub line: usize,
    pub stops_early: bool,
    pub agreed: Agreement,
    /// How many of our levels should be done.
    pub levels_due: usize,
    /// Our beach line after those.
    pub ours: Vec<SiteId>,
}

/// The last moment at which the log was found right.
#[derive(Clone, Copy, Default)]
pub(super) struct Agreement {
    /// `None` at the start.
    pub line: Option<usize>,
    pub levels_done: usize,
}

struct Walk<'a, 'b> {
    ours: &'b ReferenceSweep,
    replay: Replay,
    agreed: Agreement,
    judgement: Judgement<'a>,
}

impl<'a> Judgement<'a> {
    /// Under the convention that fits the whole log best. Of equally good ones, that is the first. There is
    /// always at least one.
    pub fn best(log: &'a Log, ours: &ReferenceSweep, conventions: &[Convention]) -> Self {
        let mut wrong = Vec::new();
        for &convention in conventions {
            let judgement = Self::new(log, ours, convention);
            if judgement.fault.is_none() {
                return judgement;
            }
            wrong.push(judgement);
        }
        wrong.sort_by_cached_key(|judgement| Reverse(judgement.fit(&ours.input)));
        wrong.swap_remove(0)
    }

    /// The greater, the likelier it is that a wrong log is meant by this convention. Heights and numbers count first.
    fn fit(&self, input: &SweptSites) -> [usize; 2] {
        [self.theirs.punctual_sites(input), self.right_count + self.theirs.converging_removals(input)]
    }

    fn new(log: &'a Log, ours: &ReferenceSweep, convention: Convention) -> Self {
        let theirs = InterpretedLog::new(log, &ours.input, convention);
        let judgement = Self { theirs, fault: None, right_count: 0, unlogged_levels: 0, differs_at_infinity: false };
        let mut walk =
            Walk { ours, replay: Replay::new(Arc::clone(&ours.recording)), agreed: Agreement::default(), judgement };
        let fault = walk.run().err();
        Self { fault, ..walk.judgement }
    }
}

impl Walk<'_, '_> {
    fn run(&mut self) -> Result<(), Fault> {
        let lines = self.lines_that_count();
        let mut levels_logged = 0;
        for (place, &line) in lines.iter().enumerate() {
            let levels = self.ours.levels_at(self.judgement.theirs.heights[line].range);
            self.judgement.unlogged_levels += levels.start.saturating_sub(levels_logged);
            levels_logged = levels_logged.max(levels.end);

            let is_followed_at_its_height =
                lines.get(place + 1).is_some_and(|&next| self.are_at_one_height(line, next));
            if !is_followed_at_its_height {
                self.judge_line(line)?;
            }
        }
        self.judge_end()
    }

    /// All but those that repeat the beach line at a height that is already passed, as a stale event may.
    fn lines_that_count(&self) -> Vec<usize> {
        let InterpretedLog { log, heights, .. } = &self.judgement.theirs;
        let mut lines: Vec<usize> = Vec::new();
        for line in 0..log.lines.len() {
            let is_stale = lines.last().is_some_and(|&before| {
                heights[line].range.is_above(heights[before].range) && log.lines[line].arcs == log.lines[before].arcs
            });
            if !is_stale {
                lines.push(line);
            }
        }
        lines
    }

    /// Two lines are, if they print the same height, or if one of our events may belong to either.
    fn are_at_one_height(&self, line: usize, next: usize) -> bool {
        let heights = [line, next].map(|line| self.judgement.theirs.heights[line]);
        let [first, second] = heights.map(|height| self.ours.levels_at(height.range));
        let share_a_level = first.start.max(second.start) < first.end.min(second.end);
        let are_both_at_infinity = heights.iter().all(|height| height.value < self.ours.input.rounding.horizon);
        heights[0].value == heights[1].value || share_a_level || are_both_at_infinity
    }

    fn judge_line(&mut self, line: usize) -> Result<(), Fault> {
        let height = self.judgement.theirs.heights[line];
        let theirs = self.judgement.theirs.arcs(line);
        let levels = self.ours.levels_at(height.range);
        // If the digits cannot tell several levels apart, the line may stand for any of them.
        let fewest_done = (levels.start + 1).min(levels.end).max(self.agreed.levels_done);
        let most_done = levels.end.max(self.agreed.levels_done);

        let mut levels_done = (fewest_done..=most_done).find(|&count| Some(self.beach_line_after(count)) == theirs);
        if levels_done.is_none() && height.value < self.ours.input.rounding.horizon && self.agrees_at_infinity(line) {
            levels_done = Some(self.ours.levels.len());
        }
        let Some(levels_done) = levels_done else { return Err(self.fault(line, most_done, false)) };
        self.agreed = Agreement { line: Some(line), levels_done };
        self.judgement.right_count += 1;
        Ok(())
    }

    /// All lines are right. There should be no more events, except perhaps at infinity.
    fn judge_end(&mut self) -> Result<(), Fault> {
        let Some(next) = self.ours.levels.get(self.agreed.levels_done) else { return Ok(()) };
        let last_line = self.judgement.theirs.log.lines.len() - 1;
        if next.height < self.ours.input.rounding.horizon && self.agrees_at_infinity(last_line) {
            return Ok(());
        }
        Err(self.fault(last_line, self.agreed.levels_done + 1, true))
    }

    /// Whether a line is our last beach line, apart from arcs whose fate is a matter of rounding.
    fn agrees_at_infinity(&mut self, line: usize) -> bool {
        let Some(theirs) = self.judgement.theirs.arcs(line) else { return false };
        let ours = self.beach_line_after(self.ours.levels.len());
        let input = &self.ours.input;
        self.judgement.differs_at_infinity =
            input.without_collinear_arcs(&theirs) == input.without_collinear_arcs(&ours);
        self.judgement.differs_at_infinity
    }

    fn beach_line_after(&mut self, level_count: usize) -> Vec<SiteId> {
        self.replay.seek(self.ours.steps_of_levels(level_count));
        self.replay.waves().iter().map(Wave::site).collect()
    }

    fn fault(&mut self, line: usize, levels_due: usize, stops_early: bool) -> Fault {
        Fault { line, stops_early, agreed: self.agreed, levels_due, ours: self.beach_line_after(levels_due) }
    }
}
