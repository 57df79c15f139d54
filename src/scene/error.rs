use super::{MOST_SHAPES, VERSION};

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

    pub(super) fn too_many() -> String {
        format!("there would be more than {} million shapes", MOST_SHAPES / 1_000_000)
    }

    pub(crate) fn of_json(error: serde_json::Error) -> Self {
        let (line, column, text) = (error.line(), error.column(), error.to_string());
        let cause = text.strip_suffix(&format!(" at line {line} column {column}")).unwrap_or(&text);
        let cause = match cause {
            "expected value" => "this is no JSON value; JSON has no comments, NaN or infinity".to_owned(),
            _ => cause.replace("expected f64", "expected a number"),
        };
        Self::Invalid { line, column: Some(column.max(1)), cause }
    }
}

/// A piece of a file for a message: short, and with what cannot be seen spelled out.
pub(super) fn quoted(text: &str) -> String {
    let spelled = |letter: char| {
        if letter == '"' || letter == '\'' { letter.to_string() } else { letter.escape_debug().to_string() }
    };
    let more = if text.chars().nth(40).is_some() { "…" } else { "" };
    format!("`{}{more}`", text.chars().take(40).map(spelled).collect::<String>())
}
