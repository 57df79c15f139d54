//! The parts of an event's handler, each of which can be shown by itself.

/// One line of a handler's pseudocode. Which of them a step has, and in which order, is up to its sweep.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Phase {
    /// Finding the place on the beach line.
    Locate,
    /// Deleting circle events.
    FalseAlarms,
    /// Removing and adding waves.
    Splice,
    /// Making the vertex, and ending and starting edges.
    Edges,
    /// Testing the waves that have new neighbours. A handler without [`Phase::FalseAlarms`] deletes their events here.
    Neighbours,
}
