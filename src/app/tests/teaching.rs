use beachline::timeline::Phase;
use egui::Role;

use super::*;
use crate::picture::Focus;

impl Window {
    fn at_step(lesson: &str, step: usize) -> Self {
        let mut window = Self::launch(None);
        window.lesson(lesson);
        (0..step).for_each(|_| window.key(Key::ArrowRight));
        window
    }

    fn point_at(&mut self, label: &str) {
        self.0.get_all_by_label_contains(label).next().unwrap().hover();
        self.settle();
    }

    /// The names of the waves that the highlight covers.
    fn lit_waves(&self) -> Vec<String> {
        let (playback, focus) = (self.playback(), self.focus().unwrap());
        let lit = playback
            .sweep()
            .unwrap()
            .waves()
            .iter()
            .filter(|wave| focus.covers_wave(wave, playback.timeline().state()));
        lit.map(|wave| playback.names().side(wave.side())).collect()
    }
}

#[test]
fn each_variant_of_an_event_has_its_own_words() {
    for (lesson, step, words) in [
        ("A false alarm", 4, "The circle event of p1 was a false alarm."),
        ("Nested circles: an ellipse", 2, "into the inside wave of c1"),
        ("Nested circles: an ellipse", 3, "its inside wave just vanishes"),
        ("Nested circles: an ellipse", 4, "closes into a loop with no vertex"),
        ("An arc that holds its bottom", 3, "end in one vertex at its centre"),
        ("Degenerate: five on a circle", 6, "a single vertex of degree 5"),
        ("A corner", 5, "gets a cell of its own"),
        ("A smooth joint", 4, "a normal parts the cells"),
    ] {
        assert!(Window::at_step(lesson, step).shows(words), "{lesson}: {words}");
    }
}

#[test]
fn shift_and_the_arrows_go_through_the_phases() {
    let mut window = Window::at_step("A false alarm", 4);
    for words in [
        "finds the wave of p1 straight above",
        "add the wave of p4",
        "Start the edge between p4 and p1",
        "cancel what was queued for p1",
    ] {
        window.chord(Modifiers::SHIFT, Key::ArrowRight);
        assert!(window.position() == 4 && window.shows(words), "{words}");
    }
    window.chord(Modifiers::SHIFT, Key::ArrowRight);
    assert_eq!((window.position(), window.playback().phase()), (5, Some(Phase::Locate)));
    window.chord(Modifiers::SHIFT, Key::ArrowLeft);
    assert_eq!((window.position(), window.playback().phase()), (4, Some(Phase::Neighbours)));
    window.0.get_by_label_contains("split it round a new wave").click();
    window.settle();
    assert_eq!(window.playback().phase(), Some(Phase::Splice));
    window.key(Key::ArrowRight);
    assert_eq!((window.position(), window.playback().phase()), (5, None));
}

#[test]
fn the_tree_has_a_node_over_each_wave_and_shows_the_search() {
    let mut window = Window::at_step("A false alarm", 4);
    window.click("Tree");
    let places =
        |role: &str| window.0.get_all_by_label_contains(role).map(|node| node.rect().center()).collect::<Vec<_>>();
    let (nodes, waves) = (places("Node p"), places("Wave p"));
    assert!(
        nodes.len() == 7
            && nodes.iter().zip(&waves).all(|(node, wave)| (node.x - wave.x).abs() < 1.0 && node.y < wave.y)
    );
    assert!(window.shows("Numbers show the search"));
    window.point_at("Node p4");
    assert_eq!(window.lit_waves(), ["p4"]);

    window.chord(Modifiers::SHIFT, Key::ArrowRight);
    let playback = window.playback();
    assert!(
        window.shows("Before the event") && playback.sweep().unwrap().waves().len() == 5 && !window.shows("Node p4")
    );
    let sweep = playback.sweep().unwrap();
    let path = &sweep.last_step().unwrap().search_path;
    let tree = sweep.tree();
    let mut node = tree.iter().find(|node| node.depth == 0).unwrap();
    assert_eq!(node.wave.id(), path[0]);
    for id in &path[1..] {
        let mut children = node.children.into_iter().flatten().map(|place| &tree[place]);
        node = children.find(|child| child.wave.id() == *id).unwrap();
    }
}

#[test]
fn whatever_is_pointed_at_lights_up_in_the_other_views() {
    let mut window = Window::at_step("A first circle event", 3);
    window.point_at("circle wave of p1");
    assert_eq!(window.lit_waves(), ["p1"]);
    window.hover((4.5, 7.0));
    assert_eq!(window.lit_waves(), ["p1"; 3]);
    window.hover((3.25, 6.0));
    assert!(matches!(window.focus(), Some(Focus::Edge(_))) && window.lit_waves().contains(&"p2".to_owned()));
    // The lowest point of a wave is half way from its site to the sweep line.
    window.hover((2.0, 4.6));
    assert!(matches!(window.focus(), Some(Focus::Wave(_))) && window.lit_waves() == ["p2"]);
    window.key(Key::End);
    let (id, circle) = window.playback().timeline().state().vertices().next().unwrap();
    window.hover(circle.center.into());
    assert_eq!(window.focus(), Some(Focus::Vertex(id)));
}

#[test]
fn a_row_of_the_queue_leads_to_where_it_fires_or_is_cancelled() {
    let mut window = Window::at_step("A false alarm", 1);
    window.0.get_by_label_contains("site p3").click();
    window.settle();
    assert_eq!(window.position(), 3);
    window.0.get_by_label_contains("circle wave of p1").click();
    window.settle();
    assert!(window.position() == 4 && window.shows("is cancelled here: this site event of p4 splits that wave"));
}

#[test]
fn the_probe_finds_the_nearest_site() {
    let mut window = Window::at_step("One circle and a point", 0);
    window.key(Key::O);
    for (at, name) in [((2.5, 6.0), "p1"), ((6.0, 4.5), "c1")] {
        window.hover(at);
        let Some(Focus::Probe(_, site)) = window.focus() else { panic!("no probe at {at:?}") };
        assert_eq!(window.playback().names().site(site), name);
    }
}

#[test]
fn counters_follow_the_sweep_beside_their_bounds() {
    let mut window = Window::at_step("A false alarm", 5);
    window.click("Counters tab");
    for text in [
        "Waves now: 6",
        "Vertices now: 1",
        "Edges now: 4",
        "False alarms now: 1",
        "2n − 1 = 7",
        "3n − 6 = 6",
        "over the steps",
    ] {
        assert!(window.shows(text), "{text}");
    }
}

#[test]
fn layers_and_the_theme_switch() {
    let mut window = Window::launch(None);
    window.click("Layers");
    window.click("Ghost of the finished diagram");
    window.click("Cells");
    let layers = window.app().shell.settings.layers;
    assert!(layers.ghost && !layers.cells && layers.edges);
    window.key(Key::Escape);
    window.menu("View", "Dark theme");
    assert!(window.0.ctx.global_style().visuals.dark_mode);
    window.ctrl(Key::Plus);
    assert!(window.0.ctx.zoom_factor() > 1.0);
}

#[test]
fn a_caption_is_written_saved_and_follows_its_step_through_edits() {
    let mut window = Window::with(&[point(9.0, 9.0), point(4.0, 7.0), point(2.0, 5.0), point(7.0, 1.0)]);
    window.key(Key::Home);
    (0..3).for_each(|_| window.key(Key::ArrowRight));
    window.key(Key::Num4);
    window.0.get_by_role_and_label(Role::MultilineTextInput, "Caption for step 3").focus();
    window.settle();
    window.type_text("Look ");
    window.type_text("here");
    window.key(Key::Escape);
    let scene = window.document().scene().clone();
    assert_eq!(
        (scene.captions[0].text.as_str(), Scene::from_ron(&scene.to_ron()).unwrap().scene),
        ("Look here", scene.clone())
    );

    window.tap((9.0, 9.0));
    window.key(Key::Delete);
    assert!(window.shows("Go to step 2"));
    window.tap((2.0, 5.0));
    window.key(Key::Delete);
    assert!(window.shows("1 caption no longer applies") && window.shows("Look here"));
    window.click("Pin here");
    assert!(window.shows("Go to step 1"));
    (0..4).for_each(|_| window.ctrl(Key::Z));
    assert_eq!((window.shapes().len(), window.document().scene().captions.len()), (4, 0));
}

#[test]
fn predict_mode_hides_the_queue_and_judges_each_pick() {
    let mut window = Window::at_step("A false alarm", 3);
    window.click("Predict");
    assert!(window.shows("What happens next?") && !window.shows("circle wave of"));
    window.0.get_all_by_label("Wave p1").nth(1).unwrap().click();
    window.settle();
    assert!(
        window.shows("Not yet. First the site event of p4")
            && window.shows("will be a false alarm")
            && window.shows("0 of 1 right")
    );
    assert_eq!(window.position(), 4);
    window.click("Go on");
    window.0.get_all_by_label("Wave p1").nth(1).unwrap().click();
    window.settle();
    assert!(window.shows("Right.") && window.shows("1 of 2 right"));
    window.key(Key::Home);
    window.tap((4.5, 7.5));
    assert!(window.shows("2 of 3 right") && !window.document().is_modified());
}

#[test]
fn presentation_mode_shows_only_the_canvas_and_the_caption_and_obeys_a_clicker() {
    let mut window = Window::at_step("A false alarm", 0);
    window.key(Key::F5);
    assert!(!window.shows("Event queue") && !window.shows("Timeline") && window.shows("only a forecast"));
    (0..4).for_each(|_| window.key(Key::PageDown));
    window.key(Key::PageUp);
    assert!(window.position() == 3 && window.shows("But look: the fourth point"));
    window.key(Key::Escape);
    assert!(window.shows("Timeline"));
}
