//! What PowerShell and cmd do to the words of a command, and what they leave to the program.

use std::path::{Component, Path, PathBuf};

use glob::{MatchOptions, glob_with};

/// PowerShell takes the typographic quotes for plain ones.
const SINGLE_QUOTES: [char; 5] = ['\'', '‘', '’', '‚', '‛'];
const ACTIVE_IN_DOUBLE_QUOTES: [char; 6] = ['$', '`', '"', '“', '”', '„'];

/// The word, quoted so that PowerShell would hand it over as it is. Most words come out as cmd needs them too.
pub fn quoted(word: &str) -> String {
    let is_plain = !word.is_empty() && word.chars().all(|it| it.is_ascii_alphanumeric() || r"-_./\=:+".contains(it));
    // PowerShell would cut `-Dfile.encoding` in two.
    let looks_like_parameter = word.starts_with('-') && !word.starts_with("--") && word.contains(['.', ':']);
    if is_plain && !looks_like_parameter {
        return word.to_owned();
    }
    if !word.contains(ACTIVE_IN_DOUBLE_QUOTES) {
        return format!("\"{word}\"");
    }
    let doubled =
        SINGLE_QUOTES.iter().fold(word.to_owned(), |word, &quote| word.replace(quote, &format!("{quote}{quote}")));
    format!("'{doubled}'")
}

/// The files that an argument names by `*` and `?`, in the order of their names. If it matches none, it stays as it is.
pub fn files_named_by(argument: &Path) -> Vec<PathBuf> {
    let matches = matching_files(argument).unwrap_or_default();
    if matches.is_empty() { vec![argument.to_owned()] } else { matches }
}

fn matching_files(argument: &Path) -> Option<Vec<PathBuf>> {
    let has_wildcard = |part| matches!(part, Component::Normal(name) if name.to_string_lossy().contains(['*', '?']));
    if !argument.components().any(has_wildcard) {
        return None;
    }
    // On Windows, brackets are letters like any other.
    let pattern = argument.to_str()?.replace('[', "[[]");
    let options = MatchOptions { case_sensitive: false, ..MatchOptions::new() };
    Some(glob_with(&pattern, options).ok()?.flatten().collect())
}

#[cfg(test)]
mod tests {
    use super::quoted;

    #[test]
    fn a_word_is_quoted_only_as_far_as_powershell_needs() {
        for (word, expected) in [
            (r".\sweep.exe", r".\sweep.exe"),
            ("--eps=1.5", "--eps=1.5"),
            ("-Deps=1.5", r#""-Deps=1.5""#),
            ("{}", r#""{}""#),
            (r"C:\O'Brien & Co\a.exe", r#""C:\O'Brien & Co\a.exe""#),
            ("$(it's ’)", "'$(it''s ’’)'"),
        ] {
            assert_eq!(quoted(word), expected);
        }
    }
}
