//! Makes every way of quitting on macOS ask about unsaved work.
//!
//! Cmd+Q, the Quit of the menu bar and of the Dock, and logging out all call `terminate:`, which ends the program
//! without asking the window to close. AppKit first asks the application's delegate `applicationShouldTerminate:`, but
//! winit's delegate has no such method, and winit panics if it finds another delegate. So the method is added to its class.

use std::ffi::{CStr, c_int};
use std::sync::OnceLock;
use std::sync::atomic::{AtomicBool, Ordering};

use objc2::runtime::{AnyClass, AnyObject, Sel};
use objc2::{ffi, sel};
use objc2_app_kit::{NSApplication, NSApplicationTerminateReply};
use objc2_foundation::MainThreadMarker;

use crate::signals::clean_up_for_exit;

unsafe extern "C" {
    safe fn atexit(function: extern "C" fn()) -> c_int;
}

/// The class of the delegate in winit 0.30. `.ci/macos` checks that winit still has this name.
const DELEGATE_CLASS: &str = "WinitApplicationDelegate";

type ShouldTerminate = extern "C" fn(&AnyObject, Sel, &NSApplication) -> NSApplicationTerminateReply;
/// [`ShouldTerminate`] in Objective-C's notation: it returns an unsigned long, and takes self, a selector and an object.
const SHOULD_TERMINATE_TYPES: &CStr = c"Q@:@";

// A method that is added to another's class has nowhere else to keep its state.
static WINDOW: OnceLock<egui::Context> = OnceLock::new();
static IS_WORK_AT_RISK: AtomicBool = AtomicBool::new(false);

/// To be called on the main thread, once the window is open.
pub fn ask_before_quitting(ctx: &egui::Context) {
    let (Some(_main_thread), Some(class)) = (MainThreadMarker::new(), AnyClass::get(DELEGATE_CLASS)) else {
        eprintln!("warning: Cmd+Q will not ask about unsaved work; the next start offers to restore it");
        return;
    };
    WINDOW.get_or_init(|| ctx.clone());
    let class = std::ptr::from_ref(class).cast_mut().cast::<ffi::objc_class>();
    // SAFETY: The runtime keeps every method as a function without arguments, and calls it with the types that its
    // selector has in `NSApplicationDelegate`. Those are `ShouldTerminate`'s. A registered class may gain methods.
    unsafe {
        let method = std::mem::transmute::<ShouldTerminate, unsafe extern "C" fn()>(should_terminate);
        let selector = sel!(applicationShouldTerminate:);
        ffi::class_addMethod(class, selector.as_ptr(), Some(method), SHOULD_TERMINATE_TYPES.as_ptr());
    }
}

pub fn set_work_at_risk(is_at_risk: bool) {
    IS_WORK_AT_RISK.store(is_at_risk, Ordering::Relaxed);
}

/// Cancelling also calls off a logout, so it is done only when there is something to ask. The reply "later" would keep
/// the logout waiting, but would also keep all input from the window that asks.
extern "C" fn should_terminate(_: &AnyObject, _: Sel, application: &NSApplication) -> NSApplicationTerminateReply {
    match WINDOW.get() {
        Some(ctx) if IS_WORK_AT_RISK.load(Ordering::Relaxed) => {
            // SAFETY: AppKit calls this on the main thread, and the sender may be nil.
            unsafe { application.unhide(None) };
            // From here on it is as if the window's close button had been clicked.
            ctx.send_viewport_cmd_to(egui::ViewportId::ROOT, egui::ViewportCommand::Close);
            NSApplicationTerminateReply::NSTerminateCancel
        }
        _ => {
            // eframe still stores the settings and drops the window's state, but AppKit then exits without returning to
            // `main`. Cleaning up any sooner would block the last write of the recovery copy, which that drop waits for.
            atexit(clean_up);
            NSApplicationTerminateReply::NSTerminateNow
        }
    }
}

/// Ends the live command, if one is running, and removes its files.
extern "C" fn clean_up() {
    clean_up_for_exit();
}
