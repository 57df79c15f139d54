//! The view follows the steps, and what is too far or too small gets an arrow or an inset.

use super::*;
use crate::app::canvas::command::CanvasCommand;
use crate::app::player::command::PlayCommand;
use crate::app::teaching::command::TeachCommand;

/// The step of the one circle event of [`flat_triangle`].
const CIRCLE_EVENT: usize = 4;

/// Three points. The smaller their `rise`, the further below them are their vertex and its event.
fn flat_triangle(rise: f64) -> [Shape; 3] {
    [point(0.0, 0.0), point(5.0, rise), point(10.0, -0.5)]
}

/// The third point is only just above the fourth, so its wave is still thin where the line rests.
fn near_tie(gap: f64) -> [Shape; 4] {
    [point(5.0, 6.0), point(1.0, 5.0), point(5.5, 3.0), point(10.0, 3.0 - gap)]
}

impl Window {
    fn at_step_of(shapes: &[Shape], step: usize) -> Self {
        let mut window = Self::with(shapes);
        window.key(Key::Home);
        window.repeat_key(Key::ArrowRight, step);
        window
    }

    fn event_place(&self) -> Point {
        self.playback().sweep().unwrap().last_step().unwrap().at
    }

    fn canvas_says(&self, words: &str) -> bool {
        self.panes()[0].texts.iter().any(|painted| painted.text.contains(words))
    }
}

#[test]
fn the_view_glides_to_a_vertex_and_back_and_otherwise_stays() {
    let mut window = Window::at_step_of(&flat_triangle(1.5), 0);
    let home = window.frame();
    window.key(Key::ArrowRight);
    assert_eq!(window.frame(), home);
    window.repeat_key(Key::ArrowRight, CIRCLE_EVENT - 2);

    let mut widths = vec![window.frame().width()];
    window.app_mut().run(PlayCommand::Forward.into());
    for _ in 0..8 {
        window.0.step();
        widths.push(window.frame().width());
    }
    widths.dedup();
    assert!(widths.is_sorted() && widths.len() > 2, "{widths:?}");
    assert!(!home.contains(window.event_place()));
    assert!(window.frame().contains(window.event_place()));
    assert_eq!(window.app().canvas.camera.chosen_frame(), None);

    window.key(Key::ArrowRight);
    assert_eq!(window.frame(), home);
}

#[test]
fn a_view_that_was_moved_stays_and_gets_arrows_until_it_is_fitted() {
    let mut window = Window::at_step_of(&flat_triangle(1.5), CIRCLE_EVENT - 1);
    window.app_mut().run(CanvasCommand::ZoomIn.into());
    window.settle();
    let chosen = window.frame();
    window.key(Key::ArrowRight);
    assert_eq!(window.app().canvas.camera.chosen_frame(), Some(chosen));
    assert!(window.canvas_says("to the event"));

    window.key(Key::F);
    assert!(window.frame().contains(window.event_place()));
    assert!(!window.canvas_says("to the event"));
}

#[test]
fn what_is_too_far_gets_an_arrow_at_the_rim_on_its_side() {
    let mut window = Window::at_step_of(&flat_triangle(-0.2), 0);
    let home = window.frame();
    window.repeat_key(Key::ArrowRight, CIRCLE_EVENT);
    assert_eq!(window.frame(), home);
    let canvas = &window.panes()[0];
    let label = canvas.texts.iter().find(|painted| painted.text == "to the event and the new vertex").unwrap();
    assert!(canvas.frame.max.y - label.ink.max.y < 100.0);
}

#[test]
fn dragging_the_line_or_a_shape_never_moves_the_view() {
    let mut window = Window::at_step_of(&flat_triangle(1.5), CIRCLE_EVENT);
    let zoomed_out = window.frame();
    let line = window.playback().sweep().unwrap().drawn_height().unwrap();
    window.drag((12.0, line), (12.0, 0.7));
    assert_eq!((window.position(), window.frame()), (1, zoomed_out));

    window.drag((5.0, 1.5), (5.0, 0.3));
    assert_eq!((window.position(), window.frame()), (0, zoomed_out));
    window.key(Key::ArrowRight);
    assert!(window.frame().width() < zoomed_out.width());
}

#[test]
fn an_open_question_has_the_fitted_view_and_no_inset() {
    let mut window = Window::at_step_of(&near_tie(1e-4), 0);
    let home = window.frame();
    window.app_mut().run(TeachCommand::TogglePredict.into());
    window.settle();
    for step in 1..=window.playback().len() {
        window.app_mut().player.jump(step as f64);
        window.settle();
        assert_eq!((window.position(), window.frame(), window.panes().len()), (step, home, 1));
    }
}

#[test]
fn a_thin_wave_is_magnified_in_an_inset_that_hides_no_site_and_takes_no_click() {
    let shapes = near_tie(1e-4);
    let mut window = Window::at_step_of(&shapes, 3);
    let panes = window.panes();
    let [canvas, inset] = &panes[..] else { panic!("no inset") };
    assert!(inset.view.scale > 2.0 * canvas.view.scale);
    assert!(inset.texts.iter().any(|painted| painted.text.starts_with('×')));
    assert!(shapes.iter().all(|shape| canvas.has_mark_at(shape.as_point().unwrap())));

    let under_inset = canvas.view.world_from_screen(inset.frame.center() - canvas.frame.min.to_vec2());
    window.hover((under_inset.x, under_inset.y));
    assert_eq!(window.app().canvas.pointer_text(), None);
}

#[test]
fn the_inset_of_a_sharp_corner_shows_the_corner() {
    let corner = Point::new(5.0, 8.0);
    let sides = [4.0, 8.0].map(|x| Shape::Segment { from: corner, to: Point::new(x, 0.0) });
    let panes = Window::at_step_of(&sides, 1).panes();
    assert!(panes[1].has_mark_at(corner));
}

#[test]
fn a_wide_wave_and_an_exact_tie_have_no_inset() {
    for gap in [1.0, 0.0] {
        assert_eq!(Window::at_step_of(&near_tie(gap), 3).panes().len(), 1, "{gap}");
    }
}

#[test]
fn the_tag_of_the_sweep_line_covers_no_point() {
    let mut window = Window::at_step_of(&flat_triangle(1.5), 1);
    let tag_of = |window: &Window| {
        window.panes().remove(0).texts.into_iter().find(|painted| painted.text.contains("sweep line")).unwrap().ink
    };
    let canvas = &window.panes()[0];
    let at = canvas.view.world_from_screen(tag_of(&window).center() - canvas.frame.min.to_vec2());
    window.key(Key::P);
    window.tap((at.x, at.y - 2.0));
    window.key(Key::V);
    window.drag((at.x, at.y - 2.0), (at.x, at.y));

    let added = window.shapes()[3].as_point().unwrap();
    assert!(added.distance(at) < 0.1);
    assert!(!tag_of(&window).inflated(8.0).contains(canvas.window_from_world(added)));
}
