//! Lays a playback out on a sheet, and gives what every file format has to draw at each step.

mod caption;
mod draw_list;
mod still_frame;

use std::io;

use beachline::{Point, Rect, Vec2};

pub use self::draw_list::{DrawList, to_hundredths};
use super::format::StepsHeld;
use super::{Export, Framing, Progress, WordsPlace};
use crate::panels::{PanelArrangement, PanelPainter};
use crate::picture::{Backdrop, Foreground, Item, Look, Mark, Viewport};
use crate::playback::{Extras, Spotlight, view_for_step};

/// A picture that is larger than this both ways is a sheet of about this size, magnified. So it looks the same at any
/// resolution.
const LARGEST_SHEET: Vec2 = Vec2::new(1100.0, 680.0);
/// A figure on a page or a slide is small. Its sheet is smaller by this factor, which makes lines and text heavier.
const PRINT_SHRINKAGE: f64 = 0.6;

/// A view whose shorter side has this length is drawn at a weight of 1. Others are in proportion, within limits.
const SIDE_AT_FULL_WEIGHT: f64 = 560.0;
const LEAST_WEIGHT: f64 = 0.6;
const LEAST_PRINT_WEIGHT: f64 = 1.0;
const MOST_WEIGHT: f64 = 1.25;

/// The panels' type is as large as lets so many ems fit across the sheet, and down its part above the caption.
const PANEL_EMS: Vec2 = Vec2::new(60.0, 28.0);

/// An export under way.
///
/// The sheet has the view of the scene at its top left, any panels around that, and may have a band for the caption
/// below them.
pub struct Exporter {
    pub export: Export,
    pub look: Look,
    /// Of the whole sheet, in the units of its primitives.
    pub size: Vec2,
    /// Pixels for each of those units.
    pub scale: f64,
    backdrop: Backdrop,
    /// Where the view has gone from that of `look`, to follow the current step.
    moved: Option<MovedView>,
    spotlight: Spotlight,
    arrangement: PanelArrangement,
}

struct MovedView {
    look: Look,
    backdrop: Backdrop,
}

impl Exporter {
    pub fn new(mut export: Export) -> Self {
        let pixels = export.pixels();
        let traits = export.format.traits();
        if traits.steps == StepsHeld::Sampled {
            if export.framing == Framing::Following {
                export.frame = still_frame::holding_the_line(export.frame, &export.playback);
            }
            // An animation stores only the pixels that change, and a view that moves would change them all.
            export.framing = Framing::Plain;
        }
        let is_print = traits.is_for_print;
        let largest = if is_print { LARGEST_SHEET * PRINT_SHRINKAGE } else { LARGEST_SHEET };
        let scale = (pixels.x / largest.x).min(pixels.y / largest.y).max(1.0);
        let size = pixels * (1.0 / scale);

        let draws_caption = traits.words == WordsPlace::Band;
        let band_height = if export.has_caption && draws_caption { caption::band_height(size) } else { 0.0 };
        let above_band = Vec2::new(size.x, size.y - band_height);
        let em = (above_band.x / PANEL_EMS.x).min(above_band.y / PANEL_EMS.y);
        let drawn_panels = export.panels.iter().filter(|&kind| export.format.draws_panel(kind)).collect();
        let arrangement = PanelArrangement::on_sheet(drawn_panels, &export.playback, above_band, em);
        let mut view = Viewport::showing(export.frame, arrangement.picture);
        if !is_print {
            // Curves have to look smooth after they are magnified.
            view.slack /= scale;
        }

        let least_weight = if is_print { LEAST_PRINT_WEIGHT } else { LEAST_WEIGHT };
        let weight = (view.size.y.min(view.size.x) / SIDE_AT_FULL_WEIGHT).clamp(least_weight, MOST_WEIGHT);
        let mut look = Look { view, palette: export.palette, layers: export.layers, weight };
        if export.framing == Framing::Following && traits.steps == StepsHeld::One {
            look = following_look(&export, &look, None);
            export.framing = Framing::Pointing;
        }
        let backdrop = Backdrop::new(export.playback.timeline(), export.playback.style(), &look);
        Self { export, look, size, scale, backdrop, moved: None, spotlight: Spotlight::default(), arrangement }
    }

    /// What is the same at every step: the paper and the finished diagram.
    pub fn base(&self) -> DrawList {
        DrawList::new(self.ground(&self.backdrop), self.look.view, self.size)
    }

    /// What goes over that at the current step. With another view, it hides all of the base.
    pub fn step(&mut self) -> DrawList {
        self.follow_step();
        let mut items = self.moved.as_ref().map_or_else(Vec::new, |moved| self.ground(&moved.backdrop));
        items.extend(self.foreground().into_items());
        let painter = PanelPainter::new(&self.export.playback, self.look.palette, self.arrangement.em, None);
        items.extend(self.arrangement.draw(self.look.palette.paper, painter).items);
        let band_top = self.arrangement.size.y;
        if band_top < self.size.y {
            items.extend(caption::band(&self.export, band_top, self.size, &self.look));
        }
        DrawList::new(items, self.look.view, self.size)
    }

    fn ground(&self, backdrop: &Backdrop) -> Vec<Item> {
        let sheet = Rect::new(Point::default(), Point::default() + self.size);
        let mut items = vec![Item::Rectangle { frame: sheet, color: self.look.palette.paper }];
        items.extend_from_slice(&backdrop.diagram);
        items
    }

    fn follow_step(&mut self) {
        if self.export.framing != Framing::Following {
            return;
        }
        let previous = self.moved.as_ref().map_or(self.look.view, |moved| moved.look.view);
        let look = following_look(&self.export, &self.look, Some(previous));
        if look.view == self.look.view {
            self.moved = None;
        } else if look.view != previous {
            let playback = &self.export.playback;
            self.moved =
                Some(MovedView { look, backdrop: Backdrop::new(playback.timeline(), playback.style(), &look) });
        }
    }

    fn foreground(&mut self) -> Foreground {
        let export = &mut self.export;
        let (look, backdrop) = match &self.moved {
            Some(moved) => (&moved.look, &moved.backdrop),
            None => (&self.look, &self.backdrop),
        };
        // In a sequence of steps, what is read from the finished diagram is shown only with that.
        let shows_marks = export.playback.is_finished() || !export.format.has_all_steps();
        let marks: &[Mark] = if shows_marks { &export.marks } else { &[] };
        let extras = Extras { focus: None, marks: &[marks], fades: export.fades && shows_marks };
        if export.framing == Framing::Plain {
            return export.playback.foreground(Some(backdrop), backdrop.room, extras, look);
        }
        let words = export.playback.words(&export.scene).text_and_caption();
        self.spotlight.foreground(&mut export.playback, backdrop, extras, &words, look)
    }

    /// Moves the playback to `cursor`, unless `progress` cancels the export.
    pub fn go_to(&mut self, cursor: f64, progress: Progress<'_>) -> io::Result<()> {
        let share_done = cursor / self.export.playback.end().max(1.0);
        if progress(share_done).is_break() {
            return Err(io::Error::other(beachline::Error::Cancelled));
        }
        self.export.playback.go_to(cursor).map_err(io::Error::other)
    }

    /// The cursors of the start, of each step, and of the finished diagram.
    pub fn cursors(&self) -> impl Iterator<Item = f64> + use<> {
        (0..=self.export.playback.end() as u32).map(f64::from)
    }
}

/// `home` with the view that has the current step in sight.
fn following_look(export: &Export, home: &Look, previous: Option<Viewport>) -> Look {
    let view = Viewport { slack: home.view.slack, ..view_for_step(&export.playback, home, previous) };
    Look { view, ..*home }
}
