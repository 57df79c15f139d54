//! The checks that need no geometry.

use super::{Claim, Faults, Rule};
use crate::arrangement::Site;
use crate::geometry::ConicKind;

/// Says whether every index is in range, without which nothing else can be checked.
pub(super) fn check(claim: &Claim, faults: &mut Faults) -> bool {
    let Claim { shapes, sites, vertices, halves, .. } = claim;
    let in_range = sites.iter().flat_map(|(_, owners)| owners).all(|&shape| shape < shapes.len())
        && halves.iter().all(|half| {
            half.site < sites.len()
                && half.next < halves.len()
                && half.origin.is_none_or(|vertex| vertex < vertices.len())
        });
    faults.require(in_range, Rule::HalfEdges, None, || "an index is out of range".to_owned());
    if in_range {
        links(claim, faults);
        loops(claim, faults);
        rings(claim, faults);
        euler(claim, faults);
    }
    in_range
}

fn links(claim: &Claim, faults: &mut Faults) {
    let mut is_followed = vec![false; claim.halves.len()];
    for (index, half) in claim.halves.iter().enumerate() {
        let (next, end) = (claim.halves[half.next], claim.halves[index ^ 1].origin);
        let at = end.map(|vertex| claim.vertices[vertex].center);
        let mut require = |holds: bool, what: &str| {
            faults.require(holds, Rule::HalfEdges, at, || format!("the half-edge after edge {} {what}", index / 2));
        };
        require(!std::mem::replace(&mut is_followed[half.next], true), "follows another one too");
        require(next.site == half.site, "belongs to another cell");
        require(next.origin == end, "does not start where it ends");
        require(!is_loop(claim, index / 2) || half.next == index, "is not itself, though it is a closed loop");
    }
}

fn is_loop(claim: &Claim, edge: usize) -> bool {
    claim.curves[edge].kind == ConicKind::Ellipse && claim.halves[2 * edge].origin.is_none()
}

/// Calls `visit` with the first member and the length of each cycle of a permutation.
fn cycles(count: usize, step: impl Fn(usize) -> usize, mut visit: impl FnMut(usize, usize)) {
    let mut seen = vec![false; count];
    for first in 0..count {
        let (mut member, mut length) = (first, 0);
        while !std::mem::replace(&mut seen[member], true) {
            (member, length) = (step(member), length + 1);
        }
        if length > 0 {
            visit(first, length);
        }
    }
}

/// Walking the loops that the cells list visits each half-edge once.
fn loops(claim: &Claim, faults: &mut Faults) {
    let mut seen = vec![false; claim.halves.len()];
    for &(site, mut half) in &claim.loops {
        let is_own = claim.halves.get(half).is_some_and(|first| first.site == site && !seen[half]);
        faults.require(is_own, Rule::HalfEdges, None, || {
            format!("the cell of site {site} lists a loop twice, or another's")
        });
        while is_own && !std::mem::replace(&mut seen[half], true) {
            half = claim.halves[half].next;
        }
    }
    faults.require(!seen.contains(&false), Rule::HalfEdges, None, || "a loop is listed by no cell".to_owned());
}

fn rings(claim: &Claim, faults: &mut Faults) {
    let Claim { halves, vertices, .. } = claim;
    let mut ring_counts = vec![0; vertices.len()];
    cycles(
        halves.len(),
        |half| halves[half ^ 1].next,
        |first, degree| {
            let Some(vertex) = halves[first].origin else { return };
            ring_counts[vertex] += 1;
            // Fewer than three edges meet only where curves do, and at the centre of an arc.
            let on_arc =
                [first, first ^ 1].iter().any(|&half| matches!(claim.sites[halves[half].site].0, Site::Arc { .. }));
            let is_enough = degree > 2 || on_arc || (degree == 2 && vertices[vertex].radius == 0.0);
            faults.require(is_enough, Rule::HalfEdges, Some(vertices[vertex].center), || {
                format!("vertex {vertex} has only {degree} edges")
            });
        },
    );
    for (vertex, &count) in ring_counts.iter().enumerate() {
        let at = Some(vertices[vertex].center);
        faults.require(count == 1, Rule::HalfEdges, at, || {
            format!("the edges of vertex {vertex} form {count} rings round it")
        });
    }
}

fn euler(claim: &Claim, faults: &mut Faults) {
    let Claim { halves, vertices, curves, sites, .. } = claim;
    let infinity = vertices.len();
    let mut parents: Vec<usize> = (0..=infinity).collect();
    let root = |parents: &mut [usize], mut node: usize| {
        while parents[node] != node {
            parents[node] = parents[parents[node]];
            node = parents[node];
        }
        node
    };
    let (mut joined, mut loops, mut reaches_infinity) = (0, 0, false);
    for edge in 0..curves.len() {
        if is_loop(claim, edge) {
            loops += 1;
            continue;
        }
        let ends = [2 * edge, 2 * edge + 1].map(|half| halves[half].origin.unwrap_or(infinity));
        reaches_infinity |= ends.contains(&infinity);
        let [a, b] = ends.map(|end| root(&mut parents, end));
        parents[a] = b;
        joined += usize::from(a != b);
    }
    let mut has_cell = vec![false; sites.len()];
    halves.iter().for_each(|half| has_cell[half.site] = true);
    let mut borders = 0;
    cycles(halves.len(), |half| halves[half].next, |_, _| borders += 1);

    // A closed loop counts as an edge with one vertex on it.
    let (v, e) = (vertices.len() + usize::from(reaches_infinity) + loops, curves.len());
    let (f, c) = (has_cell.iter().filter(|&&has| has).count().max(1), v - joined);
    let counts = || format!("{v} vertices, {e} edges, {f} cells, {c} connected parts and {borders} borders");
    faults.require(v + f == 1 + c + e, Rule::Euler, None, || format!("Euler's relation fails for {}", counts()));
    faults.require(v + borders == 2 * c + e, Rule::Euler, None, || format!("no plane map has {}", counts()));

    let mut is_curve = vec![false; claim.shapes.len()];
    for (site, owners) in sites {
        owners.iter().for_each(|&shape| is_curve[shape] |= !matches!(site, Site::Point { .. }));
    }
    for (index, (site, owners)) in sites.iter().enumerate() {
        let may_have_none =
            sites.len() == 1 || (matches!(site, Site::Point { .. }) && owners.iter().any(|&shape| is_curve[shape]));
        let at = Some(site.bounds().center());
        faults
            .require(has_cell[index] || may_have_none, Rule::NoMissingEdge, at, || format!("site {index} has no cell"));
    }
}
