//! The address of a page that runs Beachline.

use std::fmt;
use std::str::FromStr;

use percent_encoding::{AsciiSet, CONTROLS, utf8_percent_encode};

const SCHEMES: [&str; 2] = ["http", "https"];
const MOST_CHARS: usize = 1000;

/// What would end a link early in mail, Markdown, HTML or a shell's quotes.
const ENDS_A_LINK: &AsciiSet =
    &CONTROLS.add(b' ').add(b'"').add(b'\'').add(b'`').add(b'<').add(b'>').add(b'(').add(b')').add(b'\\').add(b'|');

/// An address that starts with `http://` or `https://`, and has no fragment.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Site(String);

impl FromStr for Site {
    type Err = &'static str;

    /// A fragment is dropped, so any link to the site will do.
    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let address = text.split_once('#').map_or(text, |(address, _)| address).trim();
        let (scheme, rest) = address.split_once("://").unwrap_or_default();
        let scheme = scheme.to_ascii_lowercase();
        if !SCHEMES.contains(&scheme.as_str()) {
            return Err("the address has to start with https:// or http://");
        }
        if address.chars().count() > MOST_CHARS {
            return Err("the address is too long");
        }
        let (host, path) = rest.split_at(rest.find(['/', '?']).unwrap_or(rest.len()));
        check_host(host)?;
        let slash = if path.starts_with('/') { "" } else { "/" };
        Ok(Self(format!("{scheme}://{host}{slash}{}", utf8_percent_encode(path, ENDS_A_LINK))))
    }
}

impl fmt::Display for Site {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.0)
    }
}

/// `host` may have a port.
fn check_host(host: &str) -> Result<(), &'static str> {
    if host.contains('@') {
        return Err("the address has a user's name or a password, which every link would give away");
    }
    let is_allowed = |letter: char| letter.is_alphanumeric() || "-._:[]".contains(letter);
    if !host.chars().all(is_allowed) {
        return Err("the server's name has a character that no such name has");
    }
    if host.starts_with(':') || !host.contains(char::is_alphanumeric) {
        return Err("the address names no server");
    }
    Ok(())
}
