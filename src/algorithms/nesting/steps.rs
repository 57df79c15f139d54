//! The sweep for the inclusion hierarchy, step by step.

use super::sweeper::{Floor, Kind, Nesting, Sweeper};
use crate::Error;
use crate::algorithms::story::{Figure, Role, Story, Writer};
use crate::arrangement::Arrangement;
use crate::geometry::Circle;

const PSEUDOCODE: &[&str] =
    &["open: split an interval", "close: drop two intervals", "point: find its interval", "stop if neighbours cross"];

/// A stretch of the vertical sweep line between two circles.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Interval {
    /// The smallest circle that it is inside.
    pub owner: Option<usize>,
    /// The circle at its lower end, and whether that is on its upper half. The lowest interval has none.
    floor: Option<(Circle, bool)>,
}

impl Interval {
    /// The y of its lower end when the line is at `x`. Its upper end is the lower end of the next.
    pub fn low(&self, x: f64) -> f64 {
        self.floor.map_or(f64::NEG_INFINITY, |(Circle { center, radius }, is_top)| {
            let rise = ((radius - (x - center.x)) * (radius + (x - center.x))).max(0.0).sqrt();
            center.y + if is_top { rise } else { -rise }
        })
    }
}

pub(super) fn tell(sites: &Arrangement) -> Story {
    let (mut writer, mut sweeper) = (Writer::new(sites, PSEUDOCODE), Sweeper::new(sites.shapes().into()));
    let (name, mut placed) = (|index: usize| format!("c{}", index + 1), Vec::new());
    for (kind, index) in sweeper.events.clone() {
        let (outcome, circle, shape) = (sweeper.handle((kind, index)), sweeper.circle(index), index as usize);
        let (own, parent) = (name(shape), sweeper.parents[shape]);
        let found = |searched: u64| {
            let verdict = match parent {
                Some(parent) => format!("is inside {}, so {own} becomes its child", name(parent)),
                None => format!("is inside no circle, so {own} goes to the top of the hierarchy"),
            };
            format!("The search visits {searched} of the tree's nodes. The interval that it finds {verdict}.")
        };
        let (line, title, text) = match (&outcome, kind) {
            (Err(Error::Crossing([a, b])), _) => {
                let (a, b) = (name(*a), name(*b));
                (
                    3,
                    "Circles cross",
                    format!(
                        "{a} and {b} have become neighbours on the line, and they cross. Neither is inside or outside the other, so there is no hierarchy."
                    ),
                )
            }
            (&Ok(searched), Kind::Opens) => (
                0,
                "Opening event",
                format!("The line reaches the left of {own}. {} That interval is split in three.", found(searched)),
            ),
            (&Ok(searched), Kind::Point) => {
                (2, "Point event", format!("The line reaches the point {own}. {}", found(searched)))
            }
            _ => (
                1,
                "Closing event",
                format!(
                    "The line leaves {own} at its right. Its own interval has shrunk to nothing, and the two beside it become one."
                ),
            ),
        };
        let step = writer.beat(line, title, text, sweeper.operations);
        let reach = if kind == Kind::Closes { circle.radius } else { -circle.radius };
        writer.story.beats[step - 1].sweep = Some(circle.center.x + reach);
        if let Err(Error::Crossing(pair)) = outcome {
            writer.show(pair.map(Figure::Shape), Role::Fault, step);
            break;
        }
        writer.show([Figure::Shape(shape)], Role::Current, step);
        placed.extend((kind != Kind::Closes).then_some((shape, step)));
    }
    for (shape, step) in placed {
        writer.show([Figure::Shape(shape)], Role::Done, step);
    }
    writer.story.nested_circles = Some(sites.shapes().into());
    writer.story
}

impl Story {
    /// In the story of nesting, the hierarchy and the intervals from the bottom up, after `steps` steps.
    pub fn nesting_after(&self, steps: usize) -> Option<(Nesting, Vec<Interval>)> {
        let mut sweeper = Sweeper::new(self.nested_circles.clone()?);
        for event in std::mem::take(&mut sweeper.events).into_iter().take(steps.min(self.beats.len())) {
            // Only the last step can find a crossing, and the state after it is still one to show.
            let _ = sweeper.handle(event);
        }
        let interval = |floor: Floor| Interval {
            owner: sweeper.owner(floor),
            floor: Some((sweeper.circle(floor.circle), floor.is_top)),
        };
        let floors = sweeper.floors.links().map(|link| interval(sweeper.floors[link]));
        let intervals = [Interval { owner: None, floor: None }].into_iter().chain(floors).collect();
        Some((sweeper.finish(), intervals))
    }
}
