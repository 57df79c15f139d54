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
/// The same for a split or a breakpoint. Those are often far above the scene, for one step only.
const MOST_ZOOM_OUT_FOR_WAVES: f64 = 2.0;
/// The events which a step cancels or queues may make the view smaller by this factor.
const SLIGHTLY_SMALLER: f64 = 0.8;
/// The view does not zoom back in while it has this share of the scale that would do.
const STAYING_SCALE: f64 = 0.7;
/// A view stays while it leaves this share of the margin.
const STAYING_MARGIN: f64 = 0.6;

/// The scene whose steps are framed.
#[derive(Clone, Copy)]
pub struct SceneSpread {
    pub bounds: Rect,
    pub extent: f64,
    pub site_count: usize,
}

impl SceneSpread {
    /// Whether its sites are so close together in the fitted view that the view never leaves it.
    pub fn is_crowded(self, home: &Look) -> bool {
        self.least_scale(home) > home.view.scale
    }

    fn least_scale(self, home: &Look) -> f64 {
        let scale_for_spacing = LEAST_SITE_SPACING * home.weight * (self.site_count as f64).sqrt() / self.extent;
        scale_for_spacing.max(home.view.scale / MOST_ZOOM_OUT)
    }

    /// The view nearest to `home` that holds `frame` too; or `home` itself, if the scene would become too small.
    pub fn view_with(self, frame: Rect, home: &Look) -> Viewport {
        let view = nearest_holding(self.bounds.union(frame), home.view, margin_in(home));
        if view.scale >= self.least_scale(home) { view } else { home.view }
    }
}

impl Action {
    /// The view to show it in. `home` has the view that is fitted to the scene, and `previous` is the one that is shown
    /// now. Either of them is returned unchanged if it will do.
    pub fn view(&self, scene: SceneSpread, home: &Look, previous: Option<Viewport>) -> Viewport {
        let size = home.view.size;
        let margin = margin_in(home);
        let least_scale = scene.least_scale(home);

        let mut held = scene.bounds;
        let mut wanted = home.view;
        let mut essential_scale = home.view.scale;
        for key_place in &self.key_places {
            let with_it = held.including(key_place.at);
            let view = nearest_holding(with_it, home.view, margin);
            let scale_it_is_worth = match key_place.role {
                Role::Event | Role::SweepLine | Role::Vertex => least_scale,
                Role::Split | Role::Breakpoint => essential_scale.min(home.view.scale / MOST_ZOOM_OUT_FOR_WAVES),
                Role::FalseAlarm | Role::Queued if home.layers.pending_events => SLIGHTLY_SMALLER * essential_scale,
                Role::FalseAlarm | Role::Queued => continue,
            };
            if view.scale < scale_it_is_worth.max(least_scale) {
                continue;
            }
            held = with_it;
            wanted = view;
            if key_place.role < Role::FalseAlarm {
                essential_scale = view.scale;
            }
        }

        let will_do = |view: &Viewport| {
            let is_large_enough = view.scale >= STAYING_SCALE * essential_scale;
            view.size == size && is_large_enough && view.holds(held, STAYING_MARGIN * margin)
        };
        previous.filter(will_do).unwrap_or(wanted)
    }
}

fn margin_in(look: &Look) -> f64 {
    (MARGIN * look.weight).min(WIDEST_MARGIN * look.view.size.x.min(look.view.size.y))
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
