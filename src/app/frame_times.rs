//! Times frames of the window without a display, for `cargo bench --bench frame`.

use std::path::Path;
use std::sync::Arc;
use std::time::Instant;

use anyhow::{Context as _, ensure};
use beachline::Shape;
use egui::epaint::Primitive;
use egui::{Event, Key, Modifiers, PointerButton, Pos2, RawInput, Rect, vec2};
use serde::Serialize;

use super::files::opening::Opening;
use super::platform::desktop::Desktop;
use super::platform::services::Services;
use super::root::App;
use super::settings::{FASTEST, Settings};

const SCREEN: egui::Vec2 = vec2(1920.0, 1080.0);
const TIMED_FRAMES: usize = 240;
/// The fonts, the layout and the view each take a frame to settle.
const WARM_UP_FRAMES: usize = 5;

#[derive(Serialize)]
pub struct FrameTimes {
    /// The processor's time for each frame, up to its triangles.
    milliseconds: Vec<f64>,
    /// Of the last frame.
    triangles: usize,
}

/// While the first point of the scene is dragged to the right, one pixel a frame.
pub fn while_dragging(path: &Path) -> anyhow::Result<FrameTimes> {
    let mut harness = Harness::open(path, Settings::default())?;
    let point = harness.app.editing.document.shapes().iter().find_map(Shape::as_point);
    let start =
        point.and_then(|at| harness.app.canvas.camera.window_from_world(at)).context("it has no point to drag")?;
    let press =
        Event::PointerButton { pos: start, button: PointerButton::Primary, pressed: true, modifiers: Modifiers::NONE };
    harness.frame(vec![Event::PointerMoved(start)]);
    harness.frame(vec![press]);

    let times = harness.time(|frame| vec![Event::PointerMoved(start + vec2(5.0 + frame as f32, 7.0))]);
    // Frames that show an old sweep would be quick for the wrong reason. Each edit adds one to the revision.
    ensure!(harness.app.player.shown_revision() > TIMED_FRAMES as u64 * 9 / 10, "the sweep did not follow the drag");
    Ok(times)
}

/// While the sweep plays at the highest speed.
pub fn while_playing(path: &Path) -> anyhow::Result<FrameTimes> {
    let mut harness = Harness::open(path, Settings { speed: FASTEST, ..Settings::default() })?;
    let first_step = harness.app.player.playback().position();
    let space =
        Event::Key { key: Key::Space, physical_key: None, pressed: true, repeat: false, modifiers: Modifiers::NONE };
    harness.frame(vec![space]);

    let times = harness.time(|_| Vec::new());
    ensure!(harness.app.player.playback().position() > first_step + TIMED_FRAMES, "the sweep did not play");
    Ok(times)
}

struct Harness {
    ctx: egui::Context,
    app: App,
}

impl Harness {
    /// Opens a file, and runs frames until it is computed and drawn.
    fn open(path: &Path, settings: Settings) -> anyhow::Result<Self> {
        let ctx = egui::Context::default();
        let services = Services { ctx: ctx.clone(), platform: Arc::new(Desktop::default()) };
        let opening =
            Opening::read(services.platform.as_ref(), path, Default::default()).map_err(anyhow::Error::msg)?;
        let mut harness = Self { ctx, app: App::new(services, settings, Default::default(), Some(Ok(opening))) };
        for _ in 0..WARM_UP_FRAMES {
            harness.frame(Vec::new());
            while harness.app.is_busy() {
                harness.frame(Vec::new());
            }
        }
        Ok(harness)
    }

    fn time(&mut self, events_of_frame: impl Fn(usize) -> Vec<Event>) -> FrameTimes {
        let mut times = FrameTimes { milliseconds: Vec::new(), triangles: 0 };
        for frame in 0..TIMED_FRAMES {
            let started = Instant::now();
            times.triangles = self.frame(events_of_frame(frame));
            times.milliseconds.push(started.elapsed().as_secs_f64() * 1e3);
        }
        times
    }

    /// Gives the number of triangles.
    fn frame(&mut self, events: Vec<Event>) -> usize {
        let input =
            RawInput { screen_rect: Some(Rect::from_min_size(Pos2::ZERO, SCREEN)), events, ..RawInput::default() };
        let mut output = self.ctx.run_ui(input, |ui| self.app.frame_ui(ui));
        let primitives = self.ctx.tessellate(std::mem::take(&mut output.shapes), output.pixels_per_point);
        output.drop_without_applying_deltas();

        let mut triangles = 0;
        for clipped in primitives {
            if let Primitive::Mesh(mesh) = clipped.primitive {
                triangles += mesh.indices.len() / 3;
            }
        }
        triangles
    }
}
