//! Finds the points of a list that are near a place.

use rstar::RTree;
use rstar::primitives::GeomWithData;

use crate::geometry::{Point, Rect};

/// Keys are clamped to this, so that their squares are far from overflowing.
const LARGEST_KEY: f64 = 1e30;

/// Answers with indices into the list that it was made from.
pub(super) struct PointIndex {
    tree: RTree<GeomWithData<[f64; 2], usize>>,
    scene: Rect,
}

impl PointIndex {
    /// `scene` has some size.
    pub fn new(points: impl Iterator<Item = Point>, scene: Rect) -> Self {
        let entries = points.enumerate().map(|(index, at)| GeomWithData::new(key_of(at, scene), index));
        Self { tree: RTree::bulk_load(entries.collect()), scene }
    }

    /// `None` if there are no points.
    pub fn nearest(&self, to: Point) -> Option<usize> {
        self.tree.nearest_neighbor(key_of(to, self.scene)).map(|entry| entry.data)
    }

    pub fn within(&self, distance: f64, of: Point) -> impl Iterator<Item = usize> {
        let key_distance_squared = (distance / self.scene.size()).powi(2);
        self.tree.locate_within_distance(key_of(of, self.scene), key_distance_squared).map(|entry| entry.data)
    }
}

/// The tree squares distances, so it is given coordinates from the middle of the scene, in units of the scene's size.
fn key_of(at: Point, scene: Rect) -> [f64; 2] {
    let offset = at - scene.center();
    [offset.x, offset.y].map(|coordinate| (coordinate / scene.size()).clamp(-LARGEST_KEY, LARGEST_KEY))
}
