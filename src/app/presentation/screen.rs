//! What stands around the canvas during a presentation: the title, the panels and the words.

use beachline::Vec2;
use egui::{Frame, Margin, Panel, Ui, UiBuilder};

use super::{caption_bar, title_bar};
use crate::app::player::panels::drawn;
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

pub fn ui(ui: &mut Ui, view: &ViewState<'_>, requests: &mut Requests) {
    let window = ui.ctx().content_rect().size();
    let em = (window.x / EMS_ACROSS).min(window.y / EMS_DOWN).floor().max(SMALLEST_TYPE);
    let ground = Frame::new().fill(view.theme.window).inner_margin(Margin::symmetric((SIDE_MARGIN * em) as i8, 0));

    fixed(Panel::top("title"), title_bar::HEIGHT * em, ground).show(ui, |ui| title_bar::ui(ui, em, view, requests));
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
