//! The ways in which a log may be meant, and the log as it reads under one of them.

use rustc_hash::FxHashSet;

use super::change::{Change, triple_at};
use super::digits::{Digits, PrintedNumber};
use super::line_syntax::LoggedHeight;
use super::read::Log;
use super::reference::SweptSites;
use super::rounding::HeightRange;
use crate::arrangement::SiteId;
use crate::textbook::Direction;

/// A few heights with fewer decimals than this are more likely round numbers than rounded ones.
const DECIMALS_THAT_SHOW_ROUNDING: i32 = 2;

/// What the numbers of a log count.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Numbering {
    /// The rows of the input.
    Rows,
    /// The rows that are left once duplicates are dropped.
    DistinctRows,
    /// The sites in the order of the sweep. This is not accepted, but gets a hint.
    SweepOrder,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Convention {
    pub numbering: Numbering,
    /// 0 or 1.
    pub first_number: usize,
    /// Whether the printed number grows as the line moves on.
    pub negates_heights: bool,
    /// Whether the arcs are listed from right to left.
    pub is_mirrored: bool,
    pub has_decimal_comma: bool,
}

/// A log under one convention.
pub(super) struct InterpretedLog<'a> {
    pub log: &'a Log,
    pub convention: Convention,
    /// For each line.
    pub heights: Vec<LineHeight>,
    /// The sites in the order of their numbers.
    numbered_sites: Vec<SiteId>,
}

/// Measured against the motion of the line.
#[derive(Clone, Copy)]
pub(super) struct LineHeight {
    pub value: f64,
    /// What the digits leave open. A NaN is above everything.
    pub range: HeightRange,
}

impl Convention {
    /// All that a correct log may have, the usual ones first.
    pub fn accepted(log: &Log, input: &SweptSites) -> Vec<Self> {
        let mut conventions = vec![Self {
            numbering: Numbering::Rows,
            first_number: 0,
            negates_heights: false,
            is_mirrored: false,
            has_decimal_comma: false,
        }];
        let mut allow = |vary: fn(Self) -> Self| {
            let varied: Vec<Self> = conventions.iter().copied().map(vary).collect();
            conventions.extend(varied);
        };
        allow(|usual| Self { first_number: 1, ..usual });
        if input.has_duplicates() {
            allow(|usual| Self { numbering: Numbering::DistinctRows, ..usual });
        }
        if input.direction != Direction::Down {
            allow(|usual| Self { is_mirrored: true, ..usual });
            allow(|usual| Self { negates_heights: true, ..usual });
        }
        if log.may_have_decimal_commas() {
            allow(|usual| Self { has_decimal_comma: true, ..usual });
        }
        conventions
    }
}

impl<'a> InterpretedLog<'a> {
    pub fn new(log: &'a Log, input: &SweptSites, convention: Convention) -> Self {
        let numbered_sites = match convention.numbering {
            Numbering::Rows => input.rows.clone(),
            Numbering::DistinctRows => input.sites.ids().collect(),
            Numbering::SweepOrder => in_sweep_order(input),
        };
        Self { log, convention, heights: line_heights(log, input, convention), numbered_sites }
    }

    /// `None` if the input has no site of that number.
    pub fn site(&self, number: usize) -> Option<SiteId> {
        self.numbered_sites.get(number.checked_sub(self.convention.first_number)?).copied()
    }

    /// The sites of a line's arcs, from left to right. `None` if one of them is not in the input.
    pub fn arcs(&self, line: usize) -> Option<Vec<SiteId>> {
        let mut arcs: Vec<SiteId> =
            self.log.lines[line].arcs.iter().map(|&number| self.site(number)).collect::<Option<_>>()?;
        if self.convention.is_mirrored {
            arcs.reverse();
        }
        Some(arcs)
    }

    /// For each site, its number. Of duplicate rows, that is the one which the log names first.
    pub fn numbers_of_sites(&self, input: &SweptSites) -> Vec<usize> {
        let named = self.log.lines.iter().flat_map(|line| line.arcs.iter().copied());
        let all = (0..self.numbered_sites.len()).map(|index| index + self.convention.first_number);
        let mut numbers = vec![None; input.points.len()];
        for number in named.chain(all) {
            if let Some(site) = self.site(number) {
                numbers[site.index()].get_or_insert(number);
            }
        }
        numbers.into_iter().flatten().collect()
    }

    /// How many numbers first appear at the height of their site. Even in a log full of bugs, most do under the
    /// convention that is meant.
    pub fn punctual_sites(&self, input: &SweptSites) -> usize {
        let mut is_seen = vec![false; input.points.len()];
        let mut count = 0;
        for (line, height) in self.log.lines.iter().zip(&self.heights) {
            for site in line.arcs.iter().filter_map(|&number| self.site(number)) {
                let is_new = !std::mem::replace(&mut is_seen[site.index()], true);
                if is_new && input.range_of_site(site).overlaps(height.range) {
                    count += 1;
                }
            }
        }
        count
    }

    /// How many arcs vanish between breakpoints that converge. Read from the wrong end, a log has few.
    pub fn converging_removals(&self, input: &SweptSites) -> usize {
        let mut before = Vec::new();
        let mut count = 0;
        for arcs in (0..self.log.lines.len()).map_while(|line| self.arcs(line)) {
            if let Change::Removed(place) = Change::between(&before, &arcs)
                && let Some(triple) = triple_at(&before, place)
                && input.circle(triple).is_some_and(|circle| circle.converges)
            {
                count += 1;
            }
            before = arcs;
        }
        count
    }
}

fn in_sweep_order(input: &SweptSites) -> Vec<SiteId> {
    let mut sites: Vec<SiteId> = input.sites.ids().collect();
    let key = |site: SiteId| [-input.point(site).y, input.point(site).x];
    sites.sort_by(|&a, &b| key(a).partial_cmp(&key(b)).unwrap_or(std::cmp::Ordering::Equal));
    sites
}

fn line_heights(log: &Log, input: &SweptSites, convention: Convention) -> Vec<LineHeight> {
    let printed = || log.lines.iter().filter_map(|line| line.height.printed(convention.has_decimal_comma));
    // A program may echo the sites with all their digits, and round only what it has computed.
    let site_heights: FxHashSet<u64> = input.points.iter().map(|point| point.y.abs().to_bits()).collect();
    let is_echo = |number: &PrintedNumber| site_heights.contains(&number.value.abs().to_bits());
    let digits_of_all = Digits::most(printed());
    let mut digits_of_computed = Digits::most(printed().filter(|number| !is_echo(number)));
    if digits_of_computed.decimals < DECIMALS_THAT_SHOW_ROUNDING {
        digits_of_computed = digits_of_all;
    }

    let of_number = |number: PrintedNumber| {
        let digits = if is_echo(&number) { digits_of_all } else { digits_of_computed };
        let value = if convention.negates_heights { -number.value } else { number.value };
        LineHeight::new(value, digits.uncertainty(value))
    };
    let of_line = |height: LoggedHeight| match height {
        LoggedHeight::Printed { with_comma, .. } if convention.has_decimal_comma => of_number(with_comma),
        LoggedHeight::Printed { with_point, .. } => of_number(with_point),
        LoggedHeight::Place(at) => LineHeight::new(at.to_vec2().dot(input.direction.up()), 0.0),
    };
    log.lines.iter().map(|line| of_line(line.height)).collect()
}

impl LineHeight {
    fn new(value: f64, uncertainty: f64) -> Self {
        let middle = if value.is_nan() { f64::INFINITY } else { value };
        Self { value, range: HeightRange::around(middle, uncertainty) }
    }
}
