//! Copies of unsaved work in a folder on disk.
//!
//! A copy is a scene file. Beside it is a `.lock` file, which its window keeps locked for as long as it lives. So a copy
//! whose lock is free was left behind.

use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};
use std::sync::mpsc::{self, Receiver, Sender};
use std::thread::JoinHandle;
use std::time::SystemTime;

use beachline::scene::write_atomically;

use super::interface::{RecoveryStore, UnsavedWork};

pub struct RecoveryFolder {
    folder: PathBuf,
    /// `None` only while it is being dropped.
    writer: Option<WriterThread>,
    claimed: Option<CopyFile>,
}

struct WriterThread {
    chores: Sender<Chore>,
    thread: JoinHandle<()>,
}

enum Chore {
    /// Replace this window's copy, or remove it.
    Keep(Option<Box<dyn FnOnce() -> UnsavedWork + Send>>),
    /// Remove another window's copy.
    Discard(CopyFile),
}

struct CopyFile {
    path: PathBuf,
    lock: Option<File>,
}

impl RecoveryFolder {
    pub fn new(folder: PathBuf) -> Self {
        // Names that start with the time sort by age.
        let now = SystemTime::UNIX_EPOCH.elapsed().unwrap_or_default().as_nanos();
        let own_copy = CopyFile { path: folder.join(format!("{now}-{}.ron", std::process::id())), lock: None };
        let (chores, receiver) = mpsc::channel();
        let thread = std::thread::spawn(move || do_chores(&receiver, own_copy));
        Self { folder, writer: Some(WriterThread { chores, thread }), claimed: None }
    }

    fn send(&self, chore: Chore) {
        if let Some(writer) = &self.writer {
            let _ = writer.chores.send(chore);
        }
    }
}

impl RecoveryStore for RecoveryFolder {
    fn keep(&mut self, work: Option<Box<dyn FnOnce() -> UnsavedWork + Send>>) {
        self.send(Chore::Keep(work));
    }

    fn claim_orphan(&mut self) -> Option<UnsavedWork> {
        let files = fs::read_dir(&self.folder).ok()?.flatten().map(|entry| entry.path());
        let mut copies: Vec<PathBuf> = files.filter(|path| path.extension().is_some_and(|end| end == "ron")).collect();
        copies.sort();
        let (copy, work) = copies.into_iter().rev().find_map(CopyFile::claim)?;
        self.claimed = Some(copy);
        Some(work)
    }

    fn discard_orphan(&mut self) {
        if let Some(copy) = self.claimed.take() {
            self.send(Chore::Discard(copy));
        }
    }

    fn release_orphan(&mut self) {
        self.claimed = None;
    }
}

impl Drop for RecoveryFolder {
    /// Lets the last write finish.
    fn drop(&mut self) {
        if let Some(WriterThread { chores, thread }) = self.writer.take() {
            drop(chores);
            let _ = thread.join();
        }
    }
}

fn do_chores(chores: &Receiver<Chore>, mut own_copy: CopyFile) {
    let mut is_own_copy_safe = true;
    while let Ok(first) = chores.recv() {
        // Of the versions that have piled up during a slow write, only the newest is worth writing.
        let mut newest = None;
        let mut discarded = Vec::new();
        for chore in [first].into_iter().chain(chores.try_iter()) {
            match chore {
                Chore::Keep(work) => newest = Some(work),
                Chore::Discard(copy) => discarded.push(copy),
            }
        }
        match newest {
            Some(Some(work)) => {
                let written = own_copy.write(&work());
                is_own_copy_safe = written.is_ok();
                if let Err(error) = written {
                    eprintln!("warning: cannot keep a copy of unsaved work in {}: {error}", own_copy.path.display());
                }
            }
            Some(None) => own_copy.remove(),
            None => {}
        }
        // Restored work whose new copy could not be written keeps its old one.
        if is_own_copy_safe {
            for mut copy in discarded {
                copy.remove();
            }
        }
    }
}

impl CopyFile {
    /// `None` if its window still lives, or if it cannot be read.
    fn claim(path: PathBuf) -> Option<(Self, UnsavedWork)> {
        let lock = File::create(path.with_extension("lock")).ok()?;
        lock.try_lock().ok()?;
        let work = UnsavedWork::from_text(&fs::read_to_string(&path).ok()?)?;
        Some((Self { path, lock: Some(lock) }, work))
    }

    fn write(&mut self, work: &UnsavedWork) -> io::Result<()> {
        if self.lock.is_none() {
            fs::create_dir_all(self.path.parent().unwrap_or(Path::new(".")))?;
            let lock = File::create(self.path.with_extension("lock"))?;
            lock.lock()?;
            self.lock = Some(lock);
        }
        write_atomically(&self.path, |out| out.write_all(work.to_text().as_bytes()))
    }

    /// What cannot be removed is only offered once more.
    fn remove(&mut self) {
        let _ = fs::remove_file(&self.path);
        self.lock = None;
        let _ = fs::remove_file(self.path.with_extension("lock"));
    }
}
