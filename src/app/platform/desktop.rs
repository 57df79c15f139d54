//! The platform of Linux, Windows and macOS.

mod file_dialog;
#[cfg(target_os = "macos")]
pub mod macos;

use std::io;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::Duration;

use beachline::scene::{ReadError, read_file, write_atomically};

use super::interface::{FilePick, FileRequest, FileWriter, PathKind, Platform, RecoveryStore};
use super::processes::Processes;
use super::programs::ProgramRunner;
use super::recovery::RecoveryFolder;

/// A frame waits this long for a new job, so that a small scene is never shown out of date.
const PATIENCE: Duration = Duration::from_millis(40);

/// Shows a file dialog, and blocks until it is closed.
pub type BlockingFileDialog = Arc<dyn Fn(FileRequest) -> FilePick + Send + Sync>;

/// The default has no file dialog and keeps no unsaved work, which suits tests and benchmarks.
#[derive(Default)]
pub struct Desktop {
    pub file_dialog: Option<BlockingFileDialog>,
    pub recovery_folder: Option<PathBuf>,
    pub is_wayland: bool,
}

impl Desktop {
    /// That of the person who is logged in.
    pub fn of_user() -> Self {
        Self {
            file_dialog: Some(Arc::new(file_dialog::show)),
            recovery_folder: eframe::storage_dir("beachline").map(|folder| folder.join("unsaved")),
            is_wayland: is_wayland(),
        }
    }
}

impl Platform for Desktop {
    fn spawn(&self, work: Box<dyn FnOnce() + Send>) {
        std::thread::spawn(work);
    }

    fn patience(&self) -> Duration {
        PATIENCE
    }

    fn read(&self, path: &Path) -> Result<Vec<u8>, ReadError> {
        read_file(path)
    }

    fn write(&self, path: &Path, fill: FileWriter<'_>) -> io::Result<()> {
        write_atomically(path, fill)
    }

    fn path_kind(&self, path: &Path) -> PathKind {
        match path.metadata() {
            Ok(metadata) if metadata.is_file() => PathKind::File,
            Ok(metadata) if metadata.is_dir() => PathKind::Folder,
            _ => PathKind::Other,
        }
    }

    fn resolve(&self, path: &Path) -> PathBuf {
        if let (Ok(rest), Some(home)) = (path.strip_prefix("~"), std::env::home_dir()) {
            return home.join(rest);
        }
        std::path::absolute(path).unwrap_or_else(|_| path.to_owned())
    }

    /// winit reports none on Wayland.
    fn takes_dropped_files(&self) -> bool {
        !self.is_wayland
    }

    fn pick_file(&self, request: FileRequest, answer: Box<dyn FnOnce(FilePick) + Send>) {
        match self.file_dialog.clone() {
            // On a thread of its own, so that the window goes on drawing.
            Some(show) => self.spawn(Box::new(move || answer(show(request)))),
            None => answer(FilePick::Unavailable),
        }
    }

    fn program_runner(&self) -> Option<Arc<dyn ProgramRunner>> {
        Some(Arc::new(Processes))
    }

    #[cfg(target_os = "macos")]
    fn set_work_at_risk(&self, is_at_risk: bool) {
        macos::set_work_at_risk(is_at_risk);
    }

    fn open_recovery(&self) -> Option<Box<dyn RecoveryStore>> {
        Some(Box::new(RecoveryFolder::new(self.recovery_folder.clone()?)))
    }
}

/// Decides as winit does when it chooses between Wayland and X11.
fn is_wayland() -> bool {
    let is_set = |name: &str| std::env::var_os(name).is_some_and(|value| !value.is_empty());
    cfg!(not(any(windows, target_os = "macos"))) && (is_set("WAYLAND_DISPLAY") || is_set("WAYLAND_SOCKET"))
}
