//! Finds out what the path of an output stands for.

use std::fs::{self, File, Permissions};
use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};

/// The longest chain of symbolic links that is followed. Linux has the same limit.
const MAX_LINKS: usize = 40;

/// What an output goes to. No path in it ends in a symbolic link.
pub(super) enum Destination {
    /// A device, a pipe or a file that is open already, such as `/dev/stdout`. It cannot be replaced.
    Stream(File),
    /// A regular file.
    Existing { path: PathBuf, permissions: Permissions },
    /// A free name in a folder that exists.
    New { path: PathBuf },
}

impl Destination {
    /// Follows symbolic links one at a time, because the last may point to a file that is yet to be made, and any
    /// may lead to the name of an open descriptor.
    pub fn of(path: &Path) -> io::Result<Self> {
        #[cfg(windows)]
        if let Some(stream) = super::windows::open_device(path)? {
            return Ok(Self::Stream(stream));
        }
        let mut path = std::path::absolute(path)?;
        for _ in 0..=MAX_LINKS {
            #[cfg(unix)]
            if let Some(stream) = super::descriptor::open(&path)? {
                return Ok(Self::Stream(stream));
            }
            if !path.is_symlink() {
                return Self::of_target(path);
            }
            path = follow_link(&path)?;
        }
        Err(io::Error::other(format!("its symbolic links form a loop, or a chain of more than {MAX_LINKS}")))
    }

    /// For a path that is not a symbolic link.
    fn of_target(path: PathBuf) -> io::Result<Self> {
        let Ok(metadata) = fs::metadata(&path) else {
            let folder = folder_of(&path);
            if !folder.is_dir() {
                return Err(io::Error::new(ErrorKind::NotFound, format!("there is no folder {}", folder.display())));
            }
            return Ok(Self::New { path });
        };
        if !metadata.is_file() {
            return File::create(&path).map(Self::Stream);
        }
        let permissions = metadata.permissions();
        if permissions.readonly() {
            return Err(io::Error::new(ErrorKind::PermissionDenied, "the file is read-only"));
        }
        Ok(Self::Existing { path, permissions })
    }
}

/// The path that a symbolic link points to. A relative target starts from the link's own folder.
fn follow_link(link: &Path) -> io::Result<PathBuf> {
    // The system may refuse to follow a link, as Linux does with another user's in /tmp. That refusal stands.
    match fs::metadata(link) {
        Err(error) if error.kind() == ErrorKind::PermissionDenied => Err(error),
        _ => Ok(folder_of(link).join(fs::read_link(link)?)),
    }
}

/// The folder that an absolute path lies in. The root is its own folder.
pub(super) fn folder_of(path: &Path) -> &Path {
    path.parent().unwrap_or(path)
}
