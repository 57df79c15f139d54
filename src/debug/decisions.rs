//! The predicates of a step, and what plain `f64` would have made of them.

use std::cell::{Cell, RefCell};
use std::cmp::Ordering;
use std::ops::ControlFlow;

use crate::Error;
use crate::arrangement::{Arrangement, Landmark, Side, SiteId, SupportId};
use crate::number::{FAST_BITS, Reading};
use crate::sweep::{Disc, PredicateObserver, Question, SweepState};
use crate::timeline::{Names, Timeline};

/// How much a step asks of the arithmetic.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Hardness {
    /// `f64` with an error bound settles it.
    #[default]
    Easy,
    /// It takes more bits to be sure, though plain `f64` happens to be right.
    Hard,
    /// The same formula in plain `f64` gives another sign. This is where a naive program fails.
    Misleading,
}

/// One predicate that the sweep put to arithmetic.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Decision {
    /// In words, with the names of its operands.
    pub question: String,
    /// In a word or two.
    pub answer: &'static str,
    /// The operands.
    pub sites: Vec<SiteId>,
    /// The true value whose sign decided, to three digits. If the formula reads several, it is the first that misleads,
    /// or else the one nearest to zero for the size of the scene.
    pub margin: f64,
    /// The same value in plain `f64`.
    pub plain: f64,
    /// The precision that it took to be sure.
    pub bits: u32,
    /// Whether that was more than `f64` has, and whether `f64` is wrong.
    pub hardness: Hardness,
}

fn hardness(bits: u32, readings: &[Reading]) -> Hardness {
    match bits {
        ..=FAST_BITS => Hardness::Easy,
        _ if readings.iter().any(Reading::misleads) => Hardness::Misleading,
        _ => Hardness::Hard,
    }
}

impl PredicateObserver for &Cell<Hardness> {
    fn wants_all_readings(self) -> bool {
        false
    }

    fn observe(self, _question: Question, bits: u32, readings: Vec<Reading>) {
        self.set(self.get().max(hardness(bits, &readings)));
    }
}

impl PredicateObserver for &RefCell<Vec<(Question, u32, Vec<Reading>)>> {
    fn wants_all_readings(self) -> bool {
        true
    }

    fn observe(self, question: Question, bits: u32, readings: Vec<Reading>) {
        self.borrow_mut().push((question, bits, readings));
    }
}

impl Hardness {
    /// That of each step of a sweep. `progress` is told now and then what share is done, and may cancel the work.
    pub fn of_steps(timeline: &Timeline, mut progress: impl FnMut(f64) -> ControlFlow<()>) -> Result<Vec<Self>, Error> {
        let (mut machine, worst) = (SweepState::default(), Cell::new(Self::Easy));
        let step = |step: usize| {
            if step.is_multiple_of(64) && progress(step as f64 / timeline.len() as f64).is_break() {
                return Err(Error::Cancelled);
            }
            machine.step(timeline.sites(), &mut (), &worst).map(|_| worst.take())
        };
        (0..timeline.len()).map(step).collect()
    }
}

impl Decision {
    /// Those of a step, counted from 1, in the order in which they are made. Left out are ties that follow from structure,
    /// and comparisons inside the queue between events that are far apart.
    pub fn of_step(timeline: &Timeline, step: usize, names: &Names) -> Result<Vec<Self>, Error> {
        let (sites, heard) = (timeline.sites(), RefCell::default());
        if (1..=timeline.len()).contains(&step) {
            timeline.machine_at(step - 1)?.step(sites, &mut (), &heard)?;
        }
        let (teller, mut seen) = (Teller { sites, names }, rustc_hash::FxHashSet::default());
        let heard: Vec<(Question, u32, Vec<Reading>)> = heard.into_inner();
        let decisions = heard.into_iter().filter_map(|(question, bits, readings)| {
            let size = |reading: &&Reading| reading.value.abs() / sites.figures.extent.powi(reading.power);
            let closest = readings.iter().min_by(|a, b| size(a).total_cmp(&size(b)));
            let reading = readings.iter().find(|reading| bits > FAST_BITS && reading.misleads()).or(closest)?;
            let (question, answer, sites) = teller.tell(question);
            let (margin, plain, hardness) = (reading.value, reading.plain, hardness(bits, &readings));
            Some(Self { question, answer, sites, margin, plain, bits, hardness })
        });
        // A question may be put twice, and one about order either way round.
        let is_new = |decision: &Self| {
            let mut halves: Vec<String> = decision
                .question
                .trim_start_matches("Does ")
                .trim_end_matches('?')
                .split(" come before ")
                .map(str::to_owned)
                .collect();
            halves.sort_unstable();
            seen.insert((halves, decision.margin.abs().to_bits(), decision.bits, decision.hardness))
        };
        Ok(decisions.filter(is_new).collect())
    }
}

struct Teller<'a> {
    sites: &'a Arrangement,
    names: &'a Names,
}

impl Teller<'_> {
    fn tell(&self, question: Question) -> (String, &'static str, Vec<SiteId>) {
        let yes_or_no = |answer: bool| if answer { "yes" } else { "no" };
        match question {
            Question::Order(discs, order) => {
                let [(first, sites), (second, others)] = discs.map(|disc| self.event(disc));
                let answer = if order == Ordering::Equal { "at once" } else { yes_or_no(order.is_gt()) };
                (format!("Does {first} come before {second}?"), answer, [sites, others].concat())
            }
            Question::Breakpoint(mark, sides, is_west) => {
                let (place, mut sites) = match mark {
                    Landmark::Point(point) => self.event(Disc::Point(point)),
                    Landmark::Top(support) | Landmark::Bottom(support) => self.event(Disc::Top(support)),
                    Landmark::Crossing(_) => ("a crossing".to_owned(), Vec::new()),
                };
                let [west, east] = sides.map(|side| self.names.side(side));
                sites.extend(sides.map(Side::site));
                (format!("Is {place} left of the breakpoint between {west} and {east}?"), yes_or_no(is_west), sites)
            }
            Question::Collapse(sides, converge) => {
                let [west, middle, east] = sides.map(|side| self.names.side(side));
                let question = format!("Does the wave of {middle} shrink between {west} and {east}?");
                (question, yes_or_no(converge), sides.map(Side::site).into())
            }
        }
    }

    fn event(&self, disc: Disc) -> (String, Vec<SiteId>) {
        let on = |support: SupportId| {
            let lies_on = |&site: &SiteId| self.sites.curve(site).is_some_and(|curve| curve.support == support);
            self.sites.ids().find(lies_on).into_iter().collect()
        };
        let (what, sites): (&str, Vec<SiteId>) = match disc {
            Disc::Point(point) => ("", vec![point]),
            Disc::Top(support) => ("the top of ", on(support)),
            Disc::Support(support) | Disc::Cradled { circle: support, .. } => ("the bottom of ", on(support)),
            Disc::Three(sides) => ("the circle of ", sides.map(Side::site).into()),
            Disc::Ray { point, along, other } => ("the circle of ", vec![point, along.site(), other.site()]),
        };
        (format!("{what}{}", self.names.list(sites.iter().copied())), sites)
    }
}
