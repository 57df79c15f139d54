//! Where the panels stand around the canvas at a desk.
//!
//! ```text
//! ┌────────── menus and tools ──────────┐
//! │       canvas        │     step      │
//! ├─────────────────────┼───────────────┤
//! │        strip        │    tabs, or   │
//! ├───── transport ─────┤   a drawer    │
//! ├──────────── status line ────────────┤
//! ```
//!
//! A very wide window has a drawer left of the canvas. A small one has the transport under the side column too, and a
//! drawer takes all of that column.

use egui::{Frame, Margin, Panel, ScrollArea, Ui, vec2};

use super::contents::{self, tabs};
use crate::app::chrome::command::ChromeCommand;
use crate::app::chrome::{menu, status, toolbar};
use crate::app::debugger::state::visible_page;
use crate::app::landmarks::Landmark;
use crate::app::player::panels::{queue, step, transport};
use crate::app::requests::Requests;
use crate::app::settings::{Drawer, Page, Tab};
use crate::app::teaching::predict_panel;
use crate::app::theme;
use crate::app::view_state::ViewState;

/// The step's card has a fixed height, which keeps the card below it from jumping as the words change: this share of
/// the side column, up to a limit. Above a drawer, or any tab but the queue, it has only the words.
const STEP_CARD_SHARE: f32 = 0.67;
/// The other algorithms have only a few lines of pseudocode.
const SHORT_STEP_CARD_SHARE: f32 = 0.48;
const TALLEST_STEP_CARD: f32 = 560.0;
const WORDS_CARD_SHARE: f32 = 0.27;
const TALLEST_WORDS_CARD: f32 = 240.0;
/// It holds the tabs and four rows of the queue.
const SHORTEST_TABS_CARD: f32 = 160.0;
/// The card's margins and border, above and below together.
const CARD_PADDING: f32 = 26.0;
const CARD_GAP: f32 = 2.0;
const TAB_BAR_MARGIN: Margin = Margin { left: 0, right: 0, top: 4, bottom: 0 };
/// The most that the side column has of the window's width, before it is dragged.
const SIDE_SHARE: f32 = 0.34;

pub fn ui(ui: &mut Ui, view: &ViewState<'_>, requests: &mut Requests) {
    let plain = |panel: Panel, margin: Margin| contents::plain(panel, margin, view);
    let transport_ui = |ui: &mut Ui, margin: Margin, requests: &mut Requests| {
        plain(Panel::bottom("transport"), margin).show(ui, |ui| {
            let card = view.theme.card_frame().inner_margin(8).show(ui, |ui| transport::ui(ui, view, requests));
            Landmark::Transport.note(ui.ctx(), card.response.rect);
        });
    };
    plain(Panel::top("top"), theme::TOP_MARGIN).show(ui, |ui| {
        menu::bar_ui(ui, view, requests);
        toolbar::ui(ui, view, requests);
    });
    plain(Panel::bottom("status"), theme::BOTTOM_MARGIN).show(ui, |ui| status::ui(ui, view, requests));

    let is_small = !theme::has_room_for_both(ui.ctx());
    if is_small {
        transport_ui(ui, Margin { bottom: 0, ..theme::BOTTOM_MARGIN }, requests);
    }
    let has_two_columns = theme::has_room_for_two_columns(ui.ctx());
    let side_width = theme::SIDE_WIDTH.min(SIDE_SHARE * ui.ctx().content_rect().width()).max(theme::DRAWER_WIDTH);
    plain(Panel::right("side"), theme::SIDE_MARGIN)
        .resizable(true)
        .default_size(side_width)
        .size_range(theme::DRAWER_WIDTH..=theme::WIDEST_COLUMN)
        .show(ui, |ui| match view.settings.drawer {
            Some(drawer) if is_small => drawer_ui(ui, drawer, view, requests),
            Some(drawer) if !has_two_columns => shared_column_ui(ui, drawer, view, requests),
            _ => side_ui(ui, view, requests),
        });
    if !is_small {
        transport_ui(ui, theme::STRIP_MARGIN, requests);
    }
    if has_two_columns && let Some(drawer) = view.settings.drawer {
        plain(Panel::left("drawer"), theme::DRAWER_MARGIN)
            .resizable(true)
            .default_size(theme::DRAWER_WIDTH)
            .size_range(theme::DRAWER_WIDTH..=theme::WIDEST_COLUMN)
            .show(ui, |ui| drawer_ui(ui, drawer, view, requests));
    }
    let strip =
        plain(Panel::bottom("strip"), theme::STRIP_MARGIN).show(ui, |ui| contents::strip_ui(ui, view, requests));
    Landmark::Strip.note(ui.ctx(), strip.response.rect);
}

fn drawer_ui(ui: &mut Ui, drawer: Drawer, view: &ViewState<'_>, requests: &mut Requests) {
    view.theme.card_frame().show(ui, |ui| {
        ui.set_min_size(ui.available_size());
        contents::drawer_ui(ui, drawer, view, requests);
    });
}

/// A drawer under the words of the step. The inspector has the queue instead, whose rows it inspects.
fn shared_column_ui(ui: &mut Ui, drawer: Drawer, view: &ViewState<'_>, requests: &mut Requests) {
    let is_inspecting = visible_page(view.settings, view.playback()) == Some(Page::Inspector);
    let height = words_card_height(ui);
    match view.playback().sweep() {
        Some(sweep) if is_inspecting => {
            view.theme.card_frame().show(ui, |ui| {
                ui.set_height((height - CARD_PADDING).max(0.0));
                ui.weak(format!("Event queue after step {}", view.playback().position()));
                queue::ui(ui, sweep, view, requests);
            });
            ui.add_space(CARD_GAP);
        }
        _ => step_card_ui(ui, height, view, |ui| step::brief_ui(ui, view, requests)),
    }
    drawer_ui(ui, drawer, view, requests);
}

fn words_card_height(ui: &Ui) -> f32 {
    (ui.available_height() * WORDS_CARD_SHARE).min(TALLEST_WORDS_CARD)
}

/// The pseudocode goes with the queue. The other tabs need its room.
fn side_ui(ui: &mut Ui, view: &ViewState<'_>, requests: &mut Requests) {
    if let Some(quiz) = view.teaching.quiz() {
        view.theme.card_frame().show(ui, |ui| predict_panel::ui(ui, quiz, predict_panel::DESK_TYPE, view, requests));
        return;
    }
    if shown_tab(view) == Tab::Queue {
        let column = ui.available_height();
        let share = if view.playback().sweep().is_some() { STEP_CARD_SHARE } else { SHORT_STEP_CARD_SHARE };
        let height = (column * share).min(TALLEST_STEP_CARD).min(column - SHORTEST_TABS_CARD);
        step_card_ui(ui, height, view, |ui| step::ui(ui, view, requests));
    } else {
        step_card_ui(ui, words_card_height(ui), view, |ui| step::brief_ui(ui, view, requests));
    }
    Landmark::Queue.note(ui.ctx(), ui.available_rect_before_wrap());
    view.theme.card_frame().show(ui, |ui| tabs_ui(ui, view, requests));
}

fn step_card_ui(ui: &mut Ui, height: f32, view: &ViewState<'_>, contents: impl FnOnce(&mut Ui)) {
    let card = view.theme.card_frame().show(ui, |ui| {
        ScrollArea::vertical()
            .id_salt("step")
            .auto_shrink(false)
            .min_scrolled_height(10.0)
            .max_height((height - CARD_PADDING).max(0.0))
            .show(ui, contents);
    });
    Landmark::Step.note(ui.ctx(), card.response.rect);
    ui.add_space(CARD_GAP);
}

/// The chosen one, if the run has it.
fn shown_tab(view: &ViewState<'_>) -> Tab {
    let has_chosen_tab = tabs(view.playback().run()).iter().any(|&(tab, _)| tab == view.settings.tab);
    if has_chosen_tab { view.settings.tab } else { Tab::Queue }
}

fn tabs_ui(ui: &mut Ui, view: &ViewState<'_>, requests: &mut Requests) {
    let run = view.playback().run();
    let shown = shown_tab(view);
    // At the bottom, the tabs stay under the pointer when the card grows.
    let bar = Panel::bottom("tabs").show_separator_line(false).frame(Frame::new().inner_margin(TAB_BAR_MARGIN));
    bar.show(ui, |ui| {
        ui.horizontal(|ui| {
            ui.spacing_mut().button_padding = vec2(7.0, 3.0);
            ui.spacing_mut().item_spacing.x = 1.0;
            for (tab, name) in tabs(run) {
                let response = ui.selectable_label(shown == tab, name).accessible_name(format!("{name} tab"));
                requests.on_click(&response, ChromeCommand::ShowTab(tab));
            }
        });
    });
    contents::tab_ui(ui, shown, view, requests);
}
