//! What every run of an algorithm can do.

use std::ops::ControlFlow;

use beachline::{Error, EventKind, Timeline};

use super::place::Place;
use super::pseudocode::Pseudocode;
use crate::picture::{Backdrop, Color, Focus, Foreground, Look, Mark, Palette};

/// Is told what share of the work is done, and says whether it is still wanted.
pub type Progress<'a> = &'a mut dyn FnMut(f64) -> ControlFlow<()>;

pub const START_HINT: &str = "Press → for the first step, or Space to play.";
pub const AGAIN_HINT: &str = "Press Space to play it again, or ← to step back.";
pub const EMPTY_HINT: &str =
    "Pick a tool above and draw on the canvas, or open one of the Lessons. Then press → to step.";
pub const NESTING_HINT: &str = "Click inside a circle to see the diagram of its children.";

pub trait Steppable {
    /// The general sweep of the same shapes, which gives the sites and the finished diagram.
    fn timeline(&self) -> &Timeline;

    fn step_count(&self) -> usize;

    /// After an error it stands where it stood.
    fn go_to(&mut self, place: Place) -> Result<(), Error>;

    fn words<'a>(&'a self, authored: AuthoredWords<'a>) -> Words<'a>;

    fn pseudocode(&self) -> Pseudocode;

    /// How a step, counted from 1, is shown on the timeline.
    fn step_sign(&self, step: usize, palette: &Palette) -> StepSign;

    /// Whether there is something to see between two steps.
    fn has_moving_line(&self) -> bool;

    /// All that it draws over the finished diagram, to hide what is not known yet and to show the step.
    fn foreground(&mut self, request: &DrawRequest<'_>) -> Foreground;
}

/// What the scene's author has written for the place at which a run stands.
pub struct AuthoredWords<'a> {
    pub notes: Option<&'a str>,
    pub step_caption: Option<String>,
}

/// The words for where a run stands, in the window and in exports alike.
#[derive(Default)]
pub struct Words<'a> {
    pub heading: &'a str,
    pub kind: Option<EventKind>,
    pub text: String,
    /// What to do next, for somebody at the window.
    pub hint: &'static str,
    /// The scene's own words for this place.
    pub caption: Option<String>,
}

pub struct StepSign {
    pub name: &'static str,
    /// The kind of event whose marker it has.
    pub marker: EventKind,
    pub color: Color,
}

/// What is laid over a run.
#[derive(Clone, Copy, Default)]
pub struct Extras<'a> {
    pub focus: Option<Focus>,
    pub marks: &'a [&'a [Mark]],
    /// Whether the diagram fades behind the marks.
    pub fades: bool,
}

pub struct DrawRequest<'a> {
    /// Without it, the foreground has neither sites nor names.
    pub backdrop: Option<&'a Backdrop>,
    pub look: &'a Look,
    /// The same look with lines as thin as the crowding of the scene calls for.
    pub thinned_look: &'a Look,
    pub extras: Extras<'a>,
}

impl<'a> Words<'a> {
    /// For the start or the end of a run, where the scene's notes are shown.
    pub fn between_steps(heading: &'a str, text: &str, hint: &'static str, authored: AuthoredWords<'a>) -> Self {
        Self { heading, text: text.to_owned(), hint, caption: authored.notes.map(str::to_owned), ..Self::default() }
    }

    /// All that may name a site.
    pub fn text_and_caption(&self) -> String {
        format!("{} {}", self.text, self.caption.as_deref().unwrap_or_default())
    }

    /// The hint for somebody who has the buttons under the thumb, and no keys.
    pub fn hint_without_keys(&self) -> &'static str {
        match self.hint {
            START_HINT => "The › button takes the first step.",
            AGAIN_HINT => "Play it again, or step back with the ‹ button.",
            EMPTY_HINT => "Pick a tool under Draw, or open one of the Lessons.",
            NESTING_HINT => "Tap inside a circle to see the diagram of its children.",
            other => other,
        }
    }
}
