//! The window itself, which `web/site/worker.js` runs one frame at a time.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

use egui::os::OperatingSystem;
use egui::{Context, OutputCommand, PlatformOutput, Pos2, RawInput, Rect, ViewportCommand, ViewportId};
use wasm_bindgen::prelude::*;

use super::keeper::Keeper;
use super::widget_list;
use super::wire::{Drawing, Errand, Input, Output, PageRequests};
use crate::app::command::Command;
use crate::app::files::command::FileCommand;
use crate::app::links::command::LinkCommand;
use crate::app::links::opening;
use crate::app::platform::interface::Host;
use crate::app::presentation::command::PresentCommand;
use crate::app::root::App;
use crate::link;

#[wasm_bindgen]
pub struct WorkerWindow {
    ctx: Context,
    app: App,
    keeper: Keeper,
    /// Set whenever egui is asked for a frame sooner than it had planned.
    is_frame_wanted: Arc<AtomicBool>,
    /// Those of the last frame, if they were asked for.
    widget_list: Option<String>,
}

#[wasm_bindgen]
impl WorkerWindow {
    /// `kept` is what the page has kept from earlier workers and visits.
    #[wasm_bindgen(constructor)]
    pub fn new(kept: &JsValue, fragment: &str, is_embedded: bool, user_agent: &str) -> Self {
        let ctx = Context::default();
        ctx.set_os(OperatingSystem::from_user_agent(user_agent));
        let is_frame_wanted = Arc::new(AtomicBool::new(false));
        let flag = is_frame_wanted.clone();
        ctx.set_request_repaint_callback(move |_| flag.store(true, Ordering::Relaxed));

        let host = if is_embedded { Host::Embedded } else { Host::Browser };
        let (keeper, mut app) = Keeper::start(&ctx, host, kept);
        if keeper.opens_fragment() && !link::is_blank(fragment) {
            app.run(command_for_first_link(fragment));
        } else if keeper.is_newcomer() && !is_embedded {
            app.welcome();
        }
        Self { ctx, app, keeper, is_frame_wanted, widget_list: None }
    }

    /// From an encoded [`Input`] to an encoded [`Output`].
    pub fn frame(&mut self, input: &[u8]) -> Result<Vec<u8>, JsError> {
        let input = Input::decode(input)?;
        let is_shown = input.conditions.shows_anything();
        let raw_input = self.raw_input_of(input);
        let output = if is_shown { self.shown_frame(raw_input) } else { self.hidden_frame(&raw_input) };
        Ok(output.encode()?)
    }

    /// Does the work that can wait until the page has the frame. Returns whether that calls for another.
    #[wasm_bindgen(js_name = afterFrame)]
    pub fn after_frame(&mut self) -> bool {
        self.is_frame_wanted.store(false, Ordering::Relaxed);
        self.keeper.after_frame(&mut self.app);
        self.is_frame_wanted.load(Ordering::Relaxed)
    }

    /// Takes a message about files, storage or jobs.
    pub fn receive(&mut self, message: &JsValue) {
        self.keeper.receive(&mut self.app, message);
    }

    #[wasm_bindgen(js_name = openFragment)]
    pub fn open_fragment(&mut self, fragment: String) {
        self.app.run(LinkCommand::Open(fragment).into());
    }

    /// A browser keeps for itself the Escape that leaves full screen.
    #[wasm_bindgen(js_name = endPresentation)]
    pub fn end_presentation(&mut self) {
        if self.app.presentation.is_on() {
            self.app.run(PresentCommand::Toggle.into());
        }
    }

    /// The next frame lists its widgets.
    #[wasm_bindgen(js_name = listWidgets)]
    pub fn list_widgets(&self) {
        self.ctx.enable_accesskit();
    }

    #[wasm_bindgen(js_name = takeWidgetList)]
    pub fn take_widget_list(&mut self) -> Option<String> {
        self.widget_list.take()
    }
}

impl WorkerWindow {
    fn raw_input_of(&self, input: Input) -> RawInput {
        let Input { events, time, conditions } = input;
        let pixels_per_point = conditions.device_pixel_ratio * self.ctx.zoom_factor();
        let mut raw_input = RawInput {
            screen_rect: Some(Rect::from_min_size(Pos2::ZERO, conditions.size / pixels_per_point)),
            max_texture_side: conditions.max_texture_side,
            time: Some(time),
            events,
            focused: conditions.has_focus,
            ..Default::default()
        };
        let viewport = raw_input.viewports.entry(ViewportId::ROOT).or_default();
        viewport.native_pixels_per_point = Some(conditions.device_pixel_ratio);
        viewport.focused = Some(conditions.has_focus);
        viewport.occluded = Some(conditions.is_hidden);
        raw_input
    }

    fn shown_frame(&mut self, input: RawInput) -> Output {
        let mut output = self.ctx.run_ui(input, |ui| {
            self.app.logic_without_ui();
            self.app.frame_ui(ui);
        });
        if let Some(tree) = &output.platform_output.accesskit_update {
            self.widget_list = Some(widget_list::of(tree, self.ctx.zoom_factor()));
            self.ctx.disable_accesskit();
        }
        let viewport = output.viewport_output.remove(&ViewportId::ROOT).expect("egui never removes the root");
        let mut requests = self.requests_of(output.platform_output, viewport.commands);
        requests.repaint_after = Some(viewport.repaint_delay).filter(|&delay| delay < Duration::MAX);
        let primitives = self.ctx.tessellate(output.shapes, output.pixels_per_point);
        Output { requests, drawing: Some(Drawing::new(primitives, output.textures_delta, self.ctx.zoom_factor())) }
    }

    fn hidden_frame(&mut self, input: &RawInput) -> Output {
        let output = self.ctx.run_logic(input, |_| self.app.logic_without_ui());
        let commands = output.viewport_commands.into_values().flatten().collect();
        let mut requests = self.requests_of(output.platform_output, commands);
        requests.repaint_after = self.ctx.has_requested_repaint().then_some(Duration::ZERO);
        Output { requests, drawing: None }
    }

    fn requests_of(&self, output: PlatformOutput, commands: Vec<ViewportCommand>) -> PageRequests {
        let for_output = output.commands.into_iter().filter_map(|command| match command {
            OutputCommand::CopyText(text) => Some(Errand::Copy(text)),
            OutputCommand::OpenUrl(target) => Some(Errand::OpenUrl(target.url)),
            OutputCommand::CopyImage(_) | OutputCommand::TextSelectionSettled(_) => None,
        });
        let for_viewport = commands.into_iter().filter_map(|command| match command {
            ViewportCommand::Title(title) => Some(Errand::SetTitle(title)),
            ViewportCommand::Fullscreen(is_on) => Some(Errand::SetFullScreen(is_on)),
            ViewportCommand::RequestPaste => Some(Errand::Paste),
            _ => None,
        });
        PageRequests {
            errands: for_output.chain(for_viewport).collect(),
            cursor: output.cursor_icon,
            ime: output.ime,
            is_over_text_field: output.mutable_text_under_cursor,
            repaint_after: None,
            is_busy: self.app.is_busy(),
        }
    }
}

/// Unlike later links, this one is not read in a job, so that the first frame shows no other scene.
fn command_for_first_link(fragment: &str) -> Command {
    match opening::read(fragment) {
        Ok(opening) => FileCommand::Offer(opening.into()).into(),
        Err(why) => LinkCommand::ReportUnreadable(why).into(),
    }
}
