//! The view that shows a step: the fitted one if that will do, or else the nearest one that holds the action too.
//!
//! The scene always stays in sight. A place that would make it too small is left to an arrow at the rim.

use beachline::{Rect, Vec2};

use super::action::{Action, Role};
use super::look::Look;
use super::viewport::Viewport;

/// From a place to the rim, which leaves room for its marker and a label; and at most this share of the view.
const MARGIN: f64 = 36.0;
const WIDEST_MARGIN: f64 = 0.08;
/// The view zooms out by at most this factor, and only while evenly spread sites would stay this far apart.
const MOST_ZOOM_OUT: f64 = 4.0;
const LEAST_SITE_SPACING: f64 = 36.0;
/// A view that is smaller than another by this factor is as good. That is all that the events which a step
/// cancels or queues may cost, and the view does not zoom back in for less.
const SLIGHTLY_SMALLER: f64 = 0.8;
/// A view stays while it leaves this share of the margin.
const STAYING_MARGIN: f64 = 0.6;

/// The scene whose steps are framed.
#[derive(Clone, Copy)]
pub struct SceneSpread {
    pub bounds: Rect,
    pub extent: f64,
    pub site_count: usize,
}

impl Action {
    /// The view to show it in. `home` has the view that is fitted to the scene, and `previous` is the one that is shown
    /// now. Either of them is returned unchanged if it will do.
    pub fn view(&self, scene: SceneSpread, home: &Look, previous: Option<Viewport>) -> Viewport {
        let size = home.view.size;
        let margin = (MARGIN * home.weight).min(WIDEST_MARGIN * size.x.min(size.y));
        let scale_for_spacing = LEAST_SITE_SPACING * home.weight * (scene.site_count as f64).sqrt() / scene.extent;
        let least_scale = scale_for_spacing.max(home.view.scale / MOST_ZOOM_OUT);
        if least_scale > home.view.scale {
            return home.view;
        }

        let mut held = scene.bounds;
        let mut wanted = home.view;
        let mut essential_scale = home.view.scale;
        for landmark in &self.landmarks {
            let with_it = held.including(landmark.at);
            let view = nearest_holding(with_it, home.view, margin);
            let is_essential = !matches!(landmark.role, Role::FalseAlarm | Role::Queued);
            let is_cheap = home.layers.pending_events && view.scale >= SLIGHTLY_SMALLER * essential_scale;
            if view.scale < least_scale || !(is_essential || is_cheap) {
                continue;
            }
            held = with_it;
            wanted = view;
            if is_essential {
                essential_scale = view.scale;
            }
        }

        let will_do = |view: &Viewport| {
            let is_large_enough = view.scale >= SLIGHTLY_SMALLER * essential_scale;
            view.size == size && is_large_enough && view.holds(held, STAYING_MARGIN * margin)
        };
        previous.filter(will_do).unwrap_or(wanted)
    }
}

/// `home`, zoomed out and then moved by no more than it takes to hold `bounds`.
fn nearest_holding(bounds: Rect, home: Viewport, margin: f64) -> Viewport {
    if home.holds(bounds, margin) {
        return home;
    }
    let inner_size = home.size - Vec2::new(margin, margin) * 2.0;
    let scale = home.scale.min(inner_size.x / bounds.width()).min(inner_size.y / bounds.height());
    let reach = inner_size * (0.5 / scale);
    let possible_centers = Rect::new(bounds.max - reach, bounds.min + reach);
    let center = possible_centers.clamp(home.center);
    Viewport { center, scale, ..home }.limited()
}
