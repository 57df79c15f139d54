//! Paints the picture, and keeps what does not change from frame to frame.

use std::sync::Arc;
use std::time::{Duration, Instant};

use egui::emath::TSTransform;
use egui::epaint::Mesh;
use egui::{Align2, FontId, Painter, Pos2, Rect, Shape, pos2, vec2};

use super::Canvas;
use crate::app::paint::{Brush, color};
use crate::app::stage::Stage;
use crate::app::theme;
use crate::app::widgets::number;
use crate::picture::{Atlas, Backdrop, Focus, Foreground, Label, Look};

/// A backdrop that took longer than this to make is only stretched while the view moves, and made anew once it rests.
const QUICK: Duration = Duration::from_millis(25);
const REST_SECONDS: f64 = 0.2;

/// A backdrop as meshes.
pub struct Painted {
    /// What it is a picture of: the revision, the look, and the canvas's corner.
    subject: (u64, Look, Pos2),
    /// The diagram, the sites in colour and the sites in grey.
    meshes: [Arc<Mesh>; 3],
    labels: Vec<Label>,
    room: f64,
    is_quick: bool,
    /// The last look that was asked for, and since when.
    wanted: (Look, f64),
}

impl Painted {
    fn new(painter: &Painter, stage: &Stage, look: &Look) -> Self {
        let (started, origin) = (Instant::now(), painter.clip_rect().min);
        let Backdrop { diagram, swept, unswept, labels, room } = Backdrop::new(&stage.timeline, &stage.atlas, look);
        let mut brush = Brush::new(origin);
        let meshes = [diagram, swept, unswept].map(|items| Arc::new(brush.mesh(painter.ctx(), &items)));
        let is_quick = started.elapsed() < QUICK;
        Self { subject: (stage.revision, *look, origin), meshes, labels, room, is_quick, wanted: (*look, 0.0) }
    }

    /// Whether it will do for this frame.
    fn serves(&mut self, painter: &Painter, stage: &Stage, look: &Look) -> bool {
        let (revision, own, origin) = self.subject;
        let now = painter.ctx().input(|input| input.time);
        if self.wanted.0 != *look {
            self.wanted = (*look, now);
        }
        if (revision, Look { view: look.view, ..own }, origin) != (stage.revision, *look, painter.clip_rect().min) {
            return false;
        }
        let is_moving = own != *look && !self.is_quick && now - self.wanted.1 < REST_SECONDS;
        if is_moving {
            painter.ctx().request_repaint();
        }
        own == *look || is_moving
    }

    /// The meshes as `look` sees them.
    fn shapes(&self, look: &Look) -> [Shape; 3] {
        let (_, own, origin) = self.subject;
        let corner =
            Brush::new(origin).place(look.view.screen_from_world(own.view.world_from_screen(Default::default())));
        let scaling = (look.view.scale / own.view.scale) as f32;
        self.meshes.clone().map(|mesh| {
            let mut shape = Shape::Mesh(mesh);
            if own != *look {
                shape.transform(TSTransform::new(corner.to_vec2() - origin.to_vec2() * scaling, scaling));
            }
            shape
        })
    }
}

impl Canvas {
    /// Paints all that goes over the grid, and gives what goes under it.
    pub(super) fn paint(&mut self, painter: &Painter, stage: &mut Stage, focus: Option<Focus>, look: &Look) -> Shape {
        self.painted.take_if(|painted| !painted.serves(painter, stage, look));
        let painted = self.painted.get_or_insert_with(|| Painted::new(painter, stage, look));
        let [diagram, swept, unswept] = painted.shapes(look);
        let thinned = Look { weight: look.weight * painted.room.max(0.5), ..*look };
        let foreground = Foreground::new(stage.moment(look.view.tolerance()), focus, &thinned);

        let (rect, mut brush) = (painter.clip_rect(), Brush::new(painter.clip_rect().min));
        let line = foreground.sweep.map_or(f32::INFINITY, |(_, y)| rect.top() + y as f32);
        let cut = line.clamp(rect.top(), rect.bottom());
        painter.add(brush.shapes(&foreground.under));
        painter.with_clip_rect(rect.with_max_y(cut)).add(swept);
        painter.with_clip_rect(rect.with_min_y(cut)).add(unswept);
        painter.add(brush.shapes(&foreground.over));

        let event = stage.timeline.last_step().filter(|_| stage.cursor.fract() == 0.0);
        let event = event.map(|step| brush.place(look.view.screen_from_world(step.at)));
        let tag = foreground.sweep.map(|(y, _)| sweep_tag(painter, line, number(y, stage.extent()), event, look));
        if painted.subject.1 == *look {
            paint_labels(painter, &painted.labels, &stage.atlas, (line, tag), look);
        }
        self.sweep = tag.map(|tag| (line, tag));
        Shape::Vec(vec![diagram, brush.shapes(&foreground.veil)])
    }
}

/// The tag by which the sweep line can be dragged. It stays at the edge of the canvas when the line is out of sight.
fn sweep_tag(painter: &Painter, line: f32, height: String, event: Option<Pos2>, look: &Look) -> Rect {
    let (rect, weight) = (painter.clip_rect(), look.weight as f32);
    let arrow = if line > rect.bottom() {
        "↓"
    } else if line < rect.top() {
        "↑"
    } else {
        "↕"
    };
    let text = format!("{arrow} sweep line  y = {height}");
    let galley = painter.layout_no_wrap(text, FontId::proportional(13.0 * weight), color(look.palette.paper));
    let size = galley.size() + vec2(16.0, 6.0) * weight;
    let tag = Rect::from_min_size(pos2(rect.left() + 10.0, line.min(rect.bottom() - size.y).max(rect.top())), size);
    let hides_event = event.is_some_and(|event| tag.expand(14.0 * weight).contains(event));
    let tag = if hides_event { tag.translate(vec2(rect.width() - size.x - 20.0, 0.0)) } else { tag };
    let round = (6.0 * weight) as u8;
    let corners = if line > rect.bottom() - size.y { [round, round, 0, 0] } else { [0, 0, round, round] };
    let [nw, ne, sw, se] = corners;
    painter.rect_filled(tag, egui::CornerRadius { nw, ne, sw, se }, color(look.palette.sweep));
    painter.galley(tag.center() - galley.size() / 2.0, galley, color(look.palette.paper));
    tag
}

fn paint_labels(painter: &Painter, labels: &[Label], atlas: &Atlas, (line, tag): (f32, Option<Rect>), look: &Look) {
    let brush = Brush::new(painter.clip_rect().min);
    for label in labels {
        let frame = Rect::from_two_pos(brush.place(label.frame.min), brush.place(label.frame.max));
        if tag.is_some_and(|tag| tag.intersects(frame)) {
            continue;
        }
        let is_swept = brush.place(label.anchor).y <= line + 0.5;
        let ink = if is_swept { atlas.hue(label.site, look.palette).ink } else { look.palette.unswept_label };
        // A name stays readable over whatever passes under it.
        painter.rect_filled(frame, 4.0, color(look.palette.paper.with_opacity(0.72)));
        painter.text(
            frame.center(),
            Align2::CENTER_CENTER,
            &label.text,
            theme::bold(label.font_size as f32 * 0.93),
            color(ink),
        );
    }
}
