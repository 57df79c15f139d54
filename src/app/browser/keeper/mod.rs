//! Starts the window in a worker with what the page has kept, and joins its platform to `web/site/keeping.js`.

mod messages;
mod scope;
mod settings_text;

use std::sync::Arc;

use beachline::scene::Import;
use wasm_bindgen::JsValue;

use self::messages::{FromPage, Start, ToPage};
use self::scope::WorkerScope;
use crate::app::files::tab_copy::opening_of;
use crate::app::messages::FailureDialog;
use crate::app::platform::browser::page::News;
use crate::app::platform::browser::state::Browser;
use crate::app::platform::interface::Host;
use crate::app::platform::kept::KeptWindow;
use crate::app::platform::services::Services;
use crate::app::root::App;
use crate::app::settings::Settings;
use crate::app::theme;
use crate::panels::PanelColors;

const UNREADABLE: &str = "The scene that this tab had kept is damaged, or was kept by a later release.";
const CANCELLED: &str = "Cancelled. The work had to be ended by force, so Undo now goes back to the last save.";

/// A stored zoom is kept within these, so that a reload helps whoever has zoomed the menus out of reach.
const LEAST_ZOOM: f32 = 0.5;
const MOST_ZOOM: f32 = 2.0;

pub struct Keeper {
    platform: Arc<Browser>,
    is_newcomer: bool,
    opens_fragment: bool,
    /// It is offered once the link in the address has been opened, which would close the offer.
    orphan: Option<KeptWindow>,
    /// The settings and the zoom, as the page has them.
    stored_preferences: Option<(Settings, f32)>,
}

impl Keeper {
    pub fn start(ctx: &egui::Context, host: Host, data: &JsValue) -> (Self, App) {
        std::panic::set_hook(Box::new(|panic| scope::post(&ToPage::Panic { message: words_of(panic) })));
        let start: Start = messages::parse(data).unwrap_or_default();
        let is_newcomer = start.settings.is_none() && start.own.is_none() && start.orphan.is_none();
        let is_held_back = start.own.as_ref().is_some_and(|own| own.view.is_held_back);

        if let Some(zoom) = start.zoom {
            // `set_zoom_factor` would size the first frame by the one before it, which there is not.
            ctx.options_mut(|options| options.zoom_factor = zoom.clamp(LEAST_ZOOM, MOST_ZOOM));
        }

        let platform = Arc::new(Browser::new(host, start.address, Arc::new(WorkerScope)));
        let services = Services { ctx: ctx.clone(), platform: platform.clone() };
        let own = start.own.map(|own| opening_of(own).ok_or_else(|| UNREADABLE.to_owned()));
        let mut app = App::new(services, settings_text::read(start.settings), Import::default(), own);
        if is_held_back {
            // Either may have started the work that did not end.
            app.shell.settings.drawer = None;
            app.shell.settings.shows_cones = false;
        }
        if let Some(message) = start.failure {
            app.shell.open_dialog(FailureDialog { message });
        } else if start.was_cancelled {
            app.shell.notify(if app.editing.document.is_modified() { CANCELLED } else { "Cancelled." });
        }

        let opens_fragment = start.opens_fragment;
        (Self { platform, is_newcomer, opens_fragment, orphan: start.orphan, stored_preferences: None }, app)
    }

    /// Whether this browser has never shown the window.
    pub fn is_newcomer(&self) -> bool {
        self.is_newcomer
    }

    /// Whether the link in the address is new to this tab.
    pub fn opens_fragment(&self) -> bool {
        self.opens_fragment
    }

    pub fn receive(&mut self, app: &mut App, message: &JsValue) {
        match messages::parse(message) {
            Some(FromPage::FilePicked { name }) => self.platform.finish_pick(name),
            Some(FromPage::FileDropped { name }) => app.run(app.command_for_drop(name.into())),
            // It was for the worker's JavaScript.
            None => {}
        }
    }

    /// To be called once a frame has gone to the page.
    pub fn after_frame(&mut self, app: &mut App) {
        self.store_preferences(app);
        if !app.is_busy()
            && !app.shell.has_dialog()
            && let Some(orphan) = self.orphan.take()
        {
            self.offer(orphan, app);
        }
        self.platform.run_due_jobs(app.shell.ctx());
    }

    fn offer(&self, orphan: KeptWindow, app: &mut App) {
        // Restoring replaces the open scene without a question.
        if app.editing.document.is_modified() || app.teaching.has_unsaved_work() {
            return scope::post(&News::ReleaseOrphan);
        }
        self.platform.put_orphan(orphan);
        app.files.offer_recovered_work(&mut app.shell);
        app.shell.ctx().request_repaint();
    }

    fn store_preferences(&mut self, app: &mut App) {
        // A browser cannot open a file again by its name.
        app.shell.settings.recent_files.clear();
        let preferences = (app.shell.stage.own_settings(&app.shell.settings), app.shell.ctx().zoom_factor());
        if self.stored_preferences.as_ref() != Some(&preferences) {
            let (settings, zoom) = &preferences;
            scope::post(&ToPage::Preferences { settings: settings_text::write(settings), zoom: *zoom });
            scope::post(&colors_of(settings));
            self.stored_preferences = Some(preferences);
        }
    }
}

fn colors_of(settings: &Settings) -> ToPage {
    let palette = theme::palette(settings.is_dark);
    let panels = PanelColors::of(palette);
    let colors = [
        ("--paper", panels.card),
        ("--ink", panels.text),
        ("--faint", panels.faint),
        ("--line", panels.border),
        ("--accent", palette.accent),
    ];
    ToPage::Colors { colors: colors.into_iter().map(|(name, color)| (name, theme::color(color).to_hex())).collect() }
}

fn words_of(panic: &std::panic::PanicHookInfo<'_>) -> String {
    let what = panic.payload_as_str().unwrap_or("no reason was given");
    let Some(place) = panic.location() else { return format!("The program panicked: {what}.") };
    // The path of a dependency's file starts with folders of the machine that built it.
    let file = place.file().rsplit_once("src/").map_or(place.file(), |(_, within_crate)| within_crate);
    format!("The program panicked: {what} ({file}, line {}).", place.line())
}
