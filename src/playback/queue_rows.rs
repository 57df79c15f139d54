//! The event queue as rows to show, as it stands in the phase that is shown.

use beachline::sweep::Event;

use super::state::Playback;
use super::sweep_run::SweepRun;

/// A digest looks this far beyond its head, to tell whether it leaves rows out.
const DIGEST_LOOKAHEAD: usize = 32;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RowState {
    Waiting,
    /// The step has queued it.
    New,
    /// It is shown struck out. The textbook sweep lists it only during the step that deletes it.
    FalseAlarm,
}

#[derive(Clone, Debug)]
pub struct QueueRow {
    /// Its kind is that of the row's marker.
    pub event: Event,
    /// Such as "circle".
    pub name: &'static str,
    /// A site, or the triple of a circle event.
    pub subject: String,
    pub height: String,
    pub state: RowState,
    /// Whether a [`digest`] leaves out rows just above it.
    pub follows_gap: bool,
}

impl QueueRow {
    /// `event` is one of [`listed_events`].
    pub fn of(event: Event, playback: &Playback) -> Self {
        let last_step = playback.sweep().and_then(SweepRun::last_step);
        let state = if event.is_false_alarm {
            RowState::FalseAlarm
        } else if last_step.is_some_and(|step| is_among(&event, &step.queued)) {
            RowState::New
        } else {
            RowState::Waiting
        };
        let subject = playback.names().event(&event);
        Self {
            event,
            name: event.kind.name(),
            subject,
            height: playback.event_height(&event),
            state,
            follows_gap: false,
        }
    }

    pub fn remark(&self) -> &'static str {
        match self.state {
            RowState::Waiting => "",
            RowState::New => "new",
            RowState::FalseAlarm => "false alarm",
        }
    }
}

/// The first `most` events of the queue, next first. The finished diagram has none, and nor has a run that is no sweep.
pub fn listed_events(playback: &Playback, most: usize) -> Vec<Event> {
    let Some(sweep) = playback.sweep() else { return Vec::new() };
    if playback.is_finished() {
        return Vec::new();
    }
    sweep.queue(most).iter().take(most).copied().collect()
}

/// At most `most_rows` rows, in their order: the next event, those that the step queues or strikes out however far down
/// they are, and as many from the head of the queue as there is room for.
pub fn digest(playback: &Playback, most_rows: usize) -> Vec<QueueRow> {
    let head = listed_events(playback, most_rows + DIGEST_LOOKAHEAD);
    let news = news_of_step(playback, most_rows.saturating_sub(1));
    let mut room_for_others = most_rows - news.len();

    let mut rows = Vec::new();
    let mut follows_gap = false;
    for event in &head {
        let is_news = is_among(event, &news);
        if is_news || room_for_others > 0 {
            room_for_others -= usize::from(!is_news);
            rows.push(QueueRow { follows_gap, ..QueueRow::of(*event, playback) });
            follows_gap = false;
        } else {
            follows_gap = true;
        }
    }
    let far_down = news.iter().filter(|event| !is_among(event, &head));
    rows.extend(far_down.map(|&event| QueueRow { follows_gap: true, ..QueueRow::of(event, playback) }));
    rows
}

/// The first `most` of the listed events that the step has queued, has struck out, or is about to strike out.
fn news_of_step(playback: &Playback, most: usize) -> Vec<Event> {
    let Some(sweep) = playback.sweep() else { return Vec::new() };
    let Some(step) = sweep.last_step() else { return Vec::new() };
    if playback.is_finished() {
        return Vec::new();
    }
    let done = sweep.done();
    let mut news = step.cancelled.clone();
    for event in &mut news {
        event.is_false_alarm = done.false_alarms;
    }
    if done.neighbours {
        news.extend(&step.queued);
    }
    news.sort_by(|a, b| b.height.total_cmp(&a.height));
    news.truncate(most);
    news
}

fn is_among(event: &Event, events: &[Event]) -> bool {
    events.iter().any(|other| other.id == event.id)
}
