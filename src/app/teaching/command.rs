//! The commands for teaching.

use std::path::PathBuf;

use crate::app::files::opening::Intent;
use crate::app::player::command::PlayCommand;
use crate::homework::worksheet::Sheet;
use crate::picture::Focus;

#[derive(Clone, Debug, PartialEq)]
pub enum TeachCommand {
    OpenGallery,
    /// By its place in the list of lessons.
    OpenLesson(usize),

    TogglePredict,
    /// Also closes an assignment.
    StopPredicting,
    /// Predict mode from the start of the sweep, with a new score.
    PredictAgain,
    Quiz(QuizCommand),
    /// How a quiz moves the sweep, which nothing else may while it runs.
    Steer(PlayCommand),
    /// Stands for a command that would give an answer away, or change the scene of an assignment.
    Refuse,

    AskForAssignment,
    AskForWorksheet,
    /// Of this seed, or else of the open scene.
    StartAssignment(Option<String>),
    ChooseWorksheet(SheetOptions),
    Homework(HomeworkCommand),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum QuizCommand {
    /// By its place among the choices.
    Answer(usize),
    /// By a click on a site or a wave.
    Pick(Focus),
    /// From a question to its answer, and from there to the next question or the next mistake.
    Next,
    /// For an answered question: the sweep after its event, or as it was asked.
    ShowAfter(bool),
    /// An answered question, by its place.
    Review(usize),
    ShowSummary,
    /// From the summary to the first question that is not answered.
    Resume,
}

/// What is done with the answers to an assignment.
#[derive(Clone, Debug, PartialEq)]
pub enum HomeworkCommand {
    Save,
    /// Asks for the student's name and for a path. These two have what to do once the answers are safe.
    SaveAs(Option<Leaving>),
    SaveTo {
        path: PathBuf,
        student: String,
        then: Option<Leaving>,
    },
    /// Asks about unsaved answers, if there are any, and then leaves.
    Offer(Leaving),
    Discard(Leaving),
}

/// Something that ends an assignment.
#[derive(Clone, Debug, PartialEq)]
pub enum Leaving {
    /// Its scene stays open.
    Close,
    For(Intent),
}

#[derive(Clone, Debug, PartialEq)]
pub struct SheetOptions {
    /// Without one, the sheet is of the open scene.
    pub seed: Option<String>,
    pub sheet: Sheet,
}
