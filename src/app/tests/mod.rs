//! Drives the real widgets with egui_kittest.

mod algorithms;
mod back_row;
mod bookmark;
mod browser;
mod cones;
mod course;
mod debugging;
mod drawing;
mod editing;
mod files;
mod first_start;
mod first_step;
mod following;
mod formats;
mod gestures;
mod handheld;
mod homework;
mod keys;
mod layout;
mod links;
mod live;
mod live_processes;
mod logs;
mod monkey;
mod names;
mod painted;
mod phases;
mod platform;
mod presentation;
mod rasteriser;
mod released;
mod snapshots;
mod stepping;
mod teaching;
mod textbook;
mod tilt;
mod tree;

use std::path::Path;
use std::sync::Arc;
use std::time::Duration;

use beachline::{Point, Rect, Scene, Shape};
use egui::{Event, Key, Modifiers, PointerButton, Pos2};
use egui_kittest::Harness;
use egui_kittest::kittest::Queryable as _;

use super::canvas::decorations::DecorationSources;
use super::debugger::state::visible_page;
use super::files::opening::Opening;
use super::platform::desktop::Desktop;
use super::platform::interface::Platform;
use super::platform::services::Services;
use super::root::App;
use super::settings::Settings;
use crate::editor::Document;
use crate::picture::{Focus, Mark};
use crate::playback::Playback;

struct Window(Harness<'static, Option<App>>);

impl Window {
    fn launch(file: Option<&Path>) -> Self {
        Self::launch_on(Desktop::default(), file)
    }

    fn launch_on(platform: impl Platform + 'static, file: Option<&Path>) -> Self {
        let first_file = file.map(|file| Opening::read(&platform, file, Default::default()));
        Self::launch_with(platform, Settings::default(), first_file)
    }

    fn launch_with(
        platform: impl Platform + 'static,
        settings: Settings,
        mut first_file: Option<Result<Opening, String>>,
    ) -> Self {
        let platform = Arc::new(platform);
        let frame = move |ui: &mut egui::Ui, app: &mut Option<App>| match app {
            Some(app) => {
                app.logic_without_ui();
                app.frame_ui(ui);
            }
            // Fonts take effect in the frame after they are set.
            None => {
                let services = Services { ctx: ui.ctx().clone(), platform: platform.clone() };
                *app = Some(App::new(services, settings.clone(), Default::default(), first_file.take()));
            }
        };
        let harness = Harness::builder().with_size([1280.0, 800.0]).with_max_steps(200).build_ui_state(frame, None);
        let mut window = Self(harness);
        window.settle();
        window
    }

    fn empty() -> Self {
        let mut window = Self::launch(None);
        window.ctrl(Key::N);
        window
    }

    fn with(shapes: &[Shape]) -> Self {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("scene.ron");
        Scene::new(shapes).save(&path).unwrap();
        Self::launch(Some(&path))
    }

    fn app(&self) -> &App {
        self.0.state().as_ref().unwrap()
    }

    fn app_mut(&mut self) -> &mut App {
        self.0.state_mut().as_mut().unwrap()
    }

    fn document(&self) -> &Document {
        &self.app().editing.document
    }

    fn playback(&self) -> &Playback {
        self.app().player.playback()
    }

    fn shapes(&self) -> Vec<Shape> {
        self.document().shapes().to_vec()
    }

    fn position(&self) -> usize {
        self.playback().position()
    }

    fn focus(&self) -> Option<Focus> {
        self.app().player.focus()
    }

    fn title(&self) -> &str {
        &self.app().chrome.title
    }

    /// What is in sight on the canvas.
    fn frame(&self) -> Rect {
        self.app().canvas.camera.frame()
    }

    fn decoration_sources(&self) -> DecorationSources<'_> {
        let App { shell, overlays, debugger, teaching, .. } = self.app();
        let page = visible_page(&shell.settings, self.playback());
        DecorationSources { chosen_layers: shell.settings.layers, page, overlays, debugger, teaching }
    }

    /// All that the overlays and the debugger lay over the picture.
    fn marks(&self) -> Vec<Mark> {
        self.decoration_sources().decorations(self.playback()).marks().concat()
    }

    /// Runs frames until all jobs have ended and nothing moves.
    fn settle(&mut self) {
        self.0.run_steps(2);
        loop {
            while self.app().is_busy() {
                std::thread::sleep(Duration::from_millis(2));
                self.0.step();
            }
            if self.app().player.is_playing() {
                return;
            }
            // The end of one job may start another, a frame later.
            let is_still = self.0.try_run().is_ok();
            if !self.app().is_busy() {
                assert!(is_still, "the window never stops repainting");
                return;
            }
        }
    }

    fn chord(&mut self, modifiers: Modifiers, key: Key) {
        self.0.key_press_modifiers(modifiers, key);
        self.settle();
    }

    fn key(&mut self, key: Key) {
        self.chord(Modifiers::NONE, key);
    }

    fn ctrl(&mut self, key: Key) {
        self.chord(Modifiers::COMMAND, key);
    }

    fn type_text(&mut self, text: &str) {
        self.0.event(Event::Text(text.to_owned()));
        self.settle();
    }

    fn click(&mut self, label: &str) {
        self.0.get_by_label(label).click();
        self.settle();
    }

    fn menu(&mut self, menu: &str, item: &str) {
        self.0.get_by_role_and_label(egui::Role::Button, menu).click();
        self.settle();
        self.0.get_by_role_and_label(egui::Role::Button, item).click();
        self.settle();
    }

    /// Picks a lesson in the gallery, with the keyboard if it is scrolled out of sight.
    fn lesson(&mut self, title: &str) {
        self.click("Lessons");
        self.0.get_by_role_and_label(egui::Role::Button, title).focus();
        self.settle();
        self.key(Key::Enter);
    }

    fn shows(&self, text: &str) -> bool {
        self.0.query_all_by_label_contains(text).next().is_some()
    }

    fn at(&self, world: (f64, f64)) -> Pos2 {
        self.app().canvas.camera.window_from_world(Point::from(world)).unwrap()
    }

    fn hover(&mut self, world: (f64, f64)) {
        self.0.hover_at(self.at(world));
        self.settle();
    }

    fn button(&mut self, world: (f64, f64), pressed: bool, modifiers: Modifiers) {
        self.hover(world);
        self.0.event(Event::PointerButton { pos: self.at(world), button: PointerButton::Primary, pressed, modifiers });
        self.settle();
    }

    fn press(&mut self, world: (f64, f64)) {
        self.button(world, true, Modifiers::NONE);
    }

    fn release(&mut self, world: (f64, f64)) {
        self.button(world, false, Modifiers::NONE);
    }

    fn drag(&mut self, from: (f64, f64), to: (f64, f64)) {
        self.press(from);
        self.release(to);
    }

    fn tap(&mut self, world: (f64, f64)) {
        self.drag(world, world);
    }
}

fn point(x: f64, y: f64) -> Shape {
    Shape::Point { at: Point::new(x, y) }
}

fn circle(x: f64, y: f64, radius: f64) -> Shape {
    Shape::Circle { center: Point::new(x, y), radius }
}

fn segment(from: (f64, f64), to: (f64, f64)) -> Shape {
    Shape::Segment { from: from.into(), to: to.into() }
}
