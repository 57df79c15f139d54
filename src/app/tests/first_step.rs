//! `beachline FILE --step=N`

use super::platform::Sandbox;
use super::*;

/// Three sites and one circle event make four steps.
fn triangle_at(step: usize) -> Window {
    let sandbox = Sandbox::default();
    sandbox.put("triangle.csv", "0,3\n4,2\n1,0\n");
    let opening = Opening::read(&sandbox, Path::new("triangle.csv"), Default::default()).unwrap();
    Window::launch_with(sandbox, Settings::default(), Some(Ok(opening.at_step(Some(step)))))
}

#[test]
fn a_scene_opens_at_the_step_that_is_named() {
    for step in 0..=4 {
        let window = triangle_at(step);
        assert_eq!(window.playback().cursor(), step as f64);
        assert!(!window.shows("No such step"));
    }
}

#[test]
fn a_step_beyond_the_last_is_reported_once() {
    let mut window = triangle_at(5);
    assert!(window.shows("There is no step 5: this scene has 4 steps."));
    assert_eq!(window.position(), 4);

    window.click("OK");
    window.drag((4.0, 2.0), (3.0, 2.0));
    assert!(!window.shows("There is no step"));
}
