//! The lessons to which a failure sends the reader.

use std::fmt;

use beachline::Scene;

/// One of the scenes that come with the program.
#[derive(Clone, Copy)]
pub struct Lesson {
    /// Its file's name, which starts with its number.
    stem: &'static str,
    text: &'static str,
}

macro_rules! lesson {
    ($stem:literal) => {
        Lesson { stem: $stem, text: include_str!(concat!("../../../scenes/", $stem, ".ron")) }
    };
}

pub const TWO_POINTS: Lesson = lesson!("01-two-points");
pub const FIRST_CIRCLE_EVENT: Lesson = lesson!("02-first-circle-event");
pub const FALSE_ALARM: Lesson = lesson!("03-false-alarm");
pub const MANY_POINTS: Lesson = lesson!("04-many-points");
pub const UNEQUAL_CIRCLES: Lesson = lesson!("06-unequal-circles");
pub const CROSSING_CIRCLES: Lesson = lesson!("08-crossing-circles");
pub const ARC_AND_ENDS: Lesson = lesson!("14-arc-and-ends");
pub const SEGMENTS: Lesson = lesson!("16-segments");
pub const CORNER: Lesson = lesson!("17-corner");
pub const COCIRCULAR: Lesson = lesson!("45-four-on-a-circle");
pub const GRID: Lesson = lesson!("21-grid");
pub const OVERLAP: Lesson = lesson!("23-overlap");
pub const TOP_ROW: Lesson = lesson!("43-top-row");
pub const UNDER_BREAKPOINT: Lesson = lesson!("44-under-breakpoint");
pub const COLLINEAR: Lesson = lesson!("46-collinear");
pub const ROUNDING: Lesson = lesson!("47-rounding");

/// As in `lesson 3, "A false alarm" (scenes/03-false-alarm.ron)`.
impl fmt::Display for Lesson {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let number = self.stem.split('-').next().unwrap_or_default().trim_start_matches('0');
        let title = Scene::from_ron(self.text).map(|loaded| loaded.scene.title).unwrap_or_default();
        write!(formatter, "lesson {number}, \"{title}\" (scenes/{}.ron)", self.stem)
    }
}
