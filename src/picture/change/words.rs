//! The short notes that the canvas writes beside what a step has changed.

use beachline::sweep::{Event, Wave};
use beachline::{EventKind, Site, SiteId, Step};

use crate::picture::sweep_frame::{MOST_CHANGES, SweepFrame};

/// Waves of more kinds than this share one note.
const MOST_GROUPS: usize = 2;
/// A note names no more sites than this.
const MOST_NAMES: usize = 3;
/// A site counts as inside a circle only if it is so by this share of the radius, far beyond rounding.
const CLEARLY_INSIDE: f64 = 1e-9;

impl SweepFrame<'_> {
    /// The waves that get one note each: those of one site, or of one side of a round one. No group is empty.
    pub(super) fn note_groups(self, waves: &[Wave]) -> Vec<Vec<Wave>> {
        let kind_of = |wave: &Wave| (wave.site(), self.side_word(wave));
        let mut groups: Vec<Vec<Wave>> = Vec::new();
        for wave in waves {
            match groups.iter_mut().find(|group| kind_of(&group[0]) == kind_of(wave)) {
                Some(group) => group.push(*wave),
                None => groups.push(vec![*wave]),
            }
            if groups.len() > MOST_GROUPS {
                return vec![waves.to_vec()];
            }
        }
        groups
    }

    /// Such as "new arc of p4", or "2 new outside waves of c1".
    pub(super) fn new_waves_note(self, waves: &[Wave]) -> String {
        self.waves_in_words(waves, "new ")
    }

    /// Such as "arc of p2 is gone". They are "old" if the step gives one of their sites new waves.
    pub(super) fn gone_waves_note(self, waves: &[Wave], step: &Step) -> String {
        let is_replaced = |wave: &Wave| step.waves_added.iter().any(|added| added.site() == wave.site());
        let adjective = if waves.iter().take(MOST_CHANGES).any(is_replaced) { "old " } else { "" };
        // "Waves of s1 and s4 are gone" reads as if they had none left.
        if let [first, second] = waves
            && first.site() != second.site()
            && adjective.is_empty()
        {
            let sites = self.style.names.list([first.site(), second.site()]);
            return format!("one {} each of {sites} is gone", self.wave_word);
        }
        format!("{} {} gone", self.waves_in_words(waves, adjective), if waves.len() == 1 { "is" } else { "are" })
    }

    /// Such as "arc of p1".
    pub(super) fn wave_in_words(self, wave: Wave) -> String {
        self.waves_in_words(&[wave], "")
    }

    /// Says why, where that can be seen.
    pub(super) fn false_alarm_note(self, event: &Event, step: &Step) -> String {
        let reason =
            if step.kind == EventKind::Circle { self.lost_wave(event, step) } else { self.intruder(event, step) };
        reason.map_or_else(|| "false alarm".to_owned(), |reason| format!("false alarm: {reason}"))
    }

    fn lost_wave(self, event: &Event, step: &Step) -> Option<String> {
        let neighbours = event.neighbours?;
        let lost = step.waves_removed.iter().find(|wave| neighbours.contains(&wave.site()))?;
        Some(format!("it needed the {} of {}", self.wave_word, self.style.names.site(lost.site())))
    }

    fn intruder(self, event: &Event, step: &Step) -> Option<String> {
        let circle = event.circle?;
        let is_inside = |site: &&SiteId| {
            self.style.sites[site.index()].distance(circle.center) < circle.radius * (1.0 - CLEARLY_INSIDE)
        };
        // The event's own site is first. A curve that it starts may enter the circle though that point does not.
        let &site = step.sites.iter().find(is_inside)?;
        let is_point = matches!(self.style.sites[site.index()], Site::Point { .. });
        Some(format!("{} {} inside", self.style.names.site(site), if is_point { "is" } else { "reaches" }))
    }

    fn waves_in_words(self, waves: &[Wave], adjective: &str) -> String {
        let noun = self.wave_word;
        let side = self.side_word(&waves[0]);
        let side = if waves.iter().all(|wave| self.side_word(wave) == side) { side } else { "" };
        let what = match waves.len() {
            1 => format!("{adjective}{side}{noun}"),
            count => format!("{count} {adjective}{side}{noun}s"),
        };
        let mut sites: Vec<SiteId> = waves.iter().map(Wave::site).collect();
        sites.sort_unstable();
        sites.dedup();
        let site_count = sites.len();
        if site_count > MOST_NAMES {
            return what;
        }
        let names = self.style.names.list(sites);
        // A count of waves would not tell how many are of which site.
        if site_count > 1 { format!("{adjective}{noun}s of {names}") } else { format!("{what} of {names}") }
    }

    /// With a space after it; empty unless the wave's site is round.
    fn side_word(self, wave: &Wave) -> &'static str {
        match self.style.sites[wave.site().index()] {
            Site::Point { .. } | Site::Segment { .. } => "",
            Site::Arc { .. } | Site::Circle { .. } if wave.side().is_left() => "inside ",
            Site::Arc { .. } | Site::Circle { .. } => "outside ",
        }
    }
}
