//! `beachline mark`

use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use anyhow::{Context as _, ensure};

use crate::cli::{output, shell};
use crate::homework::{Homework, Kind, file};
use crate::words::counted;

/// The columns before those of the kinds of question.
const HEADINGS: [&str; 6] = ["File", "Student", "Assignment", "Right", "Answered", "Questions"];

#[derive(clap::Args)]
pub struct Options {
    /// The .homework files that were handed in
    #[arg(required = true)]
    files: Vec<PathBuf>,
    /// Print the table as CSV
    #[arg(long)]
    csv: bool,
    /// After the table, list each mistake beside the right answer
    #[arg(long, conflicts_with = "csv")]
    mistakes: bool,
}

pub fn run(options: &Options) -> anyhow::Result<ExitCode> {
    let paths: Vec<PathBuf> = options.files.iter().flat_map(|argument| shell::files_named_by(argument)).collect();
    // One damaged file must not hold up the marks of a whole class.
    let mut handed_in = Vec::new();
    for path in &paths {
        match file::load(path).with_context(|| path.display().to_string()) {
            Ok(homework) => handed_in.push((path.as_path(), homework)),
            Err(error) => _ = writeln!(io::stderr(), "error: {error:#}"),
        }
    }
    if !handed_in.is_empty() {
        output::write(None, |out| write_marks(&handed_in, options, out))?;
    }
    let unread = paths.len() - handed_in.len();
    ensure!(unread == 0, "{} of {} could not be marked", unread, counted(paths.len(), "file"));
    Ok(ExitCode::SUCCESS)
}

fn write_marks(handed_in: &[(&Path, Homework)], options: &Options, out: &mut dyn Write) -> io::Result<()> {
    let headings = HEADINGS.into_iter().chain(Kind::ALL.map(Kind::title));
    let mut rows: Vec<Vec<String>> = vec![headings.map(str::to_owned).collect()];
    rows.extend(handed_in.iter().map(|(path, homework)| row(path, homework)));
    if options.csv {
        return write_csv(&rows, out);
    }
    write_table(&rows, out)?;
    if options.mistakes {
        for (path, homework) in handed_in {
            write_mistakes(path, homework, out)?;
        }
    }
    Ok(())
}

fn row(path: &Path, homework: &Homework) -> Vec<String> {
    let questions = &homework.assignment.questions;
    let mut row = vec![path.display().to_string(), homework.student.clone(), homework.assignment.exercise.label()];
    row.extend([homework.right_count(), homework.answers.len(), questions.len()].map(|count| count.to_string()));
    for kind in Kind::ALL {
        let right = homework.answered().filter(|&(question, answer)| question.kind == kind && answer == question.right);
        let asked = questions.iter().filter(|question| question.kind == kind);
        // A spreadsheet would take "1/2" for a date.
        row.push(format!("{} of {}", right.count(), asked.count()));
    }
    row
}

fn write_table(rows: &[Vec<String>], out: &mut dyn Write) -> io::Result<()> {
    let width = |column: usize| rows.iter().map(|row| row[column].chars().count()).max().unwrap_or(0);
    let widths: Vec<usize> = (0..rows[0].len()).map(width).collect();
    for row in rows {
        let cells: Vec<String> = row.iter().zip(&widths).map(|(cell, width)| format!("{cell:width$}")).collect();
        writeln!(out, "{}", cells.join("  ").trim_end())?;
    }
    Ok(())
}

fn write_csv(rows: &[Vec<String>], out: &mut dyn Write) -> io::Result<()> {
    // A spreadsheet would run a name that starts like a formula.
    let as_text =
        |cell: &String| if cell.starts_with(['=', '+', '-', '@']) { format!("'{cell}") } else { cell.clone() };
    let mut writer = csv::Writer::from_writer(Vec::new());
    for row in rows {
        writer.write_record(row.iter().map(as_text))?;
    }
    out.write_all(&writer.into_inner().map_err(csv::IntoInnerError::into_error)?)
}

fn write_mistakes(path: &Path, homework: &Homework, out: &mut dyn Write) -> io::Result<()> {
    let count = counted(homework.answers.len() - homework.right_count(), "mistake");
    writeln!(out, "\n{}: {count}", format!("{} {}", path.display(), homework.student).trim_end())?;
    for (index, (question, answer)) in homework.answered().enumerate() {
        if answer != question.right {
            writeln!(out, "  {}. After step {}: {}", index + 1, question.position, question.prompt)?;
            writeln!(out, "     Answered: {}", question.choices[answer].label)?;
            writeln!(out, "     Right:    {}", question.right_choice().label)?;
        }
    }
    Ok(())
}
