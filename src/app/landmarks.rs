//! Where the main parts of the window were drawn in this frame, so that the tour can point at them.

use egui::{Context, Id, Rect};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Landmark {
    Canvas,
    Transport,
    Step,
    Queue,
    Strip,
    Tools,
    Teaching,
}

#[derive(Clone, Copy)]
struct Sighting {
    pass: u64,
    rect: Rect,
}

impl Landmark {
    /// A part that is noted several times in a frame covers all of those places.
    pub fn note(self, ctx: &Context, rect: Rect) {
        let rect = self.place(ctx).map_or(rect, |earlier| earlier.union(rect));
        let sighting = Sighting { pass: ctx.cumulative_pass_nr(), rect };
        ctx.data_mut(|data| data.insert_temp(Id::unique(self), sighting));
    }

    /// `None` if the part is not shown.
    pub fn place(self, ctx: &Context) -> Option<Rect> {
        let sighting: Sighting = ctx.data(|data| data.get_temp(Id::unique(self)))?;
        (sighting.pass == ctx.cumulative_pass_nr()).then_some(sighting.rect)
    }
}
