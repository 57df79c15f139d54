//! Small widgets that several panels share.

use egui::text::{LayoutJob, TextWrapping};
use egui::{
    Align2, Button, Color32, CursorIcon, FontId, Frame, Margin, Response, RichText, Role, ScrollArea, Sense, Stroke,
    Ui, WidgetInfo, WidgetText, vec2,
};

use super::{form, theme};

const LIST_ROW_HEIGHT: f32 = 42.0;
/// What a menu leaves free of the window's height, for its frame and its button.
const ROOM_AROUND_MENU: f32 = 76.0;

/// Two lines of a list.
pub struct ListRow {
    pub title: String,
    /// At the right of the title.
    pub figure: String,
    pub detail: String,
    pub is_chosen: bool,
    /// Of the title, if it is not the usual one.
    pub ink: Option<Color32>,
}

pub fn primary_button_ui(ui: &mut Ui, text: &str) -> Response {
    let theme = theme::of(ui);
    let text = RichText::new(text).color(theme.on_accent);
    ui.add(Button::new(text).fill(theme.accent()).stroke(Stroke::new(1.0, theme.accent())).min_size(vec2(72.0, 0.0)))
}

/// Running text, with room between its lines.
pub fn prose_ui(ui: &mut Ui, text: &str) -> Response {
    ui.label(RichText::new(text).line_height(Some(19.0)))
}

pub fn problem_ui(ui: &mut Ui, text: &str) {
    ui.colored_label(ui.visuals().error_fg_color, text);
}

/// The result of work in the background; without one, a line that says why there is none.
pub fn outcome_ui<'a, T>(ui: &mut Ui, outcome: Option<&'a Result<T, String>>) -> Option<&'a T> {
    match outcome {
        Some(Ok(result)) => return Some(result),
        Some(Err(why)) => problem_ui(ui, why),
        None => {
            ui.weak("Working…");
        }
    }
    None
}

/// A coloured box as wide as `ui`.
pub fn tinted_box_ui(ui: &mut Ui, fill: Color32, contents: impl FnOnce(&mut Ui)) -> Response {
    let frame = Frame::new().fill(fill).corner_radius(theme::RADIUS).inner_margin(Margin::symmetric(8, 5));
    let shown = frame.show(ui, |ui| {
        ui.set_width(ui.available_width());
        contents(ui);
    });
    shown.response
}

/// Running text on a coloured ground.
pub fn note_ui(ui: &mut Ui, text: &str, fill: Color32) {
    tinted_box_ui(ui, fill, |ui| {
        prose_ui(ui, text);
    });
}

/// With an empty box where it is off: the fill that it shares with sliders would make it look disabled.
pub fn checkbox_ui(ui: &mut Ui, is_on: &mut bool, text: impl Into<WidgetText>) -> Response {
    let theme = theme::of(ui);
    let usual_look = ui.visuals().widgets.inactive;
    let inactive = &mut ui.visuals_mut().widgets.inactive;
    inactive.bg_fill = theme.card;
    inactive.bg_stroke = Stroke::new(1.0, theme.faint);
    let response = ui.checkbox(is_on, text.into());
    ui.visuals_mut().widgets.inactive = usual_look;
    response
}

/// A list that fills the rest of `ui`, and makes only the rows in sight. Gives the place of a row that was clicked.
pub fn list_ui(ui: &mut Ui, count: usize, row_at: impl Fn(usize) -> ListRow) -> Option<usize> {
    let mut clicked = None;
    ui.spacing_mut().item_spacing.y = 0.0;
    ScrollArea::vertical().id_salt("rows").auto_shrink(false).show_rows(ui, LIST_ROW_HEIGHT, count, |ui, places| {
        for place in places {
            if list_row_ui(ui, row_at(place)).clicked() {
                clicked = Some(place);
            }
        }
    });
    clicked
}

fn list_row_ui(ui: &mut Ui, row: ListRow) -> Response {
    let ListRow { title, figure, detail, is_chosen, ink } = row;
    let theme = theme::of(ui);
    let (rect, mut response) = ui.allocate_exact_size(vec2(ui.available_width(), LIST_ROW_HEIGHT), Sense::click());
    response.widget_info(|| WidgetInfo::labeled(Role::Button, true, format!("{title}: {detail}, {figure}")));

    let painter = ui.painter();
    if is_chosen {
        painter.rect_filled(rect, theme::RADIUS, theme.accent_soft);
    } else if response.hovered() || response.has_focus() {
        painter.rect_filled(rect, theme::RADIUS, theme.hover);
    }
    let inner = rect.shrink2(vec2(7.0, 4.0));
    painter.text(inner.left_top(), Align2::LEFT_TOP, title, FontId::proportional(14.0), ink.unwrap_or(theme.text));
    painter.text(inner.right_top(), Align2::RIGHT_TOP, figure, FontId::proportional(13.0), theme.faint);

    let mut second_line = LayoutJob::simple_singleline(detail.clone(), FontId::proportional(12.5), theme.faint);
    second_line.wrap = TextWrapping::truncate_at_width(inner.width());
    let second_line = painter.layout_job(second_line);
    if second_line.elided {
        response = response.on_hover_text(detail);
    }
    painter.galley(inner.left_top() + vec2(0.0, 18.0), second_line, theme.faint);
    response.on_hover_cursor(CursorIcon::PointingHand)
}

/// Widgets side by side, which on a phone or a tablet go on in the next line if they must.
pub fn row_ui(ui: &mut Ui, contents: impl FnOnce(&mut Ui)) {
    if form::is_handheld(ui.ctx()) {
        ui.horizontal_wrapped(contents);
    } else {
        ui.horizontal(contents);
    }
}

/// The contents of a menu. With rows for fingers it may be higher than the window, and then it scrolls.
pub fn long_menu_ui(ui: &mut Ui, contents: impl FnOnce(&mut Ui)) {
    if !form::is_handheld(ui.ctx()) {
        return contents(ui);
    }
    ui.spacing_mut().button_padding = vec2(10.0, 0.0);
    ui.spacing_mut().item_spacing.y = 0.0;
    ui.style_mut().wrap_mode = Some(egui::TextWrapMode::Extend);
    scrolled_beyond_ui(ui, ui.ctx().content_rect().height() - ROOM_AROUND_MENU, contents);
}

/// For a menu or a dialog, which is as high as its `contents` up to `height`.
pub fn scrolled_beyond_ui<R>(ui: &mut Ui, height: f32, contents: impl FnOnce(&mut Ui) -> R) -> R {
    let height = height.max(0.0);
    ScrollArea::vertical().max_height(height).min_scrolled_height(height).show(ui, contents).inner
}

/// Whether a dialog, a menu or a floating button is over `ui` at a place.
pub fn is_covered(pos: egui::Pos2, ui: &Ui) -> bool {
    ui.ctx().layer_id_at(pos).is_some_and(|layer| layer != ui.layer_id())
}

/// A plot that only shows: it neither moves nor follows the pointer.
pub fn fixed_plot(plot: egui_plot::Plot<'_>) -> egui_plot::Plot<'_> {
    plot.show_x(false)
        .show_y(false)
        .sense(Sense::hover())
        .allow_zoom(false)
        .allow_drag(false)
        .allow_scroll(false)
        .allow_boxed_zoom(false)
}
