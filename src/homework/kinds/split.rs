//! Which arc is split?

use super::marks;
use crate::homework::moment::{MOST_CHOICES, Moment};
use crate::homework::question::{Choice, Kind, Question, Worth};
use crate::picture::Focus;
use crate::words::capitalised;

const LEAST_CHOICES: usize = 3;

pub fn ask(moment: Moment<'_>) -> Option<Question> {
    let split = moment.split_place()?;
    let waves = &moment.before.waves;
    if waves.len() < LEAST_CHOICES || !moment.is_split_clear() {
        return None;
    }
    // The offered waves are neighbours, among which the right one may stand anywhere.
    let count = waves.len().min(MOST_CHOICES);
    let possible_starts = (split + 1).saturating_sub(count)..=split.min(waves.len() - count);
    let start = moment.random("split").some_of(possible_starts.collect(), 1).pop()?;
    let offered = start..start + count;

    let owner = waves[split].site();
    let others = || offered.clone().filter(|&place| place != split).map(|place| waves[place].site());
    let nearest = moment.nearest_site()?;
    let worth = if nearest != owner && others().any(|site| site == nearest) {
        Worth::Surprising
    } else if others().any(|site| site == owner) {
        Worth::Useful
    } else {
        Worth::Routine
    };

    let event = moment.before.due.first()?;
    let word = moment.survey.wave_word;
    let prompt = format!("The line has reached {}. Which {word} is split?", moment.event_name(event));
    let choices = offered.map(|place| choice(place, split, moment)).collect();
    let question = moment.question(Kind::Split, prompt, choices, &key(split), worth)?;
    Some(Question { waits_at_event: true, marks: vec![marks::ring(moment.step.at)], ..question })
}

fn key(place: usize) -> String {
    format!("arc {}", place + 1)
}

fn choice(place: usize, split: usize, moment: Moment<'_>) -> Choice {
    let wave = moment.before.waves[place];
    let label = capitalised(&moment.wave_name(place));
    let mut choice = Choice::new(key(place), label, reason(place, split, moment));
    choice.focus = Some(Focus::Wave(wave.id()));
    if place == split {
        let above = moment.place_of_split(wave.site());
        choice.marks = vec![marks::dashes(moment.step.at, above), marks::ring(above)];
    }
    choice
}

fn reason(place: usize, split: usize, moment: Moment<'_>) -> String {
    let word = moment.survey.wave_word;
    let site = moment.before.waves[place].site();
    let name = moment.name(site);
    let side = if place < split { "left" } else { "right" };
    if place == split {
        format!(
            "Straight above the event is {}. The search looks only at where the breakpoints are.",
            moment.wave_name(place)
        )
    } else if site == moment.before.waves[split].site() {
        format!("{name} is the right site, but it has several {word}s, and this one lies to the {side} of the event.")
    } else if Some(site) == moment.nearest_site() {
        format!(
            "{name} is about as near as any site, but that does not count: this {word} lies to the {side} of the event."
        )
    } else {
        format!("That {word} lies to the {side} of the event.")
    }
}
