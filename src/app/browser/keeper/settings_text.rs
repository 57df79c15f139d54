//! The settings as the one text that the page stores, which is the same as on a desktop.

use crate::app::settings::Settings;

#[derive(Default)]
struct OneText(Option<String>);

impl eframe::Storage for OneText {
    fn get_string(&self, _key: &str) -> Option<String> {
        self.0.clone()
    }

    fn set_string(&mut self, _key: &str, text: String) {
        self.0 = Some(text);
    }

    fn remove_string(&mut self, _key: &str) {
        self.0 = None;
    }

    fn flush(&mut self) {}
}

pub fn read(text: Option<String>) -> Settings {
    Settings::load(Some(&OneText(text)))
}

pub fn write(settings: &Settings) -> String {
    let mut storage = OneText::default();
    settings.store(&mut storage);
    storage.0.unwrap_or_default()
}
