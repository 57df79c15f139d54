//! The coordinates that an `svg` or a `symbol` sets up for its children, by its size and its `viewBox`.

use kurbo::Affine;
use svgtypes::{Align, AspectRatio, ViewBox};

use super::element::SvgElement;
use crate::geometry::{Point, Vec2};
use crate::scene::drawing::noise::denoised;
use crate::scene::error::ReadError;

/// The coordinates in which an element is given.
#[derive(Clone, Copy)]
pub(super) struct UserSpace {
    pub world_from_user: Affine,
    /// What percentages refer to.
    pub viewport: Vec2,
}

impl UserSpace {
    /// That around the root element. Its viewport has the size that a browser gives to a picture without one.
    pub const OUTERMOST: Self = Self { world_from_user: Affine::FLIP_Y, viewport: Vec2::new(300.0, 150.0) };

    /// The space inside `element`, an `svg` or a `symbol` that stands in this space. `used_by` is the `use` that brings
    /// it in, if any.
    pub fn inside(self, element: SvgElement<'_>, used_by: Option<SvgElement<'_>>) -> Result<Self, ReadError> {
        let is_root = element.is_root();
        let view_box: Option<ViewBox> = element.parsed("viewBox")?;
        // Nothing is around the root, so its own viewBox stands for 100%.
        let whole = match view_box {
            Some(view_box) if is_root => Vec2::new(view_box.w, view_box.h),
            _ => self.viewport,
        };

        let mut width = element.length("width", whole.x)?;
        let mut height = element.length("height", whole.y)?;
        // The size of the `use` goes before the element's own.
        if let Some(used_by) = used_by {
            width = used_by.length("width", whole.x)?.or(width);
            height = used_by.length("height", whole.y)?.or(height);
        }
        let size = match (width, height) {
            // A root with only one side keeps its proportions.
            (Some(width), None) if is_root => Vec2::new(width, width * whole.y / whole.x),
            (None, Some(height)) if is_root => Vec2::new(height * whole.x / whole.y, height),
            _ => Vec2::new(width.unwrap_or(whole.x), height.unwrap_or(whole.y)),
        };

        let corner = if is_root { Point::default() } else { element.point(["x", "y"], self.viewport)? };
        let world_from_viewport = self.world_from_user * Affine::translate((corner.x, corner.y));
        // A drawing without a size has no pixels of its own, so it keeps the coordinates of its viewBox.
        let keeps_coordinates = is_root && width.is_none() && height.is_none();
        match view_box {
            Some(view_box) if !keeps_coordinates => {
                let aspect_ratio = element.parsed("preserveAspectRatio")?.unwrap_or_default();
                Ok(Self {
                    world_from_user: world_from_viewport * fit_view_box(view_box, size, aspect_ratio),
                    viewport: Vec2::new(view_box.w, view_box.h),
                })
            }
            _ => Ok(Self { world_from_user: world_from_viewport, viewport: size }),
        }
    }
}

/// The transform that puts `view_box` into a viewport of `size`, as `preserveAspectRatio` asks.
fn fit_view_box(view_box: ViewBox, size: Vec2, AspectRatio { align, slice, .. }: AspectRatio) -> Affine {
    let stretch = Vec2::new(size.x / view_box.w, size.y / view_box.h);
    let scale = if align == Align::None {
        stretch
    } else {
        // With `slice` the box covers the viewport, and otherwise it fits inside.
        let uniform = if slice { stretch.x.max(stretch.y) } else { stretch.x.min(stretch.y) };
        Vec2::new(uniform, uniform)
    };
    let share = share_before(align);
    let left_margin = (size.x - view_box.w * scale.x) * share.x;
    let top_margin = (size.y - view_box.h * scale.y) * share.y;
    let shift_x = denoised(left_margin - view_box.x * scale.x, size.x);
    let shift_y = denoised(top_margin - view_box.y * scale.y, size.y);
    Affine::new([scale.x, 0.0, 0.0, scale.y, shift_x, shift_y])
}

/// The shares of the spare width and height that go to the left of the box and above it.
fn share_before(align: Align) -> Vec2 {
    match align {
        Align::XMinYMin => Vec2::new(0.0, 0.0),
        Align::XMidYMin => Vec2::new(0.5, 0.0),
        Align::XMaxYMin => Vec2::new(1.0, 0.0),
        Align::XMinYMid => Vec2::new(0.0, 0.5),
        Align::XMidYMid | Align::None => Vec2::new(0.5, 0.5),
        Align::XMaxYMid => Vec2::new(1.0, 0.5),
        Align::XMinYMax => Vec2::new(0.0, 1.0),
        Align::XMidYMax => Vec2::new(0.5, 1.0),
        Align::XMaxYMax => Vec2::new(1.0, 1.0),
    }
}
