//! Presentation mode: its panels, and a class given with a clicker.

use egui::vec2;

use super::*;
use crate::app::presentation::command::PresentCommand;
use crate::app::teaching::command::TeachCommand;
use crate::app::teaching::lessons::{self, CLASSES, Lesson};
use crate::panels::{PanelArrangement, PanelKind, PanelPainter, PanelSet};
use crate::picture::{Item, Palette, Phase};

const PRESENT: Key = Key::F5;
const NEXT: Key = Key::PageDown;
const PREVIOUS: Key = Key::PageUp;
const BY_PHASES: Key = Key::H;

impl Window {
    /// Presents a lesson from its start.
    fn presenting(lesson: Lesson) -> Self {
        let mut window =
            Self::launch_with(Desktop::default(), Settings::default(), Some(Ok(lessons::open(lesson.index()))));
        window.key(PRESENT);
        window
    }

    fn open_lesson(&self) -> Option<Lesson> {
        Lesson::of(self.document().scene())
    }

    fn switch_on(&mut self, kind: PanelKind, key: Key) {
        if !self.app().presentation.panels().has(kind) {
            self.key(key);
        }
    }
}

fn lesson(number: usize) -> Lesson {
    lessons::in_teaching_order().find(|lesson| lesson.number() == number).unwrap()
}

/// The fourth point splits an arc of p1, and makes a false alarm of its circle event.
fn presenting_a_false_alarm() -> Window {
    let mut window = Window::with(&[point(4.5, 7.0), point(2.0, 5.0), point(7.0, 4.8), point(4.4, 4.0)]);
    window.key(Key::Home);
    window.key(PRESENT);
    window.repeat_key(NEXT, 4);
    window
}

const PANELS: [(Key, &str); 4] = [
    (Key::Q, "circle p2 p1 p3"),
    (Key::K, "else, if it is a site: (current line)"),
    (Key::B, "Breakpoint p4 | p1"),
    (Key::E, "e5: origin none, twin e6"),
];

#[test]
fn each_panel_has_one_key_and_leaves_the_window_as_it_was() {
    let mut window = presenting_a_false_alarm();
    for (key, text) in PANELS {
        assert!(!window.shows(text), "{text}");
        window.key(key);
        assert!(window.shows(text), "{text}");
    }
    window.click_containing("Q Queue");
    assert!(!window.shows("Event queue"));

    window.key(Key::Escape);
    assert!(!window.shows("Breakpoint p4 | p1"));
    assert!(!window.shows("twin e6"));
}

#[test]
fn all_panels_fit_beside_the_canvas_of_any_projector() {
    let mut window = presenting_a_false_alarm();
    for (key, _) in PANELS {
        window.key(key);
    }
    for size in [vec2(1024.0, 768.0), vec2(1280.0, 800.0), vec2(1920.0, 1080.0)] {
        window.0.set_size(size);
        window.settle();
        let screen = egui::Rect::from_min_size(Pos2::ZERO, size);
        let canvas = window.canvas_rect();
        assert!(canvas.width() > 0.38 * size.x && canvas.height() > 0.5 * size.y, "{canvas} in {size}");
        for (_, text) in PANELS {
            let row = window.0.get_by_label_contains(text).rect();
            assert!(screen.contains_rect(row) && !canvas.intersects(row), "{text} at {row} in {size}");
            assert!(row.height() >= size.y / 40.0, "{text} is {} high in {size}", row.height());
        }
        // Of the branches that are not taken.
        assert!(window.shows("append an arc on the right") && window.shows("remove the arc"), "{size}");
    }
}

#[test]
fn the_other_algorithms_have_their_own_panels() {
    let mut window = Window::presenting(lesson(28));
    window.switch_on(PanelKind::Queue, Key::Q);
    window.switch_on(PanelKind::Pseudocode, Key::K);
    window.repeat_key(NEXT, 2);
    assert!(window.shows("c2 at depth 2"));
    assert!(window.shows("open: split an interval (current line)"));

    window.key(Key::E);
    assert!(window.shows("Only the textbook sweep"));
}

#[test]
fn page_down_alone_gives_a_class_with_each_lessons_notes_and_panels() {
    let first = CLASSES[0].lessons().next().unwrap();
    let mut window = Window::presenting(first);
    for lesson in CLASSES[0].lessons() {
        assert!(window.open_lesson() == Some(lesson), "lesson {}", lesson.number());
        let scene = lesson.scene();
        assert!(window.shows(&format!("{}  {}", lesson.number(), scene.title)));
        assert!(window.shows(&scene.notes), "lesson {}", lesson.number());
        let asked = PanelKind::ALL.into_iter().filter(|kind| scene.show.panels.iter().any(|key| key == kind.key()));
        assert_eq!(window.app().presentation.panels(), PanelSet::from_iter(asked), "lesson {}", lesson.number());

        // Presses that come faster than the line glides must all count.
        let steps_left = (window.playback().end() - window.playback().cursor()) as usize;
        for _ in 0..steps_left {
            window.0.key_press(NEXT);
        }
        window.settle();
        // A stop at a search takes a press of its own.
        while scene.show.panels.iter().any(|key| key == "search") && !window.playback().is_finished() {
            window.key(NEXT);
        }
        assert!(window.playback().is_finished() && window.open_lesson() == Some(lesson));
        assert!(window.shows(&scene.notes), "the end of lesson {}", lesson.number());
        window.key(NEXT);
    }
    assert!(window.open_lesson() == CLASSES[1].lessons().next());
    assert_eq!(window.position(), 0);

    window.key(PREVIOUS);
    assert!(window.open_lesson() == CLASSES[0].lessons().last());
    assert!(window.playback().is_finished());
}

#[test]
fn the_end_of_an_inexact_run_tells_what_went_wrong() {
    let mut window = Window::presenting(lesson(47));
    window.key(Key::End);
    assert!(window.shows("The diagram comes out wrong"));
}

#[test]
fn a_double_press_at_the_end_skips_no_lesson() {
    let mut window = Window::presenting(lesson(1));
    window.key(Key::End);
    for _ in 0..2 {
        window.app_mut().run(PresentCommand::Next.into());
    }
    window.settle();
    assert!(window.open_lesson() == lesson(1).next());
}

#[test]
fn the_clicker_asks_before_it_leaves_unsaved_work() {
    let mut window = Window::presenting(lesson(1));
    window.key(Key::CloseBracket);
    window.chord(Modifiers::ALT, Key::ArrowUp);
    let edited = window.shapes();
    window.key(Key::End);
    window.repeat_key(NEXT, 2);
    assert!(window.shows("Save your changes?"));
    assert_eq!(window.shapes(), edited);

    window.click("Discard");
    assert!(window.open_lesson() == lesson(1).next());
}

#[test]
fn the_clicker_leaves_a_lesson_only_during_a_presentation() {
    let mut window = Window::presenting(lesson(1));
    window.key(Key::Escape);
    window.key(Key::End);
    window.key(NEXT);
    assert!(window.open_lesson() == Some(lesson(1)));
}

#[test]
fn by_phases_the_clicker_shows_each_line_and_then_the_step_and_comes_back_the_same_way() {
    let mut window = presenting_a_false_alarm();
    window.key(Key::Home);
    window.key(BY_PHASES);
    let stop = |window: &Window| (window.position(), window.playback().phase(), window.playback().is_finished());
    let mut stops = vec![stop(&window)];
    while !window.playback().is_finished() && stops.len() < 100 {
        window.key(NEXT);
        stops.push(stop(&window));
    }
    let of_the_fourth: Vec<Option<Phase>> = stops.iter().filter(|stop| stop.0 == 4).map(|stop| stop.1).collect();
    let lines = [Phase::Locate, Phase::FalseAlarms, Phase::Splice, Phase::Edges, Phase::Neighbours];
    assert_eq!(of_the_fourth, Vec::from_iter(lines.map(Some).into_iter().chain([None])));

    for expected in stops.into_iter().rev() {
        assert_eq!(stop(&window), expected);
        window.key(PREVIOUS);
    }
}

#[test]
fn a_long_beach_line_is_shown_around_the_change() {
    let (mut window, newest_arc) = super::layout::with_a_long_beach_line();
    window.key(PRESENT);
    window.key(Key::B);
    assert!(window.shows(&newest_arc));
    assert!(window.shows("more to the left"));
    assert!(window.centres_of("Arc p").iter().all(|centre| (0.0..1280.0).contains(&centre.x)));
}

#[test]
fn the_notes_of_every_lesson_fit_on_the_smallest_projector() {
    let mut window = Window::presenting(lesson(1));
    window.0.set_size(vec2(1024.0, 768.0));
    for lesson in lessons::in_teaching_order() {
        window.app_mut().run(TeachCommand::OpenLesson(lesson.index()).into());
        window.settle();
        let notes = window.0.get_by_label_contains(&lesson.scene().notes).rect();
        assert!(notes.bottom() <= 768.0, "lesson {} ends at {}", lesson.number(), notes.bottom());
    }
}

#[test]
fn long_names_on_the_strip_keep_type_that_can_be_read() {
    const EM: f64 = 17.0;
    let circles: Vec<Shape> = (0..4).map(|n| circle(f64::from(n), 0.1 * f64::from(n), 2.0)).collect();
    let mut playback = Window::with(&circles).playback().clone();
    let only_tree = PanelSet::from_iter([PanelKind::Tree]);
    let arrangement = PanelArrangement::new(only_tree, &playback, beachline::Vec2::new(660.0, 600.0), EM);
    let mut longest_name = 0;
    for step in 1..=playback.len() {
        playback.go_to(step as f64).unwrap();
        let drawing = arrangement.draw(Palette::LIGHT.paper, PanelPainter::new(&playback, &Palette::LIGHT, EM, None));
        for chip in drawing.spots.iter().filter(|spot| spot.label.starts_with("Wave")) {
            let name = drawing.items.iter().find_map(|item| match item {
                Item::CentredText { center, text, size, is_bold, .. } if chip.frame.contains(*center) => {
                    Some((text, *size, crate::type_face::width(text, *is_bold) * size))
                }
                _ => None,
            });
            let (text, size, width) = name.unwrap();
            assert!(size >= 0.75 * EM && width < chip.frame.width(), "{text} at {size} in step {step}");
            longest_name = longest_name.max(text.chars().count());
        }
    }
    assert!(longest_name >= 7);
}
