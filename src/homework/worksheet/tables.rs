//! The blanks of a worksheet that take words and numbers, and what the solution has in them.

use beachline::sweep::Event;
use beachline::{EventKind, SiteId, Step};

use super::sheet::Sheet;
use crate::export::escaped;
use crate::homework::survey::{Snapshot, Survey};
use crate::words::number;

/// The worksheet has this many events filled in, as examples.
const EXAMPLE_ROWS: usize = 1;
/// By hand, a number is found to about a thousandth of the scene. That is what is written for a scene so much larger.
const COARSENESS: f64 = 10.0;

/// A heading, and the column's width as a percentage.
type Column<'a> = (&'a str, u32);

pub fn beach_line_at(height: f64, survey: &Survey, sheet: Sheet) -> String {
    let steps_taken = survey.steps().filter(|step| step.at.y > height).count();
    match survey.after(steps_taken) {
        Some(snapshot) if sheet == Sheet::Solution => escaped(&waves(snapshot, survey)),
        _ => String::new(),
    }
}

pub fn events(survey: &Survey, sheet: Sheet) -> String {
    let columns =
        [("Step", 7), ("Event", 17), ("y", 8), ("Beach line after it", 34), ("Queued", 19), ("False alarm", 15)];
    let row = |step: &Step| {
        let is_filled = sheet == Sheet::Solution || step.number <= EXAMPLE_ROWS;
        let cells = [
            format!("{} {}", step.kind.name(), event_sites(step, survey)),
            rounded(step.at.y, survey),
            survey.after(step.number).map(|snapshot| waves(snapshot, survey)).unwrap_or_default(),
            triples(&step.queued, survey),
            triples(&step.cancelled, survey),
        ];
        row(step.number, &cells, is_filled)
    };
    table(&columns, survey.steps().map(row))
}

/// With its heading; empty if no circle event makes a vertex.
pub fn vertices(survey: &Survey, sheet: Sheet) -> String {
    let mut rows = Vec::new();
    for step in survey.steps().filter(|step| step.kind == EventKind::Circle) {
        if let Some(circle) = step.circle {
            let [x, y, radius] = [circle.center.x, circle.center.y, circle.radius].map(|it| rounded(it, survey));
            rows.push(row(rows.len() + 1, &[event_sites(step, survey), x, y, radius], sheet == Sheet::Solution));
        }
    }
    if rows.is_empty() {
        return String::new();
    }
    let columns = [("Vertex", 10), ("Sites", 36), ("x", 18), ("y", 18), ("Radius", 18)];
    let task = "Each vertex is the centre of an empty circle. List them in the order in which the sweep finds them.";
    format!("<h2>The vertices</h2>\n<p>{task}</p>\n{}", table(&columns, rows.into_iter()))
}

fn table(columns: &[Column<'_>], rows: impl Iterator<Item = String>) -> String {
    let heading = |(name, width): &Column<'_>| format!("<th style=\"width:{width}%\">{name}</th>");
    let headings: String = columns.iter().map(heading).collect();
    format!("<table>\n<thead><tr>{headings}</tr></thead>\n{}</table>", rows.collect::<String>())
}

fn row(number: usize, cells: &[String], is_filled: bool) -> String {
    let cell = |text: &String| if is_filled { format!("<td>{}</td>", escaped(text)) } else { "<td></td>".to_owned() };
    format!("<tr><td>{number}</td>{}</tr>\n", cells.iter().map(cell).collect::<String>())
}

fn rounded(value: f64, survey: &Survey) -> String {
    number(value, COARSENESS * survey.playback.extent())
}

fn names(sites: &[SiteId], survey: &Survey) -> String {
    sites.iter().map(|&site| survey.playback.names().site(site)).collect::<Vec<_>>().join(" ")
}

/// The triple of a circle event, or the one site of another.
fn event_sites(step: &Step, survey: &Survey) -> String {
    let count = if step.kind == EventKind::Circle { step.sites.len() } else { 1 };
    names(&step.sites[..count], survey)
}

fn waves(snapshot: &Snapshot, survey: &Survey) -> String {
    survey.row_name(&snapshot.sides())
}

fn triples(events: &[Event], survey: &Survey) -> String {
    let triple = |event: &Event| survey.playback.names().event(event);
    let triples: Vec<String> = events.iter().map(triple).collect();
    if triples.is_empty() { "–".to_owned() } else { triples.join(", ") }
}
