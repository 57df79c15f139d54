//! The words of a command on Windows, where a backslash is part of a path and escapes nothing.

/// Double quotes work anywhere, as in cmd. Single quotes work as in PowerShell, but only at the start of a word, since
/// a path may have an apostrophe. Inside either, a doubled quote stands for one. `None` if a quote is not closed.
pub fn split(text: &str) -> Option<Vec<String>> {
    let mut words = Vec::new();
    let mut word: Option<String> = None;
    let mut open_quote = None;
    let mut letters = text.chars().peekable();
    while let Some(letter) = letters.next() {
        if open_quote == Some(letter) {
            match letters.next_if_eq(&letter) {
                Some(quote) => word.get_or_insert_default().push(quote),
                None => open_quote = None,
            }
        } else if open_quote.is_some() {
            word.get_or_insert_default().push(letter);
        } else if letter == '"' || (letter == '\'' && word.is_none()) {
            open_quote = Some(letter);
            word.get_or_insert_default();
        } else if letter.is_ascii_whitespace() {
            words.extend(word.take());
        } else {
            word.get_or_insert_default().push(letter);
        }
    }
    words.extend(word);
    open_quote.is_none().then_some(words)
}

#[cfg(test)]
mod tests {
    use super::split;

    #[test]
    fn paths_keep_their_backslashes_spaces_and_apostrophes() {
        for (text, words) in [
            (r"py  C:\Users\O'Brien\sweep.py {}", &["py", r"C:\Users\O'Brien\sweep.py", "{}"][..]),
            (r#""C:\My files\a.exe" --in="D:\x y\" """#, &[r"C:\My files\a.exe", r"--in=D:\x y\", ""]),
            (r#"'\\server\it''s "here"' "a""b""#, &[r#"\\server\it's "here""#, r#"a"b"#]),
        ] {
            assert_eq!(split(text).unwrap(), words);
        }
        assert_eq!(split(r#"a "b"#), None);
    }
}
