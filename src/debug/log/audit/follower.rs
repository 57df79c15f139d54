//! Keeps the circle events that their beach line should have, line by line, and notes each misstep.

use std::cmp::Ordering;

use super::crossings::Crossings;
use super::{Audit, FalseAlarm, Finding, Misstep, Moment};
use crate::arrangement::SiteId;
use crate::debug::log::change::{Change, triple_at};
use crate::debug::log::convention::InterpretedLog;
use crate::debug::log::reference::SweptSites;
use crate::debug::log::rounding::HeightRange;

#[derive(Clone, Copy)]
struct DueEvent {
    triple: [SiteId; 3],
    height: HeightRange,
    /// `None` if the log does not show the event that made the triple.
    origin: Option<Origin>,
}

/// The event that has just changed the neighbours of some arcs.
#[derive(Clone, Copy)]
struct Origin {
    line: usize,
    height: HeightRange,
    is_site_event: bool,
}

pub(super) struct Follower<'a> {
    theirs: &'a InterpretedLog<'a>,
    input: &'a SweptSites,
    /// The height of the highest site.
    top: f64,
    /// For each site, the number that the log first has for it.
    numbers: Vec<usize>,
    arcs: Vec<SiteId>,
    /// For each arc.
    events: Vec<Option<DueEvent>>,
    false_alarms: Vec<FalseAlarm>,
    /// For each site, whether it has had an arc.
    is_inserted: Vec<bool>,
    findings: Vec<Finding>,
}

impl<'a> Follower<'a> {
    pub fn new(theirs: &'a InterpretedLog<'a>, input: &'a SweptSites) -> Self {
        let top = input.points.iter().map(|point| point.y).fold(f64::MIN, f64::max);
        let is_inserted = vec![false; input.points.len()];
        Self {
            theirs,
            input,
            top,
            numbers: theirs.numbers_of_sites(input),
            arcs: Vec::new(),
            events: Vec::new(),
            false_alarms: Vec::new(),
            is_inserted,
            findings: Vec::new(),
        }
    }

    /// Follows the whole log, up to the first site that the input does not have.
    pub fn follow(mut self) -> Audit {
        for line in 0..self.theirs.heights.len() {
            let Some(arcs) = self.theirs.arcs(line) else { break };
            let in_top_row = self.misstep_in_top_row(&arcs);
            let in_event = self.change_to(arcs, line);
            let misstep = self.second_row_of_a_site(line).or(in_top_row).or(in_event);
            self.note(misstep, Moment { line, is_after: false });

            let missed = match self.theirs.heights.get(line + 1) {
                Some(next) => self.missed_event(|height| height.is_above(next.range)),
                None => self.misstep_at_end(line),
            };
            self.note(missed, Moment { line, is_after: true });
        }
        Audit { findings: self.findings, false_alarms: self.false_alarms }
    }

    fn note(&mut self, misstep: Option<Misstep>, moment: Moment) {
        if let Some(misstep) = misstep {
            self.findings.push(Finding { misstep, moment });
        }
    }

    /// Whether a line has another number for a site than the log first had.
    fn second_row_of_a_site(&self, line: usize) -> Option<Misstep> {
        self.theirs.log.lines[line].arcs.iter().find_map(|&number| {
            let site = self.theirs.site(number)?;
            (self.numbers[site.index()] != number).then_some(Misstep::SecondCopy(site))
        })
    }

    fn misstep_in_top_row(&self, arcs: &[SiteId]) -> Option<Misstep> {
        if !arcs.iter().all(|&site| self.input.point(site).y == self.top) {
            return None;
        }
        if let Some(triple) = arcs.windows(3).find(|triple| triple[0] == triple[2]) {
            return Some(Misstep::SplitInTopRow(triple[0]));
        }
        let pair = arcs.windows(2).find(|pair| self.input.point(pair[0]).x > self.input.point(pair[1]).x)?;
        Some(Misstep::TopRowOutOfOrder([pair[0], pair[1]]))
    }

    /// Goes on to the beach line of `line`.
    fn change_to(&mut self, arcs: Vec<SiteId>, line: usize) -> Option<Misstep> {
        let before = std::mem::replace(&mut self.arcs, arcs);
        match Change::between(&before, &self.arcs) {
            Change::None => None,
            Change::Split(place) => {
                let misstep = self.misstep_in_split(&before, place - 1, self.arcs[place]);
                // The old event stays with the left piece, which then loses it.
                self.events.insert(place, None);
                self.insert_arc(place, line).or(misstep)
            }
            Change::Inserted(place) => self.insert_arc(place, line),
            Change::Removed(place) => self.remove_arc(&before, place, line),
            Change::Other => self.start_afresh(),
        }
    }

    fn insert_arc(&mut self, place: usize, line: usize) -> Option<Misstep> {
        let site = self.arcs[place];
        let origin = Origin { line, height: self.input.range_of_site(site), is_site_event: true };
        self.events.insert(place, None);
        for neighbour in [place.checked_sub(1), Some(place + 1)].into_iter().flatten() {
            self.renew_event(neighbour, Some(origin));
        }

        if std::mem::replace(&mut self.is_inserted[site.index()], true) {
            let has_duplicate = self.input.sites.owners(site).count() > 1;
            let is_punctual = origin.height.overlaps(self.theirs.heights[line].range);
            return Some(if has_duplicate && is_punctual { Misstep::SecondCopy(site) } else { Misstep::Unexplained });
        }
        None
    }

    fn remove_arc(&mut self, before: &[SiteId], place: usize, line: usize) -> Option<Misstep> {
        let logged = self.theirs.heights[line].range;
        let due = self.events.remove(place).filter(|event| event.height.overlaps(logged));
        let origin = Origin { line, height: due.map_or(logged, |event| event.height), is_site_event: false };
        for neighbour in [place.checked_sub(1), Some(place)].into_iter().flatten() {
            self.renew_event(neighbour, Some(origin));
        }
        if due.is_some() {
            return None;
        }
        let misstep = triple_at(before, place).and_then(|triple| self.misuse_of_circle(triple, logged));
        Some(misstep.unwrap_or(Misstep::Unexplained))
    }

    /// Why an arc may have been removed at a height where it has no event.
    fn misuse_of_circle(&self, triple: [SiteId; 3], logged: HeightRange) -> Option<Misstep> {
        let circle = self.input.circle(triple)?;
        let is_logged = |height: f64| HeightRange::around(height, circle.error).overlaps(logged);
        if !circle.converges {
            return circle.bottom().overlaps(logged).then_some(Misstep::DivergingTriple(triple));
        }
        (is_logged(circle.center) || is_logged(circle.center + circle.radius)).then_some(Misstep::EarlyEvent(triple))
    }

    /// After a change that is not one event, nothing is known of the arcs' past.
    fn start_afresh(&mut self) -> Option<Misstep> {
        self.events = vec![None; self.arcs.len()];
        for place in 0..self.arcs.len() {
            self.is_inserted[self.arcs[place].index()] = true;
            self.renew_event(place, None);
        }
        Some(Misstep::Unexplained)
    }

    /// The arc at `place`, if there is one, has a new neighbour.
    fn renew_event(&mut self, place: usize, origin: Option<Origin>) {
        let event = triple_at(&self.arcs, place).and_then(|triple| {
            let circle = self.input.circle(triple).filter(|circle| circle.converges)?;
            Some(DueEvent { triple, height: circle.bottom(), origin })
        });
        let Some(slot) = self.events.get_mut(place) else { return };
        let lost = std::mem::replace(slot, event);
        if let (Some(DueEvent { triple, height, .. }), Some(origin)) = (lost, origin) {
            self.false_alarms.push(FalseAlarm {
                triple,
                height,
                since: origin.line,
                by_site_event: origin.is_site_event,
            });
        }
    }

    /// Whether `site` has split the arc at `place` though it is not below it.
    fn misstep_in_split(&self, arcs: &[SiteId], place: usize, site: SiteId) -> Option<Misstep> {
        let crossings_after = |place: usize| {
            let pair: [SiteId; 2] = *arcs.get(place..)?.first_chunk()?;
            let [left, right] = pair.map(|site| self.input.point(site));
            Some(Crossings::new(left, right, self.input.point(site), &self.input.rounding))
        };
        // The two breakpoints of the arc, if they are on the wrong side of the site.
        let on_left = place.checked_sub(1).and_then(crossings_after).filter(|crossings| crossings.breakpoint.is_gt());
        let on_right = crossings_after(place).filter(|crossings| crossings.breakpoint.is_lt());
        if on_left.is_none() && on_right.is_none() {
            return None;
        }
        let fits_wrong_root = on_left.is_none_or(|crossings| crossings.other.is_some_and(Ordering::is_le))
            && on_right.is_none_or(|crossings| crossings.other.is_some_and(Ordering::is_ge));
        Some(if fits_wrong_root { Misstep::WrongArc { site, split: arcs[place] } } else { Misstep::Unexplained })
    }

    /// Takes the highest event whose height `is_overdue` picks off the beach line, so that it is noted once.
    fn missed_event(&mut self, is_overdue: impl Fn(HeightRange) -> bool) -> Option<Misstep> {
        let horizon = self.input.rounding.horizon;
        let is_missed = |event: &mut DueEvent| event.height.low > horizon && is_overdue(event.height);
        let missed = self.events.iter_mut().filter_map(|event| event.take_if(is_missed));
        let first = missed.max_by(|a, b| a.height.high.total_cmp(&b.height.high))?;
        Some(first.origin.map_or(Misstep::Unexplained, |origin| Misstep::MissedEvent {
            triple: first.triple,
            formed_at: origin.line,
            was_due_at_once: !origin.height.is_above(first.height),
        }))
    }

    fn misstep_at_end(&mut self, line: usize) -> Option<Misstep> {
        if self.is_inserted.contains(&false) {
            // The log is cut off, which says nothing of its circle events.
            return None;
        }
        let logged = self.theirs.heights[line].range;
        let is_above_a_site = |site: SiteId| !self.input.range_of_site(site).is_above(logged);
        let ends_with_last_site = self.input.sites.ids().any(is_above_a_site);
        let mut events = self.events.iter().flatten();
        if ends_with_last_site && events.any(|event| logged.is_above(event.height)) {
            return Some(Misstep::EndsWithLastSite);
        }
        self.missed_event(|_| true)
    }
}
