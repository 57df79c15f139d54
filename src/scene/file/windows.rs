//! What Windows has in the way of an output: names that are devices or forbidden, and files that others hold open.

use std::fs::{self, File};
use std::io::{self, ErrorKind};
use std::path::{Component, Path, Prefix};
use std::thread;
use std::time::Duration;

/// With a colon, the output would be hidden inside another file, as an alternate data stream.
const FORBIDDEN_IN_NAMES: [char; 7] = ['<', '>', ':', '"', '|', '?', '*'];

const ERROR_SHARING_VIOLATION: i32 = 32;

/// Virus scanners and programs that synchronise folders open each new file for a moment.
const RENAME_ATTEMPTS: usize = 10;
const RENAME_INTERVAL: Duration = Duration::from_millis(30);

/// Opens the path if it names a device or a pipe, such as `NUL`. Fails if no file can have its name.
pub(super) fn open_device(path: &Path) -> io::Result<Option<File>> {
    let refusal = |why: String| Err(io::Error::new(ErrorKind::InvalidFilename, why));
    let name = path.file_name().unwrap_or_default().to_string_lossy();
    let absolute = std::path::absolute(path)?;
    let device = match absolute.components().next() {
        Some(Component::Prefix(prefix)) => match prefix.kind() {
            // A path that starts with `\\.\C:` leads to an ordinary file.
            Prefix::DeviceNS(device) if !device.to_string_lossy().ends_with(':') => Some(device),
            _ => None,
        },
        _ => None,
    };
    match device {
        // Up to Windows 10, `nul.ron` is the device too, and a scene that is saved there is lost.
        Some(device) if absolute.file_name().is_none() && path.extension().is_some() => {
            refusal(format!("Windows keeps the name {} for a device", device.display()))
        }
        Some(_) => File::options().write(true).open(&absolute).map(Some),
        None => match name.chars().find(|letter| FORBIDDEN_IN_NAMES.contains(letter)) {
            Some(letter) => refusal(format!("Windows allows no {letter} in the name of a file")),
            None => Ok(None),
        },
    }
}

/// Waits a little for other programs to let go of both files. If they do not, the error is `ResourceBusy` or
/// `PermissionDenied`.
pub(super) fn rename(from: &Path, to: &Path) -> io::Result<()> {
    let attempt = || {
        fs::rename(from, to).map_err(|error| match error.raw_os_error() {
            Some(ERROR_SHARING_VIOLATION) => io::Error::new(ErrorKind::ResourceBusy, error),
            _ => error,
        })
    };
    for _ in 1..RENAME_ATTEMPTS {
        match attempt() {
            Err(error) if matches!(error.kind(), ErrorKind::ResourceBusy | ErrorKind::PermissionDenied) => {
                thread::sleep(RENAME_INTERVAL);
            }
            outcome => return outcome,
        }
    }
    attempt()
}
