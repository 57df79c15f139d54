//! Which panels there are, and which of them a run has.

use crate::overlays::staging::{Panel, Staging};
use crate::playback::{Playback, Run};

/// What the queue's panel is called for the nesting of circles.
pub const HIERARCHY_KEY: &str = "hierarchy";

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

    /// Its name in a scene file and on the command line.
    pub fn key(self) -> &'static str {
        self.in_scene().key()
    }

    /// What a scene asks for to get it.
    fn in_scene(self) -> Panel {
        match self {
            Self::Pseudocode => Panel::Pseudocode,
            Self::Queue => Panel::Queue,
            Self::Tree => Panel::Tree,
            Self::EdgeList => Panel::EdgeList,
        }
    }

    /// Its name on screen, which says what it holds for this run.
    pub fn title(self, playback: &Playback) -> &'static str {
        match (self, playback.run()) {
            (Self::Pseudocode, _) => "Pseudocode",
            (Self::Queue, Run::Sweep(_)) => "Queue",
            (Self::Queue, Run::Story(_)) => "Steps",
            (Self::Queue, Run::Nesting(_)) => "Hierarchy",
            (Self::Tree, Run::Nesting(_)) => "Intervals",
            (Self::Tree, _) => "Tree",
            (Self::EdgeList, _) => "Edge list",
        }
    }

    /// Why this run has no such panel, if it has none.
    pub fn obstacle(self, playback: &Playback) -> Option<&'static str> {
        match (self, playback.run()) {
            (Self::Tree, Run::Story(_)) => Some("only a sweep has a tree"),
            (Self::EdgeList, _) if playback.textbook().is_none() => {
                Some("only the textbook sweep, which is for points, has an edge list")
            }
            _ => None,
        }
    }
}

impl PanelSet {
    pub fn has(self, kind: PanelKind) -> bool {
        self.0[kind as usize]
    }

    pub fn set(&mut self, kind: PanelKind, is_on: bool) {
        self.0[kind as usize] = is_on;
    }

    pub fn iter(self) -> impl Iterator<Item = PanelKind> {
        PanelKind::ALL.into_iter().filter(move |&kind| self.has(kind))
    }

    /// With those that a scene asks for.
    pub fn with_those_of(self, staging: &Staging) -> Self {
        let asked = PanelKind::ALL.into_iter().filter(|kind| staging.panels.contains(&kind.in_scene()));
        self.iter().chain(asked).collect()
    }

    /// Without those that the run does not have.
    pub fn possible_for(self, playback: &Playback) -> Self {
        self.iter().filter(|kind| kind.obstacle(playback).is_none()).collect()
    }
}

impl FromIterator<PanelKind> for PanelSet {
    fn from_iter<I: IntoIterator<Item = PanelKind>>(kinds: I) -> Self {
        let mut set = Self::default();
        for kind in kinds {
            set.set(kind, true);
        }
        set
    }
}
