//! Keeps a copy of unsaved work on disk, so that a crash or a kill does not lose it.
//!
//! Each window holds a lock for as long as it lives. A copy whose lock is free was left behind.

use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::sync::mpsc::{self, Sender};
use std::thread::JoinHandle;
use std::time::SystemTime;

use beachline::Scene;

use crate::editor::Document;

/// The first line of a copy, if the scene has a file. To the reader of scenes it is a comment.
const ORIGIN: &str = "// Unsaved changes to ";

/// The scene and its file; or `None` once nothing is unsaved.
type Copy = Option<(Scene, Option<PathBuf>)>;

pub struct Recovery {
    folder: PathBuf,
    /// The version of the document that was last sent, and whether it was unsaved.
    sent: (u64, bool),
    writer: Option<(Sender<Copy>, JoinHandle<()>)>,
}

/// Work that an earlier window left behind. It stays on disk until it is discarded.
pub struct Orphan {
    pub scene: Scene,
    pub path: Option<PathBuf>,
    copy: PathBuf,
    lock: File,
}

impl Orphan {
    fn adopt(copy: PathBuf) -> Option<Self> {
        let lock = File::create(copy.with_extension("lock")).ok()?;
        lock.try_lock().ok()?;
        let text = fs::read_to_string(&copy).ok()?;
        let path = text.lines().next()?.strip_prefix(ORIGIN).and_then(|quoted| ron::from_str(quoted).ok());
        Some(Self { scene: Scene::from_ron(&text).ok()?.scene, path, copy, lock })
    }

    pub fn discard(self) {
        drop(self.lock);
        remove(&self.copy);
    }
}

/// What cannot be removed is only offered once more.
fn remove(copy: &Path) {
    let _ = fs::remove_file(copy);
    let _ = fs::remove_file(copy.with_extension("lock"));
}

fn write(copy: &Path, lock: &mut Option<File>, scene: &Scene, path: Option<PathBuf>) -> std::io::Result<()> {
    if lock.is_none() {
        fs::create_dir_all(copy.parent().unwrap_or(copy))?;
        lock.insert(File::create(copy.with_extension("lock"))?).lock()?;
    }
    let origin = path.and_then(|path| ron::to_string(&path).ok()).map(|quoted| format!("{ORIGIN}{quoted}\n"));
    beachline::scene::write_atomically(copy, |out| write!(out, "{}{}", origin.unwrap_or_default(), scene.to_ron()))
}

impl Recovery {
    pub fn new(folder: PathBuf) -> Self {
        let since = SystemTime::UNIX_EPOCH.elapsed().unwrap_or_default().as_nanos();
        let copy = folder.join(format!("{since}-{}.ron", std::process::id()));
        let (sender, copies) = mpsc::channel::<Copy>();
        let writer = std::thread::spawn(move || {
            let mut lock = None;
            while let Ok(first) = copies.recv() {
                let Some((scene, path)) = copies.try_iter().last().unwrap_or(first) else {
                    lock = None;
                    remove(&copy);
                    continue;
                };
                if let Err(error) = write(&copy, &mut lock, &scene, path) {
                    eprintln!("warning: cannot keep a copy of unsaved work in {}: {error}", copy.display());
                }
            }
        });
        Self { folder, sent: (0, false), writer: Some((sender, writer)) }
    }

    /// The newest work that was left behind.
    pub fn orphan(&self) -> Option<Orphan> {
        let files = fs::read_dir(&self.folder).ok()?.flatten().map(|entry| entry.path());
        let mut copies: Vec<PathBuf> =
            files.filter(|path| path.extension().is_some_and(|ending| ending == "ron")).collect();
        copies.sort();
        copies.into_iter().rev().find_map(Orphan::adopt)
    }

    /// Brings the copy up to date; or removes it, if nothing is unsaved or the changes are `abandoned`.
    pub fn keep(&mut self, document: &Document, abandoned: bool) {
        let now = (document.version(), document.is_modified() && !abandoned);
        if let Some((sender, _)) = self.writer.as_ref().filter(|_| now != self.sent && (now.1 || self.sent.1)) {
            let _ = sender.send(now.1.then(|| (document.scene().clone(), document.path().map(Path::to_owned))));
        }
        self.sent = now;
    }
}

impl Drop for Recovery {
    /// Lets the last write finish.
    fn drop(&mut self) {
        if let Some((sender, writer)) = self.writer.take() {
            drop(sender);
            let _ = writer.join();
        }
    }
}
