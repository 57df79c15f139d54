//! The predicates of a step, and what plain `f64` would have made of them.
//!
//! Nothing here repeats a formula of the sweep. The step is run again with an observer, which records each predicate as
//! the sweep evaluates it.

use std::cell::{Cell, RefCell};
use std::cmp::Ordering;
use std::ops::ControlFlow;

use rustc_hash::FxHashSet;

use crate::Error;
use crate::arrangement::{Arrangement, Landmark, Side, SiteId, SupportId};
use crate::number::{FAST_BITS, RecordedSign};
use crate::sweep::{Disc, PredicateObserver, Question, SweepState};
use crate::timeline::{Names, Timeline};

/// Observed steps are slow, so progress is reported after few of them.
const STEPS_PER_PROGRESS_REPORT: usize = 64;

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
    /// What a line without the tilt answers, if that is something else. Only a tiny margin allows that.
    pub answer_without_tilt: Option<&'static str>,
    /// The operands.
    pub sites: Vec<SiteId>,
    /// By how much the answer holds, to three digits: a length in the scene, for a sweep line without any tilt. It is
    /// never negative, and zero only for a tie. It is infinite for a breakpoint that only the tilt makes.
    pub margin: f64,
    /// Which length that is, such as "the difference of the two heights".
    pub measured: &'static str,
    /// For a tie, the rule that settles it, as a sentence.
    pub tie: Option<&'static str>,
    /// The same length in plain `f64`, negative if it comes out on the other side. NaN if `f64` gives no number.
    pub plain: f64,
    /// What plain `f64` answers, in a word or a few, if that is wrong.
    pub plain_answer: Option<String>,
    /// The precision that it took to be sure. It is 0 if there is none to name, as with exact integers.
    pub bits: u32,
    /// Whether that was more than `f64` has, and whether `f64` is wrong.
    pub hardness: Hardness,
}

impl Hardness {
    /// That of each step of a sweep. `progress` is told now and then what share is done, and may cancel the work.
    pub fn of_steps(timeline: &Timeline, mut progress: impl FnMut(f64) -> ControlFlow<()>) -> Result<Vec<Self>, Error> {
        let mut sweep = SweepState::default();
        let mut of_steps = Vec::with_capacity(timeline.len());
        for step in 0..timeline.len() {
            let share_done = step as f64 / timeline.len() as f64;
            if step.is_multiple_of(STEPS_PER_PROGRESS_REPORT) && progress(share_done).is_break() {
                return Err(Error::Cancelled);
            }
            let hardest = Cell::new(Self::Easy);
            sweep.step(timeline.sites(), &mut (), &hardest)?;
            of_steps.push(hardest.get());
        }
        Ok(of_steps)
    }

    /// That of one predicate, which took `bits` and read the signs of `readings`.
    fn of_predicate(bits: u32, readings: &[RecordedSign]) -> Self {
        if bits <= FAST_BITS {
            Self::Easy
        } else if readings.iter().any(RecordedSign::misleads) {
            Self::Misleading
        } else {
            Self::Hard
        }
    }
}

/// Keeps the hardness of the hardest predicate.
impl PredicateObserver for &Cell<Hardness> {
    fn wants_all_readings(self) -> bool {
        false
    }

    fn observe(self, _question: Question, bits: u32, readings: Vec<RecordedSign>) {
        self.set(self.get().max(Hardness::of_predicate(bits, &readings)));
    }
}

/// One predicate, as a [`PredicateObserver`] is told of it.
struct RecordedPredicate {
    question: Question,
    bits: u32,
    readings: Vec<RecordedSign>,
}

/// Keeps every predicate.
impl PredicateObserver for &RefCell<Vec<RecordedPredicate>> {
    fn wants_all_readings(self) -> bool {
        true
    }

    fn observe(self, question: Question, bits: u32, readings: Vec<RecordedSign>) {
        self.borrow_mut().push(RecordedPredicate { question, bits, readings });
    }
}

impl RecordedPredicate {
    /// The reading that [`Decision::margin`] shows. `None` if the formula read no sign.
    fn deciding_reading(&self, scene_extent: f64) -> Option<&RecordedSign> {
        if self.bits > FAST_BITS
            && let Some(misleading) = self.readings.iter().find(|reading| reading.misleads())
        {
            return Some(misleading);
        }
        // Lengths, areas and so on can be compared once each is divided by that power of the scene's size.
        let relative_size = |reading: &RecordedSign| reading.value.abs() / scene_extent.powi(reading.power);
        self.readings.iter().min_by(|a, b| relative_size(a).total_cmp(&relative_size(b)))
    }
}

impl Decision {
    /// Those of a step, counted from 1, in the order in which they are made. Left out are ties that follow from
    /// structure, and comparisons inside the queue between events that are far apart. A step that does not exist has
    /// none.
    pub fn of_step(timeline: &Timeline, step: usize, names: &Names) -> Result<Vec<Self>, Error> {
        if !(1..=timeline.len()).contains(&step) {
            return Ok(Vec::new());
        }
        let sites = timeline.sites();
        let recorded = RefCell::new(Vec::<RecordedPredicate>::new());
        timeline.sweep_state_at(step - 1)?.step(sites, &mut (), &recorded)?;

        let writer = QuestionWriter { sites, names };
        let mut seen = FxHashSet::default();
        let mut decisions = Vec::new();
        for predicate in recorded.into_inner() {
            let Some(reading) = predicate.deciding_reading(sites.figures.extent) else { continue };
            let question = writer.question(predicate.question);
            let decision = Self {
                question: question.words,
                answer: answer_to(predicate.question),
                answer_without_tilt: None,
                sites: question.sites,
                margin: reading.value,
                measured: "the value whose sign decides",
                tie: None,
                plain: reading.plain,
                plain_answer: None,
                bits: predicate.bits,
                hardness: Hardness::of_predicate(predicate.bits, &predicate.readings),
            };
            if seen.insert(DecisionKey::of(&decision)) {
                decisions.push(decision);
            }
        }
        Ok(decisions)
    }
}

/// What two decisions share if a reader would see one as a repeat of the other.
///
/// The sweep may ask a question twice, and may ask for the order of two events either way around.
#[derive(PartialEq, Eq, Hash)]
struct DecisionKey {
    /// The two events of a question about order, sorted. Any other question is here whole.
    subjects: Vec<String>,
    /// The bits of the margin without its sign, which changes with the order of the events.
    margin: u64,
    bits: u32,
    hardness: Hardness,
}

impl DecisionKey {
    fn of(decision: &Decision) -> Self {
        let bare_question = decision.question.trim_start_matches("Does ").trim_end_matches('?');
        let mut subjects: Vec<String> = bare_question.split(" come before ").map(str::to_owned).collect();
        subjects.sort_unstable();
        Self { subjects, margin: decision.margin.abs().to_bits(), bits: decision.bits, hardness: decision.hardness }
    }
}

fn answer_to(question: Question) -> &'static str {
    match question {
        Question::Order(_, Ordering::Equal) => "at once",
        Question::Order(_, Ordering::Greater) | Question::Breakpoint(.., true) | Question::Collapse(_, true) => "yes",
        Question::Order(_, Ordering::Less) | Question::Breakpoint(.., false) | Question::Collapse(_, false) => "no",
    }
}

/// Some words, and the sites that they name.
struct SitePhrase {
    words: String,
    sites: Vec<SiteId>,
}

/// Puts questions into words.
struct QuestionWriter<'a> {
    sites: &'a Arrangement,
    names: &'a Names,
}

impl QuestionWriter<'_> {
    fn question(&self, question: Question) -> SitePhrase {
        match question {
            Question::Order(discs, _) => {
                let [first, second] = discs.map(|disc| self.event(disc));
                SitePhrase {
                    words: format!("Does {} come before {}?", first.words, second.words),
                    sites: [first.sites, second.sites].concat(),
                }
            }
            Question::Breakpoint(landmark, sides, _) => {
                let SitePhrase { words: place, mut sites } = self.landmark(landmark);
                let [left, right] = sides.map(|side| self.names.side(side));
                sites.extend(sides.map(Side::site));
                SitePhrase { words: format!("Is {place} left of the breakpoint between {left} and {right}?"), sites }
            }
            Question::Collapse(sides, _) => {
                let [left, middle, right] = sides.map(|side| self.names.side(side));
                SitePhrase {
                    words: format!("Does the wave of {middle} shrink between {left} and {right}?"),
                    sites: sides.map(Side::site).into(),
                }
            }
        }
    }

    /// The place whose wave is sought. The sweep only ever searches for a point or a top.
    fn landmark(&self, landmark: Landmark) -> SitePhrase {
        match landmark {
            Landmark::Point(point) => self.event(Disc::Point(point)),
            Landmark::Top(support) | Landmark::Bottom(support) => self.event(Disc::Top(support)),
            Landmark::Crossing(_) => SitePhrase { words: "a crossing".to_owned(), sites: Vec::new() },
        }
    }

    /// "p1", "the top of c1", or "the circle of p1, p2 and s1".
    fn event(&self, disc: Disc) -> SitePhrase {
        let (prefix, sites) = match disc {
            Disc::Point(point) => ("", vec![point]),
            Disc::Top(support) => ("the top of ", self.first_site_on(support)),
            Disc::Support(circle) | Disc::AtBottom { circle, .. } => ("the bottom of ", self.first_site_on(circle)),
            Disc::Three(sides) => ("the circle of ", sides.map(Side::site).into()),
            Disc::Ray { point, along, other } => ("the circle of ", vec![point, along.site(), other.site()]),
        };
        SitePhrase { words: format!("{prefix}{}", self.names.list(sites.iter().copied())), sites }
    }

    /// A circle has no name of its own once it is cut into arcs, so it goes by the first of them. The list has just
    /// that.
    fn first_site_on(&self, support: SupportId) -> Vec<SiteId> {
        let lies_on_it = |&site: &SiteId| self.sites.curve(site).is_some_and(|curve| curve.support == support);
        Vec::from_iter(self.sites.ids().find(lies_on_it))
    }
}
