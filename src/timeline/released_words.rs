//! A step in the words of the first release. Do not improve them.
//!
//! The paragraph is the `text` of `beachline trace`, which other people's programs and `tests/release` compare byte for
//! byte. The pseudocode and its outcomes are the fields of `Explanation` that came with it. The window and the exports
//! show the sentences of `words.rs` instead.

use super::names::Names;
use super::words::{breakpoints_tested, capitalised};
use crate::arrangement::SiteKind;
use crate::sweep::{Event, EventKind, State, Step, TraceEnd, TraceId, Wave};

/// Puts one step into words.
pub(super) struct ReleasedWords<'a> {
    pub step: &'a Step,
    /// The state that the step led to.
    pub state: State<'a>,
    pub names: &'a Names,
}

/// The paragraph: why the event happens now, and what follows.
impl ReleasedWords<'_> {
    pub fn paragraph(&self) -> String {
        let text = self.event_text();
        let cancelled = &self.step.cancelled;
        if cancelled.is_empty() {
            return text;
        }
        // A false alarm is the news of its step, so it takes the place of a third sentence.
        let two_sentences: String = text.split_inclusive('.').take(2).collect();
        let owners = self.owners_of(cancelled);
        if cancelled.len() == 1 {
            format!("{two_sentences} The circle event of {owners} was a false alarm.")
        } else {
            format!("{two_sentences} The circle events of {owners} were false alarms.")
        }
    }

    fn event_text(&self) -> String {
        let Step { kind, sites, split, .. } = self.step;
        // For a point, the other sites of the step are the curves that end in it.
        let subject = self.names.site(sites[0]);
        let curves = self.names.list(sites[1..].iter().copied());
        let destination = self.destination_of_new_waves();
        match kind {
            EventKind::Site if split.is_none() => format!(
                "The sweep line reaches its first site, {subject}. Its wave, a parabola, is all of the beach line."
            ),
            EventKind::Site => format!(
                "The sweep line reaches {subject}. Its wave drops {destination}, and splits it. The two new \
                 breakpoints trace one edge, in opposite directions."
            ),
            EventKind::Start => format!(
                "The sweep line reaches {subject}, where {curves} starts. Waves for the end and for both sides of the \
                 curve drop {destination}. The normal through the end parts their cells."
            ),
            EventKind::End => format!(
                "The sweep line leaves {curves} at its end, {subject}. From here the end itself is nearest, so its \
                 wave opens below the curve. The normal through the end parts their cells."
            ),
            EventKind::Joint | EventKind::Cross => self.meeting_text(&subject, &curves),
            EventKind::Top => format!(
                "The sweep line touches the top of {subject}. Three waves, outside, inside and outside, drop \
                 {destination}. The breakpoints between them run down the circle itself."
            ),
            EventKind::Merge => format!(
                "The sweep line leaves {subject} at its bottom, and its two outside waves become one. {}",
                self.merge_inside_text()
            ),
            EventKind::Circle => self.circle_text(),
        }
    }

    /// The words that follow "the new waves drop".
    fn destination_of_new_waves(&self) -> String {
        let Some(wave) = self.step.split else { return "onto the empty beach line".to_owned() };
        let owner = self.names.site(wave.site());
        let is_inside = wave.side().is_left() && self.state.sites().kind(wave.site()) != SiteKind::Segment;
        if is_inside {
            format!("into the inside wave of {owner}, which opens downwards")
        } else {
            format!("into the wave of {owner} above")
        }
    }

    /// For a joint or a cross: which edges start depends on the angles of the gaps between the curves.
    fn meeting_text(&self, point: &str, curves: &str) -> String {
        let point_has_wave = self.step.waves_added.iter().any(|wave| wave.site() == self.step.sites[0]);
        let starts_normal = self.step.edges_started.iter().any(|&edge| self.state.trace(edge).is_normal);
        let gaps = if point_has_wave {
            format!("One gap there is over 180°, so {point} gets a cell of its own.")
        } else if starts_normal {
            "Where a gap is exactly 180°, a normal parts the cells.".to_owned()
        } else {
            format!("Every gap there is under 180° and holds one edge, so {point} has no cell.")
        };
        // An arc that goes all the way around has both its ends in the point, and is then the only curve named.
        let names_several = curves.contains(' ');
        let verb = if names_several { "meet" } else { "meets itself" };
        format!("The sweep line reaches {point}, where {curves} {verb}: a Voronoi vertex of radius 0. {gaps}")
    }

    /// For a merge: what becomes of the edges inside the circle.
    fn merge_inside_text(&self) -> String {
        let mut ended = self.step.edges_ended.iter().map(|&edge| self.state.trace(edge));
        let joined = ended.find(|trace| trace.ends.contains(&TraceEnd::Joined));
        match joined {
            Some(trace) if trace.ends == [TraceEnd::Joined; 2] => {
                format!("Inside, the edge between {} closes into a loop with no vertex.", self.names.list(trace.sites))
            }
            Some(trace) => format!("Inside, the two ends of the edge between {} meet.", self.names.list(trace.sites)),
            None if self.step.vertices.is_empty() => "The disc is empty, so its inside wave just vanishes.".to_owned(),
            None => "The disc is empty, so all edges inside it end in one vertex at its centre.".to_owned(),
        }
    }

    fn circle_text(&self) -> String {
        let Step { sites, waves_removed, .. } = self.step;
        let neighbours = self.names.list([sites[0], sites[sites.len() - 1]]);
        let waves = capitalised(&self.waves_phrase(waves_removed));
        match sites.len() {
            3 => format!(
                "{waves} has shrunk to a point between {neighbours}. The circle that touches all three is empty, so \
                 its centre is a Voronoi vertex."
            ),
            degree => format!(
                "{waves} shrink to a point at once, between {neighbours}. One empty circle touches them all, so its \
                 centre is a single vertex of degree {degree}."
            ),
        }
    }
}

/// One sentence for each line of the pseudocode: what that line did in this step.
impl ReleasedWords<'_> {
    pub fn locate_outcome(&self) -> String {
        if let Some(wave) = self.step.split {
            let wave = self.waves_phrase(&[wave]);
            match breakpoints_tested(self.step, self.state) {
                0 => format!("The tree has no breakpoint to test, so the search finds {wave} straight above."),
                count => {
                    format!("The search tests {count} of the tree's breakpoints, and finds {wave} straight above.")
                }
            }
        } else if self.step.searches_beach_line() {
            "The beach line is empty, so there is nothing to search.".to_owned()
        } else if self.step.kind == EventKind::Circle {
            format!("No search: the event points at {}.", self.waves_phrase(&self.step.waves_removed))
        } else {
            "No search: the breakpoints that ran down the curves have arrived here.".to_owned()
        }
    }

    pub fn splice_outcome(&self) -> String {
        let mut clauses = Vec::new();
        let mut added = &self.step.waves_added[..];
        if let Some(wave) = self.step.split {
            clauses.push(format!("split {}", self.waves_phrase(&[wave])));
            // The first added wave is only the left part of the one that was split.
            added = added.get(1..).unwrap_or_default();
        }
        if !self.step.waves_removed.is_empty() {
            clauses.push(format!("remove {}", self.waves_phrase(&self.step.waves_removed)));
        }
        if !added.is_empty() {
            clauses.push(format!("add {}", self.waves_phrase(added)));
        }
        sentence(&clauses, "The waves stay as they are.")
    }

    pub fn edges_outcome(&self) -> String {
        let Step { vertices, edges_ended, edges_started, .. } = self.step;
        let mut clauses = Vec::new();
        match vertices.len() {
            0 => {}
            1 => clauses.push("add a vertex".to_owned()),
            count => clauses.push(format!("add {count} vertices")),
        }
        if !edges_ended.is_empty() {
            clauses.push(format!("end {}", self.edges_phrase(edges_ended)));
        }
        if !edges_started.is_empty() {
            clauses.push(format!("start {}", self.edges_phrase(edges_started)));
        }
        sentence(&clauses, "No edge starts or ends.")
    }

    pub fn neighbours_outcome(&self) -> String {
        let Step { queued, cancelled, .. } = self.step;
        let mut clauses = Vec::new();
        if !cancelled.is_empty() {
            clauses.push(format!("new neighbours cancel what was queued for {}", self.owners_of(cancelled)));
        }
        let owners = self.owners_of(queued);
        match queued.len() {
            0 => {}
            1 => clauses.push(format!("the breakpoints of a wave of {owners} converge, so queue its circle event")),
            count => clauses
                .push(format!("the breakpoints of {count} waves of {owners} converge, so queue their circle events")),
        }
        sentence(&clauses, "No changed wave has breakpoints that converge, so nothing is queued.")
    }
}

/// Phrases.
impl ReleasedWords<'_> {
    /// "the wave of p1", or "3 waves of p1 and s2".
    fn waves_phrase(&self, waves: &[Wave]) -> String {
        let sites = self.names.list(waves.iter().map(Wave::site));
        if waves.len() == 1 { format!("the wave of {sites}") } else { format!("{} waves of {sites}", waves.len()) }
    }

    /// "the edge between p1 and p2", or "3 edges".
    fn edges_phrase(&self, edges: &[TraceId]) -> String {
        let &[edge] = edges else { return format!("{} edges", edges.len()) };
        let [left, right] = self.state.trace(edge).sites.map(|site| self.names.site(site));
        format!("the edge between {left} and {right}")
    }

    /// The sites whose waves are to vanish in these circle events.
    fn owners_of(&self, events: &[Event]) -> String {
        self.names.list(events.iter().map(|event| event.site))
    }
}

/// The clauses as one sentence, or `otherwise` if there are none.
fn sentence(clauses: &[String], otherwise: &str) -> String {
    if clauses.is_empty() { otherwise.to_owned() } else { capitalised(&clauses.join("; ")) + "." }
}

/// The handler of an event, one line for each [`Phase`](super::Phase). The handlers themselves are in `sweep/handlers.rs`.
pub(super) fn pseudocode(kind: EventKind, searches_beach_line: bool) -> [&'static str; 4] {
    const SEARCH: &str = "find the wave above";
    const TEST: &str = "test the changed neighbours";
    match kind {
        EventKind::Circle => ["take the wave that shrank", "remove it", "add a vertex, start an edge", TEST],
        EventKind::Merge => ["take the curve's breakpoints", "remove all between them", "end the edges inside", TEST],
        EventKind::Site => [SEARCH, "split it round a new wave", "start an edge both ways", TEST],
        EventKind::Top => [SEARCH, "split it round three waves", "start an edge both ways", TEST],
        EventKind::Start | EventKind::End | EventKind::Joint | EventKind::Cross => {
            if searches_beach_line {
                [SEARCH, "split it round the new waves", "start an edge in each gap", TEST]
            } else {
                ["take the arriving curves", "swap their waves for new", "start an edge in each gap", TEST]
            }
        }
    }
}
