//! Which triples does the next event queue?

use beachline::arrangement::Side;
use beachline::sweep::{Event, Wave, WaveId};

use super::marks;
use crate::homework::moment::Moment;
use crate::homework::question::{Choice, Kind, Question, Worth};
use crate::picture::Mark;

/// An event of a curve can make more new triples, whose combinations are too many to offer.
const MOST_TRIPLES: usize = 3;
/// It can be seen which way three points turn if the sine of their angle is above this, which is no round number.
const LEAST_VISIBLE_TURN: f64 = 0.1237;

/// Three waves in a row that the step makes neighbours.
struct Triple<'a> {
    sides: [Side; 3],
    /// The circle event that the step queues for it.
    event: Option<&'a Event>,
}

pub fn ask(moment: Moment<'_>) -> Option<Question> {
    let next = moment.before.due.first()?;
    let triples = new_triples(moment);
    let queued: Vec<usize> = (0..triples.len()).filter(|&index| triples[index].event.is_some()).collect();
    let has_three_sites = |triple: &Triple<'_>| triple.sides[0] != triple.sides[2];
    if triples.len() > MOST_TRIPLES
        || queued.len() != moment.step.queued.len()
        || !triples.iter().any(has_three_sites)
        || !triples.iter().all(|triple| is_turn_clear(triple, moment))
    {
        return None;
    }

    let last = triples.len() - 1;
    let mut selections = vec![vec![0], vec![last], vec![0, last], (0..=last).collect(), Vec::new()];
    for selection in &mut selections {
        selection.dedup();
    }
    selections.dedup();
    let choices = selections.iter().map(|selection| choice(selection, &queued, &triples, moment)).collect();

    let change = match moment.split_place().or_else(|| moment.place_of(next.wave?)) {
        Some(place) if moment.step.split.is_some() => format!(", which splits {}", moment.wave_name(place)),
        Some(place) => format!(", which removes {}", moment.wave_name(place)),
        None => String::new(),
    };
    let prompt =
        format!("Next is {}{change}. For which triples does it queue a circle event?", moment.event_name(next));
    let is_mixed = triples.iter().any(|triple| has_three_sites(triple) && triple.event.is_none()) && !queued.is_empty();
    let worth = match (is_mixed, triples.len()) {
        (true, _) => Worth::Surprising,
        (false, 1) => Worth::Routine,
        (false, _) => Worth::Useful,
    };
    moment.question(Kind::Triples, prompt, choices, &key(&queued, &triples, moment), worth)
}

/// From left to right.
fn new_triples<'a>(moment: Moment<'a>) -> Vec<Triple<'a>> {
    let sides = |waves: &[Wave]| [0, 1, 2].map(|index| waves[index].side());
    let was_there = |middle: WaveId, triple: [Side; 3]| {
        moment.before.waves.windows(3).any(|old| old[1].id() == middle && sides(old) == triple)
    };
    let mut triples = Vec::new();
    for waves in moment.after.waves.windows(3) {
        let middle = waves[1].id();
        if !was_there(middle, sides(waves)) {
            let event = moment.step.queued.iter().find(|event| event.wave == Some(middle));
            triples.push(Triple { sides: sides(waves), event });
        }
    }
    triples
}

/// False for three points that are nearly on one line, or of which two are nearly in one place.
fn is_turn_clear(triple: &Triple<'_>, moment: Moment<'_>) -> bool {
    let sites = moment.playback().sites();
    if !sites.are_points() || triple.sides[0] == triple.sides[2] {
        return true;
    }
    let [left, middle, right] = triple.sides.map(|side| sites.site(side.site()).nearest(moment.step.at));
    let are_apart = left.distance(middle).min(middle.distance(right)) > moment.visible_length();
    are_apart && (middle - left).unit().cross((right - middle).unit()).abs() > LEAST_VISIBLE_TURN
}

fn key(selection: &[usize], triples: &[Triple<'_>], moment: Moment<'_>) -> String {
    let keys: Vec<String> = selection.iter().map(|&index| moment.row_key(&triples[index].sides)).collect();
    if keys.is_empty() { "none".to_owned() } else { keys.join(", ") }
}

fn choice(selection: &[usize], queued: &[usize], triples: &[Triple<'_>], moment: Moment<'_>) -> Choice {
    let name = |&index: &usize| format!("({})", moment.survey.row_name(&triples[index].sides));
    let names: Vec<String> = selection.iter().map(name).collect();
    let label = match &names[..] {
        [] => "None".to_owned(),
        [only] => format!("Only {only}"),
        [rest @ .., last] => format!("{} and {last}", rest.join(", ")),
    };
    let surplus = selection.iter().find(|index| !queued.contains(index));
    let missing = queued.iter().find(|index| !selection.contains(index));
    let reason = match (surplus, missing) {
        (Some(index), _) => {
            format!("{} is a new triple, but only those whose breakpoints converge are queued.", name(index))
        }
        (None, Some(index)) => format!("That leaves out {}. Every new triple has to be tested.", name(index)),
        (None, None) => triples.iter().map(|triple| outcome_words(triple, moment)).collect::<Vec<_>>().join(" "),
    };
    let events = selection.iter().filter_map(|&index| triples[index].event);
    let marks: Vec<Mark> = if selection == queued { events.flat_map(marks::of_event).collect() } else { Vec::new() };
    Choice { marks, ..Choice::new(key(selection, triples, moment), label, reason) }
}

fn outcome_words(triple: &Triple<'_>, moment: Moment<'_>) -> String {
    let name = format!("({})", moment.survey.row_name(&triple.sides));
    match (triple.event, moment.playback().sites().are_points()) {
        (Some(event), true) => format!("{name} turns clockwise, and is queued {}.", moment.height_words(event)),
        (Some(event), false) => {
            format!("The breakpoints of {name} meet, with an event {}.", moment.height_words(event))
        }
        (None, true) if triple.sides[0] == triple.sides[2] => format!("{name} has only two sites."),
        (None, true) => format!("{name} turns counter-clockwise, so its breakpoints move apart."),
        (None, false) => format!("{name} gets no event."),
    }
}
