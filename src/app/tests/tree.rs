//! The tree of the beach line, as the general sweep shows it.

use super::*;
use crate::picture::Phase;
use crate::playback::sweep_run::{BeachTree, TreePlace};

/// The site event of the fourth point splits a wave of p1. The segment far below keeps the scene on the general sweep.
fn tree_after_the_fourth_point() -> Window {
    let far_below = segment((0.0, -20.0), (9.0, -21.0));
    let mut window = Window::with(&[point(4.5, 7.0), point(2.0, 5.0), point(7.0, 4.8), point(4.4, 4.5), far_below]);
    window.use_general_sweep();
    window.key(Key::Home);
    window.repeat_key(Key::ArrowRight, 4);
    window.click("Tree");
    window
}

fn tree_of(playback: &Playback) -> BeachTree {
    playback.sweep().unwrap().tree().unwrap()
}

fn in_order(tree: &BeachTree, root: TreePlace) -> Vec<TreePlace> {
    let TreePlace::Breakpoint(place) = root else { return vec![root] };
    let [left, right] = tree.breakpoints[place].children;
    [in_order(tree, left), vec![root], in_order(tree, right)].concat()
}

#[test]
fn each_breakpoint_stands_over_the_gap_between_its_waves() {
    let window = tree_after_the_fourth_point();
    let mut breakpoints = window.centres_of("Breakpoint p");
    breakpoints.sort_by(|a, b| a.x.total_cmp(&b.x));
    let waves = window.centres_of("Wave p");
    assert_eq!(waves.len(), 7);
    assert_eq!(breakpoints.len(), 6);
    for (breakpoint, pair) in breakpoints.iter().zip(waves.windows(2)) {
        assert!((breakpoint.x - pair[0].x.midpoint(pair[1].x)).abs() < 1.0, "{breakpoint} is not between {pair:?}");
        assert!(breakpoint.y < pair[0].y);
    }
}

#[test]
fn the_breakpoints_of_a_step_are_new_and_lead_to_their_edge() {
    let mut window = tree_after_the_fourth_point();
    let are_new: Vec<bool> = tree_of(window.playback()).breakpoints.iter().map(|node| node.is_new).collect();
    assert_eq!(are_new, [false, false, true, true, false, false]);

    window.point_at("Breakpoint p4 | p1");
    let started = window.playback().sweep().unwrap().last_step().unwrap().edges_started[0];
    assert_eq!(window.focus(), Some(Focus::Edge(started)));
}

#[test]
fn the_search_is_shown_only_on_the_tree_from_before_the_event() {
    let mut window = tree_after_the_fourth_point();
    assert_eq!(tree_of(window.playback()).search_path, []);

    window.click("Search");
    assert!(window.shows("Before the event. Numbers show the search."));
    assert!(!window.shows("Breakpoint p4 | p1"));
    assert_eq!(tree_of(window.playback()).search_path.last(), Some(&TreePlace::Leaf(2)));

    window.click("Search");
    assert_eq!(window.playback().phase(), None);
}

#[test]
fn at_every_step_the_leaves_are_the_waves_and_a_search_runs_from_the_root_to_the_split_wave() {
    let mut shapes: Vec<Shape> = (0..40).map(|n| point(f64::from(n * 17 % 41), f64::from(n * 5 % 13))).collect();
    shapes.extend([circle(20.0, 6.0, 4.5), segment((2.0, 11.5), (12.0, 1.5))]);
    let mut playback = Window::with(&shapes).playback().clone();
    let mut searches = 0;
    for step in 2..=playback.len() {
        playback.go_to(step as f64).unwrap();
        for phase in [None, Some(Phase::Locate)] {
            playback.sweep_mut().unwrap().set_phase(phase);
            let waves = playback.sweep().unwrap().waves();
            let tree = tree_of(&playback);
            let alternating = (0..waves.len()).flat_map(|place| [TreePlace::Leaf(place), TreePlace::Breakpoint(place)]);
            assert_eq!(in_order(&tree, tree.root), Vec::from_iter(alternating.take(2 * waves.len() - 1)));
        }

        let sweep = playback.sweep().unwrap();
        let tree = tree_of(&playback);
        assert!(tree.breakpoints.iter().all(|node| !node.is_new));
        let Some(split) = sweep.last_step().unwrap().split else { continue };
        let found = sweep.waves().iter().position(|wave| wave.id() == split.id()).unwrap();
        assert_eq!(tree.search_path.first(), Some(&tree.root));
        assert_eq!(tree.search_path.last(), Some(&TreePlace::Leaf(found)));
        for link in tree.search_path.windows(2) {
            let TreePlace::Breakpoint(parent) = link[0] else { panic!("the search goes on from a leaf") };
            assert!(tree.breakpoints[parent].children.contains(&link[1]));
        }
        let tested = tree.search_path.len() - 1;
        let words = playback.words(&Scene::default()).text;
        assert!(tested == 0 || words.contains(&format!("tests {tested} of the tree's breakpoints")), "{words}");
        searches += 1;
    }
    assert!(searches >= 40);
}
