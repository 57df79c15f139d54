//! Tries a wrong log in the ways that it was not asked to be read: at other angles, mirrored, and numbered otherwise.

use super::convention::{Convention, InterpretedLog, Numbering};
use super::judge::Judgement;
use super::reference::{ReferenceSweep, SweptSites};
use crate::Error;
use crate::textbook::Direction;

/// Fewer right lines than this may be chance.
const CONVINCING_LINES: usize = 2;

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
    let log = asked.theirs.log;
    let accepted = Convention::accepted(log, &ours.input);
    let try_varied = |vary: fn(Convention) -> Convention, condition: &str| {
        let conventions: Vec<Convention> = accepted.iter().copied().map(vary).collect();
        hint(asked, &Judgement::best(log, ours, &conventions), condition)
    };
    let mirrored = |convention| Convention { is_mirrored: true, ..convention };
    let sorted = |convention| Convention { numbering: Numbering::SweepOrder, ..convention };
    let at_this_angle = try_varied(mirrored, "if its arcs are read from right to left; print them from left to right")
        .or_else(|| try_varied(sorted, "if its numbers count the sorted sites; print the rows of the input instead"));
    if at_this_angle.is_some() {
        return Ok(at_this_angle);
    }

    for (direction, words) in ANGLES.into_iter().filter(|&(direction, _)| direction != ours.input.direction) {
        let input = SweptSites::new(&ours.input.sites, direction, log.may_be_single_precision());
        let conventions = Convention::accepted(log, &input);
        // This spares a sweep for each angle at which the sites do not even appear at their heights.
        let is_promising =
            |&convention| InterpretedLog::new(log, &input, convention).punctual_sites(&input) >= asked.punctual_sites;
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

/// A log that has a bug besides gets its hint too, if it is right from the start only when read in the other way.
fn hint(asked: &Judgement<'_>, other: &Judgement<'_>, condition: &str) -> Option<Hint> {
    let is_convincing = other.right_count >= CONVINCING_LINES;
    let sentence = match &other.fault {
        None => format!("The log is right {condition}."),
        Some(fault) if is_convincing && asked.right_count == 0 => {
            format!("The log is right up to line {} {condition}.", other.theirs.log.lines[fault.agreed.line?].number)
        }
        Some(_) => return None,
    };
    Some(Hint { sentence, is_convincing })
}
