//! What the card of a phone or a tablet shows.

use egui::{Context, Margin, ScrollArea, Ui};

use super::contents::{self, tabs};
use crate::app::chrome::tool_sheet;
use crate::app::form::{self, Form};
use crate::app::landmarks::Landmark;
use crate::app::player::panels::{pseudocode, step, strip};
use crate::app::requests::Requests;
use crate::app::settings::{Drawer, Tab};
use crate::app::sheets::Sheet;
use crate::app::view_state::ViewState;

pub const CARD_MARGIN: Margin = Margin::symmetric(10, 8);
/// Of the card with the tools: three rows of buttons, and a hint.
pub const TOOLS_HEIGHT: f32 = 192.0;
/// The plots of the counted work need this much, and are scrolled in a lower card.
const LEAST_PLOTS_HEIGHT: f32 = 420.0;

/// The chosen one, if this run has it and this window has a tab for it.
pub fn shown(ctx: &Context, view: &ViewState<'_>) -> Sheet {
    let is_phone = form::is_phone(ctx);
    let is_offered = match view.sheet {
        Sheet::Words => is_phone,
        Sheet::Tree => is_phone && view.playback().sweep().is_some(),
        Sheet::Closed => can_close(ctx),
        Sheet::Tab(chosen) => tabs(view.playback().run()).iter().any(|&(tab, _)| tab == chosen),
        Sheet::Pseudocode | Sheet::Tools | Sheet::Drawer => true,
    };
    match (is_offered, is_phone) {
        (true, _) => view.sheet,
        (false, true) => Sheet::Words,
        (false, false) => Sheet::Tab(Tab::Queue),
    }
}

/// Only under the canvas would the card leave its room to it.
pub fn can_close(ctx: &Context) -> bool {
    form::is_phone(ctx) && form::of(ctx) == Form::Upright
}

/// Fills `ui`.
pub fn ui(ui: &mut Ui, sheet: Sheet, view: &ViewState<'_>, requests: &mut Requests) {
    match (sheet, view.settings.drawer) {
        (Sheet::Words, _) => {
            Landmark::Step.note(ui.ctx(), ui.max_rect() + CARD_MARGIN);
            step::scrolled_ui(ui, view, requests);
        }
        (Sheet::Pseudocode, _) => pseudocode::with_buttons_ui(ui, view, requests),
        (Sheet::Tree, _) => {
            if let Some(sweep) = view.playback().sweep() {
                strip::tree_ui(ui, sweep, view, requests);
            }
        }
        (Sheet::Tools, _) => tool_sheet::ui(ui, view, requests),
        (Sheet::Tab(Tab::Queue), _) if form::is_phone(ui.ctx()) && view.playback().sweep().is_none() => {
            contents::strip_ui(ui, view, requests);
            contents::tab_ui(ui, Tab::Queue, view, requests);
        }
        (Sheet::Tab(tab), _) => contents::tab_ui(ui, tab, view, requests),
        (Sheet::Drawer, Some(Drawer::Counts)) => {
            let size = ui.available_size().max(egui::vec2(0.0, LEAST_PLOTS_HEIGHT));
            ScrollArea::vertical().id_salt("plots").auto_shrink(false).show(ui, |ui| {
                ui.allocate_ui(size, |ui| contents::drawer_ui(ui, Drawer::Counts, view, requests));
            });
        }
        (Sheet::Drawer, Some(drawer)) => contents::drawer_ui(ui, drawer, view, requests),
        (Sheet::Drawer, None) | (Sheet::Closed, _) => {}
    }
}
