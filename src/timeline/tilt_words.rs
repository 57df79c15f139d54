//! The sentences that say where a step would be different under a level line.

use super::words::StepDescriber;
use crate::arrangement::Side;
use crate::sweep::{EventKind, LevelLine, SharedMoment};

/// Of a longer beach line, only the waves around the step's own are named.
const MOST_WAVES_NAMED: usize = 9;

impl StepDescriber<'_> {
    /// Empty if the tilt makes no difference to the step.
    pub fn level_line_text(&self) -> String {
        let moment = self.state.moment_shared_with(self.step);
        let sentences = [moment.map(|moment| self.moment_sentence(moment)), self.beach_line_sentence()];
        sentences.into_iter().flatten().collect::<Vec<_>>().join(" ")
    }

    fn moment_sentence(&self, moment: SharedMoment) -> String {
        match moment {
            SharedMoment::LevelSegment(segment) => format!(
                "A level line meets all of {} at once. Only our line's slight tilt makes several steps of that.",
                self.names.site(segment)
            ),
            SharedMoment::End(point) => {
                let event = match self.step.kind {
                    EventKind::Top => "meets this top",
                    EventKind::Merge => "meets this bottom",
                    _ => "makes this vertex",
                };
                let point = self.names.site(point);
                format!("Only our line's slight tilt makes this a step: a level line {event} as it meets {point}.")
            }
        }
    }

    fn beach_line_sentence(&self) -> Option<String> {
        let state = self.state;
        if !LevelLine::of(state.sites()).may_add_waves_of_tilt(self.step) {
            return None;
        }
        let waves_of_tilt = state.waves_of_tilt();
        let extra = match waves_of_tilt.len() {
            0 => return None,
            1 => "one wave exists".to_owned(),
            count => format!("{count} waves exist"),
        };
        // Halfway along a segment, there is no beach line of a level line to compare with.
        if state.is_within_level_segment() {
            return Some(format!("So far, {extra} only through that tilt."));
        }
        let level = self.waves_around_step(&state.level_beach_line());
        Some(format!("A level line has {level} here; {extra} only through our line's slight tilt."))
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
