//! One page that steps through the whole run, and needs nothing else.

use std::io::{self, Write};

use super::Progress;
use super::exporter::Exporter;
use super::svg::{DEFAULTS, elements, escaped, hex};

const STYLE: &str = include_str!("../../assets/page/style.css");
const SCRIPT: &str = include_str!("../../assets/page/script.js");
const MOST_ROWS: usize = 40;

/// The heading and the rows of the list beside the picture.
fn list(exporter: &Exporter) -> (&'static str, String) {
    let (playback, palette) = (&exporter.export.playback, exporter.look.palette);
    match &playback.tale {
        Some(tale) if tale.nesting.is_some() => {
            let row = |&(shape, depth): &(usize, usize)| {
                format!("<li style=\"padding-left:{}em\">c{}</li>", depth.min(16), shape + 1)
            };
            ("Hierarchy", tale.outline.iter().take(5 * MOST_ROWS).map(row).collect())
        }
        Some(tale) => ("Geometric tests so far", format!("<li>{}</li>", tale.beat().map_or(0, |beat| beat.operations))),
        None => {
            let row = |event: &beachline::sweep::Event| {
                let ((subject, height), ink) = (playback.describe(event), hex(palette.event(event.kind)));
                let class = if event.is_false_alarm { " class=\"struck\"" } else { "" };
                format!(
                    "<li{class}><b style=\"color:{ink}\">{}</b><span>{subject}</span><code>{height}</code></li>",
                    event.kind.name()
                )
            };
            let wanted = if playback.is_finished() { 0 } else { MOST_ROWS };
            ("Event queue", playback.queue(wanted).0.iter().take(wanted).map(row).collect())
        }
    }
}

fn aside(exporter: &Exporter) -> String {
    let (words, palette) = (exporter.export.playback.words(&exporter.export.scene), exporter.look.palette);
    let ink = hex(words.kind.map_or(palette.edge, |kind| palette.event(kind)));
    let caption =
        words.caption.map(|caption| format!("<p class=\"caption\">{}</p>", escaped(caption))).unwrap_or_default();
    let line = |(index, line): (usize, &&str)| {
        format!("<li{}>{}</li>", if words.line == Some(index) { " class=\"now\"" } else { "" }, escaped(line))
    };
    let (code, (name, rows)): (String, _) = (words.pseudocode.iter().enumerate().map(line).collect(), list(exporter));
    format!(
        "<h2 style=\"color:{ink}\">{}</h2>{caption}<p>{}</p><ol>{code}</ol><h3>{name}</h3><ul>{rows}</ul>",
        escaped(words.heading),
        escaped(&words.text)
    )
}

pub fn write(exporter: &mut Exporter, out: &mut dyn Write, progress: Progress<'_>) -> io::Result<()> {
    let (playback, palette, size) = (&exporter.export.playback, exporter.look.palette, exporter.size);
    let title = escaped(exporter.export.title());
    let [paper, ink, faint, accent] = [palette.paper, palette.edge, palette.unswept_label, palette.accent].map(hex);
    write!(
        out,
        r#"<!DOCTYPE html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{title}</title>
<style>
:root {{ --paper: {paper}; --ink: {ink}; --faint: {faint}; --accent: {accent}; }}
{STYLE}</style>
<h1>{title}</h1>
<svg role="img" aria-label="The diagram so far" viewBox="0 0 {x} {y}" {DEFAULTS}>
<svg width="{x}" height="{y}">{base}<g id="picture"></g></svg>
</svg>
<aside id="words" aria-live="polite"></aside>
<nav>
<button id="back" aria-label="Previous step">←</button>
<button id="play">Play</button>
<button id="forward" aria-label="Next step">→</button>
<input id="slider" type="range" aria-label="Step" min="0" max="{end}" value="0" data-steps="{steps}">
<output id="place"></output>
</nav>
"#,
        x = size.x,
        y = size.y,
        base = elements(&exporter.base()),
        end = playback.end(),
        steps = playback.len(),
    )?;
    for cursor in exporter.cursors() {
        exporter.go_to(cursor, progress)?;
        writeln!(out, "<template><svg>{}</svg><div>{}</div></template>", elements(&exporter.step()), aside(exporter))?;
    }
    writeln!(out, "<script>\n{SCRIPT}</script>\n</html>")
}
