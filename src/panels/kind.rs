//! Which panels there are, and which of them a run has.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PanelKind {
    Pseudocode,
    /// For nesting, the hierarchy; for the other algorithms that are no sweep, the steps ahead.
    Queue,
    /// For nesting, the intervals of its sweep line.
    Tree,
    EdgeList,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct PanelSet([bool; PanelKind::ALL.len()]);

impl PanelKind {
    pub const ALL: [Self; 4] = [Self::Pseudocode, Self::Queue, Self::Tree, Self::EdgeList];
}

impl PanelSet {
    pub fn has(self, kind: PanelKind) -> bool {
        self.0[kind as usize]
    }

    pub fn set(&mut self, kind: PanelKind, is_on: bool) {
        self.0[kind as usize] = is_on;
    }
}
