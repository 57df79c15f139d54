//! Sorting by a diagram. Points on a parabola all have unbounded cells, and those lie in the order of their x.

use beachline::{Diagram, Error, Point, Rect, SiteId, Vec2};

use super::definition::{Drawing, Overlay, OverlayInput, OverlayResult, Switch};
use crate::picture::{Ink, Mark, MarkShape};
use crate::words::with_true_minus;

pub static OVERLAY: Overlay = Overlay {
    key: "sorting",
    label: "Sorting by the diagram",
    help: "The x of points on a parabola, in the order of their unbounded cells",
    switch: Switch::Key,
    needs_points: true,
    ink: Ink::Accent,
    z_order: 60,
    fades_diagram: false,
    drawing: Drawing::FromDiagram(draw),
    json: None,
    controls: &[],
};

/// More numbers could not be read.
const MOST_POINTS: usize = 24;

// These are shares of the scene's size.
const NUMBER_LINE_DROP: f64 = 0.04;
const NUMBER_DROP: f64 = 0.04;
const ROW_SPACING: f64 = 0.07;
const ARROW_GAP: f64 = 0.015;
const ARROW_HEAD: f64 = 0.022;
const UNSEEN_MISS: f64 = 0.002;

const PARABOLA_PIECES: u32 = 96;

const ARROW_WIDTH: f64 = 3.2;
const GUIDE_WIDTH: f64 = 1.4;

fn draw(input: &OverlayInput<'_>) -> Result<OverlayResult, Error> {
    let sites = input.diagram.sites();
    let Some(bounds) = sites.bounds().filter(|bounds| bounds.width() > 0.0) else {
        return Ok(OverlayResult::empty("There is nothing to sort."));
    };
    if sites.len() > MOST_POINTS {
        return Ok(OverlayResult::refused(format!("it is for at most {MOST_POINTS} points")));
    }
    let mut given: Vec<SiteId> = sites.ids().collect();
    given.sort_by_key(|&site| sites.shapes_of(site));
    let places = |sites: Vec<SiteId>| -> Vec<Point> { sites.into_iter().map(|site| input.place(site)).collect() };
    let given = places(given);
    let walk = places(walk_from_the_left(input.diagram, |site| input.place(site).x));

    let mut marks = number_line(&given, bounds);
    marks.extend(parabola_through(&given, bounds));
    for pair in walk.windows(2) {
        marks.extend(arrow(pair[0], pair[1], bounds.size()));
    }
    // Both are above the first event, so that the sweep line never rests on them.
    let row_step = Vec2::new(0.0, ROW_SPACING * bounds.size());
    let second_row = Point::new(bounds.center().x, bounds.max.y) + row_step * 0.5;
    let first_row = second_row + row_step;
    marks.push(MarkShape::Label(first_row, format!("given: {}", numbers(&given))).inked(Ink::Edge, 1.0));
    marks.push(MarkShape::Label(second_row, format!("walked: {}", numbers(&walk))).inked(OVERLAY.ink, 1.0));

    let summary = match given.len() - walk.len() {
        0 => format!("From cell to cell, the walk reads {}.", numbers(&walk)),
        missed => format!("The walk misses {missed} of the points. On a parabola that opens upwards it misses none."),
    };
    Ok(OverlayResult::new(marks, summary))
}

/// The unbounded cells counter-clockwise, from the leftmost site to the rightmost. Nothing is sorted here: finding the
/// two ends takes linear time, and the order between them is the diagram's.
fn walk_from_the_left(diagram: &Diagram, x_of: impl Fn(SiteId) -> f64) -> Vec<SiteId> {
    let mut hull = diagram.hull();
    let leftmost = (0..hull.len()).min_by(|&a, &b| x_of(hull[a]).total_cmp(&x_of(hull[b])));
    hull.rotate_left(leftmost.unwrap_or(0));
    let rising = hull.windows(2).take_while(|pair| x_of(pair[0]) < x_of(pair[1])).count();
    hull.truncate(rising + 1);
    hull
}

/// Under the points, with the way up from each number to its point.
fn number_line(points: &[Point], bounds: Rect) -> Vec<Mark> {
    let drop = NUMBER_LINE_DROP * bounds.size();
    let on_line = |x: f64| Point::new(x, bounds.min.y - drop);
    let line = MarkShape::segment(on_line(bounds.min.x - drop), on_line(bounds.max.x + drop));
    let mut marks = vec![line.inked(Ink::Edge, GUIDE_WIDTH)];
    for &point in points {
        marks.push(MarkShape::segment(on_line(point.x), point).dashed(Ink::Edge, GUIDE_WIDTH));
        // On the line, a minus sign would look like a part of it.
        let below_line = on_line(point.x) - Vec2::new(0.0, NUMBER_DROP * bounds.size());
        marks.push(MarkShape::Label(below_line, numbers(&[point])).inked(Ink::Edge, 1.0));
    }
    marks
}

/// The parabola y = ax² a little beyond `bounds`, if all points look to be on one.
fn parabola_through(points: &[Point], bounds: Rect) -> Option<Mark> {
    let outermost = points.iter().max_by(|a, b| a.x.abs().total_cmp(&b.x.abs()))?;
    let height_at = |x: f64| outermost.y * (x / outermost.x).powi(2);
    if !points.iter().all(|point| (height_at(point.x) - point.y).abs() <= UNSEEN_MISS * bounds.size()) {
        return None;
    }
    let reach = bounds.inflated(NUMBER_LINE_DROP * bounds.width());
    let places =
        (0..=PARABOLA_PIECES).map(|piece| reach.min.x + reach.width() * f64::from(piece) / f64::from(PARABOLA_PIECES));
    Some(MarkShape::Path(places.map(|x| Point::new(x, height_at(x))).collect()).inked(Ink::Alarm, GUIDE_WIDTH))
}

/// It keeps clear of the dots at its ends.
fn arrow(from: Point, to: Point, scene_size: f64) -> [Mark; 2] {
    let forwards = (to - from).unit();
    let gap = forwards * (ARROW_GAP * scene_size);
    let tip = to - gap;
    let neck = tip - forwards * (ARROW_HEAD * scene_size);
    let barb = forwards.perp() * (ARROW_HEAD * scene_size / 2.0);
    [vec![from + gap, tip], vec![neck + barb, tip, neck - barb]]
        .map(|path| MarkShape::Path(path).inked(OVERLAY.ink, ARROW_WIDTH))
}

/// The x of each.
fn numbers(points: &[Point]) -> String {
    let numbers: Vec<String> = points.iter().map(|point| with_true_minus(&format!("{:?}", point.x))).collect();
    let numbers: Vec<&str> = numbers.iter().map(|number| number.trim_end_matches(".0")).collect();
    numbers.join(", ")
}
