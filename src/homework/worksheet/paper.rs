//! The squared paper of a worksheet's figures, and the height at which the beach line is asked for.

use beachline::{Point, Rect, Shape};

use crate::homework::survey::Survey;
use crate::picture::Viewport;

/// Along the longer side of what has to be on the paper.
const MOST_SQUARES: f64 = 19.0;
/// The paper is at least this many times as wide as high, as the page has room for.
const LEAST_ASPECT: f64 = 1.25;
/// The paper is widened for the vertices within this share of the scene's size around it.
const VERTEX_REACH: f64 = 0.35;
/// A square is at least this share of the coordinates, or `f64` could not tell its sides apart.
const FINEST_SQUARE: f64 = 1e-12;

pub struct Paper {
    /// Its sides are on lines of the grid.
    pub frame: Rect,
    /// The side of a square: one, two or five times a power of ten.
    pub square: f64,
    pub line_height: f64,
}

impl Paper {
    pub fn new(survey: &Survey) -> Self {
        let bounds = match survey.playback.sites().bounds() {
            Some(bounds) if bounds.size() > 0.0 => bounds,
            lone_point => Viewport::margined(lone_point),
        };
        let near = bounds.inflated(VERTEX_REACH * bounds.size());
        let circles = survey.steps().filter(|step| !step.vertices.is_empty()).filter_map(|step| step.circle);
        let content = circles.map(|circle| circle.center).filter(|&at| near.contains(at)).fold(bounds, Rect::including);

        let finest = FINEST_SQUARE * content.center().to_vec2().length();
        let mut square = round_length((content.size() / MOST_SQUARES).max(finest));
        // Whole coordinates are easiest to read in squares of one unit.
        let mut numbers = survey.playback.sites().shapes().iter().flat_map(Shape::numbers);
        if square == 0.5 && numbers.all(|number| number.fract() == 0.0) {
            square = 1.0;
        }
        // A flat scene still needs room for its parabolas and its edges.
        let spare_y = ((content.width() / 2.0 - content.height()) / 2.0).max(square);
        let spare_x = ((LEAST_ASPECT * (content.height() + 2.0 * spare_y) - content.width()) / 2.0).max(square);
        let down = |coordinate: f64| (coordinate / square).floor() * square;
        let up = |coordinate: f64| (coordinate / square).ceil() * square;
        let frame = Rect::new(
            Point::new(down(content.min.x - spare_x), down(content.min.y - spare_y)),
            Point::new(up(content.max.x + spare_x), up(content.max.y + spare_y)),
        );
        Self { frame, square, line_height: telling_height(survey, frame, square) }
    }

    /// The coordinates of the grid's lines from `low` to `high`, which are two sides of the frame.
    pub fn lines(&self, low: f64, high: f64) -> impl Iterator<Item = f64> {
        multiples(self.square, low, high)
    }
}

/// The least of 1, 2, 5, 10, 20 and so on, in both directions, that is at least `length`.
fn round_length(length: f64) -> f64 {
    let power = 10_f64.powf(length.log10().floor());
    [1.0, 2.0, 5.0].map(|factor| factor * power).into_iter().find(|&round| round >= length).unwrap_or(10.0 * power)
}

fn multiples(unit: f64, low: f64, high: f64) -> impl Iterator<Item = f64> {
    let first = (low / unit).round();
    let count = ((high - low) / unit).round() as u32;
    (0..=count).map(move |index| without_rounding_error((first + f64::from(index)) * unit))
}

/// Three times 0.1 is to be printed as 0.3.
fn without_rounding_error(number: f64) -> f64 {
    format!("{number:.14e}").parse().unwrap_or(number)
}

/// A round height at which the beach line has many waves, and none that is about to appear or vanish.
fn telling_height(survey: &Survey, frame: Rect, square: f64) -> f64 {
    let heights = || survey.steps().map(|step| step.at.y);
    let merit = |height: f64| {
        let steps_taken = heights().filter(|&event| event > height).count();
        let waves = survey.after(steps_taken).map_or(0, |snapshot| snapshot.waves.len());
        let clearance = heights().map(|event| (event - height).abs()).fold(square / 2.0, f64::min);
        waves as f64 * clearance
    };
    let candidates = multiples(square / 2.0, frame.min.y + square / 2.0, frame.max.y);
    // Of equally good ones this is the last, which is the highest, and has its beach line best in sight.
    candidates.max_by(|&a, &b| merit(a).total_cmp(&merit(b))).unwrap_or(frame.min.y)
}
