//! The finished Voronoi diagram, as a half-edge structure with analytic edges.
//!
//! A [`Diagram`] is walked through the handles [`Vertex`], [`Edge`], [`HalfEdge`] and [`Cell`]. Its methods read the
//! hull, the Delaunay graph, the medial axis and more from it. [`Offsets`], [`PostOffice`] and [`Roadmap`] prepare it
//! once for many questions.
//!
//! The *clearance* of a point is its distance to the nearest shape, which is the radius of its empty circle.
//!
//! ```
//! use beachline::{ConicKind, Diagram, Point, Shape};
//!
//! let circle = Shape::Circle { center: Point::new(0.0, 0.0), radius: 2.0 };
//! let diagram = Diagram::compute([circle, Shape::Point { at: Point::new(1.0, 0.0) }])?;
//! let edge = diagram.edges().next().unwrap();
//! assert_eq!(edge.kind(), ConicKind::Ellipse);
//! assert!(edge.from().is_none() && edge.to().is_none(), "a closed loop has no vertex");
//! # Ok::<(), beachline::Error>(())
//! ```

// The structure, and the two ways to build it.
mod assemble;
mod finish;
mod handles;

// What is read from it.
mod axis_contours;
mod empty_circle;
mod hull;
mod inscribed_circles;
mod loose_ends;
mod medial_axis;
mod neighbours;
mod offset;
mod outlines;
mod post_office;
mod route;
mod verify;

// What those share.
mod cyclic;
mod rounded;

use std::sync::Arc;

pub use handles::{Cell, Edge, HalfEdge, Vertex};
pub use loose_ends::Gap;
pub use offset::Offsets;
pub use post_office::PostOffice;
pub use route::{Roadmap, Route};
pub use verify::{Fault, Rule};

use crate::Error;
use crate::arrangement::{Arrangement, OBLIQUE, Side, Site, SiteId};
use crate::collections::id_type;
use crate::geometry::Shape;
use crate::sweep::{HalfEdgeId, PartialDiagram, Sweep, VertexId};

id_type! {
    /// Names an edge of a finished [`Diagram`].
    pub EdgeId
}

/// The Voronoi diagram of some shapes, where distance is to the curves themselves.
///
/// A cell covers both sides of its curve, and may have holes. An edge may be a closed loop without a vertex. A point
/// where curves meet is a vertex of radius zero, and sites on one empty circle share one vertex.
#[derive(Clone)]
pub struct Diagram {
    sites: Arc<Arrangement>,
    /// What the sweep wrote down, completed: it has no joins, and every `next` is set.
    graph: PartialDiagram,
    /// For each site, one half-edge of each loop around its cell, or [`HalfEdgeId::NONE`]. The first faces the site's
    /// outside or right, and the second its inside or left.
    loops: Vec<[HalfEdgeId; 2]>,
}

impl Diagram {
    /// Sweeps `shapes` in the direction that is fastest.
    pub fn compute(shapes: impl AsRef<[Shape]>) -> Result<Self, Error> {
        Self::from_sweep(Sweep::over(Arrangement::new(shapes, OBLIQUE)?))
    }

    /// The sites that own the cells.
    pub fn sites(&self) -> &Arrangement {
        &self.sites
    }

    /// All vertices, in the order of their ids.
    pub fn vertices(&self) -> impl ExactSizeIterator<Item = Vertex<'_>> {
        (0..self.graph.vertices.len() as u32).map(|id| self.vertex(VertexId(id)))
    }

    /// All edges, in the order of their ids.
    pub fn edges(&self) -> impl ExactSizeIterator<Item = Edge<'_>> {
        (0..self.graph.edges.len() as u32).map(|id| self.edge(EdgeId(id)))
    }

    /// All cells, in the order of their sites.
    pub fn cells(&self) -> impl ExactSizeIterator<Item = Cell<'_>> {
        self.sites.ids().map(|site| self.cell(site))
    }

    /// The vertex with this id.
    pub fn vertex(&self, id: VertexId) -> Vertex<'_> {
        Vertex { diagram: self, id }
    }

    /// The edge with this id.
    pub fn edge(&self, id: EdgeId) -> Edge<'_> {
        Edge { diagram: self, id }
    }

    /// The cell of this site.
    pub fn cell(&self, site: SiteId) -> Cell<'_> {
        Cell { diagram: self, site }
    }

    fn half_edge(&self, id: HalfEdgeId) -> HalfEdge<'_> {
        HalfEdge { diagram: self, id }
    }

    /// A half-edge of the loop that is listed for `side`. `None` if nothing borders that side, or if the loop of the
    /// other side of a segment or an arc goes around both.
    fn border_facing(&self, side: Side) -> Option<HalfEdge<'_>> {
        let first = self.loops[side.site().index()][usize::from(side.is_left())];
        (first != HalfEdgeId::NONE).then(|| self.half_edge(first))
    }

    /// All sites as things to measure distances to, in the order of their ids.
    fn drawn_sites(&self) -> Vec<Site> {
        self.sites.ids().map(|site| self.sites.drawn(site)).collect()
    }
}
