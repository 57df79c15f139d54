//! The input file, which every subcommand has, and what is said about it.

use std::io::{self, Write as _};
use std::path::{Path, PathBuf};

use anyhow::Context as _;
use beachline::Scene;
use beachline::algorithms::Algorithm;
use beachline::scene::{Import, Loaded, read_file};

use super::values::{parse_positive, parse_weld};
use crate::overlays::contours::LooseEnds;

#[derive(clap::Args)]
pub struct Input {
    /// The scene: .ron, .dxf, .svg, .csv, .tsv, .json, Boost's .txt or CGAL's .cin
    #[arg(index = 1)]
    pub file: PathBuf,
    #[command(flatten)]
    import_options: ImportOptions,
}

#[derive(clap::Args, Default)]
#[command(next_help_heading = "DXF and SVG input")]
pub struct ImportOptions {
    /// How far a chain of arcs may be from the curve that it stands for [default: 1e-4 of the drawing's size]
    #[arg(long, value_name = "T", allow_hyphen_values = true, value_parser = parse_positive)]
    curve_tolerance: Option<f64>,
    /// How far a loose end is moved to meet another, or `off` [default: 1e-4 of the drawing's size]
    #[arg(long, value_name = "D", allow_hyphen_values = true, value_parser = parse_weld)]
    weld: Option<f64>,
}

impl ImportOptions {
    pub fn import(&self) -> Import {
        Import::new(self.curve_tolerance, self.weld)
    }
}

impl Input {
    /// For a subcommand whose input is optional. A drawing is read with the usual lengths.
    pub fn of_file(file: &Path) -> Self {
        Self { file: file.to_owned(), import_options: ImportOptions::default() }
    }

    /// Reads the file, and prints what the reader has to say.
    pub fn load(&self) -> anyhow::Result<Loaded> {
        self.load_bytes(self.read_bytes()?)
    }

    pub fn read_bytes(&self) -> anyhow::Result<Vec<u8>> {
        read_file(&self.file).with_context(|| self.name())
    }

    /// The same as [`Self::load`], once the file has been read.
    pub fn load_bytes(&self, bytes: Vec<u8>) -> anyhow::Result<Loaded> {
        let import = self.import_options.import();
        let loaded = Scene::import_bytes(&self.file, bytes, import).with_context(|| self.name())?;
        for warning in &loaded.warnings {
            self.warn(warning);
        }
        Ok(loaded)
    }

    /// Refuses an output that would replace this input.
    pub fn check_output(&self, output: &Path) -> anyhow::Result<()> {
        if self.file.is_file()
            && let (Ok(input_file), Ok(output_file)) = (self.file.canonicalize(), output.canonicalize())
            && input_file == output_file
        {
            anyhow::bail!("{} is the input, and would be lost; choose another name", output.display());
        }
        Ok(())
    }

    pub fn warn(&self, warning: &str) {
        self.say("warning", warning);
    }

    pub fn note(&self, note: &str) {
        self.say("note", note);
    }

    /// A closed stderr is no reason to stop.
    fn say(&self, severity: &str, message: &str) {
        let _ = writeln!(io::stderr(), "{severity}: {}: {message}", self.name());
    }

    /// A gap in an outline is the usual reason why a pocket or an axis is missing.
    pub fn warn_of_loose_ends(&self, loose_ends: &LooseEnds) {
        self.warn(&format!("{}; --weld can close a gap", loose_ends.description));
    }

    pub fn name(&self) -> String {
        self.file.display().to_string()
    }

    /// What is said before the reason why an algorithm does not take it.
    pub fn refusal(&self, algorithm: Algorithm) -> String {
        format!("{}: {} does not apply", self.name(), algorithm.name().to_lowercase())
    }
}
