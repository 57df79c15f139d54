//! What the drawers lay over the picture.

use beachline::Point;

use crate::app::App;
use crate::app::settings::{Drawer, Page};
use crate::picture::{Focus, Form, Ink, Layers, Mark};
use crate::playback::Extras;
use crate::playback::uses::Use;

impl App {
    /// The layers that are drawn now.
    pub(in crate::app) fn layers(&self) -> Layers {
        let (chosen, may_tell) = (self.settings.layers, self.quiz.is_none());
        // In predict mode, two of them would give the answer away.
        Layers {
            pending_events: chosen.pending_events && may_tell,
            ghost: chosen.ghost && may_tell,
            delaunay: self.uses.has(Use::Delaunay),
            ..chosen
        }
    }

    /// The debugger's page, if that is in sight.
    pub(in crate::app) fn page(&self) -> Option<Page> {
        (self.settings.drawer == Some(Drawer::Debug) && self.playback.tale.is_none()).then_some(self.settings.page)
    }

    /// Whether the diagram steps back behind what is laid over it.
    pub(super) fn fades(&self) -> bool {
        self.uses.fades() || (self.page() == Some(Page::Compare) && self.debugger.theirs.is_some())
    }

    /// The post office's answer for a place, and its way there.
    pub(super) fn search(&self, at: Point) -> Option<(Focus, Vec<Mark>)> {
        let (office, mut stops) = (self.readings.get(self.playback.serial)?.office.as_ref()?, Vec::new());
        let (site, _) = office.search(at, |site| stops.push(site.nearest(at)))?;
        let rings = stops.iter().map(|&stop| Form::Ring(stop).inked(Ink::Accent, 9.0));
        Some((Focus::Probe(at, site), rings.chain([Form::Path(stops.clone()).dashed(Ink::Accent, 2.6)]).collect()))
    }

    /// Those marks that are made anew for each frame.
    pub(super) fn passing_marks(&self) -> Vec<Mark> {
        let searched = self.canvas.pointer.and_then(|at| self.search(at)).map(|(_, marks)| marks).unwrap_or_default();
        let guide = self
            .editor
            .snap_target()
            .and_then(|snap_target| snap_target.guide)
            .map(|guide| Form::Curve(guide).dashed(Ink::Accent, 1.4));
        self.page()
            .map(|page| self.debugger.marks(&self.playback, page))
            .into_iter()
            .flatten()
            .chain(searched)
            .chain(guide)
            .collect()
    }

    pub(in crate::app) fn with_extras<T>(&self, take: impl FnOnce(Extras<'_>) -> T) -> T {
        let lasting = lasting_marks(&self.readings, &self.debugger, self.page(), self.playback.serial);
        take(Extras { focus: None, marks: &[lasting[0], lasting[1], &self.passing_marks()], fades: self.fades() })
    }
}

/// Those that are kept from frame to frame.
pub(super) fn lasting_marks<'a>(
    readings: &'a crate::app::worker::Derived<crate::playback::uses::Uses, crate::playback::uses::Readings>,
    debugger: &'a crate::app::debugger::Debugger,
    page: Option<Page>,
    serial: u64,
) -> [&'a [Mark]; 2] {
    [readings.get(serial).map_or(&[], |readings| &readings.marks), page.map_or(&[], |page| debugger.their_marks(page))]
}
