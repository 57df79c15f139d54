//! The sweep from left to right that finds which circle lies inside which.

use std::sync::Arc;

use beachline::algorithms::{Algorithm, Interval, Nesting, Role, Story};
use beachline::{Error, Point, Timeline};

use super::line_path::{RUN_IN, extent_of};
use super::place::Place;
use super::pseudocode::Pseudocode;
use super::steppable::{AuthoredWords, DrawRequest, NESTING_HINT, StepSign, Steppable, Words};
use super::story::StoryPosition;
use crate::picture::{Foreground, Palette, SceneStyle};

#[derive(Clone)]
pub struct NestingRun {
    pub position: StoryPosition,
    timeline: Timeline,
    style: Arc<SceneStyle>,
    /// Whether circles that cross end it before the hierarchy is whole.
    ends_at_crossing: bool,
    /// As far as it is known at this step.
    hierarchy: Nesting,
    /// That hierarchy from the top, depth first.
    rows: Vec<HierarchyRow>,
    /// What the circles cut the sweep line into, from bottom to top.
    intervals: Vec<Interval>,
    /// The circle whose children's diagram is shown at the end; `None` for the outermost circles.
    level: Option<usize>,
}

#[derive(Clone, Copy)]
pub struct HierarchyRow {
    pub shape: usize,
    /// Zero for a circle that is inside no other.
    pub depth: usize,
}

impl NestingRun {
    /// `start` is the hierarchy and the intervals before the first step.
    pub(super) fn new(
        story: Story,
        start: (Nesting, Vec<Interval>),
        timeline: Timeline,
        style: Arc<SceneStyle>,
    ) -> Self {
        let last_figures = story.figures(story.beats().len());
        let ends_at_crossing = last_figures.last().is_some_and(|&(_, role)| role == Role::Fault);
        let (hierarchy, intervals) = start;
        let position = StoryPosition::start(Algorithm::Nesting, story);
        Self { position, timeline, style, ends_at_crossing, hierarchy, rows: Vec::new(), intervals, level: None }
    }

    pub fn rows(&self) -> &[HierarchyRow] {
        &self.rows
    }

    pub fn intervals(&self) -> &[Interval] {
        &self.intervals
    }

    pub fn level(&self) -> Option<usize> {
        self.level
    }

    /// A shape that the scene does not have stands for the outermost level.
    pub(super) fn show_level(&mut self, level: Option<usize>) {
        self.level = level.filter(|&shape| shape < self.timeline.sites().shapes().len());
    }

    /// The smallest circle around a place; of equal ones, the last.
    pub fn level_at(&self, at: Point) -> Option<usize> {
        let shapes = self.timeline.sites().shapes().iter().enumerate();
        let circles = shapes.filter_map(|(index, shape)| Some((index, shape.circle()?)));
        let around = circles.filter(|(_, circle)| circle.center.distance(at) < circle.radius);
        let smallest = around.rev().min_by(|(_, a), (_, b)| a.radius.total_cmp(&b.radius));
        smallest.map(|(index, _)| index)
    }

    fn is_complete(&self) -> bool {
        self.position.place.is_finished() && !self.ends_at_crossing
    }

    /// The x of the vertical sweep line, which glides from the last step to the next.
    fn line_x(&self) -> Option<f64> {
        let last = self.position.last_step().and_then(|step| step.sweep);
        let next = self.position.steps_ahead().first().and_then(|step| step.sweep);
        let before_the_first = next.map(|first| first - RUN_IN * extent_of(self.timeline.sites()));
        let from = last.or(before_the_first)?;
        let to = next.unwrap_or(from);
        Some(from + self.position.place.cursor.fract() * (to - from))
    }
}

impl Steppable for NestingRun {
    fn timeline(&self) -> &Timeline {
        &self.timeline
    }

    fn step_count(&self) -> usize {
        self.position.story.beats().len()
    }

    fn go_to(&mut self, place: Place) -> Result<(), Error> {
        if place.position() != self.position.steps_taken()
            && let Some((hierarchy, intervals)) = self.position.story.nesting_after(place.position())
        {
            self.rows = hierarchy.outline().map(|(shape, depth)| HierarchyRow { shape, depth }).collect();
            self.hierarchy = hierarchy;
            self.intervals = intervals;
        }
        self.position.place = place;
        Ok(())
    }

    fn words<'a>(&'a self, authored: AuthoredWords<'a>) -> Words<'a> {
        if !self.is_complete() {
            return self.position.words(authored);
        }
        let which = match self.level {
            Some(parent) => format!("directly inside {}", self.style.name_of_shape(parent)),
            None => "that are inside no other".to_owned(),
        };
        Words {
            heading: "Finished",
            text: format!("The hierarchy is complete. This is the diagram of the circles {which}."),
            hint: NESTING_HINT,
            ..Words::default()
        }
    }

    fn pseudocode(&self) -> Pseudocode {
        self.position.pseudocode()
    }

    fn step_sign(&self, step: usize, palette: &Palette) -> StepSign {
        self.position.step_sign(step, palette)
    }

    fn has_moving_line(&self) -> bool {
        true
    }

    fn foreground(&mut self, request: &DrawRequest<'_>) -> Foreground {
        let circles = (self.timeline.sites().shapes(), self.style.as_ref());
        if self.is_complete() {
            return Foreground::of_level(&self.hierarchy, self.level, circles, request.thinned_look);
        }
        let figures = self.position.story.figures(self.position.steps_taken());
        let line = self.line_x().map(|x| (x, self.intervals.as_slice()));
        Foreground::of_nesting(&figures, circles, line, request.thinned_look)
    }
}
