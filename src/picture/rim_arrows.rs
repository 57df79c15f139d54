//! Arrows at the rim of the view, which point at the places of a step that are out of sight.

use beachline::{Point, Vec2};

use super::action::{Action, Role};
use super::foreground::Foreground;
use super::item::Item;
use super::labels::Label;
use super::look::Look;
use super::phase::Done;
use super::viewport::flip_y;

/// From the rim to the tip of an arrow.
const RIM_GAP: f64 = 8.0;
const LENGTH: f64 = 34.0;
const SHAFT_WIDTH: f64 = 3.0;
const HEAD_LENGTH: f64 = 15.0;
/// Places whose arrows would be closer than this share one arrow.
const LEAST_SPACING: f64 = 40.0;

/// A shared arrow names only the most important of them.
const MOST_NAMES: usize = 2;

/// On screen.
struct RimArrow {
    tip: Point,
    direction: Vec2,
    /// What it points at.
    names: Vec<String>,
}

impl Foreground {
    /// `wave_word` is what the sweep calls a piece of its beach line. No arrow points at what is not `done` yet.
    pub fn add_rim_arrows(&mut self, action: &Action, done: Done, wave_word: &str, look: &Look) {
        let is_line_in_sight =
            self.sweep_line.is_some_and(|line| !look.view.frame().clip(&look.view.line_across(line)).is_empty());
        let mut arrows: Vec<RimArrow> = Vec::new();
        for key_place in action.key_places.iter().filter(|key_place| !look.view.world().contains(key_place.at)) {
            let name = match key_place.role {
                // An arrow to the event leads to the line as well.
                Role::SweepLine if is_line_in_sight || !arrows.is_empty() => continue,
                Role::Vertex if !done.edges => continue,
                Role::Breakpoint if !look.layers.breakpoints => continue,
                Role::FalseAlarm if !(look.layers.pending_events && done.false_alarms) => continue,
                Role::Queued if !(look.layers.pending_events && done.neighbours) => continue,
                Role::Event => "the event".to_owned(),
                Role::SweepLine => "the sweep line".to_owned(),
                Role::Vertex => "the new vertex".to_owned(),
                Role::Split => format!("the split {wave_word}"),
                Role::Breakpoint => "a new breakpoint".to_owned(),
                Role::FalseAlarm => "a false alarm".to_owned(),
                Role::Queued => "a queued event".to_owned(),
            };
            let Some(arrow) = RimArrow::towards(key_place.at, look) else { continue };
            match arrows.iter_mut().find(|other| other.tip.distance(arrow.tip) < LEAST_SPACING * look.weight) {
                Some(other) if other.names.contains(&name) || other.names.len() == MOST_NAMES => {}
                Some(other) => other.names.push(name),
                None => arrows.push(RimArrow { names: vec![name], ..arrow }),
            }
        }
        for arrow in arrows {
            self.add_rim_arrow(&arrow, look);
        }
    }

    fn add_rim_arrow(&mut self, arrow: &RimArrow, look: &Look) {
        let color = look.palette.edge;
        let tail = arrow.tip - arrow.direction * (LENGTH * look.weight);
        self.over.extend(Item::arrow(tail, arrow.tip, HEAD_LENGTH * look.weight, look.pen(SHAFT_WIDTH, color)));
        // At the rim there is little room, so its note has the first choice.
        self.unplaced.insert(0, Label::note(tail, format!("to {}", arrow.names.join(" and ")), None, color));
    }
}

impl RimArrow {
    /// On the way from the middle of the view to a place in the scene. `None` if that way is too long to measure.
    fn towards(place: Point, look: &Look) -> Option<Self> {
        let direction = flip_y(place - look.view.center).unit();
        let inner = look.view.frame().inflated(-RIM_GAP * look.weight);
        let reach = (inner.width() / direction.x.abs()).min(inner.height() / direction.y.abs()) / 2.0;
        let tip = inner.center() + direction * reach;
        tip.is_finite().then(|| Self { tip, direction, names: Vec::new() })
    }
}
