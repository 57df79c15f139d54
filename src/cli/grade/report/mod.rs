//! The report: one page that needs no other file, and has no script.
//!
//! Whatever comes from the command or from what it prints goes through [`escaped`].

mod failure;
mod picture;

use std::ffi::OsString;

use super::diagnosis::Finding;
use super::grading::FamilyResult;
use super::summary::Grade;
use crate::cli::shell;
use crate::export::escaped;

const STYLE: &str = include_str!("../../../../assets/report/style.css");

pub fn page(grade: &Grade<'_>) -> anyhow::Result<String> {
    let score = grade.score();
    let mut html = format!(
        r#"<!DOCTYPE html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>Voronoi grade: {score}</title>
<style>
{STYLE}</style>
"#
    );
    html += &header(grade);
    html.extend(grade.findings.iter().map(finding));
    html += "<h2>The families, from easy to hard</h2>\n<div class=\"families\">\n";
    for result in &grade.results {
        html += &family_card(result)?;
    }
    html += "</div>\n";
    for (result, failure) in grade.failed() {
        html += &failure::section(result, failure, grade.options.format)?;
    }
    Ok(html + &footer(grade) + "</html>\n")
}

fn header(grade: &Grade<'_>) -> String {
    let bar_piece = |result: &FamilyResult| format!("<span class=\"{}\"></span>", result.status().word());
    let bar: String = grade.results.iter().map(bar_piece).collect();
    let reservation = |sentence: &String| format!("<p class=\"faint\">{}</p>\n", prose(sentence));
    let reservations: String = grade.reservations().iter().map(reservation).collect();
    format!(
        r#"<header>
<p class="kicker">Voronoi diagrams of <code>{command}</code></p>
<h1>{score}</h1>
<div class="bar" aria-hidden="true">{bar}</div>
<p class="verdict">{verdict}</p>
{reservations}</header>
"#,
        command = escaped(&command_line(&grade.options.command)),
        score = grade.score(),
        verdict = grade.verdict(),
    )
}

fn finding(finding: &Finding) -> String {
    let mut html = format!("<section class=\"finding\">\n<h2>{}</h2>\n", escaped(&finding.headline()));
    // The evidence may quote the program, so its backticks are no markup.
    html += &format!("<p>{} <a href=\"#{}\">See the scene.</a></p>\n", escaped(&finding.evidence), finding.family.key);
    if let Some(advice) = finding.advice() {
        html += &format!("<p>{}</p>\n", prose(advice));
    }
    if let Some(sentence) = finding.log_sentence() {
        html += &format!("<p>{}</p>\n", escaped(&sentence));
    }
    html.extend(finding.log.as_ref().map(failure::first_wrong_line));
    if let Some(reach) = finding.reach() {
        html += &format!("<p class=\"faint\">{}</p>\n", escaped(&reach));
    }
    if let Some(lesson) = finding.lesson() {
        html += &format!("<p class=\"faint\">In Beachline, see {}.</p>\n", escaped(&lesson.to_string()));
    }
    html + "</section>\n"
}

fn family_card(result: &FamilyResult) -> anyhow::Result<String> {
    let family = result.family;
    let name = match result.failure {
        Some(_) => format!("<a href=\"#{}\">{}</a>", family.key, family.name),
        None => family.name.to_owned(),
    };
    Ok(format!(
        r#"<article title="{about}">
{thumbnail}<h3>{name}</h3>
<p class="faint">{tally}</p>
{badge}
</article>
"#,
        about = escaped(family.about),
        thumbnail = picture::thumbnail(&result.example)?,
        badge = badge(result),
        tally = result.tally(),
    ))
}

fn badge(result: &FamilyResult) -> String {
    format!("<span class=\"badge {word}\">{word}</span>", word = result.status().word())
}

fn footer(grade: &Grade<'_>) -> String {
    let options = grade.options;
    let shapes = if options.shapes { " --shapes" } else { "" };
    let repeat = format!(
        "beachline grade -o FOLDER{shapes} --format={} --timeout={} --seed={} -- {}",
        options.format.key(),
        options.timeout.as_secs_f64(),
        options.seed,
        command_line(&options.command)
    );
    format!(
        r#"<footer>
<p>Causes are inferred from the program's output alone, on the assumption that it is Fortune's sweep. Its code was not
read. To repeat this grade with Beachline {version}:</p>
<pre>{repeat}</pre>
</footer>
"#,
        version = env!("CARGO_PKG_VERSION"),
        repeat = escaped(&repeat),
    )
}

/// One of our own sentences, in which backticks enclose code.
fn prose(text: &str) -> String {
    let part = |(index, part): (usize, &str)| {
        if index % 2 == 1 { format!("<code>{}</code>", escaped(part)) } else { escaped(part) }
    };
    text.split('`').enumerate().map(part).collect()
}

/// The words, quoted so that this system's shell would hand them over as they are.
fn command_line(words: &[OsString]) -> String {
    words.iter().map(|word| shell::quoted(&word.to_string_lossy())).collect::<Vec<_>>().join(" ")
}
