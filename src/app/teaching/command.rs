//! The commands for teaching.

use crate::picture::Focus;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum TeachCommand {
    OpenGallery,
    /// By its place in the list of lessons.
    OpenLesson(usize),
    TogglePredict,
    StopPredicting,
    Answer(Focus),
    NextQuestion,
}
