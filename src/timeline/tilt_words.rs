//! The sentences that say where a step would be different under a level line.

use super::words::Narrator;
use crate::arrangement::Side;
use crate::sweep::{EventKind, LevelLine, SharedMoment};

/// Of a longer beach line, only the waves around the step's own are named.
const MOST_WAVES_NAMED: usize = 9;
/// Nobody can follow more names than this when they are read aloud.
const MOST_WAVES_SPOKEN: usize = 3;

impl Narrator<'_> {
    /// Empty if the tilt makes no difference to the step.
    pub fn level_line_text(&self) -> String {
        self.tilt_sentences(|sides| self.waves_around_step(sides))
    }

    /// The same, with a count in place of a long list of waves.
    pub fn level_line_summary(&self) -> String {
        self.tilt_sentences(|sides| match sides.len() {
            ..=MOST_WAVES_SPOKEN => self.waves_around_step(sides),
            count => format!("only {count} waves"),
        })
    }

    fn tilt_sentences(&self, words_for_waves: impl Fn(&[Side]) -> String) -> String {
        let moment = self.state.moment_shared_with(self.step).map(|moment| self.moment_clause(moment));
        let waves = self.level_waves().map(|sides| words_for_waves(&sides));
        let waves = waves.map(|waves| format!(" Without the tilt, the beach line has {waves} here."));
        if moment.is_none() && waves.is_none() {
            return String::new();
        }
        format!("Our sweep line is tilted by a hair{}.{}", moment.unwrap_or_default(), waves.unwrap_or_default())
    }

    /// What follows from the tilt.
    fn moment_clause(&self, moment: SharedMoment) -> String {
        match moment {
            SharedMoment::LevelSegment(segment) => {
                format!("; a level line meets all of {} at once", self.names.site(segment))
            }
            SharedMoment::End(point) => {
                let event = match self.step.kind {
                    EventKind::Top => "meets this top",
                    EventKind::Merge => "meets this bottom",
                    _ => "makes this vertex",
                };
                format!("; a level line {event} as it meets {}", self.names.site(point))
            }
        }
    }

    /// The beach line of a level line, if the step has made waves that it does not have.
    fn level_waves(&self) -> Option<Vec<Side>> {
        let state = self.state;
        let differs =
            LevelLine::of(state.sites()).may_add_waves_of_tilt(self.step) && !state.waves_of_tilt().is_empty();
        // Halfway along a segment, there is no beach line of a level line to compare with.
        if !differs || state.is_within_level_segment() {
            return None;
        }
        Some(state.level_beach_line())
    }

    /// Such as "p1 p2", or "… p7 p8 p9".
    fn waves_around_step(&self, sides: &[Side]) -> String {
        let is_of_step = |side: &Side| self.step.sites.contains(&side.site());
        let own_place = sides.iter().position(is_of_step).unwrap_or(0);
        let end = (own_place.saturating_sub(MOST_WAVES_NAMED / 2) + MOST_WAVES_NAMED).min(sides.len());
        let start = end.saturating_sub(MOST_WAVES_NAMED);

        let names: Vec<String> = sides[start..end].iter().map(|&side| self.names.side(side)).collect();
        // A name such as "c1 in" has a space of its own.
        let separator = if names.iter().any(|name| name.contains(' ')) { ", " } else { " " };
        let before = if start > 0 { "… " } else { "" };
        let after = if end < sides.len() { " …" } else { "" };
        format!("{before}{}{after}", names.join(separator))
    }
}
