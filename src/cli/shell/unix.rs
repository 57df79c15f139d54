//! What a POSIX shell does to the words of a command.

use std::path::{Path, PathBuf};

/// The word, quoted so that the shell would hand it over as it is.
pub fn quoted(word: &str) -> String {
    let is_plain = !word.is_empty() && word.chars().all(|it| it.is_ascii_alphanumeric() || "-_./=:+@".contains(it));
    if is_plain || word == "{}" { word.to_owned() } else { format!("'{}'", word.replace('\'', r"'\''")) }
}

/// The files that an argument names. The shell has expanded its wildcards already.
pub fn files_named_by(argument: &Path) -> Vec<PathBuf> {
    vec![argument.to_owned()]
}
