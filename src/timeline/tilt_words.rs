//! The sentences that say where a step would be different under a level line.

use super::words::StepDescriber;
use crate::arrangement::Side;
use crate::sweep::{EventKind, LevelLine, SharedMoment};

/// Of a longer beach line, only the waves around the step's own are named.
const MOST_WAVES_NAMED: usize = 9;

impl StepDescriber<'_> {
    /// Empty if the tilt makes no difference to the step.
    pub fn level_line_text(&self) -> String {
        let moment = self.state.moment_shared_with(self.step).map(|moment| self.moment_sentence(moment));
        // The words have to fit under an exported picture, so the tilt is named only once.
        match (moment, self.level_waves()) {
            (Some(moment), Some(waves)) => format!("{moment} A level line has {waves} here."),
            (Some(moment), None) => moment,
            (None, Some(waves)) => {
                format!("A level line has {waves} here; ours differs because it is slightly tilted.")
            }
            (None, None) => String::new(),
        }
    }

    fn moment_sentence(&self, moment: SharedMoment) -> String {
        match moment {
            SharedMoment::LevelSegment(segment) => format!(
                "A level line meets all of {} at once; ours is slightly tilted, and takes several steps.",
                self.names.site(segment)
            ),
            SharedMoment::End(point) => {
                let event = match self.step.kind {
                    EventKind::Top => "meets this top",
                    EventKind::Merge => "meets this bottom",
                    _ => "makes this vertex",
                };
                let point = self.names.site(point);
                format!(
                    "This is a step only because our line is slightly tilted: a level line {event} as it meets {point}."
                )
            }
        }
    }

    /// The beach line of a level line, if the step has made waves that it does not have.
    fn level_waves(&self) -> Option<String> {
        let state = self.state;
        let differs =
            LevelLine::of(state.sites()).may_add_waves_of_tilt(self.step) && !state.waves_of_tilt().is_empty();
        // Halfway along a segment, there is no beach line of a level line to compare with.
        if !differs || state.is_within_level_segment() {
            return None;
        }
        Some(self.waves_around_step(&state.level_beach_line()))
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
