//! Parses the XML of a drawing.

use roxmltree::{Document, ParsingOptions};

use crate::scene::error::ReadError;

/// The most text that a file's entities may stand for, in bytes.
const MAX_EXPANDED_BYTES: f64 = 1e9;

/// The parser follows at most about so many references on behalf of one reference in the text.
const MAX_NESTED_REFERENCES: f64 = 256.0;

pub(super) fn parse(text: &str) -> Result<Document<'_>, ReadError> {
    if expansion_bound(text) > MAX_EXPANDED_BYTES {
        return Err(ReadError::Whole("its XML entities could stand for more than a gigabyte of text".to_owned()));
    }
    // XML allows nothing before its declaration, but an editor may have put a blank line there. If the text fails both
    // ways, the first error has the right line.
    parse_with_entities(text)
        .or_else(|error| parse_with_entities(text.trim_start()).map_err(|_| describe(&error, text)))
}

/// Drawing programs name their namespaces by entities, so those have to be allowed.
fn parse_with_entities(text: &str) -> Result<Document<'_>, roxmltree::Error> {
    Document::parse_with_options(text, ParsingOptions { allow_dtd: true, ..ParsingOptions::default() })
}

/// How many bytes the entities would come to if each `&` stood for all the declarations. The parser limits how entities
/// nest, but not how long they are.
fn expansion_bound(text: &str) -> f64 {
    let Some(start) = text.find("<!ENTITY") else { return 0.0 };
    let declarations = text[start..].split("]>").next().unwrap_or_default();
    let copies_per_reference = if declarations.contains('&') { MAX_NESTED_REFERENCES } else { 1.0 };
    let references = text.matches('&').count();
    declarations.len() as f64 * copies_per_reference * references as f64
}

fn describe(error: &roxmltree::Error, text: &str) -> ReadError {
    let position = error.pos();
    let cause = error.to_string().replace(&format!(" at {position}"), "");
    // For these the parser has no position, and says line 1.
    let is_cut_short = cause.contains("never closed") || cause.contains("end of stream");
    let line = if is_cut_short { text.lines().count() } else { position.row as usize };
    ReadError::at_line(line, format!("this is not well-formed XML: {cause}"))
}
