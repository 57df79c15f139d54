//! The colours of the surface.

use glam::DVec3;

use super::camera::Camera;
use super::surface::Corner;
use crate::picture::{Color, Hue, Palette};

/// Towards the light: from the left, from behind the eye, and from above. It turns with the eye.
const LIGHT: DVec3 = DVec3::new(-0.74, 0.45, 0.5);
/// How much of its light the bottom of a cone loses.
const DEPTH_SHADE: f64 = 0.15;
/// The share of ink in the tint: in full shade on light paper, and in full light on dark paper.
const INK_IN_SHADE: f64 = 0.72;
const INK_IN_LIGHT: f64 = 0.62;

pub struct Shading {
    light: DVec3,
    top: f64,
    /// Whether a hue's tint is lighter than its ink, as it is on light paper.
    has_light_tints: bool,
}

impl Shading {
    /// For a surface that ends at the height `top`.
    pub fn new(camera: &Camera, palette: &Palette, top: f64) -> Self {
        let has_light_tints = palette.paper.0[1] > palette.edge.0[1];
        Self { light: camera.turned_with_eye(LIGHT), top, has_light_tints }
    }

    /// The colour of the upper side at a corner, or else of the lower side.
    pub fn color(&self, corner: Corner, is_upper_side: bool, hue: Hue) -> Color {
        let normal = if is_upper_side { corner.normal() } else { -corner.normal() };
        // The light wraps around to the far side, so that no part is evenly dark.
        let lit = normal.dot(self.light).midpoint(1.0);
        let brightness = lit * (1.0 - DEPTH_SHADE * (1.0 - corner.at.z / self.top));
        let ink = if self.has_light_tints { INK_IN_SHADE * (1.0 - brightness) } else { INK_IN_LIGHT * brightness };
        mix(hue.tint, hue.ink, ink)
    }
}

/// `base` with a `share` of `other`, and its own opacity.
pub fn mix(base: Color, other: Color, share: f64) -> Color {
    let channel = |index: usize| {
        let from = f64::from(base.0[index]);
        (from + (f64::from(other.0[index]) - from) * share).round() as u8
    };
    Color([channel(0), channel(1), channel(2), base.0[3]])
}
