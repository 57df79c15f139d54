//! Computes a sweep on another thread, so that the window never freezes.

use std::ops::ControlFlow;
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::sync::{Arc, Mutex, PoisonError, Weak};
use std::time::Duration;

use beachline::arrangement::LEVEL;
use beachline::{Arrangement, Error, Shape, Timeline};

use super::stage::Stage;
use crate::editor::Document;
use crate::picture::Hues;

/// A frame waits this long for a new job, so that a small scene is never shown out of date.
const PATIENCE: Duration = Duration::from_millis(40);

pub enum Outcome {
    Done(Box<Stage>),
    Failed(String),
}

/// Dropping a job cancels it.
pub struct Job {
    result: Receiver<Result<Stage, Error>>,
    progress: Arc<Mutex<f64>>,
    patience: Duration,
}

impl Job {
    pub fn start(ctx: &egui::Context, document: &Document, hues: Hues) -> Self {
        let (sender, result) = mpsc::channel();
        let progress = Arc::new(Mutex::new(0.0));
        let (shapes, revision) = (document.shapes().to_vec(), document.revision());
        let (ctx, shared) = (ctx.clone(), Arc::downgrade(&progress));
        std::thread::spawn(move || {
            // Nobody listens once the job is cancelled.
            let _ = sender.send(compute(&shapes, &shared).map(|timeline| Stage::new(timeline, revision, &hues)));
            ctx.request_repaint();
        });
        Self { result, progress, patience: PATIENCE }
    }

    /// From 0 to 1.
    pub fn progress(&self) -> f64 {
        *self.progress.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// `None` while it is still running.
    pub fn poll(&mut self) -> Option<Outcome> {
        match self.result.recv_timeout(std::mem::take(&mut self.patience)) {
            Ok(Ok(stage)) => Some(Outcome::Done(Box::new(stage))),
            Ok(Err(error)) => Some(Outcome::Failed(error.to_string())),
            Err(RecvTimeoutError::Timeout) => None,
            Err(RecvTimeoutError::Disconnected) => {
                Some(Outcome::Failed(Error::Internal("the computation stopped without a result").to_string()))
            }
        }
    }
}

fn compute(shapes: &[Shape], progress: &Weak<Mutex<f64>>) -> Result<Timeline, Error> {
    let report = |share: f64| match progress.upgrade() {
        Some(progress) => {
            *progress.lock().unwrap_or_else(PoisonError::into_inner) = share;
            ControlFlow::Continue(())
        }
        None => ControlFlow::Break(()),
    };
    let sites = Arrangement::with_progress(shapes, LEVEL, |share| report(0.25 * share))?;
    Timeline::with_progress(sites, |share| report(0.25 + 0.6 * share))
}
