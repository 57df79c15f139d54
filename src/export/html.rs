//! One page that steps through the whole run, and needs nothing else.

mod aside;

use std::io::{self, Write};

use self::aside::aside;
use super::exporter::Exporter;
use super::svg::{DEFAULTS, elements, escaped, hex};
use crate::playback::Progress;

const STYLE: &str = include_str!("../../assets/page/style.css");
const SCRIPT: &str = include_str!("../../assets/page/script.js");

/// The page has one `<template>` for each step, which its script copies into the picture and the aside.
pub fn write(exporter: &mut Exporter, out: &mut dyn Write, progress: Progress<'_>) -> io::Result<()> {
    let playback = &exporter.export.playback;
    let palette = exporter.look.palette;
    let size = exporter.size;
    let title = escaped(exporter.export.title());
    let [paper, ink, faint, accent, highlight] =
        [palette.paper, palette.edge, palette.unswept_label, palette.accent, palette.highlight].map(hex);
    write!(
        out,
        r#"<!DOCTYPE html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{title}</title>
<style>
:root {{ --paper: {paper}; --ink: {ink}; --faint: {faint}; --accent: {accent}; --highlight: {highlight}; }}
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
        writeln!(
            out,
            "<template><svg>{}</svg><div>{}</div></template>",
            elements(&exporter.step()),
            aside(&exporter.export)
        )?;
    }
    writeln!(out, "<script>\n{SCRIPT}</script>\n</html>")
}
