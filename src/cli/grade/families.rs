//! The table of the families of scenes, in rising difficulty.

use beachline::Shape;

use super::hazards::Hazard;
use super::lessons::{self, Lesson};
use super::scenes::{Generator, curves, magnitudes, points};
use crate::random::Random;

pub struct Family {
    /// The name of its files.
    pub key: &'static str,
    pub name: &'static str,
    /// What its scenes are like.
    pub about: &'static str,
    /// What it is there to test, if that is one thing.
    pub hazard: Option<Hazard>,
    pub lesson: Option<Lesson>,
    /// What is said of a failure that fits no classic bug.
    pub usual_cause: UsualCause,
    /// The small ones come first, since the first that fails is shrunk.
    pub generate: Generator,
}

#[derive(Clone, Copy)]
pub struct UsualCause {
    /// A few words in lower case.
    pub name: &'static str,
    pub advice: &'static str,
}

impl Family {
    pub fn scenes(&self, seed: u64) -> Vec<Vec<Shape>> {
        (self.generate)(&mut Random::new(seed, self.key))
    }

    pub fn is(&self, other: &Self) -> bool {
        self.key == other.key
    }
}

pub fn chosen(has_shapes: bool) -> Vec<&'static Family> {
    let of_shapes = if has_shapes { OF_SHAPES } else { &[] };
    [OF_POINTS, of_shapes].concat()
}

const OF_POINTS: &[&Family] = &[
    &GENERAL,
    &FEW,
    &TOP_ROW,
    &EQUAL_HEIGHTS,
    &UNDER_BREAKPOINT,
    &COLLINEAR,
    &COCIRCULAR,
    &GRIDS,
    &DUPLICATES,
    &NEAR_TIES,
    &FAR,
    &LARGE,
    &SMALL,
];

const OF_SHAPES: &[&Family] = &[&SEGMENTS, &POLYGONS, &CIRCLES, &ARCS, &CROSSINGS];

pub static GENERAL: Family = Family {
    key: "general",
    name: "general position",
    about: "Random points, scattered or roughly on a ring, with no tie of any kind.",
    hazard: None,
    lesson: Some(lessons::MANY_POINTS),
    usual_cause: UsualCause {
        name: "a fault in the main path",
        advice: "Print the beach line after each event, as in `y=0.793: 1 4 2`, and grade again to be shown the first \
                 wrong line.",
    },
    generate: points::general,
};

pub static FEW: Family = Family {
    key: "few",
    name: "one to three points",
    about: "One point has no edge, two have a whole line, and three have one vertex.",
    hazard: None,
    lesson: Some(lessons::TWO_POINTS),
    usual_cause: UsualCause {
        name: "too few points not handled",
        advice: "Look for code that takes it for granted that there is a vertex, an edge or a breakpoint, such as a \
                 bounding box that is made from the vertices.",
    },
    generate: points::few,
};

pub static TOP_ROW: Family = Family {
    key: "top-row",
    name: "equal heights at the top",
    about: "The first points of the sweep are equally high, for each of the four directions of a sweep.",
    hazard: Some(Hazard::TopRow),
    lesson: Some(lessons::TOP_ROW),
    usual_cause: UsualCause {
        name: "equal heights not handled",
        advice: "The topmost sites have no arc above them to split, and any two sites of equal height have their \
                 breakpoint halfway between them.",
    },
    generate: points::top_row,
};

pub static EQUAL_HEIGHTS: Family = Family {
    key: "equal-heights",
    name: "equal heights below",
    about: "Later points are equally high, but the first and the last are alone.",
    hazard: Some(Hazard::EqualHeights),
    lesson: Some(lessons::TOP_ROW),
    usual_cause: UsualCause {
        name: "a division by zero in the breakpoint",
        advice: "Two parabolas of equally high sites cross only once, halfway between the sites, and the parabola of a \
                 site on the sweep line is a vertical ray. The quadratic formula covers neither.",
    },
    generate: points::equal_heights,
};

pub static UNDER_BREAKPOINT: Family = Family {
    key: "under-breakpoint",
    name: "a site under a breakpoint",
    about: "A point is the very lowest of an empty circle, so a site event and a circle event coincide.",
    hazard: Some(Hazard::UnderBreakpoint),
    lesson: Some(lessons::UNDER_BREAKPOINT),
    usual_cause: UsualCause {
        name: "a site under a breakpoint not handled",
        advice: "Split either of the two arcs. One of its pieces has no width, and its circle event is due at once.",
    },
    generate: points::under_breakpoint,
};

static COLLINEAR: Family = Family {
    key: "collinear",
    name: "collinear",
    about: "Rows of points, alone and among others. Their edges are parallel.",
    hazard: Some(Hazard::Collinear),
    lesson: Some(lessons::COLLINEAR),
    usual_cause: UsualCause {
        name: "points on a line not handled",
        advice: "Three points on a line have no circle: test the turn before dividing by it. If all points are on one \
                 line there is no vertex, and each edge is a whole line.",
    },
    generate: points::collinear,
};

pub static COCIRCULAR: Family = Family {
    key: "cocircular",
    name: "cocircular",
    about: "Four or more points lie on an empty circle, so several circle events coincide.",
    hazard: Some(Hazard::Cocircular),
    lesson: Some(lessons::COCIRCULAR),
    usual_cause: UsualCause {
        name: "coinciding circle events not handled",
        advice: "The queue has to hold several events with the same key, and an edge of no length has no direction.",
    },
    generate: points::cocircular,
};

static GRIDS: Family = Family {
    key: "grids",
    name: "grids",
    about: "Square, staggered and turned lattices, which have all the ties so far at once.",
    hazard: None,
    lesson: Some(lessons::GRID),
    usual_cause: UsualCause {
        name: "several ties at once",
        advice: "Each kind of tie is handled alone, but not together. See that site events and circle events of one \
                 height are put in a consistent order.",
    },
    generate: points::grids,
};

pub static DUPLICATES: Family = Family {
    key: "duplicates",
    name: "duplicates",
    about: "Some points are listed more than once.",
    hazard: Some(Hazard::Duplicates),
    lesson: Some(lessons::OVERLAP),
    usual_cause: UsualCause { name: "repeated points not handled", advice: "Keep one of each before the sweep." },
    generate: points::duplicates,
};

static NEAR_TIES: Family = Family {
    key: "near-ties",
    name: "near ties",
    about: "Ties that are missed by a hair, or hold in decimals but not in binary.",
    hazard: Some(Hazard::NearTie),
    lesson: Some(lessons::ROUNDING),
    usual_cause: UsualCause {
        name: "decisions that rounding makes inconsistent",
        advice: "Look for a comparison with an epsilon, a circle event that is compared with the sweep line, or a \
                 quadratic formula that divides by a tiny difference of heights.",
    },
    generate: magnitudes::near_ties,
};

static FAR: Family = Family {
    key: "far",
    name: "far from the origin",
    about: "Ordinary scenes, moved by up to a million times their size.",
    hazard: Some(Hazard::Far),
    lesson: Some(lessons::ROUNDING),
    usual_cause: UsualCause {
        name: "digits lost far from the origin",
        advice: "Subtract one of the points from the others before squaring anything, compute in doubles, and put the \
                 bounding box around the points.",
    },
    generate: magnitudes::far,
};

static LARGE: Family = Family {
    key: "large",
    name: "very large",
    about: "Ordinary scenes, enlarged by up to 10³⁰.",
    hazard: Some(Hazard::Large),
    lesson: None,
    usual_cause: UsualCause {
        name: "a fixed limit on the coordinates",
        advice: "Look for a bounding box or an \"infinity\" of a fixed size, and for products that overflow.",
    },
    generate: magnitudes::large,
};

static SMALL: Family = Family {
    key: "small",
    name: "very small",
    about: "Ordinary scenes, reduced by up to 10³⁰.",
    hazard: Some(Hazard::Small),
    lesson: None,
    usual_cause: UsualCause {
        name: "an epsilon of a fixed size",
        advice: "Here every length and area is below such an epsilon. Compare with zero, or scale the epsilon with the \
                 input.",
    },
    generate: magnitudes::small,
};

static SEGMENTS: Family = Family {
    key: "segments",
    name: "segments",
    about: "Segments that do not meet.",
    hazard: None,
    lesson: Some(lessons::SEGMENTS),
    usual_cause: UsualCause {
        name: "segments not handled",
        advice: "A segment is three sites: its two ends, and what is between them. The normals at its ends are edges.",
    },
    generate: curves::segments,
};

static POLYGONS: Family = Family {
    key: "polygons",
    name: "polygons",
    about: "Closed outlines, whose segments share their ends.",
    hazard: Some(Hazard::Joint),
    lesson: Some(lessons::CORNER),
    usual_cause: UsualCause {
        name: "shared ends not handled",
        advice: "A corner is one site, with a cell only on its outer side, and is itself a vertex.",
    },
    generate: curves::polygons,
};

static CIRCLES: Family = Family {
    key: "circles",
    name: "circles",
    about: "Circles that lie apart.",
    hazard: None,
    lesson: Some(lessons::UNEQUAL_CIRCLES),
    usual_cause: UsualCause {
        name: "circles not handled",
        advice: "The edge between unequal circles is a hyperbola, and three circles may have two vertices or none.",
    },
    generate: curves::circles,
};

static ARCS: Family = Family {
    key: "arcs",
    name: "arcs",
    about: "Circular arcs that do not meet.",
    hazard: None,
    lesson: Some(lessons::ARC_AND_ENDS),
    usual_cause: UsualCause {
        name: "arcs not handled",
        advice: "The ends of an arc are sites of their own, and the normals there meet at the arc's centre.",
    },
    generate: curves::arcs,
};

static CROSSINGS: Family = Family {
    key: "crossings",
    name: "crossing shapes",
    about: "Segments and circles that cross, touch and overlap.",
    hazard: None,
    lesson: Some(lessons::CROSSING_CIRCLES),
    usual_cause: UsualCause {
        name: "shapes not cut where they meet",
        advice: "Cut the shapes at every common point first. Each piece and each such point is then a site.",
    },
    generate: curves::crossings,
};
