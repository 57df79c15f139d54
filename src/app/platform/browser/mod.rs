//! The platform of a browser's worker. It reaches the browser only through [`Page`](page::Page), so native tests can run it.

mod jobs;
pub mod page;
mod schedule;
pub mod state;
