//! The program's font: the width of a text, where it breaks into lines, and its outline.

use skrifa::instance::{LocationRef, Size};
use skrifa::outline::OutlinePen;
use skrifa::{FontRef, GlyphId, MetadataProvider as _};
use tiny_skia::{Path, PathBuilder};

/// Inter, regular and semibold.
pub const FONTS: [&[u8]; 2] = if cfg!(target_family = "wasm") { SUBSET_FONTS } else { WHOLE_FONTS };

const WHOLE_FONTS: [&[u8]; 2] =
    [include_bytes!("../assets/fonts/Inter-Regular.otf"), include_bytes!("../assets/fonts/Inter-SemiBold.otf")];

/// The browser's, without rare letters. Made by `assets/fonts/subset.py`.
pub const SUBSET_FONTS: [&[u8]; 2] = [
    include_bytes!("../assets/fonts/Inter-Regular-Subset.otf"),
    include_bytes!("../assets/fonts/Inter-SemiBold-Subset.otf"),
];

/// Glyphs are measured at this size, and scaled from there.
const MEASURING_SIZE: f32 = 1000.0;
/// The room that wrapping allows for the space before a word and an ellipsis after it, in ems.
const ROOM_AROUND_A_WORD: f64 = 1.0;

fn font(is_bold: bool) -> FontRef<'static> {
    let [regular, semibold] = FONTS;
    FontRef::new(if is_bold { semibold } else { regular }).expect("the embedded fonts are valid")
}

/// Each glyph with its advance, in ems. A letter that the font lacks becomes the font's box.
fn glyphs(text: &str, is_bold: bool) -> impl Iterator<Item = (GlyphId, f32)> {
    let font = font(is_bold);
    let charmap = font.charmap();
    let metrics = font.glyph_metrics(Size::new(MEASURING_SIZE), LocationRef::default());
    text.chars().map(move |letter| {
        let glyph = charmap.map(letter).unwrap_or(GlyphId::NOTDEF);
        let advance = metrics.advance_width(glyph).unwrap_or_default() / MEASURING_SIZE;
        (glyph, advance)
    })
}

/// In ems.
pub fn width(text: &str, is_bold: bool) -> f64 {
    glyphs(text, is_bold).map(|(_, advance)| f64::from(advance)).sum()
}

/// Breaks `text` into at most `most_lines` lines that are `ems_wide`. An ellipsis stands for what does not fit. A word
/// is never broken, however long it is.
pub fn wrap(text: &str, ems_wide: f64, most_lines: usize) -> Vec<String> {
    // Bold is the wider weight, so the lines fit in either.
    let fits = |line: &str, word: &str| width(line, true) + width(word, true) + ROOM_AROUND_A_WORD <= ems_wide;
    let is_gap = |letter: char| letter.is_whitespace() || letter.is_control();
    let mut lines: Vec<String> = Vec::new();
    for word in text.split(is_gap).filter(|word| !word.is_empty()) {
        let is_on_last_line = lines.len() == most_lines;
        match lines.last_mut() {
            Some(line) if fits(line, word) => {
                line.push(' ');
                line.push_str(word);
            }
            Some(line) if is_on_last_line => {
                line.push('…');
                break;
            }
            _ => lines.push(word.to_owned()),
        }
    }
    lines
}

/// The outlines of the letters, with y down and the start of the baseline at the origin. `None` if nothing shows.
pub fn outline(text: &str, size: f32, is_bold: bool) -> Option<Path> {
    let outlines = font(is_bold).outline_glyphs();
    let mut pen = GlyphPen { path: PathBuilder::new(), left: 0.0 };
    for (glyph, advance) in glyphs(text, is_bold) {
        outlines.get(glyph)?.draw(Size::new(size), &mut pen).ok()?;
        pen.left += advance * size;
    }
    pen.path.finish()
}

/// Collects glyphs in one path, and turns their y axis down.
struct GlyphPen {
    path: PathBuilder,
    /// Where the glyph that is being drawn starts.
    left: f32,
}

impl OutlinePen for GlyphPen {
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
