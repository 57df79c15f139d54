//! Drives the real widgets with egui_kittest.

mod algorithms;
mod debugging;
mod drawing;
mod editing;
mod files;
mod formats;
mod monkey;
mod rasteriser;
mod released;
mod snapshots;
mod stepping;
mod teaching;

use beachline::{Point, Scene, Shape};
use egui::{Event, Key, Modifiers, PointerButton, Pos2};
use egui_kittest::Harness;
use egui_kittest::kittest::Queryable as _;

use super::settings::Settings;
use super::{App, Desktop};

struct Window(Harness<'static, Option<App>>);

impl Window {
    fn launch(file: Option<&std::path::Path>) -> Self {
        Self::launch_on(Desktop::default(), file)
    }

    fn launch_on(desktop: Desktop, file: Option<&std::path::Path>) -> Self {
        let mut start = Some((desktop, file.map(|file| super::files::read(file, Default::default()))));
        let frame = move |ui: &mut egui::Ui, app: &mut Option<App>| match (start.take(), app.as_mut()) {
            // Fonts take effect in the frame after they are set.
            (Some((desktop, opened)), _) => *app = Some(App::new(ui.ctx(), desktop, Settings::default(), opened)),
            (None, app) => app.unwrap().frame_ui(ui),
        };
        let mut window =
            Self(Harness::builder().with_size([1280.0, 800.0]).with_max_steps(200).build_ui_state(frame, None));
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

    fn shapes(&self) -> Vec<Shape> {
        self.app().document.shapes().to_vec()
    }

    fn position(&self) -> usize {
        self.app().playback.position()
    }

    fn is_busy(&self) -> bool {
        let app = self.app();
        let waits = match &app.dialog {
            Some(super::Dialog::Race(race)) => race.is_busy(),
            dialog => matches!(dialog, Some(super::Dialog::Exporting(..))),
        };
        waits
            || app.job.is_some()
            || app.reading.is_some()
            || app.canvas.layer.is_busy()
            || app.debugger.is_busy()
            || app.readings.is_busy()
    }

    /// Runs frames until the sweep is computed and nothing moves.
    fn settle(&mut self) {
        self.0.step();
        self.0.step();
        while self.is_busy() {
            std::thread::sleep(std::time::Duration::from_millis(2));
            self.0.step();
        }
        if !self.app().player.is_playing() {
            self.0.run();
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
        self.app().canvas.window_from_world(Point::from(world)).unwrap()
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
