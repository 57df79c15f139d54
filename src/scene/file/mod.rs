//! Text in from files, and bytes out to them. Nothing else in `scene` touches the file system.

#[cfg(unix)]
mod descriptor;
mod destination;
mod read;
mod temporary;
#[cfg(windows)]
mod windows;
mod write;

pub(crate) use read::read_text;
pub use read::{decode_text, read_file};
pub(super) use read::{decode_with_warning, evident_encoding};
pub use temporary::{WritesPaused, remove_unfinished_files};
pub use write::write_atomically;
