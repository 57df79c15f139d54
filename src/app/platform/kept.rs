//! What a browser's tab keeps of the window, to bring it back after a reload, a cancelled job or a panic.
//!
//! The page stores these as they are, so the names of their fields are a released format.

use serde::{Deserialize, Serialize};

/// Changes with each edit.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct KeptScene {
    /// The text of an [`UnsavedWork`](super::unsaved_work::UnsavedWork), though it may be saved.
    pub work: String,
    /// The text of the scene as it was last saved or opened, if it has changed since.
    pub last_saved: Option<String>,
    /// Whether the scene or the answers have changes that are in no file.
    pub is_unsaved: bool,
}

/// Changes with each step, and is small.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct KeptView {
    /// The text of a scene without shapes, which has the `show` and the `bookmark`.
    pub look: String,
    /// Whether the scene is not to be computed until the person asks for that.
    pub is_held_back: bool,
}

#[derive(Clone, Debug, PartialEq, Deserialize)]
pub struct KeptWindow {
    pub scene: KeptScene,
    pub view: KeptView,
}

pub trait TabStore {
    /// Without a scene, the last one stays.
    fn keep(&mut self, scene: Option<KeptScene>, view: KeptView);

    /// What the tab's address is to end in: a fragment with its `#`, or nothing.
    fn set_fragment(&mut self, fragment: String);

    /// Unsaved work of a tab that was closed. No other tab is offered it until it is let go.
    fn claim_orphan(&mut self) -> Option<KeptWindow>;

    /// Removes the claimed work, once all that was asked to be kept is safe.
    fn discard_orphan(&mut self);

    /// Leaves the claimed work for a later tab.
    fn release_orphan(&mut self);
}
