//! The segments and arcs that an offset is made of.

use std::f64::consts::PI;

use super::crossings::{CrossingId, Crossings};
use super::full_turn::{SHORT_CHORD, is_full_turn};
use crate::arrangement::Site;
use crate::geometry::{Circle, Piece, Point, Shape};

/// An arc that turns this far is written as two. Its ends are too close to fix its centre well.
const MOST_TURN: f64 = 1.9 * PI;

/// A piece is negligible if it is shorter than this share of the distance.
const NEGLIGIBLE: f64 = 1e-9;

/// Far from the origin rounding is coarser, so this share of a piece's coordinates is added to that distance.
const COORDINATE_SHARE: f64 = 1e-4;

/// The circle of an arc or a circle. A point is a circle of radius zero.
pub(super) fn as_circle(site: &Site) -> Circle {
    site.circle().unwrap_or(Circle { center: site.bounds().min, radius: 0.0 })
}

/// Appends the offset in one cell, from `entry` to `exit`. That is one piece, or two for nearly a whole circle, or none
/// if it has no length.
pub(super) fn append(crossings: &Crossings<'_>, entry: CrossingId, exit: CrossingId, pieces: &mut Vec<Piece>) {
    let rounded = crossings.rounded;
    let site = rounded.site(rounded.diagram.half_edge(entry.half).cell().site());
    let from = crossings.get(entry).at;
    let to = crossings.get(exit).at;
    if matches!(site, Site::Segment { .. }) {
        append_segment(from, to, pieces);
        return;
    }

    // The offset has the site on its left, so it runs clockwise inside a circle.
    let Circle { center, radius } = as_circle(site);
    let offset_radius = center.distance(from);
    let is_clockwise = offset_radius < radius;
    let arc = |from: Point, to: Point| {
        let shape =
            if is_clockwise { Shape::Arc { center, from: to, to: from } } else { Shape::Arc { center, from, to } };
        Piece { shape, is_reversed: is_clockwise }
    };

    let ends_coincide = from.distance(to) <= SHORT_CHORD * offset_radius;
    if ends_coincide && !is_full_turn(crossings, entry, exit, site, center) {
        append_segment(from, to, pieces);
    } else if !ends_coincide && arc(from, to).turn().abs() < MOST_TURN {
        pieces.push(arc(from, to));
    } else {
        let opposite = center - (from - center);
        pieces.push(arc(from, opposite));
        pieces.push(arc(opposite, to));
    }
}

fn append_segment(from: Point, to: Point, pieces: &mut Vec<Piece>) {
    if from != to {
        pieces.push(Piece { shape: Shape::Segment { from, to }, is_reversed: false });
    }
}

/// Takes the negligible pieces out of a loop, and closes it again. A joint that is smooth but for rounding has such a
/// piece. If only one piece is left, the whole loop was negligible, and is emptied.
pub(super) fn remove_negligible(pieces: &mut Vec<Piece>, distance: f64) {
    let is_negligible = |[from, to]: [Point; 2]| {
        let scale = distance + COORDINATE_SHARE * from.to_vec2().length();
        from.distance(to) < NEGLIGIBLE * scale
    };
    pieces.retain(|piece| !piece.ends().is_some_and(is_negligible));

    for index in 0..pieces.len() {
        let next = (index + 1) % pieces.len();
        if let Some([next_start, _]) = pieces[next].ends() {
            move_end(&mut pieces[index], next_start);
        }
    }
    if pieces.len() == 1 {
        pieces.clear();
    }
}

/// Moves the point at which `piece` is left.
fn move_end(piece: &mut Piece, end: Point) {
    if let Shape::Segment { from, to } | Shape::Arc { from, to, .. } = &mut piece.shape {
        if piece.is_reversed {
            *from = end;
        } else {
            *to = end;
        }
    }
}
