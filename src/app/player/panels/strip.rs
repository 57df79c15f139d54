//! The beach line as a strip of waves, with its tree above if that is wanted.

use egui::{Button, Label, Rect, RichText, ScrollArea, Sense, Ui, vec2};

use super::tree;
use super::wave_chip::{HALO_WIDTH, TILT_EXPLANATION, WaveChip};
use crate::app::chrome::command::ChromeCommand;
use crate::app::player::command::PlayCommand;
use crate::app::requests::Requests;
use crate::app::settings::Drawer;
use crate::app::view_state::ViewState;
use crate::picture::Phase;
use crate::playback::sweep_run::SweepRun;
use crate::words::counted;

const CHIP_HEIGHT: f32 = 28.0;
/// Between two chips, and at both ends half of it. It has room for their halos.
const GAP: f32 = 2.0 * HALO_WIDTH;

/// From one chip to the next: at most, and at least. The least grows with the digits of the longest name, as in "a1234 in".
const WIDEST_PITCH: f32 = 72.0;
const NARROWEST_PITCH: f32 = 30.0;
const PITCH_PER_DIGIT: f32 = 8.0;

pub fn ui(ui: &mut Ui, sweep: &dyn SweepRun, view: &ViewState<'_>, requests: &mut Requests) {
    let waves = sweep.waves();
    let shows_tree = view.settings.shows_tree;
    ui.spacing_mut().item_spacing.y = 4.0;
    ui.horizontal(|ui| heading_ui(ui, sweep, view, requests));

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
        let width = (pitch * waves.len() as f32).max(1.0);
        let (strip, _) = ui.allocate_exact_size(vec2(width, tree_height + CHIP_HEIGHT + GAP), Sense::hover());
        let chips_top = tree_height + HALO_WIDTH;
        if shows_tree {
            tree::ui(ui, Rect::from_min_size(strip.min, vec2(width, chips_top)), pitch, sweep, view, requests);
        }
        let first = (in_sight.left() / pitch) as usize;
        // One more at each end, which may be partly in sight.
        let count = (in_sight.width() / pitch) as usize + 2;
        for (place, wave) in waves.iter().enumerate().skip(first).take(count) {
            let corner = strip.min + vec2(pitch * place as f32 + GAP / 2.0, chips_top);
            let rect = Rect::from_min_size(corner, vec2(pitch - GAP, CHIP_HEIGHT));
            WaveChip { wave, rect }.ui(ui, sweep, view, requests);
        }
    });
}

fn heading_ui(ui: &mut Ui, sweep: &dyn SweepRun, view: &ViewState<'_>, requests: &mut Requests) {
    let shows_tree = view.settings.shows_tree;
    ui.spacing_mut().button_padding.y = 1.0;
    ui.weak(format!("Beach line · {}, left to right", counted(sweep.waves().len(), sweep.wave_word())));
    requests.on_click(&ui.add(Button::new("Tree").selected(shows_tree)), ChromeCommand::ToggleTree);
    if view.playback().textbook().is_some() {
        let toggle = ChromeCommand::ToggleDrawer(Drawer::EdgeList);
        requests.on_click(&ui.add(Button::new("Edge list").selected(view.is_on(&toggle.into()))), toggle);
    }

    let is_before_event = sweep.phase() == Some(Phase::Locate);
    let has_search = shows_tree && sweep.last_step().is_some_and(|step| !step.search_path.is_empty());
    if has_search {
        let button = ui.add(Button::new("Search").selected(is_before_event));
        let button = button.on_hover_text("Show this step's search, on the tree as it was before the event.");
        let phase = if is_before_event { None } else { Some(Phase::Locate) };
        requests.on_click(&button, PlayCommand::ShowPhase(phase));
    }
    let hint = match (is_before_event, has_search) {
        (true, true) => "Before the event. Numbers show the search.",
        (true, false) => "Before the event.",
        (false, _) => "",
    };
    if !hint.is_empty() {
        ui.add(Label::new(RichText::new(hint).weak()).truncate());
    }
    if !sweep.waves_of_tilt().is_empty() {
        let legend = "Dashed: only through the tilt.";
        ui.add(Label::new(RichText::new(legend).weak()).truncate()).on_hover_text(TILT_EXPLANATION);
    }
}

/// Where on the strip the last step happened. It is `None` after the first frame that shows the beach line from before
/// or after that step, so that the person can scroll away.
fn place_of_new_step(ui: &Ui, sweep: &dyn SweepRun) -> Option<usize> {
    let step = sweep.last_step()?;
    let is_before_event = sweep.phase() == Some(Phase::Locate);
    let shown = (step.number, is_before_event);
    let memory_id = ui.scope_id().with("shown step");
    if ui.data(|data| data.get_temp(memory_id)) == Some(shown) {
        return None;
    }
    ui.data_mut(|data| data.insert_temp(memory_id, shown));

    let changed_wave = if is_before_event {
        step.split.as_ref().or(step.waves_removed.first())
    } else {
        step.waves_added.get(step.waves_added.len() / 2)
    };
    let waves = sweep.waves();
    if let Some(changed) = changed_wave {
        return waves.iter().position(|wave| wave.id() == changed.id());
    }
    // A circle event adds no wave, but it makes the two outer ones of its sites neighbours.
    let outer_sites = [*step.sites.first()?, *step.sites.last()?];
    let new_neighbours = waves.windows(2).position(|pair| [pair[0].site(), pair[1].site()] == outer_sites);
    new_neighbours.or_else(|| waves.iter().position(|wave| wave.site() == outer_sites[0]))
}
