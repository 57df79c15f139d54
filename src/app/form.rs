//! Which of the layouts suits the window.

use egui::{Context, Vec2, vec2};

use super::touch;

/// A window that holds either of these has room for the desk's layout. The second is a browser on a small laptop.
const DESK_SIZES: [Vec2; 2] = [vec2(800.0, 560.0), vec2(1000.0, 480.0)];
/// Narrower than this, a window has no room for a column beside the canvas.
const NARROWEST_SIDEWAYS: f32 = 540.0;
/// A tablet has at least this much each way.
const SHORTEST_TABLET_SIDE: f32 = 600.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Form {
    /// For a mouse and a keyboard.
    Desk,
    /// A phone or a tablet, with its panels under the canvas.
    Upright,
    /// The same on its side, with its panels beside the canvas.
    Sideways,
}

pub fn of(ctx: &Context) -> Form {
    let size = ctx.content_rect().size();
    if DESK_SIZES.iter().any(|desk| size.x >= desk.x && size.y >= desk.y) && !touch::is_main_pointer(ctx) {
        Form::Desk
    } else if size.x > size.y && size.x >= NARROWEST_SIDEWAYS {
        Form::Sideways
    } else {
        Form::Upright
    }
}

/// Whether the controls are made for fingers, and no words speak of keys.
pub fn is_handheld(ctx: &Context) -> bool {
    of(ctx) != Form::Desk
}

/// Whether there is room for only one panel at a time.
pub fn is_phone(ctx: &Context) -> bool {
    is_handheld(ctx) && ctx.content_rect().size().min_elem() < SHORTEST_TABLET_SIDE
}

/// One of two wordings or sizes.
pub fn either<T>(ctx: &Context, at_a_desk: T, in_the_hand: T) -> T {
    if is_handheld(ctx) { in_the_hand } else { at_a_desk }
}
