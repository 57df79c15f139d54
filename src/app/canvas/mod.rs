//! The canvas: a plot with equal axes that pans and zooms, with the picture painted over it.

mod extras;
mod handles;
mod layer;
mod painted;
mod pointer;

use beachline::{Point, Shape, Vec2};
use egui::{PointerButton, Pos2, Rect, Response, Sense, Ui};
use egui_plot::{Plot, PlotBounds};

use self::layer::Layer;
use super::panels::Reply;
use super::{App, theme};
use crate::picture::{Horizon, Look, Viewport};
use crate::playback::Extras;
use crate::words::number;

/// How much one point of scrolling zooms.
const ZOOM_RATE: f64 = 0.004;

#[derive(Default)]
pub struct Canvas {
    /// `None` until it is fitted to the scene.
    view: Option<Viewport>,
    /// Whether the view is still the fitted one, which follows the size of the window.
    fitted: Option<Option<beachline::Rect>>,
    rect: Option<Rect>,
    pub layer: Layer,
    /// Where the pointer is in the world, while it is over the canvas.
    pointer: Option<Point>,
    /// Where the sweep line and its tag were last drawn.
    sweep: Option<(Horizon, Rect)>,
    holds: pointer::Hold,
}

impl Canvas {
    pub fn fit(&mut self) {
        self.view = None;
    }

    pub fn zoom(&mut self, factor: f64) {
        self.view = self.view.map(|view| view.zoomed(factor, Point::default() + view.size * 0.5));
        self.fitted = None;
    }

    pub fn center(&self) -> Point {
        self.view.map(|view| view.center).unwrap_or_default()
    }

    /// What is in sight.
    pub fn frame(&self) -> beachline::Rect {
        self.view.map_or(Viewport::margined(None), |view| view.world())
    }

    /// Fills the view with `frame`.
    pub fn show(&mut self, frame: beachline::Rect) {
        (self.view, self.fitted) = (self.view.map(|view| Viewport::showing(frame, view.size)), None);
    }

    /// Moves the view to a place, unless that is well in sight.
    pub fn bring_into_sight(&mut self, center: Point) {
        if !self.frame().inflated(-0.05 * self.frame().size()).contains(center) {
            (self.view, self.fitted) = (self.view.map(|view| Viewport { center, ..view }.limited()), None);
        }
    }

    /// Moves the view by a share of its size.
    pub fn pan(&mut self, by: Vec2) {
        self.view = self.view.map(|view| Viewport { center: view.center + by * view.world().size(), ..view }.limited());
        self.fitted = None;
    }

    pub fn pointer_text(&self) -> Option<String> {
        let (at, extent) = (self.pointer?, self.view?.pixel() * 3000.0);
        Some(format!("{}, {}", number(at.x, extent), number(at.y, extent)))
    }

    pub fn world_from_window(&self, pos: Pos2) -> Option<Point> {
        let offset = pos - self.rect?.min;
        Some(self.view?.world_from_screen(Point::new(offset.x.into(), offset.y.into())))
    }

    pub fn window_from_world(&self, point: Point) -> Option<Pos2> {
        let at = self.view?.screen_from_world(point);
        Some(self.rect?.min + egui::vec2(at.x as f32, at.y as f32))
    }

    /// The view for a canvas at `rect`.
    fn view_for(&mut self, rect: Rect, shapes: &[Shape]) -> Viewport {
        let size = Vec2::new(rect.width().max(1.0).into(), rect.height().max(1.0).into());
        match (self.view, self.fitted) {
            (Some(view), _) if view.size == size => view,
            (Some(view), None) => Viewport { size, ..view },
            (Some(_), Some(bounds)) => Viewport::fitting(bounds, size),
            (None, _) => Viewport::fitting(*self.fitted.insert(Viewport::framing(shapes)), size),
        }
    }

    /// Shows the plot, which pans and zooms the view.
    fn plot_ui(&mut self, ui: &mut Ui, shapes: &[Shape]) -> (Viewport, Response) {
        let rect = ui.available_rect_before_wrap();
        let before = self.view_for(rect, shapes);
        let world = before.world();
        let is_right_drag = ui.input(|input| input.pointer.secondary_down());
        let plot = Plot::new("canvas")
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
            .data_aspect(1.0);
        let shown = plot.show(ui, |plot| {
            plot.set_plot_bounds(PlotBounds::from_min_max([world.min.x, world.min.y], [world.max.x, world.max.y]));
            let scroll = plot.ctx().input(|input| input.smooth_scroll_delta.y);
            let is_scrolled = scroll != 0.0 && plot.response().hovered();
            if is_scrolled {
                plot.zoom_bounds_around_hovered(egui::Vec2::splat((ZOOM_RATE * f64::from(scroll)).exp() as f32));
            }
            is_scrolled
        });
        let (response, bounds) = (shown.response, shown.transform.bounds());
        let is_panned = response.dragged() && !response.dragged_by(PointerButton::Primary);
        let is_pinched = response.contains_pointer() && ui.input(|input| input.zoom_delta() != 1.0);
        let moved = Viewport {
            center: Point::new(bounds.center().x, bounds.center().y),
            scale: before.size.x / bounds.width(),
            ..before
        };
        // The plot's bounds are read back only when they were meant to change, so that rounding never moves the view.
        let view = if (shown.inner || is_panned || is_pinched) && moved.limited() == moved {
            self.fitted = None;
            moved
        } else {
            before
        };
        (self.view, self.rect) = (Some(view), Some(rect));
        (view, response.accessible_name("Canvas"))
    }
}

impl App {
    pub(super) fn canvas_ui(&mut self, ui: &mut Ui, reply: &mut Reply) {
        let palette = theme::of(ui).palette;
        let painter = ui.painter_at(ui.available_rect_before_wrap());
        painter.rect_filled(painter.clip_rect(), 0.0, theme::color(palette.paper));
        let (view, response) = self.canvas.plot_ui(ui, self.document.shapes());
        let weight =
            if self.is_presenting { (view.size.y / 480.0).max(1.4) } else { (view.size.y / 680.0).clamp(0.9, 1.3) };
        let look = Look { view, palette, layers: self.layers(), weight };
        self.take_pointer(ui, &response, &look, reply);
        let (page, passing) = (self.page(), self.passing_marks());
        let [readings, theirs] = extras::lasting_marks(&self.readings, &self.debugger, page, self.playback.serial);
        let focus = self.focus.or(self.debugger.inspected.filter(|_| page == Some(super::settings::Page::Inspector)));
        let extras = Extras { focus, marks: &[readings, theirs, &passing], fades: self.fades() };
        self.canvas.paint(&painter, &mut self.playback, extras, &look);
        self.handles_ui(&painter, &look);
    }
}
