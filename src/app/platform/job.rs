//! Work that runs beside the frames, so that the window never freezes.

use std::any::Any as _;
use std::sync::Arc;
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, TryRecvError};
use std::time::Duration;

use super::interface::Platform;
use super::work::PendingJob;
pub use super::work::{JobStatus, Task};
use crate::playback::Progress;

/// The result of a job, or the words that say why there is none.
pub type Outcome<T> = Result<T, String>;

/// Dropping a job cancels it: its work is told so the next time that it reports progress.
pub struct Job<T> {
    outcome: Receiver<Outcome<T>>,
    status: Arc<JobStatus>,
    /// How long the first [`poll`](Self::poll) waits.
    patience: Duration,
}

impl<T: Send + 'static> Job<T> {
    /// `ctx` is woken when the work ends.
    pub(super) fn start<E: ToString>(
        platform: &dyn Platform,
        ctx: egui::Context,
        task: Task,
        work: impl FnOnce(Progress<'_>) -> Result<T, E> + Send + 'static,
    ) -> Self {
        let (sender, outcome) = mpsc::channel();
        let status = Arc::new(JobStatus::default());
        let origin = work.type_id();
        let work = Box::new(move |progress: Progress<'_>| {
            let result = work(progress);
            // Nobody listens once the job is cancelled.
            let _ = sender.send(result.map_err(|error| error.to_string()));
            ctx.request_repaint();
        });
        platform.start_job(PendingJob { task, origin, status: status.clone(), work });
        Self { outcome, status, patience: platform.patience() }
    }

    pub fn status(&self) -> &Arc<JobStatus> {
        &self.status
    }

    /// Tells the work to stop, as dropping does, for an owner that wants to see it end.
    pub fn cancel(&self) {
        self.status.cancel();
    }

    /// By its owner, or in a browser by the person, on the page.
    pub fn is_cancelled(&self) -> bool {
        self.status.is_cancelled()
    }

    /// Whether it still waits for its turn, so that dropping it wastes no work.
    pub fn is_queued(&self) -> bool {
        self.status.is_queued()
    }

    /// `None` while it is still running. The first call waits a little, so that quick work shows in the same frame.
    pub fn poll(&mut self) -> Option<Outcome<T>> {
        let patience = std::mem::take(&mut self.patience);
        if patience.is_zero() {
            return self.poll_without_waiting();
        }
        match self.outcome.recv_timeout(patience) {
            Ok(outcome) => Some(outcome),
            Err(RecvTimeoutError::Timeout) => None,
            Err(RecvTimeoutError::Disconnected) => Some(panicked()),
        }
    }

    pub fn poll_without_waiting(&mut self) -> Option<Outcome<T>> {
        match self.outcome.try_recv() {
            Ok(outcome) => Some(outcome),
            Err(TryRecvError::Empty) => None,
            Err(TryRecvError::Disconnected) => Some(panicked()),
        }
    }

    /// Polls the job in `slot`, and empties the slot once that has ended.
    pub fn take_outcome(slot: &mut Option<Self>) -> Option<Outcome<T>> {
        let outcome = slot.as_mut()?.poll()?;
        *slot = None;
        Some(outcome)
    }
}

impl<T> Drop for Job<T> {
    fn drop(&mut self) {
        self.status.cancel();
    }
}

/// Only a panic ends the work without sending an outcome.
fn panicked<T>() -> Outcome<T> {
    Err(beachline::Error::Internal("the work panicked").to_string())
}
