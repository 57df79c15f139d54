//! The names under which events are shown.

use serde::{Deserialize, Serialize};

/// What the sweep line has reached.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum EventKind {
    /// A lone point: the textbook's site event.
    Site,
    /// The free end of a curve that lies below it.
    Start,
    /// The free end of a curve that lies above it.
    End,
    /// A point where two curves end.
    Joint,
    /// A point where three or more curves end, as where two shapes cross.
    Cross,
    /// The top of a circle or an arc.
    Top,
    /// The bottom of a circle or an arc.
    Merge,
    /// The bottom of an empty circle that touches three or more sites.
    Circle,
}

impl EventKind {
    /// Every kind.
    pub const ALL: [Self; 8] =
        [Self::Site, Self::Start, Self::End, Self::Joint, Self::Cross, Self::Top, Self::Merge, Self::Circle];

    /// The name in lower case, as `beachline trace` writes it.
    pub fn name(self) -> &'static str {
        match self {
            Self::Site => "site",
            Self::Start => "start",
            Self::End => "end",
            Self::Joint => "joint",
            Self::Cross => "cross",
            Self::Top => "top",
            Self::Merge => "merge",
            Self::Circle => "circle",
        }
    }
}
