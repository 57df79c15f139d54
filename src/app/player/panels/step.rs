//! The current step in plain words, with its caption and the pseudocode of its handler.

use egui::{Button, Response, RichText, Sides, Ui, vec2};

use crate::app::player::command::PlayCommand;
use crate::app::requests::Requests;
use crate::app::view_state::ViewState;
use crate::app::widgets::{note_ui, prose_ui};
use crate::picture::Phase;
use crate::playback::story::StoryPosition;
use crate::playback::{Run, Words};

pub fn ui(ui: &mut Ui, view: &ViewState<'_>, requests: &mut Requests) {
    let playback = view.playback();
    let words = playback.words(view.document().scene());
    ui.spacing_mut().item_spacing.y = 5.0;

    let heading = RichText::new(words.heading).color(view.theme.heading_ink(words.kind)).heading();
    let place = format!("Step {} of {}", playback.position(), playback.len());
    Sides::new().shrink_left().truncate().show(ui, |ui| ui.label(heading), |ui| ui.weak(place));

    if let Some(remark) = view.player.remark() {
        note_ui(ui, remark, view.theme.highlight());
    }
    if let Some(caption) = &words.caption
        && playback.phase().is_none()
    {
        note_ui(ui, caption, view.theme.accent_soft);
    }
    // While a line is being shown, the pseudocode comes first. It then stays in one place, above words of any length.
    if words.line.is_some() {
        pseudocode_ui(ui, &words, playback.run(), requests);
        prose_ui(ui, &words.text_and_hint());
    } else {
        prose_ui(ui, &words.text_and_hint());
        pseudocode_ui(ui, &words, playback.run(), requests);
    }
}

fn pseudocode_ui(ui: &mut Ui, words: &Words<'_>, run: &Run, requests: &mut Requests) {
    ui.scope(|ui| {
        ui.spacing_mut().item_spacing.y = 0.0;
        ui.spacing_mut().button_padding.y = 1.0;
        ui.spacing_mut().interact_size.y = 20.0;
        for (line, code) in words.pseudocode.iter().enumerate() {
            let is_current = words.line == Some(line);
            let text = RichText::new(format!("{}  {code}", line + 1)).monospace();
            let button = Button::selectable(is_current, if is_current { text } else { text.weak() })
                // An empty text at the right keeps the code at the left.
                .right_text("")
                .truncate()
                .min_size(vec2(ui.available_width(), 0.0));
            let response = ui.add(button);
            match run {
                Run::Sweep(sweep) => link_to_phase(response, sweep.phases()[line], is_current, requests),
                Run::Story(run) => link_to_next_step(response, line, &run.position, requests),
                Run::Nesting(run) => link_to_next_step(response, line, &run.position, requests),
            }
        }
    });
}

/// A click on the line that is shown goes back to the step as a whole.
fn link_to_phase(response: Response, phase: Phase, is_current: bool, requests: &mut Requests) {
    let phase = if is_current { None } else { Some(phase) };
    requests.on_click(&response.on_hover_text("Shift+→ and Shift+← go line by line."), PlayCommand::ShowPhase(phase));
}

fn link_to_next_step(response: Response, line: usize, position: &StoryPosition, requests: &mut Requests) {
    if response.on_hover_text("Go to the next step of this line.").clicked()
        && let Some(step) = position.next_step_of_line(line)
    {
        requests.run(PlayCommand::Seek(step as f64));
    }
}
