//! `beachline assign`

use std::path::{Path, PathBuf};
use std::process::ExitCode;

use anyhow::{bail, ensure};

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
    check_no_answers_are_lost(path)?;
    let student = checked_name(options.student.as_deref().unwrap_or_default())?.to_owned();
    let homework = Homework { student, ..Homework::blank(options.source.make(path, Assignment::new)?) };
    output::write(Some(path), |out| out.write_all(file::text_of(&homework).as_bytes()))?;
    Ok(ExitCode::SUCCESS)
}

/// A damaged file, or one of a later version, may have answers too.
fn check_no_answers_are_lost(path: &Path) -> anyhow::Result<()> {
    if !path.metadata().is_ok_and(|old| old.is_file() && old.len() > 0) {
        return Ok(());
    }
    let name = path.display();
    match file::load(path) {
        Ok(old) if old.answers.is_empty() => Ok(()),
        Ok(_) => bail!("{name} has a student's answers, which would be lost; choose another name"),
        Err(why) => bail!("{name} may have a student's answers, but cannot be read ({why:#}); choose another name"),
    }
}
