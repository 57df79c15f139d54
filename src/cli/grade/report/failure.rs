//! The section of the report for one family that has failed.

use beachline::Shape;
use beachline::debug::{Difference, Mismatch};

use super::badge;
use super::picture::{self, PALETTE, THEIR_INK, mismatch_ink};
use crate::cli::grade::diagnosis::symptoms::false_vertex;
use crate::cli::grade::folder::FailureFiles;
use crate::cli::grade::grading::{FamilyResult, ShrunkFailure};
use crate::cli::grade::input_format::InputFormat;
use crate::cli::grade::logs::JudgedLog;
use crate::cli::grade::trial::Trial;
use crate::export::{escaped, hex};
use crate::picture::Ink;
use crate::words::{capitalised, counted, number};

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
    if let Some(sentence) = failure.without_hazard() {
        words += &format!("<p>{}</p>\n", escaped(&sentence));
    }
    words += &faults(trial);
    if let Some(vertex) = &false_vertex {
        words += &format!("<p>{}</p>\n", escaped(&vertex.description));
    }
    if let Some(log) = &failure.log {
        words += &format!("<p>{}.</p>\n", escaped(&capitalised(&log.summary())));
        words += &first_wrong_line(log);
    }
    words += &listing("The input", &trial.input, true);
    words += &listing("What it printed", &trial.stdout, trial.claim.is_none());
    words += &listing("Its standard error", &trial.stderr, trial.claim.is_none());
    words += &listing("To look closer", &commands(&FailureFiles::of(family, format), failure), true);
    if let Some(lesson) = family.lesson.filter(|_| failure.lost_hazard.is_none()) {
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

/// Nothing for a log that is right.
pub fn first_wrong_line(log: &JudgedLog) -> String {
    let details = log.details();
    if details.is_empty() {
        return String::new();
    }
    format!("<pre class=\"log\">{}</pre>\n", escaped(&details.join("\n")))
}

/// Each entry shows the marks that the picture has for it: a line, a ring or both.
fn legend(trial: &Trial) -> String {
    let mut html = legend_entry(&line_sample(Ink::Edge, "2px solid"), "the true diagram");
    if let Some(claim) = &trial.claim {
        let mut samples = String::new();
        samples.extend(claim.paths().next().map(|_| line_sample(THEIR_INK, "3px dashed")));
        samples.extend(claim.vertices().next().map(|_| ring_sample(THEIR_INK)));
        html += &legend_entry(&samples, "the program's");
    }
    let kinds = [(Mismatch::Missing, "missing"), (Mismatch::Extra, "extra"), (Mismatch::Misplaced, "misplaced")];
    for (mismatch, word) in kinds {
        let ink = mismatch_ink(mismatch);
        let of_kind = || trial.differences().iter().filter(|difference| difference.mismatch == mismatch);
        let mut samples = String::new();
        samples
            .extend(of_kind().find(|difference| !difference.curves.is_empty()).map(|_| line_sample(ink, "5px solid")));
        samples.extend(of_kind().find(|difference| difference.curves.is_empty()).map(|_| ring_sample(ink)));
        html += &legend_entry(&samples, word);
    }
    html
}

/// Nothing if there are no samples.
fn legend_entry(samples: &str, words: &str) -> String {
    if samples.is_empty() { String::new() } else { format!("<span>{samples}{words}</span>") }
}

fn line_sample(ink: Ink, style: &str) -> String {
    format!("<i style=\"border-top:{style} {}\"></i>", hex(ink.color(PALETTE)))
}

fn ring_sample(ink: Ink) -> String {
    format!("<i class=\"ring\" style=\"border:2px solid {}\"></i>", hex(ink.color(PALETTE)))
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

fn commands(files: &FailureFiles, failure: &ShrunkFailure) -> String {
    let trial = &failure.trial;
    let mut commands = format!("beachline {}\n", files.scene);
    if trial.claim.is_some() {
        let tolerance = trial.tolerance.map(|tolerance| format!(" --tolerance={tolerance:e}")).unwrap_or_default();
        commands += &format!("beachline check {} --against={}{tolerance}\n", files.scene, files.printed);
    }
    if let Some(log) = &failure.log {
        let angle = if log.degrees == 0.0 { String::new() } else { format!(" --sweep-angle={}", log.degrees) };
        commands += &format!("beachline check {} --log={}{angle}\n", files.scene, files.log);
    }
    commands
}
