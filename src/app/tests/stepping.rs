use super::*;
use crate::app::teaching::lessons;

#[test]
fn it_opens_mid_sweep_and_keys_and_buttons_step() {
    let mut window = Window::launch(None);
    let (start, steps) = (window.position(), window.playback().timeline().len());
    assert!(window.shows("Circle event") && 0 < start && start < steps);
    assert!(window.title().contains("Beachline"));
    window.key(Key::ArrowRight);
    window.click("Next step");
    assert!(window.shows(&format!("Step {} of {steps}", start + 2)));
    window.key(Key::ArrowLeft);
    assert_eq!(window.position(), start + 1);
    window.key(Key::End);
    assert!(window.shows("Finished") && window.shows("No events are left."));
    window.key(Key::Home);
    assert!(window.shows("Step 0 of") && window.shows("0 waves"));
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
    assert!(cursors.is_sorted() && cursors[29] > 3.0 && cursors.iter().any(|cursor| cursor.fract() != 0.0));
    window.key(Key::Space);
    let paused = window.playback().cursor();
    window.0.run_steps(10);
    assert_eq!(window.playback().cursor(), paused);
}

#[test]
fn a_circle_event_far_below_keeps_nobody_waiting_and_leaves_the_view_alone() {
    let mut window = Window::with(&[point(0.0, 0.0), point(1.0, 1e-9), point(2.0, 0.0)]);
    let view = window.at((1.0, 0.0));
    assert!(window.playback().timeline().ticks()[3].height < -1e8);
    window.key(Key::Home);
    window.key(Key::Space);
    window.0.run_steps(24);
    assert!(window.shows("Finished"));
    assert_eq!(window.at((1.0, 0.0)), view);
}

#[test]
fn the_sweep_line_and_the_timeline_can_be_dragged() {
    let mut window = Window::with(&[point(0.0, 8.0), point(3.0, 6.0), point(1.0, 2.0), point(9.0, 0.0)]);
    window.key(Key::Home);
    window.key(Key::ArrowRight);
    window.drag((6.0, 8.0), (6.0, 4.0));
    assert!(window.shows("Step 2 of") && window.shows("3 waves"));
    let track = window.0.get_by_label("Timeline").rect();
    window.0.hover_at(track.left_center() + egui::vec2(5.0, 0.0));
    window.0.drag_at(track.left_center() + egui::vec2(5.0, 0.0));
    window.0.hover_at(track.right_center());
    window.0.drop_at(track.right_center());
    window.settle();
    assert!(window.shows("Finished"));
}

#[test]
fn a_false_alarm_stays_in_the_queue() {
    let mut window = Window::launch(None);
    window.lesson("A false alarm");
    for _ in 0..3 {
        window.key(Key::ArrowRight);
    }
    assert!(window.shows("circle wave of p1") && !window.shows("· false alarm"));
    window.key(Key::ArrowRight);
    assert!(window.shows("circle p1 · false alarm"));
}

#[test]
fn every_lesson_steps_to_its_end() {
    let mut window = Window::launch(None);
    let files = std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/scenes")).unwrap().count();
    assert_eq!(lessons::all().len(), files);
    for lesson in lessons::all() {
        window.lesson(&lesson.title);
        assert!(window.shows(&lesson.notes));
        window.key(Key::Home);
        let mut captions_seen = 0;
        let steps = window.playback().len();
        for step in 1..=steps {
            window.key(Key::ArrowRight);
            assert!(window.shows(&format!("Step {step} of {steps}")), "{}", lesson.title);
            captions_seen += lesson.captions.iter().filter(|caption| window.shows(&caption.text)).count();
        }
        assert_eq!(captions_seen, lesson.captions.len(), "{}", lesson.title);
        window.key(Key::ArrowRight);
        assert!(window.shows("Finished"), "{}", lesson.title);
    }
}
