//! Is this circle event a false alarm?

use std::cmp::Reverse;

use beachline::sweep::{Event, Wave};
use beachline::timeline::Fate;
use beachline::{Circle, Rect, SiteId};

use super::marks;
use crate::homework::moment::Moment;
use crate::homework::question::{Choice, Kind, Question, Worth};
use crate::picture::Focus;

/// The answer is shown at the step that decides it, and no other question can be asked on the way there.
const MOST_STEPS_AHEAD: usize = 2;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Ending {
    Happens,
    Split,
    NewNeighbour,
}

impl Ending {
    const ALL: [Self; 3] = [Self::Happens, Self::Split, Self::NewNeighbour];

    fn key(self) -> &'static str {
        match self {
            Self::Happens => "happens",
            Self::Split => "split",
            Self::NewNeighbour => "new neighbour",
        }
    }
}

pub fn ask(moment: Moment<'_>) -> Option<Question> {
    // An event that is next in the queue leaves nothing to foresee.
    let next = moment.before.due.first()?;
    let waiting = moment.circle_events().filter(|(event, _)| event.id != next.id);
    waiting.filter_map(|(event, place)| ask_about(event, place, moment)).min_by_key(|it| Reverse(it.worth))
}

fn ask_about(event: &Event, place: usize, moment: Moment<'_>) -> Option<Question> {
    let fate = moment.playback().sweep()?.fate(event.id);
    let (Fate::Fires(deciding_step) | Fate::Cancelled(deciding_step)) = fate;
    if deciding_step >= moment.step.number + MOST_STEPS_AHEAD {
        return None;
    }
    let deciding = Moment::before_step(moment.survey, deciding_step)?;
    let circle = event.circle?;
    if !deciding.is_order_clear() || !deciding.is_split_clear() || !is_emptiness_clear(event, circle, moment) {
        return None;
    }
    let is_its_wave = |wave: &Wave| Some(wave.id()) == event.wave;
    let ending = match fate {
        Fate::Fires(_) => Ending::Happens,
        Fate::Cancelled(_) if deciding.step.split.as_ref().is_some_and(is_its_wave) => Ending::Split,
        // The wave of a curve can also end with that curve, which is none of the choices.
        Fate::Cancelled(_) if deciding.step.waves_removed.iter().any(is_its_wave) => return None,
        Fate::Cancelled(_) => Ending::NewNeighbour,
    };

    let word = moment.survey.wave_word;
    let choice = |offered: Ending| {
        let label = match offered {
            Ending::Happens => "No, it happens and makes a vertex".to_owned(),
            Ending::Split => format!("Yes, the {word} is split first"),
            Ending::NewNeighbour => format!("Yes, a neighbouring {word} goes first"),
        };
        if offered == ending {
            let reason = right_reason(ending, event, circle, deciding);
            Choice { marks: marks::of_event(event), ..Choice::new(offered.key(), label, reason) }
        } else {
            Choice::new(offered.key(), label, wrong_reason(offered, ending, word))
        }
    };
    let prompt = format!(
        "A circle event is queued for {}, at the bottom of the dashed circle, {}. Is it a false alarm?",
        moment.wave_name(place),
        moment.height_words(event),
    );
    let choices = Ending::ALL.map(choice).into();
    // Most events do happen. Without this, "no" would nearly always be right.
    let worth = if ending == Ending::Happens { Worth::Useful } else { Worth::Surprising };
    let question = moment.question(Kind::FalseAlarm, prompt, choices, ending.key(), worth)?;
    Some(Question {
        answer_step: deciding_step,
        subject: event.wave.map(Focus::Wave),
        marks: marks::of_event(event),
        must_show: Some(Rect::around(circle.center, circle.radius)),
        ..question
    })
}

/// Of the sites that are not of the event's triple, the one that is nearest to the centre of its circle.
fn innermost_other_site(event: &Event, circle: Circle, moment: Moment<'_>) -> Option<SiteId> {
    let is_of_triple = |site: &SiteId| *site == event.site || event.neighbours.is_some_and(|both| both.contains(site));
    let others = moment.playback().sites().ids().filter(|site| !is_of_triple(site));
    others.min_by(|&a, &b| moment.distance(a, circle.center).total_cmp(&moment.distance(b, circle.center)))
}

/// Whether the centre of the circle is in sight, and a student could tell whether it is empty.
fn is_emptiness_clear(event: &Event, circle: Circle, moment: Moment<'_>) -> bool {
    // A curve goes on from where its end touches a circle, so for curves the order of events is all that is checked.
    let gap = |site: SiteId| (moment.distance(site, circle.center) - circle.radius).abs();
    let is_clear = !moment.playback().sites().are_points()
        || innermost_other_site(event, circle, moment).is_none_or(|site| gap(site) > moment.visible_length());
    moment.is_in_sight(circle.center) && is_clear
}

fn right_reason(ending: Ending, event: &Event, circle: Circle, deciding: Moment<'_>) -> String {
    let word = deciding.survey.wave_word;
    let cause = deciding.before.due.first().map(|cause| deciding.event_name(cause)).unwrap_or_default();
    let is_inside = |&site: &SiteId| deciding.distance(site, circle.center) < circle.radius - deciding.visible_length();
    let intruder = match ending {
        Ending::Split => deciding.step.sites.first().copied(),
        Ending::Happens | Ending::NewNeighbour => innermost_other_site(event, circle, deciding),
    };
    let inside = intruder.filter(is_inside).map(|site| format!("{} lies inside the circle. ", deciding.name(site)));
    let inside = inside.unwrap_or_default();
    match ending {
        Ending::Happens => "No site lies inside the circle, so its centre becomes a vertex.".to_owned(),
        Ending::Split => format!("{inside}First comes {cause}, which splits the {word} and so deletes its event."),
        Ending::NewNeighbour => {
            format!("{inside}First comes {cause}, which gives the {word} a new neighbour and so deletes its event.")
        }
    }
}

fn wrong_reason(offered: Ending, ending: Ending, word: &str) -> String {
    match (offered, ending) {
        (Ending::Happens, _) => "This event is deleted before the line gets to it, and makes no vertex.".to_owned(),
        (_, Ending::Happens) => "Another event does come first, but it leaves this triple as it is.".to_owned(),
        (Ending::Split, _) => format!("It is a false alarm, but nothing splits this {word} before it is deleted."),
        (Ending::NewNeighbour, _) => {
            "It is a false alarm, but both neighbours are still there when it is deleted.".to_owned()
        }
    }
}
