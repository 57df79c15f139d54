//! Primitives as TikZ commands.

use beachline::{Point, Vec2};

use super::latex::escaped;
use crate::export::exporter::{DrawList, to_hundredths};
use crate::picture::{Color, Pen, Primitive, TextLine};

/// The y axis points down, as it does on the sheet.
const OPTIONS: &str = "x=1pt, y=-1pt, even odd rule, line join=round";
/// A path goes on in a new line after this many coordinates, since TeX reads lines of limited length.
const COORDINATES_IN_A_LINE: usize = 8;

/// A sheet at the size that it has on paper.
pub struct TikzPicture {
    sheet_size: Vec2,
    /// TeX's points for each unit of the sheet.
    scale: f64,
}

impl TikzPicture {
    /// As large as `room` allows, which is in points.
    pub fn fitting(sheet_size: Vec2, room: Vec2) -> Self {
        Self { sheet_size, scale: (room.x / sheet_size.x).min(room.y / sheet_size.y) }
    }

    /// In points.
    pub fn size(&self) -> Vec2 {
        self.sheet_size * self.scale
    }

    /// A `tikzpicture` environment that draws the lists, one over the other.
    pub fn environment(&self, lists: &[DrawList]) -> String {
        let far_corner = self.coordinate(Point::default() + self.sheet_size);
        let mut lines =
            vec![format!(r"\begin{{tikzpicture}}[{OPTIONS}]"), format!(r"\clip (0,0) rectangle {far_corner};")];
        for list in lists {
            list.for_each_primitive(|primitive| {
                lines.push(match primitive {
                    Primitive::Area { region, color } => self.area(&list.loops(region), color),
                    Primitive::Line { points, pen } => self.line(points, pen),
                    Primitive::Disc { center, radius, fill, outline } => self.disc(center, radius, fill, outline),
                    Primitive::Text(line) => self.text(line),
                });
            });
        }
        lines.push(r"\end{tikzpicture}".to_owned());
        lines.join("\n")
    }

    fn area(&self, loops: &[Vec<Point>], color: Color) -> String {
        let cycles: Vec<String> = loops.iter().map(|corners| self.polyline(corners) + "--cycle").collect();
        format!(r"\path[{}] {};", color_options("fill", color), cycles.join(" "))
    }

    fn line(&self, points: &[Point], pen: Pen) -> String {
        format!(r"\path[{}] {};", self.pen_options(pen), self.polyline(points))
    }

    fn disc(&self, center: Point, radius: f64, fill: Option<Color>, outline: Option<Pen>) -> String {
        let mut options = Vec::new();
        if let Some(color) = fill {
            options.push(color_options("fill", color));
        }
        if let Some(pen) = outline {
            options.push(self.pen_options(pen));
        }
        format!(r"\path[{}] {} circle[radius={}pt];", options.join(", "), self.coordinate(center), self.length(radius))
    }

    fn text(&self, line: TextLine<'_>) -> String {
        let size = self.length(line.size);
        let weight = if line.is_bold { r"\bfseries" } else { "" };
        let font = format!(r"\fontsize{{{size}}}{{{size}}}\sffamily{weight}");
        let anchor = if line.is_centred { "base" } else { "base west" };
        let color = color_options("text", line.color);
        let at = self.coordinate(line.at);
        format!(r"\node[anchor={anchor}, inner sep=0, {color}, font={font}] at {at} {{{}}};", escaped(line.text))
    }

    fn pen_options(&self, pen: Pen) -> String {
        let ends = match pen.dash {
            Some(dash) => format!("dash pattern=on {0}pt off {0}pt", self.length(dash)),
            None => "line cap=round".to_owned(),
        };
        format!("{}, line width={}pt, {ends}", color_options("draw", pen.color), self.length(pen.width))
    }

    fn polyline(&self, points: &[Point]) -> String {
        let mut coordinates: Vec<String> = points.iter().map(|&point| self.coordinate(point)).collect();
        coordinates.dedup();
        let lines: Vec<String> = coordinates.chunks(COORDINATES_IN_A_LINE).map(|line| line.join("--")).collect();
        lines.join("\n  --")
    }

    fn coordinate(&self, point: Point) -> String {
        format!("({},{})", self.length(point.x), self.length(point.y))
    }

    /// A length on the sheet, in points.
    fn length(&self, units: f64) -> f64 {
        to_hundredths(units * self.scale)
    }
}

/// `key` is "fill", "draw" or "text".
fn color_options(key: &str, color: Color) -> String {
    let Color([red, green, blue, _]) = color;
    let mut options = format!("{key}={{rgb,255:red,{red};green,{green};blue,{blue}}}");
    if !color.is_opaque() {
        options += &format!(", {key} opacity={}", to_hundredths(color.opacity()));
    }
    options
}
