//! Reads a file, and works out the encoding of its text.

use std::fs::File;
use std::io::Read as _;
use std::path::Path;

use encoding_rs::{Encoding, UTF_16BE, UTF_16LE, WINDOWS_1252};

use crate::scene::error::ReadError;

/// A larger file is refused. For scale, a million arcs at full precision take 140 MiB.
const MAX_MIB: u64 = 1024;
const MAX_BYTES: u64 = MAX_MIB * 1024 * 1024;

/// The bytes of a file. One of more than 1 GiB is refused, and so is a pipe or a device that gives as much.
pub fn read_file(path: &Path) -> Result<Vec<u8>, ReadError> {
    let file = File::open(path)?;
    if file.metadata()?.len() > MAX_BYTES {
        return Err(ReadError::TooLarge(MAX_MIB));
    }
    // A pipe or a device does not tell its length, so the reading is limited too.
    let mut bytes = Vec::new();
    file.take(MAX_BYTES + 1).read_to_end(&mut bytes)?;
    if bytes.len() as u64 > MAX_BYTES {
        return Err(ReadError::TooLarge(MAX_MIB));
    }
    Ok(bytes)
}

/// The text in the bytes of a file: UTF-8 or UTF-16, with or without a byte-order mark, or else Windows-1252.
///
/// The mark is left out. A character that is not valid in the encoding becomes U+FFFD.
pub fn decode_text(bytes: Vec<u8>) -> String {
    let (text, _warning) = decode_with_warning(bytes);
    text
}

/// The text of a file, and a warning if some of its characters may be wrong.
pub(crate) fn read_text(path: &Path) -> Result<(String, Option<String>), ReadError> {
    read_file(path).map(decode_with_warning)
}

/// The same as [`decode_text`], and a warning if some of the characters may be wrong.
pub(in crate::scene) fn decode_with_warning(bytes: Vec<u8>) -> (String, Option<String>) {
    if let Some(encoding) = evident_encoding(&bytes) {
        let (text, _, is_damaged) = encoding.decode(&bytes);
        let warning = is_damaged.then(|| format!("some characters are not valid {}", encoding.name()));
        return (text.into_owned(), warning);
    }
    match String::from_utf8(bytes) {
        Ok(text) => (text, None),
        Err(error) => {
            let (text, ..) = WINDOWS_1252.decode(error.as_bytes());
            let warning = "the file is not UTF-8, and was read as Windows-1252".to_owned();
            (text.into_owned(), Some(warning))
        }
    }
}

/// The encoding that the first bytes show: by a byte-order mark, or by an ASCII character that takes two bytes.
pub(in crate::scene) fn evident_encoding(bytes: &[u8]) -> Option<&'static Encoding> {
    match bytes {
        [0, 1..=127, ..] => Some(UTF_16BE),
        [1..=127, 0, ..] => Some(UTF_16LE),
        _ => Encoding::for_bom(bytes).map(|(encoding, _length)| encoding),
    }
}
