use crate::arrangement::{Arrangement, Side, SiteId, SiteKind};

/// Short names for sites: `p1`, `s1`, `a1` and `c1` are the first point, segment, arc and circle.
#[derive(Clone, Debug, Default)]
pub struct Names(Vec<(SiteKind, u32)>);

impl Names {
    /// Numbers the sites of each kind in the order of their ids.
    pub fn new(sites: &Arrangement) -> Self {
        let mut counts = [0; 4];
        let number = |site: SiteId| {
            let kind = sites.kind(site);
            counts[kind as usize] += 1;
            (kind, counts[kind as usize])
        };
        Self(sites.ids().map(number).collect())
    }

    /// The name of a site.
    pub fn site(&self, site: SiteId) -> String {
        let (kind, number) = self.0[site.index()];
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
        let is_round = matches!(self.0[side.site().index()].0, SiteKind::Arc | SiteKind::Circle);
        self.site(side.site()) + if is_round && side.is_left() { " in" } else { "" }
    }

    /// The names of the distinct sites in a list, as in "p1, p2 and c1". Beyond five they are only counted.
    pub fn list(&self, sites: impl IntoIterator<Item = SiteId>) -> String {
        let mut seen = rustc_hash::FxHashSet::default();
        let sites: Vec<SiteId> = sites.into_iter().filter(|&site| seen.insert(site)).collect();
        let named = if sites.len() > 5 { 4 } else { sites.len() };
        let mut parts: Vec<String> = sites[..named].iter().map(|&site| self.site(site)).collect();
        parts.extend((named < sites.len()).then(|| format!("{} others", sites.len() - named)));
        match parts.split_last() {
            Some((last, rest)) if !rest.is_empty() => format!("{} and {last}", rest.join(", ")),
            _ => parts.concat(),
        }
    }
}
