//! A wave as a chip in its site's colour, for the strip and the tree.

use beachline::sweep::Wave;
use egui::{Align2, FontId, Rect, Role, Sense, Stroke, StrokeKind, Ui, WidgetInfo};

use crate::app::requests::Requests;
use crate::app::theme::{self, RADIUS, color};
use crate::app::view_state::ViewState;
use crate::picture::Focus;
use crate::playback::sweep_run::SweepRun;

const LARGEST_TYPE: f32 = 13.0;
/// The size of the type that just fits, as a multiple of the width that each letter has.
const TYPE_PER_LETTER_WIDTH: f32 = 1.65;

pub struct WaveChip<'a> {
    pub wave: &'a Wave,
    pub rect: Rect,
    /// What a screen reader says before its name.
    pub role: &'static str,
}

impl WaveChip<'_> {
    /// A wave that the last step added is in bold.
    pub fn ui(&self, ui: &Ui, sweep: &dyn SweepRun, view: &ViewState<'_>, requests: &mut Requests) {
        let Self { wave, rect, role } = *self;
        let name = view.playback().names().side(wave.side());
        let response = ui.interact(rect, ui.scope_id().with((role, wave.id())), Sense::click());
        response.widget_info(|| WidgetInfo::labeled(Role::Button, true, format!("{role} {name}")));
        requests.link_to(&response, Focus::Wave(wave.id()));

        let hue = view.playback().style().hue(wave.site(), view.theme.palette);
        let is_new = sweep.last_step().is_some_and(|step| step.waves_added.iter().any(|new| new.id() == wave.id()));
        let is_lit = view.focus.is_some_and(|focus| sweep.lights_wave(focus, wave));
        let border = if is_lit {
            Stroke::new(3.5, color(view.theme.palette.highlight))
        } else if is_new {
            Stroke::new(2.2, color(hue.ink))
        } else {
            Stroke::new(1.0, color(hue.ink))
        };
        ui.painter().rect(rect, RADIUS, color(hue.tint), border, StrokeKind::Inside);

        let size = (TYPE_PER_LETTER_WIDTH * rect.width() / name.len() as f32).min(LARGEST_TYPE);
        let font = if is_new { theme::bold(size) } else { FontId::proportional(size) };
        ui.painter().text(rect.center(), Align2::CENTER_CENTER, name, font, view.theme.text);
    }
}
