//! Keeps the circle events that their beach line should have, line by line, and notes each misstep.

use super::change::Change;
use super::{Finding, Misstep, Moment};
use crate::arrangement::SiteId;
use crate::debug::log::convention::InterpretedLog;
use crate::debug::log::reference::SweptSites;
use crate::debug::log::rounding::{HeightRange, RoundedCircle};
use crate::geometry::Point;

/// An arc remembers at most so many false alarms, so that one which is split again and again stays cheap to copy.
const MOST_FALSE_ALARMS: usize = 64;

#[derive(Clone, Default)]
struct ArcHistory {
    event: Option<DueEvent>,
    /// The events that it has lost, as the missteps that it would be to handle them.
    false_alarms: Vec<(HeightRange, Misstep)>,
}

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
    arcs: Vec<SiteId>,
    /// For each arc.
    histories: Vec<ArcHistory>,
    /// For each site, whether it has had an arc.
    is_inserted: Vec<bool>,
    findings: Vec<Finding>,
}

impl<'a> Follower<'a> {
    pub fn new(theirs: &'a InterpretedLog<'a>, input: &'a SweptSites) -> Self {
        let top = input.points.iter().map(|point| point.y).fold(f64::MIN, f64::max);
        let is_inserted = vec![false; input.points.len()];
        Self { theirs, input, top, arcs: Vec::new(), histories: Vec::new(), is_inserted, findings: Vec::new() }
    }

    /// The missteps of the whole log, in order. It is followed up to the first site that the input does not have.
    pub fn follow(mut self) -> Vec<Finding> {
        for line in 0..self.theirs.heights.len() {
            let Some(arcs) = self.theirs.arcs(line) else { break };
            let in_top_row = self.misstep_in_top_row(&arcs);
            let in_event = self.change_to(arcs, line);
            // A second copy of a topmost site also looks like a split.
            let is_copy = matches!(in_event, Some(Misstep::SecondCopy(_)));
            let misstep = if is_copy { in_event } else { in_top_row.or(in_event) };
            self.note(misstep, Moment { line, is_after: false });

            let missed = match self.theirs.heights.get(line + 1) {
                Some(next) => self.missed_event(|height| height.is_above(next.range)),
                None => self.misstep_at_end(line),
            };
            self.note(missed, Moment { line, is_after: true });
        }
        self.findings
    }

    fn note(&mut self, misstep: Option<Misstep>, moment: Moment) {
        if let Some(misstep) = misstep {
            self.findings.push(Finding { misstep, moment });
        }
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
                // Either piece may be the one that an old event still points to.
                self.histories.insert(place, self.histories[place - 1].clone());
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
        self.histories.insert(place, ArcHistory::default());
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
        let history = self.histories.remove(place);
        let due = history.event.filter(|event| event.height.overlaps(logged));
        let origin = Origin { line, height: due.map_or(logged, |event| event.height), is_site_event: false };
        for neighbour in [place.checked_sub(1), Some(place)].into_iter().flatten() {
            self.renew_event(neighbour, Some(origin));
        }
        if due.is_some() {
            return None;
        }
        let stale = history.false_alarms.iter().rev().find(|(height, _)| height.overlaps(logged));
        let misstep =
            stale.map(|&(_, misstep)| misstep).or_else(|| self.misuse_of_circle(triple_at(before, place)?, logged));
        Some(misstep.unwrap_or(Misstep::Unexplained))
    }

    /// Why an arc may have been removed at a height where it has no event.
    fn misuse_of_circle(&self, triple: [SiteId; 3], logged: HeightRange) -> Option<Misstep> {
        let circle = self.circle(triple)?;
        let is_logged = |height: f64| HeightRange::around(height, circle.error).overlaps(logged);
        if !circle.converges {
            return circle.bottom().overlaps(logged).then_some(Misstep::DivergingTriple(triple));
        }
        (is_logged(circle.center) || is_logged(circle.center + circle.radius)).then_some(Misstep::EarlyEvent(triple))
    }

    /// After a change that is not one event, nothing is known of the arcs' past.
    fn start_afresh(&mut self) -> Option<Misstep> {
        self.histories = vec![ArcHistory::default(); self.arcs.len()];
        for place in 0..self.arcs.len() {
            self.is_inserted[self.arcs[place].index()] = true;
            self.renew_event(place, None);
        }
        // The arcs of a site and of its copy, side by side, are told from other damage even here.
        let is_copy = |pair: &&[SiteId]| pair[0] == pair[1] && self.input.sites.owners(pair[0]).count() > 1;
        Some(self.arcs.windows(2).find(is_copy).map_or(Misstep::Unexplained, |pair| Misstep::SecondCopy(pair[0])))
    }

    /// The arc at `place`, if there is one, has a new neighbour.
    fn renew_event(&mut self, place: usize, origin: Option<Origin>) {
        let event = triple_at(&self.arcs, place).and_then(|triple| {
            let circle = self.circle(triple).filter(|circle| circle.converges)?;
            Some(DueEvent { triple, height: circle.bottom(), origin })
        });
        let Some(history) = self.histories.get_mut(place) else { return };
        let lost = std::mem::replace(&mut history.event, event);
        if let (Some(DueEvent { triple, height, .. }), Some(origin)) = (lost, origin) {
            if history.false_alarms.len() == MOST_FALSE_ALARMS {
                history.false_alarms.remove(0);
            }
            let misstep = Misstep::StaleEvent { triple, broken_at: origin.line, by_site_event: origin.is_site_event };
            history.false_alarms.push((height, misstep));
        }
    }

    /// Whether `site` has split the arc at `place` though it is not below it.
    fn misstep_in_split(&self, arcs: &[SiteId], place: usize, site: SiteId) -> Option<Misstep> {
        let at = self.input.point(site);
        let slack = self.input.rounding.of_site(at);
        let neighbour = |place: Option<usize>| arcs.get(place?).map(|&site| self.input.point(site));
        let split = self.input.point(arcs[place]);
        // For each breakpoint of the arc, how far the site is on the arc's side of the right and of the wrong crossing.
        let on_left = neighbour(place.checked_sub(1)).map(|left| crossings(left, split, at).map(|offset| -offset));
        let on_right = neighbour(Some(place + 1)).map(|right| crossings(split, right, at));

        let mut overstepped = on_left.into_iter().chain(on_right).filter(|&[right, _]| right < -slack).peekable();
        overstepped.peek()?;
        let fits_wrong_root = overstepped.all(|[_, wrong]| wrong >= -slack);
        Some(if fits_wrong_root { Misstep::WrongArc { site, split: arcs[place] } } else { Misstep::Unexplained })
    }

    /// Takes the highest event whose height `is_overdue` picks off the beach line, so that it is noted once.
    fn missed_event(&mut self, is_overdue: impl Fn(HeightRange) -> bool) -> Option<Misstep> {
        let horizon = self.input.rounding.horizon;
        let is_missed = |event: &mut DueEvent| event.height.low > horizon && is_overdue(event.height);
        let missed = self.histories.iter_mut().filter_map(|history| history.event.take_if(is_missed));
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
        let mut events = self.histories.iter().filter_map(|history| history.event);
        if ends_with_last_site && events.any(|event| logged.is_above(event.height)) {
            return Some(Misstep::EndsWithLastSite);
        }
        self.missed_event(|_| true)
    }

    fn circle(&self, triple: [SiteId; 3]) -> Option<RoundedCircle> {
        self.input.rounding.circle(triple.map(|site| self.input.point(site)))
    }
}

/// `None` at the two ends.
fn triple_at(arcs: &[SiteId], place: usize) -> Option<[SiteId; 3]> {
    arcs.get(place.checked_sub(1)?..)?.first_chunk().copied()
}

/// How far to the right of `site` the parabolas of `left` and `right` cross, when the line goes through `site`: first
/// at their breakpoint, and then at the other crossing.
fn crossings(left: Point, right: Point, site: Point) -> [f64; 2] {
    let l = left - site;
    let r = right - site;
    if l.y == r.y {
        return [(l.x + r.x) / 2.0; 2];
    }
    // Equating the parabolas y = ((x − l.x)² + l.y²) / (2 l.y) gives a quadratic, with these roots.
    let middle = l.x * r.y - r.x * l.y;
    let spread = (l.y * r.y).sqrt() * left.distance(right);
    [middle + spread, middle - spread].map(|numerator| numerator / (r.y - l.y))
}
