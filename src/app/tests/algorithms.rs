use super::*;
use crate::app::teaching::lessons;
use crate::picture::MarkShape;

fn lesson(number: usize) -> Window {
    let mut window = Window::launch(None);
    window.lesson(&lessons::all()[number - 1].title);
    window
}

#[test]
fn the_menu_chooses_an_algorithm_and_says_why_one_does_not_apply() {
    let mut window = Window::with(&[point(0.0, 0.0), point(1.0, 2.0), point(3.0, 0.0), point(4.0, 3.0)]);
    window.menu("Algorithm", "Divide and conquer");
    for (heading, words) in [
        ("Split", "2 on the left"),
        ("Base case", "p1 and p2"),
        ("Base case", "p3 and p4"),
        ("Two sub-diagrams", "are known"),
        ("Bridges", "joins p1 and p3"),
        ("Stitch", "from infinity"),
    ] {
        window.key(Key::ArrowRight);
        assert!(window.shows(heading) && window.shows(words), "{heading}");
    }
    window.drag((4.0, 3.0), (4.0, 2.5));
    assert_eq!(window.position(), 6);
    window.click_first("6  trim what is beyond it");
    assert!(window.shows("Left edges end at the chain"));

    window.key(Key::C);
    window.drag((2.0, 1.0), (2.3, 1.0));
    assert!(window.shows("Divide and conquer no longer applies") && window.playback().sweep().is_some());
    window.click("Algorithm");
    assert!(window.shows("Not here: it takes only points, but shape 5 is a Circle."));
}

#[test]
fn the_hierarchy_grows_and_a_click_shows_a_level() {
    let mut window = lesson(28);
    window.key(Key::ArrowRight);
    window.key(Key::ArrowRight);
    assert!(window.shows("c2 at depth 2") && !window.shows("c3 at depth") && window.shows("5 intervals"));
    window.key(Key::End);
    window.click("c4 at depth 1");
    assert!(window.shows("directly inside c4"));
    window.tap((8.6, 4.0));
    assert!(window.shows("directly inside c5"));

    let mut window = Window::with(&[circle(0.0, 0.0, 2.0), circle(9.0, 0.0, 1.0), circle(2.0, 0.0, 1.0)]);
    window.menu("Algorithm", "Inclusion hierarchy");
    window.key(Key::End);
    assert!(window.shows("c1 and c3 have become neighbours on the line, and they cross"));
}

#[test]
fn the_comparison_counts_real_runs() {
    let mut window = Window::launch(None);
    window.menu("Algorithm", "Compare their operations…");
    let points = crate::editor::GeneratorSettings { count: 64, ..Default::default() }.scene();
    assert!(window.shows(&beachline::algorithms::Algorithm::HalfPlanes.operations(points).unwrap().to_string()));
}

#[test]
fn each_use_draws_and_says_what_it_finds() {
    let mut window = Window::with(&[point(0.0, 0.0), point(8.0, 0.0), point(8.0, 6.0), point(0.0, 6.0)]);
    window.click("Uses");
    for (name, words, marks) in [
        ("Convex hull", "4 cells are unbounded.", 4),
        ("Closest pair", "are 6.00 apart.", 3),
        ("Nearest neighbours", "An arrow leads", 8),
        ("Minimum spanning tree", "3 links, 20.0 long in all.", 3),
        ("Largest empty circle", "Its radius is 5.00", 2),
        ("Offsets", "4 closed loops of 4 pieces.", 4),
    ] {
        window.click(name);
        assert!(window.shows(words) && window.shows("Finished"), "{name}");
        assert_eq!(window.marks().len(), marks, "{name}");
        window.click(name);
    }
    window.click("Nearest site: the post office");
    window.hover((7.0, 1.0));
    assert!(matches!(window.focus(), Some(crate::picture::Focus::Probe(_, site)) if site.index() == 1));
    window.click("Nearest site: the post office");
    window.click("Delaunay graph");
    window.hover((2.0, 1.5));
    assert!(matches!(window.focus(), Some(crate::picture::Focus::Vertex(_))));
}

#[test]
fn the_ends_of_the_widest_path_are_dragged() {
    let mut window = lesson(34);
    assert!(window.shows("gets through") && window.shows("The given disc needs"));
    window.drag((13.0, 7.0), (4.0, 1.9));
    assert!(window.shows("The shapes separate the two ends.") && !window.document().is_modified());
}

#[test]
fn sliders_prune_the_axis_and_move_the_offsets_which_export() {
    let (folder, mut window) = (tempfile::tempdir().unwrap(), lesson(32));
    let set = |window: &mut Window, name: &str, value: &str| {
        window.0.get_by_role_and_label(egui::Role::SpinButton, name).focus();
        window.settle();
        window.type_text(value);
        window.key(Key::Enter);
    };
    assert!(window.shows("and 0 pruned") && window.marks().iter().any(|mark| matches!(mark.form, MarkShape::Disc(_))));
    set(&mut window, "Pruning", "120");
    assert!(!window.shows("and 0 pruned") && window.shows("pruned"));
    window.click("Offsets");
    set(&mut window, "Distance", "0.25");
    assert!(window.shows("4 closed loops"));
    for name in ["loops.dxf", "loops.svg"] {
        window.click("Export the loops");
        window.enter_path(&folder.path().join(name));
        let shapes = Scene::load(folder.path().join(name)).unwrap().scene.shapes;
        assert!(shapes.contains(&circle(2.4, 2.6, 0.75)) && shapes.contains(&circle(2.4, 2.6, 1.25)), "{name}");
    }
}

#[test]
fn a_saved_scene_opens_with_its_algorithm_and_its_uses() {
    let folder = tempfile::tempdir().unwrap();
    for number in 26..=34 {
        let (path, mut window) = (folder.path().join(format!("{number}.ron")), lesson(number));
        window.ctrl(Key::S);
        window.enter_path(&path);
        assert_eq!(Scene::load(&path).unwrap().scene, lessons::all()[number - 1]);
        let again = Window::launch(Some(&path));
        assert_eq!(
            (again.app().player.setup(), &again.app().overlays.choice),
            (window.app().player.setup(), &window.app().overlays.choice)
        );
        assert!(
            !again.app().shell.has_dialog()
                && (again.app().overlays.choice.is_any_on() || again.playback().sweep().is_none())
        );
    }
}
