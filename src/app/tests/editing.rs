//! Editing without the pointer, generated and heavy scenes, the palette, and what is kept between runs.

use std::fs;

use egui::{OutputCommand, Role};

use super::*;
use crate::app::command_table;
use crate::editor::{Family, GeneratorSettings};

const SELECT_PREVIOUS_SHAPE: Key = Key::OpenBracket;
const SHOW_SHAPE_TAB: Key = Key::Num3;
const TOGGLE_TREE: Key = Key::B;

impl Window {
    /// Gives a widget the keyboard.
    pub(super) fn focus_widget(&mut self, role: Role, label: &str) {
        self.0.get_by_role_and_label(role, label).focus();
        self.settle();
    }

    /// Types into a field for a number, and confirms it.
    pub(super) fn enter_number(&mut self, label: &str, number: &str) {
        self.focus_widget(Role::SpinButton, label);
        self.type_text(number);
        self.key(Key::Enter);
    }

    pub(super) fn paste(&mut self, text: &str) {
        self.0.event(Event::Paste(text.to_owned()));
        self.settle();
    }

    /// What the last frame put on the clipboard. The next frame forgets it, so ask before the window settles.
    pub(super) fn copied_text(&self) -> Option<&str> {
        self.0.output().platform_output.commands.iter().find_map(|command| match command {
            OutputCommand::CopyText(text) => Some(text.as_str()),
            _ => None,
        })
    }

    /// Types over all that is in a field, and does not confirm it.
    fn replace_text(&mut self, label: &str, text: &str) {
        self.0.get_all_by_label(label).last().unwrap().focus();
        self.settle();
        self.ctrl(Key::A);
        self.type_text(text);
    }

    /// Fills in the generator's dialog and confirms it. Does not wait for the scene.
    fn start_generating(&mut self, family: Family, count: usize) {
        self.ctrl(Key::G);
        self.click(family.name());
        self.replace_text("Shapes", &count.to_string());
        self.key(Key::Tab);
        self.0.get_by_role_and_label(Role::Button, "Generate").click();
        self.0.run_steps(2);
    }

    pub(super) fn generate(&mut self, family: Family, count: usize) {
        self.start_generating(family, count);
        self.settle();
    }
}

/// Written as in a scene file.
const POINT_AND_CIRCLE: &str = "Point(at: (1, 2)), Circle(center: (5, 5), radius: 0.1)";

#[test]
fn shapes_are_cut_pasted_duplicated_and_nudged() {
    let mut window = Window::empty();
    window.paste(POINT_AND_CIRCLE);
    assert_eq!(window.shapes(), [point(1.0, 2.0), circle(5.0, 5.0, 0.1)]);

    window.key(SELECT_PREVIOUS_SHAPE);
    window.0.event(Event::Cut);
    window.0.step();
    let cut_text = window.copied_text().unwrap().to_owned();
    assert_eq!(window.shapes(), [point(1.0, 2.0)]);

    window.paste(&cut_text);
    // The duplicate lands a grid step of 0.5 to the right and down, and the nudge moves it a tenth of a step further.
    window.ctrl(Key::D);
    window.chord(Modifiers::ALT, Key::ArrowRight);
    assert_eq!(window.shapes()[1..], [circle(5.0, 5.0, 0.1), circle(5.55, 4.5, 0.1)]);
}

#[test]
fn pasting_text_that_is_not_shapes_says_so_and_changes_nothing() {
    let mut window = Window::empty();
    window.paste(POINT_AND_CIRCLE);
    let before = window.shapes();
    window.paste("a shopping list");
    assert!(window.shows("The clipboard holds no shapes"));
    assert_eq!(window.shapes(), before);
}

#[test]
fn a_shape_is_added_and_its_numbers_typed_without_a_pointer() {
    let mut window = Window::empty();
    window.key(SHOW_SHAPE_TAB);
    window.0.get_by_label("Add Circle").focus();
    window.settle();
    window.key(Key::Enter);

    // This is 0.1 + 0.2, which differs from 0.3 only in its last digit.
    window.replace_text("centre x", "0.30000000000000004");
    window.key(Key::Enter);

    // A wrong number is refused while it is typed, and also when it is confirmed.
    window.replace_text("radius", "-1");
    assert!(window.shows("Not applied: the radius -1 is negative."));
    window.key(Key::Enter);
    assert!(window.shows("Not applied: the radius -1 is negative."));
    assert_eq!(window.shapes(), [circle(0.1 + 0.2, 4.0, 2.0)]);
}

#[test]
fn each_generator_gives_the_same_valid_scene_for_the_same_seed() {
    let count = 30;
    let mut window = Window::empty();
    for family in Family::ALL {
        let name = family.name();
        let shapes_for_seed = |seed: u32| GeneratorSettings { family, count, seed }.scene().shapes;

        // The dialog starts with seed 1.
        window.generate(family, count);
        assert_eq!(window.shapes().len(), count, "{name}");
        assert_eq!(window.shapes(), shapes_for_seed(1), "{name}");
        assert!(window.playback().timeline().len() >= count, "{name}");

        let seed_matters = shapes_for_seed(2) != shapes_for_seed(1);
        assert_eq!(seed_matters, family.is_random(), "{name}");
    }
}

#[test]
fn a_heavy_scene_is_computed_aside_and_can_be_cancelled() {
    let mut window = Window::launch(None);
    let steps_of_earlier_scene = window.playback().timeline().len();
    window.start_generating(Family::Circles, 100_000);
    window.0.step();
    assert!(window.shows("Computing"));
    assert_eq!(window.playback().timeline().len(), steps_of_earlier_scene);

    window.0.get_by_label("Cancel").click_accesskit();
    window.settle();
    assert!(window.shows("The scene is not computed.") && window.shows("scene of 100"));
    assert!(window.playback().timeline().is_empty());
    assert_eq!(window.shapes().len(), 100_000);
}

#[test]
fn long_lists_show_only_their_rows_in_sight() {
    let mut window = Window::empty();
    window.generate(Family::Points, 4000);
    assert!(window.shows("4000 sites"));

    let waves = window.playback().sweep().unwrap().waves().len();
    let waves_in_strip = window.0.get_all_by_label_contains("Arc p").count();
    let rows_in_queue = window.0.get_all_by_label_contains(" at ").count();
    assert!(waves > 60, "{waves}");
    assert!(waves_in_strip < 40, "{waves_in_strip}");
    assert!(rows_in_queue < 30, "{rows_in_queue}");
}

#[test]
fn an_idle_window_does_not_repaint() {
    let mut window = Window::empty();
    window.generate(Family::Points, 4000);
    window.0.run_steps(4);
    assert!(!window.0.ctx.has_requested_repaint());
}

#[test]
fn the_palette_finds_a_command_by_some_of_its_words() {
    let mut window = Window::launch(None);
    window.ctrl(Key::K);
    window.type_text("lesson two");
    // The second match is taken.
    window.key(Key::ArrowDown);
    window.key(Key::Enter);
    assert_eq!(window.document().scene().title, "Inside one, outside two");
}

#[test]
fn the_help_sheet_lists_every_command_that_has_a_key() {
    let mut window = Window::launch(None);
    window.key(Key::F1);
    let labels: Vec<String> = window.0.query_all_by_role(Role::Label).filter_map(|node| node.value()).collect();
    for (_, entry) in command_table::all() {
        if entry.keys.is_empty() {
            continue;
        }
        let name = entry.label.trim_end_matches('…');
        assert!(labels.iter().any(|label| label == name), "{name}");
    }
}

/// Has opened a scene of one point, which is saved at `path`, and then started a new scene.
fn with_recent_file(path: &Path) -> Window {
    Scene::new([point(1.0, 1.0)]).save(path).unwrap();
    let mut window = Window::launch(Some(path));
    window.ctrl(Key::N);
    window
}

#[test]
fn a_recent_file_opens_from_the_menu() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("recent.ron");
    let mut window = with_recent_file(&path);
    window.click("File");
    window.click_containing("Open recent");
    window.click(&path.display().to_string());
    assert_eq!(window.shapes(), [point(1.0, 1.0)]);
}

#[test]
fn changed_settings_read_back() {
    let folder = tempfile::tempdir().unwrap();
    let mut window = with_recent_file(&folder.path().join("recent.ron"));
    window.key(TOGGLE_TREE);

    let settings = &window.app().shell.settings;
    let text = ron::to_string(settings).unwrap();
    let read_back: Settings = ron::from_str(&text).unwrap();
    assert_eq!(&read_back, settings);
}

#[test]
fn missing_settings_get_their_defaults_and_unknown_ones_are_skipped() {
    let settings: Settings = ron::from_str("(is_dark: true, later: 1)").unwrap();
    assert_eq!(settings, Settings { is_dark: true, ..Settings::default() });
}

/// False also if there is no such folder.
fn has_recovery_copy(folder: &Path) -> bool {
    let Ok(entries) = fs::read_dir(folder) else { return false };
    entries.flatten().any(|entry| entry.path().extension() == Some("ron".as_ref()))
}

/// The copy is written in the background. This gives up after 20 seconds.
fn wait_for_recovery_copy(folder: &Path) {
    for _ in 0..4000 {
        std::thread::sleep(Duration::from_millis(5));
        if has_recovery_copy(folder) {
            return;
        }
    }
    panic!("no recovery copy was written");
}

#[test]
fn unsaved_work_survives_the_end_of_its_window_but_is_not_taken_from_a_living_one() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("work.ron");
    let recovery_folder = folder.path().join("unsaved");
    let desktop = || Desktop { recovery_folder: Some(recovery_folder.clone()), ..Desktop::default() };
    Scene::new([point(0.0, 0.0), point(4.0, 4.0)]).save(&path).unwrap();

    let mut editing = Window::launch_on(desktop(), Some(&path));
    editing.drag((4.0, 4.0), (3.0, 4.0));
    wait_for_recovery_copy(&recovery_folder);

    let meanwhile = Window::launch_on(desktop(), None);
    assert!(!meanwhile.shows("Restore unsaved work?"));
    drop(meanwhile);
    drop(editing);

    let mut afterwards = Window::launch_on(desktop(), None);
    afterwards.click("Restore");
    assert_eq!(afterwards.shapes()[1], point(3.0, 4.0));
    assert_eq!(afterwards.title(), "work.ron * - Beachline");

    afterwards.ctrl(Key::S);
    drop(afterwards);
    assert!(!has_recovery_copy(&recovery_folder));
    assert_eq!(Scene::load(&path).unwrap().scene.shapes[1], point(3.0, 4.0));
}
