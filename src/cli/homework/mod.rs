//! `beachline assign`, `beachline mark` and `beachline worksheet`

pub mod assign;
pub mod mark;
mod source;
pub mod worksheet;
