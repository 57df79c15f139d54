//! The page's eframe app, and what `web/site/` calls on the page.

use std::cell::RefCell;
use std::rc::Rc;

use eframe::{WebOptions, WebRunner};
use egui::{Event, Modifiers, RawInput, Ui};
use wasm_bindgen::prelude::*;
use web_sys::{HtmlCanvasElement, KeyboardEvent};

use super::relay::Relay;
use super::tab::Tab;
use super::wire::Output;
use crate::app::command_table;
use crate::app::platform::interface::Host;
use crate::link;

/// eframe holds one handle, and the scripts another.
#[wasm_bindgen]
#[derive(Clone)]
pub struct Page {
    relay: Rc<RefCell<Relay>>,
}

#[wasm_bindgen]
impl Page {
    /// Fails if WebGL does not start.
    pub async fn start(canvas: HtmlCanvasElement, tab: Tab) -> Result<Page, JsValue> {
        let (sender, created) = std::sync::mpsc::channel();
        let create = move |context: &eframe::CreationContext<'_>| {
            let ctx = context.egui_ctx.clone();
            // The worker has left out what cannot be seen.
            ctx.tessellation_options_mut(|options| options.coarse_tessellation_culling = false);
            let page = Self { relay: Rc::new(RefCell::new(Relay::new(ctx, tab))) };
            sender.send(page.clone()).map_err(|error| error.to_string())?;
            let app: Box<dyn eframe::App> = Box::new(page);
            Ok(app)
        };
        // The runner lives on in the listeners that it adds.
        WebRunner::new().start(canvas, WebOptions::default(), Box::new(create)).await?;
        Ok(created.try_recv().map_err(JsError::from)?)
    }

    #[wasm_bindgen(js_name = greetNewWorker)]
    pub fn greet_new_worker(&self) {
        self.relay.borrow_mut().greet_new_worker();
    }

    #[wasm_bindgen(js_name = takeFrame)]
    pub fn take_frame(&self, bytes: &[u8]) -> Result<(), JsError> {
        self.relay.borrow_mut().take_output(Output::decode(bytes)?);
        Ok(())
    }

    pub fn wake(&self) {
        self.relay.borrow_mut().wake();
    }

    pub fn paste(&self, text: &str) {
        self.relay.borrow_mut().push(Event::Paste(text.replace("\r\n", "\n")));
    }
}

#[wasm_bindgen(js_name = asksForEmbedding)]
pub fn asks_for_embedding(fragment: &str) -> bool {
    link::asks_for_embedding(fragment)
}

/// Whether a key gives one of the window's commands.
#[wasm_bindgen(js_name = isShortcut)]
pub fn is_shortcut(event: &KeyboardEvent, is_embedded: bool) -> bool {
    let modifiers = Modifiers {
        alt: event.alt_key(),
        ctrl: event.ctrl_key(),
        shift: event.shift_key(),
        mac_cmd: event.meta_key(),
        command: event.ctrl_key() || event.meta_key(),
    };
    let host = if is_embedded { Host::Embedded } else { Host::Browser };
    command_table::is_shortcut(&event.key(), &event.code(), modifiers, host)
}

impl eframe::App for Page {
    fn raw_input_hook(&mut self, _ctx: &egui::Context, input: &mut RawInput) {
        self.relay.borrow_mut().take_input(input);
    }

    fn logic(&mut self, _ctx: &egui::Context, _frame: &mut eframe::Frame) {
        self.relay.borrow().plan_next_frame();
    }

    fn ui(&mut self, _ui: &mut Ui, _frame: &mut eframe::Frame) {
        self.relay.borrow_mut().paint();
    }

    /// The page shows through where there is no drawing yet.
    fn clear_color(&self, _visuals: &egui::Visuals) -> [f32; 4] {
        [0.0; 4]
    }

    fn persist_egui_memory(&self) -> bool {
        false
    }
}
