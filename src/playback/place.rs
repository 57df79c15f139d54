//! Where a run stands, and where it is to go.
//!
//! A *cursor* is a place in a run. A whole number is the step of that number, and a fraction is on the way from one step
//! to the next. One more than the number of steps is the finished diagram.

/// A sweep's line passes through an event this long before the cursor is at that step, where the line rests.
pub const EVENT_LEAD: f64 = 0.5;

/// A cursor, with what is needed to make sense of it.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Place {
    pub cursor: f64,
    pub step_count: usize,
    /// The cursor of the finished diagram; or of the last good step, if the run is cut short.
    pub end: f64,
    /// Whether an internal error ended the run, so that it never finishes.
    pub is_cut_short: bool,
    /// How long before its cursor a step is taken: [`EVENT_LEAD`] in a sweep, and else 0.
    pub lead: f64,
}

/// Where a new run is to stand when it arrives.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum SeekTarget {
    Start,
    /// At a circle event about half way, where there is most to see.
    Midway,
    /// With the sweep line at this height.
    Height(f64),
    /// At one of several events that share a height.
    Event(EventHeight),
    Cursor(f64),
    /// At a step that a person has named, which the run may not have.
    Step(usize),
    Finished,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct EventHeight {
    pub height: f64,
    /// The steps that were still to come at that height.
    pub ties_ahead: usize,
    /// The [tilt](super::sweep_run::SweepRun::tilt) of the sweep that it was measured in.
    pub tilt: f64,
}

impl Place {
    /// The start of a run. An empty scene has no finished diagram apart from its start.
    pub fn start(step_count: usize, has_sites: bool, is_cut_short: bool) -> Self {
        let has_finished_diagram = has_sites && !is_cut_short;
        let end = if has_finished_diagram { step_count + 1 } else { step_count };
        Self { cursor: 0.0, step_count, end: end as f64, is_cut_short, lead: 0.0 }
    }

    pub fn at(self, cursor: f64) -> Self {
        Self { cursor, ..self }
    }

    /// The number of steps taken.
    pub fn position(self) -> usize {
        ((self.cursor + self.lead) as usize).min(self.step_count)
    }

    pub fn is_finished(self) -> bool {
        self.cursor >= self.end && !self.is_cut_short
    }
}
