//! What the window needs of the page, from inside its worker.

use std::io;

use serde::Serialize;

use crate::app::platform::kept::{KeptScene, KeptView};

pub trait Page: Send + Sync {
    /// Since any fixed moment.
    fn seconds(&self) -> f64;

    fn tell(&self, news: News);

    /// Whether the person has pressed Cancel. Asking takes about a millisecond.
    fn is_cancel_pressed(&self) -> bool;

    /// In bytes, of a file that the person has chosen or dropped. `None` for any other name.
    fn file_size(&self, name: &str) -> Option<u64>;

    fn read(&self, name: &str) -> io::Result<Vec<u8>>;

    fn download(&self, name: &str, bytes: &[u8]);
}

/// A message to `web/site/keeping.js`.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(tag = "kind", rename_all = "camelCase", rename_all_fields = "camelCase")]
pub enum News {
    JobStarted {
        /// What is being done.
        words: &'static str,
        /// Whether the window would start it again by itself, if it were given the same scene.
        recurs: bool,
    },
    JobProgress {
        share: f64,
    },
    JobEnded,
    /// Asks for the browser's file picker.
    PickFile {
        title: &'static str,
        extensions: Vec<&'static str>,
    },
    Keep {
        scene: Option<KeptScene>,
        view: KeptView,
    },
    Address {
        fragment: String,
    },
    DiscardOrphan,
    ReleaseOrphan,
}
