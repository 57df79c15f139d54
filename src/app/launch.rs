//! Opens the window on a desktop.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use beachline::scene::Import;
use egui::ViewportBuilder;

use super::files::opening::Opening;
use super::links::{self, command::LinkCommand};
use super::platform::desktop::Desktop;
use super::platform::services::Services;
use super::root::App;
use super::settings::Settings;

const NO_WINDOW_NEEDED: &str =
    "The subcommands compute, render, convert, check, trace and shrink need none: see `beachline --help`.";

/// Returns when the window is closed.
pub fn run(file: Option<PathBuf>, step: Option<usize>, import: Import) -> anyhow::Result<()> {
    let platform = Arc::new(Desktop::of_user());
    let link = file.as_deref().and_then(|argument| links::opening::link_in(argument, platform.as_ref()));
    let first_file = match link {
        Some(link) => Some(links::opening::read(link)),
        None => file.as_deref().map(|path| Opening::read(platform.as_ref(), path, import)),
    };
    let first_file = first_file.map(|outcome| outcome.map(|opening| opening.at_step(step)));
    let failure = first_file.as_ref().and_then(|outcome| outcome.as_ref().err().cloned());
    if let Some(message) = &failure {
        eprintln!("error: {message}");
    }
    if cfg!(target_os = "macos") {
        leave_root_folder();
    }
    let create = |context: &eframe::CreationContext<'_>| {
        #[cfg(target_os = "macos")]
        super::platform::desktop::macos::ask_before_quitting(&context.egui_ctx);
        let services = Services { ctx: context.egui_ctx.clone(), platform };
        let is_newcomer = first_file.is_none() && !Settings::are_stored(context.storage);
        let mut app = App::new(services, Settings::load(context.storage), import, first_file);
        if is_newcomer {
            app.welcome();
        } else if let (Some(_), Some(why)) = (link, failure) {
            app.run(LinkCommand::ReportUnreadable(why).into());
        }
        let app: Box<dyn eframe::App> = Box::new(app);
        Ok(app)
    };
    eframe::run_native("beachline", window_options()?, Box::new(create)).map_err(explain)
}

/// Finder starts a program in `/`, where the first "Save" would then propose to write.
fn leave_root_folder() {
    let is_in_root = std::env::current_dir().is_ok_and(|folder| folder == Path::new("/"));
    if is_in_root && let Some(home) = std::env::home_dir() {
        // Without a home to go to, the person picks another folder in the dialog.
        let _ = std::env::set_current_dir(home);
    }
}

fn window_options() -> anyhow::Result<eframe::NativeOptions> {
    let viewport = ViewportBuilder::default()
        .with_title("Beachline")
        .with_app_id("beachline")
        .with_icon(eframe::icon_data::from_png_bytes(include_bytes!("../../assets/icon.png"))?)
        .with_inner_size([1280.0, 800.0])
        .with_min_inner_size([800.0, 560.0])
        .with_drag_and_drop(true);
    // The size and place of the window are remembered, but a presentation that was quit does not go on.
    let not_presenting = |window: ViewportBuilder| window.with_fullscreen(false);
    Ok(eframe::NativeOptions { viewport, window_builder: Some(Box::new(not_presenting)), ..Default::default() })
}

fn explain(error: eframe::Error) -> anyhow::Error {
    let cause = match error {
        eframe::Error::Winit(_) | eframe::Error::WinitEventLoop(_) => "there is no display to connect to".to_owned(),
        error => format!("OpenGL does not start ({error}); it needs a graphics driver with OpenGL 2.0 or later"),
    };
    anyhow::anyhow!("cannot open a window: {cause}.\n{NO_WINDOW_NEEDED}")
}
