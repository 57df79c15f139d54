//! Which circle lies in which, by the sweep of Kim, Lee and Sugihara (2006).
//!
//! A vertical line moves from left to right. The circles that it crosses cut it into intervals, each of which lies
//! directly inside one circle or inside none. When the line reaches a new circle, the interval that it appears in names
//! its parent.

mod events;
mod hierarchy;
mod predicates;
mod steps;
mod sweep;

pub use hierarchy::Nesting;
pub use steps::Interval;

use super::descriptor::{AcceptedShapes, Descriptor};

pub(super) const DESCRIPTOR: Descriptor = Descriptor {
    key: "nesting",
    name: "Inclusion hierarchy",
    takes: AcceptedShapes::Circles,
    most_shapes_to_step: 20_000,
    build_diagram: None,
    count_operations: |sites| Ok(Nesting::new(sites.shapes())?.operations),
    make_story: Some(|sites| Ok(steps::make_story(sites))),
};
