//! The form for a frame in a course's page: the canvas, the step's words and the transport.

use egui::{Align, Button, Layout, Margin, Panel, RichText, Ui, vec2};

use super::contents::plain;
use crate::app::chrome::status;
use crate::app::links::command::LinkCommand;
use crate::app::player::panels::{step, transport};
use crate::app::requests::Requests;
use crate::app::view_state::ViewState;

const TRANSPORT_MARGIN: Margin = Margin { left: 8, right: 8, top: 4, bottom: 4 };
const WORDS_MARGIN: Margin = Margin { left: 12, right: 8, top: 6, bottom: 0 };

/// A frame that is this wide, and this many times as wide as it is high, has the words beside the canvas.
const WIDTH_FOR_COLUMN: f32 = 560.0;
const ASPECT_FOR_COLUMN: f32 = 1.4;
const COLUMN_SHARE: f32 = 0.38;
const WIDEST_COLUMN: f32 = 300.0;
/// Of the frame's height, for the words under the canvas.
const WORDS_SHARE: f32 = 0.3;
const TALLEST_WORDS: f32 = 160.0;

const WAY_OUT: &str = "Open in Beachline";
/// In a narrower frame, that button is only an arrow.
const WIDTH_FOR_WORDS: f32 = 520.0;

pub fn ui(ui: &mut Ui, view: &ViewState<'_>, requests: &mut Requests) {
    let frame = ui.ctx().content_rect().size();
    plain(Panel::bottom("transport"), TRANSPORT_MARGIN, view).show(ui, |ui| {
        ui.allocate_ui_with_layout(
            vec2(ui.available_width(), transport::FINGER_HEIGHT),
            Layout::left_to_right(Align::Center),
            |ui| {
                way_out_ui(ui, view, requests);
                transport::thumb_ui(ui, view, requests);
            },
        );
    });
    let words = if frame.x >= WIDTH_FOR_COLUMN.max(ASPECT_FOR_COLUMN * frame.y) {
        Panel::right("words beside").exact_size((COLUMN_SHARE * frame.x).min(WIDEST_COLUMN).round())
    } else {
        Panel::bottom("words below").exact_size((WORDS_SHARE * frame.y).min(TALLEST_WORDS).round())
    };
    plain(words.resizable(false), WORDS_MARGIN, view).show(ui, |ui| step::scrolled_ui(ui, view, requests));
    status::floating_ui(ui, view, requests);
}

fn way_out_ui(ui: &mut Ui, view: &ViewState<'_>, requests: &mut Requests) {
    let text = if ui.available_width() >= WIDTH_FOR_WORDS { format!("{WAY_OUT} ↗") } else { "↗".to_owned() };
    let button = Button::selectable(false, RichText::new(text).color(view.theme.accent()));
    requests.on_click(&ui.add(button).accessible_name(WAY_OUT).on_hover_text(WAY_OUT), LinkCommand::OpenInFullWindow);
}
