//! Cleans up when a signal ends the program, which would otherwise skip every destructor.
//!
//! A thread waits for the signal, cleans up, and then lets the same signal end the program, so that a shell sees the
//! usual exit status. Only Unix has this. On Windows, Ctrl+C reaches child processes by itself, and temporary files
//! stay.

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

/// Arranges for [`clean_up_for_exit`] to run before SIGHUP, SIGINT, SIGQUIT or SIGTERM ends the program. If that cannot
/// be arranged, the signals end it at once.
pub fn clean_up_on_termination() {
    #[cfg(unix)]
    unix::start_handler_thread();
}

#[cfg(unix)]
mod unix {
    use std::ffi::c_int;
    use std::sync::mpsc;
    use std::{fs, thread};

    use signal_hook::consts::{SIGHUP, SIGINT, SIGQUIT, SIGTERM};
    use signal_hook::iterator::Signals;
    use signal_hook::low_level::emulate_default_handler;

    /// Returns once the signals are caught. The thread catches them itself, so that they are never caught with no
    /// thread to act on them.
    pub fn start_handler_thread() {
        let (ready, until_ready) = mpsc::channel();
        let _ = thread::Builder::new().name("signals".to_owned()).spawn(move || {
            let Ok(mut signals) = Signals::new(signals_to_catch()) else { return };
            let _ = ready.send(());
            if let Some(signal) = signals.forever().next() {
                super::clean_up_for_exit();
                let _ = emulate_default_handler(signal);
            }
        });
        let _ = until_ready.recv();
    }

    /// A signal that was ignored when the program started, as SIGHUP is under `nohup`, has to stay ignored.
    fn signals_to_catch() -> Vec<c_int> {
        let Some(ignored) = ignored_signals() else {
            // With no way to tell, SIGHUP is left as it is, so that `nohup` works.
            return vec![SIGINT, SIGQUIT, SIGTERM];
        };
        let mut signals = vec![SIGHUP, SIGINT, SIGQUIT, SIGTERM];
        signals.retain(|signal| ignored & (1 << (signal - 1)) == 0);
        signals
    }

    /// A mask in which bit n − 1 is set if signal n is ignored. Only Linux tells this to safe code.
    fn ignored_signals() -> Option<u128> {
        let status = fs::read_to_string("/proc/self/status").ok()?;
        let mask = status.lines().find_map(|line| line.strip_prefix("SigIgn:"))?;
        u128::from_str_radix(mask.trim(), 16).ok()
    }
}
