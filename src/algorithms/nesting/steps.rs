//! The sweep for the inclusion hierarchy, step by step.

use super::events::{NestingEvent, NestingEventKind};
use super::hierarchy::Nesting;
use super::sweep::{CrossingCircles, NestingSweep};
use crate::algorithms::story::{BeatKind, Figure, Role, Story, StoryBuilder};
use crate::arrangement::Arrangement;
use crate::geometry::Circle;

const PSEUDOCODE: &[&str] =
    &["open: split an interval", "close: drop two intervals", "point: find its interval", "stop if neighbours cross"];

const OPENING: BeatKind = BeatKind { line: 0, title: "Opening event" };
const CLOSING: BeatKind = BeatKind { line: 1, title: "Closing event" };
const POINT: BeatKind = BeatKind { line: 2, title: "Point event" };
const CROSSING: BeatKind = BeatKind { line: 3, title: "Circles cross" };

/// One step for each event. If circles cross, the step that finds them is the last.
pub(super) fn make_story(sites: &Arrangement) -> Story {
    let mut story = StoryBuilder::new(sites, PSEUDOCODE);
    let mut sweep = NestingSweep::new(sites.shapes().into());
    let mut placed = Vec::new();
    for event in sweep.events() {
        let outcome = sweep.handle(event);
        let (kind, text) = match outcome {
            Ok(searched) => describe_event(&sweep, event, searched, sites),
            Err(CrossingCircles(pair)) => (CROSSING, describe_crossing(pair, sites)),
        };
        let step = story.add_step(kind, text, sweep.operations);
        story.set_sweep_line(step, line_position(&sweep, event));
        if let Err(CrossingCircles(pair)) = outcome {
            story.show(pair.map(Figure::Shape), Role::Fault, step);
            break;
        }
        let shape = event.shape as usize;
        story.show([Figure::Shape(shape)], Role::Current, step);
        if event.kind != NestingEventKind::Close {
            placed.push((shape, step));
        }
    }
    // A shape that has its place in the hierarchy stays to the end of the story.
    for (shape, step) in placed {
        story.show([Figure::Shape(shape)], Role::Done, step);
    }
    let mut story = story.finish();
    story.nested_circles = Some(sites.shapes().into());
    story
}

/// The x of an event, to draw the line at.
fn line_position(sweep: &NestingSweep, event: NestingEvent) -> f64 {
    let Circle { center, radius } = sweep.circle(event.shape);
    if event.kind == NestingEventKind::Close { center.x + radius } else { center.x - radius }
}

fn name_of(shape: usize, sites: &Arrangement) -> String {
    match sites.shape_names() {
        Some(names) => names[shape].to_string(),
        None => format!("c{}", shape + 1),
    }
}

fn describe_crossing(pair: [usize; 2], sites: &Arrangement) -> String {
    let [a, b] = pair.map(|shape| name_of(shape, sites));
    format!(
        "{a} and {b} have become neighbours on the line, and they cross. Neither is inside or outside the other, so there \
         is no hierarchy."
    )
}

/// For an event that has just been handled, with a search through `searched` nodes.
fn describe_event(sweep: &NestingSweep, event: NestingEvent, searched: u64, sites: &Arrangement) -> (BeatKind, String) {
    let shape = event.shape as usize;
    let name = name_of(shape, sites);
    let verdict = match sweep.parents[shape] {
        Some(parent) => format!("is inside {}, so {name} becomes its child", name_of(parent, sites)),
        None => format!("is inside no circle, so {name} goes to the top of the hierarchy"),
    };
    let search = format!("The search visits {searched} of the tree's nodes. The interval that it finds {verdict}.");
    match event.kind {
        NestingEventKind::Open => {
            (OPENING, format!("The line reaches the left of {name}. {search} That interval is split in three."))
        }
        NestingEventKind::Point => (POINT, format!("The line reaches the point {name}. {search}")),
        NestingEventKind::Close => {
            let text = format!(
                "The line leaves {name} at its right. Its own interval has shrunk to nothing, and the two beside it \
                 become one."
            );
            (CLOSING, text)
        }
    }
}

/// A stretch of the vertical sweep line between two circles.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Interval {
    /// The smallest circle that it is inside.
    pub owner: Option<usize>,
    lower_end: LowerEnd,
}

/// What bounds an [`Interval`] from below.
#[derive(Clone, Copy, Debug, PartialEq)]
enum LowerEnd {
    Unbounded,
    LowerHalfOf(Circle),
    UpperHalfOf(Circle),
}

impl Interval {
    /// The y of its lower end when the line is at `x`. Its upper end is the lower end of the next.
    ///
    /// That is minus infinity for the lowest interval. Where the line misses the circle, it is the y of the centre.
    pub fn low(&self, x: f64) -> f64 {
        match self.lower_end {
            LowerEnd::Unbounded => f64::NEG_INFINITY,
            LowerEnd::LowerHalfOf(circle) => circle.center.y - half_chord(circle, x),
            LowerEnd::UpperHalfOf(circle) => circle.center.y + half_chord(circle, x),
        }
    }
}

/// Half of what a circle cuts from the vertical line at `x`: √(r² − dx²), factored so that it keeps its digits where
/// the line nearly touches.
fn half_chord(Circle { center, radius }: Circle, x: f64) -> f64 {
    let dx = x - center.x;
    ((radius - dx) * (radius + dx)).max(0.0).sqrt()
}

impl Story {
    /// In the story of nesting, the hierarchy and the intervals from the bottom up, after `steps` steps. `None` in the
    /// story of another algorithm.
    pub fn nesting_after(&self, steps: usize) -> Option<(Nesting, Vec<Interval>)> {
        let mut sweep = NestingSweep::new(self.nested_circles.clone()?);
        for event in sweep.events().into_iter().take(steps.min(self.beats().len())) {
            // Only the last step can find a crossing, and the state after it is still one to show.
            let _ = sweep.handle(event);
        }
        let mut intervals = vec![Interval { owner: None, lower_end: LowerEnd::Unbounded }];
        for half in sweep.half_circles() {
            let circle = sweep.circle(half.shape);
            let lower_end = if half.is_upper { LowerEnd::UpperHalfOf(circle) } else { LowerEnd::LowerHalfOf(circle) };
            intervals.push(Interval { owner: sweep.owner_above(half), lower_end });
        }
        Some((Nesting::from_sweep(sweep), intervals))
    }
}
