//! Primitives as SVG.

use std::io::{self, Write};

use beachline::Point;

use super::exporter::{DrawList, Exporter, to_hundredths};
use crate::picture::{Color, Item, Pen, Primitive, TextLine, Viewport};

/// The attributes of the `svg` element that all others inherit.
pub const DEFAULTS: &str =
    r#"fill="none" fill-rule="evenodd" stroke-linejoin="round" font-family="Inter, Helvetica, Arial, sans-serif""#;

/// Writes the current step.
pub fn write(exporter: &mut Exporter, out: &mut dyn Write) -> io::Result<()> {
    let [width, height] = exporter.export.size;
    let view = format!("0 0 {} {}", exporter.size.x, exporter.size.y);
    writeln!(
        out,
        r#"<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="{view}" {DEFAULTS}>"#
    )?;
    let scene = &exporter.export.scene;
    for (tag, text) in [("title", &scene.title), ("desc", &scene.notes)] {
        if !text.is_empty() {
            writeln!(out, "<{tag}>{}</{tag}>", escaped(text))?;
        }
    }
    writeln!(out, "{}{}</svg>", elements(&exporter.base()), elements(&exporter.step()))
}

/// An element for each primitive, each on a line of its own.
pub fn elements(list: &DrawList) -> String {
    let mut elements = String::new();
    list.for_each_primitive(|primitive| {
        elements += &match primitive {
            Primitive::Area { region, color } => area_element(&list.loops(region), color),
            Primitive::Line { points, pen } => line_element(points, pen),
            Primitive::Disc { center, radius, fill, outline } => disc_element(center, radius, fill, outline),
            Primitive::Text(line) => text_element(line),
        };
    });
    elements
}

/// The same for items that fill a view, in a figure that is no export of a playback.
pub fn svg_elements(items: Vec<Item>, view: Viewport) -> String {
    elements(&DrawList::new(items, view, view.size))
}

fn area_element(loops: &[Vec<Point>], color: Color) -> String {
    if loops.is_empty() {
        return String::new();
    }
    let data: String = loops.iter().map(|corners| path_data(corners) + "Z").collect();
    format!("<path d=\"{data}\"{}/>\n", color_attributes("fill", color))
}

fn line_element(points: &[Point], pen: Pen) -> String {
    format!("<path d=\"{}\"{}/>\n", path_data(points), pen_attributes(pen))
}

fn disc_element(center: Point, radius: f64, fill: Option<Color>, outline: Option<Pen>) -> String {
    let [x, y, radius] = [center.x, center.y, radius].map(to_hundredths);
    let fill = fill.map(|color| color_attributes("fill", color)).unwrap_or_default();
    let outline = outline.map(pen_attributes).unwrap_or_default();
    format!("<circle cx=\"{x}\" cy=\"{y}\" r=\"{radius}\"{fill}{outline}/>\n")
}

fn text_element(line: TextLine<'_>) -> String {
    let [x, y, size] = [line.at.x, line.at.y, line.size].map(to_hundredths);
    let fill = color_attributes("fill", line.color);
    let weight = if line.is_bold { r#" font-weight="600""# } else { "" };
    let anchor = if line.is_centred { r#" text-anchor="middle""# } else { "" };
    format!("<text x=\"{x}\" y=\"{y}\" font-size=\"{size}\"{fill}{weight}{anchor}>{}</text>\n", escaped(line.text))
}

/// A polyline as the `d` attribute of a path. The pairs that follow the first are lines, without a command of their
/// own.
fn path_data(points: &[Point]) -> String {
    let pair = |point: &Point| format!("{} {}", to_hundredths(point.x), to_hundredths(point.y));
    let mut pairs: Vec<String> = points.iter().map(pair).collect();
    pairs.dedup();
    format!("M{}", pairs.join(" "))
}

/// `property` is "fill" or "stroke". Each attribute has a space before it.
fn color_attributes(property: &str, color: Color) -> String {
    let mut attributes = format!(r#" {property}="{}""#, hex(color));
    if !color.is_opaque() {
        attributes += &format!(r#" {property}-opacity="{}""#, to_hundredths(color.opacity()));
    }
    attributes
}

fn pen_attributes(pen: Pen) -> String {
    let mut attributes = color_attributes("stroke", pen.color);
    attributes += &format!(r#" stroke-width="{}""#, to_hundredths(pen.width));
    if let Some(dash) = pen.dash {
        attributes += &format!(r#" stroke-dasharray="{}""#, to_hundredths(dash));
    } else if pen.color.is_opaque() {
        // Round caps would show as darker spots where translucent lines meet.
        attributes += r#" stroke-linecap="round""#;
    }
    attributes
}

/// As `#rrggbb`, without its opacity.
pub fn hex(Color([red, green, blue, _]): Color) -> String {
    format!("#{red:02x}{green:02x}{blue:02x}")
}

/// Text that stays text in XML and in HTML. What XML cannot hold at all becomes the replacement character.
pub fn escaped(text: &str) -> String {
    let mut escaped = String::new();
    for letter in text.chars() {
        match letter {
            '<' | '>' | '&' | '"' | '\'' => escaped += &format!("&#{};", u32::from(letter)),
            '\n' | '\t' | '\r' => escaped.push(letter),
            '\0'..' ' | '\u{fffe}' | '\u{ffff}' => escaped.push(char::REPLACEMENT_CHARACTER),
            _ => escaped.push(letter),
        }
    }
    escaped
}
