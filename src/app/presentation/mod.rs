//! Presentation mode: the picture, the words and some panels in type for the back row, worked by a clicker.

mod caption_bar;
mod clicker;
pub mod command;
pub mod screen;
pub mod state;
mod title_bar;
