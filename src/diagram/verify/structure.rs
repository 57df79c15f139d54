//! The checks of how half-edges are linked, which need no geometry.

use super::fault::{Faults, Rule};
use super::plain::{HalfEdgeCycle, PlainDiagram, PlainLoop, PlainSite, twin};
use crate::arrangement::Site;

/// Each half-edge is followed by one of its own, which borders the same cell and starts where it ends.
pub(super) fn check_links(diagram: &PlainDiagram, faults: &mut Faults) {
    let mut has_predecessor = vec![false; diagram.halves.len()];
    for (index, half) in diagram.halves.iter().enumerate() {
        let edge = index / 2;
        let next = diagram.halves[half.next];
        let end = diagram.halves[twin(index)].origin;
        let mut report = |what: &str| {
            let at = end.map(|vertex| diagram.vertices[vertex].center);
            faults.report(Rule::HalfEdges, at, format_args!("the half-edge after edge {edge} {what}"));
        };

        if has_predecessor[half.next] {
            report("follows another one too");
        }
        has_predecessor[half.next] = true;
        if next.site != half.site {
            report("belongs to another cell");
        }
        if next.origin != end {
            report("does not start where it ends");
        }
        if diagram.is_closed_loop(edge) && half.next != index {
            report("is not itself, though it is a closed loop");
        }
    }
}

/// Walking the loops that the cells list visits each half-edge once.
pub(super) fn check_listed_loops(diagram: &PlainDiagram, faults: &mut Faults) {
    let mut seen = vec![false; diagram.halves.len()];
    for &PlainLoop { site, first } in &diagram.loops {
        let is_own = diagram.halves.get(first).is_some_and(|half| half.site == site);
        if !is_own || seen[first] {
            faults.report(
                Rule::HalfEdges,
                None,
                format_args!("the cell of site {site} lists a loop twice, or another's"),
            );
            continue;
        }
        let mut half = first;
        while !seen[half] {
            seen[half] = true;
            half = diagram.halves[half].next;
        }
    }
    if seen.contains(&false) {
        faults.report(Rule::HalfEdges, None, "a loop is listed by no cell");
    }
}

/// The half-edges that leave a vertex form one ring around it, and are enough to make a vertex.
pub(super) fn check_vertex_rings(diagram: &PlainDiagram, faults: &mut Faults) {
    let next_around_origin = |half: usize| diagram.halves[twin(half)].next;
    let borders_arc = |half: usize| matches!(diagram.sites[diagram.halves[half].site].geometry, Site::Arc { .. });

    let mut ring_counts = vec![0; diagram.vertices.len()];
    for HalfEdgeCycle { first, length: degree } in diagram.cycles(next_around_origin) {
        let Some(vertex) = diagram.halves[first].origin else { continue };
        ring_counts[vertex] += 1;

        // Fewer than three edges meet only where curves do, and at the centre of an arc.
        let circle = diagram.vertices[vertex];
        let is_joint = degree == 2 && circle.radius == 0.0;
        let may_be_center_of_arc = borders_arc(first) || borders_arc(twin(first));
        if degree < 3 && !is_joint && !may_be_center_of_arc {
            faults.report(
                Rule::HalfEdges,
                Some(circle.center),
                format_args!("vertex {vertex} has only {degree} edges"),
            );
        }
    }
    for (vertex, &count) in ring_counts.iter().enumerate() {
        if count != 1 {
            let at = Some(diagram.vertices[vertex].center);
            faults.report(
                Rule::HalfEdges,
                at,
                format_args!("the edges of vertex {vertex} form {count} rings round it"),
            );
        }
    }
}

/// Every site has a border, except the only site of a scene, and a point on a curve, which may be left no room.
pub(super) fn check_sites_have_cells(diagram: &PlainDiagram, faults: &mut Faults) {
    if diagram.sites.len() == 1 {
        return;
    }
    let is_point = |site: &PlainSite| matches!(site.geometry, Site::Point { .. });
    let mut is_curve = vec![false; diagram.shapes.len()];
    for site in diagram.sites.iter().filter(|site| !is_point(site)) {
        for &shape in &site.shapes {
            is_curve[shape] = true;
        }
    }

    let has_cell = diagram.has_cell();
    for (index, site) in diagram.sites.iter().enumerate() {
        let is_point_on_curve = is_point(site) && site.shapes.iter().any(|&shape| is_curve[shape]);
        if !has_cell[index] && !is_point_on_curve {
            let at = Some(site.geometry.bounds().center());
            faults.report(Rule::NoMissingEdge, at, format_args!("site {index} has no cell"));
        }
    }
}
