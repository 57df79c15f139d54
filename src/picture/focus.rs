//! What is highlighted, and which waves and events light up with it.

use beachline::sweep::{Event, TraceId, VertexId, Wave, WaveId};
use beachline::textbook::HalfEdgeId;
use beachline::{Point, SiteId};

use super::records::SweepRecords;

/// The one thing that is highlighted in all views.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Focus {
    Site(SiteId),
    Wave(WaveId),
    Edge(TraceId),
    /// Only the textbook sweep has these.
    HalfEdge(HalfEdgeId),
    Vertex(VertexId),
    Event(Event),
    /// A place, with the site that is nearest to it.
    Probe(Point, SiteId),
}

impl Focus {
    /// Whether a wave lights up with this focus.
    pub fn covers_wave(&self, wave: &Wave, records: &dyn SweepRecords) -> bool {
        match self {
            Self::Site(site) | Self::Probe(_, site) => wave.site() == *site,
            Self::Wave(id) => wave.id() == *id,
            Self::Event(Event { wave: Some(vanishing), .. }) => wave.id() == *vanishing,
            Self::Event(event) => wave.site() == event.site,
            Self::Edge(_) | Self::HalfEdge(_) => {
                self.edge_sites(records).is_some_and(|sites| sites.contains(&wave.site()))
            }
            Self::Vertex(id) => records.sites_at(*id).contains(&wave.site()),
        }
    }

    /// Whether a row of the queue lights up with this focus: an event of its own, or one that ends the edge in focus.
    pub fn lights_event(&self, event: &Event, records: &dyn SweepRecords) -> bool {
        match self.edge_sites(records) {
            Some(sites) => ends_edge_between(event, sites),
            None => self.covers_event(event),
        }
    }

    /// The edge that is in focus, whole or by one of its halves.
    pub fn edge(&self) -> Option<TraceId> {
        match self {
            Self::Edge(id) => Some(*id),
            Self::HalfEdge(id) => Some(id.edge()),
            _ => None,
        }
    }

    fn edge_sites(&self, records: &dyn SweepRecords) -> Option<[SiteId; 2]> {
        records.edge_sites(self.edge()?)
    }

    /// Whether an event belongs to what is in focus.
    pub fn covers_event(&self, event: &Event) -> bool {
        match self {
            Self::Site(site) | Self::Probe(_, site) => event.site == *site,
            Self::Wave(id) => event.wave == Some(*id),
            Self::Event(own) => own.id == event.id,
            Self::Edge(_) | Self::HalfEdge(_) | Self::Vertex(_) => false,
        }
    }
}

/// Whether `event` is a circle event whose vanishing wave and one of its neighbours belong to these two sites.
fn ends_edge_between(event: &Event, sites: [SiteId; 2]) -> bool {
    let Some(neighbours) = event.neighbours else { return false };
    neighbours.into_iter().any(|neighbour| sites == [neighbour, event.site] || sites == [event.site, neighbour])
}
