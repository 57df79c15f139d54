//! What the nesting of circles has in place of the queue and the strip: the hierarchy, and the line's intervals.

use beachline::{Point, Rect};
use egui::{CursorIcon, Role, ScrollArea, Sense, Ui, WidgetInfo, vec2};

use super::drawn::{self, ScrolledChips, TYPE_SIZE};
use crate::app::form;
use crate::app::player::command::PlayCommand;
use crate::app::requests::Requests;
use crate::app::theme::{FINGER_ROW_HEIGHT, RADIUS, ROW_HEIGHT};
use crate::app::view_state::ViewState;
use crate::panels::STRIP_HEIGHT;
use crate::panels::nesting::{self, HierarchyEntry};
use crate::playback::nesting::NestingRun;
use crate::words::counted;

const HIERARCHY_TYPE_SIZE: f64 = 14.0;

/// The tree so far.
pub fn hierarchy_ui(ui: &mut Ui, run: &NestingRun, view: &ViewState<'_>, requests: &mut Requests) {
    ui.spacing_mut().item_spacing.y = 0.0;
    let row_count = HierarchyEntry::count(run);
    let row_height = form::either(ui.ctx(), ROW_HEIGHT, FINGER_ROW_HEIGHT);
    ScrollArea::vertical().id_salt("hierarchy").auto_shrink(false).show_rows(ui, row_height, row_count, |ui, rows| {
        let origin = ui.cursor().min;
        let frame = Rect::new(Point::default(), Point::new(ui.available_width().into(), ui.available_height().into()));
        for row in rows.clone() {
            row_ui(ui, HierarchyEntry::at(run, row), row_height, view, requests);
        }
        let mut painter = drawn::painter(view, HIERARCHY_TYPE_SIZE);
        nesting::draw_hierarchy(run, rows, frame, row_height.into(), &mut painter);
        drawn::ui(ui, &painter.drawing, origin, requests);
    });
}

/// The button under a row of the hierarchy.
fn row_ui(ui: &mut Ui, entry: HierarchyEntry, height: f32, view: &ViewState<'_>, requests: &mut Requests) {
    let (rect, response) = ui.allocate_exact_size(vec2(ui.available_width(), height), Sense::click());
    response.widget_info(|| WidgetInfo::labeled(Role::Button, true, entry.spoken(view.playback())));
    if response.hovered() {
        ui.painter().rect_filled(rect, RADIUS, view.theme.hover);
    }
    requests.on_click(&response.on_hover_cursor(CursorIcon::PointingHand), PlayCommand::ShowLevel(entry.circle));
}

pub fn strip_ui(ui: &mut Ui, run: &NestingRun, view: &ViewState<'_>, requests: &mut Requests) {
    let count = run.intervals().len();
    let tests = counted(run.position.operations(), "geometric test");
    ui.weak(format!("Sweep line · {}, bottom to top · {tests} so far", counted(count, "interval")));
    let mut painter = drawn::painter(view, TYPE_SIZE);
    let pitch = nesting::interval_pitch(run, ui.available_width().into(), &painter);
    let height = (STRIP_HEIGHT * TYPE_SIZE).ceil();
    ScrolledChips { id_salt: "intervals", count, pitch, height, scroll_to: None }.ui(ui, requests, |strip| {
        nesting::draw_intervals(run, strip, &mut painter);
        painter.drawing
    });
}
