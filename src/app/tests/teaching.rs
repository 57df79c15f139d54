//! What explains the sweep: the words, the phases, the linked views, captions and presentation mode.

use egui::Role;

use super::drawing::PROBE_TOOL;
use super::*;
use crate::picture::Phase;

const SHOW_NOTES_TAB: Key = Key::Num4;
const TOGGLE_PRESENTATION: Key = Key::F5;

/// Four points. Step 3 queues a circle event for a wave of p1. Step 4, the site event of p4, splits that wave, which
/// cancels the event and makes seven waves of five.
const FALSE_ALARM: &str = "A false alarm";

impl Window {
    pub(super) fn in_lesson(title: &str) -> Self {
        let mut window = Self::launch(None);
        window.lesson(title);
        window
    }

    pub(super) fn at_step(lesson: &str, step: usize) -> Self {
        let mut window = Self::in_lesson(lesson);
        window.repeat_key(Key::ArrowRight, step);
        window
    }

    /// The same with the general sweep, also in a lesson of points.
    pub(super) fn at_general_step(lesson: &str, step: usize) -> Self {
        let mut window = Self::in_lesson(lesson);
        window.use_general_sweep();
        window.repeat_key(Key::ArrowRight, step);
        window
    }

    pub(super) fn use_general_sweep(&mut self) {
        self.menu("Algorithm", "General sweep");
    }

    /// Clicks the widget whose label contains `part`. There must be only one.
    pub(super) fn click_containing(&mut self, part: &str) {
        self.0.get_by_label_contains(part).click();
        self.settle();
    }

    /// Moves the pointer to the first widget whose label contains `part`.
    pub(super) fn point_at(&mut self, part: &str) {
        self.0.get_all_by_label_contains(part).next().unwrap().hover();
        self.settle();
    }

    /// The centres of all widgets whose labels contain `part`.
    pub(super) fn centres_of(&self, part: &str) -> Vec<Pos2> {
        self.0.get_all_by_label_contains(part).map(|widget| widget.rect().center()).collect()
    }

    /// The names of the waves that the highlight covers, from left to right.
    fn highlighted_waves(&self) -> Vec<String> {
        let playback = self.playback();
        let focus = self.focus().unwrap();
        let mut names = Vec::new();
        for wave in playback.sweep().unwrap().waves() {
            if playback.sweep().unwrap().lights_wave(focus, wave) {
                names.push(playback.names().side(wave.side()));
            }
        }
        names
    }

    pub(super) fn next_phase(&mut self) {
        self.chord(Modifiers::SHIFT, Key::ArrowRight);
    }

    pub(super) fn previous_phase(&mut self) {
        self.chord(Modifiers::SHIFT, Key::ArrowLeft);
    }
}

#[test]
fn each_variant_of_an_event_has_its_own_words() {
    for (lesson, step, words) in [
        (FALSE_ALARM, 4, "so the event is a false alarm and is struck out."),
        ("Nested circles: an ellipse", 2, "splits the inside wave of c1"),
        ("Nested circles: an ellipse", 3, "No other site is inside, so no edge ends."),
        ("Nested circles: an ellipse", 4, "closes into a loop, with no vertex"),
        ("An arc that holds its bottom", 3, "end in one vertex, at the centre"),
        ("Degenerate: five on a circle", 6, "5 edges meet at its centre"),
        ("A corner", 5, "the nearest site is s1b itself"),
        ("A smooth joint", 4, "the new edge is at right angles to it"),
    ] {
        let window = Window::at_general_step(lesson, step);
        assert!(window.shows(words), "{lesson}: {words}");
    }
}

#[test]
fn shift_and_the_arrows_go_through_the_phases() {
    let mut window = Window::at_general_step(FALSE_ALARM, 4);
    for words in [
        "finds the wave of p1 straight above",
        "gains the wave of p4",
        "The edge between p4 and p1 starts",
        "was due to vanish between p2 and p3",
        "p2 p1 p4 and p4 p1 p3 get circle events",
    ] {
        window.next_phase();
        assert_eq!(window.position(), 4, "{words}");
        assert!(window.shows(words), "{words}");
    }

    // The last phase of a step and the first of the next are neighbours, in both directions.
    window.next_phase();
    assert_eq!(window.position(), 5);
    assert_eq!(window.playback().phase(), Some(Phase::Locate));
    window.previous_phase();
    assert_eq!(window.position(), 4);
    assert_eq!(window.playback().phase(), Some(Phase::Neighbours));
}

#[test]
fn a_click_on_the_pseudocode_goes_to_its_phase_and_a_plain_arrow_leaves_the_phases() {
    let mut window = Window::at_general_step(FALSE_ALARM, 4);
    // The click comes from the last of the five phases.
    for _ in 0..5 {
        window.next_phase();
    }
    window.click_containing("split it around the new waves");
    assert_eq!(window.playback().phase(), Some(Phase::Splice));

    window.key(Key::ArrowRight);
    assert_eq!(window.position(), 5);
    assert_eq!(window.playback().phase(), None);
}

#[test]
fn whatever_is_pointed_at_lights_up_in_the_other_views() {
    // The points are p1 (4.5, 8), p2 (2.6, 5) and p3 (6.8, 4.4), and the sweep line has reached p3.
    let mut window = Window::at_general_step("Foreseeing a vertex", 3);

    // An event in the queue lights the one wave that it removes.
    window.point_at("circle p2 p1 p3");
    assert_eq!(window.highlighted_waves(), ["p1"]);

    // A site lights all of its waves.
    window.hover((4.5, 8.0));
    assert_eq!(window.highlighted_waves(), ["p1"; 3]);

    // Half way between p1 and p2 is their edge.
    window.hover((3.55, 6.5));
    assert!(matches!(window.focus(), Some(Focus::Edge(_))));
    assert!(window.highlighted_waves().contains(&"p2".to_owned()));

    // The lowest point of a wave is half way from its site to the sweep line.
    let line = window.playback().sweep().unwrap().drawn_height().unwrap();
    window.hover((2.6, (5.0 + line) / 2.0));
    assert!(matches!(window.focus(), Some(Focus::Wave(_))));
    assert_eq!(window.highlighted_waves(), ["p2"]);

    window.key(Key::End);
    let (vertex, circle) = window.playback().timeline().state().vertices().next().unwrap();
    window.hover(circle.center.into());
    assert_eq!(window.focus(), Some(Focus::Vertex(vertex)));
}

#[test]
fn a_row_of_the_queue_leads_to_where_it_fires_or_is_cancelled() {
    let mut window = Window::at_general_step(FALSE_ALARM, 1);
    window.click_containing("site p3");
    assert_eq!(window.position(), 3);

    window.click_containing("circle p2 p1 p3");
    assert_eq!(window.position(), 4);
    assert!(window.shows("p2 p1 p3 turns out a false alarm here: p4 splits the wave of p1"));
}

#[test]
fn the_probe_finds_the_nearest_site() {
    let mut window = Window::in_lesson("One circle and a point");
    window.key(PROBE_TOOL);
    for (at, nearest) in [((3.4, 7.2), "p1"), ((6.0, 4.5), "c1")] {
        window.hover(at);
        let Some(Focus::Probe(_, site)) = window.focus() else { panic!("no probe at {at:?}") };
        assert_eq!(window.playback().names().site(site), nearest);
    }
}

#[test]
fn counters_follow_the_sweep_beside_their_bounds() {
    let mut window = Window::at_general_step(FALSE_ALARM, 5);
    window.click("Counters tab");
    for text in [
        "Waves now: 6",
        "Vertices now: 1",
        "Edges now: 4",
        "False alarms now: 1",
        // The most waves and the most edges that four points can have.
        "2n − 1 = 7",
        "3n − 6 = 6",
        "over the steps",
    ] {
        assert!(window.shows(text), "{text}");
    }
}

#[test]
fn layers_are_switched_one_by_one() {
    let mut window = Window::launch(None);
    window.click("Layers");
    window.click("Ghost of the finished diagram");
    window.click("Cells");
    let layers = window.app().shell.settings.layers;
    assert!(layers.ghost);
    assert!(!layers.cells);
    assert!(layers.edges);
}

#[test]
fn the_view_menu_switches_the_theme() {
    let mut window = Window::launch(None);
    // Escape has to close the list of layers first.
    window.click("Layers");
    window.key(Key::Escape);
    window.menu("View", "Dark theme");
    assert!(window.0.ctx.global_style().visuals.dark_mode);
}

#[test]
fn ctrl_and_plus_enlarge_the_interface() {
    let mut window = Window::launch(None);
    window.ctrl(Key::Plus);
    assert!(window.0.ctx.zoom_factor() > 1.0);
}

/// Four points, with the caption "Look here" on step 3, which is the site event of (2, 5).
fn with_a_caption() -> Window {
    let mut window = Window::with(&[point(9.0, 9.0), point(4.0, 7.0), point(2.0, 5.0), point(7.0, 1.0)]);
    window.key(Key::Home);
    window.repeat_key(Key::ArrowRight, 3);
    window.key(SHOW_NOTES_TAB);
    window.focus_widget(Role::MultilineTextInput, "Caption for step 3");
    // It is typed in two parts, which have to make one caption and one step of undo.
    window.type_text("Look ");
    window.type_text("here");
    window.key(Key::Escape);
    window
}

#[test]
fn a_caption_is_written_and_saved() {
    let window = with_a_caption();
    let scene = window.document().scene();
    assert_eq!(scene.captions[0].text, "Look here");

    let read_back = Scene::from_ron(&scene.to_ron()).unwrap().scene;
    assert_eq!(&read_back, scene);
}

#[test]
fn a_caption_follows_its_step_through_edits() {
    let mut window = with_a_caption();

    // Without the highest point, the caption's event comes a step earlier.
    window.tap((9.0, 9.0));
    window.key(Key::Delete);
    assert!(window.shows("Go to step 2"));

    // Without its own point, the caption is kept until it is pinned to another step.
    window.tap((2.0, 5.0));
    window.key(Key::Delete);
    assert!(window.shows("1 caption no longer applies"));
    assert!(window.shows("Look here"));
    window.click("Pin here");
    assert!(window.shows("Go to step 1"));

    // This undoes the pin, the two deletions and the typing.
    for _ in 0..4 {
        window.ctrl(Key::Z);
    }
    assert_eq!(window.shapes().len(), 4);
    assert_eq!(window.document().scene().captions.len(), 0);
}

#[test]
fn presentation_mode_shows_only_the_canvas_and_the_caption_and_obeys_a_clicker() {
    let mut window = Window::in_lesson(FALSE_ALARM);
    window.key(TOGGLE_PRESENTATION);
    assert!(!window.shows("Event queue tab"));
    assert!(!window.shows("Timeline"));
    assert!(window.shows("only a forecast"));

    // These are the keys that a presenter's clicker sends.
    window.repeat_key(Key::PageDown, 4);
    window.key(Key::PageUp);
    assert_eq!(window.position(), 3);
    assert!(window.shows("But look: p4"));

    window.key(Key::Escape);
    assert!(window.shows("Timeline"));
}
