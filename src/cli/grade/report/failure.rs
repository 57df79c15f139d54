//! The section of the report for one family that has failed.

use beachline::Shape;
use beachline::debug::{Difference, Mismatch};

use super::badge;
use super::picture::{self, PALETTE, THEIR_INK, mismatch_ink};
use crate::cli::grade::diagnosis::symptoms::false_vertex;
use crate::cli::grade::folder::FailureFiles;
use crate::cli::grade::grading::{FamilyResult, ShrunkFailure};
use crate::cli::grade::input_format::InputFormat;
use crate::cli::grade::trial::Trial;
use crate::export::{escaped, hex};
use crate::picture::Ink;
use crate::words::{counted, number};

const MOST_DIFFERENCES: usize = 8;
const MOST_LINES: usize = 40;
const MOST_CHARS_IN_LINE: usize = 200;

pub fn section(result: &FamilyResult, failure: &ShrunkFailure, format: InputFormat) -> anyhow::Result<String> {
    let family = result.family;
    let trial = &failure.trial;
    let false_vertex = false_vertex(trial);

    let mut words = format!("<p>{}</p>\n", escaped(family.about));
    let shrunk = match failure.shapes_before - trial.shapes.len() {
        0 => String::new(),
        _ => format!(", shrunk from {}", failure.shapes_before),
    };
    words += &format!("<p>{}. This one has {}{shrunk}.</p>\n", result.tally(), failure.size());
    words += &faults(trial);
    if let Some(vertex) = &false_vertex {
        words += &format!("<p>{}</p>\n", escaped(&vertex.description));
    }
    words += &listing("The input", &trial.input, true);
    words += &listing("What it printed", &trial.stdout, trial.claim.is_none());
    words += &listing("Its standard error", &trial.stderr, trial.claim.is_none());
    words += &listing("To look closer", &commands(&FailureFiles::of(family, format), trial), true);
    if let Some(lesson) = family.lesson {
        words += &format!("<p class=\"faint\">See {}.</p>\n", escaped(&lesson.to_string()));
    }
    Ok(format!(
        r#"<section class="failure" id="{key}">
<h2>{name} {badge}</h2>
<figure>
{picture}<figcaption>{legend}</figcaption>
</figure>
<div>
{words}</div>
</section>
"#,
        key = family.key,
        name = family.name,
        badge = badge(result),
        picture = picture::of_failure(trial, false_vertex.as_ref())?,
        legend = legend(trial),
    ))
}

/// The differences, or else how the run ended.
fn faults(trial: &Trial) -> String {
    let differences = trial.differences();
    let size = Shape::bounds_of(&trial.shapes).map_or(1.0, |bounds| bounds.size());
    let item = |difference| difference_item(difference, size);
    let mut items: String = differences.iter().take(MOST_DIFFERENCES).map(item).collect();
    if differences.is_empty() {
        items += &format!("<li>{}</li>\n", escaped(&trial.description()));
    } else if differences.len() > MOST_DIFFERENCES {
        items += &format!("<li>{}</li>\n", counted(differences.len() - MOST_DIFFERENCES, "more difference"));
    }
    format!("<ul>\n{items}</ul>\n")
}

fn difference_item(difference: &Difference, scene_size: f64) -> String {
    let mut words = escaped(&difference.message);
    if difference.curves.is_empty() {
        let [x, y] = [difference.at.x, difference.at.y].map(|coordinate| number(coordinate, scene_size));
        words += &format!(" at ({x}, {y})");
    }
    format!("<li style=\"--ink:{}\">{words}</li>\n", hex(mismatch_ink(difference.mismatch).color(PALETTE)))
}

fn legend(trial: &Trial) -> String {
    let entry = |ink: Ink, style: &str, words: &str| {
        format!("<span><i style=\"border-top:{style} {}\"></i>{words}</span>", hex(ink.color(PALETTE)))
    };
    let mut html = entry(Ink::Edge, "2px solid", "the true diagram");
    if trial.claim.is_some() {
        html += &entry(THEIR_INK, "3px dashed", "the program's");
    }
    let kinds = [(Mismatch::Missing, "missing"), (Mismatch::Extra, "extra"), (Mismatch::Misplaced, "misplaced")];
    for (mismatch, word) in kinds {
        if trial.differences().iter().any(|difference| difference.mismatch == mismatch) {
            html += &entry(mismatch_ink(mismatch), "5px solid", word);
        }
    }
    html
}

/// The start of a text under a heading that folds it away. Nothing for an empty text.
fn listing(heading: &str, text: &str, is_open: bool) -> String {
    if text.trim().is_empty() {
        return String::new();
    }
    let shortened = |line: &str| match line.char_indices().nth(MOST_CHARS_IN_LINE) {
        Some((end, _)) => format!("{}…\n", &line[..end]),
        None => format!("{line}\n"),
    };
    let mut shown: String = text.lines().take(MOST_LINES).map(shortened).collect();
    if text.lines().nth(MOST_LINES).is_some() {
        shown += "…\n";
    }
    let open = if is_open { " open" } else { "" };
    format!("<details{open}><summary>{heading}</summary><pre>{}</pre></details>\n", escaped(&shown))
}

fn commands(files: &FailureFiles, trial: &Trial) -> String {
    let mut commands = format!("beachline {}\n", files.scene);
    if trial.claim.is_some() {
        let tolerance = trial.tolerance.map(|tolerance| format!(" --tolerance={tolerance:e}")).unwrap_or_default();
        commands += &format!("beachline check {} --against={}{tolerance}\n", files.scene, files.printed);
    }
    commands
}
