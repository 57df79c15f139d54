//! Whether a step's change is too small to see, and which magnified view shows it.

use beachline::{Conic, ConicKind, EventKind, Point, Rect, Vec2};

use super::look::Look;
use super::occupancy::bounds_of;
use super::sweep_frame::SweepFrame;
use super::viewport::Viewport;

/// A new wave has to be this wide to be seen, and the circle of a circle event this wide.
const LEAST_WAVE_WIDTH: f64 = 16.0;
const LEAST_CIRCLE_WIDTH: f64 = 36.0;
/// A magnified view makes them so many times as wide as that, if it can.
const GENEROSITY: f64 = 2.0;
/// The factors that are tried are 1½, 2, 3, 4, 6, 8 and so on, with so many doublings.
const MOST_DOUBLINGS: i32 = 32;
/// Where many waves are new, a view is centred on only the first few.
const MOST_CENTERS: usize = 4;

/// The curves that show what a step has changed.
#[derive(Clone, PartialEq)]
pub struct Change {
    event: Point,
    /// The unit vector along the sweep line.
    along: Vec2,
    details: Vec<Detail>,
}

#[derive(Clone, Copy, PartialEq)]
struct Detail {
    curve: Conic,
    least_width: f64,
}

impl Change {
    /// Between events of one height, new waves have no width that could be magnified, and are left out.
    pub fn in_frame(frame: SweepFrame<'_>) -> Option<Self> {
        let step = frame.records.last_step()?;
        let mut details = Vec::new();
        if frame.has_room {
            details.extend(frame.new_waves().map(|&(_, curve)| Detail { curve, least_width: LEAST_WAVE_WIDTH }));
        }
        if let Some(circle) = step.circle
            && step.kind == EventKind::Circle
        {
            details.push(Detail { curve: circle.curve(), least_width: LEAST_CIRCLE_WIDTH });
        }
        Some(Self { event: step.at, along: frame.records.up().perp(), details })
    }

    /// What `view` shows of it, on screen.
    pub(super) fn paths(&self, view: &Viewport) -> Vec<Vec<Point>> {
        self.details.iter().flat_map(|detail| view.paths(&detail.curve)).collect()
    }

    /// The least magnified view of `size` pixels in which all can be seen that is too narrow in `look`; or failing that,
    /// most of it. `None` if nothing is too narrow, or the event is out of sight.
    pub(super) fn magnified(&self, size: Vec2, look: &Look) -> Option<Viewport> {
        let is_narrow = |detail: &Detail| {
            self.width(detail, &look.view).is_some_and(|width| width < detail.least_width * look.weight)
        };
        let narrow: Vec<Detail> = self.details.iter().copied().filter(is_narrow).collect();
        if narrow.is_empty() || !look.view.world().contains(self.event) {
            return None;
        }

        let centers = self.centers_for(&narrow, &look.view);
        let factors = (0..MOST_DOUBLINGS).flat_map(|doublings| [1.5, 2.0].map(|first| first * 2_f64.powi(doublings)));
        let mut best = None;
        // How many details are wide enough, and how many generously so.
        let mut most_shown = [0; 2];
        for factor in factors {
            for &center in &centers {
                let view = Viewport { center, scale: look.view.scale * factor, size, ..look.view }.limited();
                let shown = [1.0, GENEROSITY].map(|times| {
                    let is_wide =
                        |detail: &&Detail| self.width(detail, &view) >= Some(times * detail.least_width * look.weight);
                    narrow.iter().filter(is_wide).count()
                });
                if shown == [narrow.len(); 2] {
                    return Some(view);
                }
                if shown > most_shown {
                    most_shown = shown;
                    best = Some(view);
                }
            }
        }
        best
    }

    /// Where a magnified view could be centred, best first: on all of the `narrow` curves; between the breakpoints of a
    /// wave, where it is widest; or on the event.
    fn centers_for(&self, narrow: &[Detail], view: &Viewport) -> Vec<Point> {
        let points = narrow.iter().flat_map(|detail| detail.curve.paths(view.world(), view.tolerance())).flatten();
        let mut centers = Vec::from_iter(bounds_of(points).map(|bounds| bounds.center()));
        for Detail { curve, .. } in narrow.iter().take(MOST_CENTERS) {
            centers.push(curve.point(curve.start).lerp(curve.point(curve.end), 0.5));
        }
        centers.push(self.event);
        centers.retain(|&center| view.world().contains(center));
        centers
    }

    /// In pixels, of the part that is in sight; `None` if no part is.
    ///
    /// A curve with two arms is measured along the sweep line, since it is a hair when they are close. A single stroke is
    /// measured from end to end: it may be so steep that no magnification makes it wide, and is seen all the same.
    fn width(&self, Detail { curve, .. }: &Detail, view: &Viewport) -> Option<f64> {
        let points = curve.paths(view.world(), view.tolerance()).into_iter().flatten();
        let passes_apex = curve.kind == ConicKind::Parabola && curve.start < 0.0 && 0.0 < curve.end;
        if !passes_apex && curve.kind != ConicKind::Ellipse {
            let Rect { min, max } = bounds_of(points)?;
            return Some(min.distance(max) * view.scale);
        }
        let along_the_line = points.map(|point| Point::new((point - view.center).dot(self.along), 0.0));
        Some(bounds_of(along_the_line)?.width() * view.scale)
    }
}
