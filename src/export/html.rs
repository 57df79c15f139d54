//! One page that steps through the whole run, and needs nothing else.

use std::io::{self, Write};

use super::Progress;
use super::sheet::Studio;
use super::svg::{DEFAULTS, elements, escaped, hex};

const STYLE: &str = include_str!("../../assets/page/style.css");
const SCRIPT: &str = include_str!("../../assets/page/script.js");
const MOST_ROWS: usize = 40;

/// The heading and the rows of the list beside the picture.
fn list(studio: &Studio) -> (&'static str, String) {
    let (stage, palette) = (&studio.export.stage, studio.look.palette);
    match &stage.tale {
        Some(tale) if tale.nesting.is_some() => {
            let row = |&(shape, depth): &(usize, usize)| {
                format!("<li style=\"padding-left:{}em\">c{}</li>", depth.min(16), shape + 1)
            };
            ("Hierarchy", tale.outline.iter().take(5 * MOST_ROWS).map(row).collect())
        }
        Some(tale) => ("Geometric tests so far", format!("<li>{}</li>", tale.beat().map_or(0, |beat| beat.operations))),
        None => {
            let row = |event: &beachline::sweep::Event| {
                let ((subject, height), ink) = (stage.describe(event), hex(palette.event(event.kind)));
                let class = if event.is_false_alarm { " class=\"struck\"" } else { "" };
                format!(
                    "<li{class}><b style=\"color:{ink}\">{}</b><span>{subject}</span><code>{height}</code></li>",
                    event.kind.name()
                )
            };
            let wanted = if stage.is_finished() { 0 } else { MOST_ROWS };
            ("Event queue", stage.queue(wanted).0.iter().take(wanted).map(row).collect())
        }
    }
}

fn aside(studio: &Studio) -> String {
    let (words, palette) = (studio.export.stage.words(&studio.export.scene), studio.look.palette);
    let ink = hex(words.kind.map_or(palette.edge, |kind| palette.event(kind)));
    let caption =
        words.caption.map(|caption| format!("<p class=\"caption\">{}</p>", escaped(caption))).unwrap_or_default();
    let line = |(index, line): (usize, &&str)| {
        format!("<li{}>{}</li>", if words.line == Some(index) { " class=\"now\"" } else { "" }, escaped(line))
    };
    let (code, (name, rows)): (String, _) = (words.pseudocode.iter().enumerate().map(line).collect(), list(studio));
    format!(
        "<h2 style=\"color:{ink}\">{}</h2>{caption}<p>{}</p><ol>{code}</ol><h3>{name}</h3><ul>{rows}</ul>",
        escaped(words.heading),
        escaped(&words.text)
    )
}

pub fn write(studio: &mut Studio, out: &mut dyn Write, progress: Progress<'_>) -> io::Result<()> {
    let (stage, palette, size) = (&studio.export.stage, studio.look.palette, studio.size);
    let title = escaped(studio.export.title());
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
        base = elements(&studio.base()),
        end = stage.end(),
        steps = stage.len(),
    )?;
    for cursor in studio.cursors() {
        studio.go_to(cursor, progress)?;
        writeln!(out, "<template><svg>{}</svg><div>{}</div></template>", elements(&studio.step()), aside(studio))?;
    }
    writeln!(out, "<script>\n{SCRIPT}</script>\n</html>")
}
