//! In place of signals, a console calls a handler of each of its programs, on a new thread.

use std::sync::{Once, OnceLock};

use windows_sys::Win32::Foundation::{FALSE, TRUE};
use windows_sys::Win32::System::Console::SetConsoleCtrlHandler;
use windows_sys::core::BOOL;

static CLEAN_UP: OnceLock<fn()> = OnceLock::new();
/// The handler may be set more than once, and a second cleanup would wait for ever for the locks of the first.
static HAS_CLEANED_UP: Once = Once::new();

pub fn on_termination(clean_up: fn()) {
    CLEAN_UP.get_or_init(|| clean_up);
    // SAFETY: The handler is a plain function, which may run on any thread.
    unsafe { SetConsoleCtrlHandler(Some(handle_event), TRUE) };
}

extern "system" fn handle_event(_event: u32) -> BOOL {
    if let Some(clean_up) = CLEAN_UP.get() {
        HAS_CLEANED_UP.call_once(clean_up);
    }
    // The system's own handler comes next, and ends the program with the usual exit code.
    FALSE
}
