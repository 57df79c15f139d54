//! `beachline assign`

use std::path::{Path, PathBuf};
use std::process::ExitCode;

use anyhow::ensure;
use beachline::scene::read_file;

use super::source::Source;
use crate::cli::output;
use crate::homework::{Assignment, Homework, checked_name, file};

#[derive(clap::Args)]
pub struct Options {
    #[command(flatten)]
    source: Source,
    /// The file to write, whose name ends in .homework
    #[arg(short, long, value_name = "OUT")]
    output: PathBuf,
    /// Whom it is for; otherwise the window asks for the name
    #[arg(long, value_name = "NAME")]
    student: Option<String>,
}

pub fn run(options: &Options) -> anyhow::Result<ExitCode> {
    let path = &options.output;
    ensure!(file::is_named_as_homework(path), "{}: the name must end in .{}", path.display(), file::EXTENSION);
    ensure!(!has_answers(path), "{} has a student's answers, which would be lost; choose another name", path.display());
    let student = checked_name(options.student.as_deref().unwrap_or_default())?.to_owned();
    let homework = Homework { student, ..Homework::blank(options.source.make(path, Assignment::new)?) };
    output::write(Some(path), |out| out.write_all(file::text_of(&homework).as_bytes()))?;
    Ok(ExitCode::SUCCESS)
}

fn has_answers(path: &Path) -> bool {
    path.is_file() && read_file(path).is_ok_and(|bytes| file::read(bytes).is_ok_and(|old| !old.answers.is_empty()))
}
