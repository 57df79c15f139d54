//! The window without a desktop, for the benchmark of a frame.

use std::path::Path;

use beachline::Point;
use egui::{Event, Pos2, RawInput, Rect, vec2};

use super::settings::Settings;
use super::{App, Desktop, files};

pub struct Harness {
    ctx: egui::Context,
    app: App,
}

impl Harness {
    /// Opens a file at 1920 by 1080, and waits until it is computed and drawn.
    pub fn open(path: &Path, speed: f64) -> Self {
        let ctx = egui::Context::default();
        let app = App::new(
            &ctx,
            Desktop::default(),
            Settings { speed, ..Settings::default() },
            Some(files::read(path, Default::default())),
        );
        let mut harness = Self { ctx, app };
        for _ in 0..5 {
            harness.frame(Vec::new());
            while harness.app.job.is_some() || harness.app.canvas.layer.is_busy() {
                std::thread::sleep(std::time::Duration::from_millis(20));
                harness.frame(Vec::new());
            }
        }
        harness
    }

    /// All that the processor does for one frame, up to the triangles. Gives their number.
    pub fn frame(&mut self, events: Vec<Event>) -> usize {
        let screen_rect = Some(Rect::from_min_size(Pos2::ZERO, vec2(1920.0, 1080.0)));
        let mut output =
            self.ctx.run_ui(RawInput { screen_rect, events, ..RawInput::default() }, |ui| self.app.frame_ui(ui));
        let meshes = self.ctx.tessellate(std::mem::take(&mut output.shapes), output.pixels_per_point);
        output.drop_without_applying_deltas();
        let triangles = |clipped: &egui::ClippedPrimitive| match &clipped.primitive {
            egui::epaint::Primitive::Mesh(mesh) => mesh.indices.len() / 3,
            egui::epaint::Primitive::Callback(_) => 0,
        };
        meshes.iter().map(triangles).sum()
    }

    pub fn place_of(&self, point: Point) -> Pos2 {
        self.app.canvas.window_from_world(point).unwrap_or_default()
    }

    /// How many sweeps have been shown, and the step that is shown now.
    pub fn progress(&self) -> (u64, usize) {
        (self.app.playback.revision, self.app.playback.timeline.position())
    }
}
