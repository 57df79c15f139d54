//! Paints the picture: the backdrop, the foreground over it, and the names.

use egui::{Align2, FontId, Painter, Pos2, Rect, Shape, pos2, vec2};

use super::Canvas;
use crate::app::paint::{Brush, color};
use crate::app::stage::Stage;
use crate::app::theme;
use crate::app::widgets::number;
use crate::picture::{Atlas, Focus, Foreground, Label, Look};

impl Canvas {
    /// Paints all that goes over the grid, and gives what goes under it: the diagram, and its veil.
    pub(super) fn paint(
        &mut self,
        painter: &Painter,
        stage: &mut Stage,
        focus: Option<Focus>,
        look: &Look,
    ) -> [Shape; 2] {
        let (rect, mut brush) = (painter.clip_rect(), Brush::new(painter.clip_rect().min));
        let Some(painted) = self.layer.update(painter.ctx(), stage, look, rect.min) else {
            return [Shape::Noop, Shape::Noop];
        };
        let [diagram, swept, unswept] = painted.shapes(look, rect.min);
        let thinned = look.thinned(painted.room.max(0.5));
        let foreground = Foreground::new(stage.moment(look.view.tolerance()), focus, &thinned);

        let line = foreground.sweep.map_or(f32::INFINITY, |(_, y)| rect.top() + y as f32);
        let cut = line.clamp(rect.top(), rect.bottom());
        painter.add(brush.shapes(&foreground.under));
        painter.with_clip_rect(rect.with_max_y(cut)).add(swept);
        painter.with_clip_rect(rect.with_min_y(cut)).add(unswept);
        painter.add(brush.shapes(&foreground.over));

        let event = stage.timeline.last_step().filter(|_| stage.cursor.fract() == 0.0);
        let event = event.map(|step| brush.place(look.view.screen_from_world(step.at)));
        let tag = foreground.sweep.map(|(y, _)| sweep_tag(painter, line, number(y, stage.extent()), event, look));
        paint_labels(painter, painted.labels(stage, look), &stage.atlas, (line, tag), look);
        if painted.is_crowded {
            note(
                painter,
                rect.center_top() + vec2(-150.0, 10.0),
                "Too many sites to draw: zoom in to see the cells.".to_owned(),
                look,
            );
        }
        if let Some(Focus::Probe(at, site)) = focus {
            let distance = number(stage.atlas.sites[site.index()].nearest(at).distance(at), stage.extent());
            let text = format!("{distance} to {}", stage.atlas.names.site(site));
            note(painter, brush.place(look.view.screen_from_world(at)) + vec2(14.0, 12.0), text, look);
        }
        self.sweep = tag.map(|tag| (line, tag));
        [diagram, brush.shapes(&foreground.veil)]
    }
}

/// A few words on a dark ground, with their top left corner at `corner`.
fn note(painter: &Painter, corner: Pos2, text: String, look: &Look) {
    let galley =
        painter.layout_no_wrap(text, FontId::proportional(13.0 * look.weight as f32), color(look.palette.paper));
    painter.rect_filled(Rect::from_min_size(corner, galley.size() + vec2(12.0, 6.0)), 5.0, color(look.palette.edge));
    painter.galley(corner + vec2(6.0, 3.0), galley, color(look.palette.paper));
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
