//! The band below a picture that holds the words of its step: a heading, and a few lines of text.

use beachline::{Point, Rect, Vec2};

use crate::export::Export;
use crate::picture::{Item, Look};
use crate::type_face;

/// The size of the font is this share of the sheet's width, and no less than can be read. But so many ems have to fit
/// into the sheet's height.
const FONT_SHARE: f64 = 0.017;
const LEAST_FONT_SIZE: f64 = 11.0;
const LEAST_EMS_HIGH: f64 = 16.0;

const TEXT_LINES: usize = 3;
/// The heading and the margins above and below take as much room as this many lines.
const OTHER_LINES: f64 = 2.1;

// In ems.
const LINE_PITCH: f64 = 1.35;
const SIDE_MARGIN: f64 = 1.4;
const TOP_MARGIN: f64 = 0.5;

/// Of the line between the picture and the band.
const RULE_WIDTH: f64 = 1.0;

fn font_size(sheet: Vec2) -> f64 {
    (FONT_SHARE * sheet.x).max(LEAST_FONT_SIZE).min(sheet.y / LEAST_EMS_HIGH)
}

/// At most half of the sheet.
pub fn band_height(sheet: Vec2) -> f64 {
    let wanted = font_size(sheet) * LINE_PITCH * (TEXT_LINES as f64 + OTHER_LINES);
    wanted.min(sheet.y / 2.0)
}

/// The band for the current step. It fills the sheet below `top`.
pub fn band(export: &Export, top: f64, sheet: Vec2, look: &Look) -> Vec<Item> {
    let palette = look.palette;
    let frame = Rect::new(Point::new(0.0, top), Point::default() + sheet);
    let rule = vec![frame.min, Point::new(frame.max.x, top)];
    let mut items = vec![
        Item::Rectangle { frame, color: palette.paper },
        Item::Line { points: rule, pen: look.pen(RULE_WIDTH, palette.unswept) },
    ];

    let size = font_size(sheet);
    let ems_wide = (sheet.x - 2.0 * SIDE_MARGIN * size) / size;
    let start_of_row = |row: usize| {
        let ems_down = TOP_MARGIN + LINE_PITCH * (row as f64 + 1.0);
        Point::new(SIDE_MARGIN * size, top + size * ems_down)
    };

    let words = export.playback.words(&export.scene);
    let title = &export.scene.title;
    let heading = if title.is_empty() { words.heading.to_owned() } else { format!("{title}: {}", words.heading) };
    if let Some(text) = type_face::wrap(&heading, ems_wide, 1).pop() {
        let color = words.kind.map_or(palette.edge, |kind| palette.event(kind));
        items.push(Item::Text { start: start_of_row(0), text, size, color, is_bold: true });
    }
    let lines = type_face::wrap(words.caption.as_ref().unwrap_or(&words.text), ems_wide, TEXT_LINES);
    for (index, text) in lines.into_iter().enumerate() {
        items.push(Item::Text { start: start_of_row(index + 1), text, size, color: palette.edge, is_bold: false });
    }
    items
}
