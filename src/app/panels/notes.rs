//! Where a lecturer writes the scene's title, its notes, and captions for its steps.

use beachline::scene::Caption;
use egui::{Button, Label, RichText, ScrollArea, TextEdit, Ui};

use super::{Reply, Scenery};
use crate::app::command::Command;
use crate::editor::TextField;

pub fn notes_ui(ui: &mut Ui, scenery: &Scenery<'_>, reply: &mut Reply) {
    let (scene, playback) = (scenery.document.scene(), scenery.playback);
    let step = playback.timeline.position();
    ScrollArea::vertical().id_salt("notes").auto_shrink(false).show(ui, |ui| {
        ui.spacing_mut().item_spacing.y = 4.0;
        if step > 0 && !scenery.is_stale && playback.takes_captions() {
            let caption = playback.caption_at(step).and_then(|index| scene.captions.get(index));
            let label = format!("Caption for step {step}");
            field_ui(ui, &label, caption.map_or("", |caption| &caption.text), TextField::Caption(step), reply);
        }
        field_ui(ui, "Title", &scene.title, TextField::Title, reply);
        field_ui(ui, "Notes", &scene.notes, TextField::Notes, reply);
        for (index, caption) in scene.captions.iter().enumerate().filter(|_| playback.takes_captions()) {
            ui.push_id(index, |ui| caption_ui(ui, index, caption, scenery, reply));
        }
    });
}

fn field_ui(ui: &mut Ui, label: &str, current: &str, target: TextField, reply: &mut Reply) {
    let (label, mut text) = (ui.weak(label), current.to_owned());
    let field = if target == TextField::Title {
        TextEdit::singleline(&mut text)
    } else {
        TextEdit::multiline(&mut text).desired_rows(2)
    };
    let response = ui.add(field.id_salt(target).desired_width(f32::INFINITY).margin(5)).labelled_by(label.id);
    if response.changed() {
        reply.written = Some((target, text));
    }
    reply.run_if(response.lost_focus(), Command::FinishEdit);
}

fn caption_ui(ui: &mut Ui, index: usize, caption: &Caption, scenery: &Scenery<'_>, reply: &mut Reply) {
    let playback = scenery.playback;
    ui.spacing_mut().button_padding = [6.0, 2.0].into();
    ui.separator();
    ui.horizontal(|ui| {
        match playback.step_of_caption(index) {
            Some(step) => reply.run_if(ui.link(format!("Go to step {step}")).clicked(), Command::Seek(step as f64)),
            None => {
                ui.colored_label(ui.visuals().error_fg_color, "No longer applies");
                let step = playback.timeline.position();
                let is_free = step > 0 && playback.caption_at(step).is_none();
                reply.run_if(ui.add_enabled(is_free, Button::new("Pin here")).clicked(), Command::PinCaption(index));
            }
        }
        reply.run_if(ui.button("Remove").clicked(), Command::RemoveCaption(index));
    });
    ui.add(Label::new(RichText::new(&caption.text).weak()).truncate());
}
