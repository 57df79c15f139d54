//! The foreground of the sweep: the beach line and its veil, the sweep line, pending events and vertices.

use beachline::{EventKind, Point, Vec2};

use super::emphasis::Emphasis;
use super::focus::Focus;
use super::foreground::Foreground;
use super::item::Item;
use super::look::Look;
use super::sweep_frame::SweepFrame;
use super::viewport::flip_y;

/// Beyond these counts in sight, vertices and pending events would hide the rest.
const MOST_VERTICES: usize = 3000;
const MOST_PENDING_MARKERS: usize = 200;
/// The circles of only the next few circle events are drawn.
const MOST_PENDING_CIRCLES: usize = 3;

const WAVE_WIDTH: f64 = 4.5;
const SWEEP_LINE_WIDTH: f64 = 2.2;
const VERTEX_RADIUS: f64 = 3.3;
const PENDING_MARKER_RADIUS: f64 = 6.0;
const PENDING_CIRCLE_WIDTH: f64 = 1.3;
const PENDING_CIRCLE_OPACITY: f64 = 0.55;

/// The veil goes this many screens beyond each end of the beach line.
const VEIL_REACH: f64 = 6.0;

impl Foreground {
    /// All of a frame of the sweep but its sites, which [`Foreground::add_sites`] adds.
    pub fn new(frame: SweepFrame<'_>, focus: Option<Focus>, look: &Look) -> Self {
        let mut foreground = Self::default();
        let breakpoints = frame.breakpoints_in_sight(look);
        if let Some(height) = frame.height {
            if look.layers.parabolas {
                foreground.add_whole_waves(frame, height, look);
            }
            foreground.add_beach_line(frame, look);
            if look.layers.pending_events {
                foreground.add_pending_events(frame, look);
            }
            foreground.add_sweep_line(height, frame.records.up(), look);
            if look.layers.breakpoints
                && let Some(breakpoints) = &breakpoints
            {
                foreground.add_breakpoints(breakpoints, frame, look);
            }
        }
        if look.layers.vertices {
            foreground.add_vertices(frame, look);
        }
        if look.layers.delaunay {
            foreground.marks = look.marks(&frame.delaunay_marks());
        }

        // A half-edge in focus brings labels of its own, in the same place.
        let has_notes = frame.is_near_rest && breakpoints.is_some() && !matches!(focus, Some(Focus::HalfEdge(_)));
        let mut emphasis = Emphasis {
            frame,
            look,
            foreground: &mut foreground,
            bottom: Vec::new(),
            opacity: frame.freshness,
            has_notes,
        };
        if frame.freshness > 0.0
            && !look.layers.hides_change
            && let Some(step) = frame.records.last_step()
        {
            emphasis.show_change(step);
        }
        if let Some(focus) = focus {
            emphasis.opacity = 1.0;
            emphasis.show_focus(focus);
        }
        emphasis.finish();
        foreground
    }

    /// Adds the waves, and the veil below them.
    fn add_beach_line(&mut self, frame: SweepFrame<'_>, look: &Look) {
        let up = frame.records.up();
        let mut line = Vec::new();
        for (wave, curve) in &frame.beach.waves {
            let wave_start = line.len();
            look.view.append_border(curve, up, &mut line);
            if look.layers.beach_line {
                let pen = look.pen(WAVE_WIDTH, frame.style.hue(wave.site(), look.palette).ink);
                self.under.extend(Item::lines(look.view.screen().clip(&line[wave_start..]), pen));
            }
        }
        self.veil.push(veil_below(line, up, look));
    }

    fn add_sweep_line(&mut self, height: f64, up: Vec2, look: &Look) {
        let line = look.line_at_height(height, up);
        let pen = look.pen(SWEEP_LINE_WIDTH, look.palette.sweep);
        self.over.extend(Item::lines(look.view.screen().clip(&look.view.line_across(line)), pen));
        self.sweep_line = Some(line);
    }

    fn add_pending_events(&mut self, frame: SweepFrame<'_>, look: &Look) {
        let color = look.palette.event(EventKind::Circle);
        let pen = look.dashed(PENDING_CIRCLE_WIDTH, color.with_opacity(PENDING_CIRCLE_OPACITY));
        for circle in frame.pending_events().take(MOST_PENDING_CIRCLES).filter_map(|event| event.circle) {
            self.under.extend(look.stroke(&circle.curve(), pen));
        }
        let in_sight = frame.pending_events().filter(|event| look.view.shows(event.at));
        for event in in_sight.take(MOST_PENDING_MARKERS) {
            let at = look.view.screen_from_world(event.at);
            self.over.extend(look.event_marker(at, PENDING_MARKER_RADIUS, event.kind, color));
        }
    }

    /// Adds all vertices in sight, or none if they are too many.
    fn add_vertices(&mut self, frame: SweepFrame<'_>, look: &Look) {
        let drawn = look.view.drawn();
        // A vertex whose empty circle has no radius is on a site, and is drawn as that; or on the bounding box.
        let vertices = frame.vertices().filter(|(_, circle)| circle.radius > 0.0);
        let in_sight = vertices.filter_map(|(id, circle)| frame.vertex_in(id, circle, drawn, look));
        let centers: Vec<Point> = in_sight.take(MOST_VERTICES).collect();
        if centers.len() == MOST_VERTICES {
            return;
        }
        for center in centers {
            let at = look.view.screen_from_world(center);
            self.under.push(Item::Dot { at, radius: VERTEX_RADIUS * look.weight, color: look.palette.edge, rim: None });
        }
    }
}

/// What hides all that is below `line`, which is the beach line on screen. Without any wave it hides the whole view.
fn veil_below(mut line: Vec<Point>, up: Vec2, look: &Look) -> Item {
    let right = flip_y(-up.perp());
    let down = flip_y(-up);

    // Far above the view, the tilt of the sweep leans a wave to the left. The line must never go back, or the veil
    // would fold over what is known.
    for index in 1..line.len() {
        let step_back = (line[index - 1] - line[index]).dot(right).max(0.0);
        line[index] = line[index] + right * step_back;
    }

    // The outermost waves leave through the top, and beside them nothing is known.
    let screen = look.view.screen();
    let above_the_view = screen.center() - down * screen.size();
    let first = line.first().copied().unwrap_or(above_the_view);
    let last = line.last().copied().unwrap_or(above_the_view);
    let reach = right * (VEIL_REACH * screen.size());
    line.insert(0, first - reach);
    line.push(last + reach);
    Item::Below { line, down, color: look.veil_color() }
}
