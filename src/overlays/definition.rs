//! What each overlay has to say about itself, and what it gives when it is drawn.

use std::fmt;
use std::ops::RangeInclusive;

use beachline::timeline::Names;
use beachline::{Diagram, Error, Point, Rect, SiteId, Vec2};
use serde_json::Value;

use super::contours::{ContourKind, LooseEnds};
use crate::picture::{Ink, Mark};

/// One row of the table of overlays.
pub struct Overlay {
    /// Its name in scene files and on the command line. With `_` for `-`, it is also its key in the JSON.
    pub key: &'static str,
    /// Its name in the window.
    pub label: &'static str,
    /// One line for `--help`.
    pub help: &'static str,
    pub switch: Switch,
    /// Whether it applies only to scenes of points.
    pub needs_points: bool,
    /// The colour of its label in the window, which its marks should share.
    pub ink: Ink,
    /// Overlays with a higher number are drawn over those with a lower one. Those in use run from 0 to 90, and two may
    /// share one.
    pub z_order: u8,
    /// Whether the diagram fades behind it.
    pub fades_diagram: bool,
    pub drawing: Drawing,
    /// What `compute --with` adds for it; `None` if it has no such form.
    pub json: Option<ToJson>,
    /// What the window shows under its checkbox while it is on.
    pub controls: &'static [Control],
}

pub type ToJson = fn(&Diagram) -> Result<Value, Error>;

/// How a scene file or the command line switches an overlay on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Switch {
    /// By its key in a `with` list.
    Key,
    /// By giving the number that it cannot do without, as `--offset` does.
    OwnOption,
}

pub enum Drawing {
    /// It is read once from the finished diagram, and drawn whole at every step.
    FromDiagram(fn(&OverlayInput<'_>) -> Result<OverlayResult, Error>),
    /// It grows as the sweep runs, so the picture of each step draws it.
    WithSweep,
}

/// A widget, described without egui.
pub enum Control {
    Hint(&'static str),
    /// A slider from 0° to 179°.
    Angle {
        label: &'static str,
        tooltip: &'static str,
        value: fn(&mut OverlayOptions) -> &mut f64,
    },
    /// A slider whose range is given in fractions of the scene's size.
    Length {
        label: &'static str,
        range: RangeInclusive<f64>,
        value: fn(&mut OverlayOptions) -> &mut f64,
    },
    Checkbox {
        label: &'static str,
        tooltip: Option<&'static str>,
        value: fn(&mut OverlayOptions) -> &mut bool,
    },
    /// A button that writes contours to a file. `name` is what a screen reader calls it.
    Export {
        name: &'static str,
        contours: ContourKind,
    },
    /// Several controls side by side.
    Row(&'static [Control]),
}

/// In degrees. The joints of imported outlines bend by less, and real corners by more.
pub const DEFAULT_PRUNING: f64 = 10.0;

/// The numbers that a person can set for the overlays.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct OverlayOptions {
    /// Of the medial axis, in degrees.
    pub pruning: f64,
    pub shows_inscribed_circles: bool,
    pub offset_distance: f64,
    pub is_pocket: bool,
    /// Of the widest path.
    pub path_ends: [Point; 2],
    /// Of the disc whose shortest route between those ends is wanted; zero for none.
    pub disc_radius: f64,
}

/// All that an overlay is drawn from.
pub struct OverlayInput<'a> {
    pub diagram: &'a Diagram,
    pub names: &'a Names,
    pub options: &'a OverlayOptions,
}

/// Answers for the place under the pointer.
pub type PointerQuery = Box<dyn Fn(Point) -> Option<PointerAnswer> + Send + Sync>;

pub struct PointerAnswer {
    pub nearest: SiteId,
    pub marks: Vec<Mark>,
}

/// One overlay, drawn.
pub struct OverlayResult {
    pub marks: Vec<Mark>,
    pub remark: Remark,
    /// Set by an overlay that needs closed outlines, if some are not closed.
    pub loose_ends: Option<LooseEnds>,
    pub pointer_query: Option<PointerQuery>,
}

/// What an overlay has to say.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Remark {
    None,
    /// Whole sentences on what was found.
    Summary(String),
    /// Why it cannot be shown, as a clause without a capital or a full stop.
    Refusal(String),
}

impl OverlayOptions {
    /// Numbers that suit a scene with these bounds.
    pub fn fitting(bounds: Option<Rect>) -> Self {
        let usual_bounds = Rect::new(Point::default(), Point::new(10.0, 8.0));
        let bounds = bounds.filter(|bounds| bounds.size() > 0.0).unwrap_or(usual_bounds);
        // The odd shares keep the path's ends off the axes of a symmetric scene, where shapes often lie.
        let half_path = Vec2::new(0.31 * bounds.size(), 0.043 * bounds.size());
        Self {
            pruning: DEFAULT_PRUNING,
            shows_inscribed_circles: true,
            offset_distance: to_one_digit(bounds.size() / 25.0),
            is_pocket: false,
            path_ends: [bounds.center() - half_path, bounds.center() + half_path],
            disc_radius: 0.0,
        }
    }
}

fn to_one_digit(length: f64) -> f64 {
    format!("{length:.0e}").parse().unwrap_or(1.0)
}

impl OverlayInput<'_> {
    /// Where a point site is. The bounds of a point are that point.
    pub fn place(&self, point: SiteId) -> Point {
        self.diagram.sites().site(point).bounds().min
    }
}

impl OverlayResult {
    pub fn new(marks: Vec<Mark>, summary: impl Into<String>) -> Self {
        Self { marks, remark: Remark::Summary(summary.into()), loose_ends: None, pointer_query: None }
    }

    /// Nothing is drawn, and that is the right result.
    pub fn empty(summary: impl Into<String>) -> Self {
        Self::new(Vec::new(), summary)
    }

    pub fn refused(why: impl Into<String>) -> Self {
        Self { marks: Vec::new(), remark: Remark::Refusal(why.into()), loose_ends: None, pointer_query: None }
    }

    /// Points out the loose ends, if there are any.
    pub fn with_loose_ends_of(mut self, diagram: &Diagram) -> Self {
        self.loose_ends = LooseEnds::of(diagram);
        if let Some(loose_ends) = &self.loose_ends {
            self.marks.extend(loose_ends.marks());
        }
        self
    }
}

/// No two overlays share a key.
impl PartialEq for Overlay {
    fn eq(&self, other: &Self) -> bool {
        self.key == other.key
    }
}

impl fmt::Debug for Overlay {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(self.key)
    }
}
