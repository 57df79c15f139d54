//! The point sites as they stand on screen.

use beachline::{Point, SiteId};

use crate::picture::look::Look;
use crate::picture::screen_line::ScreenLine;
use crate::picture::sweep_frame::SweepFrame;

#[derive(Clone, Copy)]
pub(super) struct ScreenSite {
    pub id: SiteId,
    pub at: Point,
    /// Whether the sweep has taken its event.
    pub is_seen: bool,
}

/// All sites of a scene of points.
pub(super) fn screen_sites(frame: SweepFrame<'_>, line: ScreenLine, look: &Look) -> Vec<ScreenSite> {
    let sites = frame.records.sites();
    let last_sites = frame.records.last_step().map_or(&[][..], |step| &step.sites);
    let on_screen = |id: SiteId| {
        let at = look.view.screen_from_world(sites.site(id).bounds().min);
        // The line may stand right on the site of the last event.
        ScreenSite { id, at, is_seen: line.depth(at) < 0.0 || last_sites.contains(&id) }
    };
    sites.ids().map(on_screen).collect()
}
