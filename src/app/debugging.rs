//! The commands that go to a place or a step in search of a fault.

use beachline::debug::Hardness;
use beachline::sweep::TraceEnd;
use beachline::{EventKind, Rect};

use super::App;
use super::debugger::Spot;
use super::settings::{Drawer, Page};
use crate::picture::Focus;
use crate::words::size;

/// What a run stops at.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Until {
    Kind(EventKind),
    Selection,
    FalseAlarm,
    Degeneracy,
    Hard,
    Misleading,
}

impl App {
    pub(super) fn open_page(&mut self, page: Page) {
        (self.settings.drawer, self.settings.page, self.debugger.chosen) = (Some(Drawer::Debug), page, None);
    }

    /// Brings the debugger up to date, between gestures, and ends a run that was waiting for it.
    pub(super) fn keep_debugging(&mut self, ctx: &egui::Context) {
        let (playback, threshold) = (&self.playback, self.settings.threshold);
        if !self.editor.is_idle() || self.job.is_some() || playback.tale.is_some() {
            return self.debugger.rest();
        }
        match self.until {
            _ if self.settings.drawer == Some(Drawer::Debug) => {
                self.debugger.keep(ctx, playback, self.settings.page, threshold)
            }
            None => self.debugger.rest(),
            Some(_) => {}
        }
        match self.until {
            Some(Until::Degeneracy) => self.debugger.keep_survey(ctx, playback, threshold),
            Some(Until::Hard | Until::Misleading) => self.debugger.keep_hardness(ctx, playback),
            _ => {}
        }
        let is_waiting = |until: &mut Until| match until {
            Until::Degeneracy => self.debugger.survey.is_busy(),
            Until::Hard | Until::Misleading => self.debugger.hardness.is_busy(),
            _ => false,
        };
        if let Some(until) = self.until.take_if(|until| !is_waiting(until)) {
            self.run_until(until);
            ctx.request_repaint();
        }
    }

    fn run_until(&mut self, until: Until) {
        let (timeline, serial) = (&self.playback.timeline, self.playback.serial);
        let (ticks, now) = (timeline.ticks(), timeline.position());
        let hardness = |step: usize| self.debugger.hardness.get(serial).map(|steps| steps[step - 1]);
        let is_selected = |&site: &beachline::SiteId| match self.debugger.inspected {
            Some(Focus::Site(inspected)) => site == inspected,
            _ => timeline.sites().shapes_of(site).iter().any(|shape| self.document.selection().contains(shape)),
        };
        let degeneracies = self.debugger.survey.get(serial).map_or(&[][..], |survey| &survey.degeneracies);
        let degenerate =
            degeneracies.iter().enumerate().filter(|(_, found)| found.step > now).min_by_key(|(_, found)| found.step);
        let is_meant = |&step: &usize| match until {
            Until::Kind(kind) => ticks[step - 1].kind == kind,
            Until::Selection => ticks[step - 1].sites.iter().any(is_selected),
            Until::FalseAlarm => {
                ticks[step - 1].false_alarms > step.checked_sub(2).map_or(0, |before| ticks[before].false_alarms)
            }
            Until::Degeneracy => degenerate.is_some_and(|(_, found)| found.step == step),
            Until::Hard => hardness(step) >= Some(Hardness::Hard),
            Until::Misleading => hardness(step) == Some(Hardness::Misleading),
        };
        let Some(step) = (now + 1..=ticks.len()).find(is_meant) else {
            let is_unsaid = until == Until::Selection && self.document.selection().is_empty();
            self.notice = Some(if is_unsaid { "Select a shape first." } else { "No such step is ahead." }.to_owned());
            return;
        };
        let spot = degenerate.map(|(index, _)| Spot::Degeneracy(index));
        self.show_phase(step, None);
        match (until, spot) {
            (Until::Degeneracy, Some(spot)) => {
                self.open_page(Page::Degeneracies);
                self.visit(spot);
            }
            (Until::Hard | Until::Misleading, _) => self.open_page(Page::Decisions),
            _ => {}
        }
    }

    pub(super) fn visit(&mut self, spot: Spot) {
        self.debugger.chosen = Some(spot);
        if let (Spot::Degeneracy(index), Some(survey)) = (spot, self.debugger.survey.get(self.playback.serial)) {
            self.debugger.list =
                if index < survey.exact { super::debugger::List::Exact } else { super::debugger::List::Near };
        }
        let Some((at, step, _)) = self.debugger.place(spot, self.playback.serial) else { return };
        self.canvas.bring_into_sight(at);
        self.show_phase(step.unwrap_or(self.playback.end() as usize), None);
    }

    pub(super) fn inspect(&mut self, focus: Focus) {
        self.debugger.inspected = Some(focus);
        self.open_page(Page::Inspector);
    }

    /// Fills the view with a thing, and goes on to a step at which it is whole.
    pub(super) fn zoom_to(&mut self, focus: Focus) {
        let (timeline, end) = (&self.playback.timeline, self.playback.timeline.final_state());
        let around = |at| Rect::around(at, self.playback.extent() / 40.0);
        let (frame, vertices) = match focus {
            Focus::Edge(id) => {
                let ends =
                    end.trace(id).ends.map(|end| if let TraceEnd::Vertex(vertex) = end { Some(vertex) } else { None });
                let places = ends.into_iter().flatten().map(|vertex| end.vertex(vertex).center);
                let span = places.map(|at| Rect::new(at, at)).reduce(Rect::union);
                let whole = end
                    .finished_curve(id, 0.0)
                    .and_then(|curve| curve.bounds())
                    .into_iter()
                    .chain(span)
                    .reduce(Rect::union);
                let frame = if let [Some(from), Some(to)] = ends {
                    let length = end.distance([from, to]);
                    if from != to
                        && whole.is_some_and(|whole| length < 100.0 * f64::EPSILON * whole.center().to_vec2().length())
                    {
                        self.notice = Some(format!(
                            "This edge is {} long, too short for the coordinates of the screen to show.",
                            size(length)
                        ));
                    }
                    whole.map(|whole| whole.inflated(whole.size().max(length)))
                } else {
                    whole.map(|whole| whole.union(around(whole.center())))
                };
                (frame, ends)
            }
            Focus::Vertex(id) => (Some(around(end.vertex(id).center)), [Some(id), None]),
            Focus::Site(site) => {
                let bounds = self.playback.style.sites[site.index()].bounds();
                (
                    Some(if bounds.size() > 0.0 { bounds.inflated(bounds.size() / 2.0) } else { around(bounds.min) }),
                    [None; 2],
                )
            }
            Focus::Event(event) => (Some(around(event.at)), [None; 2]),
            Focus::Wave(_) | Focus::Probe(..) => (None, [None; 2]),
        };
        let step = vertices.into_iter().flatten().map(|vertex| timeline.step_of_vertex(vertex)).max();
        frame.into_iter().for_each(|frame| self.canvas.show(frame));
        // At the event itself, the edges that start there have no length yet.
        if step.is_some_and(|step| step >= timeline.position()) {
            self.player.jump(self.playback.end());
        }
        self.debugger.inspected = Some(focus);
    }
}
