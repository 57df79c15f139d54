//! Writes a file so that a failure on the way loses nothing.

use std::fs::{self, File, Permissions};
use std::io::{self, BufWriter, ErrorKind, Seek as _, SeekFrom, Write};
use std::path::Path;

use super::destination::{Destination, folder_of};
use super::temporary::{TemporaryFile, uninterrupted};

/// Lets `write` fill a new file, which then takes the place of `path` in one step. If `write` fails, whatever was at
/// `path` is still there.
///
/// - An existing file keeps its permissions, and one that is read-only is refused.
/// - A symbolic link is followed, also to a file that does not exist yet.
/// - A file that may be written but not replaced, as in a read-only folder, is overwritten in place once `write` has
///   succeeded.
/// - Devices, pipes and the names of open descriptors, such as `/dev/stdout`, are written directly.
///
/// A program that handles signals can clean up with [`remove_unfinished_files`](super::remove_unfinished_files).
pub fn write_atomically(path: &Path, write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> io::Result<()> {
    match Destination::of(path)? {
        Destination::Stream(stream) => fill(&stream, write),
        Destination::New { path } => create(&path, write),
        Destination::Existing { path, permissions } => replace(&path, permissions, write),
    }
}

fn fill(file: &File, write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> io::Result<()> {
    let mut out = BufWriter::new(file);
    write(&mut out)?;
    out.flush()
}

fn create(path: &Path, write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> io::Result<()> {
    let temporary = TemporaryFile::create_in(folder_of(path))?;
    fill(&temporary.file, write)?;
    temporary.file.sync_all()?;
    temporary.rename(path)
}

fn replace(
    path: &Path,
    permissions: Permissions,
    write: impl FnOnce(&mut dyn Write) -> io::Result<()>,
) -> io::Result<()> {
    let temporary = match TemporaryFile::create_in(folder_of(path)) {
        Ok(temporary) => temporary,
        Err(error) if forbids_replacing(&error) => return write_in_place(path, write),
        Err(error) => return Err(error),
    };
    fill(&temporary.file, write)?;
    temporary.file.set_permissions(permissions)?;
    temporary.file.sync_all()?;
    match temporary.rename(path) {
        Err(error) if forbids_replacing(&error) => {
            let content = fs::read(&temporary.path)?;
            write_in_place(path, |out| out.write_all(&content))
        }
        outcome => outcome,
    }
}

/// Whether the folder refuses a change of its names, which says nothing about the file itself. The folder may be
/// read-only, or sticky while the file is another user's; or the file may be mounted there, as in a container; or,
/// on Windows, another program may have it open.
fn forbids_replacing(error: &io::Error) -> bool {
    matches!(error.kind(), ErrorKind::PermissionDenied | ErrorKind::ReadOnlyFilesystem | ErrorKind::ResourceBusy)
}

/// Collects the whole content in memory before the file is changed.
fn write_in_place(path: &Path, write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> io::Result<()> {
    // Opening changes nothing, and refuses a file that may not be written before the work is done.
    let mut file = File::options().write(true).open(path)?;
    let mut content = Vec::new();
    write(&mut content)?;
    uninterrupted(|| overwrite(&mut file, &content))?;
    file.sync_all()
}

/// Writes what lies beyond the file's old end first, so that a full disk shows while the old content is still whole.
fn overwrite(file: &mut File, content: &[u8]) -> io::Result<()> {
    let old_length = file.seek(SeekFrom::End(0))?;
    let new_length = content.len() as u64;
    let (within, beyond) = content.split_at(old_length.min(new_length) as usize);
    if let Err(error) = file.write_all(beyond) {
        file.set_len(old_length)?;
        return Err(error);
    }
    file.rewind()?;
    file.write_all(within)?;
    file.set_len(new_length)
}
