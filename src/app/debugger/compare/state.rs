//! The sources of the Compare page side by side, and which of them is shown.

use beachline::debug::Comparison;

use super::command::{CompareCommand, Source};
use super::incoming_result;
use super::live::state::Live;
use super::log_file::LogFile;
use super::result_file::ResultFile;
use crate::app::command::Command;
use crate::app::debugger::command::DebugCommand;
use crate::app::document::state::Editing;
use crate::app::files::command::FileCommand;
use crate::app::player::state::Player;
use crate::app::settings::Page;
use crate::app::shell::Shell;
use crate::picture::Mark;
use crate::playback::Playback;

#[derive(Default)]
pub struct Comparing {
    pub source: Source,
    pub live: Live,
    pub result_file: ResultFile,
    pub log_file: LogFile,
}

impl Comparing {
    pub fn is_busy(&self) -> bool {
        self.live.is_busy() || self.result_file.is_busy() || self.log_file.is_busy()
    }

    /// What a drop or a paste means here, if it would be `command` under any other source. `page` is the one in sight.
    pub fn reinterpret(&self, command: Command, page: Option<Page>) -> Command {
        let takes_results = page == Some(Page::Compare) && self.source == Source::ResultFile;
        if takes_results { incoming_result::reinterpret(command) } else { command }
    }

    /// A file belongs to the scene that goes. A command that the person has started goes on with the next.
    pub fn leave_scene(&mut self) {
        self.live.forget_results();
        self.result_file = ResultFile::default();
        self.log_file = LogFile::default();
    }

    /// Only the source that is in sight is worked on. Unlike the files, the command also runs during a gesture.
    pub fn update(&mut self, is_in_sight: bool, player: &Player, editing: &Editing, shell: &mut Shell) {
        let shown = is_in_sight.then_some(self.source);
        self.live.update(shown == Some(Source::Live), player, editing, shell);

        let is_settled = editing.editor.is_idle() && player.progress().is_none();
        self.result_file.collect(shell);
        if is_settled && shown == Some(Source::ResultFile) {
            self.result_file.compare(player.playback(), &shell.services);
        } else {
            self.result_file.cancel_comparing();
        }
        let command_for_other_file = |path| match shown {
            Some(Source::ResultFile) => incoming_result::command_for_file(path),
            _ => FileCommand::Open(path).into(),
        };
        self.log_file.collect(command_for_other_file, shell);
        if is_settled && shown == Some(Source::LogFile) {
            self.log_file.judge(player.playback(), shell);
        } else {
            self.log_file.cancel_judging();
        }
    }

    pub fn handle(&mut self, command: CompareCommand, shell: &mut Shell) {
        match command {
            CompareCommand::Show(source) => {
                self.source = source;
                shell.request(DebugCommand::OpenPage(Page::Compare));
            }
            CompareCommand::Live(command) => self.live.handle(command, shell),
            CompareCommand::LoadResult(path) => self.result_file.load(path, &shell.services),
            CompareCommand::PasteResult(text) => self.result_file.paste(text, &shell.services),
            CompareCommand::RemoveResult => self.result_file = ResultFile::default(),
            CompareCommand::LoadLog(path) => self.log_file.load(path, &shell.services),
            CompareCommand::LoadLogOrOpen(path) => self.log_file.load_if_log(path, &shell.services),
            CompareCommand::PasteLog(text) => self.log_file.paste(text, &shell.services),
            CompareCommand::RemoveLog => self.log_file = LogFile::default(),
        }
    }

    /// The other program's diagram, if the canvas is to make room for one.
    pub fn their_marks(&self) -> Option<&[Mark]> {
        match self.source {
            Source::Live => self.live.their_marks(),
            Source::ResultFile => self.result_file.theirs.as_ref().map(|theirs| theirs.marks.as_slice()),
            Source::LogFile => None,
        }
    }

    /// The differences that go with [`Self::their_marks`]. While a command runs, they are those of its last run.
    pub fn comparison(&self, playback: &Playback) -> Option<&Comparison> {
        match self.source {
            Source::Live => self.live.latest()?.comparison(),
            Source::ResultFile => self.result_file.comparison.get(playback.id()),
            Source::LogFile => None,
        }
    }
}
