//! What the nesting of circles has in place of the queue and the strip: the hierarchy, and the line's intervals.

use egui::{
    Align2, Color32, CursorIcon, FontId, Rect, Role, ScrollArea, Sense, Stroke, StrokeKind, Ui, Vec2, WidgetInfo, pos2,
    vec2,
};

use crate::app::player::command::PlayCommand;
use crate::app::requests::Requests;
use crate::app::theme::{RADIUS, ROW_HEIGHT, color};
use crate::app::view_state::ViewState;
use crate::playback::nesting::NestingRun;
use crate::words::counted;

const INDENT: f32 = 20.0;
/// However deep a row is, it keeps this much room for its name.
const NAME_ROOM: f32 = 70.0;
/// A row whose parent is farther up than this many rows gets no line to it.
const LONGEST_LINK: usize = 500;

const CHIP: Vec2 = vec2(50.0, 28.0);
const GAP: f32 = 3.0;

/// A row of the tree. Its root is the plane, which is no circle.
#[derive(Clone, Copy)]
struct TreeEntry {
    circle: Option<usize>,
    depth: usize,
}

fn entry_at(run: &NestingRun, row: usize) -> TreeEntry {
    match row.checked_sub(1).map(|index| run.rows()[index]) {
        Some(row) => TreeEntry { circle: Some(row.shape), depth: row.depth + 1 },
        None => TreeEntry { circle: None, depth: 0 },
    }
}

/// The tree so far.
pub fn hierarchy_ui(ui: &mut Ui, run: &NestingRun, view: &ViewState<'_>, requests: &mut Requests) {
    ui.spacing_mut().item_spacing.y = 0.0;
    let row_count = run.rows().len() + 1;
    ScrollArea::vertical().id_salt("hierarchy").auto_shrink(false).show_rows(ui, ROW_HEIGHT, row_count, |ui, rows| {
        // In a deep tree, the rows in sight start at the left.
        let least_depth = rows.clone().map(|row| entry_at(run, row).depth).min().unwrap_or(0);
        for row in rows {
            row_ui(ui, run, row, least_depth.saturating_sub(1), view, requests);
        }
    });
}

/// `leftmost_depth` is the depth that is not indented.
fn row_ui(
    ui: &mut Ui,
    run: &NestingRun,
    row: usize,
    leftmost_depth: usize,
    view: &ViewState<'_>,
    requests: &mut Requests,
) {
    let theme = view.theme;
    let TreeEntry { circle, depth } = entry_at(run, row);
    let name = circle.map_or("the plane".to_owned(), circle_name);
    let (rect, response) = ui.allocate_exact_size(vec2(ui.available_width(), ROW_HEIGHT), Sense::click());
    response.widget_info(|| WidgetInfo::labeled(Role::Button, true, format!("{name} at depth {depth}")));

    let painter = ui.painter();
    if response.hovered() {
        painter.rect_filled(rect, RADIUS, theme.hover.gamma_multiply(0.8));
    } else if view.playback().is_finished() && run.level() == circle {
        painter.rect_filled(rect, RADIUS, theme.accent_soft.gamma_multiply(0.8));
    }

    let indented = rect.left() + 12.0 + INDENT * (depth - leftmost_depth) as f32;
    let dot = pos2(indented.min(rect.right() - NAME_ROOM), rect.center().y);
    let parent_row = (0..row).rev().take(LONGEST_LINK).find(|&above| entry_at(run, above).depth < depth);
    if let Some(parent_row) = parent_row {
        // An L from just under the parent's dot to just left of this one.
        let corner = dot - vec2(INDENT, 0.0);
        let top = corner - vec2(0.0, ROW_HEIGHT * (row - parent_row) as f32 - 7.0);
        painter.line(vec![top, corner, dot - vec2(7.0, 0.0)], Stroke::new(1.2, theme.faint));
    }
    let [fill, ink] = fill_and_ink(circle, view);
    painter.circle(dot, 6.0, fill, Stroke::new(1.6, ink));
    painter.text(dot + vec2(12.0, 0.0), Align2::LEFT_CENTER, name, FontId::proportional(14.0), theme.text);
    requests.on_click(&response.on_hover_cursor(CursorIcon::PointingHand), PlayCommand::ShowLevel(circle));
}

pub fn strip_ui(ui: &mut Ui, run: &NestingRun, view: &ViewState<'_>) {
    let intervals = run.intervals();
    let tests = counted(run.position.operations(), "geometric test");
    ui.weak(format!("Sweep line · {}, bottom to top · {tests} so far", counted(intervals.len(), "interval")));
    ScrollArea::horizontal().id_salt("intervals").auto_shrink([false, true]).show_viewport(ui, |ui, in_sight| {
        let pitch = CHIP.x + GAP;
        let (strip, _) = ui.allocate_exact_size(vec2(pitch * intervals.len() as f32, CHIP.y + GAP), Sense::hover());
        let first = (in_sight.left() / pitch) as usize;
        // One more at each end, which may be partly in sight.
        let count = (in_sight.width() / pitch) as usize + 2;
        for (place, interval) in intervals.iter().enumerate().skip(first).take(count) {
            let rect = Rect::from_min_size(strip.min + vec2(pitch * place as f32, 0.0), CHIP);
            let [fill, ink] = fill_and_ink(interval.owner, view);
            let name = interval.owner.map_or("out".to_owned(), circle_name);
            ui.painter().rect(rect, RADIUS, fill, Stroke::new(1.0, ink), StrokeKind::Inside);
            ui.painter().text(rect.center(), Align2::CENTER_CENTER, name, FontId::proportional(13.0), view.theme.text);
        }
    });
}

fn circle_name(shape: usize) -> String {
    format!("c{}", shape + 1)
}

/// Those of a circle; the plane is plain.
fn fill_and_ink(circle: Option<usize>, view: &ViewState<'_>) -> [Color32; 2] {
    let Some(shape) = circle else { return [view.theme.card, view.theme.faint] };
    let hue = view.playback().style().hue_of_shape(shape, view.theme.palette);
    [color(hue.tint), color(hue.ink)]
}
