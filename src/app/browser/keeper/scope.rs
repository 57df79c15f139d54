//! The functions of `web/site/worker_keeping.js`, as the page that the platform needs.

use std::io;

use serde::Serialize;
use wasm_bindgen::prelude::wasm_bindgen;

use crate::app::platform::browser::page::{News, Page};

const MILLISECONDS_PER_SECOND: f64 = 1000.0;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_namespace = performance, js_name = now)]
    fn milliseconds() -> f64;

    #[wasm_bindgen(js_namespace = keeping, js_name = postJson)]
    fn post_json(json: &str);

    #[wasm_bindgen(js_namespace = keeping, js_name = isCancelPressed)]
    fn is_cancel_pressed() -> bool;

    #[wasm_bindgen(js_namespace = keeping, js_name = fileSize)]
    fn file_size(name: &str) -> Option<f64>;

    #[wasm_bindgen(js_namespace = keeping, js_name = readFile)]
    fn read_file(name: &str) -> Option<Vec<u8>>;

    #[wasm_bindgen(js_namespace = keeping)]
    fn download(name: &str, bytes: &[u8]);
}

/// Sends a message to `web/site/keeping.js`.
pub fn post(message: &impl Serialize) {
    if let Ok(json) = serde_json::to_string(message) {
        post_json(&json);
    }
}

pub struct WorkerScope;

impl Page for WorkerScope {
    fn seconds(&self) -> f64 {
        milliseconds() / MILLISECONDS_PER_SECOND
    }

    fn tell(&self, news: News) {
        post(&news);
    }

    fn is_cancel_pressed(&self) -> bool {
        is_cancel_pressed()
    }

    fn file_size(&self, name: &str) -> Option<u64> {
        file_size(name).map(|size| size as u64)
    }

    fn read(&self, name: &str) -> io::Result<Vec<u8>> {
        let why = "the browser cannot read it: it is not a file, or it has changed since it was chosen";
        read_file(name).ok_or_else(|| io::Error::other(why))
    }

    fn download(&self, name: &str, bytes: &[u8]) {
        download(name, bytes);
    }
}
