//! Work on other threads, so that the window never freezes.

use std::ops::ControlFlow;
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::sync::{Arc, Mutex, PoisonError};
use std::time::Duration;

use crate::playback::Progress;

/// A frame waits this long for a new job, so that a small scene is never shown out of date.
const PATIENCE: Duration = Duration::from_millis(40);

/// Dropping a job cancels it.
pub struct Job<T> {
    result: Receiver<Result<T, String>>,
    progress: Arc<Mutex<f64>>,
    patience: Duration,
}

impl<T: Send + 'static> Job<T> {
    pub fn start<E: ToString>(
        ctx: &egui::Context,
        work: impl FnOnce(Progress<'_>) -> Result<T, E> + Send + 'static,
    ) -> Self {
        let (sender, result) = mpsc::channel();
        let progress = Arc::new(Mutex::new(0.0));
        let (ctx, shared) = (ctx.clone(), Arc::downgrade(&progress));
        std::thread::spawn(move || {
            let mut report = |share: f64| match shared.upgrade() {
                Some(progress) => {
                    *progress.lock().unwrap_or_else(PoisonError::into_inner) = share;
                    ControlFlow::Continue(())
                }
                None => ControlFlow::Break(()),
            };
            // Nobody listens once the job is cancelled.
            let _ = sender.send(work(&mut report).map_err(|error| error.to_string()));
            ctx.request_repaint();
        });
        Self { result, progress, patience: PATIENCE }
    }

    /// From 0 to 1.
    pub fn progress(&self) -> f64 {
        *self.progress.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// `None` while it is still running.
    pub fn poll(&mut self) -> Option<Result<T, String>> {
        match self.result.recv_timeout(std::mem::take(&mut self.patience)) {
            Ok(outcome) => Some(outcome),
            Err(RecvTimeoutError::Timeout) => None,
            Err(RecvTimeoutError::Disconnected) => {
                Some(Err(beachline::Error::Internal("the work panicked").to_string()))
            }
        }
    }
}

/// Something that is worked out from a stage and a setting `K`, and again when either changes.
pub struct Derived<K, T> {
    job: Option<((u64, K), Job<T>)>,
    done: Option<((u64, K), Result<T, String>)>,
}

impl<K, T> Default for Derived<K, T> {
    fn default() -> Self {
        Self { job: None, done: None }
    }
}

impl<K: Copy + PartialEq, T: Send + 'static> Derived<K, T> {
    /// Keeps it up to date with the stage of this `serial`. Only one job runs at a time, so while a slider moves, the
    /// result for an earlier setting shows.
    pub fn keep(&mut self, serial: u64, setting: K, start: impl FnOnce() -> Job<T>) {
        let key = (serial, setting);
        self.done.take_if(|((own, _), _)| *own != serial);
        self.collect(serial);
        if self.job.is_none() && self.done.as_ref().is_none_or(|(own, _)| *own != key) {
            self.job = Some((key, start()));
            self.collect(serial);
        }
    }

    fn collect(&mut self, serial: u64) {
        if let Some(outcome) = self.job.as_mut().and_then(|(_, job)| job.poll()) {
            self.done = self.job.take().filter(|((own, _), _)| *own == serial).map(|(key, _)| (key, outcome));
        }
    }

    /// What is known for this stage, or why it cannot be.
    pub fn outcome(&self, serial: u64) -> Option<&Result<T, String>> {
        self.done.as_ref().filter(|((own, _), _)| *own == serial).map(|(_, outcome)| outcome)
    }

    pub fn get(&self, serial: u64) -> Option<&T> {
        self.outcome(serial)?.as_ref().ok()
    }

    /// Cancels the work and forgets its result.
    pub fn clear(&mut self) {
        *self = Self::default();
    }

    pub fn is_busy(&self) -> bool {
        self.job.is_some()
    }
}
