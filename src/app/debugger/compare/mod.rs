//! Another program against ours: its command run after each edit, or a file with its result or its log.

pub mod command;
pub mod live;
pub mod result_file;
pub mod state;
mod their_marks;
