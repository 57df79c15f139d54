//! The places at which a step happens, which a viewer has to see to follow it.

use beachline::{Point, Site, Step, Vec2};

use super::scene_style::SceneStyle;
use super::sweep_frame::{MOST_EVENTS, SweepFrame};

/// The search for the place of a split starts this many scene sizes above the event, and has this many rounds.
const SEARCH_HEIGHT: f64 = 1e3;
const SEARCH_ROUNDS: usize = 24;

/// What a step does, and where.
pub struct Action {
    pub(super) key_places: Vec<KeyPlace>,
    /// For each site that takes part, its point that is nearest to the event.
    pub(super) sites: Vec<Point>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct KeyPlace {
    pub at: Point,
    pub role: Role,
}

/// The most important first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Role {
    Event,
    /// Straight below the event, where the line rests.
    SweepLine,
    Vertex,
    /// Where the new waves meet the one that they split.
    Split,
    /// An end of a new wave, where it is at the step's rest.
    Breakpoint,
    FalseAlarm,
    /// A circle event that the step has queued.
    Queued,
}

/// How the sweep line lies after a step.
#[derive(Clone, Copy)]
pub struct RestingLine {
    pub up: Vec2,
    /// Below the event.
    pub depth: f64,
}

impl Action {
    /// `extent` is the size of the scene.
    pub fn of(step: &Step, line: RestingLine, style: &SceneStyle, extent: f64) -> Self {
        let mut key_places = vec![
            KeyPlace { at: step.at, role: Role::Event },
            KeyPlace { at: step.at - line.up * line.depth, role: Role::SweepLine },
        ];
        // The vertex of an event without a circle is at the event itself.
        if let Some(circle) = step.circle
            && !step.vertices.is_empty()
        {
            key_places.push(KeyPlace { at: circle.center, role: Role::Vertex });
        }
        if let Some(wave) = step.seen_split()
            && let Some(at) = wave_above(step.at, &style.sites[wave.site().index()], line.up, extent)
        {
            key_places.push(KeyPlace { at, role: Role::Split });
        }
        for (events, role) in [(&step.cancelled, Role::FalseAlarm), (&step.queued, Role::Queued)] {
            key_places.extend(events.iter().take(MOST_EVENTS).map(|event| KeyPlace { at: event.at, role }));
        }
        // An inexact run may have events that are nowhere.
        key_places.retain(|key_place| key_place.at.is_finite());

        let of_events = step.cancelled.iter().chain(&step.queued).filter_map(|event| event.neighbours).flatten();
        let taking_part = step.sites.iter().copied().chain(step.seen_split().map(|wave| wave.site())).chain(of_events);
        let sites = taking_part.map(|site| style.sites[site.index()].nearest(step.at)).collect();
        Self { key_places, sites }
    }

    /// `frame` shows the step at its rest. Between events of one height, its breakpoints have not left their start.
    pub fn add_new_breakpoints(&mut self, frame: SweepFrame<'_>) {
        let Some(step) = frame.records.last_step().filter(|_| frame.has_room) else { return };
        let ends = frame.new_waves().flat_map(|(_, curve)| [curve.start, curve.end].map(|end| curve.point(end)));
        let mut places: Vec<Point> = ends.filter(|at| at.is_finite()).collect();
        places.sort_by(|a, b| a.distance(step.at).total_cmp(&b.distance(step.at)));
        self.key_places.extend(places.into_iter().map(|at| KeyPlace { at, role: Role::Breakpoint }));
        self.key_places.sort_by_key(|key_place| key_place.role);
    }
}

/// The point of a site's wave that is straight above `on_line`, a point of the sweep line. `None` if the site is no
/// higher than the line.
///
/// It is the centre of the circle that rests on the line there and touches the site. A circle that is too large is
/// shrunk to pass through the point of the site that is nearest to its centre, again and again.
fn wave_above(on_line: Point, site: &Site, up: Vec2, extent: f64) -> Option<Point> {
    let mut center = on_line + up * (SEARCH_HEIGHT * extent);
    for _ in 0..SEARCH_ROUNDS {
        let chord = site.nearest(center) - on_line;
        let rise = chord.dot(up);
        if rise <= 0.0 {
            return None;
        }
        center = on_line + up * (chord.length() * (chord.length() / rise) / 2.0);
    }
    Some(center)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_split_is_as_far_from_the_site_as_from_the_line() {
        let up = Vec2::new(0.0, 1.0);
        let on_line = Point::new(1.0, 0.0);
        let sites = [
            Site::Point { at: Point::new(4.0, 1.0) },
            Site::Segment { from: Point::new(3.0, -2.0), to: Point::new(-4.0, 9.0) },
            Site::Circle { center: Point::new(5.0, 1.0), radius: 2.0 },
            Site::Circle { center: Point::new(0.0, 1.0), radius: 5.0 },
        ];
        for site in sites {
            let split = wave_above(on_line, &site, up, 10.0).unwrap();
            assert_eq!(split.x, on_line.x);
            assert!((site.distance(split) - split.y).abs() < 1e-9, "{site:?}: {split:?}");
        }
        assert_eq!(wave_above(on_line, &Site::Point { at: Point::new(4.0, 0.0) }, up, 10.0), None);
    }
}
