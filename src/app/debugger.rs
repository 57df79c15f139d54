//! What the debugger knows of the current sweep. Each part is worked out only while somebody looks at it.

use std::sync::Arc;

use beachline::debug::{Claim, Comparison, Decision, Degeneracy, Hardness, Mismatch};
use beachline::diagram::Fault;
use beachline::sweep::{TraceEnd, TraceId};
use beachline::{Error, Point, SiteId, Timeline};

use super::settings::Page;
use super::worker::{Derived, Job};
use crate::picture::{Focus, Form, Ink, Mark};
use crate::playback::Playback;

const MOST_SHORTEST: usize = 200;

/// The lists of the page of degeneracies.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum List {
    #[default]
    Exact,
    Near,
    Shortest,
}

/// A row that leads to a place.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Spot {
    Degeneracy(usize),
    Difference(usize),
    Fault(usize),
}

pub struct Survey {
    /// The exact ones first.
    pub degeneracies: Vec<Degeneracy>,
    pub exact: usize,
    /// Edges between two vertices, each with the distance between those.
    pub shortest: Vec<(TraceId, f64)>,
}

impl Survey {
    fn of(timeline: &Timeline, threshold: f64) -> Result<Self, Error> {
        let (degeneracies, end) = (Degeneracy::all(timeline, threshold)?, timeline.final_state());
        let span = |trace: beachline::sweep::Trace| match trace.ends {
            [TraceEnd::Vertex(from), TraceEnd::Vertex(to)] if from != to => Some((trace.id, end.distance([from, to]))),
            _ => None,
        };
        let mut shortest: Vec<(TraceId, f64)> = end.traces().filter_map(span).collect();
        shortest.sort_by(|a, b| a.1.total_cmp(&b.1));
        shortest.truncate(MOST_SHORTEST);
        Ok(Self { exact: degeneracies.partition_point(|found| found.miss.is_none()), degeneracies, shortest })
    }
}

/// Another program's result.
pub struct Theirs {
    pub path: std::path::PathBuf,
    pub claim: Arc<Claim>,
    marks: Vec<Mark>,
}

impl Theirs {
    pub fn new(path: std::path::PathBuf, claim: Claim) -> Self {
        let paths = claim.paths().map(|path| Form::Path(path.to_vec()).dashed(Ink::Accent, 2.2));
        let marks = paths.chain(claim.vertices().map(|at| Form::Ring(at).inked(Ink::Accent, 6.0))).collect();
        Self { path, claim: Arc::new(claim), marks }
    }
}

#[derive(Default)]
pub struct Debugger {
    pub list: List,
    /// By the power of ten of the threshold.
    pub survey: Derived<i32, Survey>,
    pub hardness: Derived<(), Vec<Hardness>>,
    /// By step.
    pub decisions: Derived<usize, Vec<Decision>>,
    pub theirs: Option<Theirs>,
    pub differences: Derived<(), Comparison>,
    /// The serial of the stage that was asked to be verified.
    pub verified: Option<u64>,
    pub faults: Derived<(), Vec<Fault>>,
    pub inspected: Option<Focus>,
    pub chosen: Option<Spot>,
    /// The sites of the decision that is pointed at.
    pub operands: Vec<SiteId>,
}

pub fn mismatch_ink(mismatch: Mismatch) -> Ink {
    match mismatch {
        Mismatch::Missing => Ink::Alarm,
        Mismatch::Extra => Ink::Hue(2),
        _ => Ink::Hue(1),
    }
}

impl Debugger {
    /// Forgets what has meaning only in the last stage. A site keeps its id if `has_same_sites`.
    pub fn leave_stage(&mut self, has_same_sites: bool) {
        (self.inspected, self.chosen) =
            (self.inspected.filter(|focus| has_same_sites && matches!(focus, Focus::Site(_))), None);
        self.operands.clear();
        self.hardness.clear();
    }

    /// `threshold` is a power of ten of the scene's size.
    pub fn keep_survey(&mut self, ctx: &egui::Context, playback: &Playback, threshold: i32) {
        self.survey.keep(playback.serial, threshold, || {
            let (timeline, length) = (playback.timeline.clone(), playback.extent() * 10_f64.powi(threshold));
            Job::start(ctx, move |_| Survey::of(&timeline, length))
        });
    }

    pub fn keep_hardness(&mut self, ctx: &egui::Context, playback: &Playback) {
        self.hardness.keep(playback.serial, (), || {
            let timeline = playback.timeline.clone();
            Job::start(ctx, move |progress| Hardness::of_steps(&timeline, progress))
        });
    }

    /// Works out what `page` shows.
    pub fn keep(&mut self, ctx: &egui::Context, playback: &Playback, page: Page, threshold: i32) {
        let (serial, step, timeline) = (playback.serial, playback.timeline.position(), || playback.timeline.clone());
        self.keep_hardness(ctx, playback);
        if page == Page::Degeneracies || self.survey.is_busy() {
            self.keep_survey(ctx, playback, threshold);
        }
        if page == Page::Decisions || self.decisions.is_busy() {
            self.decisions.keep(serial, step, || {
                let (timeline, style) = (timeline(), playback.style.clone());
                Job::start(ctx, move |_| Decision::of_step(&timeline, step, &style.names))
            });
        }
        if let Some(theirs) = &self.theirs {
            self.differences.keep(serial, (), || {
                let (timeline, claim) = (timeline(), theirs.claim.clone());
                Job::start(ctx, move |_| claim.compare(&timeline, None))
            });
        }
        if self.verified == Some(serial) {
            self.faults.keep(serial, (), || {
                let timeline = timeline();
                Job::start(ctx, move |_| timeline.diagram().map(|diagram| diagram.verify()))
            });
        } else {
            self.faults.clear();
        }
    }

    /// Cancels all that is under way.
    pub fn rest(&mut self) {
        if self.is_busy() {
            (self.survey, self.hardness, self.decisions, self.differences, self.faults) = Default::default();
        }
    }

    pub fn is_busy(&self) -> bool {
        self.survey.is_busy()
            || self.hardness.is_busy()
            || self.decisions.is_busy()
            || self.differences.is_busy()
            || self.faults.is_busy()
    }

    /// The place of a row, its step, and the sites that take part.
    pub fn place(&self, spot: Spot, serial: u64) -> Option<(Point, Option<usize>, &[SiteId])> {
        match spot {
            Spot::Degeneracy(index) => self
                .survey
                .get(serial)?
                .degeneracies
                .get(index)
                .map(|found| (found.at, Some(found.step), &found.sites[..])),
            Spot::Difference(index) => {
                self.differences.get(serial)?.differences.get(index).map(|found| (found.at, Some(found.step), &[][..]))
            }
            Spot::Fault(index) => Some((self.faults.get(serial)?.get(index)?.at?, None, &[])),
        }
    }

    /// The other program's result, if `page` shows it.
    pub fn their_marks(&self, page: Page) -> &[Mark] {
        self.theirs.as_ref().filter(|_| page == Page::Compare).map_or(&[], |theirs| &theirs.marks)
    }

    /// What `page` points out.
    pub fn marks(&self, playback: &Playback, page: Page) -> Vec<Mark> {
        let glow = |site: &SiteId| match playback.style.sites[site.index()] {
            beachline::Site::Point { at } => Form::Dot(at).inked(Ink::Highlight, 11.0),
            curve => Form::Curve(curve.curve()).inked(Ink::Highlight, 12.0),
        };
        let mut marks: Vec<Mark> = self.operands.iter().map(glow).collect();
        if let Some((at, _, sites)) = self.chosen.and_then(|spot| self.place(spot, playback.serial)) {
            marks.extend(sites.iter().take(2000).map(glow).chain([Form::Ring(at).inked(Ink::Edge, 19.0)]));
        }
        for found in self
            .differences
            .get(playback.serial)
            .filter(|_| page == Page::Compare)
            .into_iter()
            .flat_map(|found| &found.differences)
            .take(2000)
        {
            let ink = mismatch_ink(found.mismatch);
            marks.extend(
                found
                    .curves
                    .iter()
                    .map(|&curve| Form::Curve(curve).inked(ink, 4.0))
                    .chain([Form::Ring(found.at).inked(ink, 12.0)]),
            );
        }
        let faults = self.faults.get(playback.serial).filter(|_| page == Page::Verify).into_iter().flatten();
        marks.extend(faults.filter_map(|fault| fault.at).map(|at| Form::Ring(at).inked(Ink::Alarm, 12.0)));
        marks
    }
}
