//! The part of a picture that changes from step to step, in the order of drawing.
//!
//! `sweep.rs` fills it for the sweep, and `story.rs` for the other algorithms.

use beachline::{Circle, Point, Site, SiteId};

use super::backdrop::Backdrop;
use super::item::Item;
use super::labels::{self, Label};
use super::look::Look;
use super::occupancy::Occupancy;
use super::palette::Color;
use super::primitive::Pen;
use super::screen_line::ScreenLine;

/// The width of the band along the sweep line that labels keep out of.
const SWEEP_LINE_BAND: f64 = 3.0;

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
    /// The names and notes that [`Self::place_labels`] has yet to add to those.
    pub(super) unplaced: Vec<Label>,
    /// The magnified detail, which goes over everything.
    pub inset: Vec<Item>,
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
        for name in &backdrop.names {
            self.unplaced.push(name.colored(ink(name.site).unwrap_or(look.palette.unswept_label)));
        }
    }

    /// Asks for the name of a circle, or of a point if it has no radius.
    pub(super) fn add_circle_name(
        &mut self,
        Circle { center, radius }: Circle,
        text: String,
        color: Color,
        look: &Look,
    ) {
        let site = if radius > 0.0 { Site::Circle { center, radius } } else { Site::Point { at: center } };
        self.unplaced.extend(Label::name(&site, text, color, look));
    }

    /// Asks for a few words beside a place on screen. The hint is a second line, which says how to read the drawing.
    pub fn add_note(&mut self, at: Point, text: String, hint: Option<&'static str>, color: Color) {
        self.unplaced.push(Label::note(at, text, hint, color));
    }

    /// What is taken of the screen by all that has been added so far, and by the backdrop under it.
    pub fn occupancy(&self, backdrop: Option<&Backdrop>, look: &Look) -> Occupancy {
        let mut occupancy = match backdrop.and_then(|backdrop| backdrop.occupancy.as_ref()) {
            Some(of_backdrop) if !self.unplaced.is_empty() => {
                let mut occupancy = of_backdrop.clone();
                occupancy.add_items(&self.under, look.weight);
                occupancy.add_items(&self.marks, look.weight);
                occupancy
            }
            // A picture without names may have far too many items to go through in each frame.
            _ => {
                let mut occupancy = Occupancy::new(look.view.size);
                occupancy.add_sites(&self.sites);
                occupancy
            }
        };
        occupancy.add_items(&self.over, look.weight);
        occupancy.add_items(&self.labels, look.weight);
        occupancy
    }

    /// Puts the names and notes where there is room. The names that `words` use have the first choice.
    pub fn place_labels(&mut self, words: &str, occupancy: &mut Occupancy, look: &Look) {
        if let Some(line) = self.sweep_line {
            occupancy.reserve_line(&look.view.line_across(line), SWEEP_LINE_BAND * look.weight);
        }
        let unplaced = std::mem::take(&mut self.unplaced);
        if look.layers.labels {
            self.labels.extend(labels::place(unplaced, words, occupancy, look));
        }
    }

    /// For a view as small as a phone's, before the labels are placed.
    pub fn thin_out_labels(&mut self, words: &str, look: &Look) {
        labels::thin_out(&mut self.unplaced, words, look);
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
        [self.veil, self.under, self.marks, self.sites, self.over, self.labels, self.inset].into_iter().flatten()
    }
}
