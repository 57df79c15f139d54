//! Small widgets that several panels share.

use egui::{Align, Align2, Button, FontId, Layout, Response, RichText, Sense, Stroke, Ui, WidgetInfo};

use super::theme;

pub fn primary_button_ui(ui: &mut Ui, text: &str) -> Response {
    let theme = theme::of(ui);
    let text = RichText::new(text).color(theme.on_accent);
    ui.add(Button::new(text).fill(theme.accent()).stroke(Stroke::new(1.0, theme.accent())).min_size([72.0, 0.0].into()))
}

/// Running text, with room between its lines.
pub fn prose_ui(ui: &mut Ui, text: &str) -> Response {
    ui.label(RichText::new(text).line_height(Some(19.0)))
}

/// The buttons at the foot of a dialog, from right to left.
pub fn button_row_ui<T>(ui: &mut Ui, buttons: impl FnOnce(&mut Ui) -> T) -> T {
    ui.add_space(12.0);
    ui.horizontal(|ui| ui.with_layout(Layout::right_to_left(Align::Center), buttons).inner).inner
}
/// Two lines of a list.
pub struct Row {
    pub title: String,
    /// At the right of the title.
    pub figure: String,
    pub detail: String,
    pub is_chosen: bool,
    /// Of the title, if it is not the usual one.
    pub ink: Option<egui::Color32>,
}

/// A list that fills the rest of `ui`, and makes only the rows in sight.
pub fn rows_ui(ui: &mut Ui, count: usize, row: impl Fn(usize) -> Row, mut shown: impl FnMut(usize, Response)) {
    const HEIGHT: f32 = 42.0;
    let theme = theme::of(ui);
    ui.spacing_mut().item_spacing.y = 0.0;
    egui::ScrollArea::vertical().id_salt("rows").auto_shrink(false).show_rows(ui, HEIGHT, count, |ui, places| {
        for place in places {
            let Row { title, figure, detail, is_chosen, ink } = row(place);
            let (rect, response) = ui.allocate_exact_size([ui.available_width(), HEIGHT].into(), Sense::click());
            response
                .widget_info(|| WidgetInfo::labeled(egui::Role::Button, true, format!("{title}: {detail}, {figure}")));
            if is_chosen || response.hovered() || response.has_focus() {
                ui.painter().rect_filled(rect, theme::RADIUS, if is_chosen { theme.accent_soft } else { theme.hover });
            }
            let (inner, font) = (rect.shrink2([7.0, 4.0].into()), FontId::proportional);
            ui.painter().text(inner.left_top(), Align2::LEFT_TOP, title, font(14.0), ink.unwrap_or(theme.text));
            ui.painter().text(inner.right_top(), Align2::RIGHT_TOP, figure, font(13.0), theme.faint);
            let mut line = egui::text::LayoutJob::simple_singleline(detail.clone(), font(12.5), theme.faint);
            line.wrap = egui::text::TextWrapping::truncate_at_width(inner.width());
            let line = ui.painter().layout_job(line);
            let response = if line.elided { response.on_hover_text(detail) } else { response };
            ui.painter().galley(inner.left_top() + egui::vec2(0.0, 18.0), line, theme.faint);
            shown(place, response.on_hover_cursor(egui::CursorIcon::PointingHand));
        }
    });
}

/// A plot that only shows: it neither moves nor follows the pointer.
pub fn still(plot: egui_plot::Plot<'_>) -> egui_plot::Plot<'_> {
    let blind = plot.show_x(false).show_y(false).sense(Sense::hover());
    blind.allow_zoom(false).allow_drag(false).allow_scroll(false).allow_boxed_zoom(false)
}

/// With an empty box where it is off: the fill that it shares with sliders would make it look disabled.
pub fn checkbox_ui(ui: &mut Ui, is_on: &mut bool, text: impl Into<egui::WidgetText>) -> Response {
    let (theme, before) = (theme::of(ui), ui.visuals().widgets.inactive);
    let inactive = &mut ui.visuals_mut().widgets.inactive;
    (inactive.bg_fill, inactive.bg_stroke) = (theme.card, Stroke::new(1.0, theme.faint));
    let response = ui.checkbox(is_on, text.into());
    ui.visuals_mut().widgets.inactive = before;
    response
}
