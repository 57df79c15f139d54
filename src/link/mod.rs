//! Links, which hold a scene and how it is shown in the fragment of an address. This is a released format:
//!
//! ```text
//! #lesson=3&step=4
//! #v=1&scene=eNp1j8EK…      a scene file, compressed with zlib, in base64url
//! #embed&lesson=3           either of them, for a frame in another page
//! ```
//!
//! A link holds no more than a scene file does, so it cannot name a file, a command or a lasting setting.

mod error;
mod keys;
mod packing;
mod read;
mod received;
mod short_form;
mod site;
mod step;
#[cfg(test)]
mod tests;
mod write;

pub use error::brief_warnings;
#[cfg(target_family = "wasm")]
pub use read::asks_for_embedding;
pub use read::{is_blank, read};
pub use received::is_link;
pub use site::Site;
pub use step::Step;
pub use write::{Link, length_warning};
