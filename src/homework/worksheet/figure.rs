//! The figures of a worksheet: squared paper with axes, the sites, and what is to be drawn on it.

use beachline::{Error, Point, Vec2};

use super::paper::Paper;
use crate::export::{SVG_DEFAULTS, svg_elements};
use crate::picture::{Backdrop, Color, Item, Layer, Layers, Look, Palette, Pen, TextLine, Viewport};
use crate::playback::{Extras, Playback};
use crate::words::exact_number;

/// Lengths are in the pixels of CSS, of which 96 make an inch. The beach line shares its page with the events.
const LARGEST_DIAGRAM: Vec2 = Vec2::new(650.0, 470.0);
const LARGEST_BEACH_LINE: Vec2 = Vec2::new(650.0, 320.0);
/// Around the plot, for the numbers and the names of the axes. The left margin is as wide as its numbers.
const RIGHT_MARGIN: f64 = 22.0;
const TOP_MARGIN: f64 = 18.0;
const BOTTOM_MARGIN: f64 = 18.0;
const NUMBER_SIZE: f64 = 10.0;
const DIGIT_WIDTH: f64 = 0.7 * NUMBER_SIZE;
const NUMBER_GAP: f64 = 4.0;

const WEIGHT: f64 = 0.8;
const BLACK: Color = Color::hex(0x000000);
const GRID_PEN: Pen = Pen { width: 0.6, color: Color::hex(0xb4b4b4), dash: None };
const LINE_WIDTH: f64 = 1.6;
const WAVE_WIDTH: f64 = 2.6;
const RING_RADIUS: f64 = 3.6;

/// What is drawn beside the sites.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Drawing {
    Sites,
    SweepLine,
    /// With its sweep line.
    BeachLine,
    Diagram,
}

pub fn svg(playback: &Playback, paper: &Paper, drawing: Drawing) -> Result<String, Error> {
    let frame = paper.frame;
    let largest = match drawing {
        Drawing::Sites | Drawing::Diagram => LARGEST_DIAGRAM,
        Drawing::SweepLine | Drawing::BeachLine => LARGEST_BEACH_LINE,
    };
    let left_margin = widest_number(paper.lines(frame.min.y, frame.max.y)) + 2.0 * NUMBER_GAP;
    let scale = ((largest.x - left_margin) / frame.width()).min(largest.y / frame.height());
    let view = Viewport::showing(frame, (frame.max - frame.min) * scale);
    let layers: &[Layer] = if drawing == Drawing::Diagram { &[Layer::Labels, Layer::Edges] } else { &[Layer::Labels] };
    let look = Look { view, palette: &Palette::LIGHT, layers: Layers::only(layers), weight: WEIGHT };

    let mut finished = playback.clone();
    finished.go_to(finished.end())?;
    let backdrop = Backdrop::new(finished.timeline(), finished.style(), &look);
    let foreground = finished.foreground(Some(&backdrop), 1.0, Extras::default(), &look);

    let mut drawn = backdrop.diagram;
    match drawing {
        Drawing::Sites => {}
        Drawing::SweepLine => drawn.push(sweep_line(paper, &look)),
        Drawing::BeachLine => {
            drawn.push(sweep_line(paper, &look));
            drawn.extend(beach_line(playback, paper, &look)?);
        }
        Drawing::Diagram => {
            let vertices = playback.timeline().final_state().vertices().filter(|(_, circle)| circle.radius > 0.0);
            drawn.extend(vertices.flat_map(|(_, circle)| ring(circle.center, &look)));
        }
    }
    drawn.extend(foreground.sites);
    drawn.extend(foreground.labels);
    let items = grid(paper, &view).into_iter().chain(drawn.into_iter().map(in_black)).collect();

    let Vec2 { x: width, y: height } = view.size;
    Ok(format!(
        r#"<figure><svg role="img" aria-label="The sites on squared paper" width="{whole_width:.1}" height="{whole_height:.1}" {SVG_DEFAULTS}>
<g transform="translate({left_margin} {TOP_MARGIN})"><svg width="{width:.1}" height="{height:.1}">
{elements}</svg>
{axes}</g></svg></figure>"#,
        whole_width = left_margin + width + RIGHT_MARGIN,
        whole_height = TOP_MARGIN + height + BOTTOM_MARGIN,
        elements = svg_elements(items, view),
        axes = axes(paper, &view),
    ))
}

fn grid(paper: &Paper, view: &Viewport) -> Vec<Item> {
    let [min, max] = [paper.frame.min, paper.frame.max];
    let upright = paper.lines(min.x, max.x).map(|x| [Point::new(x, min.y), Point::new(x, max.y)]);
    let level = paper.lines(min.y, max.y).map(|y| [Point::new(min.x, y), Point::new(max.x, y)]);
    upright.chain(level).map(|ends| line(ends, GRID_PEN, view)).collect()
}

fn line(ends: [Point; 2], pen: Pen, view: &Viewport) -> Item {
    Item::Line { points: ends.map(|end| view.screen_from_world(end)).into(), pen }
}

fn sweep_line(paper: &Paper, look: &Look) -> Item {
    let ends = [paper.frame.min.x, paper.frame.max.x].map(|x| Point::new(x, paper.line_height));
    line(ends, look.dashed(LINE_WIDTH, BLACK), &look.view)
}

/// It is hollow, which tells it from a site.
fn ring(at: Point, look: &Look) -> impl Iterator<Item = Item> {
    let inside = look.ring(at, RING_RADIUS / 2.0, look.pen(RING_RADIUS, look.palette.paper));
    [inside, look.ring(at, RING_RADIUS, look.pen(LINE_WIDTH, BLACK))].into_iter().flatten()
}

fn beach_line(playback: &Playback, paper: &Paper, look: &Look) -> Result<Vec<Item>, Error> {
    let mut timeline = playback.timeline().clone();
    timeline.seek(timeline.ticks().partition_point(|tick| tick.height > paper.line_height))?;
    let waves = timeline.state().beach_line(paper.line_height, look.view.tolerance()).waves;
    let mut items = Vec::new();
    for (_, curve) in &waves {
        items.extend(look.stroke(curve, look.pen(WAVE_WIDTH, BLACK)));
    }
    // Every wave but the first starts at a breakpoint.
    items.extend(waves.iter().skip(1).flat_map(|(_, curve)| ring(curve.point(curve.start), look)));
    Ok(items)
}

/// Colours would print as greys that cannot be told apart.
fn in_black(mut item: Item) -> Item {
    match &mut item {
        Item::Line { pen, .. } => pen.color = BLACK,
        Item::Dot { color, .. } | Item::Label { color, .. } => *color = BLACK,
        _ => {}
    }
    item
}

fn widest_number(numbers: impl Iterator<Item = f64>) -> f64 {
    DIGIT_WIDTH * numbers.map(|number| exact_number(number).chars().count()).max().unwrap_or(1) as f64
}

/// Along the left and the lower side of the plot, in its coordinates.
fn axes(paper: &Paper, view: &Viewport) -> String {
    let Vec2 { x: width, y: height } = view.size;
    let [min, max] = [paper.frame.min, paper.frame.max];
    let text = |x: f64, y: f64, anchor: &str, text: &str| {
        format!("<text x=\"{x:.1}\" y=\"{y:.1}\" text-anchor=\"{anchor}\">{text}</text>\n")
    };
    let drop = TextLine::middle_to_baseline(NUMBER_SIZE).y;

    let mut texts = text(width + 2.0 * NUMBER_GAP, height + drop, "start", "x");
    texts += &text(0.0, -2.0 * NUMBER_GAP, "middle", "y");
    let xs = || paper.lines(min.x, max.x);
    // Long numbers are written at fewer lines.
    let stride = (widest_number(xs()) / (paper.square * view.scale)).ceil().max(1.0);
    for x in xs().filter(|x| (x / paper.square).round() % stride == 0.0) {
        let left = view.screen_from_world(Point::new(x, min.y)).x;
        texts += &text(left, height + NUMBER_GAP + NUMBER_SIZE, "middle", &exact_number(x));
    }
    for y in paper.lines(min.y, max.y) {
        let top = view.screen_from_world(Point::new(min.x, y)).y;
        texts += &text(-NUMBER_GAP, top + drop, "end", &exact_number(y));
    }
    format!(
        "<path d=\"M0 -{NUMBER_GAP}V{height:.1}h{:.1}\" stroke=\"#000\"/>\n<g fill=\"#000\" font-size=\"{NUMBER_SIZE}\">\n{texts}</g>",
        width + NUMBER_GAP,
    )
}
