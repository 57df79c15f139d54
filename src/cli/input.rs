//! The options that several subcommands share.

use std::io::{self, Write as _};
use std::path::{Path, PathBuf};

use anyhow::Context as _;
use beachline::algorithms::Algorithm;
use beachline::scene::{Import, Loaded};
use beachline::{Point, Rect, Scene};
use clap::builder::{PossibleValuesParser, TypedValueParser};

use crate::playback::show::ALGORITHMS;

#[derive(clap::Args)]
pub struct Input {
    /// The scene: .ron, .dxf, .svg, .csv, .tsv, .json, Boost's .txt or CGAL's .cin
    #[arg(index = 1)]
    pub file: PathBuf,
    #[command(flatten)]
    drawing: Drawing,
}

#[derive(clap::Args)]
#[command(next_help_heading = "DXF and SVG input")]
pub struct Drawing {
    /// How far a chain of arcs may be from the curve that it stands for [default: 1e-4 of the drawing's size]
    #[arg(long, value_name = "T", allow_hyphen_values = true, value_parser = parse_positive)]
    curve_tolerance: Option<f64>,
    /// How far a loose end is moved to meet another, or `off` [default: 1e-4 of the drawing's size]
    #[arg(long, value_name = "D", allow_hyphen_values = true, value_parser = parse_weld)]
    weld: Option<f64>,
}

impl Drawing {
    pub fn import(&self) -> Import {
        Import::new(self.curve_tolerance, self.weld)
    }
}

impl Input {
    /// Reads the file, and prints what the reader has to say.
    pub fn load(&self) -> anyhow::Result<Loaded> {
        let loaded = Scene::import(&self.file, self.drawing.import()).with_context(|| self.name())?;
        loaded.warnings.iter().for_each(|warning| self.warn(warning));
        Ok(loaded)
    }

    /// Refuses an output that would replace this input.
    pub fn spare(&self, output: &Path) -> anyhow::Result<()> {
        let is_same = self.file.is_file()
            && self.file.canonicalize().is_ok_and(|own| output.canonicalize().is_ok_and(|other| own == other));
        anyhow::ensure!(!is_same, "{} is the input, and would be lost; choose another name", output.display());
        Ok(())
    }

    pub fn warn(&self, warning: &str) {
        let _ = writeln!(io::stderr(), "warning: {}: {warning}", self.name());
    }

    pub fn name(&self) -> String {
        self.file.display().to_string()
    }

    /// What is said before the reason why an algorithm does not take it.
    pub fn refusal(&self, algorithm: Algorithm) -> String {
        format!("{}: {} does not apply", self.name(), algorithm.name().to_lowercase())
    }
}

pub fn parse_number(text: &str) -> Result<f64, String> {
    text.trim().parse().ok().filter(|n: &f64| n.is_finite()).ok_or_else(|| format!("`{text}` is not a finite number"))
}

pub fn parse_positive(text: &str) -> Result<f64, String> {
    Some(parse_number(text)?).filter(|&number| number > 0.0).ok_or_else(|| "it must be above zero".to_owned())
}

/// A length within the range of a scene's numbers.
pub fn parse_distance(text: &str) -> Result<f64, String> {
    let is_in_range =
        |distance: &f64| (beachline::geometry::SMALLEST..=beachline::geometry::LARGEST).contains(distance);
    Some(parse_positive(text)?).filter(is_in_range).ok_or_else(|| "it must be between 1e-100 and 1e100".to_owned())
}

fn parse_weld(text: &str) -> Result<f64, String> {
    let length = if text == "off" { Some(0.0) } else { parse_number(text).ok().filter(|&length| length >= 0.0) };
    length.ok_or_else(|| "it must be a length, or `off`".to_owned())
}

/// Four numbers, as two points.
pub fn parse_points(text: &str) -> Result<[Point; 2], String> {
    match text.split(',').map(parse_number).collect::<Result<Vec<f64>, String>>()?[..] {
        ref all if all.iter().any(|number| number.abs() > 1e150) => Err("no number may be above 1e150".to_owned()),
        [x0, y0, x1, y1] => Ok([Point::new(x0, y0), Point::new(x1, y1)]),
        _ => Err("it must be four numbers with commas between them".to_owned()),
    }
}

pub fn parse_bounds(text: &str) -> Result<Rect, String> {
    let [min, max] = parse_points(text)?;
    (min.x < max.x && min.y < max.y)
        .then_some(Rect { min, max })
        .ok_or_else(|| "X0 must be below X1, and Y0 below Y1".to_owned())
}

/// Takes the names of the first `count` algorithms.
pub fn algorithm_parser(count: usize) -> impl TypedValueParser<Value = Algorithm> {
    let named =
        |name: String| ALGORITHMS.into_iter().find(|&(own, _)| own == name).map(|(_, found)| found).unwrap_or_default();
    PossibleValuesParser::new(ALGORITHMS.into_iter().take(count).map(|(name, _)| name)).map(named)
}
