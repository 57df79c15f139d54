//! A worksheet for running the sweep by hand, and its solution sheet: the same page with the blanks filled in.
//!
//! Each is one HTML file that needs nothing else, in black and white, for A4 and Letter.

mod figure;
mod paper;
mod sheet;
mod tables;

use std::ops::ControlFlow;

use anyhow::ensure;
use beachline::{Point, Shape};

use self::figure::Drawing;
use self::paper::Paper;
pub use self::sheet::Sheet;
use super::exercise::Exercise;
use super::survey::Survey;
use crate::export::escaped;
use crate::playback::Playback;
use crate::words::exact_number;

const STYLE: &str = include_str!("../../../assets/worksheet/style.css");

/// Nobody runs a longer sweep by hand.
const MOST_ROWS: usize = 80;

const CURVE_EVENTS: &str = " A curve has events at its ends (start, end, joint, cross), at its top, and at its bottom \
    (merge). The inside of c1 is written “c1 in”.";

pub fn html(exercise: &Exercise, sheet: Sheet) -> anyhow::Result<String> {
    let playback = exercise.playback()?;
    let step_count = playback.len();
    ensure!(step_count <= MOST_ROWS, "its sweep has {step_count} steps, and a worksheet holds at most {MOST_ROWS}");
    let survey = Survey::new(playback, 0, MOST_ROWS, &mut |_| ControlFlow::Continue(()))?;
    let paper = Paper::new(&survey);
    let playback = &survey.playback;

    let (heading, name_field) = match sheet {
        Sheet::Worksheet => ("Fortune's sweep by hand", r#"<p class="field">Name <span></span></p>"#),
        Sheet::Solution => ("Fortune's sweep by hand: solution", ""),
    };
    let [beach_line, diagram] = match sheet {
        Sheet::Worksheet => [Drawing::SweepLine, Drawing::Sites],
        Sheet::Solution => [Drawing::BeachLine, Drawing::Diagram],
    };
    let word = survey.wave_word;
    Ok(format!(
        r#"<!DOCTYPE html>
<html lang="en">
<meta charset="utf-8">
<title>{heading} · {label}</title>
<style>
{STYLE}</style>
<header><h1>{heading} <small>{label}</small></h1>{name_field}</header>
<p class="shapes">{shapes}</p>
<h2>The Voronoi diagram</h2>
<p>Draw the finished diagram, and mark its vertices.</p>
{diagram_figure}
{vertices}
<h2 class="second-page">The beach line</h2>
<p>The sweep line moves down, and has reached the dashed line at y = {height}. Sketch the beach line, and mark its breakpoints.</p>
{beach_line_figure}
<p>Its {word}s from left to right, also those outside the figure:</p>
<p class="field"><span class="answer">{waves}</span></p>
<h2>The events</h2>
<p>Fill in a row for each event. Name a circle event by its triple, from left to right; its y is that of the bottom of its
circle.{other_events}</p>
{events}
</html>
"#,
        label = escaped(&exercise.label()),
        shapes = shape_list(playback),
        height = exact_number(paper.line_height),
        beach_line_figure = figure::svg(playback, &paper, beach_line)?,
        waves = tables::beach_line_at(paper.line_height, &survey, sheet),
        diagram_figure = figure::svg(playback, &paper, diagram)?,
        other_events = if playback.sites().are_points() { "" } else { CURVE_EVENTS },
        events = tables::events(&survey, sheet),
        vertices = tables::vertices(&survey, sheet),
    ))
}

fn shape_list(playback: &Playback) -> String {
    let mut list = String::new();
    for (index, shape) in playback.sites().shapes().iter().enumerate() {
        let name = escaped(&playback.style().name_of_shape(index));
        list += &format!("<span><b>{name}</b> {}</span>", shape_words(shape));
    }
    list
}

fn shape_words(shape: &Shape) -> String {
    let place = |point: Point| format!("({}, {})", exact_number(point.x), exact_number(point.y));
    match *shape {
        Shape::Point { at } => place(at),
        Shape::Circle { center, radius } => format!("around {} with radius {}", place(center), exact_number(radius)),
        Shape::Segment { from, to } => format!("from {} to {}", place(from), place(to)),
        Shape::Arc { center, from, to } => {
            format!("around {}, counter-clockwise from {} to {}", place(center), place(from), place(to))
        }
    }
}
