//! The algorithms other than the sweep, and the overlays, which the window calls the uses of the diagram.

use beachline::algorithms::Algorithm;

use super::drawing::CIRCLE_TOOL;
use super::*;
use crate::app::teaching::lessons;
use crate::editor::GeneratorSettings;
use crate::picture::MarkShape;

/// Four points, with divide and conquer chosen in the menu.
fn dividing_four_points() -> Window {
    let mut window = Window::with(&[point(0.0, 0.0), point(1.0, 2.0), point(3.0, 0.0), point(4.0, 3.0)]);
    window.menu("Algorithm", "Divide and conquer");
    window
}

/// The corners of a rectangle of 8 by 6, with the drawer of overlays open.
fn rectangle_with_overlay_drawer() -> Window {
    let mut window = Window::with(&[point(0.0, 0.0), point(8.0, 0.0), point(8.0, 6.0), point(0.0, 6.0)]);
    window.click("Uses");
    window
}

#[test]
fn divide_and_conquer_explains_each_step() {
    let mut window = dividing_four_points();
    for (heading, words) in [
        ("Split", "2 on the left"),
        ("Base case", "p1 and p2"),
        ("Base case", "p3 and p4"),
        ("Two sub-diagrams", "are known"),
        ("Bridges", "joins p1 and p3"),
        ("Stitch", "from infinity"),
    ] {
        window.key(Key::ArrowRight);
        assert!(window.shows(heading), "{heading}");
        assert!(window.shows(words), "{heading}: {words}");
    }
}

#[test]
fn divide_and_conquer_keeps_its_step_through_an_edit_and_follows_a_click_on_its_pseudocode() {
    let mut window = dividing_four_points();
    window.repeat_key(Key::ArrowRight, 6);
    window.drag((4.0, 3.0), (4.0, 2.5));
    assert_eq!(window.position(), 6);

    window.click_first("trim what is beyond it");
    assert!(window.shows("Left edges end at the chain"));
}

#[test]
fn an_algorithm_that_no_longer_applies_gives_way_to_the_sweep_and_the_menu_says_why() {
    let mut window = dividing_four_points();
    window.repeat_key(Key::ArrowRight, 6);
    window.key(CIRCLE_TOOL);
    window.drag((2.0, 1.0), (2.3, 1.0));
    assert!(window.shows("Divide and conquer no longer applies"));
    assert!(window.playback().sweep().is_some());

    window.click("Algorithm");
    assert!(window.shows("Not here: it takes only points, but shape 5 is a Circle."));
}

#[test]
fn the_hierarchy_grows_step_by_step() {
    let window = Window::at_step("Nine nested circles", 2);
    assert!(window.shows("c2 at depth 2"));
    assert!(!window.shows("c3 at depth"));
    assert!(window.shows("5 intervals"));
}

#[test]
fn a_click_in_the_hierarchy_or_on_the_canvas_shows_a_level() {
    let mut window = Window::in_lesson("Nine nested circles");
    window.key(Key::End);
    window.click("c4 at depth 1");
    assert!(window.shows("directly inside c4"));

    // This place is inside c5, and outside the two circles that c5 holds.
    window.tap((8.6, 4.0));
    assert!(window.shows("directly inside c5"));
}

#[test]
fn the_hierarchy_stops_at_circles_that_cross() {
    let mut window = Window::with(&[circle(0.0, 0.0, 2.0), circle(9.0, 0.0, 1.0), circle(2.0, 0.0, 1.0)]);
    window.menu("Algorithm", "Inclusion hierarchy");
    window.key(Key::End);
    assert!(window.shows("c1 and c3 have become neighbours on the line, and they cross"));
}

#[test]
fn the_comparison_counts_real_runs() {
    let mut window = Window::launch(None);
    window.menu("Algorithm", "Compare their operations…");

    // This is one of the scenes that the dialog runs the algorithms on.
    let points = GeneratorSettings { count: 64, ..Default::default() }.scene();
    let operations = Algorithm::HalfPlanes.operations(points).unwrap();
    assert!(window.shows(&operations.to_string()));
}

#[test]
fn each_overlay_draws_and_says_what_it_finds() {
    let mut window = rectangle_with_overlay_drawer();
    for (name, words, mark_count) in [
        ("Convex hull", "4 cells are unbounded.", 4),
        // A segment, and a ring at each end.
        ("Closest pair", "are 6.00 apart.", 3),
        // A shaft and a head for each arrow.
        ("Nearest neighbours", "An arrow leads", 8),
        ("Minimum spanning tree", "3 links, 20.0 long in all.", 3),
        // The disc and its centre.
        ("Largest empty circle", "Its radius is 5.00", 2),
        ("Offsets", "4 closed loops of 4 pieces.", 4),
    ] {
        window.click(name);
        assert!(window.shows(words), "{name}");
        assert!(window.shows("Finished"), "{name}");
        assert_eq!(window.marks().len(), mark_count, "{name}");
        // A second click turns it off, so that the next one is counted alone.
        window.click(name);
    }
}

#[test]
fn the_pointer_picks_a_site_in_the_post_office_and_a_vertex_in_the_delaunay_graph() {
    let mut window = rectangle_with_overlay_drawer();
    window.click("Nearest site: the post office");
    window.hover((7.0, 1.0));
    let Some(Focus::Probe(_, nearest)) = window.focus() else { panic!("no probe: {:?}", window.focus()) };
    assert_eq!(nearest.index(), 1);

    window.click("Nearest site: the post office");
    window.click("Delaunay graph");
    window.hover((2.0, 1.5));
    assert!(matches!(window.focus(), Some(Focus::Vertex(_))));
}

#[test]
fn the_ends_of_the_widest_path_are_dragged() {
    let mut window = Window::in_lesson("The widest path");
    assert!(window.shows("gets through"));
    assert!(window.shows("The given disc needs"));

    let end_of_path = (13.0, 7.0);
    let inside_a_circle = (4.0, 1.9);
    window.drag(end_of_path, inside_a_circle);
    assert!(window.shows("The shapes separate the two ends."));
    assert!(!window.document().is_modified());
}

#[test]
fn a_slider_prunes_the_medial_axis() {
    let mut window = Window::in_lesson("The medial axis");
    assert!(window.shows("and 0 pruned"));
    assert!(window.marks().iter().any(|mark| matches!(mark.form, MarkShape::Disc(_))));

    window.enter_number("Pruning", "120");
    assert!(window.shows("pruned"));
    assert!(!window.shows("and 0 pruned"));
}

#[test]
fn offsets_follow_their_slider_and_are_exported() {
    let mut window = Window::in_lesson("The medial axis");
    // Pruning belongs to the axis, and must take nothing from the offsets.
    window.enter_number("Pruning", "120");
    window.click("Offsets");
    window.enter_number("Distance", "0.25");
    assert!(window.shows("4 closed loops"));

    let folder = tempfile::tempdir().unwrap();
    for name in ["loops.dxf", "loops.svg"] {
        let path = folder.path().join(name);
        window.click("Export the loops");
        window.enter_path(&path);

        // The part has a hole of radius 1, which gets a loop on each side.
        let loops = Scene::load(&path).unwrap().scene.shapes;
        assert!(loops.contains(&circle(2.4, 2.6, 0.75)), "{name}");
        assert!(loops.contains(&circle(2.4, 2.6, 1.25)), "{name}");
    }
}

#[test]
fn a_saved_scene_opens_with_its_algorithm_and_its_overlays() {
    let folder = tempfile::tempdir().unwrap();
    // These are the lessons that choose an algorithm or an overlay.
    for number in 26..=34 {
        let lesson = &lessons::all()[number - 1];
        let title = &lesson.title;
        let path = folder.path().join(format!("{number}.ron"));
        let mut original = Window::in_lesson(title);
        original.ctrl(Key::S);
        original.enter_path(&path);
        let mut saved = Scene::load(&path).unwrap().scene;
        saved.bookmark = None;
        assert_eq!(&saved, lesson);

        let reopened = Window::launch(Some(&path));
        assert_eq!(reopened.app().player.setup(), original.app().player.setup(), "{title}");
        assert_eq!(reopened.app().overlays.choice, original.app().overlays.choice, "{title}");
        assert!(!reopened.app().shell.has_dialog(), "{title}");

        let has_overlay = reopened.app().overlays.choice.has_uses();
        let has_other_algorithm = reopened.playback().sweep().is_none();
        assert!(has_overlay || has_other_algorithm, "{title} shows only the sweep");
    }
}
