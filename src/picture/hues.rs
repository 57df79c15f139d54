//! Keeps each site's colour through edits.
//!
//! A site gets a hue of its own when it first appears, and that never changes. It shows another only while a neighbour has
//! the same. So the colours depend on where the shapes are and not on how they got there, and undoing a drag restores them.

use std::sync::Arc;

use beachline::timeline::SiteName;
use rustc_hash::FxHashMap;

use super::colouring::{NeighbourGraph, Rank, assign_hues, resolve_clashes};
use super::palette::HUES;

/// The own hues of all sites that a document has had, by [`owner_of`] their names.
#[derive(Clone, Default)]
pub struct Hues(Arc<FxHashMap<SiteName, u8>>);

impl Hues {
    /// Takes the own hues that a scene was saved with, unless some are known or those are for other sites.
    pub(super) fn restore(&mut self, names: &[SiteName], saved: &[u8]) {
        if self.0.is_empty() && saved.len() == names.len() {
            let valid = names.iter().zip(saved).filter(|&(_, &hue)| usize::from(hue) < HUES);
            self.0 = Arc::new(valid.map(|(&name, &hue)| (owner_of(name), hue)).collect());
        }
    }

    /// Of a site that has been [assigned](Self::assign) a hue.
    pub(super) fn own(&self, name: SiteName) -> u8 {
        self.0[&owner_of(name)]
    }

    /// The hue that each site shows. `neighbours` are pairs of places in `names`.
    pub(super) fn assign(&mut self, names: &[SiteName], neighbours: &[[usize; 2]]) -> Vec<u8> {
        let owners: Vec<SiteName> = names.iter().map(|&name| owner_of(name)).collect();
        if !owners.iter().all(|owner| self.0.contains_key(owner)) {
            self.add_newcomers(&owners, neighbours);
        }
        let own: Vec<u8> = owners.iter().map(|owner| self.0[owner]).collect();
        if neighbours.iter().all(|&[a, b]| a == b || own[a] != own[b]) {
            return own;
        }
        resolve_clashes(&NeighbourGraph::new(neighbours.iter().copied(), names.len()), &own, &ranks_of(names))
    }

    /// Colours the map in which all sites of one owner are one country.
    fn add_newcomers(&mut self, owners: &[SiteName], neighbours: &[[usize; 2]]) {
        // The sites of one owner have consecutive ids.
        let mut countries: Vec<SiteName> = Vec::new();
        let mut country_of_site = Vec::with_capacity(owners.len());
        for owner in owners {
            if countries.last() != Some(owner) {
                countries.push(*owner);
            }
            country_of_site.push(countries.len() - 1);
        }
        let borders = neighbours.iter().map(|pair| pair.map(|site| country_of_site[site]));
        let known: Vec<Option<u8>> = countries.iter().map(|country| self.0.get(country).copied()).collect();
        let hues = assign_hues(&NeighbourGraph::new(borders, countries.len()), &known, &ranks_of(&countries));

        let own_hues = Arc::make_mut(&mut self.0);
        for (country, hue) in countries.into_iter().zip(hues) {
            own_hues.entry(country).or_insert(hue);
        }
    }
}

fn ranks_of(names: &[SiteName]) -> Vec<Rank> {
    let rank_of = |name: &SiteName| match name {
        SiteName::Whole(_) | SiteName::Piece(..) => Rank::Shape,
        _ => Rank::Derived,
    };
    names.iter().map(rank_of).collect()
}

/// The pieces of a shape share its hue, so that a circle still looks like one when another cuts it.
fn owner_of(name: SiteName) -> SiteName {
    match name {
        SiteName::Piece(shape, _) => SiteName::Whole(shape),
        other => other,
    }
}
