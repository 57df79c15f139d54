//! An inexact run against the exact one: the first decision that differed, and what it led to.

use rustc_hash::{FxHashMap, FxHashSet};

use super::predicates::Arithmetic;
use super::questions::{Question, event_name};
use super::queue::Subject;
use super::recording::Recording;
use crate::arrangement::SiteId;
use crate::geometry::{Conic, Point};
use crate::sweep::{TraceId, VertexId};
use crate::timeline::Names;

/// How a run compares with the exact one.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Verdict {
    /// `None` if the two runs take the same steps.
    pub first_difference: Option<FirstDifference>,
    /// Its vertices whose three sites meet in no vertex of the true diagram.
    pub wrong_vertices: Vec<VertexId>,
    /// Its edges between sites whose cells do not even touch.
    pub wrong_edges: Vec<TraceId>,
    /// The true edges between sites that it has no edge for.
    pub missing_edges: Vec<Conic>,
    /// How many of those wrong and missing edges never end.
    pub endless_faulty_edges: usize,
    /// The length of the longest of the others. Near a tie, they are all too short to see.
    pub longest_faulty_edge: f64,
    /// How many sites it has rounded onto another, or to infinity.
    pub lost_sites: usize,
    /// How far its right vertices are from their true places, at most.
    pub largest_displacement: f64,
}

/// Where two runs go different ways.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct FirstDifference {
    /// Counted from 1. Up to the step before, the runs are the same.
    pub step: usize,
    /// The question and both answers, in sentences.
    pub words: String,
}

impl Verdict {
    /// Whether the run ends in the true diagram, apart from the rounding of its vertices.
    pub fn is_right(&self) -> bool {
        self.wrong_vertices.is_empty()
            && self.wrong_edges.is_empty()
            && self.missing_edges.is_empty()
            && self.lost_sites == 0
    }

    /// What the run ends in, as a sentence or two.
    pub fn outcome(&self) -> String {
        if !self.is_right() {
            let faults = [
                count_of(self.lost_sites, "site lost to rounding", "sites lost to rounding"),
                count_of(self.wrong_vertices.len(), "false vertex", "false vertices"),
                count_of(self.wrong_edges.len(), "false edge", "false edges"),
                count_of(self.missing_edges.len(), "missing edge", "missing edges"),
            ];
            let faults: Vec<String> = faults.into_iter().flatten().collect();
            let mut words = format!("The diagram comes out wrong: {}.", faults.join(", "));
            if let Some(endless) = count_of(self.endless_faulty_edges, "never ends", "never end") {
                words += &format!(" Of those edges, {endless}.");
            }
            if self.longest_faulty_edge > 0.0 {
                let edges = if self.endless_faulty_edges > 0 { "The others" } else { "Those edges" };
                words += &format!(" {edges} are up to {} long.", short(self.longest_faulty_edge));
            }
            return words;
        }
        let course = match self.first_difference {
            Some(_) => "The run takes other steps than the exact one, but ends with the right edges.",
            None => "The run takes the same steps as the exact run.",
        };
        match self.largest_displacement {
            0.0 => course.to_owned(),
            f64::INFINITY => format!("{course} But a vertex has overflowed, and is nowhere."),
            distance => format!("{course} Rounding moves the vertices by up to {}.", short(distance)),
        }
    }
}

/// A positive length to about three digits.
fn short(length: f64) -> String {
    if (0.1..1000.0).contains(&length) { format!("{length:.2}") } else { format!("{length:.2e}") }
}

fn count_of(count: usize, one: &str, many: &str) -> Option<String> {
    (count > 0).then(|| format!("{count} {}", if count == 1 { one } else { many }))
}

impl Recording {
    /// Holds this run against `exact`, which is the exact run over the same sites in the same direction.
    pub fn verdict(&self, exact: &Self, names: &Names) -> Verdict {
        let truth = VerticesBySite::of(exact);
        let mut wrong_vertices = Vec::new();
        let mut largest_displacement: f64 = 0.0;
        for vertex in self.edge_list_after(self.len()).vertices() {
            let Some(true_vertex) = self.triple_of(vertex).and_then(|triple| truth.shared_by(&triple)) else {
                wrong_vertices.push(vertex);
                continue;
            };
            let distance = self.circle_of(vertex).center.distance(exact.circle_of(true_vertex).center);
            largest_displacement = largest_displacement.max(if distance.is_nan() { f64::INFINITY } else { distance });
        }

        // Among cocircular sites, any edges of no length are as good as ours.
        let our_pairs: FxHashSet<[SiteId; 2]> = self.site_pairs().map(|(_, pair)| pair).collect();
        let true_pairs: FxHashSet<[SiteId; 2]> = exact.site_pairs().map(|(_, pair)| pair).collect();
        let wrong = self.site_pairs().filter(|(_, pair)| !true_pairs.contains(pair) && truth.shared_by(pair).is_none());
        let missing = exact.site_pairs().filter(|&(edge, pair)| !our_pairs.contains(&pair) && exact.has_length(edge));
        let wrong_edges: Vec<TraceId> = wrong.map(|(edge, _)| edge).collect();
        let missing: Vec<TraceId> = missing.map(|(edge, _)| edge).collect();
        let wrong_lengths = wrong_edges.iter().map(|&edge| self.length_of(edge));
        let missing_lengths = missing.iter().map(|&edge| exact.length_of(edge));
        let (finite, endless): (Vec<f64>, Vec<f64>) =
            wrong_lengths.chain(missing_lengths).partition(|length| length.is_finite());
        Verdict {
            endless_faulty_edges: endless.len(),
            longest_faulty_edge: finite.into_iter().fold(0.0, f64::max),
            first_difference: self.first_difference(exact, names),
            wrong_vertices,
            wrong_edges,
            missing_edges: missing.iter().filter_map(|&edge| exact.finished_edge(edge, false)).collect(),
            lost_sites: self.count_lost_sites(),
            largest_displacement,
        }
    }

    fn count_lost_sites(&self) -> usize {
        let positions = &self.history.positions;
        // Adding zero turns −0 into 0, which has other bits.
        let bits = |at: &Point| [at.x + 0.0, at.y + 0.0].map(f64::to_bits);
        let distinct: FxHashSet<[u64; 2]> = positions.iter().filter(|at| at.is_finite()).map(bits).collect();
        positions.len() - distinct.len()
    }

    fn length_of(&self, edge: TraceId) -> f64 {
        match self.vertices_of(edge) {
            [Some(from), Some(to)] => self.distance([from, to]),
            _ => f64::INFINITY,
        }
    }

    /// Each edge with its two sites, the lower id first.
    fn site_pairs(&self) -> impl Iterator<Item = (TraceId, [SiteId; 2])> {
        self.edge_list_after(self.len()).edges().filter_map(|edge| {
            let [a, b] = self.sites_of(edge)?;
            Some((edge, [a.min(b), a.max(b)]))
        })
    }

    fn first_difference(&self, exact: &Self, names: &Names) -> Option<FirstDifference> {
        // As long as two runs agree, they give the same ids to the same things.
        let changes = |run: &Self, step: usize| {
            let recorded = run.recorded_step(step)?;
            let queued: Vec<Subject> = run.events_queued_by(step).map(|event| run.subject(event)).collect();
            Some((recorded.event, recorded.report.split_arc, queued))
        };
        let step = (1..=self.len()).find(|&step| changes(self, step) != changes(exact, step))?;
        let taken = self.subject(self.recorded_step(step)?.event);
        let due = exact.subject(exact.recorded_step(step)?.event);

        let words = if taken == due {
            let mut questions = self.questions(step).into_iter().filter(|it| !matches!(it, Question::Order(_)));
            questions.find_map(|question| self.disagreement(question, names))?
        } else {
            // With an ε, equality is not transitive. So a queue can get two events wrong that it would compare rightly.
            self.disagreement(Question::Order([taken, due]), names).unwrap_or_else(|| {
                let [taken, due] = [taken, due].map(|event| event_name(event, names));
                format!("The queue gives {taken} when {due} is due, because its comparisons contradict each other.")
            })
        };
        Some(FirstDifference { step, words })
    }

    /// `None` if this run's arithmetic answers rightly.
    fn disagreement(&self, question: Question, names: &Names) -> Option<String> {
        let truth = self.ask(question, Arithmetic::Exact)?;
        let ours = self.ask(question, self.arithmetic)?;
        if !question.tells_apart(ours.answer, truth.answer) {
            return None;
        }
        let margin = match truth.margin.abs() {
            0.0 => question.tie_words().to_owned(),
            length => format!("the margin is {}", short(length)),
        };
        Some(format!(
            "{} Exact arithmetic says “{}”; {margin}. But {} says “{}”.",
            question.words(names),
            question.answer_words(truth.answer),
            self.arithmetic,
            question.answer_words(ours.answer),
        ))
    }
}

/// The vertices of a run, by the sites that meet there. Of several in one place, the first stands for all.
pub(super) struct VerticesBySite {
    around_site: FxHashMap<SiteId, FxHashSet<VertexId>>,
}

impl VerticesBySite {
    pub fn of(run: &Recording) -> Self {
        let mut around_site: FxHashMap<SiteId, FxHashSet<VertexId>> = FxHashMap::default();
        for vertex in run.edge_list_after(run.len()).vertices() {
            for site in run.triple_of(vertex).into_iter().flatten() {
                around_site.entry(site).or_default().insert(run.first_vertex_in_place_of(vertex));
            }
        }
        Self { around_site }
    }

    /// A vertex in which the cells of all these sites meet.
    pub fn shared_by(&self, sites: &[SiteId]) -> Option<VertexId> {
        let corners: Vec<&FxHashSet<VertexId>> =
            sites.iter().map(|site| self.around_site.get(site)).collect::<Option<_>>()?;
        let fewest = corners.iter().min_by_key(|vertices| vertices.len())?;
        fewest.iter().copied().find(|vertex| corners.iter().all(|vertices| vertices.contains(vertex)))
    }
}
