//! The words on the canvas that belong to the window and not to the picture: the sweep line's tag, notes and a scale bar.

use beachline::{Point, Vec2};
use egui::{FontId, Painter, Pos2, Rect, Shape, vec2};

use crate::app::form;
use crate::app::theme::color;
use crate::picture::{Look, Occupancy, ScreenLine, Viewport};
use crate::playback::Playback;
use crate::words::{number, with_true_minus};

const TYPE_SIZE: f32 = 13.0;
/// In points. A small canvas is within this along one axis or the other.
const SMALL_CANVAS: Vec2 = Vec2::new(440.0, 340.0);

/// The scale bar is a power of ten that is at most this many pixels long.
const LONGEST_SCALE_BAR: f64 = 250.0;

/// Where along the line the tag is tried, as shares of the part that is in sight.
const TAG_PLACES: [f64; 15] = [0.0, 1.0, 0.2, 0.8, 0.25, 0.75, 0.3, 0.7, 0.35, 0.65, 0.4, 0.6, 0.45, 0.55, 0.5];
/// In points: from the tag to the sides of the canvas, and to the nearest site or marker.
const TAG_MARGIN: f64 = 10.0;
/// From the line to the tag, best first. The wider gaps clear the sites that are on the line, or close to it.
const TAG_GAPS: [f64; 4] = [0.0, 11.0, 24.0, 44.0];

/// Whether the canvas is a phone's or a small frame's, which has finer lines and fewer words.
pub fn is_small(ctx: &egui::Context, view: Viewport) -> bool {
    form::is_handheld(ctx) && (view.size.x <= SMALL_CANVAS.x || view.size.y <= SMALL_CANVAS.y)
}

/// Where a place of the picture is in the window.
pub fn window_pos(painter: &Painter, on_screen: Point) -> Pos2 {
    painter.clip_rect().min + vec2(on_screen.x as f32, on_screen.y as f32)
}

/// The same for a rectangle.
pub fn window_rect(painter: &Painter, on_screen: beachline::Rect) -> Rect {
    Rect::from_two_pos(window_pos(painter, on_screen.min), window_pos(painter, on_screen.max))
}

/// A few words on a dark ground, with their top left corner at `corner`, or as near to it as the canvas allows.
pub fn note(painter: &Painter, corner: Pos2, text: String, look: &Look) {
    let ink = color(look.palette.paper);
    let padding = vec2(6.0, 3.0);
    let galley = painter.layout_no_wrap(text, FontId::proportional(TYPE_SIZE * look.weight as f32), ink);
    let size = galley.size() + 2.0 * padding;
    let corner = corner.min(painter.clip_rect().max - size).max(painter.clip_rect().min);
    painter.rect_filled(Rect::from_min_size(corner, size), 5.0, color(look.palette.edge));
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

/// The tag by which the sweep line can be dragged. It keeps clear of sites and markers, and stays at the edge of the
/// canvas when the line is out of sight. Gives its place, which it has taken in `occupancy`.
pub fn sweep_tag(
    painter: &Painter,
    line: ScreenLine,
    occupancy: &mut Occupancy,
    playback: &Playback,
    look: &Look,
) -> Rect {
    let weight = look.weight as f32;
    let ink = color(look.palette.paper);
    let name = if is_small(painter.ctx(), look.view) { "" } else { "sweep line  " };
    let galley =
        painter.layout_no_wrap(tag_text(name, line, playback, look), FontId::proportional(TYPE_SIZE * weight), ink);
    let half = galley.size() / 2.0 + vec2(8.0, 3.0) * weight;

    let half = Vec2::new(half.x.into(), half.y.into());
    // It stands off the line, or goes above it and hides some of the diagram, only if that saves a mark.
    let ways = [line.down, -line.down].into_iter().flat_map(|side| TAG_GAPS.map(|gap| (side, gap)));
    let mut candidates = Vec::new();
    for (rank, (side, gap)) in ways.enumerate() {
        let shifted = ScreenLine { through: line.through + side * (gap * look.weight), ..line };
        candidates.extend(tag_candidates(shifted, side, half, look).map(|tag| (rank, tag)));
    }
    let harm = |&(rank, tag): &(usize, beachline::Rect)| {
        (occupancy.marks_in(tag), rank, occupancy.marks_in(tag.inflated(TAG_MARGIN * look.weight)))
    };
    let (_, place) = candidates.iter().copied().min_by_key(harm).unwrap_or(candidates[0]);
    occupancy.reserve(place);

    let tag = window_rect(painter, place);
    painter.rect_filled(tag, 5.0 * weight, color(look.palette.sweep));
    painter.galley(tag.center() - galley.size() / 2.0, galley, ink);
    tag
}

/// `name` goes before a height.
fn tag_text(name: &str, line: ScreenLine, playback: &Playback, look: &Look) -> String {
    if !line.is_level() {
        return with_true_minus(&format!("sweep line at {}°", playback.setup().degrees));
    }
    if (0.0..=look.view.size.y).contains(&line.through.y) {
        // In a deep zoom the height is given with more digits, and those are read from the screen.
        let height = look.view.world_from_screen(line.through).y;
        let extent = playback.extent().min(10.0 * look.view.world().size());
        return format!("↕ {name}y = {}", number(height, extent));
    }
    let arrow = if line.through.y < 0.0 { "↑" } else { "↓" };
    let height = playback.sweep().and_then(|sweep| sweep.drawn_height()).unwrap_or_default();
    format!("{arrow} {name}y = {}", number(height, playback.extent()))
}

/// Each touches the line from one `side`, and is pushed into the canvas. `half` is from the tag's middle to a corner.
fn tag_candidates(line: ScreenLine, side: Vec2, half: Vec2, look: &Look) -> [beachline::Rect; TAG_PLACES.len()] {
    let far_ends = look.view.line_across(line);
    let in_sight = look.view.screen().clip(&far_ends).pop().unwrap_or(far_ends.into());
    let off_the_line = Vec2::new(side.x * half.x, side.y * half.y);
    let canvas = look.view.frame();
    let from_the_sides = half + Vec2::new(TAG_MARGIN, 0.0);
    let room_for_center = beachline::Rect { min: canvas.min + from_the_sides, max: canvas.max - from_the_sides };
    TAG_PLACES.map(|share| {
        let center = room_for_center.clamp(in_sight[0].lerp(in_sight[1], share) + off_the_line);
        beachline::Rect { min: center - half, max: center + half }
    })
}
