//! The formats of a picture, and all that differs between them apart from their writers.

use std::path::Path;

use crate::overlays::staging::Staging;
use crate::panels::{PanelKind, PanelSet};

/// In pixels.
pub const LONGEST_SIDE: u32 = 16_384;

const TREE_ON_A_PAGE: u32 = 300;

/// A file that holds every step in full is refused beyond this many.
const MOST_STEPS_IN_FULL: usize = 2000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PictureFormat {
    Png,
    Svg,
    Tikz,
    /// TikZ, with an overlay for each step.
    Beamer,
    Gif,
    Html,
}

pub struct FormatTraits {
    /// These two are shown in the export dialog.
    pub name: &'static str,
    pub description: &'static str,
    pub extension: &'static str,
    /// These two are in pixels.
    pub usual_size: [u32; 2],
    pub longest_side: u32,
    pub steps: StepsHeld,
    pub words: WordsPlace,
    /// A figure on a page or a slide is small, and needs heavier lines and type.
    pub is_for_print: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum StepsHeld {
    One,
    /// Every step, and a run with more steps than this is refused.
    UpTo(usize),
    /// The whole run, of which a long one has steps left out.
    Sampled,
}

/// Where the words of a step go.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum WordsPlace {
    /// Into a band under the picture, if they are asked for.
    Band,
    /// Into text of the format's own, if they are asked for.
    OwnText,
    /// Into text of the format's own, always.
    AlwaysOwnText,
}

impl PictureFormat {
    pub const ALL: [Self; 6] = [Self::Png, Self::Svg, Self::Tikz, Self::Beamer, Self::Gif, Self::Html];

    pub fn traits(self) -> FormatTraits {
        let single_picture = |name, description, extension| FormatTraits {
            name,
            description,
            extension,
            usual_size: [1600, 1000],
            longest_side: LONGEST_SIDE,
            steps: StepsHeld::One,
            words: WordsPlace::Band,
            is_for_print: false,
        };
        match self {
            Self::Png => single_picture("PNG", "This step, as pixels.", "png"),
            Self::Svg => single_picture("SVG", "This step, as a vector graphic.", "svg"),
            Self::Tikz => FormatTraits {
                words: WordsPlace::OwnText,
                is_for_print: true,
                ..single_picture(
                    "TikZ",
                    "This step, as a LaTeX document whose picture can be pasted into another.",
                    "tex",
                )
            },
            Self::Beamer => FormatTraits {
                // The shape of the space that a slide has left for its picture.
                usual_size: [1600, 716],
                steps: StepsHeld::UpTo(MOST_STEPS_IN_FULL),
                words: WordsPlace::AlwaysOwnText,
                is_for_print: true,
                ..single_picture("Beamer", "LaTeX slides with an overlay and words for each step.", "tex")
            },
            // Hundreds of frames are drawn, so each is smaller.
            Self::Gif => FormatTraits {
                usual_size: [800, 500],
                longest_side: LONGEST_SIDE / 4,
                steps: StepsHeld::Sampled,
                ..single_picture("GIF", "An animation of all steps.", "gif")
            },
            Self::Html => FormatTraits {
                steps: StepsHeld::UpTo(MOST_STEPS_IN_FULL),
                words: WordsPlace::AlwaysOwnText,
                ..single_picture(
                    "HTML",
                    "One page for a browser that steps with keys and a slider, with words for each step.",
                    "html",
                )
            },
        }
    }

    pub fn extension(self) -> &'static str {
        self.traits().extension
    }

    pub fn has_all_steps(self) -> bool {
        self.traits().steps != StepsHeld::One
    }

    /// The panels that it has unless others are chosen. Slides and pages have those that the scene asks for.
    pub fn usual_panels(self, staging: &Staging) -> PanelSet {
        match self {
            Self::Png | Self::Svg | Self::Tikz | Self::Gif => PanelSet::default(),
            Self::Beamer => PanelSet::default().with_those_of(staging),
            Self::Html => PanelSet::from_iter([PanelKind::Pseudocode, PanelKind::Queue]).with_those_of(staging),
        }
    }

    /// In pixels. On a page the tree is added under the picture, and takes no room from it.
    pub fn usual_size(self, panels: PanelSet) -> [u32; 2] {
        let [width, height] = self.traits().usual_size;
        let is_taller = self == Self::Html && panels.has(PanelKind::Tree);
        [width, if is_taller { height + TREE_ON_A_PAGE } else { height }]
    }

    /// Whether a panel is drawn on the picture's sheet. A page has all but the tree as text of its own.
    pub(super) fn draws_panel(self, kind: PanelKind) -> bool {
        self != Self::Html || kind == PanelKind::Tree
    }

    /// A `.tex` file is taken for a single picture.
    pub fn of_path(path: &Path) -> Option<Self> {
        let extension = path.extension()?;
        Self::ALL.into_iter().find(|format| extension.eq_ignore_ascii_case(format.extension()))
    }

    /// Says why a run of this many steps cannot be written at this size, if it cannot.
    pub fn check(self, step_count: usize, size: [u32; 2]) -> Result<(), String> {
        let FormatTraits { longest_side, steps, .. } = self.traits();
        if size.iter().any(|side| !(1..=longest_side).contains(side)) {
            return Err(format!("each side must be from 1 to {longest_side} pixels"));
        }
        match steps {
            StepsHeld::UpTo(most) if step_count > most => {
                Err(format!("it has {step_count} steps, and such a file holds at most {most}"))
            }
            _ => Ok(()),
        }
    }
}
