//! The program of `examples/student`, with other conventions and faults.
//!
//! An argument that starts with `--` is one of its switches. Any other is an alteration, `NAME` or `NAME=VALUE`, and
//! those apply in their order.

use std::collections::BTreeSet;
use std::process::exit;
use std::{fs, thread};

use crate::student::{self, options::Options};
use crate::{HANG, flood, standard_input};

/// A vertex `x y`, or an edge `x y x y`.
type Row = Vec<f64>;

pub fn run(arguments: &[&str]) {
    let (switches, alterations): (Vec<&str>, Vec<&str>) = arguments.iter().partition(|word| word.starts_with("--"));
    let alterations: Vec<(&str, &str)> =
        alterations.iter().map(|word| word.split_once('=').unwrap_or((word, ""))).collect();
    let value_of = |wanted: &str| alterations.iter().find(|(name, _)| *name == wanted).map(|(_, value)| *value);

    let mut input = standard_input();
    if value_of("counted").is_some() {
        let (count, points) = input.split_once('\n').unwrap();
        assert_eq!(count.parse(), Ok(points.lines().count()));
        input = points.to_owned();
    }
    for &(name, value) in &alterations {
        break_down(name, value, &input);
    }
    let printed_with = |more: &[&str]| {
        let options = Options::parse(switches.iter().chain(more).copied()).unwrap();
        student::run(&options, &input).unwrap()
    };

    let sites = rows_of(&input);
    let mut rows = rows_of(&printed_with(&[]));
    for &(name, value) in &alterations {
        rows = altered(rows, name, value, &sites);
    }
    let line_end = if value_of("crlf").is_some() { "\r\n" } else { "\n" };
    let line = |row: &Row| {
        let words: Vec<String> = row.iter().map(|&number| written(number, value_of("digits"))).collect();
        words.join(" ") + line_end
    };
    print!("{}", rows.iter().map(line).collect::<String>());

    match value_of("log") {
        Some("stdout") => print!("{}", printed_with(&["--log"]).replace('\n', line_end)),
        Some("stderr") => eprint!("{}", printed_with(&["--log"]).replace('\n', line_end)),
        Some(switch) => print!("{}", printed_with(&["--log", switch])),
        None => {}
    }
}

pub fn rows_of(text: &str) -> Vec<Row> {
    text.lines().map(|line| line.split_whitespace().map(|word| word.parse().unwrap()).collect()).collect()
}

/// The alterations that act before the sweep.
fn break_down(name: &str, value: &str, input: &str) {
    let count = input.lines().count();
    match name {
        "crash-below" if count < value.parse().unwrap() => exit(1),
        "hang-on-one" if count == 1 => thread::sleep(HANG),
        "flood-on-one" if count == 1 => flood(),
        "complain" => eprintln!("{value}"),
        // The file at `value` remembers the points of the first scene that has a repeat.
        "crash-on-points-of-first-repeat" => {
            let different = Vec::from_iter(input.lines().collect::<BTreeSet<_>>());
            if different.len() < count && !fs::exists(value).unwrap() {
                fs::write(value, different.join("\n")).unwrap();
            }
            if fs::read_to_string(value).is_ok_and(|fatal| fatal == different.join("\n")) {
                exit(3);
            }
        }
        _ => {}
    }
}

/// The alterations of the diagram.
fn altered(mut rows: Vec<Row>, name: &str, value: &str, sites: &[Row]) -> Vec<Row> {
    let vertices: Vec<Row> = rows.iter().filter(|row| row.len() == 2).cloned().collect();
    let is_vertex = |place: &[f64]| vertices.iter().any(|vertex| vertex == place);
    match name {
        "vertices" => rows.retain(|row| row.len() == 2),
        "edges" => rows.retain(|row| row.len() == 4),
        "bounded-edges" => rows.retain(|row| is_vertex(&row[..2]) && is_vertex(&row[2..])),
        "right-half" => rows.retain(|row| row[0] > 0.0),
        "twice" => rows = rows.into_iter().flat_map(|row| [row.clone(), row]).collect(),
        "without-second" if rows.len() > 1 => _ = rows.remove(1),
        "extra-vertex-among" if sites.len() == value.parse().unwrap() => rows.push(vec![0.123, 0.456]),
        "reversed-rays" => {
            for row in rows.iter_mut().filter(|row| row.len() == 4 && is_vertex(&row[..2]) && !is_vertex(&row[2..])) {
                row[2] = 2.0 * row[0] - row[2];
                row[3] = 2.0 * row[1] - row[3];
            }
        }
        "moved" => rows = vertices.iter().map(|vertex| moved(vertex[0], vertex[1], value, sites)).collect(),
        _ => {}
    }
    rows
}

fn moved(x: f64, y: f64, how: &str, sites: &[Row]) -> Row {
    let radius = sites.iter().map(|site| (site[0] - x).hypot(site[1] - y)).fold(f64::INFINITY, f64::min);
    match how {
        "to-event" => vec![x, y - radius],
        "swapped" => vec![y, x],
        "mirrored" => vec![x, -y],
        _ => panic!("no way to move: {how}"),
    }
}

/// `format` is that of `printf`, for the few that the tests use.
fn written(number: f64, format: Option<&str>) -> String {
    match format {
        None => format!("{number:?}"),
        Some("%.2f") => format!("{number:.2}"),
        Some("%.16f") => format!("{number:.16}"),
        Some("%.16e") => format!("{number:.16e}"),
        Some("%g") => {
            let rounded: f64 = format!("{number:.5e}").parse().unwrap();
            let is_middling = rounded == 0.0 || (1e-4..1e6).contains(&rounded.abs());
            if is_middling { rounded.to_string() } else { format!("{rounded:e}") }
        }
        Some(format) => panic!("no format: {format}"),
    }
}
