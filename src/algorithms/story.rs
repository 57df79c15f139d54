//! A run of an algorithm as steps, each with words and with things to draw.

use std::ops::RangeInclusive;
use std::sync::Arc;

use crate::arrangement::{Arrangement, SiteId};
use crate::geometry::{Conic, Shape};
use crate::timeline::Names;

/// The steps of an algorithm other than the sweep, which has a [`Timeline`](crate::Timeline) instead.
///
/// ```
/// use beachline::algorithms::{Algorithm, Story};
/// use beachline::{Arrangement, Shape, arrangement::LEVEL};
///
/// let points = [(0.0, 0.0), (1.0, 2.0), (3.0, 0.0), (4.0, 3.0)].map(|at| Shape::Point { at: at.into() });
/// let story = Story::new(Algorithm::Divide, &Arrangement::new(points, LEVEL)?)?.unwrap();
/// let titles: Vec<&str> = story.beats().iter().map(|beat| beat.title).collect();
/// assert_eq!(titles[..5], ["Split", "Base case", "Base case", "Two sub-diagrams", "Bridges"]);
/// assert_eq!(titles.last(), Some(&"Trim"));
/// # Ok::<(), beachline::Error>(())
/// ```
#[derive(Clone)]
pub struct Story {
    pseudocode: &'static [&'static str],
    pub(super) beats: Vec<Beat>,
    figures: Vec<(Figure, Role, RangeInclusive<usize>)>,
    /// The input, in the story of nesting, which runs its sweep again to show the state after a step.
    pub(super) nested_circles: Option<Arc<[Shape]>>,
}

/// One step of a [`Story`].
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Beat {
    /// The line of the pseudocode, from zero.
    pub line: usize,
    /// Such as "Stitch".
    pub title: &'static str,
    /// What happens, in a few sentences.
    pub text: String,
    /// The geometric tests so far.
    pub operations: u64,
    /// The x of the vertical sweep line, if the algorithm has one.
    pub sweep: Option<f64>,
}

/// Something to draw.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Figure {
    /// An edge or a construction line.
    Curve(Conic),
    /// A point site.
    Point(SiteId),
    /// All that is nearer to the first point than to each of the others.
    Cell(SiteId, Vec<SiteId>),
    /// A shape, by its index.
    Shape(usize),
}

/// What a [`Figure`] is to the step, in the order of drawing.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Role {
    /// It has just been thrown away.
    Dropped,
    /// It only helps to see.
    Guide,
    /// It is finished.
    Done,
    /// It belongs to the first of two parties.
    Left,
    /// It belongs to the second.
    Right,
    /// It joins or parts the two.
    Bridge,
    /// It is being built.
    Current,
    /// It stops the algorithm.
    Fault,
}

impl Story {
    /// The lines that the steps refer to.
    pub fn pseudocode(&self) -> &'static [&'static str] {
        self.pseudocode
    }

    /// The steps, first to last.
    pub fn beats(&self) -> &[Beat] {
        &self.beats
    }

    /// What to draw at a step, counted from 1, in the order of drawing.
    pub fn figures(&self, step: usize) -> Vec<(&Figure, Role)> {
        let shown = self.figures.iter().filter(|(.., steps)| steps.contains(&step));
        let mut figures: Vec<(&Figure, Role)> = shown.map(|(figure, role, _)| (figure, *role)).collect();
        figures.sort_by_key(|&(_, role)| role);
        figures
    }
}

pub(super) struct Writer {
    pub story: Story,
    pub names: Names,
}

impl Writer {
    pub fn new(sites: &Arrangement, pseudocode: &'static [&'static str]) -> Self {
        Self {
            story: Story { pseudocode, beats: Vec::new(), figures: Vec::new(), nested_circles: None },
            names: Names::new(sites),
        }
    }

    /// Adds a step, and gives its number.
    pub fn beat(&mut self, line: usize, title: &'static str, text: String, operations: u64) -> usize {
        self.story.beats.push(Beat { line, title, text, operations, sweep: None });
        self.story.beats.len()
    }

    /// Shows figures from step `first` to the last step so far.
    pub fn show(&mut self, figures: impl IntoIterator<Item = Figure>, role: Role, first: usize) {
        let steps = first..=self.story.beats.len();
        self.story.figures.extend(figures.into_iter().map(|figure| (figure, role, steps.clone())));
    }
}
