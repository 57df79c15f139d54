//! Puts a fault into words, with the log's own names for the sites or with ours.

use std::ops::Range;
use std::sync::Arc;

use super::KnownBug;
use super::audit::{FalseAlarm, Misstep};
use super::change::triple_at;
use super::convention::{InterpretedLog, Numbering};
use super::deed::Deed;
use super::judge::{Fault, Judgement};
use super::reference::{ReferenceSweep, SweptSites};
use super::report::{LogDifference, LoggedArc};
use crate::arrangement::SiteId;
use crate::sweep::{Step, Wave};
use crate::textbook::{Direction, Replay};
use crate::timeline::Names;

/// At most so many events are spelled out.
const MOST_EVENTS: usize = 3;
/// A height is given to this many digits of the scene's size.
const HEIGHT_DIGITS: f64 = 6.0;
const MOST_DIGITS: f64 = 17.0;

pub(super) struct Describer<'a> {
    theirs: &'a InterpretedLog<'a>,
    ours: &'a ReferenceSweep,
    /// For each site.
    numbers: Vec<usize>,
    /// For the sentences. `None` if they use the log's names.
    our_names: Option<&'a Names>,
}

impl<'a> Describer<'a> {
    pub fn new(theirs: &'a InterpretedLog<'a>, ours: &'a ReferenceSweep, our_names: Option<&'a Names>) -> Self {
        Self { theirs, ours, numbers: theirs.numbers_of_sites(&ours.input), our_names }
    }

    pub fn difference(&self, fault: &Fault, diagnosis: Option<(Misstep, KnownBug)>) -> LogDifference {
        let line = &self.theirs.log.lines[fault.line];
        let theirs: Vec<LoggedArc> = line.arcs.iter().map(|&number| self.arc(number)).collect();
        let mut ours: Vec<LoggedArc> = fault.ours.iter().map(|site| self.arc(self.numbers[site.index()])).collect();
        if self.theirs.convention.is_mirrored {
            ours.reverse();
        }
        let [theirs_differing, ours_differing] = differing_parts(&theirs, &ours);

        let mut sentences = Vec::new();
        sentences.extend(self.oddity(fault, &theirs));
        let differing = theirs[theirs_differing.clone()].iter().chain(&ours[ours_differing.clone()]);
        let differing: Vec<SiteId> = differing.filter_map(|arc| arc.site).collect();
        sentences.extend(self.due_events(fault, &differing));
        sentences.extend(self.their_side(fault, &differing, diagnosis.map(|(misstep, _)| misstep)));
        LogDifference {
            line: line.number,
            text: line.text.replace('\t', " ").replace(char::is_control, "\u{fffd}"),
            stops_early: fault.stops_early,
            height: self.height_of(fault),
            theirs,
            ours,
            theirs_differing,
            ours_differing,
            step: self.ours.steps_of_levels(fault.levels_due),
            expected: sentences.join(" "),
            bug: diagnosis.map(|(_, bug)| bug),
            hint: None,
            other_scene_hint: None,
        }
    }

    /// Their height, moved as little as it takes for our beach line to be the one at that height.
    fn height_of(&self, fault: &Fault) -> f64 {
        let (done, to_come) = self.ours.levels.split_at(fault.levels_due);
        let logged = self.theirs.heights[fault.line].value;
        let is_below_done = done.last().is_none_or(|level| logged <= level.height);
        let is_above_next = to_come.first().is_none_or(|level| logged > level.height);
        if logged.is_finite() && is_below_done && is_above_next {
            return logged;
        }
        done.last().or(to_come.first()).map_or(0.0, |level| level.height)
    }

    /// What is wrong with the line whatever our beach line is.
    fn oddity(&self, fault: &Fault, arcs: &[LoggedArc]) -> Option<String> {
        let height = self.theirs.heights[fault.line];
        let rises_from = |line: &usize| height.range.is_above(self.theirs.heights[*line].range);
        if fault.stops_early {
            Some("The log ends here, but the sweep is not over.".to_owned())
        } else if let Some(unknown) = arcs.iter().find(|arc| arc.site.is_none()) {
            // Among our names, the same one may well be that of a site.
            let whose = if self.our_names.is_some() { " that the log could mean by" } else { "" };
            Some(format!("The input has no site{whose} {}.", unknown.name))
        } else if height.value.is_nan() {
            Some("The height is not a number.".to_owned())
        } else {
            let before = fault.agreed.line.filter(rises_from)?;
            Some(format!(
                "The sweep line has moved back since line {}, which it never should.",
                self.line_number(before)
            ))
        }
    }

    /// Our events since the log was last right. Of many, those of the `differing` sites are chosen.
    fn due_events(&self, fault: &Fault, differing: &[SiteId]) -> Vec<String> {
        let first = self.ours.steps_of_levels(fault.agreed.levels_done) + 1;
        let last = self.ours.steps_of_levels(fault.levels_due);
        let mut steps: Vec<Step> = (first..=last).filter_map(|number| self.ours.recording.step(number)).collect();
        if steps.is_empty() {
            return vec![self.nothing_due(first)];
        }
        if fault.levels_due == 1 && steps.len() > 1 {
            let place = self.place(steps[0].height);
            return vec![format!(
                "At {place}, the {} topmost sites should get one arc each, side by side.",
                steps.len()
            )];
        }
        let count = steps.len();
        if count > MOST_EVENTS {
            let mut is_differing = vec![false; self.numbers.len()];
            for site in differing {
                is_differing[site.index()] = true;
            }
            steps.sort_by_key(|step| !is_differing[step.sites[step.sites.len() / 2].index()]);
            steps.truncate(MOST_EVENTS);
            steps.sort_by_key(|step| step.number);
        }
        let mut sentences: Vec<String> = steps.iter().map(|step| self.event(step)).collect();
        if count > MOST_EVENTS {
            sentences.push(format!("In all, {count} events are due."));
        }
        sentences
    }

    fn nothing_due(&self, next_step: usize) -> String {
        match self.ours.recording.step(next_step) {
            Some(next) => {
                format!("The beach line should not change until the next event, at {}.", self.place(next.height))
            }
            None => "The sweep is over, and the beach line should not change any more.".to_owned(),
        }
    }

    fn event(&self, step: &Step) -> String {
        let place = self.place(step.height);
        if let [left, middle, right] = step.sites[..] {
            return format!("At {place}, {} should vanish in a circle event.", self.arc_between([left, middle, right]));
        }
        let site = self.name(step.sites[0]);
        match step.split {
            Some(split) => format!("At {place}, site {site} should split {}.", self.split_arc(step, split)),
            None if step.number == 1 => format!("At {place}, site {site} should get the first arc."),
            None => format!("At {place}, site {site} should get an arc beside the others, and split none."),
        }
    }

    /// The arc that one of our site events splits.
    fn split_arc(&self, step: &Step, split: Wave) -> String {
        let mut replay = Replay::new(Arc::clone(&self.ours.recording));
        replay.seek(step.number - 1);
        let waves = replay.waves();
        let arcs: Vec<SiteId> = waves.iter().map(Wave::site).collect();
        match waves.iter().position(|wave| wave.id() == split.id()) {
            Some(place) => self.arc_at(&arcs, place),
            None => format!("an arc of site {}", self.name(split.site())),
        }
    }

    /// What the log did, and what in it points to the bug. Nothing is said twice.
    fn their_side(&self, fault: &Fault, differing: &[SiteId], misstep: Option<Misstep>) -> Vec<String> {
        let evidence = misstep.and_then(|misstep| self.evidence(misstep));
        let deed = || Deed::behind(fault, self.theirs, differing).map(|deed| self.deed(&deed, fault));
        match misstep {
            Some(
                Misstep::SecondCopy(_)
                | Misstep::SplitInTopRow(_)
                | Misstep::DivergingTriple(_)
                | Misstep::EarlyEvent(_),
            ) => evidence.into_iter().collect(),
            Some(Misstep::WrongArc { .. }) => deed().or(evidence).into_iter().collect(),
            _ => deed().into_iter().chain(evidence).collect(),
        }
    }

    fn deed(&self, deed: &Deed, fault: &Fault) -> String {
        let arc = self.arc_at(&deed.before, deed.place);
        let action = match deed.newcomer {
            Some(site) => format!("puts site {} into {arc}", self.name(site)),
            None => format!("removes {arc}"),
        };
        // Among several events, this one may be right, and another be missing.
        let due_count =
            self.ours.steps_of_levels(fault.levels_due) - self.ours.steps_of_levels(fault.agreed.levels_done);
        let is_only_line = fault.agreed.line.is_some_and(|agreed| agreed + 1 == fault.line);
        if is_only_line && due_count <= 1 {
            format!("Instead, the log {action}.")
        } else {
            format!("At line {}, the log {action}.", self.line_number(deed.line))
        }
    }

    /// What in their log points to the bug.
    fn evidence(&self, misstep: Misstep) -> Option<String> {
        Some(match misstep {
            Misstep::SecondCopy(site) => {
                format!("The input has site {} more than once, and the log inserts it again.", self.name(site))
            }
            Misstep::SplitInTopRow(site) => {
                format!("The log splits the arc of site {}, which is still on the sweep line.", self.name(site))
            }
            Misstep::TopRowOutOfOrder(pair) => {
                let [first, second] = pair.map(|site| self.name(site));
                format!("The log has the arcs of sites {first} and {second} in the wrong order.")
            }
            Misstep::WrongArc { site, split } => {
                let [site, split] = [site, split].map(|site| self.name(site));
                format!("The log puts site {site} into an arc of site {split} that it does not face.")
            }
            Misstep::HandledFalseAlarm(alarm) => {
                format!("The log changes at the height of {}.", self.false_alarm(alarm))
            }
            Misstep::EndsAtFalseAlarm(alarm) => format!("The log ends just before {}.", self.false_alarm(alarm)),
            Misstep::DivergingTriple(triple) => {
                format!("The log removes {}, whose breakpoints move apart.", self.arc_between(triple))
            }
            Misstep::EarlyEvent(triple) => format!(
                "The log removes {} before the line has reached the far side of their circle.",
                self.arc_between(triple)
            ),
            Misstep::MissedEvent { triple, formed_at, .. } => format!(
                "The log keeps {}, whose circle event should have been queued at line {}.",
                self.arc_between(triple),
                self.line_number(formed_at)
            ),
            Misstep::EndsWithLastSite => "The log has no event after the last site.".to_owned(),
            Misstep::Unexplained => return None,
        })
    }

    fn false_alarm(&self, alarm: FalseAlarm) -> String {
        let arc = self.arc_between(alarm.triple);
        format!("the circle event of {arc}, which has been a false alarm since line {}", self.line_number(alarm.since))
    }

    /// Names an arc by its neighbours, if its site has several. First and last are meant in the order of the log.
    fn arc_at(&self, arcs: &[SiteId], place: usize) -> String {
        let site = self.name(arcs[place]);
        if arcs.iter().filter(|&&arc| arc == arcs[place]).count() == 1 {
            return format!("the arc of site {site}");
        }
        if let Some(triple) = triple_at(arcs, place) {
            return self.arc_between(triple);
        }
        let is_leftmost = place == 0;
        let neighbour = self.name(arcs[if is_leftmost { 1 } else { place - 1 }]);
        if is_leftmost == self.theirs.convention.is_mirrored {
            format!("the last arc of site {site}, after {neighbour}")
        } else {
            format!("the first arc of site {site}, before {neighbour}")
        }
    }

    fn arc_between(&self, triple: [SiteId; 3]) -> String {
        let [mut first, middle, mut last] = triple.map(|site| self.name(site));
        if self.theirs.convention.is_mirrored {
            std::mem::swap(&mut first, &mut last);
        }
        format!("the arc of site {middle} between {first} and {last}")
    }

    fn arc(&self, number: usize) -> LoggedArc {
        LoggedArc { name: format!("{}{number}", self.theirs.log.letter), site: self.theirs.site(number) }
    }

    fn name(&self, site: SiteId) -> String {
        match self.our_names {
            Some(names) => names.site(site),
            None => self.arc(self.numbers[site.index()]).name,
        }
    }

    fn line_number(&self, line: usize) -> usize {
        self.theirs.log.lines[line].number
    }

    fn place(&self, height: f64) -> String {
        line_at(&self.ours.input, height)
    }
}

/// The sweep line at a height, as an equation in the scene's coordinates.
pub(super) fn line_at(input: &SweptSites, height: f64) -> String {
    let (axis, coordinate) = match input.direction {
        Direction::Down => ("y", height),
        Direction::Up => ("y", -height),
        Direction::Right => ("x", -height),
        Direction::Left => ("x", height),
    };
    let digits_beyond_scene = (height.abs() / input.rounding.scene_size).log10().max(0.0);
    let digits = (HEIGHT_DIGITS + digits_beyond_scene).min(MOST_DIGITS) as usize;
    let rounded: f64 = format!("{coordinate:.*e}", digits - 1).parse().unwrap_or(coordinate);
    // Adding zero turns −0 into 0.
    let text = format!("{:?}", rounded + 0.0);
    format!("{axis} = {}", text.strip_suffix(".0").unwrap_or(&text))
}

/// What is left of each beach line without the arcs that they have in common at the start and at the end.
fn differing_parts(theirs: &[LoggedArc], ours: &[LoggedArc]) -> [Range<usize>; 2] {
    let is_same = |(a, b): &(&LoggedArc, &LoggedArc)| a.site == b.site;
    let start = theirs.iter().zip(ours).take_while(is_same).count();
    let common_end = theirs[start..].iter().rev().zip(ours[start..].iter().rev()).take_while(is_same).count();
    [start..theirs.len() - common_end, start..ours.len() - common_end]
}

/// How the log was read, and what was not judged.
pub(super) fn notes(judgement: &Judgement<'_>) -> Vec<String> {
    let InterpretedLog { log, convention, .. } = &judgement.theirs;
    let counted = match convention.numbering {
        Numbering::Rows => "rows of the input",
        Numbering::DistinctRows => "rows of the input without its duplicates",
        Numbering::SweepOrder => "places in the order of the sweep",
    };
    let mut notes = vec![format!("Sites are read as {counted}, from {}.", convention.first_number)];
    if convention.has_decimal_comma {
        notes.push("Heights are read with a decimal comma.".to_owned());
    }
    match log.passed_over[..] {
        [] => {}
        [line] => notes.push(format!("One line with a colon is no beach line, and was passed over: number {line}.")),
        [first, ..] => notes.push(format!(
            "{} lines with a colon are no beach lines, and were passed over; the first is number {first}.",
            log.passed_over.len()
        )),
    }
    if judgement.fault.is_some() {
        return notes;
    }
    if judgement.right_count < log.lines.len() {
        notes.push(format!(
            "Of the log's {} beach lines, only the last at each height is judged. Heights count as one if the log's \
             digits or rounding cannot tell them apart.",
            log.lines.len()
        ));
    }
    if judgement.unlogged_levels > 0 {
        notes.push(format!("The log has no line for {} of the heights that have events.", judgement.unlogged_levels));
    }
    if judgement.differs_at_infinity {
        notes.push(
            "Far beyond the scene it differs, but only for sites that rounding cannot tell from collinear.".to_owned(),
        );
    }
    notes
}
