//! Gives neighbouring cells different hues.
//!
//! A planar map always has a cell with at most five neighbours. Taking such cells away one by one, and colouring them
//! in the opposite order, leaves each cell a free hue of the six. That is the proof of the six colour theorem.

use super::palette::HUES;

/// The last hue looks the most like another one, so it is used only where the others will not do.
const SPARE_HUE: usize = HUES - 1;

/// How much a site's colour matters to the eye.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Rank {
    /// A shape, or a piece of one.
    Shape,
    /// An end or a crossing.
    Derived,
}

/// A hue for each site. A site keeps its `preferred` hue unless a neighbour has taken it.
pub fn assign_hues(graph: &NeighbourGraph, preferred: &[Option<u8>], ranks: &[Rank]) -> Vec<u8> {
    // The ranks are counted apart, so that a few shapes all differ, however many ends they have.
    let mut uses = [[0; HUES]; 2];
    for (hue, &rank) in preferred.iter().zip(ranks) {
        if let Some(hue) = *hue {
            uses[rank as usize][usize::from(hue)] += 1;
        }
    }
    let mut hues: Vec<Option<u8>> = vec![None; preferred.len()];
    for &site in graph.removal_order().iter().rev() {
        let taken = graph.hues_around(site, &hues);
        let preferred_nearby = graph.hues_around(site, preferred);
        let uses = &mut uses[ranks[site] as usize];
        let drawbacks = |&hue: &u8| Drawbacks {
            is_taken: taken[usize::from(hue)],
            is_a_change: preferred[site] != Some(hue),
            is_preferred_by_a_neighbour: preferred_nearby[usize::from(hue)],
            is_spare: usize::from(hue) == SPARE_HUE,
            uses: uses[usize::from(hue)],
        };
        let hue = (0..HUES as u8).min_by_key(drawbacks).unwrap_or_default();
        hues[site] = Some(hue);
        if preferred[site].is_none() {
            uses[usize::from(hue)] += 1;
        }
    }
    hues.into_iter().map(Option::unwrap_or_default).collect()
}

/// The same where every site has a hue of its `own`. Of two neighbours with one hue, the lower rank gives way, or else
/// the later site.
///
/// [`assign_hues`] alone would let the order of removal choose between them, which an edit far away can change.
pub fn resolve_clashes(graph: &NeighbourGraph, own: &[u8], ranks: &[Rank]) -> Vec<u8> {
    let mut hues: Vec<Option<u8>> = vec![None; own.len()];
    for rank in [Rank::Shape, Rank::Derived] {
        for site in (0..own.len()).filter(|&site| ranks[site] == rank) {
            if !graph.hues_around(site, &hues)[usize::from(own[site])] {
                hues[site] = Some(own[site]);
            }
        }
    }
    for site in 0..own.len() {
        if hues[site].is_none() {
            let taken = graph.hues_around(site, &hues);
            hues[site] = (0..HUES as u8).find(|&hue| !taken[usize::from(hue)]);
        }
    }
    // A site with all six hues around it can get one only if a neighbour changes too.
    let complete: Option<Vec<u8>> = hues.iter().copied().collect();
    complete.unwrap_or_else(|| assign_hues(graph, &hues, ranks))
}

/// What speaks against a hue for a site. They are compared field by field, so the first counts the most.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Drawbacks {
    is_taken: bool,
    is_a_change: bool,
    is_preferred_by_a_neighbour: bool,
    is_spare: bool,
    /// By the sites of its rank so far.
    uses: usize,
}

/// Which sites have neighbouring cells.
pub struct NeighbourGraph {
    /// Each pair of neighbours in both orders, sorted.
    links: Vec<[u32; 2]>,
    /// The links from `site` are `links[starts[site]..starts[site + 1]]`.
    starts: Vec<usize>,
}

impl NeighbourGraph {
    pub fn new(pairs: impl Iterator<Item = [usize; 2]>, site_count: usize) -> Self {
        let mut links = Vec::new();
        for [a, b] in pairs.filter(|[a, b]| a != b) {
            links.push([a as u32, b as u32]);
            links.push([b as u32, a as u32]);
        }
        links.sort_unstable();
        links.dedup();

        // Count the links from each site, and then add the counts up.
        let mut starts = vec![0; site_count + 1];
        for &[site, _] in &links {
            starts[site as usize + 1] += 1;
        }
        for site in 0..site_count {
            starts[site + 1] += starts[site];
        }
        Self { links, starts }
    }

    fn neighbours(&self, site: usize) -> impl Iterator<Item = usize> {
        self.links[self.starts[site]..self.starts[site + 1]].iter().map(|&[_, neighbour]| neighbour as usize)
    }

    /// For each hue, whether `hues` gives it to a neighbour of `site`.
    fn hues_around(&self, site: usize, hues: &[Option<u8>]) -> [bool; HUES] {
        let mut is_around = [false; HUES];
        for hue in self.neighbours(site).filter_map(|neighbour| hues[neighbour]) {
            is_around[usize::from(hue)] = true;
        }
        is_around
    }

    /// The sites in an order in which each has fewer than [`HUES`] neighbours after it. Only a planar graph is sure to
    /// have such an order; in another, the sites that are left over come last.
    fn removal_order(&self) -> Vec<usize> {
        let mut degrees: Vec<usize> = self.starts.windows(2).map(|pair| pair[1] - pair[0]).collect();
        // This is a queue as well: the sites from `removed` on are waiting to be removed.
        let mut order: Vec<usize> = (0..degrees.len()).filter(|&site| degrees[site] < HUES).collect();
        let mut removed = 0;
        while let Some(&site) = order.get(removed) {
            removed += 1;
            for neighbour in self.neighbours(site) {
                degrees[neighbour] -= 1;
                if degrees[neighbour] == HUES - 1 {
                    order.push(neighbour);
                }
            }
        }
        order.extend((0..degrees.len()).filter(|&site| degrees[site] >= HUES));
        order
    }
}

#[cfg(test)]
mod tests {
    use beachline::{Diagram, Point, Shape};

    use super::*;

    fn random_circle(rng: &mut fastrand::Rng) -> Shape {
        let center = Point::new(rng.f64() * 20.0, rng.f64() * 20.0);
        Shape::Circle { center, radius: rng.f64() * 2.0 }
    }

    #[test]
    fn neighbours_never_share_a_hue_and_a_good_colouring_is_kept() {
        let mut rng = fastrand::Rng::with_seed(5);
        let circles: Vec<Shape> = (0..200).map(|_| random_circle(&mut rng)).collect();
        let diagram = Diagram::compute(circles).unwrap();
        let pairs = || diagram.edges().map(|edge| edge.sites().map(|site| site.index()));
        let graph = NeighbourGraph::new(pairs(), diagram.sites().len());
        let ranks = vec![Rank::Shape; diagram.sites().len()];
        let resolved = resolve_clashes(&graph, &vec![2; diagram.sites().len()], &ranks);
        assert!(pairs().all(|[a, b]| resolved[a] != resolved[b]));
        assert_eq!(resolve_clashes(&graph, &resolved, &ranks), resolved);

        for preferred_by_all in [None, Some(2)] {
            let hues = assign_hues(&graph, &vec![preferred_by_all; diagram.sites().len()], &ranks);
            assert!(pairs().all(|[a, b]| hues[a] != hues[b]));

            let preferred: Vec<Option<u8>> = hues.iter().copied().map(Some).collect();
            assert_eq!(assign_hues(&graph, &preferred, &ranks), hues);
        }
    }

    #[test]
    fn an_end_gives_way_to_a_shape() {
        let graph = NeighbourGraph::new([[0, 1]].into_iter(), 2);
        assert_eq!(resolve_clashes(&graph, &[3, 3], &[Rank::Derived, Rank::Shape]), [0, 3]);
    }
}
