//! Gives the sites ids that follow the shapes, not the direction of the sweep.

use super::input::Input;
use super::splitter::Pieces;
use super::{Arrangement, Branch, Curve, Figures, FixedEventKind, Side, SiteId};
use crate::collections::Groups;

pub(super) fn number(input: Input, found: Pieces) -> Arrangement {
    let Input { mut figures, bounds, lone: mut shapes, .. } = input;
    let Pieces { pieces, mut fixed_events, tips, shapes: covered } = found;
    let point_id = sort_crossings(&mut figures);

    let whole = |piece: u32| pieces[piece as usize].absorbed_by.unwrap_or(piece) as usize;
    let mut first_shape = vec![u32::MAX; pieces.len()];
    for &(piece, shape) in &covered {
        first_shape[whole(piece)] = first_shape[whole(piece)].min(shape);
    }
    let ends = |piece: usize| match pieces[piece].ends {
        [Some(from), Some(to)] => Some([point_id(from), point_id(to)]),
        _ => None,
    };
    let mut order: Vec<(u32, u32, u32)> = (0..pieces.len())
        .filter(|&piece| pieces[piece].absorbed_by.is_none())
        .map(|piece| (first_shape[piece], ends(piece).map_or(0, |[from, _]| from.0), piece as u32))
        .collect();
    order.sort_unstable();
    let mut ids = vec![SiteId(0); pieces.len()];
    let mut curves = Vec::with_capacity(order.len());
    for (.., piece) in order {
        ids[piece as usize] = SiteId((figures.point_count() + curves.len()) as u32);
        curves.push(Curve { support: pieces[piece as usize].support, ends: ends(piece as usize) });
    }
    let curve_id = |piece: u32| ids[whole(piece)];

    for stop in &mut fixed_events {
        stop.site = if stop.kind == FixedEventKind::Point { point_id(stop.site) } else { curve_id(stop.site.0) };
    }
    let branches: Vec<(u32, Branch)> = (tips.into_iter())
        .map(|(point, tip)| {
            let west = Side::new(curve_id(tip.piece), !tip.forward);
            (point_id(SiteId(point)).0, Branch { west, arrives: tip.arrives })
        })
        .collect();
    shapes.extend(covered.into_iter().map(|(piece, shape)| (curve_id(piece).0, shape)));
    let branches = Groups::new(figures.point_count(), &branches);
    let shapes = Groups::new(figures.point_count() + curves.len(), &shapes);
    Arrangement { figures, curves, fixed_events, branches, shapes, bounds }
}

/// Orders the crossings by their recipes, and gives the map from old ids of points to new ones.
fn sort_crossings(figures: &mut Figures) -> impl Fn(SiteId) -> SiteId + use<> {
    let named = figures.point_count() - figures.crossings.len();
    let mut crossings: Vec<_> = figures.crossings.drain(..).zip(figures.points.drain(named..)).zip(0..).collect();
    crossings.sort_unstable_by_key(|&((crossing, _), _)| (crossing.supports, crossing.turn));
    let mut ids = vec![SiteId(0); crossings.len()];
    for ((crossing, stored), found_as) in crossings {
        ids[found_as] = SiteId(figures.points.len() as u32);
        figures.crossings.push(crossing);
        figures.points.push(stored);
    }
    move |old: SiteId| old.index().checked_sub(named).map_or(old, |crossing| ids[crossing])
}
