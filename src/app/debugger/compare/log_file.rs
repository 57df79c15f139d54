//! Another program's log, from a file or from the clipboard.

use std::path::PathBuf;
use std::sync::Arc;

use beachline::debug::Log;
use beachline::scene::decode_text;

use super::command::{CompareCommand, Source};
use super::judged_log::{JudgedLog, LogJudge, find_log};
use crate::app::command::Command;
use crate::app::derived::Derived;
use crate::app::messages::MessageDialog;
use crate::app::platform::interface::Platform;
use crate::app::platform::job::{Job, Outcome};
use crate::app::platform::services::Services;
use crate::app::player::command::PlayCommand;
use crate::app::shell::Shell;
use crate::playback::{Playback, PlaybackId};

#[derive(Default)]
pub struct LogFile {
    reading: Option<Job<Reading>>,
    pub theirs: Option<TheirLog>,
    pub judged: Derived<(), JudgedLog>,
    /// The playback that has been taken to the difference. After that, the person may move it freely.
    visited: Option<PlaybackId>,
}

pub struct TheirLog {
    /// `None` for one that was pasted.
    pub path: Option<PathBuf>,
    log: Arc<Log>,
}

/// What a text has turned out to be.
enum Reading {
    Log(TheirLog),
    /// A dropped file without any beach line, which may then be a scene.
    OtherFile(PathBuf),
}

impl LogFile {
    pub fn is_busy(&self) -> bool {
        self.reading.is_some() || self.judged.is_busy()
    }

    pub fn load(&mut self, path: PathBuf, services: &Services) {
        let platform = services.platform.clone();
        self.reading = Some(services.start(move |_| read_log(platform.as_ref(), path)));
    }

    /// A file that is no log is passed on by [`Self::collect`].
    pub fn load_if_log(&mut self, path: PathBuf, services: &Services) {
        let platform = services.platform.clone();
        self.reading = Some(services.start(move |_| read_any_file(platform.as_ref(), path)));
    }

    pub fn paste(&mut self, text: String, services: &Services) {
        self.reading = Some(services.start(move |_| Log::parse(&text).map(|log| Reading::log(None, log))));
    }

    /// Takes a log that has been read, and shows it.
    pub fn collect(&mut self, command_for_other_file: impl FnOnce(PathBuf) -> Command, shell: &mut Shell) {
        match Job::take_outcome(&mut self.reading) {
            Some(Ok(Reading::Log(theirs))) => {
                *self = Self { theirs: Some(theirs), ..Self::default() };
                shell.request(CompareCommand::Show(Source::LogFile));
            }
            Some(Ok(Reading::OtherFile(path))) => shell.request(command_for_other_file(path)),
            Some(Err(text)) => shell.open_dialog(MessageDialog { title: "Cannot read the log", text }),
            None => {}
        }
    }

    /// Keeps the verdict up to date with the playback, and goes to the moment of each new one.
    pub fn judge(&mut self, playback: &Playback, shell: &mut Shell) {
        let Some(theirs) = &self.theirs else { return };
        self.judged.update(playback.id(), (), || {
            let judge = LogJudge::of(playback);
            let log = theirs.log.clone();
            shell.services.start(move |_| judge.judge(&log))
        });
        if self.visited != Some(playback.id())
            && let Some(cursor) = self.judged.get(playback.id()).and_then(|log| log.cursor_of_difference(playback))
        {
            self.visited = Some(playback.id());
            shell.request(PlayCommand::Seek(cursor));
        }
    }

    /// A finished verdict is kept.
    pub fn cancel_judging(&mut self) {
        if self.judged.is_busy() {
            self.judged.clear();
        }
    }
}

impl Reading {
    fn log(path: Option<PathBuf>, log: Log) -> Self {
        Self::Log(TheirLog { path, log: Arc::new(log) })
    }
}

fn read_log(platform: &dyn Platform, path: PathBuf) -> Outcome<Reading> {
    match platform.read(&path).and_then(|bytes| Log::parse(&decode_text(bytes))) {
        Ok(log) => Ok(Reading::log(Some(path), log)),
        Err(error) => Err(format!("{}: {error}", path.display())),
    }
}

fn read_any_file(platform: &dyn Platform, path: PathBuf) -> Outcome<Reading> {
    match platform.read(&path).ok().and_then(|bytes| find_log(&decode_text(bytes))) {
        Some(Ok(log)) => Ok(Reading::log(Some(path), log)),
        Some(Err(error)) => Err(format!("{}: {error}", path.display())),
        None => Ok(Reading::OtherFile(path)),
    }
}
