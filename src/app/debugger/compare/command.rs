//! The commands of the Compare page.

use std::path::PathBuf;

use super::live::options::LiveOptions;

#[derive(Clone, Debug, PartialEq)]
pub enum CompareCommand {
    /// Opens the page at this source.
    Show(Source),
    Live(LiveCommand),
    /// Lays the result in this file over ours.
    LoadResult(PathBuf),
    PasteResult(String),
    RemoveResult,
    LoadLog(PathBuf),
    /// For a dropped file, which is opened as a scene if it has no beach lines.
    LoadLogOrOpen(PathBuf),
    PasteLog(String),
    RemoveLog,
}

#[derive(Clone, Debug, PartialEq)]
pub enum LiveCommand {
    /// A new command line takes effect only at the next [`Self::Start`].
    SetOptions(LiveOptions),
    /// Runs the command now, and after each edit.
    Start,
    Stop,
    /// Puts the shapes back as they were when the program broke.
    ReturnToBreak,
}

/// Where the other program's answer comes from. The page shows one at a time.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Source {
    #[default]
    Live,
    ResultFile,
    LogFile,
}
