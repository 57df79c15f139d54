//! Offsets and the medial axis as contours to write to a file, and the loose ends that can spoil them.

use beachline::diagram::Offsets;
use beachline::{Contour, Diagram, Point};

use crate::picture::{Ink, Mark, MarkShape};
use crate::words::{counted, size};

/// A pocket with more passes than this is refused.
const MOST_PASSES: usize = 500;

/// What can be written as contours.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ContourKind {
    Offsets,
    MedialAxis,
}

/// The contours that are wanted, with their numbers.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum ContourRequest {
    Offset {
        distance: f64,
    },
    /// The loops at `step`, twice `step` and so on, inside closed outlines.
    Pocket {
        step: f64,
    },
    MedialAxis {
        pruning: f64,
    },
}

impl ContourRequest {
    pub fn offsets(distance: f64, is_pocket: bool) -> Self {
        if is_pocket { Self::Pocket { step: distance } } else { Self::Offset { distance } }
    }

    pub fn needs_closed_outlines(self) -> bool {
        !matches!(self, Self::Offset { .. })
    }

    /// The contours, of which there may be none; or why they are refused.
    pub fn contours(self, diagram: &Diagram) -> Result<Vec<Contour>, String> {
        match self {
            Self::Offset { distance } => Ok(Offsets::new(diagram).at(distance)),
            Self::Pocket { step } => Offsets::new(diagram)
                .pocket_within(step, MOST_PASSES)
                .ok_or_else(|| format!("at that distance the pocket would take more than {MOST_PASSES} passes")),
            Self::MedialAxis { pruning } => Ok(diagram.medial_axis_contours(pruning)),
        }
    }

    /// The same, but an empty result is refused too, since an empty file would look like a success.
    pub fn contours_to_write(self, diagram: &Diagram) -> Result<Vec<Contour>, String> {
        let contours = self.contours(diagram)?;
        if contours.is_empty() {
            return Err(
                "there is nothing to write: no closed outline has an axis, or room for that distance".to_owned()
            );
        }
        Ok(contours)
    }
}

/// The points in which just one curve ends. A gap makes a whole outline count for nothing, and is often too small to see.
pub struct LooseEnds {
    places: Vec<Point>,
    /// A clause without a capital or a full stop.
    pub description: String,
}

impl LooseEnds {
    /// `None` if every outline is closed.
    pub fn of(diagram: &Diagram) -> Option<Self> {
        let sites = diagram.sites();
        let places: Vec<Point> = diagram.loose_ends().into_iter().map(|end| sites.site(end).bounds().min).collect();
        let first = places.first()?;
        let whereabouts = match diagram.narrowest_gap() {
            Some(gap) => format!("the closest two are {} apart, at ({}, {})", size(gap.width), gap.at.x, gap.at.y),
            None => format!("at ({}, {})", first.x, first.y),
        };
        let verb = if places.len() == 1 { "is" } else { "are" };
        let count = counted(places.len(), "loose end");
        let description = format!("there {verb} {count}, and what has one is no closed outline; {whereabouts}");
        Some(Self { places, description })
    }

    pub fn marks(&self) -> impl Iterator<Item = Mark> {
        self.places.iter().map(|&end| MarkShape::Ring(end).inked(Ink::Hue(1), 10.0))
    }
}
