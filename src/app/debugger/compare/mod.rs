//! Another program against ours: its command run after each edit, or a file with its result or its log.

pub mod command;
pub mod incoming;
pub mod incoming_result;
pub mod judged_log;
pub mod live;
pub mod log_file;
pub mod result_file;
pub mod state;
mod their_marks;
