//! What a scene asks to be shown when it is opened.

use serde::{Deserialize, Deserializer};

use crate::geometry::Point;

/// What a scene is about, if that is not the plain sweep: the window and `beachline render` open it so. Most fields
/// are named for that command's options.
#[derive(Clone, Debug, Default, PartialEq, Deserialize)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct Show {
    /// The algorithm to step through.
    #[serde(deserialize_with = "implicit_some")]
    pub algorithm: Option<String>,
    /// What is read from the diagram.
    pub with: Vec<String>,
    /// The pruning angle of the medial axis, in degrees.
    #[serde(deserialize_with = "implicit_some")]
    pub prune: Option<f64>,
    /// The distance of an offset.
    #[serde(deserialize_with = "implicit_some")]
    pub offset: Option<f64>,
    /// Whether that offset is repeated inside closed outlines.
    pub pocket: bool,
    /// The ends of a widest path.
    #[serde(deserialize_with = "implicit_some")]
    pub path: Option<[Point; 2]>,
    /// The radius of a disc that is to go between them.
    #[serde(deserialize_with = "implicit_some")]
    pub disc: Option<f64>,
    /// Layers of the picture that are switched on, beside those that are on anyway.
    pub layers: Vec<String>,
    /// Layers that are switched off.
    pub hide: Vec<String>,
    /// Panels that are shown beside the picture.
    pub panels: Vec<String>,
    /// The numbers in which the textbook sweep computes: "exact", "f64" or "f32".
    #[serde(deserialize_with = "implicit_some")]
    pub arithmetic: Option<String>,
    /// With "f64" or "f32": numbers that differ by at most this count as equal.
    #[serde(deserialize_with = "implicit_some")]
    pub epsilon: Option<f64>,
}

/// Reads `offset: 0.5` as `Some(0.5)`, so that a file need not spell out the `Some`.
pub(super) fn implicit_some<'de, D: Deserializer<'de>, T: Deserialize<'de>>(
    deserializer: D,
) -> Result<Option<T>, D::Error> {
    T::deserialize(deserializer).map(Some)
}
