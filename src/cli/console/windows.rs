//! On Windows, a flag in a program's file says whether it wants a console.
//!
//! Cargo builds one that does, since cmd and PowerShell wait for no other kind. The archive has that as
//! `beachline.com`, which they prefer, and a copy with the other flag as `beachline.exe`, for Explorer. So the same code
//! may start with a console that it does not need, or without one that it does.

use std::ptr;

use windows_sys::Win32::Foundation::HANDLE;
use windows_sys::Win32::Storage::FileSystem::{FILE_TYPE_CHAR, FILE_TYPE_UNKNOWN, GetFileType};
use windows_sys::Win32::System::Console::{
    ATTACH_PARENT_PROCESS, AttachConsole, FreeConsole, GetConsoleProcessList, GetStdHandle, STD_ERROR_HANDLE,
    STD_HANDLE, STD_INPUT_HANDLE, STD_OUTPUT_HANDLE, SetStdHandle,
};
use windows_sys::Win32::UI::WindowsAndMessaging::{MB_ICONERROR, MB_SETFOREGROUND, MessageBoxW};
use windows_sys::w;

use crate::signals::clean_up_on_termination;

const STREAMS: [STD_HANDLE; 3] = [STD_INPUT_HANDLE, STD_OUTPUT_HANDLE, STD_ERROR_HANDLE];

/// Joins the console of whoever started the program, unless it has one. Redirected streams stay as they are.
pub fn prepare_for_printing() {
    let connected = STREAMS.into_iter().filter(|&stream| file_type(stream) != FILE_TYPE_UNKNOWN);
    let redirections: Vec<(STD_HANDLE, HANDLE)> = connected.map(|stream| (stream, handle(stream))).collect();
    // SAFETY: This takes only a number.
    if unsafe { AttachConsole(ATTACH_PARENT_PROCESS) } == 0 {
        return;
    }
    // Joining may replace all three streams, and forgets the handler of Ctrl+C.
    for (stream, handle) in redirections {
        // SAFETY: The handle was this stream's, and is still open.
        unsafe { SetStdHandle(stream, handle) };
    }
    clean_up_on_termination();
}

/// Closes a console that was opened only for this program, as by a double click.
pub fn prepare_for_window() {
    let mut process_id = 0;
    // SAFETY: The list has room for one id. The result counts all of the console's processes.
    if unsafe { GetConsoleProcessList(&mut process_id, 1) } != 1 {
        return;
    }
    // The number of a closed handle is given to the next file that is opened, and warnings must not end up in that.
    for stream in STREAMS {
        if file_type(stream) == FILE_TYPE_CHAR {
            // SAFETY: Rust asks for the handle at each use, and takes a missing one for an empty stream.
            unsafe { SetStdHandle(stream, ptr::null_mut()) };
        }
    }
    // SAFETY: No stream refers to the console any more.
    unsafe { FreeConsole() };
}

/// Shows an error in a message box, if stderr leads nowhere. Returns when that is closed.
pub fn show_if_unheard(error: &anyhow::Error) {
    if file_type(STD_ERROR_HANDLE) != FILE_TYPE_UNKNOWN {
        return;
    }
    let text: Vec<u16> = format!("Error: {error:#}\0").encode_utf16().collect();
    // SAFETY: Both texts end in a zero, and the box needs no owner.
    unsafe { MessageBoxW(ptr::null_mut(), text.as_ptr(), w!("Beachline"), MB_ICONERROR | MB_SETFOREGROUND) };
}

fn handle(stream: STD_HANDLE) -> HANDLE {
    // SAFETY: This takes only a number.
    unsafe { GetStdHandle(stream) }
}

fn file_type(stream: STD_HANDLE) -> u32 {
    // SAFETY: A handle that is missing or not valid has the type "unknown".
    unsafe { GetFileType(handle(stream)) }
}
