//! LaTeX documents: one TikZ picture on a page, or beamer frames with an overlay for each step.

mod latex;
mod picture;

use std::io::{self, Write};

use beachline::Vec2;

use self::latex::{escaped, preamble};
use self::picture::TikzPicture;
use super::Progress;
use super::exporter::{Exporter, to_hundredths};

/// The room for a picture, in points: on a page of its own, and on a slide.
const ROOM_ON_A_PAGE: Vec2 = Vec2::new(400.0, 560.0);
const ROOM_ON_A_SLIDE: Vec2 = Vec2::new(398.0, 178.0);
/// A page is this many points larger than its picture, so that rounding cannot push the picture off it.
const PAGE_ALLOWANCE: f64 = 1.0;
/// The room below the picture for a caption, in points.
const CAPTION_HEIGHT: f64 = 90.0;
/// A slide has room for this many characters. A longer caption is cut off.
const LONGEST_CAPTION: usize = 420;
/// TeX holds several copies of a frame in a fixed memory, so after this many bytes the overlays go on in a new one.
const MOST_BYTES_IN_A_FRAME: usize = 250_000;

/// Writes a document whose page is the picture. Its `tikzpicture` can be pasted into any other.
pub fn write_picture(exporter: &mut Exporter, out: &mut dyn Write) -> io::Result<()> {
    let tikz = TikzPicture::fitting(exporter.size, ROOM_ON_A_PAGE);
    let has_caption = exporter.export.has_caption;
    let room_below = if has_caption { CAPTION_HEIGHT } else { PAGE_ALLOWANCE };
    let width = to_hundredths(tikz.size().x + PAGE_ALLOWANCE);
    let height = to_hundredths(tikz.size().y + room_below);
    let title = escaped(&exporter.export.scene.title);

    writeln!(out, r"\documentclass{{article}}")?;
    writeln!(out, r"\usepackage[paperwidth={width}pt, paperheight={height}pt, margin=0pt]{{geometry}}")?;
    write!(out, "{}", preamble(&exporter.export.scene))?;
    writeln!(out, r"\title{{{title}}}")?;
    writeln!(out, r"\pagestyle{{empty}}")?;
    writeln!(out, r"\begin{{document}}")?;
    writeln!(out, r"\noindent{}", tikz.environment(&[exporter.base(), exporter.step()]))?;
    if has_caption {
        let caption = caption(exporter);
        writeln!(out, r"\par\medskip\noindent\sffamily\small \textbf{{{title}}}\par\noindent {caption}")?;
    }
    writeln!(out, r"\end{{document}}")
}

/// Writes slides. The finished diagram is set once, in a box that each overlay draws over.
pub fn write_slides(exporter: &mut Exporter, out: &mut dyn Write, progress: Progress<'_>) -> io::Result<()> {
    let tikz = TikzPicture::fitting(exporter.size, ROOM_ON_A_SLIDE);
    let title = escaped(exporter.export.title());

    writeln!(out, r"\documentclass[aspectratio=169]{{beamer}}")?;
    write!(out, "{}", preamble(&exporter.export.scene))?;
    writeln!(out, r"\setbeamertemplate{{navigation symbols}}{{}}")?;
    writeln!(out, r"\newsavebox\finished")?;
    writeln!(out, r"\begin{{document}}")?;
    writeln!(out, r"\sbox\finished{{{}}}", tikz.environment(&[exporter.base()]))?;

    let mut overlays = String::new();
    let mut overlay_count = 0;
    for cursor in exporter.cursors() {
        exporter.go_to(cursor, progress)?;
        overlay_count += 1;
        overlays += &overlay(overlay_count, &tikz.environment(&[exporter.step()]), &caption(exporter));

        let is_last = cursor == exporter.export.playback.end();
        if is_last || overlays.len() > MOST_BYTES_IN_A_FRAME {
            writeln!(out, r"\begin{{frame}}[t]")?;
            writeln!(out, r"\frametitle{{{title}}}")?;
            writeln!(out, r"{overlays}\end{{frame}}")?;
            overlays.clear();
            overlay_count = 0;
        }
    }
    writeln!(out, r"\end{{document}}")
}

/// The overlay with this number in its frame: `picture` over the finished diagram, and `caption` below.
fn overlay(number: usize, picture: &str, caption: &str) -> String {
    let figure = format!(r"\centerline{{\rlap{{\usebox\finished}}{picture}}}");
    format!(r"\only<{number}>{{{figure}\smallskip\scriptsize {caption}\par}}%") + "\n"
}

/// The heading and the words of the current step.
fn caption(exporter: &Exporter) -> String {
    let words = exporter.export.playback.words(&exporter.export.scene);
    let mut letters = words.caption.as_ref().unwrap_or(&words.text).chars();
    let shown: String = letters.by_ref().take(LONGEST_CAPTION).collect();
    let ellipsis = if letters.next().is_some() { r"\dots" } else { "" };
    format!(r"\textbf{{{}.}} {}{ellipsis}", escaped(words.heading), escaped(&shown))
}
