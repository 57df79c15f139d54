//! The two outputs, in the coordinates of the input.

use super::geometry::Point;
use super::options::{Heading, Options};
use super::sweep::Outcome;

/// Unbounded edges are cut off this many times as far away as the sites are apart.
const REACH: f64 = 10.0;

/// What `beachline check --against` reads.
pub fn diagram(outcome: &Outcome, sites: &[Point], options: &Options) -> String {
    let words = |point: Point| {
        let Point { x, y } = options.heading.turn_back(point);
        format!("{x:?} {y:?}")
    };
    let spread = sites.iter().map(|site| site.minus(sites[0]).length()).fold(0.0, f64::max);
    let mut text = String::new();
    for &vertex in &outcome.vertices {
        text += &format!("{}\n", words(vertex));
    }
    for [from, to] in outcome.edges.segments(REACH * spread) {
        text += &format!("{} {}\n", words(from), words(to));
    }
    text
}

/// What `beachline check --log` reads.
pub fn log(outcome: &Outcome, options: &Options) -> String {
    let mut text = String::new();
    for entry in &outcome.log {
        let on_line = options.heading.turn_back(Point { x: 0.0, y: entry.line });
        let (axis, position) = match options.heading {
            Heading::Down | Heading::Up => ("y", on_line.y),
            Heading::Right | Heading::Left => ("x", on_line.x),
        };
        let position = match options.decimals {
            Some(decimals) => format!("{position:.*}", usize::from(decimals)),
            None => format!("{position:?}"),
        };
        text += &format!("{:6} {axis}={position}:", entry.event);
        for row in &entry.rows {
            text += &format!(" {}{}", options.letter, row + options.first_row);
        }
        text.push('\n');
    }
    text
}
