//! The event itself: its place, its empty circle, and a dotted line at its height with its marker at the left end.

use beachline::{EventKind, Point, Rect, Site, Step, Vec2};

use crate::picture::emphasis::Emphasis;
use crate::picture::item::Item;
use crate::picture::primitive::Pen;
use crate::picture::sweep_frame::MOST_CHANGES;

const EVENT_MARKER_RADIUS: f64 = 7.5;
const EVENT_DOT_RADIUS: f64 = 3.5;
const HEIGHT_WIDTH: f64 = 1.3;
const HEIGHT_DOT_LENGTH: f64 = 2.0;
const CENTER_REACH: f64 = 5.0;
const CENTER_WIDTH: f64 = 1.8;
const BADGE_REACH: f64 = 12.0;
const BADGE_MARGIN: f64 = 18.0;
const BADGE_TINT: f64 = 0.14;
/// In a narrower view, such as the inset, the badge would hide what is to be seen.
const NARROWEST_WITH_BADGE: f64 = 320.0;

impl Emphasis<'_> {
    /// Shows where the event was, and its empty circle.
    pub(super) fn show_event(&mut self, step: &Step) {
        let look = self.look;
        self.show_event_height(step);
        self.show_centers(step);
        if let Some(circle) = step.circle
            && !step.vertices.is_empty()
        {
            // That of a merge is the site itself, and needs no spokes.
            let touching = if step.kind == EventKind::Circle { &step.sites[..] } else { &[] };
            self.empty_circle(circle, touching, look.palette.event(EventKind::Circle));
        }
        let color = self.faded(look.palette.event(step.kind));
        match step.kind {
            EventKind::Circle => {
                if let Some(at) = look.view.on_screen(step.at) {
                    self.foreground.over.extend(look.event_marker(at, EVENT_MARKER_RADIUS, step.kind, color));
                }
            }
            EventKind::Top | EventKind::Merge => {
                self.foreground.over.extend(look.dot(step.at, EVENT_DOT_RADIUS, color));
            }
            // The others are at a point site, which is drawn anyway.
            _ => {}
        }
    }

    /// A small cross at the centre of each circle and arc that takes part. It is the focus of their waves and edges.
    fn show_centers(&mut self, step: &Step) {
        let look = self.look;
        let style = self.frame.style;
        for site in step.sites.iter().copied().take(MOST_CHANGES).chain(step.seen_split().map(|wave| wave.site())) {
            if let Site::Circle { center, .. } | Site::Arc { center, .. } = style.sites[site.index()]
                && let Some(at) = look.view.on_screen(center)
            {
                let pen = look.pen(CENTER_WIDTH, self.faded(style.hue(site, look.palette).ink));
                self.foreground.under.extend(Item::cross(at, Vec2::new(CENTER_REACH * look.weight, 0.0), pen));
            }
        }
    }

    fn show_event_height(&mut self, step: &Step) {
        let look = self.look;
        let up = self.frame.records.up();
        let line = look.view.line_across(look.line_at_height(step.at.to_vec2().dot(up), up));
        let solid = look.pen(HEIGHT_WIDTH, self.faded(look.palette.sweep));
        let dotted = Pen { dash: Some(HEIGHT_DOT_LENGTH * look.weight), ..solid };
        self.foreground.under.extend(Item::lines(look.view.screen().clip(&line), dotted));
        if look.view.size.x >= NARROWEST_WITH_BADGE * look.weight {
            self.show_badge(step, &line);
        }
    }

    /// The event's marker and its name, where `line` enters the view.
    fn show_badge(&mut self, step: &Step, line: &[Point]) {
        let look = self.look;
        let inner = look.view.frame().inflated(-BADGE_MARGIN * look.weight);
        let Some(&at) = inner.clip(line).first().and_then(|ends| ends.first()) else { return };
        let color = self.faded(look.palette.event(step.kind));
        // The plate keeps the marker from being taken for a part of the scene.
        let plate = Rect::around(at, BADGE_REACH * look.weight);
        for color in [self.faded(look.palette.paper), color.with_opacity(BADGE_TINT * self.opacity)] {
            self.foreground.over.push(Item::Rectangle { frame: plate, color });
        }
        let radius = EVENT_MARKER_RADIUS * look.weight;
        self.foreground.over.push(Item::Marker { at, radius, kind: step.kind, color });
        let tie = if self.frame.has_room { "" } else { ", tied with the next" };
        let has_two_lines = self.frame.has_room && self.frame.done.splice;
        let hint = has_two_lines.then_some("at the dotted line");
        self.hinted_note(at, format!("{} event{tie}", step.kind.name()), hint, color);
    }
}
