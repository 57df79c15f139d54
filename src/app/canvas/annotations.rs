//! The words on the canvas that belong to the window and not to the picture: the sweep line's tag, notes and a scale bar.

use beachline::Point;
use egui::{FontId, Painter, Pos2, Rect, Shape, vec2};

use crate::app::theme::color;
use crate::picture::{Item, Look, ScreenLine};
use crate::playback::Playback;
use crate::words::{number, with_true_minus};

const TYPE_SIZE: f32 = 13.0;

/// The scale bar is a power of ten that is at most this many pixels long.
const LONGEST_SCALE_BAR: f64 = 250.0;

/// Where along the line the tag is tried, as shares of the part that is in sight.
const TAG_PLACES: [f64; 4] = [0.0, 1.0, 0.25, 0.75];
/// In points: from the tag to the sides of the canvas, and to the nearest point of the scene.
const TAG_MARGIN: f32 = 10.0;

/// Where a place of the picture is in the window.
pub fn window_pos(painter: &Painter, on_screen: Point) -> Pos2 {
    painter.clip_rect().min + vec2(on_screen.x as f32, on_screen.y as f32)
}

/// A few words on a dark ground, with their top left corner at `corner`.
pub fn note(painter: &Painter, corner: Pos2, text: String, look: &Look) {
    let ink = color(look.palette.paper);
    let padding = vec2(6.0, 3.0);
    let galley = painter.layout_no_wrap(text, FontId::proportional(TYPE_SIZE * look.weight as f32), ink);
    painter.rect_filled(Rect::from_min_size(corner, galley.size() + 2.0 * padding), 5.0, color(look.palette.edge));
    painter.galley(corner + padding, galley, ink);
}

/// In a deep zoom, nothing else says how small things are.
pub fn scale_bar(painter: &Painter, look: &Look) {
    let power = (LONGEST_SCALE_BAR * look.view.pixel()).log10().floor();
    let length = (10_f64.powf(power) * look.view.scale) as f32;
    let start = painter.clip_rect().left_top() + vec2(14.0, 44.0);
    painter.add(Shape::line_segment([start, start + vec2(length, 0.0)], (3.0, color(look.palette.edge))));
    note(painter, start - vec2(0.0, 30.0), with_true_minus(&format!("1e{power}")), look);
}

/// The tag by which the sweep line can be dragged. It keeps clear of points, and stays at the edge of the canvas when the
/// line is out of sight. Gives its place.
pub fn sweep_tag(painter: &Painter, line: ScreenLine, sites: &[Item], playback: &Playback, look: &Look) -> Rect {
    let weight = look.weight as f32;
    let ink = color(look.palette.paper);
    let galley = painter.layout_no_wrap(tag_text(line, playback, look), FontId::proportional(TYPE_SIZE * weight), ink);
    let size = galley.size() + vec2(16.0, 6.0) * weight;

    let obstacles = obstacles(painter, sites, playback, look);
    let is_clear = |tag: &Rect| obstacles.iter().all(|&at| !tag.expand(TAG_MARGIN * weight).contains(at));
    let candidates = tag_candidates(painter, line, size, look);
    let tag = candidates.into_iter().find(is_clear).unwrap_or(candidates[0]);

    painter.rect_filled(tag, 5.0 * weight, color(look.palette.sweep));
    painter.galley(tag.center() - galley.size() / 2.0, galley, ink);
    tag
}

fn tag_text(line: ScreenLine, playback: &Playback, look: &Look) -> String {
    if !line.is_level() {
        return with_true_minus(&format!("sweep line at {}°", playback.setup().degrees));
    }
    if (0.0..=look.view.size.y).contains(&line.through.y) {
        // In a deep zoom the height is given with more digits, and those are read from the screen.
        let height = look.view.world_from_screen(line.through).y;
        let extent = playback.extent().min(10.0 * look.view.world().size());
        return format!("↕ sweep line  y = {}", number(height, extent));
    }
    let arrow = if line.through.y < 0.0 { "↑" } else { "↓" };
    let height = playback.sweep().and_then(|sweep| sweep.drawn_height()).unwrap_or_default();
    format!("{arrow} sweep line  y = {}", number(height, playback.extent()))
}

/// Each hangs under the line, and is pushed into the canvas.
fn tag_candidates(painter: &Painter, line: ScreenLine, size: egui::Vec2, look: &Look) -> [Rect; 4] {
    let far_ends = [1.0, -1.0].map(|way| line.through + line.down.perp() * (way * look.view.size.length()));
    let in_sight = look.view.screen().clip(&far_ends).pop().unwrap_or(far_ends.into());
    let below_line = vec2(line.down.x as f32, line.down.y as f32) * size / 2.0;
    let room_for_center = painter.clip_rect().shrink2(vec2(TAG_MARGIN, 0.0) + size / 2.0);
    TAG_PLACES.map(|share| {
        let center = window_pos(painter, in_sight[0].lerp(in_sight[1], share)) + below_line;
        Rect::from_center_size(center.max(room_for_center.min).min(room_for_center.max), size)
    })
}

/// The point sites and the last event.
fn obstacles(painter: &Painter, sites: &[Item], playback: &Playback, look: &Look) -> Vec<Pos2> {
    let mut places = Vec::new();
    for site in sites {
        if let Item::Dot { at, .. } = *site {
            places.push(window_pos(painter, at));
        }
    }
    if let Some(step) = playback.sweep().and_then(|sweep| sweep.last_step()) {
        places.push(window_pos(painter, look.view.screen_from_world(step.at)));
    }
    places
}
