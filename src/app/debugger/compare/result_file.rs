//! Another program's result, from a file or from the clipboard.

use std::path::PathBuf;
use std::sync::Arc;

use beachline::debug::{Claim, Comparison};
use beachline::scene::decode_text;

use super::command::{CompareCommand, Source};
use super::their_marks::marks_of;
use crate::app::derived::Derived;
use crate::app::messages::MessageDialog;
use crate::app::platform::interface::Platform;
use crate::app::platform::job::Job;
use crate::app::platform::services::Services;
use crate::app::player::command::PlayCommand;
use crate::app::shell::Shell;
use crate::picture::Mark;
use crate::playback::Playback;

#[derive(Default)]
pub struct ResultFile {
    reading: Option<Job<TheirResult>>,
    pub theirs: Option<TheirResult>,
    pub comparison: Derived<(), Comparison>,
}

pub struct TheirResult {
    /// `None` for one that was pasted.
    pub path: Option<PathBuf>,
    claim: Arc<Claim>,
    /// Its edges and vertices, to be laid over ours.
    pub marks: Vec<Mark>,
}

impl ResultFile {
    pub fn is_busy(&self) -> bool {
        self.reading.is_some() || self.comparison.is_busy()
    }

    pub fn load(&mut self, path: PathBuf, services: &Services) {
        let platform = services.platform.clone();
        self.reading = Some(services.start(move |_| TheirResult::read(platform.as_ref(), path)));
    }

    pub fn paste(&mut self, text: String, services: &Services) {
        self.reading = Some(services.start(move |_| Claim::parse(&text).map(|claim| TheirResult::new(None, claim))));
    }

    /// Takes a result that has been read, and shows it.
    pub fn collect(&mut self, shell: &mut Shell) {
        match Job::take_outcome(&mut self.reading) {
            Some(Ok(theirs)) => {
                self.theirs = Some(theirs);
                self.comparison.clear();
                shell.request(CompareCommand::Show(Source::ResultFile));
                shell.request(PlayCommand::ToEnd);
            }
            Some(Err(text)) => shell.open_dialog(MessageDialog { title: "Cannot read the result", text }),
            None => {}
        }
    }

    /// Keeps the comparison up to date with the playback.
    pub fn compare(&mut self, playback: &Playback, services: &Services) {
        if let (Some(theirs), Some(sweep)) = (&self.theirs, playback.sweep()) {
            self.comparison.update(playback.id(), (), || services.start(sweep.compare(theirs.claim.clone())));
        }
    }

    /// A finished comparison is kept.
    pub fn cancel_comparing(&mut self) {
        if self.comparison.is_busy() {
            self.comparison.clear();
        }
    }
}

impl TheirResult {
    /// The error names the file and says why it cannot be read.
    fn read(platform: &dyn Platform, path: PathBuf) -> Result<Self, String> {
        let claim = platform.read(&path).and_then(|bytes| Claim::parse(&decode_text(bytes)));
        let claim = claim.map_err(|error| format!("{}: {error}", path.display()))?;
        Ok(Self::new(Some(path), claim))
    }

    fn new(path: Option<PathBuf>, claim: Claim) -> Self {
        Self { path, marks: marks_of(&claim), claim: Arc::new(claim) }
    }
}
