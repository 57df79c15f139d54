//! Where a lecturer writes the scene's title, its notes, and captions for its steps.

use beachline::scene::Caption;
use egui::{Button, Label, RichText, ScrollArea, TextEdit, Ui, vec2};

use super::command::EditCommand;
use crate::app::player::command::PlayCommand;
use crate::app::requests::Requests;
use crate::app::view_state::ViewState;
use crate::app::widgets::problem_ui;
use crate::editor::TextField;
use crate::playback::Playback;

pub fn ui(ui: &mut Ui, view: &ViewState<'_>, requests: &mut Requests) {
    let scene = view.document().scene();
    let playback = view.playback();
    let step = playback.position();
    ScrollArea::vertical().id_salt("notes").auto_shrink(false).show(ui, |ui| {
        ui.spacing_mut().item_spacing.y = 4.0;
        if step > 0 && !view.is_stale() && playback.takes_captions() {
            let caption = playback.captions().caption_at(step).and_then(|index| scene.captions.get(index));
            let text = caption.map_or("", |caption| &caption.text);
            field_ui(ui, &format!("Caption for step {step}"), text, TextField::Caption(step), requests);
        }
        field_ui(ui, "Title", &scene.title, TextField::Title, requests);
        field_ui(ui, "Notes", &scene.notes, TextField::Notes, requests);
        if playback.takes_captions() {
            for (index, caption) in scene.captions.iter().enumerate() {
                ui.push_id(index, |ui| caption_ui(ui, index, caption, playback, requests));
            }
        }
    });
}

fn field_ui(ui: &mut Ui, label: &str, current: &str, field: TextField, requests: &mut Requests) {
    let label = ui.weak(label);
    let mut text = current.to_owned();
    let widget = match field {
        TextField::Title => TextEdit::singleline(&mut text),
        TextField::Notes | TextField::Caption(_) => TextEdit::multiline(&mut text).desired_rows(2),
    };
    let response = ui.add(widget.id_salt(field).desired_width(f32::INFINITY).margin(5)).labelled_by(label.id);
    if response.changed() {
        requests.run(EditCommand::Type(field, text));
    }
    if response.lost_focus() {
        requests.run(EditCommand::FinishTyping);
    }
}

fn caption_ui(ui: &mut Ui, index: usize, caption: &Caption, playback: &Playback, requests: &mut Requests) {
    ui.spacing_mut().button_padding = vec2(6.0, 2.0);
    ui.separator();
    ui.horizontal(|ui| {
        if let Some(step) = playback.captions().step_of(index) {
            requests.on_click(&ui.link(format!("Go to step {step}")), PlayCommand::Seek(step as f64));
        } else {
            problem_ui(ui, "No longer applies");
            let current_step = playback.position();
            let is_free = current_step > 0 && playback.captions().caption_at(current_step).is_none();
            requests.on_click(&ui.add_enabled(is_free, Button::new("Pin here")), EditCommand::PinCaption(index));
        }
        requests.on_click(&ui.button("Remove"), EditCommand::RemoveCaption(index));
    });
    ui.add(Label::new(RichText::new(&caption.text).weak()).truncate());
}
