//! The slider over a whole run, with a sign for each step.

use beachline::debug::Hardness;
use egui::{
    CursorIcon, EventFilter, Key, Painter, Pos2, Rect, Response, Sense, Shape, Stroke, Ui, WidgetInfo, pos2, vec2,
};

use crate::app::paint::marker;
use crate::app::player::command::PlayCommand;
use crate::app::requests::Requests;
use crate::app::settings::Drawer;
use crate::app::theme::color;
use crate::app::view_state::ViewState;

pub const HEIGHT: f32 = 40.0;

/// With less room than the first for each step, its sign becomes a plain tick. With less than the second, ticks are
/// skipped.
const LEAST_SIGN_PITCH: f32 = 12.0;
const LEAST_TICK_PITCH: f32 = 2.0;

/// Of the signs of the steps that are still ahead.
const AHEAD_OPACITY: f64 = 0.42;

/// Where things lie on the slider.
struct Scale {
    track: Rect,
    /// The distance from one step to the next.
    pitch: f32,
}

impl Scale {
    fn x_of(&self, cursor: f64) -> f32 {
        self.track.left() + cursor as f32 * self.pitch
    }

    /// The nearest whole cursor.
    fn cursor_at(&self, pos: Pos2) -> f64 {
        f64::from((pos.x - self.track.left()) / self.pitch).round()
    }

    /// How many steps share one tick.
    fn steps_per_tick(&self) -> usize {
        (LEAST_TICK_PITCH / self.pitch).ceil().max(1.0) as usize
    }

    fn signs_y(&self) -> f32 {
        self.track.top() + 10.0
    }

    fn rail_y(&self) -> f32 {
        self.track.bottom() - 10.0
    }
}

pub fn ui(ui: &mut Ui, view: &ViewState<'_>, requests: &mut Requests) {
    let playback = view.playback();
    let (rect, response) = ui.allocate_exact_size(vec2(ui.available_width(), HEIGHT), Sense::click_and_drag());
    response.widget_info(|| WidgetInfo::slider(true, playback.position() as f64, "Timeline"));
    let track = rect.shrink2(vec2(14.0, 0.0));
    let scale = Scale { track, pitch: track.width() / playback.end().max(1.0) as f32 };

    // In predict mode, the signs ahead would give the answer away.
    let last_shown_step = if view.teaching.quiz().is_some() { playback.position() } else { playback.len() };
    let hardness = shown_hardness(view);
    paint_signs(ui.painter(), &scale, last_shown_step, view);
    paint_hardness(ui.painter(), &scale, hardness, view);
    paint_rail(ui.painter(), &scale, response.has_focus(), view);

    if let Some(pos) = response.interact_pointer_pos() {
        requests.run(PlayCommand::Seek(scale.cursor_at(pos)));
    }
    if response.has_focus() {
        take_arrow_keys(ui, &response, requests);
    }
    let response = response.on_hover_cursor(CursorIcon::PointingHand);
    if let Some(step) = response.hover_pos().map(|pos| scale.cursor_at(pos) as usize)
        && (1..=last_shown_step).contains(&step)
    {
        let remark = match hardness.get(step - 1) {
            Some(Hardness::Misleading) => ", where plain f64 gets a sign wrong",
            Some(Hardness::Hard) => ", which needs more than f64",
            _ => "",
        };
        let name = playback.step_sign(step, view.theme.palette).name;
        response.on_hover_text_at_pointer(format!("{step}: {name}{remark}"));
    }
}

/// For each step; empty unless the debugger is open and has worked it out.
fn shown_hardness<'a>(view: &ViewState<'a>) -> &'a [Hardness] {
    match view.debugger.hardness.get(view.playback().id()) {
        Some(steps) if view.settings.drawer == Some(Drawer::Debug) => steps,
        _ => &[],
    }
}

fn paint_signs(painter: &Painter, scale: &Scale, last_step: usize, view: &ViewState<'_>) {
    let playback = view.playback();
    for step in (1..=last_step).step_by(scale.steps_per_tick()) {
        let sign = playback.step_sign(step, view.theme.palette);
        let ink = color(sign.color.with_opacity(if step <= playback.position() { 1.0 } else { AHEAD_OPACITY }));
        let at = pos2(scale.x_of(step as f64), scale.signs_y());
        if scale.pitch >= LEAST_SIGN_PITCH {
            painter.add(marker(sign.marker, at, (scale.pitch * 0.42).min(6.5), ink));
        } else {
            let size = vec2((scale.pitch * 0.55).max(1.5), 15.0);
            painter.add(Shape::rect_filled(Rect::from_center_size(at, size), 0.0, ink));
        }
    }
}

/// A bar across the rail for each tick that has a hard step, and a taller one where plain `f64` goes wrong.
fn paint_hardness(painter: &Painter, scale: &Scale, hardness: &[Hardness], view: &ViewState<'_>) {
    let palette = view.theme.palette;
    for (tick, steps) in hardness.chunks(scale.steps_per_tick()).enumerate() {
        let (ink, height) = match steps.iter().max() {
            Some(Hardness::Misleading) => (palette.sweep, 20.0),
            Some(Hardness::Hard) => (palette.highlight, 13.0),
            _ => continue,
        };
        let first_step = tick * scale.steps_per_tick() + 1;
        let at = pos2(scale.x_of(first_step as f64), scale.rail_y());
        let width = (scale.pitch * 0.5).clamp(2.0, 4.0);
        painter.rect_filled(Rect::from_center_size(at, vec2(width, height)), 1.0, color(ink));
    }
}

fn paint_rail(painter: &Painter, scale: &Scale, has_focus: bool, view: &ViewState<'_>) {
    let theme = view.theme;
    let knob = pos2(scale.x_of(view.playback().cursor()), scale.rail_y());
    let rail_to = |x: f32| Rect::from_x_y_ranges(scale.track.left()..=x, knob.y - 2.5..=knob.y + 2.5);
    painter.rect_filled(rail_to(scale.track.right()), 3.0, theme.border);
    painter.rect_filled(rail_to(knob.x), 3.0, theme.accent());
    let fill = if has_focus { theme.accent_soft } else { theme.card };
    painter.circle(knob, 7.0, fill, Stroke::new(2.5, theme.accent()));
}

/// With the keyboard on the slider, the arrows step and do not move on to another widget.
fn take_arrow_keys(ui: &Ui, response: &Response, requests: &mut Requests) {
    let filter = EventFilter { horizontal_arrows: true, ..Default::default() };
    ui.memory_mut(|memory| memory.set_focus_lock_filter(response.id, filter));
    if ui.input(|input| input.key_pressed(Key::ArrowRight)) {
        requests.run(PlayCommand::Forward);
    }
    if ui.input(|input| input.key_pressed(Key::ArrowLeft)) {
        requests.run(PlayCommand::Back);
    }
}
