//! The commands that ask for a path.

use std::path::PathBuf;

use super::purpose::Purpose;

#[derive(Clone, Debug, PartialEq)]
pub enum PathCommand {
    /// In the system's dialog, or typed if there is none. Most downloads just take the name that is suggested.
    Ask(Purpose),
    AskTyped(Purpose),
    /// Typed, after `path` has failed.
    AskAgain {
        purpose: Purpose,
        path: PathBuf,
        problem: String,
    },
    /// Passes the path on to the feature that wanted it.
    Use(Purpose, PathBuf),
}
