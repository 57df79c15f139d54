//! Tries the user's command on one scene, and says how it fails.

use std::path::Path;

use beachline::debug::Claim;
use beachline::{Shape, Timeline};

use crate::cli::runner::{Ending, Limits, Runner, describe_exit, printable};

/// The user's command, and what counts as its failure.
pub struct Trials<'a> {
    pub runner: Runner<'a>,
    pub limits: Limits,
    /// Whether it also fails by printing a wrong diagram.
    pub compare: bool,
}

impl Trials<'_> {
    /// How the command fails on `file`, which holds `shapes`, if it does.
    pub fn failure_on(&mut self, file: &[u8], shapes: &[Shape]) -> anyhow::Result<Option<String>> {
        match self.runner.run(file, self.limits)? {
            Ending::TimedOut => Ok(Some("it times out".to_owned())),
            Ending::PrintedTooMuch => Ok(Some("it prints without end".to_owned())),
            Ending::Failed(status) => Ok(Some(describe_exit(status, &self.runner.stderr()?))),
            Ending::Succeeded if self.compare => first_difference(shapes, &self.runner.stdout_path()),
            Ending::Succeeded => Ok(None),
        }
    }
}

/// The first way in which what the command printed is not the diagram of the shapes.
fn first_difference(shapes: &[Shape], stdout_path: &Path) -> anyhow::Result<Option<String>> {
    let claim = match Claim::load(stdout_path) {
        Ok(claim) => claim,
        Err(error) => return Ok(Some(printable(&format!("what it prints cannot be read: {error}")))),
    };
    let comparison = claim.compare(&Timeline::new(shapes)?, None)?;
    Ok(comparison.differences.first().map(|difference| difference.message.clone()))
}
