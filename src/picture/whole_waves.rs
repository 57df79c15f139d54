//! The whole wave of each site: all places that are as far from it as from the sweep line.
//!
//! The beach line is the lower envelope of these curves. That of a curve ends at the normals through the curve's ends,
//! where the parabolas of those ends take over.

use std::f64::consts::{PI, TAU};

use beachline::{Circle, Conic, ConicKind, Point, Site, SiteId, Vec2};

use super::foreground::Foreground;
use super::look::Look;
use super::sweep_frame::SweepFrame;

/// In a scene with more sites than this, only those with a wave in sight have their curves drawn, and only so many.
const MOST_SITES: usize = 300;
const WIDTH: f64 = 1.2;
const OPACITY: f64 = 0.6;

impl Foreground {
    pub(super) fn add_whole_waves(&mut self, frame: SweepFrame<'_>, height: f64, look: &Look) {
        let line = SweepLine { up: frame.records.up(), height };
        for site in sites_to_draw(frame, look) {
            let pen = look.pen(WIDTH, frame.style.hue(site, look.palette).ink.with_opacity(OPACITY));
            for curve in line.whole_waves(frame.style.sites[site.index()]) {
                self.under.extend(look.stroke(&curve, pen));
            }
        }
    }
}

fn sites_to_draw(frame: SweepFrame<'_>, look: &Look) -> Vec<SiteId> {
    let all = frame.records.sites();
    if all.len() <= MOST_SITES {
        return all.ids().collect();
    }
    let in_sight = frame.beach.waves.iter().filter(|(_, curve)| look.view.shows(curve.middle()));
    let mut sites: Vec<SiteId> = in_sight.map(|(wave, _)| wave.site()).collect();
    sites.sort_unstable();
    sites.dedup();
    let stride = sites.len().div_ceil(MOST_SITES).max(1);
    sites.into_iter().step_by(stride).collect()
}

#[derive(Clone, Copy)]
pub(super) struct SweepLine {
    pub up: Vec2,
    pub height: f64,
}

impl SweepLine {
    /// Those of both sides of a site, for as much of it as is above the line.
    pub fn whole_waves(self, site: Site) -> Vec<Conic> {
        match site {
            Site::Point { at } => Vec::from_iter(parabola(at, self.up, self.rise(at))),
            Site::Segment { from, to } => self.of_segment(from, to),
            Site::Arc { center, radius, from, .. } => {
                let curve = site.curve();
                let down = -self.up;
                let start = down.cross(from - center).atan2(down.dot(from - center)).rem_euclid(TAU);
                // An arc may pass the bottom of its circle, where the angles start again.
                let ranges = [start, start - TAU].map(|start| [start, start + curve.end - curve.start]);
                ranges.into_iter().flat_map(|angles| self.of_arc(Circle { center, radius }, angles)).collect()
            }
            Site::Circle { center, radius } => self.of_arc(Circle { center, radius }, [0.0, TAU]),
        }
    }

    /// How far above the line a place is.
    fn rise(self, at: Point) -> f64 {
        at.to_vec2().dot(self.up) - self.height
    }

    /// From a point q of the segment, the wave is `rise(q) / (1 − n·up)` away along the normal n. So it is straight.
    fn of_segment(self, from: Point, to: Point) -> Vec<Conic> {
        let [low, high] = if self.rise(from) < self.rise(to) { [from, to] } else { [to, from] };
        if self.rise(high) <= 0.0 {
            return Vec::new();
        }
        let below_line = -self.rise(low);
        let low = if below_line > 0.0 { low.lerp(high, below_line / (below_line + self.rise(high))) } else { low };
        let left = (to - from).unit().perp();
        // The upper side of a level segment has no wave.
        let normals = [left, -left].into_iter().filter(|normal| normal.dot(self.up) < 1.0);
        let wave_of = |normal: Vec2| {
            let [start, end] = [low, high].map(|at| at + normal * (self.rise(at) / (1.0 - normal.dot(self.up))));
            Conic::segment(start, end)
        };
        normals.map(wave_of).collect()
    }

    /// `first` and `last` are angles about the centre, counter-clockwise from the bottom.
    ///
    /// Both waves are parabolas with their focus in the centre. Outside, the directrix is one radius below the line;
    /// inside, one radius above it.
    fn of_arc(self, circle: Circle, [first, last]: [f64; 2]) -> Vec<Conic> {
        let rise = self.rise(circle.center);
        // The line has not reached what is within this angle of the bottom.
        let unreached = (rise / circle.radius).clamp(-1.0, 1.0).acos();
        let first = first.max(unreached);
        let last = last.min(TAU - unreached);

        let outside = parabola(circle.center, self.up, circle.radius + rise);
        let inside = parabola(circle.center, -self.up, circle.radius - rise);
        // Above the top, the outer parabola leaves for infinity on the right and comes back on the left.
        let pieces = [
            (outside, first, last.min(PI)),
            (outside, first.max(PI) - TAU, last - TAU),
            (inside, first - PI, last - PI),
        ];
        let piece_between = |(whole, from, to): (Option<Conic>, f64, f64)| {
            (from < to).then_some(Conic { start: parameter_at(from), end: parameter_at(to), ..whole? })
        };
        pieces.into_iter().filter_map(piece_between).collect()
    }
}

/// The parabola that opens towards `opening`, with its directrix `depth` behind the focus. `None` without a depth.
fn parabola(focus: Point, opening: Vec2, depth: f64) -> Option<Conic> {
    let axis = opening * (depth / 2.0);
    let across = -opening.perp() * depth;
    let start = f64::NEG_INFINITY;
    let end = f64::INFINITY;
    (depth > 0.0).then_some(Conic { kind: ConicKind::Parabola, apex: focus - axis, axis, across, start, end })
}

/// The parameter of the point of a [`parabola`] that its focus sees at `angle`, counter-clockwise from the apex.
fn parameter_at(angle: f64) -> f64 {
    if angle.abs() < PI { (angle / 2.0).tan() } else { f64::INFINITY.copysign(angle) }
}
