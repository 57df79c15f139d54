//! Strokes as TikZ: one picture, or beamer frames with an overlay for each step.

use std::collections::BTreeSet;
use std::io::{self, Write};

use beachline::Point;

use super::Progress;
use super::exporter::{Exporter, Stroke};
use super::svg::short;
use crate::picture::{Color, Pen};

/// The room for a picture, in points: on a page of its own, and on a slide.
const PAGE: [f64; 2] = [400.0, 560.0];
const SLIDE: [f64; 2] = [398.0, 178.0];

/// A slide has room for this many characters of words.
const MOST_ON_A_SLIDE: usize = 420;

/// TeX holds several copies of a frame in a fixed memory, so after this many bytes the overlays go on in a new one.
const MOST_IN_A_FRAME: usize = 250_000;

const GREEK: &str = "αalpha βbeta γgamma δdelta εvarepsilon θtheta λlambda μmu πpi ρrho σsigma τtau φvarphi ωomega ΔDelta ΘTheta ΣSigma ΩOmega ≤leq ≥geq ≠neq ≈approx ∞infty √surd";

/// Text that stays text in LaTeX.
fn escaped(text: &str) -> String {
    let escape = |letter: char| match letter {
        '#' | '$' | '%' | '&' | '_' | '{' | '}' => format!("\\{letter}"),
        '\\' => "\\textbackslash{}".to_owned(),
        '^' => "\\textasciicircum{}".to_owned(),
        '~' => "\\textasciitilde{}".to_owned(),
        // Braces keep these from being read as an argument, or from joining their neighbours into another sign.
        '<' | '>' | '[' | ']' | '`' | '-' => format!("{{{letter}}}"),
        '−' => "$-$".to_owned(),
        _ if letter.is_control() || letter.is_whitespace() => " ".to_owned(),
        _ => GREEK
            .split(' ')
            .find_map(|entry| entry.strip_prefix(letter).filter(|_| !letter.is_ascii()))
            .map_or(letter.to_string(), |name| format!("$\\{name}$")),
    };
    text.chars().map(escape).collect()
}

/// XeLaTeX and LuaLaTeX take any character. pdfLaTeX would stop at one that it has no glyph for, and is told to print its
/// number instead.
fn preamble(exporter: &Exporter) -> String {
    let scene = &exporter.export.scene;
    let texts = [&scene.title, &scene.notes].into_iter().chain(scene.captions.iter().map(|caption| &caption.text));
    let letters: BTreeSet<char> =
        texts.flat_map(|text| escaped(text).chars().collect::<Vec<_>>()).filter(|letter| !letter.is_ascii()).collect();
    let fallback = |letter: char| {
        let code = format!("{:04X}", u32::from(letter));
        format!(
            "  \\ifcsname u8:\\detokenize{{{letter}}}\\endcsname\\else\\DeclareUnicodeCharacter{{{code}}}{{{{[}}U+{code}{{]}}}}\\fi\n"
        )
    };
    let fallbacks: String = letters.into_iter().map(fallback).collect();
    format!("\\usepackage{{tikz,iftex,lmodern}}\n\\ifPDFTeX\n  \\usepackage[T1]{{fontenc}}\n{fallbacks}\\fi\n")
}

/// Turns strokes into commands.
struct Plotter {
    /// Points for each unit.
    unit: f64,
    corner: Point,
}

fn color(what: &str, Color([red, green, blue, opacity]): Color) -> String {
    let opacity = (opacity < 255).then(|| format!(", {what} opacity={}", short(f64::from(opacity) / 255.0)));
    format!("{what}={{rgb,255:red,{red};green,{green};blue,{blue}}}{}", opacity.unwrap_or_default())
}

impl Plotter {
    fn new(exporter: &Exporter, [width, height]: [f64; 2]) -> Self {
        Self { unit: (width / exporter.size.x).min(height / exporter.size.y), corner: Point::default() + exporter.size }
    }

    fn place(&self, at: Point) -> String {
        format!("({},{})", short(at.x * self.unit), short(at.y * self.unit))
    }

    fn path(&self, points: &[Point]) -> String {
        let mut places: Vec<String> = points.iter().map(|&at| self.place(at)).collect();
        places.dedup();
        places.chunks(8).map(|row| row.join("--")).collect::<Vec<_>>().join("\n  --")
    }

    fn pen(&self, pen: Pen) -> String {
        let ends = pen.dash.map_or("line cap=round".to_owned(), |dash| {
            format!("dash pattern=on {0}pt off {0}pt", short(dash * self.unit))
        });
        format!("{}, line width={}pt, {ends}", color("draw", pen.color), short(pen.width * self.unit))
    }

    fn command(&self, stroke: &Stroke) -> String {
        match *stroke {
            Stroke::Area { ref loops, color: fill } => {
                let loops: Vec<String> = loops.iter().map(|points| self.path(points) + "--cycle").collect();
                format!("\\path[{}] {};\n", color("fill", fill), loops.join(" "))
            }
            Stroke::Line { ref points, pen } => format!("\\path[{}] {};\n", self.pen(pen), self.path(points)),
            Stroke::Disc { at, radius, fill, rim } => {
                let options: Vec<String> =
                    fill.map(|fill| color("fill", fill)).into_iter().chain(rim.map(|rim| self.pen(rim))).collect();
                format!(
                    "\\path[{}] {} circle[radius={}pt];\n",
                    options.join(", "),
                    self.place(at),
                    short(radius * self.unit)
                )
            }
            Stroke::Text { at, ref text, size, color: ink, .. } => {
                let font = format!("\\fontsize{{{0}}}{{{0}}}\\sffamily\\bfseries", short(size * self.unit));
                format!(
                    "\\node[anchor=base, inner sep=0, {}, font={font}] at {} {{{}}};\n",
                    color("text", ink),
                    self.place(at),
                    escaped(text)
                )
            }
        }
    }

    fn picture(&self, strokes: &[Stroke]) -> String {
        let commands: String = strokes.iter().map(|stroke| self.command(stroke)).collect();
        let options = "x=1pt, y=-1pt, even odd rule, line join=round";
        format!(
            "\\begin{{tikzpicture}}[{options}]\n\\clip (0,0) rectangle {};\n{commands}\\end{{tikzpicture}}",
            self.place(self.corner)
        )
    }
}

fn caption(exporter: &Exporter) -> String {
    let words = exporter.export.playback.words(&exporter.export.scene);
    let text = words.caption.unwrap_or(&words.text);
    let more = if text.chars().count() > MOST_ON_A_SLIDE { "\\dots" } else { "" };
    format!(
        "\\textbf{{{}.}} {}{more}",
        escaped(words.heading),
        escaped(&text.chars().take(MOST_ON_A_SLIDE).collect::<String>())
    )
}

/// A document whose page is the picture. Its `tikzpicture` can be pasted into any other.
pub fn write_picture(exporter: &mut Exporter, out: &mut dyn Write) -> io::Result<()> {
    let (plotter, has_caption) = (Plotter::new(exporter, PAGE), exporter.export.has_caption);
    let size = exporter.size * plotter.unit;
    let (width, height) = (short(size.x + 1.0), short(size.y + if has_caption { 90.0 } else { 1.0 }));
    let (title, preamble) = (escaped(&exporter.export.scene.title), preamble(exporter));
    let picture = plotter.picture(&exporter.base().into_iter().chain(exporter.step()).collect::<Vec<_>>());
    let words = has_caption.then(|| {
        format!("\\par\\medskip\\noindent\\sffamily\\small \\textbf{{{title}}}\\par\\noindent {}\n", caption(exporter))
    });
    writeln!(
        out,
        "\\documentclass{{article}}\n\\usepackage[paperwidth={width}pt, paperheight={height}pt, margin=0pt]{{geometry}}\n{preamble}\
         \\title{{{title}}}\n\\pagestyle{{empty}}\n\\begin{{document}}\n\\noindent{picture}\n{}\\end{{document}}",
        words.unwrap_or_default()
    )
}

/// The finished diagram is set once, in a box that each overlay draws over.
pub fn write_slides(exporter: &mut Exporter, out: &mut dyn Write, progress: Progress<'_>) -> io::Result<()> {
    let (plotter, title) = (Plotter::new(exporter, SLIDE), escaped(exporter.export.title()));
    writeln!(
        out,
        "\\documentclass[aspectratio=169]{{beamer}}\n{}\\setbeamertemplate{{navigation symbols}}{{}}\n\\newsavebox\\finished\n\
         \\begin{{document}}\n\\sbox\\finished{{{}}}",
        preamble(exporter),
        plotter.picture(&exporter.base())
    )?;
    let (mut overlays, mut count) = (String::new(), 0);
    for cursor in exporter.cursors() {
        exporter.go_to(cursor, progress)?;
        let (picture, words) = (plotter.picture(&exporter.step()), caption(exporter));
        count += 1;
        overlays += &format!(
            "\\only<{count}>{{\\centerline{{\\rlap{{\\usebox\\finished}}{picture}}}\\smallskip\\scriptsize {words}\\par}}%\n"
        );
        if overlays.len() > MOST_IN_A_FRAME || cursor == exporter.export.playback.end() {
            writeln!(out, "\\begin{{frame}}[t]\n\\frametitle{{{title}}}\n{overlays}\\end{{frame}}")?;
            (overlays, count) = (String::new(), 0);
        }
    }
    writeln!(out, "\\end{{document}}")
}
