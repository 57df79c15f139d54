//! The layers, the panels and the arithmetic that a scene asks for in its `show` field.

use beachline::scene::Show;
use beachline::textbook::Arithmetic;

use crate::picture::{Layer, Layers};

/// Something that is shown beside the picture.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Panel {
    Queue,
    Pseudocode,
    Tree,
    /// The tree's search for each site, at which a clicker stops before it shows the step.
    Search,
    EdgeList,
    /// The work of the sweep, plotted against the number of points.
    Counts,
    Cones,
}

/// What a scene needs in sight to make its point. What it does not name stays as the person has it.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Staging {
    pub layers: Vec<Layer>,
    pub hidden_layers: Vec<Layer>,
    pub panels: Vec<Panel>,
    pub arithmetic: Arithmetic,
}

impl Panel {
    pub const ALL: [Self; 7] =
        [Self::Queue, Self::Pseudocode, Self::Tree, Self::Search, Self::EdgeList, Self::Counts, Self::Cones];

    /// Its name in scene files.
    pub fn key(self) -> &'static str {
        match self {
            Self::Queue => "queue",
            Self::Pseudocode => "pseudocode",
            Self::Tree => "tree",
            Self::Search => "search",
            Self::EdgeList => "edge-list",
            Self::Counts => "counts",
            Self::Cones => "cones",
        }
    }
}

impl Staging {
    /// What is unknown or contradictory is left out, with a warning.
    pub(super) fn of(show: &Show, warnings: &mut Vec<String>) -> Self {
        let mut layers = find_all(&show.layers, "layer", &Layer::ALL, Layer::key, warnings);
        let mut hidden_layers = find_all(&show.hide, "layer", &Layer::ALL, Layer::key, warnings);
        for layer in Layer::ALL {
            if layers.contains(&layer) && hidden_layers.contains(&layer) {
                warnings
                    .push(format!("`show` has {:?} in both `layers` and `hide`, and both are ignored", layer.key()));
                layers.retain(|&other| other != layer);
                hidden_layers.retain(|&other| other != layer);
            }
        }
        let panels = find_all(&show.panels, "panel", &Panel::ALL, Panel::key, warnings);
        Self { layers, hidden_layers, panels, arithmetic: read_arithmetic(show, warnings) }
    }

    pub(super) fn write_to(&self, show: &mut Show) {
        show.layers = self.layers.iter().map(|layer| layer.key().to_owned()).collect();
        show.hide = self.hidden_layers.iter().map(|layer| layer.key().to_owned()).collect();
        show.panels = self.panels.iter().map(|panel| panel.key().to_owned()).collect();
        if self.arithmetic != Arithmetic::Exact {
            show.arithmetic = Some(self.arithmetic.key().to_owned());
            show.epsilon = Some(self.arithmetic.epsilon()).filter(|&epsilon| epsilon > 0.0);
        }
    }

    /// Asks for just these layers, whichever a person has on.
    pub fn name_all_layers(&mut self, layers: Layers) {
        (self.layers, self.hidden_layers) = Layer::ALL.into_iter().partition(|&layer| layers.has(layer));
    }

    /// `layers`, with those switched on and off that the scene names.
    pub fn applied_to(&self, mut layers: Layers) -> Layers {
        for layer in Layer::ALL {
            let to_toggle = if layers.has(layer) { &self.hidden_layers } else { &self.layers };
            if to_toggle.contains(&layer) {
                layers.toggle(layer);
            }
        }
        layers
    }
}

/// Those of `known` that `keys` name, each once.
fn find_all<T: Copy + PartialEq>(
    keys: &[String],
    noun: &str,
    known: &[T],
    key_of: fn(T) -> &'static str,
    warnings: &mut Vec<String>,
) -> Vec<T> {
    let mut found = Vec::new();
    for key in keys {
        match known.iter().find(|&&candidate| key_of(candidate) == key) {
            Some(named) if found.contains(named) => {}
            Some(&named) => found.push(named),
            None => {
                let choices: Vec<&str> = known.iter().copied().map(key_of).collect();
                let choices = choices.join(", ");
                warnings.push(format!(
                    "`show` names the {noun} {key:?}, which is unknown and ignored; there are {choices}"
                ));
            }
        }
    }
    found
}

fn read_arithmetic(show: &Show, warnings: &mut Vec<String>) -> Arithmetic {
    let mut epsilon = show.epsilon.unwrap_or(0.0);
    if !epsilon.is_finite() || epsilon < 0.0 {
        warnings
            .push(format!("`show` has the epsilon {epsilon}, which is ignored: it must be finite and not below zero"));
        epsilon = 0.0;
    }
    let known = [Arithmetic::Exact, Arithmetic::F64 { epsilon }, Arithmetic::F32 { epsilon }];
    let named = find_all(show.arithmetic.as_slice(), "arithmetic", &known, Arithmetic::key, warnings);
    let arithmetic = named.first().copied().unwrap_or_default();
    if arithmetic == Arithmetic::Exact && epsilon > 0.0 {
        warnings.push("`show` has an epsilon, which is ignored: exact arithmetic has none".to_owned());
    }
    arithmetic
}
