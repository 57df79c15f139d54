//! What a wrong result for a scene of points shows about its vertices.

use beachline::timeline::Names;
use beachline::{Circle, Diagram, Point, Rect, Shape, SiteId};

use crate::cli::grade::trial::Trial;

/// Two places are the same within this share of the scene's size, or of a vertex's radius if that is larger. Symptoms
/// are gross, so this is generous.
const SAME_SHARE: f64 = 1e-3;
/// Three sites are equally far from a place within this share of their distance.
const EQUALLY_FAR_SHARE: f64 = 1e-5;

/// A vertex of theirs that is the centre of a circle through three sites, but of one that is not empty.
pub struct FalseVertex {
    pub circle: Circle,
    /// What is wrong with it, as a sentence.
    pub description: String,
}

/// The vertices that they list, or if they list none, the ends of their edges.
fn their_vertices(trial: &Trial) -> Vec<Point> {
    let Some(claim) = &trial.claim else { return Vec::new() };
    let listed: Vec<Point> = claim.vertices().collect();
    if !listed.is_empty() {
        return listed;
    }
    claim.paths().flat_map(|path| [path.first(), path.last()]).flatten().copied().collect()
}

/// How often they have the vertex with this circle.
pub fn copies_of(vertex: Circle, trial: &Trial) -> usize {
    let size = Shape::bounds_of(&trial.shapes).map_or(0.0, |bounds| bounds.size());
    let reach = SAME_SHARE * size.max(vertex.radius);
    their_vertices(trial).into_iter().filter(|theirs| theirs.distance(vertex.center) <= reach).count()
}

/// The empty circles of the true vertices.
pub fn true_vertices(trial: &Trial) -> Vec<Circle> {
    let Ok(diagram) = Diagram::compute(&trial.shapes) else { return Vec::new() };
    diagram.vertices().map(|vertex| vertex.circle()).collect()
}

/// False for a run that gave no result. A vertex beyond all their edges does not count, since a frame may hide it.
pub fn lacks_a_vertex(trial: &Trial) -> bool {
    let Some(claim) = &trial.claim else { return false };
    let reach = Rect::of_points(claim.paths().flatten().copied());
    let is_in_reach = |vertex: &Circle| reach.is_none_or(|reach| reach.contains(vertex.center));
    true_vertices(trial).into_iter().filter(is_in_reach).any(|vertex| copies_of(vertex, trial) == 0)
}

/// The first that they have, if the scene is of points.
pub fn false_vertex(trial: &Trial) -> Option<FalseVertex> {
    Shape::check_all_points(&trial.shapes).ok()?;
    let diagram = trial.sweep().ok()?.diagram().ok()?;
    their_vertices(trial).into_iter().find_map(|place| false_vertex_at(place, &diagram))
}

fn false_vertex_at(center: Point, diagram: &Diagram) -> Option<FalseVertex> {
    let sites = diagram.sites();
    let distance = |site: SiteId| sites.site(site).bounds().min.distance(center);
    let mut by_distance: Vec<SiteId> = sites.ids().collect();
    by_distance.sort_by(|&a, &b| distance(a).total_cmp(&distance(b)));

    let is_on_circle = |triple: &&[SiteId]| distance(triple[0]) >= (1.0 - EQUALLY_FAR_SHARE) * distance(triple[2]);
    let mut triple = by_distance.windows(3).find(is_on_circle)?.to_vec();
    let radius = distance(triple[0]);
    let nearest = by_distance[0];
    if distance(nearest) >= (1.0 - SAME_SHARE) * radius {
        return None;
    }
    triple.sort();
    let names = Names::new(sites);
    let description = format!(
        "It has a vertex at the centre of the circle through {}, but that circle holds {}.",
        names.list(triple),
        names.site(nearest)
    );
    Some(FalseVertex { circle: Circle { center, radius }, description })
}
