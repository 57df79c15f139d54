//! Runs the person's own program after each edit, and judges what it prints.

mod command_line;
mod first_break;
pub mod options;
mod printed;
pub mod state;
pub mod trial;
mod windows_words;
