//! In place of signals, a console calls a handler of each of its programs, on a new thread.

use std::sync::OnceLock;

use windows_sys::Win32::Foundation::{FALSE, TRUE};
use windows_sys::Win32::System::Console::SetConsoleCtrlHandler;
use windows_sys::core::BOOL;

static CLEAN_UP: OnceLock<fn()> = OnceLock::new();

pub fn on_termination(clean_up: fn()) {
    CLEAN_UP.get_or_init(|| clean_up);
    // SAFETY: The handler is a plain function, which may run on any thread.
    unsafe { SetConsoleCtrlHandler(Some(handle_event), TRUE) };
}

extern "system" fn handle_event(_event: u32) -> BOOL {
    if let Some(clean_up) = CLEAN_UP.get() {
        clean_up();
    }
    // The system's own handler comes next, and ends the program with the usual exit code.
    FALSE
}
