//! Where the panels stand on a phone or a tablet.
//!
//! ```text
//! ┌─ top bar ─┐    ┌─ top bar ─┬───────────┐
//! │  canvas   │    │           │   card    │
//! ├───────────┤    │  canvas   ├── tabs ───┤
//! │   card    │    │           │ transport │
//! ├── tabs ───┤    └───────────┴───────────┘
//! └ transport ┘
//! ```
//!
//! The tabs choose what the card shows. A tablet has a second card for the step's words, and the strip under the canvas.

use egui::{Frame, Margin, Panel, Ui};

use super::contents::{self, plain};
use super::{sheet, tab_bar};
use crate::app::chrome::{status, top_bar};
use crate::app::form::{self, Form};
use crate::app::landmarks::Landmark;
use crate::app::player::panels::{strip, transport};
use crate::app::requests::Requests;
use crate::app::settings::Tab;
use crate::app::sheets::Sheet;
use crate::app::teaching::predict_panel;
use crate::app::theme::FINGER_SIZE;
use crate::app::view_state::ViewState;

const TOP_MARGIN: Margin = Margin { left: 4, right: 8, top: 2, bottom: 2 };
const MARGIN: Margin = Margin { left: 8, right: 8, top: 6, bottom: 6 };
const STRIP_MARGIN: Margin = Margin { left: 8, right: 8, top: 4, bottom: 0 };
const GAP: f32 = 6.0;

/// Of an upright window's height: for a card that is read beside the picture, and for one that is worked in.
const LOW_CARD_SHARE: f32 = 0.28;
const HIGH_CARD_SHARE: f32 = 0.4;
const TABLET_CARD_SHARE: f32 = 0.25;
/// A question has the room of the tabs and the transport too.
const QUESTION_SHARE: f32 = 0.47;
const TALLEST_QUESTION: f32 = 380.0;
/// Of the width of a window on its side.
const COLUMN_SHARE: f32 = 0.46;
const WIDEST_COLUMN: f32 = 370.0;
/// Of the room for both of a tablet's cards.
const WORDS_SHARE: f32 = 0.42;
/// An upright phone that is at least this high has the chips of the beach line under the canvas.
const HEIGHT_FOR_CHIPS: f32 = 720.0;

pub fn ui(ui: &mut Ui, view: &ViewState<'_>, requests: &mut Requests) {
    let window = ui.ctx().content_rect().size();
    let is_upright = form::of(ui.ctx()) == Form::Upright;
    let is_phone = form::is_phone(ui.ctx());
    let shown = sheet::shown(ui.ctx(), view);
    let top_bar_ui = |ui: &mut Ui, requests: &mut Requests| {
        plain(Panel::top("top bar"), TOP_MARGIN, view).show(ui, |ui| top_bar::ui(ui, view, requests));
    };

    // A phone on its side needs all of its height for the card.
    let is_bar_beside_column = is_phone && !is_upright;
    if !is_bar_beside_column {
        top_bar_ui(ui, requests);
    }
    let controls = if is_upright {
        Panel::bottom("controls below").exact_size(height_of_controls(shown, window.y, is_phone, view))
    } else {
        Panel::right("controls beside").exact_size((COLUMN_SHARE * window.x).min(WIDEST_COLUMN).round())
    };
    plain(controls.resizable(false), MARGIN, view).show(ui, |ui| controls_ui(ui, shown, view, requests));
    if is_bar_beside_column {
        top_bar_ui(ui, requests);
    }

    let under_canvas = |margin| plain(Panel::bottom("under the canvas"), margin, view);
    let has_room_for_chips = window.y >= HEIGHT_FOR_CHIPS && shown != Sheet::Tree;
    if !is_phone {
        let strip = under_canvas(MARGIN).show(ui, |ui| contents::strip_ui(ui, view, requests));
        Landmark::Strip.note(ui.ctx(), strip.response.rect);
    } else if let Some(sweep) = view.playback().sweep()
        && (has_room_for_chips || view.teaching.quiz().is_some())
    {
        under_canvas(STRIP_MARGIN).show(ui, |ui| strip::chips_ui(ui, sweep, None, view, requests));
    }
    status::floating_ui(ui, view, requests);
}

fn height_of_controls(shown: Sheet, window_height: f32, is_phone: bool, view: &ViewState<'_>) -> f32 {
    if view.teaching.quiz().is_some() {
        return (QUESTION_SHARE * window_height).min(TALLEST_QUESTION).round();
    }
    let share = match shown {
        _ if !is_phone => TABLET_CARD_SHARE,
        Sheet::Closed => 0.0,
        Sheet::Words | Sheet::Tree | Sheet::Tab(Tab::Queue) => LOW_CARD_SHARE,
        Sheet::Tools => return height_of_bars() + sheet::TOOLS_HEIGHT,
        Sheet::Pseudocode | Sheet::Tab(_) | Sheet::Drawer => HIGH_CARD_SHARE,
    };
    (height_of_bars() + share * window_height).round()
}

/// Of the tabs and the transport, with their margins.
fn height_of_bars() -> f32 {
    MARGIN.sum().y + FINGER_SIZE + GAP + transport::FINGER_HEIGHT
}

fn controls_ui(ui: &mut Ui, shown: Sheet, view: &ViewState<'_>, requests: &mut Requests) {
    if let Some(quiz) = view.teaching.quiz() {
        card_ui(ui, view, |ui| predict_panel::ui(ui, quiz, predict_panel::DESK_TYPE, view, requests));
        return;
    }
    let transport = part(Panel::bottom("transport bar"), transport::FINGER_HEIGHT);
    let transport = transport.show(ui, |ui| transport::thumb_ui(ui, view, requests));
    Landmark::Transport.note(ui.ctx(), transport.response.rect);
    part(Panel::bottom("gap"), GAP).show(ui, |_| ());

    if !form::is_phone(ui.ctx()) {
        let room = WORDS_SHARE * ui.available_size();
        let (words, gap) = if form::of(ui.ctx()) == Form::Upright {
            (part(Panel::left("words beside"), room.x), Panel::left("gap beside"))
        } else {
            (part(Panel::top("words above"), room.y), Panel::top("gap above"))
        };
        words.show(ui, |ui| card_ui(ui, view, |ui| sheet::ui(ui, Sheet::Words, view, requests)));
        part(gap, GAP).show(ui, |_| ());
    }
    part(Panel::bottom("tab bar"), FINGER_SIZE).show(ui, |ui| tab_bar::ui(ui, shown, view, requests));
    if shown != Sheet::Closed {
        let card = part(Panel::bottom("card"), ui.available_height());
        card.show(ui, |ui| card_ui(ui, view, |ui| sheet::ui(ui, shown, view, requests)));
    }
}

fn part(panel: Panel, thickness: f32) -> Panel {
    panel.show_separator_line(false).resizable(false).frame(Frame::NONE).exact_size(thickness.max(0.0).floor())
}

/// Fills `ui`.
fn card_ui(ui: &mut Ui, view: &ViewState<'_>, contents: impl FnOnce(&mut Ui)) {
    view.theme.card_frame().inner_margin(sheet::CARD_MARGIN).show(ui, |ui| {
        ui.set_min_size(ui.available_size().max(egui::Vec2::ZERO));
        contents(ui);
    });
}
