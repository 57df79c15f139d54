//! What a system has to provide.

use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::Duration;

use beachline::scene::ReadError;

use super::kept::TabStore;
use super::programs::ProgramRunner;
pub use super::unsaved_work::UnsavedWork;
use super::work::PendingJob;

/// Produces the content of a file.
pub type FileWriter<'a> = Box<dyn FnOnce(&mut dyn Write) -> io::Result<()> + 'a>;

pub trait Platform: Send + Sync {
    fn host(&self) -> Host {
        Host::Desktop
    }

    /// That of the page that the window runs in, without a query or a fragment.
    fn own_address(&self) -> Option<String> {
        None
    }

    // Jobs.

    /// Runs `work` beside the frames, or at once if the system cannot.
    fn spawn(&self, work: Box<dyn FnOnce() + Send>);

    /// A system that has to choose the moment for each job, or that shows progress itself, does that here.
    fn start_job(&self, job: PendingJob) {
        self.spawn(Box::new(|| job.run(|_| {})));
    }

    /// How long a frame may wait for a job that has just started. Zero on a system that must not block.
    fn patience(&self) -> Duration;

    // Files. Reading and writing may take long, and are called from jobs.

    fn read(&self, path: &Path) -> Result<Vec<u8>, ReadError>;

    /// If `fill` fails, whatever was at `path` is still there.
    fn write(&self, path: &Path, fill: FileWriter<'_>) -> io::Result<()>;

    fn path_kind(&self, path: &Path) -> PathKind;

    /// The full path of one that may be relative, or may start with `~/`.
    fn resolve(&self, path: &Path) -> PathBuf;

    /// Whether a file that is dropped on the window reaches it.
    fn takes_dropped_files(&self) -> bool {
        true
    }

    // File dialogs.

    /// Shows the system's file dialog, and returns at once. `answer` is called when that dialog closes.
    fn pick_file(&self, request: FileRequest, answer: Box<dyn FnOnce(FilePick) + Send>);

    // Quitting.

    /// Called after each frame, for a system that ends a program without asking its window to close.
    fn set_work_at_risk(&self, _is_at_risk: bool) {}

    // Other programs.

    /// `None` on a system that cannot run any, such as a browser.
    fn program_runner(&self) -> Option<Arc<dyn ProgramRunner>>;

    // Storage. The settings go through eframe's own, which every system has.

    /// Where this window keeps its unsaved work; `None` if there is no such place.
    fn open_recovery(&self) -> Option<Box<dyn RecoveryStore>>;

    /// Where a browser's tab keeps all that it shows, saved or not.
    fn open_tab_store(&self) -> Option<Box<dyn TabStore>> {
        None
    }
}

/// What the window is shown in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(not(target_family = "wasm"), allow(dead_code, reason = "a desktop's build is only ever on a desktop"))]
pub enum Host {
    Desktop,
    /// A browser's tab.
    Browser,
    /// A frame in another page, with only the canvas, the caption and the transport.
    Embedded,
}

impl Host {
    /// Without folders a file is known only by its name, and each write is a new download.
    pub fn has_folders(self) -> bool {
        self == Self::Desktop
    }

    /// Tells that a file has been written. `verb` is what a desktop has done, such as "Saved".
    pub fn news_of_file(self, verb: &str, path: &Path) -> String {
        format!("{} {}", if self.has_folders() { verb } else { "Downloaded" }, path.display())
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PathKind {
    File,
    Folder,
    /// Nothing is there, or a device or a pipe.
    Other,
}

pub struct FileRequest {
    pub title: &'static str,
    pub extensions: Vec<&'static str>,
    pub suggestion: PathBuf,
    pub is_for_writing: bool,
}

/// What the system's file dialog came back with.
pub enum FilePick {
    Chosen(PathBuf),
    Cancelled,
    /// The system has no such dialog.
    Unavailable,
}

/// Keeps a copy of unsaved work, so that a crash or a kill does not lose it.
pub trait RecoveryStore {
    /// Replaces this window's copy, or with `None` removes it. It returns at once, so `work` is only called later.
    fn keep(&mut self, work: Option<Box<dyn FnOnce() -> UnsavedWork + Send>>);

    /// The newest work that another window left behind. No other window is offered it until it is let go.
    fn claim_orphan(&mut self) -> Option<UnsavedWork>;

    /// Removes the claimed work, once all that was asked to be kept is safe.
    fn discard_orphan(&mut self);

    /// Leaves the claimed work for a later window.
    fn release_orphan(&mut self);
}
