//! All that is drawn over the backdrop, in the window and in exports alike.

use beachline::SiteId;

use super::{Playback, RUN_IN};
use crate::picture::{Backdrop, Color, Focus, Foreground, Look, Mark, grid};

/// What is laid over a stage.
#[derive(Clone, Copy, Default)]
pub struct Extras<'a> {
    pub focus: Option<Focus>,
    pub marks: &'a [&'a [Mark]],
    /// Whether the diagram steps back behind the marks.
    pub fades: bool,
}

impl Playback {
    /// Without a `backdrop`, it has neither sites nor names. `room` is that of the backdrop.
    pub fn foreground(
        &mut self,
        backdrop: Option<&Backdrop>,
        room: f64,
        extras: Extras<'_>,
        look: &Look,
    ) -> Foreground {
        let mut thinned = look.thinned(room.max(0.5));
        thinned.layers.vertices &= !extras.fades;
        let mut out = match self.tale_foreground(backdrop, &thinned) {
            Some(out) => out,
            None => {
                let mut out = Foreground::new(self.moment(look.view.tolerance()), extras.focus, &thinned);
                let (style, position) = (&self.style, self.timeline.position());
                let ink =
                    |site: SiteId| (style.steps[site.index()] <= position).then(|| style.hue(site, look.palette).ink);
                let sites = self.timeline.sites();
                match backdrop {
                    // Under what is read from its diagram, a drawing is one outline and not many sites.
                    Some(backdrop) if extras.fades && self.is_finished() && !sites.are_points() => {
                        out.add_plain_sites(backdrop, |point| sites.curves_at(point).len() == 0, look);
                    }
                    Some(backdrop) => out.add_sites(backdrop, ink, look),
                    None => {}
                }
                out
            }
        };
        out.veil.extend(extras.fades.then(|| look.sheet(look.palette.paper.with_opacity(0.72))));
        if look.layers.grid {
            out.under.splice(0..0, grid::lines(look));
        }
        out.marks.extend(thinned.marks(extras.marks.iter().copied().flatten()));
        out
    }

    /// `None` for the sweep, and for a finished diagram of points, which is the sweep's.
    fn tale_foreground(&self, backdrop: Option<&Backdrop>, look: &Look) -> Option<Foreground> {
        let (tale, shapes) = (self.tale.as_ref()?, (self.timeline.sites().shapes(), &*self.style));
        let figures = tale.story.figures(tale.position);
        match &tale.nesting {
            Some((nesting, _)) if self.is_finished() && !tale.has_failed() => {
                Some(Foreground::of_level(nesting, tale.level, shapes, look))
            }
            Some((_, intervals)) => {
                let line = tale.line(self.cursor.fract(), RUN_IN * self.extent()).map(|x| (x, &intervals[..]));
                Some(Foreground::of_nesting(&figures, shapes, line, look))
            }
            None if self.is_finished() => None,
            None => {
                let (mut out, points) = Foreground::of_points(&figures, &self.style, look);
                let inks: rustc_hash::FxHashMap<SiteId, Color> = points.into_iter().collect();
                backdrop
                    .into_iter()
                    .for_each(|backdrop| out.add_sites(backdrop, |site| inks.get(&site).copied(), look));
                Some(out)
            }
        }
    }
}
