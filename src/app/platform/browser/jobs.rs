//! Runs jobs in the worker, and keeps the page informed, which shows their progress and Cancel.

use std::sync::Arc;
use std::time::Duration;

use egui::mutex::Mutex;

use super::page::{News, Page};
use super::schedule::{Schedule, recurs};
use crate::app::platform::work::{PendingJob, Task};

/// How often a running job tells its progress and looks for Cancel.
const REPORT_SECONDS: f64 = 0.1;

/// After this much work between two frames, the next frame comes before the next job.
const MOST_SECONDS_BETWEEN_FRAMES: f64 = 0.05;

pub struct Jobs {
    page: Arc<dyn Page>,
    schedule: Mutex<Schedule>,
}

impl Jobs {
    pub fn new(page: Arc<dyn Page>) -> Self {
        Self { page, schedule: Mutex::default() }
    }

    pub fn start(&self, job: PendingJob) {
        let quick_job = self.schedule.lock().admit(job, self.page.seconds());
        if let Some(job) = quick_job {
            self.run(job);
        }
    }

    /// Runs those whose turn has come, and asks for a frame in time for the others.
    pub fn run_due(&self, ctx: &egui::Context) {
        let is_dragging = ctx.input(|input| input.pointer.any_down());
        let started = self.page.seconds();
        while let Some(job) = self.next_job(is_dragging) {
            self.run(job);
            if self.page.seconds() - started > MOST_SECONDS_BETWEEN_FRAMES {
                break;
            }
        }
        if let Some(seconds) = self.schedule.lock().end_turns() {
            ctx.request_repaint_after(Duration::from_secs_f64(seconds));
        }
    }

    fn next_job(&self, is_dragging: bool) -> Option<PendingJob> {
        self.schedule.lock().next(self.page.seconds(), is_dragging)
    }

    fn run(&self, job: PendingJob) {
        let page = self.page.as_ref();
        let origin = job.origin;
        let status = job.status.clone();
        page.tell(News::JobStarted { words: words_for(job.task), recurs: recurs(job.task) });

        let started = page.seconds();
        let mut last_report = started;
        job.run(|share| {
            let now = page.seconds();
            if now - last_report >= REPORT_SECONDS {
                last_report = now;
                page.tell(News::JobProgress { share });
                if page.is_cancel_pressed() {
                    status.cancel();
                }
            }
        });
        let seconds = page.seconds() - started;
        // Work that reports no progress cannot be stopped, but its owner can still drop the result.
        if seconds >= REPORT_SECONDS && page.is_cancel_pressed() {
            status.cancel();
        }
        self.schedule.lock().note_duration(origin, seconds);
        page.tell(News::JobEnded);
    }
}

fn words_for(task: Task) -> &'static str {
    match task {
        Task::Sweep { .. } => "Computing the diagram",
        Task::Drawing => "Drawing",
        Task::Reading => "Reading",
        Task::Generating => "Generating the scene",
        Task::Saving => "Saving",
        Task::Exporting => "Exporting",
        Task::Other => "Working",
    }
}
