//! The names by which sentences and labels refer to sites.

use rustc_hash::FxHashSet;

use crate::arrangement::{Arrangement, Side, SiteId, SiteKind};

/// A list has at most this many items, so that it fits a sentence. In a longer one, the last item counts the rest.
const LONGEST_LIST: usize = 5;

/// Short names for sites: `p1`, `s1`, `a1` and `c1` are the first point, segment, arc and circle.
#[derive(Clone, Debug, Default)]
pub struct Names(Vec<SiteName>);

#[derive(Clone, Copy, Debug)]
struct SiteName {
    kind: SiteKind,
    /// Among the sites of that kind, counted from 1.
    number: u32,
}

impl Names {
    /// Numbers the sites of each kind in the order of their ids.
    pub fn new(sites: &Arrangement) -> Self {
        let mut count_of_kind = [0; 4];
        let mut names = Vec::with_capacity(sites.len());
        for site in sites.ids() {
            let kind = sites.kind(site);
            count_of_kind[kind as usize] += 1;
            names.push(SiteName { kind, number: count_of_kind[kind as usize] });
        }
        Self(names)
    }

    /// The name of a site.
    pub fn site(&self, site: SiteId) -> String {
        let SiteName { kind, number } = self.0[site.index()];
        let letter = match kind {
            SiteKind::Point => 'p',
            SiteKind::Segment => 's',
            SiteKind::Arc => 'a',
            SiteKind::Circle => 'c',
        };
        format!("{letter}{number}")
    }

    /// The name of the site, followed by "in" for the inside of an arc or a circle.
    pub fn side(&self, side: Side) -> String {
        let name = self.site(side.site());
        let is_round = matches!(self.0[side.site().index()].kind, SiteKind::Arc | SiteKind::Circle);
        if is_round && side.is_left() { name + " in" } else { name }
    }

    /// The names of the distinct sites in a list, as in "p1, p2 and c1". Of more than five, four are named and the rest
    /// are counted. No sites give an empty string.
    pub fn list(&self, sites: impl IntoIterator<Item = SiteId>) -> String {
        let mut seen = FxHashSet::default();
        let distinct: Vec<SiteId> = sites.into_iter().filter(|&site| seen.insert(site)).collect();
        let named_count = if distinct.len() > LONGEST_LIST { LONGEST_LIST - 1 } else { distinct.len() };
        let (named, others) = distinct.split_at(named_count);

        let mut items: Vec<String> = named.iter().map(|&site| self.site(site)).collect();
        if !others.is_empty() {
            items.push(format!("{} others", others.len()));
        }
        match &items[..] {
            [] => String::new(),
            [only] => only.clone(),
            [rest @ .., last] => format!("{} and {last}", rest.join(", ")),
        }
    }
}
