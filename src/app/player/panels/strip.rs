//! The beach line as a strip of waves, with its tree above if that is wanted.

use egui::{Button, Label, RichText, Ui};

use super::drawn::{self, ScrolledChips, TYPE_SIZE};
use crate::app::chrome::command::ChromeCommand;
use crate::app::player::command::PlayCommand;
use crate::app::requests::Requests;
use crate::app::settings::Drawer;
use crate::app::view_state::ViewState;
use crate::panels::tree::{self, TILT_EXPLANATION};
use crate::panels::{STRIP_HEIGHT, beach_line};
use crate::picture::Phase;
use crate::playback::sweep_run::SweepRun;
use crate::words::counted;

/// The most that the tree gets of the window's height.
const TREE_SHARE: f64 = 0.26;
const WAVE_EXPLANATION: &str = "A wave is a piece of the beach line, which textbooks call an arc.";

pub fn ui(ui: &mut Ui, sweep: &dyn SweepRun, view: &ViewState<'_>, requests: &mut Requests) {
    let shows_tree = view.settings.shows_tree;
    ui.spacing_mut().item_spacing.y = 4.0;
    ui.horizontal(|ui| heading_ui(ui, sweep, view, requests));

    let mut painter = drawn::painter(view, TYPE_SIZE);
    let most_for_tree = TREE_SHARE * f64::from(ui.ctx().content_rect().height());
    let tree_height = if shows_tree { (tree::height(sweep) * TYPE_SIZE).min(most_for_tree) } else { 0.0 };
    let chips = ScrolledChips {
        id_salt: "strip",
        count: sweep.waves().len(),
        pitch: beach_line::pitch(sweep, ui.available_width().into(), &painter),
        height: (tree_height + STRIP_HEIGHT * TYPE_SIZE).ceil(),
        scroll_to: place_of_new_step(ui, sweep),
    };
    chips.ui(ui, requests, |strip| {
        beach_line::draw(sweep, strip, shows_tree, &mut painter);
        painter.drawing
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
    let has_search =
        shows_tree && sweep.last_step().is_some_and(|step| !step.search_path.is_empty() && step.seen_split().is_some());
    if has_search {
        let button = ui.add(Button::new("Search").selected(is_before_event));
        let button = button.on_hover_text("Show this step's search, on the tree as it was before the event.");
        let phase = if is_before_event { None } else { Some(Phase::Locate) };
        requests.on_click(&button, PlayCommand::ShowPhase(phase));
    }
    let hint = match (is_before_event, has_search) {
        (true, true) => "Before the event. Numbers show the search.",
        (true, false) => "Before the event.",
        // The legend of the tilt needs the room more.
        (false, _) if view.playback().textbook().is_none() && sweep.waves_of_tilt().is_empty() => WAVE_EXPLANATION,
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
    beach_line::place_of_step(sweep)
}
