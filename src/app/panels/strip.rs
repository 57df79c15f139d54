//! The beach line as a strip of waves.

use beachline::sweep::Wave;
use beachline::timeline::Phase;
use egui::{Align2, FontId, Rect, Role, ScrollArea, Sense, Stroke, StrokeKind, Ui, WidgetInfo, vec2};

use super::{Reply, Scenery, tree};
use crate::app::command::Command;
use crate::app::theme::color;
use crate::app::theme::{self, RADIUS};
use crate::picture::Focus;
use crate::words::counted;

const HEIGHT: f32 = 28.0;
const WIDEST: f32 = 66.0;
const GAP: f32 = 3.0;

pub fn strip_ui(ui: &mut Ui, scenery: &Scenery<'_>, reply: &mut Reply) {
    if let Some(tale) = &scenery.playback.tale {
        return super::tale::strip_ui(ui, tale, scenery, reply);
    }
    let waves = &scenery.playback.waves;
    ui.spacing_mut().item_spacing.y = 4.0;
    let shows_tree = scenery.settings.shows_tree;
    ui.horizontal(|ui| {
        ui.spacing_mut().button_padding.y = 1.0;
        ui.weak(format!("Beach line · {}, left to right", counted(waves.len(), "wave")));
        reply.run_if(ui.add(egui::Button::new("Tree").selected(shows_tree)).clicked(), Command::ToggleTree);
        let has_search =
            shows_tree && scenery.playback.timeline.last_step().is_some_and(|step| !step.search_path.is_empty());
        let hint = match (scenery.playback.phase == Some(Phase::Locate), has_search) {
            (true, true) => "Before the event. Numbers show the search.",
            (true, false) => "Before the event.",
            (false, true) => "Numbers show the search, since rebalanced: see Shift+→.",
            (false, false) => "",
        };
        ui.add(egui::Label::new(egui::RichText::new(hint).weak()).truncate());
    });
    // Wide enough for the longest name, such as "a1234 in".
    let narrowest = 28.0 + 8.0 * scenery.playback.style.sites.len().max(1).ilog10() as f32;
    let pitch = (ui.available_width() / waves.len().max(1) as f32).min(WIDEST).max(narrowest);
    let above = if shows_tree { tree::height(ui, scenery) } else { 0.0 };
    let mut area = ScrollArea::horizontal().id_salt("strip").auto_shrink([false, true]);
    if let Some(place) = place_of_new_step(ui, scenery) {
        area = area.horizontal_scroll_offset((pitch * (place as f32 + 0.5) - ui.available_width() / 2.0).max(0.0));
    }
    area.show_viewport(ui, |ui, seen| {
        let size = vec2((pitch * waves.len() as f32 - GAP).max(1.0), above + HEIGHT + 3.0);
        let (strip, _) = ui.allocate_exact_size(size, Sense::hover());
        if shows_tree {
            let frame = Rect::from_min_size(strip.min - vec2(GAP / 2.0, 0.0), vec2(size.x, above));
            tree::tree_ui(ui, (frame, pitch, ui.clip_rect().x_range()), scenery, reply);
        }
        let in_sight =
            waves.iter().enumerate().skip((seen.left() / pitch) as usize).take((seen.width() / pitch) as usize + 2);
        for (place, wave) in in_sight {
            let rect = Rect::from_min_size(strip.min + vec2(pitch * place as f32, above), vec2(pitch - GAP, HEIGHT));
            chip_ui(ui, rect, ("Wave", wave), scenery, reply);
        }
    });
}

/// Where on the strip the last step happened, in the first frame that shows it.
fn place_of_new_step(ui: &Ui, scenery: &Scenery<'_>) -> Option<usize> {
    let (step, id) = (scenery.playback.timeline.last_step()?, ui.scope_id().with("shown step"));
    let is_new = ui.data_mut(|data| std::mem::replace(data.get_temp_mut_or_default(id), step.number)) != step.number;
    let is_involved = |wave: &Wave| match &step.waves_added[..] {
        [] => wave.site() == step.sites[0],
        added => wave.id() == added[added.len() / 2].id(),
    };
    scenery.playback.waves.iter().position(is_involved).filter(|_| is_new)
}

/// A wave as a chip in its site's colour, with a word for what it stands for. One that the last step added is in bold.
pub fn chip_ui(ui: &mut Ui, rect: Rect, (role, wave): (&str, &Wave), scenery: &Scenery<'_>, reply: &mut Reply) {
    let Scenery { playback, theme, .. } = scenery;
    let name = playback.style.names.side(wave.side());
    let response = ui.interact(rect, ui.scope_id().with((role, wave.id())), Sense::click());
    response.widget_info(|| WidgetInfo::labeled(Role::Button, true, format!("{role} {name}")));
    reply.focus_on(&response, Focus::Wave(wave.id()));
    reply.run_if(response.clicked(), Command::Pick(Focus::Wave(wave.id())));

    let hue = playback.style.hue(wave.site(), theme.palette);
    let is_new =
        playback.timeline.last_step().is_some_and(|step| step.waves_added.iter().any(|new| new.id() == wave.id()));
    let is_lit = scenery.focus.is_some_and(|focus| focus.covers_wave(wave, playback.timeline.state()));
    let stroke = match (is_lit, is_new) {
        (true, _) => Stroke::new(3.5, color(theme.palette.highlight)),
        (_, true) => Stroke::new(2.2, color(hue.ink)),
        _ => Stroke::new(1.0, color(hue.ink)),
    };
    ui.painter().rect(rect, RADIUS, color(hue.tint), stroke, StrokeKind::Inside);
    let size = (1.65 * rect.width() / name.len() as f32).min(13.0);
    let font = if is_new { theme::bold(size) } else { FontId::proportional(size) };
    ui.painter().text(rect.center(), Align2::CENTER_CENTER, name, font, theme.text);
}
