//! The scenes that come with the program.

use std::sync::LazyLock;

use beachline::Scene;

use crate::app::files::opening::Opening;
use crate::playback::place::SeekTarget;

macro_rules! embedded {
    ($($name:literal),* $(,)?) => { [$(include_str!(concat!("../../../scenes/", $name, ".ron"))),*] };
}

/// In teaching order.
const TEXTS: &[&str] = &embedded![
    "01-two-points",
    "02-first-circle-event",
    "03-false-alarm",
    "04-many-points",
    "05-one-circle",
    "06-unequal-circles",
    "07-nested-circles",
    "08-crossing-circles",
    "09-outside-three",
    "10-inside-one",
    "11-inside-two",
    "12-inside-three",
    "13-two-tangent-circles",
    "14-arc-and-ends",
    "15-cradle",
    "16-segments",
    "17-corner",
    "18-smooth-joint",
    "19-outline",
    "20-cocircular",
    "21-grid",
    "22-tangent",
    "23-overlap",
    "24-concentric",
    "25-all-together",
    "26-half-planes",
    "27-divide",
    "28-nine-circles",
    "29-delaunay",
    "30-neighbours",
    "31-post-office",
    "32-medial-axis",
    "33-offsets",
    "34-widest-path",
];

/// The number of the lesson that the window opens on.
const WELCOME: usize = 25;

static LESSONS: LazyLock<Vec<Scene>> = LazyLock::new(|| {
    TEXTS.iter().map(|text| Scene::from_ron(text).expect("a test reads every lesson").scene).collect()
});

pub fn all() -> &'static [Scene] {
    &LESSONS
}

pub fn open(index: usize) -> Opening {
    Opening::new(all()[index].clone(), SeekTarget::Start)
}

pub fn welcome() -> Opening {
    Opening::new(all()[WELCOME - 1].clone(), SeekTarget::Midway)
}
