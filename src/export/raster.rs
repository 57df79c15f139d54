//! Strokes as pixels, and PNG.

use std::io::{self, Write};

use beachline::Point;
use tiny_skia::{FillRule, LineCap, LineJoin, Paint, Path, PathBuilder, Pixmap, StrokeDash, Transform};

use super::exporter::{Exporter, Stroke};
use super::type_face;
use crate::picture::{Color, Pen};

fn paint(Color([red, green, blue, opacity]): Color) -> Paint<'static> {
    let mut paint = Paint::default();
    paint.set_color_rgba8(red, green, blue, opacity);
    paint
}

fn path<'a>(polylines: impl IntoIterator<Item = &'a Vec<Point>>) -> Option<Path> {
    let mut path = PathBuilder::new();
    for (place, at) in polylines.into_iter().flat_map(|points| points.iter().enumerate()) {
        if place == 0 { path.move_to(at.x as f32, at.y as f32) } else { path.line_to(at.x as f32, at.y as f32) }
    }
    path.finish()
}

fn outline(pixmap: &mut Pixmap, path: &Path, pen: Pen, scale: Transform) {
    let dash = pen.dash.and_then(|dash| StrokeDash::new(vec![dash as f32; 2], 0.0));
    let line_cap = if dash.is_some() || pen.color.0[3] < 255 { LineCap::Butt } else { LineCap::Round };
    let stroke =
        tiny_skia::Stroke { width: pen.width as f32, line_cap, line_join: LineJoin::Round, dash, ..Default::default() };
    pixmap.stroke_path(path, &paint(pen.color), &stroke, scale, None);
}

/// `None` for a stroke too small to have a path.
fn draw_one(pixmap: &mut Pixmap, stroke: &Stroke, scale: Transform) -> Option<()> {
    match *stroke {
        Stroke::Area { ref loops, color } => {
            pixmap.fill_path(&path(loops)?, &paint(color), FillRule::EvenOdd, scale, None)
        }
        Stroke::Line { ref points, pen } => outline(pixmap, &path([points])?, pen, scale),
        Stroke::Disc { at, radius, fill, rim } => {
            let circle = PathBuilder::from_circle(at.x as f32, at.y as f32, radius as f32)?;
            fill.into_iter().for_each(|fill| pixmap.fill_path(&circle, &paint(fill), FillRule::Winding, scale, None));
            outline(pixmap, &circle, rim?, scale);
        }
        Stroke::Text { at, ref text, size, color, is_bold, is_centred } => {
            let left = at.x - if is_centred { type_face::width(text, is_bold) * size / 2.0 } else { 0.0 };
            let (letters, placed) =
                (type_face::outline(text, size as f32, is_bold)?, scale.pre_translate(left as f32, at.y as f32));
            pixmap.fill_path(&letters, &paint(color), FillRule::Winding, placed, None);
        }
    }
    Some(())
}

impl Exporter {
    /// The paper and the finished diagram.
    pub fn raster_base(&self) -> io::Result<Pixmap> {
        let ([width, height], Color([red, green, blue, _])) = (self.export.size, self.look.palette.paper);
        let mut pixmap = Pixmap::new(width, height).ok_or_else(|| io::Error::other("the picture is too large"))?;
        pixmap.fill(tiny_skia::Color::from_rgba8(red, green, blue, 255));
        Ok(self.drawn_over(pixmap, &self.base()))
    }

    /// The current step, over `base`.
    pub fn raster(&mut self, base: Pixmap) -> Pixmap {
        let strokes = self.step();
        self.drawn_over(base, &strokes)
    }

    fn drawn_over(&self, mut pixmap: Pixmap, strokes: &[Stroke]) -> Pixmap {
        let scale = Transform::from_scale(self.scale as f32, self.scale as f32);
        strokes.iter().for_each(|stroke| _ = draw_one(&mut pixmap, stroke, scale));
        pixmap
    }
}

/// The title and the notes go into text chunks.
pub fn write_png(exporter: &mut Exporter, out: &mut dyn Write) -> io::Result<()> {
    let (base, [width, height]) = (exporter.raster_base()?, exporter.export.size);
    let (pixmap, scene) = (exporter.raster(base), &exporter.export.scene);
    let mut encoder = png::Encoder::new(out, width, height);
    encoder.set_color(png::ColorType::Rgba);
    for (key, text) in
        [("Title", &scene.title), ("Description", &scene.notes)].into_iter().filter(|(_, text)| !text.is_empty())
    {
        encoder.add_itxt_chunk(key.to_owned(), text.replace('\0', ""))?;
    }
    let mut writer = encoder.write_header()?;
    // Every pixel is opaque, so it does not matter that they are premultiplied.
    writer.write_image_data(pixmap.data())?;
    Ok(writer.finish()?)
}
