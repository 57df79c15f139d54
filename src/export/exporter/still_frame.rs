//! One frame for a whole run, for a format whose view cannot follow the steps.

use beachline::{Point, Rect};

use crate::playback::Playback;

// As shares of the frame's length across the sweep line.
/// An event that is farther outside than this stays out of sight, since the scene would get too small.
const REACH: f64 = 0.4;
/// Beyond an event, for the line to rest in.
const ROOM_BEYOND: f64 = 0.1;

/// `frame`, lengthened so that the sweep line is in sight at the events that are near it.
pub fn holding_the_line(frame: Rect, playback: &Playback) -> Rect {
    let Some(sweep) = playback.sweep() else { return frame };
    let up = playback.sites().up();
    let length = frame.width() * up.x.abs() + frame.height() * up.y.abs();
    let center_height = (frame.center() - Point::default()).dot(up);
    let depths = sweep.ticks().iter().map(|tick| center_height - tick.height);
    let deepest = depths.filter(|&depth| depth <= (0.5 + REACH) * length).fold(0.0, f64::max);
    frame.including(frame.center() - up * (deepest + ROOM_BEYOND * length))
}

#[cfg(test)]
mod tests {
    use std::ops::ControlFlow;

    use beachline::algorithms::Algorithm;
    use beachline::{Scene, Shape};

    use super::*;
    use crate::picture::Hues;
    use crate::playback::Setup;

    #[test]
    fn the_frame_takes_in_a_near_circle_event_and_no_far_one() {
        // Their circle ends at y = −5.
        let scene =
            Scene::new([(-3.0, 4.0), (0.0, 5.0), (5.0, 0.0)].map(|(x, y)| Shape::Point { at: Point::new(x, y) }));
        let setup = Setup::new(Algorithm::Textbook, 0.0);
        let playback = Playback::new(&scene, setup, &Hues::default(), &mut |_| ControlFlow::Continue(())).unwrap();
        let bottom_for = |bottom: f64| {
            let frame = Rect::new(Point::new(-6.0, bottom), Point::new(6.0, 6.0));
            holding_the_line(frame, &playback).min.y
        };
        assert!((-6.5..-5.5).contains(&bottom_for(-3.0)));
        assert_eq!(bottom_for(-1.0), -1.0);
    }
}
