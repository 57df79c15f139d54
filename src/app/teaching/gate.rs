//! What the window's commands and keys mean while a quiz runs. The quiz alone moves the sweep then, and nothing opens that
//! would give an answer away.

use egui::Event;

use super::command::{HomeworkCommand, Leaving, QuizCommand, TeachCommand};
use super::quiz::{Quiz, Stage};
use crate::app::chrome::command::ChromeCommand;
use crate::app::command::Command;
use crate::app::document::command::EditCommand;
use crate::app::files::command::FileCommand;
use crate::app::files::opening::Intent;
use crate::app::keyboard::KeyPress;
use crate::app::links::command::LinkCommand;
use crate::app::player::command::PlayCommand;

/// The keys from 1 to this one answer.
const MOST_CHOICES: usize = 5;

/// The digits answer an open question. Between questions they do nothing, so that a key pressed twice opens no panel.
pub fn command_for_key(event: &Event) -> Option<Command> {
    let digit = KeyPress::of(event)?.digit()?;
    (1..=MOST_CHOICES).contains(&digit).then(|| QuizCommand::Answer(digit - 1).into())
}

pub fn in_predict_mode(command: Command, quiz: &Quiz) -> Command {
    match command {
        Command::Play(PlayCommand::ToStart) => TeachCommand::PredictAgain.into(),
        // So a clicker leads through the questions, and on to the rest of the lesson.
        Command::Play(PlayCommand::Forward) if quiz.stage() == Stage::Summary => TeachCommand::StopPredicting.into(),
        // Another run gets questions of its own.
        Command::Play(PlayCommand::Choose(_) | PlayCommand::Turn(_) | PlayCommand::TurnBy(_)) => command,
        _ => in_any_quiz(command),
    }
}

pub fn in_assignment(command: Command, quiz: &Quiz) -> Command {
    use EditCommand::{CancelGesture, Deselect, PutToolsAway};
    match command {
        Command::Play(PlayCommand::Forward) if quiz.stage() == Stage::Asking => TeachCommand::Refuse.into(),
        Command::Edit(Deselect | CancelGesture | PutToolsAway) => command,
        Command::Edit(_) => TeachCommand::Refuse.into(),
        Command::File(FileCommand::Save) => HomeworkCommand::Save.into(),
        Command::File(FileCommand::SaveAs) => HomeworkCommand::SaveAs(None).into(),
        Command::File(FileCommand::Quit) => HomeworkCommand::Offer(Leaving::For(Intent::Quit)).into(),
        Command::ShowScene(opening) => HomeworkCommand::Offer(Leaving::For(Intent::Show(opening))).into(),
        Command::Teach(TeachCommand::TogglePredict | TeachCommand::StopPredicting) => {
            HomeworkCommand::Offer(Leaving::Close).into()
        }
        _ => in_any_quiz(command),
    }
}

fn in_any_quiz(command: Command) -> Command {
    use PlayCommand::{Faster, Recompute, SetSpeed, Slower};
    match command {
        Command::Teach(TeachCommand::Steer(movement)) => movement.into(),
        Command::Play(PlayCommand::Forward) => QuizCommand::Next.into(),
        Command::Play(PlayCommand::Back) => QuizCommand::ShowAfter(false).into(),
        Command::Play(Faster | Slower | SetSpeed(_) | Recompute) => command,
        Command::Pick(pick) => QuizCommand::Pick(pick).into(),
        Command::Play(_)
        | Command::Debug(_)
        | Command::Link(LinkCommand::Copy(_) | LinkCommand::OpenInFullWindow)
        | Command::Overlay(_)
        | Command::Chrome(ChromeCommand::ToggleDrawer(_)) => TeachCommand::Refuse.into(),
        _ => command,
    }
}
