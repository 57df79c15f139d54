//! The cause of a failure in general position.
//!
//! The program is run on many scenes of three and four points, called probes. So small a sweep meets few situations,
//! and a bug that needs one of them fails only on the probes that have it. The direction of the program's sweep is not
//! known, so all four are tried.

use beachline::debug::KnownBug;
use beachline::{Circle, Point, Shape};

use super::association::strongest_association;
use super::misprints::common_misprint;
use super::situations::{Situation, situations_in};
use super::symptoms::{copies_of, false_vertex, lacks_a_vertex, true_vertices};
use super::{Cause, Finding};
use crate::cli::grade::examiner::{Examiner, Wait};
use crate::cli::grade::families::{GENERAL, UsualCause};
use crate::cli::grade::grading::{FamilyResult, ShrunkFailure};
use crate::cli::grade::scenes::{QUARTER_TURNS, scattered, turned};
use crate::cli::grade::trial::{Trial, Verdict};
use crate::random::Random;

/// How many probes there are of three points, and of four. Each is given in all four directions.
const TRIPLES: usize = 10;
const QUADRUPLES: usize = 24;
/// Few random quadruples have a false alarm at a site event, so up to so many more are picked from a larger number.
const WITH_FALSE_ALARM: usize = 8;
const PICKED_FROM: usize = 500;

const NOT_UNDERSTOOD: UsualCause = UsualCause {
    name: "the input or the output is not what is expected",
    advice: "See that the program reads the format that it is given, from the file {} or else from standard input. It \
             has to print `x y` for each vertex, `x1 y1 x2 y2` for each edge, or both, and to exit with 0. Anything else \
             but a log of beach lines belongs on standard error.",
};

const WRONG_EDGES: UsualCause = UsualCause {
    name: "edges put together wrongly",
    advice: "The sweep itself seems sound. Look at which edges end in each vertex, and at the direction and the length \
             of those that go to infinity.",
};

/// A cause, and the sentence that says why it fits.
struct Suspicion {
    cause: Cause,
    reason: String,
}

pub fn diagnose(
    results: &[FamilyResult],
    failure: &ShrunkFailure,
    examiner: &mut Examiner<'_>,
    progress: &mut dyn FnMut(f64),
) -> anyhow::Result<Finding> {
    if never_gives_a_result(results) {
        let evidence = format!("No run gives a diagram: {}.", failure.trial.description());
        return Ok(Finding::new(&GENERAL, failure, Cause::Other(NOT_UNDERSTOOD, None), evidence));
    }
    let probes = run_probes(examiner, progress)?;
    let by_symptom = misprinted_vertices(&probes)
        .or_else(|| leftover_events(&probes))
        .or_else(|| repeated_vertices(&probes))
        .or_else(|| wrong_edges(&probes));
    let Suspicion { cause, mut reason } = match by_symptom {
        Some(suspicion) => suspicion,
        None => by_situation(&probes)?.unwrap_or_else(|| no_pattern(&probes)),
    };
    if let Some(vertex) = false_vertex(&failure.trial) {
        reason += &format!(" {}", vertex.description);
    }
    Ok(Finding::new(&GENERAL, failure, cause, reason))
}

fn never_gives_a_result(results: &[FamilyResult]) -> bool {
    let mut claims = results.iter().flat_map(|result| &result.trials).filter_map(|trial| trial.claim.as_ref());
    claims.all(|claim| claim.vertices().next().is_none() && claim.paths().next().is_none())
}

fn run_probes(examiner: &mut Examiner<'_>, progress: &mut dyn FnMut(f64)) -> anyhow::Result<Vec<Trial>> {
    let scenes = probe_scenes();
    let mut probes = Vec::new();
    for (index, points) in scenes.iter().enumerate() {
        progress(index as f64 / scenes.len() as f64);
        for quarter_turns in QUARTER_TURNS {
            probes.extend(examiner.try_on(&turned(points, quarter_turns), Wait::Short)?);
        }
    }
    Ok(probes)
}

/// They do not depend on the seed, so neither does the diagnosis.
fn probe_scenes() -> Vec<Vec<Shape>> {
    let mut random = Random::new(0, "probes");
    let mut scenes: Vec<Vec<Shape>> = (0..TRIPLES).map(|_| scattered(&mut random, 3)).collect();
    let mut quadruples = (0..PICKED_FROM).map(|_| scattered(&mut random, 4));
    scenes.extend(quadruples.by_ref().take(QUADRUPLES));
    let has_false_alarm =
        |points: &Vec<Shape>| situations_in(points).is_ok_and(|found| found.contains(&Situation::SiteCancelsEvent));
    scenes.extend(quadruples.filter(has_false_alarm).take(WITH_FALSE_ALARM));
    scenes
}

fn misprinted_vertices(probes: &[Trial]) -> Option<Suspicion> {
    let misprint = common_misprint(probes)?;
    Some(Suspicion {
        cause: Cause::Other(misprint.cause, misprint.lesson),
        reason: format!("For each vertex of {} small scenes, it prints {}.", probes.len(), misprint.description),
    })
}

/// The program has exactly those vertices that a sweep makes before its last site.
fn leftover_events(probes: &[Trial]) -> Option<Suspicion> {
    let fits = |quarter_turns: usize| {
        let has_only_early_ones = |probe: &Trial| {
            let is_early = |vertex| is_before_last_site(vertex, &probe.shapes, quarter_turns);
            true_vertices(probe).into_iter().all(|vertex| (copies_of(vertex, probe) > 0) == is_early(vertex))
        };
        probes.iter().all(has_only_early_ones)
    };
    QUARTER_TURNS.into_iter().any(fits).then(|| Suspicion {
        cause: Cause::Classic(KnownBug::LeftoverEvents),
        reason: format!(
            "In each of {} small scenes, it lacks exactly the vertices whose circle events come after the last site.",
            probes.len()
        ),
    })
}

/// For a line that moves down once the scene is turned.
fn is_before_last_site(vertex: Circle, points: &[Shape], quarter_turns: usize) -> bool {
    let height = |at: Point| turned(&[Shape::Point { at }], quarter_turns)[0].bounds().min.y;
    let event_height = height(vertex.center) - vertex.radius;
    points.iter().any(|point| height(point.bounds().min) < event_height)
}

/// Three points have one circle. If the last lands on the arc of the second, the new arc has the same triple on both
/// sides, once converging and once diverging. Without a test of that, every such scene makes its vertex twice. Other
/// bugs, such as removing the wrong arc of a site, repeat it only in some.
fn repeated_vertices(probes: &[Trial]) -> Option<Suspicion> {
    let copies = |triple: &Trial| true_vertices(triple).into_iter().map(|it| copies_of(it, triple)).sum::<usize>();
    let triples: Vec<&Trial> = probes.iter().filter(|probe| probe.shapes.len() == 3).collect();
    let usual = triples.iter().copied().map(copies).min().filter(|&count| count > 0)?;
    QUARTER_TURNS.into_iter().find_map(|quarter_turns| {
        let splits_inner_arc = |triple: &&Trial| {
            let situations = situations_in(&turned(&triple.shapes, quarter_turns));
            situations.is_ok_and(|found| found.contains(&Situation::SiteSplitsInnerArc))
        };
        let telling: Vec<&Trial> = triples.iter().copied().filter(splits_inner_arc).collect();
        let fits = !telling.is_empty() && telling.iter().all(|triple| copies(triple) >= 2 * usual);
        fits.then(|| Suspicion {
            cause: Cause::Classic(KnownBug::NoConvergenceTest),
            reason: format!(
                "In all {} scenes of three points in which the last lands on the arc of the second, it makes the one \
                 vertex twice.",
                telling.len()
            ),
        })
    })
}

fn wrong_edges(probes: &[Trial]) -> Option<Suspicion> {
    let has_right_vertices =
        |probe: &Trial| probe.claim.is_some() && !lacks_a_vertex(probe) && false_vertex(probe).is_none();
    let has_wrong_edges = |probe: &&Trial| matches!(&probe.verdict, Verdict::Wrong(differences) if differences.iter().all(|it| !it.curves.is_empty()));
    let failed = probes.iter().filter(|probe| probe.has_failed()).count();
    let fits =
        failed > 0 && probes.iter().filter(has_wrong_edges).count() == failed && probes.iter().all(has_right_vertices);
    fits.then(|| Suspicion {
        cause: Cause::Other(WRONG_EDGES, GENERAL.lesson),
        reason: format!("It fails on {failed} of {} small scenes, but has the right vertices in all.", probes.len()),
    })
}

fn by_situation(probes: &[Trial]) -> anyhow::Result<Option<Suspicion>> {
    let Some(association) = strongest_association(probes)? else { return Ok(None) };
    Ok(Some(Suspicion { cause: Cause::Classic(association.situation.bug()), reason: association.description() }))
}

fn no_pattern(probes: &[Trial]) -> Suspicion {
    let failed = probes.iter().filter(|probe| probe.has_failed()).count();
    Suspicion {
        cause: Cause::MainPath,
        reason: format!(
            "It fails on {failed} of {} scenes of three and four points, and fits no one classic bug.",
            probes.len()
        ),
    }
}
