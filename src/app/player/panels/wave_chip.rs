//! A wave as a chip in its site's colour, for the strip. The chips are also the leaves of the tree.

use beachline::Step;
use beachline::sweep::Wave;
use egui::{Align2, FontId, Painter, Pos2, Rect, Role, Sense, Shape, Stroke, StrokeKind, Ui, WidgetInfo};

use crate::app::requests::Requests;
use crate::app::theme::{self, RADIUS, color};
use crate::app::view_state::ViewState;
use crate::picture::Focus;
use crate::playback::sweep_run::SweepRun;
use crate::words::capitalised;

/// Of the ring around a wave that the last step made.
pub const HALO_WIDTH: f32 = 2.0;
pub const TILT_EXPLANATION: &str = "This sweep tilts its line very slightly, so that no two sites are equally high. \
    A dashed wave or breakpoint exists only through that tilt: a level line does not have it.";
const DASH: f32 = 4.0;
const DASH_GAP: f32 = 3.0;

const LARGEST_TYPE: f32 = 13.0;
/// The size of the type that just fits, as a multiple of the width that each letter has.
const TYPE_PER_LETTER_WIDTH: f32 = 1.65;

pub struct WaveChip<'a> {
    pub wave: &'a Wave,
    pub rect: Rect,
}

impl WaveChip<'_> {
    pub fn ui(&self, ui: &Ui, sweep: &dyn SweepRun, view: &ViewState<'_>, requests: &mut Requests) {
        let Self { wave, rect } = *self;
        let name = view.playback().names().side(wave.side());
        let response = ui.interact(rect, ui.scope_id().with(("wave", wave.id())), Sense::click());
        let is_of_tilt = sweep.waves_of_tilt().contains(&wave.id());
        let remark = if is_of_tilt { ", only through the tilt" } else { "" };
        let label = || format!("{} {name}{remark}", capitalised(sweep.wave_word()));
        response.widget_info(|| WidgetInfo::labeled(Role::Button, true, label()));
        requests.link_to(&response, Focus::Wave(wave.id()));

        let hue = view.playback().style().hue(wave.site(), view.theme.palette);
        let is_new = sweep.last_step().is_some_and(|step| is_made_by(step, wave));
        let is_lit = view.focus.is_some_and(|focus| sweep.lights_wave(focus, wave));
        let highlight = color(view.theme.palette.highlight);
        let border = if is_lit { Stroke::new(3.5, highlight) } else { Stroke::new(1.0, color(hue.ink)) };
        if is_of_tilt {
            paint_dashed_outline(ui.painter(), rect, border);
            response.on_hover_text(TILT_EXPLANATION);
        } else {
            ui.painter().rect(rect, RADIUS, color(hue.tint), border, StrokeKind::Inside);
        }
        // A halo would hide the dashes.
        if is_new && !is_of_tilt {
            ui.painter().rect_stroke(rect, RADIUS, Stroke::new(HALO_WIDTH, highlight), StrokeKind::Outside);
        }

        let size = (TYPE_PER_LETTER_WIDTH * rect.width() / name.len() as f32).min(LARGEST_TYPE);
        let font = if is_new { theme::bold(size) } else { FontId::proportional(size) };
        let ink = if is_of_tilt { view.theme.faint } else { view.theme.text };
        ui.painter().text(rect.center(), Align2::CENTER_CENTER, name, font, ink);
    }
}

/// Dashes mark what exists only through the tilt.
pub fn paint_dashes(painter: &Painter, path: &[Pos2], stroke: Stroke) {
    painter.extend(Shape::dashed_line(path, stroke, DASH, DASH_GAP));
}

pub fn paint_dashed_outline(painter: &Painter, rect: Rect, stroke: Stroke) {
    let inner = rect.shrink(stroke.width / 2.0);
    let corners = [inner.left_top(), inner.right_top(), inner.right_bottom(), inner.left_bottom(), inner.left_top()];
    paint_dashes(painter, &corners, stroke);
}

/// The left part of a split wave is among those that a step adds, but to the eye it was there before.
fn is_made_by(step: &Step, wave: &Wave) -> bool {
    let is_added = step.waves_added.iter().any(|added| added.id() == wave.id());
    is_added && step.split.is_none_or(|split| split.side() != wave.side())
}
