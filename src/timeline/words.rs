//! A step in plain words, and as the pseudocode of its handler.

use super::Names;
use crate::arrangement::SiteKind;
use crate::sweep::{Event, EventKind, State, Step, TraceEnd, Wave};

/// The parts of handling any event, in order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Phase {
    /// Finding the place on the beach line.
    Locate,
    /// Removing and adding waves.
    Splice,
    /// Making the vertex, and ending and starting edges.
    Edges,
    /// Cancelling and queueing circle events.
    Neighbours,
}

impl Phase {
    /// First to last.
    pub const ALL: [Self; 4] = [Self::Locate, Self::Splice, Self::Edges, Self::Neighbours];
}

/// What to tell a person about one step.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Explanation {
    /// Such as "Circle event".
    pub title: String,
    /// A few sentences on why it happens now, and what follows.
    pub text: String,
    /// The handler, one line for each [`Phase`].
    pub pseudocode: [&'static str; 4],
    /// What each of those lines did in this step, as a sentence.
    pub outcomes: [String; 4],
}

impl Explanation {
    /// Explains `step`, which led to `state`.
    pub fn of(step: &Step, state: State<'_>, names: &Names) -> Self {
        let name = step.kind.name();
        let teller = Teller { step, state, names };
        Self {
            title: format!("{} event", capitalised(name)),
            text: teller.with_false_alarms(teller.text()),
            pseudocode: teller.pseudocode(),
            outcomes: [teller.place(), teller.splice(), teller.edges(), teller.neighbours()],
        }
    }
}

struct Teller<'a> {
    step: &'a Step,
    state: State<'a>,
    names: &'a Names,
}

fn capitalised(text: &str) -> String {
    text.chars().take(1).flat_map(char::to_uppercase).chain(text.chars().skip(1)).collect()
}

/// The clauses that there are, as one sentence.
fn sentence(clauses: impl IntoIterator<Item = Option<String>>, otherwise: &str) -> String {
    let clauses: Vec<String> = clauses.into_iter().flatten().collect();
    if clauses.is_empty() { otherwise.to_owned() } else { capitalised(&clauses.join("; ")) + "." }
}

impl Teller<'_> {
    /// Whether the event drops new waves into the beach line, with no curve to lead it to its place.
    fn drops_in(&self) -> bool {
        self.step.split.is_some() || self.step.number == 1
    }

    fn text(&self) -> String {
        let Step { kind, sites, split, .. } = self.step;
        let (subject, curves) = (self.names.site(sites[0]), self.names.list(sites[1..].iter().copied()));
        let landing = match split {
            Some(wave) if wave.side().is_left() && self.state.sites().kind(wave.site()) != SiteKind::Segment => {
                format!("into the inside wave of {}, which opens downwards", self.names.site(wave.site()))
            }
            Some(wave) => format!("into the wave of {} above", self.names.site(wave.site())),
            None => "onto the empty beach line".to_owned(),
        };
        match kind {
            EventKind::Site if split.is_none() => {
                format!(
                    "The sweep line reaches its first site, {subject}. Its wave, a parabola, is all of the beach line."
                )
            }
            EventKind::Site => format!(
                "The sweep line reaches {subject}. Its wave drops {landing}, and splits it. The two new breakpoints trace \
                 one edge, in opposite directions."
            ),
            EventKind::Start => format!(
                "The sweep line reaches {subject}, where {curves} starts. Waves for the end and for both sides of the curve \
                 drop {landing}. The normal through the end parts their cells."
            ),
            EventKind::End => format!(
                "The sweep line leaves {curves} at its end, {subject}. From here the end itself is nearest, so its wave opens \
                 below the curve. The normal through the end parts their cells."
            ),
            EventKind::Joint | EventKind::Cross => self.meeting(&subject, &curves),
            EventKind::Top => format!(
                "The sweep line touches the top of {subject}. Three waves, outside, inside and outside, drop {landing}. The \
                 breakpoints between them run down the circle itself."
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
            (true, _) => format!("One gap there is over 180°, so {point} gets a cell of its own."),
            (false, true) => "Where a gap is exactly 180°, a normal parts the cells.".to_owned(),
            (false, false) => format!("Every gap there is under 180° and holds one edge, so {point} has no cell."),
        };
        let verb = if curves.contains(' ') { "meet" } else { "meets itself" };
        format!("The sweep line reaches {point}, where {curves} {verb}: a Voronoi vertex of radius 0. {gaps}")
    }

    fn inside(&self) -> String {
        let mut ended = self.step.edges_ended.iter().map(|&edge| self.state.trace(edge));
        match ended.find(|trace| trace.ends.contains(&TraceEnd::Joined)) {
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
        let waves = capitalised(&self.waves(waves_removed));
        match sites.len() {
            3 => format!(
                "{waves} has shrunk to a point between {flanks}. The circle that touches all three is empty, so its centre \
                 is a Voronoi vertex."
            ),
            degree => format!(
                "{waves} shrink to a point at once, between {flanks}. One empty circle touches them all, so its centre is a \
                 single vertex of degree {degree}."
            ),
        }
    }

    /// A false alarm is the news of its step, so it takes the place of a third sentence.
    fn with_false_alarms(&self, text: String) -> String {
        let (first, owners) =
            (text.split_inclusive('.').take(2).collect::<String>(), self.owners(&self.step.cancelled));
        match self.step.cancelled.len() {
            0 => text,
            1 => format!("{first} The circle event of {owners} was a false alarm."),
            _ => format!("{first} The circle events of {owners} were false alarms."),
        }
    }

    fn waves(&self, waves: &[Wave]) -> String {
        let sites = self.names.list(waves.iter().map(Wave::site));
        if waves.len() == 1 { format!("the wave of {sites}") } else { format!("{} waves of {sites}", waves.len()) }
    }

    fn owners(&self, events: &[Event]) -> String {
        self.names.list(events.iter().map(|event| event.site))
    }

    fn pseudocode(&self) -> [&'static str; 4] {
        let (search, test) = ("find the wave above", "test the changed neighbours");
        match self.step.kind {
            EventKind::Circle => ["take the wave that shrank", "remove it", "add a vertex, start an edge", test],
            EventKind::Merge => {
                ["take the curve's breakpoints", "remove all between them", "end the edges inside", test]
            }
            EventKind::Site => [search, "split it round a new wave", "start an edge both ways", test],
            EventKind::Top => [search, "split it round three waves", "start an edge both ways", test],
            _ if self.drops_in() => [search, "split it round the new waves", "start an edge in each gap", test],
            _ => ["take the arriving curves", "swap their waves for new", "start an edge in each gap", test],
        }
    }

    fn place(&self) -> String {
        match (self.step.split, self.step.kind) {
            (Some(wave), _) => {
                let (wave, depth) = (self.waves(&[wave]), self.step.search_path.len());
                format!("The search visits {depth} of the tree's nodes, and finds {wave} straight above.")
            }
            _ if self.drops_in() => "The beach line is empty, so there is nothing to search.".to_owned(),
            (_, EventKind::Circle) => {
                format!("No search: the event points at {}.", self.waves(&self.step.waves_removed))
            }
            _ => "No search: the breakpoints that ran down the curves have arrived here.".to_owned(),
        }
    }

    fn splice(&self) -> String {
        let step = self.step;
        let added = step.waves_added.get(usize::from(step.split.is_some())..).unwrap_or_default();
        let clauses = [
            step.split.map(|wave| format!("split {}", self.waves(&[wave]))),
            (!step.waves_removed.is_empty()).then(|| format!("remove {}", self.waves(&step.waves_removed))),
            (!added.is_empty()).then(|| format!("add {}", self.waves(added))),
        ];
        sentence(clauses, "The waves stay as they are.")
    }

    fn edges(&self) -> String {
        let step = self.step;
        let edges = |verb: &str, list: &[crate::sweep::TraceId]| match list {
            [] => None,
            [edge] => {
                let [left, right] = self.state.trace(*edge).sites.map(|site| self.names.site(site));
                Some(format!("{verb} the edge between {left} and {right}"))
            }
            _ => Some(format!("{verb} {} edges", list.len())),
        };
        let vertices = match step.vertices.len() {
            0 => None,
            1 => Some("add a vertex".to_owned()),
            count => Some(format!("add {count} vertices")),
        };
        sentence(
            [vertices, edges("end", &step.edges_ended), edges("start", &step.edges_started)],
            "No edge starts or ends.",
        )
    }

    fn neighbours(&self) -> String {
        let Step { queued, cancelled, .. } = self.step;
        let clauses = [
            (!cancelled.is_empty())
                .then(|| format!("new neighbours cancel what was queued for {}", self.owners(cancelled))),
            match queued.len() {
                0 => None,
                1 => Some(format!(
                    "the breakpoints of a wave of {} converge, so queue its circle event",
                    self.owners(queued)
                )),
                count => Some(format!(
                    "the breakpoints of {count} waves of {} converge, so queue their circle events",
                    self.owners(queued)
                )),
            },
        ];
        sentence(clauses, "No changed wave has breakpoints that converge, so nothing is queued.")
    }
}
