//! What part of the plane the canvas shows. An egui plot with equal axes does the panning and zooming.

use beachline::{Point, Rect, Shape, Vec2};
use egui::{PointerButton, Pos2, Response, Sense, Ui};
use egui_plot::{Plot, PlotBounds, PlotUi};

use super::command::CanvasCommand;
use super::follower::{Follower, Subject};
use crate::app::settings::Settings;
use crate::editor::Snap;
use crate::picture::{Look, Viewport};

/// How much one point of scrolling zooms, and how much a key does.
const ZOOM_RATE: f64 = 0.004;
const ZOOM_STEP: f64 = 1.5;
/// As shares of the view's size: how far a key pans, and how near to the rim a place is no longer well in sight.
const PAN_STEP: f64 = 0.1;
const RIM: f64 = 0.05;
/// The length of a pixel before the first frame.
const USUAL_PIXEL: f64 = 0.01;

#[derive(Default)]
pub struct Camera {
    /// `None` until it is fitted to the scene.
    view: Option<Viewport>,
    framing: Framing,
    follower: Follower,
    /// Where the canvas is in the window.
    rect: Option<egui::Rect>,
}

/// What the view goes by in one frame.
pub(super) struct Guidance<'a> {
    pub shapes: &'a [Shape],
    pub subject: Subject<'a>,
    /// How the canvas would look with a view.
    pub look_of: &'a dyn Fn(Viewport) -> Look,
    /// Since the last frame.
    pub seconds: f64,
}

/// Who decides what is in sight.
#[derive(Clone, Copy, Default)]
enum Framing {
    /// The person has moved it, so it keeps its centre and its scale.
    #[default]
    Free,
    /// It shows this frame, which was saved with the scene.
    Saved(Rect),
    /// It is fitted to these bounds, which an empty scene lacks, and follows the steps from there.
    Fitted(Option<Rect>),
}

impl Camera {
    pub fn handle(&mut self, command: CanvasCommand) {
        let Some(view) = self.view else { return };
        match command {
            CanvasCommand::Fit => self.fit(),
            CanvasCommand::ZoomIn => self.move_to(view.zoomed(ZOOM_STEP, view.screen().center())),
            CanvasCommand::ZoomOut => self.move_to(view.zoomed(1.0 / ZOOM_STEP, view.screen().center())),
            CanvasCommand::Pan(direction) => {
                let center = view.center + direction * PAN_STEP * view.world().size();
                self.move_to(Viewport { center, ..view }.limited());
            }
            CanvasCommand::Show(frame) => self.move_to(Viewport::showing(frame, view.size)),
            CanvasCommand::BringIntoSight(center) => {
                let well_in_sight = view.world().inflated(-RIM * view.world().size());
                if !well_in_sight.contains(center) {
                    self.move_to(Viewport { center, ..view }.limited());
                }
            }
        }
    }

    /// Has the next frame fit the view to the scene, and follow the steps again.
    pub fn fit(&mut self) {
        self.open(None);
    }

    /// Has the next frame show `frame`; or without one, fit the view to the scene.
    pub fn open(&mut self, frame: Option<Rect>) {
        self.view = None;
        self.framing = frame.map_or(Framing::Fitted(None), Framing::Saved);
    }

    /// What is in sight, if the person has chosen that.
    pub fn chosen_frame(&self) -> Option<Rect> {
        match self.framing {
            Framing::Free => self.view.map(|view| view.world()),
            Framing::Saved(frame) => Some(frame),
            Framing::Fitted(_) => None,
        }
    }

    /// Whether the view is on its way to the action of a step.
    pub fn is_gliding(&self) -> bool {
        matches!(self.framing, Framing::Fitted(_)) && self.follower.is_gliding()
    }

    /// Keeps the view from following a step that the pointer has dragged the sweep line to.
    pub(super) fn hold(&mut self, subject: Subject<'_>) {
        self.follower.hold(subject);
    }

    pub fn center(&self) -> Point {
        self.view.map(|view| view.center).unwrap_or_default()
    }

    /// What is in sight.
    pub fn frame(&self) -> Rect {
        self.view.map_or(Viewport::margined(None), |view| view.world())
    }

    /// The length of a pixel in the scene.
    pub fn pixel(&self) -> f64 {
        self.view.map_or(USUAL_PIXEL, |view| view.pixel())
    }

    /// For the mouse.
    pub fn snap(&self, settings: &Settings) -> Snap {
        Snap { to_grid: settings.snaps_to_grid, to_cases: settings.snaps_to_cases, ..Snap::plain(self.pixel()) }
    }

    pub(super) fn view(&self) -> Option<Viewport> {
        self.view
    }

    /// Whether the person has panned or zoomed since the scene was opened or fitted.
    pub(super) fn is_moved(&self) -> bool {
        matches!(self.framing, Framing::Free)
    }

    /// Brings what is at `from` in the window to `to`, and magnifies it by `factor`.
    pub(super) fn carry(&mut self, from: Pos2, to: Pos2, factor: f64) {
        let (Some(view), Some(place)) = (self.view, self.world_from_window(from)) else { return };
        let zoomed = Viewport { scale: view.scale * factor, ..view }.limited();
        self.move_to(zoomed);
        if let Some(at_goal) = self.world_from_window(to) {
            self.move_to(Viewport { center: zoomed.center + (place - at_goal), ..zoomed }.limited());
        }
    }

    pub fn world_from_window(&self, pos: Pos2) -> Option<Point> {
        let offset = pos - self.rect?.min;
        Some(self.view?.world_from_screen(Point::new(offset.x.into(), offset.y.into())))
    }

    pub fn window_from_world(&self, point: Point) -> Option<Pos2> {
        let at = self.view?.screen_from_world(point);
        Some(self.rect?.min + egui::vec2(at.x as f32, at.y as f32))
    }

    /// For a frame in which something else stands at `rect`. Exports and pastes still go by the view.
    pub fn keep_up_while_hidden(&mut self, rect: egui::Rect, shapes: &[Shape]) {
        self.follower = Follower::default();
        match self.framing {
            Framing::Free if self.view.is_some() => {}
            Framing::Saved(frame) => self.view = Some(Viewport::showing(frame, view_size(rect))),
            Framing::Free | Framing::Fitted(_) => {
                let bounds = Viewport::framing(shapes);
                self.framing = Framing::Fitted(bounds);
                self.view = Some(Viewport::fitting(bounds, view_size(rect)));
            }
        }
    }

    /// Takes the rest of `ui`, and lets the wheel and the right or middle button move the view.
    pub(super) fn ui(&mut self, ui: &mut Ui, guidance: &Guidance<'_>) -> (Viewport, Response) {
        let rect = ui.available_rect_before_wrap();
        let mut view = self.view_for(rect, guidance);
        let shown = bare_plot(ui).show(ui, |plot| scroll_from(plot, view.world()));
        let response = shown.response;

        // The plot's bounds are read back only when they were meant to change, so that rounding never moves the view.
        let is_scrolled = shown.inner;
        let is_panned = response.dragged() && !response.dragged_by(PointerButton::Primary);
        // This is a touchpad's pinch. Fingers on the screen come through `carry`.
        let is_pinched =
            response.contains_pointer() && ui.input(|input| input.zoom_delta() != 1.0 && !input.any_touches());
        if is_scrolled || is_panned || is_pinched {
            let bounds = shown.transform.bounds();
            let center = Point::new(bounds.center().x, bounds.center().y);
            let moved = Viewport { center, scale: view.size.x / bounds.width(), ..view };
            if moved.limited() == moved {
                view = moved;
                self.framing = Framing::Free;
            }
        }
        self.view = Some(view);
        self.rect = Some(rect);
        if self.is_gliding() {
            ui.ctx().request_repaint();
        }
        (view, response.accessible_name("Canvas"))
    }

    fn move_to(&mut self, view: Viewport) {
        self.view = Some(view);
        self.framing = Framing::Free;
    }

    /// The view for a canvas at `rect`.
    fn view_for(&mut self, rect: egui::Rect, guidance: &Guidance<'_>) -> Viewport {
        let size = view_size(rect);
        match (self.framing, self.view) {
            (Framing::Saved(frame), _) => Viewport::showing(frame, size),
            (Framing::Free, Some(view)) => Viewport { size, ..view },
            (Framing::Fitted(bounds), Some(_)) => self.following(bounds, size, guidance),
            (_, None) => self.following(Viewport::framing(guidance.shapes), size, guidance),
        }
    }

    /// The view that follows the steps, and that is fitted to `bounds` when they ask for nothing else.
    fn following(&mut self, mut bounds: Option<Rect>, size: Vec2, guidance: &Guidance<'_>) -> Viewport {
        let Guidance { shapes, subject, look_of, seconds } = *guidance;
        // Edits may have put shapes where the fitted view does not reach.
        if self.follower.has_new_step(subject)
            && let Some(scene) = subject.playback.sites().bounds()
            && !Viewport::fitting(bounds, size).holds(scene, 0.0)
        {
            bounds = Viewport::framing(shapes);
        }
        self.framing = Framing::Fitted(bounds);

        let home = look_of(Viewport::fitting(bounds, size));
        let shown = self.view.filter(|view| view.size == size);
        if shown.is_none() {
            self.follower = Follower::default();
        }
        self.follower.advance(shown.unwrap_or(home.view), subject, &home, seconds)
    }
}

/// At least a pixel each way.
fn view_size(rect: egui::Rect) -> Vec2 {
    Vec2::new(rect.width().max(1.0).into(), rect.height().max(1.0).into())
}

/// A plot that draws nothing, and leaves the left button to the tools.
fn bare_plot(ui: &Ui) -> Plot<'static> {
    // A plot pans with one button only, so it is told the one that is down.
    let is_right_drag = ui.input(|input| input.pointer.secondary_down());
    Plot::new("canvas")
        .show_axes(false)
        .show_background(false)
        .show_grid(false)
        .show_x(false)
        .show_y(false)
        .allow_boxed_zoom(false)
        .allow_scroll(false)
        .allow_double_click_reset(false)
        .pan_pointer_button(if is_right_drag { PointerButton::Secondary } else { PointerButton::Middle })
        .sense(Sense::CLICK | Sense::DRAG)
        .data_aspect(1.0)
}

/// Shows `world`, zoomed by the wheel. Says whether the wheel has turned.
fn scroll_from(plot: &mut PlotUi<'_>, world: Rect) -> bool {
    plot.set_plot_bounds(PlotBounds::from_min_max([world.min.x, world.min.y], [world.max.x, world.max.y]));
    let scroll = plot.ctx().input(|input| input.smooth_scroll_delta.y);
    let is_scrolled = scroll != 0.0 && plot.response().hovered();
    if is_scrolled {
        let factor = (ZOOM_RATE * f64::from(scroll)).exp();
        plot.zoom_bounds_around_hovered(egui::Vec2::splat(factor as f32));
    }
    is_scrolled
}
