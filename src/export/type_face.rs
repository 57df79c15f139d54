//! The program's type, as widths and outlines.

use skrifa::instance::{LocationRef, Size};
use skrifa::outline::OutlinePen;
use skrifa::{FontRef, GlyphId, MetadataProvider as _};
use tiny_skia::{Path, PathBuilder};

/// Inter, regular and semibold.
pub const FONTS: [&[u8]; 2] =
    [include_bytes!("../../assets/fonts/Inter-Regular.otf"), include_bytes!("../../assets/fonts/Inter-SemiBold.otf")];

fn font(is_bold: bool) -> FontRef<'static> {
    FontRef::new(FONTS[usize::from(is_bold)]).expect("the embedded fonts are valid")
}

/// Each glyph with its advance, in ems. A letter that the font lacks is its box.
fn glyphs(text: &str, is_bold: bool) -> impl Iterator<Item = (GlyphId, f32)> {
    let font = font(is_bold);
    let (letters, metrics) = (font.charmap(), font.glyph_metrics(Size::new(1000.0), LocationRef::default()));
    let glyph = move |letter: char| letters.map(letter).unwrap_or(GlyphId::NOTDEF);
    text.chars().map(glyph).map(move |glyph| (glyph, metrics.advance_width(glyph).unwrap_or_default() / 1000.0))
}

/// In ems.
pub fn width(text: &str, is_bold: bool) -> f64 {
    glyphs(text, is_bold).map(|(_, advance)| f64::from(advance)).sum()
}

/// At most `most` lines of at most `ems` each. What does not fit is left to an ellipsis.
pub fn wrap(text: &str, ems: f64, most: usize) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for word in text.split(|letter: char| letter.is_whitespace() || letter.is_control()).filter(|word| !word.is_empty())
    {
        let is_full = lines.len() == most;
        match lines.last_mut() {
            Some(line) if width(line, true) + width(word, true) + 1.0 <= ems => *line += &format!(" {word}"),
            Some(line) if is_full => {
                line.push('…');
                break;
            }
            _ => lines.push(word.to_owned()),
        }
    }
    lines
}

/// Draws glyphs one after another, with y down.
struct Tracer {
    path: PathBuilder,
    left: f32,
}

impl OutlinePen for Tracer {
    fn move_to(&mut self, x: f32, y: f32) {
        self.path.move_to(self.left + x, -y);
    }

    fn line_to(&mut self, x: f32, y: f32) {
        self.path.line_to(self.left + x, -y);
    }

    fn quad_to(&mut self, cx: f32, cy: f32, x: f32, y: f32) {
        self.path.quad_to(self.left + cx, -cy, self.left + x, -y);
    }

    fn curve_to(&mut self, ax: f32, ay: f32, bx: f32, by: f32, x: f32, y: f32) {
        self.path.cubic_to(self.left + ax, -ay, self.left + bx, -by, self.left + x, -y);
    }

    fn close(&mut self) {
        self.path.close();
    }
}

/// With the start of its baseline at the origin. `None` if nothing of it shows.
pub fn outline(text: &str, size: f32, is_bold: bool) -> Option<Path> {
    let (outlines, mut tracer) = (font(is_bold).outline_glyphs(), Tracer { path: PathBuilder::new(), left: 0.0 });
    for (glyph, advance) in glyphs(text, is_bold) {
        outlines.get(glyph)?.draw(Size::new(size), &mut tracer).ok()?;
        tracer.left += advance * size;
    }
    tracer.path.finish()
}
