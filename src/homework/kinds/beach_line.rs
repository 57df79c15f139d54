//! What is the beach line after the next event?

use std::ops::Range;

use beachline::arrangement::Side;
use beachline::{EventKind, Step};

use super::marks;
use crate::homework::moment::Moment;
use crate::homework::question::{Choice, Kind, Question, Worth};
use crate::homework::survey::sides_of;

const MOST_MISTAKES: usize = 3;
const LEAST_MISTAKES: usize = 2;
/// A beach line of up to this many waves is written out whole. Of a longer one, only what the choices differ in.
const LONGEST_WHOLE: usize = 9;
/// A mistake is offered only if it differs from the right answer within a stretch of this many waves.
const WIDEST_DIFFERENCE: usize = 7;

/// A beach line that a student might give, and what there is to say about it.
struct Outcome {
    sides: Vec<Side>,
    reason: String,
}

pub fn ask(moment: Moment<'_>) -> Option<Question> {
    let next = moment.before.due.first()?;
    if moment.before.waves.is_empty() || !moment.is_order_clear() || !moment.is_split_clear() {
        return None;
    }
    let right = Outcome { sides: moment.after.sides(), reason: right_reason(moment) };
    let right_key = moment.row_key(&right.sides);

    // The mistakes are listed with the most common first.
    let mut outcomes = vec![right];
    for mistake in mistakes(moment) {
        let key = moment.row_key(&mistake.sides);
        let is_new = outcomes.iter().all(|outcome| moment.row_key(&outcome.sides) != key);
        let [start, end] = shared_ends([&outcomes[0], &mistake]);
        let is_near = outcomes[0].sides.len() - start - end <= WIDEST_DIFFERENCE;
        if is_new && is_near && !mistake.sides.is_empty() && outcomes.len() <= MOST_MISTAKES {
            outcomes.push(mistake);
        }
    }
    if outcomes.len() <= LEAST_MISTAKES {
        return None;
    }

    let mut choices = choices(outcomes, moment);
    choices[0].marks = marks::of_event(next);
    let choices = moment.random("beach line").shuffled(choices);
    let worth = if moment.site_events().next().is_some() { Worth::Useful } else { Worth::Routine };
    let prompt = "What is the beach line after the next event, from left to right?".to_owned();
    moment.question(Kind::BeachLine, prompt, choices, &right_key, worth)
}

fn right_reason(moment: Moment<'_>) -> String {
    let step = moment.step;
    let next = moment.before.due.first().map(|event| moment.event_name(event)).unwrap_or_default();
    match (step.kind, moment.split_place(), vanishing_place(moment)) {
        (EventKind::Site, Some(place), _) => {
            format!("Next is {next}. It splits {} in two, and goes between the pieces.", moment.wave_name(place))
        }
        (EventKind::Circle, _, Some(place)) => format!("Next is {next}. It removes {}.", moment.wave_name(place)),
        _ => format!("Next is {next}. {}", moment.after.text),
    }
}

/// The place of the wave that the step removes, if it changes nothing else.
fn vanishing_place(moment: Moment<'_>) -> Option<usize> {
    match (&moment.step.waves_removed[..], &moment.step.waves_added[..]) {
        ([wave], []) => moment.place_of(wave.id()),
        _ => None,
    }
}

fn mistakes(moment: Moment<'_>) -> Vec<Outcome> {
    let mut mistakes = match (moment.split_place(), vanishing_place(moment)) {
        (Some(place), _) => mistakes_in_splitting(place, moment),
        (None, Some(place)) => mistakes_in_removing(place, moment),
        (None, None) if moment.step.kind == EventKind::Site => mistakes_in_top_row(moment),
        (None, None) => mistakes_in_replacing(moment),
    };
    let reason = "The beach line does not stay as it is.".to_owned();
    mistakes.push(Outcome { sides: moment.before.sides(), reason });
    mistakes
}

/// The beach line from before the step, with `new` in the place of the waves in `range`.
fn spliced(range: Range<usize>, new: &[Side], reason: impl Into<String>, moment: Moment<'_>) -> Outcome {
    let mut sides = moment.before.sides();
    sides.splice(range, new.iter().copied());
    Outcome { sides, reason: reason.into() }
}

/// The same with the wave at `place` split around `new`.
fn split(place: usize, new: &[Side], reason: impl Into<String>, moment: Moment<'_>) -> Outcome {
    spliced(place..place, &[&[moment.before.waves[place].side()], new].concat(), reason, moment)
}

fn mistakes_in_splitting(place: usize, moment: Moment<'_>) -> Vec<Outcome> {
    let word = moment.survey.wave_word;
    let waves = &moment.before.waves;
    // The first of the added waves is the left piece of the split one.
    let gain = moment.after.waves.len().saturating_sub(waves.len() + 1);
    let new = sides_of(moment.after.waves.get(place + 1..place + 1 + gain).unwrap_or_default());

    let one_piece = format!("The {word} above the event is left on both sides of what is new, so it appears twice.");
    let mut mistakes = vec![spliced(place + 1..place + 1, &new, one_piece, moment)];
    if new.len() > 1 {
        let reason = format!("A curve has a {word} for each of its sides, so this event adds more than one.");
        mistakes.push(split(place, &new[..1], reason, moment));
    }
    let nearest = moment.nearest_site();
    let others = (0..waves.len()).filter(|&other| other != place);
    let tempting = others.min_by_key(|&other| (Some(waves[other].site()) != nearest, other.abs_diff(place)));
    if let Some(other) = tempting {
        let reason = format!("That splits {}, which is not straight above the event.", moment.wave_name(other));
        mistakes.push(split(other, &new, reason, moment));
    }
    mistakes.extend(other_circle_event(moment));
    let replaced = format!("The {word} above the event is split, and not replaced: both of its ends stay.");
    mistakes.push(spliced(place..place + 1, &new, replaced, moment));
    mistakes
}

fn mistakes_in_removing(place: usize, moment: Moment<'_>) -> Vec<Outcome> {
    let mut mistakes = Vec::from_iter(highest_site_first(moment));

    let side = moment.before.waves[place].side();
    let mut sides = moment.before.sides();
    sides.retain(|&other| other != side);
    sides.dedup();
    let word = moment.survey.wave_word;
    let reason = format!("A circle event removes one {word}. The others of {} stay.", moment.side_name(side));
    mistakes.push(Outcome { sides, reason });

    mistakes.extend(other_circle_event(moment));
    for neighbour in [place.saturating_sub(1), place + 1] {
        if neighbour < moment.before.waves.len() {
            let reason = format!("Of the three {word}s of a circle event, it is the middle one that vanishes.");
            mistakes.push(spliced(neighbour..neighbour + 1, &[], reason, moment));
        }
    }
    mistakes
}

fn mistakes_in_top_row(moment: Moment<'_>) -> Vec<Outcome> {
    let new = sides_of(&moment.step.waves_added);
    let last = moment.before.waves.len() - 1;
    let nothing_above = "In the top row there is no arc above a site, so nothing is split.";
    let wrong_end = "Sites of one height come from left to right, so the new arc goes at the right end.";
    vec![split(last, &new, nothing_above, moment), spliced(0..0, &new, wrong_end, moment)]
}

/// For the events of curves at which waves end, and others may take their place.
fn mistakes_in_replacing(moment: Moment<'_>) -> Vec<Outcome> {
    let word = moment.survey.wave_word;
    let places = || moment.step.waves_removed.iter().filter_map(|wave| moment.place_of(wave.id()));
    let mut mistakes = Vec::new();
    if let (Some(first), Some(last)) = (places().min(), places().max()) {
        let reason = format!("That removes the right {word}s, but this event also adds to the beach line.");
        mistakes.push(spliced(first..last + 1, &[], reason, moment));
    }
    mistakes.extend(other_circle_event(moment));
    mistakes.extend(highest_site_first(moment));
    mistakes
}

/// The result of the highest circle event that is not the next event.
fn other_circle_event(moment: Moment<'_>) -> Option<Outcome> {
    let next = moment.before.due.first()?;
    let (event, place) = moment.circle_events().find(|(event, _)| event.id != next.id)?;
    let reason =
        format!("That would follow {}, which is lower, {}.", moment.event_name(event), moment.height_words(event));
    Some(spliced(place..place + 1, &[], reason, moment))
}

/// The result of the highest site event, for one who overlooks the event before it.
fn highest_site_first(moment: Moment<'_>) -> Option<Outcome> {
    let is_its_step = |step: &&Step| step.number > moment.step.number && step.kind == EventKind::Site;
    let step = moment.survey.steps().find(is_its_step)?;
    let event = moment.site_events().find(|event| step.sites.first() == Some(&event.site))?;
    let place = moment.place_of(step.split?.id())?;
    let new = step.waves_added.iter().find(|wave| wave.site() == event.site)?;
    let reason =
        format!("That would follow {}, which is lower, {}.", moment.event_name(event), moment.height_words(event));
    Some(split(place, &[new.side()], reason, moment))
}

/// How many waves all outcomes have in common at their start, and how many more at their end.
fn shared_ends<'a>(outcomes: impl IntoIterator<Item = &'a Outcome>) -> [usize; 2] {
    let rows: Vec<&[Side]> = outcomes.into_iter().map(|outcome| &outcome.sides[..]).collect();
    let shortest = rows.iter().map(|row| row.len()).min().unwrap_or(0);
    let is_shared_from_start = |&index: &usize| rows.iter().all(|row| row[index] == rows[0][index]);
    let from_end = |row: &[Side], index: usize| row[row.len() - 1 - index];
    let is_shared_from_end = |&index: &usize| rows.iter().all(|row| from_end(row, index) == from_end(rows[0], index));
    let start = (0..shortest).take_while(is_shared_from_start).count();
    [start, (0..shortest - start).take_while(is_shared_from_end).count()]
}

fn choices(outcomes: Vec<Outcome>, moment: Moment<'_>) -> Vec<Choice> {
    let is_short = outcomes.iter().all(|outcome| outcome.sides.len() <= LONGEST_WHOLE);
    // One shared wave stays at each end, by which the stretch can be found in the strip.
    let [cut_start, cut_end] = if is_short { [0, 0] } else { shared_ends(&outcomes).map(|it| it.saturating_sub(1)) };
    let opening = if cut_start > 0 { "… " } else { "" };
    let closing = if cut_end > 0 { " …" } else { "" };
    let choice = |Outcome { sides, reason }| {
        let shown = moment.survey.row_name(&sides[cut_start..sides.len() - cut_end]);
        Choice::new(moment.row_key(&sides), format!("{opening}{shown}{closing}"), reason)
    };
    outcomes.into_iter().map(choice).collect()
}
