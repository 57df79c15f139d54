//! Tries a wrong log in the ways that it was not asked to be read: mirrored, numbered otherwise, at other angles, and
//! with more rounding.

use super::convention::{Convention, InterpretedLog, Numbering};
use super::judge::Judgement;
use super::reference::{ReferenceSweep, SweptSites};
use crate::Error;
use crate::textbook::Direction;

/// A right log of fewer lines than this may be right by chance.
const CONVINCING_LOG: usize = 2;
/// The same for the start of a log that goes wrong later.
const CONVINCING_START: usize = 4;

/// A scene is far from the origin at this many times its size.
const FAR_SIZES: f64 = 1e3;

const ANGLES: [(Direction, &str); 4] = [
    (Direction::Down, "downwards, which is a sweep angle of 0"),
    (Direction::Up, "upwards, which is a sweep angle of 180"),
    (Direction::Right, "to the right, which is a sweep angle of 90"),
    (Direction::Left, "to the left, which is a sweep angle of 270"),
];

pub(super) struct Hint {
    pub sentence: String,
    pub is_convincing: bool,
}

/// `asked` is the judgement of the log as it was asked to be read.
pub(super) fn find(ours: &ReferenceSweep, asked: &Judgement<'_>) -> Result<Option<Hint>, Error> {
    if let Some(hint) = by_another_convention(ours, asked) {
        return Ok(Some(hint));
    }
    if let Some(hint) = at_another_angle(ours, asked)? {
        return Ok(Some(hint));
    }
    with_careless_formulas(ours, asked)
}

fn by_another_convention(ours: &ReferenceSweep, asked: &Judgement<'_>) -> Option<Hint> {
    let log = asked.theirs.log;
    let accepted = Convention::accepted(log, &ours.input);
    let try_varied = |vary: fn(Convention) -> Convention, condition: &str| {
        let conventions: Vec<Convention> = accepted.iter().copied().map(vary).collect();
        hint(asked, &Judgement::best(log, ours, &conventions), condition)
    };
    let mirrored = |convention| Convention { is_mirrored: true, ..convention };
    let sorted = |convention| Convention { numbering: Numbering::SweepOrder, ..convention };
    try_varied(mirrored, "if its arcs are read from right to left; print them from left to right")
        .or_else(|| try_varied(sorted, "if its numbers count the sorted sites; print the rows of the input instead"))
}

fn at_another_angle(ours: &ReferenceSweep, asked: &Judgement<'_>) -> Result<Option<Hint>, Error> {
    let log = asked.theirs.log;
    let punctual_as_asked = asked.theirs.punctual_sites(&ours.input);
    for (direction, words) in ANGLES.into_iter().filter(|&(direction, _)| direction != ours.input.direction) {
        let input = SweptSites::new(&ours.input.sites, direction, log.may_be_single_precision());
        let conventions = Convention::accepted(log, &input);
        // This spares a sweep for each angle at which the sites do not even appear at their heights.
        let is_promising =
            |&convention| InterpretedLog::new(log, &input, convention).punctual_sites(&input) >= punctual_as_asked;
        if !conventions.iter().any(is_promising) {
            continue;
        }
        let other = Judgement::best(log, &ReferenceSweep::new(input)?, &conventions);
        if let Some(hint) = hint(asked, &other, &format!("for a line that moves {words}")) {
            return Ok(Some(hint));
        }
    }
    Ok(None)
}

/// Far from the origin, the usual formula for a circle gives heights that are off by much of the scene.
fn with_careless_formulas(ours: &ReferenceSweep, asked: &Judgement<'_>) -> Result<Option<Hint>, Error> {
    let farthest = ours.input.points.iter().map(|point| point.to_vec2().length()).fold(0.0, f64::max);
    if farthest < FAR_SIZES * ours.input.rounding.scene_size {
        return Ok(None);
    }
    let mut input = SweptSites::new(&ours.input.sites, ours.input.direction, false);
    input.rounding.forgive_careless_formulas();
    let lenient = Judgement::best(asked.theirs.log, &ReferenceSweep::new(input)?, &[asked.theirs.convention]);
    let sentence = "The log would be right if its heights were less exact. The scene is far from the origin, where \
                    formulas lose digits unless they measure from one of the sites.";
    // With so much forgiven, few lines are judged, and a bug that fits is still worth naming.
    Ok(lenient.fault.is_none().then(|| Hint { sentence: sentence.to_owned(), is_convincing: false }))
}

/// A log that has a bug besides gets its hint too, if it is right from the start only when read in the other way.
fn hint(asked: &Judgement<'_>, other: &Judgement<'_>, condition: &str) -> Option<Hint> {
    let Some(fault) = &other.fault else {
        let is_convincing = other.right_count >= CONVINCING_LOG;
        return Some(Hint { sentence: format!("The log is right {condition}."), is_convincing });
    };
    if asked.right_count > 0 || other.right_count < CONVINCING_START {
        return None;
    }
    let last_right_line = other.theirs.log.lines[fault.agreed.line?].number;
    Some(Hint { sentence: format!("The log is right up to line {last_right_line} {condition}."), is_convincing: true })
}
