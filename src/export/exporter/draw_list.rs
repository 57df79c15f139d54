//! What a file format is given to draw.

use beachline::{Point, Vec2};

use crate::picture::{Item, Primitive, Region, Viewport};

/// An area without an end is closed this many diagonals of the sheet away, before it is clipped.
const BEYOND_THE_SHEET: f64 = 8.0;

/// Items on a sheet. A format draws each of their primitives in turn, and needs to know nothing else about them.
pub struct DrawList {
    items: Vec<Item>,
    view: Viewport,
    sheet_size: Vec2,
}

impl DrawList {
    pub fn new(items: Vec<Item>, view: Viewport, sheet_size: Vec2) -> Self {
        Self { items, view, sheet_size }
    }

    /// Calls `draw` with each primitive, from the bottom up.
    pub fn for_each_primitive(&self, mut draw: impl FnMut(Primitive<'_>)) {
        for item in &self.items {
            item.for_each_primitive(&mut draw);
        }
    }

    /// The polygons of an area, to be filled by the even-odd rule. There are none if it is out of sight.
    pub fn loops(&self, region: Region<'_>) -> Vec<Vec<Point>> {
        region.loops(&self.view, BEYOND_THE_SHEET * self.sheet_size.length())
    }
}

/// A number as the formats that are text write it.
pub fn to_hundredths(number: f64) -> f64 {
    // Adding zero turns −0 into 0.
    (number * 100.0).round() / 100.0 + 0.0
}
