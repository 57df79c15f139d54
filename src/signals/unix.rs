//! A thread waits for the signal, cleans up, and then lets the same signal end the program, so that a shell sees the
//! usual exit status.

use std::ffi::c_int;
use std::sync::mpsc;
use std::{fs, thread};

use signal_hook::consts::{SIGHUP, SIGINT, SIGQUIT, SIGTERM};
use signal_hook::iterator::Signals;
use signal_hook::low_level::emulate_default_handler;

/// Returns once the signals are caught. The thread catches them itself, so that they are never caught with no
/// thread to act on them.
pub fn on_termination(clean_up: fn()) {
    let (ready, until_ready) = mpsc::channel();
    let _ = thread::Builder::new().name("signals".to_owned()).spawn(move || {
        let Ok(mut signals) = Signals::new(signals_to_catch()) else { return };
        let _ = ready.send(());
        if let Some(signal) = signals.forever().next() {
            clean_up();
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
