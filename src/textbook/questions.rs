//! The questions that a step puts to arithmetic, in a form that can be put again to any other arithmetic.

use std::cmp::Ordering;

use super::predicates::{Arithmetic, Floating, Margins};
use super::queue::Subject;
use super::recording::Recording;
use crate::arrangement::SiteId;
use crate::sweep::EventKind;
use crate::timeline::Names;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Question {
    /// Does the first event come before the second?
    Order([Subject; 2]),
    /// Is `site` as high as the very first one?
    TopRow { site: SiteId, first: SiteId },
    /// Is `site` left of the breakpoint?
    Side { site: SiteId, breakpoint: [SiteId; 2] },
    /// Do the breakpoints of the middle arc converge?
    Turn([SiteId; 3]),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Answer {
    Yes,
    No,
    /// Two events are in one place, or a site is straight under a breakpoint.
    Tie,
}

#[derive(Clone, Copy)]
pub(super) struct Reading {
    pub answer: Answer,
    /// A length with a sign; see [`Margins`].
    pub margin: f64,
}

impl Answer {
    fn of_less(ordering: Ordering) -> Self {
        match ordering {
            Ordering::Less => Self::Yes,
            Ordering::Equal => Self::Tie,
            Ordering::Greater => Self::No,
        }
    }

    fn of_truth(is_so: bool) -> Self {
        if is_so { Self::Yes } else { Self::No }
    }
}

impl Question {
    /// `None` if the question makes no sense in this arithmetic, as for a circle event that it would not have queued.
    fn ask<P: Margins>(self, predicates: &P) -> Option<Reading> {
        let place = |subject: Subject| match subject {
            Subject::Site(site) => Some(predicates.site_place(site)),
            Subject::Circle { triple, .. } => predicates.circle_place(triple),
        };
        let (answer, margin) = match self {
            Self::Order([a, b]) => {
                let a = place(a)?;
                let b = place(b)?;
                (Answer::of_less(predicates.compare_places(&a, &b)), predicates.height_margin(&a, &b))
            }
            Self::TopRow { site, first } => {
                let [top, line] = [first, site].map(|site| predicates.site_place(site));
                let is_level = predicates.compare_heights(&top, &line) == Ordering::Equal;
                (Answer::of_truth(is_level), predicates.height_margin(&top, &line))
            }
            Self::Side { site, breakpoint } => {
                let side = predicates.side_of_breakpoint(site, breakpoint);
                (Answer::of_less(side), predicates.breakpoint_margin(site, breakpoint))
            }
            Self::Turn(triple) => {
                (Answer::of_truth(predicates.circle_place(triple).is_some()), predicates.turn_margin(triple))
            }
        };
        Some(Reading { answer, margin })
    }

    /// Whether the sweep does something else after the one answer than after the other.
    pub fn tells_apart(self, a: Answer, b: Answer) -> bool {
        match self {
            // Straight under a breakpoint, the search goes left too.
            Self::Side { .. } => (a == Answer::No) != (b == Answer::No),
            _ => a != b,
        }
    }

    /// What is the case if its margin is zero.
    pub fn tie_words(self) -> &'static str {
        match self {
            Self::Order(_) | Self::TopRow { .. } => "the two are equally high",
            Self::Side { .. } => "the margin is 0",
            Self::Turn(_) => "the sites are in a line",
        }
    }

    pub fn words(self, names: &Names) -> String {
        match self {
            Self::Order([a, b]) => format!("Does {} come before {}?", event_name(a, names), event_name(b, names)),
            Self::TopRow { site, first } => format!("Is {} as high as {}?", names.site(site), names.site(first)),
            Self::Side { site, breakpoint } => {
                let [left, right] = breakpoint.map(|site| names.site(site));
                format!("Is {} left of the breakpoint {left} | {right}?", names.site(site))
            }
            Self::Turn(triple) => format!("Do the breakpoints of {} converge?", names.triple(triple)),
        }
    }

    pub fn answer_words(self, answer: Answer) -> &'static str {
        match (answer, self) {
            (Answer::Yes, _) => "yes",
            (Answer::No, _) => "no",
            (Answer::Tie, Self::Side { .. }) => "neither: it is straight under it",
            (Answer::Tie, _) => "neither: both are in one place",
        }
    }

    /// What its margin is.
    pub fn measured(self) -> &'static str {
        match self {
            Self::Order(_) | Self::TopRow { .. } => "the difference of the two heights",
            Self::Side { .. } => "the distance from the breakpoint, along the sweep line",
            Self::Turn(_) => "the distance of the middle site from the line through the other two",
        }
    }

    /// What settles it if its margin is zero.
    pub fn tie_rule(self, answer: Answer) -> &'static str {
        match (self, answer) {
            (Self::Order(_), Answer::Tie) => "In one place, circle events come from left to right, and then the site.",
            (Self::Order(_), _) => "Events of one height come from left to right.",
            (Self::TopRow { .. }, _) => "In the top row, a new arc is appended on the right.",
            (Self::Side { .. }, _) => "Straight under a breakpoint, the left arc is split.",
            (Self::Turn(_), _) => "Sites in a line have no circle event.",
        }
    }

    pub fn sites(self) -> Vec<SiteId> {
        let sites_of = |subject: Subject| match subject {
            Subject::Site(site) => vec![site],
            Subject::Circle { triple, .. } => triple.into(),
        };
        match self {
            Self::Order(events) => events.into_iter().flat_map(sites_of).collect(),
            Self::TopRow { site, first } => vec![site, first],
            Self::Side { site, breakpoint: [left, right] } => vec![site, left, right],
            Self::Turn(triple) => triple.into(),
        }
    }
}

/// "p1", or "the circle event of p2 p1 p3".
pub(super) fn event_name(subject: Subject, names: &Names) -> String {
    match subject {
        Subject::Site(site) => names.site(site),
        Subject::Circle { triple, .. } => format!("the circle event of {}", names.triple(triple)),
    }
}

impl Recording {
    /// Those of a step, in order. Of the many comparisons inside the queue, there is the one that matters: between the
    /// event that was taken and the next.
    pub(super) fn questions(&self, number: usize) -> Vec<Question> {
        let Some(step) = self.recorded_step(number) else { return Vec::new() };
        let subject = self.subject(step.event);
        let mut questions = Vec::new();
        if let Some(runner_up) = step.report.runner_up {
            questions.push(Question::Order([subject, self.subject(runner_up)]));
        }
        if let Subject::Site(site) = subject {
            let follows_top_row = self.recorded_step(number - 1).is_some_and(|before| {
                before.report.split_arc.is_none() && self.ticks()[number - 2].kind == EventKind::Site
            });
            if follows_top_row {
                questions.push(Question::TopRow { site, first: self.ticks()[0].sites[0] });
            }
            let breakpoints =
                step.report.search_path.iter().map(|arcs| arcs.map(|arc| self.history.arc_sites[arc.index()]));
            questions.extend(breakpoints.map(|breakpoint| Question::Side { site, breakpoint }));
        }
        // An arc between two of the same site cannot vanish, and it takes no arithmetic to see that.
        let triples = step.report.tested_triples.iter().filter(|[left, _, right]| left != right);
        questions.extend(triples.copied().map(Question::Turn));
        questions
    }

    /// Puts a question to any arithmetic.
    pub(super) fn ask(&self, question: Question, arithmetic: Arithmetic) -> Option<Reading> {
        let points = self.exact.points();
        match arithmetic {
            Arithmetic::F64 { epsilon } => question.ask(&Floating::<f64>::new(points, epsilon)),
            Arithmetic::F32 { epsilon } => question.ask(&Floating::<f32>::new(points, epsilon)),
            Arithmetic::Exact => {
                // An inexact run may have given an arc to a site that is truly below the line.
                if let Question::Side { site, breakpoint } = question
                    && breakpoint.iter().any(|other| points[other.index()].y < points[site.index()].y)
                {
                    return None;
                }
                question.ask(&self.exact)
            }
        }
    }
}
