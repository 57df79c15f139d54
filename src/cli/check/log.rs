//! `beachline check --log`

use std::io::{self, Read as _};
use std::ops::Range;
use std::path::Path;
use std::sync::Arc;

use anyhow::Context as _;
use beachline::Scene;
use beachline::arrangement::LEVEL;
use beachline::debug::{Log, LogDifference, LoggedArc};
use beachline::scene::{ReadError, decode_text};

use super::Report;
use crate::cli::progress::ProgressDisplay;
use crate::words::counted;

/// Of long beach lines, so many arcs are shown on each side of the difference.
const ARCS_AROUND: usize = 8;
/// At most so many arcs of the difference itself are shown.
const MOST_DIFFERING_ARCS: usize = 16;
/// A longer line of the log is cut short where it is quoted.
const LONGEST_QUOTE: usize = 100;
/// The limit for a file holds for standard input too.
const MOST_MIB: u64 = 1024;

pub fn compare(scene: &Scene, scene_name: &str, path: &Path, degrees: f64) -> anyhow::Result<Report> {
    let is_stdin = path == Path::new("-");
    let name = if is_stdin { "standard input".to_owned() } else { path.display().to_string() };
    let log = if is_stdin { read_stdin() } else { Log::load(path) }.with_context(|| name.clone())?;
    let sites = Arc::new(ProgressDisplay::new().sites(scene, LEVEL)?);
    let comparison = log.compare(&sites, degrees).with_context(|| scene_name.to_owned())?;

    let right = counted(comparison.right_count, "beach line");
    let Some(difference) = &comparison.difference else {
        let summary = format!("{name} agrees with the textbook sweep; compared were {right}");
        return Ok(Report { faults: Vec::new(), notes: comparison.notes, summary });
    };
    let verdict = if difference.stops_early { "stops early at" } else { "is first wrong at" };
    let mut summary =
        format!("{name} {verdict} line {}, at step {} of the textbook sweep", difference.line, difference.step);
    if let Some(bug) = difference.bug {
        summary += &format!(": {bug}");
    }
    Ok(Report { faults: describe(difference), notes: comparison.notes, summary })
}

fn read_stdin() -> Result<Log, ReadError> {
    let most_bytes = MOST_MIB * 1024 * 1024;
    let mut bytes = Vec::new();
    io::stdin().take(most_bytes + 1).read_to_end(&mut bytes)?;
    if bytes.len() as u64 > most_bytes {
        return Err(ReadError::TooLarge(MOST_MIB));
    }
    Log::parse(&decode_text(bytes))
}

/// The wrong line, both beach lines one above the other, and what that suggests.
pub fn describe(difference: &LogDifference) -> Vec<String> {
    let mut quote: String = difference.text.chars().take(LONGEST_QUOTE).collect();
    if quote.len() < difference.text.len() {
        quote.push('…');
    }
    let mut lines = vec![format!("line {}: {quote}", difference.line)];
    lines.extend(aligned(difference));
    lines.push(difference.expected.clone());
    if let Some(bug) = difference.bug {
        lines.push(format!("This fits a known bug: {bug}. {}", bug.explanation()));
    }
    lines.extend(difference.hint.clone());
    lines.extend(difference.other_scene_hint.clone());
    lines
}

/// One arc of each beach line, or a gap.
struct Column<'a> {
    theirs: &'a str,
    ours: &'a str,
    differs: bool,
}

/// Both beach lines with equal arcs one above the other, and a row that marks the rest.
///
/// ```text
///   theirs  p1 p4 p5 p6 p3
///   ours    p1 p4    p6 p3
///                 ^^
/// ```
fn aligned(difference: &LogDifference) -> [String; 3] {
    let mut rows = ["  theirs ", "  ours   ", "         "].map(str::to_owned);
    for Column { theirs, ours, differs } in shown_columns(difference) {
        let width = theirs.chars().count().max(ours.chars().count());
        let mark = if differs { "^".repeat(width) } else { String::new() };
        for (row, cell) in rows.iter_mut().zip([theirs, ours, &mark]) {
            *row += &format!(" {cell}{}", " ".repeat(width - cell.chars().count()));
        }
    }
    rows.map(|row| row.trim_end().to_owned())
}

fn shown_columns(difference: &LogDifference) -> Vec<Column<'_>> {
    let LogDifference { theirs, ours, theirs_differing, ours_differing, .. } = difference;
    let start = theirs_differing.start;
    let differing_count = theirs_differing.len().max(ours_differing.len());
    let column_count = differing_count + theirs.len() - theirs_differing.len();
    let column = |index: usize| Column {
        theirs: name_in_column(theirs, theirs_differing, differing_count, index),
        ours: name_in_column(ours, ours_differing, differing_count, index),
        differs: (start..start + differing_count).contains(&index),
    };

    let first = start.saturating_sub(ARCS_AROUND);
    let end = column_count.min(start + differing_count.min(MOST_DIFFERING_ARCS) + ARCS_AROUND);
    let ellipsis = |is_needed: bool| is_needed.then_some(Column { theirs: "…", ours: "…", differs: false });
    ellipsis(first > 0).into_iter().chain((first..end).map(column)).chain(ellipsis(end < column_count)).collect()
}

/// The `differing` arcs are padded with gaps to take up `width` columns.
fn name_in_column<'a>(arcs: &'a [LoggedArc], differing: &Range<usize>, width: usize, column: usize) -> &'a str {
    let gap_count = width - differing.len();
    if column < differing.end {
        &arcs[column].name
    } else if column < differing.end + gap_count {
        ""
    } else {
        &arcs[column - gap_count].name
    }
}
