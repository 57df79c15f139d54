//! The mistakes that are made again and again in Fortune's sweep.

use std::fmt;

/// A classic bug in a program for Fortune's sweep.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum KnownBug {
    /// The topmost sites are equally high, and split each other's arcs.
    TopRow,
    /// The topmost sites are equally high, and their arcs are not in the order of x.
    UnsortedTopRow,
    /// A site event does not delete the circle event of the arc that it splits.
    FalseAlarm,
    /// A circle event does not delete the circle events of the two neighbours.
    NeighbourEvents,
    /// Breakpoints that move apart get a circle event.
    NoConvergenceTest,
    /// A circle event that is as high as the sweep line is taken for a past one.
    EventOnLine,
    /// The search for the arc above a site uses the wrong crossing of two parabolas.
    WrongRoot,
    /// One of the two new triples of an event is not tested.
    UntestedTriple,
    /// A circle event is queued at the centre or the top of its circle.
    CentreKey,
    /// Equal points get an arc each.
    Duplicates,
    /// The loop ends with the last site, while circle events are still queued.
    LeftoverEvents,
}

impl KnownBug {
    /// Every bug that has a name.
    pub const ALL: &[Self] = &[
        Self::TopRow,
        Self::UnsortedTopRow,
        Self::FalseAlarm,
        Self::NeighbourEvents,
        Self::NoConvergenceTest,
        Self::EventOnLine,
        Self::WrongRoot,
        Self::UntestedTriple,
        Self::CentreKey,
        Self::Duplicates,
        Self::LeftoverEvents,
    ];

    /// A word for it. `--bug` of the program in `examples/student` takes the same.
    pub fn key(self) -> &'static str {
        match self {
            Self::TopRow => "top-row",
            Self::UnsortedTopRow => "unsorted-top-row",
            Self::FalseAlarm => "false-alarm",
            Self::NeighbourEvents => "neighbour-events",
            Self::NoConvergenceTest => "no-convergence-test",
            Self::EventOnLine => "event-on-line",
            Self::WrongRoot => "wrong-root",
            Self::UntestedTriple => "untested-triple",
            Self::CentreKey => "centre-key",
            Self::Duplicates => "duplicates",
            Self::LeftoverEvents => "leftover-events",
        }
    }

    /// A few words in lower case, to stand in a sentence.
    pub fn name(self) -> &'static str {
        match self {
            Self::TopRow => "no special case for the top row",
            Self::UnsortedTopRow => "top row not sorted",
            Self::FalseAlarm => "false alarm not deleted at a site event",
            Self::NeighbourEvents => "neighbours' false alarms not deleted at a circle event",
            Self::NoConvergenceTest => "no test that the breakpoints converge",
            Self::EventOnLine => "circle event at the height of the sweep line dropped",
            Self::WrongRoot => "wrong root for a breakpoint",
            Self::UntestedTriple => "new triple not tested for a circle event",
            Self::CentreKey => "circle event not queued at the circle's lowest point",
            Self::Duplicates => "duplicate points not merged",
            Self::LeftoverEvents => "circle events left in the queue after the last site",
        }
    }

    /// What goes wrong and how to mend it, in whole sentences, for a line that moves down.
    pub fn explanation(self) -> &'static str {
        match self {
            Self::TopRow => {
                "While all sites so far are as high as the sweep line, their arcs are vertical rays, and there is no arc \
                 above a new site to split. Put its arc beside the others, with one breakpoint."
            }
            Self::UnsortedTopRow => {
                "The arcs of the topmost sites must lie in the order of their x. Sort equally high sites by x, or insert \
                 each arc on the side where its site is."
            }
            Self::FalseAlarm => {
                "When a site splits an arc, the three arcs of that arc's circle event are no longer neighbours. Delete \
                 the event from the queue, or mark it so that it is skipped."
            }
            Self::NeighbourEvents => {
                "When an arc vanishes, the circle events of the arcs on its left and right are for triples that no longer \
                 exist. Delete both before testing the two new triples."
            }
            Self::NoConvergenceTest => {
                "Any three sites that are not on a line have a circle, but the middle arc shrinks only if its breakpoints \
                 converge. Queue an event exactly when the left, middle and right sites turn clockwise."
            }
            Self::EventOnLine => {
                "A site under a breakpoint, or four sites on a circle, give a circle event that is due at once, and \
                 rounding may even put it above the line. Do not compare its height with the line's: the turn of its \
                 three sites decides."
            }
            Self::WrongRoot => {
                "Two parabolas cross twice, and which crossing is the breakpoint depends on which arc is on the left. It \
                 is the left crossing if the left arc's site is the higher one, and otherwise the right crossing."
            }
            Self::UntestedTriple => {
                "Each event makes two new triples of neighbouring arcs: one on each side of the new arc, or of the gap \
                 that an arc leaves. Test both for a circle event."
            }
            Self::CentreKey => {
                "The vertex is at the centre of the circle, but the arc vanishes only when the sweep line reaches the \
                 circle's lowest point. Queue the event at the centre's height minus the radius."
            }
            Self::Duplicates => {
                "Two equal points have no bisector, so they cannot have an arc each. Keep one of them, which is easy \
                 once the sites are sorted."
            }
            Self::LeftoverEvents => {
                "Arcs go on vanishing below the lowest site. Run the loop until the queue has no circle event left \
                 either."
            }
        }
    }
}

impl fmt::Display for KnownBug {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(self.name())
    }
}
