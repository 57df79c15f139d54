//! The names by which sentences and labels refer to sites.

use rustc_hash::FxHashSet;

use super::site_name::{self, SiteName};
use crate::arrangement::{Arrangement, Side, SiteId, SiteKind};
use crate::sweep::Event;

/// A list has at most this many items, so that it fits a sentence. In a longer one, the last item counts the rest.
const LONGEST_LIST: usize = 5;

/// Short names for sites: `p1`, `s1`, `a1` and `c1` are the first point, segment, arc and circle.
#[derive(Clone, Debug, Default)]
pub struct Names {
    names: Vec<SiteName>,
    /// For each site, whether it is an arc or a circle.
    has_inside: Vec<bool>,
}

impl Names {
    /// Numbers the sites of each kind in the order of their ids. But sites that are
    /// [named after their shapes](Arrangement::named_after_shapes) get the names that [`SiteName`] lists.
    pub fn new(sites: &Arrangement) -> Self {
        let names = match sites.shape_names() {
            Some(shape_names) => site_name::after_shapes(sites, shape_names),
            None => site_name::counted(sites),
        };
        let has_inside = sites.ids().map(|site| matches!(sites.kind(site), SiteKind::Arc | SiteKind::Circle)).collect();
        Self { names, has_inside }
    }

    /// The name of a site.
    pub fn site(&self, site: SiteId) -> String {
        self.names[site.index()].to_string()
    }

    /// The names of all sites, by id, before they are written out.
    pub fn all(&self) -> &[SiteName] {
        &self.names
    }

    /// The name of the site, followed by "in" for the inside of an arc or a circle.
    pub fn side(&self, side: Side) -> String {
        let name = self.site(side.site());
        if self.has_inside[side.site().index()] && side.is_left() { name + " in" } else { name }
    }

    /// The sites of three neighbouring waves, such as "p2 p1 p3".
    pub fn triple(&self, triple: [SiteId; 3]) -> String {
        triple.map(|site| self.site(site)).join(" ")
    }

    /// The triple of a circle event, or the site of any other.
    pub fn event(&self, event: &Event) -> String {
        match event.neighbours {
            Some([left, right]) => self.triple([left, event.site, right]),
            None => self.site(event.site),
        }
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
