//! The keys of a fragment, and its version.

/// The version that this release writes, and the latest that it reads.
pub const LATEST_VERSION: u64 = 1;

pub const VERSION: &str = "v";
pub const LESSON: &str = "lesson";
pub const SCENE: &str = "scene";
pub const STEP: &str = "step";
pub const EMBED: &str = "embed";

pub const ALL: [&str; 5] = [VERSION, LESSON, SCENE, STEP, EMBED];
