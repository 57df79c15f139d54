//! A link as it arrives: tells it from other text, and takes off what mail, chat and Markdown have added.

use percent_encoding::percent_decode_str;

use super::keys;

/// A pasted text is told within the frame, so only this much of its start is looked at.
const MOST_SAMPLED_BYTES: usize = 10_000;
/// Each service that passes a link on may encode it once more.
const MOST_ENCODINGS: usize = 3;

const SCHEMES: [&str; 3] = ["http://", "https://", "file://"];
const OPENING_MARKS: [char; 10] = ['<', '(', '[', '"', '\'', '`', '*', '“', '‘', '«'];
const CLOSING_MARKS: [char; 16] = ['>', ')', ']', '"', '\'', '`', '*', '”', '’', '»', '.', ',', ';', ':', '!', '?'];
/// What pages put into long words so that they can break, and the byte order mark.
const INVISIBLE_MARKS: [char; 4] = ['\u{ad}', '\u{200b}', '\u{2060}', '\u{feff}'];

/// Whether a text is meant as a link, even if that is damaged. A table or a log is none, whatever its first line.
pub fn is_link(text: &str) -> bool {
    let sample = &text[..text.floor_char_boundary(MOST_SAMPLED_BYTES)];
    if bare_lines(sample).skip(1).any(is_row_of_numbers) {
        return false;
    }
    let link = unwrapped(sample);
    has_scheme(&link) || split(&link).is_some_and(|(address, fragment)| is_page(&address) && starts_with_key(&fragment))
}

/// What follows the `#`, as it was written. A text that is no address is taken for a fragment without its `#`.
pub fn fragment_of(text: &str) -> Option<String> {
    let link = unwrapped(text);
    match split(&link) {
        Some((_, fragment)) => Some(fragment),
        None if has_scheme(&link) => None,
        None => Some(restored(&link)),
    }
}

/// The link on one line, without the marks around it.
fn unwrapped(text: &str) -> String {
    let mut lines = bare_lines(text);
    let mut link = lines.next().unwrap_or_default().to_owned();
    // Mail breaks a long link into lines. An empty line, or one of several words, is no longer part of it.
    link.extend(lines.take_while(|line| !line.is_empty() && !line.contains(char::is_whitespace)));
    link.retain(|letter| !INVISIBLE_MARKS.contains(&letter));
    let target = match link.split_once("](") {
        Some((label, target)) if label.starts_with('[') => target,
        _ => &link,
    };
    target.trim_start_matches(OPENING_MARKS).trim_end_matches(CLOSING_MARKS).trim().to_owned()
}

/// From the first that is not empty, each without its indentation and the `>` of a quoted mail.
fn bare_lines(text: &str) -> impl Iterator<Item = &str> {
    let is_margin = |letter: char| letter == '>' || letter.is_whitespace();
    text.trim_start_matches(is_margin).lines().map(move |line| line.trim_start_matches(is_margin).trim_end())
}

/// The address and the fragment. The `#` between them may itself be encoded.
fn split(link: &str) -> Option<(String, String)> {
    if let Some((address, fragment)) = link.split_once('#') {
        return Some((address.to_owned(), restored(fragment)));
    }
    let link = restored(link);
    link.split_once('#').map(|(address, fragment)| (address.to_owned(), fragment.to_owned()))
}

/// Without the escapes of addresses, HTML and Markdown. No key or value has a `%`, a `;` or a `\` of its own.
fn restored(text: &str) -> String {
    let mut text = text.to_owned();
    for _ in 0..MOST_ENCODINGS {
        text = percent_decode_str(&text).decode_utf8_lossy().replace("&amp;", "&");
    }
    text.retain(|letter| letter != '\\' && !INVISIBLE_MARKS.contains(&letter));
    text.trim_end().trim_end_matches(CLOSING_MARKS).to_owned()
}

fn has_scheme(link: &str) -> bool {
    SCHEMES.iter().any(|scheme| link.get(..scheme.len()).is_some_and(|start| start.eq_ignore_ascii_case(scheme)))
}

/// Whether what stands before a `#` is nothing, or could be an address without its scheme.
fn is_page(address: &str) -> bool {
    let has_path = address.contains('/') || address.ends_with(".html");
    address.is_empty() || (has_path && !address.contains(char::is_whitespace))
}

fn starts_with_key(fragment: &str) -> bool {
    fragment.split_once(['=', '&']).is_some_and(|(key, _)| keys::ALL.contains(&key))
}

fn is_row_of_numbers(line: &str) -> bool {
    let line = line.trim_end_matches(CLOSING_MARKS).replace("&amp;", "&");
    let is_separator = |letter: char| letter.is_whitespace() || matches!(letter, ',' | ';' | ':' | '|');
    line.contains(is_separator) && line.contains(|letter: char| letter.is_ascii_digit())
}
