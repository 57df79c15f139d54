//! Gives neighbouring cells different hues.

use super::palette::HUES;

/// A hue for each site. A site keeps its `wish` unless a neighbour has taken it, so colours hold still during a drag.
///
/// A planar map always has a cell with at most five neighbours. Taking such cells away one by one, and colouring in the
/// opposite order, leaves each cell a free hue of the six.
pub fn colour(pairs: impl Iterator<Item = [usize; 2]>, wishes: &[Option<u8>]) -> Vec<u8> {
    let mut links: Vec<[u32; 2]> =
        pairs.filter(|[a, b]| a != b).flat_map(|[a, b]| [[a as u32, b as u32], [b as u32, a as u32]]).collect();
    links.sort_unstable();
    links.dedup();
    let mut starts = vec![0; wishes.len() + 1];
    for &[site, _] in &links {
        starts[site as usize + 1] += 1;
    }
    let mut degrees = starts[1..].to_vec();
    for site in 0..wishes.len() {
        starts[site + 1] += starts[site];
    }
    let neighbours = |site: usize| links[starts[site]..starts[site + 1]].iter().map(|link| link[1] as usize);

    let mut order: Vec<usize> = (0..wishes.len()).filter(|&site| degrees[site] < HUES).collect();
    let mut taken_away = 0;
    while let Some(&site) = order.get(taken_away) {
        taken_away += 1;
        for neighbour in neighbours(site) {
            degrees[neighbour] -= 1;
            order.extend((degrees[neighbour] == HUES - 1).then_some(neighbour));
        }
    }

    let mut hues: Vec<Option<u8>> = vec![None; wishes.len()];
    for (count, &site) in order.iter().rev().enumerate() {
        let around =
            |of: &[Option<u8>]| neighbours(site).flat_map(|other| of[other]).fold(0_u32, |set, hue| set | 1 << hue);
        let (taken, wanted) = (around(&hues), around(wishes));
        let cost = |hue: u8| {
            let [is_taken, is_wanted] = [taken, wanted].map(|set| set >> hue & 1 == 1);
            // The last hue is the nearest to another, so it is the last resort.
            let turn = (usize::from(hue) + HUES - 1 - count % (HUES - 1)) % (HUES - 1);
            (is_taken, wishes[site] != Some(hue), is_wanted, usize::from(hue) == HUES - 1, turn)
        };
        hues[site] = (0..HUES as u8).min_by_key(|&hue| cost(hue));
    }
    hues.into_iter().map(Option::unwrap_or_default).collect()
}

#[cfg(test)]
mod tests {
    use beachline::{Diagram, Point, Shape};

    use super::*;

    #[test]
    fn neighbours_never_share_a_hue_and_a_good_colouring_is_kept() {
        let mut rng = fastrand::Rng::with_seed(5);
        let mut circle =
            || Shape::Circle { center: Point::new(rng.f64() * 20.0, rng.f64() * 20.0), radius: rng.f64() * 2.0 };
        let diagram = Diagram::compute((0..200).map(|_| circle()).collect::<Vec<_>>()).unwrap();
        let pairs = || diagram.edges().map(|edge| edge.sites().map(|site| site.index()));
        for wish in [None, Some(2)] {
            let hues = colour(pairs(), &vec![wish; diagram.sites().len()]);
            assert!(pairs().all(|[a, b]| hues[a] != hues[b]));
            assert_eq!(colour(pairs(), &hues.iter().copied().map(Some).collect::<Vec<_>>()), hues);
        }
    }
}
