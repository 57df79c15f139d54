//! The switches: habits that are as correct as the defaults, and planted bugs.

use super::geometry::Point;

pub const USAGE: &str = "\
usage: student [OPTIONS] [FILE]

Reads a line of `x y` for each point, from FILE or standard input. Prints `x y` for each vertex and `x1 y1 x2 y2` for
each edge.

  --log                  Print the beach line after each event instead

Habits, all correct:
  --site-first           At equal heights, site events come before circle events
  --right-to-left        Equally high sites come from right to left
  --under=left|right|vertex
                         Under a breakpoint, split the left or the right arc, or make the vertex at once
  --log-false-alarms     Leave false alarms in the queue, and log each as it comes up
  --from-one             Count the rows from 1
  --letter               Write p3 for 3
  --decimals=N           Round the heights in the log
  --sweep=down|right|up|left
                         The way that the line moves: a --sweep-angle of 0, 90, 180 or 270

Bugs, with --bug=NAME:
  top-row                The topmost sites split each other's arcs
  unsorted-top-row       Sites are sorted by height alone
  false-alarm            A site event leaves the circle event of the arc that it splits
  neighbour-events       A circle event leaves the circle events of its neighbours
  no-convergence-test    Breakpoints that move apart get a circle event too
  event-on-line          A circle event must be strictly below the line
  wrong-root             A breakpoint is the other crossing of its parabolas
  untested-triple        A site event tests only the triple on its left
  centre-key             A circle event is queued at the centre of its circle
  duplicates             Equal points are not merged
  leftover-events        The loop ends with the last site
";

#[derive(Clone, Copy, PartialEq)]
pub enum Bug {
    TopRow,
    UnsortedTopRow,
    FalseAlarm,
    NeighbourEvents,
    NoConvergenceTest,
    EventOnLine,
    WrongRoot,
    UntestedTriple,
    CentreKey,
    Duplicates,
    LeftoverEvents,
}

pub const BUGS: [(&str, Bug); 11] = [
    ("top-row", Bug::TopRow),
    ("unsorted-top-row", Bug::UnsortedTopRow),
    ("false-alarm", Bug::FalseAlarm),
    ("neighbour-events", Bug::NeighbourEvents),
    ("no-convergence-test", Bug::NoConvergenceTest),
    ("event-on-line", Bug::EventOnLine),
    ("wrong-root", Bug::WrongRoot),
    ("untested-triple", Bug::UntestedTriple),
    ("centre-key", Bug::CentreKey),
    ("duplicates", Bug::Duplicates),
    ("leftover-events", Bug::LeftoverEvents),
];

/// What a site does that is straight below a breakpoint.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum UnderBreakpoint {
    #[default]
    SplitLeft,
    SplitRight,
    MakeVertex,
}

const UNDER_BREAKPOINT: [(&str, UnderBreakpoint); 3] = [
    ("left", UnderBreakpoint::SplitLeft),
    ("right", UnderBreakpoint::SplitRight),
    ("vertex", UnderBreakpoint::MakeVertex),
];

/// The way that the sweep line moves.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum Heading {
    #[default]
    Down,
    Right,
    Up,
    Left,
}

const HEADINGS: [(&str, Heading); 4] =
    [("down", Heading::Down), ("right", Heading::Right), ("up", Heading::Up), ("left", Heading::Left)];

impl Heading {
    /// Turns or mirrors the plane so that the line moves down. The arcs are then listed by rising x or y of the input.
    pub fn turn_down(self, Point { x, y }: Point) -> Point {
        match self {
            Self::Down => Point { x, y },
            Self::Right => Point { x: y, y: -x },
            Self::Up => Point { x, y: -y },
            Self::Left => Point { x: y, y: x },
        }
    }

    /// Undoes [`Self::turn_down`].
    pub fn turn_back(self, Point { x, y }: Point) -> Point {
        match self {
            Self::Down => Point { x, y },
            Self::Right => Point { x: -y, y: x },
            Self::Up => Point { x, y: -y },
            Self::Left => Point { x: y, y: x },
        }
    }
}

#[derive(Default)]
pub struct Options {
    pub file: Option<String>,
    pub prints_log: bool,
    pub takes_sites_first: bool,
    pub goes_right_to_left: bool,
    pub under_breakpoint: UnderBreakpoint,
    pub logs_false_alarms: bool,
    pub first_row: usize,
    pub letter: &'static str,
    pub decimals: Option<u8>,
    pub heading: Heading,
    pub bug: Option<Bug>,
}

impl Options {
    pub fn parse<'a>(arguments: impl IntoIterator<Item = &'a str>) -> Result<Self, String> {
        let mut options = Self::default();
        for argument in arguments {
            let (name, value) = argument.split_once('=').unwrap_or((argument, ""));
            match name {
                "--log" => options.prints_log = true,
                "--site-first" => options.takes_sites_first = true,
                "--right-to-left" => options.goes_right_to_left = true,
                "--under" => options.under_breakpoint = choose(name, value, &UNDER_BREAKPOINT)?,
                "--log-false-alarms" => options.logs_false_alarms = true,
                "--from-one" => options.first_row = 1,
                "--letter" => options.letter = "p",
                "--decimals" => options.decimals = Some(value.parse().map_err(|_| "--decimals takes 0 to 255")?),
                "--sweep" => options.heading = choose(name, value, &HEADINGS)?,
                "--bug" => options.bug = Some(choose(name, value, &BUGS)?),
                _ if name.starts_with("--") => return Err(format!("there is no option {name}; see --help")),
                _ => options.file = Some(argument.to_owned()),
            }
        }
        Ok(options)
    }

    pub fn has(&self, bug: Bug) -> bool {
        self.bug == Some(bug)
    }
}

fn choose<T: Copy>(option: &str, value: &str, choices: &[(&str, T)]) -> Result<T, String> {
    let chosen = choices.iter().find(|(name, _)| *name == value);
    chosen.map(|&(_, choice)| choice).ok_or_else(|| {
        let names: Vec<&str> = choices.iter().map(|&(name, _)| name).collect();
        format!("{option} takes one of {}", names.join(", "))
    })
}
