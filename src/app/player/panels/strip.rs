//! The beach line as a strip of waves, with its tree above if that is wanted.

use beachline::sweep::Wave;
use beachline::timeline::Phase;
use egui::{Button, Label, Rect, RichText, ScrollArea, Sense, Ui, vec2};

use super::tree;
use super::wave_chip::WaveChip;
use crate::app::chrome::command::ChromeCommand;
use crate::app::requests::Requests;
use crate::app::view_state::ViewState;
use crate::playback::sweep_run::SweepRun;
use crate::words::counted;

const CHIP_HEIGHT: f32 = 28.0;
const GAP: f32 = 3.0;

/// From one chip to the next: at most, and at least. The least grows with the digits of the longest name, as in "a1234 in".
const WIDEST_PITCH: f32 = 66.0;
const NARROWEST_PITCH: f32 = 28.0;
const PITCH_PER_DIGIT: f32 = 8.0;

pub fn ui(ui: &mut Ui, sweep: &dyn SweepRun, view: &ViewState<'_>, requests: &mut Requests) {
    let waves = sweep.waves();
    let shows_tree = view.settings.shows_tree;
    ui.spacing_mut().item_spacing.y = 4.0;
    ui.horizontal(|ui| heading_ui(ui, sweep, shows_tree, requests));

    let more_digits = view.playback().sites().len().max(1).ilog10() as f32;
    let narrowest = NARROWEST_PITCH + PITCH_PER_DIGIT * more_digits;
    let pitch = (ui.available_width() / waves.len().max(1) as f32).min(WIDEST_PITCH).max(narrowest);
    let tree_height = if shows_tree { tree::height(ui, sweep) } else { 0.0 };

    let mut area = ScrollArea::horizontal().id_salt("strip").auto_shrink([false, true]);
    if let Some(place) = place_of_new_step(ui, sweep) {
        let centred = pitch * (place as f32 + 0.5) - ui.available_width() / 2.0;
        area = area.horizontal_scroll_offset(centred.max(0.0));
    }
    area.show_viewport(ui, |ui, in_sight| {
        let width = (pitch * waves.len() as f32 - GAP).max(1.0);
        let (strip, _) = ui.allocate_exact_size(vec2(width, tree_height + CHIP_HEIGHT + GAP), Sense::hover());
        if shows_tree {
            let frame = Rect::from_min_size(strip.min - vec2(GAP / 2.0, 0.0), vec2(width, tree_height));
            tree::ui(ui, frame, pitch, sweep, view, requests);
        }
        let first = (in_sight.left() / pitch) as usize;
        // One more at each end, which may be partly in sight.
        let count = (in_sight.width() / pitch) as usize + 2;
        for (place, wave) in waves.iter().enumerate().skip(first).take(count) {
            let corner = strip.min + vec2(pitch * place as f32, tree_height);
            let rect = Rect::from_min_size(corner, vec2(pitch - GAP, CHIP_HEIGHT));
            WaveChip { wave, rect, role: "Wave" }.ui(ui, sweep, view, requests);
        }
    });
}

fn heading_ui(ui: &mut Ui, sweep: &dyn SweepRun, shows_tree: bool, requests: &mut Requests) {
    ui.spacing_mut().button_padding.y = 1.0;
    ui.weak(format!("Beach line · {}, left to right", counted(sweep.waves().len(), "wave")));
    requests.on_click(&ui.add(Button::new("Tree").selected(shows_tree)), ChromeCommand::ToggleTree);

    let is_before_event = sweep.phase() == Some(Phase::Locate);
    let shows_search = shows_tree && sweep.last_step().is_some_and(|step| !step.search_path.is_empty());
    let hint = match (is_before_event, shows_search) {
        (true, true) => "Before the event. Numbers show the search.",
        (true, false) => "Before the event.",
        (false, true) => "Numbers show the search, since rebalanced: see Shift+→.",
        (false, false) => "",
    };
    ui.add(Label::new(RichText::new(hint).weak()).truncate());
}

/// Where on the strip the last step happened. It is `None` after the first frame of that step, so that the person can
/// scroll away.
fn place_of_new_step(ui: &Ui, sweep: &dyn SweepRun) -> Option<usize> {
    let step = sweep.last_step()?;
    let memory_id = ui.scope_id().with("shown step");
    let shown_before: Option<usize> = ui.data(|data| data.get_temp(memory_id));
    if shown_before == Some(step.number) {
        return None;
    }
    ui.data_mut(|data| data.insert_temp(memory_id, step.number));

    let middle_new_wave = step.waves_added.get(step.waves_added.len() / 2);
    let is_involved = |wave: &Wave| match middle_new_wave {
        Some(new) => wave.id() == new.id(),
        None => wave.site() == step.sites[0],
    };
    sweep.waves().iter().position(is_involved)
}
