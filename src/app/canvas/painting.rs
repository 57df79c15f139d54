//! Paints the picture: the backdrop, the foreground over it, and the annotations.

use beachline::Point;
use egui::{Painter, Pos2, Rect, vec2};

use super::annotations::{is_small, note, scale_bar, sweep_tag, window_pos, window_rect};
use super::backdrop_cache::{BackdropShapes, MOST_SITES_IN_A_FRAME, MeshedBackdrop};
use crate::app::paint::Brush;
use crate::picture::{Focus, Look, ScreenLine};
use crate::playback::{Extras, Playback, Spotlight, add_rim_arrows};
use crate::words::number;

/// A view smaller than this share of the scene gets a scale bar.
const DEEP_ZOOM: f64 = 1e-3;

/// Where the sweep line and its tag were drawn, which is where they can be grabbed.
#[derive(Clone, Copy)]
pub struct DrawnLine {
    pub line: ScreenLine,
    pub tag: Rect,
}

/// What the pointer has to know of the last picture.
#[derive(Clone, Copy, Default)]
pub struct Drawn {
    pub line: Option<DrawnLine>,
    pub inset: Option<Rect>,
}

impl Drawn {
    /// The inset is only to be looked at, and shields what is under it from the pointer.
    pub fn is_on_inset(&self, pos: Pos2) -> bool {
        self.inset.is_some_and(|inset| inset.contains(pos))
    }
}

/// What goes into the picture besides the playback.
pub struct Picture<'a> {
    pub meshed: &'a MeshedBackdrop,
    pub extras: Extras<'a>,
    /// The sites that they name get their labels first.
    pub words: &'a str,
    pub pointing: Pointing,
    /// The part of the window that buttons hide, which labels keep out of.
    pub covered: Option<Rect>,
}

/// How the parts of a step that are too far or too small are pointed out.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Pointing {
    Nothing,
    Arrows,
    ArrowsAndInset,
}

pub fn paint(
    painter: &Painter,
    Picture { meshed, extras, words, pointing, covered }: Picture<'_>,
    playback: &mut Playback,
    spotlight: &mut Spotlight,
    look: &Look,
) -> Drawn {
    let canvas = painter.clip_rect();
    let mut brush = Brush::new(painter.ctx(), canvas.min);
    let BackdropShapes { diagram, swept_sites, unswept_sites } = meshed.shapes(look, canvas.min);
    let site_source = draws_sites_one_by_one(meshed, playback, look).then_some(&meshed.backdrop);
    let mut foreground = playback.unlabelled_foreground(site_source, meshed.backdrop.room, extras, look);
    if pointing != Pointing::Nothing {
        add_rim_arrows(&mut foreground, playback, look);
    }

    // With a clip rectangle of its own, egui keeps the large mesh of the diagram apart and copies it only once.
    painter.with_clip_rect(canvas.shrink(0.01)).add(diagram);
    for items in [&foreground.veil, &foreground.under, &foreground.marks, &foreground.sites] {
        painter.add(brush.shapes(items));
    }
    if site_source.is_none() && foreground.sites.is_empty() {
        let cut = match foreground.sweep_line {
            Some(line) if line.is_level() => window_pos(painter, line.through).y.clamp(canvas.top(), canvas.bottom()),
            _ => canvas.bottom(),
        };
        painter.with_clip_rect(canvas.with_max_y(cut)).add(swept_sites);
        painter.with_clip_rect(canvas.with_min_y(cut)).add(unswept_sites);
    }
    painter.add(brush.shapes(&foreground.over));

    let mut occupancy = foreground.occupancy(site_source, look);
    if let Some(covered) = covered {
        let on_screen = |pos: Pos2| Point::new((pos.x - canvas.left()).into(), (pos.y - canvas.top()).into());
        occupancy.reserve(beachline::Rect::new(on_screen(covered.min), on_screen(covered.max)));
    }
    let mut drawn = Drawn::default();
    if pointing == Pointing::ArrowsAndInset {
        foreground.inset = spotlight.inset_items(playback, &mut occupancy, extras, words, look);
        drawn.inset = spotlight.inset().map(|inset| window_rect(painter, inset.frame));
    }
    if let Some(line) = foreground.sweep_line {
        drawn.line = Some(DrawnLine { line, tag: sweep_tag(painter, line, &mut occupancy, playback, look) });
    }
    if is_small(painter.ctx(), look.view) {
        foreground.thin_out_labels(words, look);
    }
    foreground.place_labels(words, &mut occupancy, look);
    painter.add(brush.shapes(&foreground.labels));
    painter.add(brush.shapes(&foreground.inset));

    if meshed.backdrop.is_crowded {
        let text = "Too many sites to draw: zoom in to see the cells.".to_owned();
        note(painter, canvas.center_top() + vec2(-150.0, 10.0), text, look);
    }
    if let Some(Focus::Probe(at, site)) = extras.focus {
        let distance = number(playback.style().sites[site.index()].distance(at), playback.extent());
        let beside_pointer = window_pos(painter, look.view.screen_from_world(at)) + vec2(14.0, 12.0);
        note(painter, beside_pointer, format!("{distance} to {}", playback.names().site(site)), look);
    }
    if look.view.world().size() < DEEP_ZOOM * playback.extent() {
        scale_bar(painter, look);
    }
    drawn
}

/// Many sites are drawn from two meshes instead, one in colour and one in grey, which are cut at the sweep line. That
/// works only if the line is level, or gone.
fn draws_sites_one_by_one(meshed: &MeshedBackdrop, playback: &Playback, look: &Look) -> bool {
    let are_few = meshed.backdrop.swept.len().min(playback.sites().len()) <= MOST_SITES_IN_A_FRAME;
    let has_level_line = playback.sweep().is_some() && playback.setup().degrees == 0.0;
    let meshes_would_do = playback.is_finished() || has_level_line;
    meshed.is_current(playback, look) && (are_few || !meshes_would_do)
}
