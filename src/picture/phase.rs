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

/// Which parts of its handler the last step has carried out. The canvas, the strip and the queue all go by this.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Done {
    pub false_alarms: bool,
    pub splice: bool,
    pub edges: bool,
    pub neighbours: bool,
}

impl Done {
    pub const ALL: Self = Self { false_alarms: true, splice: true, edges: true, neighbours: true };

    /// When a handler with these `phases` has come as far as `shown`. A step as a whole has done all, and a phase that
    /// the handler lacks leaves nothing to wait for.
    pub fn of(phases: &[Phase], shown: Option<Phase>) -> Self {
        let Some(line) = phases.iter().position(|&phase| Some(phase) == shown) else { return Self::ALL };
        let is_done = |phase: Phase| !phases[line + 1..].contains(&phase);
        let deleting = if phases.contains(&Phase::FalseAlarms) { Phase::FalseAlarms } else { Phase::Neighbours };
        Self {
            false_alarms: is_done(deleting),
            splice: is_done(Phase::Splice),
            edges: is_done(Phase::Edges),
            neighbours: is_done(Phase::Neighbours),
        }
    }
}
