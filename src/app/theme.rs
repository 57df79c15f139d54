//! The colours, sizes and type of everything around the canvas.

use beachline::EventKind;
use egui::{Color32, CornerRadius, FontId, Margin, Stroke, TextStyle, Ui, Vec2, vec2};

use crate::app::{fonts, form, touch};
use crate::panels::PanelColors;
use crate::picture::{Color, Palette};

pub const TOP_MARGIN: Margin = Margin { left: 12, right: 12, top: 4, bottom: 8 };
pub const BOTTOM_MARGIN: Margin = Margin { left: 12, right: 12, top: 6, bottom: 4 };
pub const STRIP_MARGIN: Margin = Margin { left: 12, right: 0, top: 5, bottom: 0 };
pub const SIDE_MARGIN: Margin = Margin { left: 10, right: 12, top: 0, bottom: 0 };
pub const SIDE_WIDTH: f32 = 380.0;
pub const WIDEST_COLUMN: f32 = 620.0;
pub const DRAWER_MARGIN: Margin = Margin { left: 12, right: 10, top: 0, bottom: 0 };
pub const DRAWER_WIDTH: f32 = 330.0;
pub const RADIUS: u8 = 6;
pub const ROW_HEIGHT: f32 = 24.0;
/// The height of a control for the mouse, and of one for a finger.
pub const MOUSE_SIZE: f32 = 22.0;
pub const FINGER_SIZE: f32 = 40.0;
/// The rows of a list may be a little lower, since they are as wide as it is.
pub const FINGER_ROW_HEIGHT: f32 = 34.0;

/// The smallest window whose side column holds the step's words above a drawer.
const ROOM_FOR_BOTH: Vec2 = vec2(1150.0, 680.0);
/// The narrowest window in which a drawer gets a column of its own. The canvas then still has over half of the width.
const ROOM_FOR_TWO_COLUMNS: f32 = 1800.0;

#[derive(Debug)]
pub struct Theme {
    pub palette: &'static Palette,
    pub window: Color32,
    pub card: Color32,
    pub border: Color32,
    pub text: Color32,
    pub faint: Color32,
    /// Behind what is selected.
    pub accent_soft: Color32,
    /// On top of the accent.
    pub on_accent: Color32,
    pub hover: Color32,
}

const LIGHT: Theme = Theme::new(&Palette::LIGHT, &PanelColors::LIGHT, Color32::from_rgb(0xe8, 0xeb, 0xef));

const DARK: Theme = Theme::new(&Palette::DARK, &PanelColors::DARK, Color32::from_rgb(0x32, 0x3a, 0x47));

impl Theme {
    const fn new(palette: &'static Palette, colors: &PanelColors, hover: Color32) -> Self {
        const fn opaque(Color([red, green, blue, _]): Color) -> Color32 {
            Color32::from_rgb(red, green, blue)
        }
        Self {
            palette,
            window: opaque(colors.window),
            card: opaque(colors.card),
            border: opaque(colors.border),
            text: opaque(colors.text),
            faint: opaque(colors.faint),
            accent_soft: opaque(colors.accent_soft),
            on_accent: opaque(colors.on_accent),
            hover,
        }
    }

    pub fn accent(&self) -> Color32 {
        color(self.palette.accent)
    }

    /// Behind whatever has the one highlight.
    pub fn highlight(&self) -> Color32 {
        color(self.palette.highlight.with_opacity(0.35))
    }

    /// For words that say that something is right, in green, or that it is not, in orange.
    pub fn verdict_ink(&self, is_good: bool) -> Color32 {
        color(self.palette.hues[verdict_hue(is_good)].ink)
    }

    /// Behind such words.
    pub fn verdict_ground(&self, is_good: bool) -> Color32 {
        color(self.palette.hues[verdict_hue(is_good)].tint)
    }

    /// Of a step's heading: that of its kind of event, if it has one.
    pub fn heading_ink(&self, kind: Option<EventKind>) -> Color32 {
        kind.map_or(self.text, |kind| color(self.palette.event(kind)))
    }

    pub fn card_frame(&self) -> egui::Frame {
        egui::Frame::new()
            .fill(self.card)
            .stroke(Stroke::new(1.0, self.border))
            .corner_radius(RADIUS + 2)
            .inner_margin(12)
    }

    fn apply(&self, style: &mut egui::Style) {
        style.text_styles = [
            (TextStyle::Small, FontId::proportional(12.0)),
            (TextStyle::Body, FontId::proportional(14.0)),
            (TextStyle::Button, FontId::proportional(14.0)),
            (TextStyle::Monospace, FontId::monospace(12.5)),
            (TextStyle::Heading, bold(20.0)),
        ]
        .into();
        style.spacing.item_spacing = vec2(6.0, 6.0);
        style.spacing.button_padding = vec2(10.0, 5.0);
        style.spacing.interact_size.y = MOUSE_SIZE;
        style.spacing.scroll =
            egui::style::ScrollStyle { bar_width: 6.0, foreground_color: false, ..egui::style::ScrollStyle::thin() };
        style.interaction.selectable_labels = false;
        self.apply_colors(&mut style.visuals);
    }

    fn apply_colors(&self, visuals: &mut egui::Visuals) {
        let accent = self.accent();
        visuals.panel_fill = self.window;
        visuals.window_fill = self.card;
        visuals.extreme_bg_color = self.window;
        visuals.window_stroke = Stroke::new(1.0, self.border);
        visuals.window_corner_radius = CornerRadius::same(RADIUS + 4);
        visuals.menu_corner_radius = CornerRadius::same(RADIUS + 2);
        visuals.weak_text_color = Some(self.faint);
        visuals.hyperlink_color = accent;
        visuals.error_fg_color = color(self.palette.sweep);
        visuals.selection.bg_fill = self.accent_soft;
        visuals.selection.stroke = Stroke::new(1.0, accent);
        let widgets = &mut visuals.widgets;
        for (widget, fill, border) in [
            (&mut widgets.noninteractive, self.card, self.border),
            (&mut widgets.inactive, self.card, self.border),
            (&mut widgets.hovered, self.hover, self.faint),
            (&mut widgets.open, self.hover, self.border),
            (&mut widgets.active, self.accent_soft, accent),
        ] {
            widget.weak_bg_fill = fill;
            widget.bg_fill = self.border;
            widget.bg_stroke = Stroke::new(1.0, border);
            widget.fg_stroke = Stroke::new(1.4, self.text);
            widget.expansion = 0.0;
            widget.corner_radius = CornerRadius::same(RADIUS - 1);
        }
    }
}

fn verdict_hue(is_good: bool) -> usize {
    const ORANGE: usize = 1;
    const GREEN: usize = 2;
    if is_good { GREEN } else { ORANGE }
}

pub fn color(Color([red, green, blue, opacity]): Color) -> Color32 {
    Color32::from_rgba_unmultiplied(red, green, blue, opacity)
}

pub fn bold(size: f32) -> FontId {
    FontId::new(size, fonts::bold_family())
}

pub fn of(ui: &Ui) -> &'static Theme {
    if ui.visuals().dark_mode { &DARK } else { &LIGHT }
}

/// Whether the words of the step stay in sight while a drawer is open.
pub fn has_room_for_both(ctx: &egui::Context) -> bool {
    let window = ctx.content_rect().size();
    window.x >= ROOM_FOR_BOTH.x && window.y >= ROOM_FOR_BOTH.y
}

/// Whether a drawer stands left of the canvas, and not in the side column.
pub fn has_room_for_two_columns(ctx: &egui::Context) -> bool {
    ctx.content_rect().width() >= ROOM_FOR_TWO_COLUMNS
}

pub fn palette(is_dark: bool) -> &'static Palette {
    if is_dark { DARK.palette } else { LIGHT.palette }
}

/// Also gives the controls the size that suits the window's form.
pub fn choose(ctx: &egui::Context, is_dark: bool) {
    ctx.set_theme(if is_dark { egui::Theme::Dark } else { egui::Theme::Light });
    let height = form::either(ctx, MOUSE_SIZE, FINGER_SIZE);
    if ctx.global_style().spacing.interact_size.y != height {
        ctx.all_styles_mut(|style| style.spacing.interact_size.y = height);
        ctx.request_discard("the controls have another size");
    }
}

pub fn install(ctx: &egui::Context) {
    ctx.set_fonts(fonts::definitions());
    touch::install(ctx);
    // Lists and the picture leave out what is out of sight, so egui need not measure each mesh in each frame.
    ctx.tessellation_options_mut(|options| options.coarse_tessellation_culling = false);
    // The command table has these keys.
    ctx.options_mut(|options| options.zoom_with_keyboard = false);
    ctx.style_mut_of(egui::Theme::Light, |style| LIGHT.apply(style));
    ctx.style_mut_of(egui::Theme::Dark, |style| DARK.apply(style));
}
