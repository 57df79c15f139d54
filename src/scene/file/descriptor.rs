//! Paths that name an open file descriptor: `/dev/fd/N` and `/proc/PID/fd/N`. `/dev/stdout` is a link to one.
//!
//! Whoever opened the descriptor, mostly a shell, may have written to it and may write to it again. So the file behind
//! it is neither replaced nor truncated, and the output goes where the descriptor stands.

use std::fs::{self, File};
use std::io::{self, ErrorKind, Write as _};
use std::os::fd::{AsFd, RawFd};
use std::os::unix::fs::FileTypeExt as _;
use std::path::Path;

/// Which process has a descriptor open.
#[derive(Clone, Copy, PartialEq)]
enum Holder {
    ThisProcess,
    AnotherProcess,
}

/// Opens the descriptor that an absolute path names, for writing. Gives `None` for any other path.
pub(super) fn open(path: &Path) -> io::Result<Option<File>> {
    let Some(number) = descriptor_number(path) else { return Ok(None) };
    let Some(holder) = path.parent().and_then(holder_of) else { return Ok(None) };
    let file = match (holder, number) {
        (Holder::ThisProcess, 1) => {
            // What was printed earlier has to come first.
            io::stdout().flush()?;
            duplicate(io::stdout())?
        }
        (Holder::ThisProcess, 2) => duplicate(io::stderr())?,
        _ => open_by_number(path, holder, number)?,
    };
    Ok(Some(file))
}

fn descriptor_number(path: &Path) -> Option<RawFd> {
    path.file_name()?.to_str()?.parse().ok()
}

/// The process whose descriptors a folder lists, if it is such a folder.
fn holder_of(folder: &Path) -> Option<Holder> {
    let folder = folder.canonicalize().ok()?;
    // On macOS and the BSDs this is a folder of its own. On Linux it is a link into /proc.
    if folder == Path::new("/dev/fd") {
        return Some(Holder::ThisProcess);
    }
    if !(folder.starts_with("/proc") && folder.ends_with("fd")) {
        return None;
    }
    let is_own = fs::canonicalize("/proc/self").is_ok_and(|own| folder.starts_with(own));
    Some(if is_own { Holder::ThisProcess } else { Holder::AnotherProcess })
}

/// A duplicate shares its position in the file with the original.
fn duplicate(stream: impl AsFd) -> io::Result<File> {
    stream.as_fd().try_clone_to_owned().map(File::from)
}

/// For a descriptor to which the standard library has no handle.
fn open_by_number(path: &Path, holder: Holder, number: RawFd) -> io::Result<File> {
    if !is_open_for_writing(path) {
        return Err(io::Error::new(ErrorKind::NotFound, format!("descriptor {number} is not open for writing")));
    }
    if holder == Holder::ThisProcess
        && path.is_file()
        && let Ok(file) = duplicate_by_number(number)
    {
        return Ok(file);
    }
    // On macOS and the BSDs this duplicates the descriptor. Linux opens the file anew, with a position of its own, and
    // appending then keeps what the file holds.
    File::options().append(true).open(path)
}

/// The permissions of a descriptor's name tell how it was opened. A socket does not count: Linux cannot open one by
/// name, and it is most likely the program's own, under a number that the caller forgot to open.
fn is_open_for_writing(path: &Path) -> bool {
    let is_writable = fs::symlink_metadata(path).is_ok_and(|name| !name.permissions().readonly());
    let is_socket = fs::metadata(path).is_ok_and(|target| target.file_type().is_socket());
    is_writable && !is_socket
}

/// Fails before Linux 5.6, and in a sandbox that does not allow the call.
#[cfg(target_os = "linux")]
fn duplicate_by_number(number: RawFd) -> io::Result<File> {
    use rustix::process::{PidfdFlags, PidfdGetfdFlags, getpid, pidfd_getfd, pidfd_open};

    let this_process = pidfd_open(getpid(), PidfdFlags::empty())?;
    Ok(pidfd_getfd(this_process, number, PidfdGetfdFlags::empty())?.into())
}

#[cfg(not(target_os = "linux"))]
fn duplicate_by_number(_number: RawFd) -> io::Result<File> {
    Err(ErrorKind::Unsupported.into())
}
