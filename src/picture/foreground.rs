//! The part of a picture that changes from step to step, in the order of drawing.
//!
//! `sweep.rs` fills it for the sweep, and `story.rs` for the other algorithms.

use beachline::SiteId;

use super::backdrop::Backdrop;
use super::item::Item;
use super::look::Look;
use super::palette::Color;
use super::primitive::Pen;
use super::screen_line::ScreenLine;

/// A name whose anchor is at most this many pixels below the sweep line counts as reached.
const ON_THE_LINE: f64 = 0.5;

#[derive(Default)]
pub struct Foreground {
    /// Goes over the backdrop's diagram, and hides what is not known yet.
    pub veil: Vec<Item>,
    /// Goes under the sites.
    pub under: Vec<Item>,
    /// What is read from the diagram, and what a debugger points out.
    pub marks: Vec<Item>,
    pub sites: Vec<Item>,
    /// Goes over everything but names.
    pub over: Vec<Item>,
    pub labels: Vec<Item>,
    /// The sweep line on screen, through the point that is nearest to the middle of the view.
    pub sweep_line: Option<ScreenLine>,
}

impl Foreground {
    /// Adds the sites and their names. A site for which `ink` gives no colour is grey, and so is the part of a curve
    /// that is below the sweep line.
    pub fn add_sites(&mut self, backdrop: &Backdrop, ink: impl Fn(SiteId) -> Option<Color>, look: &Look) {
        for (index, &site) in backdrop.owners.iter().enumerate() {
            let unswept = &backdrop.unswept[index];
            match ink(site) {
                Some(color) => self.add_reached_site(&backdrop.swept[index], unswept, color),
                None => self.sites.push(unswept.clone()),
            }
        }
        for label in &backdrop.labels {
            let is_reached = self.sweep_line.is_none_or(|sweep_line| sweep_line.depth(label.anchor) <= ON_THE_LINE);
            let color = match ink(label.site) {
                Some(color) if is_reached => color,
                _ => look.palette.unswept_label,
            };
            self.labels.push(look.label(label.frame.center(), label.text.clone(), color));
        }
    }

    /// A point takes `color`. A curve keeps the two pens that it has in the backdrop, and changes them at the sweep
    /// line.
    fn add_reached_site(&mut self, swept: &Item, unswept: &Item, color: Color) {
        if let Item::Dot { at, radius, rim, .. } = *swept {
            self.sites.push(Item::Dot { at, radius, color, rim });
        } else if let Item::Line { points, pen } = swept
            && let Item::Line { pen: grey_pen, .. } = unswept
            && let Some(sweep_line) = self.sweep_line
        {
            self.sites.extend(Item::lines(sweep_line.below().clip_polyline(points), *grey_pen));
            self.sites.extend(Item::lines(sweep_line.above().clip_polyline(points), *pen));
        } else {
            self.sites.push(swept.clone());
        }
    }

    /// Adds the curves in one colour and without names, and of the points only those that `is_lone` picks.
    pub fn add_plain_sites(&mut self, backdrop: &Backdrop, is_lone: impl Fn(SiteId) -> bool, look: &Look) {
        let color = look.palette.edge;
        for (item, &site) in backdrop.swept.iter().zip(&backdrop.owners) {
            match *item {
                Item::Line { ref points, pen } => {
                    self.sites.push(Item::Line { points: points.clone(), pen: Pen { color, ..pen } });
                }
                Item::Dot { at, radius, rim, .. } if is_lone(site) => {
                    self.sites.push(Item::Dot { at, radius, color, rim });
                }
                _ => {}
            }
        }
    }

    /// Everything, from the bottom up.
    pub fn into_items(self) -> impl Iterator<Item = Item> {
        [self.veil, self.under, self.marks, self.sites, self.over, self.labels].into_iter().flatten()
    }
}
