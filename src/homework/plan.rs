//! Chooses which questions are asked: those that teach most, of all kinds in turn.

use std::cmp::Reverse;

use anyhow::ensure;
use beachline::Error;
use beachline::textbook::Arithmetic;

use super::kinds;
use super::moment::Moment;
use super::question::{Kind, Question};
use super::survey::Survey;
use crate::playback::{Playback, Progress};

/// Questions are sought among this many steps.
pub const MOST_STEPS: usize = 150;
/// In the fitted view of a larger scene, the sites that a question names have no labels.
const MOST_SITES: usize = 200;

/// The kinds take turns to choose a step. Those that suit the fewest steps go first.
const TURNS: [Kind; 5] = [Kind::FalseAlarm, Kind::NextEvent, Kind::Split, Kind::Triples, Kind::BeachLine];

/// A question's rank is its worth times the first of these, plus chance up to the second. So one may outrank another
/// that is worth a little more, and "the surprising answer" is not always the right one.
const RANKS_PER_WORTH: i32 = 4;
const MOST_CHANCE: i32 = 7;

/// Whether questions can be asked about a sweep. The error says why not.
pub fn check(playback: &Playback) -> anyhow::Result<()> {
    let is_exact = playback.textbook().is_none() || playback.setup().arithmetic == Arithmetic::Exact;
    ensure!(is_exact, "a question needs an exact run, and this one may go wrong by rounding");
    let count = playback.sites().len();
    ensure!(count <= MOST_SITES, "the scene has {count} sites, and a question can be read among at most {MOST_SITES}");
    Ok(())
}

/// Up to `most` questions on the steps after `first_position`, in the order of the sweep. None is asked before the step
/// that shows the answer to the one before it.
pub fn questions(
    playback: Playback,
    first_position: usize,
    most: usize,
    progress: Progress<'_>,
) -> Result<Vec<Question>, Error> {
    Ok(choose(&Survey::new(playback, first_position, MOST_STEPS, progress)?, most))
}

pub(super) fn choose(survey: &Survey, most: usize) -> Vec<Question> {
    let mut candidates = TURNS.map(|kind| best_first(kind, survey).into_iter());
    let mut chosen: Vec<Question> = Vec::new();
    loop {
        let count_before = chosen.len();
        for of_kind in &mut candidates {
            if chosen.len() < most
                && let Some(question) = of_kind.find(|question| chosen.iter().all(|other| are_apart(question, other)))
            {
                chosen.push(question);
            }
        }
        if chosen.len() == count_before {
            break;
        }
    }
    chosen.sort_by_key(|question| question.position);
    chosen
}

fn best_first(kind: Kind, survey: &Survey) -> Vec<Question> {
    let mut ranked = Vec::new();
    for moment in survey.steps().filter_map(|step| Moment::before_step(survey, step.number)) {
        if let Some(question) = kinds::ask(kind, moment) {
            let chance = moment.random(&format!("rank {}", kind as u8)).whole(0..=MOST_CHANCE) as i32;
            ranked.push((RANKS_PER_WORTH * question.worth as i32 + chance, question));
        }
    }
    ranked.sort_by_key(|&(rank, _)| Reverse(rank));
    ranked.into_iter().map(|(_, question)| question).collect()
}

fn are_apart(a: &Question, b: &Question) -> bool {
    a.answer_step <= b.position || b.answer_step <= a.position
}
