//! One page that steps through the whole run, and needs nothing else.

use std::io::{self, Write};

use beachline::sweep::Event;

use super::exporter::Exporter;
use super::svg::{DEFAULTS, elements, escaped, hex};
use crate::picture::Palette;
use crate::playback::nesting::HierarchyRow;
use crate::playback::{Playback, Progress, Run, Words};

const STYLE: &str = include_str!("../../assets/page/style.css");
const SCRIPT: &str = include_str!("../../assets/page/script.js");

/// Every step has its own copy of the list, so the lists are cut short.
const MOST_QUEUE_ROWS: usize = 40;
const MOST_HIERARCHY_ROWS: usize = 200;
/// In em.
const DEEPEST_INDENT: usize = 16;

/// All that stands beside the picture at the current step.
fn aside(exporter: &Exporter) -> String {
    let playback = &exporter.export.playback;
    let palette = exporter.look.palette;
    let words = playback.words(&exporter.export.scene);
    let ink = hex(words.kind.map_or(palette.edge, |kind| palette.event(kind)));

    let mut html = format!("<h2 style=\"color:{ink}\">{}</h2>", escaped(words.heading));
    if let Some(caption) = &words.caption {
        html += &format!("<p class=\"caption\">{}</p>", escaped(caption));
    }
    html += &format!("<p>{}</p>", escaped(&words.text));
    html += &pseudocode(&words);
    html += &list(playback, palette);
    html
}

fn pseudocode(words: &Words<'_>) -> String {
    let mut items = String::new();
    for (index, line) in words.pseudocode.iter().enumerate() {
        let class = if words.line == Some(index) { " class=\"now\"" } else { "" };
        items += &format!("<li{class}>{}</li>", escaped(line));
    }
    format!("<ol>{items}</ol>")
}

/// The queue, or what the run has in its place.
fn list(playback: &Playback, palette: &Palette) -> String {
    let (heading, items): (&str, String) = match playback.run() {
        Run::Sweep(sweep) => {
            let wanted = if playback.is_finished() { 0 } else { MOST_QUEUE_ROWS };
            let queue = sweep.queue(wanted);
            (
                "Event queue",
                queue
                    .iter()
                    .take(wanted)
                    .map(|event| queue_item(event, &sweep.event_subject(event), playback, palette))
                    .collect(),
            )
        }
        Run::Story(story) => ("Geometric tests so far", format!("<li>{}</li>", story.position.operations())),
        Run::Nesting(nesting) => {
            ("Hierarchy", nesting.rows().iter().take(MOST_HIERARCHY_ROWS).map(hierarchy_item).collect())
        }
    };
    format!("<h3>{heading}</h3><ul>{items}</ul>")
}

fn queue_item(event: &Event, subject: &str, playback: &Playback, palette: &Palette) -> String {
    let class = if event.is_false_alarm { " class=\"struck\"" } else { "" };
    let ink = hex(palette.event(event.kind));
    let kind = event.kind.name();
    let height = playback.event_height(event);
    format!("<li{class}><b style=\"color:{ink}\">{kind}</b><span>{subject}</span><code>{height}</code></li>")
}

fn hierarchy_item(row: &HierarchyRow) -> String {
    format!("<li style=\"padding-left:{}em\">c{}</li>", row.depth.min(DEEPEST_INDENT), row.shape + 1)
}

/// The page has one `<template>` for each step, which its script copies into the picture and the aside.
pub fn write(exporter: &mut Exporter, out: &mut dyn Write, progress: Progress<'_>) -> io::Result<()> {
    let playback = &exporter.export.playback;
    let palette = exporter.look.palette;
    let size = exporter.size;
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
