//! What happens next?

use beachline::EventKind;
use beachline::sweep::Event;

use super::marks;
use crate::homework::moment::Moment;
use crate::homework::question::{Choice, Kind, Question, Worth};
use crate::picture::Focus;
use crate::words::capitalised;

/// So many circle events are offered, and so many others.
const OFFERED_OF_EACH: usize = 2;

pub fn ask(moment: Moment<'_>) -> Option<Question> {
    let next = moment.before.due.first()?;
    let worth = worth(next, moment)?;
    if !moment.is_order_clear() {
        return None;
    }
    let mut site_events: Vec<&Event> = moment.site_events().take(OFFERED_OF_EACH).collect();
    // A click on a circle could not say whether its top or its bottom is meant.
    site_events.dedup_by_key(|event| event.site);
    let mut choices: Vec<Choice> = site_events.into_iter().map(|event| site_choice(event, next, moment)).collect();
    for (event, place) in moment.circle_events().take(OFFERED_OF_EACH) {
        choices
            .push(Choice { marks: marks::of_event(event), ..wave_choice(place, reason(event, next, moment), moment) });
    }
    choices.extend(growing_wave_choice(moment));

    let right_key = match next.wave {
        Some(wave) => wave_key(moment.place_of(wave)?),
        None => site_key(next, moment),
    };
    let choices = moment.random("next event").shuffled(choices);
    moment.question(Kind::NextEvent, "What happens next?".to_owned(), choices, &right_key, worth)
}

/// `None` where the highest point that is left is all there is to think of.
fn worth(next: &Event, moment: Moment<'_>) -> Option<Worth> {
    let has_sites_left = moment.site_events().next().is_some();
    let has_tie = moment.before.due.get(1).is_some_and(|second| moment.ties_with(second));
    match next.wave {
        Some(_) if has_sites_left => Some(Worth::Surprising),
        Some(_) => Some(Worth::Routine),
        None if has_tie || moment.circle_events().next().is_some() => Some(Worth::Useful),
        None if !moment.playback().sites().are_points() => Some(Worth::Routine),
        None => None,
    }
}

fn site_key(event: &Event, moment: Moment<'_>) -> String {
    format!("{} {}", event.kind.name(), moment.name(event.site))
}

fn wave_key(place: usize) -> String {
    format!("circle {}", place + 1)
}

fn site_choice(event: &Event, next: &Event, moment: Moment<'_>) -> Choice {
    let label = capitalised(&moment.event_name(event));
    Choice {
        focus: Some(Focus::Site(event.site)),
        marks: marks::of_event(event),
        ..Choice::new(site_key(event, moment), label, reason(event, next, moment))
    }
}

fn wave_choice(place: usize, reason: String, moment: Moment<'_>) -> Choice {
    let label = format!("{} vanishes", capitalised(&moment.wave_name(place)));
    Choice { focus: Some(Focus::Wave(moment.before.waves[place].id())), ..Choice::new(wave_key(place), label, reason) }
}

/// A wave between two others that has no circle event.
fn growing_wave_choice(moment: Moment<'_>) -> Option<Choice> {
    let shrinking: Vec<usize> = moment.circle_events().map(|(_, place)| place).collect();
    let inner = 1..moment.before.waves.len().saturating_sub(1);
    let is_safe = |place: &usize| !shrinking.contains(place) && !loses_wave_to_curve_event(*place, moment);
    let growing: Vec<usize> = inner.filter(is_safe).collect();
    let place = moment.random("growing wave").some_of(growing, 1).pop()?;
    let name = moment.wave_name(place);
    let reason = if moment.playback().sites().are_points() {
        format!("The breakpoints of {name} do not converge, so it has no circle event.")
    } else {
        format!("No circle event is queued for {name}, and the next event does not end it.")
    };
    Some(wave_choice(place, reason, moment))
}

/// The waves of a curve also vanish without a circle event, at its bottom and its ends. To say so would be no mistake.
fn loses_wave_to_curve_event(place: usize, moment: Moment<'_>) -> bool {
    let step = moment.step;
    let site = moment.before.waves[place].site();
    step.kind != EventKind::Circle && step.split.is_none() && step.waves_removed.iter().any(|wave| wave.site() == site)
}

fn reason(event: &Event, next: &Event, moment: Moment<'_>) -> String {
    let name = capitalised(&moment.event_name(event));
    let height = moment.height_words(event);
    match (event.id == next.id, event.wave) {
        (true, Some(_)) => {
            format!("{name} is at the lowest point of its circle, {height}. Nothing in the queue is higher.")
        }
        (true, None) => format!("{name} is {height}. Nothing in the queue is higher."),
        (false, Some(_)) => format!("{name} is due only when the line reaches the bottom of its circle, {height}."),
        (false, None) if moment.ties_with(event) => {
            format!("{name} is as high, but events of one height come from left to right.")
        }
        (false, None) if next.wave.is_some() => {
            format!("{name} is lower, {height}. The queue holds circle events as well as sites.")
        }
        (false, None) => format!("{name} is lower, {height}."),
    }
}
