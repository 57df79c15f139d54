//! Arrows at the rim of the view, which point at the places of a step that are out of sight.

use beachline::{Point, Vec2};

use super::action::{Action, Role};
use super::foreground::Foreground;
use super::item::Item;
use super::look::Look;
use super::viewport::flip_y;

/// From the rim to the tip of an arrow.
const RIM_GAP: f64 = 8.0;
const LENGTH: f64 = 34.0;
const SHAFT_WIDTH: f64 = 3.0;
const HEAD_LENGTH: f64 = 15.0;
/// Places whose arrows would be closer than this share one arrow.
const LEAST_SPACING: f64 = 40.0;

/// On screen.
struct RimArrow {
    tip: Point,
    direction: Vec2,
    /// What it points at.
    names: Vec<String>,
}

impl Foreground {
    /// `wave_word` is what the sweep calls a piece of its beach line.
    pub fn add_rim_arrows(&mut self, action: &Action, wave_word: &str, look: &Look) {
        let is_line_in_sight =
            self.sweep_line.is_some_and(|line| !look.view.frame().clip(&look.view.line_across(line)).is_empty());
        let mut arrows: Vec<RimArrow> = Vec::new();
        for landmark in action.landmarks.iter().filter(|landmark| !look.view.world().contains(landmark.at)) {
            let name = match landmark.role {
                Role::SweepLine if is_line_in_sight => continue,
                Role::FalseAlarm if !look.layers.pending_events => continue,
                // Most of them are far away, and many will be false alarms.
                Role::Queued => continue,
                Role::Event => "event".to_owned(),
                Role::SweepLine => "sweep line".to_owned(),
                Role::Vertex => "new vertex".to_owned(),
                Role::Split => format!("split {wave_word}"),
                Role::NewWave => format!("new {wave_word}"),
                Role::FalseAlarm => "false alarm".to_owned(),
            };
            let Some(arrow) = RimArrow::towards(landmark.at, look) else { continue };
            match arrows.iter_mut().find(|other| other.tip.distance(arrow.tip) < LEAST_SPACING * look.weight) {
                Some(other) if other.names.contains(&name) => {}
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
        self.add_note(tail, arrow.names.join(", "), color);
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
