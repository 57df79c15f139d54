//! The grade as lines of text.

use std::path::Path;

use super::grading::FamilyResult;
use super::summary::Grade;

const LINE_WIDTH: usize = 100;
const STATUS_WIDTH: usize = 9;
const NAME_WIDTH: usize = 27;
const INDENT: &str = "  ";

/// A line for the family, and one for its failure.
pub fn family_lines(result: &FamilyResult) -> String {
    let mut lines =
        format!("{:STATUS_WIDTH$}{:NAME_WIDTH$}{}\n", result.status().word(), result.family.name, result.tally());
    if let Some(failure) = &result.failure {
        let file = format!("{}.ron, {}", result.family.key, failure.size());
        lines += &format!("{:STATUS_WIDTH$}{INDENT}{file}: {}\n", "", failure.trial.description());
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
        lines += &wrapped(finding.advice(), INDENT);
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
