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
#[doc(alias = "Steps", alias = "Recording")]
pub struct Story {
    pseudocode: &'static [&'static str],
    beats: Vec<Beat>,
    figures: Vec<ShownFigure>,
    /// The input, in the story of nesting, which runs its sweep again to show the state after a step.
    pub(super) nested_circles: Option<Arc<[Shape]>>,
}

/// A figure, and when and how it is drawn.
#[derive(Clone)]
struct ShownFigure {
    figure: Figure,
    role: Role,
    /// Counted from 1.
    steps: RangeInclusive<usize>,
}

/// One step of a [`Story`].
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
#[doc(alias = "Step")]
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
    /// It belongs to the first of two things that are set against each other, such as the left half of the points.
    Left,
    /// It belongs to the second.
    Right,
    /// It joins or separates the two.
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
    #[doc(alias = "steps")]
    pub fn beats(&self) -> &[Beat] {
        &self.beats
    }

    /// What to draw at a step, counted from 1, in the order of drawing.
    pub fn figures(&self, step: usize) -> Vec<(&Figure, Role)> {
        let shown = self.figures.iter().filter(|shown| shown.steps.contains(&step));
        let mut figures: Vec<(&Figure, Role)> = shown.map(|shown| (&shown.figure, shown.role)).collect();
        figures.sort_by_key(|&(_, role)| role);
        figures
    }
}

/// What all steps of one kind have in common.
#[derive(Clone, Copy)]
pub(super) struct BeatKind {
    /// The line of the pseudocode, from zero.
    pub line: usize,
    pub title: &'static str,
}

/// Makes a [`Story`], one step after another.
pub(super) struct StoryBuilder {
    story: Story,
    /// What the text of a step calls the sites.
    pub names: Names,
}

impl StoryBuilder {
    pub fn new(sites: &Arrangement, pseudocode: &'static [&'static str]) -> Self {
        let story = Story { pseudocode, beats: Vec::new(), figures: Vec::new(), nested_circles: None };
        Self { story, names: Names::new(sites) }
    }

    /// Adds a step, and gives its number, counted from 1. `operations` are the geometric tests so far.
    pub fn add_step(&mut self, kind: BeatKind, text: String, operations: u64) -> usize {
        let BeatKind { line, title } = kind;
        self.story.beats.push(Beat { line, title, text, operations, sweep: None });
        self.story.beats.len()
    }

    /// Gives a step a vertical sweep line.
    pub fn set_sweep_line(&mut self, step: usize, x: f64) {
        self.story.beats[step - 1].sweep = Some(x);
    }

    /// Shows figures from `first_step` to the latest step. So what stays for several steps is added after the last of
    /// them.
    pub fn show(&mut self, figures: impl IntoIterator<Item = Figure>, role: Role, first_step: usize) {
        let steps = first_step..=self.story.beats.len();
        for figure in figures {
            self.story.figures.push(ShownFigure { figure, role, steps: steps.clone() });
        }
    }

    pub fn finish(self) -> Story {
        self.story
    }
}
