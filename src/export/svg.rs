//! Strokes as SVG.

use std::io::{self, Write};

use beachline::Point;

use super::exporter::{Exporter, Stroke};
use crate::picture::{Color, Pen};

/// What the `svg` element gives to all strokes.
pub const DEFAULTS: &str =
    r#"fill="none" fill-rule="evenodd" stroke-linejoin="round" font-family="Inter, Helvetica, Arial, sans-serif""#;

/// Text that stays text in XML and in HTML. What XML cannot hold at all becomes the replacement character.
pub fn escaped(text: &str) -> String {
    let escape = |letter: char| match letter {
        '<' | '>' | '&' | '"' | '\'' => format!("&#{};", u32::from(letter)),
        '\n' | '\t' | '\r' => letter.to_string(),
        '\0'..' ' | '\u{fffe}' | '\u{ffff}' => '\u{fffd}'.to_string(),
        _ => letter.to_string(),
    };
    text.chars().map(escape).collect()
}

pub fn hex(Color([red, green, blue, _]): Color) -> String {
    format!("#{red:02x}{green:02x}{blue:02x}")
}

/// To a hundredth of a unit.
pub fn short(number: f64) -> f64 {
    (number * 100.0).round() / 100.0 + 0.0
}

fn paint(what: &str, color: Color) -> String {
    let opacity = (color.0[3] < 255).then(|| format!(r#" {what}-opacity="{}""#, short(f64::from(color.0[3]) / 255.0)));
    format!(r#" {what}="{}"{}"#, hex(color), opacity.unwrap_or_default())
}

fn outline(pen: Pen) -> String {
    let ends = match pen.dash {
        Some(dash) => format!(r#" stroke-dasharray="{}""#, short(dash)),
        None if pen.color.0[3] == 255 => r#" stroke-linecap="round""#.to_owned(),
        None => String::new(),
    };
    format!(r#"{} stroke-width="{}"{ends}"#, paint("stroke", pen.color), short(pen.width))
}

fn data(points: &[Point]) -> String {
    let mut pairs: Vec<String> = points.iter().map(|at| format!("{} {}", short(at.x), short(at.y))).collect();
    pairs.dedup();
    format!("M{}", pairs.join(" "))
}

pub fn elements(strokes: &[Stroke]) -> String {
    let element = |stroke: &Stroke| match *stroke {
        Stroke::Area { ref loops, .. } if loops.is_empty() => String::new(),
        Stroke::Area { ref loops, color } => {
            format!(
                "<path d=\"{}\"{}/>\n",
                loops.iter().map(|points| data(points) + "Z").collect::<String>(),
                paint("fill", color)
            )
        }
        Stroke::Line { ref points, pen } => format!("<path d=\"{}\"{}/>\n", data(points), outline(pen)),
        Stroke::Disc { at, radius, fill, rim } => {
            let (fill, rim) =
                (fill.map(|fill| paint("fill", fill)).unwrap_or_default(), rim.map(outline).unwrap_or_default());
            format!("<circle cx=\"{}\" cy=\"{}\" r=\"{}\"{fill}{rim}/>\n", short(at.x), short(at.y), short(radius))
        }
        Stroke::Text { at, ref text, size, color, is_bold, is_centred } => format!(
            "<text x=\"{}\" y=\"{}\" font-size=\"{}\"{}{}{}>{}</text>\n",
            short(at.x),
            short(at.y),
            short(size),
            paint("fill", color),
            if is_bold { r#" font-weight="600""# } else { "" },
            if is_centred { r#" text-anchor="middle""# } else { "" },
            escaped(text)
        ),
    };
    strokes.iter().map(element).collect()
}

pub fn write(exporter: &mut Exporter, out: &mut dyn Write) -> io::Result<()> {
    let ([width, height], size, scene) = (exporter.export.size, exporter.size, &exporter.export.scene);
    let view = format!("0 0 {} {}", size.x, size.y);
    writeln!(
        out,
        r#"<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="{view}" {DEFAULTS}>"#
    )?;
    for (tag, text) in
        [("title", &scene.title), ("desc", &scene.notes)].into_iter().filter(|(_, text)| !text.is_empty())
    {
        writeln!(out, "<{tag}>{}</{tag}>", escaped(text))?;
    }
    writeln!(out, "{}{}</svg>", elements(&exporter.base()), elements(&exporter.step()))
}
