//! What follows from which cells touch: the Delaunay graph, nearest neighbours and the spanning tree.

use petgraph::unionfind::UnionFind;

use super::Diagram;
use crate::arrangement::SiteId;

impl Diagram {
    /// The Delaunay graph: each pair of sites whose cells share an edge, once, in ascending order.
    ///
    /// ```
    /// # use beachline::{Diagram, Shape};
    /// let square = [(0.0, 0.0), (1.0, 0.0), (1.0, 1.0), (0.0, 1.0)].map(|at| Shape::Point { at: at.into() });
    /// let diagram = Diagram::compute(square)?;
    /// assert_eq!(diagram.delaunay().len(), 4, "opposite corners meet only in the vertex");
    /// assert_eq!(diagram.triangulation().unwrap().len(), 2);
    /// # Ok::<(), beachline::Error>(())
    /// ```
    pub fn delaunay(&self) -> Vec<[SiteId; 2]> {
        let pairs = self.edges().map(|edge| edge.sites()).filter(|[a, b]| a != b);
        let mut pairs: Vec<[SiteId; 2]> = pairs.map(|[a, b]| [a.min(b), a.max(b)]).collect();
        pairs.sort_unstable();
        pairs.dedup();
        pairs
    }

    /// A Delaunay triangulation, as counter-clockwise triangles. Cocircular points make a fan from the first of them.
    ///
    /// `None` unless all sites are points.
    pub fn triangulation(&self) -> Option<Vec<[SiteId; 3]>> {
        if !self.sites.are_points() {
            return None;
        }
        let mut triangles = Vec::new();
        for vertex in self.vertices() {
            let mut clockwise: Vec<SiteId> = vertex.leaving().map(|half| half.cell().site()).collect();
            let lowest_id = (0..clockwise.len()).min_by_key(|&index| clockwise[index])?;
            clockwise.rotate_left(lowest_id);
            for pair in clockwise[1..].windows(2) {
                triangles.push([clockwise[0], pair[1], pair[0]]);
            }
        }
        Some(triangles)
    }

    /// For each point, the nearest other one, which only a lone point lacks. Of equals, it is the first.
    ///
    /// `None` unless all sites are points.
    ///
    /// ```
    /// # use beachline::{Diagram, Shape};
    /// let diagram = Diagram::compute([0.0, 1.0, 5.0].map(|x| Shape::Point { at: (x, 0.0).into() }))?;
    /// let [a, b, c] = diagram.sites().ids().collect::<Vec<_>>()[..] else { unreachable!() };
    /// assert_eq!(diagram.nearest_neighbours(), Some(vec![Some(b), Some(a), Some(b)]));
    /// assert_eq!(diagram.closest_pair(), Some([a, b]));
    /// assert_eq!(diagram.spanning_tree(), Some(vec![[a, b], [b, c]]));
    /// # Ok::<(), beachline::Error>(())
    /// ```
    pub fn nearest_neighbours(&self) -> Option<Vec<Option<SiteId>>> {
        if !self.sites.are_points() {
            return None;
        }
        Some(self.sites.ids().map(|point| self.nearest_neighbour(point)).collect())
    }

    /// The nearest point to `point` is among those whose cells border its own.
    fn nearest_neighbour(&self, point: SiteId) -> Option<SiteId> {
        let neighbours = self.cell(point).border().map(|half| half.twin().cell().site());
        neighbours.min_by(|&a, &b| self.sites.compare_lengths([point, a], [point, b]).then(a.cmp(&b)))
    }

    /// The two points that are nearest to each other. `None` unless all sites are points, and there are two.
    pub fn closest_pair(&self) -> Option<[SiteId; 2]> {
        if !self.sites.are_points() {
            return None;
        }
        self.delaunay().into_iter().min_by(|&a, &b| self.sites.compare_lengths(a, b))
    }

    /// The Euclidean minimum spanning tree, shortest link first. `None` unless all sites are points.
    pub fn spanning_tree(&self) -> Option<Vec<[SiteId; 2]>> {
        if !self.sites.are_points() {
            return None;
        }
        // Kruskal's algorithm on the Delaunay graph, which contains the tree: keep each link that joins two components.
        let mut links = self.delaunay();
        links.sort_by(|&a, &b| self.sites.compare_lengths(a, b));
        let mut components = UnionFind::new(self.sites.len());
        links.retain(|[a, b]| components.union(a.0, b.0));
        Some(links)
    }
}
