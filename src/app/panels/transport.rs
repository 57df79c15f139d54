//! The buttons that move the sweep, and the timeline with a tick for each event.

use beachline::EventKind;
use beachline::debug::Hardness;
use egui::{Button, Color32, CursorIcon, Key, Pos2, Rect, Sense, Shape, Stroke, Ui, WidgetInfo, pos2, vec2};

use super::{Reply, Scenery};
use crate::app::command::{Command, Entry};
use crate::app::paint::marker;
use crate::app::settings::{Drawer, FASTEST, SLOWEST};
use crate::app::theme::color;

const HEIGHT: f32 = 40.0;
/// With less room than this for each event, its sign becomes a plain tick; and with less than that, ticks are skipped.
const SIGN_PITCH: f32 = 12.0;
const TICK_PITCH: f32 = 2.0;

pub fn transport_ui(ui: &mut Ui, scenery: &Scenery<'_>, reply: &mut Reply) {
    ui.horizontal(|ui| {
        ui.set_height(HEIGHT);
        for command in [Command::ToStart, Command::Back, Command::Play, Command::Forward, Command::ToEnd] {
            button_ui(ui, command, scenery, reply);
        }
        let speed = scenery.settings.speed;
        let (menu, _) = egui::containers::menu::MenuButton::from_button(
            Button::new(format!("{speed}×")).min_size(vec2(60.0, 34.0)),
        )
        .ui(ui, |ui| {
            for choice in
                std::iter::successors(Some(SLOWEST), |speed| Some(speed * 2.0).filter(|&next| next <= FASTEST))
            {
                reply.run_if(
                    ui.selectable_label(choice == speed, format!("{choice}×")).clicked(),
                    Command::Speed(choice),
                );
            }
        });
        menu.accessible_name("Speed").on_hover_text("Speed (↑ and ↓)");
        timeline_ui(ui, scenery, reply);
    });
}

fn button_ui(ui: &mut Ui, command: Command, scenery: &Scenery<'_>, reply: &mut Reply) {
    let Some(entry) = Entry::of(command) else { return };
    let (theme, is_play, is_enabled) = (scenery.theme, command == Command::Play, scenery.is_enabled(command));
    let button = Button::new("").min_size(vec2(if is_play { 64.0 } else { 38.0 }, 34.0));
    let button = if is_play { button.fill(theme.accent()).stroke(Stroke::NONE) } else { button };
    let response = ui.add_enabled(is_enabled, button).accessible_name(entry.label);
    let ink = if is_play { theme.on_accent } else { theme.text }.gamma_multiply(if is_enabled { 1.0 } else { 0.35 });
    ui.painter().extend(icon(command, scenery.player.is_playing(), response.rect.center(), ink));
    reply.run_if(response.on_hover_text(format!("{} ({})", entry.label, entry.key_text(ui.ctx()))).clicked(), command);
}

fn icon(command: Command, is_playing: bool, center: Pos2, ink: Color32) -> Vec<Shape> {
    let way = if matches!(command, Command::ToStart | Command::Back) { -1.0 } else { 1.0 };
    let at = |x: f32, y: f32| center + vec2(way * x, way * y);
    let arrow = |x: f32, size: f32| {
        Shape::convex_polygon(
            vec![at(x - size, -size * 1.15), at(x + size, 0.0), at(x - size, size * 1.15)],
            ink,
            Stroke::NONE,
        )
    };
    let bar = |x: f32, width: f32| Shape::rect_filled(Rect::from_center_size(at(x, 0.0), vec2(width, 13.0)), 1.0, ink);
    match command {
        Command::Play if is_playing => vec![bar(-3.5, 4.0), bar(3.5, 4.0)],
        Command::Play => vec![arrow(1.0, 7.0)],
        Command::ToStart | Command::ToEnd => vec![arrow(-1.5, 5.0), bar(5.5, 2.0)],
        _ => vec![Shape::line(vec![at(-2.5, -6.0), at(3.5, 0.0), at(-2.5, 6.0)], Stroke::new(2.2, ink))],
    }
}

fn timeline_ui(ui: &mut Ui, scenery: &Scenery<'_>, reply: &mut Reply) {
    let Scenery { playback, theme, .. } = scenery;
    let (rect, response) = ui.allocate_exact_size(vec2(ui.available_width(), HEIGHT), Sense::click_and_drag());
    response.widget_info(|| WidgetInfo::slider(true, playback.position() as f64, "Timeline"));
    let (track, ticks) = (rect.shrink2(vec2(14.0, 0.0)), playback.timeline.ticks());
    let pitch = track.width() / playback.end().max(1.0) as f32;
    let x = |cursor: f64| track.left() + cursor as f32 * pitch;
    let cursor_at = |pos: Pos2| f64::from((pos.x - track.left()) / pitch).round();

    let (painter, sign_y, track_y) = (ui.painter(), rect.top() + 10.0, rect.bottom() - 10.0);
    // In predict mode, the ticks ahead would give the answer away.
    let count = if scenery.quiz.is_some() { playback.position() } else { playback.len() };
    let beat = |index: usize| playback.tale.as_ref().map(|tale| &tale.story.beats()[index]);
    let stride = (TICK_PITCH / pitch).ceil().max(1.0) as usize;
    for index in (0..count).step_by(stride) {
        let ink = beat(index)
            .map_or_else(|| theme.palette.event(ticks[index].kind), |beat| theme.palette.hues[beat.line].ink);
        let ink = color(ink.with_opacity(if index < playback.position() { 1.0 } else { 0.42 }));
        let at = pos2(x(index as f64 + 1.0), sign_y);
        painter.add(if pitch >= SIGN_PITCH {
            marker(beat(index).map_or_else(|| ticks[index].kind, |_| EventKind::Site), at, (pitch * 0.42).min(6.5), ink)
        } else {
            Shape::rect_filled(Rect::from_center_size(at, vec2((pitch * 0.55).max(1.5), 15.0)), 0.0, ink)
        });
    }
    let hardness =
        scenery.debugger.hardness.get(playback.serial).filter(|_| scenery.settings.drawer == Some(Drawer::Debug));
    for (steps, index) in hardness.into_iter().flat_map(|steps| steps.chunks(stride).zip((0..).step_by(stride))) {
        let (ink, height) = match steps.iter().max() {
            Some(Hardness::Misleading) => (theme.palette.sweep, 20.0),
            Some(Hardness::Hard) => (theme.palette.highlight, 13.0),
            _ => continue,
        };
        let at = pos2(x(index as f64 + 1.0), track_y);
        painter.rect_filled(Rect::from_center_size(at, vec2((pitch * 0.5).clamp(2.0, 4.0), height)), 1.0, color(ink));
    }
    let bar = |to: f32| Rect::from_x_y_ranges(track.left()..=to, track_y - 2.5..=track_y + 2.5);
    painter.rect_filled(bar(track.right()), 3.0, theme.border);
    painter.rect_filled(bar(x(playback.cursor)), 3.0, theme.accent());
    let knob = if response.has_focus() { theme.accent_soft } else { theme.card };
    painter.circle(pos2(x(playback.cursor), track_y), 7.0, knob, Stroke::new(2.5, theme.accent()));

    if let Some(pos) = response.interact_pointer_pos() {
        reply.commands.push(Command::Seek(cursor_at(pos)));
    }
    if response.has_focus() {
        let filter = egui::EventFilter { horizontal_arrows: true, ..Default::default() };
        ui.memory_mut(|memory| memory.set_focus_lock_filter(response.id, filter));
        for (key, command) in [(Key::ArrowRight, Command::Forward), (Key::ArrowLeft, Command::Back)] {
            reply.run_if(ui.input(|input| input.key_pressed(key)), command);
        }
    }
    let hovered = response.hover_pos().and_then(|pos| (cursor_at(pos) as usize).checked_sub(1));
    let response = response.on_hover_cursor(CursorIcon::PointingHand);
    if let Some(index) = hovered.filter(|&index| index < count) {
        let remark = match hardness.map(|steps| steps[index]) {
            Some(Hardness::Misleading) => ", where plain f64 gets a sign wrong",
            Some(Hardness::Hard) => ", which needs more than f64",
            _ => "",
        };
        let name = beat(index).map_or_else(|| ticks[index].kind.name(), |beat| beat.title);
        response.on_hover_text_at_pointer(format!("{}: {name}{remark}", index + 1));
    }
}
