//! The scenes that come with the program. Links name them by number, so a lesson keeps its number for good.

use std::sync::LazyLock;

use beachline::Scene;

macro_rules! embedded {
    ($($name:literal),* $(,)?) => { [$(include_str!(concat!("../scenes/", $name, ".ron"))),*] };
}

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
    "35-plain-sweep",
    "36-one-parabola",
    "37-envelope",
    "38-tree",
    "39-edge-list",
    "40-bounding-box",
    "41-n-log-n",
    "42-sorting",
    "43-top-row",
    "44-under-breakpoint",
    "45-four-on-a-circle",
    "46-collinear",
    "47-rounding",
    "48-cones",
    "49-cones-of-curves",
    "50-triples",
];

static SCENES: LazyLock<Vec<Scene>> = LazyLock::new(|| {
    TEXTS.iter().map(|text| Scene::from_ron(text).expect("a test reads every lesson").scene).collect()
});

/// By number: lesson 1 comes first.
pub fn all() -> &'static [Scene] {
    &SCENES
}
