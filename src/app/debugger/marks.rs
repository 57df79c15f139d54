//! What the debugger points out on the canvas.

use beachline::debug::Mismatch;
use beachline::{Site, SiteId};

use super::state::Debugger;
use crate::app::settings::Page;
use crate::picture::{Ink, Mark, MarkShape};
use crate::playback::Playback;

/// Of the sites of one finding, and of the differences. These marks are made in each frame.
const MOST_MARKED: usize = 2000;

pub fn mismatch_ink(mismatch: Mismatch) -> Ink {
    match mismatch {
        Mismatch::Missing => Ink::Alarm,
        Mismatch::Extra => Ink::Hue(2),
        _ => Ink::Hue(1),
    }
}

pub fn of_page(debugger: &Debugger, page: Page, playback: &Playback) -> Vec<Mark> {
    let mut marks: Vec<Mark> = debugger.operands.iter().map(|&site| glow(site, playback)).collect();
    if let Some(chosen) = debugger.chosen.and_then(|finding| debugger.whereabouts(finding, playback)) {
        marks.extend(chosen.sites.iter().take(MOST_MARKED).map(|&site| glow(site, playback)));
        marks.push(MarkShape::Ring(chosen.at).inked(Ink::Edge, 19.0));
    }
    if page == Page::Compare
        && let Some(comparison) = debugger.comparing.comparison(playback)
    {
        for difference in comparison.differences.iter().take(MOST_MARKED) {
            let ink = mismatch_ink(difference.mismatch);
            marks.extend(difference.curves.iter().map(|&curve| MarkShape::Curve(curve).inked(ink, 4.0)));
            marks.push(MarkShape::Ring(difference.at).inked(ink, 12.0));
        }
    }
    if page == Page::Verify
        && let Some(faults) = debugger.faults.get(playback.id())
    {
        marks.extend(faults.iter().filter_map(|fault| fault.at).map(|at| MarkShape::Ring(at).inked(Ink::Alarm, 12.0)));
    }
    marks
}

fn glow(site: SiteId, playback: &Playback) -> Mark {
    match playback.style().sites[site.index()] {
        Site::Point { at } => MarkShape::Dot(at).inked(Ink::Highlight, 11.0),
        curve => MarkShape::Curve(curve.curve()).inked(Ink::Highlight, 12.0),
    }
}
