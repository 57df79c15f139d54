//! Everything that a person, or one feature of another, can ask for.

use super::canvas::command::CanvasCommand;
use super::chrome::command::ChromeCommand;
use super::cones::command::ConesCommand;
use super::debugger::command::DebugCommand;
use super::debugger::compare::command::{CompareCommand, LiveCommand};
use super::document::command::EditCommand;
use super::exporting::command::ExportCommand;
use super::files::command::FileCommand;
use super::files::opening::Opening;
use super::links::command::LinkCommand;
use super::overlay_drawer::command::OverlayCommand;
use super::paths::command::PathCommand;
use super::player::command::PlayCommand;
use super::presentation::command::PresentCommand;
use super::teaching::command::{HomeworkCommand, QuizCommand, TeachCommand};
use crate::picture::Focus;

#[derive(Clone, Debug, PartialEq)]
pub enum Command {
    // Those that one feature carries out.
    Canvas(CanvasCommand),
    Chrome(ChromeCommand),
    Cones(ConesCommand),
    Debug(DebugCommand),
    Edit(EditCommand),
    Export(ExportCommand),
    File(FileCommand),
    Link(LinkCommand),
    Overlay(OverlayCommand),
    Path(PathCommand),
    Play(PlayCommand),
    Present(PresentCommand),
    Teach(TeachCommand),

    // Those that concern several.
    /// Ends the innermost of: a gesture, a presentation, predict mode, the selection.
    Escape,
    /// A click on a site, a wave or an event. It is an answer in predict mode, and else goes to the inspector or to the
    /// event.
    Pick(Focus),
    /// Stops reading a file and computing a sweep.
    CancelJobs,
    /// Replaces the document without asking.
    ShowScene(Box<Opening>),
}

impl Command {
    /// Whether it has no meaning for the other algorithms.
    pub fn needs_sweep(&self) -> bool {
        use PlayCommand::{NextPhase, PreviousPhase, Turn, TurnBy};
        matches!(
            self,
            Self::Play(NextPhase | PreviousPhase | Turn(_) | TurnBy(_))
                | Self::Teach(TeachCommand::TogglePredict)
                | Self::Debug(DebugCommand::RunUntil(_))
        )
    }

    /// Whether it would give a wrong result for a scene that is not computed.
    pub fn needs_diagram(&self) -> bool {
        use super::exporting::command::DrawingKind::Contours;
        use super::paths::purpose::Purpose;
        matches!(
            self,
            Self::Export(ExportCommand::AskForPicture | ExportCommand::WritePicture(..))
                | Self::Export(ExportCommand::WriteDrawing(Contours(_), _))
                | Self::Path(PathCommand::Ask(Purpose::Drawing(Contours(_))))
                | Self::Debug(DebugCommand::RunUntil(_))
        )
    }
}

/// Lets a feature's own command stand wherever a [`Command`] is taken.
macro_rules! convert_from {
    ($($variant:ident($feature_command:ty)),* $(,)?) => {$(
        impl From<$feature_command> for Command {
            fn from(command: $feature_command) -> Self {
                Self::$variant(command)
            }
        }
    )*};
}

convert_from!(
    Canvas(CanvasCommand),
    Chrome(ChromeCommand),
    Cones(ConesCommand),
    Debug(DebugCommand),
    Edit(EditCommand),
    Export(ExportCommand),
    File(FileCommand),
    Link(LinkCommand),
    Overlay(OverlayCommand),
    Path(PathCommand),
    Play(PlayCommand),
    Present(PresentCommand),
    Teach(TeachCommand),
);

impl From<CompareCommand> for Command {
    fn from(command: CompareCommand) -> Self {
        DebugCommand::Compare(command).into()
    }
}

impl From<QuizCommand> for Command {
    fn from(command: QuizCommand) -> Self {
        TeachCommand::Quiz(command).into()
    }
}

impl From<HomeworkCommand> for Command {
    fn from(command: HomeworkCommand) -> Self {
        TeachCommand::Homework(command).into()
    }
}

impl From<LiveCommand> for Command {
    fn from(command: LiveCommand) -> Self {
        CompareCommand::Live(command).into()
    }
}
