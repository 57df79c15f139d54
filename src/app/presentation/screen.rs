//! What stands around the canvas during a presentation: the title, the panels and the words.

use beachline::Vec2;
use egui::{Align, Button, Frame, Layout, Margin, Panel, Ui, UiBuilder, vec2};

use super::command::PresentCommand;
use super::{caption_bar, title_bar};
use crate::app::form::{self, Form};
use crate::app::player::panels::{drawn, transport};
use crate::app::requests::Requests;
use crate::app::teaching::{growth_panel, predict_panel};
use crate::app::view_state::ViewState;
use crate::panels::{PanelArrangement, PanelKind, PanelSet};

/// The type is as large as lets so many ems fit across the window and down it, but no smaller than some points.
const EMS_ACROSS: f32 = 60.0;
const EMS_DOWN: f32 = 41.0;
const SMALLEST_TYPE: f32 = 14.0;
/// Of the bars, in ems.
const SIDE_MARGIN: f32 = 0.85;
/// Under the cards, in ems, where there are no words.
const BOTTOM_MARGIN: f32 = 0.55;
/// Of the window's width, for the question of predict mode.
const QUESTION_SHARE: f32 = 0.36;
/// Of its words, in ems.
const QUESTION_TYPE: f32 = 1.2;

/// On a phone or a tablet: the height of the bars with buttons, and the width of the clicker's.
const BUTTON_BAR_HEIGHT: f32 = transport::FINGER_HEIGHT + 8.0;
const CLICKER_WIDTH: f32 = 96.0;
/// The type of a tablet is at least this large.
const TABLET_TYPE: f32 = 17.0;
/// On a phone, the shares of the words or a question: of the height if it is upright, and else of the width.
const WORDS_BELOW_SHARE: f32 = 0.25;
const QUESTION_BELOW_SHARE: f32 = 0.47;
const PHONE_COLUMN_SHARE: f32 = 0.44;

pub fn ui(ui: &mut Ui, view: &ViewState<'_>, requests: &mut Requests) {
    let window = ui.ctx().content_rect().size();
    let is_handheld = form::is_handheld(ui.ctx());
    let is_phone = form::is_phone(ui.ctx());
    let smallest_type = if is_handheld && !is_phone { TABLET_TYPE } else { SMALLEST_TYPE };
    let em = (window.x / EMS_ACROSS).min(window.y / EMS_DOWN).floor().max(smallest_type);
    let ground = Frame::new().fill(view.theme.window).inner_margin(Margin::symmetric((SIDE_MARGIN * em) as i8, 0));

    if is_phone {
        return phone_ui(ui, em, ground, view, requests);
    }
    if is_handheld {
        handheld_title_ui(ui, ground, view, requests);
        clicker_ui(ui, ground, view, requests);
    } else {
        fixed(Panel::top("title"), title_bar::HEIGHT * em, ground).show(ui, |ui| title_bar::ui(ui, em, view, requests));
    }
    let mut panels = view.presentation.panels();
    if let Some(quiz) = view.teaching.quiz() {
        fixed(Panel::bottom("margin"), BOTTOM_MARGIN * em, ground).show(ui, |_| ());
        fixed(Panel::right("question"), QUESTION_SHARE * window.x, ground).show(ui, |ui| {
            view.theme.card_frame().show(ui, |ui| predict_panel::ui(ui, quiz, QUESTION_TYPE * em, view, requests));
        });
        // Answers are given on the strip, and the other panels would give them away.
        panels = PanelSet::from_iter([PanelKind::Tree]);
    } else {
        fixed(Panel::bottom("words"), caption_bar::HEIGHT * em, ground).show(ui, |ui| caption_bar::ui(ui, em, view));
    }
    growth_panel::presented_ui(ui, view);
    cards_ui(ui, panels, em, view, requests);
}

/// A phone has room only for the picture, and the words or a question.
fn phone_ui(ui: &mut Ui, em: f32, ground: Frame, view: &ViewState<'_>, requests: &mut Requests) {
    let window = ui.ctx().content_rect().size();
    let quiz = view.teaching.quiz();
    let column = if form::of(ui.ctx()) == Form::Upright {
        let height = if quiz.is_some() {
            QUESTION_BELOW_SHARE * window.y
        } else {
            WORDS_BELOW_SHARE * window.y + BUTTON_BAR_HEIGHT
        };
        fixed(Panel::bottom("words below"), height, Frame::NONE)
    } else {
        fixed(Panel::right("words beside"), PHONE_COLUMN_SHARE * window.x, Frame::NONE)
    };
    column.show(ui, |ui| {
        clicker_ui(ui, ground, view, requests);
        fixed(Panel::bottom("words"), ui.available_height(), ground).show(ui, |ui| match quiz {
            Some(quiz) => predict_panel::ui(ui, quiz, predict_panel::DESK_TYPE, view, requests),
            None => caption_bar::ui(ui, em, view),
        });
    });
    handheld_title_ui(ui, ground, view, requests);
}

fn handheld_title_ui(ui: &mut Ui, ground: Frame, view: &ViewState<'_>, requests: &mut Requests) {
    fixed(Panel::top("title"), BUTTON_BAR_HEIGHT, ground).show(ui, |ui| title_bar::handheld_ui(ui, view, requests));
}

/// The two buttons of a clicker. A quiz has buttons of its own.
fn clicker_ui(ui: &mut Ui, ground: Frame, view: &ViewState<'_>, requests: &mut Requests) {
    if view.teaching.quiz().is_some() {
        return;
    }
    fixed(Panel::bottom("clicker"), BUTTON_BAR_HEIGHT, ground).show(ui, |ui| {
        ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
            for (label, command) in [("Next", PresentCommand::Next), ("Back", PresentCommand::Previous)] {
                let response = ui.add_sized(vec2(CLICKER_WIDTH, transport::FINGER_HEIGHT), Button::new(label));
                requests.on_click(&response, command);
            }
            ui.with_layout(Layout::left_to_right(Align::Center), |ui| ui.weak(title_bar::place(view)));
        });
    });
}

/// Leaves only the picture's place to the canvas.
fn cards_ui(ui: &mut Ui, panels: PanelSet, em: f32, view: &ViewState<'_>, requests: &mut Requests) {
    let area = ui.available_rect_before_wrap();
    let size = Vec2::new(area.width().into(), area.height().into());
    let arrangement = PanelArrangement::new(panels, view.playback(), size, em.into());
    let over_all = ui.new_child(UiBuilder::new().id_salt("cards").max_rect(area));
    let taken = size - arrangement.picture;
    for (panel, thickness) in [(Panel::right("beside"), taken.x), (Panel::bottom("below"), taken.y)] {
        if thickness > 0.0 {
            fixed(panel, thickness as f32, Frame::NONE).show(ui, |_| ());
        }
    }
    let painter = drawn::painter(view, em.into());
    drawn::ui(&over_all, &arrangement.draw(painter.colors.window, painter), area.min, requests);
}

fn fixed(panel: Panel, thickness: f32, frame: Frame) -> Panel {
    panel.show_separator_line(false).resizable(false).frame(frame).exact_size(thickness.round())
}
