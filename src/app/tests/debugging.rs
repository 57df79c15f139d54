use beachline::debug::Hardness;

use super::*;
use crate::picture::{Focus, Item};

fn square() -> Window {
    Window::with(&[point(0.0, 0.0), point(1.0, 0.0), point(0.0, 1.0), point(1.0, 1.0)])
}

impl Window {
    pub(super) fn click_first(&mut self, part: &str) {
        self.0.query_all_by_label_contains(part).next().unwrap_or_else(|| panic!("no `{part}`")).click();
        self.settle();
    }

    fn run_until(&mut self, what: &str) {
        self.click("Run until…");
        self.click(what);
    }

    fn vertex_count(&self) -> usize {
        self.playback().timeline().final_state().vertices().len()
    }

    /// What the canvas draws over its backdrop.
    fn foreground(&self) -> crate::picture::Foreground {
        let (frame, palette) = (self.frame(), &crate::picture::Palette::LIGHT);
        let view = crate::picture::Viewport::showing(frame, beachline::Vec2::new(600.0, 600.0));
        let look = crate::picture::Look { view, palette, layers: self.decoration_sources().layers(), weight: 1.0 };
        let decorations = self.decoration_sources().decorations(self.playback());
        let extras = crate::playback::Extras { focus: None, marks: &decorations.marks(), fades: decorations.fades };
        self.playback().clone().foreground(None, 1.0, extras, &look)
    }

    fn rings(&self) -> usize {
        self.foreground().marks.iter().filter(|item| matches!(item, Item::Ring { .. })).count()
    }
}

#[test]
fn a_degeneracy_leads_to_its_place_and_step_and_a_nudge_makes_it_a_near_one() {
    let mut window = square();
    window.click("Debugger");
    assert!(window.shows("Equal height: site p3, site p4"));
    window.click_first("Cocircular");
    assert!(window.shows("At step 5. The circle events tie") && window.position() == 5 && window.rings() == 1);

    window.tap((1.0, 1.0));
    window.chord(Modifiers::ALT | Modifiers::SHIFT, Key::ArrowRight);
    assert_eq!((window.shapes()[3], window.vertex_count()), (point(1.0_f64.next_up(), 1.0), 2));
    assert!(!window.shows("Cocircular"));
    window.click("Near list");
    assert!(window.shows("Cocircular: p1, p2, p3 and p4, by 1.41e−16"));

    window.ctrl(Key::Z);
    window.click("Stride");
    window.click("1e−4");
    window.click("Nudge →");
    assert_eq!(window.shapes()[3], point(1.0001, 1.0));
    assert!(window.shows("Nothing misses by so little"));
    window.0.get_by_role_and_label(egui::Role::Slider, "Threshold").focus();
    window.settle();
    (0..3).for_each(|_| window.key(Key::ArrowRight));
    assert!(window.shows("Cocircular: p1, p2, p3 and p4, by 7.07e−5"));
}

#[test]
fn the_shortest_edge_zooms_until_vertices_a_trillionth_apart_are_seen_apart() {
    let mut window = Window::with(&[point(0.0, 0.0), point(1.0, 0.0), point(0.0, 1.0), point(1.0000000000014, 1.0)]);
    window.menu("Debug", "Shortest edges");
    window.click_first("Edge ");
    let dots: Vec<Point> = window
        .foreground()
        .under
        .iter()
        .filter_map(|item| if let Item::Dot { at, .. } = item { Some(*at) } else { None })
        .collect();
    // The true vertices are (0.5, 0.5) and 7e-13 further along each axis.
    let pixel = window.frame().width().max(window.frame().height()) / 600.0;
    assert!(
        dots.len() == 2
            && (dots[0].distance(dots[1]) - 0.99e-12 / pixel).abs() < 0.5
            && dots[0].distance(dots[1]) > 100.0,
        "{dots:?}"
    );
    let frame = window.frame();
    window.hover((0.5, 0.5));
    assert!(matches!(window.focus(), Some(Focus::Vertex(_))) && window.frame() == frame);
}

#[test]
fn the_inspector_has_all_digits_links_and_a_copy() {
    let mut window = Window::with(&[point(0.0, 0.0), point(1.0, 0.0), point(0.1, 0.9)]);
    window.key(Key::End);
    window.key(Key::Num7);
    window.tap((0.5, 0.4));
    assert!(window.shows("vertex 1") && window.shows("0.6403124237432849"));
    window.click("edge 1");
    assert!(window.shows("Zoom to this edge"));
    window.click("p3");
    window.0.get_by_label("Copy the numbers").click();
    window.0.step();
    let copied = egui::OutputCommand::CopyText("p3\nx: 0.1\ny: 0.9\nshapes: 3\nreached at: step 1\n".to_owned());
    assert!(window.0.output().platform_output.commands.contains(&copied));

    window.key(Key::ArrowLeft);
    window.key(Key::ArrowLeft);
    window.click_first("circle wave of");
    assert!(window.shows("happens at") && window.position() == 3);
    window.click_first("Wave p1");
    assert!(window.shows("parabola") && window.shows("left x"));
}

#[test]
fn runs_stop_at_what_is_asked_and_a_wrong_sign_is_marked() {
    let mut window = Window::with(&[point(0.1, 0.7), point(0.2, 0.4), point(0.3, 0.1), point(0.9, -0.3)]);
    window.key(Key::F6);
    window.key(Key::Home);
    window.run_until("A wrong sign in f64");
    assert!(window.position() == 3 && window.shows("Plain f64 gets") && window.shows("margin 0 · 106 bits"));
    assert_eq!(
        window.app().debugger.hardness.get(window.playback().id()).unwrap()[..3],
        [Hardness::Easy, Hardness::Easy, Hardness::Misleading]
    );
    for (what, step) in [("A hard predicate", 3), ("A degeneracy", 3), ("A circle event", 5), ("A site event", 1)] {
        window.key(Key::Home);
        window.run_until(what);
        assert_eq!(window.position(), step, "{what}");
    }
    window.tap((0.9, -0.3));
    window.run_until("The selected site");
    assert_eq!(window.position(), 4);
    window.run_until("A merge event");
    assert!(window.position() == 4 && window.shows("No such step is ahead"));

    let mut window = Window::launch(None);
    window.lesson(&crate::app::teaching::lessons::all()[2].title);
    window.key(Key::F6);
    window.run_until("A false alarm");
    assert!(!window.playback().timeline().last_step().unwrap().cancelled.is_empty());
}

#[test]
fn a_turned_line_meets_the_sites_in_another_order_and_finds_the_same_diagram() {
    let mut window = Window::with(&[point(0.0, 3.0), point(4.0, 0.0), point(1.0, 0.5), circle(6.0, 2.0, 0.5)]);
    let (vertices, first) =
        (window.vertex_count(), |window: &Window| window.playback().timeline().ticks()[0].sites[0].index());
    window.key(Key::F6);
    window.0.get_by_role_and_label(egui::Role::SpinButton, "Sweep angle").focus();
    window.settle();
    window.type_text("-90");
    window.key(Key::Enter);
    assert_eq!((first(&window), window.vertex_count()), (3, vertices));
    window.key(Key::Home);
    window.key(Key::ArrowRight);
    assert!((window.foreground().sweep_line.unwrap().down.x + 1.0).abs() < 1e-6);
    window.drag((6.5, 1.0), (2.5, 1.0));
    assert!((window.playback().line_height(window.playback().cursor()).unwrap() - 2.5).abs() < 0.05);
    window.key(Key::Num0);
    assert_eq!(first(&window), 0);
}

#[test]
fn another_programs_result_is_laid_over_ours() {
    let (folder, mut window) = (tempfile::tempdir().unwrap(), square());
    let path = folder.path().join("theirs.txt");
    std::fs::write(&path, "0.52 0.5\n0.5 1.3\n").unwrap();
    window.menu("Debug", "Compare with a result…");
    window.enter_path(&path);
    assert!(
        window.shows("2 differences, the first at step 2.") && window.shows("misplaced vertex") && window.rings() == 4
    );
    window.click_first("extra vertex");
    assert_eq!(window.position(), 2);
    std::fs::write(&path, "0.5 0.5").unwrap();
    window.click("Reload");
    assert!(window.shows("It has the right vertices, within"));
    std::fs::write(&path, "0.5").unwrap();
    window.click("Reload");
    assert!(window.shows("theirs.txt: line 1"));
}

#[test]
fn the_verifier_runs_in_the_window() {
    let mut window = square();
    window.menu("Debug", "Verify the diagram");
    assert!(window.shows("No fault in 4 sites, 4 edges and 1 vertex."));
    window.drag((1.0, 1.0), (1.2, 1.1));
    assert!(window.shows("Run the verifier"));
}

#[test]
fn an_internal_error_shows_the_last_good_step_and_offers_the_scene() {
    let (folder, mut window) = (tempfile::tempdir().unwrap(), square());
    window.app_mut().player.sabotage(4);
    window.settle();
    assert!(window.shows("up to step 3, the last that went well") && window.shows("Step 3 of 3"));
    window.click("Save the scene…");
    window.enter_path(&folder.path().join("kept.ron"));
    assert_eq!(Scene::load(folder.path().join("kept.ron")).unwrap().scene.shapes, window.shapes());
    window.key(Key::ArrowLeft);
    assert_eq!(window.position(), 2);
}

#[test]
fn a_panic_while_drawing_costs_neither_the_window_nor_the_scene() {
    let mut window = square();
    let stranger = beachline::Arrangement::new((0..9).map(|x| point(x.into(), 0.0)).collect::<Vec<_>>(), 1.0)
        .unwrap()
        .ids()
        .last();
    window.app_mut().player.set_focus(stranger.map(Focus::Site));
    window.settle();
    assert!(
        window.shows("drawing the window panicked") && window.shows("Save the scene…") && window.shapes().len() == 4
    );
}

#[test]
fn snapping_builds_exact_cases_and_never_calls_a_near_one_exact() {
    let scene =
        [circle(0.0, 0.0, 2.5), segment((4.0, -3.0), (7.0, -2.0)), point(5.0, 4.0), point(8.0, 4.0), point(5.0, 2.0)];
    let placed = |tool: Key, from: (f64, f64), to: (f64, f64), verdict: &str| {
        let mut window = Window::with(&scene);
        window.click("Exact");
        window.key(tool);
        window.press(from);
        window.hover(to);
        assert!(window.shows(verdict), "{verdict}: {:?}", window.app().editing.editor.snap_target());
        window.release(to);
        window.shapes()
    };
    let put = |at: (f64, f64), verdict: &str| placed(Key::P, at, at, verdict)[5];
    assert_eq!(put((0.03, -0.02), "At the centre of shape 1: exact"), point(0.0, 0.0));
    assert_eq!(put((1.52, 2.03), "On shape 1: exact"), point(1.5, 2.0));
    assert_eq!(put((5.22, -2.57), "On shape 2: exact"), point(5.2, -2.6));
    assert_eq!(put((8.02, 2.03), "Cocircular with three points: exact"), point(8.0, 2.0));
    assert_eq!(put((-3.0, 4.03), "As high as shape 3: exact").bounds().min.y, 4.0);
    assert_eq!(placed(Key::C, (-3.0, 4.0), (-0.47, 4.0), "Tangent to shape 1")[5].circle().unwrap().center.y, 4.0);
    let near = placed(Key::C, (5.0, 2.0), (2.13, 2.0), "Tangent to shape 1: only near")[5];
    assert!((near.circle().unwrap().radius - (29_f64.sqrt() - 2.5)).abs() < 1e-15);
    assert!(
        beachline::debug::Relation::Tangent(
            placed(Key::C, (8.0, 4.0), (8.0, 1.03), "Through shape 3: exact")[5],
            segment((5.0, 0.0), (5.0, 1.0))
        )
        .holds()
    );

    let mut window = Window::with(&[circle(0.0, 0.0, 2.5), circle(6.0, 0.0, 1.0)]);
    window.key(Key::X);
    window.drag((6.0, 1.0), (2.12, 3.81));
    assert_eq!(window.shapes()[1], circle(2.1, 2.8, 1.0));
}
