//! What a single line of a log may be. Whether it counts can depend on the other lines; `read.rs` settles that.

use serde::Deserialize;

use super::digits::{PrintedNumber, last_number};
use crate::geometry::Point;

/// What programs print around and between the items of a list.
const PUNCTUATION: &str = ",;|()[]{}<>'\"→↔";

/// Where a line says that the sweep line is.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum LoggedHeight {
    /// The last number before the colon. `0,25` ends in 25 if the comma separates, and is a quarter if it is decimal.
    Printed { with_point: PrintedNumber, with_comma: PrintedNumber },
    /// The place of the event, from `beachline trace`.
    Place(Point),
}

/// How much a line looks like a beach line.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Likeness<'a> {
    /// A number, a colon, and nothing but sites.
    Plain,
    /// The same, but it may as well be a comment, or a time such as `12:30`.
    Doubtful,
    /// There is no site after the colon, or words follow the sites.
    Partial,
    /// After some sites comes this word, which has a digit and is no site.
    Damaged(&'a str),
}

pub(super) struct Candidate<'a> {
    pub height: LoggedHeight,
    pub list: SiteList<'a>,
    pub likeness: Likeness<'a>,
    /// The words before the colon. Lines from one print statement have the same.
    pub wording: String,
}

#[derive(Default)]
pub(super) struct SiteList<'a> {
    pub numbers: Vec<usize>,
    /// What stands before the first number, such as `p`.
    pub letter: &'a str,
}

/// `None` if no colon has a number before it and a site or nothing after it. Only a line of a trace can be an error.
pub(super) fn parse_line(line: &str) -> serde_json::Result<Option<Candidate<'_>>> {
    if is_trace_line(line) && line.contains("\"beach\"") {
        return parse_trace_line(line).map(Some);
    }
    // Only the last colon can have nothing but sites after it, unless a comment follows them.
    let before_comment = line.rsplit_once(" #").map(|(content, _comment)| content);
    Ok(before_comment.into_iter().chain([line]).find_map(parse_at_last_colon))
}

fn parse_at_last_colon(line: &str) -> Option<Candidate<'_>> {
    let (head, tail) = line.rsplit_once(':')?;
    let with_point = last_number(head, '.')?;
    let with_comma = last_number(head, ',')?;

    let mut words = words_of(tail).peekable();
    let mut list = SiteList::default();
    while let Some((letter, number)) = words.peek().copied().and_then(parse_site) {
        if list.numbers.is_empty() {
            list.letter = letter;
        }
        list.numbers.push(number);
        words.next();
    }
    let likeness = match (list.numbers.is_empty(), words.peek().is_some()) {
        (true, true) => return None,
        (true, false) => Likeness::Partial,
        (false, true) => {
            words.find(|word| word.contains(char::is_numeric)).map_or(Likeness::Partial, Likeness::Damaged)
        }
        (false, false) if head.starts_with('#') || is_like_time(head, tail) => Likeness::Doubtful,
        (false, false) => Likeness::Plain,
    };
    Some(Candidate { height: LoggedHeight::Printed { with_point, with_comma }, list, likeness, wording: wording(head) })
}

/// Such as `12:30`, or `sweep.c:12:5`.
fn is_like_time(head: &str, tail: &str) -> bool {
    head.ends_with(|letter: char| letter.is_ascii_digit()) && tail.bytes().all(|byte| byte.is_ascii_digit())
}

/// The letter e is left out, since some numbers have one.
fn wording(head: &str) -> String {
    head.chars().filter(|&letter| (letter.is_alphabetic() || ":#".contains(letter)) && !"eE".contains(letter)).collect()
}

fn words_of(list: &str) -> impl Iterator<Item = &str> {
    let words = list.split(|letter: char| letter.is_whitespace() || PUNCTUATION.contains(letter));
    // What is left of an arrow. A dash before a word stays, so that −1 is not read as 1.
    words.map(|word| word.trim_end_matches('-')).filter(|word| !word.is_empty())
}

/// Splits `p12` into its letter and its number.
fn parse_site(word: &str) -> Option<(&str, usize)> {
    let digits = word.trim_start_matches(|letter: char| letter.is_alphabetic() || letter == '_');
    let is_number = !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit());
    if !is_number {
        return None;
    }
    // No input has as many rows as a number that overflows.
    Some((&word[..word.len() - digits.len()], digits.parse().unwrap_or(usize::MAX)))
}

#[derive(Deserialize)]
struct TraceLine {
    at: Point,
    beach: Vec<usize>,
}

/// Whether it is meant as a line of `beachline trace`, with or without a beach line.
pub(super) fn is_trace_line(line: &str) -> bool {
    line.starts_with('{') && line.contains("\"at\"")
}

fn parse_trace_line(line: &str) -> serde_json::Result<Candidate<'static>> {
    let TraceLine { at, beach } = serde_json::from_str(line)?;
    let list = SiteList { numbers: beach, letter: "" };
    Ok(Candidate { height: LoggedHeight::Place(at), list, likeness: Likeness::Plain, wording: "{".to_owned() })
}
