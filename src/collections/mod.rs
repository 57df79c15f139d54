//! The containers that both sweeps are built on: the one over the shapes, and the one over the sites.

mod event_queue;
mod groups;
mod linked_tree;
mod slab;
mod sorting;
#[cfg(test)]
mod tests;

pub(crate) use event_queue::{EventHandle, EventQueue, QueueEntry};
pub(crate) use groups::Groups;
pub(crate) use linked_tree::{Link, LinkedTree, SearchOutcome};
pub(crate) use sorting::sort_descending;

/// Defines a type for the indices of one list, so that they cannot be mixed up with those of another.
macro_rules! id_type {
    ($(#[$meta:meta])* $visibility:vis $name:ident) => {
        $(#[$meta])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, serde::Serialize)]
        $visibility struct $name(pub(crate) u32);

        impl $name {
            /// The position in the list of its kind, counted from zero.
            #[inline(always)]
            pub fn index(self) -> usize {
                self.0 as usize
            }
        }
    };
}

pub(crate) use id_type;
