//! A step in plain words.

use super::Names;
use crate::arrangement::SiteId;
use crate::sweep::{EventKind, State, Step, TraceEnd, Wave};

/// What to tell a person about one step.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Explanation {
    /// Such as "Circle event".
    pub title: String,
    /// Two or three sentences on why it happens now, and what follows.
    pub text: String,
    /// What the handler did, in order, one short line each.
    pub actions: Vec<String>,
}

impl Explanation {
    /// Explains `step`, which led to `state`.
    pub fn of(step: &Step, state: State<'_>, names: &Names) -> Self {
        let name = step.kind.name();
        let teller = Teller { step, state, names };
        Self {
            title: format!("{}{} event", name[..1].to_uppercase(), &name[1..]),
            text: teller.text(),
            actions: teller.actions(),
        }
    }
}

struct Teller<'a> {
    step: &'a Step,
    state: State<'a>,
    names: &'a Names,
}

fn counted(count: usize, noun: &str) -> String {
    let article = if noun.starts_with('e') { "an" } else { "a" };
    if count == 1 { format!("{article} {noun}") } else { format!("{count} {noun}s") }
}

impl Teller<'_> {
    fn text(&self) -> String {
        let Step { kind, sites, .. } = self.step;
        let subject = self.names.site(sites[0]);
        let curves = self.names.list(sites[1..].iter().copied());
        let landing = match self.step.split {
            Some(wave) => format!("into the wave of {} above", self.names.site(wave.site())),
            None => "onto the empty beach line".to_owned(),
        };
        match kind {
            EventKind::Site if self.step.split.is_none() => {
                format!(
                    "The sweep line reaches its first site, {subject}. Its wave, a parabola, is all of the beach line."
                )
            }
            EventKind::Site => format!(
                "The sweep line reaches {subject}. Its wave drops {landing} and splits it. The two new breakpoints \
                 trace one edge, in opposite directions."
            ),
            EventKind::Start => format!(
                "The sweep line reaches {subject}, where {curves} starts. Waves for the end and for both sides of the \
                 curve drop {landing}. The normal through the end parts their cells."
            ),
            EventKind::End => format!(
                "The sweep line leaves {curves} at its end, {subject}. From here the end itself is nearest, so its wave \
                 opens between the curve's two. The normal through the end parts their cells."
            ),
            EventKind::Joint | EventKind::Cross => self.meeting(&subject, &curves),
            EventKind::Top => format!(
                "The sweep line touches the top of {subject}. Three waves drop {landing}: outside, inside and outside. \
                 The breakpoints between them run down the circle itself."
            ),
            EventKind::Merge => {
                format!(
                    "The sweep line leaves {subject} at its bottom, and its two outside waves become one. {}",
                    self.inside()
                )
            }
            EventKind::Circle => self.collapse(),
        }
    }

    fn meeting(&self, point: &str, curves: &str) -> String {
        let has_wave = self.step.waves_added.iter().any(|wave| wave.site() == self.step.sites[0]);
        let is_smooth = self.step.edges_started.iter().any(|&edge| self.state.trace(edge).is_normal);
        let gaps = match (has_wave, is_smooth) {
            (true, _) => format!("One gap between them is over 180°, so {point} gets a cell of its own there."),
            (false, true) => "Where a gap is exactly 180°, a normal parts the cells.".to_owned(),
            (false, false) => {
                format!("Every gap between them is under 180° and holds one edge, so {point} has no cell.")
            }
        };
        format!("The sweep line reaches {point}, where {curves} meet: a Voronoi vertex of radius 0. {gaps}")
    }

    fn inside(&self) -> String {
        let joined = self.step.edges_ended.iter().map(|&edge| self.state.trace(edge));
        match joined.into_iter().find(|trace| trace.ends.contains(&TraceEnd::Joined)) {
            Some(trace) if trace.ends == [TraceEnd::Joined; 2] => {
                format!("Inside, the edge between {} closes into a loop with no vertex.", self.names.list(trace.sites))
            }
            Some(trace) => format!("Inside, the two ends of the edge between {} meet.", self.names.list(trace.sites)),
            None if self.step.vertices.is_empty() => "The disc is empty, so its inside wave just vanishes.".to_owned(),
            None => "The disc is empty, so all edges inside it end in one vertex at its centre.".to_owned(),
        }
    }

    fn collapse(&self) -> String {
        let Step { sites, waves_removed, .. } = self.step;
        let flanks = self.names.list([sites[0], sites[sites.len() - 1]]);
        let (waves, degree) = (self.waves(waves_removed), sites.len());
        if waves_removed.len() == 1 {
            format!(
                "The wave of {} has shrunk to a point between {flanks}. The circle that touches all three is empty, so \
                 its centre is a Voronoi vertex.",
                self.names.site(sites[1])
            )
        } else {
            format!(
                "Between {flanks}, {waves} shrink to a point at once. One empty circle touches them all, so its centre \
                 is a single vertex of degree {degree}."
            )
        }
    }

    fn waves(&self, waves: &[Wave]) -> String {
        let sites = self.names.list(waves.iter().map(Wave::site));
        format!("the {} of {sites}", if waves.len() == 1 { "wave" } else { "waves" })
    }

    fn actions(&self) -> Vec<String> {
        let step = self.step;
        let added = &step.waves_added[usize::from(step.split.is_some()).min(step.waves_added.len())..];
        let ended = counted(step.edges_ended.len(), "edge");
        let owners = |events: &[crate::sweep::Event]| self.names.list(events.iter().map(|event| event.site));
        let between =
            |sites: [SiteId; 2]| format!("start an edge between {}", sites.map(|s| self.names.site(s)).join(" and "));
        let actions = [
            step.split.map(|wave| format!("split {}", self.waves(&[wave]))),
            (!step.waves_removed.is_empty()).then(|| format!("remove {}", self.waves(&step.waves_removed))),
            (!added.is_empty()).then(|| format!("add {}", self.waves(added))),
            match (step.vertices.len(), step.edges_ended.len()) {
                (0, 0) => None,
                (0, _) => Some("join the two ends of an edge".to_owned()),
                (count, 0) => Some(format!("add {}", vertices(count))),
                (count, _) => Some(format!("add {}, end {ended}", vertices(count))),
            },
            match step.edges_started[..] {
                [] => None,
                [edge] => Some(between(self.state.trace(edge).sites)),
                ref edges => Some(format!("start {}", counted(edges.len(), "edge"))),
            },
            (!step.cancelled.is_empty()).then(|| {
                format!("cancel {}: {}", counted(step.cancelled.len(), "false alarm"), owners(&step.cancelled))
            }),
            (!step.queued.is_empty())
                .then(|| format!("queue {}: {}", counted(step.queued.len(), "circle event"), owners(&step.queued))),
        ];
        actions.into_iter().flatten().collect()
    }
}

fn vertices(count: usize) -> String {
    if count == 1 { "a vertex".to_owned() } else { format!("{count} vertices") }
}
