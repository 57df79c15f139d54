//! Primitives as pixels, and PNG.

use std::io::{self, Write};

use beachline::Point;
use tiny_skia::{FillRule, LineCap, LineJoin, Paint, Path, PathBuilder, Pixmap, Stroke, StrokeDash, Transform};

use super::exporter::{DrawList, Exporter};
use crate::picture::{Color, Pen, Primitive, TextLine};
use crate::type_face;

/// Writes the current step. The title and the notes go into text chunks.
pub fn write_png(exporter: &mut Exporter, out: &mut dyn Write) -> io::Result<()> {
    let base = draw_base(exporter)?;
    let pixmap = draw_step(exporter, base);

    let mut encoder = png::Encoder::new(out, pixmap.width(), pixmap.height());
    encoder.set_color(png::ColorType::Rgba);
    let scene = &exporter.export.scene;
    for (key, text) in [("Title", &scene.title), ("Description", &scene.notes)] {
        if !text.is_empty() {
            encoder.add_itxt_chunk(key.to_owned(), text.replace('\0', ""))?;
        }
    }
    let mut writer = encoder.write_header()?;
    // Every pixel is opaque, so it does not matter that they are premultiplied.
    writer.write_image_data(pixmap.data())?;
    Ok(writer.finish()?)
}

/// The paper and the finished diagram.
pub fn draw_base(exporter: &Exporter) -> io::Result<Pixmap> {
    let [width, height] = exporter.export.size;
    let mut pixmap = Pixmap::new(width, height).ok_or_else(|| io::Error::other("the picture is too large"))?;
    let Color([red, green, blue, _]) = exporter.look.palette.paper;
    pixmap.fill(tiny_skia::Color::from_rgba8(red, green, blue, u8::MAX));
    Ok(draw_over(pixmap, &exporter.base(), exporter.scale))
}

/// The current step, over `base`.
pub fn draw_step(exporter: &mut Exporter, base: Pixmap) -> Pixmap {
    draw_over(base, &exporter.step(), exporter.scale)
}

fn draw_over(pixmap: Pixmap, list: &DrawList, scale: f64) -> Pixmap {
    let mut rasterizer = Rasterizer { pixmap, pixels_from_sheet: Transform::from_scale(scale as f32, scale as f32) };
    list.for_each_primitive(|primitive| match primitive {
        Primitive::Area { region, color } => rasterizer.area(&list.loops(region), color),
        Primitive::Line { points, pen } => rasterizer.line(points, pen),
        Primitive::Disc { center, radius, fill, outline } => rasterizer.disc(center, radius, fill, outline),
        Primitive::Text(line) => rasterizer.text(line),
    });
    rasterizer.pixmap
}

/// Draws primitives on a pixmap. One that is too small to have a path is left out.
struct Rasterizer {
    pixmap: Pixmap,
    pixels_from_sheet: Transform,
}

impl Rasterizer {
    fn area(&mut self, loops: &[Vec<Point>], color: Color) {
        if let Some(path) = path(loops.iter().map(Vec::as_slice)) {
            self.pixmap.fill_path(&path, &paint(color), FillRule::EvenOdd, self.pixels_from_sheet, None);
        }
    }

    fn line(&mut self, points: &[Point], pen: Pen) {
        if let Some(path) = path([points]) {
            self.stroke(&path, pen);
        }
    }

    fn disc(&mut self, center: Point, radius: f64, fill: Option<Color>, outline: Option<Pen>) {
        let Some(circle) = PathBuilder::from_circle(center.x as f32, center.y as f32, radius as f32) else { return };
        if let Some(color) = fill {
            self.pixmap.fill_path(&circle, &paint(color), FillRule::Winding, self.pixels_from_sheet, None);
        }
        if let Some(pen) = outline {
            self.stroke(&circle, pen);
        }
    }

    fn text(&mut self, line: TextLine<'_>) {
        let Some(letters) = type_face::outline(line.text, line.size as f32, line.is_bold) else { return };
        let mut left = line.at.x;
        if line.is_centred {
            left -= type_face::width(line.text, line.is_bold) * line.size / 2.0;
        }
        let pixels_from_letters = self.pixels_from_sheet.pre_translate(left as f32, line.at.y as f32);
        self.pixmap.fill_path(&letters, &paint(line.color), FillRule::Winding, pixels_from_letters, None);
    }

    fn stroke(&mut self, path: &Path, pen: Pen) {
        let dash = pen.dash.and_then(|length| StrokeDash::new(vec![length as f32; 2], 0.0));
        // Round caps would narrow the gaps between dashes, and show as darker spots where translucent lines meet.
        let line_cap = if dash.is_none() && pen.color.is_opaque() { LineCap::Round } else { LineCap::Butt };
        let stroke =
            Stroke { width: pen.width as f32, line_cap, line_join: LineJoin::Round, dash, ..Stroke::default() };
        self.pixmap.stroke_path(path, &paint(pen.color), &stroke, self.pixels_from_sheet, None);
    }
}

fn paint(Color([red, green, blue, opacity]): Color) -> Paint<'static> {
    let mut paint = Paint::default();
    paint.set_color_rgba8(red, green, blue, opacity);
    paint
}

/// `None` if the polylines have no chord.
fn path<'a>(polylines: impl IntoIterator<Item = &'a [Point]>) -> Option<Path> {
    let mut path = PathBuilder::new();
    for polyline in polylines {
        let Some((first, rest)) = polyline.split_first() else { continue };
        path.move_to(first.x as f32, first.y as f32);
        for point in rest {
            path.line_to(point.x as f32, point.y as f32);
        }
    }
    path.finish()
}
