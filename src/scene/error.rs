//! Why a file is refused, and the wording that the readers share.

use super::{MAX_SHAPES, VERSION};

/// A message quotes at most so many characters of a file.
const MAX_QUOTED_CHARS: usize = 40;

/// Why a file could not be read.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum ReadError {
    /// The file could not be read at all.
    #[error(transparent)]
    Io(#[from] std::io::Error),
    /// The file is over the limit, in MiB.
    #[error("the file is larger than {0} MiB")]
    TooLarge(u64),
    /// There is nothing in it.
    #[error("the file is empty")]
    Empty,
    /// A later release wrote it.
    #[error("the scene has version {0}, but this Beachline reads only up to version {VERSION}; use a later release")]
    LaterVersion(u64),
    /// Something is wrong at one place in the text.
    #[error("line {line}{}: {cause}", column.map(|column| format!(", column {column}")).unwrap_or_default())]
    #[non_exhaustive]
    Invalid {
        /// Counted from 1.
        line: usize,
        /// Counted from 1, where it is known.
        column: Option<usize>,
        /// What is wrong there.
        cause: String,
    },
    /// Something is wrong with the file as a whole.
    #[error("{0}")]
    Whole(String),
}

impl ReadError {
    pub(crate) fn at_line(line: usize, cause: impl ToString) -> Self {
        Self::Invalid { line, column: None, cause: cause.to_string() }
    }

    /// Takes the position out of the parser's message, and words its commonest complaints for someone who knows no
    /// Rust.
    pub(crate) fn of_json(error: serde_json::Error) -> Self {
        let line = error.line();
        let column = error.column();
        let message = error.to_string();
        let complaint = message.strip_suffix(&format!(" at line {line} column {column}")).unwrap_or(&message);
        let cause = match complaint {
            "expected value" => "this is no JSON value; JSON has no comments, NaN or infinity".to_owned(),
            _ => complaint.replace("expected f64", "expected a number"),
        };
        Self::Invalid { line, column: Some(column.max(1)), cause }
    }
}

/// The cause for refusing a file that comes to more than [`MAX_SHAPES`].
pub(super) fn too_many_shapes() -> String {
    format!("there would be more than {} million shapes", MAX_SHAPES / 1_000_000)
}

/// A piece of a file for a message: in backticks, cut short, and with invisible characters spelled out.
pub(crate) fn quoted(text: &str) -> String {
    let mut quote = String::from("`");
    let mut letters = text.chars();
    for letter in letters.by_ref().take(MAX_QUOTED_CHARS) {
        match letter {
            '"' | '\'' => quote.push(letter),
            _ => quote.extend(letter.escape_debug()),
        }
    }
    if letters.next().is_some() {
        quote.push('…');
    }
    quote + "`"
}
