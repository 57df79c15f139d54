//! The pseudocode of the run, with the way that the step takes through it.

use egui::{
    Align2, Button, CursorIcon, FontId, Frame, Panel, Rect, Response, RichText, Role, ScrollArea, Sense, Ui,
    WidgetInfo, vec2,
};

use crate::app::form;
use crate::app::player::command::PlayCommand;
use crate::app::requests::Requests;
use crate::app::theme::{FINGER_SIZE, RADIUS, Theme, color};
use crate::app::view_state::ViewState;
use crate::playback::Run;
use crate::playback::pseudocode::{CodeLine, INDENT_WIDTH, LineState, WIDEST_LINE};
use crate::playback::story::StoryPosition;

const LINE_HEIGHT: f32 = 15.0;
/// Lines move closer together, down to this, where even the folded code does not fit.
const LEAST_LINE_HEIGHT: f32 = 12.0;
const TYPE_SIZE: f32 = 12.5;
/// Keeps rounding from costing a line that fits exactly.
const SLACK: f32 = 0.5;

/// Of the row with the buttons and the words of a line, which holds three lines of those.
const LINE_WORDS_HEIGHT: f32 = 52.0;

// In ems.
const CHARACTER_WIDTH: f32 = 0.602;
const SIDE_MARGIN: f32 = 0.7;
/// Of the bar beside the lines that have something to do in the step.
const BAR_WIDTH: f32 = 0.22;
/// The font has no bold face, so the current line is drawn twice, this far apart.
const EMBOLDENING: f32 = 0.04;

/// The height that [`ui`] wants, out of `room`. It is more if even the folded code does not fit.
pub fn height_within(room: f32, view: &ViewState<'_>) -> f32 {
    lines_within(room, view).len() as f32 * LINE_HEIGHT
}

/// Fills `ui`. Its lines are too low for a finger, so buttons go through them, beside the words of the line shown.
pub fn with_buttons_ui(ui: &mut Ui, view: &ViewState<'_>, requests: &mut Requests) {
    if view.playback().sweep().is_some() {
        let row = Panel::bottom("lines").show_separator_line(false).resizable(false).frame(Frame::NONE);
        row.exact_size(LINE_WORDS_HEIGHT)
            .show(ui, |ui| ui.horizontal_centered(|ui| line_buttons_ui(ui, view, requests)));
    }
    ScrollArea::vertical().id_salt("pseudocode").auto_shrink(false).show(ui, |ui| self::ui(ui, view, requests));
}

fn line_buttons_ui(ui: &mut Ui, view: &ViewState<'_>, requests: &mut Requests) {
    for (arrow, name, command) in
        [("↑", "Previous line", PlayCommand::PreviousPhase), ("↓", "Next line", PlayCommand::NextPhase)]
    {
        let button = Button::new(arrow).min_size(vec2(FINGER_SIZE, FINGER_SIZE));
        requests.on_click(&ui.add(button).accessible_name(name), command);
    }
    let playback = view.playback();
    let words = match playback.phase() {
        Some(_) => RichText::new(playback.words(view.document().scene()).text),
        None => RichText::new("The arrows go through the step line by line.").weak(),
    };
    ScrollArea::vertical().id_salt("words of the line").min_scrolled_height(0.0).show(ui, |ui| {
        ui.add(egui::Label::new(words.size(TYPE_SIZE)).wrap());
    });
}

/// Branches that are not taken are folded as far as the height of `ui` calls for.
pub fn ui(ui: &mut Ui, view: &ViewState<'_>, requests: &mut Requests) {
    let lines = lines_within(ui.available_height(), view);
    let line_height =
        ((ui.available_height() + SLACK) / lines.len().max(1) as f32).floor().clamp(LEAST_LINE_HEIGHT, LINE_HEIGHT);
    // A panel that is too narrow gets smaller type, and no line is cut.
    let ems_wide = WIDEST_LINE as f32 * CHARACTER_WIDTH + SIDE_MARGIN;
    let type_size = TYPE_SIZE.min(ui.available_width() / ems_wide).max(1.0);
    ui.scope(|ui| {
        ui.spacing_mut().item_spacing.y = 0.0;
        for (place, line) in lines.iter().enumerate() {
            let is_link = line.phase.is_some() || view.playback().sweep().is_none();
            let sense = if is_link { Sense::click() } else { Sense::hover() };
            let (rect, response) = ui.allocate_exact_size(vec2(ui.available_width(), line_height), sense);
            let role = if is_link { Role::Button } else { Role::Label };
            response.widget_info(|| WidgetInfo::selected(role, true, line.state == LineState::Current, &line.text));
            if is_link && (response.hovered() || response.has_focus()) {
                ui.painter().rect_filled(rect, RADIUS / 2, view.theme.hover);
            }
            paint_line(ui, rect, line, type_size, view.theme);
            match view.playback().run() {
                Run::Sweep(_) => link_to_phase(response, line, requests),
                Run::Story(run) => link_to_next_step(response, place, &run.position, requests),
                Run::Nesting(run) => link_to_next_step(response, place, &run.position, requests),
            }
        }
    });
}

fn lines_within(room: f32, view: &ViewState<'_>) -> Vec<CodeLine> {
    view.playback().pseudocode().lines(((room + SLACK) / LINE_HEIGHT) as usize)
}

fn paint_line(ui: &Ui, rect: Rect, line: &CodeLine, size: f32, theme: &Theme) {
    let painter = ui.painter();
    let ink = match line.state {
        LineState::Current => theme.accent(),
        LineState::Taken => theme.text,
        LineState::Idle | LineState::NotTaken => color(theme.palette.unswept_label),
    };
    let indent = (line.indent * INDENT_WIDTH) as f32 * CHARACTER_WIDTH;
    let start = rect.left_center() + vec2((SIDE_MARGIN + indent) * size, 0.0);
    let write = |at| painter.text(at, Align2::LEFT_CENTER, &line.text, FontId::monospace(size), ink);

    if line.state == LineState::Current {
        painter.rect_filled(rect, RADIUS / 2, theme.accent_soft);
        write(start + vec2(EMBOLDENING * size, 0.0));
    }
    if matches!(line.state, LineState::Current | LineState::Taken) {
        painter.rect_filled(rect.with_max_x(rect.left() + BAR_WIDTH * size), 0, theme.accent());
    }
    write(start);
}

/// A click on the line that is shown goes back to the step as a whole.
fn link_to_phase(response: Response, line: &CodeLine, requests: &mut Requests) {
    if line.phase.is_none() {
        return;
    }
    let goal = if line.state == LineState::Current { None } else { line.phase };
    let response = response.on_hover_cursor(CursorIcon::PointingHand);
    let tooltip = form::either(&response.ctx, "Shift+→ and Shift+← go line by line.", "Show this line.");
    requests.on_click(&response.on_hover_text(tooltip), PlayCommand::ShowPhase(goal));
}

fn link_to_next_step(response: Response, line: usize, position: &StoryPosition, requests: &mut Requests) {
    if response.on_hover_text("Go to the next step of this line.").clicked()
        && let Some(step) = position.next_step_of_line(line)
    {
        requests.run(PlayCommand::Seek(step as f64));
    }
}
