//! The grade as lines of text.

use std::path::Path;

use super::diagnosis::Finding;
use super::grading::FamilyResult;
use super::summary::Grade;

const LINE_WIDTH: usize = 100;
const STATUS_WIDTH: usize = 9;
const NAME_WIDTH: usize = 27;
const INDENT: &str = "  ";

/// A line for the family, one for its failure, and one for the log of that.
pub fn family_lines(result: &FamilyResult) -> String {
    let mut lines =
        format!("{:STATUS_WIDTH$}{:NAME_WIDTH$}{}\n", result.status().word(), result.family.name, result.tally());
    if let Some(failure) = &result.failure {
        let file = format!("{}.ron, {}", result.family.key, failure.size());
        lines += &format!("{:STATUS_WIDTH$}{INDENT}{file}: {}\n", "", failure.trial.description());
        if let Some(log) = &failure.log {
            lines += &format!("{:STATUS_WIDTH$}{INDENT}{}\n", "", log.summary());
        }
    }
    lines
}

pub fn closing_lines(grade: &Grade<'_>, report_path: &Path) -> String {
    let mut lines = format!("\n{}\n", grade.verdict());
    for reservation in grade.reservations() {
        lines += &wrapped(&reservation, "");
    }
    for finding in &grade.findings {
        lines += &format!("\n{}\n", finding.headline());
        lines += &wrapped(&finding.evidence, INDENT);
        if let Some(advice) = finding.advice() {
            lines += &wrapped(advice, INDENT);
        }
        lines += &log_lines(finding);
        if let Some(reach) = finding.reach() {
            lines += &wrapped(&reach, INDENT);
        }
        if let Some(lesson) = finding.lesson() {
            lines += &format!("{INDENT}See {lesson}.\n");
        }
    }
    let outcome = if grade.failed().next().is_some() { "failed" } else { "ok" };
    lines + &format!("\n{outcome}: {} with seed {}; see {}\n", grade.score(), grade.options.seed, report_path.display())
}

fn log_lines(finding: &Finding) -> String {
    let mut lines = finding.log_sentence().map(|sentence| wrapped(&sentence, INDENT)).unwrap_or_default();
    let indent = INDENT.repeat(2);
    for detail in finding.log.iter().flat_map(|log| log.details()) {
        // The indented rows are beach lines, which have to stay one above the other.
        lines += &if detail.starts_with(' ') { format!("{indent}{detail}\n") } else { wrapped(&detail, &indent) };
    }
    lines
}

fn wrapped(paragraph: &str, indent: &str) -> String {
    let mut lines: Vec<String> = Vec::new();
    for word in paragraph.split_whitespace() {
        match lines.last_mut() {
            Some(line) if line.chars().count() + word.chars().count() < LINE_WIDTH => *line += &format!(" {word}"),
            _ => lines.push(format!("{indent}{word}")),
        }
    }
    lines.join("\n") + "\n"
}
