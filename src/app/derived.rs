//! A value that a job works out, and works out again when what it depends on changes.

use super::platform::job::{Job, Outcome};
use crate::playback::PlaybackId;

/// A `T` that is worked out from a subject, usually a playback, and a setting.
///
/// A result for another subject is never shown. One for another setting is, until the new one is there: only one job runs
/// at a time, so while a slider moves, the picture follows as fast as it can.
pub struct Derived<Setting, T, Subject = PlaybackId> {
    running: Option<Keyed<Subject, Setting, Job<T>>>,
    done: Option<Keyed<Subject, Setting, Outcome<T>>>,
}

struct Keyed<Subject, Setting, V> {
    subject: Subject,
    setting: Setting,
    value: V,
}

impl<Setting, T, Subject> Default for Derived<Setting, T, Subject> {
    fn default() -> Self {
        Self { running: None, done: None }
    }
}

impl<Setting: PartialEq, T: Send + 'static, Subject: Copy + PartialEq> Derived<Setting, T, Subject> {
    /// To be called in each frame in which the value is wanted. `start` is called if it is out of date.
    pub fn update(&mut self, subject: Subject, setting: Setting, start: impl FnOnce() -> Job<T>) {
        self.done.take_if(|done| done.subject != subject);
        self.running.take_if(|job| job.value.is_queued() && (job.subject != subject || job.setting != setting));
        self.collect(subject);
        let is_up_to_date = self.done.as_ref().is_some_and(|done| done.setting == setting);
        if self.running.is_none() && !is_up_to_date {
            self.running = Some(Keyed { subject, setting, value: start() });
            self.collect(subject);
        }
    }

    /// Takes the outcome of a job that has ended, if it is still of use.
    fn collect(&mut self, subject: Subject) {
        let Some(outcome) = self.running.as_mut().and_then(|running| running.value.poll()) else { return };
        let ended = self.running.take().filter(|ended| ended.subject == subject);
        self.done = ended.map(|ended| Keyed { subject, setting: ended.setting, value: outcome });
    }

    /// What is known for this subject, or why it cannot be.
    pub fn outcome(&self, subject: Subject) -> Option<&Outcome<T>> {
        self.done.as_ref().filter(|done| done.subject == subject).map(|done| &done.value)
    }

    pub fn get(&self, subject: Subject) -> Option<&T> {
        self.outcome(subject)?.as_ref().ok()
    }

    /// Cancels the work and forgets its result.
    pub fn clear(&mut self) {
        *self = Self::default();
    }

    pub fn is_busy(&self) -> bool {
        self.running.is_some()
    }
}
