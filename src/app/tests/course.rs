//! The classes, what a lesson asks of the window, and that the lessons say what is true.

use std::ops::ControlFlow;

use beachline::algorithms::Algorithm;
use beachline::textbook::Arithmetic;
use beachline::{Point, Scene, Vec2};
use egui::Key;

use super::{Window, circle, point};
use crate::app::player::command::PlayCommand;
use crate::app::settings::{Drawer, Settings};
use crate::app::teaching::command::TeachCommand;
use crate::app::teaching::lessons::{self, CLASSES, Lesson};
use crate::overlays;
use crate::overlays::show::SceneTopic;
use crate::picture::{Hues, Item, Layers, Look, MarkShape, Palette, Viewport};
use crate::playback::queue_rows::QueueRow;
use crate::playback::{Extras, Playback, Setup};

const DOZEN: usize = 4;
const PLAIN_SWEEP: usize = 35;
const ONE_PARABOLA: usize = 36;
const ENVELOPE: usize = 37;
const TREE: usize = 38;
const EDGE_LIST: usize = 39;
const BOUNDING_BOX: usize = 40;
const RUNNING_TIME: usize = 41;
const SORTING: usize = 42;
const TOP_ROW: usize = 43;
const UNDER_BREAKPOINT: usize = 44;
const COCIRCULAR: usize = 45;
const COLLINEAR: usize = 46;
const ROUNDING: usize = 47;
const TRIPLES: usize = 50;

const TOGGLE_COUNTS: Key = Key::I;

impl Window {
    fn open_lesson_number(&mut self, number: usize) {
        self.app_mut().run(TeachCommand::OpenLesson(number - 1).into());
        self.settle();
    }

    /// What would be written if the window closed now.
    fn settings_to_store(&self) -> Settings {
        let shell = &self.app().shell;
        shell.stage.own_settings(&shell.settings)
    }
}

fn scene(number: usize) -> &'static Scene {
    &lessons::all()[number - 1]
}

fn run(number: usize, arithmetic: Arithmetic, step: usize) -> Playback {
    let mut setup = Setup::new(Algorithm::Textbook, 0.0);
    setup.arithmetic = arithmetic;
    let mut playback =
        Playback::new(scene(number), setup, &Hues::default(), &mut |_| ControlFlow::Continue(())).unwrap();
    playback.go_to(playback.end().min(step as f64)).unwrap();
    playback
}

fn beach_line(number: usize, step: usize) -> String {
    let playback = run(number, Arithmetic::Exact, step);
    let names: Vec<String> =
        playback.sweep().unwrap().waves().iter().map(|wave| playback.names().site(wave.site())).collect();
    names.join(" ")
}

/// The triples whose events a step queues, and those whose events it strikes out.
fn queued_and_cancelled(number: usize, step: usize) -> [Vec<String>; 2] {
    let playback = run(number, Arithmetic::Exact, step);
    let step = playback.sweep().unwrap().last_step().unwrap();
    [&step.queued, &step.cancelled]
        .map(|events| events.iter().map(|&event| QueueRow::of(event, &playback).subject).collect())
}

fn vertices(number: usize) -> Vec<Point> {
    let playback = run(number, Arithmetic::Exact, 0);
    let recording = playback.textbook().unwrap().recording();
    let made = recording.edge_list_after(playback.len()).vertices();
    made.map(|vertex| recording.circle_of(vertex).center).collect()
}

/// What a lesson's figure writes into the picture.
fn figure_labels(number: usize, step: usize) -> Vec<String> {
    let view = Viewport::fitting(Viewport::framing(&scene(number).shapes), Vec2::new(1200.0, 900.0));
    let mut playback = run(number, Arithmetic::Exact, step);
    let mut labels_with = |layers: Layers| -> Vec<String> {
        let look = Look { view, palette: &Palette::LIGHT, layers, weight: 1.0 };
        let items = playback.foreground(None, 1.0, Extras::default(), &look).into_items();
        items.filter_map(|item| if let Item::Label { text, .. } = item { Some(text) } else { None }).collect()
    };
    let plain = labels_with(Layers::default());
    let mut labels = labels_with(SceneTopic::of(scene(number), &mut Vec::new()).overlays.added_to(Layers::default()));
    labels.retain(|label| !plain.contains(label));
    labels
}

#[test]
fn each_lesson_is_in_one_class_and_knows_its_neighbours() {
    let order: Vec<Lesson> = lessons::in_teaching_order().collect();
    let mut numbers: Vec<usize> = order.iter().map(|lesson| lesson.number()).collect();
    numbers.sort_unstable();
    assert_eq!(numbers, Vec::from_iter(1..=lessons::all().len()));

    assert_eq!(order[0], lessons::first());
    assert_eq!(order[0].previous(), None);
    assert_eq!(order[order.len() - 1].next(), None);
    for pair in order.windows(2) {
        assert_eq!(pair[0].next(), Some(pair[1]));
        assert_eq!(pair[1].previous(), Some(pair[0]));
    }
}

#[test]
fn each_file_is_known_as_the_lesson_of_its_number_and_opens_without_a_warning() {
    for entry in std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/scenes")).unwrap() {
        let entry = entry.unwrap();
        let name = entry.file_name().into_string().unwrap();
        let mut loaded = Scene::load(entry.path()).unwrap();
        assert_eq!(Lesson::of(&loaded.scene).map(Lesson::number), name[..2].parse().ok(), "{name}");
        SceneTopic::of(&loaded.scene, &mut loaded.warnings);
        assert!(loaded.warnings.is_empty(), "{name}: {:?}", loaded.warnings);
    }
    assert_eq!(Lesson::of(&Scene::default()), None);
}

#[test]
fn the_page_of_the_course_has_every_class_and_lesson_in_order() {
    let mut rest = include_str!("../../../docs/course.md");
    for class in &CLASSES {
        let rows = class.lessons().map(|lesson| format!("| {} | {} |", lesson.number(), lesson.scene().title));
        for wanted in [class.title.to_owned()].into_iter().chain(rows) {
            rest = rest.split_once(&wanted).unwrap_or_else(|| panic!("{wanted} is missing or out of order")).1;
        }
    }
}

#[test]
fn the_gallery_states_the_aim_of_each_class() {
    let mut window = Window::launch(None);
    window.click("Lessons");
    assert!(CLASSES.iter().all(|class| window.shows(class.title) && window.shows(class.aim)));
}

#[test]
fn what_a_lesson_switches_goes_back_and_is_never_stored() {
    let mut window = Window::launch(None);
    let own = window.app().shell.settings.clone();
    type IsShown = fn(&Settings) -> bool;
    let cases: [(usize, IsShown); 4] = [
        (ENVELOPE, |settings| settings.layers.parabolas && !settings.layers.pending_events),
        (TREE, |settings| settings.shows_tree && !settings.layers.parabolas),
        (EDGE_LIST, |settings| settings.drawer == Some(Drawer::EdgeList) && !settings.shows_tree),
        (RUNNING_TIME, |settings| settings.drawer == Some(Drawer::Counts)),
    ];
    for (number, is_shown) in cases {
        window.open_lesson_number(number);
        assert!(is_shown(&window.app().shell.settings), "{number}");
        assert_eq!(window.settings_to_store(), own, "{number}");
    }
    window.open_lesson_number(1);
    assert_eq!(window.app().shell.settings, own);
}

#[test]
fn what_the_person_switches_outlasts_a_lesson() {
    let mut window = Window::launch(None);
    window.key(Key::B);
    window.open_lesson_number(TREE);
    window.open_lesson_number(EDGE_LIST);
    window.key(Key::F6);
    window.open_lesson_number(1);
    let stored = window.settings_to_store();
    assert!(stored.shows_tree);
    assert_eq!(stored.drawer, Some(Drawer::Debug));
}

#[test]
fn a_saved_lesson_asks_for_the_same_layers_panels_and_arithmetic() {
    let folder = tempfile::tempdir().unwrap();
    let mut window = Window::launch(None);
    for number in [ENVELOPE, EDGE_LIST, ROUNDING] {
        let path = folder.path().join(format!("{number}.ron"));
        window.open_lesson_number(number);
        window.ctrl(Key::S);
        window.enter_path(&path);
        let topic_of = |scene: &Scene| SceneTopic::of(scene, &mut Vec::new()).staging;
        assert_eq!(topic_of(&Scene::load(&path).unwrap().scene), topic_of(scene(number)), "{number}");
    }
}

#[test]
fn a_plain_sweep_is_wrong_before_it_sees_the_site_that_makes_it_so() {
    assert_eq!(figure_labels(PLAIN_SWEEP, 2), ["nearer to p3"]);
    assert_eq!(figure_labels(PLAIN_SWEEP, 3), ["drawn in vain"]);
    assert!(figure_labels(PLAIN_SWEEP, 4).is_empty());
}

#[test]
fn places_on_the_parabola_are_as_far_from_the_site_as_from_the_line() {
    let lengths = figure_labels(ONE_PARABOLA, 1);
    assert!(matches!(&lengths[..], [a, b, c, d] if a == b && c == d && a != c), "{lengths:?}");
}

#[test]
fn the_captions_name_the_beach_lines_that_there_are() {
    assert_eq!(beach_line(ENVELOPE, 3), "p1 p3 p1 p2 p1");
    assert_eq!(beach_line(ENVELOPE, 4), "p1 p3 p2 p1");
    assert_eq!(beach_line(TREE, 5), "p1 p3 p2 p4 p2 p1");
    assert_eq!(beach_line(TOP_ROW, 2), "p1 p2");
    assert_eq!(beach_line(UNDER_BREAKPOINT, 3), "p1 p3 p1 p2 p1");
    assert_eq!(beach_line(COLLINEAR, 4), "p1 p2 p3 p4 p3 p2 p1");
}

#[test]
fn of_two_triples_on_one_circle_only_the_one_that_turns_right_is_queued() {
    assert_eq!(beach_line(TRIPLES, 3), "p1 p2 p3 p2 p1");
    assert_eq!(queued_and_cancelled(TRIPLES, 3)[0], ["p1 p2 p3"]);
    assert_eq!(beach_line(TRIPLES, 4), "p1 p3 p2 p1");
    assert!(queued_and_cancelled(TRIPLES, 4)[0].is_empty());
}

#[test]
fn the_dozen_points_have_both_kinds_of_false_alarm() {
    assert_eq!(queued_and_cancelled(DOZEN, 5), [["p3 p2 p4"], ["p1 p2 p4"]]);
    assert_eq!(queued_and_cancelled(DOZEN, 9)[1], ["p3 p2 p4"]);
}

#[test]
fn the_captions_count_the_tests_and_the_false_alarms_that_there_are() {
    let tests_of = |step| run(TREE, Arithmetic::Exact, step).sweep().unwrap().last_step().unwrap().search_path.len();
    assert_eq!([tests_of(3), tests_of(4)], [1, 2]);
    let playback = run(RUNNING_TIME, Arithmetic::Exact, 0);
    assert_eq!(playback.sweep().unwrap().ticks().last().unwrap().false_alarms, 0);
}

#[test]
fn a_clicker_shows_each_search_of_the_tree_before_its_step() {
    let mut window = Window::launch(None);
    window.open_lesson_number(TREE);
    window.key(Key::F5);
    let mut stops = Vec::new();
    for _ in 0..7 {
        window.key(Key::PageDown);
        let tree = window.playback().sweep().unwrap().tree().unwrap();
        stops.push((window.position(), tree.search_path.len()));
    }
    // A path has the breakpoints that were tested, and the leaf.
    assert_eq!(stops, [(1, 0), (2, 0), (3, 2), (3, 0), (4, 3), (4, 0), (5, 0)]);
}

#[test]
fn the_half_edges_are_drawn_as_they_are_made_and_the_box_closes_every_face() {
    assert_eq!(figure_labels(EDGE_LIST, 2), ["e1", "e2"]);
    let half_edges = |step| figure_labels(BOUNDING_BOX, step).iter().filter(|label| label.starts_with('e')).count();
    assert_eq!(half_edges(4), 6);
    // Four corners and three cut edges make seven pieces of the box.
    assert_eq!(half_edges(5), 6 + 7);
}

#[test]
fn the_degenerate_lessons_have_their_degeneracy() {
    let rightmost_point = run(BOUNDING_BOX, Arithmetic::Exact, 0).sites().bounds().unwrap().max.x;
    assert!(vertices(BOUNDING_BOX)[0].x > rightmost_point);
    assert_eq!(vertices(UNDER_BREAKPOINT), [Point::new(5.0, 3.0)]);
    assert_eq!(run(UNDER_BREAKPOINT, Arithmetic::Exact, 3).sweep().unwrap().last_step().unwrap().at.x, 5.0);
    assert_eq!(vertices(COCIRCULAR), [Point::new(5.0, 3.0); 2]);
    assert!(vertices(COLLINEAR).is_empty());
}

#[test]
fn the_lesson_on_rounding_breaks_at_its_fourth_step_and_f64_does_not() {
    let mut window = Window::launch(None);
    window.open_lesson_number(ROUNDING);
    let verdict = window.playback().textbook().unwrap().verdict().unwrap();
    assert!(!verdict.wrong_vertices.is_empty());
    let difference = verdict.first_difference.as_ref().unwrap();
    assert_eq!(difference.step, 4);
    assert!(difference.words.contains("2.79"), "{}", difference.words);
    let captions = window.playback().captions();
    assert!((1..=window.playback().len()).all(|step| captions.caption_at(step).is_some()));

    assert!(run(ROUNDING, Arithmetic::F64 { epsilon: 0.0 }, 0).textbook().unwrap().verdict().unwrap().is_right());
    window.open_lesson_number(1);
    assert_eq!(window.playback().setup().arithmetic, Arithmetic::Exact);
}

#[test]
fn the_lesson_on_sorting_shows_the_numbers_unsorted_and_sorted() {
    let mut window = Window::launch(None);
    window.open_lesson_number(SORTING);
    assert_eq!(window.position(), 0, "the argument is in the captions of the steps");
    window.key(Key::End);
    let has_label = |wanted: &str| {
        window.marks().iter().any(|mark| matches!(&mark.form, MarkShape::Label(_, text) if text == wanted))
    };
    assert!(has_label("given: 3, −5, 1, 6, −2"));
    assert!(has_label("walked: −5, −2, 1, 3, 6"));
}

#[test]
fn the_counts_follow_the_step_in_the_window_and_in_a_presentation() {
    let mut window = Window::launch(None);
    window.open_lesson_number(RUNNING_TIME);
    assert!(window.shows("This run: 0 events"));
    window.key(Key::F5);
    window.key(Key::PageDown);
    window.key(Key::PageDown);
    assert!(window.shows("This run: 2 events"));
    assert!(window.shows("Plot: Events") && window.shows("Plot: Comparisons"));
}

#[test]
fn the_figures_survive_hard_scenes_at_every_step() {
    let scenes = [
        vec![point(0.0, 0.0)],
        vec![point(0.0, 0.0), point(1.0, 0.0), point(0.0, 1.0), point(1.0, 1.0), point(1.0, 1.0)],
        vec![point(1e100, 0.0), point(-1e100, 1e99), point(0.0, 0.0), point(1e-100, 1e-100)],
        vec![point(0.0, 3.0), circle(0.0, 0.0, 1.0)],
    ];
    for shapes in scenes {
        let mut window = Window::with(&shapes);
        for key in ["plain-sweep", "equal-distances", "half-edges", "sorting"] {
            let overlay = overlays::switched_by_key().find(|overlay| overlay.key == key).unwrap();
            window.app_mut().overlays.choice.set(overlay, true);
        }
        window.key(TOGGLE_COUNTS);
        for degrees in [0.0, 90.0, 15.0] {
            window.app_mut().run(PlayCommand::Turn(degrees).into());
            window.key(Key::Home);
            while !window.playback().is_finished() {
                window.key(Key::ArrowRight);
                assert!(!window.app().shell.has_dialog(), "{shapes:?} at {degrees}°");
            }
        }
    }
}
