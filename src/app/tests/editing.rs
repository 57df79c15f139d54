use egui::Role;

use super::*;
use crate::app::command_table;
use crate::editor::{Family, GeneratorSettings};

impl Window {
    fn fill(&mut self, label: &str, text: &str) {
        self.0.get_all_by_label(label).last().unwrap().focus();
        self.settle();
        self.ctrl(Key::A);
        self.type_text(text);
    }

    fn generate(&mut self, family: Family, count: usize) {
        self.ctrl(Key::G);
        self.click(family.name());
        self.fill("Shapes", &count.to_string());
        self.key(Key::Tab);
        self.0.get_by_role_and_label(Role::Button, "Generate").click();
        self.0.step();
        self.0.step();
    }
}

#[test]
fn shapes_are_copied_pasted_duplicated_and_nudged() {
    let mut window = Window::empty();
    window.0.event(Event::Paste("Point(at: (1, 2)), Circle(center: (5, 5), radius: 0.1)".to_owned()));
    window.settle();
    assert_eq!(window.shapes(), [point(1.0, 2.0), circle(5.0, 5.0, 0.1)]);

    window.key(Key::OpenBracket);
    window.0.event(Event::Cut);
    window.0.step();
    let copied = |command: &egui::OutputCommand| {
        if let egui::OutputCommand::CopyText(text) = command { Some(text.clone()) } else { None }
    };
    let text = window.0.output().platform_output.commands.iter().find_map(copied).unwrap();
    assert_eq!(window.shapes(), [point(1.0, 2.0)]);
    window.0.event(Event::Paste(text));
    window.settle();
    window.ctrl(Key::D);
    window.chord(Modifiers::ALT, Key::ArrowRight);
    assert_eq!(window.shapes()[1..], [circle(5.0, 5.0, 0.1), circle(5.55, 4.5, 0.1)]);

    window.0.event(Event::Paste("a shopping list".to_owned()));
    window.settle();
    assert!(window.shows("The clipboard holds no shapes") && window.shapes().len() == 3);
}

#[test]
fn a_shape_is_added_and_its_numbers_typed_without_a_pointer() {
    let mut window = Window::empty();
    window.key(Key::Num3);
    window.0.get_by_label("Add Circle").focus();
    window.settle();
    window.key(Key::Enter);
    window.fill("centre x", "0.30000000000000004");
    window.key(Key::Enter);
    window.fill("radius", "-1");
    assert!(window.shows("Not applied: the radius -1 is negative."));
    window.key(Key::Enter);
    assert!(window.shows("Not applied: the radius -1 is negative."));
    assert_eq!(window.shapes(), [circle(0.1 + 0.2, 4.0, 2.0)]);
}

#[test]
fn each_generator_gives_the_same_valid_scene_for_the_same_seed() {
    let mut window = Window::empty();
    for family in Family::ALL {
        window.generate(family, 30);
        window.settle();
        let scene = |seed: u32| GeneratorSettings { family, count: 30, seed }.scene().shapes;
        assert!(
            window.shapes().len() == 30 && window.shapes() == scene(1) && (scene(2) != scene(1)) == family.is_random()
        );
        assert!(window.playback().timeline().len() >= 30);
    }
}

#[test]
fn a_heavy_scene_is_computed_aside_and_can_be_cancelled() {
    let mut window = Window::launch(None);
    let steps = window.playback().timeline().len();
    window.generate(Family::Circles, 100_000);
    window.0.step();
    assert!(window.shows("Computing") && window.playback().timeline().len() == steps);
    window.0.get_by_label("Cancel").click_accesskit();
    window.settle();
    assert!(window.shows("The picture is of an earlier scene.") && window.playback().timeline().len() == steps);
    assert_eq!(window.shapes().len(), 100_000);
}

#[test]
fn long_lists_show_only_their_rows_in_sight_and_an_idle_window_does_not_repaint() {
    let mut window = Window::empty();
    window.generate(Family::Points, 4000);
    window.settle();
    assert!(window.playback().sweep().unwrap().waves().len() > 60 && window.shows("4000 sites"));
    assert!(
        window.0.get_all_by_label_contains("Wave p").count() < 40
            && window.0.get_all_by_label_contains(" at ").count() < 30
    );
    window.0.run_steps(4);
    assert!(!window.0.ctx.has_requested_repaint());
}

#[test]
fn the_palette_and_the_help_sheet_come_from_the_command_table() {
    let mut window = Window::launch(None);
    window.ctrl(Key::K);
    window.type_text("lesson two");
    window.key(Key::ArrowDown);
    window.key(Key::Enter);
    assert_eq!(window.document().scene().title, "Inside one, outside two");
    window.key(Key::F1);
    for entry in command_table::all().map(|(_, entry)| entry).filter(|entry| !entry.keys.is_empty()) {
        assert!(
            window
                .0
                .query_all_by_role(Role::Label)
                .any(|node| node.value().as_deref() == Some(entry.label.trim_end_matches('…'))),
            "{}",
            entry.label
        );
    }
}

#[test]
fn a_recent_file_opens_from_the_menu_and_settings_read_back() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("recent.ron");
    Scene::new([point(1.0, 1.0)]).save(&path).unwrap();
    let mut window = Window::launch(Some(&path));
    window.ctrl(Key::N);
    window.click("File");
    window.0.get_by_label_contains("Open recent").click();
    window.settle();
    window.click(&path.display().to_string());
    assert_eq!(window.shapes(), [point(1.0, 1.0)]);

    window.key(Key::B);
    let settings = &window.app().shell.settings;
    assert_eq!(&ron::from_str::<Settings>(&ron::to_string(settings).unwrap()).unwrap(), settings);
    assert_eq!(ron::from_str("(is_dark: true, later: 1)"), Ok(Settings { is_dark: true, ..Settings::default() }));
}

#[test]
fn unsaved_work_survives_the_end_of_its_window_but_is_not_taken_from_a_living_one() {
    let folder = tempfile::tempdir().unwrap();
    let (path, copies) = (folder.path().join("work.ron"), folder.path().join("unsaved"));
    let launch =
        |file| Window::launch_on(Desktop { recovery_folder: Some(copies.clone()), ..Desktop::default() }, file);
    let has_copy = || {
        std::fs::read_dir(&copies)
            .is_ok_and(|files| files.flatten().any(|file| file.path().extension() == Some("ron".as_ref())))
    };
    Scene::new([point(0.0, 0.0), point(4.0, 4.0)]).save(&path).unwrap();
    let mut first = launch(Some(&path));
    first.drag((4.0, 4.0), (3.0, 4.0));
    assert!((0..4000).inspect(|_| std::thread::sleep(std::time::Duration::from_millis(5))).any(|_| has_copy()));
    assert!(!launch(None).shows("Restore unsaved work?"));
    drop(first);

    let mut second = launch(None);
    second.click("Restore");
    assert_eq!((second.shapes()[1], second.title()), (point(3.0, 4.0), "work.ron * - Beachline"));
    second.ctrl(Key::S);
    drop(second);
    assert!(!has_copy() && Scene::load(&path).unwrap().scene.shapes[1] == point(3.0, 4.0));
}
