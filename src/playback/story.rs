//! An algorithm for points, played from its recorded [`Story`].

use std::sync::Arc;

use beachline::algorithms::{Algorithm, Beat, Story};
use beachline::{Error, EventKind, SiteId, Timeline};
use rustc_hash::FxHashMap;

use super::general::GeneralSweep;
use super::place::Place;
use super::pseudocode::Pseudocode;
use super::steppable::{AGAIN_HINT, AuthoredWords, DrawRequest, START_HINT, StepSign, Steppable, Words};
use crate::picture::{Color, Foreground, Palette, SceneStyle};
use crate::words::counted;

/// A story, and how far it has been played.
#[derive(Clone)]
pub struct StoryPosition {
    pub algorithm: Algorithm,
    pub(super) story: Arc<Story>,
    pub(super) place: Place,
}

#[derive(Clone)]
pub struct StoryRun {
    pub position: StoryPosition,
    style: Arc<SceneStyle>,
    /// It stands at its end, and draws the finished diagram.
    finished: GeneralSweep,
}

impl StoryPosition {
    pub(super) fn start(algorithm: Algorithm, story: Story) -> Self {
        Self { algorithm, story: Arc::new(story), place: Place::default() }
    }

    pub fn steps_taken(&self) -> usize {
        self.place.position()
    }

    pub fn last_step(&self) -> Option<&Beat> {
        self.story.beats()[..self.steps_taken()].last()
    }

    pub fn steps_ahead(&self) -> &[Beat] {
        &self.story.beats()[self.steps_taken()..]
    }

    /// The geometric tests so far.
    pub fn operations(&self) -> usize {
        self.last_step().map_or(0, |step| step.operations as usize)
    }

    /// The next step, counted from 1, that carries out this line of the pseudocode.
    pub fn next_step_of_line(&self, line: usize) -> Option<usize> {
        let ahead = self.steps_ahead().iter().position(|step| step.line == line)?;
        Some(self.steps_taken() + ahead + 1)
    }

    /// The words for the last step, or for the start.
    pub(super) fn words<'a>(&'a self, authored: AuthoredWords<'a>) -> Words<'a> {
        match self.last_step() {
            Some(step) => Words { heading: step.title, text: step.text.clone(), ..Words::default() },
            None => Words::between_steps(self.algorithm.name(), "", START_HINT, authored),
        }
    }

    pub(super) fn pseudocode(&self) -> Pseudocode {
        let current = if self.place.is_finished() { None } else { self.last_step() };
        Pseudocode::plain(self.story.pseudocode(), current.map(|step| step.line))
    }

    /// A dot, in a colour for its line of the pseudocode.
    pub(super) fn step_sign(&self, step: usize, palette: &Palette) -> StepSign {
        let step = &self.story.beats()[step - 1];
        let hue = palette.hues[step.line % palette.hues.len()];
        StepSign { name: step.title, marker: EventKind::Site, color: hue.ink }
    }
}

impl StoryRun {
    pub(super) fn new(
        algorithm: Algorithm,
        story: Story,
        timeline: Timeline,
        style: Arc<SceneStyle>,
    ) -> Result<Self, Error> {
        let start = Place::start(timeline.len(), !timeline.is_empty(), false);
        let mut finished = GeneralSweep::new(timeline, style.clone());
        finished.go_to(start.at(start.end))?;
        Ok(Self { position: StoryPosition::start(algorithm, story), style, finished })
    }
}

impl Steppable for StoryRun {
    fn timeline(&self) -> &Timeline {
        self.finished.timeline()
    }

    fn step_count(&self) -> usize {
        self.position.story.beats().len()
    }

    fn go_to(&mut self, place: Place) -> Result<(), Error> {
        self.position.place = place;
        Ok(())
    }

    fn words<'a>(&'a self, authored: AuthoredWords<'a>) -> Words<'a> {
        if !self.position.place.is_finished() {
            return self.position.words(authored);
        }
        let tests = counted(self.position.operations(), "geometric test");
        let text = format!("After {tests}, this is the diagram that the sweep finds.");
        Words::between_steps("Finished", &text, AGAIN_HINT, authored)
    }

    fn pseudocode(&self) -> Pseudocode {
        self.position.pseudocode()
    }

    fn step_sign(&self, step: usize, palette: &Palette) -> StepSign {
        self.position.step_sign(step, palette)
    }

    fn has_moving_line(&self) -> bool {
        false
    }

    fn foreground(&mut self, request: &DrawRequest<'_>) -> Foreground {
        if self.position.place.is_finished() {
            return self.finished.foreground(request);
        }
        let look = request.thinned_look;
        let figures = self.position.story.figures(self.position.steps_taken());
        let (mut foreground, points_at_work) = Foreground::of_points(&figures, &self.style, look);
        if let Some(backdrop) = request.backdrop {
            let inks: FxHashMap<SiteId, Color> = points_at_work.into_iter().collect();
            foreground.add_sites(backdrop, |site| inks.get(&site).copied(), look);
        }
        foreground
    }
}
