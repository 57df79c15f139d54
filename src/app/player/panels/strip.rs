//! The beach line as a strip of waves, with its tree above if that is wanted.

use egui::{Button, Label, RichText, Ui};

use super::drawn::{self, ScrolledChips, TYPE_SIZE};
use crate::app::chrome::command::ChromeCommand;
use crate::app::player::command::PlayCommand;
use crate::app::requests::Requests;
use crate::app::settings::Drawer;
use crate::app::theme::FINGER_ROW_HEIGHT;
use crate::app::view_state::ViewState;
use crate::panels::tree::{self, TILT_EXPLANATION};
use crate::panels::{STRIP_HEIGHT, beach_line};
use crate::picture::Phase;
use crate::playback::sweep_run::SweepRun;
use crate::words::counted;

/// The most that the tree gets of the window's height.
const TREE_SHARE: f64 = 0.26;
const WAVE_EXPLANATION: &str = "A wave is a piece of the beach line, which textbooks call an arc.";
const TILT_LEGEND: &str = "Dashed: only through the tilt.";
const SCROLL_BAR_ROOM: f32 = 6.0;

pub fn ui(ui: &mut Ui, sweep: &dyn SweepRun, view: &ViewState<'_>, requests: &mut Requests) {
    let shows_tree = view.settings.shows_tree;
    ui.spacing_mut().item_spacing.y = 4.0;
    ui.horizontal(|ui| heading_ui(ui, sweep, view, requests));
    let most_for_tree = TREE_SHARE * f64::from(ui.ctx().content_rect().height());
    chips_ui(ui, sweep, shows_tree.then_some(most_for_tree), view, requests);
}

/// The tree and the chips in all of `ui`, for a phone's card.
pub fn tree_ui(ui: &mut Ui, sweep: &dyn SweepRun, view: &ViewState<'_>, requests: &mut Requests) {
    ui.spacing_mut().item_spacing.y = 4.0;
    ui.spacing_mut().interact_size.y = FINGER_ROW_HEIGHT;
    ui.horizontal(|ui| {
        let has_search = search_button_ui(ui, sweep, requests);
        let words = match hint_before_event(sweep, has_search) {
            Some(hint) => hint.to_owned(),
            None if sweep.waves_of_tilt().is_empty() => count_in_words(sweep),
            None => TILT_LEGEND.to_owned(),
        };
        ui.add(Label::new(RichText::new(words).small().weak()).wrap());
    });
    let room = f64::from(ui.available_height() - SCROLL_BAR_ROOM) - STRIP_HEIGHT * TYPE_SIZE;
    chips_ui(ui, sweep, Some(room.max(0.0).floor()), view, requests);
}

/// With the tree above them if that is given a height, which it uses no more of than it needs.
pub fn chips_ui(
    ui: &mut Ui,
    sweep: &dyn SweepRun,
    room_for_tree: Option<f64>,
    view: &ViewState<'_>,
    requests: &mut Requests,
) {
    let mut painter = drawn::painter(view, TYPE_SIZE);
    let tree_height = room_for_tree.map_or(0.0, |room| (tree::height(sweep) * TYPE_SIZE).min(room));
    let chips = ScrolledChips {
        id_salt: "strip",
        count: sweep.waves().len(),
        pitch: beach_line::pitch(sweep, ui.available_width().into(), &painter),
        height: (tree_height + STRIP_HEIGHT * TYPE_SIZE).ceil(),
        scroll_to: place_of_new_step(ui, sweep),
    };
    chips.ui(ui, requests, |strip| {
        beach_line::draw(sweep, strip, room_for_tree.is_some(), &mut painter);
        painter.drawing
    });
}

fn heading_ui(ui: &mut Ui, sweep: &dyn SweepRun, view: &ViewState<'_>, requests: &mut Requests) {
    let shows_tree = view.settings.shows_tree;
    ui.spacing_mut().button_padding.y = 1.0;
    ui.weak(count_in_words(sweep));
    requests.on_click(&ui.add(Button::new("Tree").selected(shows_tree)), ChromeCommand::ToggleTree);
    if view.playback().textbook().is_some() {
        let toggle = ChromeCommand::ToggleDrawer(Drawer::EdgeList);
        requests.on_click(&ui.add(Button::new("Edge list").selected(view.is_on(&toggle.into()))), toggle);
    }

    let has_search = shows_tree && search_button_ui(ui, sweep, requests);
    // The legend of the tilt needs the room more.
    let explains_waves = view.playback().textbook().is_none() && sweep.waves_of_tilt().is_empty();
    if let Some(hint) = hint_before_event(sweep, has_search).or(explains_waves.then_some(WAVE_EXPLANATION)) {
        ui.add(Label::new(RichText::new(hint).weak()).truncate());
    }
    if !sweep.waves_of_tilt().is_empty() {
        ui.add(Label::new(RichText::new(TILT_LEGEND).weak()).truncate()).on_hover_text(TILT_EXPLANATION);
    }
}

fn count_in_words(sweep: &dyn SweepRun) -> String {
    format!("Beach line · {}, left to right", counted(sweep.waves().len(), sweep.wave_word()))
}

/// Says whether the step has a search, without which there is no button.
fn search_button_ui(ui: &mut Ui, sweep: &dyn SweepRun, requests: &mut Requests) -> bool {
    let has_search = sweep.last_step().is_some_and(|step| !step.search_path.is_empty() && step.seen_split().is_some());
    if has_search {
        let is_before_event = sweep.phase() == Some(Phase::Locate);
        let button = ui.add(Button::new("Search").selected(is_before_event));
        let button = button.on_hover_text("Show this step's search, on the tree as it was before the event.");
        let phase = if is_before_event { None } else { Some(Phase::Locate) };
        requests.on_click(&button, PlayCommand::ShowPhase(phase));
    }
    has_search
}

fn hint_before_event(sweep: &dyn SweepRun, has_search: bool) -> Option<&'static str> {
    let hint = if has_search { "Before the event. Numbers show the search." } else { "Before the event." };
    (sweep.phase() == Some(Phase::Locate)).then_some(hint)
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
    beach_line::place_of_step(sweep)
}
