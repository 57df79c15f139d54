//! The options of the textbook sweep, which `trace` and `render` share.

use anyhow::{Context as _, ensure};
use beachline::algorithms::Algorithm;
use beachline::textbook::{Arithmetic, Direction, Verdict};

use super::input::Input;
use super::values::parse_number;

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum ArithmeticName {
    Exact,
    F64,
    F32,
}

#[derive(clap::Args)]
#[command(next_help_heading = "With --algorithm=textbook")]
pub struct ArithmeticOptions {
    /// The numbers that it computes in; f64 and f32 may go wrong [default: exact]
    #[arg(long)]
    arithmetic: Option<ArithmeticName>,
    /// With f64 or f32: numbers that differ by at most this count as equal [default: 0]
    #[arg(long, value_name = "E", allow_hyphen_values = true, value_parser = parse_epsilon)]
    epsilon: Option<f64>,
}

fn parse_epsilon(text: &str) -> Result<f64, String> {
    let epsilon = parse_number(text)?;
    if epsilon >= 0.0 { Ok(epsilon) } else { Err("it must not be below zero".to_owned()) }
}

impl ArithmeticOptions {
    /// What a scene has `asked` for, unless an option says otherwise or `algorithm` cannot round.
    pub fn or_asked(&self, asked: Arithmetic, algorithm: Algorithm) -> anyhow::Result<Arithmetic> {
        let is_named = self.arithmetic.is_some() || self.epsilon.is_some();
        if is_named || algorithm != Algorithm::Textbook { self.for_algorithm(algorithm) } else { Ok(asked) }
    }

    /// Fails if an option is given that would have no effect on `algorithm`.
    pub fn for_algorithm(&self, algorithm: Algorithm) -> anyhow::Result<Arithmetic> {
        let epsilon = self.epsilon.unwrap_or(0.0);
        let arithmetic = match self.arithmetic {
            None | Some(ArithmeticName::Exact) => Arithmetic::Exact,
            Some(ArithmeticName::F64) => Arithmetic::F64 { epsilon },
            Some(ArithmeticName::F32) => Arithmetic::F32 { epsilon },
        };
        if arithmetic == Arithmetic::Exact {
            ensure!(epsilon == 0.0, "exact arithmetic has no ε; --epsilon needs --arithmetic=f64 or --arithmetic=f32");
        } else {
            ensure!(algorithm == Algorithm::Textbook, "--arithmetic={} needs --algorithm=textbook", arithmetic.key());
        }
        Ok(arithmetic)
    }
}

pub fn textbook_direction(degrees: f64) -> anyhow::Result<Direction> {
    Direction::from_degrees(degrees).with_context(|| {
        format!("the textbook sweep has a level line, so --sweep-angle must be a multiple of 90, and not {degrees}")
    })
}

/// Tells on stderr how an inexact run compares with the exact one.
pub fn report_verdict(verdict: &Verdict, input: &Input) {
    if let Some(difference) = &verdict.first_difference {
        input
            .note(&format!("step {} is the first to differ from the exact run. {}", difference.step, difference.words));
    }
    input.note(&verdict.outcome());
}
