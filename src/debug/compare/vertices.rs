//! Compares their vertices with ours.

use std::ops::Range;

use super::claim::ClaimedVertex;
use super::difference::{Difference, Mismatch};
use super::frame::Frame;
use super::point_index::PointIndex;
use super::reference::ReferenceDiagram;
use crate::diagram::Vertex;
use crate::geometry::{Conic, Point};

/// A radius may be off by this many tolerances, since it takes on the error of the centre besides its own.
const RADIUS_SLACK: f64 = 3.0;
/// These are written without an exponent.
const PLAIN_LENGTHS: Range<f64> = 1e-3..1e5;

/// Vertices that count as infinity are ignored, theirs and ours alike.
pub(super) fn compare(ours: &ReferenceDiagram<'_>, theirs: &[ClaimedVertex], frame: Option<&Frame>) -> Vec<Difference> {
    let tolerance = &ours.tolerance;
    let mut differences = Vec::new();

    // Those of theirs that are at none of ours.
    let mut strays = Vec::new();
    for &ClaimedVertex { at, radius } in theirs.iter().filter(|vertex| tolerance.is_finite(vertex.at)) {
        let Some(circle) = ours.nearest_circle(at).filter(|circle| tolerance.are_same(circle.center, at)) else {
            strays.push(at);
            continue;
        };
        if radius.is_some_and(|radius| (radius - circle.radius).abs() > RADIUS_SLACK * tolerance.at(at)) {
            let message = format!("misplaced vertex: its radius should be {}", circle.radius);
            differences.push(ours.difference_at(at, Mismatch::Misplaced, message));
        }
    }

    let mut unmatched = unmatched_vertices(ours, theirs);
    if let Some(frame) = frame {
        remove_those_of_frame(ours, frame, &mut strays);
        unmatched.retain(|&(_, at)| !frame.hides(ours, at));
    }

    // One of ours that they lack is misplaced if a stray is near it, and otherwise missing.
    let stray_index = PointIndex::new(strays.iter().copied(), tolerance.scene);
    let mut is_explained = vec![false; strays.len()];
    for (vertex, at) in unmatched {
        let sites = ours.names.list(vertex.leaving().map(|half| half.cell().site()));
        match stray_index.nearest(at).filter(|&stray| tolerance.may_be_misplaced(strays[stray], at)) {
            Some(stray) => {
                is_explained[stray] = true;
                let distance = three_digits(strays[stray].distance(at));
                let message = format!("misplaced vertex of {sites}: off by {distance}");
                let curves = vec![Conic::segment(at, strays[stray])];
                differences.push(Difference { curves, ..ours.difference_at(at, Mismatch::Misplaced, message) });
            }
            None => differences.push(ours.difference_at(at, Mismatch::Missing, format!("missing vertex of {sites}"))),
        }
    }

    for (stray, is_explained) in strays.into_iter().zip(is_explained) {
        if !is_explained {
            differences.push(ours.difference_at(stray, Mismatch::Extra, "extra vertex".to_owned()));
        }
    }
    differences
}

/// With an exponent only where plain digits would be hard to count.
fn three_digits(length: f64) -> String {
    let with_exponent = format!("{length:.2e}");
    match with_exponent.parse::<f64>() {
        Ok(rounded) if PLAIN_LENGTHS.contains(&rounded) => rounded.to_string(),
        _ => with_exponent,
    }
}

/// Removes the strays that are on the frame's sides, or where it cuts an edge.
fn remove_those_of_frame(ours: &ReferenceDiagram<'_>, frame: &Frame, strays: &mut Vec<Point>) {
    let cuts = frame.cuts();
    let cut_index = PointIndex::new(cuts.iter().copied(), ours.tolerance.scene);
    let is_at_cut = |at: Point| cut_index.nearest(at).is_some_and(|cut| ours.tolerance.are_same(at, cuts[cut]));
    strays.retain(|&at| !is_at_cut(at) && !frame.has_on_a_side(ours, &[at]));
}

/// Our vertices that are at none of theirs, each with its position.
fn unmatched_vertices<'a>(ours: &'a ReferenceDiagram<'_>, theirs: &[ClaimedVertex]) -> Vec<(Vertex<'a>, Point)> {
    let their_index = PointIndex::new(theirs.iter().map(|vertex| vertex.at), ours.tolerance.scene);
    let mut unmatched = Vec::new();
    for vertex in ours.diagram.vertices() {
        let Some(at) = ours.position(vertex) else { continue };
        let is_matched = their_index.nearest(at).is_some_and(|nearest| ours.tolerance.are_same(at, theirs[nearest].at));
        if !is_matched {
            unmatched.push((vertex, at));
        }
    }
    unmatched
}
