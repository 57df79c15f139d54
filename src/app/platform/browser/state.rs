//! Files as picks and downloads, and storage as messages to the page.

use std::io;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::Duration;

use beachline::scene::ReadError;
use egui::mutex::Mutex;

use super::jobs::Jobs;
use super::page::{News, Page};
use crate::app::platform::interface::{FilePick, FileRequest, FileWriter, Host, PathKind, Platform, RecoveryStore};
use crate::app::platform::kept::{KeptScene, KeptView, KeptWindow, TabStore};
use crate::app::platform::programs::ProgramRunner;
use crate::app::platform::work::PendingJob;

/// A worker has at most 4 GiB of memory, and reading a file takes several times its size.
const MOST_FILE_MIB: u64 = 256;
const MIB: u64 = 1024 * 1024;

type PickListener = Box<dyn FnOnce(FilePick) + Send>;

pub struct Browser {
    host: Host,
    address: String,
    page: Arc<dyn Page>,
    jobs: Jobs,
    /// Waits for the file picker.
    pick_listener: Mutex<Option<PickListener>>,
    orphan: Arc<Mutex<Option<KeptWindow>>>,
}

impl Browser {
    pub fn new(host: Host, address: String, page: Arc<dyn Page>) -> Self {
        let jobs = Jobs::new(page.clone());
        Self { host, address, page, jobs, pick_listener: Mutex::default(), orphan: Arc::default() }
    }

    /// To be called after each frame has gone to the page.
    pub fn run_due_jobs(&self, ctx: &egui::Context) {
        self.jobs.run_due(ctx);
    }

    /// The file picker has closed, with the name of a file or without.
    pub fn finish_pick(&self, name: Option<String>) {
        let listener = self.pick_listener.lock().take();
        if let Some(listener) = listener {
            listener(name.map_or(FilePick::Cancelled, |name| FilePick::Chosen(name.into())));
        }
    }

    /// The window finds this work when it next looks for some that was left behind.
    pub fn put_orphan(&self, orphan: KeptWindow) {
        *self.orphan.lock() = Some(orphan);
    }
}

impl Platform for Browser {
    fn host(&self) -> Host {
        self.host
    }

    fn own_address(&self) -> Option<String> {
        Some(self.address.clone())
    }

    fn spawn(&self, work: Box<dyn FnOnce() + Send>) {
        work();
    }

    fn start_job(&self, job: PendingJob) {
        self.jobs.start(job);
    }

    fn patience(&self) -> Duration {
        Duration::ZERO
    }

    fn read(&self, path: &Path) -> Result<Vec<u8>, ReadError> {
        let name = path.to_string_lossy();
        match self.page.file_size(&name) {
            None => Err(ReadError::Whole("the browser no longer has this file, so open it again".to_owned())),
            Some(size) if size > MOST_FILE_MIB * MIB => Err(ReadError::Whole(format!(
                "the file has {} MiB, and in a browser Beachline reads at most {MOST_FILE_MIB} MiB",
                size.div_ceil(MIB)
            ))),
            Some(_) => Ok(self.page.read(&name)?),
        }
    }

    fn write(&self, path: &Path, fill: FileWriter<'_>) -> io::Result<()> {
        let mut bytes = Vec::new();
        fill(&mut bytes)?;
        self.page.download(&path.to_string_lossy(), &bytes);
        Ok(())
    }

    /// A download replaces nothing.
    fn path_kind(&self, _path: &Path) -> PathKind {
        PathKind::Other
    }

    /// There are no folders, so a slash is part of the name, where a download cannot have one.
    fn resolve(&self, path: &Path) -> PathBuf {
        path.to_string_lossy().replace('/', "-").into()
    }

    fn pick_file(&self, request: FileRequest, answer: PickListener) {
        if request.is_for_writing {
            return answer(FilePick::Unavailable);
        }
        // An older browser does not tell when its picker is dismissed.
        self.finish_pick(None);
        *self.pick_listener.lock() = Some(answer);
        self.page.tell(News::PickFile { title: request.title, extensions: request.extensions });
    }

    fn program_runner(&self) -> Option<Arc<dyn ProgramRunner>> {
        None
    }

    /// The tab's store has the unsaved work.
    fn open_recovery(&self) -> Option<Box<dyn RecoveryStore>> {
        None
    }

    fn open_tab_store(&self) -> Option<Box<dyn TabStore>> {
        Some(Box::new(PageStore { page: self.page.clone(), orphan: self.orphan.clone() }))
    }
}

struct PageStore {
    page: Arc<dyn Page>,
    orphan: Arc<Mutex<Option<KeptWindow>>>,
}

impl TabStore for PageStore {
    fn keep(&mut self, scene: Option<KeptScene>, view: KeptView) {
        self.page.tell(News::Keep { scene, view });
    }

    fn set_fragment(&mut self, fragment: String) {
        self.page.tell(News::Address { fragment });
    }

    fn claim_orphan(&mut self) -> Option<KeptWindow> {
        self.orphan.lock().take()
    }

    fn discard_orphan(&mut self) {
        self.page.tell(News::DiscardOrphan);
    }

    fn release_orphan(&mut self) {
        self.page.tell(News::ReleaseOrphan);
    }
}
