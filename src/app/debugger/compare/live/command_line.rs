//! Splits a typed command into words as a shell would. No shell runs it.

use std::path::{Path, is_separator};

use super::windows_words;
use crate::app::platform::interface::Platform;

/// A shell would act on these. Handing them to the program as arguments would only puzzle whoever typed them.
const SHELL_OPERATORS: [&str; 11] = ["|", "||", "&", "&&", ";", "<", ">", ">>", "2>", "2>&1", "<{}"];

/// How a shell is asked to run a command.
const THROUGH_SHELL: &str = if cfg!(windows) { "cmd /c \"…\"" } else { "sh -c '…'" };

#[derive(Clone, Debug, PartialEq)]
pub struct CommandLine {
    /// As it was typed.
    pub text: String,
    pub program: String,
    pub arguments: Vec<String>,
}

impl CommandLine {
    /// The error is a sentence for the person who typed `text`.
    pub fn parse(text: &str, platform: &dyn Platform) -> Result<Self, String> {
        let words = split(text)?;
        let is_unquoted = |word: &str| text.split_whitespace().any(|typed| typed == word);
        if let Some(operator) = words.iter().find(|word| SHELL_OPERATORS.contains(&word.as_str()) && is_unquoted(word))
        {
            return Err(format!(
                "No shell runs the command, so “{operator}” does not work. Without {{}}, the scene comes on standard \
                 input. For more, use {THROUGH_SHELL} or a script."
            ));
        }
        let mut words = words.into_iter().map(|word| with_home_folder(word, platform));
        let program = words.next().ok_or("Type the command that runs your program.")?;
        Ok(Self { text: text.to_owned(), program, arguments: words.collect() })
    }
}

fn split(text: &str) -> Result<Vec<String>, &'static str> {
    if cfg!(windows) {
        windows_words::split(text).ok_or("A quote is not closed.")
    } else {
        shlex::split(text).ok_or("A quote is not closed, or the command ends in a backslash.")
    }
}

fn with_home_folder(word: String, platform: &dyn Platform) -> String {
    let is_in_home = word.strip_prefix('~').is_some_and(|rest| rest.starts_with(is_separator));
    if is_in_home { platform.resolve(Path::new(&word)).to_string_lossy().into_owned() } else { word }
}
