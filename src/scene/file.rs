//! Text in from files, and bytes out to them.

use std::fs::{self, File};
use std::io::{self, BufWriter, Read, Write};
use std::path::Path;

use encoding_rs::{Encoding, UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::ReadError;

/// A million arcs at full precision take 140 MiB.
const MOST_MIB: u64 = 1024;

/// The text of a file, and a warning if its encoding had to be guessed.
pub(crate) fn read_text(path: &Path) -> Result<(String, Option<String>), ReadError> {
    let (file, limit) = (File::open(path)?, MOST_MIB << 20);
    let mut bytes = Vec::new();
    if file.metadata()?.len() > limit || file.take(limit + 1).read_to_end(&mut bytes)? as u64 > limit {
        return Err(ReadError::TooLarge(MOST_MIB));
    }
    Ok(decode(bytes))
}

fn decode(bytes: Vec<u8>) -> (String, Option<String>) {
    let wide = match bytes[..] {
        [0, 1..=127, ..] => Some(UTF_16BE),
        [1..=127, 0, ..] => Some(UTF_16LE),
        _ => None,
    };
    if let Some(encoding) = Encoding::for_bom(&bytes).map(|(encoding, _)| encoding).or(wide) {
        let (text, _, damaged) = encoding.decode(&bytes);
        return (text.into_owned(), damaged.then(|| format!("some characters are not valid {}", encoding.name())));
    }
    match String::from_utf8(bytes) {
        Ok(text) => (text, None),
        Err(error) => (
            WINDOWS_1252.decode(error.as_bytes()).0.into_owned(),
            Some("the file is not UTF-8, and was read as Windows-1252".to_owned()),
        ),
    }
}

/// Lets `write` fill a new file, which then takes the place of `path` in one step.
///
/// A symbolic link is followed, and an existing file keeps its permissions. Devices and pipes are written directly.
pub fn write_atomically(path: &Path, write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> io::Result<()> {
    let fill = |file: &File| {
        let mut out = BufWriter::new(file);
        write(&mut out).and_then(|()| out.flush())
    };
    let existing = fs::metadata(path).ok();
    match &existing {
        Some(metadata) if !metadata.is_file() => return fill(&File::create(path)?),
        Some(metadata) if metadata.permissions().readonly() => {
            return Err(io::Error::new(io::ErrorKind::PermissionDenied, "the file is read-only"));
        }
        _ => {}
    }
    let path = fs::canonicalize(path).or_else(|_| std::path::absolute(path))?;
    let folder = path.parent().unwrap_or(&path);
    if !folder.is_dir() {
        return Err(io::Error::new(io::ErrorKind::NotFound, format!("there is no folder {}", folder.display())));
    }
    // Made like any other new file, so that it gets the usual permissions and not those of a secret.
    let temporary = tempfile::Builder::new().prefix(".beachline-").make_in(folder, |path| File::create_new(path))?;
    fill(temporary.as_file())?;
    if let Some(metadata) = existing {
        temporary.as_file().set_permissions(metadata.permissions())?;
    }
    temporary.as_file().sync_all()?;
    temporary.persist(&path).map(drop).map_err(|error| error.error)
}
