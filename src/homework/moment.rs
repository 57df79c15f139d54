//! A sweep just before one of its steps: what a student sees there, what can be told by eye, and the words for it.

use beachline::arrangement::Side;
use beachline::sweep::{Event, Wave, WaveId};
use beachline::{EventKind, Point, Rect, SiteId, Step};

use super::question::{Choice, Kind, Question, Worth};
use super::survey::{Snapshot, Survey};
use crate::playback::Playback;
use crate::random::Random;

/// Two places or heights can be told apart by eye if they differ by this share of the scene's size. It is no round
/// number, so that a scene of whole coordinates never meets it exactly, where rounding would decide.
const VISIBLE_SHARE: f64 = 0.020_37;

/// A fitted view reaches at least this share of the scene's width and height beyond it. It is no round number either.
const MARGIN_IN_SIGHT: f64 = 0.120_37;

/// The search for the beach line above a place goes up this many scene sizes, and halves its range so many times.
const HIGHEST_BEACH_LINE: f64 = 1e3;
const HALVINGS: usize = 50;

/// Every choice has a digit key, and the choices have to fit beside the canvas.
pub(super) const MOST_CHOICES: usize = 5;

#[derive(Clone, Copy)]
pub(super) struct Moment<'a> {
    pub survey: &'a Survey,
    pub before: &'a Snapshot,
    pub step: &'a Step,
    pub after: &'a Snapshot,
}

impl<'a> Moment<'a> {
    /// Before a step, which is counted from 1; `None` if that is outside the survey.
    pub fn before_step(survey: &'a Survey, step: usize) -> Option<Self> {
        let after = survey.after(step)?;
        Some(Self { survey, before: survey.after(step.checked_sub(1)?)?, step: after.last_step.as_ref()?, after })
    }

    pub fn playback(self) -> &'a Playback {
        &self.survey.playback
    }

    /// A question that this step answers. The order of `choices` must not depend on which is right.
    ///
    /// It is `None` unless there is a real choice: two or more, which read differently and include the right one.
    pub fn question(
        self,
        kind: Kind,
        prompt: String,
        choices: Vec<Choice>,
        right_key: &str,
        worth: Worth,
    ) -> Option<Question> {
        let is_repeated = |place: usize| choices[..place].iter().any(|other| other.label == choices[place].label);
        if choices.len() < 2 || (0..choices.len()).any(is_repeated) {
            return None;
        }
        Some(Question {
            kind,
            position: self.step.number - 1,
            waits_at_event: false,
            answer_step: self.step.number,
            prompt,
            subject: None,
            marks: Vec::new(),
            must_show: None,
            right: choices.iter().position(|choice| choice.key == right_key)?,
            choices,
            worth,
        })
    }

    /// Chance that depends only on the step and on `purpose`.
    pub fn random(self, purpose: &str) -> Random {
        let keys = self.before.waves.iter().map(|wave| self.side_name(wave.side()));
        Random::new(self.step.number as u64, &format!("{purpose} {}", keys.collect::<String>()))
    }

    // The beach line before the step.

    pub fn place_of(self, wave: WaveId) -> Option<usize> {
        self.before.waves.iter().position(|own| own.id() == wave)
    }

    pub fn split_place(self) -> Option<usize> {
        self.place_of(self.step.split?.id())
    }

    /// The circle events in the queue, next first, each with the place of its wave.
    pub fn circle_events(self) -> impl Iterator<Item = (&'a Event, usize)> {
        self.before.due.iter().filter_map(move |event| Some((event, self.place_of(event.wave?)?)))
    }

    /// The other events in the queue, next first.
    pub fn site_events(self) -> impl Iterator<Item = &'a Event> {
        self.before.due.iter().filter(|event| event.wave.is_none())
    }

    /// Of the sites that have a wave, the one that is nearest to the step's event.
    pub fn nearest_site(self) -> Option<SiteId> {
        let sites = || self.before.waves.iter().map(Wave::site);
        let distance = |site: SiteId| self.distance(site, self.step.at);
        let least = sites().map(distance).min_by(f64::total_cmp)?;
        // Of two that look equally near, the left one is taken, whichever way they round.
        sites().find(|&site| distance(site) < least + self.visible_length())
    }

    // What can be told by eye. A question must not hang on anything finer.

    pub fn visible_length(self) -> f64 {
        VISIBLE_SHARE * self.playback().extent()
    }

    /// Whether the view that is fitted to the scene shows a place, in a window of any shape.
    pub fn is_in_sight(self, at: Point) -> bool {
        self.playback().sites().bounds().is_some_and(|bounds| {
            let margin = (bounds.max - bounds.min) * MARGIN_IN_SIGHT;
            Rect::new(bounds.min - margin, bounds.max + margin).inflated(self.visible_length()).contains(at)
        })
    }

    pub fn distance(self, site: SiteId, to: Point) -> f64 {
        self.playback().sites().site(site).distance(to)
    }

    /// Whether `event` is a site as high as that of the step, where the textbook's rule for ties decides.
    pub fn ties_with(self, event: &Event) -> bool {
        let are_sites = self.step.kind == EventKind::Site && event.kind == EventKind::Site;
        self.playback().textbook().is_some() && are_sites && event.height == self.step.height
    }

    /// Whether it can be seen that the step's event comes before all others.
    pub fn is_order_clear(self) -> bool {
        let is_clearly_later =
            |event: &Event| self.ties_with(event) || event.height < self.step.height - self.visible_length();
        self.before.due.iter().skip(1).all(is_clearly_later)
    }

    /// Whether it can be seen which wave is split, because it is in sight above the event, and no breakpoint is near
    /// that place. True without a split, and for the only wave.
    pub fn is_split_clear(self) -> bool {
        let Some(place) = self.split_place() else { return true };
        let waves = &self.before.waves;
        if waves.len() > 1 && !self.is_in_sight(self.place_of_split(waves[place].site())) {
            return false;
        }
        let around = &waves[place.saturating_sub(1)..waves.len().min(place + 2)];
        let sideways = self.playback().sites().up().perp() * self.visible_length();
        [self.step.at - sideways, self.step.at + sideways].into_iter().all(|at| {
            let own_rise = self.rise_to_wave(waves[place].site(), at);
            around.iter().all(|wave| own_rise <= self.rise_to_wave(wave.site(), at))
        })
    }

    /// The point of the split wave that is straight above the event. `site` owns that wave.
    pub fn place_of_split(self, site: SiteId) -> Point {
        self.step.at + self.playback().sites().up() * self.rise_to_wave(site, self.step.at)
    }

    /// How far above a place on the sweep line the parabola of a site is, or the like curve of another shape. That is
    /// the radius of the circle that stands on the place and touches the site.
    fn rise_to_wave(self, site: SiteId, at: Point) -> f64 {
        let up = self.playback().sites().up();
        let mut too_small = 0.0;
        let mut large_enough = HIGHEST_BEACH_LINE * self.playback().extent();
        for _ in 0..HALVINGS {
            let radius = f64::midpoint(too_small, large_enough);
            if self.distance(site, at + up * radius) <= radius {
                large_enough = radius;
            } else {
                too_small = radius;
            }
        }
        large_enough
    }

    // Words.

    pub fn name(self, site: SiteId) -> String {
        self.playback().names().site(site)
    }

    pub fn side_name(self, side: Side) -> String {
        self.playback().names().side(side)
    }

    /// Sides in a row, as a homework file has them.
    pub fn row_key(self, sides: &[Side]) -> String {
        sides.iter().map(|&side| self.side_name(side)).collect::<Vec<_>>().join(" ")
    }

    /// Such as "the arc of p1 between p2 and p3". A site may have several.
    pub fn wave_name(self, place: usize) -> String {
        let waves = &self.before.waves;
        let name = |place: usize| self.side_name(waves[place].side());
        let site = self.name(waves[place].site());
        // Only an inside has another name than its site, and "c1 in between" would read badly.
        let which = if name(place) == site { "the" } else { "the inside" };
        let wave = format!("{which} {} of {site}", self.survey.wave_word);
        match (place > 0, place + 1 < waves.len()) {
            (true, true) if name(place - 1) == name(place + 1) => {
                format!("{wave} between two {}s of {}", self.survey.wave_word, name(place - 1))
            }
            (true, true) => format!("{wave} between {} and {}", name(place - 1), name(place + 1)),
            (false, true) => format!("{wave} at the far left"),
            (true, false) => format!("{wave} at the far right"),
            (false, false) => wave,
        }
    }

    /// Such as "the site event of p4", or "the circle event of p2 p1 p3".
    pub fn event_name(self, event: &Event) -> String {
        format!("the {} event of {}", event.kind.name(), self.playback().names().event(event))
    }

    /// Such as "at y = 3.40".
    pub fn height_words(self, event: &Event) -> String {
        let quantity = if self.playback().setup().degrees == 0.0 { "y =" } else { "height" };
        format!("at {quantity} {}", self.playback().event_height(event))
    }
}
