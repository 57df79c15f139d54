//! Where a subcommand's result goes.

use std::io::{self, BufWriter, Write};
use std::path::Path;

use anyhow::Context as _;
use beachline::scene::write_atomically;

/// Lets `fill` write the file at `path`, or stdout without one.
pub fn write(path: Option<&Path>, fill: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> anyhow::Result<()> {
    match path {
        Some(path) => write_atomically(path, fill).with_context(|| format!("cannot write {}", path.display())),
        None => {
            let mut out = BufWriter::new(io::stdout().lock());
            fill(&mut out).and_then(|()| out.flush()).context("cannot write the result")
        }
    }
}
