//! Moving through a run: by steps, by playing and by dragging.

use super::*;
use crate::app::teaching::lessons;

impl Window {
    pub(super) fn repeat_key(&mut self, key: Key, times: usize) {
        for _ in 0..times {
            self.key(key);
        }
    }
}

#[test]
fn it_opens_mid_sweep() {
    let window = Window::launch(None);
    assert!(window.title().contains("Beachline"));
    assert!(window.shows("Circle event"));
    assert!(window.position() > 0);
    assert!(window.position() < window.playback().timeline().len());
}

#[test]
fn keys_and_buttons_step() {
    let mut window = Window::launch(None);
    let start = window.position();
    let step_count = window.playback().timeline().len();
    window.key(Key::ArrowRight);
    window.click("Next step");
    assert!(window.shows(&format!("Step {} of {step_count}", start + 2)));

    window.key(Key::ArrowLeft);
    assert_eq!(window.position(), start + 1);
}

#[test]
fn end_and_home_go_to_the_ends_of_the_run() {
    let mut window = Window::launch(None);
    window.key(Key::End);
    assert!(window.shows("Finished"));
    assert!(window.shows("No events are left."));

    window.key(Key::Home);
    assert!(window.shows("Step 0 of"));
    assert!(window.shows("0 waves"));
}

#[test]
fn space_plays_with_a_gliding_line_and_pauses() {
    let mut window = Window::launch(None);
    window.key(Key::Home);
    window.key(Key::Space);
    let mut cursors = Vec::new();
    for _ in 0..30 {
        window.0.step();
        cursors.push(window.playback().cursor());
    }
    assert!(cursors.is_sorted(), "the line went back: {cursors:?}");
    assert!(*cursors.last().unwrap() > 3.0, "the line is too slow: {cursors:?}");
    // A cursor with a fraction is between two events.
    assert!(cursors.iter().any(|cursor| cursor.fract() != 0.0), "the line only jumps: {cursors:?}");

    window.key(Key::Space);
    let paused_at = window.playback().cursor();
    window.0.run_steps(10);
    assert_eq!(window.playback().cursor(), paused_at);
}

#[test]
fn a_circle_event_far_below_keeps_nobody_waiting_and_leaves_the_view_alone() {
    // The points are almost on one line, so the circle through them is huge.
    let mut window = Window::with(&[point(0.0, 0.0), point(1.0, 1e-9), point(2.0, 0.0)]);
    let circle_event = &window.playback().timeline().ticks()[3];
    assert!(circle_event.height < -1e8);

    let on_screen_before = window.at((1.0, 0.0));
    window.key(Key::Home);
    window.key(Key::Space);
    window.0.run_steps(24);
    assert!(window.shows("Finished"));
    assert_eq!(window.at((1.0, 0.0)), on_screen_before);
}

/// The sweep line rests a little below the first of four points.
fn four_points_at_step_one() -> Window {
    let mut window = Window::with(&[point(0.0, 8.0), point(3.0, 6.0), point(1.0, 2.0), point(9.0, 0.0)]);
    window.key(Key::Home);
    window.key(Key::ArrowRight);
    window
}

#[test]
fn the_sweep_line_can_be_dragged() {
    let mut window = four_points_at_step_one();
    let height = window.playback().sweep().unwrap().drawn_height().unwrap();
    window.drag((6.0, height), (6.0, 4.0));
    assert!(window.shows("Step 2 of"));
    assert!(window.shows("3 arcs"));
}

#[test]
fn a_step_forward_from_just_below_an_event_is_the_next_step() {
    let mut window = four_points_at_step_one();
    let height = window.playback().sweep().unwrap().drawn_height().unwrap();
    window.drag((6.0, height), (6.0, 5.9));
    assert_eq!(window.position(), 2);
    window.key(Key::ArrowRight);
    assert_eq!(window.playback().cursor(), 3.0);
}

#[test]
fn w_draws_the_whole_parabolas() {
    let mut window = four_points_at_step_one();
    window.key(Key::ArrowRight);
    let items_before = window.foreground().under.len();
    window.key(Key::W);
    assert!(window.app().shell.settings.layers.parabolas);
    assert_eq!(window.foreground().under.len(), items_before + 2);
}

#[test]
fn the_timeline_can_be_dragged() {
    let mut window = four_points_at_step_one();
    let timeline = window.0.get_by_label("Timeline").rect();
    let near_start = timeline.left_center() + egui::vec2(5.0, 0.0);
    let end = timeline.right_center();
    window.0.hover_at(near_start);
    window.0.drag_at(near_start);
    window.0.hover_at(end);
    window.0.drop_at(end);
    window.settle();
    assert!(window.shows("Finished"));
}

#[test]
fn a_false_alarm_stays_in_the_queue() {
    let mut window = Window::at_general_step("A false alarm", 3);
    assert!(window.shows("circle p2 p1 p3 · new"));
    assert!(!window.shows("· false alarm"));

    window.key(Key::ArrowRight);
    assert!(window.shows("circle p2 p1 p3 · false alarm"));
}

#[test]
fn there_is_a_lesson_for_each_bundled_scene() {
    let files = std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/scenes")).unwrap();
    assert_eq!(lessons::all().len(), files.count());
}

#[test]
fn every_lesson_steps_to_its_end_and_shows_its_captions() {
    let mut window = Window::launch(None);
    for lesson in lessons::all() {
        let title = &lesson.title;
        window.lesson(title);
        assert!(window.shows(&lesson.notes), "{title}");

        window.key(Key::Home);
        let step_count = window.playback().len();
        let mut captions_seen = 0;
        for step in 1..=step_count {
            window.key(Key::ArrowRight);
            assert!(window.shows(&format!("Step {step} of {step_count}")), "{title}, step {step}");
            captions_seen += lesson.captions.iter().filter(|caption| window.shows(&caption.text)).count();
        }
        assert_eq!(captions_seen, lesson.captions.len(), "{title}");

        window.key(Key::ArrowRight);
        assert!(window.shows("Finished"), "{title}");
    }
}
