//! Temporary files, and the list of them by which a program can clean up before a signal ends it.

#[cfg(not(windows))]
use std::fs::rename;
use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};
use std::sync::{Mutex, MutexGuard, PoisonError};

#[cfg(windows)]
use super::windows::rename;

/// The temporary files that exist. Each is made, renamed and removed under this lock, so the list is never out of date.
static UNFINISHED: Mutex<Vec<PathBuf>> = Mutex::new(Vec::new());

fn lock_unfinished() -> MutexGuard<'static, Vec<PathBuf>> {
    UNFINISHED.lock().unwrap_or_else(PoisonError::into_inner)
}

/// While this lives, [`write_atomically`](super::write_atomically) waits before it makes or replaces a file.
#[derive(Debug)]
#[must_use = "other threads may make new temporary files as soon as this is dropped"]
pub struct WritesPaused {
    _lock: MutexGuard<'static, Vec<PathBuf>>,
}

/// Removes the temporary file of each [`write_atomically`](super::write_atomically) that is under way, on any thread.
/// A file that is being overwritten in place is completed first.
///
/// This is for a program that is about to end without unwinding, as by a signal; the library itself handles no signals.
/// Keep the result until the process ends. If it is dropped instead, the writes that lost their files fail.
///
/// It takes a lock, so call it from an ordinary thread and not from inside a signal handler.
pub fn remove_unfinished_files() -> WritesPaused {
    let mut unfinished = lock_unfinished();
    for path in unfinished.drain(..) {
        let _ = fs::remove_file(path);
    }
    WritesPaused { _lock: unfinished }
}

/// Runs a step that must not be left half done. [`remove_unfinished_files`] waits for it.
pub(super) fn uninterrupted<T>(step: impl FnOnce() -> T) -> T {
    let _lock = lock_unfinished();
    step()
}

/// A hidden file that is removed when this is dropped, unless it was renamed.
pub(super) struct TemporaryFile {
    pub file: File,
    pub path: PathBuf,
}

impl TemporaryFile {
    pub fn create_in(folder: &Path) -> io::Result<Self> {
        let mut unfinished = lock_unfinished();
        // It is made like any other new file, so that it gets the usual permissions and not those of a secret.
        let mut builder = tempfile::Builder::new();
        // `keep` would do as well, but on Windows it fails for a long path.
        builder.prefix(".beachline-").disable_cleanup(true);
        let (file, path) = builder.make_in(folder, |path| File::create_new(path))?.into_parts();
        let path = path.to_path_buf();
        unfinished.push(path.clone());
        Ok(Self { file, path })
    }

    /// Gives it the name `target` in one step, in place of any file of that name.
    pub fn rename(&self, target: &Path) -> io::Result<()> {
        let mut unfinished = lock_unfinished();
        rename(&self.path, target)?;
        unfinished.retain(|path| *path != self.path);
        Ok(())
    }
}

impl Drop for TemporaryFile {
    fn drop(&mut self) {
        let mut unfinished = lock_unfinished();
        if let Some(index) = unfinished.iter().position(|path| *path == self.path) {
            let _ = fs::remove_file(unfinished.swap_remove(index));
        }
    }
}
