//! A diagram with all of its geometry worked out in `f64`.

use super::{Diagram, EdgeId};
use crate::arrangement::{Site, SiteId};
use crate::geometry::{Circle, Conic};
use crate::sweep::VertexId;

/// A diagram works out a site, a curve or a vertex anew each time that it is asked. This keeps all the answers.
pub(super) struct RoundedDiagram<'a> {
    pub diagram: &'a Diagram,
    sites: Vec<Site>,
    curves: Vec<Conic>,
    vertices: Vec<Circle>,
}

impl<'a> RoundedDiagram<'a> {
    pub fn new(diagram: &'a Diagram) -> Self {
        Self {
            diagram,
            sites: diagram.drawn_sites(),
            curves: diagram.edges().map(|edge| edge.curve(0.0)).collect(),
            vertices: diagram.vertices().map(|vertex| vertex.precise_circle()).collect(),
        }
    }

    pub fn site(&self, site: SiteId) -> &Site {
        &self.sites[site.index()]
    }

    pub fn curve(&self, edge: EdgeId) -> &Conic {
        &self.curves[edge.index()]
    }

    /// The empty circle of a vertex.
    pub fn circle(&self, vertex: VertexId) -> Circle {
        self.vertices[vertex.index()]
    }
}
