//! Whether a step's change is too small to see, and which magnified view shows it.

use beachline::{Conic, ConicKind, EventKind, Point, Rect, Vec2};

use super::look::Look;
use super::sweep_frame::SweepFrame;
use super::viewport::Viewport;

const NEW_WAVE: Widths = Widths { least: 22.0, generous: 35.0 };
/// It lies under the mark of the new vertex, and has to stand out on both sides.
const GONE_WAVE: Widths = Widths { least: 16.0, generous: 70.0 };
const EVENT_CIRCLE: Widths = Widths { least: 36.0, generous: 60.0 };
/// What can just be made out, as a share of the least width.
const LEGIBLE: f64 = 0.65;
/// A gone wave that was narrower than this share of its event's radius never had a width, as among cocircular sites.
const NO_WIDTH: f64 = 1e-5;
/// The subject keeps this far from the rim of a magnified view.
const SUBJECT_MARGIN: f64 = 16.0;
/// The factors that are tried are 1½, 2, 3, 4, 6, 8 and so on, with so many doublings.
const MOST_DOUBLINGS: i32 = 32;
/// Where many waves are new, a view is centred on only the first few.
const MOST_CENTERS: usize = 4;

/// The curves that show what a step has changed.
#[derive(Clone, PartialEq)]
pub struct Change {
    /// Where it happens: at the vertex of a circle event, and at the place of any other.
    subject: Point,
    /// The unit vector along the sweep line.
    along: Vec2,
    details: Vec<Detail>,
}

#[derive(Clone, Copy, PartialEq)]
struct Detail {
    curve: Conic,
    widths: Widths,
}

#[derive(Clone, Copy, PartialEq)]
struct Widths {
    /// Anything narrower is magnified.
    least: f64,
    /// What a magnified view aims for.
    generous: f64,
}

/// What a magnified view shows of the narrow details, the most important first.
#[derive(Clone, Copy, Default, PartialEq, PartialOrd)]
struct Merit {
    legible: usize,
    has_subject: bool,
    wide: usize,
    generous: usize,
}

impl Change {
    /// Between events of one height, new waves have no width that could be magnified, and are left out.
    pub fn in_frame(frame: SweepFrame<'_>) -> Option<Self> {
        let step = frame.records.last_step()?;
        let mut subject = step.at;
        let mut details = Vec::new();
        if frame.has_room {
            details.extend(frame.new_waves().map(|&(_, curve)| Detail { curve, widths: NEW_WAVE }));
        }
        if let Some(circle) = step.circle
            && step.kind == EventKind::Circle
        {
            details.push(Detail { curve: circle.curve(), widths: EVENT_CIRCLE });
            subject = circle.center;
            for &(_, curve) in frame.gone {
                if curve.point(curve.start).distance(curve.point(curve.end)) > NO_WIDTH * circle.radius {
                    details.push(Detail { curve, widths: GONE_WAVE });
                }
            }
        }
        Some(Self { subject, along: frame.records.up().perp(), details })
    }

    /// What `view` shows of it, on screen.
    pub(super) fn paths(&self, view: &Viewport) -> Vec<Vec<Point>> {
        self.details.iter().flat_map(|detail| view.paths(&detail.curve)).collect()
    }

    /// The least magnified view of `size` pixels in which all can be seen that is too narrow in `look`; with the
    /// subject; or failing that, most of it. `None` if nothing is too narrow, or the subject is out of sight.
    pub(super) fn magnified(&self, size: Vec2, look: &Look) -> Option<Viewport> {
        let is_narrow = |detail: &Detail| {
            self.width(detail, &look.view).is_some_and(|width| width < detail.widths.least * look.weight)
        };
        let narrow: Vec<Detail> = self.details.iter().copied().filter(is_narrow).collect();
        if narrow.is_empty() || !look.view.world().contains(self.subject) {
            return None;
        }

        let centers = self.centers_for(&narrow, &look.view);
        let factors = (0..MOST_DOUBLINGS).flat_map(|doublings| [1.5, 2.0].map(|first| first * 2_f64.powi(doublings)));
        let mut best = None;
        let mut best_merit = Merit::default();
        let perfect = Merit { legible: narrow.len(), has_subject: true, wide: narrow.len(), generous: narrow.len() };
        for factor in factors {
            let scale = look.view.scale * factor;
            let margin = Vec2::new(SUBJECT_MARGIN, SUBJECT_MARGIN) * look.weight;
            let reach = (size * 0.5 - margin) * (1.0 / scale);
            let centers_with_subject = Rect::new(self.subject - reach, self.subject + reach);
            for center in centers.iter().flat_map(|&center| [centers_with_subject.clamp(center), center]) {
                let view = Viewport { center, scale, size, ..look.view }.limited();
                let mut merit = Merit { has_subject: centers_with_subject.contains(center), ..Merit::default() };
                for detail in &narrow {
                    let width = self.width(detail, &view).unwrap_or_default() / look.weight;
                    merit.legible += usize::from(width >= LEGIBLE * detail.widths.least);
                    merit.wide += usize::from(width >= detail.widths.least);
                    merit.generous += usize::from(width >= detail.widths.generous);
                }
                if merit == perfect {
                    return Some(view);
                }
                if merit.legible > 0 && merit > best_merit {
                    best_merit = merit;
                    best = Some(view);
                }
            }
        }
        best
    }

    /// Where a magnified view could be centred, best first: on all of the `narrow` curves; between the breakpoints of a
    /// wave, where it is widest; or on the subject.
    fn centers_for(&self, narrow: &[Detail], view: &Viewport) -> Vec<Point> {
        let points = narrow.iter().flat_map(|detail| detail.curve.paths(view.world(), view.tolerance())).flatten();
        let mut centers = Vec::from_iter(Rect::of_points(points).map(|bounds| bounds.center()));
        for Detail { curve, .. } in narrow.iter().take(MOST_CENTERS) {
            centers.push(curve.point(curve.start).lerp(curve.point(curve.end), 0.5));
        }
        centers.push(self.subject);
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
            let Rect { min, max } = Rect::of_points(points)?;
            return Some(min.distance(max) * view.scale);
        }
        let along_the_line = points.map(|point| Point::new((point - view.center).dot(self.along), 0.0));
        Some(Rect::of_points(along_the_line)?.width() * view.scale)
    }
}
