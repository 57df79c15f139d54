//! Which circle lies in which, by the sweep of Kim, Lee and Sugihara (2006).

mod steps;
mod sweeper;

pub use steps::Interval;
pub use sweeper::Nesting;

use super::descriptor::{AcceptedShapes, Descriptor};

pub(super) const DESCRIPTOR: Descriptor = Descriptor {
    key: "nesting",
    name: "Inclusion hierarchy",
    takes: AcceptedShapes::Circles,
    most_shapes_to_step: 20_000,
    build_diagram: None,
    count_operations: |sites| Ok(Nesting::new(sites.shapes())?.operations),
    make_story: Some(|sites| Ok(steps::tell(sites))),
};
