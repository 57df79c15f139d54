//! What `web/site/keeping.js` and the keeper say to each other, beside the platform's own news.

use std::collections::BTreeMap;

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use wasm_bindgen::JsValue;

use crate::app::platform::kept::KeptWindow;

/// What a worker is started with.
#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub struct Start {
    pub address: String,
    pub settings: Option<String>,
    /// egui's zoom factor.
    pub zoom: Option<f32>,
    /// What this tab showed before.
    pub own: Option<KeptWindow>,
    /// The unsaved work of a tab that was closed.
    pub orphan: Option<KeptWindow>,
    /// Whether the link in the address has yet to be opened.
    pub opens_fragment: bool,
    /// Whether an earlier worker was ended because its work did not stop.
    pub was_cancelled: bool,
    /// What an earlier worker died of.
    pub failure: Option<String>,
}

#[derive(Deserialize)]
#[serde(tag = "kind", rename_all = "camelCase")]
pub enum FromPage {
    /// The picker has closed, with the name of a file or without.
    FilePicked {
        name: Option<String>,
    },
    FileDropped {
        name: String,
    },
}

#[derive(Serialize)]
#[serde(tag = "kind", rename_all = "camelCase", rename_all_fields = "camelCase")]
pub enum ToPage {
    Preferences {
        settings: String,
        zoom: f32,
    },
    /// Those of the window's theme, by the names of the page's CSS variables.
    Colors {
        colors: BTreeMap<&'static str, String>,
    },
    Panic {
        message: String,
    },
}

/// `None` for a message of another form.
pub fn parse<T: DeserializeOwned>(message: &JsValue) -> Option<T> {
    serde_json::from_str(&js_sys::JSON::stringify(message).ok()?.as_string()?).ok()
}
