//! The predicates of a step, and what plain `f64` would have made of them.
//!
//! The step is run again with an observer, which records each question that the sweep asks. Its margin is then measured
//! for a level line, since the sweep's own tilt means nothing to another program.

use std::cell::RefCell;
use std::cmp::Ordering;
use std::ops::ControlFlow;

use rustc_hash::FxHashSet;

use crate::Error;
use crate::arrangement::{Arrangement, Landmark, Side, SiteId, SupportId};
use crate::number::{FAST_BITS, Sign};
use crate::sweep::{Disc, LevelLine, Margin, PredicateObserver, Question, SweepState};
use crate::timeline::{Names, Timeline};

/// Observed steps are slow, so progress is reported after few of them.
const STEPS_PER_PROGRESS_REPORT: usize = 64;

/// How much a step asks of the arithmetic of a program whose sweep line is level.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Hardness {
    /// `f64` with an error bound settles it.
    #[default]
    Easy,
    /// It takes more bits to be sure, though plain `f64` happens to be right.
    Hard,
    /// Plain `f64` gives another sign, sees a tie that is none, or misses one. This is where a naive program fails.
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
        let sites = timeline.sites();
        let line = LevelLine::of(sites);
        let mut sweep = SweepState::default();
        let mut of_steps: Vec<Self> = Vec::with_capacity(timeline.len());
        for step in 0..timeline.len() {
            let share_done = step as f64 / timeline.len() as f64;
            if step.is_multiple_of(STEPS_PER_PROGRESS_REPORT) && progress(share_done).is_break() {
                return Err(Error::Cancelled);
            }
            let asked = AskedInStep::by_next_step(&mut sweep, sites)?;
            let hardness_of = |question: Question| Self::of_margin(&Margin::of(question, line));
            if let (Some(previous), Some(question)) = (of_steps.last_mut(), asked.after_previous) {
                *previous = hardness_of(question).max(*previous);
            }
            of_steps.push(asked.questions.into_iter().map(hardness_of).max().unwrap_or_default());
        }
        Ok(of_steps)
    }

    fn of_margin(margin: &Margin) -> Self {
        if margin.misleads() {
            Self::Misleading
        } else if margin.bits > FAST_BITS {
            Self::Hard
        } else {
            Self::Easy
        }
    }
}

/// The questions of one step.
struct AskedInStep {
    questions: Vec<Question>,
    /// Whether the event of the step before comes before this one. It counts as a decision of that earlier step.
    ///
    /// The sweep need not ask this where the tilt alone keeps the two far enough apart, but a level line has to.
    after_previous: Option<Question>,
}

impl AskedInStep {
    fn by_next_step(sweep: &mut SweepState, sites: &Arrangement) -> Result<Self, Error> {
        let previous = sweep.now;
        let recorded = RefCell::new(Vec::new());
        sweep.step(sites, &mut (), &recorded)?;
        let events = previous.zip(sweep.now).map(|(previous, now)| [previous.disc, now.disc]);
        let after_previous = events.map(|discs| Question::Order(discs, Ordering::Greater));
        Ok(Self { questions: recorded.into_inner(), after_previous })
    }
}

/// Keeps every question.
impl PredicateObserver for &RefCell<Vec<Question>> {
    fn observe(self, question: Question) {
        self.borrow_mut().push(question);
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
        let mut sweep = timeline.sweep_state_at(step - 1)?;
        let mut questions = AskedInStep::by_next_step(&mut sweep, sites)?.questions;
        if step < timeline.len() {
            questions.extend(AskedInStep::by_next_step(&mut sweep, sites)?.after_previous);
        }

        let writer = QuestionWriter { sites, names };
        let line = LevelLine::of(sites);
        let mut seen = FxHashSet::default();
        let mut decisions = Vec::new();
        for question in questions {
            let decision = Self::new(writer.question(question), sign_of_answer(question), &Margin::of(question, line));
            if seen.insert(DecisionKey::of(&decision)) {
                decisions.push(decision);
            }
        }
        Ok(decisions)
    }

    fn new(question: SitePhrase, answer: Sign, margin: &Margin) -> Self {
        let is_tie = margin.sign == Sign::Zero;
        let is_overruled_by_tilt = !is_tie && margin.sign != answer;
        Self {
            question: question.words,
            answer: answer_in_words(answer),
            answer_without_tilt: is_overruled_by_tilt.then(|| answer_in_words(margin.sign)),
            sites: question.sites,
            margin: margin.size,
            measured: margin.meaning.length,
            tie: is_tie.then_some(margin.meaning.tie_rule),
            plain: plain_margin(margin),
            plain_answer: wrong_answer_of_f64(margin).map(str::to_owned),
            bits: margin.bits,
            hardness: Hardness::of_margin(margin),
        }
    }
}

/// For a tie, which has no side of its own, the side of a yes is the positive one.
fn plain_margin(margin: &Margin) -> f64 {
    let Some(plain_sign) = margin.plain_sign else { return f64::NAN };
    let true_side = if margin.sign == Sign::Zero { Sign::Positive } else { margin.sign };
    if plain_sign == -true_side { -margin.plain_size } else { margin.plain_size }
}

fn wrong_answer_of_f64(margin: &Margin) -> Option<&'static str> {
    if !margin.misleads() {
        return None;
    }
    match margin.plain_sign {
        None => Some("not a number"),
        Some(Sign::Zero) => Some("a tie"),
        Some(Sign::Negative) => Some("no"),
        // If there are more conditions, a later one may still fail.
        Some(Sign::Positive) => margin.is_only_condition.then_some("yes"),
    }
}

/// What two decisions share if a reader would see one as a repeat of the other.
///
/// The sweep may ask a question twice, and may ask for the order of two events either way around.
#[derive(PartialEq, Eq, Hash)]
struct DecisionKey {
    /// The two events of a question about order, sorted. Any other question is here whole.
    subjects: Vec<String>,
    /// The bits of the margin.
    margin: u64,
    bits: u32,
    hardness: Hardness,
}

impl DecisionKey {
    fn of(decision: &Decision) -> Self {
        let bare_question = decision.question.trim_start_matches("Does ").trim_end_matches('?');
        let mut subjects: Vec<String> = bare_question.split(" come before ").map(str::to_owned).collect();
        subjects.sort_unstable();
        Self { subjects, margin: decision.margin.to_bits(), bits: decision.bits, hardness: decision.hardness }
    }
}

/// Positive for a yes, and zero for events that happen at once.
fn sign_of_answer(question: Question) -> Sign {
    match question {
        Question::Order(_, ordering) => ordering.into(),
        Question::Breakpoint(.., is_so) | Question::Collapse(.., is_so) => Sign::positive_if(is_so),
    }
}

fn answer_in_words(answer: Sign) -> &'static str {
    match answer {
        Sign::Positive => "yes",
        Sign::Zero => "at once",
        Sign::Negative => "no",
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
            Question::Breakpoint(landmark, breakpoint, _) => {
                let sides = [breakpoint.left, breakpoint.right];
                let SitePhrase { words: place, mut sites } = self.landmark(landmark);
                let [left, right] = sides.map(|side| self.names.side(side));
                sites.extend(sides.map(Side::site));
                SitePhrase { words: format!("Is {place} left of the breakpoint between {left} and {right}?"), sites }
            }
            Question::Collapse(sides, ..) => {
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
