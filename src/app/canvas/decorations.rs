//! What the overlays and the debugger lay over the picture, on the canvas and in exports.

use crate::app::debugger::marks;
use crate::app::debugger::state::Debugger;
use crate::app::overlay_drawer::state::Overlays;
use crate::app::settings::Page;
use crate::app::teaching::state::Teaching;
use crate::picture::{Layers, Mark};
use crate::playback::Playback;

pub struct DecorationSources<'a> {
    pub chosen_layers: Layers,
    /// The debugger's page, if that is in sight.
    pub page: Option<Page>,
    pub overlays: &'a Overlays,
    pub debugger: &'a Debugger,
    pub teaching: &'a Teaching,
}

/// The first two lists may be long, and are only borrowed.
pub struct Decorations<'a> {
    of_overlays: &'a [Mark],
    of_their_result: &'a [Mark],
    /// Those that are made anew for each frame.
    pub passing: Vec<Mark>,
    /// Whether the diagram fades behind them.
    pub fades: bool,
}

impl<'a> DecorationSources<'a> {
    /// The layers that are drawn now.
    pub fn layers(&self) -> Layers {
        let mut layers = self.overlays.choice.added_to(self.chosen_layers);
        // In a quiz, these would give the answer away.
        if self.teaching.quiz().is_some() {
            layers.pending_events = false;
            layers.ghost = false;
            layers.delaunay = false;
            layers.hides_change = self.teaching.is_before_answer();
        }
        layers
    }

    pub fn decorations(&self, playback: &Playback) -> Decorations<'a> {
        // Overlays are read from the finished diagram, which a quiz must not show.
        if let Some(quiz) = self.teaching.quiz() {
            return Decorations { of_overlays: &[], of_their_result: &[], passing: quiz.marks(), fades: false };
        }
        let shown_result = if self.page == Some(Page::Compare) { self.debugger.comparing.their_marks() } else { None };
        Decorations {
            of_overlays: self.overlays.drawn(playback).map_or(&[], |drawn| &drawn.marks),
            of_their_result: shown_result.unwrap_or_default(),
            passing: self.page.map(|page| marks::of_page(self.debugger, page, playback)).unwrap_or_default(),
            fades: self.overlays.choice.fades_diagram() || shown_result.is_some(),
        }
    }
}

impl Decorations<'_> {
    /// From the bottom up.
    pub fn marks(&self) -> [&[Mark]; 3] {
        [self.of_overlays, self.of_their_result, &self.passing]
    }
}
