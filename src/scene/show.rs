use serde::{Deserialize, Deserializer};

use crate::geometry::Point;

/// What a scene is about, if that is not the plain sweep: the window and `beachline render` open it so. The fields are named
/// for that command's options.
#[derive(Clone, Debug, Default, PartialEq, Deserialize)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct Show {
    /// The algorithm to step through.
    #[serde(deserialize_with = "given")]
    pub algorithm: Option<String>,
    /// What is read from the diagram.
    pub with: Vec<String>,
    /// The pruning angle of the medial axis, in degrees.
    #[serde(deserialize_with = "given")]
    pub prune: Option<f64>,
    /// The distance of an offset.
    #[serde(deserialize_with = "given")]
    pub offset: Option<f64>,
    /// Whether that offset is repeated inside closed outlines.
    pub pocket: bool,
    /// The ends of a widest path.
    #[serde(deserialize_with = "given")]
    pub path: Option<[Point; 2]>,
    /// The radius of a disc that is to go between them.
    #[serde(deserialize_with = "given")]
    pub disc: Option<f64>,
}

/// A field that is there needs no `Some`.
fn given<'de, D: Deserializer<'de>, T: Deserialize<'de>>(deserializer: D) -> Result<Option<T>, D::Error> {
    T::deserialize(deserializer).map(Some)
}

impl Show {
    /// The fields that are set, as a scene file has them.
    pub(super) fn fields(&self) -> Vec<String> {
        let quoted = |name: &String| ron::to_string(name).unwrap_or_default();
        let number = |name: &str, value: Option<f64>| value.map(|value| format!("{name}: {value:?}"));
        let fields = [
            self.algorithm.as_ref().map(|name| format!("algorithm: {}", quoted(name))),
            (!self.with.is_empty())
                .then(|| format!("with: [{}]", self.with.iter().map(quoted).collect::<Vec<_>>().join(", "))),
            number("prune", self.prune),
            number("offset", self.offset),
            self.pocket.then(|| "pocket: true".to_owned()),
            self.path.map(|[a, b]| format!("path: (({:?}, {:?}), ({:?}, {:?}))", a.x, a.y, b.x, b.y)),
            number("disc", self.disc),
        ];
        fields.into_iter().flatten().collect()
    }
}
