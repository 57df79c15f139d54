//! The circle events that a step queues and cancels.

use beachline::sweep::Event;
use beachline::{Step, Vec2};

use crate::picture::emphasis::Emphasis;
use crate::picture::focus::Focus;
use crate::picture::item::Item;
use crate::picture::phase::Phase;

const NEW_CIRCLE_WIDTH: f64 = 1.3;
const FALSE_ALARM_WIDTH: f64 = 1.6;
const CROSS_REACH: f64 = 6.0;
const CROSS_WIDTH: f64 = 2.4;

impl Emphasis<'_> {
    /// A cancelled circle event: its circle in grey, and crossed out where it would have happened.
    pub(super) fn show_false_alarm(&mut self, event: &Event, step: &Step) {
        let look = self.look;
        let color = self.faded(look.palette.unswept_label);
        let Some(circle) = event.circle.filter(|circle| circle.center.is_finite() && circle.radius.is_finite()) else {
            return;
        };
        let curve = circle.curve();
        self.foreground.under.extend(look.stroke(&curve, look.dashed(FALSE_ALARM_WIDTH, color)));
        let cross = look.view.on_screen(event.at);
        if let Some(at) = cross {
            let arm = Vec2::new(CROSS_REACH, CROSS_REACH) * look.weight;
            self.foreground.over.extend(Item::cross(at, arm, look.pen(CROSS_WIDTH, color)));
        }
        if self.frame.phase == Some(Phase::FalseAlarms) {
            self.glow_point(event.at);
        }
        if self.frame.phase.is_none_or(|phase| phase == Phase::FalseAlarms)
            && let Some(at) = cross.or_else(|| self.place_on(&[curve]))
        {
            let hint = cross.is_none().then_some("dashed: its circle");
            self.hinted_note(at, self.frame.false_alarm_note(event, step), hint, color);
        }
    }

    /// Its marker is drawn with those of all pending events.
    pub(super) fn show_queued(&mut self, event: &Event) {
        let look = self.look;
        let color = look.palette.event(event.kind);
        self.note(event.at, "queued circle event".to_owned(), color);
        if self.frame.phase.is_some() {
            self.show_focus(Focus::Event(*event));
        } else if let Some(circle) = event.circle {
            self.glow_point(event.at);
            let pen = look.dashed(NEW_CIRCLE_WIDTH, self.faded(color));
            self.foreground.under.extend(look.stroke(&circle.curve(), pen));
        }
    }
}
