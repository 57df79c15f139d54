//! The sentence that says what one sees.

use super::camera::Viewpoint;

/// How far the plane has come.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stage {
    BeforeTheCones,
    Cutting,
    /// The cut is higher than the cones are drawn.
    OverTheCones,
    /// There is no plane.
    Finished,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sentence {
    Before,
    Cut,
    CutFromAbove,
    CutFromTheSide,
    Over,
    Finished,
    FinishedFromAbove,
}

impl Sentence {
    pub const ALL: [Self; 7] = [
        Self::Before,
        Self::Cut,
        Self::CutFromAbove,
        Self::CutFromTheSide,
        Self::Over,
        Self::Finished,
        Self::FinishedFromAbove,
    ];

    /// `viewpoint` is `None` once the person has turned the cones.
    pub fn of(stage: Stage, viewpoint: Option<Viewpoint>) -> Self {
        match (stage, viewpoint) {
            (Stage::BeforeTheCones, _) => Self::Before,
            (Stage::Cutting, Some(Viewpoint::Above)) => Self::CutFromAbove,
            (Stage::Cutting, Some(Viewpoint::Side)) => Self::CutFromTheSide,
            (Stage::Cutting, _) => Self::Cut,
            (Stage::OverTheCones, _) => Self::Over,
            (Stage::Finished, Some(Viewpoint::Above)) => Self::FinishedFromAbove,
            (Stage::Finished, _) => Self::Finished,
        }
    }

    pub fn text(self) -> &'static str {
        match self {
            Self::Before => {
                "The height of the cones is the distance to the nearest site. The red plane rises at 45° from the sweep \
                 line, and has not cut a cone yet."
            }
            Self::Cut => {
                "A cone's height is the distance to its site. The plane's height is the distance to the sweep line. The \
                 shadow of their cut is the beach line."
            }
            Self::CutFromAbove => {
                "From above, the cut is the beach line and the ridges are the Voronoi edges. The pale part is above \
                 the plane: it is not swept yet."
            }
            Self::CutFromTheSide => {
                "Seen along the sweep line, the plane is as steep as the cones. So it first touches a cone just when \
                 the line reaches its site."
            }
            Self::Over => {
                "The cones go on upwards without end. The red plane now cuts them higher up than they are drawn."
            }
            Self::Finished => {
                "The height of the cones is the distance to the nearest site. The ridges in which they meet lie over \
                 the Voronoi edges."
            }
            Self::FinishedFromAbove => {
                "From above, each cone covers its site's cell, and the ridges are the Voronoi edges."
            }
        }
    }
}
