//! The head of the drawer, and the choice of its page.

use egui::{DragValue, Ui, vec2};

use super::{arithmetic, compare, decisions, degeneracies, inspector, verify};
use crate::app::chrome::menu;
use crate::app::command_table::Group;
use crate::app::debugger::command::DebugCommand;
use crate::app::form;
use crate::app::player::command::PlayCommand;
use crate::app::requests::Requests;
use crate::app::settings::Page;
use crate::app::view_state::ViewState;
use crate::app::widgets::{long_menu_ui, prose_ui};
use crate::playback::choice::algorithm_for;

const HANDHELD_ROW_HEIGHT: f32 = 30.0;
const PAGES: [Page; 6] =
    [Page::Degeneracies, Page::Decisions, Page::Arithmetic, Page::Inspector, Page::Compare, Page::Verify];

pub fn ui(ui: &mut Ui, view: &ViewState<'_>, requests: &mut Requests) {
    ui.spacing_mut().button_padding = vec2(7.0, 3.0);
    let Some(sweep) = view.playback().sweep() else {
        prose_ui(ui, "The debugger looks into the sweep.");
        let sweep = algorithm_for(None, view.document().shapes(), view.player.setup().degrees);
        requests.on_click(&ui.button("Back to the sweep"), PlayCommand::Choose(sweep));
        return;
    };
    // A low card has room for one row above the page.
    let is_handheld = form::is_handheld(ui.ctx());
    ui.horizontal(|ui| {
        if is_handheld {
            let pages = |ui: &mut Ui| long_menu_ui(ui, |ui| pages_ui(ui, view, requests));
            ui.menu_button(format!("{:?} ›", view.settings.page), pages).response.accessible_name("Page");
        }
        ui.menu_button("Run until…", |ui| menu::group_ui(ui, Group::Until, view, requests));
        angle_ui(ui, view.player.setup().degrees, requests);
    });
    if is_handheld {
        // The pages are tables, whose rows would all get the height of a button.
        ui.spacing_mut().interact_size.y = HANDHELD_ROW_HEIGHT;
    } else {
        ui.horizontal_wrapped(|ui| {
            ui.spacing_mut().item_spacing = vec2(1.0, 2.0);
            pages_ui(ui, view, requests);
        });
        ui.separator();
    }
    match view.settings.page {
        Page::Degeneracies => degeneracies::ui(ui, view, requests),
        Page::Decisions => decisions::ui(ui, view, requests),
        Page::Arithmetic => arithmetic::ui(ui, view, requests),
        Page::Inspector => inspector::ui(ui, sweep, view, requests),
        Page::Compare => compare::ui(ui, view, requests),
        Page::Verify => verify::ui(ui, view, requests),
    }
}

fn pages_ui(ui: &mut Ui, view: &ViewState<'_>, requests: &mut Requests) {
    for page in PAGES {
        let response = ui.selectable_label(view.settings.page == page, format!("{page:?}"));
        requests.on_click(&response.accessible_name(format!("{page:?} page")), DebugCommand::OpenPage(page));
    }
}

fn angle_ui(ui: &mut Ui, mut degrees: f64, requests: &mut Requests) {
    let label = ui.weak(form::either(ui.ctx(), "Sweep angle", "Angle"));
    let field = DragValue::new(&mut degrees)
        .range(-180.0..=180.0)
        .speed(0.5)
        .max_decimals(1)
        .suffix("°")
        .update_while_editing(false);
    let response = ui.add(field).labelled_by(label.id);
    if response.on_hover_text("Drag or type. The diagram is the same from any direction.").changed() {
        requests.run(PlayCommand::Turn(degrees));
    }
}
