//! Fortune's sweep for points as a student might write it: a level line, plain `f64`, and lists for the beach line and
//! the queue.
//!
//! It is here to try `beachline check --log` and `beachline grade` on. Some switches give it the habits of other correct
//! programs, and `--bug` plants a classic mistake. It needs no crate:
//!
//! ```sh
//! rustc -O --edition=2024 examples/student/main.rs -o student
//! ./student --help
//! ```

mod edges;
mod geometry;
pub mod options;
mod print;
mod sweep;

use std::io::Write as _;
use std::process::ExitCode;

use geometry::Point;
use options::{Options, USAGE};

/// What the program prints for the text of an input.
pub fn run(options: &Options, input: &str) -> Result<String, String> {
    let points = read_points(input)?;
    let turned: Vec<Point> = points.into_iter().map(|point| options.heading.turn_down(point)).collect();
    let outcome = sweep::run(&turned, options);
    if options.prints_log { Ok(print::log(&outcome, options)) } else { Ok(print::diagram(&outcome, &turned, options)) }
}

/// Each line is `x y` or `x,y`. Empty lines and a header that starts with `x` are passed over.
fn read_points(input: &str) -> Result<Vec<Point>, String> {
    let mut points = Vec::new();
    for (line, number) in input.lines().zip(1..) {
        let is_header = number == 1 && line.starts_with('x');
        if is_header || line.trim().is_empty() {
            continue;
        }
        points.push(parse_point(line).ok_or(format!("line {number} is not `x y`"))?);
    }
    Ok(points)
}

fn parse_point(line: &str) -> Option<Point> {
    let (x, y) = line.trim().split_once([' ', '\t', ','])?;
    let point = Point { x: x.parse().ok()?, y: y.trim().parse().ok()? };
    (point.x.is_finite() && point.y.is_finite()).then_some(point)
}

fn run_with_arguments(arguments: &[String]) -> Result<String, String> {
    if arguments.iter().any(|argument| argument == "--help") {
        return Ok(USAGE.to_owned());
    }
    let options = Options::parse(arguments.iter().map(String::as_str))?;
    let input = match &options.file {
        Some(path) => std::fs::read_to_string(path).map_err(|error| format!("{path}: {error}"))?,
        None => std::io::read_to_string(std::io::stdin()).map_err(|error| error.to_string())?,
    };
    run(&options, &input)
}

fn main() -> ExitCode {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let printed = run_with_arguments(&arguments)
        .and_then(|text| std::io::stdout().write_all(text.as_bytes()).map_err(|error| error.to_string()));
    match printed {
        Ok(()) => ExitCode::SUCCESS,
        Err(cause) => {
            eprintln!("error: {cause}");
            ExitCode::from(2)
        }
    }
}
