//! Cleans up when a signal ends the program, which would otherwise skip every destructor.

#[cfg_attr(unix, path = "signals/unix.rs")]
#[cfg_attr(windows, path = "signals/windows.rs")]
mod system;

use std::collections::BTreeMap;
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::{io, mem};

type CleanupAction = Box<dyn FnOnce() + Send>;

/// The actions that have yet to run, by their ids, which rise in the order of registration.
static PENDING: Mutex<BTreeMap<u64, CleanupAction>> = Mutex::new(BTreeMap::new());

fn lock_pending() -> MutexGuard<'static, BTreeMap<u64, CleanupAction>> {
    PENDING.lock().unwrap_or_else(PoisonError::into_inner)
}

/// An action that runs exactly once: when this is dropped, or before a signal ends the program.
///
/// Once the program has begun to end, dropping this never returns. So its owner cannot go on, and mistake what the
/// action did for a result.
#[must_use = "the action runs as soon as this is dropped"]
pub struct Cleanup {
    id: u64,
}

impl Cleanup {
    /// Calls `create`, which gives a value and the action that cleans up after it. No signal is acted on in between.
    ///
    /// Neither `create` nor the action may make or drop another `Cleanup`.
    pub fn register<T, A>(create: impl FnOnce() -> io::Result<(T, A)>) -> io::Result<(T, Self)>
    where
        A: FnOnce() + Send + 'static,
    {
        let mut pending = lock_pending();
        let (value, action) = create()?;
        let id = pending.last_key_value().map_or(0, |(last, _)| last + 1);
        pending.insert(id, Box::new(action));
        Ok((value, Self { id }))
    }
}

impl Drop for Cleanup {
    fn drop(&mut self) {
        // The lock is held while the action runs, so that a signal cannot cut it short.
        let mut pending = lock_pending();
        if let Some(action) = pending.remove(&self.id) {
            action();
        }
    }
}

/// Runs the pending actions, the latest first, and removes the files that any thread has not finished writing.
///
/// The process must end after this: both locks stay taken, so that no thread can leave anything new behind.
pub fn clean_up_for_exit() {
    let mut pending = lock_pending();
    while let Some((_, action)) = pending.pop_last() {
        action();
    }
    mem::forget(pending);
    mem::forget(beachline::scene::remove_unfinished_files());
}

/// Arranges for [`clean_up_for_exit`] to run before SIGHUP, SIGINT, SIGQUIT or SIGTERM ends the program, or on Windows
/// Ctrl+C, Ctrl+Break or the closing of its console. If that cannot be arranged, they end it at once.
pub fn clean_up_on_termination() {
    system::on_termination(clean_up_for_exit);
}
