//! All that the window needs of the system: jobs, files, storage, file dialogs, other programs and the clock.
//!
//! No other part of the window starts a thread, touches a file or reads the time, apart from the benchmark in
//! `frame_times.rs`. So a system without threads or a file
//! system needs only its own [`Platform`](interface::Platform).

#[cfg(any(target_family = "wasm", test))]
pub mod browser;
#[cfg(not(target_family = "wasm"))]
pub mod desktop;
pub mod interface;
pub mod job;
pub mod kept;
#[cfg(not(target_family = "wasm"))]
mod processes;
pub mod programs;
#[cfg(not(target_family = "wasm"))]
mod recovery;
pub mod services;
mod unsaved_work;
mod work;
