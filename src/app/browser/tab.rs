//! What the page's scripts do for its Rust. The class is in `web/site/tab.js`.

use wasm_bindgen::prelude::*;

use super::wire::Errand;

#[wasm_bindgen]
extern "C" {
    pub type Tab;

    #[wasm_bindgen(method, js_name = sendInput)]
    pub fn send_input(this: &Tab, bytes: Vec<u8>);

    /// Whether fingers are the main way to point.
    #[wasm_bindgen(method, js_name = isForFingers)]
    pub fn is_for_fingers(this: &Tab) -> bool;

    /// Tells how many of the worker's frames have been painted, and whether the last is here to stay.
    #[wasm_bindgen(method)]
    pub fn report(this: &Tab, frame_count: u32, is_idle: bool);

    #[wasm_bindgen(method, js_name = setTitle)]
    fn set_title(this: &Tab, title: &str);

    #[wasm_bindgen(method, js_name = setFullScreen)]
    fn set_full_screen(this: &Tab, is_on: bool);

    #[wasm_bindgen(method)]
    fn copy(this: &Tab, text: &str);

    #[wasm_bindgen(method)]
    fn paste(this: &Tab);

    #[wasm_bindgen(method, js_name = openUrl)]
    fn open_url(this: &Tab, url: &str);
}

impl Tab {
    pub fn run(&self, errand: &Errand) {
        match errand {
            Errand::SetTitle(title) => self.set_title(title),
            Errand::SetFullScreen(is_on) => self.set_full_screen(*is_on),
            Errand::Copy(text) => self.copy(text),
            Errand::Paste => self.paste(),
            Errand::OpenUrl(url) => self.open_url(url),
        }
    }
}
