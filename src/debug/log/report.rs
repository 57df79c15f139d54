//! What the comparison of a log finds.

use std::ops::Range;

use super::KnownBug;
use crate::arrangement::SiteId;

/// The result of holding a log against the textbook sweep.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct LogComparison {
    /// The first place where the log is wrong. `None` if it is right.
    pub difference: Option<LogDifference>,
    /// How many beach lines were compared and found right.
    pub right_count: usize,
    /// How the log was read, and what was not judged, as whole sentences.
    pub notes: Vec<String>,
}

/// The first wrong line of a log.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct LogDifference {
    /// Its number in the file, from one. For a log that stops early, that of its last beach line.
    pub line: usize,
    /// The line as it is written, with any control character replaced.
    pub text: String,
    /// Whether the line itself is right, and the fault is that no more follow. `height`, `ours` and `step` are then
    /// those after the first events that are missing.
    pub stops_early: bool,
    /// Where the sweep line is, measured against its motion: y for a sweep downwards, and −y for one upwards.
    pub height: f64,
    /// Their beach line, in the order of the log.
    pub theirs: Vec<LoggedArc>,
    /// Our beach line, in the same order and with the log's names for the sites.
    pub ours: Vec<LoggedArc>,
    /// The arcs of `theirs` that differ: all but what the two have in common at their start and at their end. Its start
    /// is the first place where they differ.
    pub theirs_differing: Range<usize>,
    /// The same for `ours`. It has the same start.
    pub ours_differing: Range<usize>,
    /// The step of the textbook sweep that leaves `ours`; zero before the first.
    pub step: usize,
    /// What should have happened, and what the log did instead, in whole sentences.
    pub expected: String,
    /// The classic bug that would give this difference, if there is one.
    pub bug: Option<KnownBug>,
    /// Says so if the log fits when it is read in another way, such as for another sweep angle.
    pub hint: Option<String>,
    /// Says so if it fits in no way, and its first sites are not at the heights of this scene.
    pub other_scene_hint: Option<String>,
}

/// An arc of a beach line.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct LoggedArc {
    /// What the log calls its site, such as `3` or `p4`.
    pub name: String,
    /// `None` if the input has no such row.
    pub site: Option<SiteId>,
}

/// Why a log cannot be compared.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum LogError {
    /// The sweep angle, in degrees, is no multiple of 90.
    #[error("a log is compared with a line along an axis, so the sweep angle must be a multiple of 90, but is {0}")]
    Angle(f64),
    /// The scene has a shape that is not a point, which the error names.
    #[error("a log is compared with the textbook sweep: {0}")]
    NotPoints(crate::Error),
    /// Our own sweep failed.
    #[error(transparent)]
    Sweep(#[from] crate::Error),
}
