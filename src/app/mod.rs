//! The window. Panels read the state and return commands; [`App::run`] is the one place that acts on them.

mod actions;
mod canvas;
mod command;
mod computing;
mod debugger;
mod debugging;
mod dialogs;
mod editing;
mod exporting;
mod files;
#[cfg(test)]
#[allow(dead_code, reason = "only benches/frame.rs uses it")]
pub mod harness;
mod lessons;
mod paint;
mod panels;
mod paths;
mod player;
mod quiz;
mod recovery;
mod settings;
mod teaching;
#[cfg(test)]
mod tests;
mod theme;
mod widgets;
mod worker;

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::PathBuf;

use beachline::scene::Import;
use egui::{CentralPanel, Frame, Panel, Ui, ViewportCommand};

use self::canvas::Canvas;
use self::debugger::Debugger;
use self::debugging::Until;
use self::dialogs::Dialog;
use self::exporting::Order;
use self::files::Intent;
use self::panels::{Reply, Scenery};
use self::player::Player;
use self::quiz::Quiz;
use self::recovery::Recovery;
use self::settings::Settings;
use self::worker::{Derived, Job};
use crate::editor::{Document, Editor, Recipe, Stride};
use crate::picture::Focus;
use crate::playback::uses::{Readings, Uses};
use crate::playback::{Playback, SeekTarget, Setup};

const NO_WINDOW: &str =
    "The subcommands compute, render, convert, check, trace and shrink need none: see `beachline --help`.";

/// What the window takes from the desktop. Tests and benchmarks go without.
#[derive(Default)]
struct Desktop {
    has_file_dialogs: bool,
    recovery: Option<Recovery>,
}

struct App {
    desktop: Desktop,
    settings: Settings,
    document: Document,
    editor: Editor,
    /// The last sweep that was computed, which may be of an earlier revision of the document.
    playback: Playback,
    setup: Setup,
    job: Option<Job<Playback>>,
    /// The revision of the document that was last sent to be computed, and with which setup.
    requested: (u64, Setup),
    /// A file that is being read.
    reading: Option<Job<Intent>>,
    import: Import,
    /// The last picture that was exported.
    order: Option<Order>,
    debugger: Debugger,
    /// What a run is to stop at, once the debugger knows where that is.
    until: Option<Until>,
    stride: Stride,
    uses: Uses,
    readings: Derived<Uses, Readings>,
    /// Where the sweep line is to stand in the next sweep that arrives.
    seek_target: Option<SeekTarget>,
    player: Player,
    canvas: Canvas,
    focus: Option<Focus>,
    dialog: Option<Dialog>,
    /// A line of news for the status bar.
    notice: Option<String>,
    /// Words for one step, in answer to a click.
    remark: Option<(usize, String)>,
    quiz: Option<Quiz>,
    is_presenting: bool,
    /// The last scene that was generated.
    recipe: Recipe,
    title: String,
    may_close: bool,
}

/// Opens the window, and returns when it is closed.
pub fn run(file: Option<PathBuf>, import: Import) -> anyhow::Result<()> {
    let opened = file.map(|path| files::read(&path, import));
    if let Some(Err(message)) = &opened {
        eprintln!("error: {message}");
    }
    let viewport = egui::ViewportBuilder::default()
        .with_title("Beachline")
        .with_app_id("beachline")
        .with_icon(eframe::icon_data::from_png_bytes(include_bytes!("../../assets/icon.png"))?)
        .with_inner_size([1280.0, 800.0])
        .with_min_inner_size([800.0, 560.0])
        .with_drag_and_drop(true);
    // The size and place of the window are remembered, but a presentation that was quit does not go on.
    let not_presenting = |window: egui::ViewportBuilder| window.with_fullscreen(false);
    let options =
        eframe::NativeOptions { viewport, window_builder: Some(Box::new(not_presenting)), ..Default::default() };
    let create = |context: &eframe::CreationContext<'_>| {
        let settings = Settings::load(context.storage);
        let recovery = eframe::storage_dir("beachline").map(|folder| Recovery::new(folder.join("unsaved")));
        let app = App::new(&context.egui_ctx, Desktop { has_file_dialogs: true, recovery }, settings, opened);
        Ok(Box::new(App { import, ..app }) as Box<dyn eframe::App>)
    };
    eframe::run_native("beachline", options, Box::new(create)).map_err(|error| {
        let cause = match error {
            eframe::Error::Winit(_) | eframe::Error::WinitEventLoop(_) => {
                "there is no display to connect to".to_owned()
            }
            error => format!("OpenGL does not start ({error})"),
        };
        anyhow::anyhow!("cannot open a window: {cause}.\n{NO_WINDOW}")
    })
}

impl App {
    fn new(ctx: &egui::Context, desktop: Desktop, settings: Settings, opened: Option<Result<Intent, String>>) -> Self {
        theme::install(ctx);
        let mut app = Self {
            desktop,
            settings,
            document: Document::default(),
            editor: Editor::default(),
            playback: Playback::empty(),
            setup: Setup::default(),
            job: None,
            requested: Default::default(),
            reading: None,
            import: Import::default(),
            order: None,
            debugger: Debugger::default(),
            until: None,
            stride: Stride::default(),
            uses: Uses::fitting(None),
            readings: Derived::default(),
            seek_target: None,
            player: Player::default(),
            canvas: Canvas::default(),
            focus: None,
            dialog: None,
            notice: None,
            remark: None,
            quiz: None,
            is_presenting: false,
            recipe: Recipe::default(),
            title: String::new(),
            may_close: false,
        };
        if !matches!(opened, Some(Ok(_))) {
            app.carry_out(ctx, lessons::welcome());
        }
        if let Some(opened) = opened {
            app.offer(ctx, opened);
        }
        if app.dialog.is_none() {
            app.dialog = app.desktop.recovery.as_ref().and_then(Recovery::orphan).map(Dialog::Recovered);
        }
        app
    }

    /// A panic costs the picture, but neither the window nor the scene.
    fn frame_ui(&mut self, ui: &mut Ui) {
        let (ctx, shown) = (ui.ctx().clone(), self.playback.position());
        if catch_unwind(AssertUnwindSafe(|| self.guarded_ui(ui))).is_err() {
            // If the step that was shown before fails as well, nothing of this stage can be trusted.
            if matches!(self.dialog, Some(Dialog::Failure(_))) {
                (self.playback, self.settings.drawer) = (Playback::empty(), None);
            }
            self.editor.abandon(&mut self.document);
            (self.debugger, self.uses, self.focus) = (Debugger::default(), Uses::fitting(None), None);
            self.player.jump((shown as f64).min(self.playback.end()));
            self.dialog = Some(Dialog::Failure(beachline::Error::Internal("drawing the window panicked").to_string()));
            ctx.request_repaint();
        }
    }

    fn guarded_ui(&mut self, ui: &mut Ui) {
        let ctx = ui.ctx().clone();
        theme::choose(&ctx, self.settings.is_dark);
        self.take_desktop_input(&ctx);
        if self.dialog.is_none() {
            for command in command::pressed(&ctx) {
                self.run(&ctx, command);
            }
        }
        self.keep_up(&ctx);

        let mut reply = Reply::default();
        self.panels_ui(ui, &mut reply);
        self.dialog_ui(&ctx);
        if reply.focus != self.focus || !reply.commands.is_empty() || reply.notice.is_some() {
            ctx.request_repaint();
        }
        if reply.operands != self.debugger.operands {
            self.debugger.operands = reply.operands;
            ctx.request_repaint();
        }
        self.focus = reply.focus;
        if let Some((target, text)) = reply.written {
            self.write(target, text);
            ctx.request_repaint();
        }
        for command in reply.commands {
            self.run(&ctx, command);
        }
        self.notice = reply.notice.or(self.notice.take());
        self.keep_copy();
        if (self.is_outdated() && self.job.is_none()) || self.until.is_some() {
            ctx.request_repaint();
        }
        self.update_title(&ctx);
    }

    fn panels_ui(&mut self, ui: &mut Ui, reply: &mut Reply) {
        let theme = theme::of(ui);
        let scenery = Scenery {
            document: &self.document,
            editor: &self.editor,
            playback: &self.playback,
            player: &self.player,
            settings: &self.settings,
            progress: self.job.as_ref().map(Job::progress).or(self.reading.as_ref().map(Job::progress)),
            is_stale: self.is_stale(),
            setup: self.setup,
            debugger: &self.debugger,
            stride: self.stride,
            uses: self.uses,
            readings: self.readings.outcome(self.playback.serial),
            focus: self.focus,
            notice: self.notice.as_deref(),
            pointer: self.canvas.pointer_text(),
            remark: self.remark.as_ref().map(|(_, words)| words.as_str()),
            quiz: self.quiz.as_ref(),
            is_drawing: self.canvas.layer.is_busy() || self.readings.is_busy(),
            theme,
        };
        let bare = |panel: Panel, margin: egui::Margin| {
            panel.show_separator_line(false).frame(Frame::new().fill(theme.window).inner_margin(margin))
        };
        if self.is_presenting {
            let bar =
                bare(Panel::bottom("presenter"), theme::PRESENTER_MARGIN).exact_size(panels::presenter_height(ui));
            bar.show(ui, |ui| panels::presenter_ui(ui, &scenery));
            CentralPanel::no_frame().show(ui, |ui| self.canvas_ui(ui, reply));
            return;
        }
        bare(Panel::top("top"), theme::TOP_MARGIN).show(ui, |ui| panels::top_ui(ui, &scenery, reply));
        bare(Panel::bottom("bottom"), theme::BOTTOM_MARGIN).show(ui, |ui| panels::bottom_ui(ui, &scenery, reply));
        // In a narrow window, a drawer takes the place of the side panel.
        if self.settings.drawer.is_none() || theme::has_room_for_both(ui.ctx()) {
            bare(Panel::right("side"), theme::SIDE_MARGIN)
                .resizable(true)
                .default_size(theme::SIDE_WIDTH)
                .size_range(theme::SIDE_WIDTHS)
                .show(ui, |ui| panels::side_ui(ui, &scenery, reply));
        }
        if let Some(drawer) = self.settings.drawer {
            let panel = bare(Panel::left("drawer"), theme::DRAWER_MARGIN).resizable(true);
            let sized =
                panel.default_size(theme::DRAWER_WIDTH).size_range(theme::DRAWER_WIDTH..=*theme::SIDE_WIDTHS.end());
            sized.show(ui, |ui| panels::drawer_ui(ui, drawer, &scenery, reply));
        }
        bare(Panel::bottom("strip"), theme::STRIP_MARGIN).show(ui, |ui| panels::strip_ui(ui, &scenery, reply));
        CentralPanel::no_frame().show(ui, |ui| self.canvas_ui(ui, reply));
    }

    fn take_desktop_input(&mut self, ctx: &egui::Context) {
        if ctx.input(|input| input.viewport().close_requested()) && !self.may_close && self.document.is_modified() {
            ctx.send_viewport_cmd(ViewportCommand::CancelClose);
            self.offer(ctx, Ok(Intent::Quit));
        }
        if let Some(path) = ctx.input(|input| input.raw.dropped_files.first().map(|file| file.path().to_owned())) {
            self.open(ctx, &path);
        }
        let pasted = |event: &egui::Event| if let egui::Event::Paste(text) = event { Some(text.clone()) } else { None };
        if let Some(text) = ctx
            .input(|input| input.events.iter().find_map(pasted))
            .filter(|_| self.dialog.is_none() && !ctx.text_edit_focused())
        {
            self.paste(&text);
        }
    }

    /// Keeps unsaved work where the next run will find it, between gestures.
    fn keep_copy(&mut self) {
        if let Some(recovery) = self.desktop.recovery.as_mut().filter(|_| self.editor.is_idle()) {
            recovery.keep(&self.document, self.may_close);
        }
    }

    fn update_title(&mut self, ctx: &egui::Context) {
        let title =
            format!("{}{} - Beachline", self.document.name(), if self.document.is_modified() { " *" } else { "" });
        if title != self.title {
            self.title.clone_from(&title);
            ctx.send_viewport_cmd(ViewportCommand::Title(title));
        }
    }
}

impl eframe::App for App {
    fn ui(&mut self, ui: &mut Ui, _frame: &mut eframe::Frame) {
        self.frame_ui(ui);
    }

    fn save(&mut self, storage: &mut dyn eframe::Storage) {
        self.settings.store(storage);
    }
}
