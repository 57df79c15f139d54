//! Taps, drags and pinches, sent as eframe sends them in a browser.

use egui::{TouchDeviceId, TouchId, TouchPhase, Vec2, vec2};

use super::handheld::{PHONE, SMALL_PHONE};
use super::*;
use crate::app::cones::command::ConesCommand;
use crate::app::teaching::command::TeachCommand;

/// A finger misses by this much, which is out of the mouse's reach.
const MISS: Vec2 = vec2(10.0, -9.0);
const DRAG_STEPS: u8 = 3;

impl Window {
    /// One frame in which a finger lands, moves or lifts. For any finger, eframe also presses or releases the button.
    pub(super) fn finger(&mut self, id: u64, phase: TouchPhase, pos: Pos2) {
        let modifiers = Modifiers::NONE;
        let button = |pressed| Event::PointerButton { pos, button: PointerButton::Primary, pressed, modifiers };
        let events = &mut self.0.input_mut().events;
        match phase {
            TouchPhase::Start => events.push(button(true)),
            TouchPhase::Move => events.push(Event::PointerMoved(pos)),
            TouchPhase::End => events.extend([button(false), Event::PointerGone]),
            TouchPhase::Cancel => {}
        }
        events.push(Event::Touch { device_id: TouchDeviceId(0), id: TouchId(id), phase, pos, force: None });
        self.0.step();
    }

    pub(super) fn tap_at(&mut self, pos: Pos2) {
        self.finger(0, TouchPhase::Start, pos);
        self.lift(0, pos);
    }

    fn lift(&mut self, id: u64, pos: Pos2) {
        self.finger(id, TouchPhase::End, pos);
        self.settle();
    }

    fn slide(&mut self, id: u64, from: Pos2, to: Pos2) {
        for step in 1..=DRAG_STEPS {
            self.finger(id, TouchPhase::Move, from.lerp(to, f32::from(step) / f32::from(DRAG_STEPS)));
        }
    }

    /// The finger stays down.
    fn start_swipe(&mut self, from: Pos2, to: Pos2) {
        self.finger(0, TouchPhase::Start, from);
        self.slide(0, from, to);
    }

    pub(super) fn swipe(&mut self, from: Pos2, to: Pos2) {
        self.start_swipe(from, to);
        self.lift(0, to);
    }

    pub(super) fn hold(&mut self, pos: Pos2) {
        self.finger(0, TouchPhase::Start, pos);
        self.0.run_steps(12);
    }

    pub(super) fn pinch(&mut self, from: [Pos2; 2], to: [Pos2; 2]) {
        self.finger(0, TouchPhase::Start, from[0]);
        self.finger(1, TouchPhase::Start, from[1]);
        self.slide(0, from[0], to[0]);
        self.slide(1, from[1], to[1]);
        self.finger(0, TouchPhase::End, to[0]);
        self.lift(1, to[1]);
    }

    fn under(&self, pos: Pos2) -> (f64, f64) {
        let place = self.app().canvas.camera.world_from_window(pos).unwrap();
        (place.x, place.y)
    }

    /// Of a shape that is a point.
    fn site_on_screen(&self, shape: usize) -> Pos2 {
        let at = self.shapes()[shape].bounds().min;
        self.at((at.x, at.y))
    }

    fn selected(&self) -> Vec<usize> {
        self.document().selection().iter().copied().collect()
    }

    /// A place with nothing near it.
    fn paper(&self) -> Pos2 {
        self.canvas_rect().left_bottom() + vec2(20.0, -20.0)
    }

    fn on_sweep_line(&self) -> Pos2 {
        let height = self.playback().sweep().unwrap().drawn_height().unwrap();
        egui::pos2(20.0, self.at((0.0, height)).y)
    }
}

/// The highest of the widgets that can only be dragged.
fn cone_view(window: &Window) -> egui::Rect {
    let widgets = window.0.ctx.viewport(|viewport| viewport.prev_pass.widgets.clone());
    let dragged = widgets.layers().flat_map(|(_, widgets)| widgets).filter(|widget| widget.sense == egui::Sense::DRAG);
    dragged.map(|widget| widget.rect).min_by(|a, b| a.top().total_cmp(&b.top())).unwrap()
}

fn phone() -> Window {
    Window::handheld(PHONE, 3, 4)
}

#[test]
fn a_tap_selects_from_farther_than_a_click() {
    let mut window = phone();
    let beside_site = window.site_on_screen(0) + MISS;
    window.tap(window.under(beside_site));
    assert_eq!(window.selected(), [0; 0]);
    window.tap_at(beside_site);
    assert_eq!(window.selected(), [0]);
    assert_eq!(window.focus(), None);
    window.tap_at(window.paper());
    assert!(window.selected().is_empty() && !window.document().can_undo());
}

#[test]
fn a_drag_moves_a_shape_as_far_as_the_finger_in_one_step_of_undo() {
    let mut window = phone();
    let (shapes, site) = (window.shapes(), window.site_on_screen(0));
    let by = vec2(40.0, 10.0);
    window.swipe(site + MISS, site + MISS + by);
    assert!(window.site_on_screen(0).distance(site + by) < 1.0);
    window.touch(&["Undo"]);
    assert!(window.shapes() == shapes && !window.document().can_undo());
}

#[test]
fn a_drag_moves_the_sweep_line_or_else_pans() {
    let mut window = phone();
    let line = window.on_sweep_line() + vec2(0.0, 12.0);
    window.swipe(line, line + vec2(0.0, 90.0));
    assert!(window.position() > 4 && !window.shows("Fit"));

    let mut window = phone();
    let paper = window.paper();
    let place = window.under(paper);
    window.swipe(paper, paper + vec2(70.0, -30.0));
    assert!(window.at(place).distance(paper + vec2(70.0, -30.0)) < 0.1);
    assert!(window.position() == 4 && !window.document().can_undo());
    window.touch(&["Fit"]);
    assert!(window.at(place).distance(paper) < 30.0);
}

#[test]
fn both_fingers_of_a_pinch_keep_their_places_in_the_scene() {
    let mut window = phone();
    window.touch(&["Draw tab", "Point"]);
    let from = [window.site_on_screen(0), window.site_on_screen(0) + vec2(40.0, 30.0)];
    let to = [from[0] + vec2(-50.0, 5.0), from[0] + vec2(50.0, 80.0)];
    let places = from.map(|pos| window.under(pos));
    window.pinch(from, to);
    for (place, pos) in places.into_iter().zip(to) {
        assert!(window.at(place).distance(pos) < 0.1);
    }
    assert!(!window.document().can_undo() && window.selected().is_empty());
}

#[test]
fn the_tools_draw_by_taps_and_drags_and_a_button_deletes() {
    let mut window = phone();
    let count = window.shapes().len();
    window.touch(&["Draw tab", "Point"]);
    let start = window.paper();
    window.tap_at(start);
    window.touch(&["Circle"]);
    window.swipe(start + vec2(60.0, -10.0), start + vec2(85.0, -10.0));
    window.touch(&["Segment"]);
    for x in [150.0, 200.0, 260.0] {
        window.tap_at(start + vec2(x, -x / 20.0));
    }
    window.touch(&["Stop"]);
    let new = &window.shapes()[count..];
    assert!(
        matches!(new, [Shape::Point { .. }, Shape::Circle { .. }, Shape::Segment { .. }, Shape::Segment { .. }]),
        "{new:?}"
    );

    window.touch(&["Select"]);
    window.tap_at(window.site_on_screen(count));
    window.touch(&["Delete"]);
    assert_eq!(window.shapes().len(), count + 3);
}

#[test]
fn a_second_finger_or_the_system_calls_off_what_the_first_began() {
    type Place = fn(&Window) -> Pos2;
    let starts: [(&str, Place); 4] = [
        ("Select", |window| window.site_on_screen(0)),
        ("Select", Window::on_sweep_line),
        ("Point", Window::paper),
        ("Circle", Window::paper),
    ];
    for (tool, start) in starts {
        for is_by_system in [false, true] {
            let mut window = phone();
            window.touch(&["Draw tab", tool]);
            let state = |window: &Window| (window.shapes(), window.playback().cursor(), window.selected());
            let before = state(&window);
            let from = start(&window);
            let to = from + vec2(30.0, -40.0);
            window.start_swipe(from, to);
            assert_ne!(state(&window), before, "{tool}");

            if is_by_system {
                window.finger(0, TouchPhase::Cancel, to);
                window.settle();
            } else {
                window.finger(1, TouchPhase::Start, to + vec2(50.0, 0.0));
                window.finger(1, TouchPhase::End, to + vec2(50.0, 0.0));
                window.lift(0, to);
            }
            assert_eq!(state(&window), before, "{tool}");
            assert!(!window.document().can_undo() && window.app().editing.editor.is_idle(), "{tool}");
        }
    }
}

#[test]
fn a_second_finger_presses_no_button() {
    let mut window = phone();
    let next = window.place_of("Next step").center();
    window.pinch([next, window.paper()], [next, window.paper()]);
    window.pinch([window.paper(), next], [window.paper(), next]);
    assert_eq!(window.position(), 4);
}

#[test]
fn a_finger_whose_end_is_lost_locks_out_neither_the_next_one_nor_the_mouse() {
    let mut window = phone();
    let shapes = window.shapes();
    let site = window.site_on_screen(0);
    window.start_swipe(site, site + vec2(30.0, 0.0));
    window.0.run_steps(25);
    let next = window.place_of("Next step").center();
    window.finger(7, TouchPhase::Start, next);
    window.lift(7, next);
    assert_eq!((window.shapes(), window.position()), (shapes, 5));

    window.finger(8, TouchPhase::Start, window.paper());
    window.click("Previous step");
    window.click("Previous step");
    assert_eq!(window.position(), 4);
}

#[test]
fn a_resting_finger_lights_up_what_it_is_on_until_it_lifts() {
    let mut window = phone();
    window.touch(&["Queue tab"]);
    for place in [window.site_on_screen(0) + MISS, window.centres_of("circle p")[0]] {
        window.hold(place);
        assert!(window.focus().is_some());
        window.lift(0, place);
        assert!(window.focus().is_none() && window.selected().is_empty() && window.position() == 4);
    }
}

#[test]
fn a_drag_after_a_hold_selects_with_a_box() {
    let mut window = phone();
    let (from, to) = (window.paper(), window.canvas_rect().right_top() + vec2(-6.0, 6.0));
    window.hold(from);
    window.slide(0, from, to);
    window.lift(0, to);
    assert_eq!(window.selected().len(), window.shapes().len());
}

#[test]
fn a_probe_stays_where_it_was_tapped_until_its_tool_is_put_away() {
    let mut window = phone();
    window.touch(&["Draw tab", "Probe"]);
    let place = window.site_on_screen(0) + vec2(40.0, 20.0);
    window.tap_at(place);
    assert!(matches!(window.focus(), Some(Focus::Probe(at, _)) if at == window.under(place).into()));
    window.touch(&["Select"]);
    assert_eq!(window.focus(), None);
}

#[test]
fn a_tap_on_the_canvas_answers_a_question_and_a_drag_does_not() {
    let mut window = Window::handheld(PHONE, 4, 3);
    window.run_command(TeachCommand::TogglePredict);
    let site = loop {
        let question = window.app().teaching.quiz().unwrap().open_question().expect("no question is about a site");
        let site = question.choices.iter().find_map(|choice| match choice.focus? {
            Focus::Site(site) => Some(site),
            _ => None,
        });
        if let Some(site) = site {
            break window.playback().style().sites[site.index()].nearest(Point::default());
        }
        window.key(Key::ArrowRight);
        window.key(Key::ArrowRight);
    };
    let place = window.at((site.x, site.y));
    window.swipe(place, place + vec2(0.0, -20.0));
    assert!(!window.shows("The answer given"));
    window.tap_at(window.at((site.x, site.y)) + MISS);
    assert!(window.shows("The answer given"));
}

#[test]
fn a_tap_that_closes_a_menu_draws_nothing() {
    let mut window = phone();
    window.touch(&["Draw tab", "Point", "Menu"]);
    window.tap_at(window.canvas_rect().right_center() - vec2(20.0, 0.0));
    assert!(!window.shows("Algorithm") && !window.document().can_undo());
}

#[test]
fn a_list_is_scrolled_by_a_drag_that_picks_nothing() {
    let mut window = Window::handheld(SMALL_PHONE, 4, 1);
    window.touch(&["Queue tab"]);
    let row = window.centres_of("site p4 at")[0];
    let goal = row - vec2(0.0, 45.0);
    window.start_swipe(row, goal);
    // The rows are laid out before the area is moved.
    window.0.step();
    assert!(window.centres_of("site p4 at")[0].distance(goal) < 2.0);
    window.lift(0, goal);
    assert_eq!((window.position(), window.focus()), (1, None));
}

#[test]
fn one_finger_turns_the_cones_and_two_zoom_them_about_their_middle() {
    let mut window = phone();
    window.run_command(ConesCommand::Toggle);
    let view = cone_view(&window);
    let eye = |window: &Window| (window.app().cones.eye.orientation, window.app().cones.eye.framing);
    let (orientation, framing) = eye(&window);

    let middle = view.center() + vec2(32.0, 0.0);
    let apart = |gap: f32| [middle - vec2(gap, 0.0), middle + vec2(gap, 0.0)];
    window.pinch(apart(30.0), apart(60.0));
    assert_eq!(eye(&window).0, orientation);
    let wanted = framing.zoomed(2.0, beachline::Vec2::new(32.0, 0.0));
    assert_eq!(format!("{:.2?}", eye(&window).1).replace("-0.00", "0.00"), format!("{wanted:.2?}"));

    window.swipe(middle, middle + vec2(40.0, 0.0));
    assert_ne!(eye(&window).0, orientation);
    window.touch(&["Canvas"]);
    assert!(!window.app().shell.settings.shows_cones);
}
