//! What stands around the cones: the sentence that says what one sees, and the buttons that turn them.

use egui::{Align, Button, FontId, Label, Layout, Rect, RichText, Ui, UiBuilder, vec2};

use super::command::ConesCommand;
use crate::app::requests::Requests;
use crate::app::{form, theme};
use crate::cones::{Sentence, Viewpoint};

const MARGIN: egui::Vec2 = vec2(12.0, 8.0);
/// What buttons for fingers take of the height, with their margin.
pub const FINGER_ROW_ROOM: f32 = theme::FINGER_SIZE + MARGIN.y;
/// At a weight of 1.
const TYPE_SIZE: f32 = 14.5;
const VIEWPOINTS: [(Viewpoint, &str); 3] =
    [(Viewpoint::Oblique, "Oblique"), (Viewpoint::Above, "Above"), (Viewpoint::Side, "Side")];

/// Where the sentence goes. It has room for the longest, so that the cones stay in place when it changes.
pub struct Header {
    text_rect: Rect,
    font: FontId,
}

impl Header {
    /// At the top of `rect`.
    pub fn new(ui: &Ui, rect: Rect, weight: f64) -> Self {
        let inner = rect.shrink2(MARGIN);
        let font = FontId::proportional(TYPE_SIZE * weight as f32);
        let height_of = |sentence: Sentence| {
            let text = sentence.text().to_owned();
            ui.painter().layout(text, font.clone(), theme::of(ui).text, inner.width()).size().y
        };
        let height = Sentence::ALL.map(height_of).into_iter().fold(0.0, f32::max);
        Self { text_rect: inner.with_max_y(inner.top() + height), font }
    }

    pub fn bottom(&self) -> f32 {
        self.text_rect.bottom()
    }

    pub fn ui(self, ui: &mut Ui, sentence: Sentence) {
        let label = Label::new(RichText::new(sentence.text()).font(self.font)).wrap();
        ui.new_child(UiBuilder::new().max_rect(self.text_rect)).add(label);
    }
}

/// In the lower right corner of `rect`. With `offers_canvas`, one more leaves the cones.
pub fn buttons_ui(ui: &mut Ui, rect: Rect, chosen: Option<Viewpoint>, offers_canvas: bool, requests: &mut Requests) {
    let inner = rect.shrink2(MARGIN);
    // A button for a finger is higher than its text, which would sit at its foot.
    let finger_row = (inner.with_min_y(inner.bottom() - theme::FINGER_SIZE), Align::Center);
    let (place, align) = form::either(ui.ctx(), (inner, Align::Max), finger_row);
    let mut row = ui.new_child(UiBuilder::new().max_rect(place).layout(Layout::right_to_left(align)));
    for (viewpoint, label) in VIEWPOINTS.into_iter().rev() {
        let response = row.add(Button::new(label).selected(chosen == Some(viewpoint)));
        requests.on_click(&response, ConesCommand::LookFrom(viewpoint));
    }
    if offers_canvas {
        requests.on_click(&row.button("Canvas"), ConesCommand::Toggle);
    }
}
