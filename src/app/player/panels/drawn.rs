//! Shows what [`crate::panels`] has drawn, and links its parts to the canvas.

use beachline::Point;
use egui::{Align, Pos2, Rect, Role, ScrollArea, Sense, Ui, WidgetInfo, vec2};

use crate::app::paint::Brush;
use crate::app::requests::Requests;
use crate::app::view_state::ViewState;
use crate::panels::{ChipRow, PanelDrawing, PanelPainter};

/// The size of the type in the window's own panels.
pub const TYPE_SIZE: f64 = 13.0;

pub fn painter<'a>(view: &ViewState<'a>, type_size: f64) -> PanelPainter<'a> {
    PanelPainter::new(view.playback(), view.theme.palette, type_size, view.focus)
}

/// `origin` is where the drawing's top left corner is in the window.
pub fn ui(ui: &Ui, drawing: &PanelDrawing, origin: Pos2, requests: &mut Requests) {
    let mut brush = Brush::new(ui.ctx(), origin);
    ui.painter().add(brush.shapes(&drawing.items));
    for (index, spot) in drawing.spots.iter().enumerate() {
        let rect = Rect::from_min_max(brush.place(spot.frame.min), brush.place(spot.frame.max));
        let (role, sense) =
            if spot.focus.is_some() { (Role::Button, Sense::click()) } else { (Role::Label, Sense::hover()) };
        let response = ui.interact(rect, ui.scope_id().with(("spot", index)), sense);
        response.widget_info(|| WidgetInfo::labeled(role, true, &spot.label));
        if let Some(focus) = spot.focus {
            requests.link_to(&response, focus);
        }
        if let Some(tooltip) = spot.tooltip {
            response.on_hover_text(tooltip);
        }
    }
}

/// A row of chips in an area that scrolls sideways. Its lengths are in points.
pub struct ScrolledChips {
    pub id_salt: &'static str,
    pub count: usize,
    pub pitch: f64,
    pub height: f64,
    /// A chip to bring into the middle.
    pub scroll_to: Option<usize>,
}

impl ScrolledChips {
    pub fn ui(&self, ui: &mut Ui, requests: &mut Requests, draw: impl FnOnce(ChipRow) -> PanelDrawing) {
        let Self { count, pitch, height, .. } = *self;
        let area = ScrollArea::horizontal().id_salt(self.id_salt).auto_shrink([false, true]).animated(false);
        area.show_viewport(ui, |ui, in_sight| {
            let width = (pitch * count as f64).floor().max(1.0);
            let (strip, _) = ui.allocate_exact_size(vec2(width as f32, height as f32), Sense::hover());
            if let Some(place) = self.scroll_to {
                let middle = strip.left_center() + vec2((pitch * (place as f64 + 0.5)) as f32, 0.0);
                ui.scroll_to_rect(Rect::from_pos(middle), Some(Align::Center));
            }
            let sight = beachline::Rect::new(
                Point::new(in_sight.left().into(), 0.0),
                Point::new(in_sight.right().into(), height),
            );
            self::ui(ui, &draw(ChipRow { count, left: 0.0, pitch, sight }), strip.min, requests);
        });
    }
}
