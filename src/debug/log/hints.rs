//! Tries a wrong log in the ways that it was not asked to be read: mirrored, numbered otherwise, at other angles, and
//! with more rounding. If none of those fits, it may be of another scene.

use rustc_hash::FxHashSet;

use super::convention::{Convention, InterpretedLog, LineHeight, Numbering};
use super::judge::Judgement;
use super::reference::{ReferenceSweep, SweptSites};
use super::words::line_at;
use crate::Error;
use crate::textbook::Direction;

/// A right log of fewer lines than this may be right by chance.
const CONVINCING_LOG: usize = 2;
/// The same for the start of a log that goes wrong later.
const CONVINCING_START: usize = 4;

/// So many of the first heights of sites tell whether a log is of this scene.
const TELLING_HEIGHTS: usize = 3;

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
    pub is_of_another_scene: bool,
}

impl Hint {
    fn of_reading(sentence: String, is_convincing: bool) -> Self {
        Self { sentence, is_convincing, is_of_another_scene: false }
    }
}

/// `asked` is the judgement of the log as it was asked to be read.
pub(super) fn find(ours: &ReferenceSweep, asked: &Judgement<'_>) -> Result<Option<Hint>, Error> {
    if let Some(hint) = by_another_convention(ours, asked) {
        return Ok(Some(hint));
    }
    if let Some(hint) = at_another_angle(ours, asked)? {
        return Ok(Some(hint));
    }
    Ok(with_careless_formulas(ours, asked)?.or_else(|| of_another_scene(ours, asked)))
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
    Ok(lenient.fault.is_none().then(|| Hint::of_reading(sentence.to_owned(), false)))
}

/// Whatever its bugs, a program takes the heights of the sites from its input.
fn of_another_scene(ours: &ReferenceSweep, asked: &Judgement<'_>) -> Option<Hint> {
    let logged = first_heights_of_sites(&asked.theirs);
    // A log that leaves out heights may first show a site at a circle event, so any of our events will do.
    let strange_count = logged.iter().filter(|height| ours.levels_at(height.range).is_empty()).count();
    if 2 * strange_count <= logged.len() || asked.right_count >= TELLING_HEIGHTS || ours.levels.is_empty() {
        return None;
    }
    let mut of_scene: Vec<f64> = ours.input.points.iter().map(|point| point.y).collect();
    of_scene.sort_by(|a, b| b.total_cmp(a));
    of_scene.dedup();
    let listed = |heights: Vec<f64>| {
        let first = heights.iter().take(TELLING_HEIGHTS);
        first.map(|&height| line_at(&ours.input, height)).collect::<Vec<_>>().join(", ")
    };
    let sentence = format!(
        "The log may be of another scene. Its first sites come at {}, but this scene's come at {}.",
        listed(logged.iter().map(|height| height.value).collect()),
        listed(of_scene)
    );
    Some(Hint { sentence, is_convincing: true, is_of_another_scene: true })
}

/// The first few heights at which a log has a number that it has not had before.
fn first_heights_of_sites(theirs: &InterpretedLog<'_>) -> Vec<LineHeight> {
    let mut seen: FxHashSet<usize> = FxHashSet::default();
    let mut heights: Vec<LineHeight> = Vec::new();
    for (line, &height) in theirs.log.lines.iter().zip(&theirs.heights) {
        let count_before = seen.len();
        seen.extend(&line.arcs);
        let is_new_height = height.value.is_finite() && heights.last().is_none_or(|last| last.value != height.value);
        if seen.len() > count_before && is_new_height {
            heights.push(height);
        }
        if heights.len() == TELLING_HEIGHTS {
            break;
        }
    }
    heights
}

/// A log that has a bug besides gets its hint too, if it is right from the start only when read in the other way.
fn hint(asked: &Judgement<'_>, other: &Judgement<'_>, condition: &str) -> Option<Hint> {
    let Some(fault) = &other.fault else {
        let is_convincing = other.right_count >= CONVINCING_LOG;
        return Some(Hint::of_reading(format!("The log is right {condition}."), is_convincing));
    };
    if asked.right_count > 0 || other.right_count < CONVINCING_START {
        return None;
    }
    let last_right_line = other.theirs.log.lines[fault.agreed.line?].number;
    Some(Hint::of_reading(format!("The log is right up to line {last_right_line} {condition}."), true))
}
