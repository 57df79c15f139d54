//! Paints the picture: the backdrop, the foreground over it, and the tags.

use beachline::Point;
use egui::{FontId, Painter, Pos2, Rect, Shape, vec2};

use super::Canvas;
use super::layer::MOST_AT_ONCE;
use crate::app::paint::Brush;
use crate::app::theme::color;
use crate::picture::{Backdrop, Focus, Horizon, Item, Look};
use crate::playback::{Extras, Playback};
use crate::words::number;

impl Canvas {
    pub(super) fn paint(&mut self, painter: &Painter, playback: &mut Playback, extras: Extras<'_>, look: &Look) {
        let (rect, mut brush) = (painter.clip_rect(), Brush::new(painter.ctx(), painter.clip_rect().min));
        let Some(painted) = self.layer.update(painter.ctx(), playback, look, rect.min) else { return };
        let [diagram, swept, unswept] = painted.shapes(look, rect.min);
        let is_plain = playback.is_finished() || (playback.setup.degrees == 0.0 && playback.tale.is_none());
        // Many sites are drawn from meshes that are cut at the sweep line, if that is level.
        let is_few = |backdrop: &Backdrop| backdrop.swept.len().min(playback.style.sites.len()) <= MOST_AT_ONCE;
        let live = painted.backdrop(playback, look).filter(|backdrop| is_few(backdrop) || !is_plain);
        let mut foreground = playback.foreground(live, painted.backdrop.room, extras, look);

        // With a clip rectangle of its own, egui keeps the large mesh of the diagram apart and copies it only once.
        painter.with_clip_rect(rect.shrink(0.01)).add(diagram);
        painter.extend(
            [&foreground.veil, &foreground.under, &foreground.marks, &foreground.sites]
                .map(|items| brush.shapes(items)),
        );
        if live.is_none() && foreground.sites.is_empty() {
            let line = foreground
                .horizon
                .filter(|horizon| horizon.is_level())
                .map(|horizon| rect.top() + horizon.through.y as f32);
            let cut = line.map_or(rect.bottom(), |line| line.clamp(rect.top(), rect.bottom()));
            painter.with_clip_rect(rect.with_max_y(cut)).add(swept);
            painter.with_clip_rect(rect.with_min_y(cut)).add(unswept);
        }
        painter.add(brush.shapes(&foreground.over));

        let tag = foreground.horizon.map(|horizon| sweep_tag(painter, horizon, &foreground.sites, playback, look));
        let is_hidden = |item: &Item| match (item, tag) {
            (Item::Label { frame, .. }, Some(tag)) => {
                tag.intersects(Rect::from_two_pos(brush.place(frame.min), brush.place(frame.max)))
            }
            _ => false,
        };
        foreground.labels.retain(|label| !is_hidden(label));
        painter.add(brush.shapes(&foreground.labels));
        if painted.backdrop.is_crowded {
            note(
                painter,
                rect.center_top() + vec2(-150.0, 10.0),
                "Too many sites to draw: zoom in to see the cells.".to_owned(),
                look,
            );
        }
        if let Some(Focus::Probe(at, site)) = extras.focus {
            let distance = number(playback.style.sites[site.index()].distance(at), playback.extent());
            let text = format!("{distance} to {}", playback.style.names.site(site));
            note(painter, brush.place(look.view.screen_from_world(at)) + vec2(14.0, 12.0), text, look);
        }
        if look.view.world().size() < 1e-3 * playback.extent() {
            scale_bar(painter, look);
        }
        self.sweep = foreground.horizon.zip(tag);
    }
}

/// A few words on a dark ground, with their top left corner at `corner`.
fn note(painter: &Painter, corner: Pos2, text: String, look: &Look) {
    let galley =
        painter.layout_no_wrap(text, FontId::proportional(13.0 * look.weight as f32), color(look.palette.paper));
    painter.rect_filled(Rect::from_min_size(corner, galley.size() + vec2(12.0, 6.0)), 5.0, color(look.palette.edge));
    painter.galley(corner + vec2(6.0, 3.0), galley, color(look.palette.paper));
}

/// In a deep zoom, nothing else says how small things are.
fn scale_bar(painter: &Painter, look: &Look) {
    let power = (250.0 * look.view.pixel()).log10().floor();
    let (start, length) =
        (painter.clip_rect().left_top() + vec2(14.0, 44.0), (10_f64.powf(power) * look.view.scale) as f32);
    painter.add(Shape::line_segment([start, start + vec2(length, 0.0)], (3.0, color(look.palette.edge))));
    note(painter, start - vec2(0.0, 30.0), format!("1e{power}").replace('-', "−"), look);
}

/// The tag by which the sweep line can be dragged. It keeps clear of points, and stays at the edge of the canvas when the
/// line is out of sight.
fn sweep_tag(painter: &Painter, horizon: Horizon, sites: &[Item], playback: &Playback, look: &Look) -> Rect {
    let (rect, weight, brush) =
        (painter.clip_rect(), look.weight as f32, Brush::new(painter.ctx(), painter.clip_rect().min));
    let text = if horizon.is_level() {
        let arrow = match horizon.through.y {
            y if y > look.view.size.y => "↓",
            ..0.0 => "↑",
            _ => "↕",
        };
        let height = look.view.world_from_screen(horizon.through).y;
        let digits =
            if arrow == "↕" { playback.extent().min(10.0 * look.view.world().size()) } else { playback.extent() };
        format!(
            "{arrow} sweep line  y = {}",
            number(if arrow == "↕" { height } else { playback.line_height() }, digits)
        )
    } else {
        format!("sweep line at {}°", playback.setup.degrees).replace('-', "−")
    };
    let galley = painter.layout_no_wrap(text, FontId::proportional(13.0 * weight), color(look.palette.paper));
    let size = galley.size() + vec2(16.0, 6.0) * weight;
    let ends = [1.0, -1.0].map(|way| horizon.through + horizon.down.perp() * (way * look.view.size.length()));
    let seen = look.view.screen().clip(&ends).pop().unwrap_or(ends.into());
    let room = rect.shrink2(vec2(10.0, 0.0) + size / 2.0);
    let tags = [0.0, 1.0, 0.25, 0.75].map(|share| {
        let center =
            brush.place(seen[0].lerp(seen[1], share)) + vec2(horizon.down.x as f32, horizon.down.y as f32) * size / 2.0;
        Rect::from_center_size(center.max(room.min).min(room.max), size)
    });
    let event = playback.timeline.last_step().map(|step| look.view.screen_from_world(step.at));
    let dots = sites.iter().filter_map(|item| if let Item::Dot { at, .. } = item { Some(*at) } else { None });
    let points: Vec<Point> = dots.chain(event).collect();
    let is_clear = |tag: &Rect| points.iter().all(|&at| !tag.expand(10.0 * weight).contains(brush.place(at)));
    let tag = tags.into_iter().find(is_clear).unwrap_or(tags[0]);
    painter.rect_filled(tag, 5.0 * weight, color(look.palette.sweep));
    painter.galley(tag.center() - galley.size() / 2.0, galley, color(look.palette.paper));
    tag
}
